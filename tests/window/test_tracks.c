#include "app/editor/rewind.h"
#include "window/rig.h"

#include <math.h>

enum { FRAMES = 200, GAP_START = 50, GAP_END = 60 };

/* Three animals swim along x, a unit a frame. The last is not seen for a while. */
static void write_tracks(void) {
    FILE *file = fopen("fish.csv", "w");
    fputs("frame,fish,x,y\n", file);
    for (int frame = 0; frame < FRAMES; frame++) {
        for (int fish = 0; fish < (frame >= GAP_START && frame < GAP_END ? 2 : 3); fish++)
            fprintf(file, "%d,%d,%d,%d\n", frame, fish, frame, 10 * fish);
    }
    fclose(file);
}

static void assert_at(uint64_t frame) {
    const WorldView view = world_view(rig.world);
    Boid boid = {0};
    assert_true(editor_is_playing(rig.editor) && view_find_boid(&view, 0, &boid));
    assert_int_equal(view.run.tick, frame);
    assert_true(boid.x == (float)frame && fabsf(boid.vx - 30) < 1e-3F);
}

static void seek(uint64_t frame) {
    rewind_to(rig.editor, frame);
    rig_settle();
}

static void tracks_play_in_real_time_and_stop_at_their_end(void **state) {
    (void)state;
    write_tracks();
    rig_open("--play fish.csv");
    for (int i = 0; i < 60; i++) rig_pass(1.0 / 60);
    assert_in_range(boids_tick(rig.world), 30, 31);
    for (int i = 0; i < 400; i++) rig_pass(1.0 / 60);
    assert_at(FRAMES - 1);
    assert_true(rig.editor->clock.paused);
    rig_key(' ', 0);
    assert_at(0);
    assert_false(rig.editor->clock.paused);
}

static void any_frame_can_be_sought_with_its_plots_and_selection(void **state) {
    (void)state;
    write_tracks();
    rig_open("--play fish.csv --paused --set display.plots=on");
    const WorldView view = world_view(rig.world);
    selection_choose(&rig.editor->selection, &view, 2);
    seek(150);
    assert_at(150);
    const PlotSeries *series = &rig.editor->plot_sampler.series;
    assert_in_range(series->count, 50, 51);
    assert_true(rig.editor->selection.exists &&
                vector3_length(rig.editor->selection.inspection.total) == 0);
    seek(GAP_START);
    assert_true(boids_count(rig.world) == 2 && !rig.editor->selection.exists);
    rig_type(",");
    rig_settle();
    assert_at(GAP_START - 1);
    assert_true(rig.editor->selection.exists);
}

static void tracks_cannot_be_edited_but_the_model_can_fly_on(void **state) {
    (void)state;
    write_tracks();
    rig_open("--paused -n 10");
    rig_drop("fish.csv");
    assert_mentions(rig_message(), "\"fish\" for id");
    rig_key(' ', 0);
    seek(80);
    rig_type("+");
    assert_mentions(rig_message(), "Press A");
    assert_int_equal(boids_count(rig.world), 3);

    rig_key('a', 0);
    for (int i = 0; i < 30; i++) rig_pass(1.0 / 60);
    assert_true(!editor_is_playing(rig.editor) && boids_count(rig.world) == 3 &&
                boids_tick(rig.world) > 90);
    rig_key(' ', 0);
    rig_key('z', MODIFIER_CTRL);
    rig_settle();
    assert_at(80);
    seek(FRAMES - 1);
    assert_at(FRAMES - 1);
    rig_key('z', MODIFIER_CTRL);
    rig_settle();
    assert_true(!editor_is_playing(rig.editor) && boids_count(rig.world) == 10);
    rig_key('y', MODIFIER_CTRL);
    rig_settle();
    assert_at(FRAMES - 1);
}

static void metrics_end_where_the_model_takes_over(void **state) {
    (void)state;
    write_tracks();
    rig_open("--play fish.csv --metrics order.csv");
    for (int i = 0; i < 10; i++) rig_pass(1.0 / 60);
    assert_false(session_has_failed(rig.session));
    rig_key('a', 0);
    for (int i = 0; i < 30; i++) rig_pass(1.0 / 60);
    assert_mentions(rig_message(), "order.csv: ends here, as it would mix the units");
    assert_true(session_has_failed(rig.session));
}

static void the_opening_note_gives_way_once_the_user_acts(void **state) {
    (void)state;
    write_tracks();
    rig_open("--play fish.csv --paused");
    rig_pass(0);
    rig_pass(3);
    assert_mentions(rig_message(), "fish.csv: took");
    rig_key('m', 0);
    rig_pass(1.6);
    assert_string_equal(rig_message(), "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(tracks_play_in_real_time_and_stop_at_their_end),
        rig_test(any_frame_can_be_sought_with_its_plots_and_selection),
        rig_test(tracks_cannot_be_edited_but_the_model_can_fly_on),
        rig_test(metrics_end_where_the_model_takes_over),
        rig_test(the_opening_note_gives_way_once_the_user_acts),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
