/* Whole columns, a force from the caller, and settings as numbers. */
#include "library/calls.h"

static BoidsColumn borrowed(BoidsWorld *world, const char *name) {
    BoidsColumn column;
    assert_done(boids_borrow_column(world, BOIDS_FLOCK, name, &column));
    return column;
}

static void writing_back_what_was_borrowed_leaves_the_flight_as_it_was(void **state) {
    (void)state;
    static const char *const KINDS[] = {"flock.species=3", "world.depth=300 flock.nearest=6",
                                        "life.enabled=on life.breed_time=0.3 life.mutation=1"};
    for (size_t kind = 0; kind < COUNT_OF(KINDS); kind++) {
        BoidsWorld *worlds[] = {world_with("%s", KINDS[kind]), world_with("%s", KINDS[kind])};
        for (size_t i = 0; i < 2; i++) boids_step(worlds[i], 40);
        BoidsColumn columns[COLUMN_COUNT];
        size_t count = 0;
        for (const char *name;
             (name = boids_column_name(worlds[0], count + 1)) && strcmp(name, "born") != 0;)
            columns[count++] = borrowed(worlds[0], name);
        assert_done(boids_write_columns(worlds[0], columns, count));
        for (size_t i = 0; i < 2; i++) boids_step(worlds[i], 40);
        assert_int_equal(state_hash(worlds[0]), state_hash(worlds[1]));
        for (size_t i = 0; i < 2; i++) boids_destroy(worlds[i]);
    }
}

static void new_positions_and_swapped_velocities_keep_ids_genes_and_time(void **state) {
    (void)state;
    BoidsWorld *world =
        world_with("life.enabled=on life.breed_time=0.3 life.mutation=1 world.size=1000x800");
    boids_step(world, 60);
    Boid *before = boids_by_id(world);
    BoidsColumn columns[] = {borrowed(world, "vx"), borrowed(world, "vy"), borrowed(world, "x")};
    const size_t count = columns[0].count;
    columns[0].name = "vy";
    columns[1].name = "vx";
    float *x = calloc(count, sizeof *x);
    for (size_t i = 0; i < count; i++) x[i] = 2000 - ((const float *)columns[2].values)[i];
    columns[2].values = x;
    assert_done(boids_write_columns(world, columns, 3));

    Boid *after = boids_by_id(world);
    for (size_t i = 0; i < count; i++) {
        assert_near(after[i].x, fmodf(2000 - before[i].x, 1000), 1e-3);
        const Boid was = before[i];
        before[i].x = after[i].x;
        before[i].vx = was.vy;
        before[i].vy = was.vx;
    }
    assert_memory_equal(after, before, count * sizeof *after);
    assert_int_equal(boids_tick(world), 60);
    free(x);
    free(before);
    free(after);
    boids_destroy(world);
}

