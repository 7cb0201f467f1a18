#include "sim/measures/measures.h"
#include "sim/view.h"
#include "sim/worlds.h"

#include <math.h>
#include <stdlib.h>

static BoidsMeasures measure(BoidsWorld *world) {
    BoidsMeasures measures;
    assert_int_equal(boids_measure(world, &measures), BOIDS_OK);
    return measures;
}

static void measures_are_defined_for_no_boids_and_for_one(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=0");
    BoidsMeasures measures = measure(world);
    assert_memory_equal(&measures, &(BoidsMeasures){0}, sizeof measures);
    place_boids(world, &(BoidsBoid){0, 123, 456, 30, 40, 0}, 1);
    measures = measure(world);
    assert_near(measures.polarization, 1, 1e-12);
    assert_near(measures.rotation, 0, 0);
    assert_near(measures.mean_speed, 50, 0);
    assert_near(measures.mean_neighbors, 0, 0);
    assert_int_equal(measures.groups, 1);
    boids_destroy(world);
}

static void a_ring_is_a_mill_even_across_the_corner_of_the_world(void **state) {
    (void)state;
    const Vector centers[] = {{640, 400}, {0, 0}, {1270, 300}, {200, 790}};
    for (size_t c = 0; c < COUNT_OF(centers); c++) {
        BoidsWorld *world = world_with("flock.count=0");
        BoidsBoid ring[36];
        for (uint32_t i = 0; i < 36; i++) {
            const float x = (float)cos(i * PI / 18);
            const float y = (float)sin(i * PI / 18);
            ring[i] = (BoidsBoid){i, centers[c].x + 100 * x, centers[c].y + 100 * y, y, -x, 0};
        }
        place_boids(world, ring, 36);
        const BoidsMeasures measures = measure(world);
        assert_near(measures.rotation, 1, 1e-6);
        assert_near(measures.polarization, 0, 1e-6);
        assert_near(measures.mean_neighbors, 4, 0);
        assert_int_equal(measures.groups, 1);
        assert_string_equal(measures_state_name(measures.polarization, measures.rotation), "mill");
        boids_destroy(world);
    }
}

static float offset_along(const WorldView *view, float offset, float size) {
    return view->settings->world.edges == EDGES_WRAP ? remainderf(offset, size) : offset;
}

static bool linked(const WorldView *view, uint32_t i, uint32_t j) {
    const FlockView *flock = &view->boids;
    const Settings *settings = view->settings;
    float radius = 0;
    for (uint32_t species = 0; species < settings->flock.species; species++) {
        for (Rule rule = 0; rule < RULE_COUNT; rule++) {
            if (settings->flock.model != MODEL_VICSEK || rule == RULE_ALIGNMENT)
                radius = fmaxf(radius, SPECIES_OWN(settings, species, rules[rule].radius));
        }
    }
    const float x = offset_along(view, flock->x[j] - flock->x[i], view->size.width);
    const float y = offset_along(view, flock->y[j] - flock->y[i], view->size.height);
    return i != j && x * x + y * y < radius * radius;
}

/* Counts groups by flooding, and links as it goes. */
static uint64_t flood_groups(const WorldView *view, uint64_t *links) {
    uint32_t queue[256];
    bool reached[256] = {false};
    uint64_t groups = 0;
    for (uint32_t first = 0; first < view->boids.count; first++) {
        if (reached[first]) continue;
        groups++;
        reached[queue[0] = first] = true;
        for (uint32_t head = 0, tail = 1; head < tail; head++) {
            for (uint32_t j = 0; j < view->boids.count; j++) {
                if (!linked(view, queue[head], j)) continue;
                ++*links;
                if (!reached[j]) reached[queue[tail++] = j] = true;
            }
        }
    }
    return groups;
}

static float centroid_along(const WorldView *view, const float *positions) {
    double sum = 0;
    for (uint32_t i = 0; i < view->boids.count; i++) sum += (double)positions[i];
    return (float)(sum / view->boids.count);
}

static void assert_order_matches(const WorldView *view, const BoidsMeasures *measures) {
    const FlockView *flock = &view->boids;
    const float cx = centroid_along(view, flock->x);
    const float cy = centroid_along(view, flock->y);
    double x = 0;
    double y = 0;
    double turning = 0;
    double speeds = 0;
    for (uint32_t i = 0; i < flock->count; i++) {
        const double heading = atan2((double)flock->vy[i], (double)flock->vx[i]);
        x += cos(heading);
        y += sin(heading);
        speeds += hypot((double)flock->vx[i], (double)flock->vy[i]);
        turning +=
            sin(heading - atan2((double)offset_along(view, flock->y[i] - cy, view->size.height),
                                (double)offset_along(view, flock->x[i] - cx, view->size.width)));
    }
    assert_near(measures->polarization, hypot(x, y) / flock->count, 1e-9);
    /* Scattered round a wrapping world, a flock has no one middle; the rings test that case. */
    if (view->settings->world.edges != EDGES_WRAP)
        assert_near(measures->rotation, fabs(turning) / flock->count, 1e-4);
    assert_near(measures->mean_speed, speeds / flock->count, 1e-9);
}

