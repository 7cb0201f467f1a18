#include "render/deep/near_boids.h"

#include "render/deep/bodies.h"
#include "render/outlines.h"
#include "render/theme.h"

#define LEAST_PREDATOR 9.0F /* points */
#define SHADOW 0.45F        /* how much darker the side away from the light is */

/* In its own lengths from the eye: a boid that comes nearer than the second fades, and is gone at
 * the first. */
#define TOO_NEAR ((Interval){1.5F, 3.5F})

typedef struct NearLook {
    BodyPose pose;
    Rect bounds;
    Shape shape;
    Color shaded, lit;
    float opacity;
} NearLook;

/* Kept apart from the rest, as they are sorted and every band reads them all. */
typedef struct Turn {
    float ahead;
    uint32_t id, look;
    Interval rows;
} Turn;

typedef struct NearListing {
    NearBoids *near_boids;
    const Frame *frame;
    const Specks *specks;
    const History *history;
    const Theme *theme;
    double seconds;
} NearListing;

/* A boid or a predator, at the frame's moment. */
typedef struct Sitter {
    Boid boid;
    Vector3 position, velocity;
    Shape shape;
    Color color;
    float size, length; /* in units and in pixels */
    float opacity;
} Sitter;

static Point stretched(Point step, float length) {
    return (Point){step.x * length, step.y * length};
}

static BodyPose pose_of(const NearListing *listing, const Sitter *sitter, Vector3 seen) {
    const Lens *lens = &listing->frame->camera.lens;
    const Attitude axes =
        attitude_of(sitter->velocity, sitter->boid.yaw_rate * body_profile(sitter->shape).banking);
    return (BodyPose){.at = lens_pixel(lens, seen),
                      .ahead = stretched(lens_step(lens, seen, axes.ahead), sitter->length),
                      .aside = stretched(lens_step(lens, seen, axes.aside), sitter->length),
                      .up = stretched(lens_step(lens, seen, axes.up), sitter->length),
                      .light = {vector3_dot(LIGHT, axes.ahead), vector3_dot(LIGHT, axes.aside),
                                vector3_dot(LIGHT, axes.up)},
                      .beat =
                          shape_beat(sitter->shape, listing->seconds, boid_lot(~sitter->boid.id))};
}

/* Of a ball round the body, which perspective stretches toward the edges of the picture. */
static Rect bounds_of(const BodyPose *pose) {
    const float across =
        SHAPE_REACH * vector3_length((Vector3){pose->ahead.x, pose->aside.x, pose->up.x});
    const float down =
        SHAPE_REACH * vector3_length((Vector3){pose->ahead.y, pose->aside.y, pose->up.y});
    return (Rect){pose->at.x - across, pose->at.y - down, 2 * across, 2 * down};
}

static void add(const NearListing *listing, const Sitter *sitter) {
    const Lens *lens = &listing->frame->camera.lens;
    const Vector3 seen = lens_seen(lens, sitter->position);
    const float nearness = (seen.z / sitter->size - TOO_NEAR.low) / (TOO_NEAR.high - TOO_NEAR.low);
    if (seen.z <= lens->nearest || nearness <= 0) return;

    const Theme *theme = listing->theme;
    const float haze = lens_haze(lens, seen.z) * theme->haze_strength;
    NearLook look = {
        .pose = pose_of(listing, sitter, seen),
        .shape = sitter->shape,
        .shaded = color_mix(color_mix(sitter->color, COLOR_OPAQUE, SHADOW), theme->haze, haze),
        .lit = color_mix(sitter->color, theme->haze, haze),
        .opacity = sitter->opacity * smooth_step(nearness)};
    look.bounds = bounds_of(&look.pose);
    NearBoids *near_boids = listing->near_boids;
    ((Turn *)near_boids->order.data)[near_boids->count] =
        (Turn){seen.z,
               sitter->boid.id,
               near_boids->count,
               {look.bounds.y, look.bounds.y + look.bounds.height}};
    ((NearLook *)near_boids->list.data)[near_boids->count++] = look;
}

/* A boid fades as it leaves by a wrapping edge, and comes in by the other in the same way. */
static float seam_opacity(const Frame *frame, Vector3 position, float size) {
    if (frame->view.settings->world.edges != EDGES_WRAP) return 1;
    const Vector3 extent = view_extent(&frame->view);
    const float across = lesser(position.x, extent.x - position.x) / lesser(size, extent.x / 16);
    const float down = lesser(position.y, extent.y - position.y) / lesser(size, extent.y / 16);
    const float back = lesser(position.z, extent.z - position.z) / lesser(size, extent.z / 16);
    return 0.15F + 0.85F * smooth_step(lesser(across, lesser(down, back)));
}

