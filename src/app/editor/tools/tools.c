#include "app/editor/tools/tools.h"

#include "app/editor/selection.h"

/* In points */
static const float DRAG_DISTANCE = 4, OBSTACLE_REACH = 4, LEAST_RADIUS = 1, MOST_RADIUS = 400;

static const float ZOOM_A_NOTCH = 1.2F, GROWTH_A_STEP = 1.2F;

/* Times the top speed, so that they feel the same in a scene of any scale. */
static const float PULL = 5, PUSH = 30;

/* A click gives a few boids at once, and holding on gives a stream. */
static const double BOIDS_A_CLICK = 8, BOIDS_A_SECOND = 120, FLOCK_SHARE_A_SECOND = 0.02;
static const double MEALS_A_SECOND = 250;
static const double LONGEST_STROKE_SECONDS = 0.05;

/* What is under the pointer is tried for obstacles in this many discs, fewer if there are many. */
enum { MOST_PROBES = 64, OBSTACLE_TRIALS = 200000 };

static const Intent NO_INTENT = {.kind = INTENT_NONE};

Tools tools_start(void) {
    return (Tools){.radii = {[TOOL_INSPECT] = 20,
                             [TOOL_ATTRACT] = 160,
                             [TOOL_REPEL] = 110,
                             [TOOL_PAINT] = 30,
                             [TOOL_CIRCLE] = 36,
                             [TOOL_WALL] = 4,
                             [TOOL_ERASE] = 30,
                             [TOOL_FEED] = 40}};
}

void tools_resize(Tools *tools, float steps) {
    if (tools->tool == TOOL_INSPECT) return;
    float *radius = &tools->radii[tools->tool];
    *radius = clamped(*radius * powf(GROWTH_A_STEP, steps), LEAST_RADIUS, MOST_RADIUS);
}

Reach tools_reach(const Tools *tools, const Cursor *cursor) {
    const Camera *camera = &cursor->frame.camera;
    return reach_at(camera, cursor->pixel, tools->radii[tools->tool] * camera->ui_scale);
}

static Vector dragged_by(const Tools *tools, const Cursor *cursor) {
    return camera_drag(&cursor->frame.camera, tools->anchor, cursor->pixel);
}

static bool has_moved(const Tools *tools, const Cursor *cursor) {
    const Point moved = point_between(tools->pressed_at, cursor->pixel);
    return point_length(moved) > DRAG_DISTANCE * cursor->frame.camera.ui_scale;
}

BoidsObstacle tools_shape(const Tools *tools, const Cursor *cursor) {

    const Reach reach = tools_reach(tools, cursor);
    const Vector3 from = tools->drag == DRAG_SHAPE ? tools->anchor : reach_place(reach);
    BoidsObstacle shape = {from.x, from.y, from.x, from.y, reach.disc.radius};
    if (tools->drag != DRAG_SHAPE || !has_moved(tools, cursor)) return shape;

    const Vector by = dragged_by(tools, cursor);
    if (tools->tool == TOOL_CIRCLE) {
        shape.radius = hypotf(by.x, by.y);
    } else {
        shape.x2 += by.x;
        shape.y2 += by.y;
    }
    return shape;
}

/* In depth, the first that the line of sight meets. */
static bool pick_obstacle(const Cursor *cursor, size_t *index) {
    const Camera *camera = &cursor->frame.camera;
    const WorldView *view = &cursor->frame.view;
    const float radius =
        reach_at(camera, cursor->pixel, OBSTACLE_REACH * camera->ui_scale).disc.radius;
    const size_t most =
        (size_t)clamped((float)OBSTACLE_TRIALS / (float)(view->placed_count + 1), 1, MOST_PROBES);
    Disc discs[MOST_PROBES];
    const size_t count = camera_probe(camera, cursor->pixel, radius, most, discs);
    for (size_t i = 0; i < count; i++) {
        if (view_pick_obstacle(view, discs[i], index)) return true;
    }
    return false;
}

bool tools_obstacle_at_pointer(const Tools *tools, const Cursor *cursor, size_t *index,
                               BoidsObstacle *obstacle) {

    *index = tools->obstacle_index;
    if (tools->drag != DRAG_OBSTACLE && !pick_obstacle(cursor, index)) {
        return false;
    }
    *obstacle = view_obstacle_to_world(&cursor->frame.view, cursor->frame.view.obstacles[*index]);
    return true;
}

