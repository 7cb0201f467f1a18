#include "render/obstacles.h"

#include "canvas/blend.h"
#include "render/theme.h"

/* Obstacles may cost this many pixels in a frame, shared evenly among its rows. Only a heap of
 * them, dozens deep, comes to that; the rest of the heap is then left out of that band. */
#define PIXEL_BUDGET 40e6F
#define ROW_UPKEEP 30.0F /* pixels, for each row of each obstacle */

#define LEAST_RADIUS 0.7F /* pixels */
#define RIM 1.25F         /* points */
#define BEVEL 9.0F        /* points over which the rim's light fades inward */

/* In pixels, with `from` the upper end. */
typedef struct PixelObstacle {
    Point from, axis;
    float radius;
} PixelObstacle;

static void add(ObstacleList *obstacles, Rect stage, Point from, Point to, float radius) {
    const Rect bounds = rect_inset(rect_spanning(from, to), -radius - 1);
    if (bounds.x > stage.x + stage.width || bounds.x + bounds.width < stage.x ||
        bounds.y > stage.y + stage.height || bounds.y + bounds.height < stage.y) {
        return;
    }
    ((Interval *)obstacles->rows.data)[obstacles->count] =
        (Interval){bounds.y, bounds.y + bounds.height};
    ((PixelObstacle *)obstacles->list.data)[obstacles->count++] =
        (PixelObstacle){from, point_between(from, to), radius};
}

bool obstacles_list(ObstacleList *obstacles, const Frame *frame) {
    Point origins[MAX_ORIGINS];
    const size_t copies = camera_origins(&frame->camera, -1, origins);
    const size_t most = frame->view.placed_count * copies;
    obstacles->count = 0;
    if (!buffer_reserve(&obstacles->list, most, sizeof(PixelObstacle)) ||
        !buffer_reserve(&obstacles->rows, most, sizeof(Interval))) {
        return false;
    }
    const Rect stage = camera_stage(&frame->camera);
    const float scale = camera_scale(&frame->camera);
    for (size_t copy = 0; copy < copies; copy++) {
        for (size_t i = 0; i < frame->view.placed_count; i++) {
            const BoidsObstacle shape = view_placed_obstacle(&frame->view, i);
            const Point a = point_along(origins[copy], (Point){shape.x1, shape.y1}, scale);
            const Point b = point_along(origins[copy], (Point){shape.x2, shape.y2}, scale);
            add(obstacles, stage, a.y < b.y ? a : b, a.y < b.y ? b : a,
                greater(shape.radius * scale, LEAST_RADIUS));
        }
    }
    return true;
}

/* The pixels of `box` that the obstacle can touch. */
static Box touched(PixelObstacle obstacle, Box box) {
    const float reach = obstacle.radius + 1, rise = greater(obstacle.axis.y, 1e-6F);
    const float first = clamped(((float)box.top - reach - obstacle.from.y) / rise, 0, 1);
    const float last = clamped(((float)box.bottom + reach - obstacle.from.y) / rise, 0, 1);
    const Rect part = rect_spanning(point_along(obstacle.from, obstacle.axis, first),
                                    point_along(obstacle.from, obstacle.axis, last));
    return box_touched(box, rect_inset(part, -reach));
}

/* Raises each pixel to how deep it is inside the obstacle, where that is deeper. */
static void deepen(float *depths, PixelObstacle obstacle, Box box, int y) {
    const float down = (float)y + 0.5F - obstacle.from.y,
                left = (float)box.left + 0.5F - obstacle.from.x;
    const float inverse =
        1 / greater(obstacle.axis.x * obstacle.axis.x + obstacle.axis.y * obstacle.axis.y, 1e-6F);
    for (int i = 0; i < box.right - box.left; i++) {
        const float across = left + (float)i;
        const float along = (across * obstacle.axis.x + down * obstacle.axis.y) * inverse;
        const float share = (fabsf(along) - fabsf(along - 1) + 1) / 2; /* clamped to 0..1 */
        const Point away = point_along((Point){across, down}, obstacle.axis, -share);
        depths[i] = greater(obstacle.radius - point_length(away), depths[i]);
    }
}

static void paint(const Canvas *canvas, Box box, const Frame *frame, const float *depths) {
    const Theme *theme = theme_of(frame->view.settings->display.background);
    const float rim = RIM * frame->camera.ui_scale, bevel = BEVEL * frame->camera.ui_scale;
    const Box band = canvas->clip;
    for (int y = box.top; y < box.bottom; y++) {
        Color *row = canvas_row(canvas, y);
        const float *line = depths + (ptrdiff_t)(y - band.top) * (band.right - band.left);
        for (int x = box.left; x < box.right; x++) {
            const float depth = line[x - band.left];
            if (depth >= bevel) {
                row[x] = theme->obstacle;
            } else if (depth > -0.5F) {
                const float glow = 1 - depth / bevel;
                const float light = greater(rim + 0.5F - depth, 0.22F * glow * glow);
                pixel_blend(&row[x], color_mix(theme->obstacle, theme->obstacle_rim, light),
                            depth + 0.5F);
            }
        }
    }
}

void obstacles_draw(const ObstacleList *obstacles, const Canvas *canvas, const Frame *frame,
                    float *depths) {
    const Box band = canvas->clip;
    const ptrdiff_t width = band.right - band.left, height = band.bottom - band.top;
    const Interval *rows = obstacles->rows.data;
    float budget = PIXEL_BUDGET * (float)height / frame->camera.viewport.height;
    Box covered = {0};
    for (size_t i = 0; i < obstacles->count && budget > 0; i++) {
        if (!interval_meets(rows[i], (float)band.top, (float)band.bottom)) continue;
        const PixelObstacle obstacle = ((const PixelObstacle *)obstacles->list.data)[i];
        const Box box = touched(obstacle, band);
        budget -= ROW_UPKEEP;
        if (box_is_empty(box)) continue;
        if (box_is_empty(covered)) {
            for (ptrdiff_t pixel = 0; pixel < width * height; pixel++) depths[pixel] = -1;
        }
        covered = box_joined(covered, box);
        budget -= (float)(box.bottom - box.top) * ((float)(box.right - box.left) + ROW_UPKEEP);
        for (int y = box.top; y < box.bottom; y++) {
            deepen(depths + (y - band.top) * width + box.left - band.left, obstacle, box, y);
        }
    }
    paint(canvas, covered, frame, depths);
}
