/* A click places a goal. A drag moves the goal or the roost that it begins on, or else draws a
 * path. */
#include "app/editor/tools/tool.h"

/* In points */
static const float MARK_RADIUS = 7, STROKE_STEP = 5, LEAST_PATH = 40;

static Vector3 goal_of(const Cursor *cursor) {
    const GuideSettings guide = species_guide(cursor->frame.view.settings, cursor->species);
    return vector3_scaled(view_extent(&cursor->frame.view), (Vector3){guide.x, guide.y, guide.z});
}

static Vector3 roost_of(const Cursor *cursor) {
    const RoostSettings *roost = &cursor->frame.view.settings->roost;
    return vector3_scaled(view_extent(&cursor->frame.view),
                          (Vector3){roost->x, roost->y, roost->z});
}

static bool is_at(const Tools *tools, const Cursor *cursor, Vector3 position) {
    const Camera *camera = &cursor->frame.camera;
    return camera_scale_at(camera, position) > 0 &&
           point_length(point_between(camera_to_pixel(camera, position), cursor->pixel)) <
               tools->radii[TOOL_GUIDE] * camera->ui_scale;
}

static Grip grip_at(const Tools *tools, const Cursor *cursor) {
    const Settings *settings = cursor->frame.view.settings;
    if (tools->places_roost) return GRIP_ROOST;
    if (species_guide(settings, cursor->species).kind == GUIDE_POINT &&
        is_at(tools, cursor, goal_of(cursor)))
        return GRIP_GOAL;
    return settings_have_roost(settings) && is_at(tools, cursor, roost_of(cursor)) ? GRIP_ROOST
                                                                                   : GRIP_STROKE;
}

static void show_mark(const Canvas *canvas, const Cursor *cursor, Vector3 position, float radius,
                      Color color) {
    const Camera *camera = &cursor->frame.camera;
    const float scale = camera_scale_at(camera, position);
    if (scale == 0) return;
    overlay_reach(canvas, &cursor->frame, position, radius, color_faded(color, 0.35F));
    overlay_reach(canvas, &cursor->frame, position, MARK_RADIUS * camera->ui_scale / scale, color);
}

static void show(const Canvas *canvas, const Cursor *cursor) {
    const WorldView *view = &cursor->frame.view;
    const Theme *theme = cursor_theme(cursor);
    const GuideSettings guide = species_guide(view->settings, cursor->species);
    if (settings_have_roost(view->settings))
        show_mark(canvas, cursor, roost_of(cursor), view->settings->roost.radius,
                  force_color(theme, force_labeled("Roost")));
    if (guide.kind == GUIDE_POINT)
        show_mark(canvas, cursor, goal_of(cursor), guide.spread, theme->ink);
    const size_t index = figures_find(view->figures, guide.figure.text);
    if (guide.kind != GUIDE_PATH || index == figures_count(view->figures)) return;
    overlay_path(canvas, &cursor->frame, view->figures->list[index], color_faded(theme->ink, 0.4F));
}

static void preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    const Color color = cursor_theme(cursor)->accent;
    if (tools->drag == DRAG_TOOL && tools->grip == GRIP_STROKE) {
        for (size_t i = 1; i < tools->stroke_length; i++)
            overlay_line(canvas, &cursor->frame, tools->stroke[i - 1], tools->stroke[i], color);
    } else if (tools->drag == DRAG_TOOL || grip_at(tools, cursor) != GRIP_STROKE) {
        tool_show_reach(canvas, tools, cursor, color);
    }
}

static Intent move_grip(const Tools *tools, const Cursor *cursor) {
    return (Intent){tools->grip == GRIP_ROOST ? INTENT_ROOST : INTENT_GOAL,
                    .position = tool_held_at(tools, cursor, cursor->pixel)};
}

static Intent press(Tools *tools, const Cursor *cursor) {
    tools->grip = grip_at(tools, cursor);
    tools->stroke[0] = tools->anchor;
    tools->stroke_length = 1;
    if (!tools->places_roost && tools->grip != GRIP_STROKE)
        return tool_hold_beside(tools, cursor,
                                (tools->grip == GRIP_GOAL ? goal_of : roost_of)(cursor));
    if (!cursor_is_on_world(cursor)) tools->drag = DRAG_NONE;
    if (!tools->places_roost || tools->drag == DRAG_NONE) return NO_INTENT;
    tools->places_roost = false;
    return move_grip(tools, cursor);
}

/* A stroke that has run out of room keeps every other point. */
static void extend_stroke(Tools *tools, const Cursor *cursor) {
    const Camera *camera = &cursor->frame.camera;
    if (point_length(point_between(tools->last_at, cursor->pixel)) < STROKE_STEP * camera->ui_scale)
        return;
    if (tools->stroke_length == MOST_STROKE_POINTS) {
        tools->stroke_length /= 2;
        for (size_t i = 0; i < tools->stroke_length; i++) tools->stroke[i] = tools->stroke[2 * i];
    }
    const Vector3 at = camera_to_world(camera, cursor->pixel),
                  extent = view_extent(&cursor->frame.view);
    tools->stroke[tools->stroke_length++] = (Vector3){
        clamped(at.x, 0, extent.x), clamped(at.y, 0, extent.y), clamped(at.z, 0, extent.z)};
    tools->last_at = cursor->pixel;
}

static Intent move(Tools *tools, const Cursor *cursor) {
    if (tools->grip != GRIP_STROKE) return move_grip(tools, cursor);
    extend_stroke(tools, cursor);
    return NO_INTENT;
}

/* A slip of the hand is still a click. */
static Intent release(Tools *tools, const Cursor *cursor) {
    if (tools->grip != GRIP_STROKE) return NO_INTENT;
    const Camera *camera = &cursor->frame.camera;
    float length = 0;
    for (size_t i = 1; i < tools->stroke_length; i++)
        length += vector3_length(vector3_between(tools->stroke[i - 1], tools->stroke[i]));
    if (length * camera_scale(camera) < LEAST_PATH * camera->ui_scale)
        return move_grip(tools, cursor);
    return (Intent){.kind = INTENT_PATH};
}

const ToolBehavior guide_tool = {preview, press, move, .release = release, .show = show};
