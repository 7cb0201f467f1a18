/* The inspector shows the figures that the simulation uses. */
#include "sim/world/inspect.h"
#include "sim/worlds.h"

#include <math.h>

static Inspection inspection;

static void assert_counts_match_the_list(void) {
    uint32_t counts[RULE_COUNT] = {0};
    uint32_t neighbors = 0;
    for (uint32_t i = 0; i < inspection.listed_count; i++) {
        for (Rule rule = 0; rule < RULE_COUNT; rule++) {
            counts[rule] += inspection.listed[i].rules >> rule & 1U;
        }
        neighbors += inspection.listed[i].rules != 0;
    }
    assert_int_equal(inspection.listed_count, inspection.candidate_count);
    assert_int_equal(neighbors, inspection.neighbor_count);
    assert_memory_equal(counts, inspection.neighbor_counts, sizeof counts);
}

static void the_inspector_foretells_the_next_tick_bit_for_bit(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 160; seed++) {
        Dice dice = {seed << 32};
        BoidsWorld *world = random_world(&dice, 200);
        if (seed >= 100) add_random_depth(world, &dice);
        if (seed % 2) add_random_surroundings(world, &dice);
        for (uint32_t id = 0; id < 15 && id < boids_count(world); id++) {
            assert_true(view_inspect(VIEW(world), id, &inspection));
            assert_counts_match_the_list();
            boids_step(world, 1);
            const Boid next = boid_with_id(world, id);
            assert_memory_equal(&inspection.next, &next, offsetof(Boid, reach2));
        }
        boids_destroy(world);
    }
}

static void the_sum_of_the_forces_gives_the_next_velocity(void **state) {
    (void)state;
    const char *const models[] = {"reynolds", "starling", "vicsek", "couzin"};
    bool felt[MAX_FORCES] = {false};
    for (size_t model = 0; model < COUNT_OF(models); model++) {
        BoidsWorld *world =
            world_with("flock.count=500 world.edges=steer world.size=700x500 "
                       "predators.count=2 flock.noise=30 roost.weight=0.5 wind.force=50 "
                       "wind.gusts=80 guide.kind=point guide.weight=0.3 flock.model=%s",
                       models[model]);
        place_obstacles(world, &(BoidsObstacle){350, 250, 350, 250, 30}, 1);
        world_apply(world, command_pointer((Pointer){200, 200, 150, -400}));
        for (uint32_t id = 0; id < 150; id++) {
            assert_true(view_inspect(VIEW(world), id, &inspection));
            for (Force f = 0; f < force_count(); f++) felt[f] |= inspection.forces[f].x != 0;
            const Boid boid = inspection.boid;
            boids_step(world, 1);
            const bool may_bounce = fabsf(boid.x - 350) > 345 || fabsf(boid.y - 250) > 245 ||
                                    hypotf(boid.x - 350, boid.y - 250) < 35;
            if (may_bounce) continue;
            const double x = (double)(boid.vx + inspection.total.x / 60);
            const double y = (double)(boid.vy + inspection.total.y / 60);
            const double heading = atan2(y, x) + (double)inspection.noise_degrees * PI / 180;
            const double speed = fmin(fmax(hypot(x, y), model < 2 ? 80 : 160), 160);
            assert_near(boid_with_id(world, id).vx, speed * cos(heading), 1e-3);
            assert_near(boid_with_id(world, id).vy, speed * sin(heading), 1e-3);
        }
        boids_destroy(world);
    }
    /* A program's force lasts only for the call that gives it, so there is none to inspect. */
    for (Force force = 0; force < force_count(); force++)
        assert_int_equal(felt[force], force != force_labeled("Program"));
}

static void assert_refreshed(const BoidsWorld *world) {
    static Inspection anew;
    const Vector3 before = inspection.total;
    assert_true(view_inspect_again(VIEW(world), &inspection));
    assert_true(view_inspect(VIEW(world), inspection.boid.id, &anew));
    assert_near(inspection.total.x, anew.total.x, 0);
    assert_true(inspection.total.x != before.x);
}

static void an_inspection_follows_ticks_settings_and_the_pointer(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.spawn=300");
    assert_true(view_inspect(VIEW(world), 7, &inspection));
    boids_step(world, 1);
    assert_refreshed(world);
    set_all(world, "cohesion.weight=3");
    assert_refreshed(world);
    world_apply(world, command_pointer((Pointer){0, 0, 2000, 500}));
    assert_refreshed(world);
    world_apply(world, command_pointer((Pointer){.force = 0}));
    assert_refreshed(world);
    set_all(world, "flock.count=7");
    assert_false(view_inspect_again(VIEW(world), &inspection));
    boids_destroy(world);
}

static void counts_stay_whole_when_the_list_is_cut(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=3000 flock.spawn=5");
    assert_true(view_inspect(VIEW(world), 0, &inspection));
    assert_int_equal(inspection.listed_count, MAX_LISTED_CANDIDATES);
    assert_int_equal(inspection.neighbor_counts[RULE_SEPARATION], 2999);
    assert_false(view_inspect(VIEW(world), 3000, &inspection));
    boids_destroy(world);
}

static void falloff_curves_follow_their_formulas(void **state) {
    (void)state;
    assert_near(falloff_weight(FALLOFF_CONSTANT, 10, 40), 1, 0);
    assert_near(falloff_weight(FALLOFF_LINEAR, 10, 40), 0.75, 1e-6);
    assert_near(falloff_weight(FALLOFF_SMOOTH, 20, 40), 0.5625, 1e-6);
    assert_near(falloff_weight(FALLOFF_INVERSE, 10, 40), 0.1, 1e-6);
    assert_near(falloff_weight(FALLOFF_CONSTANT, 40, 40), 0, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_inspector_foretells_the_next_tick_bit_for_bit),
        cmocka_unit_test(the_sum_of_the_forces_gives_the_next_velocity),
        cmocka_unit_test(an_inspection_follows_ticks_settings_and_the_pointer),
        cmocka_unit_test(counts_stay_whole_when_the_list_is_cut),
        cmocka_unit_test(falloff_curves_follow_their_formulas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
