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
 * Lengths are world units, time is seconds, angles are degrees, y points down, and z away from the
 * viewer.
 *
 * A call that fails leaves the world as it was, and boids_error() says why. The library never
 * prints or exits and has no global state: use each world from one thread at a time.
 *
 * No call crashes on NULL. Given no world, or nowhere to put its result, a call returns
 * BOIDS_BAD_VALUE, or 0 if it has no status.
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
typedef struct BoidsSnapshot BoidsSnapshot;

typedef enum BoidsStatus {
    BOIDS_OK = 0,
    BOIDS_UNKNOWN_SETTING = 1,
    BOIDS_BAD_VALUE = 2,
    BOIDS_NO_MEMORY = 3,
    BOIDS_NO_THREAD = 4,
    BOIDS_UNSUPPORTED = 5, /* this CPU lacks the instruction set */
    /* The call did its work, except for a line of the scene's script, for which memory ran out. */
    BOIDS_SCRIPT_FAILED = 6,
    BOIDS_FILE_FAILED = 7 /* a file or a text could not be read, understood or written */
} BoidsStatus;

typedef struct BoidsBoid {
    uint32_t id;      /* kept for life, and never used again in a run */
    float x, y;       /* world units */
    float vx, vy;     /* world units a second */
    uint32_t species; /* 0 to 7 */
} BoidsBoid;

/* The same with depth. z and vz are 0 in a flat world. */
typedef struct BoidsDeepBoid {
    uint32_t id;
    float x, y, z;
    float vx, vy, vz;
    uint32_t species;
} BoidsDeepBoid;

/* Every point within `radius` of a segment: a wall, or a circle when the ends meet. It runs through
 * the whole depth. */
typedef struct BoidsObstacle {
    float x1, y1, x2, y2, radius;
} BoidsObstacle;

/* The same in three dimensions: a rod, or a ball when the ends meet. If both z are NaN, it runs
 * through the whole depth, as a BoidsObstacle does. A flat world keeps z and ignores it. */
typedef struct BoidsDeepObstacle {
    float x1, y1, z1, x2, y2, z2, radius;
} BoidsDeepObstacle;

/* Of a figure. A z of NaN is mid-depth. */
typedef struct BoidsPoint {
    float x, y, z;
} BoidsPoint;

/* Of obstacles and figures: the world units in each unit that they are given in. */
typedef struct BoidsScale {
    double x, y, radius;
} BoidsScale;

/* All are 0 for an empty flock. */
typedef struct BoidsMeasures {
    double polarization;   /* 0 to 1: length of the mean unit heading */
    double rotation;       /* 0 to 1: how far the flock circles its centroid */
    double mean_speed;     /* world units a second */
    double mean_neighbors; /* others within the largest rule radius and flock.nearest */
    uint64_t groups;       /* connected components at that same radius */
} BoidsMeasures;

/* A setting or an option with its value, such as {"flock.count", "500"}. */
typedef struct BoidsAssignment {
    const char *name, *value;
} BoidsAssignment;

/* Room for any value that boids_get() writes. */
enum { BOIDS_VALUE_SIZE = 96, BOIDS_ALLOWED_SIZE = 160 };

/* The strings that it points to last as long as the program. */
typedef struct BoidsSettingInfo {
    const char *help; /* plain sentences */
    const char *unit; /* empty when there is none */
    const char *default_value;
    char allowed[BOIDS_ALLOWED_SIZE]; /* such as "a number from 0 to 100" */
} BoidsSettingInfo;

typedef enum BoidsType {
    BOIDS_NUMBER = 0,
    BOIDS_WHOLE_NUMBER = 1,
    BOIDS_CHOICE = 2, /* as a number, its index in `choices` */
    BOIDS_SWITCH = 3, /* as a number, 0 or 1 */
    BOIDS_SIZE = 4,   /* these three are not numbers */
    BOIDS_COLORS = 5,
    BOIDS_NAME = 6
} BoidsType;

/* The strings that it points to last as long as the program. */
typedef struct BoidsSettingType {
    BoidsType type;
    double low, high;           /* of the number, or of each side of a size */
    const char *word;           /* such as "auto", which it takes too; or NULL */
    const char *const *choices; /* ending with NULL; NULL unless it is a choice */
} BoidsSettingType;

