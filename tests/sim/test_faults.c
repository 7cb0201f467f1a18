/* Every allocation and thread start in the library, failed in turn.
 *
 * The linker's --wrap sends the library's calls here. It allocates by no other route, which
 * library_symbols.sh holds it to. */
#include "boids/sweeps.h"
#include "boids/tracks.h"
#include "sim/worlds.h"

#include <errno.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *faulty_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *real_malloc(size_t size) __asm__("__real_malloc");
void *faulty_malloc(size_t size) __asm__("__wrap_malloc");
void *real_realloc(void *memory, size_t size) __asm__("__real_realloc");
void *faulty_realloc(void *memory, size_t size) __asm__("__wrap_realloc");
void real_free(void *memory) __asm__("__real_free");
void counting_free(void *memory) __asm__("__wrap_free");
int real_start(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
               void *argument) __asm__("__real_pthread_create");
int faulty_start(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                 void *argument) __asm__("__wrap_pthread_create");

static long calls_until_fault = -1;
static long allocations, live_blocks;

static bool is_due_to_fail(void) {
    return calls_until_fault-- == 0;
}

void *faulty_calloc(size_t count, size_t size) {
    if (is_due_to_fail()) return NULL;
    allocations++;
    live_blocks++;
    return real_calloc(count, size);
}

void *faulty_malloc(size_t size) {
    if (is_due_to_fail()) return NULL;
    allocations++;
    live_blocks++;
    return real_malloc(size);
}

void *faulty_realloc(void *memory, size_t size) {
    if (is_due_to_fail()) return NULL;
    allocations++;
    live_blocks += memory == NULL;
    return real_realloc(memory, size);
}

void counting_free(void *memory) {
    live_blocks -= memory != NULL;
    real_free(memory);
}

int faulty_start(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *),
                 void *argument) {
    return is_due_to_fail() ? EAGAIN : real_start(thread, attributes, run, argument);
}

typedef enum Operation {
    GROW,
    SHRINK,
    NARROW_THE_GRID,
    RESIZE,
    THREADS,
    OBSTACLES,
    WRITE,
    PAINT,
    LIFE,
    MEASURE,
    CAPTURE,
    NEIGHBORS,
    NEAREST,
    PRESET,
    SAVE_AND_LOAD,
    IMPORT,
    PLAY,
    LOAD,
    OPERATION_COUNT
} Operation;

static BoidsStatus find_neighbors(BoidsWorld *world, bool by_radius) {
    BoidsNeighbors *neighbors = NULL;
    const BoidsStatus status = by_radius ? boids_neighbors_within(world, 20, &neighbors)
                                         : boids_neighbors_nearest(world, 3, &neighbors);
    boids_neighbors_destroy(neighbors);
    return status;
}

static BoidsStatus save_and_load(BoidsWorld *world) {
    const BoidsStatus status = boids_save(world, "faults.ini");
    return status == BOIDS_OK ? boids_load_file(world, "faults.ini") : status;
}

static BoidsStatus write_tracks(BoidsWorld *world) {
    BoidsTrackLog *log = NULL;
    BoidsStatus status = boids_track_log_open(world, "faults.csv", &log);
    if (status == BOIDS_OK) status = boids_track_log_add(world, log);
    if (status == BOIDS_OK) return boids_track_log_close(world, log);
    boids_track_log_abandon(log);
    return status;
}

static BoidsStatus write_and_load_tracks(BoidsWorld *world, bool plays) {
    BoidsScene *scene = NULL;
    BoidsStatus status = write_tracks(world);
    if (status != BOIDS_OK) return status;
    if (boids_scene_create(&scene) != BOIDS_OK)
        return world_fail(world, BOIDS_NO_MEMORY, "no memory");
    status = (plays ? boids_scene_play : boids_scene_import)(scene, "faults.csv", NULL, 0);
    status = status == BOIDS_OK ? boids_load(world, scene)
                                : world_fail(world, status, boids_scene_error(scene));
    boids_scene_destroy(scene);
    return status;
}

