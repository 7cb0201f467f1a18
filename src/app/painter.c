#include "app/painter.h"

#include "render/renderer.h"
#include "sim/world.h"

#include <stdlib.h>

struct Easel {
    const BoidsWorld *world;
    Renderer *renderer;
    int width, height;
    Canvas canvas; /* made when first needed */
};

Easel *easel_create(const BoidsWorld *world, int width, int height) {
    Easel *easel = malloc(sizeof *easel);
    if (!easel) return NULL;
    *easel =
        (Easel){.world = world, .renderer = renderer_create(), .width = width, .height = height};
    if (easel->renderer) return easel;
    free(easel);
    return NULL;
}

void easel_destroy(Easel *easel) {
    if (!easel) return;
    if (easel->canvas.pixels) canvas_free(&easel->canvas);
    renderer_destroy(easel->renderer);
    free(easel);
}

void easel_observe(Easel *easel) {
    const WorldView view = world_view(easel->world);
    renderer_observe(easel->renderer, &view);
}

bool easel_paint(void *context, float blend, Picture *picture) {
    Easel *easel = context;
    Canvas *canvas = &easel->canvas;
    if (!canvas->pixels && !canvas_create(canvas, easel->width, easel->height)) return false;
    Frame frame = {.view = world_view(easel->world), .fraction = blend};
    frame.camera = camera_fitted(box_rect(canvas->clip), 1, &frame.view);
    *picture = (Picture){canvas->pixels, canvas->width, canvas->height, (size_t)canvas->stride};
    return renderer_draw(easel->renderer, canvas, &frame, world_workers(easel->world));
}
