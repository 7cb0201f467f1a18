/* The time in tracks: rates, units, dates, rounding, bad cells and clocks that differ. */
#include "io/track_testing.h"

#include <math.h>
#include <string.h>

static void assert_seconds(double found, double expected, const char *source) {
    if (!(fabs(found - expected) <= 1e-7 * fabs(expected)))
        fail_msg("%.12g s, not %.12g, from %s", found, expected, source);
}

static void a_rate_that_the_file_states_is_taken(void **state) {
    (void)state;
    static const struct {
        const char *lines;
        double rate;
    } CASES[] = {{"# framerate: 25 fps", 25},
                 {"#framerate: \n#framerate: 16.00", 16},
                 {"# Frame rate (Hz) = 29,97", 29.97},
                 {"Capture Frame Rate,120,Export Frame Rate,60,Total Frames,900", 60},
                 {"; FPS=30000/1001", 30000 / 1001.0},
                 {"Filmed at 50 frames per second, 3 fish", 50},
                 {"# 12.5 fps, 640 x 480", 12.5},
                 {"# framerate: 25e0\n# project: run_50fps.pet", 25},
                 {"# sampling rate 10 Hz", 10},
                 {"# sampling rate 1.5 kHz", 1500},
                 {"# sampling rate (kHz): 2", 2000},
                 {"# camera 2 fps 25", 25},
                 {"# N=100, dt=.01", 100},
                 {"# frame interval: 2 min", 1 / 120.0},
                 {"# time step [ms]: 40", 25},
                 {"# Timestep: 100, width 25", 30},
                 {"# fps: 0", 30}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Text text = {.length = 0};
        text_add(&text, "%s\nframe,id,x,y\n0,1,0,0\n1,1,1,0\n", CASES[i].lines);
        Tracks *tracks = read_tracks(text.text, NULL);
        assert_seconds(tracks->times[1], 1 / CASES[i].rate, CASES[i].lines);
        tracks_release(tracks);
        tracks = tracks_read_text("", text.text, text.length, &(TableRequest){.frame_rate = 2},
                                  &(Problem){""});
        assert_seconds(tracks->times[1], 0.5, "--frame-rate");
        tracks_release(tracks);
    }
}

static void a_unit_that_the_file_states_is_taken(void **state) {
    (void)state;
    static const struct {
        const char *header;
        double seconds;
    } CASES[] = {{"t,x,y\n(min),(micron),(micron)", 60},
                 {"t,x,y\nT,X,Y\n[ms],px,px", 1e-3},
                 {"t,x,y\nh,km,km", 3600},
                 {"t,x,y\n# ms,px,px", 1e-3},
                 {"time\uFF08ms\uFF09,x,y", 1e-3},
                 {"time (\u00B5s),x,y", 1e-6},
                 {"time_ns,x,y", 1e-9},
                 {"t(centisec),x,y,dX/dt(m/s)", 0.01},
                 {"Time [in days],x,y", 86400},
                 {"# time is in milliseconds\nt,x,y", 1e-3},
                 {"# units: x=mm, t=min\nt,x,y", 60},
                 {"# total time (min): 10\nt,x,y", 1},
                 {"# time in ms\nt (s),x,y", 1},
                 {"# fps 5\nt,x,y\n(frame),(pixel),(pixel)", 0.2}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Text text = {.length = 0};
        text_add(&text, "%s\n0,0,0\n1,1,0\n", CASES[i].header);
        Tracks *tracks = read_tracks(text.text, NULL);
        assert_seconds(tracks->times[1], CASES[i].seconds, CASES[i].header);
        assert_string_equal(tracks->warning.text, "");
        tracks_release(tracks);
    }
    Tracks *tracks = read_tracks("t (tau),x,y\n0,0,0\n1,1,0", NULL);
    assert_mentions(tracks->warning.text, "\"tau\" is unknown");
    tracks_release(tracks);
    tracks = read_tracks("id;t;x;y\n;(min);(m);(m)\n1;0;0;0\n1;1;30;0", NULL);
    assert_steady(tracks, 2, 1, 0.5);
    tracks_release(tracks);
    tracks = read_tracks("timestamp,x,y\n1591012856000,0,0\n1591012856500,1,0", NULL);
    assert_steady(tracks, 2, 1, 2);
    tracks_release(tracks);
}

