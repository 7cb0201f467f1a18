#include "app/editor/viewpoint.h"
#include "render/framing.h"

/* A glide covers about two thirds of what is left in this time. */
static const double GLIDE_SECONDS = 0.09;
static const float DEEP_GLIDE_PACE = 0.5F; /* as those go much further */
static const float DEGREES_A_POINT = 0.25F;
static const double LONGEST_GLIDE_STEP = 0.04;

/* Points by which the boid is lifted above the walk's card. */
static const float WALK_LIFT = 66;

Viewpoint viewpoint_start(Rect stage, float ui_scale, const WorldView *view) {
    return (Viewpoint){.camera = frame_of_scene(view, stage, ui_scale, 1).camera,
                       .interest = {view->depth > 0, false, view->settings->camera.mode, -1}};
}

static void glide_zoom(Viewpoint *viewpoint, float share) {
    Camera *camera = &viewpoint->camera;
    const float before = camera->zoom, rest = viewpoint->goal_zoom / before;
    const bool arrives = fabsf(rest - 1) < 0.004F;
    camera_zoom_at(camera, rect_center(camera->viewport), arrives ? rest : powf(rest, share));
    if (arrives && viewpoint->goal_zoom == 1) camera_fit(camera);
    if (arrives || camera->zoom == before) viewpoint->goal_zoom = 0;
}

/* Where the middle of the view belongs for the selected boid. */
static Vector3 position_to_follow(const Camera *camera, const Frame *frame,
                                  const Selection *selection) {
    Vector3 position = frame_position(frame, selection->inspection.boid);
    if (selection->step != WALK_WHOLE) {
        position.y += WALK_LIFT * camera->ui_scale / camera_scale(camera);
    }
    return position;
}

static void glide_to(Viewpoint *viewpoint, Vector3 position, float share) {
    Vector *slack = &viewpoint->slack;
    const bool arrives = hypotf(slack->x, slack->y) * camera_scale(&viewpoint->camera) < 0.5F;
    const float kept = arrives ? 0 : 1 - share;
    *slack = (Vector){slack->x * kept, slack->y * kept};

    camera_follow(&viewpoint->camera, (Vector){position.x + slack->x, position.y + slack->y});
}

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

static void glide_in_depth(Viewpoint *viewpoint, Frame frame, const Selection *selection,
                           float share) {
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

void viewpoint_glide(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                     double seconds) {
    const float share = (float)(1 - exp(-fmin(seconds, LONGEST_GLIDE_STEP) / GLIDE_SECONDS));
    if (!selection->exists) viewpoint->following = false;
    if (frame->view.depth > 0) {
        glide_in_depth(viewpoint, *frame, selection, share);
        return;
    }
    viewpoint->interest.is_deep = false;
    if (viewpoint->goal_zoom > 0 && share > 0.001F) glide_zoom(viewpoint, share);
    if (viewpoint->following)
        glide_to(viewpoint, position_to_follow(&viewpoint->camera, frame, selection), share);
}

bool viewpoint_is_gliding(const Viewpoint *viewpoint) {
    if (viewpoint->camera.depth > 0) return viewpoint->remaining > 0;
    return viewpoint->goal_zoom > 0 ||
           (viewpoint->following && (viewpoint->slack.x != 0 || viewpoint->slack.y != 0));
}

void viewpoint_fit(Viewpoint *viewpoint, CameraSettings *settings) {
    viewpoint->following = false;
    if (viewpoint->camera.depth > 0) {
        settings->zoom = 1;
        depart(viewpoint);
    } else {
        viewpoint->goal_zoom = 1;
    }
}

/* To as many places as are worth reading in the panel and in a scene. */
static float tidied(float value) {
    return roundf(value * 100) / 100;
}

void viewpoint_zoom_at(Viewpoint *viewpoint, CameraSettings *settings, Point pixel, float factor) {
    Camera *camera = &viewpoint->camera;
    viewpoint->goal_zoom = 0;
    if (camera->depth <= 0) {
        camera_zoom_at(camera, viewpoint->following ? rect_center(camera->viewport) : pixel,
                       factor);
    } else if (viewpoint->following) {
        const float world = camera->world.width + camera->world.height + camera->depth;
        viewpoint->followed_radius =
            clamped(viewpoint->followed_radius / factor, world * 1e-4F, world);
    } else {
        settings->zoom = clamped(tidied(settings->zoom * factor), LEAST_ZOOM, MOST_ZOOM);
    }
}

void viewpoint_pan(Viewpoint *viewpoint, CameraSettings *settings, Point pixels) {
    if (viewpoint->camera.depth > 0) {
        const float degrees = DEGREES_A_POINT / viewpoint->camera.ui_scale;
        settings->yaw = tidied(remainderf(settings->yaw - pixels.x * degrees, 360));
        if (settings->mode == CAMERA_GROUND && !viewpoint->following) return;
        settings->pitch =
            clamped(tidied(settings->pitch + pixels.y * degrees), -MOST_PITCH, MOST_PITCH);
        return;
    }
    viewpoint->following = false;
    viewpoint->goal_zoom = 0;
    camera_pan(&viewpoint->camera, pixels);
}

/* It leaves room for the cells, which may be wider than the nearest are far. */
static void follow_in_depth(Viewpoint *viewpoint, const Frame *frame, float reach, float share) {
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

void viewpoint_follow(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                      float share) {
    const Camera *camera = &viewpoint->camera;
    const float reach = inspection_reach(&selection->inspection);
    if (camera->depth > 0) {
        follow_in_depth(viewpoint, frame, reach, share);
        return;
    }
    const float scale = camera_scale(camera);
    const Point offset =
        point_between(camera_to_pixel(camera, position_to_follow(camera, frame, selection)),
                      rect_center(camera->viewport));
    viewpoint->following = true;
    viewpoint->slack = (Vector){offset.x / scale, offset.y / scale};

    const float side = lesser(camera->viewport.width, camera->viewport.height);
    const float factor = reach > 0 ? share * side / (2 * reach * scale) : 1;
    viewpoint->goal_zoom = factor > 1 ? camera->zoom * factor : 0;
}
