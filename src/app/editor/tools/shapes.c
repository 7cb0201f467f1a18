/* Placing circles and walls. */
#include "app/editor/tools/tool.h"

/* What letting go would place, or before a press, what a click would. */
static Obstacle shape_of(const Tools *tools, const Cursor *cursor) {
    const Reach reach = tool_reach(tools, cursor);
    const Vector3 from = tools->drag == DRAG_TOOL ? tools->anchor : reach_place(reach);
    Obstacle shape = prism_of((BoidsObstacle){from.x, from.y, from.x, from.y, reach.disc.radius});
    if (tools->drag != DRAG_TOOL || !tool_has_moved(tools, cursor)) return shape;

    const Vector by = tool_dragged_by(tools, cursor);
    if (tools->tool == TOOL_CIRCLE) {
        shape.radius = hypotf(by.x, by.y);
    } else {
        shape.to.x += by.x;
        shape.to.y += by.y;
    }
    return shape;
}

static void preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    overlay_obstacle(canvas, &cursor->frame, shape_of(tools, cursor), cursor_theme(cursor)->accent);
}

static Intent press(Tools *tools, const Cursor *cursor) {
    if (!cursor_is_on_world(cursor)) tools->drag = DRAG_NONE;
    return NO_INTENT;
}

static Intent place_shape(Tools *tools, const Cursor *cursor) {
    const WorldView *view = &cursor->frame.view;
    return tool_place(tools, view, shape_of(tools, cursor), view->obstacle_count);
}

static Intent place_wall(Tools *tools, const Cursor *cursor) {
    if (tool_has_moved(tools, cursor)) return place_shape(tools, cursor);
    return (Intent){INTENT_HINT, .words = "To draw a wall, drag from one end to the other"};
}

const ToolBehavior circle_tool = {preview, press, .release = place_shape};
const ToolBehavior wall_tool = {preview, press, .release = place_wall};
