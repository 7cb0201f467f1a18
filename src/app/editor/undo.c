#include "app/editor/undo.h"

#include <string.h>

static Scope scope_of(Command command, const BoidsWorld *world) {
    if (command.kind == COMMAND_RESTART || command.kind == COMMAND_LOAD) return SCOPE_WORLD;
    if (command.kind == COMMAND_OBSTACLES) return SCOPE_FLIGHT;
    if (command.kind != COMMAND_SETTINGS) return SCOPE_MEMBERS;
    const uint32_t effects = settings_difference(world_settings(world), &command.settings.values);
    if (effects & EFFECT_SHAPE || command.settings.sets_count) return SCOPE_MEMBERS;
    return effects & EFFECT_FLIGHT ? SCOPE_FLIGHT : SCOPE_DISPLAY;
}

static BoidsStatus capture(Step *step, const Present *present) {
    step->document = (Document){.caption = *present->caption};
    step->stage = present->stage;
    Scene *scene = &step->document.scene;
    const bool with_state = step->scope >= (present->paused ? SCOPE_FLIGHT : SCOPE_MEMBERS);
    /* A flock too large to copy must not trap the user in it, so its settings will have to do. */
    if (with_state && world_capture(present->world, true, scene) == BOIDS_OK) return BOIDS_OK;
    return world_capture(present->world, false, scene);
}

static BoidsStatus restore(Step *step, const Present *present) {
    Scene *scene = &step->document.scene;
    /* The camera stays where the user has since put it, unless the whole scene goes. */
    if (step->scope != SCOPE_WORLD) scene->settings.camera = world_settings(present->world)->camera;
    const bool is_exact = scene->has_run && (step->scope == SCOPE_WORLD ||
                                             scene->run.tick == boids_tick(present->world));
    const BoidsStatus status =
        world_apply(present->world,
                    (Command){is_exact ? COMMAND_RESTORE : COMMAND_REVERT, .load.scene = scene});
    /* If this fails, the world merely keeps the shape that it had. */
    if (status == BOIDS_OK && !size_equal(step->stage, present->stage))
        (void)world_apply(present->world, command_view(present->stage));
    return status;
}

void undo_init(Undo *undo, size_t byte_limit) {
    undo->count = undo->done = 0;
    undo->byte_limit = byte_limit;
    undo->is_open = false;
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
    for (size_t i = 0; i < undo->count; i++) bytes += scene_bytes(&undo->steps[i].document.scene);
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

static void push(Undo *undo, const Step *step) {
    forget_from(undo, undo->done);
    if (undo->count == MAX_UNDO_STEPS) forget_oldest(undo);
    undo->steps[undo->count++] = *step;
    undo->done = undo->count;
    trim(undo, undo->count - 1);
}

BoidsStatus undo_apply(Undo *undo, const Present *present, Command command, const char *name) {
    Step step = {.scope = scope_of(command, present->world), .name = name};
    const bool joins = undo->is_open && undo->done > 0 && undo->steps[undo->done - 1].name == name;
    if (joins && step.scope != SCOPE_WORLD) return world_apply(present->world, command);

    BoidsStatus status = capture(&step, present);
    if (status == BOIDS_OK) status = world_apply(present->world, command);
    if (status == BOIDS_OK) {
        push(undo, &step);
        undo->is_open = true;
    } else {
        document_free(&step.document);
    }
    return status;
}

static bool swap_with_present(Undo *undo, Step *step, const Present *present) {
    Step swapped = {.scope = step->scope, .name = step->name};
    undo->is_open = false;
    if (capture(&swapped, present) != BOIDS_OK || restore(step, present) != BOIDS_OK) {
        document_free(&swapped.document);
        return false;
    }
    *present->caption = step->document.caption;
    document_free(&step->document);
    *step = swapped;
    return true;
}

const Step *undo_back(Undo *undo, const Present *present) {
    if (undo->done == 0 || !swap_with_present(undo, &undo->steps[undo->done - 1], present))
        return NULL;
    return trim(undo, --undo->done);
}

const Step *undo_forward(Undo *undo, const Present *present) {
    if (undo->done == undo->count || !swap_with_present(undo, &undo->steps[undo->done], present))
        return NULL;
    return trim(undo, undo->done++);
}
