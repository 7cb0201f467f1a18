/* Visits the boids that can show in a part of the canvas, by way of the grid. In a deep
 * world any of them can, so all are visited, and a row is a fixed stretch of the flock. */
#ifndef BOIDS_RENDER_VISIBLE_BOIDS_H
#define BOIDS_RENDER_VISIBLE_BOIDS_H

#include "render/frame.h"

typedef struct VisibleBoids {
    const Frame *frame;
    Interpolation interpolation;
    float scale;
    float margin; /* pixels: how far from its cell a boid can leave a mark */
    Point origins[MAX_ORIGINS];
    size_t origin_count;
    uint32_t row_limit; /* from a row of cells with more boids in sight, an even sample is taken */
} VisibleBoids;

/* As many boids as one thread may look through, several times in a frame. */
enum { MOST_VISITED = 1200000 };

enum { BATCH_SIZE = 256, DEEP_ROW = 16 * BATCH_SIZE };

/* Boids in a row of cells, on one copy of the world. */
typedef struct BoidBatch {
    FlockView boids;
    uint32_t stands_for; /* how many boids each one represents: 1 unless the row is sampled */

    float pixel_x[BATCH_SIZE], pixel_y[BATCH_SIZE]; /* at the frame's moment */
    float ahead[BATCH_SIZE];                        /* of the lens; only in a deep world */
} BoidBatch;

typedef void BatchVisitor(void *context, const BoidBatch *batch);

/* For marks that reach `radius` pixels from a boid. */
VisibleBoids visible_of(const Frame *frame, float radius);

/* How many boids visible_visit() would give. */
uint64_t visible_count(const VisibleBoids *visible, Rect area);

/* Lowers row_limit until visiting `area`, in bands `band_height` high, gives at most `budget`
 * boids in all. Crowded rows give way first. */
void visible_limit(VisibleBoids *visible, Rect area, float band_height, uint64_t budget);

/* Gives every boid that can show in `area`, and some near it, in a fixed order. */
void visible_visit(const VisibleBoids *visible, Rect area, BatchVisitor *visit, void *context);

/* The same for one row of a deep world, which gives at most visible_row_size() boids. */
uint32_t visible_deep_rows(const VisibleBoids *visible);
uint32_t visible_row_size(const VisibleBoids *visible);
void visible_visit_row(const VisibleBoids *visible, uint32_t row, BatchVisitor *visit,
                       void *context);

/* A boid's lot, 0 to 1, evenly spread and kept for life. Where only a share of the flock can be
 * shown, those with a lot below that share are, so the choice holds from frame to frame. */
static inline float boid_lot(uint32_t id) {
    uint32_t mixed = id * 0x9E3779B1U;
    mixed = (mixed ^ mixed >> 15) * 0x85EBCA6BU;
    return (float)(mixed >> 8) * 0x1p-24F;
}

#endif
