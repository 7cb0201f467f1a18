/* Each tool, at several zooms and scales of the interface, and with each model. */
#include "window/rig.h"

#include <stdlib.h>

typedef struct Setup {
    float scale, notches;
    const char *world, *model;
} Setup;

static const Setup SETUPS[] = {
    {1, 0, "auto", "reynolds"},    {1, 6, "640x480", "vicsek"}, {1.5F, 3, "auto", "couzin"},
    {2, 0, "640x900", "reynolds"}, {2, 7, "auto", "reynolds"},
};

/* World units to a point of the interface. */
static float unit(void) {
    return rig.loop.dimensions.scale / camera_scale(&rig.editor->viewpoint.camera);
}

/* Paused and zoomed in at (300, 240), with two boids near there that fly to the right. */
static void set_up(Setup setup) {
    rig_open("--paused --ui-scale %g --window %gx%g --set world.size=%s --set flock.model=%s "
             "--set flock.noise=0 --set flock.turn_rate=0",
             (double)setup.scale, 920 * (double)setup.scale, 508 * (double)setup.scale, setup.world,
             setup.model);
    const BoidsBoid boids[] = {{.id = 1, .x = 300, .y = 240, .vx = 100},
                               {.id = 2, .x = 360, .y = 240, .vx = 100}};
    place_boids(rig.world, boids, COUNT_OF(boids));
    rig_pass(0);
    const Point before = rig_point_of(300, 240);
    rig_point(EVENT_MOVE, before);
    editor_handle(rig.editor, &(Event){.kind = EVENT_WHEEL, .notches = setup.notches}, rig.now);
    assert_near(point_length(point_between(before, rig_point_of(300, 240))), 0, 2);
    assert_true((rig.editor->viewpoint.camera.zoom > 1) == (setup.notches > 0));
}

static void in_every_setup(void (*check)(void)) {
    for (size_t i = 0; i < COUNT_OF(SETUPS); i++) {
        set_up(SETUPS[i]);
        check();
    }
}

static size_t obstacle_count(void) {
    return editor_model(rig.editor).obstacle_count;
}

static void assert_last_obstacle(BoidsObstacle expected) {
    const size_t count = obstacle_count();
    const Obstacle *obstacles = world_view(rig.world).obstacles;
    assert_true(count > 0);
    const BoidsObstacle found =
        obstacle_outline(view_obstacle_to_world(VIEW(rig.world), obstacles[count - 1]));
    assert_near(hypotf(found.x1 - expected.x1, found.y1 - expected.y1), 0, 2 * unit());
    assert_near(hypotf(found.x2 - expected.x2, found.y2 - expected.y2), 0, 2 * unit());
    assert_near(found.radius, expected.radius, 1.5F * unit());
}

static void check_picking(void) {
    const Selection *selection = &rig.editor->selection;
    rig_click(point_along(rig_point_of(360, 240), (Point){-1, 1}, 8));
    assert_true(selection->exists);
    assert_int_equal(selection->inspection.boid.id, 2);
    rig_click(rig_point_of(300, 240));
    assert_int_equal(selection->inspection.boid.id, 1);
    rig_click(point_along(rig_point_of(300, 240), (Point){0, 1}, 30));
    assert_false(selection->exists);
}

static void check_obstacles(void) {
    rig_type("5");
    rig_click(rig_point_of(280, 260));
    assert_last_obstacle((BoidsObstacle){280, 260, 280, 260, 36 * unit()});
    rig_key('z', MODIFIER_CTRL);
    rig_drag(rig_point_of(280, 270), rig_point_of(280, 290));
    assert_last_obstacle((BoidsObstacle){280, 270, 280, 270, 20});
    rig_type("6");
    rig_click(rig_point_of(320, 210));
    assert_int_equal(obstacle_count(), 1);
    rig_drag(rig_point_of(320, 210), rig_point_of(340, 260));
    assert_last_obstacle((BoidsObstacle){320, 210, 340, 260, 4 * unit()});

    rig_type("1");
    rig_drag(rig_point_of(330, 235), rig_point_of(340, 255));
    assert_last_obstacle((BoidsObstacle){330, 230, 350, 280, 4 * unit()});
    rig_key('z', MODIFIER_CTRL);
    assert_last_obstacle((BoidsObstacle){320, 210, 340, 260, 4 * unit()});
    rig_type("7");
    rig_click(rig_point_of(330, 235));
    assert_last_obstacle((BoidsObstacle){280, 270, 280, 270, 20});
    assert_int_equal(boids_count(rig.world), 2);
    rig_key('x', 0);
    assert_int_equal(obstacle_count(), 0);
    rig_key('z', MODIFIER_CTRL);
    assert_int_equal(obstacle_count(), 1);
}

