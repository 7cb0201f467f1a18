/* Deep worlds against starlings in the field and Couzin's figure 4. docs/experiments.md has the
 * sources, and says what was fitted. */
#include "sim/worlds.h"

#include <stdio.h>
#include <stdlib.h>

enum { BIRDS = 2000, RINGS = 200 };

#define RING_WIDTH 0.5 /* meters */

typedef struct FieldFigures {
    double polarization, nearest, correlation;
    double width, length; /* in thicknesses */
    double upright;       /* the cosine from the thin axis to the vertical */
} FieldFigures;

static Vector3 mean_of(const FlockView *birds, Vector3 (*part)(Boid)) {
    Vector3 mean = {0, 0, 0};
    for (uint32_t i = 0; i < BIRDS; i++)
        mean = vector3_along(mean, part(flock_view_get(birds, i)), 1.0F / BIRDS);
    return mean;
}

/* The correlation length is the distance at which two birds' departures from the mean velocity stop
 * agreeing, and the span is the greatest distance between two. */
static void add_pair_figures(const FlockView *birds, double share, FieldFigures *figures) {
    const Vector3 mean = mean_of(birds, boid_velocity);
    static Vector3 positions[BIRDS], departures[BIRDS];
    for (uint32_t i = 0; i < BIRDS; i++) {
        positions[i] = boid_position(flock_view_get(birds, i));
        departures[i] = vector3_between(mean, boid_velocity(flock_view_get(birds, i)));
    }
    double agreement[RINGS] = {0}, span = 0;
    for (uint32_t i = 0; i < BIRDS; i++) {
        double nearest = HUGE_VAL;
        for (uint32_t j = 0; j < BIRDS; j++) {
            const double distance =
                (double)vector3_length(vector3_between(positions[i], positions[j]));
            if (j != i && distance < nearest) nearest = distance;
            if (distance > span) span = distance;
            if (distance < RINGS * RING_WIDTH)
                agreement[(size_t)(distance / RING_WIDTH)] +=
                    (double)vector3_dot(departures[i], departures[j]);
        }
        figures->nearest += share * nearest / BIRDS;
    }
    size_t ring = 4;
    while (ring + 1 < RINGS && agreement[ring] > 0) ring++;
    figures->correlation += share * (double)ring * RING_WIDTH / span;
}

/* The principal axis that is left at right angles to `taken`, by power iteration. Its length is the
 * flock's standard deviation along it. */
static Vector3 principal_axis(const FlockView *birds, Vector3 taken) {
    const Vector3 middle = mean_of(birds, boid_position), known = vector3_unit(taken);
    Vector3 axis = {0.5F, 0.6F, 0.7F};
    for (int round = 0; round < 40; round++) {
        const Vector3 guess = vector3_unit(vector3_along(axis, known, -vector3_dot(axis, known)));
        axis = (Vector3){0, 0, 0};
        for (uint32_t i = 0; i < BIRDS; i++) {
            const Vector3 offset = vector3_between(middle, boid_position(flock_view_get(birds, i)));
            axis = vector3_along(axis, offset, vector3_dot(offset, guess) / BIRDS);
        }
    }
    return vector3_times(vector3_unit(axis), sqrtf(vector3_length(axis)));
}

static void add_shape_figures(const FlockView *birds, double share, FieldFigures *figures) {
    const Vector3 longest = principal_axis(birds, (Vector3){0, 0, 0}),
                  second = principal_axis(birds, longest);
    const Vector3 thin = vector3_unit(vector3_cross(longest, second)),
                  middle = mean_of(birds, boid_position);
    double variance = 0;
    for (uint32_t i = 0; i < BIRDS; i++)
        variance += pow((double)vector3_dot(
                            vector3_between(middle, boid_position(flock_view_get(birds, i))), thin),
                        2) /
                    BIRDS;
    figures->length += share * (double)vector3_length(longest) / sqrt(variance);
    figures->width += share * (double)vector3_length(second) / sqrt(variance);
    figures->upright += share * fabs((double)thin.y);
}

static FieldFigures starlings;

static int fly_starlings(void **state) {
    (void)state;
    enum { SEEDS = 4, SAMPLES = 18, TICKS_BETWEEN = 150 };
    const double share = 1.0 / (SEEDS * SAMPLES);
    FieldFigures figures = {0};
    for (int seed = 1; seed <= SEEDS; seed++) {
        BoidsWorld *world =
            world_with("world.size=1000x400 world.depth=1000 world.tick_rate=30 "
                       "flock.model=starling flock.count=%d "
                       "flock.nearest=7 flock.min_speed=7 flock.max_speed=17 "
                       "flock.field_of_view=360 separation.radius=2.5 flock.spawn=20 "
                       "flock.spawn_spread=20 roost.weight=0.5 roost.radius=100 roost.wander=50 "
                       "roost.level=0.4 flock.seed=%d",
                       BIRDS, seed);
        boids_step(world, 900);
        for (int sample = 0; sample < SAMPLES; sample++) {
            BoidsMeasures measures;
            boids_step(world, TICKS_BETWEEN);
            assert_int_equal(boids_measure(world, &measures), BOIDS_OK);
            figures.polarization += share * measures.polarization;
            add_pair_figures(&VIEW(world)->boids, share, &figures);
            add_shape_figures(&VIEW(world)->boids, share, &figures);
        }
        boids_destroy(world);
    }
    printf("polarization %.3f, nearest %.2f m, correlation %.3f, shape 1 : %.1f : %.1f, upright "
           "%.2f\n",
           figures.polarization, figures.nearest, figures.correlation, figures.width,
           figures.length, figures.upright);
    starlings = figures;
    return 0;
}

