/* Sums run in double precision, on one thread, in the order of the flock: the same flock always
 * gives the same bits, however the work is sliced. */
#include "sim/survey.h"

#include "platform/system.h"
#include "sim/capsule.h"
#include "sim/search.h"
#include "sim/world_state.h"

#include <math.h>
#include <stdlib.h>

/* Boids and pairs looked at between glances at the clock: some tens of microseconds. */
enum { WORK_BETWEEN_CLOCKS = 8192, WORK_PER_BOID = 8 };

/* Midway between what the Couzin model gives for its three states. */
#define ALIGNED_POLARIZATION 0.65
#define MILL_ROTATION 0.45

/* Rotation needs the centroid, so the boids are gone through twice. */
typedef enum Pass { PASS_MOTION, PASS_PAIRS, PASS_DONE } Pass;

typedef struct Tally {
    Pass pass;
    uint32_t next; /* boid of the pass */
    Precise headings, places;
    Precise x_circle, y_circle; /* each coordinate as a point on a circle, for the circular mean */
    double speeds, turning;
    Vector centroid;
    uint64_t pairs, groups;
} Tally;

struct Survey {
    SortedFlock copy;
    float radius;
    Tally tally;
};

Survey *survey_create(void) {
    return calloc(1, sizeof(Survey));
}

void survey_destroy(Survey *survey) {
    if (!survey) return;
    sorted_flock_free(&survey->copy);
    free(survey);
}

bool survey_begin(Survey *survey, const BoidsWorld *world) {
    const Flock *flock = &world->boids.flock;
    const float radius = settings_largest_radius(&world->settings);
    const Grid layout = grid_layout(world->size, world->boids.grid.wraps, radius, flock->count);
    if (!sorted_flock_reserve(&survey->copy, flock->count, &layout)) return false;
    sorted_flock_copy(&survey->copy, &world->boids, &layout, world->workers);
    sorted_flock_trim(&survey->copy);
    survey->radius = radius;
    survey->tally = (Tally){.groups = flock->count};
    return true;
}

/* The union-find forest of groups. It borrows an array that the sort has finished with. */
static uint32_t *parents_of(const Survey *survey) {
    return survey->copy.bins;
}

static Precise precise_of(Vector vector) {
    return (Precise){(double)vector.x, (double)vector.y};
}

static double length_of(Precise vector) {
    return sqrt(precise_dot(vector, vector));
}

static Precise unit_of(Precise vector) {
    const double length = length_of(vector);
    return length > 0 ? (Precise){vector.x / length, vector.y / length} : vector;
}

static Precise velocity_of(const Flock *flock, uint32_t i) {
    return (Precise){(double)flock->vx[i], (double)flock->vy[i]};
}

static Precise on_circle(float place, float size) {
    return precise_of(vector_at_turns((double)place / (double)size));
}

static void tally_motion(Survey *survey, uint32_t i) {
    const Flock *flock = &survey->copy.flock;
    const Grid *grid = &survey->copy.grid;
    Tally *tally = &survey->tally;
    tally->speeds += length_of(velocity_of(flock, i));
    tally->headings = precise_add(tally->headings, unit_of(velocity_of(flock, i)), 1);
    if (grid->wraps) {
        tally->x_circle = precise_add(tally->x_circle, on_circle(flock->x[i], grid->size.width), 1);
        tally->y_circle =
            precise_add(tally->y_circle, on_circle(flock->y[i], grid->size.height), 1);
    } else {
        tally->places =
            precise_add(tally->places, precise_of((Vector){flock->x[i], flock->y[i]}), 1);
    }
    parents_of(survey)[i] = i;
}

/* atan2 by bisection, because libm's last bits differ from system to system. */
static float circular_mean(Precise sum, float size) {
    double low = sum.y < 0 ? 0.5 : 0;
    for (int bit = 2; bit <= 32; bit++) {
        const double middle = low + ldexp(1, -bit);
        const Precise way = precise_of(vector_at_turns(middle));
        if (way.x * sum.y - way.y * sum.x >= 0) low = middle;
    }
    return (float)(low * (double)size);
}

static Vector centroid_of(const Survey *survey) {
    const Tally *tally = &survey->tally;
    const Flock *flock = &survey->copy.flock;
    const Size size = survey->copy.grid.size;
    /* Exactly where the boid is, so that rounding gives it no direction from there. */
    if (flock->count == 1) return (Vector){flock->x[0], flock->y[0]};
    if (survey->copy.grid.wraps) {
        return (Vector){circular_mean(tally->x_circle, size.width),
                        circular_mean(tally->y_circle, size.height)};
    }
    return (Vector){(float)(tally->places.x / flock->count),
                    (float)(tally->places.y / flock->count)};
}

