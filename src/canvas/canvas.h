/* Opaque pixels in memory, and antialiased shapes blended onto them.
 *
 * Coordinates are pixels, y points down, and any float is safe: what is outside the clip, empty
 * or not finite draws nothing. An edge on a whole coordinate is sharp. Angles are radians,
 * clockwise on screen from the right. */
#ifndef BOIDS_CANVAS_CANVAS_H
#define BOIDS_CANVAS_CANVAS_H

#include "canvas/color.h"
#include "canvas/rect.h"

#include <stddef.h>

enum { MAX_CANVAS_SIDE = 16384, MAX_POLYGON_CORNERS = 16 };

/* A small value: copies share the pixels. */
typedef struct Canvas {
    Color *pixels; /* SDL_PIXELFORMAT_ARGB8888 */
    int width, height;
    int stride; /* pixels from one row to the next */
    Box clip;
    int first_row; /* that `pixels` starts with; see canvas_band() */
} Canvas;

/* Makes a black canvas. False when a side is not 1 to MAX_CANVAS_SIDE or memory runs out. */
bool canvas_create(Canvas *canvas, int width, int height);
void canvas_free(Canvas *canvas);

/* A canvas on the caller's pixels. */
Canvas canvas_over(Color *pixels, int width, int height, int stride);

/* A canvas that has only the rows of `box`, which is its clip. */
Canvas canvas_band(Color *pixels, Box box);

static inline size_t canvas_band_pixel_count(Box box) {
    return (size_t)box.right * (size_t)(box.bottom - box.top);
}

/* The same canvas with its clip narrowed to the pixels that `rect` touches. */
Canvas canvas_clipped(const Canvas *canvas, Rect rect);

static inline Color *canvas_row(const Canvas *canvas, int y) {
    return canvas->pixels + (ptrdiff_t)(y - canvas->first_row) * canvas->stride;
}

/* Sets every pixel in the clip, with no blending. */
void canvas_clear(const Canvas *canvas, Color color);

void canvas_rect(const Canvas *canvas, Rect rect, Color color);
void canvas_rounded_rect(const Canvas *canvas, Rect rect, float radius, Color color);

/* The line lies inside `rect`. The radius may be 0. */
void canvas_outline(const Canvas *canvas, Rect rect, float radius, float width, Color color);

/* A rounded rectangle whose edge fades over `blur` pixels to either side. */
void canvas_shadow(const Canvas *canvas, Rect rect, float radius, float blur, Color color);

void canvas_disc(const Canvas *canvas, Point center, float radius, Color color);

/* The line is centered on the radius. */
void canvas_ring(const Canvas *canvas, Point center, float radius, float width, Color color);

/* A slice of a disc, and a stretch of a ring, `sweep` wide and centered on `direction`. */
typedef struct Sector {
    Point center;
    float radius, direction, sweep;
} Sector;
void canvas_sector(const Canvas *canvas, Sector sector, Color color);
void canvas_arc(const Canvas *canvas, Sector sector, float width, Color color);

/* With round ends, so a wide line is a capsule. */
void canvas_line(const Canvas *canvas, Point from, Point to, float width, Color color);

/* The outline of a capsule: `width` wide, at `radius` from the segment. */
void canvas_capsule_outline(const Canvas *canvas, Point from, Point to, float radius, float width,
                            Color color);

/* Meant for opaque colors: a translucent one shows the joints. */
void canvas_polyline(const Canvas *canvas, const Point *points, size_t count, float width,
                     Color color);

/* 3 to MAX_POLYGON_CORNERS corners in either order, convex or not. */
void canvas_polygon(const Canvas *canvas, const Point *corners, size_t count, Color color);

/* The tip is at `to`. The head is about four times `width`, and less on a short arrow. */
void canvas_arrow(const Canvas *canvas, Point from, Point to, float width, Color color);

/* Blends `color` through 8-bit coverage that fills `place`, row after row with no padding. */
void canvas_mask(const Canvas *canvas, Box place, const uint8_t *coverage, Color color);

/* Copies the clip of `from` to twice the place and size, as far as the canvas's own clip allows.
 * Both start at the left edge. It goes past the caches, so it is for a picture too large for them.
 */
void canvas_double(const Canvas *canvas, const Canvas *from);

/* Lays the clip of `layer`, which must be within the canvas's, over the same place. A layer is a
 * canvas that was cleared to 0 before it was drawn on, and so holds premultiplied colors. */
void canvas_overlay(const Canvas *canvas, const Canvas *layer);

#endif
