/* A frame is first listed: which shapes, trails and obstacles are in view. Then it
 * is drawn in level bands, each small enough to stay in a core's cache through all its layers.
 * Bands share nothing and are cut the same way for any number of threads. */
#include "render/renderer.h"

#include "render/deep/capsules.h"
#include "render/deep/landscape.h"
#include "render/deep/near_boids.h"
#include "render/deep/walls.h"
#include "render/ground.h"
#include "render/obstacles.h"
#include "render/pasture.h"
#include "render/splats.h"
#include "render/sprites.h"
#include "render/theme.h"
#include "render/trails.h"

#include <assert.h>
#include <stdatomic.h>

/* See accumulator_print(). */
#define SPLAT_SOFTNESS 0.8F
#define TRAIL_SOFTNESS 1.35F

#define PREDATOR_OUTLINE 0.05F /* of its length */

enum { MOST_THREADS = 16, LEAST_BAND = 24, GREATEST_BAND = 120 };

/* The working memory of one thread. */
typedef struct Scratch {
    Buffer cells, spots, depths, steps, pixels, depth_buffer;
} Scratch;

struct Renderer {
    Shading shading;
    History history;
    Sprites boids, predators;
    Specks specks;
    NearBoids near_boids;
    Trails trails;
    ObstacleList obstacles;
    Capsules capsules;
    GridColumns columns;
    Ripples ripples;
    Skyline skyline;
    Scratch scratches[MOST_THREADS];
    Camera camera; /* of the latest frame, if has_drawn */
    bool has_drawn;
};

typedef struct FrameJob {
    Renderer *renderer;
    const Frame *frame;
    Canvas canvas; /* clipped to the viewport */
    Box box;       /* the same in the frame's own pixels */
    int zoom;      /* 1, or 2 if one of those is two of the canvas's each way */
    Splats splats;
    float shape_opacity;
    int band_height;
    atomic_int next_band;
} FrameJob;

Renderer *renderer_create(void) {
    return calloc(1, sizeof(Renderer));
}

void renderer_destroy(Renderer *renderer) {
    if (!renderer) return;
    history_free(&renderer->history);
    sprites_free(&renderer->boids);
    sprites_free(&renderer->predators);
    specks_free(&renderer->specks);
    near_boids_free(&renderer->near_boids);
    free(renderer->trails.list.data);
    free(renderer->obstacles.unsorted.data);
    free(renderer->obstacles.sorted.data);
    free(renderer->capsules.list.data);
    for (size_t i = 0; i < MOST_THREADS; i++) {
        free(renderer->scratches[i].cells.data);
        free(renderer->scratches[i].spots.data);
        free(renderer->scratches[i].depths.data);
        free(renderer->scratches[i].steps.data);
        free(renderer->scratches[i].pixels.data);
        free(renderer->scratches[i].depth_buffer.data);
    }
    free(renderer);
}

/* Of the largest species: 0 for splats, 1 for shapes. In depth each boid has its own, and any may
 * need a shape. */
static float shape_opacity(const Frame *frame) {
    if (frame->view.depth > 0) return 1;
    const float largest = frame_looks(frame).largest_scale;
    return splat_shapeliness(frame_boid_pixels_at(frame, camera_scale(&frame->camera) * largest));
}

void renderer_observe(Renderer *renderer, const WorldView *view) {
    Frame frame = {*view, renderer->camera, 1};
    if (renderer->has_drawn) {
        camera_update(&frame.camera, frame.camera.viewport, frame.camera.ui_scale, view);
    } else {
        frame.camera = camera_fitted((Rect){0, 0, view->size.width, view->size.height}, 1, view);
    }
    /* Should memory run out, it does so again in renderer_draw(), which can say so. */
    history_record(&renderer->history, &frame, renderer->has_drawn && shape_opacity(&frame) > 0);
}

uint64_t renderer_memory(const Settings *settings) {
    const float ripples = settings_have_life(settings) ? RIPPLE_SECONDS : 0;
    return history_span(settings) + (uint64_t)(ripples * settings->world.tick_rate) + 1;
}

void renderer_forget(Renderer *renderer) {
    history_clear(&renderer->history);
}

static void draw_predators(const FrameJob *job, Accumulator *accumulator, const Canvas *band) {
    const Theme *theme = theme_of(job->frame->view.settings->display.background);
    const Ink outline = ink_of(theme->predator), body = ink_of(theme->ink);
    sprites_draw(&job->renderer->predators, accumulator, &outline, 0);
    accumulator_print(accumulator, band, 0);
    sprites_draw(&job->renderer->predators, accumulator, &body,
                 PREDATOR_OUTLINE * job->renderer->predators.length);
    accumulator_print(accumulator, band, 0);
}

