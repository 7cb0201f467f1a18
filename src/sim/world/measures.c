/* Sums run in double precision, on one thread, in the order of the flock: the same flock always
 * gives the same bits, however the work is sliced. */
#include "sim/world/measures.h"

#include "platform/system.h"
#include "sim/flock/search.h"
#include "sim/kernel/explain.h"
#include "sim/world/state.h"

#include <math.h>
#include <stdlib.h>

/* Boids and pairs looked at between glances at the clock: some tens of microseconds. */
enum { WORK_BETWEEN_CLOCKS = 8192, WORK_PER_BOID = 8 };

/* Midway between what the Couzin model gives for its three states. */
#define ALIGNED_POLARIZATION 0.65
#define MILL_ROTATION 0.45

/* Rotation needs the centroid, so the boids are gone through twice. */
typedef enum Pass { PASS_MOTION, PASS_PAIRS, PASS_DONE } Pass;

/* A wrapping axis has no ends, so it is cut open where the flock is thinnest. */
enum { AXIS_STRIPS = 1024 };
typedef struct WrappedAxis {
    uint32_t counts[AXIS_STRIPS];
    uint32_t cut; /* boids in the strips before this count as one lap further on */
} WrappedAxis;

enum { AXES = 3 };

typedef struct Tally {
    Pass pass;
    uint32_t next; /* boid of the pass */
    double headings[AXES], places[AXES], turning[AXES];
    WrappedAxis axes[AXES];
    double speeds;
    float centroid[AXES];
    uint64_t neighbors, groups;
} Tally;

