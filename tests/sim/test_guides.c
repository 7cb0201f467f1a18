#include "sim/worlds.h"

#include <math.h>
#include <string.h>

static const BoidsPoint SQUARE[] = {
    {200, 200, NAN}, {600, 200, NAN}, {600, 600, NAN}, {200, 600, NAN}};

static double measured(BoidsWorld *world, const char *name) {
    double value = 0;
    assert_ok(world, boids_measure_named(world, name, &value));
    return value;
}

static void every_model_follows_every_guide_flat_and_deep(void **state) {
    (void)state;
    static const char *const MODELS[] = {"reynolds", "vicsek", "couzin", "starling"};
    static const char *const KINDS[] = {"point", "path", "shape"};
    for (size_t i = 0; i < 2 * COUNT_OF(MODELS); i++) {
        BoidsWorld *world = world_with(
            "flock.count=40 flock.turn_rate=400 separation.radius=4 world.depth=%d flock.model=%s "
            "guide.kind=heading guide.heading=120 guide.spread=20",
            i % 2 ? 300 : 0, MODELS[i / 2]);
        assert_ok(world, boids_set_figure(world, "square", SQUARE, COUNT_OF(SQUARE)));
        boids_step(world, 120);
        assert_true(measured(world, "accuracy") > 0.99 && isnan(measured(world, "guide_distance")));
        for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++) {
            set_all(world, "guide.kind=%s", KINDS[kind]);
            assert_true(measured(world, "guide_distance") > 150);
            boids_step(world, 600);
            if (measured(world, "guide_distance") > 45)
                fail_msg("%s, %s: %g", MODELS[i / 2], KINDS[kind],
                         measured(world, "guide_distance"));
        }
        boids_destroy(world);
    }
}

static void the_lead_goes_on_from_where_it_is_when_its_speed_changes(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=1 world.edges=bounce guide.trail=0");
    assert_ok(world, boids_set_figure(world, "square", SQUARE, COUNT_OF(SQUARE)));
    set_all(world, "guide.kind=path");
    boids_step(world, 180);
    set_all(world, "guide.speed=200");
    boids_step(world, 60);
    static Inspection inspection;
    assert_true(view_inspect(VIEW(world), 0, &inspection) && inspection.has_goal);
    assert_near(inspection.boid.x + inspection.to_goal.x, 600, 0.01);
    assert_near(inspection.boid.y + inspection.to_goal.y, 300, 0.01);
    boids_destroy(world);
}

static void what_a_guide_cannot_follow_is_refused_and_changes_nothing(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=9");
    assert_int_equal(boids_set(world, "guide.kind", "path"), BOIDS_BAD_VALUE);
    assert_non_null(strstr(boids_error(world), "needs a figure"));
    assert_ok(world, boids_set_figure(world, "Square", SQUARE, COUNT_OF(SQUARE)));
    set_all(world, "guide.figure=square");
    const uint64_t hash = state_hash(world);
    assert_int_equal(boids_set(world, "species.1.guide.figure", "ring"), BOIDS_BAD_VALUE);
    assert_non_null(strstr(boids_error(world), "no figure \"ring\"; the scene has Square"));
    assert_int_equal(boids_remove_figure(world, "square"), BOIDS_BAD_VALUE);
    assert_int_equal(boids_set_figure(world, "square", SQUARE, 0), BOIDS_BAD_VALUE);
    assert_int_equal(boids_set_figure(world, "square", SQUARE, MAX_FIGURE_POINTS + 1),
                     BOIDS_BAD_VALUE);
    assert_int_equal(boids_set_figure(world, "a]b", SQUARE, 1), BOIDS_BAD_VALUE);
    assert_int_equal(boids_set_figure(world, "a", &(BoidsPoint){NAN, 0, 0}, 1), BOIDS_BAD_VALUE);
    assert_int_equal(state_hash(world), hash);
    for (int i = 1; i <= MAX_FIGURES; i++) {
        char name[16];
        snprintf(name, sizeof name, "%d", i);
        assert_int_equal(boids_set_figure(world, name, SQUARE, 1) == BOIDS_OK, i < MAX_FIGURES);
    }
    assert_ok(world, boids_remove_figure(world, "1"));
    assert_string_equal(boids_figure_name(world, 1), "2");
    boids_destroy(world);
}

static void figures_move_in_proportion_with_the_world(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=9 world.size=1000x1000 world.depth=100");
    assert_ok(world, boids_set_figure(world, "a", &(BoidsPoint){200, 300, 40}, 1));
    boids_step(world, 1);
    set_all(world, "world.size=500x2000 world.depth=300");
    BoidsPoint point;
    assert_int_equal(boids_read_figure(world, "a", 1, &point), 1);
    assert_true(point.x == 100 && point.y == 600 && point.z == 120);
    boids_destroy(world);
}

static void a_species_is_measured_as_if_the_others_were_not_there(void **state) {
    (void)state;
    static const char *const NAMES[] = {"count",          "polarization", "rotation",
                                        "mean_neighbors", "groups",       "nearest_distance",
                                        "span",           "accuracy",     "guide_distance"};
    BoidsWorld *all = world_with(
        "flock.count=600 flock.species=3 species.1.share=2 guide.kind=point guide.weight=0.2");
    BoidsWorld *alone = world_with("guide.kind=point");
    boids_step(all, 30);
    BoidsBoid boids[600];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(boids); i++) {
        boids_read(all, i, 1, &boids[count]);
        count += boids[count].species == 1;
    }
    assert_int_equal(count, 300);
    place_boids(alone, boids, count);
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        char name[40];
        snprintf(name, sizeof name, "%s.1", NAMES[i]);
        assert_near(measured(all, name), measured(alone, NAMES[i]), 1e-6);
    }
    assert_int_equal(boids_measure_named(all, "polarization.3", &(double){0}), BOIDS_BAD_VALUE);
    assert_non_null(strstr(boids_error(all), "no such species"));
    boids_destroy(all);
    boids_destroy(alone);
}

static uint32_t touches_in_a_box(const char *heeds) {
    static const BoidsObstacle WALLS[] = {{300, 150, 980, 150, 5},
                                          {980, 150, 980, 650, 5},
                                          {980, 650, 300, 650, 5},
                                          {300, 650, 300, 150, 5}};
    BoidsWorld *world = world_with("flock.count=600 flock.spawn=300 avoidance.heeds=%s", heeds);
    place_obstacles(world, WALLS, COUNT_OF(WALLS));
    uint32_t touches = 0;
    for (int tick = 0; tick < 600; tick++) {
        boids_step(world, 1);
        const FlockView boids = world_view(world).boids;
        for (uint32_t i = 0; i < boids.count; i++)
            touches += fabsf(boids.x[i] - 640) > 334 || fabsf(boids.y[i] - 400) > 244;
    }
    boids_destroy(world);
    return touches;
}

static void boids_that_heed_all_walls_turn_before_they_touch_a_corner(void **state) {
    (void)state;
    assert_true(touches_in_a_box("one") > 100);
    assert_int_equal(touches_in_a_box("all"), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_model_follows_every_guide_flat_and_deep),
        cmocka_unit_test(the_lead_goes_on_from_where_it_is_when_its_speed_changes),
        cmocka_unit_test(what_a_guide_cannot_follow_is_refused_and_changes_nothing),
        cmocka_unit_test(figures_move_in_proportion_with_the_world),
        cmocka_unit_test(a_species_is_measured_as_if_the_others_were_not_there),
        cmocka_unit_test(boids_that_heed_all_walls_turn_before_they_touch_a_corner),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