static void check_painting_and_erasing(void) {
    rig_type("88");
    rig_point(EVENT_PRESS, rig_point_of(300, 240));
    for (int i = 0; i < 5; i++) rig_pass(0.02);
    rig_point(EVENT_RELEASE, rig_point_of(300, 240));
    const size_t count = boids_count(rig.world);
    assert_in_range(count, 15, 30);
    Boid *boids = boids_by_id(rig.world);
    for (size_t i = 2; i < count; i++) {
        assert_int_equal(boids[i].species, 2);
        assert_true(hypotf(boids[i].x - 300, boids[i].y - 240) < 31 * unit());
    }
    free(boids);

    rig_type("70");
    rig_click(rig_point_of(300, 240));
    assert_in_range(boids_count(rig.world), 0, 2);
    rig_key('z', MODIFIER_CTRL);
    assert_int_equal(boids_count(rig.world), count);
    rig_key('z', MODIFIER_CTRL);
    assert_int_equal(boids_count(rig.world), 2);
}

/* How much boid 1's velocity turns downward in a tick with the button down, or not, below it. */
static float turn_in_a_tick(EventKind button) {
    const float before = boid_with_id(rig.world, 1).vy;
    rig_point(button, point_along(rig_point_of(300, 240), (Point){0, 1}, 40));
    rig_type(".");
    rig_pass(0.01);
    return boid_with_id(rig.world, 1).vy - before;
}

static void check_forces(void) {
    set_all(rig.world, "cohesion.radius=20");
    rig_type("2");
    assert_true(turn_in_a_tick(EVENT_PRESS) > 5);
    assert_near(turn_in_a_tick(EVENT_RELEASE), 0, 0.01);
    rig_type("3");
    assert_true(turn_in_a_tick(EVENT_PRESS) < -10);
}

static void a_click_picks_the_nearest_boid(void **state) {
    (void)state;
    in_every_setup(check_picking);
}

static void obstacles_are_placed_dragged_erased_and_brought_back(void **state) {
    (void)state;
    in_every_setup(check_obstacles);
}

static void boids_are_painted_erased_and_brought_back(void **state) {
    (void)state;
    in_every_setup(check_painting_and_erasing);
}

static void the_pointer_attracts_and_repels_only_while_held(void **state) {
    (void)state;
    in_every_setup(check_forces);
}

static void a_drag_pans_and_a_key_fits(void **state) {
    (void)state;
    set_up(SETUPS[1]);
    const Point before = rig_point_of(300, 260);
    rig_drag(before, point_along(before, (Point){3, -2}, 20));
    assert_near(rig_point_of(300, 260).x, before.x + 60, 1);
    assert_near(rig_point_of(300, 260).y, before.y - 40, 1);
    rig_key('z', 0);
    rig_settle();
    assert_near(point_length(rig_point_of(0, 0)), 0, 0.01);
}

static void no_tool_acts_through_the_panel_or_the_toolbar(void **state) {
    (void)state;
    set_up(SETUPS[1]);
    const uint64_t before = state_hash(rig.world);
    for (const char *tool = "1234567"; *tool != '\0'; tool++) {
        rig_type((const char[]){*tool, '\0'});
        rig_drag((Point){645, 200}, rig_point_of(300, 240));
        rig_drag((Point){320, 14}, rig_point_of(300, 240));
        rig_drag((Point){100, 500}, rig_point_of(300, 240));
        rig_pass(0.1);
    }
    assert_int_equal(state_hash(rig.world), before);
    assert_false(rig.editor->selection.exists);
}

static void undo_in_the_middle_of_a_drag_ends_the_drag(void **state) {
    (void)state;
    set_up(SETUPS[0]);
    rig_type("5");
    rig_click((Point){100, 300});
    rig_type("1");
    rig_point(EVENT_PRESS, (Point){100, 300});
    rig_key('z', MODIFIER_CTRL);
    rig_point(EVENT_MOVE, (Point){200, 300});
    rig_frame();
    assert_int_equal(obstacle_count(), 0);
}

static void the_pointer_pulls_at_5_top_speeds_a_second_and_pushes_at_30(void **state) {
    (void)state;
    rig_open("-n 1 --paused --set flock.max_speed=10");
    const Cursor cursor = editor_cursor(rig.editor);
    assert_near(tools_pointer(&(Tools){TOOL_ATTRACT, .drag = DRAG_TOOL}, &cursor).pointer.force, 50,
                0);
    assert_near(tools_pointer(&(Tools){TOOL_REPEL, .drag = DRAG_TOOL}, &cursor).pointer.force, -300,
                0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(a_click_picks_the_nearest_boid),
        rig_test(obstacles_are_placed_dragged_erased_and_brought_back),
        rig_test(boids_are_painted_erased_and_brought_back),
        rig_test(the_pointer_attracts_and_repels_only_while_held),
        rig_test(a_drag_pans_and_a_key_fits),
        rig_test(no_tool_acts_through_the_panel_or_the_toolbar),
        rig_test(undo_in_the_middle_of_a_drag_ends_the_drag),
        rig_test(the_pointer_pulls_at_5_top_speeds_a_second_and_pushes_at_30),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
