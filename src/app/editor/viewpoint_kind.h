/* What differs between steering the camera of a flat world and that of a deep one. Each call is as
 * viewpoint.h says. */
#ifndef BOIDS_APP_EDITOR_VIEWPOINT_KIND_H
#define BOIDS_APP_EDITOR_VIEWPOINT_KIND_H

#include "app/editor/viewpoint.h"

/* Points by which the boid is lifted above the walk's card. */
#define WALK_LIFT 66.0F

typedef struct ViewpointKind {
    /* Covers `share` of the way that is left. */
    void (*glide)(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                  float share);
    bool (*is_gliding)(const Viewpoint *viewpoint);
    void (*fit)(Viewpoint *viewpoint, CameraSettings *settings);
    void (*zoom_at)(Viewpoint *viewpoint, CameraSettings *settings, Point pixel, float factor);
    void (*pan)(Viewpoint *viewpoint, CameraSettings *settings, Point pixels);
    void (*follow)(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                   float share);
} ViewpointKind;

extern const ViewpointKind DEEP_VIEWPOINT;

#endif
