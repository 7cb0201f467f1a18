/* The camera and the tools in a deep world. */
#include "window/rig.h"

#define DEEP "--paused --set world.depth=500 "

static Point point_of(Vector3 position) {
    return camera_to_pixel(&rig.editor->viewpoint.camera, position);
}

static float pixels_off(Boid boid, Point pixel) {
    return point_length(point_between(point_of(boid_position(boid)), pixel));
}

static void a_drag_goes_round_and_undo_leaves_the_camera_there(void **state) {
    (void)state;
    rig_open(DEEP);
    rig_key('+', 0);
    rig_drag((Point){300, 300}, (Point){340, 320});
    rig_key(KEY_PAGE_UP, 0);
    assert_int_equal(rig.editor->undo.count, 1);
    rig_key('z', MODIFIER_CTRL);
    assert_int_equal(boids_count(rig.world), 1500);
    assert_near(rig_settings()->camera.yaw, 10, 0);
    assert_near(rig_settings()->camera.pitch, 19, 0);
    assert_near(rig_settings()->camera.zoom, 1.4, 1e-6);
    rig_key('z', 0);
    assert_near(rig_settings()->camera.zoom, 1, 0);
}

static void the_views_come_in_turn_and_only_in_depth(void **state) {
    (void)state;
    rig_open("--paused");
    rig_key('c', 0);
    assert_int_equal(rig_settings()->camera.mode, CAMERA_WORLD);
    assert_mentions(rig_message(), "flat");
    set_all(rig.world, "world.depth=300");
    for (int press = 1; press <= 4; press++) {
        rig_key('c', 0);
        assert_int_equal(rig_settings()->camera.mode, press % 4);
    }
    rig_settle();
    assert_near(rig.editor->viewpoint.camera.shot.yaw, 20 * PI / 180, 1e-5);
}

static void a_click_picks_the_boid_that_is_drawn_there_and_the_camera_follows_it(void **state) {
    (void)state;
    rig_open(DEEP "-n 12 --set flock.nearest=3 --set cohesion.radius=900");
    for (uint32_t id = 0; id < 12; id++) {
        const Point at = point_of(boid_position(boid_with_id(rig.world, id)));
        rig_key('i', MODIFIER_SHIFT);
        rig_pass(0.01);
        if (at.y < 60) continue; /* under the toolbar */
        rig_click(at);
        assert_int_equal(rig.editor->selection.inspection.boid.id, id);
    }
    rig_key('f', 0);
    rig_settle();
    assert_near(pixels_off(rig.editor->selection.inspection.boid,
                           rect_center(rig.editor->viewpoint.camera.viewport)),
                0, 0.5);
    assert_in_range(rig.editor->selection.inspection.neighbor_count, 1, 3);
}

static void painting_and_erasing_act_under_the_pointer(void **state) {
    (void)state;
    const Point at = {300, 230};
    rig_open(DEEP "-n 0");
    rig_type("4");
    rig_click(at);
    assert_int_equal(boids_count(rig.world), 8);
    for (uint32_t id = 0; id < 8; id++)
        assert_near(pixels_off(boid_with_id(rig.world, id), at), 0, 32);

    set_all(rig.world, "flock.count=3000");
    rig_pass(0.01);
    rig_type("7");
    rig_click(at);
    float nearest = INFINITY;
    for (uint32_t i = 0; i < boids_count(rig.world); i++)
        nearest = lesser(nearest, pixels_off(flock_view_get(&VIEW(rig.world)->boids, i), at));
    assert_near(nearest, 31, 2);
}

static void a_circle_is_placed_under_the_pointer_and_grabbed_at_either_end(void **state) {
    (void)state;
    rig_open(DEEP "-n 0 --set world.size=600x400 --set camera.yaw=50");
    rig_type("5");
    rig_press_text("Full depth");
    rig_click(point_of((Vector3){300, 200, 250}));
    const BoidsObstacle circle = obstacle_outline(world_view(rig.world).obstacles[0]);
    assert_near(circle.x1, 300, 0.5);
    assert_near(circle.y1, 200, 0.5);
    rig_type("7");
    for (int end = 0; end < 2; end++) {
        rig_click(point_of((Vector3){300, 200, end ? 480 : 20}));
        assert_int_equal(boids_obstacle_count(rig.world), 0);
        rig_key('z', MODIFIER_CTRL);
    }
    rig_click(point_of((Vector3){300, 30, 250}));
    assert_int_equal(boids_obstacle_count(rig.world), 1);
}