/* Ballerini and others (2008) found 0.68 to 1.51 m, and flocks that are thinnest upright. Cavagna
 * and others (2010) give the slope of 0.35 without a range, so it is held to a tenth of itself. */
static void starlings_have_the_spacing_correlation_and_level_of_the_field(void **state) {
    (void)state;
    assert_true(starlings.nearest >= 0.68 && starlings.nearest <= 1.51);
    assert_near(starlings.correlation, 0.35, 0.035);
    assert_true(starlings.upright > 0.9);
}

/* These are the model's own figures, and not the field's, which are a polarization of 0.96 and a
 * shape of 1 : 2.8 : 5.6. The manual quotes them, so they must not drift unnoticed. */
static void starlings_keep_the_models_own_order_spacing_and_shape(void **state) {
    (void)state;
    assert_near(starlings.polarization, 0.995, 0.005);
    assert_near(starlings.nearest, 1.43, 0.08);
    assert_near(starlings.width, 3.8, 1);
    assert_near(starlings.length, 6.2, 1.2);
}

enum { STAGES = 25, RISING_AT_2 = 4, WIDEST = 12, FALLING_AT_2 = 20 };

/* The zone of alignment goes from 1 to 4 and back. Each stage is judged by its second half. */
static void sweep_the_zone(const char *sums, BoidsMeasures order[STAGES]) {
    enum { SEEDS = 3, SAMPLES = 20 };
    for (int seed = 1; seed <= SEEDS; seed++) {
        BoidsWorld *world =
            world_with("world.size=4000x4000 world.depth=4000 world.tick_rate=10 "
                       "flock.model=couzin flock.zone_sums=%s flock.count=100 "
                       "flock.spawn=8 flock.max_speed=3 flock.field_of_view=270 flock.turn_rate=40 "
                       "flock.noise=2 separation.radius=1 cohesion.radius=14 flock.seed=%d",
                       sums, seed);
        for (int stage = 0; stage < STAGES; stage++) {
            set_all(world, "alignment.radius=%g", 4 - 0.25 * abs(stage - WIDEST));
            boids_step(world, 1000);
            for (int sample = 0; sample < SAMPLES; sample++) {
                BoidsMeasures measures;
                boids_step(world, 1000 / SAMPLES);
                assert_int_equal(boids_measure(world, &measures), BOIDS_OK);
                order[stage].polarization += measures.polarization / (SEEDS * SAMPLES);
                order[stage].rotation += measures.rotation / (SEEDS * SAMPLES);
            }
        }
        boids_destroy(world);
    }
    for (int stage = 0; stage < STAGES; stage++)
        printf("%s, radius %.2f: %.2f / %.2f\n", sums, 4 - 0.25 * abs(stage - WIDEST),
               order[stage].polarization, order[stage].rotation);
}

static void unit_sums_give_couzins_collective_memory(void **state) {
    (void)state;
    static const struct {
        int stage;
        double polarization, rotation;
    } PAPER[] = {{0, 0.17, 0.25},
                 {RISING_AT_2, 0.26, 0.95},
                 {WIDEST, 0.91, 0.09},
                 {FALLING_AT_2, 0.92, 0.11}};
    BoidsMeasures order[STAGES] = {0};
    sweep_the_zone("unit", order);
    for (size_t i = 0; i < COUNT_OF(PAPER); i++) {
        assert_near(order[PAPER[i].stage].polarization, PAPER[i].polarization, 0.2);
        assert_near(order[PAPER[i].stage].rotation, PAPER[i].rotation, 0.2);
    }
}

static void raw_sums_do_not(void **state) {
    (void)state;
    BoidsMeasures order[STAGES] = {0};
    sweep_the_zone("raw", order);
    assert_near(order[RISING_AT_2].rotation, 0.40, 0.2);
    assert_near(order[WIDEST].rotation, 0.74, 0.2);
    assert_near(order[FALLING_AT_2].polarization, 0.23, 0.15);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(starlings_have_the_spacing_correlation_and_level_of_the_field),
        cmocka_unit_test(starlings_keep_the_models_own_order_spacing_and_shape),
        cmocka_unit_test(unit_sums_give_couzins_collective_memory),
        cmocka_unit_test(raw_sums_do_not),
    };
    return cmocka_run_group_tests(tests, fly_starlings, NULL);
}
