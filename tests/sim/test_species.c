#include "sim/worlds.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void species_are_dealt_in_proportion_to_their_shares(void **state) {
    (void)state;
    Dice dice = {5};
    for (int round = 0; round < 300; round++) {
        Settings settings = settings_default();
        settings.flock.species = 1 + roll_below(&dice, MAX_SPECIES);
        for (uint32_t species = 0; species < MAX_SPECIES; species++)
            settings.species[species].share =
                (species == 0) + roll_below(&dice, round % 2 ? 1000 : 4);
        const Shares shares = species_shares(&settings);
        uint32_t counts[MAX_SPECIES] = {0};
        for (uint32_t count = 1; count <= 2 * shares.sum; count++) {
            counts[shares_deal(&shares, count - 1)]++;
            for (uint32_t species = 0; species < shares.count; species++)
                assert_near(counts[species], (double)count * shares.of[species] / shares.sum,
                            count % shares.sum == 0 ? 0 : 2);
        }
    }
}

static void equal_shares_deal_in_turn_and_a_new_share_deals_again(void **state) {
    (void)state;
    BoidsWorld *world =
        world_with("flock.count=40 flock.species=2 species.0.share=7 species.1.share=7");
    boids_step(world, 1);
    for (uint32_t id = 0; id < 40; id++) assert_int_equal(boid_with_id(world, id).species, id % 2);
    set_all(world, "species.0.share=0");
    assert_int_equal(boid_with_id(world, 0).species, 1);
    const uint64_t hash = state_hash(world);
    assert_int_equal(boids_set(world, "species.1.share", "0"), BOIDS_BAD_VALUE);
    assert_non_null(strstr(boids_error(world), "share of 0"));
    assert_int_equal(state_hash(world), hash);
    boids_destroy(world);
}

static void overriding_with_the_shared_values_changes_no_bit(void **state) {
    (void)state;
    static const char *const MODELS[] = {"reynolds", "vicsek", "couzin", "starling"};
    for (size_t model = 0; model < COUNT_OF(MODELS); model++) {
        BoidsWorld *plain = world_with("flock.count=400 flock.species=3 predators.count=2"),
                   *own = NULL;
        set_all(plain, "flock.model=%s", MODELS[model]);
        Settings settings = *world_settings(plain);
        for (size_t i = shared_setting_count(); i < setting_count(); i++)
            setting_store(setting_at(i), setting_value(setting_at(i), &settings), &settings);
        assert_int_equal(boids_create(&own), BOIDS_OK);
        assert_int_equal(world_apply(own, command_settings(&settings)), BOIDS_OK);
        boids_step(plain, 20);
        boids_step(own, 20);
        Boid *first = boids_by_id(plain), *second = boids_by_id(own);
        assert_memory_equal(first, second, 400 * sizeof *first);
        free(first);
        free(second);
        boids_destroy(plain);
        boids_destroy(own);
    }
}

static void a_species_has_its_own_speed_noise_and_fear(void **state) {
    (void)state;
    BoidsWorld *world =
        world_with("flock.count=200 flock.species=2 flock.noise=90 predators.count=1 "
                   "predators.fear_radius=2000 species.1.flock.noise=0 "
                   "species.1.predators.fear_weight=0 species.1.flock.max_speed=33");
    const Force fear = force_labeled("Fear");
    static Inspection inspection;
    for (uint32_t id = 0; id < 20; id++) {
        assert_true(view_inspect(VIEW(world), id, &inspection));
        assert_near(vector3_length(boid_velocity(inspection.boid)), id % 2 ? 33 : 160, 1e-3);
        assert_int_equal(inspection.noise_degrees == 0, id % 2);
        assert_int_equal(vector3_length(inspection.forces[fear]) == 0, id % 2);
    }
    boids_destroy(world);
}

static void a_wrong_name_says_what_is_wrong_with_it(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {"species.leaders.flock.max_speed", "1", "by their numbers"},
        {"species.1.cohesion.with.9", "1", "from 0 to 7"},
        {"species.1.flock.count", "1", "the same for all"},
        {"species.1.flock.max_sped", "1", "\"species.1.flock.max_speed\"?"},
        {"species.1.cohesion.with.0", "5", "same, or a number from -4 to 4"},
        {"species.1.name", "a;b", "without any of"},
        {"species.1.name", "a name that is longer than 31 bytes", "31 bytes"}};
    BoidsWorld *world = world_with("flock.count=0");
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_int_not_equal(boids_set(world, CASES[i][0], CASES[i][1]), BOIDS_OK);
        if (!strstr(boids_error(world), CASES[i][2])) fail_msg("%s", boids_error(world));
    }
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(species_are_dealt_in_proportion_to_their_shares),
        cmocka_unit_test(equal_shares_deal_in_turn_and_a_new_share_deals_again),
        cmocka_unit_test(overriding_with_the_shared_values_changes_no_bit),
        cmocka_unit_test(a_species_has_its_own_speed_noise_and_fear),
        cmocka_unit_test(a_wrong_name_says_what_is_wrong_with_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
