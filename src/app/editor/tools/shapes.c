/* Placing circles and walls, or in a deep world balls and rods. */
#include "app/editor/tools/tool.h"

static bool places_capsule(const Tools *tools, const Cursor *cursor) {
    return cursor->frame.view.depth > 0 && !tools->places_prisms;
}

/* The wheel moves a ball as a whole, and a rod's second end. */
static Obstacle dragged_shape(const Tools *tools, const Cursor *cursor, float radius) {
    Obstacle shape = {tools->anchor, tools->anchor, radius, OBSTACLE_CAPSULE};
    const Vector3 end = vector3_along(tools->anchor, tool_dragged_by(tools, cursor), 1);
    if (tools->tool == TOOL_WALL) {
        if (tool_has_moved(tools, cursor)) shape.to = end;
        return shape;
    }
    if (tools->pushed != 0) shape.from = shape.to = tool_held_at(tools, cursor, tools->pressed_at);
    if (tool_has_moved(tools, cursor))
        shape.radius = vector3_length(vector3_between(shape.from, end));
    return shape;
}

/* What letting go would place, or before a press, what a click would. */
static Obstacle shape_of(const Tools *tools, const Cursor *cursor) {
    const Reach reach = tool_reach(tools, cursor);
    const Obstacle shape = tools->drag == DRAG_TOOL
                               ? dragged_shape(tools, cursor, reach.disc.radius)
                               : (Obstacle){reach_place(reach), reach_place(reach),
                                            reach.disc.radius, OBSTACLE_CAPSULE};
    return places_capsule(tools, cursor) ? shape : prism_of(obstacle_outline(shape));
}

static void preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    overlay_obstacle(canvas, &cursor->frame, shape_of(tools, cursor), cursor_theme(cursor)->accent);
}

static Intent press(Tools *tools, const Cursor *cursor) {
    if (!cursor_is_on_world(cursor)) {
        tools->drag = DRAG_NONE;
        return (Intent){INTENT_HINT, .words = "That is outside the world"};
    }
    return places_capsule(tools, cursor) ? tool_hold_beside(tools, cursor, tools->anchor)
                                         : NO_INTENT;
}

static Intent place_shape(Tools *tools, const Cursor *cursor) {
    const WorldView *view = &cursor->frame.view;
    return tool_place(tools, view, shape_of(tools, cursor), view->obstacle_count);
}

static Intent place_wall(Tools *tools, const Cursor *cursor) {
    if (!tool_has_moved(tools, cursor))
        return (Intent){INTENT_HINT,
                        .words = places_capsule(tools, cursor)
                                     ? "To draw a rod, drag from one end to the other"
                                     : "To draw a wall, drag from one end to the other"};
    Intent intent = place_shape(tools, cursor);
    intent.makes_corners = true;
    return intent;
}

const ToolBehavior circle_tool = {preview, press, .release = place_shape};
const ToolBehavior wall_tool = {preview, press, .release = place_wall};
