/* Questions about a world. */
#include "sim/obstacles/capsule.h"
#include "sim/world/state.h"

#include <assert.h>

WorldView world_view(const BoidsWorld *world) {
    return (WorldView){.world = world,
                       .settings = &world->settings,
                       .size = world->size,
                       .run = world->run,
                       .boids = flock_view(&world->boids.flock),
                       .predators = flock_view(&world->predators.flock),
                       .columns = world->boids.grid.columns,
                       .rows = world->boids.grid.rows,
                       .obstacles = world->obstacles,
                       .obstacle_count = world->obstacle_count,
                       .placed_count = world->field.placed_count,
                       .edits = world->edits};
}

Region view_region(const WorldView *view, Extent extent) {
    const Grid *grid = &view->world->boids.grid;
    const Size size = view->size;
    if (extent.right < 0 || extent.bottom < 0 || extent.left > size.width ||
        extent.top > size.height) {
        return (Region){0};
    }
    return (Region){grid_row_at(grid, greater(extent.top, 0)),
                    grid_row_at(grid, lesser(extent.bottom, size.height)) + 1,
                    grid_bin_at(grid, greater(extent.left, 0)),
                    grid_bin_at(grid, lesser(extent.right, size.width)) + 1};
}

Range view_region_row(const WorldView *view, const Region *region, uint32_t row) {
    assert(row >= region->first_row && row < region->end_row);
    return grid_range(&view->world->boids.grid, row, region->first_bin, region->end_bin);
}

Cell view_cell_at(const WorldView *view, Vector place) {
    const Grid *grid = &view->world->boids.grid;
    return (Cell){grid_bin_at(grid, clamped(place.x, 0, view->size.width)) / GRID_BINS_PER_CELL,
                  grid_row_at(grid, clamped(place.y, 0, view->size.height))};
}

static Range cell_wide_range(const Grid *grid, uint32_t row, uint32_t bin) {
    return grid_range(grid, row, bin, bin + GRID_BINS_PER_CELL);
}

uint32_t view_cell_count(const WorldView *view, Cell cell) {
    const Grid *grid = &view->world->boids.grid;
    const Range range = cell_wide_range(grid, cell.row, cell.column * GRID_BINS_PER_CELL);
    uint32_t count = range.end - range.begin;
    for (uint32_t i = range.begin; grid->page_shift > 0 && i < range.end; i++) {
        count -= grid_bin_at(grid, view->boids.x[i]) / GRID_BINS_PER_CELL != cell.column;
    }
    return count;
}

/* The boids in a stretch one cell wide that starts `share` of the way into a bin. */
static inline float boids_along(const Grid *grid, uint32_t row, uint32_t bin, float share) {
    const Range range = cell_wide_range(grid, row, bin);
    const float here = (float)(int32_t)(range.end - range.begin);
    /* At the end of a row the share is 0, and there is no next bin to read. */
    if (share <= 0) return here;
    const Range next = cell_wide_range(grid, row, bin + 1);
    return here + ((float)(int32_t)(next.end - next.begin) - here) * share;
}

void view_densities(const WorldView *view, const FlockView *boids, float *densities) {
    const Grid grid = view->world->boids.grid;
    for (uint32_t i = 0; i < boids->count; i++) {
        const float x = clamped(boids->x[i] * grid.bins_per_unit - GRID_BINS_PER_CELL / 2.0F, 0,
                                (float)(grid.row_bins - GRID_BINS_PER_CELL));
        const float y = clamped(boids->y[i] * grid.rows_per_unit - 0.5F, 0, (float)(grid.rows - 1));
        const int32_t bin = (int32_t)x, row = (int32_t)y;
        const float across = x - (float)bin, down = y - (float)row;
        const float upper = boids_along(&grid, (uint32_t)row, (uint32_t)bin, across);
        const float lower = boids_along(&grid, (uint32_t)row + (down > 0), (uint32_t)bin, across);
        densities[i] = upper + (lower - upper) * down;
    }
}

BoidsObstacle view_placed_obstacle(const WorldView *view, size_t index) {
    assert(index < view->placed_count);
    return view->world->field.placed[index].shape;
}

bool view_pick_boid(const WorldView *view, Disc disc, BoidsBoid *boid) {
    const BoidsWorld *world = view->world;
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

bool view_find_boid(const WorldView *view, uint32_t id, BoidsBoid *boid) {
    const BoidsWorld *world = view->world;
    uint32_t index = 0;
    if (!flock_find(&world->boids.flock, id, &index)) return false;
    *boid = flock_get(&world->boids.flock, index);
    return true;
}

BoidsObstacle view_obstacle_to_world(const WorldView *view, BoidsObstacle obstacle) {
    const BoidsWorld *world = view->world;
    return obstacle_rescale(obstacle, settings_scene_size(&world->settings), world->size);
}

BoidsObstacle view_obstacle_to_scene(const WorldView *view, BoidsObstacle obstacle) {
    const BoidsWorld *world = view->world;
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

bool view_pick_obstacle(const WorldView *view, Disc disc, size_t *index) {
    const BoidsWorld *world = view->world;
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
