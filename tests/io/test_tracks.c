#include "io/scene/source.h"
#include "io/track_testing.h"

#include <math.h>
#include <string.h>

/* In each, an animal goes from (10, 20) to (11, 22) and another from (30, 40) to (31, 42). */
static const struct {
    const char *source, *text;
    float frame_rate;
    const char *columns;
} DIALECTS[] = {
    {"idtracker.ai",
     "time,x1,y1,x2,y2\n0.000,10.000,20.000,30.000,40.000\n0.040,11.000,22.000,31.000,42.000\n", 25,
     NULL},
    {"idtracker.ai, tidy",
     "frame,time,individual,x,y,probability\n0,0,0,10,20,1\n0,0,1,30,40,1\n1,0.04,0,11,22,1\n1,"
     "0.04,1,31,42,0.9",
     25, NULL},
    {"TRex, joined",
     "frame,X#wcentroid (cm),Y#wcentroid (cm),SPEED#wcentroid "
     "(cm/s),missing,time,id\n7.0,10,20,3,0,0.7,0\n8.0,11,22,3,0,0.8,0\n"
     "7.0,30,40,3,0,0.7,1\n8.0,31,42,3,0,0.8,1\n7.0,inf,inf,inf,1,0.7,2",
     10, NULL},
    {"TrackMate",
     "LABEL,ID,TRACK_ID,QUALITY,POSITION_X,POSITION_Y,POSITION_Z,POSITION_T,FRAME\n"
     "Label,Spot ID,Track ID,Quality,X,Y,Z,T,Frame\nLabel,Spot ID,Track "
     "ID,Quality,X,Y,Z,T,Frame\n"
     ",,,(quality),(micron),(micron),(micron),(sec),\nID9,9,0,1.5,11,22,0.0,2.0,1\nID3,3,0,1.5,"
     "10,20,0.0,0.0,0\n"
     "ID4,4,1,2.5,30,40,0.0,0.0,0\nID8,8,1,2.5,31,42,0.0,2.0,1\n",
     0.5F, NULL},
    {"trackpy",
     "frame,y,x,mass,size,ecc,frame,particle\n0,20,10,5,2,0.1,0,0\n0,40,30,5,2,0.1,0,1\n1,42,"
     "31,5,2,0.1,1,1\n1,22,11,5,2,0.1,1,0",
     30, NULL},
    {"Mesa",
     "Step,AgentID,pos\n0,1,\"(10.0, 20.0)\"\n0,2,\"(np.float64(30.0), "
     "np.float64(40.0))\"\n1,1,[11. 22.]\n1,2,[31. 42.]",
     30, NULL},
    {"NetLogo", "ticks,who,xcor,ycor\n0,0,10,20\n0,1,30,40\n1,0,11,22\n1,1,31,42", 30, NULL},
    {"pandas",
     ",timestep,animal_id,pos_x,pos_y\n0,0.0,1.0,10,20\n1,0.0,2.0,30,40\n2,1.0,1.0,11,22\n3,1."
     "0,2.0,31,42",
     30, NULL},
    {"R, write.csv2",
     "\"\";\"t\";\"id\";\"x\";\"y\"\n\"1\";0;\"Ann\";10;20\n\"2\";0;\"Bo\";30;40\n\"3\";0,5;"
     "\"Ann\";11;22\n\"4\";0,5;\"Bo\";31;42\n\"5\";0,5;\"Cy\";NA;NA",
     2, NULL},
    {"R, write.table",
     "\"frame\" \"id\" \"x\" \"y\"\n\"1\" 1 1 10 20\n\"2\" 1 2 30 40\n\"3\" 2 1 11 22\n\"4\" 2 "
     "2 31 42",
     30, NULL},
    {"NumPy, savetxt",
     "# x_0 y_0 x_1 y_1\n1.0e+01 2.0e+01 3.0e+01 4.0e+01\n1.1e+01 2.2e+01 3.1e+01 4.2e+01", 30,
     NULL},
    {"a time left out", "frame,time,id,x,y\n0,,0,10,20\n0,0,1,30,40\n1,0.5,0,11,22\n1,NaN,1,31,42",
     2, NULL},
    {"no ids", "time (ms),x,y\n0,10,20\n0,30,40\n20,11,22\n20,31,42", 50, NULL},
    {"no header", "0 5 10 20\n0 6 30 40\n1 5 11 22\n1 6 31 42", 30, "frame=1,id=2,x=3,y=4"},
    {"other names", "Bild;Tier;Ost;Nord;x\n0;5;10;20;1\n0;6;30;40;1\n1;5;11;22;1\n1;6;31;42;1", 30,
     "frame=bild, id=Tier,x=Ost,y=Nord"}};

