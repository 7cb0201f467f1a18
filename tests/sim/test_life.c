/* Life's tick against the formulas of docs/model.md, and edits of a living flock. */
#include "sim/worlds.h"

#include <stdlib.h>

/* Nothing moves, and nothing dies of old age. There are four patches. */
#define STILL                                                                                      \
    "life.enabled=on world.size=160x160 world.tick_rate=10 flock.max_speed=0 "                     \
    "life.lifespan=1000000 "

typedef struct Founder {
    uint32_t id;
    float x, y, energy;
} Founder;

static void found(BoidsWorld *world, const Founder *founders, uint32_t count) {
    Flock flock = {0};
    assert_true(flock_reserve(&flock, count, EXTRA_LIFE));
    for (uint32_t i = 0; i < count; i++) {
        const Founder one = founders[i];
        flock_put(&flock, flock.count++,
                  (Boid){one.id, one.x, one.y, .energy = one.energy, .alignment = 0.5F,
                         .cohesion = 1.5F});
    }
    assert_int_equal(world_apply(world, (Command){COMMAND_BOIDS, .boids = &flock}), BOIDS_OK);
    flock_free(&flock);
}

static Patch first_patch(const BoidsWorld *world) {
    return world_view(world).food->patches[0];
}

static LifeEvent latest_event(const BoidsWorld *world) {
    return *life_log_at(world_view(world).life_log, 0);
}

static void a_patch_is_shared_and_grows_back_but_placed_food_does_not(void **state) {
    (void)state;
    /* A patch holds 0.1 and grows 0.025 a tick. A boid wants 0.06 a tick and burns 0.01. */
    BoidsWorld *world = world_with(STILL "life.food=1 life.regrow_time=0.4 life.breed_time=2");
    found(world, (const Founder[]){{0, 10, 10, 1}, {1, 70, 70, 1}, {2, 90, 10, 1}}, 3);
    boids_step(world, 1);
    assert_near(boid_with_id(world, 0).energy, 1.04, 1e-6);
    assert_near(boid_with_id(world, 2).energy, 1.05, 1e-6);
    assert_near(first_patch(world).stock, 0, 1e-7);
    boids_step(world, 1);
    assert_near(boid_with_id(world, 1).energy, 1.0425, 1e-6);

    assert_int_equal(
        world_apply(world, (Command){COMMAND_FEED, .brush = {{40, 40, 10}, .meals = 0.2F}}),
        BOIDS_OK);
    boids_step(world, 1);
    assert_near(boid_with_id(world, 1).energy, 1.0925, 1e-6);
    assert_near(first_patch(world).placed, 0.08, 1e-6);
    boids_step(world, 1);
    found(world, NULL, 0);
    boids_step(world, 50);
    assert_near(first_patch(world).placed, 0, 0);
    assert_near(first_patch(world).stock, 0.1, 1e-7);
    boids_destroy(world);
}

/* A restored world does not know which patches were idle, and so looks at them all. */
static void passing_over_idle_patches_changes_no_bit(void **state) {
    (void)state;
    static const char *const CHANGES[] = {"life.regrow_time=1", "life.food=900",
                                          "world.tick_rate=9", "life.regrow_time=0.2",
                                          "life.hunger=0.01"};
    BoidsWorld *world = world_with("life.enabled=on world.size=3000x2000 flock.count=60 "
                                   "life.regrow_time=0.3 world.tick_rate=10");
    BoidsWorld *restored = world_with("flock.count=1");
    for (uint32_t tick = 0; tick < 20 * COUNT_OF(CHANGES); tick++) {
        if (tick % 20 == 10) set_all(world, "%s", CHANGES[tick / 20]);
        if (tick % 20 == 15)
            world_apply(world, (Command){COMMAND_FEED, .brush = {{900, 900, 500}, .meals = 9}});
        BoidsSnapshot *snapshot = NULL;
        assert_int_equal(boids_snapshot(world, &snapshot), BOIDS_OK);
        assert_int_equal(boids_restore(restored, snapshot), BOIDS_OK);
        boids_snapshot_destroy(snapshot);
        boids_step(world, 1);
        boids_step(restored, 1);
        assert_int_equal(state_hash(world), state_hash(restored));
        const Food *food = world_view(world).food;
        assert_memory_equal(food->patches, world_view(restored).food->patches,
                            food_patch_count(food) * sizeof(Patch));
    }
    boids_destroy(world);
    boids_destroy(restored);
}

