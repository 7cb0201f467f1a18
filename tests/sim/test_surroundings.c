/* Fear, avoidance, glancing and the predators' chase, straight from the formulas of docs/model.md:
 * in complex doubles, with no grid and no code of the library's. */
#include "sim/view.h"
#include "sim/worlds.h"

#include <complex.h>
#include <math.h>
#include <stdlib.h>

typedef double complex Point;

enum { TICK_RATE = 60, SPEED = 160, PREDATOR_SPEED = 260, FEAR_RADIUS = 120, LOOK_AHEAD = 60 };

/* No rules, noise or speed limit bear on a boid, and there is no wrap. */
#define QUIET                                                                                      \
    "world.size=900x700 world.edges=bounce flock.noise=0 flock.min_speed=0 separation.muted=on "   \
    "alignment.muted=on cohesion.muted=on predators.fear_radius=120 "

static Point point(float x, float y) {
    return (double)x + (double)y * (Point)I;
}

static Point position_of(Boid boid) {
    return point(boid.x, boid.y);
}

static Point velocity_of(Boid boid) {
    return point(boid.vx, boid.vy);
}

static double dot(Point a, Point b) {
    return creal(conj(a) * b);
}

static Point unit(Point a) {
    return cabs(a) > 0 ? a / cabs(a) : 0;
}

static Point limited(Point a, double most) {
    return cabs(a) > most ? unit(a) * most : a;
}

static double share(double value) {
    return fmin(fmax(value, 0), 1);
}

/* The unit vector at right angles to `axis` that is on the side of `toward`. */
static Point beside(Point axis, Point toward) {
    const Point side = axis * (Point)I;
    return dot(side, toward) < 0 ? -side : side;
}

static Point steering(Point direction, Point velocity, double speed, double max_force) {
    if (cabs(direction) == 0) return 0;
    return limited((speed * unit(direction) - velocity) * TICK_RATE, max_force);
}

/* At weight 1. */
static Point fear(Boid self, double speed, const FlockView *predators) {
    Point sum = 0;
    for (uint32_t i = 0; i < predators->count; i++) {
        const Boid predator = flock_view_get(predators, i);
        const Point offset = position_of(self) - position_of(predator), away = unit(offset);
        const Point heading = unit(velocity_of(predator));
        const Point sidestep = 2 * fmax(0, dot(away, heading)) * beside(heading, away);
        sum += (away + sidestep) * share(1 - cabs(offset) / FEAR_RADIUS);
    }
    return steering(sum, velocity_of(self), speed, 2 * speed) * share(2 * cabs(sum));
}

static Point chase(Boid self, const FlockView *boids) {
    const double sight = 3.0 * FEAR_RADIUS;
    Point sum = 0;
    for (uint32_t i = 0; i < boids->count; i++) {
        const Point offset = position_of(flock_view_get(boids, i)) - position_of(self);
        if (cabs(offset) >= sight || fabs(carg(offset / velocity_of(self))) >= PI / 3) continue;
        sum += offset / (dot(offset, offset) + pow(sight / 8, 2));
    }
    return steering(sum, velocity_of(self), PREDATOR_SPEED, 1.5 * PREDATOR_SPEED);
}

static Point from_axis(BoidsObstacle wall, Point position) {
    const Point start = point(wall.x1, wall.y1), axis = point(wall.x2, wall.y2) - start;
    const double along = cabs(axis) > 0 ? share(dot(position - start, axis) / dot(axis, axis)) : 0;
    return position - start - along * axis;
}

static Point avoidance(Boid self, const BoidsObstacle *walls, size_t count) {
    const Point heading = unit(velocity_of(self));
    double worst = 0;
    Point normal = 0;
    for (size_t i = 0; i < count; i++) {
        const Point away = from_axis(walls[i], position_of(self));
        const double radius = (double)walls[i].radius, clear = radius + 0.3 * LOOK_AHEAD;
        const double miss = cabs(from_axis(walls[i], position_of(self) + heading * cabs(away)));
        const double urgency =
            share((clear * clear - miss * miss) / (clear * clear - radius * radius)) *
            share(1 - 4 * dot(heading, unit(away))) * share(1 - (cabs(away) - radius) / LOOK_AHEAD);
        if (urgency > worst) normal = unit(away);
        worst = fmax(worst, urgency);
    }
    const Point direction = beside(normal, heading) + normal * worst;
    return 3 * steering(direction, velocity_of(self), SPEED, 400) * share(3 * worst);
}

