#include "sim/kernel/measure_kernel.h"

#include "sim/kernel/nearest.h"

/* In candidates shown to a group. */
enum { WORK_LIMIT = 8192, WORK_A_GROUP = 32 };

/* Terms. They are doubles, so these are plain loops for the compiler to vectorize. */

typedef struct Unit {
    double x, y, z, length;
} Unit;

/* Nothing gives nothing. No float is so short that the addend changes it. */
WIDE_INLINE Unit unit_of(float x, float y, float z) {
    const double whole[] = {(double)x, (double)y, (double)z};
    const double length =
        sqrt(whole[0] * whole[0] + whole[1] * whole[1] IF_DEEP(+whole[2] * whole[2]));
    const double divisor = length + 1e-300;
    return (Unit){whole[0] / divisor, whole[1] / divisor, whole[2] / divisor, length};
}

WIDE_INLINE Unit heading_of(const Flock *flock, size_t i) {
    return unit_of(flock->vx[i], flock->vy[i], DIMENSIONS == 3 ? flock->vz[i] : 0);
}

static void head(const Flock *boids, Range block, Terms *restrict terms) {
    const Flock flock = *boids;
    for (size_t i = 0; i < range_length(block); i++) {
        const Unit heading = heading_of(&flock, block.begin + i);
        terms->axes[0][i] = heading.x;
        terms->axes[1][i] = heading.y;
        IF_DEEP(terms->axes[2][i] = heading.z;)
        terms->speeds[i] = heading.length;
    }
}

WIDE_INLINE float from_centroid(const Centroid *centroid, size_t axis, float position) {
    const float size = centroid->size[axis];
    const float strip = position / size * AXIS_STRIPS;
    return position + (strip < (float)centroid->cuts[axis] ? size : 0) - centroid->position[axis];
}

static void turn(const Flock *boids, Range block, const Centroid *about, Terms *restrict terms) {
    const Flock flock = *boids;
    const Centroid centroid = *about;
    for (size_t i = 0; i < range_length(block); i++) {
        const size_t boid = block.begin + i;
        const Unit heading = heading_of(&flock, boid);
        const Unit out = unit_of(from_centroid(&centroid, 0, flock.x[boid]),
                                 from_centroid(&centroid, 1, flock.y[boid]),
                                 DIMENSIONS == 3 ? from_centroid(&centroid, 2, flock.z[boid]) : 0);
        IF_DEEP(terms->axes[0][i] = out.y * heading.z - out.z * heading.y;)
        IF_DEEP(terms->axes[1][i] = out.z * heading.x - out.x * heading.z;)
        terms->axes[2][i] = out.x * heading.y - out.y * heading.x;
    }
}

/* Groups. Whatever the order of the joins, they come to the same number. */

WIDE_INLINE uint32_t parent_of(const Parent *parents, uint32_t boid) {
    return atomic_load_explicit(&parents[boid], memory_order_relaxed);
}

/* A boid that is no root never becomes one, so any thread may give it a higher ancestor. */
WIDE_INLINE uint32_t root_of(Parent *parents, uint32_t boid) {
    uint32_t parent = parent_of(parents, boid);
    for (uint32_t above; (above = parent_of(parents, parent)) != parent; parent = above) {
        atomic_store_explicit(&parents[boid], above, memory_order_relaxed);
        boid = parent;
    }
    return parent;
}

/* Returns the root of both. */
WIDE_INLINE uint32_t join(Parent *parents, uint32_t a, uint32_t b, Links *links) {
    for (;;) {
        a = root_of(parents, a);
        b = root_of(parents, b);
        if (a == b) return a;
        const uint32_t low = a < b ? a : b;
        uint32_t high = a < b ? b : a;
        if (atomic_compare_exchange_weak_explicit(&parents[high], &high, low, memory_order_relaxed,
                                                  memory_order_relaxed)) {
            links->joins++;
            return low;
        }
    }
}

/* Some of a group's candidates, and which lanes each is a neighbor of. */
typedef struct NeighborPairs {
    NearestQuery query; /* first, so that a ListTaker can cast its search to the whole */
    Mask near[LONGEST_LIST];
    Wide labels[LONGEST_LIST]; /* the candidates' parents; a float holds any boid's index exactly */
    uint32_t list[LONGEST_LIST];
    size_t count;
    const Group *group;
    Parent *parents;
    Links links;
} NeighborPairs;

/* Each lane first joins the earliest group among its neighbors, with no branch. That leaves few
 * neighbors that are in another. */
static void join_pairs(NeighborPairs *restrict pairs) {
    Parent *parents = pairs->parents;
    const Group group = *pairs->group;
    const size_t count = pairs->count;
    Wide earliest = wide_splat(INFINITY);
    WideBits counts = {0};
    for (size_t i = 0; i < count; i++) {
        pairs->labels[i] = wide_splat((float)(int32_t)parent_of(parents, pairs->list[i]));
        earliest = wide_min_unsigned(
            earliest, wide_select(pairs->near[i], pairs->labels[i], wide_splat(INFINITY)));
        counts = bits_count_if(pairs->near[i], counts);
    }
    float roots[LANES];
    uint32_t neighbors[LANES];
    wide_store(roots, earliest);
    memcpy(neighbors, &counts, sizeof neighbors);
    for (uint32_t lane = 0; lane < group.count; lane++) {
        if (neighbors[lane] == 0) continue;
        pairs->links.neighbors += neighbors[lane];
        roots[lane] =
            (float)join(parents, group.first + lane, (uint32_t)roots[lane], &pairs->links);
    }

    for (size_t i = 0; i < count; i++) {
        if (!mask_any(
                mask_and(pairs->near[i], mask_not(wide_equal(wide_load(roots), pairs->labels[i])))))
            continue;
        const uint32_t root = root_of(parents, pairs->list[i]);
        uint32_t lanes = mask_lanes(mask_and(
            pairs->near[i], mask_not(wide_equal(wide_load(roots), wide_splat((float)root)))));
        for (; lanes != 0; lanes &= lanes - 1) {
            const int lane = __builtin_ctz(lanes);
            roots[lane] = (float)join(parents, (uint32_t)roots[lane], root, &pairs->links);
        }
    }
    pairs->count = 0;
}

