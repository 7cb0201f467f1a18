#include "sim/obstacles/collision.h"

#include "sim/flock/edges.h"

#include <math.h>

/* A flight ends early after this many contacts and edges, which bounds the cost of a tick. */
enum { MAX_LEGS = 32 };

/* A glancing boid leaves the surface at about 6 degrees, so that it does not scrape along it. */
#define GLANCE_LIFT 0.1

typedef struct Flight {
    Vec2d position;
    Vec2d heading; /* a unit vector */
    double left;   /* units still to fly */
    uint32_t contacts;
} Flight;

typedef struct Contact {
    double distance;
    const PlacedObstacle *obstacle; /* NULL when the way is clear */
} Contact;

static FieldWalk walk_between(const ObstacleField *field, Vec2d a, Vec2d b) {
    return field_walk(field, (Extent){(float)fmin(a.x, b.x), (float)fmin(a.y, b.y),
                                      (float)fmax(a.x, b.x), (float)fmax(a.y, b.y)});
}

Surface collision_nearest_surface(const ObstacleField *field, Vec2d point) {
    Surface nearest = {.gap = HUGE_VAL};
    FieldWalk walk = walk_between(field, point, point);
    for (const PlacedObstacle *obstacle; (obstacle = field_next(&walk));) {
        const Surface surface = capsule_surface(&obstacle->shape, point);
        if (surface.gap < nearest.gap) nearest = surface;
    }
    return nearest;
}

/* Looks a cell's length at a time, so that a long flight searches only the cells along it. */
static Contact first_contact(const ObstacleField *field, const Flight *flight, double most) {
    const double hop = 1 / (fabs(flight->heading.x) * (double)field->columns_per_unit +
                            fabs(flight->heading.y) * (double)field->rows_per_unit);
    Contact first = {most, NULL};
    double searched = 0;
    do {
        const Vec2d from = vec2d_add(flight->position, flight->heading, searched);
        searched = fmin(searched + hop, first.distance);
        const Vec2d to = vec2d_add(flight->position, flight->heading, searched);
        FieldWalk walk = walk_between(field, from, to);
        for (const PlacedObstacle *obstacle; (obstacle = field_next(&walk));) {
            const double distance = capsule_cast(&obstacle->shape, (double)field->skin,
                                                 flight->position, flight->heading);
            if (distance < first.distance) first = (Contact){distance, obstacle};
        }
    } while (searched < first.distance);
    return first;
}

/* The first contact of a tick turns the boid along the surface. Later ones mean a corner, and
 * there it is mirrored, because sliding would only wedge it deeper. */
static void turn_at(Flight *flight, const PlacedObstacle *obstacle) {
    const Vec2d normal = capsule_surface(&obstacle->shape, flight->position).normal;
    Vec2d heading;
    if (flight->contacts++ == 0) {
        const Vec2d tangent = {-normal.y, normal.x};
        const double side = vec2d_dot(flight->heading, tangent) < 0 ? -1 : 1;
        heading = vec2d_add(tangent, normal, GLANCE_LIFT * side);
        heading = (Vec2d){heading.x * side, heading.y * side};
    } else {
        heading = vec2d_add(flight->heading, normal, -2 * vec2d_dot(flight->heading, normal));
    }
    const double length = sqrt(vec2d_dot(heading, heading));
    flight->heading = (Vec2d){heading.x / length, heading.y / length};
}

static double distance_to_edge(double position, double heading, float size) {
    if (heading == 0) return HUGE_VAL;
    return fmax(0, ((heading > 0 ? (double)size : 0) - position) / heading);
}

static void cross_edge(double *position, double *heading, float size, bool wraps) {
    if (wraps) {
        *position = *heading > 0 ? 0 : (double)size;
    } else {
        *heading = -*heading;
    }
}

/* Flies straight up to the next obstacle or edge, or to the end. */
static void fly_leg(const ObstacleField *field, Flight *flight) {
    const Size size = field->shape.size;
    const double to_side = distance_to_edge(flight->position.x, flight->heading.x, size.width);
    const double to_end = distance_to_edge(flight->position.y, flight->heading.y, size.height);
    const Contact contact = first_contact(field, flight, fmin(flight->left, fmin(to_side, to_end)));
    flight->position = vec2d_add(flight->position, flight->heading, contact.distance);
    flight->left -= contact.distance;
    if (contact.obstacle) {
        turn_at(flight, contact.obstacle);
    } else if (contact.distance == to_side) {
        cross_edge(&flight->position.x, &flight->heading.x, size.width, field->shape.wraps);
    } else if (contact.distance == to_end) {
        cross_edge(&flight->position.y, &flight->heading.y, size.height, field->shape.wraps);
    }
}

Boid collision_travel(const ObstacleField *field, Boid boid, float dt) {
    const Vec2d velocity = {(double)boid.vx, (double)boid.vy};
    const double speed = sqrt(vec2d_dot(velocity, velocity));
    if (speed == 0) return boid;
    Flight flight = {.position = {(double)boid.x, (double)boid.y},
                     .heading = {velocity.x / speed, velocity.y / speed},
                     .left = speed * (double)dt};
    for (uint32_t leg = 0; leg < MAX_LEGS && flight.left > 0; leg++) fly_leg(field, &flight);

    /* Still rattling about in a corner: head back the way it came in. */
    const bool wedged = flight.left > 0 && flight.contacts > MAX_LEGS / 2;
    boid.vx = wedged ? -boid.vx : (float)(flight.heading.x * speed);
    boid.vy = wedged ? -boid.vy : (float)(flight.heading.y * speed);

    /* Rounding to floats could eat the skin away, a little each tick. Such a move is not made. */
    const float x = edges_clamp(flight.position.x, field->shape.size.width);
    const float y = edges_clamp(flight.position.y, field->shape.size.height);
    if (collision_nearest_surface(field, (Vec2d){(double)x, (double)y}).gap >=
        (double)field->skin / 2) {
        boid.x = x;
        boid.y = y;
    }
    return boid;
}
