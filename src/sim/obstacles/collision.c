#include "sim/obstacles/collision.h"

#include "sim/flock/edges.h"

#include <math.h>

/* A flight ends early after this many contacts and edges, which bounds the cost of a tick. */
enum { MAX_LEGS = 32 };

/* A glancing boid leaves the surface at about 6 degrees, so that it does not scrape along it. */
#define GLANCE_LIFT 0.1

typedef struct Flight {
    Vec3d position;
    Vec3d heading; /* a unit vector */
    double left;   /* units still to fly */
    uint32_t contacts;
} Flight;

typedef struct Contact {
    double distance;
    const PlacedObstacle *obstacle; /* NULL when the way is clear */
} Contact;

static FieldWalk walk_between(const ObstacleField *field, Vec3d a, Vec3d b) {
    return field_walk(field, (Extent){(float)fmin(a.x, b.x), (float)fmin(a.y, b.y),
                                      (float)fmax(a.x, b.x), (float)fmax(a.y, b.y)});
}

Surface collision_nearest_surface(const ObstacleField *field, Vec3d point) {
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
        const Vec3d from = vec3d_add(flight->position, flight->heading, searched);
        searched = fmin(searched + hop, first.distance);
        const Vec3d to = vec3d_add(flight->position, flight->heading, searched);
        FieldWalk walk = walk_between(field, from, to);
        for (const PlacedObstacle *obstacle; (obstacle = field_next(&walk));) {
            const double distance = capsule_cast(&obstacle->shape, (double)field->skin,
                                                 flight->position, flight->heading);
            if (distance < first.distance) first = (Contact){distance, obstacle};
        }
    } while (searched < first.distance);
    return first;
}

/* The way along a surface that is nearest to a heading. Dead center counts as one side. */
static Vec3d along_surface(Vec3d normal, Vec3d heading) {
    const Axes axes = axes_along(normal);
    const Vec3d part = {vec3d_dot(heading, axes.across), vec3d_dot(heading, axes.beyond), 0};
    const double length = vec3d_length(part);
    const Vec3d shares = length > 0 ? vec3d_over(part, length) : (Vec3d){1, 0, 0};
    return vec3d_add(vec3d_add((Vec3d){0, 0, 0}, axes.across, shares.x), axes.beyond, shares.y);
}

/* The first contact of a tick turns the boid along the surface. Later ones mean a corner, and
 * there it is mirrored, because sliding would only wedge it deeper. */
static void turn_at(Flight *flight, const PlacedObstacle *obstacle) {
    const Vec3d normal = capsule_surface(&obstacle->shape, flight->position).normal;
    const Vec3d heading =
        flight->contacts++ == 0
            ? vec3d_add(along_surface(normal, flight->heading), normal, GLANCE_LIFT)
            : vec3d_add(flight->heading, normal, -2 * vec3d_dot(flight->heading, normal));
    flight->heading = vec3d_over(heading, vec3d_length(heading));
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
    const double to_back = distance_to_edge(flight->position.z, flight->heading.z, field->depth);
    const Contact contact =
        first_contact(field, flight, fmin(fmin(flight->left, to_back), fmin(to_side, to_end)));
    flight->position = vec3d_add(flight->position, flight->heading, contact.distance);
    flight->left -= contact.distance;
    if (contact.obstacle) {
        turn_at(flight, contact.obstacle);
    } else if (contact.distance == to_side) {
        cross_edge(&flight->position.x, &flight->heading.x, size.width, field->shape.wraps);
    } else if (contact.distance == to_end) {
        cross_edge(&flight->position.y, &flight->heading.y, size.height, field->shape.wraps);
    } else if (contact.distance == to_back) {
        cross_edge(&flight->position.z, &flight->heading.z, field->depth, field->shape.wraps);
    }
}

Boid collision_travel(const ObstacleField *field, Boid boid, float dt) {
    const bool is_deep = field->depth > 0;
    const Vec3d velocity = {(double)boid.vx, (double)boid.vy, is_deep ? (double)boid.vz : 0};
    const double speed = vec3d_length(velocity);
    if (speed == 0) return boid;
    Flight flight = {.position = vec3d_of(boid_position(boid)),
                     .heading = vec3d_over(velocity, speed),
                     .left = speed * (double)dt};
    for (uint32_t leg = 0; leg < MAX_LEGS && flight.left > 0; leg++) fly_leg(field, &flight);

    /* Still rattling about in a corner: head back the way it came in. */
    const bool wedged = flight.left > 0 && flight.contacts > MAX_LEGS / 2;
    boid.vx = wedged ? -boid.vx : (float)(flight.heading.x * speed);
    boid.vy = wedged ? -boid.vy : (float)(flight.heading.y * speed);
    if (is_deep) boid.vz = wedged ? -boid.vz : (float)(flight.heading.z * speed);

    /* Rounding to floats could eat the skin away, a little each tick. Such a move is not made. */
    const Vector3 end = {edges_clamp(flight.position.x, field->shape.size.width),
                         edges_clamp(flight.position.y, field->shape.size.height),
                         is_deep ? edges_clamp(flight.position.z, field->depth) : boid.z};
    if (collision_nearest_surface(field, vec3d_of(end)).gap >= (double)field->skin / 2) {
        boid.x = end.x;
        boid.y = end.y;
        boid.z = end.z;
    }
    return boid;
}
