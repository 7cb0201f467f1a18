/* What a deep world adds to the rules that test_exact.c checks. */
#include "sim/worlds.h"

#include <stdlib.h>

#define LONERS "separation.muted=on alignment.muted=on cohesion.muted=on "

static void depth_spreads_a_flat_flock_and_taking_it_away_flattens_it(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.size=900x600 predators.count=2");
    boids_step(world, 5);
    const Boid before = boid_with_id(world, 7);
    set_all(world, "world.depth=400");
    uint32_t quarters[4] = {0};
    for (uint32_t i = 0; i < 1500; i++) quarters[(size_t)(VIEW(world)->boids.z[i] / 100)]++;
    for (size_t i = 0; i < 4; i++) assert_in_range(quarters[i], 300, 450);
    const Boid deep = boid_with_id(world, 7);
    assert_true(deep.x == before.x && deep.y == before.y);
    set_all(world, "world.depth=800");
    assert_near(boid_with_id(world, 7).z, 2 * deep.z, 1e-3);
    boids_step(world, 5);
    set_all(world, "world.depth=0");
    assert_null(VIEW(world)->boids.z);
    assert_all_finite_and_inside(world);
    boids_destroy(world);
}

static void an_auto_world_gives_each_boid_its_volume(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=20000 world.depth=100");
    const Size size = world_view(world).size;
    assert_near(size.width * size.height * 100 / 20000, 25000, 50);
    assert_near(size.width / size.height, 1.6, 0.01);
    boids_destroy(world);
}

static void new_boids_fill_their_cube_or_ball_and_head_within_their_cone(void **state) {
    (void)state;
    for (int round = 0; round < 4; round++) {
        const bool is_round = round % 2, is_deep = round >= 2;
        BoidsWorld *world = world_with("world.size=400x400 world.depth=%d flock.spawn=100 "
                                       "flock.spawn_spread=60 flock.spawn_shape=%s",
                                       is_deep ? 400 : 0, is_round ? "round" : "square");
        float furthest = 0, widest = 1;
        for (uint32_t i = 0; i < 1500; i++) {
            const Boid boid = flock_view_get(&VIEW(world)->boids, i);
            furthest = greater(
                furthest, vector3_length(vector3_between((Vector3){200, 200, is_deep ? 200 : 0},
                                                         boid_position(boid))));
            widest = lesser(widest, vector3_unit(boid_velocity(boid)).x);
        }
        assert_near(furthest, is_round ? 50 : is_deep ? 83 : 69, is_round ? 0.5 : 4);
        assert_near(widest, cos(PI / 6), 0.002);
        boids_destroy(world);
    }
}

static void noise_turns_a_boid_to_every_side_alike(void **state) {
    (void)state;
    BoidsWorld *world =
        world_with(LONERS "world.depth=500 flock.count=8000 flock.spawn_spread=0 flock.noise=40");
    boids_step(world, 1);
    uint32_t sides[8] = {0};
    double angles = 0;
    for (uint32_t i = 0; i < 8000; i++) {
        const Boid boid = flock_view_get(&VIEW(world)->boids, i);
        sides[(size_t)((atan2((double)boid.vy, (double)boid.vz) / PI + 1) * 4) % 8]++;
        angles += atan2(hypot((double)boid.vy, (double)boid.vz), (double)boid.vx) * 180 / PI;
    }
    for (size_t i = 0; i < 8; i++) assert_in_range(sides[i], 880, 1120);
    assert_near(angles / 8000, 10, 0.25);
    boids_destroy(world);
}

static void an_obstacle_is_solid_through_the_whole_depth(void **state) {
    (void)state;
    BoidsWorld *world =
        world_with("world.size=300x300 world.depth=900 flock.count=300 avoidance.weight=0");
    place_obstacles(world, &(BoidsObstacle){150, 150, 150, 150, 70}, 1);
    float nearest = INFINITY;
    for (int tick = 0; tick < 200; tick++) {
        boids_step(world, 1);
        const FlockView boids = world_view(world).boids;
        for (uint32_t i = 0; i < boids.count; i++)
            nearest = lesser(nearest, hypotf(boids.x[i] - 150, boids.y[i] - 150));
    }
    assert_near(nearest, 70.05, 0.05);
    boids_destroy(world);
}

static void a_starling_flees_straight_from_a_falcon_that_turns_toward_it(void **state) {
    (void)state;
    static Inspection inspection;
    BoidsWorld *world =
        world_with(LONERS "world.size=900x900 world.depth=900 flock.model=starling "
                          "flock.min_speed=7 flock.max_speed=17 predators.count=1 "
                          "predators.speed=20 predators.max_force=9 predators.fear_radius=28");
    place_deep_boids(world, &(BoidsDeepBoid){0, 412, 404, 406, 12, 0, 0, 0}, 1);
    Scene scene;
    assert_int_equal(world_capture(world, true, &scene), BOIDS_OK);
    flock_put(&scene.predators, 0, (Boid){.x = 400, .y = 400, .z = 400, .vx = 20});
    assert_int_equal(world_apply(world, command_load(&scene)), BOIDS_OK);
    scene_free(&scene);

    /* It is 14 away, which is half the radius: 6 * 12/5 * 1/2. */
    assert_true(view_inspect(VIEW(world), 0, &inspection));
    assert_near(inspection.forces[force_labeled("Fear")].x, 7.2 * 12 / 14, 1e-4);
    assert_near(inspection.forces[force_labeled("Fear")].z, 7.2 * 6 / 14, 1e-4);
    boids_step(world, 1);
    const Boid falcon = flock_view_get(&VIEW(world)->predators, 0);
    assert_near(falcon.vz / falcon.vy, 1.5, 1e-3);
    assert_near(hypotf(falcon.vy, falcon.vz), 9.0 / 60, 0.01);
    boids_destroy(world);
}

