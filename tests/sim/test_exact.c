/* The grid finds just the neighbors that a search of all pairs does. */
#include "sim/all_pairs.h"
#include "sim/flock/grid.h"
#include "sim/view.h"
#include "sim/world/inspect.h"
#include "sim/worlds.h"

#include <math.h>
#include <stdlib.h>

static void assert_most_were_compared(Agreement agreement) {
    assert_true(agreement.compared > 0);
    assert_true(agreement.too_close_to_call * 20 < agreement.compared);
}

static void a_tick_matches_all_pairs_for_random_settings(void **state) {
    (void)state;
    Agreement agreement = {0};
    for (uint64_t seed = 0; seed < 700; seed++) {
        Dice dice = {seed << 32};
        BoidsWorld *world = random_world(&dice, 250);
        if (seed >= 300) add_random_depth(world, &dice);
        boids_step(world, roll_below(&dice, 20));
        set_all(world, "flock.noise=0");
        assert_tick_matches_all_pairs(world, &agreement);
        boids_destroy(world);
    }
    assert_most_were_compared(agreement);
}

static void a_tick_among_obstacles_matches_all_pairs(void **state) {
    (void)state;
    Agreement agreement = {0};
    for (uint64_t seed = 0; seed < 150; seed++) {
        Dice dice = {seed << 32};
        BoidsWorld *world = world_with("world.size=700x600 world.depth=%d world.edges=%s "
                                       "flock.model=%s flock.count=80 flock.noise=0 "
                                       "flock.seed=%u avoidance.heeds=%s avoidance.radius=%u",
                                       seed % 4 ? 300 : 0, seed % 5 < 2 ? "wrap" : "steer",
                                       seed % 7 ? "reynolds" : "starling", (unsigned)seed,
                                       seed % 2 ? "all" : "one", 20 + roll_below(&dice, 150));
        add_random_obstacles(world, &dice);
        boids_step(world, 20);
        assert_tick_matches_all_pairs(world, &agreement);
        boids_destroy(world);
    }
    assert_most_were_compared(agreement);
}

static void a_tick_matches_all_pairs_over_several_blocks(void **state) {
    (void)state;
    Agreement agreement = {0};
    BoidsWorld *world = world_with("flock.count=2500 flock.noise=0 world.edges=bounce");
    assert_int_equal(boids_use_threads(world, 3), BOIDS_OK);
    boids_step(world, 30);
    assert_tick_matches_all_pairs(world, &agreement);
    assert_most_were_compared(agreement);
    boids_destroy(world);
}

/* More candidates than a group has room to note, at a seam and away from one. */
static void a_pile_of_boids_matches_all_pairs(void **state) {
    (void)state;
    Agreement agreement = {0};
    for (int round = 0; round < 3; round++) {
        BoidsWorld *world =
            world_with("flock.count=2300 flock.noise=0 flock.spawn=16 flock.field_of_view=360 "
                       "separation.radius=1 world.size=%s world.depth=%d",
                       round == 0 ? "90x90" : "900x900", round == 2 ? 300 : 0);
        assert_tick_matches_all_pairs(world, &agreement);
        boids_destroy(world);
    }
    assert_most_were_compared(agreement);
}

static void the_grid_follows_a_raised_radius_at_once(void **state) {
    (void)state;
    Agreement agreement = {0};
    BoidsWorld *world = world_with("flock.count=400 flock.noise=0 cohesion.radius=25");
    boids_step(world, 10);
    set_all(world, "cohesion.radius=150");
    assert_tick_matches_all_pairs(world, &agreement);
    assert_most_were_compared(agreement);
    boids_destroy(world);
}

/* In floats as the kernel has it, so there is no room for doubt. */
static uint32_t count_within(const WorldView *view, uint32_t i, float radius) {
    const FlockView *flock = &view->boids;
    uint32_t count = 0;
    for (uint32_t j = 0; j < flock->count; j++) {
        float x = fabsf(flock->x[j] - flock->x[i]);
        float y = fabsf(flock->y[j] - flock->y[i]);
        x = fminf(x, view->size.width - x);
        y = fminf(y, view->size.height - y);
        count += x * x + y * y > 0 && x * x + y * y < radius * radius;
    }
    return count;
}

