/* Deaths and births, for the few boids that have an outcome. */
#include "sim/life/steps.h"

#include "base/random.h"
#include "sim/settings/species.h"

#include <assert.h>
#include <string.h>

#define ID_COUNT (UINT64_C(1) << 32)

static void note(const LifeTick *tick, Boid boid, Fate fate) {
    LifeLog *log = &tick->life->log;
    log->events[log->total++ % LIFE_LOG_LENGTH] =
        (LifeEvent){tick->seconds,  fate, boid.id, boid.x, boid.y, (float)tick->seconds - boid.born,
                    boid.generation};
}

/* Parents are kept in a heap with the highest id on top, which both picks the lowest when there is
 * not room for all and sorts them, in place. */
static void sift_down(uint64_t *heap, uint32_t count, uint32_t at) {
    const uint64_t value = heap[at];
    for (uint32_t child; (child = 2 * at + 1) < count; at = child) {
        child += child + 1 < count && heap[child + 1] > heap[child];
        if (heap[child] <= value) break;
        heap[at] = heap[child];
    }
    heap[at] = value;
}

static void sift_up(uint64_t *heap, uint32_t at, uint64_t value) {
    for (; at > 0 && heap[(at - 1) / 2] < value; at = (at - 1) / 2) heap[at] = heap[(at - 1) / 2];
    heap[at] = value;
}

static void sort_heap(uint64_t *heap, uint32_t count) {
    for (; count > 1; count--) {
        const uint64_t highest = heap[0];
        heap[0] = heap[count - 1];
        heap[count - 1] = highest;
        sift_down(heap, count - 1, 0);
    }
}

/* The first boid from `first` on that has an outcome, or the count. Nearly none has. */
static uint32_t next_with_outcome(const Life *life, uint32_t first, uint32_t count) {
    for (uint32_t i = first; i < count;) {
        uint64_t eight = 1;
        if (i + sizeof eight <= count) memcpy(&eight, life->outcomes + i, sizeof eight);
        if (life->outcomes[i] != OUTCOME_NONE) return i;
        i = !life->has_outcomes[i / BLOCK_BOIDS] ? (i / BLOCK_BOIDS + 1) * BLOCK_BOIDS
            : eight == 0                         ? i + (uint32_t)sizeof eight
                                                 : i + 1;
    }
    return count;
}

static uint32_t bury(const LifeTick *tick) {
    const Flock *boids = &tick->boids->unsorted;
    const Life *life = tick->life;
    uint32_t dead = 0;
    for (uint32_t i = 0; (i = next_with_outcome(life, i, boids->count)) < boids->count; i++) {
        if (life->outcomes[i] == OUTCOME_MAY_BREED) continue;
        note(tick, flock_get(boids, i), (Fate)life->outcomes[i]);
        dead++;
    }
    return dead;
}

/* Up to `room` of them, in order of id. The others are held at the energy for a child. */
static uint32_t choose_parents(const LifeTick *tick, uint32_t room) {
    const Flock boids = tick->boids->unsorted;
    Life *life = tick->life;
    uint64_t *heap = life->parents;
    uint32_t count = 0;
    for (uint32_t i = 0; (i = next_with_outcome(life, i, boids.count)) < boids.count; i++) {
        if (life->outcomes[i] != OUTCOME_MAY_BREED) continue;
        life->outcomes[i] = OUTCOME_NONE;
        const uint64_t parent = (uint64_t)boids.id[i] << 32 | i;
        if (count < room) {
            sift_up(heap, count++, parent);
        } else if (count > 0 && parent < heap[0]) {
            boids.energy[(uint32_t)heap[0]] = 2;
            heap[0] = parent;
            sift_down(heap, count, 0);
        } else {
            boids.energy[i] = 2;
        }
    }
    sort_heap(heap, count);
    return count;
}

static float inherited(const LifeTick *tick, uint64_t key, uint32_t id, uint32_t draw, float gene) {
    if (random_unit(key, id, draw) >= (double)tick->settings->life.mutation) return gene;
    return clamped(gene + MAX_GENE * (float)(2 * random_unit(key, id, draw + 1) - 1), 0, MAX_GENE);
}

static Boid child_of(const LifeTick *tick, uint64_t key, Boid parent, uint32_t id) {
    const Vector heading = vector_at_turns(random_unit(key, id, 0));
    const float speed = SPECIES_OWN(tick->settings, parent.species, flock.max_speed);
    Boid child = parent;
    child.id = id;
    child.vx = heading.x * speed;
    child.vy = heading.y * speed;
    child.energy = 1;
    child.alignment = inherited(tick, key, id, 1, parent.alignment);
    child.cohesion = inherited(tick, key, id, 3, parent.cohesion);
    child.born = (float)tick->seconds;
    child.generation++;
    return child;
}

uint32_t bury_and_breed(const LifeTick *tick) {
    Flock *boids = &tick->boids->unsorted;
    const uint32_t dead = bury(tick), alive = boids->count - dead, most = tick->life->max_count;
    uint64_t room = alive < most ? most - alive : 0;
    if (room > ID_COUNT - *tick->next_id) room = ID_COUNT - *tick->next_id;
    const uint32_t births = choose_parents(tick, (uint32_t)room);
    assert(boids->count + births <= boids->capacity);

    const uint64_t key = random_key(tick->settings->flock.seed, tick->tick, PURPOSE_CHILD);
    for (uint32_t i = 0; i < births; i++) {
        const uint32_t parent = (uint32_t)tick->life->parents[i];
        const Boid child =
            child_of(tick, key, flock_get(boids, parent), (uint32_t)(*tick->next_id)++);
        boids->energy[parent] -= 1;
        tick->life->outcomes[boids->count] = OUTCOME_NONE;
        flock_put(boids, boids->count++, child);
        note(tick, child, FATE_BORN);
    }
    return dead;
}
