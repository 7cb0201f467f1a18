#include "app/editor/selection.h"

#include "ui/views/narration.h"

static const float GOLDEN_ANGLE = 2.39996F;

/* Each try scans the flock for an id, so a large flock gets only one. */
enum { PLACES_TRIED = 24, LARGE_FLOCK = 100000 };

static float pixels_between(const Frame *frame, BoidsBoid boid, Point pixel) {
    const Point drawn = camera_to_pixel(&frame->camera, frame_place(frame, boid));
    return point_length(point_between(drawn, pixel));
}

/* The picture is up to a tick behind the world, which at a low tick rate is a long way. So after a
 * first guess, it looks again where a boid flying like that one would be by now. */
bool selection_boid_at(const Frame *frame, Point pixel, float reach, BoidsBoid *boid) {

    const Settings *settings = frame->view.settings;
    const float behind = (1 - frame->fraction) / settings->world.tick_rate;
    const Vector place = camera_to_world(&frame->camera, pixel);
    Disc disc = {place.x, place.y,
                 reach / camera_scale(&frame->camera) + settings->flock.max_speed * behind};
    if (!view_pick_boid(&frame->view, disc, boid)) return false;

    disc.x += boid->vx * behind;
    disc.y += boid->vy * behind;
    BoidsBoid second;
    if (behind > 0 && view_pick_boid(&frame->view, disc, &second) &&
        pixels_between(frame, second, pixel) < pixels_between(frame, *boid, pixel)) {
        *boid = second;
    }
    return pixels_between(frame, *boid, pixel) <= reach;
}

/* Widens the search step by step, since looking at the whole of a large flock is slow. */
static bool find_nearest(const Frame *frame, Vector place, BoidsBoid *boid) {
    const Size world = frame->camera.world;
    for (int step = 8; step >= 0; step--) {
        const Disc disc = {place.x, place.y, ldexpf(world.width + world.height, -step)};
        if (view_pick_boid(&frame->view, disc, boid)) return true;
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
bool selection_find_central(const Frame *frame, BoidsBoid *best) {
    const Camera *camera = &frame->camera;
    const float side = lesser(camera->viewport.width, camera->viewport.height);
    const int places = frame->view.boids.count > LARGE_FLOCK ? 1 : PLACES_TRIED;
    const Model model = frame->view.settings->flock.model;
    int fewest = RULE_COUNT + 1;
    for (int i = 0; i < places && fewest > 0; i++) {
        const float angle = GOLDEN_ANGLE * (float)i;
        const Point pixel =
            point_along(rect_center(camera->viewport), (Point){cosf(angle), sinf(angle)},
                        0.4F * side * (float)i / PLACES_TRIED);
        BoidsBoid boid;
        Inspection inspection;
        if (find_nearest(frame, camera_to_world(camera, pixel), &boid) &&
            view_inspect(&frame->view, boid.id, &inspection) &&
            idle_rules(&inspection, model) < fewest) {
            fewest = idle_rules(&inspection, model);
            *best = boid;
        }
    }
    return fewest <= RULE_COUNT;
}

void selection_choose(Selection *selection, const WorldView *view, uint32_t id) {
    selection->exists = view_inspect(view, id, &selection->inspection);
}

void selection_clear(Selection *selection) {
    selection->exists = false;
    selection->step = WALK_WHOLE;
}

void selection_update(Selection *selection, const WorldView *view) {
    if (selection->exists && !view_inspect_again(view, &selection->inspection))
        selection_clear(selection);
}

void selection_update_example(Selection *selection, const Frame *frame, bool wanted) {
    BoidsBoid *example = &selection->example;
    if (selection->exists) *example = selection->inspection.boid;
    selection->has_example =
        wanted && (selection->exists ||
                   (selection->has_example && view_find_boid(&frame->view, example->id, example)) ||
                   selection_find_central(frame, example));
}

void selection_turn_page(Selection *selection, Model model, int direction) {
    do {
        selection->step = (WalkStep)((int)selection->step + direction);
    } while (!walk_step_is_used_by(selection->step, model));
}
