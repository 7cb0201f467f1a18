#include "render/deep/walls.h"

#include "render/theme.h"

/* A circle or a wall runs through the whole depth, so it is a prism. */

enum { END_CORNERS = 11, CORNERS = 2 * END_CORNERS };

/* Obstacles may cost this many pixels in a frame, shared evenly among its rows. The rest of a
 * heap of them is left out. */
#define PIXEL_BUDGET 24e6F
#define UPKEEP 2500.0F /* pixels, for each that a band draws */
#define LOOKING 60.0F  /* for each that it passes over */
#define GLASS 0.66F    /* opacity */

/* Clockwise as seen from the front, and cut off at the walls of the world. */
static void find_corners(const Frame *frame, Obstacle shape, Point corners[CORNERS]) {
    const Point from = {shape.from.x, shape.from.y}, to = {shape.to.x, shape.to.y};
    const float direction = atan2f(to.y - from.y, to.x - from.x);
    for (int i = 0; i < END_CORNERS; i++) {
        const float angle = direction + TURN / 2 * ((float)i / (END_CORNERS - 1) - 0.5F);
        const Point out = {cosf(angle), sinf(angle)};
        corners[i] = point_along(to, out, shape.radius);
        corners[END_CORNERS + i] = point_along(from, out, -shape.radius);
    }
    for (int i = 0; i < CORNERS; i++) {
        corners[i] = (Point){clamped(corners[i].x, 0, frame->view.size.width),
                             clamped(corners[i].y, 0, frame->view.size.height)};
    }
}

static Vector3 at_depth(Point corner, float z) {
    return (Vector3){corner.x, corner.y, z};
}

/* Whether the side that starts at a corner faces the eye. */
static bool side_shows(const Lens *lens, const Point corners[CORNERS], int corner) {
    const Point eye = {lens->eye.x, lens->eye.y};
    return polygon_winding((const Point[]){corners[corner], corners[(corner + 1) % CORNERS], eye},
                           3) < 0;
}

void prism_outline(const Canvas *canvas, const Frame *frame, Obstacle obstacle, float width,
                   Color color) {
    const Lens *lens = &frame->camera.lens;
    const float depth = frame->view.depth;
    Point corners[CORNERS];
    find_corners(frame, obstacle, corners);
    /* A circle's two straight sides have no length, and face nowhere. */
    const bool is_circle = obstacle.from.x == obstacle.to.x && obstacle.from.y == obstacle.to.y;
    bool showed = side_shows(lens, corners, CORNERS - 1 - is_circle);
    for (int i = 0; i < CORNERS; i++) {
        const Point from = corners[i], to = corners[(i + 1) % CORNERS];
        if (point_length(point_between(from, to)) < obstacle.radius * 1e-3F) continue;
        line_in_depth(canvas, lens, at_depth(from, 0), at_depth(to, 0), width, color);
        line_in_depth(canvas, lens, at_depth(from, depth), at_depth(to, depth), width, color);
        const bool shows = side_shows(lens, corners, i);
        if (shows != showed)
            line_in_depth(canvas, lens, at_depth(from, 0), at_depth(from, depth), width, color);
        showed = shows;
    }
}

static void cover_face(Coverage *coverage, const Lens *lens, const Vector3 *corners, size_t count,
                       float tone) {
    Point pixels[CORNERS + 1];
    const size_t kept = lens_outline(lens, corners, count, pixels);
    if (kept >= 3) coverage_add_polygon(coverage, pixels, kept, tone);
}

/* The faces that are turned to the eye, lit from above. */
static void cover_prism(Coverage *coverage, const Frame *frame, Obstacle shape) {
    const Lens *lens = &frame->camera.lens;
    const float depth = frame->view.depth;
    Point corners[CORNERS];
    Vector3 end[CORNERS];
    find_corners(frame, shape, corners);
    for (int i = 0; i < CORNERS; i++) {
        const Point from = corners[i], to = corners[(i + 1) % CORNERS];
        end[i] = at_depth(from, lens->eye.z < 0 ? 0 : depth);
        if (!side_shows(lens, corners, i)) continue;
        const Vector3 side[] = {at_depth(from, 0), at_depth(to, 0), at_depth(to, depth),
                                at_depth(from, depth)};
        cover_face(coverage, lens, side, 4, 0.35F + 0.35F * point_unit(point_between(from, to)).x);
    }
    if (lens->eye.z < 0 || lens->eye.z > depth) cover_face(coverage, lens, end, CORNERS, 1);
}

/* The pixels of the clip that the box round an obstacle can touch. */
static Box touched(const Canvas *canvas, const Frame *frame, Obstacle shape) {
    const Lens *lens = &frame->camera.lens;
    const Rect rect = rect_inset(
        rect_spanning((Point){shape.from.x, shape.from.y}, (Point){shape.to.x, shape.to.y}),
        -shape.radius);
    Interval columns = {INFINITY, -INFINITY}, rows = columns;
    for (uint32_t corner = 0; corner < 8; corner++) {
        const Vector3 seen = lens_seen(lens, (Vector3){rect.x + (corner & 1 ? rect.width : 0),
                                                       rect.y + (corner & 2 ? rect.height : 0),
                                                       corner & 4 ? frame->view.depth : 0});
        if (seen.z < lens->nearest) return canvas->clip;
        const Point pixel = lens_pixel(lens, seen);
        columns = interval_with(columns, pixel.x);
        rows = interval_with(rows, pixel.y);
    }
    return box_touched(canvas->clip, rect_spanning((Point){columns.low, rows.low},
                                                   (Point){columns.high, rows.high}));
}

void prisms_draw(const Canvas *canvas, const Frame *frame, CoverStep *steps) {
    const Theme *theme = theme_of(frame->view.settings->display.background);
    /* They are covered as one figure, so that those that touch make one body. */
    Coverage coverage = {steps, .box = canvas->clip};
    float budget = PIXEL_BUDGET * box_rect(canvas->clip).height / frame->camera.viewport.height;
    bool is_covered = false;
    for (size_t i = 0; i < frame->view.placed_count && budget > 0; i++) {
        const Obstacle shape = view_placed_obstacle(&frame->view, i);
        if (shape.kind != OBSTACLE_PRISM) continue;
        const Box box = touched(canvas, frame, shape);
        budget -= box_is_empty(box) ? LOOKING : UPKEEP + (float)(box.right - box.left);
        if (box_is_empty(box)) continue;
        cover_prism(&coverage, frame, shape);
        is_covered = true;
    }
    if (is_covered) coverage_paint(&coverage, canvas, theme->obstacle, theme->obstacle_rim, GLASS);
}
