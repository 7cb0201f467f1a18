#include "boids/sweeps.h"
#include "library/calls.h"

#include <math.h>

/* Of 30 boids of `vicsek`, for 20 ticks. */
static BoidsSweep *plan(const char *name, const char *values) {
    BoidsSweep *sweep = NULL;
    assert_done(boids_sweep_create(&sweep));
    assert_done(boids_sweep_vary(sweep, name, values));
    assert_done(boids_sweep_set(sweep, "flock.count", "30"));
    assert_done(boids_sweep_option(sweep, "steps", "20"));
    return sweep;
}

static void begin(BoidsSweep *sweep) {
    BoidsScene *scene = NULL;
    assert_done(boids_scene_create(&scene));
    assert_done(boids_scene_read_preset(scene, "vicsek"));
    assert_done(boids_sweep_begin(sweep, scene));
    boids_scene_destroy(scene);
}

static void assert_sweep_refused(const BoidsSweep *sweep, BoidsStatus status, const char *reason) {
    assert_int_not_equal(status, BOIDS_OK);
    assert_mentions(boids_sweep_error(sweep), reason);
}

static void the_summary_is_read_by_column(void **state) {
    (void)state;
    BoidsSweep *sweep = plan("flock.noise_kind", "uniform,vectorial");
    assert_done(boids_sweep_vary(sweep, "flock.noise", "0:360:180"));
    assert_done(boids_sweep_option(sweep, "measures", "polarization"));
    assert_done(boids_sweep_option(sweep, "seeds", "2"));
    begin(sweep);
    static const char *const NAMES[] = {
        "flock.noise_kind", "flock.noise",    "seeds", "polarization",
        "polarization_se",  "susceptibility", "binder"};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        assert_string_equal(boids_sweep_column_name(sweep, i), NAMES[i]);
    assert_null(boids_sweep_column_name(sweep, COUNT_OF(NAMES)));
    assert_int_equal(boids_sweep_row_count(sweep), 6);

    double values[6];
    assert_done(boids_sweep_read_column(sweep, "polarization", values));
    assert_true(isnan(values[5]));
    assert_mentions(boids_sweep_missing(sweep), "12 of 12");
    assert_done(boids_sweep_advance(sweep, HUGE_VAL));
    assert_string_equal(boids_sweep_missing(sweep), "");
    assert_done(boids_sweep_read_column(sweep, "polarization", values));
    assert_true(values[5] > 0 && values[5] < 1);
    assert_done(boids_sweep_read_column(sweep, "flock.noise", values));
    assert_memory_equal(values, ((double[]){0, 180, 360, 0, 180, 360}), sizeof values);
    char word[BOIDS_VALUE_SIZE];
    assert_done(boids_sweep_read_setting(sweep, "flock.noise_kind", 3, word));
    assert_string_equal(word, "vectorial");
    assert_sweep_refused(sweep, boids_sweep_read_column(sweep, "span", values), "no column");
    assert_sweep_refused(sweep, boids_sweep_read_setting(sweep, "seeds", 0, word), "not a swept");
    assert_sweep_refused(sweep, boids_sweep_read_setting(sweep, "flock.noise", 6, word),
                         "no such row");
    boids_sweep_destroy(sweep);
}

/* Slices of no time cut the trials within their ticks and their measuring. */
static void slices_threads_and_order_do_not_show_in_the_summary(void **state) {
    (void)state;
    double spans[2][9];
    for (size_t way = 0; way < 2; way++) {
        BoidsSweep *sweep = plan("flock.noise", "0:80:10");
        assert_done(boids_sweep_option(sweep, "seeds", "3"));
        assert_done(boids_sweep_option(sweep, "measures", "all"));
        assert_done(boids_sweep_option(sweep, "threads", way ? "4" : "1"));
        assert_done(boids_sweep_option(sweep, "coarse-first", way ? "on" : "off"));
        begin(sweep);
        BoidsSweepProgress progress = boids_sweep_progress(sweep);
        while (progress.done < progress.trials) {
            const double share = progress.share;
            assert_done(boids_sweep_advance(sweep, way ? 0 : HUGE_VAL));
            progress = boids_sweep_progress(sweep);
            assert_true(progress.share >= share - 1e-9 && progress.share <= 1);
        }
        assert_true(progress.done == 27 && progress.ticks == 540 && progress.share == 1);
        assert_done(boids_sweep_read_column(sweep, "span", spans[way]));
        boids_sweep_destroy(sweep);
    }
    assert_memory_equal(spans[0], spans[1], sizeof *spans);
}

typedef struct Visits {
    size_t rows[10], seeds[10], count;
} Visits;

static BoidsStatus add_predator(void *context, BoidsScene *scene) {
    (void)context;
    return boids_scene_set(scene, &(BoidsAssignment){"predators.count", "1"}, 1);
}