/* Boids a hair inside each other's radius, on cell borders, in worlds where floats are coarse. */
static void no_neighbor_is_lost_to_rounding(void **state) {
    (void)state;
    static Inspection inspection;
    for (uint64_t seed = 0; seed < 200; seed++) {
        Dice dice = {seed << 32};
        const uint32_t side = seed % 2 ? 100000 : 1 + roll_below(&dice, 100000);
        const double radius = (double)side / (1 + roll_below(&dice, 64));
        BoidsWorld *world = world_with("world.size=%ux%u separation.radius=%.9g alignment.radius=0 "
                                       "cohesion.radius=0 flock.count=0",
                                       side, side, radius);
        const double cell = (double)side / world_view(world).columns;
        BoidsBoid boids[120];
        for (uint32_t i = 0; i < COUNT_OF(boids); i += 3) {
            const double x = cell * roll_below(&dice, 256) / 4 + side * roll(&dice, -1e-7, 1e-7);
            const double y = cell * roll_below(&dice, 64) + side * roll(&dice, -1e-7, 1e-7);
            const double reach = radius * roll(&dice, 1 - 2e-6, 1) * (i % 2 ? 1 : -1);
            boids[i] = (BoidsBoid){.id = i, .x = (float)x, .y = (float)y};
            boids[i + 1] = (BoidsBoid){.id = i + 1, .x = (float)(x + reach), .y = (float)y};
            boids[i + 2] = (BoidsBoid){.id = i + 2, .x = (float)x, .y = (float)(y + reach)};
        }
        place_boids(world, boids, COUNT_OF(boids));
        const WorldView view = world_view(world);
        for (uint32_t i = 0; i < view.boids.count; i++) {
            assert_true(view_inspect(VIEW(world), view.boids.id[i], &inspection));
            assert_int_equal(inspection.neighbor_counts[RULE_SEPARATION],
                             count_within(&view, i, view.settings->rules[RULE_SEPARATION].radius));
        }
        boids_destroy(world);
    }
}

static void a_tiny_radius_in_a_huge_world_needs_little_memory(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.size=100000x100000 separation.radius=0.001 "
                                   "alignment.radius=0.001 cohesion.radius=0.001");
    const Grid grid = grid_layout(
        (GridNeeds){world_view(world).size, .wraps = true, .reach = 0.001F, .count = 1500});
    assert_in_range(grid_table_length(&grid, 1500), 1, 30000);
    boids_destroy(world);
}

/* Knots of boids far apart, on the seams too, in a world of more cells than they can pay for. */
static void no_neighbor_is_lost_in_a_vast_world(void **state) {
    (void)state;
    static Inspection inspection;
    for (uint64_t seed = 0; seed < 40; seed++) {
        Dice dice = {seed << 32};
        BoidsWorld *worlds[2];
        BoidsBoid boids[400];
        Vector knot = {0, 0};
        for (uint32_t i = 0; i < COUNT_OF(boids); i++) {
            if (i % 100 == 99)
                knot = (Vector){(float)roll(&dice, 0, 1e5), (float)roll(&dice, 0, 1e5)};
            boids[i] = (BoidsBoid){i,
                                   knot.x + (float)roll(&dice, -150, 150),
                                   knot.y + (float)roll(&dice, -60, 60),
                                   90,
                                   0,
                                   0};
        }
        for (size_t i = 0; i < 2; i++) {
            worlds[i] =
                world_with("world.size=100000x100000 flock.count=0 flock.field_of_view=360");
            place_boids(worlds[i], boids, COUNT_OF(boids));
        }
        assert_int_equal(boids_use_simd(worlds[1], "scalar"), BOIDS_OK);
        for (size_t i = 0; i < 2; i++) boids_step(worlds[i], 5);
        assert_int_equal(state_hash(worlds[0]), state_hash(worlds[1]));
        const WorldView view = world_view(worlds[0]);
        for (uint32_t i = 0; i < view.boids.count; i++) {
            assert_true(view_inspect(&view, view.boids.id[i], &inspection));
            assert_int_equal(inspection.neighbor_counts[RULE_COHESION], count_within(&view, i, 50));
        }
        for (size_t i = 0; i < 2; i++) boids_destroy(worlds[i]);
    }
}

static void empty_space_adds_few_distance_checks(void **state) {
    (void)state;
    uint64_t checks[2];
    for (size_t i = 0; i < 2; i++) {
        BoidsWorld *world = world_with("flock.count=5000 flock.spawn=1414 world.size=%s",
                                       i ? "100000x100000" : "1414x1414");
        boids_step(world, 1);
        checks[i] = world_tick_cost(world).distance_checks;
        boids_destroy(world);
    }
    assert_in_range(checks[1], checks[0] / 2, checks[0] * 3 / 2);
}

