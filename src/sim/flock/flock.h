/* Boids as columns: separate arrays, so that consecutive boids fill a vector register. */
#ifndef BOIDS_SIM_FLOCK_FLOCK_H
#define BOIDS_SIM_FLOCK_FLOCK_H

#include "base/geometry.h"
#include "boids/boids.h"

#include <stdbool.h>

/* One boid, taken out of its columns. What its flock lacks is 0. */
typedef struct Boid {
    uint32_t id;
    float x, y, vx, vy;
    uint32_t species;
    float z, vz;
    /* These two never bear on the flight, so no file keeps them. */
    float yaw_rate; /* radians/s about the upright, smoothed: what a bird banks by */
    float reach2;   /* d_k squared in the tick before, where the next search starts; 0 if unknown */
    /* With life */
    float energy;              /* meals */
    float alignment, cohesion; /* its genes: its own weights for those rules */
    float born;                /* the simulated second */
    float generation;          /* 0 for a founder */
    float family;              /* its founder's id plus 1, within the 24 bits that a float holds */
} Boid;

/* The one list of what every boid has, as X(name, type). A sort borrows the ids until it has moved
 * all the rest, so they are named apart. */
#define FLOCK_FLOATS(X) X(x, float) X(y, float) X(vx, float) X(vy, float)
#define FLOCK_WORDS(X) FLOCK_FLOATS(X) X(id, uint32_t)
#define FLOCK_COLUMNS(X) X(id, uint32_t) FLOCK_FLOATS(X) X(species, uint8_t)

/* The floats that only some worlds need, as X(name, Extra). Elsewhere their arrays are NULL. */
typedef enum Extra { EXTRA_DEPTH = 1, EXTRA_NEAREST = 2, EXTRA_LIFE = 4, EXTRA_PEDIGREE = 8 } Extra;
#define LIFE_EXTRAS(X)                                                                             \
    X(energy, EXTRA_LIFE)                                                                          \
    X(alignment, EXTRA_LIFE)                                                                       \
    X(cohesion, EXTRA_LIFE)                                                                        \
    X(born, EXTRA_PEDIGREE) X(generation, EXTRA_PEDIGREE) X(family, EXTRA_PEDIGREE)
#define FLOCK_EXTRAS(X)                                                                            \
    X(z, EXTRA_DEPTH)                                                                              \
    X(vz, EXTRA_DEPTH) X(yaw_rate, EXTRA_DEPTH) X(reach2, EXTRA_NEAREST) LIFE_EXTRAS(X)

/* Those that files and the library know, in their order. */
/* clang-format off */
#define NAMED_COLUMNS(X)                                                                           \
    X(id, uint32_t) X(x, float) X(y, float) X(z, float) X(vx, float) X(vy, float) X(vz, float)     \
    X(species, uint32_t) X(energy, float) X(alignment, float) X(cohesion, float) X(born, float)    \
    X(generation, float) X(family, float)
/* clang-format on */

#define COLUMN_ENUM(name, type) COLUMN_##name,
typedef enum Column { NAMED_COLUMNS(COLUMN_ENUM) COLUMN_COUNT } Column;

const char *column_name(Column column);
/* Ignores letter case. */
bool column_find(const char *name, Column *column);
bool column_is_real(Column column);
/* Whether a flock with these extras has it. */
bool column_is_in(Column column, uint32_t extras);

typedef struct ColumnList {
    Column columns[COLUMN_COUNT];
    size_t count;
} ColumnList;

ColumnList columns_in_use(uint32_t extras);

static inline Vector3 boid_position(Boid boid) {
    return (Vector3){boid.x, boid.y, boid.z};
}

static inline Vector3 boid_velocity(Boid boid) {
    return (Vector3){boid.vx, boid.vy, boid.vz};
}

/* A double holds any value of any column exactly. */
double boid_value(const Boid *boid, Column column);
void boid_set_value(Boid *boid, Column column, double value);

/* Elements past `capacity` that may be read: the widest vector. */
enum { FLOCK_PADDING = 16 };

/* Zeroed, it is empty. */
typedef struct Flock {
#define COLUMN_FIELD(name, type) type *name; /* NOLINT(bugprone-macro-parentheses) */
#define EXTRA_FIELD(name, extra) float *name;
    FLOCK_COLUMNS(COLUMN_FIELD)
    FLOCK_EXTRAS(EXTRA_FIELD)
    uint32_t count, capacity;
    uint32_t extras; /* of Extra */
    void *memory;    /* the one block that holds all the arrays */
} Flock;

/* Someone else's boids, to read. */
typedef struct FlockView {
#define CONST_COLUMN_FIELD(name, type) const type *name;
#define CONST_EXTRA_FIELD(name, extra) const float *name;
    FLOCK_COLUMNS(CONST_COLUMN_FIELD)
    FLOCK_EXTRAS(CONST_EXTRA_FIELD)
    uint32_t count, extras;
} FlockView;

/* The index of the first value that is NaN or beyond the limits; the count if there is none. */
uint32_t column_first_outside(const float *values, uint32_t count, float low, float high);

