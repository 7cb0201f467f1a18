/* Questions about a world. */
#include "sim/flock/neighbor_walk.h"
#include "sim/kernel/explain.h"
#include "sim/obstacles/capsule.h"
#include "sim/world/state.h"

#include <assert.h>
#include <string.h>

WorldView world_view(const BoidsWorld *world) {
    return (WorldView){.world = world,
                       .settings = &world->settings,
                       .size = world->size,
                       .depth = world->settings.world.depth,
                       .run = world->run,
                       .boids = flock_view(&world->boids.flock),
                       .predators = flock_view(&world->predators.flock),
                       .columns = world->boids.grid.columns,
                       .rows = world->boids.grid.rows,
                       .layers = world->boids.grid.layers,
                       .obstacles = world->obstacles,
                       .obstacle_count = world->obstacle_count,
                       .placed_count = world->field.placed_count,
                       .has_capsules = world->field.depth > 0,
                       .food = world->life ? &world->life->food : NULL,
                       .life_log = world->life ? &world->life->log : NULL,
                       .figures = world->figures.figures,
                       .edits = world->edits,
                       .members = &world->boids,
                       .species = ALL_SPECIES};
}

Region view_region(const WorldView *view, Extent extent) {
    const Grid *grid = &view->world->boids.grid;
    const Size size = view->size;
    if (extent.right < 0 || extent.bottom < 0 || extent.left > size.width ||
        extent.top > size.height) {
        return (Region){0};
    }
    return (Region){slab_of(grid->down, grid_row_at(grid, greater(extent.top, 0))),
                    slab_of(grid->down, grid_row_at(grid, lesser(extent.bottom, size.height))) + 1,
                    grid_bin_at(grid, greater(extent.left, 0)),
                    grid_bin_at(grid, lesser(extent.right, size.width)) + 1};
}

Range view_region_row(const WorldView *view, const Region *region, uint32_t row) {
    assert(row >= region->first_row && row < region->end_row);
    return grid_range(&view->world->boids.grid, row, region->first_bin, region->end_bin);
}

Cell view_cell_at(const WorldView *view, Vector3 position) {
    const Grid *grid = &view->world->boids.grid;
    return (Cell){grid_bin_at(grid, clamped(position.x, 0, view->size.width)) / GRID_BINS_PER_CELL,
                  grid_row_at(grid, clamped(position.y, 0, view->size.height)),
                  grid_layer_at(grid, clamped(position.z, 0, view->depth))};
}

static Range cell_wide_range(const Grid *grid, uint32_t row, uint32_t bin) {
    return grid_range(grid, row, bin, bin + GRID_BINS_PER_CELL);
}

