/* Where tables keep their animals: side by side, in parts, in blocks, or on the globe. */
#include "io/track_testing.h"

#include <math.h>
#include <string.h>

/* In each, an animal goes from (10, 20) to (13, 24), and any other is 100 further along x. */
static const struct {
    const char *text, *columns;
    uint32_t animals;
    const char *warning;
} FLAT[] = {
    /* Wide */
    {"Frame;X_Arena0_Ind0;Y_Arena0_Ind0;X_Arena1_Ind0;Y_Arena1_Ind0\n0;10;20;110;20\n1;13;24;113;"
     "24",
     NULL, 2, ""},
    {"x,y,x.1,y.1\n10,20,110,20\n13,24,113,24", NULL, 2, ""},
    {"x,y,x,y\n10,20,110,20\n13,24,113,24", NULL, 2, ""},
    {"frame,id,x,y,frame.1,id.1,x.1,y.1\n0,5,10,20,0,6,110,20\n1,5,13,24,1,6,113,24", NULL, 2, ""},
    {",Ann,,Bo,\nframe,x,y,x,y\n0,10,20,110,20\n1,13,24,113,24", NULL, 2, ""},
    {"step,nemoX,doryX,nemoY,doryY\n0,10,110,20,20\n1,13,113,24,24", NULL, 2, ""},
    {"fish1_x,fish1_y,bird1_x,bird1_y\n10,20,110,20\n13,24,113,24", NULL, 2, ""},
    {"x1,y1,x1_err,y1_err,acc_x1,acc_y1\n10,20,1,1,2,2\n13,24,1,1,2,2", NULL, 1, ""},
    {"x1,y1,raw_x1,raw_y1,food_x,food_y\n10,20,1,1,2,2\n13,24,1,1,2,2", NULL, 1,
     "\"raw_x1\", \"raw_y1\", \"food_x\", \"food_y\" look like positions"},
    {"u1,w1,u2,w2\n10,20,110,20\n13,24,113,24", "x=u,y=w", 2, ""},
    {"x1,y1,z1,x2,y2,z2\n10,7,20,110,7,20\n13,7,24,113,7,24", "y=z,z=y", 2, ""},
    {"x1,y1,z1,x2,y2,z2\n10,20,1,110,20,2\n13,24,5,113,24,9", "z=", 2, ""},
    {"frame,x1,y1,x2,y2\n0,110,20,10,20\n1,113,24,13,24", "x=x2,y=y2", 1, ""},
    {"x1,y1,height1\n10,20,1\n13,24,5", NULL, 1, "\"height1\" looks like a position"},
    /* Poses */
    {"scorer,a,a,a,a,a,a\nbodyparts,p,p,p,q,q,q\ncoords,x,y,likelihood,x,y,likelihood\n"
     "0,8,19,1,12,21,1\n1,13,20,1,13,28,1",
     NULL, 1, ""},
    {"Tank 1, day 2, camera 3,,,,,\nscorer,a,a,a,a\nbodyparts,p,p,q,q\ncoords,x,y,x,y\n"
     "0,8,19,12,21\n1,11,23,15,25",
     NULL, 1, ""},
    {"scorer,a,a,a,a,a,a,a,a,a,a\nindividuals,m,m,m,m,f,f,f,f,single,single\n"
     "bodyparts,p,p,q,q,p,p,q,q,rock,rock\ncoords,x,y,x,y,x,y,x,y,x,y\n"
     "0,8,20,12,20,108,20,112,20,1,1\n1,11,24,15,24,111,24,115,24,1,1",
     NULL, 2, "\"x\" (column 10), \"y\" (column 11) look like positions"},
    {"track,frame_idx,instance.score,a.x,a.y,a.score,b.x,b.y,b.score\n"
     "t0,0,1,8,20,1,12,20,1\nt1,0,1,,,,110,20,1\nt0,1,1,11,24,1,15,24,1\nt1,1,1,,,,113,24,1",
     NULL, 2, ""},
    {"X_Arena0_Ind0_Head,Y_Arena0_Ind0_Head,X_Arena0_Ind0_Tail,Y_Arena0_Ind0_Tail,X_Arena1_Ind0,"
     "Y_Arena1_Ind0\n8,20,12,20,110,20\n11,24,15,24,113,24",
     NULL, 2, ""},
    {"head_x,head_y,spine1_x,spine1_y,spine2_x,spine2_y\n9,20,10,20,11,20\n12,24,13,24,14,24", NULL,
     1, ""},
    {"ann_head_x,ann_head_y,ann_tail_x,ann_tail_y,bo_head_x,bo_head_y\n"
     "8,20,12,20,110,20\n11,24,15,24,113,24",
     NULL, 2, ""},
    {"fish1_x,fish1_y,fish1_head_x,fish1_head_y\n10,20,1,1\n13,24,1,1", NULL, 1, "fish1_head_x"},
    {"xHead,yHead,tHead,xTail,yTail,tTail,imageNumber,id\n8,20,3,12,20,3,0,0\n11,24,1,15,24,1,1,0",
     NULL, 1, ""},
    /* Long */
    {"Track n\u00B0,Slice n\u00B0,X,Y\n1,1,10,20\n1,2,13,24", NULL, 1, ""},
    {"frame,X,X#wcentroid,Y,Y#wcentroid,VX,VY,ANGLE,SPEED#wcentroid\n"
     "0,1,10,1,20,0,0,0,7\n1,2,13,2,24,0,0,0,7",
     NULL, 1, "\"X\", \"Y\" look like positions"},
    {"frame,x_px,y_px,x_cm,y_cm,x_note\n0,10,20,1,2,a\n1,13,24,1,2,b", NULL, 1,
     "\"x_cm\", \"y_cm\" look like"},
    {"frame,id,x,y,width,height\n0,1,10,20,3,3\n1,1,13,24,3,4", NULL, 1, ""},
    {"\"Frame\nnumber\",\"Track\r\nID\",\"X\n(px)\",\"Y\n\n(px)\"\n0,1,10,20\n1,1,13,24", NULL, 1,
     ""},
    {"frame,x,y,\"a\nlong\nnote\"\n0,10,20,a\n1,13,24,b", NULL, 1, ""},
    {"#ID frame x[in m] y[in m] t (s)\n1 0 10 20\n1 1 13 24", NULL, 1, ""},
    {"#ID\tFR\tX\t\tY\t\tZ\n1\t0\t10\t20\t0\n1\t1\t13\t24\t0", NULL, 1, ""},
    {"# PersID\tFrame\tX\tY\n1 0 10 20\n1 1 13 24", NULL, 1, ""},
    {"# id frame x y\n1,0,10,20\n1,1,13,24", NULL, 1, ""},
    {"\"# x\",\"y\",\"frame\"\n10,20,0\n13,24,1", NULL, 1, ""},
    {"2024\nframe x y\n0 10 20\n1 13 24", NULL, 1, ""},
    /* Blocks */
    {"2\n\nA 10 20\nB 110 20\n\n2\n\nA 13 24\nB 113 24\n", NULL, 2, ""},
    {"1\nAtoms. Timestep: 0\n1 10 20 0\n1\nAtoms. Timestep: 100\n1 13 24 0", NULL, 1, ""},
    {"2\n\nA 7 10 20 0\nA 8 110 20 0\n2\n\nA 8 113 24 0\nA 7 13 24 0", "id=2,x=3,y=4,z=5", 2, ""},
    {"2\nProperties=id:I:1:Z:I:1:pos:R:3\n7 1 10 20 0\n8 1 110 20 0\n2\n\n8 2 113 24 0\n7 2 13 24 "
     "0",
     NULL, 2, ""},
    {"1\n# y x id\n20 10 5\n1\n# y x id\n24 13 5", NULL, 1, ""},
    {"1\n\nA 10 20 0 9 9\n1\n\nA 13 24 0 9 9", NULL, 1, "the columns after 4 have no names"},
    {"2\n\nA 10 20 0\nA 110 20 0\n2\n\nA 13 24 0\nA 113 24 0\n2\n\nA 16 28 0\nA 11", NULL, 2,
     "the block from line 9 is cut short"}};