/* A column's array; NULL if the flock lacks it. */
void *flock_column(const Flock *flock, Column column);

/* Boids [begin, end) of a flock. */
typedef struct Range {
    uint32_t begin, end;
} Range;

/* Boids that are to leave a flock. Zeroed, there are none. */
typedef struct Removals {
    const uint8_t *marks; /* for each boid, 0 if it stays */
    uint32_t count;
} Removals;

/* Makes room for `capacity` boids, keeping those that are there. A failure changes nothing. */
bool flock_reserve(Flock *flock, uint32_t capacity, uint32_t extras);

/* Lets go of all other extras. Their memory is freed with the rest. */
void flock_keep_extras(Flock *flock, uint32_t extras);

void flock_free(Flock *flock);
size_t flock_bytes(const Flock *flock);

/* Copies some boids to the same places. Extras that `from` lacks become 0. */
void flock_copy(const Flock *to, const Flock *from, Range range);

/* Makes `to` a copy of `from`, if there is room or memory for that. */
bool flock_assign(Flock *to, const Flock *from);

/* Fills places [begin, end) of `to` from `from`, all but the species and extras. On entry, to->id
 * says for each place which boid of `from` belongs there. */
typedef void FlockFetch(const Flock *to, const Flock *from, uint32_t begin, uint32_t end);
FlockFetch flock_fetch, flock_fetch_avx512;

/* The same for the extras. It leaves the ids as they are, so it comes first. */
void flock_fetch_extras(const Flock *to, const Flock *from, uint32_t begin, uint32_t end);

/* Scans for an id. */
bool flock_find(const Flock *flock, uint32_t id, uint32_t *index);

/* One more than the highest id; 0 for an empty flock. */
uint64_t flock_end_of_ids(const Flock *flock);

/* A hash table for finding many ids in one flock, while that stays as it is. The flock holds the
 * keys, so it takes 8 bytes a boid where a KeyMap would take up to 43. */
typedef struct IdIndex {
    const Flock *flock;
    uint32_t *slots; /* places in the flock, counted from 1 so that 0 is free; to free() */
    uint32_t repeat; /* the first boid whose id an earlier one has; the count if there is none */
} IdIndex;

bool id_index_create(IdIndex *index, const Flock *flock);

/* Finds the first boid that has the id. */
bool id_index_find(const IdIndex *index, uint32_t id, uint32_t *place);

#define COLUMN_GET(name, type) .name = flock->name[i],
#define EXTRA_GET(name, extra) .name = flock->name ? flock->name[i] : 0,

static inline Boid flock_get(const Flock *flock, uint32_t i) {
    return (Boid){FLOCK_COLUMNS(COLUMN_GET) FLOCK_EXTRAS(EXTRA_GET)};
}

static inline Boid flock_view_get(const FlockView *flock, uint32_t i) {
    return (Boid){FLOCK_COLUMNS(COLUMN_GET) FLOCK_EXTRAS(EXTRA_GET)};
}

static inline void flock_put(Flock *flock, uint32_t i, Boid boid) {
#define COLUMN_PUT(name, type) flock->name[i] = (type)boid.name;
#define EXTRA_PUT(name, extra)                                                                     \
    if (flock->name) flock->name[i] = boid.name;
    FLOCK_COLUMNS(COLUMN_PUT)
    FLOCK_EXTRAS(EXTRA_PUT)
}

static inline FlockView flock_view(const Flock *flock) {
#define COLUMN_SAME(name, type) .name = flock->name,
    return (FlockView){FLOCK_COLUMNS(COLUMN_SAME) FLOCK_EXTRAS(COLUMN_SAME).count = flock->count,
                       .extras = flock->extras};
}

static inline FlockView flock_view_part(const FlockView *flock, size_t first, uint32_t count) {
#define COLUMN_FROM(name, type) .name = flock->name + first,
#define EXTRA_FROM(name, extra) .name = flock->name ? flock->name + first : NULL,
    return (FlockView){FLOCK_COLUMNS(COLUMN_FROM) FLOCK_EXTRAS(EXTRA_FROM).count = count,
                       .extras = flock->extras};
}

static inline void flock_fetch_one(const Flock *to, size_t place, const Flock *from,
                                   size_t source) {
#define COLUMN_FETCH(name, type) to->name[place] = from->name[source];
    FLOCK_WORDS(COLUMN_FETCH)
}

/* Asks for the memory of the 16 boids around `i`. A large flock does not fit in the cache, and the
 * CPU's own guessing does not keep up with ten arrays. */
static inline __attribute__((always_inline)) void flock_prefetch(const Flock *flock, size_t i) {
#define COLUMN_PREFETCH(name, type) __builtin_prefetch(flock->name + i);
    FLOCK_WORDS(COLUMN_PREFETCH)
}

static inline Vector3 flock_position(const Flock *flock, size_t i) {
    return (Vector3){flock->x[i], flock->y[i], flock->z ? flock->z[i] : 0};
}

#endif
