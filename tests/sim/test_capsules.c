/* Balls and rods. */
#include "sim/obstacles/capsule.h"
#include "sim/worlds.h"

#include <stdlib.h>
#include <string.h>

static double gap_to(Obstacle o, Vec3d point) {
    if (o.kind == OBSTACLE_PRISM) point.z = 0;
    const Vec3d offset = vec3d_add(point, vec3d_of(o.from), -1),
                span = vec3d_add(vec3d_of(o.to), vec3d_of(o.from), -1);
    const double share = vec3d_dot(offset, span) / fmax(vec3d_dot(span, span), 1e-300);
    return vec3d_length(vec3d_add(offset, span, -fmin(fmax(share, 0), 1))) - (double)o.radius;
}

static double least_gap(const WorldView *view, const FlockView *flock) {
    const int copies = view->settings->world.edges == EDGES_WRAP ? 27 : 1;
    const float laps[] = {0, -1, 1};
    double least = HUGE_VAL;
    for (size_t o = 0; o < view->obstacle_count; o++) {
        for (int copy = 0; copy < copies; copy++) {
            const Vector3 by = {laps[copy % 3], laps[copy / 3 % 3], laps[copy / 9]};
            const Obstacle obstacle =
                obstacle_moved(view_obstacle_to_world(view, view->obstacles[o]),
                               vector3_scaled(by, view_extent(view)));
            for (uint32_t i = 0; i < flock->count; i++)
                least = fmin(least,
                             gap_to(obstacle, vec3d_of(boid_position(flock_view_get(flock, i)))));
        }
    }
    return least;
}

static void assert_nothing_inside(const BoidsWorld *world) {
    const WorldView view = world_view(world);
    assert_true(least_gap(&view, &view.boids) > 0);
    assert_true(least_gap(&view, &view.predators) > 0);
    assert_all_finite_and_inside(world);
}

static Vector3 roll_point(Dice *dice, double most) {
    return (Vector3){(float)roll(dice, -most, most), (float)roll(dice, -most, most),
                     (float)roll(dice, -most, most)};
}

/* Marching by the gap can never pass through a surface. */
static void a_cast_ends_where_a_march_does(void **state) {
    (void)state;
    Dice dice = {1};
    uint32_t hits = 0;
    for (int round = 0; round < 3000; round++) {
        Obstacle o = {roll_point(&dice, 50), roll_point(&dice, 50), (float)roll(&dice, 1, 40),
                      OBSTACLE_CAPSULE};
        if (round % 4 == 0) o.to = o.from;
        if (round % 4 == 1) o.to = vector3_along(o.from, (Vector3){0, 0, 70}, 1);
        if (round % 3 == 0) o = prism_of(obstacle_outline(o));
        const Vec3d from = vec3d_of(roll_point(&dice, 150)),
                    line = vec3d_add(vec3d_of(roll_point(&dice, 60)), from, -1);
        const Vec3d direction = vec3d_over(line, vec3d_length(line));
        assert_near(capsule_surface(&o, from).gap, gap_to(o, from), 1e-9);
        if (gap_to(o, from) < 1) continue;
        double marched = 0;
        for (int step = 0; step < 2000 && marched < 1e6; step++)
            marched += gap_to(o, vec3d_add(from, direction, marched)) - 0.5;
        const double cast = capsule_cast(&o, 0.5, from, direction);
        hits += marched < 1e6;
        assert_near(fmin(cast, 1e6), fmin(marched, 1e6), 0.05);
    }
    assert_in_range(hits, 500, 2000);
}

