#include "app/editor/thumbnails.h"

#include "platform/system.h"
#include "render/framing.h"
#include "sim/world.h"

/* Enough to show how a scene looks, and few enough to take a moment. */
enum { MOST_BOIDS = 3000, TICKS = 360 };

/* The picture is a close-up in which a boid is at least this long, in points. A larger picture has
 * both longer boids and more of them. */
static const float BOID_LENGTH = 3.2F;

static void end_flight(Thumbnails *thumbnails) {
    boids_destroy(thumbnails->world);
    renderer_destroy(thumbnails->renderer);
    thumbnails->world = NULL;
    thumbnails->renderer = NULL;
}

static bool begin_flight(Thumbnails *thumbnails, const SceneList *scene_list) {
    Document document = document_default();
    Problem problem;
    bool begun =
        scene_list_read_preset(scene_list->choices[thumbnails->tried].name, &document, &problem);
    FlockSettings *flock = &document.scene.settings.flock;
    if (flock->count > MOST_BOIDS) flock->count = MOST_BOIDS;
    document.scene.settings.display.grid = false;

    thumbnails->renderer = renderer_create();
    begun = begun && thumbnails->renderer && boids_create(&thumbnails->world) == BOIDS_OK &&
            world_apply(thumbnails->world, command_load(&document.scene)) == BOIDS_OK;
    document_free(&document);
    return begun;
}

/* A sample of a larger flock will do for aiming. */
static uint32_t stride_of(const WorldView *view) {
    return 1 + view->boids.count / (MOST_BOIDS + 1);
}

/* A boid where the flock is densest. */
static Vector busiest_position(const WorldView *view) {
    Vector position = {0, 0};
    float most = 0;
    for (uint32_t i = 0; i < view->boids.count; i += stride_of(view)) {
        const FlockView boid = flock_view_part(&view->boids, i, 1);
        float density = 0;
        view_densities(view, &boid, &density);
        if (density > most) position = (Vector){view->boids.x[i], view->boids.y[i]};
        most = greater(most, density);
    }
    return position;
}

/* The mean position of the boids within `reach` of a position. */
static Vector mean_around(const WorldView *view, Vector position, float reach) {
    const bool wraps = view->settings->world.edges == EDGES_WRAP;
    Vector sum = {0, 0};
    float count = 0;
    for (uint32_t i = 0; i < view->boids.count; i += stride_of(view)) {
        const float x = remainderf(view->boids.x[i] - position.x,
                                   wraps ? view->size.width : INFINITY),
                    y = remainderf(view->boids.y[i] - position.y,
                                   wraps ? view->size.height : INFINITY);
        if (fabsf(x) > reach || fabsf(y) > reach) continue;
        sum = (Vector){sum.x + x, sum.y + y};
        count++;
    }
    return (Vector){
        fmodf(position.x + sum.x / greater(count, 1) + view->size.width, view->size.width),
        fmodf(position.y + sum.y / greater(count, 1) + view->size.height, view->size.height)};
}

static void close_in(Frame *frame) {
    Camera *camera = &frame->camera;
    const float filling =
        camera->viewport.width / lesser(camera->world.width, camera->world.height);
    const float legible = BOID_LENGTH *
                          sqrtf(camera->viewport.width * camera->ui_scale / THUMBNAIL_SIZE) /
                          frame_boid_size(frame);
    camera_zoom_at(camera, rect_center(camera->viewport),
                   greater(filling, legible) / camera_scale(camera));
    const float reach = camera->viewport.width / 2 / camera_scale(camera);
    camera_follow(camera, mean_around(&frame->view, busiest_position(&frame->view), reach));
}

void thumbnail_take(Canvas *canvas, Renderer *renderer, const BoidsWorld *world, float side,
                    float scale) {
    const int pixels = (int)lroundf(side * scale);
    if (!canvas_create(canvas, pixels, pixels)) return;
    const WorldView view = world_view(world);
    Frame frame = frame_of_scene(&view, box_rect(canvas->clip), scale, 1);
    if (view.depth <= 0) close_in(&frame);
    renderer_draw(renderer, canvas, &frame, world_workers(world));
}

/* Returns false once this picture is taken, or cannot be. */
static bool fly_on(Thumbnails *thumbnails, const SceneList *scene_list, Deadline deadline) {
    if (!thumbnails->world && !begin_flight(thumbnails, scene_list)) return false;
    if (!world_advance(thumbnails->world, deadline)) return true;
    const WorldView view = world_view(thumbnails->world);
    renderer_observe(thumbnails->renderer, &view);
    if (view.run.tick < TICKS) return true;
    thumbnail_take(&thumbnails->pictures[thumbnails->tried], thumbnails->renderer,
                   thumbnails->world, THUMBNAIL_SIZE, thumbnails->scale);
    return false;
}

bool thumbnails_work(Thumbnails *thumbnails, const SceneList *scene_list, float scale,
                     Deadline deadline) {
    if (scale != thumbnails->scale) thumbnails_free(thumbnails);
    thumbnails->scale = scale;
    while (thumbnails->tried < scene_list->count &&
           scene_list->choices[thumbnails->tried].kind == SCENE_PRESET) {
        if (deadline_has_passed(deadline)) return true;
        if (fly_on(thumbnails, scene_list, deadline)) continue;
        end_flight(thumbnails);
        thumbnails->tried++;
    }
    return false;
}

void thumbnails_free(Thumbnails *thumbnails) {
    end_flight(thumbnails);
    for (size_t i = 0; i < thumbnails->tried; i++) canvas_free(&thumbnails->pictures[i]);
    *thumbnails = (Thumbnails){0};
}
