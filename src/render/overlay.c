#include "render/overlay.h"

#include "render/marks.h"

static const MarkStyle *style_of(const Frame *frame);

Marks marks_around(const Canvas *canvas, const Frame *frame, Vector3 position) {
    const Camera *camera = &frame->camera;
    Marks marks = {.canvas = canvas_clipped(canvas, camera_stage(camera)),
                   .frame = frame,
                   .theme = theme_of(frame->view.settings->display.background),
                   .position = position,
                   .scale = camera_scale_at(camera, position),
                   .point = camera->ui_scale};
    marks.copy_count = camera_copies(camera, position, marks.copies);
    return marks;
}

/* Cells */

/* A block of cells, on every copy of the world that is near the stage. */
typedef struct Block {
    CellSpan columns, rows;
    Point cell; /* its size in pixels */
    Point origins[MAX_ORIGINS];
    size_t copies;
} Block;

static Block block_around(const Marks *marks, Cell cell) {
    const WorldView *view = &marks->frame->view;
    const bool wraps = view->settings->world.edges == EDGES_WRAP;
    Block block = {.columns = cells_around(cell.column, view->columns, wraps),
                   .rows = cells_around(cell.row, view->rows, wraps),
                   .cell = {view->size.width / (float)view->columns * marks->scale,
                            view->size.height / (float)view->rows * marks->scale}};
    block.copies = camera_origins(&marks->frame->camera, INFINITY, block.origins);
    return block;
}

static Point corner_at(const Block *block, size_t copy, int64_t column, int64_t row) {
    return (Point){roundf(block->origins[copy].x + (float)column * block->cell.x),
                   roundf(block->origins[copy].y + (float)row * block->cell.y)};
}

static Rect block_rect(const Block *block, size_t copy) {
    return rect_spanning(corner_at(block, copy, block->columns.first, block->rows.first),
                         corner_at(block, copy, block->columns.end, block->rows.end));
}

static void draw_cell_lines(const Marks *marks, const Block *block, size_t copy, Color color) {
    const Rect whole = block_rect(block, copy);
    const float line = greater(floorf(marks->point), 1);
    const Color inner = color_faded(color, 0.35F);
    for (int64_t i = block->columns.first + 1; i < block->columns.end; i++) {
        canvas_rect(&marks->canvas,
                    (Rect){corner_at(block, copy, i, 0).x, whole.y, line, whole.height}, inner);
    }
    for (int64_t i = block->rows.first + 1; i < block->rows.end; i++) {
        canvas_rect(&marks->canvas,
                    (Rect){whole.x, corner_at(block, copy, 0, i).y, whole.width, line}, inner);
    }
    const Rect border = {whole.x, whole.y, whole.width + line, whole.height + line};
    canvas_outline(&marks->canvas, border, 0, line, color);
}

static void fill_block(const Marks *marks, Cell cell, Color color) {
    const Block block = block_around(marks, cell);
    for (size_t copy = 0; copy < block.copies; copy++)
        canvas_rect(&marks->canvas, block_rect(&block, copy), color);
}

static void light_block(const Marks *marks, Cell cell, Color color) {
    const Block block = block_around(marks, cell);
    fill_block(marks, cell, color_faded(color, 0.11F));
    for (size_t copy = 0; copy < block.copies; copy++) {
        const Rect own = rect_spanning(corner_at(&block, copy, cell.column, cell.row),
                                       corner_at(&block, copy, cell.column + 1, cell.row + 1));
        canvas_rect(&marks->canvas, own, color_faded(color, 0.13F));
        draw_cell_lines(marks, &block, copy, color_faded(color, 0.85F));
    }
}

void marks_fill_block(const Marks *marks, Cell cell, Color color) {
    style_of(marks->frame)->fill_block(marks, cell, color);
}

void marks_cell_block(const Marks *marks, Cell cell, float strength) {
    const Color color = color_mix(marks->theme->accent, marks->theme->ink, 0.45F);
    style_of(marks->frame)->light_block(marks, cell, color_faded(color, strength));
}

void overlay_grid_block(const Canvas *canvas, const Frame *frame, Vector3 position) {
    const Size size = frame->view.size;
    if (!rect_contains((Rect){0, 0, size.width, size.height}, (Point){position.x, position.y}))
        return;
    const Marks marks = marks_around(canvas, frame, position);
    marks_cell_block(&marks, view_cell_at(&frame->view, position), 1);
}

/* Boids */

/* On a wrapping world a boid counts at its nearest copy only, so a zone ends halfway round. */
static Canvas nearest_part(const Marks *marks, Point at) {
    if (!marks->frame->camera.wraps) return marks->canvas;
    const float width = marks->frame->view.size.width * marks->scale;
    const float height = marks->frame->view.size.height * marks->scale;
    const Point from = {roundf(at.x - width / 2), roundf(at.y - height / 2)};
    const Point to = {roundf(at.x + width / 2), roundf(at.y + height / 2)};
    return canvas_clipped(&marks->canvas, rect_spanning(from, to));
}

static void draw_blind_edges(const Canvas *canvas, Sector zone, float width, Color color) {
    for (int side = -1; side <= 1; side += 2) {
        const float angle = zone.direction + (float)side * zone.sweep / 2;
        const Point end = point_along(zone.center, (Point){cosf(angle), sinf(angle)}, zone.radius);
        canvas_line(canvas, zone.center, end, width, color);
    }
}

