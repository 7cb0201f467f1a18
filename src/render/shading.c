#include "render/shading.h"

#include <string.h>

#define LAST_SHADE ((float)SHADE_COUNT - 1)

/* Undoes heading_shade(), giving turns. */
static float heading_position(float shade) {
    const float side = 2 - 4 * shade, rise = 1 - fabsf(side);
    const float turns = atan2f(rise, copysignf(1 - fabsf(rise), side)) / TURN;
    return turns < 0 ? turns + 1 : turns;
}

/* Density is shaded by its square root, which is quick, and colored by its logarithm. */
static float density_position(float shade, ColorRange range) {
    return logf(greater(shade * shade * range.high / range.low, 1)) / logf(range.high / range.low);
}

static Color shade_color(const Settings *settings, uint32_t index) {
    const float shade = ((float)index + 0.5F) / LAST_SHADE;
    switch (settings->display.color) {
    case COLORING_HEADING: return colormap_color(settings, heading_position(lesser(shade, 1)));
    case COLORING_DENSITY:
        return colormap_color(settings, density_position(shade, colormap_range(settings)));
    case COLORING_SPECIES: return colormap_species_color(settings, index);
    case COLORING_SPEED:
    case COLORING_PLAIN: break;
    }
    return colormap_color(settings, shade);
}

void shading_prepare(Shading *shading, const WorldView *view) {
    shading->coloring = view->settings->display.color;
    shading->range = colormap_range(view->settings);
    shading->grid = view->grid;
    for (uint32_t i = 0; i < SHADE_COUNT; i++)
        shading->inks[i] = ink_of(shade_color(view->settings, i));
}

static inline int32_t speed_shade(ColorRange range, float vx, float vy) {
    const float per_speed = LAST_SHADE / greater(range.high - range.low, 1e-6F);
    return (int32_t)clamped((point_length((Point){vx, vy}) - range.low) * per_speed, 0, LAST_SHADE);
}

/* The boids in a stretch one cell wide that starts `share` of the way into a bin. */
static inline float boids_along(const uint32_t *start, float share) {
    const uint32_t *end = start + GRID_BINS_PER_CELL;
    const float here = (float)(int32_t)(end[0] - start[0]);
    /* At the end of a row the share is 0, and there may be no next bin to read. */
    return share > 0 ? here + ((float)(int32_t)(end[1] - start[1]) - here) * share : here;
}

/* The boids in a cell-sized box round a place. The box slides with the boid, so that colors do
 * not jump at the lines of the grid. */
static inline float boids_around(const Grid *grid, float x, float y) {
    const float bin = clamped(x * grid->bins_per_unit - GRID_BINS_PER_CELL / 2.0F, 0,
                              (float)(grid->row_bins - GRID_BINS_PER_CELL));
    const float row = clamped(y * grid->rows_per_unit - 0.5F, 0, (float)(grid->rows - 1));
    const float across = bin - (float)(int32_t)bin, down = row - (float)(int32_t)row;
    const uint32_t *start = grid->start + (size_t)(int32_t)row * grid->row_bins + (int32_t)bin;
    const float upper = boids_along(start, across);
    return down > 0 ? upper + (boids_along(start + grid->row_bins, across) - upper) * down : upper;
}

static inline int32_t density_shade(ColorRange range, const Grid *grid, float x, float y) {
    const float crowding = fabsf(boids_around(grid, x, y)) * (1 / range.high);
    return (int32_t)lesser(sqrtf(crowding) * LAST_SHADE, LAST_SHADE);
}

int32_t shade_boid(const Shading *shading, BoidsBoid boid) {
    switch (shading->coloring) {
    case COLORING_HEADING: return heading_shade(boid.vx, boid.vy);
    case COLORING_SPEED: return speed_shade(shading->range, boid.vx, boid.vy);
    case COLORING_DENSITY: return density_shade(shading->range, shading->grid, boid.x, boid.y);
    case COLORING_SPECIES: return (int32_t)boid.species;
    case COLORING_PLAIN: break;
    }
    return 0;
}

void shade_batch(const Shading *shading, const BoidBatch *batch, int32_t *restrict shades) {
    const uint32_t count = batch->count;
    const ColorRange range = shading->range;
    const Grid *grid = shading->grid;
    const float *x = batch->x, *y = batch->y, *vx = batch->vx, *vy = batch->vy;
    switch (shading->coloring) {
    case COLORING_HEADING:
        for (uint32_t i = 0; i < count; i++) shades[i] = heading_shade(vx[i], vy[i]);
        break;
    case COLORING_SPEED:
        for (uint32_t i = 0; i < count; i++) shades[i] = speed_shade(range, vx[i], vy[i]);
        break;
    case COLORING_DENSITY:
        for (uint32_t i = 0; i < count; i++) shades[i] = density_shade(range, grid, x[i], y[i]);
        break;
    case COLORING_SPECIES:
        for (uint32_t i = 0; i < count; i++) shades[i] = batch->species[i];
        break;
    case COLORING_PLAIN: memset(shades, 0, count * sizeof *shades); break;
    }
}
