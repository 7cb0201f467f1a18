#include "sim/obstacles/capsule.h"

static Vec3d cross(Vec3d a, Vec3d b) {
    return (Vec3d){a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

Axes axes_along(Vec3d unit) {
    Vec3d across = {-unit.y, unit.x, 0};
    if (unit.z != 0) {
        const double length = vec3d_length(across);
        across = length > 0 ? vec3d_over(across, length) : (Vec3d){1, 0, 0};
    }
    return (Axes){unit, across, cross(unit, across)};
}

/* A capsule's segment, and its own axes from the first end. A prism has no third, so that z plays
 * no part. */
typedef struct Segment {
    Axes axes;
    Vec3d start;
    double length;
} Segment;

static Segment segment_of(const Obstacle *capsule) {
    const Vec3d start = vec3d_of(capsule->from), span = vec3d_add(vec3d_of(capsule->to), start, -1);
    const double length = vec3d_length(span);
    Axes axes = axes_along(length > 0 ? vec3d_over(span, length) : (Vec3d){1, 0, 0});
    if (capsule->kind == OBSTACLE_PRISM) axes.beyond = (Vec3d){0, 0, 0};
    return (Segment){axes, start, length};
}

static Vec3d direction_in(const Axes *axes, Vec3d direction) {
    return (Vec3d){vec3d_dot(direction, axes->along), vec3d_dot(direction, axes->across),
                   vec3d_dot(direction, axes->beyond)};
}

static Vec3d point_in(const Segment *segment, Vec3d point) {
    return direction_in(&segment->axes, vec3d_add(point, segment->start, -1));
}

/* From the nearest point of the segment, in the capsule's axes. */
static Vec3d away_from_segment(Vec3d point, double length) {
    if (point.x < 0) return point;
    return (Vec3d){point.x > length ? point.x - length : 0, point.y, point.z};
}

Surface capsule_surface(const Obstacle *capsule, Vec3d point) {
    const Segment segment = segment_of(capsule);
    const Vec3d away = away_from_segment(point_in(&segment, point), segment.length);
    const double distance = vec3d_length(away);
    Surface surface = {distance - (double)capsule->radius, segment.axes.across};
    if (distance > 0) {
        surface.normal = vec3d_add((Vec3d){0, 0, 0}, segment.axes.along, away.x / distance);
        surface.normal = vec3d_add(surface.normal, segment.axes.across, away.y / distance);
        surface.normal = vec3d_add(surface.normal, segment.axes.beyond, away.z / distance);
    }
    return surface;
}

/* For a ball at the origin, from outside it. */
static double cast_at_ball(Vec3d from, Vec3d direction, double radius) {
    const double to_closest = -vec3d_dot(from, direction);
    const double miss = vec3d_length(cross(from, direction));
    if (to_closest <= 0 || miss >= radius) return HUGE_VAL;
    return fmax(0, to_closest - sqrt(radius * radius - miss * miss));
}

/* For the straight part, which is a disc when seen along the segment. */
static double cast_at_side(Vec3d from, Vec3d direction, double radius, double length) {
    const Vec3d aside = {0, from.y, from.z}, drift = {0, direction.y, direction.z};
    const double pace = vec3d_length(drift);
    if (vec3d_length(aside) < radius || pace == 0) return HUGE_VAL;
    const double distance = cast_at_ball(aside, vec3d_over(drift, pace), radius) / pace;
    if (isinf(distance)) return HUGE_VAL;
    const double along = from.x + direction.x * distance;
    return along >= 0 && along <= length ? distance : HUGE_VAL;
}

double capsule_cast(const Obstacle *capsule, double skin, Vec3d from, Vec3d direction) {
    const Segment segment = segment_of(capsule);
    const Vec3d start = point_in(&segment, from);
    Vec3d heading = direction_in(&segment.axes, direction);
    const Vec3d away = away_from_segment(start, segment.length);
    /* A capsule is convex: a path that does not begin by closing in never does. */
    if (vec3d_dot(away, heading) >= 0) return HUGE_VAL;
    const double radius = (double)capsule->radius + skin;
    if (vec3d_dot(away, away) <= radius * radius) return 0;

    /* What goes along z brings a prism no nearer. */
    const double pace = direction.z != 0 ? vec3d_length(heading) : 1;
    heading = vec3d_over(heading, pace);
    const Vec3d from_far_end = {start.x - segment.length, start.y, start.z};
    const double ends =
        fmin(cast_at_ball(start, heading, radius), cast_at_ball(from_far_end, heading, radius));
    return fmin(ends, cast_at_side(start, heading, radius, segment.length)) / pace;
}
