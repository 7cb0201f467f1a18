/* The steps of life_advance() that have files of their own. */
#ifndef BOIDS_SIM_LIFE_STEPS_H
#define BOIDS_SIM_LIFE_STEPS_H

#include "sim/life/life.h"

/* Gives FATE_CAUGHT as the outcome of those that are. */
void catch_boids(LifeTick *tick, Workers *workers);

/* Afterwards only the dead have an outcome. Returns how many they are. */
uint32_t bury_and_breed(const LifeTick *tick);

#endif