static void the_lowest_ids_breed_first_and_the_rest_are_held(void **state) {
    (void)state;
    BoidsWorld *world =
        world_with(STILL "life.food=0 life.hunger=0 life.mutation=0 life.max_count=7");
    found(world,
          (const Founder[]){{9, 10, 10, 2.5F},
                            {4, 20, 90, 2.25F},
                            {7, 30, 10, 2},
                            {8, 40, 10, 3},
                            {1, 50, 10, 1.9F}},
          5);
    boids_step(world, 1);
    assert_int_equal(boids_count(world), 7);
    const double energies[][2] = {{1, 1.9}, {4, 1.25}, {7, 1}, {8, 2}, {9, 2}, {10, 1}, {11, 1}};
    for (size_t i = 0; i < COUNT_OF(energies); i++)
        assert_near(boid_with_id(world, (uint32_t)energies[i][0]).energy, energies[i][1], 1e-6);
    const Boid child = boid_with_id(world, 10);
    assert_true(child.x == 20 && child.y == 90 && child.alignment == 0.5F &&
                child.cohesion == 1.5F);
    assert_true(child.generation == 1 && child.born == 0.1F &&
                child.family == boid_with_id(world, 4).family);
    assert_near(boid_with_id(world, 11).x, 30, 0);
    boids_destroy(world);
}

static void a_gene_mutates_with_its_chance_and_stays_within_bounds(void **state) {
    (void)state;
    BoidsWorld *world = world_with(
        "life.enabled=on flock.count=4000 alignment.weight=0.5 life.mutation=0.3 "
        "life.max_count=8000 life.food=1000000 life.breed_time=0.01 life.lifespan=1000000");
    boids_step(world, 1);
    assert_int_equal(boids_count(world), 8000);
    double changed = 0, zero = 0, full = 0;
    for (uint32_t i = 0; i < 8000; i++) {
        const Boid boid = flock_view_get(&VIEW(world)->boids, i);
        changed += boid.alignment != 0.5F;
        zero += boid.alignment == 0;
        full += boid.alignment == 2;
        if (boid.generation > 0) assert_near(hypotf(boid.vx, boid.vy), 160, 1e-3);
    }
    assert_near(changed / 4000, 0.3, 0.025);
    assert_near(zero / changed, 0.375, 0.045);
    assert_near(full / changed, 0.125, 0.03);
    boids_destroy(world);
}

static void boids_starve_and_die_at_the_rate_of_their_lifespan(void **state) {
    (void)state;
    BoidsWorld *world = world_with("life.enabled=on flock.count=5000 life.max_count=0 life.food=0 "
                                   "life.hunger=0 life.lifespan=0.5");
    boids_step(world, 30);
    assert_near(boids_count(world), 5000 * pow(1 - 1.0 / 30, 30), 110);
    assert_int_equal(latest_event(world).fate, FATE_OLD_AGE);
    set_all(world, "life.lifespan=1000000 life.hunger=6");
    boids_step(world, 9);
    assert_true(boids_count(world) > 1500);
    boids_step(world, 12);
    assert_int_equal(boids_count(world), 0);
    assert_int_equal(latest_event(world).fate, FATE_STARVED);
    boids_step(world, 3);
    set_all(world, "flock.count=20 life.hunger=0");
    boids_step(world, 3);
    assert_int_equal(boids_count(world), 20);
    boids_destroy(world);
}

/* The predator is at (1, 80). Boids 5 and 3 are both 11 from it, over the seam and beside it. */
static double share_caught(uint32_t boids, const char *settings) {
    static const Founder FOUNDERS[] = {
        {5, 12, 80, 1}, {3, 150, 80, 1}, {6, 130, 80, 1}, {7, 100, 80, 1}};
    double caught = 0;
    BoidsWorld *world =
        world_with(STILL "predators.count=1 predators.speed=0 predators.catch_rate=8 "
                         "predators.confusion=0.5 life.min_count=0 %s",
                   settings);
    found(world, FOUNDERS, boids);
    Scene scene;
    assert_int_equal(world_capture(world, true, &scene), BOIDS_OK);
    flock_put(&scene.predators, 0, (Boid){.x = 1, .y = 80});
    for (scene.run.tick = 0; scene.run.tick < 1000; scene.run.tick++) {
        assert_int_equal(world_apply(world, command_load(&scene)), BOIDS_OK);
        boids_step(world, 1);
        if (boids_count(world) == boids) continue;
        caught++;
        assert_int_equal(latest_event(world).fate, FATE_CAUGHT);
        assert_int_equal(latest_event(world).id, boids == 1 ? 5 : 3);
    }
    scene_free(&scene);
    boids_destroy(world);
    return caught / 1000;
}

static void each_companion_cuts_the_chance_of_a_catch(void **state) {
    (void)state;
    assert_near(share_caught(1, ""), 0.8, 0.04);
    assert_near(share_caught(2, ""), 0.4, 0.05);
    assert_near(share_caught(4, ""), 0.2, 0.04);
    assert_near(share_caught(4, "life.min_count=4"), 0, 0);
    assert_near(share_caught(1, "predators.catch_radius=10"), 0, 0);
}

