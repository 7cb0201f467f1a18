/* Random numbers as a hash of (seed, tick, purpose, id), so that neither the order of the boids
 * nor the number of threads matters. */
#ifndef BOIDS_BASE_RANDOM_H
#define BOIDS_BASE_RANDOM_H

#include <stdint.h>

typedef enum Purpose {
    PURPOSE_NOISE,
    PURPOSE_WAY_OUT, /* for a boid that must pick a direction and has nothing to go by */
    PURPOSE_BIRTH,
    PURPOSE_PREDATOR_BIRTH,
    PURPOSE_EVICTION,
    PURPOSE_TILT, /* the second angle that a direction needs in depth */
    PURPOSE_DEPTH,
    PURPOSE_ENERGY,
    PURPOSE_CATCH,
    PURPOSE_OLD_AGE,
    PURPOSE_CHILD,
    PURPOSE_SAMPLE,
    PURPOSE_FORCE,     /* for the pattern that a force has in space */
    PURPOSE_NOISE_SIZE /* the second number that a normal angle needs */
} Purpose;

/* The finalizer of SplitMix64 (Steele, Lea and Flood 2014, with Stafford's constants). */
static inline uint64_t random_mix(uint64_t bits) {
    bits += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

/* Adds a string, with its end, to a hash. */
static inline uint64_t hash_text(uint64_t hash, const char *text) {
    for (; *text; text++) hash = random_mix(hash + (uint8_t)*text);
    return random_mix(hash);
}

static inline uint64_t random_key(uint32_t seed, uint64_t tick, Purpose purpose) {
    return random_mix(random_mix((uint64_t)purpose << 32 | seed) + tick);
}

/* Draw number `draw` for an id: uniform in [0, 1). */
static inline double random_unit(uint64_t key, uint32_t id, uint32_t draw) {
    return (double)(random_mix(key + ((uint64_t)draw << 32 | id)) >> 11) * 0x1p-53;
}

#endif
