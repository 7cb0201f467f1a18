#include "render/obstacles.h"

#include "canvas/blend.h"
#include "canvas/quad.h"
#include "render/theme.h"

/* Obstacles may cost this many pixels in a frame, shared evenly among its rows. Only a heap of
 * them, dozens deep, comes to that; the rest of the heap is then left out of that band. */
#define PIXEL_BUDGET 40e6F
#define ROW_UPKEEP 30.0F /* pixels, for each row of each obstacle */

#define LEAST_RADIUS 0.7F /* pixels */
#define RIM 1.25F         /* points */
#define BEVEL 9.0F        /* points over which the rim's light fades inward */

static void add(ObstacleList *obstacles, Rect stage, Point from, Point to, float radius) {
    const Rect bounds = rect_inset(rect_spanning(from, to), -radius - 1);
    if (bounds.x > stage.x + stage.width || bounds.x + bounds.width < stage.x ||
        bounds.y > stage.y + stage.height || bounds.y + bounds.height < stage.y) {
        return;
    }
    ((PixelObstacle *)obstacles->unsorted.data)[obstacles->count++] =
        pixel_obstacle(from, to, radius);
}

static size_t strip_at(float y) {
    return (size_t)(int)clamped(y / OBSTACLE_STRIP, 0, OBSTACLE_STRIPS - 1);
}

static size_t strip_of(PixelObstacle obstacle) {
    const bool is_tall = obstacle.axis.y + 2 * obstacle.radius > OBSTACLE_STRIP;
    return is_tall ? OBSTACLE_STRIPS : strip_at(obstacle.from.y - obstacle.radius);
}

/* A counting sort, from the end backward. */
static void sort_by_strip(ObstacleList *obstacles) {
    const PixelObstacle *from = obstacles->unsorted.data;
    PixelObstacle *to = obstacles->sorted.data;
    uint32_t *starts = obstacles->starts;
    memset(starts, 0, sizeof obstacles->starts);
    for (size_t i = 0; i < obstacles->count; i++) starts[strip_of(from[i])]++;
    for (size_t strip = 1; strip < OBSTACLE_STRIPS + 2; strip++) starts[strip] += starts[strip - 1];
    for (size_t i = obstacles->count; i-- > 0;) to[--starts[strip_of(from[i])]] = from[i];
}

bool obstacles_list(ObstacleList *obstacles, const Frame *frame) {
    Point origins[MAX_ORIGINS];
    const size_t copies = camera_origins(&frame->camera, -1, origins);
    const size_t most = frame->view.placed_count * copies;
    obstacles->count = 0;
    if (!buffer_reserve(&obstacles->unsorted, most, sizeof(PixelObstacle)) ||
        !buffer_reserve(&obstacles->sorted, most, sizeof(PixelObstacle))) {
        return false;
    }
    const Rect stage = camera_stage(&frame->camera);
    const float scale = camera_scale(&frame->camera);
    for (size_t copy = 0; copy < copies; copy++) {
        for (size_t i = 0; i < frame->view.placed_count; i++) {
            const Obstacle shape = view_placed_obstacle(&frame->view, i);
            const Point a = point_along(origins[copy], (Point){shape.from.x, shape.from.y}, scale);
            const Point b = point_along(origins[copy], (Point){shape.to.x, shape.to.y}, scale);
            add(obstacles, stage, a, b, greater(shape.radius * scale, LEAST_RADIUS));
        }
    }
    if (obstacles->count > 0) sort_by_strip(obstacles);
    return true;
}

Box pixel_obstacle_touched(PixelObstacle obstacle, Box box) {
    const float reach = obstacle.radius, rise = greater(obstacle.axis.y, 1e-6F);
    const float first = clamped(((float)box.top - reach - obstacle.from.y) / rise, 0, 1);
    const float last = clamped(((float)box.bottom + reach - obstacle.from.y) / rise, 0, 1);
    const Rect part = rect_spanning(point_along(obstacle.from, obstacle.axis, first),
                                    point_along(obstacle.from, obstacle.axis, last));
    return box_touched(box, rect_inset(part, -reach));
}

/* How deep each pixel of a band is inside the obstacles. A row has room for a quad at its end. */
typedef struct Depths {
    float *values;
    Box band, covered;
    float budget; /* pixels */
} Depths;

static float *depth_at(Depths depths, int x, int y) {
    const ptrdiff_t stride = depths.band.right - depths.band.left + QUAD;
    return depths.values + (y - depths.band.top) * stride + (x - depths.band.left);
}

