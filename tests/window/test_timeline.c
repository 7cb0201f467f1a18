#include "app/editor/drawing.h"
#include "app/editor/edits.h"
#include "app/editor/rewind.h"
#include "window/rig.h"

#include <stdlib.h>

static const Point ON_STAGE = {300, 200};

static void undo(void) {
    rig_key('z', MODIFIER_CTRL);
}

static void redo(void) {
    rig_key('y', MODIFIER_CTRL);
}

static uint64_t tick(void) {
    return boids_tick(rig.world);
}

static uint64_t end(void) {
    return rig.editor->timeline->log.end;
}

static void arrive(void) {
    do {
        rig_pass(0);
    } while (rig.editor->timeline->is_seeking);
}

static void seek(uint64_t target) {
    rewind_to(rig.editor, target);
    arrive();
}

static void step(uint64_t ticks) {
    for (uint64_t i = 0; i < ticks; i++) {
        rig_type(".");
        rig_pass(0);
    }
}

/* Of all but the display and the camera, which are the viewer's. */
static uint64_t flight_hash(void) {
    const Settings own = *rig_settings();
    Settings plain = own;
    const Settings defaults = settings_default();
    settings_copy_display(&defaults, &plain);
    plain.camera = defaults.camera;
    assert_int_equal(world_apply(rig.world, command_settings(&plain)), BOIDS_OK);
    const uint64_t hash = state_hash(rig.world);
    assert_int_equal(world_apply(rig.world, command_settings(&own)), BOIDS_OK);
    return hash;
}

static Point on_bar(float share) {
    const Rect stage = screen_stage(&rig.editor->screen);
    return (Point){12 + share * (stage.width - 24), stage.height - 6};
}

/* The property */

enum { MOST_TICKS = 1500, MOVES = 45 };

/* What a flight should be: the hash that each tick had when it was first left. */
typedef struct Record {
    uint64_t hashes[MOST_TICKS];
    uint64_t end;
} Record;

static Record flight, held[MOVES + 1];

static void fly_and_check(uint64_t ticks) {
    for (uint64_t i = 0; i < ticks && tick() + 1 < MOST_TICKS; i++) {
        rig_pass(0);
        if (tick() == flight.end) flight.hashes[flight.end++] = flight_hash();
        assert_int_equal(flight_hash(), flight.hashes[tick()]);
        step(1);
    }
}

/* After an edit, which may have changed nothing, or only the display. */
static void note_edit(size_t done_before, uint64_t entry_before) {
    if (rig.editor->undo.done > done_before) held[rig.editor->undo.done - 1] = flight;
    if (rig.editor->timeline->now.moment.entry != entry_before) flight.end = tick();
}

static void edit(Dice *dice) {
    const size_t done = rig.editor->undo.done;
    const uint64_t entry = rig.editor->timeline->now.moment.entry;
    const bool pulls = roll_below(dice, 4) == 0;
    if (pulls) {
        rig.editor->tools.tool = TOOL_ATTRACT;
        rig_point(EVENT_PRESS, ON_STAGE);
        rig_pass(0);
    } else {
        rig_edit_at_random(dice);
    }
    note_edit(done, entry);
    if (!pulls) return;
    fly_and_check(3);
    rig_point(EVENT_MOVE, (Point){200, 250});
    fly_and_check(2);
    rig_point(EVENT_RELEASE, ON_STAGE);
}

static void undo_or_redo(bool back) {
    const Undo *steps = &rig.editor->undo;
    if (steps->done == (back ? 0 : steps->count)) return;
    const size_t index = steps->done - back;
    const Log *log = &rig.editor->timeline->log;
    const uint64_t serials = log->serials;
    (back ? undo : redo)();
    if (steps->steps[index].scope == SCOPE_DISPLAY) return;

    bool has_reverted = false;
    for (size_t i = 0; i < log->count; i++)
        has_reverted |= log->entries[i]->moment.entry > serials && log->entries[i]->snapshot;
    arrive();
    const Record other = held[index];
    held[index] = flight;
    if (has_reverted) {
        flight.end = tick();
    } else {
        flight = other;
    }
}

static void move_at_random(Dice *dice) {
    if (tick() % 2 == 0 && timeline_work_ahead(rig.editor->timeline))
        world_stop_working_ahead(rig.world);
    const uint32_t choice = roll_below(dice, 20);
    if (choice < 5) {
        fly_and_check(roll_below(dice, 4) ? roll_below(dice, 12) : 150);
    } else if (choice < 10) {
        edit(dice);
    } else if (choice < 14) {
        seek(roll_below(dice, (uint32_t)flight.end + 5));
    } else if (choice < 19) {
        undo_or_redo(choice < 17);
    } else {
        rig_resize(900 + (int)roll_below(dice, 40), 508);
    }
    assert_int_equal(end(), flight.end);
    if (tick() < flight.end) assert_int_equal(flight_hash(), flight.hashes[tick()]);
}

