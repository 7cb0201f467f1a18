#include "render/splats.h"

#include "render/outlines.h"

#include <assert.h>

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

static float splat_amount(const Frame *frame, Shape shape, float length) {
    const float scale = camera_scale(&frame->camera);
    const float area = shape_area(shape) * length * length;
    const float pixels = frame->view.size.width * scale * frame->view.size.height * scale;
    const float pixels_each = pixels / greater((float)frame->view.boids.count, 1);
    return greater(LEAST_BOOST * area,
                   lesser(FULL_SPLAT, greater(BOOST * area, LEAST_TONE * pixels_each)));
}

Splats splats_plan(const Frame *frame, const Shading *shading, int band_height) {
    Splats splats = {visible_of(frame, 1), shading, .shows = false};
    const Looks looks = frame_looks(frame);
    for (uint32_t species = 0; species < frame->view.settings->flock.species; species++) {
        const float length = frame_species_pixels(frame, &looks, species);
        splats.amounts[species] =
            splat_amount(frame, looks.shapes[species], length) * (1 - splat_shapeliness(length));
        splats.shows |= splats.amounts[species] > 0;
        splats.differ |= splats.amounts[species] != splats.amounts[0];
    }
    if (splats.shows) {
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

    const Splats *splats = job->splats;
    const uint32_t count = batch->boids.count;
    const float stands_for = (float)batch->stands_for;
    float amounts[BATCH_SIZE];
    for (uint32_t i = 0; i < count; i++) amounts[i] = stands_for * splats->amounts[0];
    for (uint32_t i = 0; splats->differ && i < count; i++)
        amounts[i] = stands_for * splats->amounts[batch->boids.species[i]];
    accumulator_splat(job->accumulator, (Dots){batch->pixel_x, batch->pixel_y, amounts, shades,
                                               .inks = splats->shading->inks, .count = count});
}

void splats_draw(const Splats *splats, Accumulator *accumulator) {
    if (!splats->shows) return;

    visible_visit(&splats->visible, box_rect(accumulator->box), draw_batch,
                  &(SplatJob){splats, accumulator});
}
