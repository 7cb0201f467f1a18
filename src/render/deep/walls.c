#include "render/deep/walls.h"

#include "render/theme.h"

#define FLOOR_SQUARES 8.0F /* along the longer side */
#define LEAST_CELL 5.0F    /* pixels; smaller cells are not drawn */

void line_in_depth(const Canvas *canvas, const Lens *lens, Vector3 from, Vector3 to, float width,
                   Color color) {
    Point ends[3];
    const size_t count = lens_outline(lens, (const Vector3[]){from, to}, 2, ends);
    if (count == 0) return;
    /* Of three, two are the same point, where the line goes behind the lens. */
    const bool first_shows = lens_seen(lens, from).z >= lens->nearest;
    canvas_line(canvas, ends[0], ends[count == 3 && !first_shows ? 2 : 1], width, color);
}

/* With a bit for each axis, set for the high side. */
static Vector3 corner_of(Vector3 low, Vector3 high, uint32_t sides) {
    return (Vector3){sides & 1 ? high.x : low.x, sides & 2 ? high.y : low.y,
                     sides & 4 ? high.z : low.z};
}

void box_in_depth(const Canvas *canvas, const Lens *lens, Vector3 low, Vector3 high, float width,
                  Color color) {
    for (uint32_t corner = 0; corner < 8; corner++) {
        for (uint32_t axis = 1; axis < 8; axis *= 2) {
            if (corner & axis) continue;
            line_in_depth(canvas, lens, corner_of(low, high, corner),
                          corner_of(low, high, corner | axis), width, color);
        }
    }
}

typedef struct Ruler {
    const Canvas *canvas;
    const Lens *lens;
    float width;
    Color color;
} Ruler;

/* Lines along `along` that cut `across` into `parts`. */
static void rule(const Ruler *ruler, Vector3 corner, Vector3 along, Vector3 across,
                 uint32_t parts) {
    for (uint32_t i = 1; i < parts; i++) {
        const Vector3 from = vector3_along(corner, across, (float)i / (float)parts);
        line_in_depth(ruler->canvas, ruler->lens, from, vector3_along(from, along, 1), ruler->width,
                      ruler->color);
    }
}

static void rule_both_ways(const Ruler *ruler, Vector3 corner, Vector3 a, uint32_t a_parts,
                           Vector3 b, uint32_t b_parts) {
    rule(ruler, corner, b, a, a_parts);
    rule(ruler, corner, a, b, b_parts);
}

static void draw_cells(Ruler ruler, const Frame *frame, const Theme *theme) {
    const WorldView *view = &frame->view;
    const Vector3 extent = view_extent(&frame->view), eye = ruler.lens->eye;
    const Vector3 x = {extent.x, 0, 0}, y = {0, extent.y, 0}, z = {0, 0, extent.z};
    /* By their size from where the whole world is seen, which bounds how many there are. */
    const float cell =
        frame->camera.viewport.height /
        greater((float)view->columns, greater((float)view->rows, (float)view->layers));
    if (cell < LEAST_CELL * ruler.width) return;
    ruler.color = color_faded(color_mix(theme->accent, theme->candidate, 0.4F), 0.24F);
    rule_both_ways(&ruler, vector3_times(y, eye.y < extent.y / 2 ? 1 : 0), x, view->columns, z,
                   view->layers);
    rule_both_ways(&ruler, vector3_times(x, eye.x < extent.x / 2 ? 1 : 0), y, view->rows, z,
                   view->layers);
    rule_both_ways(&ruler, vector3_times(z, eye.z < extent.z / 2 ? 1 : 0), x, view->columns, y,
                   view->rows);
}

void walls_draw(const Canvas *canvas, const Frame *frame) {
    const Settings *settings = frame->view.settings;
    const Theme *theme = theme_of(settings->display.background);
    const Vector3 extent = view_extent(&frame->view);
    const Ruler ruler = {canvas, &frame->camera.lens, greater(floorf(frame->camera.ui_scale), 1),
                         color_faded(theme->obstacle_rim, 0.16F)};
    /* Out of doors the horizon says which way is up, and a box would spoil the view. */
    const bool is_open =
        settings->display.background == BACKGROUND_DUSK && settings->camera.mode != CAMERA_WORLD;
    if (settings->display.grid) {
        draw_cells(ruler, frame, theme);
    } else if (!is_open) {
        const float square = greater(extent.x, extent.z) / FLOOR_SQUARES;
        rule_both_ways(&ruler, (Vector3){0, extent.y, 0}, (Vector3){extent.x, 0, 0},
                       (uint32_t)lroundf(extent.x / square), (Vector3){0, 0, extent.z},
                       (uint32_t)lroundf(extent.z / square));
    }
    if (!is_open)
        box_in_depth(canvas, ruler.lens, (Vector3){0, 0, 0}, extent, ruler.width,
                     color_faded(theme->obstacle_rim, 0.5F));
}
