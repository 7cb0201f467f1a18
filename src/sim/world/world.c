/* Making a world and running it. */
#include "platform/system.h"
#include "sim/settings/setting_table.h"
#include "sim/view.h"
#include "sim/world/state.h"

#include <math.h>
#include <stdlib.h>

BoidsStatus world_create(BoidsWorld **world) {
    *world = NULL;
    BoidsWorld *made = calloc(1, sizeof *made);
    if (!made) return BOIDS_NO_MEMORY;
    made->settings = settings_default();
    made->size = made->run.view = STANDARD_VIEW;
    BoidsStatus status = boids_use_simd(made, "auto");
    if (status == BOIDS_OK) status = boids_use_threads(made, 1);
    if (status == BOIDS_OK) status = world_apply(made, (Command){.kind = COMMAND_RESTART});
    if (status == BOIDS_OK) {
        *world = made;
    } else {
        world_destroy(made);
    }
    return status;
}

void world_destroy(BoidsWorld *world) {
    if (!world) return;
    workers_destroy(world->workers);
    sorted_flock_free(&world->boids);
    sorted_flock_free(&world->predators);
    field_free(&world->field);
    placed_figures_free(&world->figures);
    life_destroy(world->life);
    free(world->obstacles);
    free(world);
}

const char *boids_error(const BoidsWorld *world) {
    return world ? world->problem.text
                 : "there is no world: boids_create() failed, or was not called";
}

BoidsStatus world_fail(BoidsWorld *world, BoidsStatus status, const char *reason) {
    problem_set(&world->problem, "%s", reason);
    return status;
}

BoidsStatus boids_use_threads(BoidsWorld *world, uint32_t threads) {
    if (!world) return BOIDS_BAD_VALUE;
    if (threads > MAX_THREADS) {
        problem_set(&world->problem, "%u threads are too many; use 1 to %d, or 0 for one per core",
                    (unsigned)threads, MAX_THREADS);
        return BOIDS_BAD_VALUE;
    }
    if (threads == 0) threads = system_core_count();
    if (threads > MAX_THREADS) threads = MAX_THREADS;
    Workers *workers = NULL;
    const BoidsStatus status = workers_create(threads, &workers);
    if (status != BOIDS_OK) {
        problem_set(&world->problem, "the system would not start %u threads; try fewer",
                    (unsigned)threads);
        return status;
    }
    workers_destroy(world->workers);
    world->workers = workers;
    world_drop_tick(world);
    return BOIDS_OK;
}

BoidsStatus boids_use_simd(BoidsWorld *world, const char *name) {
    if (!world) return BOIDS_BAD_VALUE;
    return kernel_choose(name ? name : "", &world->kernel, &world->problem);
}

static void begin_tick(BoidsWorld *world) {
    const TickInput input = world_tick_input(world);
    tick_begin(&world->tick, &input,
               world->settings.world.depth > 0 ? world->kernel.deep : world->kernel.flat,
               workers_thread_count(world->workers));
    world->tick_is_under_way = true;
    world->steer_seconds = 0;
}

void world_work_ahead(BoidsWorld *world) {
    if (!world->tick_is_under_way) begin_tick(world);
    tick_steer_aside(&world->tick, world->workers);
}

void world_stop_working_ahead(BoidsWorld *world) {
    world->steer_seconds += tick_recall(&world->tick, world->workers);
}

static Removals live(BoidsWorld *world, double seconds) {
    LifeTick tick = {world->life,     &world->settings, &world->boids,      &world->predators.flock,
                     world->run.tick, seconds,          &world->run.next_id};
    return life_advance(&tick, world->workers);
}

/* Those of species that there are not yet move too, so as to be in step when they come. */
static void move_leads(const Settings *settings, double leads[MAX_SPECIES]) {
    for (uint32_t species = 0; species < MAX_SPECIES; species++) {
        if (SPECIES_OWN(settings, species, guide.kind) == GUIDE_PATH)
            leads[species] += (double)SPECIES_OWN(settings, species, guide.speed) /
                              (double)settings->world.tick_rate;
    }
}

bool world_advance(BoidsWorld *world, Deadline deadline) {
    const double began = system_seconds();
    if (!world->tick_is_under_way) begin_tick(world);
    world->tick_is_under_way = !tick_steer(&world->tick, world->workers, deadline);
    const double steered = system_seconds();
    world->steer_seconds += steered - began;
    if (world->tick_is_under_way) return false;

    const double seconds = world->run.seconds + 1 / (double)world->settings.world.tick_rate;
    const Removals dead = world->life ? live(world, seconds) : (Removals){NULL, 0};
    if (world_locates_late(world)) sorted_flock_locate_all(&world->boids, dead, world->workers);
    sorted_flock_sort(&world->boids, world->settings.flock.species > 1 || world->life,
                      world->kernel.fetch, world->workers);
    if (world->predators.flock.count > 0) {
        sorted_flock_sort(&world->predators, false, flock_fetch, world->workers);
    }
    move_leads(&world->settings, world->run.leads);
    world->accelerations = (Accelerations){NULL, NULL, NULL};
    world->run.tick++;
    world->revision++;
    world->run.seconds = seconds;
    world->run.is_fresh = false;
    world->cost = (TickCost){world->steer_seconds, system_seconds() - steered,
                             tick_totals(&world->tick).distance_checks};
    return true;
}

bool world_tick_is_under_way(const BoidsWorld *world) {
    return world->tick_is_under_way;
}

void boids_drop_tick(BoidsWorld *world) {
    if (world) world_drop_tick(world);
}

double boids_tick_progress(const BoidsWorld *world) {
    if (!world || !world->tick_is_under_way || world->boids.flock.count == 0) return 0;
    return (double)tick_totals(&world->tick).boids_done / world->boids.flock.count;
}

const Settings *world_settings(const BoidsWorld *world) {
    return &world->settings;
}

TickCost world_tick_cost(const BoidsWorld *world) {
    return world->cost;
}

Workers *world_workers(const BoidsWorld *world) {
    return world->workers;
}
