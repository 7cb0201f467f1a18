/* Measures a flock in slices of time. It works on a copy, so the world may go on meanwhile. */
#ifndef BOIDS_SIM_WORLD_MEASURES_H
#define BOIDS_SIM_WORLD_MEASURES_H

#include "boids/boids.h"
#include "platform/system.h"

#include <stdbool.h>

typedef struct WorldView WorldView;

typedef struct Measurer Measurer;

/* NULL when memory runs out. It holds little until it is first begun. */
Measurer *measurer_create(void);
void measurer_destroy(Measurer *measurer);

/* Copies the flock as it is now, dropping any unfinished measurer. False when memory runs out. */
bool measurer_begin(Measurer *measurer, const WorldView *view);

/* Works until about the deadline. Once it returns true, `measures` is filled. */
bool measurer_advance(Measurer *measurer, Deadline deadline, BoidsMeasures *measures);

/* "swarm", "mill" or "aligned". */
const char *measures_state_name(const BoidsMeasures *measures);

#endif