typedef enum BoidsKind { BOIDS_FLOCK = 0, BOIDS_PREDATORS = 1 } BoidsKind;

typedef enum BoidsColumnType { BOIDS_FLOAT = 0, BOIDS_UINT32 = 1, BOIDS_UINT8 = 2 } BoidsColumnType;

/* One value for each boid, in the order of boids_read(). "id" is of uint32_t, "species" of uint8_t,
 * and the other columns are of float. */
typedef struct BoidsColumn {
    const char *name;
    BoidsColumnType type;
    const void *values;
    size_t count;
} BoidsColumn;

/* The neighbors of boid i are indices[starts[i]] up to, but without, indices[starts[i + 1]]. Boids
 * are counted in the order of boids_read(), as it was when this was made. */
typedef struct BoidsNeighbors {
    size_t count;            /* of boids */
    const size_t *starts;    /* count + 1 of them */
    const uint32_t *indices; /* starts[count] of them */
    const float *distances;  /* one for each index */
} BoidsNeighbors;

enum { BOIDS_MOST_NEAREST = 1024 };

/* Such as "1.0.0". */
BOIDS_API const char *boids_version(void);

/* Makes a world with the default settings, on one thread, with the widest instruction set that
 * the CPU has. On failure *world is NULL. */
BOIDS_API BoidsStatus boids_create(BoidsWorld **world);

/* NULL is allowed. */
BOIDS_API void boids_destroy(BoidsWorld *world);

/* Why the latest failed call on this world failed. Valid until the next call. For NULL, which a
 * failed boids_create() leaves, it says that there is no world. */
BOIDS_API const char *boids_error(const BoidsWorld *world);

/* Changes a setting, such as "cohesion.weight" to "1.2". Numbers use a decimal point in any
 * locale. Until the first tick or boids_write() the flock is spawned anew, so the order of
 * calls does not matter; from then on the boids that are there fly on. */
BOIDS_API BoidsStatus boids_set(BoidsWorld *world, const char *name, const char *value);

/* Changes several settings together, all or none. */
BOIDS_API BoidsStatus boids_set_many(BoidsWorld *world, const BoidsAssignment *settings,
                                     size_t count);

/* Writes a setting as text that boids_set() reads back to the same value. */
BOIDS_API BoidsStatus boids_get(BoidsWorld *world, const char *name, char value[BOIDS_VALUE_SIZE]);

/* The same two with numbers. A setting whose value is a word, such as "auto", reads as NaN, and
 * only boids_set() can give it that word. A real number is kept as a float. */
BOIDS_API BoidsStatus boids_set_number(BoidsWorld *world, const char *name, double value);
BOIDS_API BoidsStatus boids_get_number(BoidsWorld *world, const char *name, double *value);

/* Sets world.size. */
BOIDS_API BoidsStatus boids_set_size(BoidsWorld *world, float width, float height);

/* The name of each setting in turn, and NULL after the last. */
BOIDS_API const char *boids_setting_name(size_t index);
BOIDS_API BoidsStatus boids_describe(BoidsWorld *world, const char *name, BoidsSettingInfo *info);
BOIDS_API BoidsStatus boids_describe_type(BoidsWorld *world, const char *name,
                                          BoidsSettingType *type);

/* How many threads share a tick, the caller's included: 1 to 256, or 0 for one per core. */
BOIDS_API BoidsStatus boids_use_threads(BoidsWorld *world, uint32_t threads);

/* "auto", "scalar", "sse2", "avx2", "avx512" or "neon". */
BOIDS_API BoidsStatus boids_use_simd(BoidsWorld *world, const char *name);

/* What is in use, also under 0 and "auto". */
BOIDS_API uint32_t boids_thread_count(const BoidsWorld *world);
BOIDS_API const char *boids_simd_name(const BoidsWorld *world);

/* Advances the world. A tick allocates nothing, so it cannot fail. If memory runs out, a line of a
 * script is skipped, and tracks stay on the frame that they show; boids_advance() reports both. */
BOIDS_API void boids_step(BoidsWorld *world, uint64_t ticks);

/* One tick, in which each boid gets an acceleration of the caller's, in units/s^2, in any model. It
 * is added where the wind is, so the speed limits still hold. Each array has `count` values, which
 * must be boids_count(), within 1e9 of 0, in the order of boids_read(). az may be NULL, and a flat
 * world ignores it. */
