/* What a pointer does to a world: pulling, painting, erasing and picking. */
#include "sim/edit.h"
#include "sim/flock/edges.h"
#include "sim/flock/population.h"
#include "sim/flock/search.h"
#include "sim/obstacles/capsule.h"

#include <math.h>

static bool is_legal_disc(Disc disc) {
    return fabsf(disc.x) <= MAX_BOID_VALUE && fabsf(disc.y) <= MAX_BOID_VALUE && disc.radius >= 0 &&
           disc.radius <= MAX_BOID_VALUE;
}

/* In a wrapping world, a place outside it stands for one inside. */
static Disc brought_home(const BoidsWorld *world, Disc disc) {
    if (!world->boids.grid.wraps) return disc;
    const BoidsBoid center = edges_apply(world->size, true, (BoidsBoid){.x = disc.x, .y = disc.y});
    return (Disc){center.x, center.y, disc.radius};
}

void world_set_pointer(BoidsWorld *world, Pointer pointer) {
    const Disc disc = {pointer.x, pointer.y, pointer.radius};
    const bool was_on = world->pointer.force != 0;
    if (is_legal_disc(disc) && disc.radius > 0 && fabsf(pointer.force) <= MAX_BOID_VALUE) {
        const Disc home = brought_home(world, disc);
        world->pointer = (Pointer){home.x, home.y, home.radius, pointer.force};
    } else {
        world->pointer = (Pointer){.force = 0};
    }
    world->revision += !world->tick_is_under_way && (was_on || world->pointer.force != 0);
}

BoidsStatus world_paint_boids(BoidsWorld *world, Disc disc, uint32_t count, uint32_t species) {
    if (!is_legal_disc(disc) || species >= MAX_SPECIES || count > MAX_BOIDS - boids_count(world)) {
        problem_set(&world->problem,
                    "a flock holds at most %d boids of %d species, at finite places", MAX_BOIDS,
                    MAX_SPECIES);
        return BOIDS_BAD_VALUE;
    }
    Edit edit = edit_of(world);
    edit.settings.flock.count += count;
    if (species >= edit.settings.flock.species) edit.settings.flock.species = species + 1;
    const BoidsStatus status = edit_begin(world, &edit);
    if (status != BOIDS_OK) return status;

    SpawnArea area = spawn_area_for_boids(&world->settings, edit.boids_size, world->run.tick);
    area.center = (Vector){disc.x, disc.y};
    area.extent = (Size){2 * disc.radius, 2 * disc.radius};
    area.is_round = true;
    area.first_species = species;
    area.species_count = 1;
    population_resize(&world->boids, edit.settings.flock.count, &area, world->workers);
    world->is_fresh = false;
    edit.changed_boids = true;
    edit_end(world, &edit);
    return BOIDS_OK;
}

static float distance2_to_boid(const SortedFlock *boids, Disc disc, uint32_t i) {
    const Vector offset =
        search_offset(&boids->grid, (Vector){disc.x, disc.y}, boids->flock.x[i], boids->flock.y[i]);
    return offset.x * offset.x + offset.y * offset.y;
}

static bool disc_holds(const SortedFlock *boids, Disc disc, uint32_t i) {
    return distance2_to_boid(boids, disc, i) <= disc.radius * disc.radius;
}

BoidsStatus world_erase_boids(BoidsWorld *world, Disc disc) {
    if (!is_legal_disc(disc)) return BOIDS_OK; /* it holds no boid */
    disc = brought_home(world, disc);
    Flock *flock = &world->boids.flock;
    uint32_t erased = 0;
    for (uint32_t i = 0; i < flock->count; i++) erased += disc_holds(&world->boids, disc, i);
    if (erased == 0) return BOIDS_OK;

    Edit edit = edit_of(world);
    edit.settings.flock.count -= erased;
    const BoidsStatus status = edit_begin(world, &edit);
    if (status != BOIDS_OK) return status;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < flock->count; i++) {
        if (!disc_holds(&world->boids, disc, i)) flock_put(flock, kept++, flock_get(flock, i));
    }
    flock->count = kept;
    world->is_fresh = false;
    edit.changed_boids = true;
    edit_end(world, &edit);
    return BOIDS_OK;
}

bool world_pick_boid(const BoidsWorld *world, Disc disc, BoidsBoid *boid) {
    if (!is_legal_disc(disc)) return false;
    const SortedFlock *boids = &world->boids;
    disc = brought_home(world, disc);
    float least = disc.radius * disc.radius;
    bool found = false;
    Search search =
        search_near(&boids->grid, (Extent){disc.x, disc.y, disc.x, disc.y}, disc.radius);
    for (Range range; search_next(&search, &range);) {
        for (uint32_t i = range.begin; i < range.end; i++) {
            const float distance2 = distance2_to_boid(boids, disc, i);
            if (distance2 > least) continue;
            least = distance2;
            *boid = flock_get(&boids->flock, i);
            found = true;
        }
    }
    return found;
}

bool world_find_boid(const BoidsWorld *world, uint32_t id, BoidsBoid *boid) {
    uint32_t index = 0;
    if (!flock_find(&world->boids.flock, id, &index)) return false;
    *boid = flock_get(&world->boids.flock, index);
    return true;
}

const BoidsObstacle *world_obstacles(const BoidsWorld *world, size_t *count) {
    *count = world->obstacle_count;
    return world->obstacles;
}

BoidsObstacle world_obstacle_to_world(const BoidsWorld *world, BoidsObstacle obstacle) {
    return obstacle_rescale(obstacle, settings_scene_size(&world->settings), world->size);
}

BoidsObstacle world_obstacle_to_scene(const BoidsWorld *world, BoidsObstacle obstacle) {
    return obstacle_rescale(obstacle, world->size, settings_scene_size(&world->settings));
}

/* Under wrapping, from the copy of the point that is nearest to the obstacle's middle too. */
static double gap_to_obstacle(const BoidsWorld *world, const BoidsObstacle *shape, Disc disc) {
    const double gap = capsule_surface(shape, (Vec2d){(double)disc.x, (double)disc.y}).gap;
    const Vector middle = {(shape->x1 + shape->x2) / 2, (shape->y1 + shape->y2) / 2};
    const Vector offset = search_offset(&world->boids.grid, middle, disc.x, disc.y);
    const Vec2d copy = {(double)(middle.x + offset.x), (double)(middle.y + offset.y)};
    return fmin(gap, capsule_surface(shape, copy).gap);
}

bool world_pick_obstacle(const BoidsWorld *world, Disc disc, size_t *index) {
    if (!is_legal_disc(disc)) return false;
    disc = brought_home(world, disc);
    double least = (double)disc.radius;
    bool found = false;
    for (uint32_t i = 0; i < world->field.placed_count; i++) {
        const PlacedObstacle *placed = &world->field.placed[i];
        /* Among those that hold the center, the latest wins: it is drawn on top. */
        const double gap = fmax(0, gap_to_obstacle(world, &placed->shape, disc));
        if (gap > least) continue;
        least = gap;
        *index = placed->index;
        found = true;
    }
    return found;
}
