/* Steering the camera of a deep world, which goes round what it looks at. */
#include "app/editor/viewpoint_kind.h"
#include "render/framing.h"

static const float DEEP_GLIDE_PACE = 0.5F; /* of a flat glide's, as these go much further */
static const float DEGREES_A_POINT = 0.25F;

static void depart(Viewpoint *viewpoint) {
    viewpoint->departure = viewpoint->camera.shot;
    viewpoint->remaining = 1;
}

static Shot goal_of(const Viewpoint *viewpoint, const Frame *frame, const Selection *selection) {
    const Boid *boid = selection->exists ? &selection->inspection.boid : NULL;
    if (!viewpoint->following || !boid) return framing_of_scene(frame, boid);
    Shot shot = framing_of_boid(frame, *boid, viewpoint->followed_radius);
    if (selection->step == WALK_WHOLE) return shot;
    const Lens lens = lens_for(shot, frame->camera.viewport);
    shot.focus =
        vector3_along(shot.focus, lens.down,
                      WALK_LIFT * frame->camera.ui_scale / lens_scale(&lens, shot.distance));
    return shot;
}

static void glide(Viewpoint *viewpoint, const Frame *shown, const Selection *selection,
                  float share) {
    Frame frame = *shown;
    frame.camera = viewpoint->camera;
    const CameraMode mode = frame.view.settings->camera.mode;
    const bool is_on_boid = selection->exists && (viewpoint->following || mode == CAMERA_RIDE);
    const Interest old = viewpoint->interest;
    viewpoint->interest = (Interest){true, viewpoint->following, mode,
                                     is_on_boid ? (int64_t)selection->inspection.boid.id : -1};
    if (!old.is_deep) viewpoint->following = false;

    const Shot goal = goal_of(viewpoint, &frame, selection);
    if (!old.is_deep) {
        /* A world that has just been given depth turns from the way that it was seen when flat. */
        camera_aim(&viewpoint->camera,
                   (Shot){goal.focus, 0, 0, goal.distance, goal.focal, goal.haze_reach});
    }
    if (!old.is_deep || old.following != viewpoint->following || old.mode != mode ||
        old.id != viewpoint->interest.id)
        depart(viewpoint);
    viewpoint->remaining =
        viewpoint->remaining > 0.001F ? viewpoint->remaining * (1 - share * DEEP_GLIDE_PACE) : 0;
    camera_aim(&viewpoint->camera, viewpoint->remaining > 0
                                       ? shot_mix(goal, viewpoint->departure, viewpoint->remaining)
                                       : goal);
}

static bool is_gliding(const Viewpoint *viewpoint) {
    return viewpoint->remaining > 0;
}

static void fit(Viewpoint *viewpoint, CameraSettings *settings) {
    settings->zoom = 1;
    depart(viewpoint);
}

/* To as many places as are worth reading in the panel and in a scene. */
static float tidied(float value) {
    return roundf(value * 100) / 100;
}

static void zoom_at(Viewpoint *viewpoint, CameraSettings *settings, Point pixel, float factor) {
    (void)pixel;
    const Camera *camera = &viewpoint->camera;
    if (viewpoint->following) {
        const float world = camera->world.width + camera->world.height + camera->depth;
        viewpoint->followed_radius =
            clamped(viewpoint->followed_radius / factor, world * 1e-4F, world);
    } else {
        settings->zoom = clamped(tidied(settings->zoom * factor), LEAST_ZOOM, MOST_ZOOM);
    }
}

static void pan(Viewpoint *viewpoint, CameraSettings *settings, Point pixels) {
    const float degrees = DEGREES_A_POINT / viewpoint->camera.ui_scale;
    settings->yaw = tidied(remainderf(settings->yaw - pixels.x * degrees, 360));
    if (settings->mode == CAMERA_GROUND && !viewpoint->following) return;
    settings->pitch =
        clamped(tidied(settings->pitch + pixels.y * degrees), -MOST_PITCH, MOST_PITCH);
}

/* It leaves room for the cells, which may be wider than the nearest are far. */
static void follow(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                   float share) {
    const float reach = inspection_reach(&selection->inspection);
    const Camera *camera = &viewpoint->camera;
    const float side = lesser(camera->viewport.width, camera->viewport.height);
    const float shown =
        viewpoint->following ? viewpoint->followed_radius : side / 2 / camera_scale(camera);
    const float cell = frame->view.size.height / (float)frame->view.rows;
    const float wanted =
        greater(greater(reach, 2 * frame_boid_size(frame)), lesser(1.25F * cell, 2 * reach)) /
        share;
    viewpoint->followed_radius = lesser(wanted, shown);
    viewpoint->following = true;
    depart(viewpoint);
}

const ViewpointKind DEEP_VIEWPOINT = {glide, is_gliding, fit, zoom_at, pan, follow};
