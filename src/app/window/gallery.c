#include "app/window/gallery.h"

#include "platform/system.h"
#include "sim/world.h"

/* Enough to show how a scene looks, and few enough to take a moment. */
enum { MOST_BOIDS = 3000, TICKS = 360 };

/* The picture is a close-up in which a boid is at least this long, in points. */
static const float BOID_LENGTH = 3.2F;

static void end_flight(Gallery *gallery) {
    boids_destroy(gallery->world);
    renderer_destroy(gallery->renderer);
    gallery->world = NULL;
    gallery->renderer = NULL;
}

static bool begin_flight(Gallery *gallery, const Shelf *shelf) {
    Document document = document_default();
    Problem problem;
    bool begun = shelf_read_preset(shelf, gallery->tried, &document, &problem);
    FlockSettings *flock = &document.scene.settings.flock;
    if (flock->count > MOST_BOIDS) flock->count = MOST_BOIDS;
    document.scene.settings.display.grid = false;

    gallery->renderer = renderer_create();
    begun = begun && gallery->renderer != NULL && boids_create(&gallery->world) == BOIDS_OK &&
            world_load(gallery->world, &document.scene, NULL) == BOIDS_OK;
    document_free(&document);
    return begun;
}

/* A boid in the fullest cell of the grid. */
static Vector busiest_place(const WorldView *view) {
    Run fullest = {0, 0};
    for (uint32_t row = 0; row < view->grid->rows; row++) {
        for (uint32_t column = 0; column < view->grid->columns; column++) {
            const Run cell = grid_cells(view->grid, row, column, column + 1);
            if (cell.end - cell.begin > fullest.end - fullest.begin) fullest = cell;
        }
    }
    if (fullest.end == 0) return (Vector){0, 0};
    const BoidsBoid boid = flock_get(view->boids, (fullest.begin + fullest.end) / 2);
    return (Vector){boid.x, boid.y};
}

static void take_picture(Gallery *gallery) {
    Canvas *canvas = &gallery->pictures[gallery->tried];
    const int side = (int)lroundf(THUMBNAIL_SIZE * gallery->scale);
    if (!canvas_create(canvas, side, side)) return;

    Frame frame = {.view = world_view(gallery->world), .fraction = 1};
    Camera *camera = &frame.camera;
    *camera = camera_fitted(box_rect(canvas->clip), gallery->scale, &frame.view);
    const float filling = (float)side / lesser(camera->world.width, camera->world.height);
    const float legible = BOID_LENGTH * gallery->scale / frame_boid_size(&frame);
    camera_zoom_at(camera, rect_center(camera->viewport),
                   greater(filling, legible) / camera_scale(camera));
    camera_follow(camera, busiest_place(&frame.view));
    renderer_draw(gallery->renderer, canvas, &frame, world_workers(gallery->world));
}

/* Returns false once this picture is taken, or cannot be. */
static bool fly_on(Gallery *gallery, const Shelf *shelf, double seconds) {
    if (gallery->world == NULL && !begin_flight(gallery, shelf)) return false;
    if (!world_advance(gallery->world, seconds)) return true;
    const WorldView view = world_view(gallery->world);
    renderer_observe(gallery->renderer, &view);
    if (view.run.tick < TICKS) return true;
    take_picture(gallery);
    return false;
}

bool gallery_work(Gallery *gallery, const Shelf *shelf, float scale, double seconds) {
    if (scale != gallery->scale) gallery_free(gallery);
    gallery->scale = scale;
    const double deadline = system_seconds() + seconds;
    while (gallery->tried < shelf->count && !shelf->choices[gallery->tried].saved) {
        const double left = deadline - system_seconds();
        if (left <= 0) return true;
        if (fly_on(gallery, shelf, left)) continue;
        end_flight(gallery);
        gallery->tried++;
    }
    return false;
}

void gallery_free(Gallery *gallery) {
    end_flight(gallery);
    for (size_t i = 0; i < gallery->tried; i++) canvas_free(&gallery->pictures[i]);
    *gallery = (Gallery){0};
}
