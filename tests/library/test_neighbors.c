/* The neighbor lists, against all pairs. */
#include "library/calls.h"

enum { MOST_BOIDS = 400 };

typedef struct Other {
    float distance2;
    uint32_t id, index;
} Other;

static int compare_others(const void *first, const void *second) {
    const Other *a = first, *b = second;
    if (a->distance2 != b->distance2) return a->distance2 < b->distance2 ? -1 : 1;
    return a->id < b->id ? -1 : 1;
}

static float along(float from, float to, float side, bool wraps) {
    const float apart = fabsf(to - from);
    return wraps && apart > side / 2 ? side - apart : apart;
}

/* Nearest first. Returns how many there are. */
static size_t rank_others(const WorldView *view, uint32_t boid, Other *others) {
    const bool wraps = view->settings->world.edges == EDGES_WRAP;
    const Boid me = flock_view_get(&view->boids, boid);
    size_t count = 0;
    for (uint32_t i = 0; i < view->boids.count; i++) {
        const Boid other = flock_view_get(&view->boids, i);
        const float x = along(me.x, other.x, view->size.width, wraps),
                    y = along(me.y, other.y, view->size.height, wraps),
                    z = along(me.z, other.z, view->depth, wraps);
        if (i != boid) others[count++] = (Other){x * x + y * y + z * z, other.id, i};
    }
    qsort(others, count, sizeof *others, compare_others);
    return count;
}

static void check_world(BoidsWorld *world, float radius, uint32_t k) {
    const uint64_t hash = state_hash(world);
    BoidsNeighbors *within = NULL, *nearest = NULL;
    assert_done(boids_neighbors_within(world, radius, &within));
    assert_done(boids_neighbors_nearest(world, k, &nearest));
    assert_int_equal(state_hash(world), hash);
    assert_int_equal(within->count, boids_count(world));
    for (uint32_t i = 0; i < within->count; i++) {
        Other others[MOST_BOIDS];
        const size_t count = rank_others(VIEW(world), i, others);
        assert_int_equal(nearest->starts[i + 1] - nearest->starts[i], k < count ? k : count);
        for (size_t at = nearest->starts[i], j = 0; at < nearest->starts[i + 1]; at++, j++) {
            assert_int_equal(nearest->indices[at], others[j].index);
            assert_near(nearest->distances[at], sqrtf(others[j].distance2), 0);
        }
        float listed[MOST_BOIDS];
        for (size_t j = 0; j < MOST_BOIDS; j++) listed[j] = -1;
        for (size_t at = within->starts[i]; at < within->starts[i + 1]; at++)
            listed[within->indices[at]] = within->distances[at];
        size_t inside = 0;
        for (; inside < count && others[inside].distance2 < radius * radius; inside++)
            assert_near(listed[others[inside].index], sqrtf(others[inside].distance2), 0);
        assert_int_equal(within->starts[i + 1] - within->starts[i], inside);
    }
    boids_neighbors_destroy(within);
    boids_neighbors_destroy(nearest);
}

static void the_lists_are_those_of_all_pairs(void **state) {
    (void)state;
    Dice dice = {21};
    for (int round = 0; round < 80; round++) {
        BoidsWorld *world = random_world(&dice, MOST_BOIDS);
        if (round % 2) add_random_depth(world, &dice);
        boids_step(world, roll_below(&dice, 20));
        check_world(world, (float)exp(roll(&dice, 0, 7)),
                    1 + roll_below(&dice, round % 5 ? 9 : 500));
        boids_destroy(world);
    }
}

static void ties_twins_and_an_outlier_in_a_vast_world_are_exact(void **state) {
    (void)state;
    BoidsWorld *world = world_with("world.size=100000x100000");
    BoidsBoid boids[201] = {[200] = {.id = 999, .x = 50000, .y = 50000}};
    for (uint32_t i = 0; i < 200; i++) {
        const uint32_t column = i % 10, row = i / 10 % 10;
        boids[i] = (BoidsBoid){.id = 500 - i, .x = (float)column, .y = (float)row};
    }
    for (size_t count = 0; count <= 201; count += count < 3 ? 1 : 198) {
        place_boids(world, boids, count);
        check_world(world, 0, 1);
        check_world(world, 1, 4);
        check_world(world, INFINITY, 12);
    }
    boids_destroy(world);
}

static void threads_change_nothing(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=9000");
    BoidsNeighbors *lists[2];
    for (uint32_t i = 0; i < 2; i++) {
        assert_done(boids_use_threads(world, 1 + 2 * i));
        assert_done(boids_neighbors_within(world, 30, &lists[i]));
    }
    assert_true(lists[0]->starts[9000] > 9000);
    assert_memory_equal(lists[0]->starts, lists[1]->starts, 9001 * sizeof(size_t));
    assert_memory_equal(lists[0]->indices, lists[1]->indices,
                        lists[0]->starts[9000] * sizeof(uint32_t));
    for (size_t i = 0; i < 2; i++) boids_neighbors_destroy(lists[i]);
    boids_destroy(world);
}

static void a_question_that_makes_no_sense_is_refused(void **state) {
    (void)state;
    BoidsWorld *world = world_with("flock.count=9");
    BoidsNeighbors *lists = &(BoidsNeighbors){0};
    assert_refused(world, boids_neighbors_within(world, -1, &lists), "radius");
    assert_null(lists);
    assert_refused(world, boids_neighbors_within(world, NAN, &lists), "radius");
    assert_refused(world, boids_neighbors_nearest(world, 0, &lists), "from 1 to 1024");
    assert_refused(world, boids_neighbors_nearest(world, 1025, &lists), "from 1 to 1024");
    assert_refused(world, boids_neighbors_nearest(world, 1, NULL), "NULL");
    assert_int_equal(boids_neighbors_within(NULL, 1, &lists), BOIDS_BAD_VALUE);
    boids_neighbors_destroy(NULL);
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_lists_are_those_of_all_pairs),
        cmocka_unit_test(ties_twins_and_an_outlier_in_a_vast_world_are_exact),
        cmocka_unit_test(threads_change_nothing),
        cmocka_unit_test(a_question_that_makes_no_sense_is_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