bool tools_boid_at_pointer(const Tools *tools, const Cursor *cursor, Boid *boid) {
    const float reach = tools->radii[TOOL_INSPECT] * cursor->frame.camera.ui_scale;
    return selection_boid_at(&cursor->frame, cursor->pixel, reach, boid);
}

static bool pointer_is_on_world(const Cursor *cursor) {
    return camera_shows_world_at(&cursor->frame.camera, cursor->pixel);
}

/* In place of the obstacle at `index`, or after the last. */
static Intent place(Tools *tools, const WorldView *view, BoidsObstacle obstacle, size_t index) {
    const bool replaces = index < view->obstacle_count;
    tools->placed = view_obstacle_to_scene(view, obstacle);
    return (Intent){
        INTENT_EDIT, replaces ? "moving an obstacle" : "adding an obstacle",
        .command = {COMMAND_OBSTACLES, .obstacles = {index, replaces, &tools->placed, 1}}};
}

/* Its middle stays in the world, where it can be grabbed again. */
static Intent move_obstacle(Tools *tools, const Cursor *cursor) {
    const Size world = cursor->frame.camera.world;
    BoidsObstacle moved = tools->obstacle;
    const Vector middle = {(moved.x1 + moved.x2) / 2, (moved.y1 + moved.y2) / 2};
    const Vector by = dragged_by(tools, cursor);
    const float x = clamped(by.x, lesser(0, -middle.x), greater(0, world.width - middle.x));
    const float y = clamped(by.y, lesser(0, -middle.y), greater(0, world.height - middle.y));
    moved = (BoidsObstacle){moved.x1 + x, moved.y1 + y, moved.x2 + x, moved.y2 + y, moved.radius};
    return place(tools, &cursor->frame.view, moved, tools->obstacle_index);
}

static Intent paint(Tools *tools, const Cursor *cursor, double boids) {
    if (!pointer_is_on_world(cursor)) return NO_INTENT;
    tools->boids_owed += boids;
    const uint32_t count = (uint32_t)tools->boids_owed;
    tools->boids_owed -= count;
    const Reach reach = tools_reach(tools, cursor);
    const Command command = {COMMAND_PAINT, .brush = {reach.disc, count, .species = tools->species},
                             .sightline = reach.sightline};
    return count > 0 ? (Intent){INTENT_EDIT, "painting boids", .command = command} : NO_INTENT;
}

static Intent feed(const Tools *tools, const Cursor *cursor, double seconds) {
    if (!pointer_is_on_world(cursor) || !cursor->frame.view.food) return NO_INTENT;
    const Command command = {COMMAND_FEED, .brush = {tools_reach(tools, cursor).disc,
                                                     .meals = (float)(MEALS_A_SECOND * seconds)}};
    return (Intent){INTENT_EDIT, "placing food", .command = command};
}

static Intent erase(const Tools *tools, const Cursor *cursor) {
    if (!pointer_is_on_world(cursor)) return NO_INTENT;
    const Reach reach = tools_reach(tools, cursor);
    Boid boid;
    if (tools->drag == DRAG_ERASE_BOIDS &&
        view_pick_boid(&cursor->frame.view, reach.disc, reach.sightline, &boid)) {
        return (Intent){
            INTENT_EDIT, "erasing boids",
            .command = {COMMAND_ERASE, .brush.disc = reach.disc, .sightline = reach.sightline}};
    }
    size_t index = 0;
    BoidsObstacle obstacle;
    if (tools->drag == DRAG_ERASE_OBSTACLES &&
        tools_obstacle_at_pointer(tools, cursor, &index, &obstacle)) {
        return (Intent){
            INTENT_EDIT, "erasing an obstacle",
            .command = {COMMAND_OBSTACLES, .obstacles = {.first = index, .removed = 1}}};
    }
    return NO_INTENT;
}

static Drag drag_for(const Tools *tools) {
    if (tools->button != BUTTON_LEFT) return DRAG_PAN;
    switch (tools->tool) {
    case TOOL_INSPECT: return DRAG_CLICK;
    case TOOL_ATTRACT:
    case TOOL_REPEL: return DRAG_FORCE;
    case TOOL_PAINT: return DRAG_PAINT;
    case TOOL_FEED: return DRAG_FEED;
    case TOOL_ERASE: return tools->has_obstacle ? DRAG_ERASE_OBSTACLES : DRAG_ERASE_BOIDS;
    default: return DRAG_SHAPE;
    }
}

