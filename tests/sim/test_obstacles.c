#include "sim/view.h"
#include "sim/world/inspect.h"
#include "sim/worlds.h"

#include <math.h>
#include <stdlib.h>

static const char *const MODELS[] = {"reynolds", "vicsek", "couzin"};

static double gap_to(BoidsObstacle o, double x, double y) {
    const double sx = (double)o.x2 - (double)o.x1;
    const double sy = (double)o.y2 - (double)o.y1;
    x -= (double)o.x1;
    y -= (double)o.y1;
    const double length2 = sx * sx + sy * sy;
    const double t = length2 > 0 ? fmin(fmax((x * sx + y * sy) / length2, 0), 1) : 0;
    return hypot(x - t * sx, y - t * sy) - (double)o.radius;
}

static void assert_flock_outside(const WorldView *view, const FlockView *flock,
                                 BoidsObstacle obstacle) {
    const int copies = view->settings->world.edges == EDGES_WRAP ? 9 : 1;
    const int shifts[] = {0, -1, 1};
    for (uint32_t i = 0; i < flock->count; i++) {
        for (int copy = 0; copy < copies; copy++) {
            const int column = shifts[copy % 3];
            const int row = shifts[copy / 3];
            assert_true(gap_to(obstacle, (double)flock->x[i] + column * (double)view->size.width,
                               (double)flock->y[i] + row * (double)view->size.height) > 0);
        }
    }
}

static void assert_nothing_inside(const BoidsWorld *world) {
    const WorldView view = world_view(world);
    for (size_t i = 0; i < view.obstacle_count; i++) {
        const BoidsObstacle obstacle =
            obstacle_outline(view_obstacle_to_world(&view, view.obstacles[i]));
        assert_flock_outside(&view, &view.boids, obstacle);
        assert_flock_outside(&view, &view.predators, obstacle);
    }
    assert_all_finite_and_inside(world);
}

static void no_boid_tunnels_through_a_thin_wall(void **state) {
    (void)state;
    const int speeds[] = {160, 3000, 100000};
    for (int kind = 0; kind < 18; kind++) {
        BoidsWorld *world =
            world_with("world.size=1000x600 world.edges=bounce avoidance.weight=0 flock.count=60 "
                       "flock.spawn=100 flock.max_speed=%d flock.min_speed=100000 flock.model=%s "
                       "world.tick_rate=%d",
                       speeds[kind % 3], MODELS[kind / 3 % 3], kind < 9 ? 60 : 1);
        place_obstacles(world, &(BoidsObstacle){600, -10, 600, 610, 0}, 1);
        for (int tick = 0; tick < 120; tick++) {
            boids_step(world, 1);
            const FlockView *flock = &VIEW(world)->boids;
            for (uint32_t i = 0; i < flock->count; i++) assert_true(flock->x[i] < 600);
        }
        boids_destroy(world);
    }
}

static Boid after_dead_center_approach(float radius, int weight, const char *model) {
    BoidsWorld *world = world_with(
        "world.size=4000x4000 flock.noise=0 avoidance.weight=%d flock.model=%s", weight, model);
    place_obstacles(world, &(BoidsObstacle){1000, 2000, 1000, 2000, radius}, 1);
    place_boids(world, &(BoidsBoid){0, 900 - radius, 2000, 160, 0, 0}, 1);
    for (int tick = 0; tick < 600; tick++) {
        boids_step(world, 1);
        assert_nothing_inside(world);
    }
    const Boid boid = boid_with_id(world, 0);
    boids_destroy(world);
    return boid;
}

static void a_boid_flying_dead_center_at_a_circle_gets_past(void **state) {
    (void)state;
    const float radii[] = {0, 2, 20, 50, 100};
    for (size_t i = 0; i < COUNT_OF(radii); i++) {
        assert_true(after_dead_center_approach(radii[i], 3, "reynolds").x > 1100 + radii[i]);
    }
}

static void a_boid_that_does_not_steer_glances_off_at_full_speed(void **state) {
    (void)state;
    for (size_t i = 0; i < COUNT_OF(MODELS); i++) {
        const Boid boid = after_dead_center_approach(50, 0, MODELS[i]);
        assert_near(hypotf(boid.vx, boid.vy), 160, 0.01);
        assert_true(fabsf(boid.y - 2000) > 1000);
    }
}

