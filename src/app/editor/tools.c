#include "app/editor/tools.h"

#include "app/editor/edits.h"

/* In points */
static const float DRAG_DISTANCE = 4, OBSTACLE_REACH = 4, LEAST_RADIUS = 1, MOST_RADIUS = 400;

static const float ZOOM_A_NOTCH = 1.2F, GROWTH_A_STEP = 1.2F;

/* Times the top speed, so that they feel the same in a scene of any scale. */
static const float PULL = 5, PUSH = 30;

/* A click gives a few boids at once, and holding on gives a stream. */
static const double BOIDS_A_CLICK = 8, BOIDS_A_SECOND = 120, FLOCK_SHARE_A_SECOND = 0.02;
static const double LONGEST_STROKE_SECONDS = 0.05;

Tools tools_start(void) {
    return (Tools){.radii = {[TOOL_INSPECT] = 20,
                             [TOOL_ATTRACT] = 160,
                             [TOOL_REPEL] = 110,
                             [TOOL_PAINT] = 30,
                             [TOOL_CIRCLE] = 36,
                             [TOOL_WALL] = 4,
                             [TOOL_ERASE] = 30}};
}

void tools_resize(Tools *tools, float steps) {
    if (tools->tool == TOOL_INSPECT) return;
    float *radius = &tools->radii[tools->tool];
    *radius = clamped(*radius * powf(GROWTH_A_STEP, steps), LEAST_RADIUS, MOST_RADIUS);
}

Point tools_pointer_pixel(const Editor *editor) {
    return point_along((Point){0, 0}, editor->screen.ui.pointer, editor->screen.ui.scale);
}

static Disc disc_at(const Editor *editor, Point pixel, float points) {
    const Camera *camera = &editor->viewpoint.camera;
    const Vector place = camera_to_world(camera, pixel);
    return (Disc){place.x, place.y, points * editor->screen.ui.scale / camera_scale(camera)};
}

Disc tools_reach(const Editor *editor) {
    return disc_at(editor, tools_pointer_pixel(editor), editor->tools.radii[editor->tools.tool]);
}

/* From the place that was pressed to the pointer. It is measured on screen, since the two may lie
 * on different sides of a wrapping edge. */
static Vector dragged_by(const Editor *editor) {
    const Camera *camera = &editor->viewpoint.camera;
    const Point pixels =
        point_between(camera_to_pixel(camera, editor->tools.anchor), tools_pointer_pixel(editor));
    return (Vector){pixels.x / camera_scale(camera), pixels.y / camera_scale(camera)};
}

static bool has_moved(const Editor *editor) {
    const Point moved = point_between(editor->tools.pressed_at, tools_pointer_pixel(editor));
    return point_length(moved) > DRAG_DISTANCE * editor->screen.ui.scale;
}

BoidsObstacle tools_shape(const Editor *editor) {
    const Tools *tools = &editor->tools;
    const Disc reach = tools_reach(editor);
    const Vector from = tools->drag == DRAG_SHAPE ? tools->anchor : (Vector){reach.x, reach.y};
    BoidsObstacle shape = {from.x, from.y, from.x, from.y, reach.radius};
    if (tools->drag != DRAG_SHAPE || !has_moved(editor)) return shape;

    const Vector by = dragged_by(editor);
    if (tools->tool == TOOL_CIRCLE) {
        shape.radius = hypotf(by.x, by.y);
    } else {
        shape.x2 += by.x;
        shape.y2 += by.y;
    }
    return shape;
}

bool tools_obstacle_at_pointer(const Editor *editor, size_t *index, BoidsObstacle *obstacle) {
    const Disc disc = disc_at(editor, tools_pointer_pixel(editor), OBSTACLE_REACH);
    *index = editor->tools.obstacle_index;
    if (editor->tools.drag != DRAG_OBSTACLE && !world_pick_obstacle(editor->world, disc, index)) {
        return false;
    }
    size_t count = 0;
    *obstacle =
        world_obstacle_to_world(editor->world, world_obstacles(editor->world, &count)[*index]);
    return true;
}

bool tools_boid_at_pointer(const Editor *editor, BoidsBoid *boid) {
    const float reach = editor->tools.radii[TOOL_INSPECT] * editor->screen.ui.scale;
    return selection_boid_at(editor, tools_pointer_pixel(editor), reach, boid);
}

static bool pointer_is_on_world(const Editor *editor) {
    return rect_contains(camera_stage(&editor->viewpoint.camera), tools_pointer_pixel(editor));
}

/* Its middle stays in the world, where it can be grabbed again. */
static void move_obstacle(Editor *editor) {
    const Size world = editor->viewpoint.camera.world;
    BoidsObstacle moved = editor->tools.obstacle;
    const Vector middle = {(moved.x1 + moved.x2) / 2, (moved.y1 + moved.y2) / 2};
    const Vector by = dragged_by(editor);
    const float x = clamped(by.x, lesser(0, -middle.x), greater(0, world.width - middle.x));
    const float y = clamped(by.y, lesser(0, -middle.y), greater(0, world.height - middle.y));
    moved = (BoidsObstacle){moved.x1 + x, moved.y1 + y, moved.x2 + x, moved.y2 + y, moved.radius};
    edit_move_obstacle(editor, editor->tools.obstacle_index, moved);
}