BOIDS_API BoidsStatus boids_step_with(BoidsWorld *world, const float *ax, const float *ay,
                                      const float *az, size_t count);

/* Works on the next tick until it is done or about this long has passed, so that a program stays
 * responsive however large the flock. Until boids_tick() goes up, every reading is of the tick
 * before, and a change to the flight starts the tick again. INFINITY finishes it. */
BOIDS_API BoidsStatus boids_advance(BoidsWorld *world, double real_seconds);

/* The same for several ticks. A program that must heed Ctrl-C can call it until boids_tick() has
 * gone up by that many. */
BOIDS_API BoidsStatus boids_advance_ticks(BoidsWorld *world, uint64_t ticks, double real_seconds);

/* Starts the next tick again with the accelerations of boids_step_with(), and leaves the work to
 * the calls above. The arrays are not copied: they must last until that tick is done or dropped. A
 * change to the flight drops it. */
BOIDS_API BoidsStatus boids_accelerate(BoidsWorld *world, const float *ax, const float *ay,
                                       const float *az, size_t count);

/* Drops an unfinished tick, with any accelerations that it was given. */
BOIDS_API void boids_drop_tick(BoidsWorld *world);

/* How much of an unfinished tick is done, from 0 to 1. */
BOIDS_API double boids_tick_progress(const BoidsWorld *world);

/* UINT64_MAX, unless the world plays tracks, which end. */
BOIDS_API uint64_t boids_ticks_left(const BoidsWorld *world);

/* Goes back to tick 0 with a flock spawned from the seed. Obstacles and settings stay. A script
 * begins again, and the settings that it changes go back to what they were before the first tick,
 * or for a saved run, when that was loaded. */
BOIDS_API BoidsStatus boids_restart(BoidsWorld *world);

/* Ticks since the start. */
BOIDS_API uint64_t boids_tick(const BoidsWorld *world);

/* Simulated time since the start. */
BOIDS_API double boids_seconds(const BoidsWorld *world);

BOIDS_API size_t boids_count(const BoidsWorld *world);
BOIDS_API size_t boids_predator_count(const BoidsWorld *world);
BOIDS_API size_t boids_obstacle_count(const BoidsWorld *world);

/* The size in use, also under world.size = auto. Boids lie in [0, width) x [0, height). Pass NULL
 * for a side that you do not need. */
BOIDS_API void boids_size(const BoidsWorld *world, float *width, float *height);

/* world.depth: 0 for a flat world, and otherwise z lies in [0, depth). */
BOIDS_API float boids_depth(const BoidsWorld *world);

/* Copies up to `most` boids, from position `first` on, and returns how many. Their order changes
 * from tick to tick: tell them apart by id. */
BOIDS_API size_t boids_read(const BoidsWorld *world, size_t first, size_t most, BoidsBoid *boids);
BOIDS_API size_t boids_read_deep(const BoidsWorld *world, size_t first, size_t most,
                                 BoidsDeepBoid *boids);

/* The same for predators, and for obstacles as they are set. Read without depth, a ball or rod
 * gives its outline from the front. */
BOIDS_API size_t boids_read_predators(const BoidsWorld *world, size_t first, size_t most,
                                      BoidsBoid *predators);
BOIDS_API size_t boids_read_obstacles(const BoidsWorld *world, size_t first, size_t most,
                                      BoidsObstacle *obstacles);
BOIDS_API size_t boids_read_deep_obstacles(const BoidsWorld *world, size_t first, size_t most,
                                           BoidsDeepObstacle *obstacles);

/* The name of each of this world's columns in turn, such as "id" or "vx", and then NULL. */
BOIDS_API const char *boids_column_name(const BoidsWorld *world, size_t index);

/* Copies a whole column, exactly and in the order of boids_read(). `values` needs room for
 * boids_count() or boids_predator_count() of them. */
BOIDS_API BoidsStatus boids_read_column(BoidsWorld *world, BoidsKind kind, const char *name,
                                        double *values);

/* Lends the world's own array, at no cost. It is valid until the world next ticks or changes. */
BOIDS_API BoidsStatus boids_borrow_column(BoidsWorld *world, BoidsKind kind, const char *name,
                                          BoidsColumn *column);

