#include "app/window/selection.h"

#include "app/window/app.h"
#include "ui/narration.h"

/* How much of the stage a boid's largest radius takes up during the walk. It leaves room for the
 * nine cells, which are half as large again. */
static const float WALK_SHARE = 0.36F;

/* The walk leaves the flock paused and the camera close. */
static const char WAY_BACK[] = "Space lets the flock fly on, and Z shows the whole world";

static const float GOLDEN_ANGLE = 2.39996F;

/* Each try scans the flock for an id, so a large flock gets only one. */
enum { PLACES_TRIED = 24, LARGE_FLOCK = 100000 };

static float pixels_between(const Frame *frame, BoidsBoid boid, Point pixel) {
    const Point drawn = camera_to_pixel(&frame->camera, frame_place(frame, boid));
    return point_length(point_between(drawn, pixel));
}

/* The picture is up to a tick behind the world, which at a low tick rate is a long way. So after a
 * first guess, it looks again where a boid flying like that one would be by now. */
bool selection_boid_at(const App *app, Point pixel, float reach, BoidsBoid *boid) {
    const Frame frame = app_frame(app);
    const Settings *settings = frame.view.settings;
    const float behind = (1 - frame.fraction) / settings->world.tick_rate;
    const Vector place = camera_to_world(&frame.camera, pixel);
    Disc disc = {place.x, place.y,
                 reach / camera_scale(&frame.camera) + settings->flock.max_speed * behind};
    if (!world_pick_boid(app->world, disc, boid)) return false;

    disc.x += boid->vx * behind;
    disc.y += boid->vy * behind;
    BoidsBoid second;
    if (behind > 0 && world_pick_boid(app->world, disc, &second) &&
        pixels_between(&frame, second, pixel) < pixels_between(&frame, *boid, pixel)) {
        *boid = second;
    }
    return pixels_between(&frame, *boid, pixel) <= reach;
}

/* Widens the search step by step, since looking at the whole of a large flock is slow. */
static bool find_nearest(const App *app, Vector place, BoidsBoid *boid) {
    const Size world = app->viewpoint.camera.world;
    for (int step = 8; step >= 0; step--) {
        const Disc disc = {place.x, place.y, ldexpf(world.width + world.height, -step)};
        if (world_pick_boid(app->world, disc, boid)) return true;
    }
    return false;
}

/* How many of the rules in use have no neighbor to act on. */
static int idle_rules(const Inspection *inspection, Model model) {
    /* In Couzin's model, separation puts the other two out of work. */
    if (model == MODEL_COUZIN && inspection->neighbor_counts[RULE_SEPARATION] > 0) return 2;
    int idle = 0;
    for (Rule rule = RULE_SEPARATION; rule < RULE_COUNT; rule++) {
        idle += inspection->radii[rule] > 0 && inspection->neighbor_counts[rule] == 0;
    }
    return idle;
}

/* A stray boid teaches nothing, so this spirals out from the middle of the view until it meets
 * one that every rule acts on. */
static bool find_central(const App *app, BoidsBoid *best) {
    const Camera *camera = &app->viewpoint.camera;
    const float side = lesser(camera->viewport.width, camera->viewport.height);
    const int places = boids_count(app->world) > LARGE_FLOCK ? 1 : PLACES_TRIED;
    const Model model = world_settings(app->world)->flock.model;
    int fewest = RULE_COUNT + 1;
    for (int i = 0; i < places && fewest > 0; i++) {
        const float angle = GOLDEN_ANGLE * (float)i;
        const Point pixel =
            point_along(rect_center(camera->viewport), (Point){cosf(angle), sinf(angle)},
                        0.4F * side * (float)i / PLACES_TRIED);
        BoidsBoid boid;
        Inspection inspection;
        if (find_nearest(app, camera_to_world(camera, pixel), &boid) &&
            world_inspect(app->world, boid.id, &inspection) &&
            idle_rules(&inspection, model) < fewest) {
            fewest = idle_rules(&inspection, model);
            *best = boid;
        }
    }
    return fewest <= RULE_COUNT;
}

void selection_choose(App *app, uint32_t id) {
    Selection *selection = &app->selection;
    /* On a small stage the card is at the top of the panel. */
    if (!selection->exists) screen_reveal_cards(&app->screen);
    selection->exists = world_inspect(app->world, id, &selection->inspection);
    if (selection->exists && app->viewpoint.following) viewpoint_follow(app, 0);
}

bool selection_choose_central(App *app) {
    BoidsBoid boid;
    if (find_central(app, &boid)) {
        selection_choose(app, boid.id);
    } else {
        screen_say(&app->screen, TONE_NEWS, "There are no boids to inspect. Press + to add some");
    }
    return app->selection.exists;
}

void selection_clear(App *app) {
    app->selection.exists = false;
    app->selection.stage = STAGE_WHOLE;
}

void selection_update(App *app) {
    Selection *selection = &app->selection;
    if (!selection->exists) return;
    if (!world_inspect_again(app->world, &selection->inspection)) selection_clear(app);
    if (!app->clock.paused) selection->stage = STAGE_WHOLE;
}

bool selection_example(App *app, BoidsBoid *boid) {
    Selection *selection = &app->selection;
    if (selection->exists) {
        *boid = selection->inspection.boid;
        return true;
    }
    selection->has_example =
        (selection->has_example && world_find_boid(app->world, selection->example_id, boid)) ||
        find_central(app, boid);
    if (selection->has_example) selection->example_id = boid->id;
    return selection->has_example;
}

static void step_stage(App *app, int direction) {
    InspectorStage *stage = &app->selection.stage;
    do {
        *stage = (InspectorStage)((int)*stage + direction);
    } while (!stage_is_used_by(*stage, world_settings(app->world)->flock.model));
}

void selection_walk_on(App *app) {
    Selection *selection = &app->selection;
    if (!selection->exists && !selection_choose_central(app)) return;
    if (selection->stage == STAGE_WHOLE) {
        clock_set_paused(&app->clock, true);
        selection->stage = STAGE_CELLS;
        app->tools.tool = TOOL_INSPECT;
        tools_let_go(app);
        screen_dismiss_message(&app->screen);
        viewpoint_follow(app, WALK_SHARE);
        return;
    }
    step_stage(app, 1);
    if (selection->stage != STAGE_WHOLE) return;
    clock_single_tick(&app->clock);
    viewpoint_follow(app, 0);
    screen_say(&app->screen, TONE_NEWS, "That was one tick. %s", WAY_BACK);
}

void selection_leave_walk(App *app) {
    app->selection.stage = STAGE_WHOLE;
    screen_say(&app->screen, TONE_NEWS, "%s", WAY_BACK);
}

void selection_walk_back(App *app) {
    const InspectorStage stage = app->selection.stage;
    if (stage != STAGE_WHOLE && stage != STAGE_CELLS) step_stage(app, -1);
}
