/* Obstacles: listed once for the frame, then drawn band by band. Those that touch merge into one
 * body with one rim. */
#ifndef BOIDS_RENDER_OBSTACLES_H
#define BOIDS_RENDER_OBSTACLES_H

#include "base/buffer.h"
#include "canvas/canvas.h"
#include "render/frame.h"

/* Obstacles up to this many pixels tall are sorted by the strip of rows that their top is in, so a
 * band reads only those near it. Taller ones come after the last strip. */
enum { OBSTACLE_STRIP = 16, OBSTACLE_STRIPS = MAX_CANVAS_SIDE / OBSTACLE_STRIP };

typedef struct ObstacleList {
    Buffer unsorted, sorted;
    uint32_t starts[OBSTACLE_STRIPS + 2];
    size_t count;
} ObstacleList;

/* In pixels, with `from` the upper end. */
typedef struct PixelObstacle {
    Point from, axis;
    float radius;
} PixelObstacle;

static inline PixelObstacle pixel_obstacle(Point a, Point b, float radius) {
    const Point from = a.y < b.y ? a : b;
    return (PixelObstacle){from, point_between(from, a.y < b.y ? b : a), radius};
}

/* Holds the pixels of `box` whose middles are less than half a pixel from the obstacle. */
Box pixel_obstacle_touched(PixelObstacle obstacle, Box box);

/* False, with none listed, when memory runs out. */
bool obstacles_list(ObstacleList *obstacles, const Frame *frame);

size_t obstacles_depth_count(Box band);

/* `scratch` has room for obstacles_depth_count() of the canvas's clip. */
void obstacles_draw(const ObstacleList *obstacles, const Canvas *canvas, const Frame *frame,
                    float *scratch);

#endif
