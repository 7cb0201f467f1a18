/* Loading and saving through the public headers. */
#include "library/calls.h"

#include <pthread.h>

static const char LESSON[] = "[scene]\ntitle = Lesson\n[flock]\ncount = 40\n[script]\n"
                             "at = 0 set flock.noise=9\nat = 0.5 set flock.count=60\n"
                             "at = 0.2 to 1 set cohesion.weight=3\n";

static BoidsScene *scene_of(const char *text) {
    BoidsScene *scene = NULL;
    assert_done(boids_scene_create(&scene));
    assert_done(boids_scene_read_text(scene, text));
    return scene;
}

static BoidsWorld *loaded(const char *text) {
    BoidsScene *scene = scene_of(text);
    BoidsWorld *world = world_with("flock.count=1");
    assert_done(boids_load(world, scene));
    boids_scene_destroy(scene);
    return world;
}

static double number(BoidsWorld *world, const char *name) {
    double value = 0;
    assert_done(boids_get_number(world, name, &value));
    return value;
}

static void a_script_runs_with_the_ticks_and_again_after_a_restart(void **state) {
    (void)state;
    BoidsWorld *world = loaded(LESSON);
    assert_near(number(world, "flock.noise"), 9, 0);
    boids_step(world, 29);
    assert_int_equal(boids_count(world), 40);
    boids_step(world, 41);
    assert_int_equal(boids_count(world), 60);
    assert_near(number(world, "cohesion.weight"), 3, 0);
    const uint64_t hash = state_hash(world);
    assert_done(boids_restart(world));
    assert_int_equal(boids_count(world), 40);
    while (boids_tick(world) < 70) assert_done(boids_advance(world, 0));
    assert_int_equal(state_hash(world), hash);
    boids_destroy(world);
}

static void a_save_and_a_snapshot_carry_the_script_and_another_load_drops_it(void **state) {
    (void)state;
    BoidsWorld *world = loaded(LESSON),
               *others[] = {world_with("flock.count=1"), world_with("flock.count=1")};
    boids_step(world, 20);
    BoidsSnapshot *snapshot = NULL;
    assert_done(boids_snapshot(world, &snapshot));
    assert_done(boids_save(world, "run.ini"));
    boids_step(world, 50);
    const uint64_t hash = state_hash(world);
    assert_done(boids_load_preset(world, "classic"));
    boids_step(world, 70);
    assert_int_equal(boids_count(world), 150);
    boids_destroy(world);

    assert_done(boids_load_file(others[0], "run.ini"));
    assert_done(boids_restore(others[1], snapshot));
    boids_snapshot_destroy(snapshot);
    for (size_t i = 0; i < 2; i++) {
        boids_step(others[i], 50);
        assert_int_equal(state_hash(others[i]), hash);
        boids_destroy(others[i]);
    }
}

static void a_setting_just_after_a_load_is_as_one_in_the_scene(void **state) {
    (void)state;
    static const char TEXT[] =
        "[obstacles]\ncircle = 400 300 60\n[script]\nat = 0 set flock.noise=10\n"
        "at = 0.2 set cohesion.weight=2\nat = 0.3 say Hello\n";
    const BoidsAssignment settings[] = {
        {"world.size", "2000x1000"}, {"flock.noise", "33"}, {"cohesion.weight", "0.1"}};
    BoidsScene *scene = scene_of(TEXT);
    BoidsWorld *first = world_with("flock.count=1"), *second = loaded(TEXT);
    assert_done(boids_scene_set(scene, settings, COUNT_OF(settings)));
    assert_done(boids_load(first, scene));
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        assert_done(boids_set(second, settings[i].name, settings[i].value));
    assert_string_equal(boids_caption(first), "");
    boids_step(first, 30);
    assert_string_equal(boids_caption(first), "Hello");
    for (int run = 0; run < 2; run++) {
        boids_step(second, 30);
        assert_int_equal(state_hash(second), state_hash(first));
        assert_done(boids_restart(second));
    }
    boids_scene_destroy(scene);
    boids_destroy(first);
    boids_destroy(second);
}

typedef struct Flyer {
    const BoidsScene *scene;
    BoidsWorld *world;
} Flyer;

static void *load_and_fly(void *context) {
    const Flyer *flyer = context;
    for (int round = 0; round < 20 && boids_load(flyer->world, flyer->scene) == BOIDS_OK; round++)
        boids_step(flyer->world, 35);
    return NULL;
}