static void add_boid(void *context, uint32_t index) {
    const NearListing *listing = context;
    const Frame *frame = listing->frame;
    const Shading *shading = listing->specks->shading;
    const uint8_t species = frame->view.boids.species[index];
    const float scale = listing->specks->looks.scales[species];
    Sitter sitter = {.boid = flock_view_get(&frame->view.boids, index),
                     .shape = listing->specks->looks.shapes[species],
                     .color =
                         ink_color(shading->inks[shade_boid(shading, &frame->view.boids, index)]),
                     .size = frame_boid_size(frame) * scale};
    sitter.position = frame_position(frame, sitter.boid);
    sitter.velocity = history_velocity(&listing->history->velocities, frame, sitter.boid);
    sitter.length =
        frame_boid_pixels_at(frame, camera_scale_at(&frame->camera, sitter.position) * scale);
    sitter.opacity = specks_bodily(listing->specks, sitter.length) *
                     seam_opacity(frame, sitter.position, sitter.size);
    add(listing, &sitter);
}

/* Among plain boids it is plain too, and stands out by its size alone, as in nature. */
static void add_predator(const NearListing *listing, uint32_t index) {
    const Frame *frame = listing->frame;
    const Settings *settings = frame->view.settings;
    Sitter sitter = {.boid = flock_view_get(&frame->view.predators, index),
                     .shape = shape_of_predators(settings->display.shape),
                     .color = settings->display.color == COLORING_PLAIN ? listing->theme->boid
                                                                        : listing->theme->predator,
                     .size = PREDATOR_LENGTHS * frame_boid_size(frame),
                     .opacity = 1};
    sitter.position = interpolated_position(interpolation_for(frame, settings->predators.speed),
                                            boid_position(sitter.boid), boid_velocity(sitter.boid),
                                            view_extent(&frame->view));
    sitter.velocity = history_velocity(&listing->history->predator_velocities, frame, sitter.boid);
    const float scale = camera_scale_at(&frame->camera, sitter.position);
    sitter.length = greater(frame_boid_pixels_at(frame, PREDATOR_LENGTHS * scale),
                            LEAST_PREDATOR * frame->camera.ui_scale);
    add(listing, &sitter);
}

static int furthest_first(const void *a, const void *b) {
    const Turn *one = a, *other = b;
    if (one->ahead != other->ahead) return one->ahead < other->ahead ? 1 : -1;
    if (one->id != other->id) return one->id > other->id ? 1 : -1;
    return (one->look > other->look) - (one->look < other->look);
}

bool near_boids_list(NearBoids *near_boids, const Specks *specks, const History *history) {
    const Frame *frame = specks->visible.frame;
    const size_t most = (size_t)specks_visit_near(specks, NULL, NULL) + frame->view.predators.count;
    near_boids->count = 0;
    if (!buffer_reserve(&near_boids->list, most, sizeof(NearLook)) ||
        !buffer_reserve(&near_boids->order, most, sizeof(Turn)))
        return false;
    NearListing listing = {near_boids,
                           frame,
                           specks,
                           history,
                           theme_of(frame->view.settings->display.background),
                           frame->view.run.seconds - (double)frame_lag(frame)};
    specks_visit_near(specks, add_boid, &listing);
    for (uint32_t i = 0; i < frame->view.predators.count; i++) add_predator(&listing, i);
    qsort(near_boids->order.data, near_boids->count, sizeof(Turn), furthest_first);
    return true;
}

void near_boids_draw(const NearBoids *near_boids, const Canvas *canvas, CoverStep *steps,
                     const DepthBuffer *depths) {
    const Turn *order = near_boids->order.data;
    for (uint32_t i = 0; i < near_boids->count; i++) {
        if (!interval_meets(order[i].rows, (float)canvas->clip.top, (float)canvas->clip.bottom))
            continue;
        const NearLook *look = (const NearLook *)near_boids->list.data + order[i].look;
        Coverage coverage = {steps, .box = box_touched(canvas->clip, look->bounds),
                             .depths = depths, .ahead = order[i].ahead};
        if (box_is_empty(coverage.box)) continue;
        body_cover(&coverage, look->shape, &look->pose);
        coverage_paint(&coverage, canvas, look->shaded, look->lit, look->opacity);
    }
}

void near_boids_free(NearBoids *near_boids) {
    free(near_boids->list.data);
    free(near_boids->order.data);
}
