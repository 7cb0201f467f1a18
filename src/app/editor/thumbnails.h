/* Pictures for the picker's presets. Each is taken of a short flight of its own, a slice at a
 * time while the picker is open, so none has to be stored and none can be out of date. */
#ifndef BOIDS_APP_EDITOR_THUMBNAILS_H
#define BOIDS_APP_EDITOR_THUMBNAILS_H

#include "app/editor/scene_list.h"
#include "platform/system.h"
#include "render/renderer.h"

typedef struct Thumbnails {
    Canvas pictures[MAX_LISTED_SCENES]; /* in the scene_list's order; no pixels if there is none */
    size_t tried;                       /* the next to take */
    float scale;

    /* While that one's flock is flying */
    BoidsWorld *world;
    Renderer *renderer;
} Thumbnails;

/* Works until about the deadline, and returns whether there is more to do. */
bool thumbnails_work(Thumbnails *thumbnails, const SceneList *scene_list, float scale,
                     Deadline deadline);

void thumbnails_free(Thumbnails *thumbnails);

/* Makes a square canvas, `side` points wide, with a close-up of the flock. It stays without pixels
 * if memory runs out. */
void thumbnail_take(Canvas *canvas, Renderer *renderer, const BoidsWorld *world, float side,
                    float scale);

#endif
