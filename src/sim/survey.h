/* Measures a flock in slices of time. It works on a copy, so the world may go on meanwhile. */
#ifndef BOIDS_SIM_SURVEY_H
#define BOIDS_SIM_SURVEY_H

#include "boids/boids.h"

#include <stdbool.h>

typedef struct Survey Survey;

/* NULL when memory runs out. It holds little until it is first begun. */
Survey *survey_create(void);
void survey_destroy(Survey *survey);

/* Copies the flock as it is now, dropping any unfinished survey. False when memory runs out. */
bool survey_begin(Survey *survey, const BoidsWorld *world);

/* Works for about `seconds`. Once it returns true, `measures` is filled. */
bool survey_advance(Survey *survey, double seconds, BoidsMeasures *measures);

/* "swarm", "mill" or "aligned". */
const char *measures_state_name(const BoidsMeasures *measures);

#endif