/* Leaves out those that could reach a border or an obstacle in this tick. */
static bool flies_freely(Boid boid, const BoidsObstacle *walls, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (cabs(from_axis(walls[i], position_of(boid))) < (double)walls[i].radius + 5)
            return false;
    }
    return boid.x > 5 && boid.x < 895 && boid.y > 5 && boid.y < 695;
}

static void assert_boids_follow(BoidsWorld *world, const BoidsObstacle *walls, size_t wall_count) {
    enum { COUNT = 1500 };
    static Point expected[COUNT];
    Boid *before = boids_by_id(world);
    size_t steered = 0;
    for (size_t i = 0; i < COUNT; i++) {
        const Point force = 6 * fear(before[i], SPEED, &VIEW(world)->predators) +
                            avoidance(before[i], walls, wall_count);
        expected[i] = limited(velocity_of(before[i]) + force / TICK_RATE, SPEED);
        steered += cabs(force) > 100;
    }
    assert_true(steered > 50);

    boids_step(world, 1);
    Boid *after = boids_by_id(world);
    for (size_t i = 0; i < COUNT; i++) {
        if (!flies_freely(before[i], walls, wall_count)) continue;
        assert_near(cabs(velocity_of(after[i]) - expected[i]), 0, 0.01);
    }
    free(before);
    free(after);
    boids_destroy(world);
}

static void boids_flee_and_sidestep_by_the_formula(void **state) {
    (void)state;
    assert_boids_follow(world_with(QUIET "predators.count=9"), NULL, 0);
}

static void boids_avoid_the_most_urgent_obstacle_by_the_formula(void **state) {
    (void)state;
    const BoidsObstacle walls[] = {
        {200, 200, 200, 200, 50}, {300, 150, 600, 420, 0}, {150, 560, 750, 520, 14}};
    BoidsWorld *world = world_with(QUIET);
    place_obstacles(world, walls, COUNT_OF(walls));
    assert_boids_follow(world, walls, COUNT_OF(walls));
}

static void predators_chase_and_keep_apart_by_the_formula(void **state) {
    (void)state;
    enum { COUNT = 40 };
    BoidsWorld *world = world_with(QUIET "predators.count=40 flock.count=300");
    WorldView view = world_view(world);
    Point expected[COUNT] = {0};
    for (uint32_t i = 0; i < COUNT; i++) {
        const Boid self = flock_view_get(&view.predators, i);
        const Point force =
            chase(self, &view.boids) + 1.5 * fear(self, PREDATOR_SPEED, &view.predators);
        if (!flies_freely(self, NULL, 0)) continue;
        expected[self.id] = PREDATOR_SPEED * unit(velocity_of(self) + force / TICK_RATE);
    }

    boids_step(world, 1);
    view = world_view(world);
    size_t compared = 0;
    for (uint32_t i = 0; i < COUNT; i++) {
        const Boid self = flock_view_get(&view.predators, i);
        if (cabs(expected[self.id]) == 0) continue;
        assert_near(cabs(velocity_of(self) - expected[self.id]), 0, 0.01);
        compared++;
    }
    assert_true(compared > COUNT / 2);
    boids_destroy(world);
}

static void a_boid_glances_off_a_wall_at_one_in_ten(void **state) {
    (void)state;
    BoidsWorld *world = world_with(QUIET "avoidance.weight=0");
    place_obstacles(world, &(BoidsObstacle){100, 300, 800, 300, 0}, 1);
    place_boids(world, &(BoidsBoid){0, 400, 299.5F, 80, 60, 0}, 1);
    boids_step(world, 1);
    assert_near(cabs(velocity_of(boid_with_id(world, 0)) - 100 * unit(point(10, -1))), 0, 1e-3);
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(boids_flee_and_sidestep_by_the_formula),
        cmocka_unit_test(boids_avoid_the_most_urgent_obstacle_by_the_formula),
        cmocka_unit_test(predators_chase_and_keep_apart_by_the_formula),
        cmocka_unit_test(a_boid_glances_off_a_wall_at_one_in_ten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