static void note_visit(void *context, size_t row, size_t seed_index, const BoidsWorld *world) {
    Visits *visits = context;
    assert_true(boids_tick(world) == 20 && world_view(world).settings->predators.count == 1);
    visits->rows[visits->count] = row;
    visits->seeds[visits->count++] = seed_index;
}

static void coarse_first_spreads_the_trials_and_hooks_see_each(void **state) {
    (void)state;
    Visits visits = {.count = 0};
    BoidsSweep *sweep = plan("flock.noise", "0:40:10");
    assert_done(boids_sweep_option(sweep, "seeds", "2"));
    assert_done(boids_sweep_option(sweep, "threads", "1"));
    assert_done(boids_sweep_option(sweep, "coarse-first", "on"));
    assert_done(
        boids_sweep_use_hooks(sweep, &(BoidsSweepHooks){add_predator, note_visit, &visits}));
    begin(sweep);
    assert_done(boids_sweep_advance(sweep, HUGE_VAL));
    const Visits wanted = {{0, 4, 2, 1, 3, 0, 1, 2, 3, 4}, {0, 0, 0, 0, 0, 1, 1, 1, 1, 1}, 10};
    assert_memory_equal(&visits, &wanted, sizeof visits);
    boids_sweep_destroy(sweep);
}

static void calls_out_of_turn_are_refused(void **state) {
    (void)state;
    BoidsSweep *sweep = plan("flock.noise", "0,90");
    assert_sweep_refused(sweep, boids_sweep_advance(sweep, 1), "not been begun");
    assert_sweep_refused(sweep, boids_sweep_log_trials(sweep, "t.csv"), "after it is begun");
    assert_sweep_refused(sweep, boids_sweep_write_summary(sweep, "s.csv"), "no trials");
    assert_sweep_refused(sweep, boids_sweep_option(sweep, "sedes", "2"), "no such option");
    assert_int_equal(boids_sweep_vary(sweep, "flock.nois", "1"), BOIDS_UNKNOWN_SETTING);
    assert_sweep_refused(sweep, boids_sweep_vary(sweep, "flock.seed", "1,x"), "\"x\"");
    begin(sweep);
    assert_int_equal(boids_sweep_row_count(sweep), 2);
    assert_sweep_refused(sweep, boids_sweep_option(sweep, "seeds", "2"), "has begun");
    assert_sweep_refused(sweep, boids_sweep_read_trials(sweep, "t.csv"), "its own trials");
    assert_sweep_refused(sweep, boids_sweep_advance(sweep, (double)NAN), "not a number");
    assert_done(boids_sweep_advance(sweep, 0));
    assert_sweep_refused(sweep, boids_sweep_log_trials(sweep, "t.csv"), "before it advances");
    assert_int_equal(count_files(), 0);
    boids_sweep_destroy(sweep);
}

static void null_is_refused_everywhere(void **state) {
    (void)state;
    BoidsSweep *const sweeps[] = {NULL, plan("flock.noise", "0")};
    for (size_t i = 0; i < COUNT_OF(sweeps); i++) {
        BoidsSweep *sweep = sweeps[i];
        const BoidsStatus statuses[] = {boids_sweep_create(NULL),
                                        boids_sweep_vary(sweep, NULL, "1"),
                                        boids_sweep_vary(sweep, "flock.seed", NULL),
                                        boids_sweep_option(sweep, NULL, "1"),
                                        boids_sweep_option(sweep, "seeds", NULL),
                                        boids_sweep_set(sweep, NULL, "1"),
                                        boids_sweep_set(sweep, "flock.seed", NULL),
                                        boids_sweep_use_hooks(sweep, NULL),
                                        boids_sweep_begin(sweep, NULL),
                                        boids_sweep_log_trials(sweep, NULL),
                                        boids_sweep_advance(sweep, 0),
                                        boids_sweep_read_trials(sweep, NULL),
                                        boids_sweep_read_column(sweep, NULL, NULL),
                                        boids_sweep_read_setting(sweep, NULL, 0, NULL),
                                        boids_sweep_write_summary(sweep, NULL)};
        for (size_t call = 0; call < COUNT_OF(statuses); call++)
            assert_int_not_equal(statuses[call], BOIDS_OK);
        assert_true(boids_sweep_error(sweep)[0] && !boids_sweep_missing(sweep)[0]);
        assert_true(!boids_sweep_warning(sweep, 0) && !boids_sweep_column_name(sweep, 0));
        assert_int_equal(boids_sweep_progress(sweep).trials + boids_sweep_row_count(sweep), 0);
        boids_sweep_destroy(sweep);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_summary_is_read_by_column),
        cmocka_unit_test(slices_threads_and_order_do_not_show_in_the_summary),
        cmocka_unit_test(coarse_first_spreads_the_trials_and_hooks_see_each),
        scratch_test(calls_out_of_turn_are_refused),
        cmocka_unit_test(null_is_refused_everywhere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