static Obstacle first_obstacle(void) {
    return world_view(rig.world).obstacles[0];
}

static void assert_at(Vector3 position, Vector3 expected) {
    assert_near(vector3_length(vector3_between(position, expected)), 0, 1);
}

static void drag_with_wheel(Point from, Point to, float notches) {
    rig_point(EVENT_MOVE, from);
    rig_point(EVENT_PRESS, from);
    rig_point(EVENT_MOVE, to);
    editor_handle(rig.editor, &(Event){.kind = EVENT_WHEEL, .notches = notches}, rig.now);
    rig_point(EVENT_RELEASE, to);
}

static void a_ball_is_placed_dragged_pushed_back_and_erased(void **state) {
    (void)state;
    rig_open(DEEP "-n 0 --set world.edges=bounce --set world.size=600x400 --set camera.yaw=0 --set "
                  "camera.pitch=0");
    rig_type("5");
    rig_drag(point_of((Vector3){300, 200, 250}), point_of((Vector3){350, 200, 250}));
    assert_int_equal(first_obstacle().kind, OBSTACLE_CAPSULE);
    assert_at(first_obstacle().to, (Vector3){300, 200, 250});
    assert_near(first_obstacle().radius, 50, 0.5);

    rig_type("1");
    const Point middle = point_of(first_obstacle().from);
    drag_with_wheel(middle, middle, 10);
    assert_at(first_obstacle().from, (Vector3){300, 200, 400});
    assert_near(rig_settings()->camera.zoom, 1, 0);
    rig_drag(middle, point_of((Vector3){120, 90, 400}));
    assert_at(first_obstacle().to, (Vector3){120, 90, 400});
    rig_key('z', MODIFIER_CTRL);
    drag_with_wheel(middle, middle, 100);
    assert_at(first_obstacle().from, (Vector3){300, 200, 500});

    rig_type("7");
    rig_click(point_of((Vector3){370, 200, 500}));
    assert_int_equal(boids_obstacle_count(rig.world), 1);
    rig_click(point_of((Vector3){340, 200, 500}));
    assert_int_equal(boids_obstacle_count(rig.world), 0);
}

static void a_rod_is_drawn_into_the_depth_and_moved_by_either_end(void **state) {
    (void)state;
    rig_open(DEEP "-n 0 --set world.size=600x400 --set camera.yaw=0 --set camera.pitch=0");
    rig_type("6");
    drag_with_wheel(point_of((Vector3){100, 200, 250}), point_of((Vector3){500, 300, 100}), -10);
    assert_at(first_obstacle().from, (Vector3){100, 200, 250});
    assert_at(first_obstacle().to, (Vector3){500, 300, 100});
    rig_type("1");
    rig_drag(point_of(first_obstacle().from), point_of((Vector3){150, 100, 250}));
    assert_at(first_obstacle().from, (Vector3){150, 100, 250});
    assert_at(first_obstacle().to, (Vector3){500, 300, 100});
    rig_drag(point_of((Vector3){325, 200, 175}), point_of((Vector3){325, 250, 175}));
    assert_at(first_obstacle().from, (Vector3){150, 150, 250});
    assert_at(first_obstacle().to, (Vector3){500, 350, 100});
}

static void the_nearer_of_two_balls_is_grabbed(void **state) {
    (void)state;
    rig_open(DEEP "-n 0 --set world.size=600x400 --set camera.yaw=0 --set camera.pitch=0");
    place_deep_obstacles(rig.world,
                         (BoidsDeepObstacle[]){{300, 200, 100, 300, 200, 100, 20},
                                               {300, 200, 400, 300, 200, 400, 90}},
                         2);
    rig_type("7");
    rig_click(point_of((Vector3){300, 200, 100}));
    assert_near(first_obstacle().radius, 90, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(a_drag_goes_round_and_undo_leaves_the_camera_there),
        rig_test(the_views_come_in_turn_and_only_in_depth),
        rig_test(a_click_picks_the_boid_that_is_drawn_there_and_the_camera_follows_it),
        rig_test(painting_and_erasing_act_under_the_pointer),
        rig_test(a_circle_is_placed_under_the_pointer_and_grabbed_at_either_end),
        rig_test(a_ball_is_placed_dragged_pushed_back_and_erased),
        rig_test(a_rod_is_drawn_into_the_depth_and_moved_by_either_end),
        rig_test(the_nearer_of_two_balls_is_grabbed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
