#include "app/timeline/keyframes.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

void keyframes_free(Keyframes *keyframes) {
    for (size_t i = 0; i < keyframes->count; i++) snapshot_release(keyframes->list[i]);
    free(keyframes->list);
    *keyframes = (Keyframes){0};
}

static Moment moment_at(const Keyframes *keyframes, size_t i) {
    return keyframes->list[i]->moment;
}

static void drop(Keyframes *keyframes, size_t i) {
    snapshot_release(keyframes->list[i]);
    memmove(keyframes->list + i, keyframes->list + i + 1,
            (--keyframes->count - i) * sizeof(Snapshot *));
}

static bool is_before(Moment a, Moment b) {
    return a.tick < b.tick || (a.tick == b.tick && a.entry < b.entry);
}

void keyframes_add(Keyframes *keyframes, Snapshot *snapshot) {
    if (keyframes->count == keyframes->capacity) {
        const size_t capacity = 2 * keyframes->capacity + 16;
        Snapshot **grown = realloc(keyframes->list, capacity * sizeof(Snapshot *));
        if (!grown) return;
        keyframes->list = grown;
        keyframes->capacity = capacity;
    }
    snapshot_hold(snapshot);
    size_t i = keyframes->count;
    while (i > 0 && is_before(snapshot->moment, moment_at(keyframes, i - 1))) i--;
    if (i > 0 && !is_before(moment_at(keyframes, i - 1), snapshot->moment)) drop(keyframes, --i);
    memmove(keyframes->list + i + 1, keyframes->list + i,
            (keyframes->count++ - i) * sizeof(Snapshot *));
    keyframes->list[i] = snapshot;
}

const Snapshot *keyframes_find(const Keyframes *keyframes, const Log *log, uint64_t tick) {
    const Snapshot *found = NULL;
    for (size_t i = 0; i < keyframes->count; i++) {
        if (found && moment_at(keyframes, i).tick > tick) break;
        if (log_has(log, moment_at(keyframes, i))) found = keyframes->list[i];
    }
    return found;
}

/* All are of one flight. Returns 0 if no gap may widen. */
static size_t least_missed(const Keyframes *keyframes, uint64_t now, uint64_t widest_gap) {
    size_t best = 0;
    double least = HUGE_VAL;
    for (size_t i = 1; i + 1 < keyframes->count; i++) {
        const uint64_t gap = moment_at(keyframes, i + 1).tick - moment_at(keyframes, i - 1).tick;
        const double away = fabs((double)moment_at(keyframes, i).tick - (double)now);
        if (gap > widest_gap || (double)gap / (away + 1) >= least) continue;
        least = (double)gap / (away + 1);
        best = i;
    }
    return best;
}

bool keyframes_drop_one(Keyframes *keyframes, Log *log, uint64_t now, uint64_t widest_gap) {
    if (keyframes->count == 0) return false;
    for (size_t i = 0; i < keyframes->count; i++) {
        if (log_has(log, moment_at(keyframes, i))) continue;
        drop(keyframes, i);
        return true;
    }
    size_t choice = least_missed(keyframes, now, widest_gap);
    /* Whoever is looking at the oldest past would rather lose a keyframe of the future. */
    if (choice == 0 && keyframes->count > 1 && now < moment_at(keyframes, 1).tick)
        choice = keyframes->count - 1;
    drop(keyframes, choice);
    if (choice == 0 && keyframes->count > 0 && moment_at(keyframes, 0).tick < now)
        log_forget_before(log, moment_at(keyframes, 0));
    return true;
}