static void a_bad_column_is_named_and_nothing_is_written(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=3 life.enabled=on");
    const uint64_t hash = state_hash(world);
    const float good[] = {1, 1, 1};
    const struct {
        BoidsColumn column;
        const char *reason;
    } cases[] = {{{"x", BOIDS_FLOAT, (const float[]){1, NAN, 1}, 3}, "x[1]"},
                 {{"vy", BOIDS_FLOAT, (const float[]){1, 1, 2e9F}, 3}, "within 1e9"},
                 {{"energy", BOIDS_FLOAT, (const float[]){0, 1, 1}, 3}, "above 0"},
                 {{"cohesion", BOIDS_FLOAT, (const float[]){1, 1, 3}, 3}, "from 0 to 2"},
                 {{"species", BOIDS_UINT8, (const uint8_t[]){0, 1, 0}, 3}, "flock.species"},
                 {{"id", BOIDS_UINT32, (const uint32_t[]){0, 1, 2}, 3}, "cannot be written"},
                 {{"species", BOIDS_FLOAT, good, 3}, "BOIDS_UINT8"},
                 {{"x", BOIDS_FLOAT, good, 2}, "has 2 values"},
                 {{"x", BOIDS_FLOAT, NULL, 3}, "NULL"},
                 {{"z", BOIDS_FLOAT, good, 3}, "a world with depth"},
                 {{NULL, BOIDS_FLOAT, good, 3}, "no column"},
                 {{"VX", BOIDS_FLOAT, good, 3}, "twice"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const BoidsColumn columns[] = {{"vx", BOIDS_FLOAT, good, 3}, cases[i].column};
        assert_refused(world, boids_write_columns(world, columns, 2), cases[i].reason);
    }
    assert_refused(world, boids_write_columns(world, NULL, 1), "NULL");
    assert_refused(world, boids_borrow_column(world, BOIDS_PREDATORS, "energy", &(BoidsColumn){0}),
                   "no column");
    assert_refused(world, boids_step_with(world, good, (const float[]){0, 0, INFINITY}, NULL, 3),
                   "ay[2]");
    assert_refused(world, boids_step_with(world, NULL, good, NULL, 3), "\"ax\" is NULL");
    assert_refused(world, boids_step_with(world, good, good, NULL, 2),
                   "2 accelerations, and 3 boids");
    assert_int_equal(state_hash(world), hash);
    boids_destroy(world);
}

/* The arrays are no longer than the flock, so that the sanitizers see a read past its end. */
static void step_with_all(BoidsWorld *world, float ax) {
    const size_t count = boids_count(world);
    float *x = calloc(count, sizeof *x), *none = calloc(count, sizeof *none);
    for (size_t i = 0; i < count; i++) x[i] = ax;
    assert_done(boids_step_with(world, x, none, none, count));
    free(x);
    free(none);
}

static void one_acceleration_for_all_is_a_steady_wind_in_every_model(void **state) {
    (void)state;
    static const char *const MODELS[] = {"reynolds", "vicsek", "couzin", "starling"};
    for (size_t i = 0; i < 2 * COUNT_OF(MODELS); i++) {
        BoidsWorld *worlds[2];
        for (size_t j = 0; j < 2; j++)
            worlds[j] = world_with("flock.count=301 flock.model=%s world.depth=%d wind.force=%d",
                                   MODELS[i / 2], i % 2 ? 200 : 0, j ? 64 : 0);
        for (int tick = 0; tick < 20; tick++) step_with_all(worlds[0], 64);
        boids_step(worlds[1], 20);
        set_all(worlds[1], "wind.force=0");
        for (size_t j = 0; j < 2; j++) boids_step(worlds[j], 2);
        assert_int_equal(state_hash(worlds[0]), state_hash(worlds[1]));
        for (size_t j = 0; j < 2; j++) boids_destroy(worlds[j]);
    }
}

static void each_boid_gets_its_own_acceleration_even_if_a_tick_was_under_way(void **state) {
    (void)state;
    enum { COUNT = 30001 };
    BoidsWorld *world =
        world_with("flock.count=%d world.depth=500 flock.noise=0 separation.muted=on "
                   "alignment.muted=on cohesion.muted=on flock.min_speed=0",
                   COUNT);
    assert_done(boids_use_threads(world, 2));
    boids_step(world, 1);
    set_all(world, "flock.max_speed=10000");
    Boid *before = boids_by_id(world);
    static float ax[COUNT], ay[COUNT], az[COUNT];
    const uint32_t *ids = borrowed(world, "id").values;
    for (size_t i = 0; i < COUNT; i++) {
        ax[i] = (float)ids[i];
        ay[i] = -60;
        az[i] = (float)(ids[i] % 7) * 60;
    }
    assert_done(boids_advance(world, 0));
    assert_int_equal(boids_tick(world), 1);
    assert_true(boids_tick_progress(world) > 0 && boids_tick_progress(world) < 1);
    assert_done(boids_step_with(world, ax, ay, az, COUNT));
    Boid *after = boids_by_id(world);
    for (size_t id = 0; id < COUNT; id++) {
        assert_near(after[id].vx - before[id].vx, (double)id / 60, 1e-3);
        assert_near(after[id].vy - before[id].vy, -1, 1e-3);
        assert_near(after[id].vz - before[id].vz, id % 7, 1e-3);
    }
    free(before);
    free(after);
    boids_destroy(world);
}

static void a_force_lasts_for_one_tick_however_that_is_sliced_or_dropped(void **state) {
    (void)state;
    enum { COUNT = 9000 };
    static float push[COUNT];
    for (size_t i = 0; i < COUNT; i++) push[i] = (float)(i % 100);
    BoidsWorld *whole = world_with("flock.count=%d", COUNT),
               *sliced = world_with("flock.count=%d", COUNT);
    assert_done(boids_step_with(whole, push, push, NULL, COUNT));
    boids_step(whole, 4);

    assert_done(boids_accelerate(sliced, push, push, NULL, COUNT));
    assert_done(boids_advance_ticks(sliced, 3, 0));
    assert_int_equal(boids_tick(sliced), 0);
    assert_done(boids_advance_ticks(sliced, 3, HUGE_VAL));
    assert_int_equal(boids_tick(sliced), 3);
    for (int by_change = 0; by_change < 2; by_change++) {
        assert_done(boids_accelerate(sliced, push, push, NULL, COUNT));
        assert_done(boids_advance(sliced, 0));
        if (by_change) {
            set_all(sliced, "flock.noise=9");
            set_all(sliced, "flock.noise=4");
        } else {
            boids_drop_tick(sliced);
        }
        boids_step(sliced, 1);
    }
    assert_int_equal(state_hash(sliced), state_hash(whole));
    boids_destroy(whole);
    boids_destroy(sliced);
}

static void several_settings_change_together_or_not_at_all(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=10");
    const BoidsAssignment settings[] = {
        {"flock.count", "8000"}, {"flock.species", "2"}, {"flock.noise", "-1"}};
    assert_refused(world, boids_set_many(world, settings, 3), "flock.noise");
    assert_int_equal(boids_count(world), 10);
    assert_near(boids_obstacle_scale(world).radius, 1, 0);
    assert_done(boids_set_many(world, settings, 2));
    assert_int_equal(boids_count(world), 8000);
    float width = 0;
    boids_size(world, &width, NULL);
    assert_true(width > 1280);
    assert_near(boids_obstacle_scale(world).x, (double)width / 1280, 1e-6);
    boids_destroy(world);
}

static void check_number_is_as_text(BoidsWorld *world, const char *name, double value) {
    char text[BOIDS_VALUE_SIZE], by_number[BOIDS_VALUE_SIZE], by_text[BOIDS_VALUE_SIZE];
    BoidsSettingType type;
    assert_done(boids_describe_type(world, name, &type));
    const BoidsStatus status = boids_set_number(world, name, value);
    assert_done(boids_get(world, name, by_number));
    if (type.choices && status == BOIDS_OK) {
        assert_string_equal(by_number, type.choices[(size_t)value]);
    } else {
        snprintf(text, sizeof text, "%.17g", value);
        assert_int_equal(boids_set(world, name, text), status);
    }
    assert_done(boids_get(world, name, by_text));
    assert_string_equal(by_number, by_text);
    double read = -7;
    assert_done(boids_get_number(world, name, &read));
    if (status == BOIDS_OK)
        assert_near(read, type.type == BOIDS_NUMBER ? (double)(float)value : value, 0);
}

static void a_number_is_taken_just_as_its_text_is(void **state) {
    (void)state;
    for (size_t i = 0; boids_setting_name(i); i++) {
        const char *name = boids_setting_name(i);
        BoidsWorld *world = world_with("flock.count=2");
        BoidsSettingType type;
        assert_done(boids_describe_type(world, name, &type));
        const double values[] = {type.low,          type.low - 1, type.low + 0.5, type.low + 1,
                                 2 * type.high + 1, 1e300,        (double)NAN};
        for (size_t j = 0; type.type < BOIDS_SIZE && j < COUNT_OF(values); j++)
            check_number_is_as_text(world, name, values[j]);
        if (type.type >= BOIDS_SIZE)
            assert_refused(world, boids_set_number(world, name, 5), "not one number");
        boids_destroy(world);
    }
}

static void a_word_reads_as_nan_and_a_size_has_its_own_call(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=2");
    double value = 0;
    assert_done(boids_get_number(world, "flock.nearest", &value));
    assert_true(isnan(value));
    assert_refused(world, boids_set_number(world, "flock.nearest", value),
                   "\"NaN\"; it must be all, or");
    assert_int_equal(boids_set_number(world, "flock.cuont", 1), BOIDS_UNKNOWN_SETTING);
    assert_refused(world, boids_set_size(world, 0, 0), "world.size must be");
    assert_refused(world, boids_set_size(world, 5, NAN), "world.size must be");
    assert_done(boids_set_size(world, 300, 200.5F));
    char text[BOIDS_VALUE_SIZE];
    assert_done(boids_get(world, "world.size", text));
    assert_string_equal(text, "300x200.5");
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(writing_back_what_was_borrowed_leaves_the_flight_as_it_was),
        cmocka_unit_test(new_positions_and_swapped_velocities_keep_ids_genes_and_time),
        cmocka_unit_test(a_bad_column_is_named_and_nothing_is_written),
        cmocka_unit_test(one_acceleration_for_all_is_a_steady_wind_in_every_model),
        cmocka_unit_test(a_force_lasts_for_one_tick_however_that_is_sliced_or_dropped),
        cmocka_unit_test(several_settings_change_together_or_not_at_all),
        cmocka_unit_test(each_boid_gets_its_own_acceleration_even_if_a_tick_was_under_way),
        cmocka_unit_test(a_number_is_taken_just_as_its_text_is),
        cmocka_unit_test(a_word_reads_as_nan_and_a_size_has_its_own_call)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
