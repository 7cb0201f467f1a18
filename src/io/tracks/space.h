/* The space that the animals moved in: which world, whether it wraps, and which way is up. */
#ifndef BOIDS_IO_TRACKS_SPACE_H
#define BOIDS_IO_TRACKS_SPACE_H

#include "io/tracks/tracks.h"

/* The size of a scene's world with these animals in it. */
Size space_size_in_scene(const Tracks *tracks, const Scene *scene);

/* Settles whether the tracks are in the request's scene, and their periods. */
void space_find_world(Tracks *tracks, const TableRequest *request);

/* The step from one value of an axis to another, the short way round if the world wraps. */
static inline double space_step(const Tracks *tracks, uint32_t axis, double from, double to) {
    const double period = tracks->periods[axis], step = to - from;
    return period > 0 && fabs(step) > period / 2 ? remainder(step, period) : step;
}

/* The same between two rows of an animal, less what a lost or found body part seemed to move it. */
double space_row_step(const Tracks *tracks, uint32_t axis, uint32_t from, uint32_t to);

/* Mirrors y, with velocities and headings, within the scene's world or else where the animals are.
 */
void space_flip_y(Tracks *tracks, const TableRequest *request);

#endif