static void measures_match_their_definitions_for_random_flocks(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 100; seed++) {
        Dice dice = {seed << 32};
        BoidsWorld *world = random_world(&dice, 256);
        boids_step(world, 20);
        const WorldView view = world_view(world);
        const BoidsMeasures measures = measure(world);
        uint64_t links = 0;
        assert_int_equal(measures.groups, flood_groups(&view, &links));
        assert_near(measures.mean_neighbors * view.boids.count, links, 1e-6);
        if (view.boids.count > 1) assert_order_matches(&view, &measures);
        boids_destroy(world);
    }
}

static void measuring_in_slices_takes_the_flock_as_it_was_at_the_start(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=3000");
    const BoidsMeasures expected = measure(world);
    Measurer *measurer = measurer_create();
    assert_true(measurer_begin(measurer, VIEW(world), USUAL_MEASURES));
    Measures measures;
    while (!measurer_advance(measurer, deadline_in(0), &measures)) boids_step(world, 1);
    assert_true(boids_tick(world) > 3);
    assert_memory_equal(&measures, &expected, offsetof(BoidsMeasures, groups));
    assert_near(measures.values[MEASURE_GROUPS], expected.groups, 0);
    measurer_destroy(measurer);
    boids_destroy(world);
}

static void a_ring_that_spans_most_of_a_wrapping_world_has_rotation_1(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 40; seed++) {
        Dice dice = {seed << 32};
        const double radius = roll(&dice, 200, 470);
        const double x = seed ? roll(&dice, 0, 1000) : 500, y = seed ? roll(&dice, 0, 1000) : 500;
        BoidsWorld *world = world_with("flock.count=0 world.size=1000x1000");
        BoidsBoid ring[200];
        for (uint32_t i = 0; i < COUNT_OF(ring); i++) {
            const double c = cos(i * PI / 100), s = sin(i * PI / 100);
            ring[i] = (BoidsBoid){
                i, (float)(x + radius * c), (float)(y + radius * s), (float)s, (float)-c, 0};
        }
        place_boids(world, ring, COUNT_OF(ring));
        assert_near(measure(world).rotation, 1, 1e-6);
        boids_destroy(world);
    }
}

static double named(BoidsWorld *world, const char *name) {
    double value = -1;
    assert_int_equal(boids_measure_named(world, name, &value), BOIDS_OK);
    return value;
}

static double distance_between(const WorldView *view, Boid a, Boid b) {
    const double z = view->depth > 0 ? (double)offset_along(view, b.z - a.z, view->depth) : 0;
    return hypot(hypot((double)offset_along(view, b.x - a.x, view->size.width),
                       (double)offset_along(view, b.y - a.y, view->size.height)),
                 z);
}

static double correlation_by_all_pairs(const WorldView *view, double span) {
    const uint32_t count = view->boids.count;
    double mean[3] = {0}, bins[65][3] = {{0}};
    for (uint32_t i = 0; i < count; i++) {
        const Boid boid = flock_view_get(&view->boids, i);
        for (Column axis = 0; axis < 3; axis++)
            mean[axis] += boid_value(&boid, COLUMN_vx + axis) / count;
    }
    for (uint32_t i = 0; i < count * count; i++) {
        const Boid a = flock_view_get(&view->boids, i / count),
                   b = flock_view_get(&view->boids, i % count);
        const double distance = distance_between(view, a, b);
        double *bin = bins[a.id == b.id ? 0 : 1 + (size_t)fmin(63, 64 * distance / span)];
        bin[0] += 1;
        bin[1] += distance;
        for (Column axis = 0; axis < 3; axis++)
            bin[2] += (boid_value(&a, COLUMN_vx + axis) - mean[axis]) *
                      (boid_value(&b, COLUMN_vx + axis) - mean[axis]);
    }
    for (size_t i = 1, before = 0; i < COUNT_OF(bins); i++) {
        if (bins[i][0] == 0) continue;
        const double high = bins[before][2] / bins[before][0], low = bins[i][2] / bins[i][0];
        if (low <= 0)
            return (bins[i][1] / bins[i][0] * high - bins[before][1] / bins[before][0] * low) /
                   (high - low);
        before = i;
    }
    return 0;
}