static void dates_and_clock_times_are_read(void **state) {
    (void)state;
    static const struct {
        const char *title, *first, *second;
        double seconds;
        const char *warning;
    } CASES[] = {{"time", "2020-06-01T12:00:58Z", "2020-06-01T12:01:00Z", 2, ""},
                 {"timestamp", "2019-12-31 23:59:59.750", "2020-01-01 00:00:00.000", 0.25, ""},
                 {"datetime", "2020-03-29 01:30:00+01:00", "2020-03-29 03:30:00+02:00", 3600, ""},
                 {"time", "2020-06-01 23:00:00 UTC", "2020-06-02", 3600, ""},
                 {"time", "20200601T120056", "20200601T120156", 60, ""},
                 {"time", "28-Feb-2020 12:00:00", "01-Mar-2020 12:00:00", 2 * 86400, ""},
                 {"time", "28.02.2100 12:00", "01.03.2100 12:00", 86400, ""},
                 {"time", "6/30/20 11:59:00 PM", "7/1/20 12:01:00 AM", 120, ""},
                 {"time", "30/06/2020 12:00", "01/07/2020 12:00", 86400, ""},
                 {"time", "06/01/2020 12:00", "06/02/2020 12:00", 86400, "month/day/year"},
                 {"time", "06/01/2020 12:00", "06/01/2020 12:10", 600, ""},
                 {"time", "9:00:59.5", "9:01:00", 0.5, ""},
                 {"time", "23:59:58", "00:00:03", 5, ""},
                 {"time", "59:58.5", "59:59.0", 0.5, ""},
                 {"time", "12:30", "12:31", 60, "hours and minutes"},
                 {"time", "0 days 23:00:00", "1 days 01:00:00.5", 7200.5, ""},
                 {"date;time", "2020/06/01;08:00:00", "2020/06/03;07:00:00", 47 * 3600, ""},
                 {"date;time", "2020/06/01;1,5", "2020/06/03;2", 0.5, ""},
                 {"date", "2020-06-01", "2020-06-08", 7 * 86400, ""},
                 {"date", "2020-06-01 10:00:00", "2020-06-01 10:00:05", 5, ""}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Text text = {.length = 0};
        text_add(&text, "%s;id;x;y\n%s;1;0;0\n%s;1;1;0\n", CASES[i].title, CASES[i].first,
                 CASES[i].second);
        Tracks *tracks = read_tracks(text.text, NULL);
        assert_int_equal(tracks->frame_count, 2);
        assert_seconds(tracks->times[1] - tracks->times[0], CASES[i].seconds, text.text);
        assert_true(first_in(tracks, 1).x == 1);
        assert_mentions(tracks->warning.text, CASES[i].warning);
        assert_int_equal(tracks->warning.text[0] != '\0', CASES[i].warning[0] != '\0');
        tracks_release(tracks);
    }
    Tracks *tracks = read_tracks("x,y,date\n1,2,2020-06-01\n3,4,2020-06-01\n5,6,2019-01-01", NULL);
    assert_true(tracks->frame_count == 1 && tracks->animal_count == 3);
    tracks_release(tracks);
}

static void rounded_times_give_their_even_rate(void **state) {
    (void)state;
    static const struct {
        double rate, start;
        int frames, places, lost_every;
    } CASES[] = {
        {60, 0, 7, 2, 0},       {24, 0, 9, 2, 0},           {30000 / 1001.0, 0, 3000, 2, 0},
        {80, 0, 200, 2, 0},     {30, 12.2585, 900, 3, 7},   {14.7, 0, 500, 2, 0},
        {1 / 7.5, 0, 40, 0, 0}, {30, 1591012856, 300, 3, 0}};
    for (size_t i = 0; i < 2 * COUNT_OF(CASES); i++) {
        const size_t c = i / 2;
        Text text = {.length = 0};
        text_add(&text, "%s,time,id,x,y\n", i % 2 ? "frame" : "other");
        uint32_t count = 0;
        for (int frame = 0; frame < CASES[c].frames; frame++) {
            if (CASES[c].lost_every > 0 && frame % CASES[c].lost_every == 3) continue;
            text_add(&text, "%d,%.*f,1,%d,0\n", frame, CASES[c].places,
                     CASES[c].start + frame / CASES[c].rate, frame);
            count++;
        }
        Tracks *tracks = read_tracks(text.text, NULL);
        assert_steady(tracks, count, 1, CASES[c].rate);
        assert_mentions(tracks->notice.text, "rounded from");
        tracks_release(tracks);
    }
}

static void times_of_few_digits_or_whole_seconds_give_it_too(void **state) {
    (void)state;
    static const double STARTS[] = {90, 0};
    for (size_t i = 0; i < COUNT_OF(STARTS); i++) {
        Text text = {.length = 0};
        text_add(&text, "time,x1,y1\n");
        for (int frame = 0; frame < 600; frame++) {
            const double time = STARTS[i] + frame / 30.0;
            text_add(&text, "%.6g,%d,0\n", i == 0 ? time : floor(time), frame);
        }
        Tracks *tracks = read_tracks(text.text, NULL);
        assert_steady(tracks, 600, 1, 30);
        tracks_release(tracks);
    }
}

