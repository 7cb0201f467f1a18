/* Faults that users have met in other flocking simulators. */
#include "sim/world/inspect.h"
#include "sim/worlds.h"

#include <math.h>
#include <stdlib.h>

static Inspection inspection;

static const char *const EDGES[] = {"wrap", "steer", "bounce"};

static void inspect(const BoidsWorld *world, uint32_t id) {
    assert_true(view_inspect(VIEW(world), id, &inspection));
}

static void flocks_favor_no_direction(void **state) {
    (void)state;
    double x = 0;
    double y = 0;
    for (int seed = 0; seed < 100; seed++) {
        BoidsWorld *world =
            world_with("world.size=200x200 flock.count=60 flock.noise=0 flock.seed=%d", seed);
        boids_step(world, 400);
        Boid *boids = boids_by_id(world);
        Vector sum = {0, 0};
        for (size_t i = 0; i < 60; i++) sum = (Vector){sum.x + boids[i].vx, sum.y + boids[i].vy};
        x += (double)(sum.x / hypotf(sum.x, sum.y));
        y += (double)(sum.y / hypotf(sum.x, sum.y));
        free(boids);
        boids_destroy(world);
    }
    assert_true(hypot(x, y) / 100 < 0.25);
}

static void boids_at_one_position_part_within_a_second(void **state) {
    (void)state;
    const float positions[] = {0, 100, 99999};
    for (uint32_t kind = 0; kind < 24; kind++) {
        BoidsWorld *world =
            world_with("world.size=100000x100000 flock.noise=0 flock.min_speed=%d flock.seed=%u",
                       kind % 2 ? 160 : 0, kind);
        const float at = positions[kind % 3];
        const uint32_t count = 2 + kind % 5 * 5;
        BoidsBoid boids[22];
        for (uint32_t i = 0; i < count; i++)
            boids[i] = (BoidsBoid){i, at, at, kind % 4 ? 100 : 0, 0, 0};
        place_boids(world, boids, count);
        boids_step(world, 60);
        assert_all_finite_and_inside(world);
        for (uint32_t i = 0; i < count * count; i++) {
            const Boid a = boid_with_id(world, i / count);
            const Boid b = boid_with_id(world, i % count);
            assert_true(a.id == b.id || hypotf(a.x - b.x, a.y - b.y) > 0.05F);
        }
        boids_destroy(world);
    }
}

static void boids_at_one_position_that_differ_in_velocity_feel_no_force(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.noise=0");
    place_boids(world, (BoidsBoid[]){{0, 50, 50, 100, 0, 0}, {1, 50, 50, 0, 100, 0}}, 2);
    boids_step(world, 1);
    assert_near(boid_with_id(world, 0).vx, 100, 0);
    assert_near(boid_with_id(world, 0).vy, 0, 0);
    boids_destroy(world);
}

static void cohesion_pulls_across_the_seam_and_the_corner(void **state) {
    (void)state;
    const Vector offsets[] = {{-10, 0}, {0, -10}, {-10, -10}};
    for (size_t i = 0; i < COUNT_OF(offsets); i++) {
        BoidsWorld *world = world_with("world.size=1000x1000 flock.noise=0 flock.min_speed=0 "
                                       "separation.weight=0 alignment.weight=0");
        const Vector o = offsets[i];
        place_boids(world,
                    (BoidsBoid[]){{.id = 0, .x = 5, .y = 5},
                                  {.id = 1, .x = o.x < 0 ? 995 : 5, .y = o.y < 0 ? 995 : 5}},
                    2);
        inspect(world, 0);
        assert_near(inspection.sums[RULE_COHESION].x, o.x, 0);
        assert_near(inspection.sums[RULE_COHESION].y, o.y, 0);
        boids_step(world, 1);
        assert_true(boid_with_id(world, 0).vx * o.x + boid_with_id(world, 0).vy * o.y > 0);
        assert_true(boid_with_id(world, 1).vx * o.x + boid_with_id(world, 1).vy * o.y < 0);
        boids_destroy(world);
    }
}