static BoidsStatus perform(BoidsWorld *world, Operation operation) {
    static BoidsBoid boids[3000];
    static Obstacle obstacles[] = {{{100, 100, 0}, {300, 200, 0}, .radius = 10}, {.radius = 40}};
    for (uint32_t i = 0; i < COUNT_OF(boids); i++)
        boids[i] = (BoidsBoid){i, (float)i, (float)i, 9, 9, 1};
#define STATIC_COLUMN(name, type) static type name[COUNT_OF(boids)];
    FLOCK_COLUMNS(STATIC_COLUMN)
    Flock flock = {id, x, y, vx, vy, species, .capacity = COUNT_OF(boids)};
    for (; flock.count < COUNT_OF(boids); flock.count++)
        flock_put(
            &flock, flock.count,
            (Boid){flock.count, boids[flock.count].x, boids[flock.count].y, 9, 9, .species = 1});
    Scene scene = scene_default();
    switch (operation) {
    case GROW: return boids_set(world, "flock.count", "6000");
    case SHRINK: return boids_set(world, "flock.count", "1");
    case NARROW_THE_GRID: return boids_set(world, "cohesion.radius", "5");
    case RESIZE: return world_apply(world, command_view((Size){3000, 2000}));
    case THREADS: return boids_use_threads(world, 4);
    case OBSTACLES:
        return boids_set_obstacles(
            world,
            (BoidsObstacle[]){obstacle_outline(obstacles[0]), obstacle_outline(obstacles[1])}, 2);
    case WRITE: return boids_write(world, boids, COUNT_OF(boids));
    case PAINT:
        return world_apply(
            world, (Command){COMMAND_PAINT, .brush = {(Disc){300, 300, 300}, 3000, .species = 1}});
    case LIFE: return boids_set(world, "life.enabled", "on");
    case MEASURE: return boids_measure(world, &(BoidsMeasures){0});
    case NEIGHBORS:
    case NEAREST: return find_neighbors(world, operation == NEIGHBORS);
    case PRESET: return boids_load_preset(world, "hunt");
    case SAVE_AND_LOAD: return save_and_load(world);
    case IMPORT:
    case PLAY: return write_and_load_tracks(world, operation == PLAY);
    case CAPTURE: {
        const BoidsStatus status = world_capture(world, true, &scene);
        scene_free(&scene);
        return status;
    }
    default:
        scene.has_boids = scene.has_run = true;
        scene.boids = flock;
        scene.obstacles = obstacles;
        scene.obstacle_count = COUNT_OF(obstacles);
        scene.run.view = (Size){2000, 2000};
        return world_apply(world, command_load(&scene));
    }
}

static BoidsWorld *running_world(void) {
    BoidsWorld *world = world_with("predators.count=2");
    place_obstacles(world, &(BoidsObstacle){600, 400, 700, 400, 20}, 1);
    boids_step(world, 1);
    return world;
}

static uint64_t finish(BoidsWorld *world) {
    boids_step(world, 2);
    const uint64_t hash = state_hash(world);
    boids_destroy(world);
    assert_int_equal(live_blocks, 0);
    return hash;
}

static void a_fault_leaves_the_world_wholly_old_or_wholly_new(void **state) {
    (void)state;
    const uint64_t untouched = finish(running_world());
    for (Operation operation = 0; operation < OPERATION_COUNT; operation++) {
        BoidsWorld *world = running_world();
        assert_int_equal(perform(world, operation), BOIDS_OK);
        const uint64_t done = finish(world);
        for (long fault = 0;; fault++) {
            world = running_world();
            calls_until_fault = fault;
            const BoidsStatus status = perform(world, operation);
            const bool faulted = calls_until_fault < 0;
            calls_until_fault = -1;
            if (status != BOIDS_OK) {
                if (operation < PRESET || operation > PLAY || status != BOIDS_FILE_FAILED)
                    assert_in_range(status, BOIDS_NO_MEMORY, BOIDS_NO_THREAD);
                assert_true(strstr(boids_error(world), "memory") ||
                            strstr(boids_error(world), "thread"));
            }
            assert_int_equal(finish(world), status == BOIDS_OK ? done : untouched);
            if (faulted) continue;
            assert_true(fault > 0);
            break;
        }
    }
}

static void a_fault_while_creating_gives_no_world_and_leaks_nothing(void **state) {
    (void)state;
    BoidsWorld *world = NULL;
    long fault = 0;
    for (; !world; fault++) {
        calls_until_fault = fault;
        const BoidsStatus status = boids_create(&world);
        calls_until_fault = -1;
        assert_int_equal(status, world ? BOIDS_OK : BOIDS_NO_MEMORY);
        if (!world) assert_int_equal(live_blocks, 0);
    }
    assert_true(fault > 10);
    finish(world);
}

