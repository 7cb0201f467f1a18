#include "app/timeline/timeline.h"

#include <assert.h>

/* Keyframes are about this much work apart, some 20 ms. They are never so close that copying a
 * large flock takes a share of the time that one would notice. */
enum { BOID_TICKS_APART = 256000, FEWEST_TICKS_APART = 32, MOST_TICKS_APART = 512 };
/* Old ones thin out to this many times as far apart. */
enum { MOST_THINNING = 32 };
enum { MOST_KEYFRAMES = 16384 };

Timeline timeline_start(BoidsWorld *world, Document *document, size_t budget) {
    const Command at_rest = command_pointer((Pointer){.force = 0});
    return (Timeline){.now = {.world = world, .pointer = at_rest},
                      .document = document,
                      .budget = budget,
                      .pointer = at_rest};
}

void timeline_free(Timeline *timeline) {
    keyframes_free(&timeline->keyframes);
    log_free(&timeline->log);
}

static bool check(Timeline *timeline, BoidsStatus status) {
    return status == BOIDS_OK ||
           problem_set(&timeline->problem, "%s", boids_error(timeline->now.world));
}

static bool lack_memory(Timeline *timeline) {
    return problem_set(&timeline->problem, "there is not enough memory to keep the flight's past");
}

/* Keyframes */

/* A power of two, so that a flock that grows and shrinks keeps to the same ticks. */
static uint64_t ticks_apart(const Timeline *timeline) {
    const size_t count = boids_count(timeline->now.world);
    uint64_t ticks = MOST_TICKS_APART;
    while (ticks > FEWEST_TICKS_APART && ticks * count > BOID_TICKS_APART) ticks /= 2;
    return ticks;
}

/* Returns whether there is room. */
static bool make_room(Timeline *timeline, size_t bytes) {
    while (timeline->log.bytes + bytes > timeline->budget ||
           timeline->keyframes.count >= MOST_KEYFRAMES) {
        if (!keyframes_drop_one(&timeline->keyframes, &timeline->log, timeline->now.moment.tick,
                                MOST_THINNING * ticks_apart(timeline)))
            return false;
    }
    return true;
}

void timeline_keep_to_budget(Timeline *timeline) {
    make_room(timeline, 0);
}

static size_t next_snapshot_bytes(const Timeline *timeline) {
    return sizeof(Snapshot) + world_capture_bytes(timeline->now.world);
}

/* The world's own count, since a program may have ticked it directly. */
static void note_tick(Timeline *timeline) {
    const uint64_t tick = timeline->now.moment.tick = boids_tick(timeline->now.world);
    if (tick > timeline->log.end) timeline->log.end = tick;
}

Snapshot *timeline_snapshot(Timeline *timeline, bool with_state) {
    note_tick(timeline);
    if (with_state) make_room(timeline, next_snapshot_bytes(timeline));
    Snapshot *snapshot = snapshot_take(timeline->now.world, with_state, &timeline->log.bytes);
    if (!snapshot) {
        lack_memory(timeline);
        return NULL;
    }
    snapshot->moment = timeline->now.moment;
    snapshot->pointer = timeline->now.pointer;
    if (with_state) keyframes_add(&timeline->keyframes, snapshot);
    return snapshot;
}

/* A keyframe for which there is no room is simply not kept. */
static void keep_keyframe(Timeline *timeline) {
    if (timeline_is_recorded(timeline)) return;
    const Moment now = timeline->now.moment;
    const Snapshot *latest = keyframes_find(&timeline->keyframes, &timeline->log, now.tick);
    timeline->kept_index = now.index;
    if (latest && latest->moment.tick == now.tick) return;
    if (make_room(timeline, next_snapshot_bytes(timeline))) {
        snapshot_release(timeline_snapshot(timeline, true));
    } else {
        log_forget_before(&timeline->log, now);
    }
}

/* Replay */

static void keep_looks(Settings *settings, const BoidsWorld *world) {
    settings_copy_display(world_settings(world), settings);
    settings->camera = world_settings(world)->camera;
}

