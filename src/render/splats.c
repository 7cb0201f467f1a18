#include "render/splats.h"

#include "render/outlines.h"

#include <assert.h>
#include <string.h>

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

static void draw_batch(void *context, const BoidBatch *batch) {
    static_assert((int)BATCH_SIZE <= (int)MOST_DOTS, "a batch is splatted at once");
    const SplatJob *job = context;
    int32_t shades[BATCH_SIZE];
    shade_boids(job->splats->shading, &batch->boids, shades);

    const Ink *inks = job->splats->shading->inks;
    const float amount = job->splats->amount * (float)batch->stands_for;
    const uint32_t count = batch->boids.count;
    Dots dots;
    dots.count = count;
    memcpy(dots.x, batch->pixel_x, count * sizeof *dots.x);
    memcpy(dots.y, batch->pixel_y, count * sizeof *dots.y);
    for (uint32_t i = 0; i < count; i++) dots.inks[i] = inks[shades[i]] * amount;
    accumulator_splat(job->accumulator, &dots);
}

void splats_draw(const Splats *splats, Accumulator *accumulator) {
    if (splats->amount <= 0) return;

    visible_visit(&splats->visible, box_rect(accumulator->box), draw_batch,
                  &(SplatJob){splats, accumulator});
}
