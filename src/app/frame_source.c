#include "app/frame_source.h"

#include "render/framing.h"
#include "render/renderer.h"
#include "sim/world.h"

#include <stdlib.h>

struct Offscreen {
    const BoidsWorld *world;
    Renderer *renderer;
    int width, height;
    Canvas canvas; /* made when first needed */
};

Offscreen *offscreen_create(const BoidsWorld *world, int width, int height) {
    Offscreen *offscreen = malloc(sizeof *offscreen);
    if (!offscreen) return NULL;
    *offscreen = (Offscreen){
        .world = world, .renderer = renderer_create(), .width = width, .height = height};
    if (offscreen->renderer) return offscreen;
    free(offscreen);
    return NULL;
}

void offscreen_destroy(Offscreen *offscreen) {
    if (!offscreen) return;
    if (offscreen->canvas.pixels) canvas_free(&offscreen->canvas);
    renderer_destroy(offscreen->renderer);
    free(offscreen);
}

void offscreen_observe(Offscreen *offscreen) {
    const WorldView view = world_view(offscreen->world);
    renderer_observe(offscreen->renderer, &view);
}

bool offscreen_paint(void *context, float blend, Picture *picture) {
    Offscreen *offscreen = context;
    Canvas *canvas = &offscreen->canvas;
    if (!canvas->pixels && !canvas_create(canvas, offscreen->width, offscreen->height))
        return false;
    const WorldView view = world_view(offscreen->world);
    const Frame frame = frame_of_scene(&view, box_rect(canvas->clip), 1, blend);
    *picture = (Picture){canvas->pixels, canvas->width, canvas->height, (size_t)canvas->stride};
    return renderer_draw(offscreen->renderer, canvas, &frame, world_workers(offscreen->world));
}
