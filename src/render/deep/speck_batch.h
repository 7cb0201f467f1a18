/* Specks as specks.c lists them for speck_ink.c to draw. */
#ifndef BOIDS_RENDER_DEEP_SPECK_BATCH_H
#define BOIDS_RENDER_DEEP_SPECK_BATCH_H

#include "render/deep/specks.h"

#define WIDEST_DASH 24.0F         /* pixels */
#define DOT_SPACING 1.3F          /* pixels along a dash */
#define SHORTEST_DASH DOT_SPACING /* a shorter speck is one dot */

enum { MOST_IN_A_DASH = 8 * QUAD };

/* Boids that are stored together lie together, so a band can pass over most groups of them whole.
 */
enum { GROUP_SIZE = 32, GROUPS = BATCH_SIZE / GROUP_SIZE };

/* A large flock is drawn as fast as these can be written and read, so no more is set than needed.
 */
typedef struct SpeckBatch {
    uint32_t count, first, step; /* which boids of the flock they are */
    float longest;
    float x[BATCH_SIZE], y[BATCH_SIZE];
    float amount[BATCH_SIZE], haze[BATCH_SIZE]; /* of each dot; no amount when out of view */
    int32_t shade[BATCH_SIZE];

    /* If the longest is SHORTEST_DASH or more: */
    float step_x[BATCH_SIZE], step_y[BATCH_SIZE]; /* from one dot of its dash to the next */
    float dots[BATCH_SIZE];
    float length[BATCH_SIZE]; /* 0 when out of view */

    float ahead[BATCH_SIZE]; /* among balls and rods */
} SpeckBatch;

#endif