static void nothing_is_ever_inside_one_at_any_speed(void **state) {
    (void)state;
    const char *const models[] = {"reynolds", "vicsek", "couzin", "starling"};
    for (uint32_t seed = 0; seed < 24; seed++) {
        Dice dice = {(uint64_t)seed << 32};
        BoidsWorld *world =
            world_with("world.size=600x500 world.depth=%d world.edges=%s flock.model=%s "
                       "flock.count=80 flock.seed=%u "
                       "predators.count=3 avoidance.weight=%u flock.max_speed=%g",
                       seed % 5 ? 200 : 15, seed % 2 ? "wrap" : "bounce", models[seed / 2 % 4],
                       3 * seed + 1, seed % 3, pow(10, roll(&dice, 2, 4.5)));
        add_random_obstacles(world, &dice);
        for (int tick = 0; tick < 30; tick++) {
            assert_nothing_inside(world);
            boids_step(world, 1);
        }
        set_all(world, "world.depth=90 world.size=500x700");
        assert_nothing_inside(world);
        boids_destroy(world);
    }
}

static void no_boid_passes_a_fence_of_rods_that_lies_across_the_depth(void **state) {
    (void)state;
    BoidsDeepObstacle rods[21];
    for (size_t i = 0; i < COUNT_OF(rods); i++)
        rods[i] = (BoidsDeepObstacle){-10, 10.0F * (float)i, 400, 210, 10.0F * (float)i, 400, 5.5F};
    for (int speed = 100; speed <= 100000; speed *= 10) {
        BoidsWorld *world =
            world_with("world.size=200x200 world.depth=500 world.edges=bounce flock.count=60 "
                       "flock.spawn=100 avoidance.weight=0 flock.max_speed=%d flock.min_speed=%d",
                       speed, speed);
        place_deep_obstacles(world, rods, COUNT_OF(rods));
        float furthest = 0;
        for (int tick = 0; tick < 200; tick++) {
            boids_step(world, 1);
            const FlockView *flock = &VIEW(world)->boids;
            for (uint32_t i = 0; i < flock->count; i++) furthest = fmaxf(furthest, flock->z[i]);
        }
        assert_in_range((int)furthest, 380, 399);
        boids_destroy(world);
    }
}

/* From six sides, dead center and off it. */
static void boids_curve_round_a_ball_before_they_touch(void **state) {
    (void)state;
    for (int round = 0; round < 18; round++) {
        BoidsWorld *world = world_with("world.size=2000x2000 world.depth=2000 flock.noise=0");
        place_deep_obstacles(world, &(BoidsDeepObstacle){1000, 1000, 1000, 1000, 1000, 1000, 60},
                             1);
        const int axis = round % 3, aside = round / 6 * 20;
        float p[] = {1000, 1000, 1000}, v[] = {0, 0, 0};
        v[axis] = round % 6 < 3 ? 160 : -160;
        p[axis] -= 1.25F * v[axis];
        p[(axis + 1) % 3] += (float)aside;
        place_deep_boids(world, &(BoidsDeepBoid){0, p[0], p[1], p[2], v[0], v[1], v[2], 0}, 1);
        for (int tick = 0; tick < 600; tick++) {
            boids_step(world, 1);
            assert_true(least_gap(VIEW(world), &VIEW(world)->boids) > 2);
        }
        const Vector3 gone =
            vector3_between((Vector3){p[0], p[1], p[2]}, boid_position(boid_with_id(world, 0)));
        assert_true(vector3_length(gone) > 500);
        boids_destroy(world);
    }
}

static void a_boid_flies_straight_behind_a_ball_but_not_behind_a_circle(void **state) {
    (void)state;
    for (int is_ball = 0; is_ball < 2; is_ball++) {
        BoidsWorld *world = world_with("world.depth=600 flock.noise=0");
        const float z = is_ball ? 100 : NAN;
        place_deep_obstacles(world, &(BoidsDeepObstacle){500, 400, z, 500, 400, z, 60}, 1);
        place_deep_boids(world, &(BoidsDeepBoid){0, 300, 400, 400, 160, 0, 0, 0}, 1);
        boids_step(world, 120);
        assert_int_equal(boid_with_id(world, 0).y == 400, is_ball);
        boids_destroy(world);
    }
}

