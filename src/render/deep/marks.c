/* The overlays' marks, as they are in a deep world. */
#include "render/marks.h"

#include "render/deep/bodies.h"
#include "render/deep/capsules.h"
#include "render/deep/walls.h"

static void shade_block(const Marks *marks, Cell cell, Color color) {
    (void)cell;
    const WorldView *view = &marks->frame->view;
    const float radius = 2 * marks->scale * view->size.height / (float)view->rows;
    const Rect round = rect_inset(rect_spanning(marks->copies[0], marks->copies[0]), -radius);
    canvas_shadow(&marks->canvas, round, radius, lesser(radius / 3, 24 * marks->point), color);
}

/* The cells are a cage of wires, with the boid's own cell picked out. */
static void draw_cage(const Marks *marks, Cell cell, Color color) {
    const WorldView *view = &marks->frame->view;
    const Lens *lens = &marks->frame->camera.lens;
    const bool wraps = view->settings->world.edges == EDGES_WRAP;
    const CellSpan xs = cells_around(cell.column, view->columns, wraps),
                   ys = cells_around(cell.row, view->rows, wraps),
                   zs = cells_around(cell.layer, view->layers, wraps);
    const Vector3 side = {view->size.width / (float)view->columns,
                          view->size.height / (float)view->rows, view->depth / (float)view->layers};
    const Vector3 low = {(float)xs.first * side.x, (float)ys.first * side.y,
                         (float)zs.first * side.z};
    const Vector3 high = {(float)xs.end * side.x, (float)ys.end * side.y, (float)zs.end * side.z};
    const float line = greater(floorf(marks->point), 1);
    const Color inner = color_faded(color, 0.2F);
    for (int64_t i = 0; i <= 3; i++) {
        for (int64_t j = 0; j <= 3; j++) {
            const Vector3 a = vector3_along(low, side, (float)i),
                          b = vector3_along(low, side, (float)j);
            if (ys.first + i <= ys.end && zs.first + j <= zs.end)
                line_in_depth(&marks->canvas, lens, (Vector3){low.x, a.y, b.z},
                              (Vector3){high.x, a.y, b.z}, line, inner);
            if (xs.first + i <= xs.end && zs.first + j <= zs.end)
                line_in_depth(&marks->canvas, lens, (Vector3){a.x, low.y, b.z},
                              (Vector3){a.x, high.y, b.z}, line, inner);
            if (xs.first + i <= xs.end && ys.first + j <= ys.end)
                line_in_depth(&marks->canvas, lens, (Vector3){a.x, b.y, low.z},
                              (Vector3){a.x, b.y, high.z}, line, inner);
        }
    }
    box_in_depth(&marks->canvas, lens, low, high, line, color_faded(color, 0.7F));
    const Vector3 own = {(float)cell.column * side.x, (float)cell.row * side.y,
                         (float)cell.layer * side.z};
    box_in_depth(&marks->canvas, lens, own, vector3_along(own, side, 1), MARK_LINE * marks->point,
                 color);
}

/* A zone is a ball, and the blind spot a cone behind the boid. */
static void draw_blind_cone(const Marks *marks, Boid boid, float radius, Color color) {
    enum { RIM_CORNERS = 32, RIBS = 4 };
    const Lens *lens = &marks->frame->camera.lens;
    const Attitude axes = attitude_of(boid_velocity(boid), 0);
    const float half =
        SPECIES_OWN(marks->frame->view.settings, boid.species, flock.field_of_view) / 720 * TURN;
    const Vector3 middle = vector3_along(marks->position, axes.ahead, radius * cosf(half));
    const float rim = radius * sinf(half);
    Vector3 before = vector3_along(middle, axes.up, rim);
    for (int i = 1; i <= RIM_CORNERS; i++) {
        const float angle = TURN * (float)i / RIM_CORNERS;
        const Vector3 at = vector3_along(vector3_along(middle, axes.up, rim * cosf(angle)),
                                         axes.aside, rim * sinf(angle));
        line_in_depth(&marks->canvas, lens, before, at, marks->point, color);
        if (i % (RIM_CORNERS / RIBS) == 0)
            line_in_depth(&marks->canvas, lens, marks->position, at, marks->point,
                          color_faded(color, 0.6F));
        before = at;
    }
}

static void outline_obstacle(const Canvas *canvas, const Frame *frame, Obstacle obstacle,
                             Color color) {
    const Canvas stage = canvas_clipped(canvas, frame->camera.viewport);
    (obstacle.kind == OBSTACLE_PRISM ? prism_outline : capsule_outline)(
        &stage, frame, obstacle, MARK_LINE * frame->camera.ui_scale, color);
}

const MarkStyle DEEP_MARKS = {shade_block, draw_cage, draw_blind_cone, outline_obstacle};
