/* The parts of a fitted grid's lines that a predator may see. Its view is a cone of 60 degrees to
 * either side, which holds about a twelfth of the boids in the box round it. Every answer errs on
 * the wide side, so these bear on speed alone. */
#ifndef BOIDS_SIM_KERNEL_VIEW_CONE_H
#define BOIDS_SIM_KERNEL_VIEW_CONE_H

#include "sim/kernel/group.h"

typedef struct ViewCone {
    const Grid *grid;
    Vector3 position, heading;
    float reach, slack; /* the sight with room for rounding, and that room */
} ViewCone;

/* A row or a layer in each lane, as the predator sees it. */
typedef struct SlabView {
    Wide gap2;  /* the least squared offset along its axis */
    Wide ahead; /* the most that this offset adds to the distance ahead */
} SlabView;

/* For each lane's line, the offsets along x that may be in view. */
typedef struct Chords {
    float lefts[LANES], rights[LANES];
    uint32_t lanes; /* a bit for each that has any */
} Chords;

WIDE_INLINE ViewCone view_cone(const Grid *grid, Vector3 position, Vector3 heading, float sight) {
    return (ViewCone){grid, position, heading, grid_pad(grid, sight),
                      grid_pad(grid, 0.001F * sight)};
}

/* `low` and `high` are the slabs' edges, counted from the predator along an axis of this `size`. */
WIDE_INLINE SlabView view_slabs(const ViewCone *cone, Wide low, Wide high, float heading,
                                float size) {
    const bool wraps = cone->grid->wraps;
    const Wide middle = wraps ? wide_short_way((low + high) / 2, size) : (low + high) / 2;
    const Wide half = (high - low) / 2 + cone->slack;
    const Wide gap = wide_at_least(wide_abs(middle) - half, 0);
    /* Halfway round the world, the short way changes sides. */
    const Mask is_on_both_sides = wide_above(wide_abs(middle) + half, wraps ? size / 2 : INFINITY);
    return (SlabView){gap * gap,
                      wide_select(is_on_both_sides, wide_splat(fabsf(heading) * cone->reach),
                                  heading * middle + fabsf(heading) * half)};
}

/* The rows from `first` on. */
WIDE_INLINE SlabView view_rows(const ViewCone *cone, uint32_t first) {
    const float *edges = cone->grid->down.table->edges + first;
    return view_slabs(cone, wide_load(edges) - cone->position.y,
                      wide_load(edges + 1) - cone->position.y, cone->heading.y,
                      cone->grid->size.height);
}

WIDE_INLINE SlabView view_layer(const ViewCone *cone, uint32_t layer) {
    const float *edges = cone->grid->back.table->edges + layer;
    return view_slabs(cone, wide_splat(edges[0] - cone->position.z),
                      wide_splat(edges[1] - cone->position.z), cone->heading.z, cone->grid->depth);
}

/* An offset o is in view if o . heading > |o| / 2. With b for its length across the x axis,
 * |o| >= x sin(a) + b cos(a) at any angle a, so each angle bounds x on one side. */
WIDE_INLINE Chords view_chords(const ViewCone *cone, SlabView layer, SlabView rows) {
    static const Vector ANGLES[] = {
        {0.28F, -0.96F}, {0.8F, -0.6F}, {1, 0}, {0.8F, 0.6F}, {0.28F, 0.96F}};
    const Wide gap2 = layer.gap2 + rows.gap2, across = wide_sqrt(gap2);
    const Wide ahead = layer.ahead + rows.ahead + cone->slack;
    Wide right = wide_sqrt(wide_at_least(cone->reach * cone->reach - gap2, 0)), left = -right;
    for (size_t i = 0; i < sizeof ANGLES / sizeof *ANGLES; i++) {
        const float slope = cone->heading.x - ANGLES[i].y / 2;
        if (fabsf(slope) < 0.001F) continue;
        const Wide bound = (across * (ANGLES[i].x / 2) - ahead) * (1 / slope);
        left = slope > 0 ? wide_max(bound, left) : left;
        right = slope < 0 ? wide_min(bound, right) : right;
    }
    Chords chords = {.lanes = mask_lanes(wide_less(left, right))};
    wide_store(chords.lefts, left - cone->slack);
    wide_store(chords.rights, right + cone->slack);
    return chords;
}

#endif
