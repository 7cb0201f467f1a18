#include "render/framing.h"
#include "canvas/quad.h"

#define DEGREE (TURN / 360)

/* Focal lengths, in heights of the picture: 36 degrees from top to bottom, and 58. */
#define USUAL_FOCAL 1.55F
#define WIDE_FOCAL 0.9F

#define BORDER 1.04F    /* round the world */
#define FLOCK_EDGE 2.1F /* how far a flock reaches from its middle, in standard deviations */

/* From the ground. The view takes in at least this angle, and this share of it is under the
 * horizon. */
#define LEAST_SKY (17 * DEGREE)
#define MOST_SKY (80 * DEGREE)
#define GROUND_SHARE 0.115F

/* On a ride, in lengths of a boid: the way back to the camera, and how far away the boids are that
 * steady it. */
#define RIDE_DISTANCE 7.0F
#define RIDE_COMPANY 14.0F

/* A sample this large places the middle of a flock to within a pixel. */
enum { MOST_SAMPLED = 1000000, RUN = 128 };

/* The flock at the frame's moment. */
typedef struct Spread {
    Vector3 middle;
    float level, upright; /* how far it reaches across the ground, and up and down */
} Spread;

static Vector3 world_middle(const WorldView *view) {
    return (Vector3){view->size.width / 2, view->size.height / 2, view->depth / 2};
}

/* The mean, and as `y` the variance, of one coordinate. A large flock is judged by some of its
 * runs. */
static Vector moments_of(const float *positions, const float *velocities, uint32_t count,
                         float lag) {
    const uint32_t step = (count / MOST_SAMPLED + 1) * RUN;
    double sum = 0, squares = 0, taken = 0;
    for (uint32_t first = 0; first < count; first += step) {
        const uint32_t length = count - first < RUN ? count - first : RUN;
        const float origin = positions[first];
        float offsets[RUN] = {0};
        for (uint32_t i = 0; i < length; i++)
            offsets[i] = positions[first + i] - velocities[first + i] * lag - origin;
        Quad run_sum = {0}, run_squares = {0};
        for (uint32_t i = 0; i < RUN; i += QUAD) {
            const Quad four = {offsets[i], offsets[i + 1], offsets[i + 2], offsets[i + 3]};
            run_sum += four;
            run_squares += four * four;
        }
        const double from = (double)origin, about = (double)quad_sum(run_sum);
        sum += about + length * from;
        squares += (double)quad_sum(run_squares) + from * (2 * about + length * from);
        taken += length;
    }
    const double mean = sum / taken;
    return (Vector){(float)mean, (float)fmax(squares / taken - mean * mean, 0)};
}

static Spread spread_of(const Frame *frame) {
    const FlockView *boids = &frame->view.boids;
    const Vector3 half = world_middle(&frame->view);
    if (boids->count == 0) return (Spread){half, greater(half.x, half.z), half.y};

    const float lag = frame_lag(frame), least = 3 * frame_boid_size(frame);
    const Vector x = moments_of(boids->x, boids->vx, boids->count, lag);
    const Vector y = moments_of(boids->y, boids->vy, boids->count, lag);
    const Vector z = moments_of(boids->z, boids->vz, boids->count, lag);
    return (Spread){{x.x, y.x, z.x},
                    least + FLOCK_EDGE * sqrtf((x.y + z.y) * 0.7F),
                    least + FLOCK_EDGE * sqrtf(y.y)};
}

static float aspect_of(const Frame *frame) {
    return frame->camera.viewport.width / frame->camera.viewport.height;
}

static Shot round_about(const Frame *frame, Vector3 focus, float haze_reach) {
    const CameraSettings *camera = &frame->view.settings->camera;
    return (Shot){focus, camera->yaw * DEGREE, camera->pitch * DEGREE, 1, USUAL_FOCAL, haze_reach};
}

/* Backs away until every corner is in the picture. */
static Shot of_world(const Frame *frame) {
    const Vector3 half = world_middle(&frame->view);
    Shot shot = round_about(frame, half, 0);
    const Lens lens = lens_for(shot, frame->camera.viewport);
    for (uint32_t corner = 0; corner < 8; corner++) {
        const Vector3 seen = lens_turned(&lens, (Vector3){corner & 1 ? half.x : -half.x,
                                                          corner & 2 ? half.y : -half.y,
                                                          corner & 4 ? half.z : -half.z});
        const float aside = greater(fabsf(seen.x) / aspect_of(frame), fabsf(seen.y));
        shot.distance = greater(shot.distance, 2 * BORDER * aside * shot.focal - seen.z);
    }
    shot.haze_reach = vector3_length(half) * 0.7F;
    return shot;
}

static Shot of_ball(const Frame *frame, Vector3 middle, float radius) {
    Shot shot = round_about(frame, middle, radius);
    shot.distance = radius * hypotf(1, 2 * shot.focal / lesser(aspect_of(frame), 1));
    return shot;
}

static Shot of_flock(const Frame *frame) {
    const Spread spread = spread_of(frame);
    return of_ball(frame, spread.middle, greater(spread.level, spread.upright));
}