static void each_layout_gives_its_animals(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(FLAT); i++) {
        Tracks *tracks = read_tracks(FLAT[i].text, FLAT[i].columns);
        const Boid boid = first_in(tracks, tracks->frame_count - 1);
        const bool has_warning = tracks->warning.text[0] != '\0';
        if (boid.x != 13 || boid.y != 24 || tracks->animal_count != FLAT[i].animals ||
            has_warning != (FLAT[i].warning[0] != '\0'))
            fail_msg("(%g, %g); %s; %s in\n%s", (double)boid.x, (double)boid.y, tracks->notice.text,
                     tracks->warning.text, FLAT[i].text);
        assert_steady(tracks, 2, FLAT[i].animals, 150);
        assert_mentions(tracks->warning.text, FLAT[i].warning);
        tracks_release(tracks);
    }
}

/* Two animals, which each move by (3, 0, 4) in a second. */
static void a_third_axis_is_found_or_chosen_for_every_animal(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"t,x,y,z,x.1,y.1,z.1", NULL},
        {"t,a1_x,a1_y,a1_depth,a2_x,a2_y,a2_depth", NULL},
        {"t,x_1,y_1,altitude_1,x_2,y_2,altitude_2", NULL},
        {"t,x1,y1,height1,x2,y2,height2", "z=height1"},
        {"t,x1,y1,height1,x2,y2,height2", "z=height"},
        {"t,fish1_x,fish1_y,fish1_down,fish2_x,fish2_y,fish2_down", "z=fish2_down"},
        {"t,x,y,d,x,y,d", "z=4"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Text text = {.length = 0};
        text_add(&text, "%s\n0,0,0,0,9,9,9\n1,3,0,4,12,9,13", CASES[i][0]);
        Tracks *tracks = read_tracks(text.text, CASES[i][1]);
        assert_steady(tracks, 2, 2, 5);
        assert_string_equal(tracks->warning.text, "");
        tracks_release(tracks);
    }
    Tracks *tracks = read_tracks(
        "1\nLattice=\"9 0 0 0 9 0 0 0 9\" Time=0.5\nA 0 0 0\n1\nTime=1.5\nA 3 0 4", NULL);
    assert_steady(tracks, 2, 1, 5);
    tracks_release(tracks);
}

