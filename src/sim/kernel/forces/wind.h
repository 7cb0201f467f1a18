/* The wind: a steady acceleration, and gusts that swirl.
 *
 * The gusts are a sum of plane waves. Each pushes at right angles to the way that it runs, so the
 * field has no sources or sinks. In a wrapping world a whole number of each fits along every side,
 * so the field has no seam. */
#ifndef BOIDS_SIM_KERNEL_FORCES_WIND_H
#define BOIDS_SIM_KERNEL_FORCES_WIND_H

#include "sim/kernel/forces/force.h"

enum { WIND_WAVES = 8 };

typedef struct Wave {
    Vector3 frequency; /* cycles a unit, along each axis */
    Vector3 amplitude; /* units/s^2 */
    float phase;       /* turns */
} Wave;

typedef struct Wind {
    Vector3 steady;
    uint32_t wave_count;
    Wave waves[WIND_WAVES];
} Wind;

/* The random numbers that each wave has. */
typedef enum WaveDraw {
    WAVE_WAY,
    WAVE_TILT,
    WAVE_LENGTH,
    WAVE_PHASE,
    WAVE_RATE,
    WAVE_ROLL
} WaveDraw;

/* Each wave has its own share of the circle, or of the sphere, so that no direction is favored. A
 * wave and its opposite are alike, so half of either is enough. */
static inline Vector3 wave_direction(uint64_t key, uint32_t wave) {
    const Vector way = vector_at_turns((wave + random_unit(key, wave, WAVE_WAY)) / WIND_WAVES / 2);
    if (DIMENSIONS == 2) return (Vector3){way.x, way.y, 0};
    const uint32_t band = 3 * wave % WIND_WAVES; /* each once, and far from its neighbors' */
    const float z = (float)(2 * (band + random_unit(key, wave, WAVE_TILT)) / WIND_WAVES - 1);
    const float girth = sqrtf(1 - z * z);
    return (Vector3){way.x * girth, way.y * girth, z};
}

/* The nearest frequency with a whole number of cycles along each side, and at least one in all. */
static inline Vector3 fit_whole_cycles(Vector3 frequency, Vector3 size) {
    const Vector3 cycles = {frequency.x * size.x, frequency.y * size.y, frequency.z * size.z};
    const float most = greater(fabsf(cycles.x), greater(fabsf(cycles.y), fabsf(cycles.z)));
    const Vector3 enough = vector3_times(cycles, greater(1, 1 / most));
    return (Vector3){floorf(enough.x + 0.5F) / size.x, floorf(enough.y + 0.5F) / size.y,
                     DIMENSIONS == 3 ? floorf(enough.z + 0.5F) / size.z : 0};
}

/* A unit vector at right angles to `frequency`. In depth it lies `roll` turns round it. */
static inline Vector3 wave_polarization(Vector3 frequency, double roll) {
    const Vector3 way = vector3_unit(frequency);
    if (DIMENSIONS == 2) return (Vector3){-way.y, way.x, 0};
    const Vector3 other = fabsf(way.z) < 0.5F ? (Vector3){0, 0, 1} : (Vector3){1, 0, 0};
    const Vector3 first = vector3_unit(vector3_cross(way, other));
    const Vector turn = vector_at_turns(roll);
    return vector3_along(vector3_times(first, turn.x), vector3_cross(way, first), turn.y);
}

/* A swirl is half a wavelength across. A wave moves on by about a quarter of a cycle in gust_time,
 * forward or backward, and each at its own rate, so the field does not repeat. */
static inline Wave wind_wave(const Plan *plan, uint64_t key, uint32_t wave) {
    const WindSettings *settings = &plan->input.settings->wind;
    const float length = settings->gust_size * (float)(1.5 + random_unit(key, wave, WAVE_LENGTH));
    Vector3 frequency = vector3_times(wave_direction(key, wave), 1 / length);
    if (plan->movers->grid.wraps) frequency = fit_whole_cycles(frequency, plan->size);

    const double rate = (0.125 + random_unit(key, wave, WAVE_RATE) / 4) * (wave % 2 ? 1 : -1);
    const double phase = random_unit(key, wave, WAVE_PHASE) +
                         rate * plan->input.seconds / (double)settings->gust_time;
    /* The mean square of a sine is 1/2, which makes that of the sum gusts^2. */
    const float height = settings->gusts * sqrtf(2.0F / WIND_WAVES);
    const Vector3 push = wave_polarization(frequency, random_unit(key, wave, WAVE_ROLL));
    return (Wave){frequency, vector3_times(push, height), (float)(phase - floor(phase))};
}

static inline bool wind_prepare(Wind *wind, const Plan *plan) {
    const WindSettings *settings = &plan->input.settings->wind;
    if (settings->force == 0 && settings->gusts == 0) return false;
    const Vector way = vector_at_turns((double)settings->heading / 360);
    wind->steady = (Vector3){way.x * settings->force, way.y * settings->force, 0};
    wind->wave_count = settings->gusts > 0 ? WIND_WAVES : 0;
    const uint64_t key = force_key(plan, "wind");
    for (uint32_t i = 0; i < wind->wave_count; i++) wind->waves[i] = wind_wave(plan, key, i);
    return true;
}

WIDE_INLINE WideVec wind_force(const Wind *wind, const Subjects *subjects) {
    WideVec force = vec_splat(wind->steady);
    for (uint32_t i = 0; i < wind->wave_count; i++) {
        const Wave *wave = &wind->waves[i];
        const Wide turns =
            vec_dot(subjects->boids.position, vec_splat(wave->frequency)) + wave->phase;
        force = vec_add(force, vec_scale(vec_splat(wave->amplitude), turn_of(turns).sine));
    }
    return force;
}

#endif