static void draw_flat_band(const FrameJob *job, const Scratch *scratch, const Canvas *whole_band) {
    const Renderer *renderer = job->renderer;
    const Frame *frame = job->frame;
    ground_draw(whole_band, frame);

    const Canvas band = canvas_clipped(whole_band, camera_stage(&frame->camera));
    if (box_is_empty(band.clip) || !scratch) return;
    if (frame->view.food) pasture_draw(&band, frame);
    if (frame->view.settings->display.grid) ground_draw_grid(&band, frame, &renderer->columns);
    obstacles_draw(&renderer->obstacles, &band, frame, scratch->depths.data);

    Accumulator accumulator = {
        .cells = scratch->cells.data, .spots = scratch->spots.data, .box = band.clip};
    trails_draw(&renderer->trails, &accumulator, &renderer->shading, NULL);
    accumulator_print(&accumulator, &band, TRAIL_SOFTNESS);

    splats_draw(&job->splats, &accumulator);
    sprites_draw(&renderer->boids, &accumulator, renderer->shading.inks, 0);
    accumulator_print(&accumulator, &band, SPLAT_SOFTNESS * (1 - job->shape_opacity));

    ripples_draw(&renderer->ripples, &band);
    draw_predators(job, &accumulator, &band);
}

static void draw_deep_band(const FrameJob *job, const Scratch *scratch, const Canvas *band) {
    const Renderer *renderer = job->renderer;
    const Frame *frame = job->frame;
    const bool is_outdoors = frame->view.settings->display.background == BACKGROUND_DUSK;
    (is_outdoors ? sky_draw : ground_draw)(band, frame);
    if (!scratch) return;

    CoverStep *steps = scratch->steps.data;
    if (is_outdoors) shore_draw(&renderer->skyline, band, frame, steps);
    if (!frame_is_transparent(frame) || frame->view.settings->display.grid) walls_draw(band, frame);
    prisms_draw(band, frame, steps);
    const DepthBuffer buffer = {scratch->depth_buffer.data, band->clip};
    const DepthBuffer *depths =
        capsules_draw(&renderer->capsules, band, frame, &buffer) ? &buffer : NULL;

    Accumulator accumulator = {
        .cells = scratch->cells.data, .spots = scratch->spots.data, .box = band->clip};
    trails_draw(&renderer->trails, &accumulator, &renderer->shading, depths);
    accumulator_print(&accumulator, band, TRAIL_SOFTNESS);
    specks_draw(&renderer->specks, &accumulator, depths);
    accumulator_print(&accumulator, band, SPLAT_SOFTNESS);
    near_boids_draw(&renderer->near_boids, band, steps, depths);
}

static void draw_bands(FrameJob *job, const Scratch *scratch) {
    const Box box = job->box;
    const bool doubles = scratch && job->zoom == 2;
    const int last = (box.bottom - box.top - 1) / job->band_height;
    /* Upward, so that it is in a bare sky that one thread waits for another. */
    for (;;) {
        const int top = box.top + (last - atomic_fetch_add(&job->next_band, 1)) * job->band_height;
        if (top < box.top) return;
        const Box rows =
            box_touched(box, box_rect((Box){box.left, top, box.right, top + job->band_height}));
        const Canvas band = doubles ? canvas_band(scratch->pixels.data, rows)
                                    : canvas_clipped(&job->canvas, box_rect(rows));
        (job->frame->view.depth > 0 ? draw_deep_band : draw_flat_band)(job, scratch, &band);
        if (doubles) canvas_double(&job->canvas, &band);
    }
}

static void run_thread(void *context, uint32_t scratch) {
    FrameJob *job = context;
    draw_bands(job, &job->renderer->scratches[scratch]);
}

/* Splats are fetched by rows of cells, so a band much lower than a cell would go through the same
 * boids as its neighbors. */
static int band_height(const Frame *frame) {
    if (shape_opacity(frame) >= 1) return LEAST_BAND;
    const float cell = frame_cell_pixels(frame);
    return (int)clamped(cell, LEAST_BAND, GREATEST_BAND);
}

/* Returns how many have their memory. */
static uint32_t reserve_scratch(const FrameJob *job, uint32_t wanted) {
    const Box band = {job->box.left, 0, job->box.right, job->band_height};
    const size_t pixels = job->zoom == 2 ? canvas_band_pixel_count(band) : 0;
    const size_t cells = accumulator_cell_count(band);
    const size_t steps = job->frame->view.depth > 0 ? coverage_step_count(band) : 0;
    const size_t depths = job->frame->view.has_capsules ? depth_pixel_count(band) : 0;
    uint32_t count = 0;
    for (; count < wanted && count < MOST_THREADS; count++) {
        Scratch *scratch = &job->renderer->scratches[count];
        if (!buffer_reserve(&scratch->cells, cells, sizeof(Ink)) ||
            !buffer_reserve(&scratch->spots, accumulator_word_count(band), sizeof(uint64_t)) ||
            !buffer_reserve(&scratch->depths, obstacles_depth_count(band), sizeof(float)) ||
            !buffer_reserve(&scratch->steps, steps, sizeof(CoverStep)) ||
            !buffer_reserve(&scratch->depth_buffer, depths, sizeof(DepthPixel)) ||
            !buffer_reserve(&scratch->pixels, pixels, sizeof(Color))) {
            break;
        }
    }
    return count;
}

