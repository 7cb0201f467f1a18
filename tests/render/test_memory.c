/* The linker sends calloc here, so that each of a frame's allocations can be failed in turn. */
#include "render/studio.h"

static int allocations_left = -1; /* negative never fails */

void *failing_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");

void *failing_calloc(size_t count, size_t size) {
    if (allocations_left >= 0 && allocations_left-- == 0) return NULL;
    return real_calloc(count, size);
}

static Studio open_busy_world(void) {
    Studio studio =
        studio_open("flock.count=3000 display.boid_size=80 predators.count=3 display.trails=1");
    assert_int_equal(boids_set_obstacles(studio.world, &(BoidsObstacle){9, 9, 90, 90, 9}, 1),
                     BOIDS_OK);
    boids_step(studio.world, 1);
    studio.frame.view = world_view(studio.world);
    return studio;
}

static void a_failed_allocation_is_reported_and_the_next_frame_is_drawn(void **state) {
    (void)state;
    Studio studio = open_busy_world();
    int failures = 0;
    for (bool failed = true; failed; failures += failed) {
        renderer_destroy(studio.renderer);
        studio.renderer = renderer_create();
        canvas_clear(&studio.canvas, 0);
        allocations_left = failures;
        const bool whole = renderer_draw(studio.renderer, &studio.canvas, &studio.frame,
                                         world_workers(studio.world));
        failed = allocations_left < 0;
        allocations_left = -1;
        assert_true(whole != failed);
        assert_int_not_equal(pixel_at(&studio.canvas, STUDIO_WIDTH - 1, STUDIO_HEIGHT - 1), 0);
        studio_draw(&studio, 0.5F);
    }
    assert_true(failures > 10);
    studio_close(&studio);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_failed_allocation_is_reported_and_the_next_frame_is_drawn),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
