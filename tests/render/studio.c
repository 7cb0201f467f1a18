#include "render/studio.h"

#include "render/framing.h"
#include "sim/settings/setting_table.h"

#include <stdio.h>
#include <stdlib.h>

Studio studio_open(const char *settings) {
    Studio studio = {.renderer = renderer_create()};
    assert_non_null(studio.renderer);
    assert_int_equal(boids_create(&studio.world), BOIDS_OK);
    assert_true(canvas_create(&studio.canvas, STUDIO_WIDTH, STUDIO_HEIGHT));
    studio_set(
        &studio,
        "flock.count=0 world.size=400x300 flock.noise=0 display.color=plain display.boid_size=20");
    studio_set(&studio, settings);
    studio.frame.view = world_view(studio.world);
    studio.frame.camera = camera_fitted(box_rect(studio.canvas.clip), 1, &studio.frame.view);
    return studio;
}

void studio_close(Studio *studio) {
    canvas_free(&studio->canvas);
    renderer_destroy(studio->renderer);
    boids_destroy(studio->world);
}

void settings_apply(Settings *settings, const char *text) {
    char name[64], value[64];
    for (int used = 0; sscanf(text, " %63[^=]=%63s%n", name, value, &used) == 2; text += used) {
        Problem problem;
        const Setting *setting = setting_find(name, &problem);
        if (!setting || !setting_parse(setting, span_of(value), settings, &problem))
            fail_msg("%s", problem.text);
    }
}

void studio_set(Studio *studio, const char *settings) {
    Settings changed = *world_settings(studio->world);
    settings_apply(&changed, settings);
    assert_int_equal(world_apply(studio->world, command_settings(&changed)), BOIDS_OK);
}

void studio_put(Studio *studio, const BoidsBoid *boids, size_t count) {
    assert_int_equal(boids_write(studio->world, boids, count), BOIDS_OK);
}

void studio_run(Studio *studio, int ticks) {
    for (int tick = 0; tick < ticks; tick++) {
        boids_step(studio->world, 1);
        const WorldView view = world_view(studio->world);
        renderer_observe(studio->renderer, &view);
    }
}

void studio_draw(Studio *studio, float fraction) {
    Frame *frame = &studio->frame;
    frame->view = world_view(studio->world);
    frame->fraction = fraction;
    camera_update(&frame->camera, frame->camera.viewport, frame->camera.ui_scale, &frame->view);
    if (frame->view.depth > 0) camera_aim(&frame->camera, framing_of_scene(frame, NULL));
    assert_true(
        renderer_draw(studio->renderer, &studio->canvas, frame, world_workers(studio->world)));
}

const Theme *studio_theme(const Studio *studio) {
    return theme_of(world_settings(studio->world)->display.background);
}

static double green(Color color) {
    return color >> 8 & 0xFF;
}

Blot blot_in(const Canvas *canvas, Rect rect, Color ground, Color ink) {
    const Box box = box_touched(canvas->clip, rect);
    double area = 0, moment_x = 0, moment_y = 0;
    Box bounds = {0};
    for (int y = box.top; y < box.bottom; y++) {
        for (int x = box.left; x < box.right; x++) {
            const Color pixel = pixel_at(canvas, x, y);
            if (pixel == ground) continue;
            const double share = (green(pixel) - green(ground)) / (green(ink) - green(ground));
            area += share;
            moment_x += share * (x + 0.5);
            moment_y += share * (y + 0.5);
            bounds = box_joined(bounds, (Box){x, y, x + 1, y + 1});
        }
    }
    if (area == 0) return (Blot){.bounds = bounds};
    return (Blot){(float)area, {(float)(moment_x / area), (float)(moment_y / area)}, bounds};
}

Blot studio_blot(const Studio *studio, Rect rect) {
    const Theme *theme = studio_theme(studio);
    return blot_in(&studio->canvas, rect, theme->ground_top, theme->boid);
}

Color pixel_at(const Canvas *canvas, int x, int y) {
    return canvas_row(canvas, y)[x];
}

uint64_t picture_hash(const Canvas *canvas) {
    uint64_t hash = 0;
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++)
            hash = hash * 0x100000001B3U + pixel_at(canvas, x, y);
    }
    return hash;
}

int color_gap(Color a, Color b) {
    int gap = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        const int here = abs((int)(a >> shift & 0xFF) - (int)(b >> shift & 0xFF));
        if (here > gap) gap = here;
    }
    return gap;
}

float random_between(uint64_t *state, float low, float high) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return low + (high - low) * (float)(*state >> 40) * 0x1p-24F;
}

void assert_close_at(float value, float wanted, float tolerance, const char *file, int line) {
    if (fabsf(value - wanted) <= tolerance) return;
    fail_msg("%s:%d: %g is not within %g of %g", file, line, (double)value, (double)tolerance,
             (double)wanted);
}
