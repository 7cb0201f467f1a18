/* Finds a group's candidates in a fitted grid, where each lane has a reach of its own.
 *
 * A sweep takes the box that holds the lanes' balls, or of a large box just what they pass through,
 * and sifts those boids, a vector of them at a time, for the fifth or so that are in one of the
 * balls. It may let a few more through, never fewer, and it keeps the order of memory.
 *
 * The lines are short, so each step is done for all of them before the next, with hardly a branch.
 */
#ifndef BOIDS_SIM_KERNEL_SWEEP_H
#define BOIDS_SIM_KERNEL_SWEEP_H

#include "sim/kernel/neighbors.h"

/* What does not fit these is handed over in parts. */
enum { MOST_RANGES = 64, MOST_CHUNKS = 384 / LANES, USUAL_CHUNKS = 32 / LANES };
enum { CHUNK_ROOM = MOST_CHUNKS + USUAL_CHUNKS + 1, LONGEST_LIST = CHUNK_ROOM * LANES };

enum { FEW_LINES = 16 };

typedef uint32_t TwoRanges __attribute__((vector_size(2 * sizeof(Range))));

typedef struct Sweep Sweep;
typedef void ListTaker(Sweep *sweep);

/* One lane's ball in every lane, about the group's first boid: c is inside if
 * |c|^2 + c . slope + base is below 0. */
typedef struct Ball {
    WideVec slope;
    Wide base;
} Ball;

struct Sweep {
    WideVec position;
    Wide reach2; /* padded */
    Laps laps;   /* if it is at a seam */
    const Plan *plan;
    const Group *group;
    ListTaker *take;
    size_t count, chunk_count;
    Search search;
    uint32_t checked; /* candidates so far */
    Vector3 span;     /* of the box that holds the balls */

    bool is_at_seam;
    bool is_whole; /* the list is all of it */
    uint32_t list[LONGEST_LIST];
    Range chunks[CHUNK_ROOM]; /* each is the first LANES of its range */
};

WIDE_INLINE Wide ball_at(const Ball *ball, WideVec c) {
    Wide value = wide_estimate(c.y, ball->slope.y, wide_estimate(c.x, ball->slope.x, ball->base));
    IF_DEEP(value = wide_estimate(c.z, ball->slope.z, value);)
    return value;
}

WIDE_INLINE void shape_balls(const Sweep *sweep, WideVec origin, Ball balls[LANES]) {
    const WideVec center = vec_subtract(sweep->position, origin);
    /* Far more than the terms can be rounded by. */
    const Wide base = vec_dot(center, center) -
                      (sweep->reach2 + vector3_dot(sweep->span, sweep->span) * 0x1p-18F);
    float values[4][LANES];
    wide_store(values[0], center.x * -2.0F);
    wide_store(values[1], center.y * -2.0F);
    IF_DEEP(wide_store(values[2], center.z * -2.0F);)
    wide_store(values[3], base);
    /* A broadcast from memory is a plain load, where one from a register takes a shuffle. */
    __asm__("" : "+m"(values));
#pragma GCC unroll 16
    for (size_t lane = 0; lane < LANES; lane++) {
        balls[lane] = (Ball){VEC(wide_splat(values[0][lane]), wide_splat(values[1][lane]),
                                 wide_splat(values[2][lane])),
                             wide_splat(values[3][lane])};
    }
}

/* A ball that reaches halfway round the world has no one position among the boids. */
WIDE_INLINE bool reaches_halfway(const Sweep *sweep) {
    const Vector3 span = sweep->span, size = sweep->plan->size;
    return 2 * span.x >= size.x || 2 * span.y >= size.y IF_DEEP(|| 2 * span.z >= size.z);
}

WIDE_INLINE void sift_as(Sweep *restrict sweep, bool is_at_seam) {
    const Flock flock = sweep->plan->movers->flock;
    const WideVec origin = position_of(&flock, sweep->group->first);
    const uint32_t always = is_at_seam && reaches_halfway(sweep) ? UINT32_MAX : 0;
    const size_t chunk_count = sweep->chunk_count;
    Ball balls[LANES];
    shape_balls(sweep, origin, balls);
    uint32_t insides[CHUNK_ROOM];
    sweep->chunks[chunk_count] = (Range){0, 0};
    /* Two chunks at a time, which share the loading of each ball. */
    for (size_t pair = 0; pair < chunk_count; pair += 2) {
        WideVec positions[2];
        Wide least[2], limits[2];
        for (size_t i = 0; i < 2; i++) {
            positions[i] =
                vec_subtract(boids_at(&flock, sweep->chunks[pair + i].begin).position, origin);
            if (is_at_seam) positions[i] = vec_lapped(positions[i], &sweep->laps);
            limits[i] = ball_at(&(Ball){vec_times(positions[i], -1), wide_splat(0)}, positions[i]);
            least[i] = ball_at(&balls[0], positions[i]);
        }
#pragma GCC unroll 16
        for (size_t lane = 1; lane < LANES; lane++) {
            for (size_t i = 0; i < 2; i++)
                least[i] = wide_min(least[i], ball_at(&balls[lane], positions[i]));
        }
        for (size_t i = 0; i < 2; i++)
            insides[pair + i] = mask_lanes(wide_less(least[i], limits[i]));
    }
    size_t count = 0;
    for (size_t i = 0; i < chunk_count; i++) {
        const Range chunk = sweep->chunks[i];
        count += list_lanes(sweep->list + count, chunk.begin,
                            (insides[i] | always) & first_lanes(range_length(chunk)));
    }
    sweep->count = count;
}

