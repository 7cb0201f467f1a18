#include "app/frame_source.h"

#include "library/document.h"
#include "render/framing.h"
#include "render/renderer.h"
#include "sim/world.h"
#include "ui/views/caption.h"

#include <stdlib.h>

struct Offscreen {
    const BoidsWorld *world;
    const Document *document;
    Fonts *fonts; /* NULL without captions */
    Renderer *renderer;
    int width, height;
    Canvas canvas; /* made when first needed */
};

Offscreen *offscreen_create(const BoidsWorld *world, int width, int height) {
    Offscreen *offscreen = malloc(sizeof *offscreen);
    if (!offscreen) return NULL;
    *offscreen = (Offscreen){.world = world,
                             .document = library_document(world),
                             .renderer = renderer_create(),
                             .width = width,
                             .height = height};
    if (offscreen->renderer) return offscreen;
    free(offscreen);
    return NULL;
}

void offscreen_destroy(Offscreen *offscreen) {
    if (!offscreen) return;
    if (offscreen->canvas.pixels) canvas_free(&offscreen->canvas);
    if (offscreen->fonts) fonts_close(offscreen->fonts);
    renderer_destroy(offscreen->renderer);
    free(offscreen);
}

/* Captions take the same share of a picture of any size, down to the least that can be read. */
static float caption_scale(const Offscreen *offscreen) {
    return clamped(lesser((float)offscreen->width / 960, (float)offscreen->height / 600), 0.7F, 8);
}

bool offscreen_find_font(Offscreen *offscreen, const char *path, Problem *problem) {
    if (!script_has_captions(offscreen->document->script)) return true;
    offscreen->fonts = fonts_open(path, problem);
    if (offscreen->fonts) fonts_set_scale(offscreen->fonts, caption_scale(offscreen));
    return offscreen->fonts != NULL;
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
    /* Real animals are drawn only where they were seen. */
    const Frame frame = frame_of_scene(&view, box_rect(canvas->clip), 1,
                                       source_is_recorded(offscreen->document) ? 1 : blend);
    *picture = (Picture){canvas->pixels, canvas->width, canvas->height, (size_t)canvas->stride,
                         frame_is_transparent(&frame)};
    const bool whole =
        renderer_draw(offscreen->renderer, canvas, &frame, world_workers(offscreen->world));
    if (offscreen->fonts) {
        caption_draw(canvas, offscreen->fonts, caption_scale(offscreen), view.settings,
                     script_caption(offscreen->document->script, view.run.seconds));
    }
    return whole;
}
