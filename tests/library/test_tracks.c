/* Reading, playing and writing tracks through the public headers. */
#include "library/calls.h"

/* Two fish, a thousandth of a unit apart. The second is lost in the middle frame. */
static const char FISH[] =
    "frame,id,A,B\n0,4,0.001,0\n0,9,0.001,0.001\n1,4,0.002,0\n2,4,0.003,0\n2,9,0.003,0.001\n";
static const BoidsAssignment OPTIONS[] = {
    {"columns", "x=A,y=B"}, {"frame-rate", "10"}, {"frame", "last"}};

static void tracks_are_read_in_the_units_of_their_file(void **state) {
    (void)state;
    write_text("fish.csv", FISH);
    BoidsTracks *tracks = NULL;
    assert_done(boids_tracks_create(&tracks));
    assert_done(boids_tracks_read(tracks, "fish.csv", OPTIONS, 2, NULL));
    assert_int_equal(boids_tracks_read(tracks, "none.csv", NULL, 0, NULL), BOIDS_FILE_FAILED);
    assert_int_equal(boids_tracks_read(tracks, "fish.csv", &(BoidsAssignment){"fps", "9"}, 1, NULL),
                     BOIDS_BAD_VALUE);
    assert_mentions(boids_tracks_error(tracks), "fps: there is no such option");

    assert_int_equal(boids_tracks_read(tracks, "fish.csv", OPTIONS, 3, NULL), BOIDS_BAD_VALUE);
    assert_int_equal(boids_tracks_frame_count(tracks), 3);
    assert_int_equal(boids_tracks_count(tracks, 1), 1);
    assert_near(boids_tracks_seconds(tracks, 2), 0.2, 1e-9);
    double values[2];
    assert_done(boids_tracks_read_column(tracks, 2, "id", values));
    assert_true(values[0] == 4 && values[1] == 9);
    assert_done(boids_tracks_read_column(tracks, 2, "y", values));
    assert_near(values[1], 0.001, 0);
    assert_done(boids_tracks_read_column(tracks, 1, "vx", values));
    assert_near(values[0], 0.01, 1e-9);
    assert_done(boids_tracks_read_column(tracks, 1, "z", values));
    assert_true(isnan(values[0]));
    assert_int_equal(boids_tracks_read_column(tracks, 3, "x", values), BOIDS_BAD_VALUE);
    assert_int_equal(boids_tracks_read_column(tracks, 0, "energy", values), BOIDS_BAD_VALUE);
    assert_int_equal(boids_tracks_read_column(tracks, 0, "x", NULL), BOIDS_BAD_VALUE);
    boids_tracks_destroy(tracks);
}

static void a_world_plays_them_to_their_end_and_refuses_changes(void **state) {
    (void)state;
    write_text("fish.csv", FISH);
    BoidsScene *scene = NULL;
    BoidsWorld *world = world_with("flock.count=1");
    assert_true(boids_ticks_left(world) == UINT64_MAX);
    assert_done(boids_scene_create(&scene));
    assert_done(boids_scene_play(scene, "fish.csv", OPTIONS, 2));
    assert_int_equal(boids_scene_set(scene, &(BoidsAssignment){"world.size", "9x9"}, 1),
                     BOIDS_BAD_VALUE);
    assert_done(boids_load(world, scene));
    assert_int_equal(boids_ticks_left(world), 2);
    boids_step(world, 100);
    assert_int_equal(boids_tick(world), 2);
    double span = 0;
    assert_done(boids_measure_named(world, "span", &span));
    assert_near(span, 0.001, 1e-8);
    assert_done(boids_set_number(world, "cohesion.radius", 5));
    assert_refused(world, boids_set(world, "flock.count", "5"), "cannot be changed");
    assert_refused(world, boids_write(world, NULL, 0), "cannot be changed");
    assert_refused(world, boids_step_with(world, NULL, NULL, NULL, 0), "no force");
    assert_done(boids_restart(world));
    assert_int_equal(boids_ticks_left(world), 2);

    assert_int_equal(boids_scene_read_text(scene, "[display]\ntrails = 2"), BOIDS_BAD_VALUE);
    assert_int_equal(boids_scene_import(scene, "fish.csv", OPTIONS, 3), BOIDS_BAD_VALUE);
    assert_mentions(boids_scene_error(scene), "fitted to tracks");
    boids_scene_destroy(scene);
    assert_done(boids_scene_create(&scene));
    assert_done(boids_scene_import(scene, "fish.csv", OPTIONS, 3));
    assert_int_equal(boids_scene_frame_count(scene), 3);
    assert_mentions(boids_scene_note(scene), "imported frame 2");
    assert_done(boids_load(world, scene));
    boids_step(world, 100);
    assert_true(boids_tick(world) == 100 && boids_count(world) == 2);
    boids_scene_destroy(scene);
    boids_destroy(world);
}

