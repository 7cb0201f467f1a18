/* What boids did in earlier ticks, found by id: the velocity that they turn from, and the positions
 * that their trails pass through. A small flock is remembered whole; of a large one, those near
 * the view. */
#ifndef BOIDS_RENDER_HISTORY_H
#define BOIDS_RENDER_HISTORY_H

#include "base/buffer.h"
#include "render/frame.h"

enum { MOST_REMEMBERED = 32768, TRAIL_SAMPLES = 32 };

/* A series for each of some boids, as of one moment. */
typedef struct Page {
    Buffer slots, entries, values;
    uint32_t slot_mask, count, capacity;
} Page;

/* The latest few values for each boid. Every sample is written on a new page, so boids that are
 * gone or out of sight drop out by themselves. */
typedef struct HistoryRing {
    Page page, spare;
    uint32_t depth, sample_count;
    RunState moments[TRAIL_SAMPLES]; /* of the samples, newest first */
} HistoryRing;

typedef struct History {
    HistoryRing velocities, predator_velocities;
    HistoryRing
        positions;     /* as shares of the world's size, so that they follow it when that changes */
    float trail_share; /* boids with a lot below this have their positions remembered */
} History;

/* Newest first. */
typedef struct Series {
    const Vector3 *values;
    uint32_t count;
} Series;

void history_free(History *history);
void history_clear(History *history);

/* How many ticks back it reaches. */
uint64_t history_span(const Settings *settings);

/* Takes note of the present tick, unless it has already. `frame` says what is in view, and
 * `turns` whether velocities are wanted. False when memory runs out. */
bool history_record(History *history, const Frame *frame, bool turns);

/* The velocity at the frame's moment, on its way from the tick before to the boid's own. */
Vector3 history_velocity(const HistoryRing *velocities, const Frame *frame, Boid boid);

Series history_positions(const History *history, uint32_t id);

#endif