static void the_pointer_and_the_eraser_reach_along_the_line_of_sight(void **state) {
    (void)state;
    static Inspection inspection;
    BoidsWorld *world = world_with(LONERS "world.size=900x900 world.depth=900");
    /* Seen from the eye the first two lie 10 from the middle of the disc, and the third 40. */
    const BoidsDeepBoid boids[] = {{0, 405, 400, 100, 90, 0, 0, 0},
                                   {1, 415, 400, 700, 90, 0, 0, 0},
                                   {2, 420, 400, 100, 90, 0, 0, 0}};
    const Sightline sightline = {{400, 400, -200}, 400};
    place_deep_boids(world, boids, 3);
    world_apply(world,
                (Command){COMMAND_POINTER, .pointer = {400, 400, 20, 100}, .sightline = sightline});
    for (uint32_t id = 0; id < 3; id++) {
        assert_true(view_inspect(VIEW(world), id, &inspection));
        assert_near(inspection.forces[force_labeled("Pointer")].x, id < 2 ? -50 : 0, 0.01);
    }
    assert_int_equal(world_apply(world, (Command){COMMAND_ERASE, .brush.disc = {400, 400, 20},
                                                  .sightline = sightline}),
                     BOIDS_OK);
    assert_int_equal(boids_count(world), 1);
    assert_int_equal(VIEW(world)->boids.id[0], 2);
    boids_destroy(world);
}

/* Two rings round a slanted axis, far apart along it. */
static void measures_count_in_depth_and_by_the_nearest(void **state) {
    (void)state;
    const Vector3 u = {0.6F, 0.8F, 0}, v = {0, 0, 1}, axis = vector3_cross(u, v);
    BoidsDeepBoid boids[120];
    for (uint32_t i = 0; i < 120; i++) {
        const float cosine = (float)cos(i * PI / 30), sine = (float)sin(i * PI / 30);
        const Vector3 middle = vector3_along((Vector3){450, 450, 450}, axis, i < 60 ? 75 : -75);
        const Vector3 position =
            vector3_along(vector3_along(middle, u, 100 * cosine), v, 100 * sine);
        const Vector3 way = vector3_along(vector3_times(u, -sine), v, cosine);
        boids[i] = (BoidsDeepBoid){i, position.x, position.y, position.z, way.x, way.y, way.z, 0};
    }
    BoidsWorld *world = world_with("world.size=900x900 world.depth=900");
    place_deep_boids(world, boids, 120);
    BoidsMeasures measures;
    assert_int_equal(boids_measure(world, &measures), BOIDS_OK);
    assert_near(measures.rotation, 0.8, 1e-4);
    assert_near(measures.polarization, 0, 1e-4);
    assert_near(measures.mean_neighbors, 8, 0);
    assert_int_equal(measures.groups, 2);
    set_all(world, "flock.nearest=4");
    assert_int_equal(boids_measure(world, &measures), BOIDS_OK);
    assert_near(measures.mean_neighbors, 4, 0);
    boids_destroy(world);
}

static void the_library_reads_and_writes_depth(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.depth=300");
    const BoidsDeepBoid written = {9, 1, 2, 3, 4, 5, 6, 0};
    BoidsDeepBoid read;
    BoidsBoid flat;
    double z = 0;
    place_deep_boids(world, &written, 1);
    assert_near(boids_depth(world), 300, 0);
    assert_int_equal(boids_read_deep(world, 0, 1, &read), 1);
    assert_memory_equal(&read, &written, sizeof read);
    assert_int_equal(boids_read(world, 0, 1, &flat), 1);
    assert_memory_equal(&flat, (&(BoidsBoid){9, 1, 2, 4, 5, 0}), sizeof flat);
    assert_int_equal(boids_read_column(world, BOIDS_FLOCK, "z", &z), BOIDS_OK);
    assert_near(z, 3, 0);
    assert_int_equal(boids_write_deep(world, &(BoidsDeepBoid){.vz = NAN}, 1), BOIDS_BAD_VALUE);
    boids_destroy(world);
}

static void threads_change_no_bit(void **state) {
    (void)state;
    uint64_t hashes[2];
    for (uint32_t i = 0; i < 2; i++) {
        BoidsWorld *world = world_with("world.depth=900 flock.count=20000 flock.spawn=400 "
                                       "flock.model=starling flock.nearest=7 predators.count=3");
        assert_int_equal(boids_use_threads(world, 1 + 3 * i), BOIDS_OK);
        boids_step(world, 4);
        hashes[i] = state_hash(world);
        boids_destroy(world);
    }
    assert_int_equal(hashes[0], hashes[1]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(depth_spreads_a_flat_flock_and_taking_it_away_flattens_it),
        cmocka_unit_test(an_auto_world_gives_each_boid_its_volume),
        cmocka_unit_test(new_boids_fill_their_cube_or_ball_and_head_within_their_cone),
        cmocka_unit_test(noise_turns_a_boid_to_every_side_alike),
        cmocka_unit_test(an_obstacle_is_solid_through_the_whole_depth),
        cmocka_unit_test(a_starling_flees_straight_from_a_falcon_that_turns_toward_it),
        cmocka_unit_test(the_pointer_and_the_eraser_reach_along_the_line_of_sight),
        cmocka_unit_test(measures_count_in_depth_and_by_the_nearest),
        cmocka_unit_test(the_library_reads_and_writes_depth),
        cmocka_unit_test(threads_change_no_bit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