static void worlds_on_two_threads_may_load_one_scene(void **state) {
    (void)state;
    BoidsScene *scene = scene_of(LESSON);
    Flyer flyers[] = {{scene, world_with("flock.count=1")}, {scene, world_with("flock.count=1")}};
    pthread_t thread;
    assert_int_equal(pthread_create(&thread, NULL, load_and_fly, &flyers[0]), 0);
    load_and_fly(&flyers[1]);
    pthread_join(thread, NULL);
    assert_int_equal(boids_count(flyers[0].world), 60);
    assert_int_equal(state_hash(flyers[0].world), state_hash(flyers[1].world));
    for (size_t i = 0; i < 2; i++) boids_destroy(flyers[i].world);
    boids_scene_destroy(scene);
}

static void a_failure_names_its_cause_and_changes_nothing(void **state) {
    (void)state;
    BoidsWorld *world = loaded(LESSON);
    const uint64_t hash = state_hash(world);
    write_text("bad.ini", "[flock]\ncount = many\n");
    assert_int_equal(boids_load_file(world, "bad.ini"), BOIDS_FILE_FAILED);
    assert_mentions(boids_error(world), "bad.ini:2");
    assert_refused(world, boids_load_file(world, "%s.ini"), "%s.ini");
    assert_refused(world, boids_load_preset(world, "hnut"), "hunt");
    assert_refused(world, boids_save(world, "no/run.ini"), "folder does not exist");
    assert_refused(world, boids_export(world, "."), "directory");
    assert_int_equal(boids_load_preset(world, "hnut"), BOIDS_BAD_VALUE);
    assert_refused(world, boids_export(world, "boids.npy"), "format");
    assert_refused(world, boids_save(world, ""), "is empty");
    assert_refused(world, boids_set(world, "species.8.cohesion.weight", "1"), "from 0 to 7");
    assert_refused(world, boids_load_file(world, NULL), "NULL");
    assert_refused(world, boids_load(world, NULL), "NULL");
    assert_refused(world, boids_save(world, NULL), "NULL");
    assert_int_equal(state_hash(world), hash);
    boids_step(world, 30);
    assert_int_equal(boids_count(world), 60);

    BoidsScene *scene = scene_of(LESSON);
    const BoidsAssignment settings[] = {{"flock.count", "7"}, {"flock.noise", "-1"}, {NULL, NULL}};
    assert_int_equal(boids_scene_set(scene, settings, 2), BOIDS_BAD_VALUE);
    assert_mentions(boids_scene_error(scene), "flock.noise cannot be");
    assert_int_equal(boids_scene_set(scene, settings + 2, 1), BOIDS_UNKNOWN_SETTING);
    assert_int_equal(boids_scene_set_view(scene, 0, NAN), BOIDS_BAD_VALUE);
    assert_done(boids_load(world, scene));
    assert_int_equal(state_hash(world), hash);
    assert_string_equal(boids_scene_title(scene), "Lesson");
    boids_scene_destroy(scene);
    boids_destroy(world);
}

static void a_heading_with_an_index_is_for_that_species_alone(void **state) {
    (void)state;
    BoidsWorld *world =
        loaded("[flock]\nspecies = 3\n[life]\nenabled = on\n[species.1]\ncohesion.weight = 1.5\n"
               "species.2.alignment.weight = 0.25\n");
    const Settings usual = settings_default();
    assert_near(number(world, "cohesion.weight"), usual.rules[RULE_COHESION].weight, 0);
    assert_near(boid_with_id(world, 0).cohesion, usual.rules[RULE_COHESION].weight, 0);
    assert_near(boid_with_id(world, 1).cohesion, 1.5, 0);
    assert_near(boid_with_id(world, 2).alignment, 0.25, 0);
    boids_step(world, 1);
    set_all(world, "cohesion.weight=0.125");
    assert_near(boid_with_id(world, 0).cohesion, 0.125, 0);
    assert_near(boid_with_id(world, 1).cohesion, 1.5, 0);

    assert_done(boids_save(world, "run.ini"));
    char *text = read_text("run.ini");
    assert_mentions(text, "version = 6\n");
    assert_mentions(text, "\n[species.1]\ncohesion.weight = 1.5\n\n[species.2]\nalignment.weight = "
                          "0.25\n\n[obstacles]");
    assert_null(strstr(text, "same"));
    free(text);
    assert_null(boids_warning(world, 0));
    boids_destroy(world);

    world = loaded("[flock]\nspecies = 2\n[species.2]\ncohesion.weight = 1\n");
    assert_mentions(boids_warning(world, 0), "species.2.cohesion.weight has no effect");
    boids_destroy(world);

    world = loaded("[flock]\nspecies = 2\n[species.1]\ncohesion.with.5 = 1\n");
    assert_mentions(boids_warning(world, 0), "species.1.cohesion.with.5 has no effect");
    boids_destroy(world);
}

