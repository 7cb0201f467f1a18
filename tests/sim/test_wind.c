/* The wind, as the inspector reports it for a lone boid and as the flock feels it. */
#include "sim/world/inspect.h"
#include "sim/worlds.h"

#include <math.h>

static Inspection inspection;

static const char *const WORLDS[] = {"world.size=900x500",
                                     "world.size=900x500 world.edges=bounce",
                                     "world.size=900x500 world.depth=700",
                                     "world.size=900x500 world.depth=700 world.edges=bounce",
                                     "world.size=900x500 wind.gust_size=5000",
                                     "world.size=900x500 world.depth=700 wind.gust_size=5000"};

static BoidsWorld *gusty_world(const char *more, uint32_t seed) {
    return world_with("flock.count=1 wind.gusts=100 flock.seed=%u %s", seed, more);
}

static Vector3 wind_at(BoidsWorld *world, Vector3 at) {
    const float z = world_settings(world)->world.depth > 0 ? at.z : 0;
    place_deep_boids(world, &(BoidsDeepBoid){.x = at.x, .y = at.y, .z = z, .vx = 100}, 1);
    assert_true(view_inspect(VIEW(world), 0, &inspection));
    return inspection.forces[force_labeled("Wind")];
}

static Vector3 somewhere(Dice *dice) {
    return (Vector3){(float)roll(dice, 2, 898), (float)roll(dice, 2, 498),
                     (float)roll(dice, 2, 698)};
}

static double distance(Vector3 a, Vector3 b) {
    return (double)vector3_length(vector3_between(a, b));
}

static void a_steady_wind_accelerates_toward_its_heading(void **state) {
    (void)state;
    for (int depth = 0; depth <= 300; depth += 300) {
        BoidsWorld *world = world_with("flock.count=1 flock.noise=0 world.depth=%d wind.force=120 "
                                       "wind.heading=30",
                                       depth);
        wind_at(world, (Vector3){200, 200, 200});
        boids_step(world, 15);
        const Boid boid = boid_with_id(world, 0);
        assert_near(boid.vx, 100 + 30 * cos(PI / 6), 1e-3);
        assert_near(boid.vy, 30 * sin(PI / 6), 1e-3);
        assert_near(boid.vz, 0, 0);
        boids_destroy(world);
    }
}

static void every_model_and_the_predators_turn_downwind(void **state) {
    (void)state;
    const char *const models[] = {"reynolds", "starling", "vicsek", "couzin"};
    for (size_t i = 0; i < 2 * COUNT_OF(models); i++) {
        BoidsWorld *world =
            world_with("flock.count=100 flock.model=%s world.depth=%d wind.force=600 "
                       "wind.heading=-90",
                       models[i / 2], i % 2 ? 400 : 0);
        boids_step(world, 300);
        double upward = 0;
        for (uint32_t id = 0; id < 100; id++) upward -= (double)boid_with_id(world, id).vy / 100;
        assert_true(upward > 120);
        set_all(world, "flock.count=0 predators.count=1");
        boids_step(world, 300);
        assert_true(world_view(world).predators.vy[0] < -250);
        boids_destroy(world);
    }
}

static void gusts_have_no_sources_or_sinks(void **state) {
    (void)state;
    Dice dice = {1};
    const Vector3 axes[] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    for (size_t i = 0; i < COUNT_OF(WORLDS); i++) {
        BoidsWorld *world = gusty_world(WORLDS[i], 7);
        double most_shear = 0;
        for (int trial = 0; trial < 50; trial++) {
            const Vector3 at = somewhere(&dice);
            double divergence = 0;
            for (size_t axis = 0; axis < COUNT_OF(axes); axis++) {
                const Vector3 before = wind_at(world, vector3_along(at, axes[axis], -0.5F));
                const Vector3 after = wind_at(world, vector3_along(at, axes[axis], 0.5F));
                divergence += (double)vector3_dot(vector3_between(before, after), axes[axis]);
                most_shear = fmax(most_shear, distance(before, after));
            }
            assert_near(divergence, 0, 1e-3);
        }
        assert_true(most_shear > 0.3 && most_shear < 6);
        boids_destroy(world);
    }
}

static void gusts_have_no_seam_at_a_wrap(void **state) {
    (void)state;
    Dice dice = {2};
    for (uint32_t seed = 0; seed < 40; seed++) {
        BoidsWorld *world = gusty_world(WORLDS[seed % 2 ? 2 : 0], seed);
        set_all(world, "wind.gust_size=%d", (int)exp(roll(&dice, 4, 10)));
        const Vector3 p = somewhere(&dice);
        const Vector3 near[] = {{0, p.y, p.z}, {p.x, 0, p.z}, {p.x, p.y, 0}};
        const Vector3 far[] = {{899.999F, p.y, p.z}, {p.x, 499.999F, p.z}, {p.x, p.y, 699.999F}};
        for (size_t axis = 0; axis < COUNT_OF(near); axis++) {
            const Vector3 here = wind_at(world, near[axis]);
            assert_true(vector3_length(here) > 0);
            assert_near(distance(here, wind_at(world, far[axis])), 0, 0.05);
        }
        boids_destroy(world);
    }
}

static void gusts_are_as_strong_as_they_say_and_favor_no_axis(void **state) {
    (void)state;
    enum { SEEDS = 60, POINTS = 40 };
    Dice dice = {3};
    for (size_t i = 0; i < 4; i++) {
        const int axes = i < 2 ? 2 : 3;
        double squares[3] = {0};
        for (uint32_t seed = 0; seed < SEEDS; seed++) {
            BoidsWorld *world = gusty_world(WORLDS[i], seed);
            set_all(world, "wind.gust_size=60");
            for (int point = 0; point < POINTS; point++) {
                const Vector3 wind = wind_at(world, somewhere(&dice));
                squares[0] += (double)(wind.x * wind.x);
                squares[1] += (double)(wind.y * wind.y);
                squares[2] += (double)(wind.z * wind.z);
            }
            boids_destroy(world);
        }
        for (int axis = 0; axis < 3; axis++)
            assert_near(sqrt(axes * squares[axis] / SEEDS / POINTS), axis < axes ? 100 : 0, 7);
    }
}

/* The mean product of the wind at two places and times, as a share of its mean square. */
static double likeness(float apart, uint32_t ticks) {
    enum { SEEDS = 300 };
    double sum = 0;
    for (uint32_t seed = 0; seed < SEEDS; seed++) {
        BoidsWorld *world = gusty_world("world.edges=bounce wind.gust_time=1", seed);
        const Vector3 first = wind_at(world, (Vector3){300, 300, 0});
        boids_step(world, ticks);
        sum += (double)vector3_dot(first, wind_at(world, (Vector3){300 + apart, 300, 0}));
        boids_destroy(world);
    }
    return sum / SEEDS / (100 * 100);
}

static void a_swirl_has_the_size_and_the_time_that_it_is_given(void **state) {
    (void)state;
    assert_near(likeness(10, 3), 1, 0.15);
    assert_true(likeness(200, 0) < -0.15); /* across a swirl, the wind blows the other way */
    assert_near(likeness(0, 60), 0, 0.15);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_steady_wind_accelerates_toward_its_heading),
        cmocka_unit_test(every_model_and_the_predators_turn_downwind),
        cmocka_unit_test(gusts_have_no_sources_or_sinks),
        cmocka_unit_test(gusts_have_no_seam_at_a_wrap),
        cmocka_unit_test(gusts_are_as_strong_as_they_say_and_favor_no_axis),
        cmocka_unit_test(a_swirl_has_the_size_and_the_time_that_it_is_given)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
