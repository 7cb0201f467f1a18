/* Velocities for the rows that lack them. */
#ifndef BOIDS_IO_TRACKS_VELOCITIES_H
#define BOIDS_IO_TRACKS_VELOCITIES_H

#include "io/tracks/tracks.h"

/* Settles what the headings are measured in, and makes them turns from +x toward +y. With a speed,
 * a heading gives a velocity. False when memory runs out. */
bool velocities_from_headings(Tracks *tracks, Angles chosen);

/* The rest come from each animal's positions. `animals` numbers each row's from 0. */
bool velocities_from_positions(Tracks *tracks, const uint32_t *animals);

/* Lists the animals that still have none, for playing. False when memory runs out. */
bool velocities_list_unknown(Tracks *tracks);

#endif
