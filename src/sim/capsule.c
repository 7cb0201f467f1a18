#include "sim/capsule.h"

#include <math.h>

/* The capsule's own axes: along its segment from the first end, and across it. */
typedef struct Axes {
    Precise along, across;
    double length;
} Axes;

static Axes axes_of(const BoidsObstacle *capsule) {
    const Precise span = {(double)capsule->x2 - (double)capsule->x1,
                          (double)capsule->y2 - (double)capsule->y1};
    const double length = sqrt(precise_dot(span, span));
    const Precise along =
        length > 0 ? (Precise){span.x / length, span.y / length} : (Precise){1, 0};
    return (Axes){along, {-along.y, along.x}, length};
}

static Precise direction_in(const Axes *axes, Precise direction) {
    return (Precise){precise_dot(direction, axes->along), precise_dot(direction, axes->across)};
}

static Precise point_in(const Axes *axes, const BoidsObstacle *capsule, Precise point) {
    return direction_in(axes,
                        (Precise){point.x - (double)capsule->x1, point.y - (double)capsule->y1});
}

/* From the nearest point of the segment, in the capsule's axes. */
static Precise away_from_segment(Precise point, double length) {
    if (point.x < 0) return point;
    return (Precise){point.x > length ? point.x - length : 0, point.y};
}

Surface capsule_surface(const BoidsObstacle *capsule, Precise point) {
    const Axes axes = axes_of(capsule);
    const Precise away = away_from_segment(point_in(&axes, capsule, point), axes.length);
    const double distance = sqrt(precise_dot(away, away));
    Surface surface = {distance - (double)capsule->radius, axes.across};
    if (distance > 0) {
        surface.normal = precise_add((Precise){0, 0}, axes.along, away.x / distance);
        surface.normal = precise_add(surface.normal, axes.across, away.y / distance);
    }
    return surface;
}

/* For a disc at the origin, from outside it. */
static double cast_at_disc(Precise from, Precise direction, double radius) {
    const double to_closest = -precise_dot(from, direction);
    const double miss = from.x * direction.y - from.y * direction.x;
    if (to_closest <= 0 || fabs(miss) >= radius) return HUGE_VAL;
    return fmax(0, to_closest - sqrt(radius * radius - miss * miss));
}

/* For the straight side that faces the point. */
static double cast_at_side(Precise from, Precise direction, double radius, double length) {
    if (fabs(from.y) < radius || from.y * direction.y >= 0) return HUGE_VAL;
    const double distance = (fabs(from.y) - radius) / fabs(direction.y);
    const double along = from.x + direction.x * distance;
    return along >= 0 && along <= length ? distance : HUGE_VAL;
}

double capsule_cast(const BoidsObstacle *capsule, double skin, Precise from, Precise direction) {
    const Axes axes = axes_of(capsule);
    const Precise start = point_in(&axes, capsule, from);
    const Precise heading = direction_in(&axes, direction);
    const Precise away = away_from_segment(start, axes.length);
    /* A capsule is convex: a path that does not begin by closing in never does. */
    if (precise_dot(away, heading) >= 0) return HUGE_VAL;
    const double radius = (double)capsule->radius + skin;
    if (precise_dot(away, away) <= radius * radius) return 0;

    const Precise from_far_end = {start.x - axes.length, start.y};
    const double ends =
        fmin(cast_at_disc(start, heading, radius), cast_at_disc(from_far_end, heading, radius));
    return fmin(ends, cast_at_side(start, heading, radius, axes.length));
}
