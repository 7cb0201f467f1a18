/* What a predator sees of the flock. Here the lanes are the boids that it looks at. */
#ifndef BOIDS_SIM_KERNEL_PREY_H
#define BOIDS_SIM_KERNEL_PREY_H

#include "sim/kernel/plan.h"
#include "sim/kernel/view_cone.h"

/* The boids of each range are dealt in turn to this many partial sums. That order is part of the
 * bits, so it is the same for any number of lanes. */
enum { PARTIAL_SUMS = DIMENSIONS == 3 ? 8 : 1 };
enum { PREY_AT_ONCE = (int)LANES > (int)PARTIAL_SUMS ? (int)LANES : (int)PARTIAL_SUMS };

typedef struct Hunter {
    WideVec position, heading;
    /* From a given position, the short way can cross only one of the two edges of each axis. An
     * offset that is longer than `halves` has `periods` taken off. */
    WideVec halves, periods;
    float sight2;
} Hunter;

typedef float PartialSums __attribute__((vector_size(PARTIAL_SUMS * sizeof(float))));

typedef struct PreySums {
    PartialSums x, y, z;
} PreySums;

WIDE_INLINE Hunter hunter_at(const Plan *plan, uint32_t predator) {
    const Flock *predators = &plan->movers->flock;
    const WideVec position = position_of(predators, predator), size = vec_splat(plan->size);
    const WideVec halves = vec_times(size, plan->movers->grid.wraps ? 0.5F : 2);
    const WideVec periods = VEC(wide_select(wide_less(position.x, halves.x), size.x, -size.x),
                                wide_select(wide_less(position.y, halves.y), size.y, -size.y),
                                wide_select(wide_less(position.z, halves.z), size.z, -size.z));
    return (Hunter){position, vec_unit(velocity_of(predators, predator)), halves, periods,
                    plan->sight * plan->sight};
}

WIDE_INLINE Wide wrapped_once(Wide offset, Wide half, Wide period) {
    return offset - wide_select(wide_less(half, wide_abs(offset)), period, wide_splat(0));
}

/* o / (d^2 + softness) for the boids in sight: near boids and dense knots draw most, but no single
 * boid outweighs a flock. A predator sees only 60 degrees to either side, so it slashes through a
 * flock and flies on, rather than circling it. */
WIDE_INLINE WideVec attraction(const Hunter *hunter, WideVec boids, Mask is_used) {
    const WideVec direct = vec_subtract(boids, hunter->position), halves = hunter->halves,
                  periods = hunter->periods;
    const WideVec offset = VEC(wrapped_once(direct.x, halves.x, periods.x),
                               wrapped_once(direct.y, halves.y, periods.y),
                               wrapped_once(direct.z, halves.z, periods.z));
    const Wide distance2 = vec_dot(offset, offset), ahead = vec_dot(offset, hunter->heading);
    const Mask is_seen = mask_and(wide_below(distance2, hunter->sight2),
                                  wide_less(distance2, 4.0F * ahead * wide_abs(ahead)));
    const Wide weight = 1.0F / (distance2 + hunter->sight2 / 64);
    return vec_scale(offset, wide_select(mask_and(is_seen, is_used), weight, wide_splat(0)));
}

WIDE_INLINE void deal_terms(PartialSums *sums, const float terms[PREY_AT_ONCE]) {
    for (size_t at = 0; at < PREY_AT_ONCE; at += PARTIAL_SUMS) {
        PartialSums some;
        memcpy(&some, terms + at, sizeof some);
        *sums += some;
    }
}

/* For `count` boids from `first` on, up to PREY_AT_ONCE. */
WIDE_INLINE void add_attractions(const Hunter *hunter, const Flock *boids, size_t first,
                                 uint32_t count, PreySums *sums) {
    float x[PREY_AT_ONCE], y[PREY_AT_ONCE] IF_DEEP(, z[PREY_AT_ONCE]);
    for (uint32_t at = 0; at < PREY_AT_ONCE; at += LANES) {
        const Mask is_used = mask_of_first(count > at ? count - at : 0);
        const WideVec terms = attraction(hunter, boids_at(boids, first + at).position, is_used);
        wide_store(x + at, terms.x);
        wide_store(y + at, terms.y);
        IF_DEEP(wide_store(z + at, terms.z);)
    }
    deal_terms(&sums->x, x);
    deal_terms(&sums->y, y);
    IF_DEEP(deal_terms(&sums->z, z);)
}

