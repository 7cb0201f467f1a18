#include "app/editor/tools/tools.h"

/* In points */
static const float LEAST_RADIUS = 1, MOST_RADIUS = 400;

static const float GROWTH_A_STEP = 1.2F;
static const float PUSH_A_NOTCH = 0.025F; /* of the world's longest side */

static const ToolBehavior *behavior_of(const Tools *tools) {
#define TOOL_ADDRESS(ID, name, ...) &name##_tool,
    static const ToolBehavior *const BEHAVIORS[] = {TOOLS(TOOL_ADDRESS)};
    return BEHAVIORS[tools->tool];
}

Tools tools_start(void) {
#define TOOL_RADIUS(ID, name, key, icon, radius, ...) (radius),
    return (Tools){.radii = {TOOLS(TOOL_RADIUS)}};
}

void tools_resize(Tools *tools, float steps) {
    if (!tool_has(tools->tool, TRAIT_EDITS)) return;
    float *radius = &tools->radii[tools->tool];
    *radius = clamped(*radius * powf(GROWTH_A_STEP, steps), LEAST_RADIUS, MOST_RADIUS);
}

static Intent call(Intent (*step)(Tools *, const Cursor *), Tools *tools, const Cursor *cursor) {
    return tools->drag == DRAG_TOOL && step ? step(tools, cursor) : NO_INTENT;
}

static Intent press(Tools *tools, const Cursor *cursor, Button button) {
    tools_let_go(tools);
    tools->button = button;
    tools->pressed_at = tools->last_at = cursor->pixel;
    tools->anchor = camera_to_world(&cursor->frame.camera, cursor->pixel);
    tools->has_obstacle =
        tool_obstacle_at_pointer(tools, cursor, &tools->obstacle_index, &tools->obstacle);
    tools->drag = button == BUTTON_LEFT ? DRAG_TOOL : DRAG_PAN;
    return call(behavior_of(tools)->press, tools, cursor);
}

/* A tool may turn its drag into a pan. */
static Intent move(Tools *tools, const Cursor *cursor) {
    const Intent intent = call(behavior_of(tools)->move, tools, cursor);
    if (tools->drag != DRAG_PAN) return intent;
    const Point moved = point_between(tools->last_at, cursor->pixel);
    tools->last_at = cursor->pixel;
    return (Intent){INTENT_PAN, .pixels = moved};
}

/* No further than the world reaches along the line of sight. */
static Intent push(Tools *tools, const Cursor *cursor, float notches) {
    const Camera *camera = &cursor->frame.camera;
    const Interval inside = camera_crossing(camera, cursor->pixel);
    const float side = greater(greater(camera->world.width, camera->world.height), camera->depth);
    const float ahead = lens_seen(&camera->lens, tools->anchor).z, now = ahead + tools->pushed;
    if (inside.low < inside.high)
        tools->pushed = clamped(now + notches * PUSH_A_NOTCH * side, lesser(inside.low, now),
                                greater(inside.high, now)) -
                        ahead;
    tools->has_pushed = true;
    return move(tools, cursor);
}

static Intent turn_wheel(Tools *tools, const Cursor *cursor, const Event *event) {
    if (event->modifiers & MODIFIER_SHIFT) {
        tools_resize(tools, event->notches);
        return NO_INTENT;
    }
    if (tools->can_push && cursor->frame.view.depth > 0) return push(tools, cursor, event->notches);
    return (Intent){INTENT_ZOOM, .factor = powf(ZOOM_A_NOTCH, clamped(event->notches, -20, 20))};
}

Intent tools_handle(Tools *tools, const Cursor *cursor, const Event *event) {
    if (event->kind == EVENT_PRESS) return press(tools, cursor, event->button);
    if (event->kind == EVENT_MOVE) return move(tools, cursor);
    if (event->kind == EVENT_WHEEL) return turn_wheel(tools, cursor, event);
    if (event->kind != EVENT_RELEASE || event->button != tools->button) return NO_INTENT;
    const Intent intent = call(behavior_of(tools)->release, tools, cursor);
    tools_let_go(tools);
    return intent;
}

bool tools_are_working(const Tools *tools) {
    return tools->drag == DRAG_TOOL && behavior_of(tools)->hold;
}

Intent tools_update(Tools *tools, const Cursor *cursor, double seconds) {
    if (!tools_are_working(tools)) return NO_INTENT;
    return behavior_of(tools)->hold(tools, cursor, fmin(seconds, LONGEST_STROKE_SECONDS));
}

Command tools_pointer(const Tools *tools, const Cursor *cursor) {
    const float pull = tools->drag == DRAG_TOOL ? behavior_of(tools)->pull : 0;
    if (pull == 0) return command_pointer((Pointer){.force = 0});
    const Reach reach = tool_reach(tools, cursor);
    const float force = settings_top_speed(cursor->frame.view.settings) * pull;
    return (Command){COMMAND_POINTER,
                     .pointer = {reach.disc.x, reach.disc.y, reach.disc.radius, force},
                     .sightline = reach.sightline};
}

void tools_let_go(Tools *tools) {
    tools->drag = DRAG_NONE;
    tools->moves_obstacle = false;
    tools->can_push = false;
    tools->pushed = 0;
    tools->boids_owed = 0;
}

void tools_preview(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    if (cursor->frame.view.settings->display.grid)
        overlay_grid_block(canvas, &cursor->frame, reach_place(tool_reach(tools, cursor)));
    behavior_of(tools)->preview(canvas, tools, cursor);
}

void tools_show(const Canvas *canvas, const Tools *tools, const Cursor *cursor) {
    if (behavior_of(tools)->show) behavior_of(tools)->show(canvas, cursor);
}