static void uneven_times_stay_as_they_are(void **state) {
    (void)state;
    static const double TIMES[][7] = {{0, 1, 2, 4, 5, 6, 8},
                                      {0, 0.1, 0.2, 0.4, 0.5, 0.6, 0.7},
                                      {0, 10, 21, 30, 40, 50, 60},
                                      {0, 0.5, 0.75, 2, 2.25, 4, 9}};
    for (size_t i = 0; i < 2 * COUNT_OF(TIMES); i++) {
        Text text = {.length = 0};
        text_add(&text, "%s,time,x,y\n", i % 2 ? "frame" : "other");
        for (int frame = 0; frame < 7; frame++)
            text_add(&text, "%d,%g,%g,0\n", frame, TIMES[i / 2][frame], 3 * TIMES[i / 2][frame]);
        Tracks *tracks = read_tracks(text.text, NULL);
        assert_steady(tracks, 7, 1, 3);
        tracks_release(tracks);
    }
}

static void a_bad_cell_costs_no_more_than_its_row(void **state) {
    (void)state;
    static const struct {
        const char *text, *warning;
        uint32_t seen;
    } CASES[] = {
        {"frame,t,id,x,y\n0,#DIV/0!,1,0,0\n0,0,2,0,1\n1,2,1,4,0\n1,2,2,4,1", "line 2 has \"#DIV",
         4},
        {"t,id,x,y\n0,1,0,0\n0,2,0,1\n2,1,4,0\noops,2,4,1\n4,1,8,0\n4,2,8,1", "on line 5", 5},
        {"t,id,x,y\n0,1,0,0\n,1,4,0\n4,1,8,0", "1 position is left out for lack of a time", 2},
        {"t,x1,y1\n?,0,0\n2,4,0\n?,8,0\n6,12,0\n8,16,0\n,20,0", "as on 1 more line", 6},
        {"frame,t,x,y\n0,0,0,0\n1,2,4,0\n2,40,8,0\n3,6,12,0\n4,8,16,0", "time of frame 2 is", 5},
        {"frame,t,x,y\n0,0,0,0\nl,2,4,0\n2,4,8,0", "for lack of a frame, on line 3", 2},
        {"t,x,y\n10:00:00,0,0\n10:0O:02,4,0\n10:00:04,8,0", "line 3 has", 2},
        {"t,x,y\n0,0,0\n2,#REF!,0\n4,8,0", "line 3 has \"#REF!\" where x", 2},
        {"t;x;y\n0;0;0\n2;\"-\";\"-\"\n4;8;0", "", 2},
        {"t,x,y\n0,0,0\n2,4,0\n4,8", "the last row is cut short", 2},
        {"t,id,x,y\n0,982000123456789,0,0\n2,982000123456789,4,0", "", 2},
        {"t,x,y,z\n0,0,0,1\n2,4,0,?\n4,8,0,1", "does without z), on line 3", 2}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Tracks *tracks = read_tracks(CASES[i].text, NULL);
        assert_mentions(tracks->warning.text, CASES[i].warning);
        assert_int_equal(tracks_seen_count(tracks), CASES[i].seen);
        for (uint32_t j = 0; j < CASES[i].seen; j++) assert_true(tracks_boid(tracks, j).vx == 2);
        tracks_release(tracks);
    }
    Problem problem;
    assert_null(try_reading("time,id,x,y\ndawn,1,0,0\ndusk,1,1,0", NULL, &problem));
    assert_mentions(problem.text,
                    "t.csv: the column \"time\" was left out, as line 2 has \"dawn\"");
    assert_null(try_reading("when,x,y\ndawn,0,0\ndusk,1,0", "time=when", &problem));
    assert_mentions(problem.text, "t.csv:2: time is \"dawn\"");
}

static void animals_with_clocks_of_their_own_share_frames(void **state) {
    (void)state;
    static const struct {
        double offset, jitter;
        int animals, slowness; /* the last animal's steps are that many seconds */
    } CASES[] = {{0.1, 0, 3, 1}, {0.5, 0, 2, 1}, {0, 0.05, 2, 1}, {0.02, 0.1, 9, 1}, {0, 0, 3, 5}};
    for (uint64_t i = 0, seed = 1; i < COUNT_OF(CASES); i++) {
        Text text = {.length = 0};
        text_add(&text, "id,time,x,y\n");
        for (int id = 0; id < CASES[i].animals; id++) {
            for (int second = 0; second <= 40;
                 second += id == CASES[i].animals - 1 ? CASES[i].slowness : 1) {
                const double jitter = second % 40 ? CASES[i].jitter * draw_below(&seed, 3) : 0;
                const double time = second + id * CASES[i].offset + jitter;
                text_add(&text, "%d,%.3f,%.3f,%d\n", id, time, 2 * time, id);
            }
        }
        Tracks *tracks = read_tracks(text.text, NULL);
        assert_steady(tracks, 41, (uint32_t)CASES[i].animals, 2);
        assert_true(tracks->times[40] == 40 && fabsf(first_in(tracks, 7).x - 14) < 1e-4F);
        assert_mentions(tracks->notice.text, "interpolated at common frames 1 s apart");
        tracks_release(tracks);
    }
}

