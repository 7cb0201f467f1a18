/* Lists the candidate neighbors of a group in a fitted grid, where each lane has a radius of its
 * own.
 *
 * The search takes the boids in the box that holds the lanes' balls. If that box is large, it takes
 * only the parts of lines that a ball passes through. It then tests those boids, a vector at a
 * time, and lists the fifth or so that are in some ball. The list may have a few boids too many but
 * never lacks one, and it is in the order of memory.
 *
 * The lines are short, so each step is done for all of them before the next, with hardly a branch.
 */
#ifndef BOIDS_SIM_KERNEL_CANDIDATES_H
#define BOIDS_SIM_KERNEL_CANDIDATES_H

#include "sim/kernel/neighbors.h"

/* Chunks that do not fit are sifted in parts, and a list that grows past SHORT_LIST is handed over
 * in parts. They are on the stack, so these limits keep a search to a fixed size. */
enum { MOST_RANGES = 64, MOST_CHUNKS = 384 / LANES, USUAL_CHUNKS = 32 / LANES };
enum { CHUNK_ROOM = MOST_CHUNKS + USUAL_CHUNKS + 1, SHORT_LIST = 128 };
enum { LONGEST_LIST = SHORT_LIST + CHUNK_ROOM * LANES };

enum { FEW_LINES = 16 };

typedef uint32_t TwoRanges __attribute__((vector_size(2 * sizeof(Range))));

typedef struct CandidateSearch CandidateSearch;
typedef void ListTaker(CandidateSearch *candidates);

/* One lane's ball in every lane, about the group's first boid: c is inside if
 * |c|^2 + c . slope + base is below 0. */
typedef struct Ball {
    WideVec slope;
    Wide base;
} Ball;

