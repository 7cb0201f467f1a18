/* Boids as columns: separate arrays, so that consecutive boids fill a vector register. */
#ifndef BOIDS_SIM_FLOCK_FLOCK_H
#define BOIDS_SIM_FLOCK_FLOCK_H

#include "boids/boids.h"

#include <stdbool.h>

/* The one list of what a boid has, as X(name, type), in the order of files. A sort borrows the ids
 * until it has moved all the rest, so they are named apart. */
#define FLOCK_FLOATS(X) X(x, float) X(y, float) X(vx, float) X(vy, float)
#define FLOCK_WORDS(X) FLOCK_FLOATS(X) X(id, uint32_t)
#define FLOCK_COLUMNS(X) X(id, uint32_t) FLOCK_FLOATS(X) X(species, uint8_t)

#define COLUMN_ENUM(name, type) COLUMN_##name,
typedef enum Column { FLOCK_COLUMNS(COLUMN_ENUM) COLUMN_COUNT } Column;

const char *column_name(Column column);
bool column_is_real(Column column);

/* A double holds any value of any column exactly. */
double boid_value(const BoidsBoid *boid, Column column);
void boid_set_value(BoidsBoid *boid, Column column, double value);

/* Elements past `capacity` that may be read: the widest vector. */
enum { FLOCK_PADDING = 16 };

/* Zeroed, it is empty. */
typedef struct Flock {
#define COLUMN_FIELD(name, type) type *name; /* NOLINT(bugprone-macro-parentheses) */
    FLOCK_COLUMNS(COLUMN_FIELD)
    uint32_t count, capacity;
    void *memory; /* the one block that holds all the arrays */
} Flock;

/* Someone else's boids, to read. */
typedef struct FlockView {
#define CONST_COLUMN_FIELD(name, type) const type *name;
    FLOCK_COLUMNS(CONST_COLUMN_FIELD)
    uint32_t count;
} FlockView;

/* Boids [begin, end) of a flock. */
typedef struct Range {
    uint32_t begin, end;
} Range;

/* Makes room for `capacity` boids, keeping those that are there. A failure changes nothing. */
bool flock_reserve(Flock *flock, uint32_t capacity);
void flock_free(Flock *flock);
size_t flock_bytes(const Flock *flock);

/* Copies some boids to the same places. */
void flock_copy(const Flock *to, const Flock *from, Range range);

/* Makes `to` a copy of `from`, if there is room or memory for that. */
bool flock_assign(Flock *to, const Flock *from);

/* Fills places [begin, end) of `to` from `from`, all but the species. On entry, to->id says for
 * each place which boid of `from` belongs there. */
typedef void FlockFetch(const Flock *to, const Flock *from, uint32_t begin, uint32_t end);
FlockFetch flock_fetch, flock_fetch_avx512;

/* Scans for an id. */
bool flock_find(const Flock *flock, uint32_t id, uint32_t *index);

/* One more than the highest id; 0 for an empty flock. */
uint64_t flock_end_of_ids(const Flock *flock);

/* A hash table for finding many ids in one flock, while that stays as it is. */
typedef struct IdIndex {
    const Flock *flock;
    uint32_t *slots; /* places in the flock, counted from 1 so that 0 is free; to free() */
    uint32_t repeat; /* the first boid whose id an earlier one has; the count if there is none */
} IdIndex;

bool id_index_create(IdIndex *index, const Flock *flock);

/* Finds the first boid that has the id. */
bool id_index_find(const IdIndex *index, uint32_t id, uint32_t *place);

#define COLUMN_GET(name, type) .name = flock->name[i],

static inline BoidsBoid flock_get(const Flock *flock, uint32_t i) {
    return (BoidsBoid){FLOCK_COLUMNS(COLUMN_GET)};
}

static inline BoidsBoid flock_view_get(const FlockView *flock, uint32_t i) {
    return (BoidsBoid){FLOCK_COLUMNS(COLUMN_GET)};
}

static inline void flock_put(Flock *flock, uint32_t i, BoidsBoid boid) {
#define COLUMN_PUT(name, type) flock->name[i] = (type)boid.name;
    FLOCK_COLUMNS(COLUMN_PUT)
}

static inline FlockView flock_view(const Flock *flock) {
#define COLUMN_SAME(name, type) .name = flock->name,
    return (FlockView){FLOCK_COLUMNS(COLUMN_SAME).count = flock->count};
}

static inline FlockView flock_view_part(const FlockView *flock, size_t first, uint32_t count) {
#define COLUMN_FROM(name, type) .name = flock->name + first,
    return (FlockView){FLOCK_COLUMNS(COLUMN_FROM).count = count};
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

#endif
