/* Painting boids. */
#include "app/editor/tools/tool.h"
#include "render/colormap.h"

/* A click gives a few boids at once, and holding on gives a stream. */
static const double BOIDS_A_CLICK = 8, BOIDS_A_SECOND = 120, FLOCK_SHARE_A_SECOND = 0.02;

static void preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    tool_show_reach(canvas, tools, cursor,
                    colormap_species_color(cursor->frame.view.settings, tools->species));
}

static Intent paint(Tools *tools, const Cursor *cursor, double boids) {
    if (!cursor_is_on_world(cursor)) return NO_INTENT;
    tools->boids_owed += boids;
    const uint32_t count = (uint32_t)tools->boids_owed;
    tools->boids_owed -= count;
    const Reach reach = tool_reach(tools, cursor);
    const Command command = {COMMAND_PAINT, .brush = {reach.disc, count, .species = tools->species},
                             .sightline = reach.sightline};
    return count > 0 ? (Intent){INTENT_EDIT, "painting boids", .command = command} : NO_INTENT;
}

static Intent press(Tools *tools, const Cursor *cursor) {
    return paint(tools, cursor, BOIDS_A_CLICK);
}

static Intent hold(Tools *tools, const Cursor *cursor, double seconds) {
    const double rate = fmax(BOIDS_A_SECOND, FLOCK_SHARE_A_SECOND * cursor->frame.view.boids.count);
    return paint(tools, cursor, rate * seconds);
}

const ToolBehavior paint_tool = {preview, press, .hold = hold};