static void no_neighbor_is_counted_twice_however_few_the_cells(void **state) {
    (void)state;
    const int radii[] = {30, 33, 45, 50, 100, 100000};
    for (size_t i = 0; i < COUNT_OF(radii); i++) {
        BoidsWorld *world =
            world_with("world.size=100x100 alignment.radius=1 cohesion.radius=%d", radii[i]);
        place_boids(world,
                    (BoidsBoid[]){{0, 5, 5, 0, 0, 0}, {1, 95, 10, 0, 0, 0}, {2, 10, 95, 0, 0, 0}},
                    3);
        for (uint32_t id = 0; id < 3; id++) {
            inspect(world, id);
            assert_int_equal(inspection.neighbor_counts[RULE_COHESION], 2);
        }
        BoidsMeasures measures;
        assert_int_equal(boids_measure(world, &measures), BOIDS_OK);
        assert_near(measures.mean_neighbors, 2, 0);
        boids_destroy(world);
    }
}

static void no_boid_vanishes_at_an_edge(void **state) {
    (void)state;
    const float positions[] = {1000, -1e-8F, -1e-30F, 999.99994F, 2000, -1000, 1e9F, -1e9F};
    for (size_t kind = 0; kind < COUNT_OF(EDGES) * COUNT_OF(positions); kind++) {
        BoidsWorld *world = world_with("world.size=1000x1000 flock.noise=0 flock.min_speed=0 "
                                       "world.edges=%s",
                                       EDGES[kind % 3]);
        const float at = positions[kind / 3];
        /* The last two reach x = W exactly and x = -1e-8 by flying. */
        place_boids(world,
                    (BoidsBoid[]){{0, at, 200, 0, 0, 0},
                                  {1, 200, at, 0, 0, 0},
                                  {2, 999, 500, 60, 0, 0},
                                  {3, 0, 700, -6e-7F, 0, 0}},
                    4);
        assert_all_finite_and_inside(world);
        boids_step(world, 1);
        assert_all_finite_and_inside(world);
        assert_int_equal(boids_count(world), 4);
        boids_destroy(world);
    }
}

static void a_boid_just_outside_and_heading_in_keeps_heading_in(void **state) {
    (void)state;
    const BoidsBoid strays[] = {{0, -0.5F, 500, 100, 0, 0},
                                {0, 1000.5F, 500, -100, 0, 0},
                                {0, 500, -9, 0, 100, 0},
                                {0, 500, 1009, 0, -100, 0}};
    for (size_t kind = 0; kind < 2 * COUNT_OF(strays); kind++) {
        BoidsWorld *world =
            world_with("world.size=1000x1000 flock.noise=0 world.edges=%s", EDGES[1 + kind % 2]);
        const BoidsBoid stray = strays[kind / 2];
        place_boids(world, &stray, 1);
        for (int tick = 0; tick < 5; tick++, boids_step(world, 1)) {
            assert_all_finite_and_inside(world);
            const Boid boid = boid_with_id(world, 0);
            assert_true(boid.vx * stray.vx + boid.vy * stray.vy > 0);
        }
        boids_destroy(world);
    }
}

static void a_lone_boid_flies_straight(void **state) {
    (void)state;
    const char *const models[] = {"reynolds", "vicsek", "couzin"};
    for (size_t i = 0; i < COUNT_OF(models); i++) {
        BoidsWorld *world =
            world_with("flock.noise=0 flock.max_speed=100 flock.model=%s", models[i]);
        place_boids(world, &(BoidsBoid){0, 100, 100, 80, 60, 0}, 1);
        boids_step(world, 300);
        assert_near(boid_with_id(world, 0).x, 500, 0.02);
        assert_near(boid_with_id(world, 0).y, 400, 0.02);
        boids_destroy(world);
    }
}