static void boids_curve_round_before_they_touch_and_ignore_what_is_behind(void **state) {
    (void)state;
    const BoidsObstacle circle = {500, 400, 500, 400, 60};
    for (int offset = -60; offset <= 60; offset += 10) {
        BoidsWorld *world = world_with("flock.noise=0");
        place_obstacles(world, &circle, 1);
        place_boids(
            world,
            (BoidsBoid[]){{0, 300, (float)(400 + offset), 160, 0, 0}, {1, 570, 400, 160, 0, 0}}, 2);
        for (int tick = 0; tick < 200; tick++) {
            boids_step(world, 1);
            const Boid boid = boid_with_id(world, 0);
            assert_true(gap_to(circle, (double)boid.x, (double)boid.y) > 2);
        }
        assert_near(boid_with_id(world, 1).y, 400, 0);
        boids_destroy(world);
    }
}

enum { MOST_CORNERS = 14 };

typedef struct Pen {
    BoidsObstacle walls[MOST_CORNERS];
    uint32_t corners;
    Vector center;
    float side; /* of the world */
} Pen;

/* A star with spikes a few degrees wide. */
static Pen random_pen(Dice *dice, bool wraps) {
    Pen pen = {.corners = 6 + 2 * roll_below(dice, 5), .side = roll_below(dice, 2) ? 1000 : 100000};
    const double side = (double)pen.side;
    pen.center.x = (float)(wraps ? roll(dice, 0, side) : side / 2);
    pen.center.y = (float)(wraps ? roll(dice, 0, side) : side / 2);
    for (uint32_t i = 0; i < pen.corners; i++) {
        const double angle = (i + roll(dice, -0.3, 0.3)) * 2 * PI / pen.corners;
        const double reach = side * (i % 2 ? roll(dice, 0.1, 0.45) : roll(dice, 0.02, 0.05));
        BoidsObstacle *before = &pen.walls[(i + pen.corners - 1) % pen.corners];
        pen.walls[i].x1 = before->x2 = pen.center.x + (float)(reach * cos(angle));
        pen.walls[i].y1 = before->y2 = pen.center.y + (float)(reach * sin(angle));
        pen.walls[i].radius = roll_below(dice, 2) ? 0 : (float)roll(dice, 0, 1);
    }
    return pen;
}

static bool pen_holds(const Pen *pen, float place_x, float place_y) {
    const double side = (double)pen->side;
    const double x =
        (double)pen->center.x + remainder((double)place_x - (double)pen->center.x, side);
    const double y =
        (double)pen->center.y + remainder((double)place_y - (double)pen->center.y, side);
    bool inside = false;
    for (uint32_t i = 0; i < pen->corners; i++) {
        const BoidsObstacle w = pen->walls[i];
        if (((double)w.y1 > y) == ((double)w.y2 > y)) continue;
        const double along = (y - (double)w.y1) / ((double)w.y2 - (double)w.y1);
        inside ^= x < (double)w.x1 + along * ((double)w.x2 - (double)w.x1);
    }
    return inside;
}

static void nothing_enters_or_leaves_a_pen_at_any_speed(void **state) {
    (void)state;
    enum { COUNT = 40 };
    for (uint64_t seed = 0; seed < 90; seed++) {
        Dice dice = {seed << 32};
        const Pen pen = random_pen(&dice, seed % 2);
        BoidsWorld *world = world_with(
            "world.size=%gx%g world.edges=%s flock.model=%s flock.count=%d avoidance.weight=%d",
            (double)pen.side, (double)pen.side, seed % 2 ? "wrap" : "bounce", MODELS[seed % 3],
            COUNT / 2, seed % 5 == 0 ? 3 : 0);
        set_all(world, "flock.max_speed=%g", pow(10, roll(&dice, 2, 5)));
        set_all(world, "world.tick_rate=%g", pow(10, roll(&dice, 0, 2)));
        place_obstacles(world, pen.walls, pen.corners);
        const Disc middle = {pen.center.x, pen.center.y, pen.side / 100};
        assert_int_equal(world_apply(world, (Command){COMMAND_PAINT,
                                                      .brush = {middle, COUNT / 2, .species = 0}}),
                         BOIDS_OK);
        /* The pointer presses them into a spike. */
        world_apply(world, command_pointer((Pointer){pen.walls[1].x1, pen.walls[1].y1, pen.side,
                                                     seed % 4 == 0 ? 1e5F : 0}));
        Boid *start = boids_by_id(world);
        assert_true(pen_holds(&pen, start[COUNT - 1].x, start[COUNT - 1].y));
        for (int tick = 0; tick < 100; tick++) {
            boids_step(world, 1);
            const FlockView *flock = &VIEW(world)->boids;
            for (uint32_t i = 0; i < COUNT; i++) {
                const Boid first = start[flock->id[i]];
                assert_int_equal(pen_holds(&pen, flock->x[i], flock->y[i]),
                                 pen_holds(&pen, first.x, first.y));
            }
        }
        assert_nothing_inside(world);
        free(start);
        boids_destroy(world);
    }
}