static Shot looking(Vector3 from, float yaw, float pitch, float distance) {
    const Lens lens = lens_for((Shot){from, yaw, pitch, 1, 1, 1}, (Rect){0});
    return (Shot){vector3_along(from, lens.forward, distance), yaw, pitch, distance, 1, distance};
}

/* The camera stays where it stands, and turns and zooms to hold both the flock and the horizon.
 * Zooming in further gives up the horizon for the middle of the flock. */
static Shot from_ground(const Frame *frame) {
    const CameraSettings *camera = &frame->view.settings->camera;
    const Vector3 half = world_middle(&frame->view);
    const float away =
        camera->distance >= 0 ? camera->distance : 3 * greater(half.x, half.z) + 2 * half.y;
    const Vector3 eye = {half.x + sinf(camera->yaw * DEGREE) * away, 2 * half.y,
                         half.z - cosf(camera->yaw * DEGREE) * away};
    const Spread spread = spread_of(frame);
    const Vector3 line = vector3_between(eye, spread.middle);
    const float distance = greater(vector3_length(line), frame_boid_size(frame));
    const float rise = atan2f(-line.y, hypotf(line.x, line.z));

    const float tall =
        (rise + 1.75F * atanf(hypotf(spread.upright, spread.level * sinf(rise)) / distance)) /
        (1 - GROUND_SHARE);
    const float wide = 2 * atanf(1.15F * spread.level / distance / aspect_of(frame));
    /* A soft maximum, so that the zoom never jerks. */
    const float sky =
        lesser(powf(powf(tall, 6) + powf(wide, 6) + powf(LEAST_SKY, 6), 1.0F / 6), MOST_SKY);
    const float held = lesser(1 / (camera->zoom * camera->zoom), 1);
    const float tilt = rise + (greater(sky * (0.5F - GROUND_SHARE), rise - sky / 4) - rise) * held;

    Shot shot = looking(eye, atan2f(-line.x, line.z), -tilt, distance);
    shot.focal = greater(camera->zoom / (2 * tanf(sky / 2)), 0.4F);
    shot.haze_reach = spread.level;
    return shot;
}

static Boid lowest_id(const FlockView *boids) {
    uint32_t lowest = 0;
    for (uint32_t i = 1; i < boids->count; i++) {
        if (boids->id[i] < boids->id[lowest]) lowest = i;
    }
    return flock_view_get(boids, lowest);
}

/* One boid's heading trembles from tick to tick. That of the boids round it does not. */
static Vector3 steady_heading(const FlockView *boids, Boid rider, float reach) {
    Vector3 sum = {0, 0, 0};
    for (uint32_t i = 0; i < boids->count; i++) {
        const Vector3 offset = {boids->x[i] - rider.x, boids->y[i] - rider.y,
                                boids->z[i] - rider.z};
        const float weight = reach * reach - vector3_dot(offset, offset);
        const Vector3 velocity = {boids->vx[i], boids->vy[i], boids->vz[i]};
        if (weight > 0)
            sum = vector3_along(sum, velocity,
                                weight * greater(vector3_dot(vector3_unit(velocity),
                                                             vector3_unit(boid_velocity(rider))),
                                                 0));
    }
    return vector3_unit(sum);
}

static Shot of_ride(const Frame *frame, Boid rider) {
    const float length = frame_boid_size(frame);
    const Vector3 heading = steady_heading(&frame->view.boids, rider, RIDE_COMPANY * length);
    Shot shot = round_about(frame, frame_position(frame, rider), 12 * RIDE_COMPANY * length);
    shot.focus.y -= length / 2;
    shot.yaw += atan2f(-heading.x, heading.z);
    shot.pitch = clamped(shot.pitch + asinf(clamped(heading.y, -1, 1)) / 2, -MOST_PITCH * DEGREE,
                         MOST_PITCH * DEGREE);
    shot.distance = RIDE_DISTANCE * length;
    shot.focal = WIDE_FOCAL;
    return shot;
}

Shot framing_of_scene(const Frame *frame, const Boid *rider) {
    const CameraSettings *camera = &frame->view.settings->camera;
    if (camera->mode == CAMERA_GROUND) return from_ground(frame);
    Shot shot;
    if (camera->mode == CAMERA_WORLD || frame->view.boids.count == 0) {
        shot = of_world(frame);
    } else if (camera->mode == CAMERA_FLOCK) {
        shot = of_flock(frame);
    } else {
        shot = of_ride(frame, rider ? *rider : lowest_id(&frame->view.boids));
    }
    shot.distance /= camera->zoom;
    return shot;
}

Shot framing_of_boid(const Frame *frame, Boid boid, float radius) {
    Shot shot = of_ball(frame, frame_position(frame, boid), radius);
    shot.haze_reach = 4 * radius;
    return shot;
}

Frame frame_of_scene(const WorldView *view, Rect viewport, float ui_scale, float fraction) {
    Frame frame = {*view, camera_fitted(viewport, ui_scale, view), fraction};
    if (view->depth > 0) camera_aim(&frame.camera, framing_of_scene(&frame, NULL));
    return frame;
}
