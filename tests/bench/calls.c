#include "bench/calls.h"

#include "platform/system.h"
#include "sim/world.h"

#include <stdlib.h>
#include <string.h>

/* Arrays of the caller's own, for x and for y. */
typedef struct Arrays {
    float *positions[2], *zeros[2], *copies[2];
} Arrays;

static BoidsStatus write_pair(BoidsWorld *world, const char *x, const char *y,
                              float *const values[2]) {
    const BoidsColumn columns[] = {{x, BOIDS_FLOAT, values[0], boids_count(world)},
                                   {y, BOIDS_FLOAT, values[1], boids_count(world)}};
    return boids_write_columns(world, columns, 2);
}

static BoidsStatus make_call(BoidsWorld *world, Call call, const Arrays *arrays) {
    BoidsNeighbors *neighbors = NULL;
    BoidsStatus status = BOIDS_OK;
    switch (call) {
    case CALL_COPY:
        for (size_t axis = 0; axis < 2; axis++)
            memcpy(arrays->copies[axis], arrays->positions[axis],
                   boids_count(world) * sizeof(float));
        break;
    case CALL_WRITE_VELOCITIES: return write_pair(world, "vx", "vy", arrays->positions);
    case CALL_WRITE_POSITIONS: return write_pair(world, "x", "y", arrays->positions);
    case CALL_STEP: boids_step(world, 1); break;
    case CALL_STEP_WITH:
        return boids_step_with(world, arrays->zeros[0], arrays->zeros[1], NULL, boids_count(world));
    case CALL_WITHIN:
        status = boids_neighbors_within(world, settings_largest_radius(world_settings(world)),
                                        &neighbors);
        break;
    case CALL_NEAREST: status = boids_neighbors_nearest(world, 7, &neighbors); break;
    }
    boids_neighbors_destroy(neighbors);
    return status;
}

double time_call(const Workload *workload, Call call) {
    const Flock *boids = &workload->scene.boids;
    const size_t count = boids->count,
                 calls = call >= CALL_WITHIN ? workload->ticks / 10 + 1 : workload->ticks;
    BoidsWorld *world = NULL;
    if (boids_create(&world) != BOIDS_OK ||
        world_apply(world, command_load(&workload->scene)) != BOIDS_OK)
        needed(NULL);
    float *spare = needed(calloc(4 * count, sizeof *spare));
    const Arrays arrays = {
        {boids->x, boids->y}, {spare, spare + count}, {spare + 2 * count, spare + 3 * count}};
    double began = 0;
    /* The first is not timed, as it touches memory for the first time. */
    for (size_t i = 0; i <= calls; i++) {
        if (make_call(world, call, &arrays) != BOIDS_OK) needed(NULL);
        if (i == 0) began = system_seconds();
    }
    const double seconds = system_seconds() - began;
    free(spare);
    boids_destroy(world);
    return seconds / (double)calls / (double)count;
}
