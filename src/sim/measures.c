/* Sums run in double precision, on one thread, in the order of the flock: the same flock always
 * gives the same bits, however the work is sliced. */
#include "sim/measures.h"

#include "platform/system.h"
#include "sim/flock/search.h"
#include "sim/obstacles/capsule.h"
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
    Vec2d headings, places;
    Vec2d x_circle, y_circle; /* each coordinate as a point on a circle, for the circular mean */
    double speeds, turning;
    Vector centroid;
    uint64_t pairs, groups;
} Tally;

struct Measurer {
    SortedFlock copy;
    float radius;
    Tally tally;
};

Measurer *measurer_create(void) {
    return calloc(1, sizeof(Measurer));
}

void measurer_destroy(Measurer *measurer) {
    if (!measurer) return;
    sorted_flock_free(&measurer->copy);
    free(measurer);
}

bool measurer_begin(Measurer *measurer, const BoidsWorld *world) {
    const Flock *flock = &world->boids.flock;
    const float radius = settings_largest_radius(&world->settings);
    const Grid layout = grid_layout(world->size, world->boids.grid.wraps, radius, flock->count);
    if (!sorted_flock_reserve(&measurer->copy, flock->count, &layout)) return false;
    sorted_flock_copy(&measurer->copy, &world->boids, &layout, world->workers);
    sorted_flock_trim(&measurer->copy);
    measurer->radius = radius;
    measurer->tally = (Tally){.groups = flock->count};
    return true;
}

/* The union-find forest of groups. It borrows an array that the sort has finished with. */
static uint32_t *parents_of(const Measurer *measurer) {
    return measurer->copy.bins;
}

static Vec2d vec2d_of(Vector vector) {
    return (Vec2d){(double)vector.x, (double)vector.y};
}

static double length_of(Vec2d vector) {
    return sqrt(vec2d_dot(vector, vector));
}

static Vec2d unit_of(Vec2d vector) {
    const double length = length_of(vector);
    return length > 0 ? (Vec2d){vector.x / length, vector.y / length} : vector;
}

static Vec2d velocity_of(const Flock *flock, uint32_t i) {
    return (Vec2d){(double)flock->vx[i], (double)flock->vy[i]};
}

static Vec2d on_circle(float place, float size) {
    return vec2d_of(vector_at_turns((double)place / (double)size));
}

static void tally_motion(Measurer *measurer, uint32_t i) {
    const Flock *flock = &measurer->copy.flock;
    const Grid *grid = &measurer->copy.grid;
    Tally *tally = &measurer->tally;
    tally->speeds += length_of(velocity_of(flock, i));
    tally->headings = vec2d_add(tally->headings, unit_of(velocity_of(flock, i)), 1);
    if (grid->wraps) {
        tally->x_circle = vec2d_add(tally->x_circle, on_circle(flock->x[i], grid->size.width), 1);
        tally->y_circle = vec2d_add(tally->y_circle, on_circle(flock->y[i], grid->size.height), 1);
    } else {
        tally->places = vec2d_add(tally->places, vec2d_of((Vector){flock->x[i], flock->y[i]}), 1);
    }
    parents_of(measurer)[i] = i;
}

/* atan2 by bisection, because libm's last bits differ from system to system. */
static float circular_mean(Vec2d sum, float size) {
    double low = sum.y < 0 ? 0.5 : 0;
    for (int bit = 2; bit <= 32; bit++) {
        const double middle = low + ldexp(1, -bit);
        const Vec2d way = vec2d_of(vector_at_turns(middle));
        if (way.x * sum.y - way.y * sum.x >= 0) low = middle;
    }
    return (float)(low * (double)size);
}

static Vector centroid_of(const Measurer *measurer) {
    const Tally *tally = &measurer->tally;
    const Flock *flock = &measurer->copy.flock;
    const Size size = measurer->copy.grid.size;
    /* Exactly where the boid is, so that rounding gives it no direction from there. */
    if (flock->count == 1) return (Vector){flock->x[0], flock->y[0]};
    if (measurer->copy.grid.wraps) {
        return (Vector){circular_mean(tally->x_circle, size.width),
                        circular_mean(tally->y_circle, size.height)};
    }
    return (Vector){(float)(tally->places.x / flock->count),
                    (float)(tally->places.y / flock->count)};
}