/* Lists the boids of the chunks that are in a ball. */
static __attribute__((noinline)) void sweep_sift(Sweep *sweep) {
    if (sweep->is_at_seam) {
        sift_as(sweep, true);
    } else {
        sift_as(sweep, false);
    }
}

static __attribute__((noinline)) void cut_into_chunks(Sweep *sweep, const Range *ranges,
                                                      size_t range_count) {
    size_t count = sweep->chunk_count;
    uint32_t checked = 0;
    for (size_t i = 0; i < range_count; i++) {
        Range range = ranges[i];
        checked += range_length(range);
        do {
            if (count > MOST_CHUNKS) {
                sweep->chunk_count = count;
                sweep->is_whole = false;
                sweep_sift(sweep);
                sweep->take(sweep);
                count = 0;
            }
            const TwoRanges whole = {range.begin, range.end, range.begin, range.end};
            for (uint32_t chunk = 0; chunk < USUAL_CHUNKS; chunk += 2) {
                const TwoRanges two = whole + (TwoRanges){chunk * LANES, 0, (chunk + 1) * LANES, 0};
                memcpy(&sweep->chunks[count + chunk], &two, sizeof two);
            }
            const uint32_t needed = (range_length(range) + LANES - 1) / LANES;
            count += needed < USUAL_CHUNKS ? needed : USUAL_CHUNKS;
            range.begin += USUAL_CHUNKS * LANES;
        } while (range.begin < range.end);
    }
    sweep->chunk_count = count;
    sweep->checked += checked;
}

/* The squared distance from each lane to a slab. */
WIDE_INLINE Wide gap2_to(const float edges[2], Wide position, float size, bool is_at_seam) {
    const Wide beyond = is_at_seam
                            ? wide_abs(wide_short_way(position - (edges[0] + edges[1]) / 2, size)) -
                                  (edges[1] - edges[0]) / 2
                            : wide_max(edges[0] - position, position - edges[1]);
    const Wide gap = wide_at_least(beyond, 0);
    return gap * gap;
}

/* The lines that some ball meets, and how far along each the balls reach, squared. */
typedef struct Lines {
    Wide chords2[MOST_RANGES];
    uint32_t numbers[MOST_RANGES];
} Lines;

WIDE_INLINE void take_lines(Sweep *sweep, const Search *search, const Lines *lines,
                            size_t line_count) {
    const Grid *grid = search->grid;
    const bool wraps = grid->wraps && search->bins.overhangs;
    float lefts[MOST_RANGES], rights[MOST_RANGES];
    for (size_t i = 0; i < line_count; i++) {
        const Wide chord = wide_select(wide_above(lines->chords2[i], 0),
                                       wide_sqrt(lines->chords2[i]), wide_splat(-INFINITY));
        lefts[i] = wide_least(sweep->position.x - chord);
        rights[i] = wide_greatest(sweep->position.x + chord);
    }
    Range ranges[2 * MOST_RANGES];
    size_t count = 0;
    for (size_t i = 0; !wraps && i < line_count; i++) {
        const uint32_t first = grid_bin_at(grid, greater(lefts[i], 0)),
                       last = grid_bin_at(grid, lesser(rights[i], grid->size.width));
        ranges[count++] = grid_range(grid, lines->numbers[i], first, last + 1);
    }
    for (size_t i = 0; wraps && i < line_count; i++) {
        const Stretch bins =
            search_between(grid, lefts[i], rights[i], grid->bins_per_unit, grid->row_bins);
        const Range before = ranges[count++] =
            grid_range(grid, lines->numbers[i], bins.begin, bins.gap_begin);
        const Range after = grid_range(grid, lines->numbers[i], bins.gap_end, bins.end);
        /* One slot may hold both sides of the gap. */
        if (bins.gap_end < bins.end)
            ranges[count++] =
                (Range){after.begin > before.end ? after.begin : before.end, after.end};
    }
    cut_into_chunks(sweep, ranges, count);
}