size_t obstacles_depth_count(Box band) {
    return (size_t)(band.right - band.left + QUAD) * (size_t)(band.bottom - band.top);
}

static Quad zero_to_one(Quad quad) {
    return quad_min(quad_max(quad, quad_of(0)), quad_of(1));
}

/* Raises each pixel to how deep it is inside the obstacle, where that is deeper. */
static void deepen(Depths depths, PixelObstacle obstacle, Box box) {
    const Point axis = obstacle.axis;
    const float inverse = 1 / greater(axis.x * axis.x + axis.y * axis.y, 1e-6F);
    for (int y = box.top; y < box.bottom; y++) {
        const float down = (float)y + 0.5F - obstacle.from.y;
        for (int x = box.left; x < box.right; x += QUAD) {
            const Quad across = (float)x - obstacle.from.x + (Quad){0.5F, 1.5F, 2.5F, 3.5F};
            const Quad share = zero_to_one((across * axis.x + down * axis.y) * inverse);
            const Quad aside = across - share * axis.x, below = down - share * axis.y;
            Quad depth;
            memcpy(&depth, depth_at(depths, x, y), sizeof depth);
            depth = quad_max(obstacle.radius - quad_sqrt(aside * aside + below * below), depth);
            memcpy(depth_at(depths, x, y), &depth, sizeof depth);
        }
    }
}

/* From 0 to 256. */
static Pixels shares_of(Quad parts) {
    return (Pixels) __builtin_convertvector(zero_to_one(parts) * 256 + 0.5F, QuadInts);
}

static void paint(const Canvas *canvas, Box box, const Frame *frame, Depths depths) {
    const Theme *theme = theme_of(frame->view.settings->display.background);
    const Pixels body = (Pixels){0} + theme->obstacle, edge = (Pixels){0} + theme->obstacle_rim;
    const float rim = RIM * frame->camera.ui_scale, fading = 1 / (BEVEL * frame->camera.ui_scale);
    for (int y = box.top; y < box.bottom; y++) {
        Color *row = canvas_row(canvas, y);
        for (int x = box.left; x < box.right; x += QUAD) {
            Quad depth;
            memcpy(&depth, depth_at(depths, x, y), sizeof depth);
            if (quad_sum(quad_max(depth + 0.5F, quad_of(0))) == 0) continue;
            const Quad glow = quad_max(1 - depth * fading, quad_of(0));
            const Quad light = quad_max(rim + 0.5F - depth, 0.22F * glow * glow);
            const Pixels color = pixels_blend(body, edge, shares_of(light));
            pixels_cover(row + x, box.right - x, color, shares_of(depth + 0.5F));
        }
    }
}

/* Deepens by the sorted obstacles from `first` up to `end`, while the budget lasts. */
static void deepen_by(Depths *depths, const ObstacleList *obstacles, size_t first, size_t end) {
    const Box band = depths->band;
    for (size_t i = first; i < end && depths->budget > 0; i++) {
        const PixelObstacle obstacle = ((const PixelObstacle *)obstacles->sorted.data)[i];
        const Interval rows = {obstacle.from.y - obstacle.radius,
                               obstacle.from.y + obstacle.axis.y + obstacle.radius};
        if (!interval_meets(rows, (float)band.top, (float)band.bottom)) continue;
        const Box box = pixel_obstacle_touched(obstacle, band);
        depths->budget -= ROW_UPKEEP;
        if (box_is_empty(box)) continue;
        if (box_is_empty(depths->covered)) {
            for (size_t pixel = 0; pixel < obstacles_depth_count(band); pixel++)
                depths->values[pixel] = -1;
        }
        depths->covered = box_joined(depths->covered, box);
        depths->budget -=
            (float)(box.bottom - box.top) * ((float)(box.right - box.left) + ROW_UPKEEP);
        deepen(*depths, obstacle, box);
    }
}

void obstacles_draw(const ObstacleList *obstacles, const Canvas *canvas, const Frame *frame,
                    float *scratch) {
    if (obstacles->count == 0) return;
    const Box band = canvas->clip;
    const float share = (float)(band.bottom - band.top) / frame->camera.viewport.height;
    const uint32_t *starts = obstacles->starts;
    Depths depths = {.band = band, .budget = PIXEL_BUDGET * share};
    depths.values = scratch;
    deepen_by(&depths, obstacles, starts[OBSTACLE_STRIPS], obstacles->count);
    deepen_by(&depths, obstacles, starts[strip_at((float)(band.top - OBSTACLE_STRIP))],
              starts[strip_at((float)band.bottom) + 1]);
    paint(canvas, depths.covered, frame, depths);
}