static BoidsStatus carry_out(Playhead *playhead, Command command) {
    if (command.kind == COMMAND_POINTER) playhead->pointer = command;
    return world_apply(playhead->world, command);
}

static BoidsStatus carry_out_again(Playhead *playhead, Command command) {
    Scene scene;
    if (command.kind == COMMAND_SETTINGS) keep_looks(&command.settings.values, playhead->world);
    if (command.kind == COMMAND_REVERT) {
        scene = *command.load.scene;
        keep_looks(&scene.settings, playhead->world);
        command.load.scene = &scene;
    }
    return carry_out(playhead, command);
}

/* A tick's state is the one that it was left in, after all that was done at it. */
static BoidsStatus catch_up(const Timeline *timeline, Playhead *playhead) {
    for (const Entry *next; (next = log_next(&timeline->log, playhead->moment)) &&
                            next->moment.tick == playhead->moment.tick;) {
        const BoidsStatus status = carry_out_again(playhead, next->command);
        if (status != BOIDS_OK) return status;
        playhead->moment = next->moment;
    }
    return BOIDS_OK;
}

static BoidsStatus jump(const Timeline *timeline, Playhead *playhead, uint64_t tick) {
    const Document *document = timeline->document;
    const BoidsStatus status =
        source_of(document)->jump(document, tick, timeline->now.world, playhead->world);
    if (status != BOIDS_OK) return status;
    playhead->moment = timeline->log.entries[0]->moment;
    playhead->moment.tick = tick;
    return BOIDS_OK;
}

bool timeline_replay(const Timeline *timeline, Playhead *playhead, Deadline deadline,
                     BoidsStatus *status) {
    const Document *document = timeline->document;
    if (!source_of(document)->advance(document, timeline->now.world, playhead->world, deadline,
                                      status))
        return false;
    playhead->moment.tick = boids_tick(playhead->world);
    if (*status == BOIDS_OK) *status = catch_up(timeline, playhead);
    return true;
}

static BoidsStatus restore(const Timeline *timeline, Playhead *playhead, const Snapshot *keyframe) {
    Scene scene = keyframe->scene;
    keep_looks(&scene.settings, playhead->world);
    script_copy_settings(timeline->document->script, &keyframe->scene.settings, &scene.settings);
    const BoidsStatus status =
        world_apply(playhead->world, (Command){COMMAND_RESTORE, .load.scene = &scene});
    if (status != BOIDS_OK) return status;
    playhead->moment = keyframe->moment;
    return carry_out(playhead, keyframe->pointer);
}

bool timeline_place(const Timeline *timeline, Playhead *playhead, uint64_t tick) {
    if (timeline_is_recorded(timeline)) return jump(timeline, playhead, tick) == BOIDS_OK;
    const Snapshot *keyframe = keyframes_find(&timeline->keyframes, &timeline->log, tick);
    return keyframe && restore(timeline, playhead, keyframe) == BOIDS_OK &&
           catch_up(timeline, playhead) == BOIDS_OK;
}

/* Edits */

static bool check_permitted(Timeline *timeline, const Command *command) {
    return source_of(timeline->document)->permits(world_settings(timeline->now.world), command) ||
           problem_set(&timeline->problem,
                       "Tracks cannot be changed. Press A to let the model fly on from here");
}

static bool log_and_apply(Timeline *timeline, Command command, Snapshot *snapshot) {
    if (!check_permitted(timeline, &command)) return false;
    Entry *entry = log_prepare(&timeline->log, command, snapshot);
    if (!entry) return lack_memory(timeline);
    if (!check(timeline, carry_out(&timeline->now, command))) {
        log_discard(&timeline->log, entry);
        return false;
    }
    note_tick(timeline);
    log_branch(&timeline->log, entry, timeline->now.moment);
    timeline->now.moment = entry->moment;
    timeline->is_seeking = false;
    return true;
}

static bool pointers_equal(const Command *a, const Command *b) {
    const Pointer p = a->pointer, q = b->pointer;
    const Vector3 apart = vector3_between(a->sightline.eye, b->sightline.eye);
    return p.x == q.x && p.y == q.y && p.radius == q.radius && p.force == q.force &&
           vector3_dot(apart, apart) == 0 && a->sightline.z == b->sightline.z;
}

