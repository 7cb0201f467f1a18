/* libboids: exact, deterministic flocking.
 *
 *     BoidsWorld *world = NULL;
 *     if (boids_create(&world) != BOIDS_OK) return 1;
 *     if (boids_set(world, "flock.count", "10000") != BOIDS_OK) puts(boids_error(world));
 *     boids_step(world, 600);
 *
 *     BoidsBoid boid;
 *     if (boids_read(world, 0, 1, &boid) == 1) printf("%g %g\n", boid.x, boid.y);
 *     boids_destroy(world);
 *
 * Lengths are world units, time is seconds, angles are degrees, and y points down.
 *
 * A call that fails leaves the world as it was, and boids_error() says why. The library never
 * prints or exits and has no global state: use each world from one thread at a time.
 *
 * The same calls give the same bits with any number of threads and any instruction set. */
#ifndef BOIDS_BOIDS_H
#define BOIDS_BOIDS_H

#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && defined(BOIDS_BUILDING_LIBRARY)
#define BOIDS_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32)
#define BOIDS_API __attribute__((visibility("default")))
#else
#define BOIDS_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct BoidsWorld BoidsWorld;

typedef enum BoidsStatus {
    BOIDS_OK = 0,
    BOIDS_UNKNOWN_SETTING = 1,
    BOIDS_BAD_VALUE = 2,
    BOIDS_NO_MEMORY = 3,
    BOIDS_NO_THREAD = 4,
    BOIDS_UNSUPPORTED = 5 /* this CPU lacks the instruction set */
} BoidsStatus;

typedef struct BoidsBoid {
    uint32_t id;      /* unique, and kept for life */
    float x, y;       /* world units */
    float vx, vy;     /* world units a second */
    uint32_t species; /* 0 to 7 */
} BoidsBoid;

/* Every point within `radius` of a segment: a wall, or a circle when the ends meet. */
typedef struct BoidsObstacle {
    float x1, y1, x2, y2, radius;
} BoidsObstacle;

/* All are 0 for an empty flock. */
typedef struct BoidsMeasures {
    double polarization;   /* 0 to 1: length of the mean unit heading */
    double rotation;       /* 0 to 1: how far the flock circles its centroid */
    double mean_speed;     /* world units a second */
    double mean_neighbors; /* others within the largest rule radius */
    uint64_t groups;       /* connected components at that same radius */
} BoidsMeasures;

/* Room for any value that boids_get() writes. */
enum { BOIDS_VALUE_SIZE = 96 };

/* Such as "1.0.0". */
BOIDS_API const char *boids_version(void);

/* Makes a world with the default settings, on one thread, with the widest instruction set that
 * the CPU has. On failure *world is NULL. */
BOIDS_API BoidsStatus boids_create(BoidsWorld **world);

/* NULL is allowed. */
BOIDS_API void boids_destroy(BoidsWorld *world);

/* Why the latest failed call on this world failed. Valid until the next call. */
BOIDS_API const char *boids_error(const BoidsWorld *world);

/* Changes a setting, such as "cohesion.weight" to "1.2". Numbers use a decimal point in any
 * locale. Until the first tick or boids_write() the flock is spawned anew, so the order of
 * calls does not matter; from then on the boids that are there fly on. */
BOIDS_API BoidsStatus boids_set(BoidsWorld *world, const char *name, const char *value);

/* Writes a setting as text that boids_set() reads back to the same value. */
BOIDS_API BoidsStatus boids_get(BoidsWorld *world, const char *name, char value[BOIDS_VALUE_SIZE]);

/* How many threads share a tick, the caller's included: 1 to 256, or 0 for one per core. */
BOIDS_API BoidsStatus boids_use_threads(BoidsWorld *world, uint32_t threads);

/* "auto", "scalar", "sse2", "avx2", "avx512" or "neon". */
BOIDS_API BoidsStatus boids_use_simd(BoidsWorld *world, const char *name);

/* Advances the world. It allocates nothing, so it cannot fail. */
BOIDS_API void boids_step(BoidsWorld *world, uint64_t ticks);

/* Goes back to tick 0 with a flock spawned from the seed. Obstacles stay. */
BOIDS_API BoidsStatus boids_restart(BoidsWorld *world);

/* Ticks since the start. */
BOIDS_API uint64_t boids_tick(const BoidsWorld *world);

BOIDS_API size_t boids_count(const BoidsWorld *world);

/* The size in use, also under world.size = auto. Boids lie in [0, width) x [0, height). */
BOIDS_API void boids_size(const BoidsWorld *world, float *width, float *height);

/* Copies up to `most` boids, from position `first` on, and returns how many. Their order changes
 * from tick to tick: tell them apart by id. */
BOIDS_API size_t boids_read(const BoidsWorld *world, size_t first, size_t most, BoidsBoid *boids);

/* Replaces the flock, setting flock.count and raising flock.species if need be. Boids outside
 * the world are brought in by the edge rule; no velocity changes. */
BOIDS_API BoidsStatus boids_write(BoidsWorld *world, const BoidsBoid *boids, size_t count);

/* Replaces the obstacles, up to 100,000, and moves boids out of them. Under world.size = auto
 * they are given for a world of 1280x800 and scaled with it. */
BOIDS_API BoidsStatus boids_set_obstacles(BoidsWorld *world, const BoidsObstacle *obstacles,
                                          size_t count);

/* Measures the flock as it is now. */
BOIDS_API BoidsStatus boids_measure(BoidsWorld *world, BoidsMeasures *measures);

#ifdef __cplusplus
}
#endif

#endif