/* The head is 20 ahead of the tail, and both move by (3, 4) a frame. */
static void a_body_part_that_is_lost_or_unsure_makes_no_jump(void **state) {
    (void)state;
    static const char TEXT[] = "id,frame,head.x,head.y,head.score,tail.x,tail.y,tail.score\n"
                               "7,0,30,0,1,10,0,1\n8,0,130,0,1,,,\n"
                               "7,1,33,4,1,,,\n8,1,133,4,1,113,4,1\n"
                               "7,2,36,8,1,16,8,1\n8,2,136,8,1,116,8,1\n"
                               "7,3,900,900,0.1,19,12,1\n8,3,139,12,1,119,12,1\n";
    Tracks *tracks = tracks_read_text("", TEXT, strlen(TEXT),
                                      &(TableRequest){.min_confidence = 0.2F}, &(Problem){""});
    assert_steady(tracks, 4, 2, 150);
    const float expected[] = {20, 33, 26, 19};
    for (uint32_t frame = 0; frame < 4; frame++)
        assert_true(first_in(tracks, frame).x == expected[frame]);
    assert_string_equal(tracks->warning.text, "");
    tracks_release(tracks);
    tracks = read_tracks(TEXT, NULL);
    assert_mentions(tracks->warning.text, "1 of the points have a confidence below 0.5");
    tracks_release(tracks);
    tracks = read_tracks("track,frame,head.x,head.y,tail.x,tail.y\n"
                         ",0,30,0,10,0\n,0,130,0,,\n,1,33,4,,\n,1,133,4,113,4\n",
                         NULL);
    assert_steady(tracks, 2, 2, 150);
    tracks_release(tracks);
}