static void tally_turning(Measurer *measurer, uint32_t i) {
    const Flock *flock = &measurer->copy.flock;
    const Vec2d outward = unit_of(vec2d_of(
        search_offset(&measurer->copy.grid, measurer->tally.centroid, flock->x[i], flock->y[i])));
    const Vec2d heading = unit_of(velocity_of(flock, i));
    measurer->tally.turning += outward.x * heading.y - outward.y * heading.x;
}

static uint32_t root_of(uint32_t *parents, uint32_t boid) {
    while (parents[boid] != boid) boid = parents[boid] = parents[parents[boid]];
    return boid;
}

/* Joins two groups under the lower root, which it returns. */
static uint32_t join(Measurer *measurer, uint32_t root, uint32_t boid) {
    uint32_t *parents = parents_of(measurer);
    const uint32_t other = root_of(parents, boid);
    const uint32_t lower = other < root ? other : root;
    measurer->tally.groups -= other != root;
    parents[other] = parents[root] = parents[boid] = lower;
    return lower;
}

/* Links boid i with its neighbors that come after it, and returns how many it looked at. */
static uint32_t tally_pairs(Measurer *measurer, uint32_t i) {
    const Flock flock = measurer->copy.flock;
    const Grid grid = measurer->copy.grid;
    const Vector place = {flock.x[i], flock.y[i]};
    const float radius2 = measurer->radius * measurer->radius;
    uint32_t *parents = parents_of(measurer);
    uint32_t root = root_of(parents, i);
    uint32_t looked_at = 0;
    uint32_t near_count = 0;
    const uint32_t bin = grid_bin_at(&grid, place.x);
    Search search = search_around(&grid, grid_row_at(&grid, place.y), bin, bin);
    for (Range range; radius2 > 0 && search_next(&search, &range);) {
        for (uint32_t j = range.begin > i ? range.begin : i + 1; j < range.end; j++, looked_at++) {
            const Vector offset = search_offset(&grid, place, flock.x[j], flock.y[j]);
            const uint32_t is_near = offset.x * offset.x + offset.y * offset.y < radius2;
            near_count += is_near;
            /* One branch that is rarely taken, rather than two that cannot be predicted. */
            if (is_near & (parents[j] != root)) root = join(measurer, root, j);
        }
    }
    measurer->tally.pairs += near_count;
    return looked_at;
}

static void work_a_little(Measurer *measurer) {
    Tally *tally = &measurer->tally;
    const uint32_t count = measurer->copy.flock.count;
    for (uint32_t work = 0; work < WORK_BETWEEN_CLOCKS && tally->next < count; tally->next++) {
        work += WORK_PER_BOID;
        if (tally->pass == PASS_MOTION) {
            tally_motion(measurer, tally->next);
        } else {
            tally_turning(measurer, tally->next);
            work += tally_pairs(measurer, tally->next);
        }
    }
    if (tally->next < count) return;
    if (tally->pass == PASS_MOTION && count > 0) tally->centroid = centroid_of(measurer);
    tally->pass++;
    tally->next = 0;
}

bool measurer_advance(Measurer *measurer, Deadline deadline, BoidsMeasures *measures) {
    const Tally *tally = &measurer->tally;
    while (tally->pass != PASS_DONE) {
        work_a_little(measurer);
        if (tally->pass != PASS_DONE && deadline_has_passed(deadline)) return false;
    }
    const double count = fmax(1, measurer->copy.flock.count);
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
    Measurer *measurer = measurer_create();
    const bool begun = measurer && measurer_begin(measurer, world);
    if (begun) measurer_advance(measurer, NO_DEADLINE, measures);
    measurer_destroy(measurer);
    if (begun) return BOIDS_OK;
    problem_set(&world->problem, "not enough memory to measure the flock");
    return BOIDS_NO_MEMORY;
}
