#include "render/camera.h"
#include "render/studio.h"

static const Rect VIEWPORT = {100, 20, 800, 500};

static void reshape(Camera *camera, Rect viewport, Size world, Edges edges) {
    const Settings settings = {.world.edges = edges};
    camera_update(camera, viewport, 1, &(WorldView){.settings = &settings, .size = world});
}

static Camera camera_on(Size world, Edges edges) {
    const Settings settings = {.world.edges = edges};
    return camera_fitted(VIEWPORT, 1, &(WorldView){.settings = &settings, .size = world});
}

static Point random_pixel(uint64_t *seed, Rect rect) {
    return (Point){random_between(seed, rect.x + 1, rect.x + rect.width - 1),
                   random_between(seed, rect.y + 1, rect.y + rect.height - 1)};
}

static void assert_shown_at(const Camera *camera, Vector3 position, Point pixel) {
    assert_close(point_length(point_between(camera_to_pixel(camera, position), pixel)), 0, 0.5F);
}

static void fitting_centers_the_whole_world(void **state) {
    (void)state;
    const Camera camera = camera_on((Size){10, 10}, EDGES_WRAP);
    assert_close(camera_scale(&camera), 50, 0);
    const Rect stage = camera_stage(&camera);
    assert_memory_equal(&stage, (&(Rect){250, 20, 500, 500}), sizeof stage);
    assert_shown_at(&camera, (Vector3){0, 0, 0}, (Point){250, 20});
    assert_true(camera_to_world(&camera, (Point){200, 100}).x < 0);
}

static void zooming_holds_the_place_under_the_pointer(void **state) {
    (void)state;
    uint64_t seed = 3;
    for (int round = 0; round < 200; round++) {
        Camera camera = camera_on((Size){1600, 1000}, EDGES_BOUNCE);
        for (int step = 0; step < 12; step++) {
            const Point pixel = random_pixel(&seed, VIEWPORT);
            const Vector3 position = camera_to_world(&camera, pixel);
            camera_zoom_at(&camera, pixel, random_between(&seed, 1, 3));
            assert_shown_at(&camera, position, pixel);
        }
    }
}

static void panning_moves_the_picture_with_the_pointer(void **state) {
    (void)state;
    Camera camera = camera_on((Size){1600, 1000}, EDGES_WRAP);
    camera_zoom_at(&camera, (Point){500, 270}, 4);
    camera_pan(&camera, (Point){30, -40});
    assert_shown_at(&camera, (Vector3){800, 500, 0}, (Point){530, 230});
    camera_pan(&camera, (Point){1e9F, 1e9F});
    assert_shown_at(&camera, (Vector3){0, 0, 0}, (Point){100, 20});
}

static void move_at_random(Camera *camera, uint64_t *seed) {
    const float move = random_between(seed, 0, 3);
    if (move < 1) {
        camera_zoom_at(camera, random_pixel(seed, VIEWPORT), expf(random_between(seed, -2, 2)));
    } else if (move < 2) {
        camera_pan(camera, random_pixel(seed, (Rect){-900, -900, 1800, 1800}));
    } else {
        camera_follow(camera, (Vector){random_between(seed, 0, camera->world.width),
                                       random_between(seed, 0, camera->world.height)});
    }
}

static void the_stage_always_shows_the_world(void **state) {
    (void)state;
    uint64_t seed = 4;
    for (int round = 0; round < 300; round++) {
        const float width = expf(random_between(&seed, 2, 9));
        const Size world = {width, width * random_between(&seed, 0.2F, 5)};
        Camera camera = camera_on(world, round % 2 ? EDGES_WRAP : EDGES_STEER);
        for (int step = 0; step < 30; step++) {
            move_at_random(&camera, &seed);
            const Point pixel = random_pixel(&seed, camera_stage(&camera));
            const Vector3 position = camera_to_world(&camera, pixel);
            assert_true(position.x >= 0 && position.x <= world.width && position.y >= 0 &&
                        position.y <= world.height);
            assert_shown_at(&camera, position, pixel);
        }
    }
}

static void following_looks_across_a_wrapping_edge_only(void **state) {
    (void)state;
    Camera camera = camera_on((Size){800, 500}, EDGES_WRAP);
    camera_zoom_at(&camera, (Point){500, 270}, 2);
    camera_follow(&camera, (Vector){5, 250});
    reshape(&camera, VIEWPORT, camera.world, EDGES_WRAP);
    assert_shown_at(&camera, (Vector3){5, 250, 0}, (Point){500, 270});
    assert_shown_at(&camera, (Vector3){795, 250, 0}, (Point){480, 270});

    reshape(&camera, VIEWPORT, camera.world, EDGES_BOUNCE);
    camera_follow(&camera, (Vector){5, 250});
    assert_shown_at(&camera, (Vector3){5, 250, 0}, (Point){110, 270});
}

static void a_world_that_grows_keeps_its_part_in_view(void **state) {
    (void)state;
    Camera camera = camera_on((Size){800, 500}, EDGES_WRAP);
    camera_zoom_at(&camera, (Point){300, 120}, 5);
    reshape(&camera, VIEWPORT, (Size){1600, 1000}, EDGES_WRAP);
    assert_shown_at(&camera, (Vector3){400, 200, 0}, (Point){300, 120});
}

static void nonsense_leaves_a_usable_camera(void **state) {
    (void)state;
    const float odd[] = {0, -1, INFINITY, NAN, 1e38F};
    for (size_t i = 0; i < COUNT_OF(odd); i++) {
        Camera camera = camera_on((Size){1, 100000}, EDGES_WRAP);
        camera_zoom_at(&camera, (Point){odd[i], odd[i]}, odd[i]);
        camera_pan(&camera, (Point){odd[i], odd[i]});
        camera_follow(&camera, (Vector){odd[i], odd[i]});
        reshape(&camera, (Rect){0}, (Size){100000, 1}, EDGES_WRAP);
        const Point pixel = camera_to_pixel(&camera, (Vector3){1, 1, 0});
        assert_true(isfinite(pixel.x) && isfinite(pixel.y) && camera_scale(&camera) > 0);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(fitting_centers_the_whole_world),
        cmocka_unit_test(zooming_holds_the_place_under_the_pointer),
        cmocka_unit_test(panning_moves_the_picture_with_the_pointer),
        cmocka_unit_test(the_stage_always_shows_the_world),
        cmocka_unit_test(following_looks_across_a_wrapping_edge_only),
        cmocka_unit_test(a_world_that_grows_keeps_its_part_in_view),
        cmocka_unit_test(nonsense_leaves_a_usable_camera),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