/* If one of these fails, the world merely goes on as it was. */
static void apply_what_is_held(Timeline *timeline) {
    const BoidsWorld *world = timeline->now.world;
    if (timeline_is_in_past(timeline) || timeline_is_recorded(timeline)) return;
    if (timeline->view.width > 0 && !size_equal(timeline->view, world_view(world).run.view) &&
        !log_and_apply(timeline, command_view(timeline->view), NULL)) {
        timeline->view = (Size){0, 0};
    }
    /* A tick under way keeps the pointer that it began with, which a replay could not know. */
    if (!world_tick_is_under_way(world) &&
        !pointers_equal(&timeline->pointer, &timeline->now.pointer))
        log_and_apply(timeline, timeline->pointer, NULL);
}

void timeline_hold_pointer(Timeline *timeline, Command pointer) {
    timeline->pointer = pointer;
    apply_what_is_held(timeline);
}

void timeline_hold_view(Timeline *timeline, Size view) {
    timeline->view = timeline->document->keeps_view ? (Size){0, 0} : view;
    apply_what_is_held(timeline);
}

/* An entry that changes nothing, where a future ends or a run begins. */
static Entry *prepare_blank(Timeline *timeline) {
    return log_prepare(&timeline->log, timeline->now.pointer, NULL);
}

static void begin_log(Timeline *timeline, Entry *blank) {
    log_begin(&timeline->log, blank, boids_tick(timeline->now.world));
    timeline->now.moment = blank->moment;
    if (timeline_is_recorded(timeline))
        timeline->log.end = source_of(timeline->document)->last_tick(timeline->document);
    timeline->is_seeking = false;
    keep_keyframe(timeline);
}

bool timeline_begin(Timeline *timeline) {
    Entry *blank = prepare_blank(timeline);
    if (blank) begin_log(timeline, blank);
    return blank || lack_memory(timeline);
}

/* The world is no longer what the log says, so its past and future are of no use. */
static void note_failure(Timeline *timeline) {
    timeline_begin(timeline);
    timeline->has_failed = true;
}

static BoidsStatus start_world(Timeline *timeline, Command command) {
    BoidsWorld *world = timeline->now.world;
    if (command.kind == COMMAND_SETTINGS) return world_apply(world, command);
    const BoidsStatus status =
        source_of(timeline->document)->start(timeline->document, world, command);
    if (status != BOIDS_SCRIPT_FAILED) return status;
    timeline->has_failed = !check(timeline, status);
    return BOIDS_OK;
}

static bool begin_run(Timeline *timeline, Command command) {
    Entry *blank = prepare_blank(timeline);
    if (!blank) return lack_memory(timeline);
    if (!check(timeline, start_world(timeline, command))) {
        log_discard(&timeline->log, blank);
        return false;
    }
    if (command.kind == COMMAND_LOAD) timeline->view = (Size){0, 0};
    begin_log(timeline, blank);
    return true;
}

bool timeline_apply(Timeline *timeline, Command command) {
    BoidsWorld *world = timeline->now.world;
    assert(command.kind != COMMAND_BOIDS && command.kind != COMMAND_COLUMNS &&
           command.kind != COMMAND_RESTORE && command.kind != COMMAND_REVERT);
    if (command.kind == COMMAND_LOAD || command.kind == COMMAND_RESTART)
        return begin_run(timeline, command);
    if (!command_bears_on_flight(&command, world))
        return check(timeline, world_apply(world, command));
    /* Other radii give other measures, so to the plots this is another run. */
    if (command.kind == COMMAND_SETTINGS && timeline_is_recorded(timeline))
        return check_permitted(timeline, &command) && begin_run(timeline, command);
    if (command.kind == COMMAND_POINTER) {
        timeline->pointer = command;
        boids_drop_tick(world);
    }
    return log_and_apply(timeline, command, NULL);
}

bool timeline_revert(Timeline *timeline, Snapshot *past) {
    return log_and_apply(timeline, (Command){COMMAND_REVERT, .load.scene = &past->scene}, past);
}

/* Time */