static void after_any_edits_seeks_and_undos_every_tick_is_as_it_first_was(void **state) {
    (void)state;
    static const char *const KINDS[] = {"", "--set world.depth=300 --set flock.nearest=5",
                                        "life.ini", "script.ini"};
    write_text("life.ini",
               "[life]\nenabled = on\nbreed_time = 0.1\nmax_count = 120\n[predators]\ncount = 3\n");
    write_text("script.ini",
               "[script]\nat = 0.1 to 2 set flock.count=30\nat = 0.5 set flock.seed=4\n");
    const char *seeds = getenv("BOIDS_SEEDS");
    for (uint64_t seed = 0; seed < (seeds ? strtoul(seeds, NULL, 10) : 16); seed++) {
        Dice dice = {seed << 32};
        rig_open("-n 80 --paused %s", KINDS[seed % COUNT_OF(KINDS)]);
        flight.end = 0;
        for (int move = 0; move < MOVES; move++) move_at_random(&dice);
        seek(0);
        assert_int_equal(tick(), 0);
        fly_and_check(flight.end);
    }
}

/* Examples */

static void the_keys_and_the_bar_go_back_and_forth(void **state) {
    (void)state;
    rig_open("-n 30 --paused");
    step(400);
    rig_type(",,");
    arrive();
    assert_int_equal(tick(), 398);
    rig_key(KEY_BACKSPACE, 0);
    arrive();
    assert_int_equal(tick(), 98);
    rig_key(KEY_BACKSPACE, 0);
    arrive();
    assert_int_equal(tick(), 0);
    rig_key(KEY_END, 0);
    arrive();
    assert_int_equal(tick(), 400);

    rig_key(' ', 0);
    rig_point(EVENT_PRESS, on_bar(0.25F));
    for (int frame = 0; frame < 3; frame++) rig_pass(0.1);
    assert_int_equal(tick(), 100);
    rig_point(EVENT_RELEASE, on_bar(0.25F));
    rig_pass(0.1);
    assert_in_range(tick(), 105, 108);
}

static void an_edit_in_the_past_is_a_new_future_and_undo_brings_back_the_old(void **state) {
    (void)state;
    rig_open("-n 30 --paused");
    step(100);
    const uint64_t old_end = flight_hash();
    seek(40);
    rig_key('g', 0);
    rig_key(KEY_F2, 0);
    rig_key(KEY_F2, 0);
    assert_int_equal(end(), 100);

    rig_type("+");
    assert_int_equal(end(), 40);
    step(20);
    const uint64_t new_end = flight_hash();
    assert_true(rig.editor->edit_marks[40 * (TIMELINE_MARKS - 1) / 60]);
    undo();
    arrive();
    assert_true(tick() == 60 && end() == 100 && boids_count(rig.world) == 30);
    seek(100);
    assert_int_equal(flight_hash(), old_end);
    assert_true(rig_settings()->display.grid);
    redo();
    arrive();
    assert_int_equal(flight_hash(), new_end);
}

static void a_rewound_tick_looks_as_it_did(void **state) {
    (void)state;
    rig_open("-n 40 --paused --set display.trails=1");
    rig_key('i', 0);
    step(530);
    rig_type("+");
    step(10);
    Canvas then = {0}, again = {0};
    assert_true(drawing_snapshot(rig.editor, 1, &then));
    step(100);
    seek(540);
    assert_true(drawing_snapshot(rig.editor, 1, &again));
    assert_memory_equal(then.pixels, again.pixels,
                        sizeof(Color) * (size_t)(then.stride * then.height));
    canvas_free(&then);
    canvas_free(&again);
}

static void plots_that_are_opened_late_show_the_past(void **state) {
    (void)state;
    rig_open("-n 30 --paused");
    step(60);
    BoidsMeasures then;
    assert_int_equal(boids_measure(rig.world, &then), BOIDS_OK);
    rig_type("+");
    undo();
    step(30);
    rig_type("+");
    step(90);
    rig_key('m', 0);
    rig_settle();
    const PlotSeries *series = &rig.editor->plot_sampler.series;
    assert_int_equal(series->count, 31);
    assert_memory_equal(&series->samples[10].measures, &then, offsetof(BoidsMeasures, groups));
    assert_null(rig.editor->plot_sampler.scout.world);

    seek(63);
    rig_settle();
    assert_int_equal(series->count, 11);
    assert_near(series->samples[10].seconds, 1.05, 1e-9);
}

static void the_inspected_boid_lives_again(void **state) {
    (void)state;
    rig_open("-n 20 --paused --set life.enabled=on --set life.food=0 --set life.hunger=1 --set "
             "life.min_count=0");
    rig_key('i', 0);
    step(600);
    assert_non_null(editor_model(rig.editor).death);
    seek(20);
    assert_true(editor_model(rig.editor).inspection && !editor_model(rig.editor).death);
    assert_true(rig.editor->lineage.count == 2 && rig.editor->lineage.now.count == 20);
    seek(600);
    assert_true(!editor_model(rig.editor).inspection && editor_model(rig.editor).death);
}