/* Overwrites some columns of the boids, all or none, and keeps the rest: ids, genes and time. It
 * takes x, y, z, vx, vy, vz, species, energy, alignment and cohesion, where the world has them.
 * New positions are brought into the world as by boids_write(), and then the boids change their
 * order. So give all the columns that belong together in one call. */
BOIDS_API BoidsStatus boids_write_columns(BoidsWorld *world, const BoidsColumn *columns,
                                          size_t count);

/* Replaces the flock, setting flock.count and raising flock.species if need be. Boids outside
 * the world are brought in by the edge rule; no velocity changes. Under world.size = auto the world
 * grows for more boids, and does not shrink for fewer. */
BOIDS_API BoidsStatus boids_write(BoidsWorld *world, const BoidsBoid *boids, size_t count);

/* The same with depth, which a flat world drops. In a deep world boids_write() spreads its boids
 * through the depth. */
BOIDS_API BoidsStatus boids_write_deep(BoidsWorld *world, const BoidsDeepBoid *boids, size_t count);

/* Replaces the obstacles, up to 100,000, and moves boids out of them. Under world.size = auto
 * they are given for a world of 1280x800 and scaled with it. A new world.size leaves their numbers
 * alone until the first tick or write of boids, and from then on moves them in proportion. */
BOIDS_API BoidsStatus boids_set_obstacles(BoidsWorld *world, const BoidsObstacle *obstacles,
                                          size_t count);

/* The same with balls and rods. */
BOIDS_API BoidsStatus boids_set_deep_obstacles(BoidsWorld *world,
                                               const BoidsDeepObstacle *obstacles, size_t count);

/* It is 1 unless world.size = auto has made the world other than 1280x800. */
BOIDS_API BoidsScale boids_obstacle_scale(const BoidsWorld *world);

/* Adds a figure for guides to follow, or replaces the one of that name. Its points are given as
 * obstacles are. A world has up to 64 figures, with 1,000,000 points in all. */
BOIDS_API BoidsStatus boids_set_figure(BoidsWorld *world, const char *name,
                                       const BoidsPoint *points, size_t count);

/* It fails while a guide needs the figure. */
BOIDS_API BoidsStatus boids_remove_figure(BoidsWorld *world, const char *name);

/* The name of each figure in turn, and then NULL. It lasts until the world next changes. */
BOIDS_API const char *boids_figure_name(const BoidsWorld *world, size_t index);

/* Copies up to `most` of a figure's points, and returns how many it has: 0 if there is no such
 * figure. */
BOIDS_API size_t boids_read_figure(const BoidsWorld *world, const char *name, size_t most,
                                   BoidsPoint *points);

/* Finds, for every boid, exactly those others that are less than `radius` away, or else its k
 * nearest. Distances go the short way round a wrapping world. Species, the field of view and
 * obstacles play no part. The nearest come in order of distance and then of id. In a flock of k
 * boids or fewer, each gets all the others. On failure *neighbors is NULL. */
BOIDS_API BoidsStatus boids_neighbors_within(BoidsWorld *world, float radius,
                                             BoidsNeighbors **neighbors);
BOIDS_API BoidsStatus boids_neighbors_nearest(BoidsWorld *world, uint32_t k,
                                              BoidsNeighbors **neighbors);

/* NULL is allowed. */
BOIDS_API void boids_neighbors_destroy(BoidsNeighbors *neighbors);

/* Measures the flock as it is now. */
BOIDS_API BoidsStatus boids_measure(BoidsWorld *world, BoidsMeasures *measures);

/* Any one measure by its name, such as "polarization" or "nearest_distance", or with a species,
 * such as "polarization.1" or "count.1". One that needs life is NaN without it. */
BOIDS_API BoidsStatus boids_measure_named(BoidsWorld *world, const char *name, double *value);

/* Copies all that decides the flight: settings, time, boids, predators, obstacles and script. On
 * failure *snapshot is NULL. */
BOIDS_API BoidsStatus boids_snapshot(BoidsWorld *world, BoidsSnapshot **snapshot);

/* Puts this or any other world in that state, from which it flies on bit for bit. */
BOIDS_API BoidsStatus boids_restore(BoidsWorld *world, const BoidsSnapshot *snapshot);

/* NULL is allowed. */
BOIDS_API void boids_snapshot_destroy(BoidsSnapshot *snapshot);

#ifdef __cplusplus
}
#endif

#endif
