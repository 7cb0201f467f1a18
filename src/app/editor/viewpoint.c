#include "app/editor/viewpoint_kind.h"
#include "render/framing.h"

/* A glide covers about two thirds of what is left in this time. */
static const double GLIDE_SECONDS = 0.09;
static const double LONGEST_GLIDE_STEP = 0.04;

/* In a flat world */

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

static void glide(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                  float share) {
    viewpoint->interest.is_deep = false;
    if (viewpoint->goal_zoom > 0 && share > 0.001F) glide_zoom(viewpoint, share);
    if (viewpoint->following)
        glide_to(viewpoint, position_to_follow(&viewpoint->camera, frame, selection), share);
}

static bool is_gliding(const Viewpoint *viewpoint) {
    return viewpoint->goal_zoom > 0 ||
           (viewpoint->following && (viewpoint->slack.x != 0 || viewpoint->slack.y != 0));
}

static void fit(Viewpoint *viewpoint, CameraSettings *settings) {
    (void)settings;
    viewpoint->goal_zoom = 1;
}

static void zoom_at(Viewpoint *viewpoint, CameraSettings *settings, Point pixel, float factor) {
    (void)settings;
    Camera *camera = &viewpoint->camera;
    camera_zoom_at(camera, viewpoint->following ? rect_center(camera->viewport) : pixel, factor);
}

static void pan(Viewpoint *viewpoint, CameraSettings *settings, Point pixels) {
    (void)settings;
    viewpoint->following = false;
    viewpoint->goal_zoom = 0;
    camera_pan(&viewpoint->camera, pixels);
}

static void follow(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                   float share) {
    const Camera *camera = &viewpoint->camera;
    const float reach = inspection_reach(&selection->inspection);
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

/* In any world */

static const ViewpointKind *kind_for(float depth) {
    static const ViewpointKind FLAT = {glide, is_gliding, fit, zoom_at, pan, follow};
    return depth > 0 ? &DEEP_VIEWPOINT : &FLAT;
}

Viewpoint viewpoint_start(Rect stage, float ui_scale, const WorldView *view) {
    return (Viewpoint){.camera = frame_of_scene(view, stage, ui_scale, 1).camera,
                       .interest = {view->depth > 0, false, view->settings->camera.mode, -1}};
}

void viewpoint_glide(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                     double seconds) {
    const float share = (float)(1 - exp(-fmin(seconds, LONGEST_GLIDE_STEP) / GLIDE_SECONDS));
    if (!selection->exists) viewpoint->following = false;
    kind_for(frame->view.depth)->glide(viewpoint, frame, selection, share);
}

bool viewpoint_is_gliding(const Viewpoint *viewpoint) {
    return kind_for(viewpoint->camera.depth)->is_gliding(viewpoint);
}

void viewpoint_fit(Viewpoint *viewpoint, CameraSettings *settings) {
    viewpoint->following = false;
    kind_for(viewpoint->camera.depth)->fit(viewpoint, settings);
}

void viewpoint_zoom_at(Viewpoint *viewpoint, CameraSettings *settings, Point pixel, float factor) {
    viewpoint->goal_zoom = 0;
    kind_for(viewpoint->camera.depth)->zoom_at(viewpoint, settings, pixel, factor);
}

void viewpoint_pan(Viewpoint *viewpoint, CameraSettings *settings, Point pixels) {
    kind_for(viewpoint->camera.depth)->pan(viewpoint, settings, pixels);
}

void viewpoint_follow(Viewpoint *viewpoint, const Frame *frame, const Selection *selection,
                      float share) {
    kind_for(viewpoint->camera.depth)->follow(viewpoint, frame, selection, share);
}