static void no_call_crashes_without_its_object(void **state) {
    (void)state;
    const BoidsStatus statuses[] = {boids_load_preset(NULL, "hunt"),
                                    boids_load_file(NULL, "a"),
                                    boids_load(NULL, NULL),
                                    boids_save(NULL, "a"),
                                    boids_export(NULL, "a"),
                                    boids_scene_create(NULL),
                                    boids_scene_read_preset(NULL, "hunt"),
                                    boids_scene_read_file(NULL, "a"),
                                    boids_scene_read_text(NULL, ""),
                                    boids_scene_set(NULL, NULL, 0),
                                    boids_scene_set_view(NULL, 1, 1),
                                    boids_scene_write(NULL, "a"),
                                    boids_scene_import(NULL, "a", NULL, 0),
                                    boids_scene_play(NULL, "a", NULL, 0),
                                    boids_tracks_create(NULL),
                                    boids_tracks_read(NULL, "a", NULL, 0, NULL),
                                    boids_tracks_read_column(NULL, 0, "x", NULL),
                                    boids_track_log_open(NULL, "a", NULL),
                                    boids_track_log_add(NULL, NULL),
                                    boids_track_log_close(NULL, NULL),
                                    boids_advance(NULL, 1),
                                    boids_advance_ticks(NULL, 1, 1),
                                    boids_accelerate(NULL, NULL, NULL, NULL, 0),
                                    boids_set_many(NULL, NULL, 0),
                                    boids_step_with(NULL, NULL, NULL, NULL, 0),
                                    boids_set_number(NULL, "a", 1),
                                    boids_get_number(NULL, "a", NULL),
                                    boids_set_size(NULL, 1, 1),
                                    boids_describe_type(NULL, "a", NULL),
                                    boids_borrow_column(NULL, BOIDS_FLOCK, "x", NULL),
                                    boids_write_columns(NULL, NULL, 0),
                                    boids_neighbors_nearest(NULL, 1, NULL)};
    for (size_t i = 0; i < COUNT_OF(statuses); i++) assert_int_equal(statuses[i], BOIDS_BAD_VALUE);
    const char *const texts[] = {
        boids_scene_title(NULL),       boids_scene_description(NULL), boids_scene_note(NULL),
        boids_scene_warning(NULL),     boids_tracks_note(NULL),       boids_tracks_warning(NULL),
        boids_track_log_warning(NULL), boids_simd_name(NULL),         boids_caption(NULL)};
    for (size_t i = 0; i < COUNT_OF(texts); i++) assert_string_equal(texts[i], "");
    assert_mentions(boids_scene_error(NULL), "boids_scene_create");
    assert_mentions(boids_tracks_error(NULL), "boids_tracks_create");
    assert_null(boids_warning(NULL, 0));
    assert_int_equal(boids_ticks_left(NULL) + boids_thread_count(NULL) +
                         boids_scene_frame_count(NULL) + boids_tracks_frame_count(NULL) +
                         boids_tracks_count(NULL, 0),
                     0);
    assert_near(boids_tick_progress(NULL) + boids_tracks_seconds(NULL, 0), 0, 0);
    boids_scene_report_progress(NULL, NULL, NULL);
    boids_scene_destroy(NULL);
    boids_tracks_destroy(NULL);
    boids_track_log_abandon(NULL);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_script_runs_with_the_ticks_and_again_after_a_restart),
        scratch_test(a_save_and_a_snapshot_carry_the_script_and_another_load_drops_it),
        cmocka_unit_test(a_setting_just_after_a_load_is_as_one_in_the_scene),
        cmocka_unit_test(worlds_on_two_threads_may_load_one_scene),
        scratch_test(a_failure_names_its_cause_and_changes_nothing),
        scratch_test(a_heading_with_an_index_is_for_that_species_alone),
        cmocka_unit_test(no_call_crashes_without_its_object)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
