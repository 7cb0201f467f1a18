/* The boids of a deep world as specks of ink: listed on the workers, then drawn band by band. Each
 * has ink in proportion to the area that it shows, so a flock darkens where it banks. */
#ifndef BOIDS_RENDER_DEEP_SPECKS_H
#define BOIDS_RENDER_DEEP_SPECKS_H

#include "base/buffer.h"
#include "base/workers.h"
#include "canvas/depth_buffer.h"
#include "render/shading.h"

typedef struct Specks {
    Buffer batches, rows;
    size_t batch_count;
    VisibleBoids visible;
    const Shading *shading;
    Looks looks;
    Ink haze;
    /* Pixels from nose to tail. Over this a speck gives way to a body: soon, or if too many are
     * that near, as soon as can be afforded. */
    Interval handover;
} Specks;

/* 0 for a speck, 1 for a body, and between them some of each. */
static inline float specks_bodily(const Specks *specks, float length) {
    return smooth_step((length - specks->handover.low) /
                       (specks->handover.high - specks->handover.low));
}

/* False, with none listed, when memory runs out. */
bool specks_list(Specks *specks, const Frame *frame, const Shading *shading, Workers *workers);
/* `depths` is NULL if nothing hides them. */
void specks_draw(const Specks *specks, Accumulator *accumulator, const DepthBuffer *depths);
void specks_free(Specks *specks);

/* Calls `visit` for each boid in view that is near enough for a body, and returns how many. With
 * NULL it only counts. */
typedef void NearVisitor(void *context, uint32_t index);
uint32_t specks_visit_near(const Specks *specks, NearVisitor *visit, void *context);

#endif
