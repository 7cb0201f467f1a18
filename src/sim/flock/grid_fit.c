#include "sim/flock/grid_fit.h"

#include <stdlib.h>
#include <string.h>

/* The flock is judged by a sample, drawn by id. PROBES of those look for their nearest in it. */
enum { WANTED_SAMPLE = 1024, PROBES = 48, MOST_PROBES = 256 };
#define LEAST_SHARE (1.0 / 64)
#define GREATEST_SHARE 0.25

/* A cell's side, in typical distances to the k-th nearest. */
#define CELL_WIDTH 1.4

/* Sides come from a ladder with this between its rungs, so that the grid seldom changes. */
#define RUNG 1.125

/* More pages than this would cost more to deal out than they save. */
enum { BOIDS_A_PAGE = 32 };

typedef struct Sample {
    const float *x, *y, *z; /* z is NULL in a flat world */
    const uint32_t *lots;
    uint32_t count;
    double share;
} Sample;

/* The golden ratio spreads consecutive ids evenly. */
static uint32_t lot_of(uint32_t id) {
    return id * 0x9E3779B1U;
}

static Sample take_sample(const Flock *boids, Removals removals, const Flock *scratch) {
    const uint32_t alive = boids->count - removals.count;
    const double share = fmax(LEAST_SHARE, fmin(GREATEST_SHARE, WANTED_SAMPLE / fmax(1, alive)));
    const uint32_t limit = (uint32_t)(share * 0x1p32);
    /* The places come first and without a branch, so that the waits for their memory overlap. */
    uint32_t *places = scratch->id, drawn = 0, count = 0;
    const uint32_t *ids = boids->id;
    for (uint32_t i = 0, end = boids->count; i < end; i++) {
        places[drawn] = i;
        drawn += lot_of(ids[i]) < limit;
    }
    for (uint32_t n = 0; n < drawn; n++) {
        const uint32_t i = places[n];
        if (removals.marks && removals.marks[i]) continue;
        scratch->x[count] = boids->x[i];
        scratch->y[count] = boids->y[i];
        if (boids->z) scratch->z[count] = boids->z[i];
        scratch->id[count++] = lot_of(ids[i]);
    }
    return (Sample){scratch->x, scratch->y, scratch->z, scratch->id, count, share};
}

/* Squared, and as bits: they have the same order, and their minimum vectorizes. */
static int32_t nearest_in_sample(const Sample *sample, uint32_t probe) {
    const float *x = sample->x, *y = sample->y, *z = sample->z ? sample->z : sample->x;
    const float z_weight = sample->z ? 1 : 0;
    int32_t least = INT32_MAX;
    for (size_t i = 0; i < sample->count; i++) {
        const Vector3 offset = {x[i] - x[probe], y[i] - y[probe], (z[i] - z[probe]) * z_weight};
        const float distance2 = vector3_dot(offset, offset);
        int32_t bits = 0;
        memcpy(&bits, &distance2, sizeof bits);
        bits = (bits - 1) & INT32_MAX; /* makes 0 the largest */
        least = bits < least ? bits : least;
    }
    return least;
}

static int compare_bits(const void *a, const void *b) {
    return (*(const int32_t *)a > *(const int32_t *)b) -
           (*(const int32_t *)a < *(const int32_t *)b);
}

/* The median distance to the nearest within the sample; infinite or NaN if that cannot be told. */
static double sample_spacing(const Sample *sample) {
    const double limit = sample->share * 0x1p32 * PROBES / fmax(1, sample->count);
    int32_t distances[MOST_PROBES];
    size_t count = 0;
    for (uint32_t i = 0; i < sample->count; i++) {
        if (sample->lots[i] >= limit) continue;
        if (count == MOST_PROBES) return HUGE_VAL;
        distances[count++] = nearest_in_sample(sample, i);
    }
    if (count == 0) return HUGE_VAL;
    qsort(distances, count, sizeof *distances, compare_bits);
    float distance2 = 0;
    memcpy(&distance2, &distances[count / 2], sizeof distance2);
    return sqrt((double)distance2);
}

static double volume_of(const Grid *grid, double side) {
    return side * side * (grid->depth > 0 ? side : 1);
}

/* A ball as wide as the median spacing holds ln 2 boids of the sample, on average. */
static double side_for(const Grid *grid, const Sample *sample) {
    const GridNeeds needs = grid->needs;
    const double reach =
        needs.reach > 0 ? (double)grid_pad(grid, needs.reach) : (double)grid->size.height / 32;
    if (needs.nearest == 0) return reach;
    const double wanted = volume_of(grid, CELL_WIDTH * sample_spacing(sample)) * needs.nearest *
                          sample->share / 0.693;
    double side = 0x1p-7;
    while (side < reach && !(volume_of(grid, side) >= wanted)) side *= RUNG;
    return fmin(side, reach);
}

/* A cell is a slab of its own if the sample has a boid in it or beside it. */
static void merge_cells(Slabs *slabs, uint32_t cells, float per_unit, const float *positions,
                        uint32_t count) {
    uint16_t *of_cell = slabs->table->of_cell;
    memset(of_cell, 0, cells * sizeof *of_cell);
    for (uint32_t i = 0; positions && i < count; i++) {
        const uint32_t cell = (uint32_t)(positions[i] * per_unit);
        of_cell[cell < cells ? cell : cells - 1] = 1;
    }
    slabs->count = 0;
    /* A bit for each of the two cells before this one, for itself and for the next. */
    uint32_t occupied = of_cell[0];
    for (uint32_t cell = 0; cell < cells; cell++) {
        occupied = (occupied << 1 | (cell + 1 < cells ? of_cell[cell + 1] : 0)) & 0xF;
        if (cell == 0 || occupied != 0)
            slabs->table->edges[slabs->count++] = cell ? (float)cell / per_unit : 0;
        of_cell[cell] = (uint16_t)(slabs->count - 1);
    }
    slabs->table->edges[slabs->count] = per_unit > 0 ? (float)cells / per_unit : 0;
}

/* False if the table would be too long, or the numbers of its bins too large. */
static bool lay_out(Grid *grid, const Sample *sample, double side, uint32_t count) {
    const uint32_t budget = grid_budget(count);
    grid_cut(grid, side, MAX_GRID_SIDE, MAX_GRID_SIDE);
    merge_cells(&grid->down, grid->rows, grid->rows_per_unit, sample->y, sample->count);
    merge_cells(&grid->back, grid->layers, grid->layers_per_unit, sample->z, sample->count);
    const uint64_t lines = (uint64_t)grid->down.count * grid->back.count;
    if (lines > budget) return false;
    grid->lines = (uint32_t)lines;
    if (lines * grid->columns > budget)
        grid_cut_into_pages(grid, count / BOIDS_A_PAGE / grid->lines + 1);
    const uint64_t bins = lines * grid->row_stride;
    return bins <= UINT32_MAX && (grid->page_shift == 0 || bins >> grid->page_shift <= budget);
}

void grid_fit(Grid *grid, const Flock *boids, Removals removals, const Flock *scratch) {
    const Sample sample = take_sample(boids, removals, scratch);
    double side = side_for(grid, &sample);
    while (!lay_out(grid, &sample, side, boids->count - removals.count)) side *= RUNG;
}
