/* Where the camera of a deep world stands. That follows from the scene's camera settings and the
 * flock as it is, with no memory, so a window, a video and a saved run all show the same. */
#ifndef BOIDS_RENDER_FRAMING_H
#define BOIDS_RENDER_FRAMING_H

#include "render/frame.h"

/* The shot that the settings ask for. A ride is behind `rider`, or if that is NULL behind the boid
 * with the lowest id. Of the frame's camera, these read only the viewport. */
Shot framing_of_scene(const Frame *frame, const Boid *rider);

/* A shot from the scene's angles in which a ball of this radius round the boid just fits. */
Shot framing_of_boid(const Frame *frame, Boid boid, float radius);

/* A frame as the scene itself would have it, flat or deep. */
Frame frame_of_scene(const WorldView *view, Rect viewport, float ui_scale, float fraction);

#endif