WIDE_INLINE void sweep_lines(Sweep *sweep, bool is_at_seam) {
    const Search *search = &sweep->search;
    const Wide reach2 = sweep->reach2;
    const Grid *grid = search->grid;
    const Stretch layers = search->layers, rows = search->rows;
    Lines lines;
    size_t count = 0;
    for (uint32_t layer = layers.begin; layer < layers.end; layer = stretch_next(&layers, layer)) {
        const Wide disc2 = reach2 IF_DEEP(
            -gap2_to(grid->back.table->edges + layer, sweep->position.z, grid->depth, is_at_seam));
        for (uint32_t row = rows.begin; row < rows.end; row = stretch_next(&rows, row)) {
            const Wide chord2 = disc2 - gap2_to(grid->down.table->edges + row, sweep->position.y,
                                                grid->size.height, is_at_seam);
            lines.chords2[count] = chord2;
            lines.numbers[count] = layer * grid->down.count + row;
            count += mask_any(wide_above(chord2, 0));
            if (count < MOST_RANGES) continue;
            take_lines(sweep, search, &lines, count);
            count = 0;
        }
    }
    take_lines(sweep, search, &lines, count);
}

/* Finds the box that holds the balls. */
static __attribute__((noinline)) void sweep_aim(Sweep *sweep, Wide reach2) {
    const Grid *grid = &sweep->plan->movers->grid;
    const Mask is_used = mask_of_first(sweep->group->count);
    /* Twice the padding, as the middles of slabs are rounded too. Spare lanes get none at all. */
    const Wide reach = wide_select(
        is_used, wide_sqrt(reach2) * 1.00002F + (2 * grid_pad(grid, 0) + 1e-10F), wide_splat(0));
    const WideVec ball = VEC(reach, reach, reach);
    const Vector3 low = vec_least(vec_subtract(sweep->position, ball));
    const Vector3 high = vec_greatest(vec_add(sweep->position, ball));
    const Search *search = &sweep->search;
    sweep->search = search_box(grid, low, high);
    sweep->reach2 = reach * reach;
    sweep->is_at_seam = search_crosses_seam(search);
    if (sweep->is_at_seam) laps_prepare(&sweep->laps, search_seams(search));
    sweep->span = vector3_between(low, high);
}

/* Some lane is near each line of a small box, so it costs less to take the whole box than to work
 * out what the balls leave out of it. */
WIDE_INLINE void take_box(Sweep *sweep) {
    const Grid *grid = sweep->search.grid;
    const Stretch layers = sweep->search.layers, rows = sweep->search.rows,
                  bins = sweep->search.bins;
    Range ranges[2 * FEW_LINES];
    size_t count = 0;
    if (sweep->is_at_seam) {
        for (Search search = sweep->search; search_next(&search, &ranges[count]);) count++;
    } else {
        for (uint32_t layer = layers.begin; layer < layers.end; layer++) {
            for (uint32_t row = rows.begin; row < rows.end; row++)
                ranges[count++] =
                    grid_range(grid, layer * grid->down.count + row, bins.begin, bins.end);
        }
    }
    cut_into_chunks(sweep, ranges, count);
}

/* Cuts what the balls pass through into chunks. */
static __attribute__((noinline)) void sweep_cut(Sweep *sweep, ListTaker *take) {
    sweep->take = take;
    sweep->is_whole = true;
    sweep->chunk_count = 0;
    if ((uint64_t)stretch_length(&sweep->search.layers) * stretch_length(&sweep->search.rows) <=
        FEW_LINES) {
        take_box(sweep);
    } else if (sweep->is_at_seam) {
        sweep_lines(sweep, true);
    } else {
        sweep_lines(sweep, false);
    }
}

/* Hands `take` every boid that is within the reach of any of the group's boids. */
WIDE_INLINE void sweep_all(Sweep *sweep, Wide reach2, ListTaker *take) {
    sweep_aim(sweep, reach2);
    sweep_cut(sweep, take);
    sweep_sift(sweep);
    take(sweep);
}

WIDE_INLINE void sweep_begin(Sweep *sweep, const Plan *plan, const Group *group) {
    sweep->plan = plan;
    sweep->group = group;
    sweep->checked = 0;
    sweep->position = group_positions(&plan->movers->flock, group);
}

/* From each lane to a listed boid, to the bit as sight() has it. */
WIDE_INLINE Wide distance2_to_listed(const Sweep *sweep, size_t i, bool is_at_seam) {
    WideVec offset =
        vec_subtract(position_of(&sweep->plan->movers->flock, sweep->list[i]), sweep->position);
    if (is_at_seam) offset = vec_lapped(offset, &sweep->laps);
    return vec_dot(offset, offset);
}

#endif