static void a_flat_world_takes_them_as_circles_and_walls(void **state) {
    (void)state;
    BoidsWorld *deep = world_with("flock.count=300"), *flat = world_with("flock.count=300");
    place_deep_obstacles(
        deep,
        (BoidsDeepObstacle[]){{300, 300, 900, 300, 300, 900, 70}, {700, 100, 5, 800, 600, 300, 9}},
        2);
    place_obstacles(flat, (BoidsObstacle[]){{300, 300, 300, 300, 70}, {700, 100, 800, 600, 9}}, 2);
    boids_step(deep, 200);
    boids_step(flat, 200);
    Boid *a = boids_by_id(deep), *b = boids_by_id(flat);
    assert_memory_equal(a, b, 300 * sizeof *a);
    assert_near(world_view(deep).obstacles[0].from.z, 900, 0);
    free(a);
    free(b);
    boids_destroy(deep);
    boids_destroy(flat);
}

static void the_library_reads_what_it_set_and_a_new_depth_moves_them(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.depth=400");
    const BoidsDeepObstacle set[] = {{1, 2, 100, 4, 5, 300, 7}, {8, 9, NAN, 10, 11, NAN, 12}};
    place_deep_obstacles(world, set, 2);
    boids_step(world, 1);
    set_all(world, "world.depth=800");
    BoidsDeepObstacle read[3];
    assert_int_equal(boids_read_deep_obstacles(world, 0, 3, read), 2);
    assert_memory_equal(&read[0], (&(BoidsDeepObstacle){1, 2, 200, 4, 5, 600, 7}), sizeof *read);
    assert_true(isnan(read[1].z1) && isnan(read[1].z2) && read[1].x2 == 10);
    BoidsObstacle outline;
    assert_int_equal(boids_read_obstacles(world, 0, 1, &outline), 1);
    assert_memory_equal(&outline, (&(BoidsObstacle){1, 2, 4, 5, 7}), sizeof outline);

    const uint64_t before = state_hash(world);
    const BoidsDeepObstacle bad[] = {
        {1, 2, NAN, 4, 5, 6, 7}, {1, 2, 3, 4, 5, 2e6F, 7}, {1, 2, 3, 4, 5, 6, -1}};
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_int_equal(boids_set_deep_obstacles(world, &bad[i], 1), BOIDS_BAD_VALUE);
        assert_non_null(strstr(boids_error(world), "obstacle 1"));
    }
    assert_int_equal(boids_set_deep_obstacles(world, NULL, 1), BOIDS_BAD_VALUE);
    assert_int_equal(state_hash(world), before);
    boids_destroy(world);
}

static void they_come_back_from_a_flat_world_where_they_were_or_else_within_it(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.depth=600");
    place_deep_obstacles(
        world, (BoidsDeepObstacle[]){{1, 2, -40, 4, 5, 640, 7}, {1, 2, 450, 1, 2, 450, 7}}, 2);
    assert_ok(world, boids_set_figure(world, "far", &(BoidsPoint){5, 5, 500}, 1));
    boids_step(world, 1);
    set_all(world, "world.depth=0");
    set_all(world, "world.depth=600");
    assert_near(world_view(world).obstacles[0].to.z, 640, 0);
    set_all(world, "world.depth=0");
    set_all(world, "world.depth=100");
    assert_near(world_view(world).obstacles[1].to.z, 450 / 8.0, 1e-4);
    assert_near(world_view(world).figures->list[0]->points[0].z, 500 / 8.0, 1e-4);
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cast_ends_where_a_march_does),
        cmocka_unit_test(nothing_is_ever_inside_one_at_any_speed),
        cmocka_unit_test(no_boid_passes_a_fence_of_rods_that_lies_across_the_depth),
        cmocka_unit_test(boids_curve_round_a_ball_before_they_touch),
        cmocka_unit_test(a_boid_flies_straight_behind_a_ball_but_not_behind_a_circle),
        cmocka_unit_test(a_flat_world_takes_them_as_circles_and_walls),
        cmocka_unit_test(the_library_reads_what_it_set_and_a_new_depth_moves_them),
        cmocka_unit_test(they_come_back_from_a_flat_world_where_they_were_or_else_within_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
