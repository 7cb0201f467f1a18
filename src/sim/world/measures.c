/* Sums run in double precision, on one thread, in the order of the flock: the same flock always
 * gives the same bits, however the work is sliced. */
#include "sim/world/measures.h"

#include "platform/system.h"
#include "sim/flock/search.h"
#include "sim/obstacles/capsule.h"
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

typedef struct Tally {
    Pass pass;
    uint32_t next; /* boid of the pass */
    Vec2d headings, places;
    WrappedAxis across, down;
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

bool measurer_begin(Measurer *measurer, const WorldView *view) {
    const BoidsWorld *world = view->world;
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

static uint32_t strip_of(float place, float size) {
    return (uint32_t)lesser(place / size * AXIS_STRIPS, AXIS_STRIPS - 1);
}

static void tally_motion(Measurer *measurer, uint32_t i) {
    const Flock *flock = &measurer->copy.flock;
    const Grid *grid = &measurer->copy.grid;
    Tally *tally = &measurer->tally;
    tally->speeds += length_of(velocity_of(flock, i));
    tally->headings = vec2d_add(tally->headings, unit_of(velocity_of(flock, i)), 1);
    tally->places = vec2d_add(tally->places, vec2d_of((Vector){flock->x[i], flock->y[i]}), 1);
    if (grid->wraps) {
        tally->across.counts[strip_of(flock->x[i], grid->size.width)]++;
        tally->down.counts[strip_of(flock->y[i], grid->size.height)]++;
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

static float mean_along(WrappedAxis *axis, double sum, float size, uint32_t count) {
    return (float)((sum + cut_open(axis) * (double)size) / count);
}

static float offset_along(const WrappedAxis *axis, float place, float centroid, float size) {
    return (strip_of(place, size) < axis->cut ? place + size : place) - centroid;
}

static Vector centroid_of(Measurer *measurer) {
    Tally *tally = &measurer->tally;
    const uint32_t count = measurer->copy.flock.count;
    const Size size = measurer->copy.grid.size;
    return (Vector){mean_along(&tally->across, tally->places.x, size.width, count),
                    mean_along(&tally->down, tally->places.y, size.height, count)};
}

static void tally_turning(Measurer *measurer, uint32_t i) {
    const Flock *flock = &measurer->copy.flock;
    const Tally *tally = &measurer->tally;
    const Size size = measurer->copy.grid.size;
    const Vec2d outward = unit_of(vec2d_of(
        (Vector){offset_along(&tally->across, flock->x[i], tally->centroid.x, size.width),
                 offset_along(&tally->down, flock->y[i], tally->centroid.y, size.height)}));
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
    const WorldView view = world_view(world);
    const bool begun = measurer && measurer_begin(measurer, &view);
    if (begun) measurer_advance(measurer, NO_DEADLINE, measures);
    measurer_destroy(measurer);
    if (begun) return BOIDS_OK;
    problem_set(&world->problem, "not enough memory to measure the flock");
    return BOIDS_NO_MEMORY;
}
