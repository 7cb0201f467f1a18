/* Pictures for the picker's presets. Each is taken of a short flight of its own, a slice at a
 * time while the picker is open, so none has to be stored and none can be out of date. */
#ifndef BOIDS_APP_WINDOW_GALLERY_H
#define BOIDS_APP_WINDOW_GALLERY_H

#include "app/window/shelf.h"
#include "render/renderer.h"

typedef struct Gallery {
    Canvas pictures[MAX_SHELF_SCENES]; /* in the shelf's order; no pixels if there is none */
    size_t tried;                      /* the next to take */
    float scale;

    /* While that one's flock is flying */
    BoidsWorld *world;
    Renderer *renderer;
} Gallery;

/* Works for about `seconds`, and returns whether there is more to do. */
bool gallery_work(Gallery *gallery, const Shelf *shelf, float scale, double seconds);

void gallery_free(Gallery *gallery);

#endif
