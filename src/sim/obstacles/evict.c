/* Moving boids out of obstacles that were put on top of them. */
#include "base/random.h"
#include "sim/flock/edges.h"
#include "sim/obstacles/collision.h"

#include <math.h>

enum { PUSHES = 3, NEARBY_TRIES = 12, FALLBACK_TRIES = 2000 };

/* Once this many boids have searched in vain, room is scarce and the rest do not search. */
enum { PATIENCE = 1000 };

/* Somewhere that is known to be free, for boids that find no room near them. */
typedef struct FallbackSpot {
    enum { FALLBACK_UNKNOWN, FALLBACK_FOUND, FALLBACK_NONE } state;
    Vector3 position;
    uint32_t guests;
} FallbackSpot;

static Surface surface_at(const ObstacleField *field, Vector3 position) {
    return collision_nearest_surface(field, vec3d_of(position));
}

static Vector3 into_world(const ObstacleField *field, Vec3d position) {
    const Boid boid = {.x = (float)position.x, .y = (float)position.y, .z = (float)position.z};
    const bool wraps = field->shape.wraps;
    return boid_position(
        edges_apply(field->shape.size, wraps, edges_apply_depth(field->depth, wraps, boid)));
}

/* Pushes a position out through the nearest surface. That may be into another obstacle, so it tries
 * a few times. `spread` keeps boids that were on one line from landing on one point. */
static bool push_out(const ObstacleField *field, double spread, Vector3 *position) {
    for (int push = 0; push <= PUSHES; push++) {
        const Surface surface = surface_at(field, *position);
        if (surface.gap >= (double)field->skin) return true;
        const double distance = (double)field->skin * (2 + spread) - surface.gap;
        *position = into_world(field, vec3d_add(vec3d_of(*position), surface.normal, distance));
    }
    return false;
}

/* Tries positions further and further off, the last of them half a world away. */
static bool find_room_near(const ObstacleField *field, Boid boid, uint32_t tries,
                           Vector3 *position) {
    const uint64_t key = random_key(0, 0, PURPOSE_EVICTION);
    const double spread = 16 * random_unit(key, boid.id, 0);
    *position = boid_position(boid);
    if (push_out(field, spread, position)) return true;

    const Size size = field->shape.size;
    double distance = ldexp((double)fmaxf(size.width, size.height), -NEARBY_TRIES);
    for (uint32_t attempt = 1; attempt <= tries; attempt++, distance *= 2) {
        const Vector way = vector_at_turns(random_unit(key, boid.id, attempt));
        *position =
            into_world(field, vec3d_add(vec3d_of(boid_position(boid)),
                                        (Vec3d){(double)way.x, (double)way.y, 0}, distance));
        if (push_out(field, spread, position)) return true;
    }
    return false;
}

static FallbackSpot find_fallback(const ObstacleField *field) {
    const uint64_t key = random_key(1, 0, PURPOSE_EVICTION);
    const Size size = field->shape.size;
    /* Fewer tries where each is dear, as it is under a heap of obstacles. */
    const uint32_t cells = field->columns * field->rows;
    const uint32_t tries = FALLBACK_TRIES / (1 + field->start[cells] / cells / 64) + 1;
    for (uint32_t attempt = 0; attempt < tries; attempt++) {
        const Vec3d anywhere = {random_unit(key, attempt, 0) * (double)size.width,
                                random_unit(key, attempt, 1) * (double)size.height,
                                random_unit(key, attempt, 2) * (double)field->depth};
        Vector3 position = into_world(field, anywhere);
        if (push_out(field, 0, &position)) return (FallbackSpot){FALLBACK_FOUND, position, 0};
    }
    return (FallbackSpot){.state = FALLBACK_NONE};
}

void collision_evict(const ObstacleField *field, Flock *flock) {
    if (field->placed_count == 0) return;
    FallbackSpot fallback = {.state = FALLBACK_UNKNOWN};
    for (uint32_t i = 0; i < flock->count; i++) {
        Vector3 position = flock_position(flock, i);
        if (surface_at(field, position).gap >= (double)field->skin / 2) continue;
        const uint32_t tries = fallback.guests < PATIENCE ? NEARBY_TRIES : 0;
        if (!find_room_near(field, flock_get(flock, i), tries, &position)) {
            if (fallback.state == FALLBACK_UNKNOWN) fallback = find_fallback(field);
            if (fallback.state == FALLBACK_NONE) return;
            position = fallback.position;
            fallback.guests++;
        }
        flock->x[i] = position.x;
        flock->y[i] = position.y;
        if (field->depth > 0) flock->z[i] = position.z;
    }
}