void marks_rule_zone(const Marks *marks, Boid boid, Rule rule, float radius, float strength) {
    const Color color = color_faded(force_color(marks->theme, rule), strength);
    const float degrees =
        SPECIES_OWN(marks->frame->view.settings, boid.species, flock.field_of_view);
    const bool sees_all =
        rule == RULE_SEPARATION || degrees >= 360 || vector3_length(boid_velocity(boid)) == 0;
    const MarkStyle *style = style_of(marks->frame);
    const bool all_round = sees_all || style->blind_spot;
    if (!sees_all && style->blind_spot)
        style->blind_spot(marks, boid, radius, color_faded(color, 0.45F));
    for (size_t i = 0; i < marks->copy_count; i++) {
        const Canvas canvas = nearest_part(marks, marks->copies[i]);
        const Sector zone = {marks->copies[i], radius * marks->scale, atan2f(boid.vy, boid.vx),
                             all_round ? TURN : degrees / 360 * TURN};
        canvas_sector(&canvas, zone, color_faded(color, 0.1F));
        canvas_arc(&canvas, zone, MARK_LINE * marks->point, color_faded(color, 0.9F));
        if (all_round) continue;
        const Sector blind = {zone.center, zone.radius, zone.direction + TURN / 2,
                              TURN - zone.sweep};
        canvas_arc(&canvas, blind, marks->point, color_faded(color, 0.22F));
        draw_blind_edges(&canvas, zone, marks->point, color_faded(color, 0.45F));
    }
}

float marks_boid_radius(const Marks *marks) {
    return greater(frame_boid_pixels_at(marks->frame, marks->scale) * 0.62F + 2 * marks->point,
                   6 * marks->point);
}

static void draw_boid_rings(const Marks *marks, Color color) {
    for (size_t i = 0; i < marks->copy_count; i++) {
        canvas_ring(&marks->canvas, marks->copies[i], marks_boid_radius(marks),
                    MARK_LINE * marks->point, color);
    }
}

void overlay_boid_mark(const Canvas *canvas, const Frame *frame, Boid boid, Color color) {
    const Marks marks = marks_around(canvas, frame, frame_position(frame, boid));
    draw_boid_rings(&marks, color);
}

void overlay_rule_radius(const Canvas *canvas, const Frame *frame, Boid boid, Rule rule) {
    const Marks marks = marks_around(canvas, frame, frame_position(frame, boid));
    marks_rule_zone(&marks, boid, rule,
                    SPECIES_OWN(frame->view.settings, boid.species, rules[rule].radius), 1);
    draw_boid_rings(&marks, marks.theme->ink);
}

/* Tools */

static void draw_capsule(const Canvas *canvas, const Frame *frame, Obstacle shape, float z,
                         Color color, float fill) {
    const Marks marks = marks_around(canvas, frame, (Vector3){shape.from.x, shape.from.y, z});
    const float radius = greater(shape.radius * marks.scale, marks.point);
    for (size_t i = 0; i < marks.copy_count; i++) {
        const Point from = marks.copies[i];
        const Point to = point_along(
            from, (Point){shape.to.x - shape.from.x, shape.to.y - shape.from.y}, marks.scale);
        canvas_line(&marks.canvas, from, to, 2 * radius, color_faded(color, fill));
        canvas_capsule_outline(&marks.canvas, from, to, radius, MARK_LINE * marks.point,
                               color_faded(color, 0.9F));
    }
}

void overlay_reach(const Canvas *canvas, const Frame *frame, Vector3 position, float radius,
                   Color color) {
    draw_capsule(canvas, frame, (Obstacle){position, position, .radius = radius}, position.z, color,
                 0.07F);
}

void overlay_line(const Canvas *canvas, const Frame *frame, Vector3 from, Vector3 to, Color color) {
    if (camera_scale_at(&frame->camera, to) == 0) return;
    const Marks marks = marks_around(canvas, frame, from);
    const Point step = camera_offset(&frame->camera, from, vector3_between(from, to));
    for (size_t i = 0; i < marks.copy_count; i++)
        canvas_line(&marks.canvas, marks.copies[i], point_along(marks.copies[i], step, 1),
                    MARK_LINE * marks.point, color);
}

void overlay_path(const Canvas *canvas, const Frame *frame, const Figure *figure, Color color) {
    enum { MOST_LINES = 1024 };
    const Vector3 from = settings_scene_extent(frame->view.settings),
                  to = view_extent(&frame->view);
    const uint32_t step = figure->count / MOST_LINES + 1;
    for (uint32_t i = 0; i < figure->count; i += step) {
        const uint32_t next = i + step < figure->count ? i + step : 0;
        overlay_line(canvas, frame, point_placed(figure->points[i], from, to),
                     point_placed(figure->points[next], from, to), color);
    }
}

void overlay_obstacle(const Canvas *canvas, const Frame *frame, Obstacle obstacle, Color color) {
    style_of(frame)->outline_obstacle(canvas, frame, obstacle, color);
}

static void outline_obstacle(const Canvas *canvas, const Frame *frame, Obstacle obstacle,
                             Color color) {
    draw_capsule(canvas, frame, obstacle, 0, color, 0.22F);
}

static const MarkStyle *style_of(const Frame *frame) {
    static const MarkStyle FLAT_MARKS = {fill_block, light_block, NULL, outline_obstacle};
    return frame->view.depth > 0 ? &DEEP_MARKS : &FLAT_MARKS;
}
