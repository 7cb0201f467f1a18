/* Selecting, following and the walk through a tick. */
#include "window/rig.h"

static void check_walk(const char *model, int stages) {
    rig_open("-n 400 --set flock.model=%s", model);
    rig_pass(0.1);
    rig_key('w', 0);
    const Selection *selection = &rig.editor->selection;
    const Boid foretold = selection->inspection.next;
    const uint64_t tick = boids_tick(rig.world);
    rig_key(KEY_RIGHT, 0);
    rig_key(KEY_LEFT, 0);
    rig_key(KEY_LEFT, 0);
    assert_int_equal(selection->step, WALK_CELLS);
    rig_settle();

    uint64_t picture = 0;
    for (int i = 0; i < stages; i++) {
        assert_int_not_equal(selection->step, WALK_WHOLE);
        const uint64_t next = rig_picture_hash();
        assert_int_not_equal(next, picture);
        picture = next;
        assert_int_equal(boids_tick(rig.world), tick);
        rig_key('w', 0);
    }
    rig_settle();
    assert_int_equal(selection->step, WALK_WHOLE);
    assert_int_equal(boids_tick(rig.world), tick + 1);
    assert_memory_equal(&selection->inspection.boid, &foretold, sizeof foretold);
}

static void the_walk_ends_with_the_move_that_it_foretold(void **state) {
    (void)state;
    check_walk("reynolds", 7);
    check_walk("vicsek", 5);
    check_walk("couzin", 7);
}

static void a_key_chooses_a_boid_that_every_rule_acts_on(void **state) {
    (void)state;
    for (int seed = 1; seed <= 4; seed++) {
        rig_open("-n 300 --paused --seed %d", seed);
        rig_key('i', 0);
        for (Rule rule = RULE_SEPARATION; rule < RULE_COUNT; rule++) {
            assert_true(rig.editor->selection.inspection.neighbor_counts[rule] > 0);
        }
    }
}

static void the_camera_keeps_a_followed_boid_in_the_middle_across_the_wrap(void **state) {
    (void)state;
    rig_open("-n 1 --set flock.noise=0 --set world.tick_rate=10");
    rig_key('f', 0);
    for (int i = 0; i < 600; i++) {
        rig_pass(1.0 / 60);
        const Frame frame = editor_frame(rig.editor);
        const Vector3 position = frame_position(&frame, rig.editor->selection.inspection.boid);
        const Point off = point_between(rig_point_of(position.x, position.y), (Point){320, 240});
        if (i > 60) assert_near(point_length(off), 0, 0.5);
    }
    rig_type("-");
    assert_false(rig.editor->selection.exists || rig.editor->viewpoint.following);
}

static void a_boid_is_picked_where_it_is_drawn_between_ticks(void **state) {
    (void)state;
    rig_open("-n 2 --set world.tick_rate=2 --set flock.noise=0 --set cohesion.weight=0");
    const BoidsBoid boids[] = {{.id = 1, .x = 300, .y = 240, .vx = 160},
                               {.id = 2, .x = 220, .y = 240, .vx = 160}};
    place_boids(rig.world, boids, COUNT_OF(boids));
    rig_pass(0.01);
    assert_near(boid_with_id(rig.world, 2).x, 300, 0.01);
    rig_click((Point){301, 240});
    assert_int_equal(rig.editor->selection.inspection.boid.id, 1);
}

static void escape_closes_one_thing_at_a_time(void **state) {
    (void)state;
    rig_open("-n 100");
    rig_key('w', 0);
    rig_key('h', 0);
    const Editor *editor = rig.editor;
    rig_key(KEY_ESCAPE, 0);
    assert_true(editor->screen.dialog == DIALOG_NONE && editor->selection.step == WALK_CELLS);
    rig_key(KEY_ESCAPE, 0);
    assert_true(editor->selection.step == WALK_WHOLE && editor->selection.exists);
    rig_key(KEY_ESCAPE, 0);
    assert_false(editor->selection.exists);
    rig_key(KEY_ESCAPE, 0);
    assert_false(editor->wants_quit);
}

static void a_card_gives_way_to_the_inspected_boid(void **state) {
    (void)state;
    write_text("one.csv", "x,y,vx,vy\n400,60,-100,0\n");
    rig_open("--import one.csv --set flock.noise=0 --window 1280x800");
    rig_key('i', 0);
    rig_pass(0.01);
    assert_false(rig.editor->screen.inspector_is_low);
    for (int i = 0; i < 30; i++) rig_pass(0.1);
    assert_true(rig.editor->screen.inspector_is_low);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(the_walk_ends_with_the_move_that_it_foretold),
        rig_test(a_key_chooses_a_boid_that_every_rule_acts_on),
        rig_test(the_camera_keeps_a_followed_boid_in_the_middle_across_the_wrap),
        rig_test(a_boid_is_picked_where_it_is_drawn_between_ticks),
        rig_test(escape_closes_one_thing_at_a_time),
        rig_test(a_card_gives_way_to_the_inspected_boid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