static void numbered_animals_keep_their_numbers_and_their_own_times(void **state) {
    (void)state;
    Tracks *tracks = read_tracks("t7,x7,y7,t3,x3,y3\n0,0,0,0.25,0.5,1\n1,2,0,1.25,2.5,1\n"
                                 "2,4,0,2.25,4.5,1",
                                 NULL);
    assert_steady(tracks, 3, 2, 2);
    assert_true(tracks_boid(tracks, 0).id == 7 && tracks_boid(tracks, 1).id == 3);
    assert_true(tracks_boid(tracks, 1).x == 0);
    tracks_release(tracks);
}

/* A thousandth of a degree is 111.195 m along a meridian, and half that along 60 degrees north. */
static void longitude_and_latitude_become_meters_with_north_up(void **state) {
    (void)state;
    static const struct {
        const char *text, *columns;
        float east, north;
    } CASES[] = {{"timestamp,location-long,location-lat,heading,individual-local-identifier\n"
                  "2020-06-01 12:00:00.000,8.000,60,0,Ann\n2020-06-01 12:00:01.000,8.001,60,0,Ann",
                  NULL, 55.5975F, 0},
                 {"t,Latitude,Longitude\n0,-33.001,151\n1,-33.000,151", NULL, 0, 111.195F},
                 {"t,lon,lat\n0,179.9995,0\n1,-179.9995,0", NULL, 111.195F, 0},
                 {"t,lat,lon\n0,0,5\n1,0,5.001", "x=lat,y=lon", 111.195F, 0},
                 {"t,gps_lon,gps_lat\n0,5,0\n1,5.001,0", NULL, 111.195F, 0},
                 {"t,lat1,lon1\n0,0,5\n1,0,5.001", NULL, 111.195F, 0}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Tracks *tracks = read_tracks(CASES[i].text, CASES[i].columns);
        const Boid from = first_in(tracks, 0), to = first_in(tracks, 1);
        assert_true(fabsf(to.vx - CASES[i].east) + fabsf(to.vy + CASES[i].north) < 0.01F);
        assert_true(fabsf(from.x + to.x) + fabsf(to.y - from.y + CASES[i].north) < 0.01F);
        assert_mentions(tracks->notice.text, "projected to meters about longitude");
        assert_string_equal(tracks->warning.text, "");
        tracks_release(tracks);
    }
    Tracks *tracks = read_tracks("t,lon,lat,altitude\n0,0,50,9\n1,20,-30,", NULL);
    assert_int_equal(tracks_seen_count(tracks), 2);
    assert_mentions(tracks->warning.text, "\"altitude\" looks like a position");
    assert_mentions(tracks->warning.text, "stretches some lengths by 9%");
    tracks_release(tracks);
}

static void columns_in_other_units_are_converted_to_that_of_x(void **state) {
    (void)state;
    static const char *const CASES[] = {
        "t,x (m),y (m),depth (cm)\n0,0,0,0\n1,3,0,400", "t,x_mm,y_cm\n0,0,0\n1,3,0.4",
        "t,x [m],y [m],heading (deg),speed (km/h)\n0,0,0,0,18\n1,5,0,0,18",
        "t,lon,lat,bearing,speed (knots)\n0,0,0,0,9.7192\n1,0,0.000045,0,9.7192",
        "t,x (cm),y (cm),vx (m/s),vy (cm/s)\n0,0,0,0.03,4\n1,3,4,0.03,4"};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Tracks *tracks = read_tracks(CASES[i], NULL);
        assert_steady(tracks, 2, 1, 5);
        assert_mentions(tracks->notice.text, "is converted");
        tracks_release(tracks);
    }
}

