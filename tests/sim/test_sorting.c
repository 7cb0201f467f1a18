/* Leaders and sorting, against Couzin and others 2005 and 2002. docs/experiments.md has the
 * figures. */
#include "boids/scenes.h"
#include "sim/worlds.h"

#include <math.h>

#define COUZIN                                                                                     \
    "flock.model=couzin flock.species=2 alignment.others=1 cohesion.others=1 separation.radius=1 " \
    "world.size=20000x20000 "

enum { SEEDS = 6 };

static double mean_accuracy(uint32_t count, uint32_t informed) {
    enum { MORE_SEEDS = 20 };
    double sum = 0;
    for (uint32_t seed = 1; seed <= MORE_SEEDS; seed++) {
        BoidsWorld *world = world_with(
            "flock.count=%u " COUZIN
            "flock.zones=overlapping world.tick_rate=5 flock.max_speed=1 flock.turn_rate=115",
            count);
        set_all(world, "flock.noise=2 flock.field_of_view=360 alignment.radius=6 cohesion.radius=6 "
                       "species.1.guide.kind=heading species.1.guide.weight=0.5");
        set_all(world, "species.0.share=%u species.1.share=%u flock.spawn=%f flock.seed=%u",
                10 - informed, informed, sqrt(count), seed);
        boids_step(world, 2500);
        double accuracy = 0;
        assert_ok(world, boids_measure_named(world, "accuracy", &accuracy));
        sum += accuracy / MORE_SEEDS;
        boids_destroy(world);
    }
    return sum;
}

static void a_larger_group_needs_a_smaller_share_of_leaders(void **state) {
    (void)state;
    assert_near(mean_accuracy(30, 0), 0, 0.35);
    assert_near(mean_accuracy(10, 1), 0.45, 0.2);
    assert_near(mean_accuracy(30, 1), 0.79, 0.12);
    assert_near(mean_accuracy(100, 1), 0.98, 0.05);
}

/* Of the second species against the first, in units. */
typedef struct Places {
    double ahead, nearer;
} Places;

static void add_places(const FlockView *boids, double share, Places *places) {
    Vector3 middle = {0, 0, 0}, way = middle;
    const Vector3 origin = boid_position(flock_view_get(boids, 0));
    for (uint32_t i = 0; i < boids->count; i++) {
        const Boid boid = flock_view_get(boids, i);
        middle = vector3_along(middle, vector3_between(origin, boid_position(boid)),
                               1 / (float)boids->count);
        way = vector3_along(way, boid_velocity(boid), 1);
    }
    for (uint32_t i = 0; i < boids->count; i++) {
        const Vector3 offset = vector3_between(
            middle, vector3_between(origin, boid_position(flock_view_get(boids, i))));
        const double weight = (boids->species[i] == 1 ? 2 : -2) * share / boids->count;
        places->ahead += weight * (double)vector3_dot(offset, vector3_unit(way));
        places->nearer -= weight * (double)vector3_length(offset);
    }
}

/* The mean over the second half of 3,000 ticks. */
static Places places_with(const char *difference, uint32_t seed) {
    enum { LOOKS = 15 };
    BoidsWorld *world = world_with("flock.count=0");
    assert_ok(world, boids_load_preset(world, "parallel"));
    set_all(world, COUZIN "flock.seed=%u species.1.%s", seed, difference);
    boids_step(world, 1500);
    Places places = {0, 0};
    for (int look = 0; look < LOOKS; look++) {
        boids_step(world, 100);
        add_places(&VIEW(world)->boids, 1.0 / LOOKS, &places);
    }
    boids_destroy(world);
    return places;
}

static void the_faster_go_ahead_and_those_that_need_less_room_inside(void **state) {
    (void)state;
    double nearer = 0;
    for (uint32_t seed = 1; seed <= SEEDS; seed++) {
        assert_true(places_with("flock.max_speed=3.15", seed).ahead > 3);
        nearer += places_with("separation.radius=0.6", seed).nearer / SEEDS;
    }
    assert_true(nearer > 0.5);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_larger_group_needs_a_smaller_share_of_leaders),
        cmocka_unit_test(the_faster_go_ahead_and_those_that_need_less_room_inside),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
