#include "app/editor/undo.h"

#include <string.h>

static Scope scope_of(Command command, const Timeline *timeline) {
    const BoidsWorld *world = timeline->now.world;
    if (command.kind == COMMAND_RESTART || command.kind == COMMAND_LOAD) return SCOPE_WORLD;
    if (command.kind == COMMAND_OBSTACLES || command.kind == COMMAND_POINTER) return SCOPE_FLIGHT;
    if (command.kind != COMMAND_SETTINGS) return SCOPE_MEMBERS;
    if (timeline_is_recorded(timeline)) return SCOPE_DISPLAY;
    const uint32_t effects = settings_difference(world_settings(world), &command.settings.values);
    if (effects & EFFECT_SHAPE || command.settings.sets_count) return SCOPE_MEMBERS;
    return command_bears_on_flight(&command, world) ? SCOPE_FLIGHT : SCOPE_DISPLAY;
}

static bool capture(Step *step, const Present *present) {
    Timeline *timeline = present->timeline;
    step->is_branch |= timeline_is_in_past(timeline);
    const bool with_state =
        step->scope >= (present->paused || step->is_branch ? SCOPE_FLIGHT : SCOPE_MEMBERS);
    /* A flock too large to copy must not trap the user in it, so its settings will have to do. */
    step->snapshot = with_state ? timeline_snapshot(timeline, true) : NULL;
    if (!step->snapshot) step->snapshot = timeline_snapshot(timeline, false);
    if (!step->snapshot) return false;
    step->flight = log_hold(&timeline->log);
    step->stage = present->stage;
    document_share_words(&step->words, present->words);
    return true;
}

static void release(Step *step, Timeline *timeline) {
    snapshot_release(step->snapshot);
    log_release(&timeline->log, &step->flight);
    document_free(&step->words);
}

static bool restore_flight(const Step *step, Timeline *timeline) {
    const uint64_t then = step->snapshot->moment.tick, now = timeline->now.moment.tick;
    const bool has_state = step->snapshot->scene.has_run;
    if (step->scope == SCOPE_WORLD && has_state)
        return timeline_switch(timeline, step->flight, step->snapshot, then);
    if (step->scope != SCOPE_WORLD && (step->is_branch || now < then || (now == then && has_state)))
        return timeline_switch(timeline, step->flight, step->snapshot, now);
    return timeline_revert(timeline, step->snapshot);
}

static bool restore(const Step *step, const Present *present) {
    Timeline *timeline = present->timeline;
    const CameraSettings camera = world_settings(timeline->now.world)->camera;
    if (step->scope != SCOPE_DISPLAY && !restore_flight(step, timeline)) return false;

    /* The camera stays where the user has since put it, unless the whole scene goes. */
    const Settings *then = &step->snapshot->scene.settings;
    Settings settings = *world_settings(timeline->now.world);
    if (timeline_is_recorded(timeline)) tracks_copy_free_settings(then, &settings);
    settings_copy_display(then, &settings);
    settings.camera = step->scope == SCOPE_WORLD ? then->camera : camera;
    timeline_apply(timeline, command_settings(&settings));

    if (!size_equal(step->stage, present->stage)) {
        timeline_hold_view(timeline, present->stage);
    } else if (step->scope == SCOPE_WORLD) {
        timeline_hold_view(timeline, (Size){0, 0});
    }
    return true;
}

static void forget_from(Undo *undo, Timeline *timeline, size_t first) {
    while (undo->count > first) release(&undo->steps[--undo->count], timeline);
}

void undo_free(Undo *undo, Timeline *timeline) {
    forget_from(undo, timeline, 0);
    undo->done = 0;
}

static void forget_oldest(Undo *undo, Timeline *timeline) {
    release(&undo->steps[0], timeline);
    undo->count--;
    undo->done--;
    memmove(undo->steps, undo->steps + 1, undo->count * sizeof *undo->steps);
}

static bool holds_too_much(const Undo *undo, const Timeline *timeline) {
    size_t bytes = 0;
    for (size_t i = 0; i < undo->count; i++) bytes += scene_bytes(&undo->steps[i].snapshot->scene);
    return bytes > timeline->budget / 2 || timeline->log.bytes > timeline->budget;
}

/* Forgets the steps farthest from the one at `kept`, oldest first, and returns where that is. */
static const Step *trim(Undo *undo, Timeline *timeline, size_t kept) {
    timeline_keep_to_budget(timeline);
    for (; kept > 0 && holds_too_much(undo, timeline); kept--) {
        forget_oldest(undo, timeline);
        timeline_keep_to_budget(timeline);
    }
    while (undo->count > kept + 1 && holds_too_much(undo, timeline))
        forget_from(undo, timeline, undo->count - 1);
    return &undo->steps[kept];
}

static void push(Undo *undo, Timeline *timeline, const Step *step) {
    forget_from(undo, timeline, undo->done);
    if (undo->count == MAX_UNDO_STEPS) forget_oldest(undo, timeline);
    undo->steps[undo->count++] = *step;
    undo->done = undo->count;
    undo->is_open = true;
    undo->steps_made++;
    trim(undo, timeline, undo->count - 1);
}

static bool joins_latest(const Undo *undo, const Step *step, const Timeline *timeline) {
    if (!undo->is_open || undo->done == 0 || undo->steps[undo->done - 1].name != step->name)
        return false;
    return step->scope == SCOPE_DISPLAY ||
           (step->scope != SCOPE_WORLD && !timeline_is_in_past(timeline));
}

bool undo_apply(Undo *undo, const Present *present, Command command, const char *name,
                const Document *words) {
    Timeline *timeline = present->timeline;
    Step step = {.scope = scope_of(command, timeline), .name = name, .has_words = words};
    if (joins_latest(undo, &step, timeline)) return timeline_apply(timeline, command);

    if (!capture(&step, present)) return false;
    if (words) document_share_words(present->words, words);
    if (timeline_apply(timeline, command)) {
        push(undo, timeline, &step);
        return true;
    }
    document_share_words(present->words, &step.words);
    release(&step, timeline);
    return false;
}

static bool swap_with_present(Undo *undo, Step *step, const Present *present) {
    Step swapped = {.scope = step->scope,
                    .name = step->name,
                    .is_branch = step->is_branch,
                    .has_words = step->has_words};
    undo->is_open = false;
    if (!capture(&swapped, present)) return false;
    if (step->has_words) document_share_words(present->words, &step->words);
    const bool is_restored = restore(step, present);
    if (!is_restored) document_share_words(present->words, &swapped.words);
    release(is_restored ? step : &swapped, present->timeline);
    if (is_restored) *step = swapped;
    return is_restored;
}

const Step *undo_back(Undo *undo, const Present *present) {
    if (undo->done == 0 || !swap_with_present(undo, &undo->steps[undo->done - 1], present))
        return NULL;
    return trim(undo, present->timeline, --undo->done);
}

const Step *undo_forward(Undo *undo, const Present *present) {
    if (undo->done == undo->count || !swap_with_present(undo, &undo->steps[undo->done], present))
        return NULL;
    return trim(undo, present->timeline, undo->done++);
}
