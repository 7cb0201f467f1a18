#include "app/editor/selection.h"

#include "app/editor/editor.h"
#include "ui/views/narration.h"

/* How much of the step a boid's largest radius takes up during the walk. It leaves room for the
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
bool selection_boid_at(const Editor *editor, Point pixel, float reach, BoidsBoid *boid) {
    const Frame frame = editor_frame(editor);
    const Settings *settings = frame.view.settings;
    const float behind = (1 - frame.fraction) / settings->world.tick_rate;
    const Vector place = camera_to_world(&frame.camera, pixel);
    Disc disc = {place.x, place.y,
                 reach / camera_scale(&frame.camera) + settings->flock.max_speed * behind};
    if (!world_pick_boid(editor->world, disc, boid)) return false;

    disc.x += boid->vx * behind;
    disc.y += boid->vy * behind;
    BoidsBoid second;
    if (behind > 0 && world_pick_boid(editor->world, disc, &second) &&
        pixels_between(&frame, second, pixel) < pixels_between(&frame, *boid, pixel)) {
        *boid = second;
    }
    return pixels_between(&frame, *boid, pixel) <= reach;
}

/* Widens the search step by step, since looking at the whole of a large flock is slow. */
static bool find_nearest(const Editor *editor, Vector place, BoidsBoid *boid) {
    const Size world = editor->viewpoint.camera.world;
    for (int step = 8; step >= 0; step--) {
        const Disc disc = {place.x, place.y, ldexpf(world.width + world.height, -step)};
        if (world_pick_boid(editor->world, disc, boid)) return true;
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
static bool find_central(const Editor *editor, BoidsBoid *best) {
    const Camera *camera = &editor->viewpoint.camera;
    const float side = lesser(camera->viewport.width, camera->viewport.height);
    const int places = boids_count(editor->world) > LARGE_FLOCK ? 1 : PLACES_TRIED;
    const Model model = world_settings(editor->world)->flock.model;
    int fewest = RULE_COUNT + 1;
    for (int i = 0; i < places && fewest > 0; i++) {
        const float angle = GOLDEN_ANGLE * (float)i;
        const Point pixel =
            point_along(rect_center(camera->viewport), (Point){cosf(angle), sinf(angle)},
                        0.4F * side * (float)i / PLACES_TRIED);
        BoidsBoid boid;
        Inspection inspection;
        if (find_nearest(editor, camera_to_world(camera, pixel), &boid) &&
            world_inspect(editor->world, boid.id, &inspection) &&
            idle_rules(&inspection, model) < fewest) {
            fewest = idle_rules(&inspection, model);
            *best = boid;
        }
    }
    return fewest <= RULE_COUNT;
}

void selection_choose(Editor *editor, uint32_t id) {
    Selection *selection = &editor->selection;
    /* On a small step the card is at the top of the panel. */
    if (!selection->exists) screen_reveal_cards(&editor->screen);
    selection->exists = world_inspect(editor->world, id, &selection->inspection);
    if (selection->exists && editor->viewpoint.following) viewpoint_follow(editor, 0);
}

bool selection_choose_central(Editor *editor) {
    BoidsBoid boid;
    if (find_central(editor, &boid)) {
        selection_choose(editor, boid.id);
    } else {
        screen_say(&editor->screen, TONE_NEWS,
                   "There are no boids to inspect. Press + to add some");
    }
    return editor->selection.exists;
}

void selection_clear(Editor *editor) {
    editor->selection.exists = false;
    editor->selection.step = WALK_WHOLE;
}

void selection_update(Editor *editor) {
    Selection *selection = &editor->selection;
    if (!selection->exists) return;
    if (!world_inspect_again(editor->world, &selection->inspection)) selection_clear(editor);
    if (!editor->clock.paused) selection->step = WALK_WHOLE;
}

bool selection_example(Editor *editor, BoidsBoid *boid) {
    Selection *selection = &editor->selection;
    if (selection->exists) {
        *boid = selection->inspection.boid;
        return true;
    }
    selection->has_example =
        (selection->has_example && world_find_boid(editor->world, selection->example_id, boid)) ||
        find_central(editor, boid);
    if (selection->has_example) selection->example_id = boid->id;
    return selection->has_example;
}

static void turn_page(Editor *editor, int direction) {
    WalkStep *step = &editor->selection.step;
    do {
        *step = (WalkStep)((int)*step + direction);
    } while (!walk_step_is_used_by(*step, world_settings(editor->world)->flock.model));
}

void selection_walk_on(Editor *editor) {
    Selection *selection = &editor->selection;
    if (!selection->exists && !selection_choose_central(editor)) return;
    if (selection->step == WALK_WHOLE) {
        clock_set_paused(&editor->clock, true);
        selection->step = WALK_CELLS;
        editor->tools.tool = TOOL_INSPECT;
        tools_let_go(editor);
        screen_dismiss_message(&editor->screen);
        viewpoint_follow(editor, WALK_SHARE);
        return;
    }
    turn_page(editor, 1);
    if (selection->step != WALK_WHOLE) return;
    clock_single_tick(&editor->clock);
    viewpoint_follow(editor, 0);
    screen_say(&editor->screen, TONE_NEWS, "That was one tick. %s", WAY_BACK);
}

void selection_leave_walk(Editor *editor) {
    editor->selection.step = WALK_WHOLE;
    screen_say(&editor->screen, TONE_NEWS, "%s", WAY_BACK);
}

void selection_walk_back(Editor *editor) {
    const WalkStep step = editor->selection.step;
    if (step != WALK_WHOLE && step != WALK_CELLS) turn_page(editor, -1);
}
