/* Positions and areas in pixels. Pixel (x, y) is the square from (x, y) to (x + 1, y + 1). */
#ifndef BOIDS_CANVAS_RECT_H
#define BOIDS_CANVAS_RECT_H

#include "base/geometry.h"

#include <math.h>
#include <stdbool.h>

#define TURN 6.28318530718F /* radians */

typedef struct Point {
    float x, y;
} Point;

typedef struct Rect {
    float x, y, width, height;
} Rect;

/* Whole pixels [left, right) x [top, bottom). */
typedef struct Box {
    int left, top, right, bottom;
} Box;

/* How far something reaches along one axis. */
typedef struct Interval {
    float low, high;
} Interval;

/* Eases 0 to 1 in and out, and holds at both ends. */
static inline float smooth_step(float value) {
    const float t = clamped(value, 0, 1);
    return t * t * (3 - 2 * t);
}

/* from + step * times */
static inline Point point_along(Point from, Point step, float times) {
    return (Point){from.x + step.x * times, from.y + step.y * times};
}

static inline Point point_between(Point from, Point to) {
    return (Point){to.x - from.x, to.y - from.y};
}

static inline float point_length(Point point) {
    return sqrtf(point.x * point.x + point.y * point.y);
}

/* The same direction at length 1; to the right when there is none. */
static inline Point point_unit(Point point) {
    const float length = point_length(point);
    return length > 0 ? (Point){point.x / length, point.y / length} : (Point){1, 0};
}

static inline Interval interval_with(Interval interval, float value) {
    return (Interval){lesser(interval.low, value), greater(interval.high, value)};
}

static inline bool interval_meets(Interval interval, float low, float high) {
    return (interval.high >= low) & (interval.low <= high); /* with no branch to guess */
}

static inline bool rect_contains(Rect rect, Point point) {
    return point.x >= rect.x && point.x < rect.x + rect.width && point.y >= rect.y &&
           point.y < rect.y + rect.height;
}

static inline Rect rect_spanning(Point a, Point b) {
    return (Rect){lesser(a.x, b.x), lesser(a.y, b.y), fabsf(a.x - b.x), fabsf(a.y - b.y)};
}

/* A negative amount grows it. */
static inline Rect rect_inset(Rect rect, float amount) {
    return (Rect){rect.x + amount, rect.y + amount, rect.width - 2 * amount,
                  rect.height - 2 * amount};
}

static inline Rect box_rect(Box box) {
    return (Rect){(float)box.left, (float)box.top, (float)(box.right - box.left),
                  (float)(box.bottom - box.top)};
}

static inline bool box_is_empty(Box box) {
    return box.left >= box.right || box.top >= box.bottom;
}

/* The smallest box that holds both. */
static inline Box box_joined(Box a, Box b) {
    if (box_is_empty(a)) return b;
    return (Box){a.left < b.left ? a.left : b.left, a.top < b.top ? a.top : b.top,
                 a.right > b.right ? a.right : b.right, a.bottom > b.bottom ? a.bottom : b.bottom};
}

/* floorf and ceilf are calls on the oldest x86-64. These take 0 to INT_MAX. */
static inline int whole_below(float value) {
    return (int)value;
}

static inline int whole_above(float value) {
    return (int)value + ((float)(int)value < value);
}

/* The pixels of `box` that `rect` touches. `box` has no negative side. Safe for any floats. */
static inline Box box_touched(Box box, Rect rect) {
    const float left = (float)box.left, right = (float)box.right;
    const float top = (float)box.top, bottom = (float)box.bottom;
    return (Box){whole_below(clamped(rect.x, left, right)),
                 whole_below(clamped(rect.y, top, bottom)),
                 whole_above(clamped(rect.x + rect.width, left, right)),
                 whole_above(clamped(rect.y + rect.height, top, bottom))};
}

static inline Point rect_center(Rect rect) {
    return (Point){rect.x + rect.width / 2, rect.y + rect.height / 2};
}

#endif
