/* A stroke that begins on an obstacle erases obstacles, and any other erases boids. */
#include "app/editor/tools/tool.h"

static void preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    const Color color = cursor_theme(cursor)->danger;
    const bool erases_boids = tools->drag == DRAG_TOOL && !tools->has_obstacle;
    if (erases_boids || !tool_show_obstacle(canvas, tools, cursor, color))
        tool_show_reach(canvas, tools, cursor, color);
}

static Intent erase_boids(const Tools *tools, const Cursor *cursor) {
    const Reach reach = tool_reach(tools, cursor);
    Boid boid;
    if (!view_pick_boid(&cursor->frame.view, reach.disc, reach.sightline, &boid)) return NO_INTENT;
    return (Intent){
        INTENT_EDIT, "erasing boids",
        .command = {COMMAND_ERASE, .brush.disc = reach.disc, .sightline = reach.sightline}};
}

static Intent erase_obstacle(const Tools *tools, const Cursor *cursor) {
    size_t index = 0;
    Obstacle obstacle;
    if (!tool_obstacle_at_pointer(tools, cursor, &index, &obstacle)) return NO_INTENT;
    return (Intent){INTENT_EDIT, "erasing an obstacle",
                    .command = {COMMAND_OBSTACLES, .obstacles = {.first = index, .removed = 1}}};
}

static Intent erase(Tools *tools, const Cursor *cursor) {
    if (!cursor_is_on_world(cursor)) return NO_INTENT;
    return (tools->has_obstacle ? erase_obstacle : erase_boids)(tools, cursor);
}

/* Boids fly under a pointer that rests, and obstacles do not. */
static Intent hold(Tools *tools, const Cursor *cursor, double seconds) {
    (void)seconds;
    return tools->has_obstacle ? NO_INTENT : erase(tools, cursor);
}

const ToolBehavior erase_tool = {preview, erase, erase, .hold = hold};
