#include "app/editor/viewpoint.h"

/* A glide covers about two thirds of what is left in this time. */
static const double GLIDE_SECONDS = 0.09;
static const double LONGEST_GLIDE_STEP = 0.04;

/* Points by which the boid is lifted above the walk's card. */
static const float WALK_LIFT = 66;

Viewpoint viewpoint_start(Rect stage, float ui_scale, const WorldView *view) {
    return (Viewpoint){.camera = camera_fitted(stage, ui_scale, view)};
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
static Vector place_to_follow(const Camera *camera, const Frame *frame,
                              const Selection *selection) {
    Vector place = frame_place(frame, selection->inspection.boid);
    if (selection->step != WALK_WHOLE) {
        place.y += WALK_LIFT * camera->ui_scale / camera_scale(camera);
    }
    return place;
}

static void glide_to(Viewpoint *viewpoint, Vector place, float share) {
    Vector *slack = &viewpoint->slack;
    const bool arrives = hypotf(slack->x, slack->y) * camera_scale(&viewpoint->camera) < 0.5F;
    const float kept = arrives ? 0 : 1 - share;
    *slack = (Vector){slack->x * kept, slack->y * kept};

    camera_follow(&viewpoint->camera, (Vector){place.x + slack->x, place.y + slack->y});
}

void viewpoint_glide(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                     double seconds) {
    const float share = (float)(1 - exp(-fmin(seconds, LONGEST_GLIDE_STEP) / GLIDE_SECONDS));
    if (viewpoint->goal_zoom > 0 && share > 0.001F) glide_zoom(viewpoint, share);
    if (!selection->exists) viewpoint->following = false;
    if (viewpoint->following)
        glide_to(viewpoint, place_to_follow(&viewpoint->camera, frame, selection), share);
}

bool viewpoint_is_gliding(const Viewpoint *viewpoint) {
    return viewpoint->goal_zoom > 0 ||
           (viewpoint->following && (viewpoint->slack.x != 0 || viewpoint->slack.y != 0));
}

void viewpoint_fit(Viewpoint *viewpoint) {
    viewpoint->following = false;
    viewpoint->goal_zoom = 1;
}

void viewpoint_zoom_at(Viewpoint *viewpoint, Point pixel, float factor) {
    Camera *camera = &viewpoint->camera;
    viewpoint->goal_zoom = 0;
    camera_zoom_at(camera, viewpoint->following ? rect_center(camera->viewport) : pixel, factor);
}

void viewpoint_pan(Viewpoint *viewpoint, Point pixels) {
    viewpoint->following = false;
    viewpoint->goal_zoom = 0;
    camera_pan(&viewpoint->camera, pixels);
}

void viewpoint_follow(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                      float share) {
    const Camera *camera = &viewpoint->camera;
    const float scale = camera_scale(camera);
    const Point offset =
        point_between(camera_to_pixel(camera, place_to_follow(camera, frame, selection)),
                      rect_center(camera->viewport));
    viewpoint->following = true;
    viewpoint->slack = (Vector){offset.x / scale, offset.y / scale};

    const float *radii = selection->inspection.radii;
    const float reach = greater(radii[0], greater(radii[1], radii[2]));
    const float side = lesser(camera->viewport.width, camera->viewport.height);
    const float factor = reach > 0 ? share * side / (2 * reach * scale) : 1;
    viewpoint->goal_zoom = factor > 1 ? camera->zoom * factor : 0;
}
