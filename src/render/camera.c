#include "render/camera.h"

Camera camera_fitted(Rect viewport, float ui_scale, const WorldView *view) {
    viewport.width = greater(viewport.width, 1);
    viewport.height = greater(viewport.height, 1);
    Camera camera = {.viewport = viewport,
                     .ui_scale = ui_scale,
                     .world = view->size,
                     .wraps = view->settings->world.edges == EDGES_WRAP && view->depth <= 0,
                     .depth = view->depth};
    camera_fit(&camera);
    const float distance = view->size.height + view->depth;
    camera_aim(
        &camera,
        (Shot){{camera.center.x, camera.center.y, view->depth / 2}, 0, 0, distance, 1, distance});
    return camera;
}

void camera_aim(Camera *camera, Shot shot) {
    camera->shot = shot;
    camera->lens = lens_for(shot, camera->viewport);
}

void camera_update(Camera *camera, Rect viewport, float ui_scale, const WorldView *view) {
    const Camera old = *camera;
    *camera = camera_fitted(viewport, ui_scale, view);
    if (camera->depth > 0 && old.depth > 0) camera_aim(camera, old.shot);
    if (camera->depth > 0 || old.depth > 0) return;
    camera->zoom = old.zoom;
    camera->center = (Vector){old.center.x * (camera->world.width / old.world.width),
                              old.center.y * (camera->world.height / old.world.height)};
    const bool same_view = camera->viewport.width == old.viewport.width &&
                           camera->viewport.height == old.viewport.height;
    const bool same_world = camera->world.width == old.world.width &&
                            camera->world.height == old.world.height && camera->wraps == old.wraps;
    if (!same_view || !same_world) camera_settle(camera);
}