static void the_tables_of_other_programs_read_alike(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(DIALECTS); i++) {
        Tracks *tracks = read_tracks(DIALECTS[i].text, DIALECTS[i].columns);
        if (tracks->frame_count != 2 || tracks->animal_count != 2 || count_in(tracks, 0) != 2)
            fail_msg("%s: %s", DIALECTS[i].source, tracks->notice.text);
        for (uint32_t frame = 0; frame < 2; frame++) {
            const Boid boid = first_in(tracks, frame);
            const float rate = DIALECTS[i].frame_rate, step = (float)frame;
            if (boid.x != 10 + step || boid.y != 20 + 2 * step ||
                fabsf(boid.vx - rate) + fabsf(boid.vy - 2 * rate) > 1e-4F)
                fail_msg("%s: (%g, %g) at (%g, %g)", DIALECTS[i].source, (double)boid.x,
                         (double)boid.y, (double)boid.vx, (double)boid.vy);
        }
        assert_mentions(tracks->notice.text, "took \"");
        assert_string_equal(tracks->warning.text, "");
        tracks_release(tracks);
    }
}

static void the_turtles_are_found_in_a_netlogo_world(void **state) {
    (void)state;
    Tracks *tracks = read_tracks(
        "\"export-world data (NetLogo "
        "6.4.0)\"\n\"Flocking.nlogo\"\n\n\"GLOBALS\"\n\"min-pxcor\",\"max-pxcor\",\"ticks\"\n\"-"
        "35\",\"35\",\"12\"\n\n"
        "\"TURTLES\"\n\"who\",\"color\",\"heading\",\"xcor\",\"ycor\",\"shape\",\"breed\"\n"
        "\"0\",\"43\",\"90\",\"-1.5\",\"2\",\"\"\"default\"\"\",\"{all-turtles}\"\n\"1\",\"45\","
        "\"0\",\"3\",\"4\",\"\"\"default\"\"\",\"{all-turtles}\"\n\n"
        "\"PATCHES\"\n\"pxcor\",\"pycor\",\"pcolor\"\n\"-35\",\"35\",\"0\"\n",
        NULL);
    Scene scene = scene_default();
    assert_true(tracks_import(tracks, 0, &scene, &(Problem){""}));
    assert_int_equal(scene.boids.count, 2);
    assert_true(scene.boids.x[0] == -1.5F && scene.boids.vx[0] == 160 &&
                fabsf(scene.boids.vy[1] - 160) < 1e-3F);
    assert_mentions(tracks->notice.text, "degrees from +y toward +x");
    scene_free(&scene);
    tracks_release(tracks);
}

static void no_velocity_is_taken_across_a_gap_if_there_is_a_better(void **state) {
    (void)state;
    Tracks *tracks = read_tracks("t,x1,y1\n0,0,0\n1,2,0\n2,,\n3,NaN,NaN\n4,100,0\n5,103,0", NULL);
    static const float SPEEDS[] = {2, 2, 0, 0, 3, 3};
    for (uint32_t frame = 0; frame < 6; frame++) {
        assert_int_equal(count_in(tracks, frame), SPEEDS[frame] > 0);
        assert_true(first_in(tracks, frame).vx == SPEEDS[frame]);
    }
    tracks_release(tracks);
}

static void our_own_log_keeps_the_latest_future_and_may_be_sorted_by_id(void **state) {
    (void)state;
    Tracks *tracks = read_tracks(
        "tick,time,id,x,y,vx,vy\n0,0,1,1,0,0,0\n1,1,1,2,0,0,0\n2,2,1,3,0,0,0\n1,1,1,9,0,0,0", NULL);
    assert_true(tracks->frame_count == 2 && first_in(tracks, 1).x == 9);
    assert_string_equal(tracks->notice.text, "");
    tracks_release(tracks);
    tracks = read_tracks(
        "tick,time,id,x,y,vx,vy\n0,0,1,1,0,0,0\n1,1,1,2,0,0,0\n0,0,2,3,0,0,0\n1,1,2,9,0,0,0", NULL);
    assert_true(count_in(tracks, 0) == 2 && count_in(tracks, 1) == 2);
    tracks_release(tracks);
}

