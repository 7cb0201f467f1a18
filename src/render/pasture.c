#include "render/pasture.h"

#include "render/theme.h"
#include "render/visible_boids.h"

#define THICKEST_TINT 0.4F
#define GROWN_SHARE 0.42F /* of that, for a full patch. The rest is for food placed by hand */

#define LEAST_RIPPLING                                                                             \
    4.0F /* pixels from nose to tail: round a smaller boid a ring is only noise */

/* The tint is worked out this many pixels apart, and blended between. */
enum { STEP = 8 };

static float lushness(const Food *food, float full, uint32_t column, uint32_t row) {
    const Patch patch = food->patches[row * food->columns + column];
    return GROWN_SHARE * lesser(patch.stock / full, 1) +
           (1 - GROWN_SHARE) * patch.placed / (patch.placed + full);
}

/* It eases from the middle of one patch to the next, so that no squares show. */
static float lushness_at(const Frame *frame, float full, Point pixel) {
    const Food *food = frame->view.food;
    const Vector3 position = camera_to_world(&frame->camera, pixel);
    const float x = clamped(position.x / frame->view.size.width * (float)food->columns - 0.5F, 0,
                            (float)food->columns - 1);
    const float y = clamped(position.y / frame->view.size.height * (float)food->rows - 0.5F, 0,
                            (float)food->rows - 1);
    const uint32_t left = (uint32_t)x, top = (uint32_t)y;
    const uint32_t right = left + (left + 1 < food->columns), bottom = top + (top + 1 < food->rows);
    const float across = smooth_step(x - (float)left), down = smooth_step(y - (float)top);
    const float upper =
        lushness(food, full, left, top) * (1 - across) + lushness(food, full, right, top) * across;
    const float lower = lushness(food, full, left, bottom) * (1 - across) +
                        lushness(food, full, right, bottom) * across;
    return upper + (lower - upper) * down;
}

static void sample_row(const Frame *frame, Box box, int y, float *samples) {
    const float full = greater(food_capacity(frame->view.food, &frame->view.settings->life), 1e-6F);
    for (int x = box.left; x < box.right + STEP; x += STEP)
        *samples++ = 255 * lushness_at(frame, full, (Point){(float)x, (float)y});
}

void pasture_draw(const Canvas *canvas, const Frame *frame) {
    const Color color =
        color_faded(theme_of(frame->view.settings->display.background)->food, THICKEST_TINT);
    const Box box = canvas->clip;
    float upper[MAX_CANVAS_SIDE / STEP + 2] = {0}, lower[MAX_CANVAS_SIDE / STEP + 2] = {0};
    uint8_t tints[MAX_CANVAS_SIDE + STEP];
    for (int y = box.top; y < box.bottom; y++) {
        if (y == box.top || y % STEP == 0) {
            sample_row(frame, box, y - y % STEP, upper);
            sample_row(frame, box, y - y % STEP + STEP, lower);
        }
        const float down = (float)(y % STEP) / STEP;
        for (int i = 0; i * STEP < box.right - box.left; i++) {
            const float from = upper[i] + (lower[i] - upper[i]) * down;
            const float step = (upper[i + 1] + (lower[i + 1] - upper[i + 1]) * down - from) / STEP;
            for (int x = 0; x < STEP; x++)
                tints[i * STEP + x] = (uint8_t)(from + step * (float)x + 0.5F);
        }
        canvas_mask(canvas, (Box){box.left, y, box.right, y + 1}, tints, color);
    }
}

/* How far along it is, 0 to 1; negative for an event that leaves no mark in this frame. */
static float ripple_progress(const Frame *frame, const LifeEvent *event, Point *at) {
    const double now = frame->view.run.seconds - (double)frame_lag(frame);
    const float progress = (float)(now - event->seconds) / RIPPLE_SECONDS;
    if (progress >= 1 || event->fate > FATE_CAUGHT) return -1;
    *at = camera_to_pixel(&frame->camera, (Vector3){event->x, event->y, 0});
    return rect_contains(camera_stage(&frame->camera), *at) ? greater(progress, 0) : -1;
}

/* A catch spreads in the predators' color. A birth is small and faint, as there are many. */
static Ripple ripple_of(const Frame *frame, Fate fate, Point at, float progress) {
    const Theme *theme = theme_of(frame->view.settings->display.background);
    const float length = frame_boid_pixels(frame), grown = 1 - (1 - progress) * (1 - progress);
    if (fate == FATE_CAUGHT)
        return (Ripple){at, length * (0.4F + 1.3F * grown), 1.6F * frame->camera.ui_scale,
                        color_faded(theme->predator, 0.9F * (1 - progress))};
    return (Ripple){at, length * (0.15F + 0.5F * grown), frame->camera.ui_scale,
                    color_faded(theme->ink, 0.5F * (1 - progress))};
}

/* Where there are too many, those of the boids with the lowest lots show, and so last their time.
 */
void ripples_list(Ripples *ripples, const Frame *frame) {
    const LifeLog *log = frame->view.life_log;
    ripples->count = 0;
    if (!log || frame_boid_pixels(frame) < LEAST_RIPPLING) return;
    Point at = {0, 0};
    float in_view = 0;
    for (uint32_t back = 0; back < life_log_count(log); back++)
        in_view += ripple_progress(frame, life_log_at(log, back), &at) >= 0 ? 1 : 0;
    for (uint32_t back = 0; back < life_log_count(log) && ripples->count < MOST_RIPPLES; back++) {
        const LifeEvent *event = life_log_at(log, back);
        const float progress = ripple_progress(frame, event, &at);
        if (progress >= 0 && boid_lot(event->id) * in_view < 0.8F * MOST_RIPPLES)
            ripples->list[ripples->count++] = ripple_of(frame, event->fate, at, progress);
    }
}

void ripples_draw(const Ripples *ripples, const Canvas *canvas) {
    for (const Ripple *ripple = ripples->list; ripple < ripples->list + ripples->count; ripple++)
        canvas_ring(canvas, ripple->at, ripple->radius, ripple->width, ripple->color);
}
