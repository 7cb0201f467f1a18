#include "app/editor/tools/tool.h"

/* In points */
static const float DRAG_DISTANCE = 4, OBSTACLE_REACH = 4;

Reach tool_reach(const Tools *tools, const Cursor *cursor) {
    const Camera *camera = &cursor->frame.camera;
    return reach_at(camera, cursor->pixel, tools->radii[tools->tool] * camera->ui_scale);
}

void tool_show_reach(const Canvas *canvas, const Tools *tools, const Cursor *cursor, Color color) {
    const Reach reach = tool_reach(tools, cursor);
    overlay_reach(canvas, &cursor->frame, reach_place(reach), reach.disc.radius, color);
}

Intent tool_hold_beside(Tools *tools, const Cursor *cursor, Vector3 position) {
    if (cursor->frame.view.depth == 0) return NO_INTENT;
    tools->anchor = camera_beside(&cursor->frame.camera, position, cursor->pixel);
    tools->can_push = true;
    return tools->has_pushed
               ? NO_INTENT
               : (Intent){INTENT_HINT,
                          .words = "While you hold it, the wheel moves it further or nearer"};
}

Vector3 tool_held_at(const Tools *tools, const Cursor *cursor, Point pixel) {
    const Camera *camera = &cursor->frame.camera;
    return camera_beside(camera, vector3_along(tools->anchor, camera->lens.forward, tools->pushed),
                         pixel);
}

Vector3 tool_dragged_by(const Tools *tools, const Cursor *cursor) {
    if (tools->can_push)
        return vector3_between(tools->anchor, tool_held_at(tools, cursor, cursor->pixel));
    const Vector by = camera_drag(&cursor->frame.camera, tools->anchor, cursor->pixel);
    return (Vector3){by.x, by.y, 0};
}

bool tool_has_moved(const Tools *tools, const Cursor *cursor) {
    const Point moved = point_between(tools->pressed_at, cursor->pixel);
    return point_length(moved) > DRAG_DISTANCE * cursor->frame.camera.ui_scale;
}

/* In depth, the first that the line of sight meets. */
static bool pick_obstacle(const Cursor *cursor, size_t *index) {
    const Camera *camera = &cursor->frame.camera;
    const WorldView *view = &cursor->frame.view;
    const Disc disc = reach_at(camera, cursor->pixel, OBSTACLE_REACH * camera->ui_scale).disc;
    if (view->depth == 0) return view_pick_obstacle(view, disc, index);
    const Interval inside = camera_crossing(camera, cursor->pixel);
    const Vector3 eye = camera->lens.eye, ray = lens_ray(&camera->lens, cursor->pixel);
    return inside.low < inside.high &&
           view_pick_obstacle_along(view, vector3_along(eye, ray, inside.low),
                                    vector3_along(eye, ray, inside.high), disc.radius, index);
}

bool tool_obstacle_at_pointer(const Tools *tools, const Cursor *cursor, size_t *index,
                              Obstacle *obstacle) {
    *index = tools->obstacle_index;
    if (!tools->moves_obstacle && !pick_obstacle(cursor, index)) {
        return false;
    }
    *obstacle = view_obstacle_to_world(&cursor->frame.view, cursor->frame.view.obstacles[*index]);
    return true;
}

bool tool_show_obstacle(const Canvas *canvas, const Tools *tools, const Cursor *cursor,
                        Color color) {
    size_t index = 0;
    Obstacle obstacle;
    const bool is_found = tool_obstacle_at_pointer(tools, cursor, &index, &obstacle);
    if (is_found) overlay_obstacle(canvas, &cursor->frame, obstacle, color);
    return is_found;
}

Intent tool_place(Tools *tools, const WorldView *view, Obstacle obstacle, size_t index) {
    const bool replaces = index < view->obstacle_count;
    tools->placed = view_obstacle_to_scene(view, obstacle);
    return (Intent){
        INTENT_EDIT, replaces ? "moving an obstacle" : "adding an obstacle",
        .command = {COMMAND_OBSTACLES, .obstacles = {index, replaces, &tools->placed, 1}}};
}