/* On a lattice of whole numbers, six boids tie for nearest, twelve for next and eight after them.
 */
static void ties_for_the_last_place_all_count(void **state) {
    (void)state;
    static Inspection inspection;
    static const uint32_t COUNTED[][2] = {{1, 6}, {6, 6}, {7, 18}, {18, 18}, {19, 26}, {32, 32}};
    BoidsDeepBoid boids[7 * 7 * 7];
    Dice dice = {7};
    for (uint32_t i = 0; i < COUNT_OF(boids); i++) {
        const uint32_t x = i % 7, y = i / 7 % 7, z = i / 49;
        boids[i] = (BoidsDeepBoid){.id = i,
                                   .x = 4.0F * (float)x,
                                   .y = 4.0F * (float)y,
                                   .z = 4.0F * (float)z,
                                   .vx = 100,
                                   .vy = (float)roll(&dice, -9, 9),
                                   .vz = (float)roll(&dice, -9, 9)};
    }
    for (size_t k = 0; k < COUNT_OF(COUNTED); k++) {
        BoidsWorld *world =
            world_with("world.size=28x28 world.depth=28 flock.model=starling flock.noise=0 "
                       "flock.field_of_view=360 separation.radius=3 flock.nearest=%u",
                       COUNTED[k][0]);
        place_deep_boids(world, boids, COUNT_OF(boids));
        for (uint32_t id = 0; id < COUNT_OF(boids); id++) {
            assert_true(view_inspect(VIEW(world), id, &inspection));
            assert_int_equal(inspection.neighbor_counts[RULE_ALIGNMENT], COUNTED[k][1]);
        }
        Agreement agreement = {0};
        assert_tick_matches_all_pairs(world, &agreement);
        assert_int_equal(agreement.compared, COUNT_OF(boids));
        boids_destroy(world);
    }
}

/* A dense knot over a corner of the world, a thin one, and strays whose nearest are far off. The
 * later ticks start their search from what the one before found. */
static void the_nearest_are_found_for_stragglers_and_over_seams(void **state) {
    (void)state;
    static BoidsDeepBoid boids[1500];
    Agreement agreement = {0};
    for (uint32_t seed = 0; seed < 6; seed++) {
        Dice dice = {(uint64_t)seed << 32};
        BoidsWorld *world =
            world_with("world.size=900x500 world.depth=%u world.edges=%s flock.model=starling "
                       "flock.noise=0 flock.nearest=7 alignment.radius=2000 cohesion.radius=2000",
                       seed % 3 ? 700 : 0, seed % 2 ? "wrap" : "bounce");
        for (uint32_t i = 0; i < COUNT_OF(boids); i++) {
            const double middle = i < 1200 ? 0 : 250, reach = i < 1200 ? 25 : i < 1480 ? 70 : 250;
            float position[3];
            for (size_t axis = 0; axis < 3; axis++)
                position[axis] = (float)(middle + roll(&dice, seed % 2 ? -reach : 0, reach));
            boids[i] = (BoidsDeepBoid){.id = i,
                                       .x = position[0],
                                       .y = position[1],
                                       .z = seed % 3 ? position[2] : 0,
                                       .vx = (float)roll(&dice, -99, 99),
                                       .vy = 90};
        }
        place_deep_boids(world, boids, COUNT_OF(boids));
        for (int tick = 0; tick < 3; tick++) assert_tick_matches_all_pairs(world, &agreement);
        boids_destroy(world);
    }
    assert_true(agreement.too_close_to_call * 8 < agreement.compared);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tick_matches_all_pairs_for_random_settings),
        cmocka_unit_test(a_tick_among_obstacles_matches_all_pairs),
        cmocka_unit_test(a_tick_matches_all_pairs_over_several_blocks),
        cmocka_unit_test(a_pile_of_boids_matches_all_pairs),
        cmocka_unit_test(the_grid_follows_a_raised_radius_at_once),
        cmocka_unit_test(no_neighbor_is_lost_to_rounding),
        cmocka_unit_test(a_tiny_radius_in_a_huge_world_needs_little_memory),
        cmocka_unit_test(no_neighbor_is_lost_in_a_vast_world),
        cmocka_unit_test(empty_space_adds_few_distance_checks),
        cmocka_unit_test(ties_for_the_last_place_all_count),
        cmocka_unit_test(the_nearest_are_found_for_stragglers_and_over_seams),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
