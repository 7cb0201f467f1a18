#include "sim/obstacles/capsule.h"

#include <math.h>

/* The capsule's own axes: along its segment from the first end, and across it. */
typedef struct Axes {
    Vec2d along, across;
    double length;
} Axes;

static Axes axes_of(const Obstacle *capsule) {
    const Vec2d span = {(double)capsule->to.x - (double)capsule->from.x,
                        (double)capsule->to.y - (double)capsule->from.y};
    const double length = sqrt(vec2d_dot(span, span));
    const Vec2d along = length > 0 ? (Vec2d){span.x / length, span.y / length} : (Vec2d){1, 0};
    return (Axes){along, {-along.y, along.x}, length};
}

static Vec2d direction_in(const Axes *axes, Vec2d direction) {
    return (Vec2d){vec2d_dot(direction, axes->along), vec2d_dot(direction, axes->across)};
}

static Vec2d point_in(const Axes *axes, const Obstacle *capsule, Vec2d point) {
    return direction_in(
        axes, (Vec2d){point.x - (double)capsule->from.x, point.y - (double)capsule->from.y});
}

/* From the nearest point of the segment, in the capsule's axes. */
static Vec2d away_from_segment(Vec2d point, double length) {
    if (point.x < 0) return point;
    return (Vec2d){point.x > length ? point.x - length : 0, point.y};
}

Surface capsule_surface(const Obstacle *capsule, Vec2d point) {
    const Axes axes = axes_of(capsule);
    const Vec2d away = away_from_segment(point_in(&axes, capsule, point), axes.length);
    const double distance = sqrt(vec2d_dot(away, away));
    Surface surface = {distance - (double)capsule->radius, axes.across};
    if (distance > 0) {
        surface.normal = vec2d_add((Vec2d){0, 0}, axes.along, away.x / distance);
        surface.normal = vec2d_add(surface.normal, axes.across, away.y / distance);
    }
    return surface;
}

/* For a disc at the origin, from outside it. */
static double cast_at_disc(Vec2d from, Vec2d direction, double radius) {
    const double to_closest = -vec2d_dot(from, direction);
    const double miss = from.x * direction.y - from.y * direction.x;
    if (to_closest <= 0 || fabs(miss) >= radius) return HUGE_VAL;
    return fmax(0, to_closest - sqrt(radius * radius - miss * miss));
}

/* For the straight side that faces the point. */
static double cast_at_side(Vec2d from, Vec2d direction, double radius, double length) {
    if (fabs(from.y) < radius || from.y * direction.y >= 0) return HUGE_VAL;
    const double distance = (fabs(from.y) - radius) / fabs(direction.y);
    const double along = from.x + direction.x * distance;
    return along >= 0 && along <= length ? distance : HUGE_VAL;
}

double capsule_cast(const Obstacle *capsule, double skin, Vec2d from, Vec2d direction) {
    const Axes axes = axes_of(capsule);
    const Vec2d start = point_in(&axes, capsule, from);
    const Vec2d heading = direction_in(&axes, direction);
    const Vec2d away = away_from_segment(start, axes.length);
    /* A capsule is convex: a path that does not begin by closing in never does. */
    if (vec2d_dot(away, heading) >= 0) return HUGE_VAL;
    const double radius = (double)capsule->radius + skin;
    if (vec2d_dot(away, away) <= radius * radius) return 0;

    const Vec2d from_far_end = {start.x - axes.length, start.y};
    const double ends =
        fmin(cast_at_disc(start, heading, radius), cast_at_disc(from_far_end, heading, radius));
    return fmin(ends, cast_at_side(start, heading, radius, axes.length));
}