bool timeline_work_ahead(Timeline *timeline) {
    if (timeline_is_recorded(timeline)) return false;
    apply_what_is_held(timeline);
    world_work_ahead(timeline->now.world);
    return true;
}

bool timeline_advance(Timeline *timeline, Deadline deadline) {
    apply_what_is_held(timeline);
    BoidsStatus status = BOIDS_OK;
    if (!timeline_replay(timeline, &timeline->now, deadline, &status)) return false;
    note_tick(timeline);
    timeline->flown++;
    if (!check(timeline, status)) note_failure(timeline);

    const Moment now = timeline->now.moment;
    const uint64_t apart = ticks_apart(timeline);
    if (now.tick % apart == 0 || now.index >= timeline->kept_index + apart) keep_keyframe(timeline);
    if (now.tick >= timeline->target) timeline->is_seeking = false;
    return true;
}

uint64_t timeline_first_tick(const Timeline *timeline) {
    if (timeline_is_recorded(timeline)) return 0;
    const Snapshot *first = keyframes_find(&timeline->keyframes, &timeline->log, 0);
    const uint64_t now = timeline->now.moment.tick;
    return first && first->moment.tick < now ? first->moment.tick : now;
}

static bool set_out_by_jump(Timeline *timeline, uint64_t tick, uint64_t lead) {
    const Moment was = timeline->now.moment;
    uint64_t start = tick > lead ? tick - lead : 0;
    if (was.tick > start && was.tick <= tick) start = was.tick;
    if (!check(timeline, jump(timeline, &timeline->now, start))) return false;
    if (timeline->now.moment.run == was.run) timeline->flown += (int64_t)(start - was.tick);
    timeline->origin = start;
    timeline->target = tick;
    timeline->is_seeking = start < tick;
    return true;
}

static bool is_better_start(Moment keyframe, Moment now, uint64_t target) {
    if (now.tick > target) return keyframe.tick < now.tick;
    return keyframe.tick <= target && (keyframe.tick > now.tick || keyframe.index > now.index);
}

/* Fails only before it has moved. */
static bool set_out(Timeline *timeline, uint64_t tick, uint64_t lead) {
    const Moment was = timeline->now.moment;
    if (tick > timeline->log.end) tick = timeline->log.end;
    if (timeline_is_recorded(timeline)) return set_out_by_jump(timeline, tick, lead);
    const Snapshot *keyframe =
        keyframes_find(&timeline->keyframes, &timeline->log, tick > lead ? tick - lead : 0);
    const bool is_on_flight = log_has(&timeline->log, was);
    if (!keyframe && !is_on_flight)
        return problem_set(&timeline->problem, "that flight is no longer remembered");

    const bool restores =
        keyframe && (!is_on_flight || is_better_start(keyframe->moment, was, tick));
    if (restores && !check(timeline, restore(timeline, &timeline->now, keyframe))) return false;
    if (!check(timeline, catch_up(timeline, &timeline->now))) note_failure(timeline);

    const Moment now = timeline->now.moment;
    if (now.run == was.run) timeline->flown += (int64_t)(now.tick - was.tick);
    timeline->kept_index = now.index;
    timeline->origin = now.tick;
    timeline->target = tick;
    timeline->is_seeking = now.tick < tick && timeline_is_in_past(timeline);
    return true;
}

bool timeline_seek(Timeline *timeline, uint64_t tick, uint64_t lead) {
    note_tick(timeline);
    return set_out(timeline, tick, lead);
}

bool timeline_switch(Timeline *timeline, Flight flight, Snapshot *known, uint64_t tick) {
    Flight present = log_hold(&timeline->log);
    log_switch(&timeline->log, flight);
    if (known->scene.has_run) keyframes_add(&timeline->keyframes, known);
    /* Frames take their settings from the world, so those come first. */
    const bool has_switched = (!timeline_is_recorded(timeline) ||
                               check(timeline, restore(timeline, &timeline->now, known))) &&
                              set_out(timeline, tick, 0);
    if (!has_switched) log_switch(&timeline->log, present);
    log_release(&timeline->log, &present);
    return has_switched;
}