static Intent press(Tools *tools, const Cursor *cursor, Button button) {
    tools_let_go(tools);
    tools->button = button;
    tools->pressed_at = tools->last_at = cursor->pixel;
    tools->anchor = camera_to_world(&cursor->frame.camera, cursor->pixel);
    tools->has_obstacle =
        tools_obstacle_at_pointer(tools, cursor, &tools->obstacle_index, &tools->obstacle);
    tools->drag = drag_for(tools);
    if (tools->drag == DRAG_SHAPE && !pointer_is_on_world(cursor)) tools->drag = DRAG_NONE;
    if (tools->drag == DRAG_FEED) return feed(tools, cursor, 4 * LONGEST_STROKE_SECONDS);
    return tools->drag == DRAG_PAINT ? paint(tools, cursor, BOIDS_A_CLICK) : erase(tools, cursor);
}

static Intent move(Tools *tools, const Cursor *cursor) {
    if (tools->drag == DRAG_CLICK) {
        if (!has_moved(tools, cursor)) return NO_INTENT;
        tools->drag = tools->has_obstacle ? DRAG_OBSTACLE : DRAG_PAN;
    }
    const Point moved = point_between(tools->last_at, cursor->pixel);
    tools->last_at = cursor->pixel;
    if (tools->drag == DRAG_PAN) return (Intent){INTENT_PAN, .pixels = moved};
    return tools->drag == DRAG_OBSTACLE ? move_obstacle(tools, cursor) : erase(tools, cursor);
}

static Intent finish_drag(Tools *tools, const Cursor *cursor) {
    Boid boid;
    if (tools->drag == DRAG_CLICK) {
        return tools_boid_at_pointer(tools, cursor, &boid) ? (Intent){INTENT_SELECT, .id = boid.id}
                                                           : (Intent){.kind = INTENT_DESELECT};
    }
    if (tools->drag != DRAG_SHAPE) return NO_INTENT;
    if (tools->tool == TOOL_WALL && !has_moved(tools, cursor)) {
        return (Intent){INTENT_HINT, .words = "To draw a wall, drag from one end to the other"};
    }
    const WorldView *view = &cursor->frame.view;
    return place(tools, view, tools_shape(tools, cursor), view->obstacle_count);
}

static Intent turn_wheel(Tools *tools, const Event *event) {
    if (event->modifiers & MODIFIER_SHIFT) {
        tools_resize(tools, event->notches);
        return NO_INTENT;
    }
    return (Intent){INTENT_ZOOM, .factor = powf(ZOOM_A_NOTCH, clamped(event->notches, -20, 20))};
}

Intent tools_handle(Tools *tools, const Cursor *cursor, const Event *event) {
    if (event->kind == EVENT_PRESS) return press(tools, cursor, event->button);
    if (event->kind == EVENT_MOVE) return move(tools, cursor);
    if (event->kind == EVENT_WHEEL) return turn_wheel(tools, event);
    if (event->kind != EVENT_RELEASE || event->button != tools->button) return NO_INTENT;
    const Intent intent = finish_drag(tools, cursor);
    tools_let_go(tools);
    return intent;
}

Intent tools_update(Tools *tools, const Cursor *cursor, double seconds) {
    if (tools->drag == DRAG_ERASE_BOIDS) return erase(tools, cursor);
    if (tools->drag == DRAG_FEED) return feed(tools, cursor, fmin(seconds, LONGEST_STROKE_SECONDS));
    if (tools->drag != DRAG_PAINT) return NO_INTENT;
    const double rate = fmax(BOIDS_A_SECOND, FLOCK_SHARE_A_SECOND * cursor->frame.view.boids.count);
    return paint(tools, cursor, rate * fmin(seconds, LONGEST_STROKE_SECONDS));
}

Command tools_pointer(const Tools *tools, const Cursor *cursor) {
    if (tools->drag != DRAG_FORCE) return command_pointer((Pointer){.force = 0});
    const Reach reach = tools_reach(tools, cursor);
    const float force =
        cursor->frame.view.settings->flock.max_speed * (tools->tool == TOOL_ATTRACT ? PULL : -PUSH);
    return (Command){COMMAND_POINTER,
                     .pointer = {reach.disc.x, reach.disc.y, reach.disc.radius, force},
                     .sightline = reach.sightline};
}

void tools_let_go(Tools *tools) {
    tools->drag = DRAG_NONE;
    tools->boids_owed = 0;
}
