/* Steers the camera: at once under the user's hand, and in a glide when it is sent somewhere.
 * In a deep world the camera is part of the scene, so the user's hand changes its settings. */
#ifndef BOIDS_APP_EDITOR_VIEWPOINT_H
#define BOIDS_APP_EDITOR_VIEWPOINT_H

#include "app/editor/selection.h"

/* What the camera of a deep world is on. It glides whenever that changes. */
typedef struct Interest {
    bool is_deep, following;
    CameraMode mode;
    int64_t id; /* of the boid that it follows or rides behind; negative for none */
} Interest;

typedef struct Viewpoint {
    Camera camera;
    bool following;  /* the selected boid */
    Vector slack;    /* from that boid to the middle of the view; it shrinks to nothing */
    float goal_zoom; /* 0 when there is none */

    /* In depth */
    Interest interest;
    float followed_radius; /* of what is kept in view round the boid */
    Shot departure;        /* where a glide began */
    float remaining;       /* of that glide, 1 to 0 */
} Viewpoint;

/* Shows the whole world, or a deep scene's own view, at once. */
Viewpoint viewpoint_start(Rect stage, float ui_scale, const WorldView *view);

/* Moves on by `seconds`. It does not read frame->camera, and nor does viewpoint_follow(). */
void viewpoint_glide(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                     double seconds);

bool viewpoint_is_gliding(const Viewpoint *viewpoint);

void viewpoint_fit(Viewpoint *viewpoint, CameraSettings *settings);
void viewpoint_zoom_at(Viewpoint *viewpoint, CameraSettings *settings, Point pixel, float factor);
/* In depth, it goes round instead. */
void viewpoint_pan(Viewpoint *viewpoint, CameraSettings *settings, Point pixels);

/* Follows the selected boid, zooming in until all that it can see takes up `share` of the stage. */
void viewpoint_follow(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                      float share);

#endif
