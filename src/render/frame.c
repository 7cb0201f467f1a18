#include "render/frame.h"

#define USUAL_BOID_SIZE 11.0F /* units */

float frame_lag(const Frame *frame) {
    const Settings *settings = frame->view.settings;
    const float tick = 1 / settings->world.tick_rate;
    /* A boid that crosses much of the world in a tick has no path that the eye could follow. */
    const float room = lesser(frame->view.size.width, frame->view.size.height) / 2;
    if (frame->view.run.tick == 0 || settings_top_speed(settings) * tick > room) return 0;
    return (1 - clamped(frame->fraction, 0, 1)) * tick;
}

static float wrapped(float position, float extent) {
    if (position < 0) return position + extent;
    return position >= extent ? position - extent : position;
}

Vector3 frame_position(const Frame *frame, Boid boid) {
    const Interpolation interpolation =
        interpolation_for(frame, settings_top_speed(frame->view.settings));
    const Vector3 extent = view_extent(&frame->view);
    const Vector3 position =
        interpolated_position(interpolation, boid_position(boid), boid_velocity(boid), extent);
    /* With no copies of the world to slide onto, a boid in depth has already crossed. */
    if (!interpolation.wraps || extent.z > 0) return position;
    return (Vector3){wrapped(position.x, extent.x), wrapped(position.y, extent.y), 0};
}

/* The usual size, but less in a tiny world, and more in a vast one that has room for it. */
static float size_for(const WorldView *view, float given) {
    if (given >= 0) return given;
    const float side = lesser(view->size.width, view->size.height);
    const float room = view->size.width * view->size.height / greater((float)view->boids.count, 1);
    /* Perspective and the border round the box make everything smaller. */
    if (view->depth > 0)
        return lesser(side / 36, greater(USUAL_BOID_SIZE, cbrtf(room * view->depth) / 3));
    return lesser(side / 50, greater(USUAL_BOID_SIZE, lesser(side / 120, sqrtf(room) / 2.5F)));
}

float frame_boid_size(const Frame *frame) {
    return size_for(&frame->view, frame->view.settings->display.boid_size);
}

Looks frame_looks(const Frame *frame) {
    const Settings *settings = frame->view.settings;
    const float usual = frame_boid_size(frame);
    Looks looks = {.are_alike = true};
    for (uint32_t species = 0; species < MAX_SPECIES; species++) {
        const float size =
            size_for(&frame->view, SPECIES_OWN(settings, species, display.boid_size));
        looks.shapes[species] = SPECIES_OWN(settings, species, display.shape);
        looks.scales[species] = size / usual;
        if (species >= settings->flock.species) continue;
        looks.largest_scale = greater(looks.largest_scale, size / usual);
        looks.are_alike &= size == usual && looks.shapes[species] == settings->display.shape;
    }
    return looks;
}

float frame_boid_pixels_at(const Frame *frame, float scale) {
    const Rect viewport = frame->camera.viewport;
    return lesser(frame_boid_size(frame) * scale, lesser(viewport.width, viewport.height) / 2);
}

float frame_boid_pixels(const Frame *frame) {
    return frame_boid_pixels_at(frame, camera_scale(&frame->camera));
}

float frame_species_pixels(const Frame *frame, const Looks *looks, uint32_t species) {
    return frame_boid_pixels_at(frame, camera_scale(&frame->camera) * looks->scales[species]);
}

float frame_cell_pixels(const Frame *frame) {
    return camera_scale(&frame->camera) * frame->view.size.height / (float)frame->view.rows;
}
