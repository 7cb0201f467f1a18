#include "render/shading.h"

#include <assert.h>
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
    switch (colormap_coloring(settings)) {
    case COLORING_HEADING: return colormap_color(settings, heading_position(lesser(shade, 1)));
    case COLORING_DENSITY:
        return colormap_color(settings, density_position(shade, colormap_range(settings)));
    case COLORING_SPECIES: return colormap_species_color(settings, index);
    default: break;
    }
    return colormap_color(settings, shade);
}

void shading_prepare(Shading *shading, const WorldView *view) {
    shading->coloring = colormap_coloring(view->settings);
    shading->range = colormap_range(view->settings);
    shading->view = view;
    for (uint32_t i = 0; i < SHADE_COUNT; i++)
        shading->inks[i] = ink_of(shade_color(view->settings, i));
}

static void shade_by_speed(ColorRange range, const FlockView *boids, int32_t *restrict shades) {
    const float per_speed = LAST_SHADE / greater(range.high - range.low, 1e-6F);
    const float *vx = boids->vx, *vy = boids->vy, *vz = boids->vz;
    const uint32_t count = boids->count;
    for (uint32_t i = 0; i < count; i++) {
        const float speed = vector3_length((Vector3){vx[i], vy[i], vz ? vz[i] : 0});
        shades[i] = (int32_t)clamped((speed - range.low) * per_speed, 0, LAST_SHADE);
    }
}

static void shade_by_value(ColorRange range, const float *values, uint32_t count,
                           int32_t *restrict shades) {
    assert(values && "a coloring by genes or energy is only in force with life");
    for (uint32_t i = 0; i < count; i++)
        shades[i] = (int32_t)clamped(values[i] / range.high * LAST_SHADE, 0, LAST_SHADE);
}

static void shade_by_density(const Shading *shading, const FlockView *boids,
                             int32_t *restrict shades) {
    float densities[BATCH_SIZE];
    view_densities(shading->view, boids, densities);
    const float per_boid = 1 / shading->range.high;
    for (uint32_t i = 0; i < boids->count; i++) {
        shades[i] = (int32_t)lesser(sqrtf(fabsf(densities[i]) * per_boid) * LAST_SHADE, LAST_SHADE);
    }
}

void shade_boids(const Shading *shading, const FlockView *boids, int32_t *restrict shades) {
    const uint32_t count = boids->count;
    const float *vx = boids->vx, *vy = boids->vy;
    switch (shading->coloring) {
    case COLORING_HEADING:
        for (uint32_t i = 0; i < count; i++) shades[i] = heading_shade(vx[i], vy[i]);
        break;
    case COLORING_SPEED: shade_by_speed(shading->range, boids, shades); break;
    case COLORING_DENSITY: shade_by_density(shading, boids, shades); break;
    case COLORING_SPECIES:
        for (uint32_t i = 0; i < count; i++) shades[i] = boids->species[i];
        break;
    case COLORING_ALIGNMENT: shade_by_value(shading->range, boids->alignment, count, shades); break;
    case COLORING_COHESION: shade_by_value(shading->range, boids->cohesion, count, shades); break;
    case COLORING_ENERGY: shade_by_value(shading->range, boids->energy, count, shades); break;
    case COLORING_FAMILY:
        assert(boids->family);
        for (uint32_t i = 0; i < count; i++)
            shades[i] = (int32_t)(boid_lot((uint32_t)boids->family[i]) * LAST_SHADE);
        break;
    case COLORING_PLAIN: memset(shades, 0, count * sizeof *shades); break;
    }
}

int32_t shade_boid(const Shading *shading, const FlockView *boids, uint32_t i) {
    const FlockView one = flock_view_part(boids, i, 1);
    int32_t shade = 0;
    shade_boids(shading, &one, &shade);
    return shade;
}