uint32_t view_cell_count(const WorldView *view, Cell cell) {
    const Grid *grid = &view->world->boids.grid;
    const Range range = cell_wide_range(grid, grid_line_of(grid, cell.row, cell.layer),
                                        cell.column * GRID_BINS_PER_CELL);
    uint32_t count = range.end - range.begin;
    for (uint32_t i = range.begin; (grid->page_shift > 0 || grid->is_fitted) && i < range.end;
         i++) {
        const Cell own = view_cell_at(view, flock_position(&view->world->boids.flock, i));
        count -= own.column != cell.column || own.row != cell.row || own.layer != cell.layer;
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

/* The same for a cell-sized square in one layer. */
static inline float boids_across(const Grid *grid, float x, float y, uint32_t layer) {
    const int32_t bin = (int32_t)x, row = (int32_t)y;
    const float across = x - (float)bin, down = y - (float)row;
    const float upper =
        boids_along(grid, grid_line_of(grid, (uint32_t)row, layer), (uint32_t)bin, across);
    const float lower = boids_along(grid, grid_line_of(grid, (uint32_t)row + (down > 0), layer),
                                    (uint32_t)bin, across);
    return upper + (lower - upper) * down;
}

void view_densities(const WorldView *view, const FlockView *boids, float *densities) {
    const Grid grid = view->world->boids.grid;
    for (uint32_t i = 0; i < boids->count; i++) {
        const float x = clamped(boids->x[i] * grid.bins_per_unit - GRID_BINS_PER_CELL / 2.0F, 0,
                                (float)(grid.row_bins - GRID_BINS_PER_CELL));
        const float y = clamped(boids->y[i] * grid.rows_per_unit - 0.5F, 0, (float)(grid.rows - 1));
        const float z = boids->z ? clamped(boids->z[i] * grid.layers_per_unit - 0.5F, 0,
                                           (float)(grid.layers - 1))
                                 : 0;
        const uint32_t layer = (uint32_t)(int32_t)z;
        const float front = boids_across(&grid, x, y, layer), back = z - (float)layer;
        densities[i] =
            back > 0 ? front + (boids_across(&grid, x, y, layer + 1) - front) * back : front;
    }
}

Genes view_mean_genes(const WorldView *view) {
    const FlockView *boids = &view->boids;
    const RuleSettings *rules = view->settings->rules;
    if (!boids->alignment)
        return (Genes){(double)rules[RULE_ALIGNMENT].weight, (double)rules[RULE_COHESION].weight};
    Genes sums = {0, 0};
    for (uint32_t i = 0; i < boids->count; i++) {
        sums.alignment += (double)boids->alignment[i];
        sums.cohesion += (double)boids->cohesion[i];
    }
    const double count = fmax(boids->count, 1);
    return (Genes){sums.alignment / count, sums.cohesion / count};
}

double view_goal_distance(const WorldView *view) {
    TickInput input = world_tick_input(view->world);
    input.boids = view->members;
    Plan plan;
    plan_for_boids(&input, &plan);
    return (view->depth > 0 ? mean_goal_distance_deep : mean_goal_distance_flat)(&plan);
}

Obstacle view_placed_obstacle(const WorldView *view, size_t index) {
    assert(index < view->placed_count);
    return view->world->field.placed[index].shape;
}

/* Any boid may lie on a line of sight, so all are tried, in loops that vectorize. */
static bool pick_in_depth(const Flock *flock, Cone cone, float radius, Boid *boid) {
    enum { AT_ONCE = 256 };
    float least = radius * radius;
    bool found = false;
    for (uint32_t first = 0; first < flock->count; first += AT_ONCE) {
        const uint32_t count = flock->count - first < AT_ONCE ? flock->count - first : AT_ONCE;
        const float *x = flock->x + first, *y = flock->y + first, *z = flock->z + first;
        int32_t within = 0;
        for (uint32_t i = 0; i < count; i++) {
            const Vector3 seen = vector3_between(cone.eye, (Vector3){x[i], y[i], z[i]});
            const Vector3 aside = vector3_cross(seen, cone.axis);
            const float ahead = vector3_dot(seen, cone.axis) / cone.length;
            within |= vector3_dot(aside, aside) <= 1.01F * least * ahead * ahead;
        }
        for (uint32_t i = 0; within && i < count; i++) {
            const float distance2 = cone_distance2(&cone, (Vector3){x[i], y[i], z[i]});
            if (!(distance2 <= least)) continue;
            least = distance2;
            *boid = flock_get(flock, first + i);
            found = true;
        }
    }
    return found;
}

bool view_pick_boid(const WorldView *view, Disc disc, Sightline sightline, Boid *boid) {
    const BoidsWorld *world = view->world;
    if (!is_legal_disc(disc)) return false;
    const SortedFlock *boids = &world->boids;
    const Cone cone = cone_through(sightline, disc.x, disc.y);
    if (view->depth > 0) return pick_in_depth(&boids->flock, cone, disc.radius, boid);

    disc = brought_home(world, disc);
    uint32_t index = 0;
    const bool found =
        neighbor_find_nearest(boids, (Vector3){disc.x, disc.y, 0}, disc.radius, &index);
    if (found) *boid = flock_get(&boids->flock, index);
    return found;
}

bool view_find_boid(const WorldView *view, uint32_t id, Boid *boid) {
    const BoidsWorld *world = view->world;
    uint32_t index = 0;
    if (!flock_find(&world->boids.flock, id, &index)) return false;
    *boid = flock_get(&world->boids.flock, index);
    return true;
}

Obstacle view_obstacle_to_world(const WorldView *view, Obstacle obstacle) {
    return obstacle_rescale(obstacle, settings_scene_extent(view->settings), view_extent(view));
}

Obstacle view_obstacle_to_scene(const WorldView *view, Obstacle obstacle) {
    return obstacle_rescale(obstacle, view_extent(view), settings_scene_extent(view->settings));
}

/* Under wrapping, from the copy of the point that is nearest to the obstacle's middle too. */
static double gap_to_obstacle(const BoidsWorld *world, const Obstacle *shape, Disc disc) {
    const Vector3 point = {disc.x, disc.y, 0}, middle = obstacle_middle(*shape);
    const Vector3 copy = vector3_along(middle, search_offset(&world->boids.grid, middle, point), 1);
    return fmin(capsule_surface(shape, vec3d_of(point)).gap,
                capsule_surface(shape, vec3d_of(copy)).gap);
}

typedef struct PickedObstacle {
    double gap;
    const PlacedObstacle *obstacle; /* NULL until one is within the gap */
} PickedObstacle;

/* Among those that hold the center, the latest wins: it is drawn on top. */
static void pick_among(const BoidsWorld *world, FieldWalk walk, Disc disc, PickedObstacle *picked) {
    for (const PlacedObstacle *placed; (placed = field_next(&walk));) {
        const double gap = fmax(0, gap_to_obstacle(world, &placed->shape, disc));
        if (gap < picked->gap ||
            (gap == picked->gap && (!picked->obstacle || placed > picked->obstacle)))
            *picked = (PickedObstacle){gap, placed};
    }
}

bool view_pick_obstacle(const WorldView *view, Disc disc, size_t *index) {
    const BoidsWorld *world = view->world;
    if (!is_legal_disc(disc) || world->field.placed_count == 0) return false;
    disc = brought_home(world, disc);
    const float reach = grid_padded_reach(world->size, disc.radius);
    const int copies = world->boids.grid.wraps;
    PickedObstacle picked = {(double)disc.radius, NULL};
    for (int row = -copies; row <= copies; row++) {
        for (int column = -copies; column <= copies; column++) {
            const float x = disc.x + (float)column * world->size.width,
                        y = disc.y + (float)row * world->size.height;
            const Extent near = {x - reach, y - reach, x + reach, y + reach};
            pick_among(world, field_walk(&world->field, near), disc, &picked);
        }
    }
    if (picked.obstacle) *index = picked.obstacle->index;
    return picked.obstacle != NULL;
}

bool view_pick_obstacle_along(const WorldView *view, Vector3 from, Vector3 to, float slack,
                              size_t *index) {
    const ObstacleField *field = &view->world->field;
    const Vec3d start = vec3d_of(from), line = vec3d_add(vec3d_of(to), start, -1);
    double nearest = vec3d_length(line);
    if (!(nearest > 0)) return false;
    const Vec3d direction = vec3d_over(line, nearest);
    bool found = false;
    for (uint32_t i = 0; i < field->placed_count; i++) {
        const PlacedObstacle *placed = &field->placed[i];
        const double distance = capsule_surface(&placed->shape, start).gap <= (double)slack
                                    ? 0
                                    : capsule_cast(&placed->shape, (double)slack, start, direction);
        if (distance > nearest) continue;
        nearest = distance;
        *index = placed->index;
        found = true;
    }
    return found;
}

bool view_inspect_again(const WorldView *view, Inspection *inspection) {
    return inspection->revision == view->world->revision ||
           view_inspect(view, inspection->boid.id, inspection);
}

bool view_inspect(const WorldView *view, uint32_t id, Inspection *inspection) {
    const BoidsWorld *world = view->world;
    uint32_t index = 0;
    if (!flock_find(&world->boids.flock, id, &index)) return false;
    const TickInput input = world_tick_input(world);
    /* A tick under way keeps the pointer that it began with. */
    Plan plan = world->tick.boid_plan;
    if (!world->tick_is_under_way) plan_for_boids(&input, &plan);
    memset(inspection, 0, sizeof *inspection);
    inspection->revision = world->revision;
    (view->depth > 0 ? explain_deep : explain_flat)(&plan, index, inspection);
    return true;
}