static void what_is_written_reads_back_with_velocities_across_the_wrap(void **state) {
    (void)state;
    static const char *const NAMES[] = {"a.csv", "a.npy"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        BoidsWorld *world = world_with("world.size=1280x800");
        place_boids(world, &(BoidsBoid){0, 1275, 50, 120, 0, 0}, 1);
        BoidsTrackLog *log = NULL;
        assert_done(boids_track_log_open(world, NAMES[i], &log));
        for (; boids_tick(world) < 6; boids_step(world, 1))
            assert_done(boids_track_log_add(world, log));
        assert_done(boids_track_log_close(world, log));

        BoidsScene *scene = NULL;
        BoidsTracks *tracks = NULL;
        assert_done(boids_scene_create(&scene));
        assert_done(boids_tracks_create(&tracks));
        assert_done(
            boids_tracks_read(tracks, NAMES[i], &(BoidsAssignment){"frame-rate", "60"}, 1, scene));
        assert_int_equal(boids_tracks_frame_count(tracks), 6);
        for (size_t frame = 0; frame < 6; frame++) {
            double vx = 0;
            assert_done(boids_tracks_read_column(tracks, frame, "vx", &vx));
            assert_near(vx, 120, 2);
        }
        boids_tracks_destroy(tracks);
        boids_scene_destroy(scene);
        boids_destroy(world);
    }
}

static void a_log_that_has_failed_keeps_its_frames_and_one_abandoned_leaves_nothing(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=3");
    BoidsTrackLog *log = NULL;
    assert_refused(world, boids_track_log_open(world, "no/a.csv", &log), "does not exist");
    assert_done(boids_track_log_open(world, "a.csv", &log));
    assert_done(boids_track_log_add(world, log));
    assert_string_equal(boids_track_log_warning(log), "");
    assert_done(boids_track_log_add(world, log));
    assert_mentions(boids_track_log_warning(log), "tick 0 comes after tick 0");
    boids_track_log_abandon(log);
    assert_refused(world, boids_track_log_open(world, "a.json", &log), "format");
    assert_int_equal(count_files(), 0);

    assert_done(boids_track_log_open(world, "a.npy", &log));
    assert_done(boids_track_log_add(world, log));
    set_all(world, "flock.count=4");
    assert_refused(world, boids_track_log_add(world, log), "other members");
    set_all(world, "flock.count=3");
    assert_refused(world, boids_track_log_add(world, log), "other members");
    assert_done(boids_track_log_close(world, log));

    BoidsScene *scene = NULL;
    assert_done(boids_scene_create(&scene));
    assert_done(boids_scene_set(scene, &(BoidsAssignment){"world.size", "2x2"}, 1));
    assert_done(boids_scene_import(scene, "a.npy", NULL, 0));
    assert_done(boids_load(world, scene));
    assert_mentions(boids_warning(world, 1), "3 boids lay outside");
    assert_null(boids_warning(world, 2));
    boids_scene_destroy(scene);
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        scratch_test(tracks_are_read_in_the_units_of_their_file),
        scratch_test(a_world_plays_them_to_their_end_and_refuses_changes),
        scratch_test(what_is_written_reads_back_with_velocities_across_the_wrap),
        scratch_test(a_log_that_has_failed_keeps_its_frames_and_one_abandoned_leaves_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