static void tally_turning(Survey *survey, uint32_t i) {
    const Flock *flock = &survey->copy.flock;
    const Precise outward = unit_of(precise_of(
        search_offset(&survey->copy.grid, survey->tally.centroid, flock->x[i], flock->y[i])));
    const Precise heading = unit_of(velocity_of(flock, i));
    survey->tally.turning += outward.x * heading.y - outward.y * heading.x;
}

static uint32_t root_of(uint32_t *parents, uint32_t boid) {
    while (parents[boid] != boid) boid = parents[boid] = parents[parents[boid]];
    return boid;
}

/* Joins two groups under the lower root, which it returns. */
static uint32_t join(Survey *survey, uint32_t root, uint32_t boid) {
    uint32_t *parents = parents_of(survey);
    const uint32_t other = root_of(parents, boid);
    const uint32_t lower = other < root ? other : root;
    survey->tally.groups -= other != root;
    parents[other] = parents[root] = parents[boid] = lower;
    return lower;
}

/* Links boid i with its neighbors that come after it, and returns how many it looked at. */
static uint32_t tally_pairs(Survey *survey, uint32_t i) {
    const Flock flock = survey->copy.flock;
    const Grid grid = survey->copy.grid;
    const Vector place = {flock.x[i], flock.y[i]};
    const float radius2 = survey->radius * survey->radius;
    uint32_t *parents = parents_of(survey);
    uint32_t root = root_of(parents, i);
    uint32_t looked_at = 0;
    uint32_t near_count = 0;
    const uint32_t bin = grid_bin_at(&grid, place.x);
    Search search = search_around(&grid, grid_row_at(&grid, place.y), bin, bin);
    for (Run run; radius2 > 0 && search_next(&search, &run);) {
        for (uint32_t j = run.begin > i ? run.begin : i + 1; j < run.end; j++, looked_at++) {
            const Vector offset = search_offset(&grid, place, flock.x[j], flock.y[j]);
            const uint32_t is_near = offset.x * offset.x + offset.y * offset.y < radius2;
            near_count += is_near;
            /* One branch that is rarely taken, rather than two that cannot be predicted. */
            if (is_near & (parents[j] != root)) root = join(survey, root, j);
        }
    }
    survey->tally.pairs += near_count;
    return looked_at;
}

static void work_a_little(Survey *survey) {
    Tally *tally = &survey->tally;
    const uint32_t count = survey->copy.flock.count;
    for (uint32_t work = 0; work < WORK_BETWEEN_CLOCKS && tally->next < count; tally->next++) {
        work += WORK_PER_BOID;
        if (tally->pass == PASS_MOTION) {
            tally_motion(survey, tally->next);
        } else {
            tally_turning(survey, tally->next);
            work += tally_pairs(survey, tally->next);
        }
    }
    if (tally->next < count) return;
    if (tally->pass == PASS_MOTION && count > 0) tally->centroid = centroid_of(survey);
    tally->pass++;
    tally->next = 0;
}

bool survey_advance(Survey *survey, double seconds, BoidsMeasures *measures) {
    const Tally *tally = &survey->tally;
    const double deadline = system_seconds() + seconds;
    while (tally->pass != PASS_DONE) {
        work_a_little(survey);
        if (tally->pass != PASS_DONE && system_seconds() >= deadline) return false;
    }
    const double count = fmax(1, survey->copy.flock.count);
    *measures = (BoidsMeasures){.polarization = fmin(1, length_of(tally->headings) / count),
                                .rotation = fmin(1, fabs(tally->turning) / count),
                                .mean_speed = tally->speeds / count,
                                .mean_neighbors = 2 * (double)tally->pairs / count,
                                .groups = tally->groups};
    return true;
}

const char *measures_state_name(const BoidsMeasures *measures) {
    if (measures->polarization >= ALIGNED_POLARIZATION) return "aligned";
    return measures->rotation >= MILL_ROTATION ? "mill" : "swarm";
}

BoidsStatus boids_measure(BoidsWorld *world, BoidsMeasures *measures) {
    Survey *survey = survey_create();
    const bool begun = survey && survey_begin(survey, world);
    if (begun) survey_advance(survey, HUGE_VAL, measures);
    survey_destroy(survey);
    if (begun) return BOIDS_OK;
    problem_set(&world->problem, "not enough memory to measure the flock");
    return BOIDS_NO_MEMORY;
}
