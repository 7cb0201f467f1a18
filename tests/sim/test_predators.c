#include "sim/kernel/kernel.h"
#include "sim/view.h"
#include "sim/world/inspect.h"
#include "sim/world/state.h"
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
        const Vector3 fear = inspection.forces[force_labeled("Fear")];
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

/* By the formula of docs/model.md, over all the boids. False if one is too near the edge of the
 * view to call. */
static bool sum_prey(const BoidsWorld *world, uint32_t predator, double sight, double sum[3]) {
    const Boid self = flock_get(&world->predators.flock, predator);
    const Vector3 heading = vector3_unit(boid_velocity(self));
    for (uint32_t i = 0; i < world->boids.flock.count; i++) {
        const Vector3 offset = search_offset(&world->boids.grid, boid_position(self),
                                             flock_position(&world->boids.flock, i));
        const double distance = (double)vector3_length(offset);
        const double inside =
            fmin(sight - distance, (double)vector3_dot(offset, heading) - distance / 2);
        if (fabs(inside) < 1e-5 * distance) return false;
        const double weight = inside > 0 ? 1 / (distance * distance + sight * sight / 64) : 0;
        sum[0] += (double)offset.x * weight;
        sum[1] += (double)offset.y * weight;
        sum[2] += (double)offset.z * weight;
    }
    return true;
}

static BoidsWorld *hunted_world(uint64_t seed) {
    Dice dice = {seed << 32};
    BoidsWorld *world = world_with(
        "flock.count=%u predators.count=60 world.size=%.0fx%.0f world.depth=%.0f world.edges=%s "
        "predators.fear_radius=%.0f flock.nearest=%s cohesion.radius=%.0f flock.seed=%u",
        50 + roll_below(&dice, 900), roll(&dice, 100, 1500), roll(&dice, 100, 1500),
        seed % 4 ? roll(&dice, 100, 1000) : 0, seed % 3 ? "wrap" : "bounce", roll(&dice, 20, 150),
        seed % 5 ? "all" : "7", roll(&dice, 30, 150), (unsigned)seed);
    if (seed % 7 == 0) set_all(world, "flock.spawn=100");
    boids_step(world, 2);
    return world;
}

/* One boid more or less would move the sum by about 1 / sight. */
static void a_predator_is_drawn_by_just_the_boids_in_its_view(void **state) {
    (void)state;
    uint32_t compared = 0;
    for (uint64_t seed = 0; seed < 100; seed++) {
        BoidsWorld *world = hunted_world(seed);
        const TickInput input = world_tick_input(world);
        Plan plan;
        plan_for_predators(&input, &plan);
        const KernelBuild *kernel = plan.size.z > 0 ? world->kernel.deep : world->kernel.flat;
        for (uint32_t i = 0; i < world->predators.flock.count; i++) {
            double sum[3] = {0, 0, 0};
            if (!sum_prey(world, i, (double)plan.sight, sum)) continue;
            const Vector3 found = kernel->find_prey(&plan, &world->boids, i);
            assert_near(found.x, sum[0], 0.02F / plan.sight);
            assert_near(found.y, sum[1], 0.02F / plan.sight);
            assert_near(found.z, sum[2], 0.02F / plan.sight);
            compared += vector3_length(found) > 0;
        }
        boids_destroy(world);
    }
    assert_true(compared > 3000);
}

static void a_boid_fears_just_the_predators_within_the_radius(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 30; seed++) {
        BoidsWorld *world = hunted_world(seed);
        const Flock *predators = &world->predators.flock;
        for (uint32_t id = 0; id < 50; id++) {
            assert_true(view_inspect(VIEW(world), id, &inspection));
            float least = INFINITY;
            for (uint32_t i = 0; i < predators->count; i++) {
                least = lesser(least, vector3_length(search_offset(&world->boids.grid,
                                                                   boid_position(inspection.boid),
                                                                   flock_position(predators, i))));
            }
            assert_int_equal(vector3_length(inspection.forces[force_labeled("Fear")]) > 0,
                             least < world->settings.predators.fear_radius);
        }
        boids_destroy(world);
    }
}

static void many_predators_give_the_bits_of_scalar(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        BoidsWorld *wide = hunted_world(seed), *plain = hunted_world(seed);
        assert_int_equal(boids_use_simd(plain, "scalar"), BOIDS_OK);
        boids_step(wide, 3);
        boids_step(plain, 3);
        assert_int_equal(state_hash(wide), state_hash(plain));
        boids_destroy(wide);
        boids_destroy(plain);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(just_the_boids_within_the_fear_radius_flee_and_the_grid_stays_fine),
        cmocka_unit_test(a_predator_turns_toward_boids_and_keeps_its_speed),
        cmocka_unit_test(a_flock_opens_round_a_predator_and_none_is_caught),
        cmocka_unit_test(a_predator_is_drawn_by_just_the_boids_in_its_view),
        cmocka_unit_test(a_boid_fears_just_the_predators_within_the_radius),
        cmocka_unit_test(many_predators_give_the_bits_of_scalar),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
