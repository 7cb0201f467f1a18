/* How well a flock follows its guide. */
#ifndef BOIDS_SIM_MEASURES_GUIDING_H
#define BOIDS_SIM_MEASURES_GUIDING_H

#include "sim/view.h"

#include <math.h>

/* 0 for a flock that goes nowhere. */
static inline double guide_accuracy(const WorldView *view) {
    const FlockView *boids = &view->boids;
    double x = 0, y = 0, z = 0;
    for (uint32_t i = 0; i < boids->count; i++) {
        x += (double)boids->vx[i];
        y += (double)boids->vy[i];
        z += boids->vz ? (double)boids->vz[i] : 0;
    }
    const Vector way =
        vector_at_turns((double)species_guide(view->settings, view->species).heading / 360);
    const double length = sqrt(x * x + y * y + z * z);
    return length > 0 ? fmin(fmax((x * (double)way.x + y * (double)way.y) / length, -1), 1) : 0;
}

#endif