static void the_blind_spot_turns_with_the_boid(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.field_of_view=270");
    for (int heading = 0; heading < 360; heading += 45) {
        for (int bearing = 0; bearing < 360; bearing += 10) {
            const double own = heading * PI / 180;
            const double other = (heading + bearing) * PI / 180;
            place_boids(
                world,
                (BoidsBoid[]){
                    {0, 300, 300, (float)(99 * cos(own)), (float)(99 * sin(own)), 0},
                    {1, (float)(300 + 10 * cos(other)), (float)(300 + 10 * sin(other)), 99, 0, 0}},
                2);
            inspect(world, 0);
            const bool visible = bearing < 135 || bearing > 225;
            assert_int_equal(inspection.neighbor_counts[RULE_ALIGNMENT], visible);
            assert_int_equal(inspection.neighbor_counts[RULE_COHESION], visible);
            assert_int_equal(inspection.neighbor_counts[RULE_SEPARATION], 1);
        }
    }
    boids_destroy(world);
}

static void near_neighbors_repel_more_than_far_ones(void **state) {
    (void)state;
    const char *const falloffs[] = {"inverse", "linear", "smooth"};
    for (size_t i = 0; i < COUNT_OF(falloffs); i++) {
        BoidsWorld *world = world_with("flock.noise=0 separation.radius=50 alignment.weight=0 "
                                       "cohesion.weight=0 separation.falloff=%s",
                                       falloffs[i]);
        place_boids(
            world,
            (BoidsBoid[]){{0, 100, 100, 0, 99, 0}, {1, 99, 100, 0, 99, 0}, {2, 140, 100, 0, 99, 0}},
            3);
        boids_step(world, 1);
        assert_true(boid_with_id(world, 0).vx > 1);
        boids_destroy(world);
    }
}

static void assert_noise_is_uniform(int noise, int tick_rate) {
    enum { COUNT = 20000, BINS = 10 };
    BoidsWorld *world = world_with("flock.count=%d flock.noise=%d world.tick_rate=%d "
                                   "separation.muted=on alignment.muted=on cohesion.muted=on",
                                   COUNT, noise, tick_rate);
    Boid *before = boids_by_id(world);
    boids_step(world, 1);
    Boid *after = boids_by_id(world);
    const double width = noise * sqrt(60.0 / tick_rate) * PI / 180;
    uint32_t histogram[BINS] = {0};
    for (size_t i = 0; i < COUNT; i++) {
        const double turn = remainder(atan2((double)after[i].vy, (double)after[i].vx) -
                                          atan2((double)before[i].vy, (double)before[i].vx),
                                      2 * PI);
        assert_near(turn, 0, width / 2 + 1e-6);
        assert_near(hypotf(after[i].vx, after[i].vy), 160, 1e-3);
        histogram[(int)fmin(fmax((turn / width + 0.5) * BINS, 0), BINS - 1)]++;
    }
    for (size_t bin = 0; bin < BINS; bin++) assert_in_range(histogram[bin], 1830, 2170);
    free(before);
    free(after);
    boids_destroy(world);
}

static void noise_is_uniform_and_scales_with_the_tick_rate(void **state) {
    (void)state;
    assert_noise_is_uniform(4, 60);
    assert_noise_is_uniform(14, 60);
    assert_noise_is_uniform(40, 15);
    assert_noise_is_uniform(90, 60);
    assert_noise_is_uniform(360, 60);
    assert_noise_is_uniform(360, 240);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flocks_favor_no_direction),
        cmocka_unit_test(boids_at_one_position_part_within_a_second),
        cmocka_unit_test(boids_at_one_position_that_differ_in_velocity_feel_no_force),
        cmocka_unit_test(cohesion_pulls_across_the_seam_and_the_corner),
        cmocka_unit_test(no_neighbor_is_counted_twice_however_few_the_cells),
        cmocka_unit_test(no_boid_vanishes_at_an_edge),
        cmocka_unit_test(a_boid_just_outside_and_heading_in_keeps_heading_in),
        cmocka_unit_test(a_lone_boid_flies_straight),
        cmocka_unit_test(the_blind_spot_turns_with_the_boid),
        cmocka_unit_test(near_neighbors_repel_more_than_far_ones),
        cmocka_unit_test(noise_is_uniform_and_scales_with_the_tick_rate),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
