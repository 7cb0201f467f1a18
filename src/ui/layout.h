/* Layout by cutting: each call takes a strip off one side of `area` and returns the strip. */
#ifndef BOIDS_UI_LAYOUT_H
#define BOIDS_UI_LAYOUT_H

#include "canvas/rect.h"

static inline Rect cut_top(Rect *area, float height) {
    const Rect strip = {area->x, area->y, area->width, height};
    area->y += height;
    area->height -= height;
    return strip;
}

static inline Rect cut_bottom(Rect *area, float height) {
    area->height -= height;
    return (Rect){area->x, area->y + area->height, area->width, height};
}

static inline Rect cut_left(Rect *area, float width) {
    const Rect strip = {area->x, area->y, width, area->height};
    area->x += width;
    area->width -= width;
    return strip;
}

static inline Rect cut_right(Rect *area, float width) {
    area->width -= width;
    return (Rect){area->x + area->width, area->y, width, area->height};
}

static inline Rect rect_padded(Rect rect, float sides, float ends) {
    return (Rect){rect.x + sides, rect.y + ends, rect.width - 2 * sides, rect.height - 2 * ends};
}

static inline Rect rect_centered(Rect within, float width, float height) {
    const Point center = rect_center(within);
    return (Rect){roundf(center.x - width / 2), roundf(center.y - height / 2), width, height};
}

static inline float rect_right(Rect rect) {
    return rect.x + rect.width;
}

static inline float rect_bottom(Rect rect) {
    return rect.y + rect.height;
}

#endif
