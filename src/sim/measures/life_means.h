/* The mean energy and genes of a living flock. */
#ifndef BOIDS_SIM_MEASURES_LIFE_MEANS_H
#define BOIDS_SIM_MEASURES_LIFE_MEANS_H

#include "sim/view.h"

#include <math.h>

static inline double mean_energy(const WorldView *view) {
    double energy = 0;
    for (uint32_t i = 0; i < view->boids.count; i++) energy += (double)view->boids.energy[i];
    return energy / fmax(1, view->boids.count);
}

static inline double mean_alignment(const WorldView *view) {
    return view_mean_genes(view).alignment;
}

static inline double mean_cohesion(const WorldView *view) {
    return view_mean_genes(view).cohesion;
}

#endif
