/* Making and comparing worlds in tests. Each of these fails the test if a call does. */
#ifndef BOIDS_TESTS_SIM_WORLDS_H
#define BOIDS_TESTS_SIM_WORLDS_H

#include "sim/settings/setting_table.h"
#include "sim/world.h"
#include "support/testing.h"

/* The world as it is now, for the length of a block. */
#define VIEW(world) ((const WorldView[]){world_view(world)})

#define PI 3.14159265358979323846

/* `settings` is like "flock.count=10 world.edges=bounce". */
BoidsWorld *world_with(const char *settings, ...) __attribute__((format(printf, 1, 2)));
void set_all(BoidsWorld *world, const char *settings, ...) __attribute__((format(printf, 2, 3)));

void place_boids(BoidsWorld *world, const BoidsBoid *boids, size_t count);
void place_deep_boids(BoidsWorld *world, const BoidsDeepBoid *boids, size_t count);
void place_obstacles(BoidsWorld *world, const BoidsObstacle *obstacles, size_t count);
void place_deep_obstacles(BoidsWorld *world, const BoidsDeepObstacle *obstacles, size_t count);
Boid boid_with_id(const BoidsWorld *world, uint32_t id);

/* The flock in order of id. The caller frees it. */
Boid *boids_by_id(const BoidsWorld *world);

/* A hash of all that decides the flight: settings, obstacles, time, boids, predators. */
uint64_t state_hash(BoidsWorld *world);

void assert_all_finite_and_inside(const BoidsWorld *world);

#define assert_near(actual, expected, tolerance)                                                   \
    check_near((double)(actual), (double)(expected), (double)(tolerance), #actual, __LINE__)
void check_near(double actual, double expected, double tolerance, const char *what, int line);

typedef struct Dice {
    uint64_t state;
} Dice;

double roll(Dice *dice, double low, double high);
uint32_t roll_below(Dice *dice, uint32_t limit);

/* A world with every flocking setting drawn from its everyday range, and no obstacles or
 * predators. */
BoidsWorld *random_world(Dice *dice, uint32_t most_boids);

/* Gives it some of depth, a number of nearest, the starling model and a roost. */
void add_random_depth(BoidsWorld *world, Dice *dice);
/* Gives it a quick life, with births and every kind of death within a few ticks. */
void add_random_life(BoidsWorld *world, Dice *dice);
/* Of every kind, up to twelve. */
void add_random_obstacles(BoidsWorld *world, Dice *dice);
/* Scatters obstacles and predators over it, holds the pointer down, and may raise a wind. */
void add_random_surroundings(BoidsWorld *world, Dice *dice);

/* Gives a setting of any kind another legal value, with no number above `high` (2 or more). */
void roll_setting(Dice *dice, const Setting *setting, double high, Settings *settings);

void assert_ok(const BoidsWorld *world, BoidsStatus status);

/* A held set with every figure that the settings name, and at least one. */
Figures *figures_for(const Settings *settings);
void set_with_figures(BoidsWorld *world, const Settings *settings);

#endif