struct Measurer {
    SortedFlock copy;
    Plan plan; /* no more of one than a search needs */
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

bool measurer_begin(Measurer *measurer, const WorldView *view) {
    const BoidsWorld *world = view->world;
    const Flock *flock = &world->boids.flock;
    const float radius = settings_largest_radius(&world->settings);
    GridNeeds needs = world->boids.grid.needs;
    needs.reach = radius;
    needs.count = flock->count;
    const Grid layout = grid_layout(needs);
    if (!sorted_flock_reserve(&measurer->copy, flock->count, flock->extras, &layout)) return false;
    sorted_flock_keep_extras(&measurer->copy, flock->extras);
    sorted_flock_copy(&measurer->copy, &world->boids, &layout, world->workers);
    sorted_flock_trim(&measurer->copy);
    measurer->plan = (Plan){.movers = &measurer->copy,
                            .reach2 = radius * radius,
                            .nearest = needs.nearest,
                            .size = {needs.size.width, needs.size.height, needs.depth}};
    measurer->tally = (Tally){.groups = flock->count};
    return true;
}

/* The union-find forest of groups. It borrows an array that the sort has finished with. */
static uint32_t *parents_of(const Measurer *measurer) {
    return measurer->copy.bins;
}

static double length_of(const double vector[AXES]) {
    return sqrt(vector[0] * vector[0] + vector[1] * vector[1] + vector[2] * vector[2]);
}

/* Returns the length. Nothing gives nothing. */
static double find_unit(Vector3 vector, double unit[AXES]) {
    const double whole[] = {(double)vector.x, (double)vector.y, (double)vector.z},
                 length = length_of(whole);
    for (size_t axis = 0; axis < AXES; axis++) unit[axis] = length > 0 ? whole[axis] / length : 0;
    return length;
}

static float along(Vector3 vector, size_t axis) {
    return axis == 0 ? vector.x : axis == 1 ? vector.y : vector.z;
}

static uint32_t strip_of(float place, float size) {
    return (uint32_t)(size > 0 ? lesser(place / size * AXIS_STRIPS, AXIS_STRIPS - 1) : 0);
}

static void tally_motion(Measurer *measurer, uint32_t i) {
    const Boid boid = flock_get(&measurer->copy.flock, i);
    Tally *tally = &measurer->tally;
    double heading[AXES];
    tally->speeds += find_unit(boid_velocity(boid), heading);
    for (size_t axis = 0; axis < AXES; axis++) {
        const float place = along(boid_place(boid), axis);
        tally->headings[axis] += heading[axis];
        tally->places[axis] += (double)place;
        if (measurer->copy.grid.wraps)
            tally->axes[axis].counts[strip_of(place, along(measurer->plan.size, axis))]++;
    }
    parents_of(measurer)[i] = i;
}

/* Cuts after the longest row of the emptiest strips. Returns how many boids are before the cut. */
static uint32_t cut_open(WrappedAxis *axis) {
    uint32_t least = UINT32_MAX, longest = 0, length = 0, before = 0;
    for (uint32_t i = 0; i < AXIS_STRIPS; i++)
        least = axis->counts[i] < least ? axis->counts[i] : least;
    for (uint32_t i = 0; i < 2 * AXIS_STRIPS; i++) {
        length = axis->counts[i % AXIS_STRIPS] == least ? length + 1 : 0;
        if (length <= longest) continue;
        longest = length;
        axis->cut = (i + 1) % AXIS_STRIPS;
    }
    for (uint32_t i = 0; i < axis->cut; i++) before += axis->counts[i];
    return before;
}

static void find_centroid(Measurer *measurer) {
    Tally *tally = &measurer->tally;
    for (size_t axis = 0; axis < AXES; axis++) {
        const double laps = cut_open(&tally->axes[axis]) * (double)along(measurer->plan.size, axis);
        tally->centroid[axis] = (float)((tally->places[axis] + laps) / measurer->copy.flock.count);
    }
}

static void tally_turning(Measurer *measurer, uint32_t i) {
    const Boid boid = flock_get(&measurer->copy.flock, i);
    Tally *tally = &measurer->tally;
    float offset[AXES];
    for (size_t axis = 0; axis < AXES; axis++) {
        const float place = along(boid_place(boid), axis), size = along(measurer->plan.size, axis);
        offset[axis] = (strip_of(place, size) < tally->axes[axis].cut ? place + size : place) -
                       tally->centroid[axis];
    }
    double outward[AXES], heading[AXES];
    find_unit((Vector3){offset[0], offset[1], offset[2]}, outward);
    find_unit(boid_velocity(boid), heading);
    for (size_t axis = 0; axis < AXES; axis++) {
        const size_t next = (axis + 1) % AXES, last = (axis + 2) % AXES;
        tally->turning[axis] += outward[next] * heading[last] - outward[last] * heading[next];
    }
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
    const Vector3 place = {flock.x[i], flock.y[i], 0};
    const float radius2 = measurer->plan.reach2;
    uint32_t *parents = parents_of(measurer);
    uint32_t root = root_of(parents, i);
    uint32_t looked_at = 0;
    uint32_t near_count = 0;
    const uint32_t bin = grid_bin_at(&grid, place.x);
    Search search = search_around(&grid, grid_row_at(&grid, place.y), bin, bin);
    for (Range range; radius2 > 0 && search_next(&search, &range);) {
        for (uint32_t j = range.begin > i ? range.begin : i + 1; j < range.end; j++, looked_at++) {
            const Vector3 offset =
                search_offset(&grid, place, (Vector3){flock.x[j], flock.y[j], 0});
            const uint32_t is_near = offset.x * offset.x + offset.y * offset.y < radius2;
            near_count += is_near;
            /* One branch that is rarely taken, rather than two that cannot be predicted. */
            if (is_near & (parents[j] != root)) root = join(measurer, root, j);
        }
    }
    measurer->tally.neighbors += 2 * (uint64_t)near_count;
    return looked_at;
}

static void meet(void *context, uint32_t other) {
    Measurer *measurer = context;
    measurer->tally.neighbors++;
    join(measurer, root_of(parents_of(measurer), measurer->tally.next), other);
}

/* The same in a fitted grid, where a boid may count another that does not count it. */
static uint32_t tally_neighbors(Measurer *measurer, uint32_t i) {
    const Plan *plan = &measurer->plan;
    if (plan->reach2 == 0) return 0;
    return (plan->size.z > 0 ? meet_neighbors_deep : meet_neighbors_flat)(plan, i, meet, measurer);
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
            work += (measurer->copy.grid.is_fitted ? tally_neighbors : tally_pairs)(measurer,
                                                                                    tally->next);
        }
    }
    if (tally->next < count) return;
    if (tally->pass == PASS_MOTION && count > 0) find_centroid(measurer);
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
                                .rotation = fmin(1, length_of(tally->turning) / count),
                                .mean_speed = tally->speeds / count,
                                .mean_neighbors = (double)tally->neighbors / count,
                                .groups = tally->groups};
    return true;
}

const char *measures_state_name(const BoidsMeasures *measures) {
    if (measures->polarization >= ALIGNED_POLARIZATION) return "aligned";
    return measures->rotation >= MILL_ROTATION ? "mill" : "swarm";
}

BoidsStatus boids_measure(BoidsWorld *world, BoidsMeasures *measures) {
    Measurer *measurer = measurer_create();
    const WorldView view = world_view(world);
    const bool begun = measurer && measurer_begin(measurer, &view);
    if (begun) measurer_advance(measurer, NO_DEADLINE, measures);
    measurer_destroy(measurer);
    if (begun) return BOIDS_OK;
    problem_set(&world->problem, "not enough memory to measure the flock");
    return BOIDS_NO_MEMORY;
}