static void distances_and_correlation_match_all_pairs(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 60; seed++) {
        Dice dice = {seed << 32};
        BoidsWorld *world = random_world(&dice, 256);
        if (seed % 2) add_random_depth(world, &dice);
        boids_step(world, seed % 5 ? 10 : 0);
        const WorldView view = world_view(world);
        const uint32_t count = view.boids.count;
        double nearest = 0, span = 0;
        for (uint32_t i = 0; count > 1 && i < count; i++) {
            double least = HUGE_VAL;
            for (uint32_t j = 0; j < count; j++) {
                const double distance = distance_between(&view, flock_view_get(&view.boids, i),
                                                         flock_view_get(&view.boids, j));
                if (i != j) least = fmin(least, distance);
                span = fmax(span, distance);
            }
            nearest += least / count;
        }
        assert_near(named(world, "nearest_distance"), nearest, 1e-5 * nearest);
        assert_near(named(world, "span"), span, 1e-5 * span);
        assert_near(named(world, "correlation_length"),
                    span > 0 ? correlation_by_all_pairs(&view, span) : 0, 1e-3 * span);
        boids_destroy(world);
    }
}

enum { SCHOOL = 300 };

/* A square of 100 about `center`, whose two halves shear. It leaves room for more boids. */
static void make_school(BoidsBoid *boids, float center, float world_side) {
    Dice dice = {7};
    for (uint32_t i = 0; i < SCHOOL; i++) {
        const float x = (float)roll(&dice, -50, 50), y = (float)roll(&dice, -50, 50);
        boids[i] = (BoidsBoid){i,
                               fmodf(center + x + world_side, world_side),
                               fmodf(center + y + world_side, world_side),
                               100,
                               x,
                               0};
    }
}

static void far_boids_do_not_change_the_correlation_length(void **state) {
    (void)state;
    for (int wraps = 0; wraps < 2; wraps++) {
        BoidsWorld *world = world_with(wraps ? "flock.count=0 world.size=40000x40000"
                                             : "flock.count=0 world.size=40000x40000 "
                                               "world.edges=bounce");
        BoidsBoid boids[SCHOOL + 2];
        make_school(boids, wraps ? 0 : 30000, 40000);
        place_boids(world, boids, SCHOOL);
        const double alone = named(world, "correlation_length");
        assert_near(alone, correlation_by_all_pairs(VIEW(world), named(world, "span")), 0.01);
        assert_in_range(alone, 40, 70);

        boids[SCHOOL] = (BoidsBoid){SCHOOL, 20000, 20000, -900, 0, 0};
        boids[SCHOOL + 1] = (BoidsBoid){SCHOOL + 1, 29000, 500, 0, 0, 0};
        for (size_t far = 1; far <= 2; far++) {
            place_boids(world, boids, SCHOOL + far);
            assert_near(named(world, "correlation_length"), alone, 1e-4);
            assert_true(named(world, "span") > 10000);
        }
        boids_destroy(world);
    }
}

static void twins_stragglers_and_a_sample_are_measured(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=0 world.size=100000x100000 world.edges=bounce");
    place_boids(world,
                (BoidsBoid[]){{0, 1, 1, 1, 0, 0}, {1, 1, 1, 1, 0, 0}, {2, 90001, 1, -2, 0, 0}}, 3);
    assert_near(named(world, "nearest_distance"), 30000, 0.01);
    assert_near(named(world, "correlation_length"), 30000, 0.01);
    assert_true(isnan(named(world, "mean_energy")));
    assert_int_equal(boids_measure_named(world, "spam", &(double){0}), BOIDS_BAD_VALUE);
    boids_destroy(world);

    world = world_with("flock.count=20000 world.size=3000x4000 world.edges=bounce life.enabled=on");
    assert_near(named(world, "span"), 4900, 100);
    assert_near(named(world, "nearest_distance"), sqrt(600) / 2, 0.2);
    assert_near(named(world, "mean_energy"), 1.5, 0.01);
    assert_near(named(world, "mean_alignment"), 0.8, 1e-6);
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(measures_are_defined_for_no_boids_and_for_one),
        cmocka_unit_test(a_ring_is_a_mill_even_across_the_corner_of_the_world),
        cmocka_unit_test(measures_match_their_definitions_for_random_flocks),
        cmocka_unit_test(measuring_in_slices_takes_the_flock_as_it_was_at_the_start),
        cmocka_unit_test(a_ring_that_spans_most_of_a_wrapping_world_has_rotation_1),
        cmocka_unit_test(distances_and_correlation_match_all_pairs),
        cmocka_unit_test(far_boids_do_not_change_the_correlation_length),
        cmocka_unit_test(twins_stragglers_and_a_sample_are_measured),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
