/* One boid's next tick laid open, computed by the code that the tick itself runs. */
#ifndef BOIDS_SIM_WORLD_INSPECT_H
#define BOIDS_SIM_WORLD_INSPECT_H

#include "base/geometry.h"
#include "sim/flock/flock.h"
#include "sim/settings/settings.h"

typedef struct WorldView WorldView;

/* The first three match Rule. The forces of sim/kernel/forces.h follow these, in its order. */
typedef uint32_t Force;
enum {
    FORCE_SEPARATION,
    FORCE_ALIGNMENT,
    FORCE_COHESION,
    FORCE_CRUISING,
    FORCE_AVOIDANCE,
    FORCE_FIRST_OUTSIDE,
    MAX_FORCES = 16
};

typedef struct ForceInfo {
    const char *label;
    uint32_t on_dark, on_light; /* its color as 0xAARRGGBB, by the ground */
} ForceInfo;

Force force_count(void);
const ForceInfo *force_info(Force force);
/* There must be one with that label. */
Force force_labeled(const char *label);

typedef struct Cell {
    uint32_t column, row, layer;
} Cell;

typedef struct Candidate {
    Boid boid;
    Vector3 offset; /* from the inspected boid, the shortest way round */
    uint8_t rules;  /* bit 1 << Rule for each rule that counts it; 0 if only looked at */
} Candidate;

enum { MAX_LISTED_CANDIDATES = 2048 };

typedef struct Inspection {
    uint64_t revision; /* of the world */
    Boid boid;
    Cell cell;
    float nearest_distance;  /* to the k-th nearest; infinite if no rule stops short at that */
    float radii[RULE_COUNT]; /* no more than that; 0 for a rule that is not in use */

    uint32_t other_count;                 /* of all the other boids */
    uint32_t candidate_count;             /* other boids whose distance was checked */
    uint32_t neighbor_count;              /* those that at least one rule counted */
    uint32_t neighbor_counts[RULE_COUNT]; /* those that each rule counted */
    uint32_t listed_count;                /* the counts above are whole even when the list is cut */
    Candidate listed[MAX_LISTED_CANDIDATES];

    Vector3 sums[RULE_COUNT]; /* each rule's sum over its neighbors */

    /* Accelerations in units/s^2. Vicsek and Couzin set a heading instead of steering: there the
     * rules' forces are 0, and `turn` is the acceleration that their change of course equals. */
    Vector3 forces[MAX_FORCES];
    uint32_t
        forces_in_play; /* a bit for each that may act in this world, whether or not it does here */
    Vector3 turn;
    Vector3 total; /* of the forces and the turn */

    bool has_goal;
    Vector3 to_goal; /* the short way round */

    Vector3 steered_velocity; /* velocity + total * dt */
    float noise_degrees;      /* the random turn that follows, clockwise on screen if flat */
    Boid next;                /* after noise, speed limits, the move, edges and obstacles */
} Inspection;

/* How far off the furthest boid can be that counts for it. */
static inline float inspection_reach(const Inspection *inspection) {
    const float *radii = inspection->radii;
    return greater(radii[RULE_SEPARATION], greater(radii[RULE_ALIGNMENT], radii[RULE_COHESION]));
}

/* False when no boid has that id. */
bool view_inspect(const WorldView *view, uint32_t id, Inspection *inspection);

/* Brings an inspection of this world up to date. That costs nothing while nothing has changed,
 * which matters when a boid has a million neighbors and a tick takes minutes. */
bool view_inspect_again(const WorldView *view, Inspection *inspection);

#endif