static void a_boid_finds_its_way_out_of_a_narrow_corner(void **state) {
    (void)state;
    for (int opening = 2; opening <= 128; opening *= 2) {
        BoidsWorld *world = world_with("flock.noise=0 avoidance.weight=0 world.edges=bounce");
        const float spread = (float)opening;
        place_obstacles(
            world,
            (BoidsObstacle[]){{600, 400 - spread, 800, 400, 0}, {600, 400 + spread, 800, 400, 0}},
            2);
        place_boids(world, &(BoidsBoid){0, 610, 400, 160, 0, 0}, 1);
        int ticks = 0;
        for (; boid_with_id(world, 0).x > 600 && ticks < 600; ticks++) boids_step(world, 1);
        assert_true(ticks < 600);
        boids_destroy(world);
    }
}

static void nothing_is_ever_inside_overlapping_obstacles(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        Dice dice = {seed << 32};
        BoidsWorld *world = random_world(&dice, 100);
        set_all(world, "world.size=500x400");
        boids_step(world, 1);
        add_random_surroundings(world, &dice);
        assert_nothing_inside(world);
        for (int round = 0; round < 4; round++) {
            boids_step(world, 8);
            assert_nothing_inside(world);
        }
        set_all(world, "world.size=300x700 world.edges=wrap flock.count=150");
        assert_nothing_inside(world);
        boids_destroy(world);
    }
}

/* Checks the copies that the field has placed, for obstacles too large for all to be. */
static void assert_outside_placed(const BoidsWorld *world) {
    const WorldView view = world_view(world);
    for (size_t o = 0; o < view.placed_count; o++) {
        for (uint32_t i = 0; i < view.boids.count; i++) {
            assert_true(gap_to(obstacle_outline(view_placed_obstacle(&view, o)),
                               (double)view.boids.x[i], (double)view.boids.y[i]) > 0);
        }
    }
}

static void nothing_wraps_into_a_wall_that_is_longer_than_the_world(void **state) {
    (void)state;
    const float lengths[] = {150, 500, 3000, 40000};
    for (size_t i = 0; i < COUNT_OF(lengths); i++) {
        BoidsWorld *world = world_with("world.size=1000x50 flock.count=200 avoidance.weight=0");
        place_obstacles(world, &(BoidsObstacle){100, 0, 900, lengths[i], 8}, 1);
        for (int tick = 0; tick < 100; tick++) {
            boids_step(world, 1);
            assert_outside_placed(world);
        }
        boids_destroy(world);
    }
}

static void a_long_wall_goes_round_and_round_a_wrapping_world(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.size=1000x50 flock.count=0");
    place_obstacles(world, &(BoidsObstacle){0, 0, 1000, 500, 1}, 1);
    for (int lap = 0; lap < 10; lap++) {
        size_t index = 0;
        assert_true(
            view_pick_obstacle(VIEW(world), (Disc){(float)(50 + 100 * lap), 25, 0}, &index));
    }
    boids_destroy(world);
}

static void an_obstacle_moves_only_the_boids_under_it_and_by_little(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=1000");
    boids_step(world, 1);
    Boid *before = boids_by_id(world);
    const BoidsObstacle circle = {400, 400, 400, 400, 150};
    place_obstacles(world, &circle, 1);
    Boid *after = boids_by_id(world);
    for (size_t i = 0; i < 1000; i++) {
        const double depth = -gap_to(circle, (double)before[i].x, (double)before[i].y);
        const float moved = hypotf(after[i].x - before[i].x, after[i].y - before[i].y);
        assert_near(moved, fmax(depth, 0), depth > -0.01 ? 0.2 : 0);
    }
    assert_nothing_inside(world);
    free(before);
    free(after);
    boids_destroy(world);
}

static void boids_find_the_last_free_corner_and_survive_when_there_is_none(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.size=100x100 world.edges=bounce flock.count=200");
    place_obstacles(world, &(BoidsObstacle){0, 0, 0, 0, 138}, 1);
    assert_nothing_inside(world);
    place_obstacles(world, &(BoidsObstacle){50, 50, 50, 50, 500}, 1);
    boids_step(world, 10);
    assert_all_finite_and_inside(world);
    boids_destroy(world);
}

