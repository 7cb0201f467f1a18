#include "render/splats.h"

#include "render/outlines.h"

/* Enough for every one of a million and a half boids. Beyond that a pixel holds several, and a
 * sample with heavier splats looks the same. */
enum { MOST_SPLATS = 2000000 };

/* True to size, a distant flock would be too faint to see, so ink is multiplied by up to BOOST,
 * and a sparse flock gets enough to average LEAST_TONE. Neither lifts a splat past FULL_SPLAT. */
#define BOOST 6.0F
#define LEAST_TONE 0.15F
#define FULL_SPLAT 2.0F

/* Splats print softer than shapes, and need this much more ink to look as bright. */
#define LEAST_BOOST 1.35F

typedef struct SplatJob {
    const Splats *splats;
    Accumulator *accumulator;
} SplatJob;

static float splat_amount(const Frame *frame) {
    const float length = frame_boid_pixels(frame), scale = camera_scale(&frame->camera);
    const float area = shape_area(frame->view.settings->display.shape) * length * length;
    const float pixels = frame->view.size.width * scale * frame->view.size.height * scale;
    const float pixels_each = pixels / greater((float)frame->view.boids.count, 1);
    return greater(LEAST_BOOST * area,
                   lesser(FULL_SPLAT, greater(BOOST * area, LEAST_TONE * pixels_each)));
}

Splats splats_plan(const Frame *frame, const Shading *shading, float presence, int band_height) {
    Splats splats = {visible_of(frame, 1), shading, splat_amount(frame) * presence};
    if (presence > 0) {
        visible_limit(&splats.visible, camera_stage(&frame->camera), (float)band_height,
                      MOST_SPLATS);
    }
    return splats;
}

/* Where on the accumulator each boid's four pixels start, and its share of the right and lower two.
 */
typedef struct Landings {
    int32_t cell[BATCH_SIZE]; /* negative when it misses the accumulator */
    float right[BATCH_SIZE], lower[BATCH_SIZE];
} Landings;

static void land(const BoidBatch *batch, Box box, Landings *restrict landings) {
    const Rect rect = box_rect(box);
    const float stride = (float)accumulator_stride(box);
    const uint32_t count = batch->boids.count;
    for (uint32_t i = 0; i < count; i++) {
        const float x = batch->pixel_x[i] - (rect.x - 0.5F),
                    y = batch->pixel_y[i] - (rect.y - 0.5F);
        const int32_t hits = (x >= 0) & (x < rect.width + 1) & (y >= 0) & (y < rect.height + 1);
        const float column = (float)(int32_t)clamped(x, 0, MAX_CANVAS_SIDE + 1);
        const float row = (float)(int32_t)clamped(y, 0, rect.height + 1);
        landings->cell[i] = (int32_t)(row * stride + column) | (hits - 1);
        landings->right[i] = x - column;
        landings->lower[i] = y - row;
    }
}

static void draw_batch(void *context, const BoidBatch *batch) {
    const SplatJob *job = context;
    int32_t shades[BATCH_SIZE];
    Landings landings;
    shade_boids(job->splats->shading, &batch->boids, shades);
    land(batch, job->accumulator->box, &landings);

    const Ink *inks = job->splats->shading->inks;
    const float amount = job->splats->amount * (float)batch->stands_for;
    const ptrdiff_t stride = accumulator_stride(job->accumulator->box);
    const uint32_t count = batch->boids.count;
    Ink *cells = job->accumulator->cells;
    for (uint32_t i = 0; i < count; i++) {
        if (landings.cell[i] < 0) continue;
        accumulator_share(cells + landings.cell[i], stride,
                          (Point){landings.right[i], landings.lower[i]}, inks[shades[i]] * amount);
    }
}

void splats_draw(const Splats *splats, Accumulator *accumulator) {
    if (splats->amount <= 0) return;
    accumulator_flood(accumulator);
    visible_visit(&splats->visible, box_rect(accumulator->box), draw_batch,
                  &(SplatJob){splats, accumulator});
}
