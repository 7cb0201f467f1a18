/* The four runs of docs/experiments.md, held to bounds that twenty seeds of a prototype met. */
#include "sim/worlds.h"

#include <stdio.h>

typedef struct Outcome {
    double count, alignment, cohesion, crowding;
} Outcome;

static BoidsWorld *evolution_with(const char *settings) {
    return world_with("life.enabled=on flock.count=1000 world.size=1280x800 alignment.weight=0 "
                      "cohesion.weight=0 predators.count=16 predators.fear_radius=50 %s",
                      settings);
}

/* Flies for 600 seconds, and takes the means over the last 90. */
static Outcome outcome_of(BoidsWorld *world) {
    Outcome mean = {0};
    boids_step(world, (uint64_t)510 * 60);
    for (int second = 0; second < 90; second++) {
        BoidsMeasures measures;
        boids_step(world, 60);
        assert_int_equal(boids_measure(world, &measures), BOIDS_OK);
        const double count = (double)boids_count(world);
        mean.count += count / 90;
        mean.alignment += view_mean_genes(VIEW(world)).alignment / 90;
        mean.cohesion += view_mean_genes(VIEW(world)).cohesion / 90;
        mean.crowding += measures.mean_neighbors / (count * PI * 50 * 50 / (1280 * 800)) / 90;
    }
    printf("%.0f boids, genes %.2f and %.2f, crowding %.1f\n", mean.count, mean.alignment,
           mean.cohesion, mean.crowding);
    return mean;
}

static void flocks_evolve_under_predators_and_dissolve_without_them(void **state) {
    (void)state;
    BoidsWorld *world = evolution_with("");
    const Outcome hunted = outcome_of(world);
    assert_true(hunted.alignment > 1.5 && hunted.cohesion > 1.2 && hunted.crowding > 4);
    set_all(world, "predators.count=0");
    const Outcome spared = outcome_of(world);
    assert_true(spared.alignment < 0.5 && spared.cohesion < 0.3 && spared.crowding < 1.4);
    assert_near(spared.count, 1365, 60);
    boids_destroy(world);
}

static void none_evolve_with_no_predators(void **state) {
    (void)state;
    BoidsWorld *world = evolution_with("predators.count=0");
    const Outcome outcome = outcome_of(world);
    assert_true(outcome.alignment < 0.3 && outcome.cohesion < 0.3 && outcome.crowding < 1.4);
    assert_near(outcome.count, 1362, 60);
    boids_destroy(world);
}

static void nor_if_company_does_not_confuse_them(void **state) {
    (void)state;
    BoidsWorld *world = evolution_with("predators.confusion=0");
    const Outcome outcome = outcome_of(world);
    assert_true(outcome.alignment < 1.2 && outcome.cohesion < 0.5 && outcome.crowding < 3);
    assert_near(outcome.count, 496, 15);
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flocks_evolve_under_predators_and_dissolve_without_them),
        cmocka_unit_test(none_evolve_with_no_predators),
        cmocka_unit_test(nor_if_company_does_not_confuse_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
