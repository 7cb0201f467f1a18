#include "app/editor/undo.h"

#include "sim/world.h"

#include <string.h>

bool step_capture(Step *step, BoidsWorld *world, const Caption *caption) {
    step->document = (Document){.caption = *caption, .scene.settings = *world_settings(world)};
    return step->scope == SCOPE_SETTINGS ||
           world_capture(world, step->scope == SCOPE_WORLD, &step->document.scene) == BOIDS_OK;
}

static BoidsStatus restore(const Step *step, BoidsWorld *world) {
    const Scene *scene = &step->document.scene;
    switch (step->scope) {
    case SCOPE_SETTINGS: return world_configure(world, &scene->settings);
    case SCOPE_OBSTACLES:
        return boids_set_obstacles(world, scene->obstacles, scene->obstacle_count);
    default: return world_load(world, scene, NULL);
    }
}

void undo_init(Undo *undo, size_t byte_limit) {
    undo->count = undo->done = 0;
    undo->byte_limit = byte_limit;
}

static void forget_from(Undo *undo, size_t first) {
    while (undo->count > first) document_free(&undo->steps[--undo->count].document);
}

void undo_free(Undo *undo) {
    forget_from(undo, 0);
    undo->done = 0;
}

static void forget_oldest(Undo *undo) {
    document_free(&undo->steps[0].document);
    undo->count--;
    undo->done--;
    memmove(undo->steps, undo->steps + 1, undo->count * sizeof *undo->steps);
}

static size_t bytes_held(const Undo *undo) {
    size_t bytes = 0;
    for (size_t i = 0; i < undo->count; i++) {
        const Scene *scene = &undo->steps[i].document.scene;
        bytes += (scene->boid_count + scene->predator_count) * sizeof(BoidsBoid) +
                 scene->obstacle_count * sizeof(BoidsObstacle);
    }
    return bytes;
}

/* Forgets the steps farthest from the one at `kept`, oldest first, and returns where that is. */
static const Step *trim(Undo *undo, size_t kept) {
    for (; kept > 0 && bytes_held(undo) > undo->byte_limit; kept--) forget_oldest(undo);
    while (undo->count > kept + 1 && bytes_held(undo) > undo->byte_limit) {
        forget_from(undo, undo->count - 1);
    }
    return &undo->steps[kept];
}

void undo_push(Undo *undo, const Step *step) {
    forget_from(undo, undo->done);
    if (undo->count == MAX_UNDO_STEPS) forget_oldest(undo);
    undo->steps[undo->count++] = *step;
    undo->done = undo->count;
    trim(undo, undo->count - 1);
}

static bool swap_with_present(Step *step, BoidsWorld *world, Caption *caption) {
    Step present = {.scope = step->scope, .name = step->name};
    if (!step_capture(&present, world, caption)) return false;
    if (restore(step, world) != BOIDS_OK) {
        document_free(&present.document);
        return false;
    }
    *caption = step->document.caption;
    document_free(&step->document);
    *step = present;
    return true;
}

const Step *undo_back(Undo *undo, BoidsWorld *world, Caption *caption) {
    if (undo->done == 0) return NULL;
    if (!swap_with_present(&undo->steps[undo->done - 1], world, caption)) return NULL;
    return trim(undo, --undo->done);
}

const Step *undo_forward(Undo *undo, BoidsWorld *world, Caption *caption) {
    if (undo->done == undo->count) return NULL;
    if (!swap_with_present(&undo->steps[undo->done], world, caption)) return NULL;
    return trim(undo, undo->done++);
}
