#include "render/specks.h"

#include "render/shapes.h"

/* Enough for every one of a million and a half boids. Beyond that a pixel holds several, and a
 * sample with heavier specks looks the same. */
enum { MOST_SPECKS = 2000000 };

/* True to size, a distant flock would be too faint to see, so ink is multiplied by up to BOOST,
 * and a sparse flock gets enough to average LEAST_TONE. Neither lifts a speck past FULL_SPECK. */
#define BOOST 6.0F
#define LEAST_TONE 0.15F
#define FULL_SPECK 2.0F

/* Specks print softer than shapes, and need this much more ink to look as bright. */
#define LEAST_BOOST 1.35F

typedef struct Job {
    const Specks *specks;
    Sheet *sheet;
} Job;

static float speck_amount(const Frame *frame) {
    const float length = frame_boid_pixels(frame), scale = camera_scale(&frame->camera);
    const float area = shape_area(frame->view.settings->display.shape) * length * length;
    const float pixels = frame->view.size.width * scale * frame->view.size.height * scale;
    const float pixels_each = pixels / greater((float)frame->view.boids->count, 1);
    return greater(LEAST_BOOST * area,
                   lesser(FULL_SPECK, greater(BOOST * area, LEAST_TONE * pixels_each)));
}

Specks specks_plan(const Frame *frame, const Shading *shading, float presence, int band_height) {
    Specks specks = {sight_of(frame, 1), shading, speck_amount(frame) * presence};
    if (presence > 0) {
        sight_limit(&specks.sight, camera_stage(&frame->camera), (float)band_height, MOST_SPECKS);
    }
    return specks;
}

/* Where on the sheet each boid's four pixels start, and its share of the right and lower two. */
typedef struct Landings {
    int32_t cell[BATCH_SIZE]; /* negative when it misses the sheet */
    float right[BATCH_SIZE], lower[BATCH_SIZE];
} Landings;

static void land(const Batch *batch, Box box, Landings *restrict landings) {
    const Rect rect = box_rect(box);
    const float stride = (float)sheet_stride(box);
    const uint32_t count = batch->count;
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

static void draw_batch(void *context, const Batch *batch) {
    const Job *job = context;
    int32_t shades[BATCH_SIZE];
    Landings landings;
    shade_batch(job->specks->shading, batch, shades);
    land(batch, job->sheet->box, &landings);

    const Ink *inks = job->specks->shading->inks;
    const float amount = job->specks->amount * (float)batch->stands_for;
    const ptrdiff_t stride = sheet_stride(job->sheet->box);
    const uint32_t count = batch->count;
    Ink *cells = job->sheet->cells;
    for (uint32_t i = 0; i < count; i++) {
        if (landings.cell[i] < 0) continue;
        Ink *cell = cells + landings.cell[i];
        const Ink ink = inks[shades[i]] * amount;
        const Ink lower = ink * landings.lower[i], upper = ink - lower;
        const Ink upper_right = upper * landings.right[i], lower_right = lower * landings.right[i];
        cell[0] += upper - upper_right;
        cell[1] += upper_right;
        cell[stride] += lower - lower_right;
        cell[stride + 1] += lower_right;
    }
}

void specks_draw(const Specks *specks, Sheet *sheet) {
    if (specks->amount <= 0) return;
    sheet_mark(sheet, sheet->box);
    sight_visit(&specks->sight, box_rect(sheet->box), draw_batch, &(Job){specks, sheet});
}
