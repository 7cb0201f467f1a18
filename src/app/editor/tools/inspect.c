/* A click selects a boid. A drag moves an obstacle, or else the view. */
#include "app/editor/tools/tool.h"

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

/* Its middle stays in the world, where it can be grabbed again. */
static Intent move_obstacle(Tools *tools, const Cursor *cursor) {
    const Size world = cursor->frame.camera.world;
    Obstacle moved = tools->obstacle;
    const Vector middle = {(moved.from.x + moved.to.x) / 2, (moved.from.y + moved.to.y) / 2};
    const Vector by = tool_dragged_by(tools, cursor);
    const float x = clamped(by.x, lesser(0, -middle.x), greater(0, world.width - middle.x));
    const float y = clamped(by.y, lesser(0, -middle.y), greater(0, world.height - middle.y));
    moved = obstacle_moved(moved, (Vector3){x, y, 0});
    return tool_place(tools, &cursor->frame.view, moved, tools->obstacle_index);
}

static Intent move(Tools *tools, const Cursor *cursor) {
    if (!tools->moves_obstacle && !tool_has_moved(tools, cursor)) return NO_INTENT;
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

const ToolBehavior inspect_tool = {preview, .move = move, .release = release};