struct CandidateSearch {
    WideVec position;
    Wide reach2;              /* padded */
    WrapOffsets wrap_offsets; /* if it is at a seam */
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

WIDE_INLINE void shape_balls(const CandidateSearch *candidates, WideVec origin, Ball balls[LANES]) {
    const WideVec center = vec_subtract(candidates->position, origin);
    /* Far more than the terms can be rounded by. */
    const Wide base =
        vec_dot(center, center) -
        (candidates->reach2 + vector3_dot(candidates->span, candidates->span) * 0x1p-18F);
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
WIDE_INLINE bool reaches_halfway(const CandidateSearch *candidates) {
    const Vector3 span = candidates->span, size = candidates->plan->size;
    return 2 * span.x >= size.x || 2 * span.y >= size.y IF_DEEP(|| 2 * span.z >= size.z);
}

WIDE_INLINE void sift_as(CandidateSearch *restrict candidates, bool is_at_seam) {
    const Flock flock = candidates->plan->movers->flock;
    const WideVec origin = position_of(&flock, candidates->group->first);
    const uint32_t always = is_at_seam && reaches_halfway(candidates) ? UINT32_MAX : 0;
    const size_t chunk_count = candidates->chunk_count;
    Ball balls[LANES];
    shape_balls(candidates, origin, balls);
    uint32_t insides[CHUNK_ROOM];
    candidates->chunks[chunk_count] = (Range){0, 0};
    /* Two chunks at a time, which share the loading of each ball. */
    for (size_t pair = 0; pair < chunk_count; pair += 2) {
        WideVec positions[2];
        Wide least[2], limits[2];
        for (size_t i = 0; i < 2; i++) {
            positions[i] =
                vec_subtract(boids_at(&flock, candidates->chunks[pair + i].begin).position, origin);
            if (is_at_seam) positions[i] = vec_wrapped(positions[i], &candidates->wrap_offsets);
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
    size_t count = candidates->count;
    for (size_t i = 0; i < chunk_count; i++) {
        const Range chunk = candidates->chunks[i];
        count += list_lanes(candidates->list + count, chunk.begin,
                            (insides[i] | always) & first_lanes(range_length(chunk)));
    }
    candidates->count = count;
}

/* Adds to the list the boids of the chunks that are in a ball. */
static __attribute__((noinline)) void sift_candidates(CandidateSearch *candidates) {
    if (candidates->is_at_seam) {
        sift_as(candidates, true);
    } else {
        sift_as(candidates, false);
    }
}

static inline void make_room_for_chunks(CandidateSearch *candidates) {
    sift_candidates(candidates);
    if (candidates->count <= SHORT_LIST) return;
    candidates->is_whole = false;
    candidates->take(candidates);
    candidates->count = 0;
}

static __attribute__((noinline)) void cut_into_chunks(CandidateSearch *candidates,
                                                      const Range *ranges, size_t range_count) {
    size_t count = candidates->chunk_count;
    uint32_t checked = 0;
    for (size_t i = 0; i < range_count; i++) {
        Range range = ranges[i];
        checked += range_length(range);
        do {
            if (count > MOST_CHUNKS) {
                candidates->chunk_count = count;
                make_room_for_chunks(candidates);
                count = 0;
            }
            const TwoRanges whole = {range.begin, range.end, range.begin, range.end};
            for (uint32_t chunk = 0; chunk < USUAL_CHUNKS; chunk += 2) {
                const TwoRanges two = whole + (TwoRanges){chunk * LANES, 0, (chunk + 1) * LANES, 0};
                memcpy(&candidates->chunks[count + chunk], &two, sizeof two);
            }
            const uint32_t needed = (range_length(range) + LANES - 1) / LANES;
            count += needed < USUAL_CHUNKS ? needed : USUAL_CHUNKS;
            range.begin += USUAL_CHUNKS * LANES;
        } while (range.begin < range.end);
    }
    candidates->chunk_count = count;
    candidates->checked += checked;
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

WIDE_INLINE void take_lines(CandidateSearch *candidates, const Search *search, const Lines *lines,
                            size_t line_count) {
    const Grid *grid = search->grid;
    const bool wraps = grid->wraps && search->bins.overhangs;
    float lefts[MOST_RANGES], rights[MOST_RANGES];
    for (size_t i = 0; i < line_count; i++) {
        const Wide chord = wide_select(wide_above(lines->chords2[i], 0),
                                       wide_sqrt(lines->chords2[i]), wide_splat(-INFINITY));
        lefts[i] = wide_least(candidates->position.x - chord);
        rights[i] = wide_greatest(candidates->position.x + chord);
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
    cut_into_chunks(candidates, ranges, count);
}

WIDE_INLINE void take_lines_in_balls(CandidateSearch *candidates, bool is_at_seam) {
    const Search *search = &candidates->search;
    const Wide reach2 = candidates->reach2;
    const Grid *grid = search->grid;
    const Stretch layers = search->layers, rows = search->rows;
    Lines lines;
    size_t count = 0;
    for (uint32_t layer = layers.begin; layer < layers.end; layer = stretch_next(&layers, layer)) {
        const Wide disc2 = reach2 IF_DEEP(-gap2_to(
            grid->back.table->edges + layer, candidates->position.z, grid->depth, is_at_seam));
        for (uint32_t row = rows.begin; row < rows.end; row = stretch_next(&rows, row)) {
            const Wide chord2 =
                disc2 - gap2_to(grid->down.table->edges + row, candidates->position.y,
                                grid->size.height, is_at_seam);
            lines.chords2[count] = chord2;
            lines.numbers[count] = layer * grid->down.count + row;
            count += mask_any(wide_above(chord2, 0));
            if (count < MOST_RANGES) continue;
            take_lines(candidates, search, &lines, count);
            count = 0;
        }
    }
    take_lines(candidates, search, &lines, count);
}

/* Finds the box that holds the balls. */
static __attribute__((noinline)) void bound_candidates(CandidateSearch *candidates, Wide reach2) {
    const Grid *grid = &candidates->plan->movers->grid;
    const Mask is_used = mask_of_first(candidates->group->count);
    /* Twice the padding, as the middles of slabs are rounded too. Spare lanes get none at all. */
    const Wide reach = wide_select(
        is_used, wide_sqrt(reach2) * 1.00002F + (2 * grid_pad(grid, 0) + 1e-10F), wide_splat(0));
    const WideVec ball = VEC(reach, reach, reach);
    const Vector3 low = vec_least(vec_subtract(candidates->position, ball));
    const Vector3 high = vec_greatest(vec_add(candidates->position, ball));
    const Search *search = &candidates->search;
    candidates->search = search_box(grid, low, high);
    candidates->reach2 = reach * reach;
    candidates->is_at_seam = search_crosses_seam(search);
    if (candidates->is_at_seam)
        wrap_offsets_prepare(&candidates->wrap_offsets, search_seams(search));
    candidates->span = vector3_between(low, high);
}

/* Some lane is near each line of a small box, so it costs less to take the whole box than to work
 * out what the balls leave out of it. */
WIDE_INLINE void take_box(CandidateSearch *candidates) {
    const Grid *grid = candidates->search.grid;
    const Stretch layers = candidates->search.layers, rows = candidates->search.rows,
                  bins = candidates->search.bins;
    Range ranges[2 * FEW_LINES];
    size_t count = 0;
    if (candidates->is_at_seam) {
        for (Search search = candidates->search; search_next(&search, &ranges[count]);) count++;
    } else {
        for (uint32_t layer = layers.begin; layer < layers.end; layer++) {
            for (uint32_t row = rows.begin; row < rows.end; row++)
                ranges[count++] =
                    grid_range(grid, layer * grid->down.count + row, bins.begin, bins.end);
        }
    }
    cut_into_chunks(candidates, ranges, count);
}

/* Cuts what the balls pass through into chunks. */
static __attribute__((noinline)) void cut_candidates(CandidateSearch *candidates, ListTaker *take) {
    candidates->take = take;
    candidates->is_whole = true;
    candidates->count = candidates->chunk_count = 0;
    if ((uint64_t)stretch_length(&candidates->search.layers) *
            stretch_length(&candidates->search.rows) <=
        FEW_LINES) {
        take_box(candidates);
    } else if (candidates->is_at_seam) {
        take_lines_in_balls(candidates, true);
    } else {
        take_lines_in_balls(candidates, false);
    }
}

/* Hands `take` every boid that is within the reach of any of the group's boids. */
WIDE_INLINE void find_candidates(CandidateSearch *candidates, Wide reach2, ListTaker *take) {
    bound_candidates(candidates, reach2);
    cut_candidates(candidates, take);
    sift_candidates(candidates);
    take(candidates);
}

WIDE_INLINE void candidates_begin(CandidateSearch *candidates, const Plan *plan,
                                  const Group *group) {
    candidates->plan = plan;
    candidates->group = group;
    candidates->checked = 0;
    candidates->position = group_positions(&plan->movers->flock, group);
}

/* From each lane to a listed boid, to the bit as sight() has it. */
WIDE_INLINE Wide distance2_to_listed(const CandidateSearch *candidates, size_t i, bool is_at_seam) {
    WideVec offset = vec_subtract(
        position_of(&candidates->plan->movers->flock, candidates->list[i]), candidates->position);
    if (is_at_seam) offset = vec_wrapped(offset, &candidates->wrap_offsets);
    return vec_dot(offset, offset);
}

#endif