static void a_script_that_lacks_memory_says_so_and_the_flock_flies_on(void **state) {
    (void)state;
    BoidsWorld *world = running_world();
    BoidsScene *scene = NULL;
    assert_int_equal(boids_scene_create(&scene), BOIDS_OK);
    assert_int_equal(boids_scene_read_text(scene, "[script]\nat = 0.01 set flock.count=9000"),
                     BOIDS_OK);
    assert_int_equal(boids_load(world, scene), BOIDS_OK);
    boids_scene_destroy(scene);
    calls_until_fault = 0;
    assert_int_equal(boids_advance(world, HUGE_VAL), BOIDS_SCRIPT_FAILED);
    assert_non_null(strstr(boids_error(world), "memory"));
    assert_true(boids_tick(world) == 1 && boids_count(world) == 1500);
    finish(world);
}

static void ticks_allocate_nothing(void **state) {
    (void)state;
    BoidsWorld *world = running_world();
    static const char *const KINDS[] = {"", "world.depth=300 flock.nearest=7",
                                        "world.depth=0 life.enabled=on life.breed_time=0.2"};
    for (size_t i = 0; i < COUNT_OF(KINDS); i++) {
        set_all(world, "%s", KINDS[i]);
        const long before = allocations;
        boids_step(world, 100);
        assert_int_equal(allocations, before);
    }
    finish(world);
}

/* Four trials on one thread. On success, `spans` has the two rows. */
static BoidsStatus sweep_for(const char *steps, double spans[2]) {
    static const char *const OPTIONS[][2] = {{"seeds", "2"}, {"threads", "1"}, {"measures", "all"}};
    BoidsScene *scene = NULL;
    BoidsSweep *sweep = NULL;
    BoidsStatus status = boids_scene_create(&scene);
    if (status == BOIDS_OK) status = boids_sweep_create(&sweep);
    for (size_t i = 0; status == BOIDS_OK && i < COUNT_OF(OPTIONS); i++)
        status = boids_sweep_option(sweep, OPTIONS[i][0], OPTIONS[i][1]);
    if (status == BOIDS_OK) status = boids_sweep_option(sweep, "steps", steps);
    if (status == BOIDS_OK) status = boids_sweep_vary(sweep, "flock.count", "10,40");
    if (status == BOIDS_OK) status = boids_sweep_begin(sweep, scene);
    if (status == BOIDS_OK) status = boids_sweep_advance(sweep, HUGE_VAL);
    if (status == BOIDS_OK) status = boids_sweep_read_column(sweep, "span", spans);
    if (sweep && status != BOIDS_OK) assert_non_null(strstr(boids_sweep_error(sweep), "memory"));
    boids_sweep_destroy(sweep);
    boids_scene_destroy(scene);
    assert_int_equal(live_blocks, 0);
    return status;
}

static void a_sweep_that_lacks_memory_says_so_or_is_right(void **state) {
    (void)state;
    double wanted[2], spans[2];
    const long before = allocations;
    assert_int_equal(sweep_for("1", wanted), BOIDS_OK);
    const long count = allocations - before;
    for (long fault = 0; fault < count; fault++) {
        calls_until_fault = fault;
        if (sweep_for("1", spans) == BOIDS_OK) assert_memory_equal(spans, wanted, sizeof spans);
    }
    calls_until_fault = -1;
}

static void longer_trials_allocate_no_more(void **state) {
    (void)state;
    double spans[2];
    const long before = allocations;
    assert_int_equal(sweep_for("2", spans), BOIDS_OK);
    const long between = allocations;
    assert_int_equal(sweep_for("200", spans), BOIDS_OK);
    assert_int_equal(allocations - between, between - before);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fault_leaves_the_world_wholly_old_or_wholly_new),
        cmocka_unit_test(a_fault_while_creating_gives_no_world_and_leaks_nothing),
        cmocka_unit_test(a_script_that_lacks_memory_says_so_and_the_flock_flies_on),
        cmocka_unit_test(ticks_allocate_nothing),
        cmocka_unit_test(a_sweep_that_lacks_memory_says_so_or_is_right),
        cmocka_unit_test(longer_trials_allocate_no_more),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