/* The lanes whose boids come after a candidate. */
WIDE_INLINE Mask lanes_after(const Group *group, uint32_t candidate) {
    return mask_not(mask_of_first(candidate < group->first ? 0 : candidate - group->first + 1));
}

/* In a plain grid each pair is met once, by its later boid. */
WIDE_INLINE void pair_with_range(const Plan *plan, Range range, bool is_at_seam,
                                 NeighborPairs *restrict pairs) {
    const Flock flock = plan->movers->flock;
    const Group group = *pairs->group;
    const WideVec position = boids_at(&flock, group.first).position;
    const Wide reach2 =
        wide_select(mask_of_first(group.count), wide_splat(plan->reach2), wide_splat(0));
    if (range.end >= group.first + group.count) range.end = group.first + group.count - 1;
    while (range.begin < range.end) {
        if (pairs->count == LONGEST_LIST) join_pairs(pairs);
        const size_t first = pairs->count, room = LONGEST_LIST - first;
        const size_t count = range_length(range) < room ? range_length(range) : room;
        for (size_t i = 0; i < count; i++) {
            WideVec offset = vec_subtract(position_of(&flock, range.begin + i), position);
            if (is_at_seam) offset = vec_short_way(offset, plan->size);
            pairs->near[first + i] = wide_less_unsigned(vec_dot(offset, offset), reach2);
            pairs->list[first + i] = range.begin + (uint32_t)i;
        }
        for (size_t i = count; i-- > 0 && range.begin + i >= group.first;)
            pairs->near[first + i] =
                mask_and(pairs->near[first + i], lanes_after(&group, range.begin + (uint32_t)i));
        pairs->count += count;
        range.begin += (uint32_t)count;
    }
}

static uint32_t pair_in_plain_grid(const Plan *plan, const Group *group, NeighborPairs *pairs) {
    if (group->is_at_seam) {
        Search search = group_search(&plan->movers->grid, group);
        for (Range range; search_next(&search, &range);) pair_with_range(plan, range, true, pairs);
    } else {
        pair_with_range(plan, group->above, false, pairs);
        pair_with_range(plan, group->beside, false, pairs);
    }
    join_pairs(pairs);
    return group->candidates;
}

/* In a fitted one, a boid may count another that does not count it. */
static void pair_with_listed(CandidateSearch *candidates) {
    NeighborPairs *pairs = (NeighborPairs *)candidates;
    const Group *group = candidates->group;
    const Wide limit2 =
        wide_select(mask_of_first(group->count), pairs->query.limit2, wide_splat(0));
    for (size_t i = 0; i < candidates->count; i++) {
        const uint32_t lane = candidates->list[i] - group->first;
        Mask near =
            wide_less_unsigned(distance2_to_listed(candidates, i, candidates->is_at_seam), limit2);
        if (lane < LANES)
            near = mask_and(near,
                            mask_or(mask_of_first(lane), lanes_after(group, candidates->list[i])));
        pairs->near[i] = near;
        pairs->list[i] = candidates->list[i];
    }
    pairs->count = candidates->count;
    join_pairs(pairs);
}

WIDE_INLINE Group next_group(const Plan *plan, Range range) {
    const SortedFlock *boids = plan->movers;
    return group_at(&boids->flock, &boids->grid,
                    strip_at(&boids->flock, &boids->grid, range.begin, range.end));
}

static uint32_t link_groups(const Plan *plan, Range range, Parent *parents, Links *links) {
    const bool pairs_twice = is_fitted(&plan->movers->grid);
    NeighborPairs pairs;
    pairs.count = 0;
    pairs.parents = parents;
    pairs.links = (Links){0, 0};
    for (uint64_t work = 0; range.begin < range.end && work < WORK_LIMIT; work += WORK_A_GROUP) {
        const Group group = next_group(plan, range);
        pairs.group = &group;
        if (pairs_twice) query_group(&pairs.query, plan, &group, pair_with_listed);
        work +=
            pairs_twice ? pairs.query.candidates.checked : pair_in_plain_grid(plan, &group, &pairs);
        range.begin += group.count;
    }
    links->neighbors += pairs.links.neighbors * (pairs_twice ? 1 : 2);
    links->joins += pairs.links.joins;
    return range.begin;
}

static uint32_t find_nearest_others(const Plan *plan, Range range, float *distances2) {
    NearestQuery query;
    for (uint64_t work = 0; range.begin < range.end && work < WORK_LIMIT; work += WORK_A_GROUP) {
        const Group group = next_group(plan, range);
        candidates_begin(&query.candidates, plan, &group);
        find_nearest(&query);
        wide_store_some(
            distances2 + group.first,
            wide_select(bits_exceed(query.at_own_position, 1), wide_splat(0), query.nearest2[0]),
            group.count);
        work += query.candidates.checked;
        range.begin += group.count;
    }
    return range.begin;
}

const MeasureKernel MEASURE_KERNEL = {head, turn, link_groups, find_nearest_others};
