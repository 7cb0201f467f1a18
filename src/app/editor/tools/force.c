/* Attracting and repelling. */
#include "app/editor/tools/tool.h"

static void preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    const Theme *theme = cursor_theme(cursor);
    tool_show_reach(canvas, tools, cursor,
                    tools->drag == DRAG_TOOL ? force_color(theme, force_labeled("Pointer"))
                                             : theme->text_dim);
}

const ToolBehavior attract_tool = {preview, .pull = 5};
const ToolBehavior repel_tool = {preview, .pull = -30};