static void rows_without_ids_get_a_warning_only_when_they_change_places(void **state) {
    (void)state;
    for (int swaps = 0; swaps < 2; swaps++) {
        Text text = {.length = 0};
        text_add(&text, "frame,name,x,y\n");
        for (int row = 0; row < 20; row++) {
            const int animal = (row + swaps * (row / 2)) % 2;
            text_add(&text, "%d,%d,%d,%d\n", row / 2, animal, row / 2, 20 * animal);
        }
        Tracks *tracks = read_tracks(text.text, NULL);
        assert_int_equal(strstr(tracks->warning.text, "--columns id=NAME") != NULL, swaps);
        tracks_release(tracks);
    }
}

static void a_refusal_says_what_was_found(void **state) {
    (void)state;
    static const char *const cases[][4] = {
        {"timestamp,location-long,location-lat\n0,8.9,470.7", NULL, "ongitude", "location-lat"},
        {"a,b,c\n1,2,3", NULL, "a, b, c", "--columns"},
        {"a,b\n1,2", "x=a,y=a", "\"a\" cannot be both", "a, b"},
        {"ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n1", NULL, "LAMMPS", "dump xyz"},
        {"x,y\n1,2", "id=who", "no column \"who\"", "x, y"},
        {"frame,id,x,y\n0,1,2,3\n0,1,4,5", NULL, "t.csv:3: id 1 is on line 2", "same frame"},
        {"frame,id,x,y\n0,1,2,3\n1,1,oops,5", NULL, "t.csv:3: x is \"oops\"", "number"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Problem problem;
        assert_null(try_reading(cases[i][0], cases[i][1], &problem));
        assert_mentions(problem.text, cases[i][2]);
        assert_mentions(problem.text, cases[i][3]);
    }
}

/* Two animals `size` apart, which each move a tenth of that in `seconds`. */
static void assert_plays_at_scale(double size, double seconds, double offset) {
    char text[512];
    snprintf(text, sizeof text, "t,x1,y1,x2,y2\n0,%.17g,0,%.17g,0\n%.17g,%.17g,%.17g,%.17g,%.17g",
             offset, offset + size, seconds, offset, size / 10, offset + size, size / 10);
    Tracks *tracks = read_tracks(text, NULL);
    Scene scene = scene_default();
    tracks_stage(tracks, (Staging){0}, &scene);
    BoidsWorld *world = NULL;
    assert_int_equal(boids_create(&world), BOIDS_OK);
    assert_int_equal(world_apply(world, command_load(&scene)), BOIDS_OK);
    assert_int_equal(tracks_show(tracks, 1, world, world), BOIDS_OK);
    const WorldView view = world_view(world);
    Measures measures = {{0}};
    assert_int_equal(boids_measure_named(world, "span", &measures.values[MEASURE_SPAN]), BOIDS_OK);
    assert_int_equal(boids_measure_named(world, "mean_speed", &measures.values[MEASURE_MEAN_SPEED]),
                     BOIDS_OK);
    assert_in_range(100 * measures.values[MEASURE_SPAN] / (double)view.size.width, 75, 99);
    assert_in_range(view.size.width /
                        greater(view.settings->display.boid_size, view.size.width / 100),
                    30, 100);
    source_convert_measures(source_units(&(Document){.tracks = tracks}), &measures);
    assert_true(fabs(measures.values[MEASURE_SPAN] / size - 1) < 1e-5);
    assert_true(fabs(measures.values[MEASURE_MEAN_SPEED] / (size / 10 / seconds) - 1) < 1e-5);
    assert_true(view.depth == 0 && view.settings->world.edges != EDGES_WRAP);
    boids_destroy(world);
    scene_free(&scene);
    tracks_release(tracks);
}

static void tracks_of_any_scale_fill_their_world_and_keep_their_units(void **state) {
    (void)state;
    assert_plays_at_scale(900, 0.04, 20);
    assert_plays_at_scale(0.2, 1, 5505339.9);
    assert_plays_at_scale(3e-5, 600, -1e-5);
    assert_plays_at_scale(4e6, 86400, -3e6);
    assert_plays_at_scale(12, 1e-4, -6);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tables_of_other_programs_read_alike),
        cmocka_unit_test(the_turtles_are_found_in_a_netlogo_world),
        cmocka_unit_test(no_velocity_is_taken_across_a_gap_if_there_is_a_better),
        cmocka_unit_test(our_own_log_keeps_the_latest_future_and_may_be_sorted_by_id),
        cmocka_unit_test(rows_without_ids_get_a_warning_only_when_they_change_places),
        cmocka_unit_test(a_refusal_says_what_was_found),
        cmocka_unit_test(tracks_of_any_scale_fill_their_world_and_keep_their_units),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