static void under_auto_size_obstacles_scale_with_the_world(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=10240");
    place_obstacles(world, &(BoidsObstacle){640, 400, 640, 400, 50}, 1);
    const Obstacle placed = view_placed_obstacle(VIEW(world), 0);
    assert_near(placed.from.x, 1280, 1e-3);
    assert_near(placed.from.y, 800, 1e-3);
    assert_near(placed.radius, 100, 1e-3);
    assert_near(view_obstacle_to_scene(VIEW(world), placed).radius, 50, 1e-3);
    assert_nothing_inside(world);
    boids_destroy(world);
}

static void the_limit_of_obstacles_is_reached_and_then_refused(void **state) {
    (void)state;
    BoidsObstacle *obstacles = calloc(MAX_OBSTACLES + 1, sizeof *obstacles);
    if (!obstacles) abort();
    Dice dice = {1};
    for (size_t i = 0; i <= MAX_OBSTACLES; i++) {
        const float x = (float)roll(&dice, 0, 20000);
        const float y = (float)roll(&dice, 0, 20000);
        obstacles[i] = (BoidsObstacle){x, y, x + 20, y, 5};
    }
    BoidsWorld *world = world_with("world.size=20000x20000 world.edges=bounce flock.count=20");
    place_obstacles(world, obstacles, MAX_OBSTACLES);
    assert_int_equal(boids_set_obstacles(world, obstacles, MAX_OBSTACLES + 1), BOIDS_BAD_VALUE);
    boids_step(world, 50);
    assert_int_equal(world_view(world).obstacle_count, MAX_OBSTACLES);
    assert_nothing_inside(world);
    free(obstacles);
    boids_destroy(world);
}

/* The inspector looks at all the obstacles round one boid, and the kernel at strips of boids. */
static void scattered_boids_among_many_obstacles_fly_as_the_inspector_says(void **state) {
    (void)state;
    enum { BOIDS = 300 };
    static BoidsObstacle obstacles[4000];
    static Inspection seen;
    static Boid expected[BOIDS];
    uint32_t swerving = 0;
    for (uint64_t seed = 0; seed < 12; seed++) {
        Dice dice = {seed << 32};
        BoidsWorld *world = world_with("flock.count=%d world.size=4000x%d world.depth=%d", BOIDS,
                                       seed % 2 ? 4000 : 700, seed % 3 ? 0 : 200);
        for (size_t i = 0; i < COUNT_OF(obstacles); i++) {
            const float x = (float)roll(&dice, 0, 4000), y = (float)roll(&dice, 0, 4000);
            const float length = i % 4 ? 0 : (float)roll(&dice, -80, 80);
            obstacles[i] = (BoidsObstacle){x, y, x + length, y + length / 3, 3};
        }
        place_obstacles(world, obstacles, COUNT_OF(obstacles));
        boids_step(world, 5);
        for (uint32_t id = 0; id < BOIDS; id++) {
            assert_true(view_inspect(VIEW(world), id, &seen));
            expected[id] = seen.next;
            swerving += vector3_length(seen.forces[FORCE_AVOIDANCE]) > 0;
        }
        boids_step(world, 1);
        for (uint32_t id = 0; id < BOIDS; id++) {
            const Boid flown = boid_with_id(world, id);
            assert_memory_equal(&flown, &expected[id], offsetof(Boid, yaw_rate));
        }
        boids_destroy(world);
    }
    assert_true(swerving > 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_boid_tunnels_through_a_thin_wall),
        cmocka_unit_test(a_boid_flying_dead_center_at_a_circle_gets_past),
        cmocka_unit_test(a_boid_that_does_not_steer_glances_off_at_full_speed),
        cmocka_unit_test(boids_curve_round_before_they_touch_and_ignore_what_is_behind),
        cmocka_unit_test(nothing_enters_or_leaves_a_pen_at_any_speed),
        cmocka_unit_test(a_boid_finds_its_way_out_of_a_narrow_corner),
        cmocka_unit_test(nothing_is_ever_inside_overlapping_obstacles),
        cmocka_unit_test(nothing_wraps_into_a_wall_that_is_longer_than_the_world),
        cmocka_unit_test(a_long_wall_goes_round_and_round_a_wrapping_world),
        cmocka_unit_test(an_obstacle_moves_only_the_boids_under_it_and_by_little),
        cmocka_unit_test(boids_find_the_last_free_corner_and_survive_when_there_is_none),
        cmocka_unit_test(under_auto_size_obstacles_scale_with_the_world),
        cmocka_unit_test(the_limit_of_obstacles_is_reached_and_then_refused),
        cmocka_unit_test(scattered_boids_among_many_obstacles_fly_as_the_inspector_says),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
