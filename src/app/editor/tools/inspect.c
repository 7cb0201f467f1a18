/* A click selects a boid. A drag moves an obstacle, or else the view. */
#include "app/editor/tools/tool.h"

static const float END_REACH = 10; /* points */

static bool boid_at_pointer(const Tools *tools, const Cursor *cursor, Boid *boid) {
    const float reach = tools->radii[TOOL_INSPECT] * cursor->frame.camera.ui_scale;
    return selection_boid_at(&cursor->frame, cursor->pixel, reach, boid);
}

static void preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    const Color color = cursor_theme(cursor)->accent;
    Boid boid;
    if (!tool_show_obstacle(canvas, tools, cursor, color) && boid_at_pointer(tools, cursor, &boid))
        overlay_boid_mark(canvas, &cursor->frame, boid, color);
}

/* A rod is gripped by an end if the pointer is on that, and it looks long enough to have a middle.
 */
static Grip grip_of(const Obstacle *rod, const Cursor *cursor) {
    const Camera *camera = &cursor->frame.camera;
    const Point from = camera_to_pixel(camera, rod->from), to = camera_to_pixel(camera, rod->to);
    const float reach = greater(rod->radius * camera_scale_at(camera, obstacle_middle(*rod)),
                                END_REACH * camera->ui_scale);
    if (point_length(point_between(from, to)) < 3 * reach) return GRIP_WHOLE;
    if (point_length(point_between(from, cursor->pixel)) < reach) return GRIP_FROM;
    return point_length(point_between(to, cursor->pixel)) < reach ? GRIP_TO : GRIP_WHOLE;
}

static Vector3 gripped_point(const Tools *tools) {
    if (tools->grip == GRIP_WHOLE) return obstacle_middle(tools->obstacle);
    return tools->grip == GRIP_FROM ? tools->obstacle.from : tools->obstacle.to;
}

static Intent press(Tools *tools, const Cursor *cursor) {
    tools->grip = GRIP_WHOLE;
    if (!tools->has_obstacle || tools->obstacle.kind == OBSTACLE_PRISM ||
        cursor->frame.view.depth == 0)
        return NO_INTENT;
    tools->grip = grip_of(&tools->obstacle, cursor);
    return tool_hold_beside(tools, cursor, gripped_point(tools));
}

static float step_within(float step, float from, float extent) {
    return clamped(step, lesser(0, -from), greater(0, extent - from));
}

/* What is gripped stays in the world, where it can be grabbed again. */
static Intent move_obstacle(Tools *tools, const Cursor *cursor) {
    const Vector3 extent = view_extent(&cursor->frame.view), from = gripped_point(tools);
    Vector3 by = tool_dragged_by(tools, cursor);
    by = (Vector3){step_within(by.x, from.x, extent.x), step_within(by.y, from.y, extent.y),
                   step_within(by.z, from.z, extent.z)};
    Obstacle moved = obstacle_moved(tools->obstacle, by);
    if (tools->grip == GRIP_FROM) moved.to = tools->obstacle.to;
    if (tools->grip == GRIP_TO) moved.from = tools->obstacle.from;
    return tool_place(tools, &cursor->frame.view, moved, tools->obstacle_index);
}

static Intent move(Tools *tools, const Cursor *cursor) {
    if (!tools->moves_obstacle && tools->pushed == 0 && !tool_has_moved(tools, cursor))
        return NO_INTENT;
    tools->moves_obstacle = tools->has_obstacle;
    if (tools->moves_obstacle) return move_obstacle(tools, cursor);
    tools->drag = DRAG_PAN;
    return NO_INTENT;
}

static Intent release(Tools *tools, const Cursor *cursor) {
    if (tools->moves_obstacle) return NO_INTENT;
    Boid boid;
    return boid_at_pointer(tools, cursor, &boid) ? (Intent){INTENT_SELECT, .id = boid.id}
                                                 : (Intent){.kind = INTENT_DESELECT};
}

const ToolBehavior inspect_tool = {preview, press, move, .release = release};