static void a_boid_flies_by_its_genes_as_it_would_by_those_weights(void **state) {
    (void)state;
    BoidsWorld *living = world_with("life.enabled=on alignment.weight=0 cohesion.weight=0 "
                                    "flock.count=900 life.lifespan=1000000");
    Scene scene;
    assert_int_equal(world_capture(living, true, &scene), BOIDS_OK);
    for (uint32_t i = 0; i < 900; i++) {
        scene.boids.alignment[i] = scene.boids.id[i] % 2 ? 0.3F : 2;
        scene.boids.cohesion[i] = scene.boids.id[i] % 2 ? 1.7F : 0.4F;
    }
    assert_int_equal(world_apply(living, command_load(&scene)), BOIDS_OK);
    boids_step(living, 1);
    for (uint32_t kind = 0; kind < 2; kind++) {
        BoidsWorld *plain = world_with("flock.count=900 alignment.weight=%s cohesion.weight=%s",
                                       kind ? "0.3" : "2", kind ? "1.7" : "0.4");
        boids_step(plain, 1);
        for (uint32_t id = kind; id < 900; id += 2)
            assert_near(boid_with_id(living, id).vx, boid_with_id(plain, id).vx, 1e-3);
        boids_destroy(plain);
    }
    scene_free(&scene);
    boids_destroy(living);
}

static void the_live_count_resizes_nothing_and_outlasts_other_edits(void **state) {
    (void)state;
    BoidsWorld *world = world_with("life.enabled=on flock.count=1000 life.max_count=6000 "
                                   "life.food=1000000 life.breed_time=0.02");
    const uint64_t start = state_hash(world);
    boids_step(world, 10);
    assert_int_equal(boids_count(world), 6000);
    set_all(world, "separation.weight=3 world.edges=bounce");
    assert_int_equal(
        world_apply(world, (Command){COMMAND_PAINT, .brush = {{99, 99, 9}, .count = 8}}), BOIDS_OK);
    assert_int_equal(boids_count(world), 6008);
    assert_true(size_equal(world_view(world).size, STANDARD_VIEW));

    const Genes evolved = view_mean_genes(VIEW(world));
    set_all(world, "cohesion.weight=5");
    assert_near(view_mean_genes(VIEW(world)).cohesion, 2, 0);
    assert_near(view_mean_genes(VIEW(world)).alignment, evolved.alignment, 0);

    set_all(world, "separation.weight=2 world.edges=wrap cohesion.weight=1");
    assert_int_equal(boids_restart(world), BOIDS_OK);
    assert_int_equal(state_hash(world), start);
    boids_step(world, 10);
    set_all(world, "flock.model=vicsek");
    assert_null(VIEW(world)->boids.energy);
    assert_int_equal(world_settings(world)->flock.count, 6000);
    boids_destroy(world);
}

/* Plain, fitted and paged grids, over several bands of the sort. */
static void threads_change_no_bit_and_every_boid_is_sorted_once(void **state) {
    (void)state;
    static const char *const GRIDS[] = {"", "flock.nearest=7",
                                        "world.size=40000x40000 flock.spawn=3000"};
    for (size_t grid = 0; grid < COUNT_OF(GRIDS); grid++) {
        uint64_t hashes[2];
        for (uint32_t i = 0; i < 2; i++) {
            BoidsWorld *world = world_with(
                "life.enabled=on flock.count=20000 life.max_count=24000 life.food=9000000 "
                "life.breed_time=0.1 life.lifespan=0.2 predators.count=200 flock.species=2 %s",
                GRIDS[grid]);
            assert_int_equal(boids_use_threads(world, 1 + 3 * i), BOIDS_OK);
            boids_step(world, 6);
            hashes[i] = state_hash(world);
            Boid *boids = boids_by_id(world);
            for (size_t n = 1; n < boids_count(world); n++)
                assert_true(boids[n].id > boids[n - 1].id && boids[n].energy > 0);
            assert_in_range(boids_count(world), 22000, 24000);
            free(boids);
            boids_destroy(world);
        }
        assert_int_equal(hashes[0], hashes[1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_patch_is_shared_and_grows_back_but_placed_food_does_not),
        cmocka_unit_test(passing_over_idle_patches_changes_no_bit),
        cmocka_unit_test(the_lowest_ids_breed_first_and_the_rest_are_held),
        cmocka_unit_test(a_gene_mutates_with_its_chance_and_stays_within_bounds),
        cmocka_unit_test(boids_starve_and_die_at_the_rate_of_their_lifespan),
        cmocka_unit_test(each_companion_cuts_the_chance_of_a_catch),
        cmocka_unit_test(a_boid_flies_by_its_genes_as_it_would_by_those_weights),
        cmocka_unit_test(the_live_count_resizes_nothing_and_outlasts_other_edits),
        cmocka_unit_test(threads_change_no_bit_and_every_boid_is_sorted_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