static void within_its_budget_the_past_thins_out_and_then_goes(void **state) {
    (void)state;
    rig_open("-n 5 --set display.speed=256");
    Timeline *timeline = rig.editor->timeline;
    timeline->budget = 8 * timeline->log.bytes;
    while (tick() < 20000) rig_pass(0.05);
    assert_int_equal(timeline_first_tick(timeline), 0);
    while (tick() < 150000) {
        rig_pass(0.05);
        rig_type(tick() / 768 % 2 ? "+" : "-");
        rig_type("-");
        assert_true(timeline->log.bytes <= timeline->budget);
    }
    rig_key(' ', 0);
    const uint64_t hash = flight_hash(), latest = tick(), first = timeline_first_tick(timeline);
    assert_in_range(first, 1, latest - 1);
    seek(0);
    assert_int_equal(tick(), first);
    seek(latest);
    assert_int_equal(flight_hash(), hash);
}

static void a_long_seek_shows_progress_and_can_be_dropped(void **state) {
    (void)state;
    rig_open("-n 30 --paused");
    step(300);
    rewind_to(rig.editor, 200);
    for (int i = 0; i < 50; i++) session_advance(rig.session, NO_DEADLINE);
    assert_near(editor_model(rig.editor).timeline.seek_progress, 0.25, 0);
    rig_key(KEY_ESCAPE, 0);
    rig_settle();
    assert_true(tick() == 50 && end() == 300);
}

static void outputs_follow_the_flight(void **state) {
    (void)state;
    rig_open("-n 3 --paused --steps 8 --metrics rows.csv --every 2 --save end.ini");
    step(6);
    seek(1);
    step(2);
    rig_type("+");
    step(20);
    assert_true(session_is_over(rig.session) && tick() == 8);
    rig_close();
    char *rows = read_text("rows.csv"), ticks[16] = "";
    for (const char *row = strchr(rows, '\n'); row[1]; row = strchr(row + 1, '\n'))
        strncat(ticks, row + 1, 1);
    assert_string_equal(ticks, "0246468");
    free(rows);
}

static void a_marked_stretch_is_recorded_afterwards(void **state) {
    (void)state;
    rig_open("-n 30 --paused");
    step(100);
    SDL_SetModState(KMOD_LSHIFT);
    rig_drag(on_bar(0.5F), on_bar(0.2F));
    SDL_SetModState(KMOD_NONE);
    arrive();
    assert_true(rig.editor->clip.first == 20 && rig.editor->clip.last == 50);
    rig_key('v', 0);
    double seconds = 0;
    do {
        rig_pass(0);
        seconds = fmax(seconds, session_recorded_seconds(rig.session));
    } while (editor_is_busy(rig.editor));
    assert_near(seconds, 0.5, 1e-9);
    assert_mentions(rig_message(), "Recorded ");
    assert_true(tick() == 50 && end() == 100);
}

static void the_tour_moves_the_sliders_goes_back_with_time_and_hands_over(void **state) {
    (void)state;
    rig_open("-n 30");
    rig_key('t', 0);
    const float *alignment = &rig_settings()->rules[RULE_ALIGNMENT].weight;
    assert_mentions(editor_caption(rig.editor), "no rules");
    while (tick() < UINT64_C(73) * 60) rig_pass(0.1);
    assert_string_equal(editor_caption(rig.editor), "");
    assert_memory_equal(rig_settings()->rules, settings_default().rules, sizeof(float));
    assert_true(*alignment == 0.8F && rig_settings()->predators.count == 1);

    rig_key(' ', 0);
    seek(UINT64_C(45) * 60);
    assert_true(rig_settings()->display.grid);
    seek(1170);
    assert_false(rig_settings()->display.grid);
    assert_near(*alignment, 0.4, 1e-4);
    undo();
    assert_true(boids_count(rig.world) == 30 && !rig.editor->timeline->document->script);
}

static void a_restart_takes_back_what_the_script_did(void **state) {
    (void)state;
    write_text("grow.ini", "[script]\nat = 0.1 set flock.count=50\n");
    rig_open("grow.ini -n 20 --paused");
    step(10);
    const uint64_t hash = flight_hash();
    rig_key('r', 0);
    assert_int_equal(boids_count(rig.world), 20);
    step(10);
    assert_int_equal(flight_hash(), hash);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(after_any_edits_seeks_and_undos_every_tick_is_as_it_first_was),
        rig_test(the_keys_and_the_bar_go_back_and_forth),
        rig_test(an_edit_in_the_past_is_a_new_future_and_undo_brings_back_the_old),
        rig_test(a_rewound_tick_looks_as_it_did),
        rig_test(plots_that_are_opened_late_show_the_past),
        rig_test(the_inspected_boid_lives_again),
        rig_test(within_its_budget_the_past_thins_out_and_then_goes),
        rig_test(a_long_seek_shows_progress_and_can_be_dropped),
        rig_test(outputs_follow_the_flight),
        rig_test(a_marked_stretch_is_recorded_afterwards),
        rig_test(the_tour_moves_the_sliders_goes_back_with_time_and_hands_over),
        rig_test(a_restart_takes_back_what_the_script_did),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