static bool list_flat(FrameJob *job) {
    Renderer *renderer = job->renderer;
    const Frame *frame = job->frame;
    const History *history = &renderer->history;

    job->splats = splats_plan(frame, &renderer->shading, job->band_height);
    if (frame->view.settings->display.grid) {
        const Box stage = box_touched(job->box, camera_stage(&frame->camera));
        ground_find_columns(&renderer->columns, frame, stage);
    }
    ripples_list(&renderer->ripples, frame);
    bool whole = obstacles_list(&renderer->obstacles, frame);
    whole &= sprites_list_predators(&renderer->predators, frame, history);
    renderer->boids.count = 0;
    if (job->shape_opacity > 0) {
        whole &= sprites_list_boids(&renderer->boids, frame, history, &renderer->shading);
    }
    return whole;
}

static bool list_frame(FrameJob *job, Workers *workers) {
    Renderer *renderer = job->renderer;
    const Frame *frame = job->frame;
    shading_prepare(&renderer->shading, &frame->view);
    bool whole = history_record(&renderer->history, frame, job->shape_opacity > 0);
    whole &= trails_list(&renderer->trails, frame, &renderer->history, &renderer->shading);
    if (frame->view.depth <= 0) return list_flat(job) && whole;
    if (frame->view.settings->display.background == BACKGROUND_DUSK)
        skyline_find(&renderer->skyline);
    whole &= capsules_list(&renderer->capsules, frame);
    whole &= specks_list(&renderer->specks, frame, &renderer->shading, workers);
    return near_boids_list(&renderer->near_boids, &renderer->specks, &renderer->history) && whole;
}

/* A second thread must be woken and must fill its own cache, which is a sixth of a light frame. */
static bool is_light(const FrameJob *job) {
    enum { FEW_BOIDS = 2048, FEW_PIXELS = 2200000 };
    const Renderer *renderer = job->renderer;
    const Rect stage = box_rect(job->box);
    const float shapes =
        (float)renderer->boids.count * renderer->boids.length * renderer->boids.length;
    return job->frame->view.depth <= 0 && job->frame->view.boids.count <= FEW_BOIDS &&
           renderer->trails.count + renderer->obstacles.count == 0 &&
           stage.width * stage.height + shapes < FEW_PIXELS;
}

/* `canvas` is clipped to the viewport. */
static bool draw_frame(Renderer *renderer, const Canvas *canvas, int zoom, const Frame *frame,
                       Workers *workers) {
    const Box clip = canvas->clip;
    FrameJob job = {.renderer = renderer,
                    .frame = frame,
                    .canvas = *canvas,
                    .box = {clip.left / zoom, clip.top / zoom, (clip.right + zoom - 1) / zoom,
                            (clip.bottom + zoom - 1) / zoom},
                    .zoom = zoom,
                    .shape_opacity = shape_opacity(frame),
                    .band_height = band_height(frame)};
    if (box_is_empty(clip)) return true;
    renderer->camera = frame->camera;
    renderer->has_drawn = true;

    const bool listed = list_frame(&job, workers);
    const uint32_t scratches =
        reserve_scratch(&job, is_light(&job) ? 1 : workers_thread_count(workers));
    if (scratches == 0) {
        job.box = clip;
        draw_bands(&job, NULL);
        return false;
    }
    workers_run(workers, scratches, run_thread, &job);
    return listed;
}

bool renderer_draw(Renderer *renderer, const Canvas *canvas, const Frame *frame, Workers *workers) {
    const Canvas stage = canvas_clipped(canvas, frame->camera.viewport);
    return draw_frame(renderer, &stage, 1, frame, workers);
}

bool renderer_draw_coarsely(Renderer *renderer, const Canvas *canvas, const Frame *frame,
                            Workers *workers) {
    const Canvas stage = canvas_clipped(canvas, frame->camera.viewport);
    assert(stage.clip.left == 0 && stage.clip.top == 0);
    const Box half = {0, 0, (stage.clip.right + 1) / 2, (stage.clip.bottom + 1) / 2};
    Frame small = *frame;
    camera_update(&small.camera, box_rect(half), frame->camera.ui_scale / 2, &frame->view);
    return draw_frame(renderer, &stage, 2, &small, workers);
}
