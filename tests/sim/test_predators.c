#include "sim/view.h"
#include "sim/world/inspect.h"
#include "sim/worlds.h"

#include <math.h>
#include <stdlib.h>

static Inspection inspection;

static void place_predator(BoidsWorld *world, Boid predator) {
    Scene scene;
    assert_int_equal(world_capture(world, true, &scene), BOIDS_OK);
    assert_int_equal(scene.predators.count, 1);
    flock_put(&scene.predators, 0, predator);
    assert_int_equal(world_apply(world, command_load(&scene)), BOIDS_OK);
    scene_free(&scene);
}

static uint32_t boids_near_predator(const BoidsWorld *world, double radius) {
    const WorldView view = world_view(world);
    uint32_t count = 0;
    for (uint32_t i = 0; i < view.boids.count; i++) {
        const float x = remainderf(view.boids.x[i] - view.predators.x[0], view.size.width);
        const float y = remainderf(view.boids.y[i] - view.predators.y[0], view.size.height);
        count += (double)hypotf(x, y) < radius;
    }
    return count;
}

static void just_the_boids_within_the_fear_radius_flee_and_the_grid_stays_fine(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=800 predators.fear_radius=300");
    const uint32_t columns = world_view(world).columns;
    set_all(world, "predators.count=1");
    assert_int_equal(world_view(world).columns, columns);
    static BoidsBoid resting[800];
    assert_int_equal(boids_read(world, 0, 800, resting), 800);
    for (size_t i = 0; i < 800; i++) resting[i].vx = resting[i].vy = 0;
    place_boids(world, resting, 800);

    place_predator(world, (Boid){0, 30, 770, 190, 0, .z = 0});
    for (uint32_t id = 0; id < 800; id++) {
        assert_true(view_inspect(VIEW(world), id, &inspection));
        const Boid boid = inspection.boid;
        const Vector away = {remainderf(boid.x - 30, 1280), remainderf(boid.y - 770, 800)};
        const Vector3 fear = inspection.forces[FORCE_FEAR];
        assert_int_equal(fear.x != 0 || fear.y != 0, hypotf(away.x, away.y) < 300);
        assert_true(fear.x * away.x + fear.y * away.y >= 0);
    }
    boids_destroy(world);
}

static void a_predator_turns_toward_boids_and_keeps_its_speed(void **state) {
    (void)state;
    for (int side = -1; side <= 1; side += 2) {
        BoidsWorld *world = world_with("predators.count=1 predators.speed=190 flock.max_speed=0");
        place_boids(world, &(BoidsBoid){0, 700, (float)(400 + 100 * side), 0, 0, 0}, 1);
        place_predator(world, (Boid){0, 600, 400, 190, 0, .z = 0});
        boids_step(world, 10);
        const Boid predator = flock_view_get(&VIEW(world)->predators, 0);
        assert_true(predator.vy * (float)side > 20);
        assert_near(hypotf(predator.vx, predator.vy), 190, 1e-3);
        boids_destroy(world);
    }
}

static uint32_t close_calls(int fear_weight) {
    BoidsWorld *world = world_with("predators.count=1 predators.fear_weight=%d", fear_weight);
    boids_step(world, 60);
    uint32_t count = 0;
    for (int tick = 0; tick < 300; tick++) {
        boids_step(world, 1);
        count += boids_near_predator(world, 30);
    }
    assert_int_equal(boids_count(world), 1500);
    boids_destroy(world);
    return count;
}

static void a_flock_opens_round_a_predator_and_none_is_caught(void **state) {
    (void)state;
    assert_true(close_calls(6) * 5 < close_calls(0));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(just_the_boids_within_the_fear_radius_flee_and_the_grid_stays_fine),
        cmocka_unit_test(a_predator_turns_toward_boids_and_keeps_its_speed),
        cmocka_unit_test(a_flock_opens_round_a_predator_and_none_is_caught),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
