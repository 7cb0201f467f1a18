#include "render/lens.h"

#define NEAREST_SHARE 0.01F /* of the distance to the focus */

static float mixed(float from, float to, float share) {
    return from + (to - from) * share;
}

/* Distances go by ratio, so that moving in looks even. */
static float mixed_by_ratio(float from, float to, float share) {
    return from * powf(to / from, share);
}

Shot shot_mix(Shot from, Shot to, float share) {
    const float distance = mixed_by_ratio(from.distance, to.distance, share);
    /* The focus keeps step with the distance, or it would leave the picture on the way in. */
    const float gap = to.distance - from.distance;
    const float gone = fabsf(gap) > 0.01F * distance ? (distance - from.distance) / gap : share;
    return (Shot){.focus = vector3_along(from.focus, vector3_between(from.focus, to.focus), gone),
                  .yaw = from.yaw + remainderf(to.yaw - from.yaw, TURN) * share,
                  .pitch = mixed(from.pitch, to.pitch, share),
                  .distance = distance,
                  .focal = mixed_by_ratio(from.focal, to.focal, share),
                  .haze_reach = mixed_by_ratio(from.haze_reach, to.haze_reach, share)};
}

Lens lens_for(Shot shot, Rect viewport) {
    const float level = cosf(shot.pitch);
    const Vector3 forward = {-sinf(shot.yaw) * level, sinf(shot.pitch), cosf(shot.yaw) * level};
    const Vector3 right = {cosf(shot.yaw), 0, sinf(shot.yaw)};
    const float clear = greater(shot.distance - shot.haze_reach, 0);
    return (Lens){.eye = vector3_along(shot.focus, forward, -shot.distance),
                  .right = right,
                  .down = vector3_cross(forward, right),
                  .forward = forward,
                  .center = rect_center(viewport),
                  .focal = shot.focal * viewport.height,
                  .nearest = shot.distance * NEAREST_SHARE,
                  .haze_start = clear,
                  .haze_per_unit = 1 / (shot.distance + shot.haze_reach - clear)};
}

size_t lens_outline(const Lens *lens, const Vector3 *corners, size_t count, Point *pixels) {
    size_t kept = 0;
    Vector3 before = lens_seen(lens, corners[count - 1]);
    for (size_t i = 0; i < count; i++) {
        const Vector3 seen = lens_seen(lens, corners[i]);
        const bool shows = seen.z >= lens->nearest;
        if (shows != (before.z >= lens->nearest) && kept <= count) {
            const float share = (lens->nearest - before.z) / (seen.z - before.z);
            pixels[kept++] =
                lens_pixel(lens, vector3_along(before, vector3_between(before, seen), share));
        }
        if (shows && kept <= count) pixels[kept++] = lens_pixel(lens, seen);
        before = seen;
    }
    return kept;
}