static void ids_that_look_alike_get_a_warning(void **state) {
    (void)state;
    static const char *const PAIRS[][3] = {{"nemo", "Nemo", "differ only"},
                                           {"Zo\u00EB", "Zoe\u0308", "differ only"},
                                           {"\u0141ADNA", "\u0142adna", "differ only"},
                                           {"Vi\u1EC7t", "VIE\u0323\u0302T", "differ only"},
                                           {"\u0401\u0416", "\u0435\u0308\u0436", "differ only"},
                                           {"\u30AC", "\u30AB\u3099", "differ only"},
                                           {"\uD55C", "\u1112\u1161\u11AB", "differ only"},
                                           {"\uFF21\uFF11", "A1", "differ only"},
                                           {"Ren\u00E9", "Ren\u00E8", ""},
                                           {"Ren\u00E9", "Rene", ""}};
    for (size_t i = 0; i < COUNT_OF(PAIRS); i++) {
        Text text = {.length = 0};
        text_add(&text, "id,x,y\ndory,0,0\n%s,1,1\n%s,2,2", PAIRS[i][0], PAIRS[i][1]);
        Tracks *tracks = read_tracks(text.text, NULL);
        assert_int_equal(tracks->animal_count, 3);
        assert_mentions(tracks->warning.text, PAIRS[i][2]);
        assert_int_equal(strstr(tracks->warning.text, PAIRS[i][0]) != NULL, PAIRS[i][2][0] != '\0');
        tracks_release(tracks);
    }
}

static void what_cannot_be_read_is_refused_with_the_way_out(void **state) {
    (void)state;
    static const char *const CASES[][3] = {
        {"frame,id,x,y\n0,7,0,0\n0,dory,0,0\n0,nemo,1,1\n0,nemo,2,2", NULL,
         "t.csv:5: id \"nemo\" is on line 4"},
        {"x1,y1,d1,x2,y2\n1,2,3,4,5", "z=d1", "\"x2\" has no column like \"d1\""},
        {"x1,y1\n1,2", "z=depth", "no column \"depth\""},
        {"id,x1,y1,x2,y2\n1,2,3,4,5", NULL, "--columns"},
        {"t,x,lat\n0,1,2", NULL, "--columns"},
        {"3\n\nA 1 2 3\nA 1 2 3", NULL, "t.csv:1: this XYZ block has 2 of its 3 rows"},
        {"1\n\nA 1 2 3\n1\n\nA 1 2 3\nA 1 2 3", NULL, "t.csv:7: \"A 1 2 3\" stands where"},
        {"1\n\nA 1 2 3\n2\n\nA 1 2 3\n1\n\nA 1 2 3", NULL, "t.csv:7: this row of an XYZ block"}};
    Problem problem;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_null(try_reading(CASES[i][0], CASES[i][1], &problem));
        assert_mentions(problem.text, CASES[i][2]);
    }
    assert_null(tracks_read_file("a.h5", &(TableRequest){0}, &problem));
    assert_mentions(problem.text, "read_hdf(FILE).to_csv");
    assert_null(tracks_read_file("a.SLP", &(TableRequest){0}, &problem));
    assert_mentions(problem.text, "Export Analysis CSV");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_layout_gives_its_animals),
        cmocka_unit_test(a_third_axis_is_found_or_chosen_for_every_animal),
        cmocka_unit_test(a_body_part_that_is_lost_or_unsure_makes_no_jump),
        cmocka_unit_test(numbered_animals_keep_their_numbers_and_their_own_times),
        cmocka_unit_test(longitude_and_latitude_become_meters_with_north_up),
        cmocka_unit_test(columns_in_other_units_are_converted_to_that_of_x),
        cmocka_unit_test(ids_that_look_alike_get_a_warning),
        cmocka_unit_test(what_cannot_be_read_is_refused_with_the_way_out),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
