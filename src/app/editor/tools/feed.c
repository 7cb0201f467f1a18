/* Placing food. */
#include "app/editor/tools/tool.h"

static const double MEALS_A_SECOND = 250;

static void preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    tool_show_reach(canvas, tools, cursor, cursor_theme(cursor)->food);
}

static Intent hold(Tools *tools, const Cursor *cursor, double seconds) {
    if (!cursor_is_on_world(cursor) || !cursor->frame.view.food) return NO_INTENT;
    const Command command = {COMMAND_FEED, .brush = {tool_reach(tools, cursor).disc,
                                                     .meals = (float)(MEALS_A_SECOND * seconds)}};
    return (Intent){INTENT_EDIT, "placing food", .command = command};
}

static Intent press(Tools *tools, const Cursor *cursor) {
    return hold(tools, cursor, 4 * LONGEST_STROKE_SECONDS);
}

const ToolBehavior feed_tool = {preview, press, .hold = hold};