static void no_position_is_made_up_in_a_gap_or_on_one_clock(void **state) {
    (void)state;
    Text apart = {.length = 0}, together = {.length = 0};
    text_add(&apart, "id,time,x,y\n");
    text_add(&together, "id,time,x,y\n");
    uint64_t seed = 1;
    uint32_t rows = 0;
    for (int second = 0; second < 200; second++) {
        text_add(&apart, "1,%d,%d,0\n", second, second);
        if (second < 10 || second >= 20) text_add(&apart, "2,%d.25,%d.25,1\n", second, second);
        for (int id = 0; id < 5; id++) {
            if (draw_below(&seed, 5) >= 2) continue;
            text_add(&together, "%d,%d,%d,%d\n", id, second, second, id);
            rows++;
        }
    }
    Tracks *tracks = read_tracks(apart.text, NULL);
    for (uint32_t frame = 0; frame < 200; frame++)
        assert_int_equal(count_in(tracks, frame), frame >= 10 && frame < 20 ? 1 : 2);
    tracks_release(tracks);
    tracks = read_tracks(together.text, NULL);
    assert_int_equal(tracks_seen_count(tracks), rows);
    assert_null(strstr(tracks->notice.text, "interpolated"));
    tracks_release(tracks);
}

static void times_and_velocities_that_disagree_get_a_warning(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"frame,t,id,x,y\n0,0,1,0,0\n0,0.4,2,0,1\n1,1,1,1,0\n1,1.4,2,1,1", "differ in time"},
        {"step,id,x,y,vx,vy\n0,1,0,0,1,0\n1,1,1,0,1,0", "velocities are 0.033 times as fast"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Tracks *tracks = read_tracks(CASES[i][0], NULL);
        assert_mentions(tracks->warning.text, CASES[i][1]);
        tracks_release(tracks);
    }
}

static void a_time_that_can_be_read_in_two_ways_gets_a_warning(void **state) {
    (void)state;
    static const char *const CASES[][2] = {
        {"# 1,000 fps\nframe,x,y\n0,0,0\n1,1,0", "may as well mean 1000 frames"},
        {"# fps: 25\n# dt = 0.1\nframe,x,y\n0,0,0\n1,1,0", "may as well mean 25 frames"},
        {"datetime,x,y\n43855.5,0,0\n43855.75,1,0", "a spreadsheet's days"},
        {"time,x,y\n120059,0,0\n120100,1,0", "run together"},
        {"time,x,y\n2020-10-25 01:00 CEST,0,0\n2020-10-25 03:00 CET,1,0", "several zones"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Tracks *tracks = read_tracks(CASES[i][0], NULL);
        assert_mentions(tracks->warning.text, CASES[i][1]);
        tracks_release(tracks);
    }
}

static void clocks_without_marks_or_without_hours_are_read(void **state) {
    (void)state;
    static const char *const CASES[] = {
        "time,x,y\n20200131235959,0,0\n20200201000001,6,0",
        "date,time,x,y\n20200131,23:59:59,0,0\n20200201,00:00:01,6,0",
        "time,x,y\n202001312359,0,0\n202002010001,360,0", "time,x,y\n59:59.0,0,0\n00:01.0,6,0",
        "time,x,y\n1580000000000,0,0\n1580000002000,6,0"};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Tracks *tracks = read_tracks(CASES[i], NULL);
        assert_steady(tracks, 2, 1, 3);
        assert_true(first_in(tracks, 1).x > 0);
        assert_string_equal(tracks->warning.text, "");
        tracks_release(tracks);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_rate_that_the_file_states_is_taken),
        cmocka_unit_test(a_unit_that_the_file_states_is_taken),
        cmocka_unit_test(dates_and_clock_times_are_read),
        cmocka_unit_test(rounded_times_give_their_even_rate),
        cmocka_unit_test(times_of_few_digits_or_whole_seconds_give_it_too),
        cmocka_unit_test(uneven_times_stay_as_they_are),
        cmocka_unit_test(a_bad_cell_costs_no_more_than_its_row),
        cmocka_unit_test(animals_with_clocks_of_their_own_share_frames),
        cmocka_unit_test(no_position_is_made_up_in_a_gap_or_on_one_clock),
        cmocka_unit_test(times_and_velocities_that_disagree_get_a_warning),
        cmocka_unit_test(a_time_that_can_be_read_in_two_ways_gets_a_warning),
        cmocka_unit_test(clocks_without_marks_or_without_hours_are_read),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
