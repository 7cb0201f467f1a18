/* Steers the camera: at once under the user's hand, and in a glide when it is sent somewhere. */
#ifndef BOIDS_APP_EDITOR_VIEWPOINT_H
#define BOIDS_APP_EDITOR_VIEWPOINT_H

#include "app/editor/selection.h"

typedef struct Viewpoint {
    Camera camera;
    bool following;  /* the selected boid */
    Vector slack;    /* from that boid to the middle of the view; it shrinks to nothing */
    float goal_zoom; /* 0 when there is none */
} Viewpoint;

/* Shows the whole world at once. */
Viewpoint viewpoint_start(Rect stage, float ui_scale, const WorldView *view);

/* Moves on by `seconds`. It does not read frame->camera, and nor does viewpoint_follow(). */
void viewpoint_glide(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                     double seconds);

bool viewpoint_is_gliding(const Viewpoint *viewpoint);

void viewpoint_fit(Viewpoint *viewpoint);
void viewpoint_zoom_at(Viewpoint *viewpoint, Point pixel, float factor);
void viewpoint_pan(Viewpoint *viewpoint, Point pixels);

/* Follows the selected boid, zooming in until all that it can see takes up `share` of the stage. */
void viewpoint_follow(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                      float share);

#endif
