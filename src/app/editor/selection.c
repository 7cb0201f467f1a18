#include "app/editor/selection.h"

#include <string.h>

#include "ui/views/narration.h"

static const float GOLDEN_ANGLE = 2.39996F;

/* Each try scans the flock for an id, so a large flock gets only one. */
enum { POSITIONS_TRIED = 24, LARGE_FLOCK = 100000 };

Reach reach_at(const Camera *camera, Point pixel, float radius_in_pixels) {
    const Vector3 position = camera_to_world(camera, pixel);
    const float scale = greater(camera_scale_at(camera, position), camera_scale(camera) / 100);
    return (Reach){{position.x, position.y, radius_in_pixels / scale},
                   {camera->lens.eye, position.z}};
}

static bool pick(const Frame *frame, Reach reach, Boid *boid) {
    return view_pick_boid(&frame->view, reach.disc, reach.sightline, boid);
}

static float pixels_between(const Frame *frame, Boid boid, Point pixel) {
    const Point drawn = camera_to_pixel(&frame->camera, frame_position(frame, boid));
    return point_length(point_between(drawn, pixel));
}

/* The picture is up to a tick behind the world, which at a low tick rate is a long way. So after a
 * first guess, it looks again where a boid flying like that one would be by now. */
bool selection_boid_at(const Frame *frame, Point pixel, float reach, Boid *boid) {

    const Settings *settings = frame->view.settings;
    const float behind = (1 - frame->fraction) / settings->world.tick_rate;
    Reach search = reach_at(&frame->camera, pixel, reach);
    search.disc.radius += settings_top_speed(settings) * behind;
    if (!pick(frame, search, boid)) return false;
    search.disc.x += boid->vx * behind;
    search.disc.y += boid->vy * behind;
    search.sightline.z += boid->vz * behind;
    Boid second;
    if (behind > 0 && pick(frame, search, &second) &&
        pixels_between(frame, second, pixel) < pixels_between(frame, *boid, pixel)) {
        *boid = second;
    }
    return pixels_between(frame, *boid, pixel) <= reach;
}

/* Widens the search step by step, since looking at the whole of a large flat flock is slow. */
static bool find_nearest(const Frame *frame, Point pixel, Boid *boid) {
    const Vector3 world = view_extent(&frame->view);
    Reach reach = reach_at(&frame->camera, pixel, 1);
    for (int step = world.z > 0 ? 0 : 8; step >= 0; step--) {
        reach.disc.radius = ldexpf(world.x + world.y + world.z, -step);
        if (pick(frame, reach, boid)) return true;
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
bool selection_find_central(const Frame *frame, Boid *best) {
    const Camera *camera = &frame->camera;
    const float side = lesser(camera->viewport.width, camera->viewport.height);
    const int tries = frame->view.boids.count > LARGE_FLOCK ? 1 : POSITIONS_TRIED;
    const Model model = frame->view.settings->flock.model;
    int fewest = RULE_COUNT + 1;
    for (int i = 0; i < tries && fewest > 0; i++) {
        const float angle = GOLDEN_ANGLE * (float)i;
        const Point pixel =
            point_along(rect_center(camera->viewport), (Point){cosf(angle), sinf(angle)},
                        0.4F * side * (float)i / POSITIONS_TRIED);
        Boid boid;
        Inspection inspection;
        if (find_nearest(frame, pixel, &boid) && view_inspect(&frame->view, boid.id, &inspection) &&
            idle_rules(&inspection, model) < fewest) {
            fewest = idle_rules(&inspection, model);
            *best = boid;
        }
    }
    return fewest <= RULE_COUNT;
}

void selection_choose(Selection *selection, const WorldView *view, uint32_t id) {
    selection->has_died = false;
    selection->death = (LifeEvent){0};
    selection->is_chosen = selection->exists = view_inspect(view, id, &selection->inspection);
}

void selection_clear(Selection *selection) {
    selection->is_chosen = selection->exists = selection->has_died = false;
    selection->step = WALK_WHOLE;
}

static bool find_death(const LifeLog *log, uint32_t id, LifeEvent *death) {
    for (uint32_t back = 0; log && back < life_log_count(log); back++) {
        if (life_log_at(log, back)->id != id || life_log_at(log, back)->fate == FATE_BORN) continue;
        *death = *life_log_at(log, back);
        return true;
    }
    return false;
}

static void drop_forces(Inspection *inspection) {
    memset(inspection->forces, 0, sizeof inspection->forces);
    memset(inspection->sums, 0, sizeof inspection->sums);
    inspection->total = inspection->turn = (Vector3){0, 0, 0};
}

void selection_update(Selection *selection, const WorldView *view) {
    if (!selection->is_chosen) return;
    if (!view->life_log || view->run.seconds < selection->death.seconds)
        selection->has_died = false;
    if (selection->has_died) return;

    Inspection inspection = selection->inspection;
    const uint32_t id = inspection.boid.id;
    const bool existed = selection->exists;
    selection->exists =
        existed ? view_inspect_again(view, &inspection) : view_inspect(view, id, &inspection);
    if (selection->exists) {
        selection->inspection = inspection;
        if (selection->hides_forces) drop_forces(&selection->inspection);
        return;
    }
    selection->step = WALK_WHOLE;
    selection->has_died =
        find_death(view->life_log, id, &selection->death) ||
        (view->life_log && selection->death.id == id && selection->death.fate != FATE_BORN &&
         selection->death.seconds <= view->run.seconds);
}

void selection_update_example(Selection *selection, const Frame *frame, bool wanted) {
    Boid *example = &selection->example;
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