/* Adds those of a range that lie in `part` of it. */
WIDE_INLINE void add_part(const Hunter *hunter, const Flock *boids, Range range, Range part,
                          PreySums *sums) {
    uint32_t first = part.begin - (part.begin - range.begin) % PARTIAL_SUMS;
    for (; first + PREY_AT_ONCE < part.end; first += PREY_AT_ONCE)
        add_attractions(hunter, boids, first, PREY_AT_ONCE, sums);
    if (part.begin < part.end) add_attractions(hunter, boids, first, part.end - first, sums);
}

/* Adds the boids from `left` to `right` of a line, in a stretch of its bins that has no gap. */
WIDE_INLINE void add_between(const Hunter *hunter, const SortedFlock *boids, uint32_t line,
                             Range bins, float left, float right, PreySums *sums) {
    const Grid *grid = &boids->grid;
    if (right < 0 || left > grid->size.width) return;
    const Range range = grid_range(grid, line, bins.begin, bins.end);
    const Range part = grid_range(grid, line, grid_bin_at(grid, greater(left, 0)),
                                  grid_bin_at(grid, lesser(right, grid->size.width)) + 1);
    add_part(hunter, &boids->flock, range, range_overlap(range, part), sums);
}

/* Goes through the lines of a search in one layer and some rows, but only where the cone is. */
WIDE_INLINE void add_rows(const Hunter *hunter, const SortedFlock *boids, const ViewCone *cone,
                          const Stretch *bins, uint32_t layer, Range rows, PreySums *sums) {
    const bool has_gap = bins->gap_end < bins->end;
    const float x = cone->position.x, width = boids->grid.size.width;
    /* Where the predator seems to be for the boids before the gap, and for those after it. */
    const float before = has_gap && x >= width / 2 ? x - width : x;
    const float after = x >= width / 2 ? x : x + width;
    const SlabView across = view_layer(cone, layer);
    for (uint32_t row = rows.begin; row < rows.end; row += LANES) {
        const Chords chords = view_chords(cone, across, view_rows(cone, row));
        for (uint32_t lanes = chords.lanes & first_lanes(rows.end - row); lanes != 0;
             lanes &= lanes - 1) {
            const uint32_t lane = (uint32_t)__builtin_ctz(lanes);
            const uint32_t line = layer * boids->grid.down.count + row + lane;
            const float left = chords.lefts[lane], right = chords.rights[lane];
            add_between(hunter, boids, line, (Range){bins->begin, bins->gap_begin}, before + left,
                        before + right, sums);
            if (has_gap)
                add_between(hunter, boids, line, (Range){bins->gap_end, bins->end}, after + left,
                            after + right, sums);
        }
    }
}

/* A search in depth has a hundred lines or more, most of them out of view. They can be cut to the
 * cone unless one range may hold both sides of the seam. */
WIDE_INLINE bool can_follow_cone(const Search *search) {
    if (DIMENSIONS == 2) return false;
    return search_seams(search).x == 0 ||
           (search->bins.gap_end < search->bins.end && search->grid->page_shift == 0);
}

WIDE_INLINE Vector3 toward_prey(const Plan *plan, const SortedFlock *boids, uint32_t predator) {
    const Vector3 position = flock_position(&plan->movers->flock, predator);
    const Hunter hunter = hunter_at(plan, predator);
    Search search = search_round(&boids->grid, position, plan->sight);
    PreySums sums = {{0}, {0}, {0}};
    if (can_follow_cone(&search)) {
        const ViewCone cone =
            view_cone(&boids->grid, position, vec_least(hunter.heading), plan->sight);
        const Stretch layers = search.layers, rows = search.rows;
        const Range pieces[] = {{rows.begin, rows.gap_begin}, {rows.gap_end, rows.end}};
        for (uint32_t layer = layers.begin; layer < layers.end;
             layer = stretch_next(&layers, layer)) {
            for (size_t i = 0; i < 2; i++)
                add_rows(&hunter, boids, &cone, &search.bins, layer, pieces[i], &sums);
        }
    } else {
        for (Range range; search_next(&search, &range);)
            add_part(&hunter, &boids->flock, range, range, &sums);
    }
    Vector3 sum = {0, 0, 0};
    for (size_t part = 0; part < PARTIAL_SUMS; part++)
        sum = vector3_along(sum, (Vector3){sums.x[part], sums.y[part], sums.z[part]}, 1);
    return sum;
}

#endif