static void paint(Editor *editor, double boids) {
    Tools *tools = &editor->tools;
    if (!pointer_is_on_world(editor)) return;
    tools->boids_owed += boids;
    const uint32_t count = (uint32_t)tools->boids_owed;
    tools->boids_owed -= count;
    if (count > 0) edit_paint_boids(editor, tools_reach(editor), count, tools->species);
}

static void erase(Editor *editor) {
    size_t index = 0;
    BoidsObstacle obstacle;
    if (!pointer_is_on_world(editor)) return;
    if (editor->tools.drag == DRAG_ERASE_BOIDS) {
        edit_erase_boids(editor, tools_reach(editor));
    } else if (tools_obstacle_at_pointer(editor, &index, &obstacle)) {
        edit_remove_obstacle(editor, index);
    }
}

static Drag drag_for(const Tools *tools) {
    if (tools->button != BUTTON_LEFT) return DRAG_PAN;
    switch (tools->tool) {
    case TOOL_INSPECT: return DRAG_CLICK;
    case TOOL_ATTRACT:
    case TOOL_REPEL: return DRAG_FORCE;
    case TOOL_PAINT: return DRAG_PAINT;
    case TOOL_ERASE: return tools->has_obstacle ? DRAG_ERASE_OBSTACLES : DRAG_ERASE_BOIDS;
    default: return DRAG_SHAPE;
    }
}

static void press(Editor *editor, Button button) {
    Tools *tools = &editor->tools;
    tools_let_go(editor);
    tools->button = button;
    tools->pressed_at = tools->last_at = tools_pointer_pixel(editor);
    tools->anchor = camera_to_world(&editor->viewpoint.camera, tools->pressed_at);
    tools->has_obstacle =
        tools_obstacle_at_pointer(editor, &tools->obstacle_index, &tools->obstacle);
    tools->drag = drag_for(tools);
    if (tools->drag == DRAG_SHAPE && !pointer_is_on_world(editor)) tools->drag = DRAG_NONE;
    if (tools->drag == DRAG_PAINT) paint(editor, BOIDS_A_CLICK);
    if (tools->drag == DRAG_ERASE_BOIDS || tools->drag == DRAG_ERASE_OBSTACLES) erase(editor);
}

static void move(Editor *editor) {
    Tools *tools = &editor->tools;
    if (tools->drag == DRAG_CLICK) {
        if (!has_moved(editor)) return;
        tools->drag = tools->has_obstacle ? DRAG_OBSTACLE : DRAG_PAN;
    }
    const Point pixel = tools_pointer_pixel(editor);
    switch (tools->drag) {
    case DRAG_PAN: viewpoint_pan(&editor->viewpoint, point_between(tools->last_at, pixel)); break;
    case DRAG_OBSTACLE: move_obstacle(editor); break;
    case DRAG_ERASE_BOIDS:
    case DRAG_ERASE_OBSTACLES: erase(editor); break;
    default: break;
    }
    tools->last_at = pixel;
}

static void release(Editor *editor) {
    const Tools *tools = &editor->tools;
    BoidsBoid boid;
    if (tools->drag == DRAG_CLICK && tools_boid_at_pointer(editor, &boid)) {
        selection_choose(editor, boid.id);
    } else if (tools->drag == DRAG_CLICK && editor->selection.step == WALK_WHOLE) {
        selection_clear(editor);
    } else if (tools->drag == DRAG_SHAPE && tools->tool == TOOL_WALL && !has_moved(editor)) {
        screen_say(&editor->screen, TONE_NEWS, "To draw a wall, drag from one end to the other");
    } else if (tools->drag == DRAG_SHAPE) {
        edit_add_obstacle(editor, tools_shape(editor));
    }
    tools_let_go(editor);
}

static void turn_wheel(Editor *editor, const Event *event) {
    if (event->modifiers & MODIFIER_SHIFT) {
        tools_resize(&editor->tools, event->notches);
    } else {
        viewpoint_zoom_at(&editor->viewpoint, tools_pointer_pixel(editor),
                          powf(ZOOM_A_NOTCH, clamped(event->notches, -20, 20)));
    }
}

void tools_handle(Editor *editor, const Event *event) {
    if (event->kind == EVENT_PRESS) press(editor, event->button);
    if (event->kind == EVENT_MOVE) move(editor);
    if (event->kind == EVENT_RELEASE && event->button == editor->tools.button) release(editor);
    if (event->kind == EVENT_WHEEL) turn_wheel(editor, event);
}

void tools_update(Editor *editor, double seconds) {
    const Tools *tools = &editor->tools;
    const FlockSettings *flock = &world_settings(editor->world)->flock;
    if (tools->drag == DRAG_FORCE) {
        const Disc reach = tools_reach(editor);
        const float force = flock->max_speed * (tools->tool == TOOL_ATTRACT ? PULL : -PUSH);
        world_set_pointer(editor->world, (Pointer){reach.x, reach.y, reach.radius, force});
    } else if (tools->drag == DRAG_PAINT) {
        const double rate = fmax(BOIDS_A_SECOND, FLOCK_SHARE_A_SECOND * flock->count);
        paint(editor, rate * fmin(seconds, LONGEST_STROKE_SECONDS));
    } else if (tools->drag == DRAG_ERASE_BOIDS) {
        erase(editor);
    }
}

void tools_let_go(Editor *editor) {
    editor->tools.drag = DRAG_NONE;
    editor->tools.boids_owed = 0;
    world_set_pointer(editor->world, (Pointer){0});
}
