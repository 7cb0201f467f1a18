/* The order that Vicsek's and Couzin's flat models settle into. The figures follow from the
 * definitions of docs/model.md, and are not the papers'. */
#include "sim/measures/measures.h"
#include "sim/worlds.h"

#include <stdio.h>

/* Adds the mean order over ticks `from` to `to`, sampled every tenth, at a weight of `share`. */
static void add_mean_order(BoidsWorld *world, uint32_t from, uint32_t to, double share,
                           BoidsMeasures *mean) {
    const uint32_t samples = (to - from) / 10;
    boids_step(world, from);
    for (uint32_t sample = 0; sample < samples; sample++) {
        BoidsMeasures measures;
        boids_step(world, 10);
        assert_int_equal(boids_measure(world, &measures), BOIDS_OK);
        mean->polarization += share * measures.polarization / samples;
        mean->rotation += share * measures.rotation / samples;
    }
    boids_destroy(world);
}

static void vicsek_loses_order_as_noise_rises(void **state) {
    (void)state;
    const double radians[] = {1, 2, 3, 4, 5, 2 * PI};
    const double expected[] = {0.944, 0.784, 0.540, 0.216, 0.062, 0.044};
    for (size_t i = 0; i < COUNT_OF(radians); i++) {
        BoidsMeasures mean = {0};
        for (int seed = 1; seed <= 5; seed++) {
            add_mean_order(world_with("flock.model=vicsek flock.count=400 world.size=10x10 "
                                      "alignment.radius=1 flock.max_speed=1.8 "
                                      "flock.field_of_view=360 flock.noise=%g flock.seed=%d",
                                      radians[i] * 180 / PI, seed),
                           1000, 2500, 1.0 / 5, &mean);
        }
        printf("noise %.2f: polarization %.3f\n", radians[i], mean.polarization);
        assert_near(mean.polarization, expected[i], 0.04);
    }
}

static BoidsMeasures couzin_order(int alignment_radius, int cohesion_radius) {
    BoidsMeasures mean = {0};
    for (int seed = 1; seed <= 6; seed++) {
        add_mean_order(world_with("flock.model=couzin flock.count=100 flock.spawn=16 "
                                  "world.size=2000x2000 world.edges=bounce world.tick_rate=10 "
                                  "flock.max_speed=3 flock.turn_rate=40 flock.field_of_view=270 "
                                  "flock.noise=2.04 separation.radius=1 alignment.radius=%d "
                                  "cohesion.radius=%d flock.seed=%d",
                                  alignment_radius, cohesion_radius, seed),
                       1500, 2000, 1.0 / 6, &mean);
    }
    printf("radii %d, %d: polarization %.3f, rotation %.3f\n", alignment_radius, cohesion_radius,
           mean.polarization, mean.rotation);
    return mean;
}

/* The ranges are given to two decimals. */
static void assert_within(double value, double low, double high) {
    assert_near(value, (low + high) / 2, (high - low) / 2 + 0.005);
}

static void couzin_swarms_with_a_small_alignment_zone(void **state) {
    (void)state;
    const BoidsMeasures order = couzin_order(1, 15);
    assert_within(order.polarization, 0.10, 0.22);
    assert_within(order.rotation, 0.08, 0.21);
    assert_string_equal(measures_state_name(order.polarization, order.rotation), "swarm");
}

static void couzin_mills_with_a_middling_one(void **state) {
    (void)state;
    const BoidsMeasures order = couzin_order(6, 20);
    assert_within(order.polarization, 0.10, 0.20);
    assert_within(order.rotation, 0.61, 0.68);
    assert_string_equal(measures_state_name(order.polarization, order.rotation), "mill");
}

static void couzin_aligns_with_a_large_one(void **state) {
    (void)state;
    const BoidsMeasures order = couzin_order(12, 26);
    assert_within(order.polarization, 1.00, 1.00);
    assert_within(order.rotation, 0.01, 0.02);
    assert_string_equal(measures_state_name(order.polarization, order.rotation), "aligned");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(vicsek_loses_order_as_noise_rises),
        cmocka_unit_test(couzin_swarms_with_a_small_alignment_zone),
        cmocka_unit_test(couzin_mills_with_a_middling_one),
        cmocka_unit_test(couzin_aligns_with_a_large_one),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
