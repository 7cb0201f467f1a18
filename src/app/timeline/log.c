#include "app/timeline/log.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

static size_t snapshot_bytes(const Snapshot *snapshot) {
    return sizeof *snapshot + scene_bytes(&snapshot->scene);
}

Snapshot *snapshot_take(BoidsWorld *world, bool with_state, size_t *account) {
    Snapshot *snapshot = calloc(1, sizeof *snapshot);
    if (!snapshot || world_capture(world, with_state, &snapshot->scene) != BOIDS_OK) {
        free(snapshot);
        return NULL;
    }
    snapshot->account = account;
    *account += snapshot_bytes(snapshot);
    return snapshot_hold(snapshot);
}

Snapshot *snapshot_hold(Snapshot *snapshot) {
    if (snapshot) snapshot->holders++;
    return snapshot;
}

void snapshot_release(Snapshot *snapshot) {
    if (!snapshot || --snapshot->holders > 0) return;
    *snapshot->account -= snapshot_bytes(snapshot);
    scene_free(&snapshot->scene);
    free(snapshot);
}

static size_t obstacles_in(const Command *command) {
    return command->kind == COMMAND_OBSTACLES ? command->obstacles.added_count : 0;
}

static Figures *figures_in(const Command *command) {
    return command->kind == COMMAND_SETTINGS ? command->settings.figures : NULL;
}

static size_t entry_bytes(const Command *command) {
    return sizeof(Entry) + obstacles_in(command) * sizeof(Obstacle);
}

/* It may share some of the points with others, which is not worth telling apart. */
static size_t entry_cost(const Command *command) {
    return entry_bytes(command) + figures_point_count(figures_in(command)) * sizeof(Vector3);
}

void log_discard(Log *log, Entry *entry) {
    while (entry && --entry->holders == 0) {
        Entry *parent = entry->parent;
        log->bytes -= entry_cost(&entry->command);
        figures_release(figures_in(&entry->command));
        snapshot_release(entry->snapshot);
        free(entry);
        entry = parent;
    }
}

static Entry *last_of(const Log *log) {
    return log->count > 0 ? log->entries[log->count - 1] : NULL;
}

void log_free(Log *log) {
    log_discard(log, last_of(log));
    free(log->entries);
    assert(log->bytes == 0);
    *log = (Log){0};
}

Entry *log_prepare(Log *log, Command command, Snapshot *snapshot) {
    if (log->count == log->capacity) {
        Entry **grown = realloc(log->entries, (2 * log->capacity + 16) * sizeof(Entry *));
        if (!grown) return NULL;
        log->entries = grown;
        log->capacity = 2 * log->capacity + 16;
    }
    Entry *entry = calloc(1, entry_bytes(&command));
    if (!entry) return NULL;
    log->bytes += entry_cost(&command);
    figures_hold(figures_in(&command));
    entry->holders = 1;
    entry->snapshot = snapshot_hold(snapshot);
    for (size_t i = 0; i < obstacles_in(&command); i++)
        entry->obstacles[i] = command.obstacles.added[i];
    if (command.kind == COMMAND_OBSTACLES) command.obstacles.added = entry->obstacles;
    entry->command = command;
    return entry;
}

/* Where a moment's entry would be. */
static size_t index_of(const Log *log, Moment moment) {
    return (size_t)(moment.index - log->entries[0]->moment.index);
}

static void end_with(Log *log, Entry *entry, size_t index) {
    log_discard(log, last_of(log));
    log->entries[index] = entry;
    log->count = index + 1;
    log->end = entry->moment.tick;
}

void log_branch(Log *log, Entry *entry, Moment after) {
    assert(log_has(log, after));
    const size_t index = index_of(log, after);
    entry->parent = log->entries[index];
    entry->parent->holders++;
    entry->moment = (Moment){after.run, ++log->serials, after.index + 1, after.tick};
    end_with(log, entry, index + 1);
}

void log_begin(Log *log, Entry *entry, uint64_t tick) {
    log->serials++;
    entry->moment = (Moment){log->serials, log->serials, 0, tick};
    end_with(log, entry, 0);
}

Flight log_hold(const Log *log) {
    Entry *last = log->entries[log->count - 1];
    last->holders++;
    return (Flight){last, log->end};
}

void log_release(Log *log, Flight *flight) {
    log_discard(log, flight->last);
    flight->last = NULL;
}

/* The list never shrinks, so it has room for any flight that it once held. */
void log_switch(Log *log, Flight flight) {
    flight.last->holders++;
    log_discard(log, last_of(log));
    log->count = 0;
    for (const Entry *entry = flight.last; entry; entry = entry->parent) log->count++;
    assert(log->count <= log->capacity);
    size_t index = log->count;
    for (Entry *entry = flight.last; entry; entry = entry->parent) log->entries[--index] = entry;
    log->end = flight.end;
}

void log_forget_before(Log *log, Moment moment) {
    assert(log_has(log, moment));
    const size_t index = index_of(log, moment);
    if (index == 0) return;
    log_discard(log, log->entries[index]->parent);
    log->entries[index]->parent = NULL;
    log->count -= index;
    memmove(log->entries, log->entries + index, log->count * sizeof(Entry *));
}

const Entry *log_next(const Log *log, Moment moment) {
    const size_t index = index_of(log, moment) + 1;
    return index < log->count ? log->entries[index] : NULL;
}

bool log_has(const Log *log, Moment moment) {
    const size_t index = index_of(log, moment);
    if (index >= log->count || log->entries[index]->moment.entry != moment.entry) return false;
    const Entry *next = log_next(log, moment);
    return moment.tick <= (next ? next->moment.tick : log->end);
}

bool log_has_passed(const Log *log, Moment moment) {
    const Moment first = log->entries[0]->moment;
    return log_has(log, moment) ||
           (moment.run == first.run && moment.index < first.index && moment.tick <= first.tick);
}

bool log_has_edit(const Log *log, uint64_t first, uint64_t end) {
    size_t low = 1;
    for (size_t high = log->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (log->entries[middle]->moment.tick < first) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    for (; low < log->count && log->entries[low]->moment.tick < end; low++) {
        if (log->entries[low]->command.kind != COMMAND_VIEW) return true;
    }
    return false;
}
