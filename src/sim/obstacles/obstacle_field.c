#include "sim/obstacles/obstacle_field.h"

#include "sim/obstacles/capsule.h"

#include <math.h>
#include <stdlib.h>

enum { FEWEST_CELLS = 256, CELLS_PER_OBSTACLE = 2, MAX_CELLS_A_SIDE = 1024 };

/* Long walls and large circles touch many cells. Past this many entries the grid is coarsened. */
enum { ENTRY_BUDGET = 2000000 };

/* Limits the copies of an obstacle that is larger than a wrapping world, to 900,000 in all.
 * A ball or rod has up to three times as many, for the depth. */
enum { MOST_LAPS = 5, FEW_OBSTACLES = 7000 };

static Vector3 scaled(Vector3 point, Vec3d scale) {
    return (Vector3){(float)((double)point.x * scale.x), (float)((double)point.y * scale.y),
                     (float)((double)point.z * scale.z)};
}

Obstacle obstacle_rescale(Obstacle obstacle, Vector3 from, Vector3 to) {
    const Vec3d scale = {(double)to.x / (double)from.x, (double)to.y / (double)from.y,
                         from.z > 0 && to.z > 0 ? (double)to.z / (double)from.z : 1};
    /* It stays round, and keeps its share of the world as seen from the front. */
    return (Obstacle){scaled(obstacle.from, scale), scaled(obstacle.to, scale),
                      (float)((double)obstacle.radius * sqrt(scale.x * scale.y)), obstacle.kind};
}

static float within_limit(float value) {
    return fminf(fmaxf(value, -MAX_OBSTACLE_VALUE), MAX_OBSTACLE_VALUE);
}

static Vector3 within_limits(Vector3 point) {
    return (Vector3){within_limit(point.x), within_limit(point.y), within_limit(point.z)};
}

Obstacle obstacle_rescale_within_limits(Obstacle obstacle, Vector3 from, Vector3 to) {
    const Obstacle o = obstacle_rescale(obstacle, from, to);
    return (Obstacle){within_limits(o.from), within_limits(o.to), within_limit(o.radius), o.kind};
}

static Extent extent_of(Obstacle shape, float margin) {
    const float reach = shape.radius + margin;
    return (Extent){
        fminf(shape.from.x, shape.to.x) - reach, fminf(shape.from.y, shape.to.y) - reach,
        fmaxf(shape.from.x, shape.to.x) + reach, fmaxf(shape.from.y, shape.to.y) + reach};
}

static PlacedObstacle placed_at(Obstacle shape, uint32_t index) {
    const Vector3 along = vector3_between(shape.from, shape.to);
    const float length2 = vector3_dot(along, along);
    const float magnitude = fabsf(shape.from.x) + fabsf(shape.from.y) + fabsf(shape.to.x) +
                            fabsf(shape.to.y) + fabsf(shape.from.z) + fabsf(shape.to.z);
    PlacedObstacle placed = {.shape = shape,
                             .index = index,
                             .inverse_length2 = length2 > 1e-20F ? 1 / length2 : 0,
                             .rounding = (magnitude + shape.radius) * 0x1p-21F,
                             .slack = fabsf(along.x)};
    if (fabsf(along.y) > fmaxf(placed.rounding, 1e-20F)) {
        placed.slope = along.x / along.y;
        placed.slack = placed.rounding * fabsf(placed.slope);
    }
    return placed;
}

static void place_if_in_reach(ObstacleField *field, Obstacle shape, uint32_t index) {
    const float margin = field->shape.reach + 4 * field->skin;
    const Extent extent = extent_of(shape, margin);
    const Size size = field->shape.size;
    if (extent.right < 0 || extent.bottom < 0 || extent.left > size.width ||
        extent.top > size.height) {
        return;
    }
    const float front = fminf(shape.from.z, shape.to.z) - shape.radius - margin,
                back = fmaxf(shape.from.z, shape.to.z) + shape.radius + margin;
    if (back < 0 || front > field->shape.depth) return;
    if (shape.kind == OBSTACLE_CAPSULE) field->depth = field->shape.depth;
    if (field->placed) field->placed[field->placed_count] = placed_at(shape, index);
    field->placed_count++;
}

/* How many copies to either side of the one in the world can reach into it. */
static int laps_of(float low, float high, float size, float most) {
    return (int)fminf(fmaxf(ceilf((high - low) / 2 / size), 1), most);
}

static bool comes_near_world(Obstacle shape, Size size) {
    const Obstacle outline = prism_of(obstacle_outline(shape));
    const Vec3d middle = {(double)size.width / 2, (double)size.height / 2, 0};
    return capsule_surface(&outline, middle).gap < middle.x + middle.y;
}

/* The copy whose middle is within the depth, and those before and behind it. */
static void place_in_layers(ObstacleField *field, Obstacle shape, uint32_t index) {
    if (shape.kind == OBSTACLE_PRISM) {
        place_if_in_reach(field, shape, index);
        return;
    }
    const float depth = field->shape.depth, home = floorf(obstacle_middle(shape).z / depth);
    for (int layer = -1; layer <= 1; layer++)
        place_if_in_reach(
            field, obstacle_moved(shape, (Vector3){0, 0, ((float)layer - home) * depth}), index);
}

static void place_wrapped(ObstacleField *field, Obstacle shape, uint32_t index, float most_laps) {
    const Size size = field->shape.size;
    /* One copy of such an obstacle covers everything. */
    if (shape.radius > size.width + size.height) most_laps = 0;
    const Extent extent = extent_of(shape, 0);
    const int columns = laps_of(extent.left, extent.right, size.width, most_laps);
    const int rows = laps_of(extent.top, extent.bottom, size.height, most_laps);
    const float home_column = floorf((shape.from.x + shape.to.x) / 2 / size.width);
    const float home_row = floorf((shape.from.y + shape.to.y) / 2 / size.height);
    for (int row = -rows; row <= rows; row++) {
        for (int column = -columns; column <= columns; column++) {
            const float x = ((float)column - home_column) * size.width;
            const float y = ((float)row - home_row) * size.height;
            const Obstacle copy = obstacle_moved(shape, (Vector3){x, y, 0});
            const bool is_adjacent = abs(row) <= 1 && abs(column) <= 1;
            if (is_adjacent || comes_near_world(copy, size)) place_in_layers(field, copy, index);
        }
    }
}

/* Only counts while field->placed is NULL. */
static void place_all(ObstacleField *field, const Obstacle *obstacles, size_t count) {
    field->placed_count = 0;
    const Size size = field->shape.size, scene_size = field->shape.scene_size;
    for (uint32_t i = 0; i < count; i++) {
        Obstacle shape =
            obstacle_rescale(obstacles[i], (Vector3){scene_size.width, scene_size.height, 0},
                             (Vector3){size.width, size.height, 0});
        if (field->shape.depth == 0) shape = prism_of(obstacle_outline(shape));
        if (field->shape.wraps) {
            place_wrapped(field, shape, i, count <= FEW_OBSTACLES ? MOST_LAPS : 1);
        } else {
            place_if_in_reach(field, shape, i);
        }
    }
}

/* How far beyond its surface an obstacle is listed. */
static float listed_margin(const ObstacleField *field, const PlacedObstacle *obstacle) {
    return 4 * field->skin + 2 * obstacle->rounding;
}

static Range rows_touched(const ObstacleField *field, const PlacedObstacle *obstacle) {
    const Extent extent = extent_of(obstacle->shape, listed_margin(field, obstacle));
    return (Range){field_index(extent.top, field->rows_per_unit, field->rows),
                   field_index(extent.bottom, field->rows_per_unit, field->rows) + 1};
}

static Range cells_touched(const ObstacleField *field, const PlacedObstacle *obstacle,
                           uint32_t row) {
    const float top = row == 0 ? -INFINITY : (float)row / field->rows_per_unit;
    const float bottom =
        row + 1 == field->rows ? INFINITY : (float)(row + 1) / field->rows_per_unit;
    const Extent extent =
        obstacle_extent_in_band(obstacle, top, bottom, listed_margin(field, obstacle));
    const uint32_t first = row * field->columns;
    return (Range){first + field_index(extent.left, field->columns_per_unit, field->columns),
                   first + field_index(extent.right, field->columns_per_unit, field->columns) + 1};
}

/* One cell always fits it. */
static size_t entry_budget(const ObstacleField *field) {
    return field->placed_count > ENTRY_BUDGET ? field->placed_count : ENTRY_BUDGET;
}

/* Gives up once it is past the budget. */
static size_t count_entries(const ObstacleField *field) {
    size_t entries = 0;
    for (uint32_t i = 0; i < field->placed_count && entries <= entry_budget(field); i++) {
        const Range rows = rows_touched(field, &field->placed[i]);
        for (uint32_t row = rows.begin; row < rows.end; row++) {
            const Range cells = cells_touched(field, &field->placed[i], row);
            entries += cells.end - cells.begin;
        }
    }
    return entries;
}

/* Returns the number of entries. */
static size_t choose_cells(ObstacleField *field) {
    const Size size = field->shape.size;
    const float cells = fmaxf(FEWEST_CELLS, (float)field->placed_count * CELLS_PER_OBSTACLE);
    float side = sqrtf(size.width * size.height / cells);
    for (;;) {
        field->columns = (uint32_t)fminf(ceilf(size.width / side), MAX_CELLS_A_SIDE);
        field->rows = (uint32_t)fminf(ceilf(size.height / side), MAX_CELLS_A_SIDE);
        field->columns_per_unit = (float)field->columns / size.width;
        field->rows_per_unit = (float)field->rows / size.height;
        const size_t entries = count_entries(field);
        if (entries <= entry_budget(field)) return entries;
        side *= 4;
    }
}

/* One pass of a counting sort: counts each cell's entries, or writes them at its cursor. */
static void visit_cells(const ObstacleField *field, bool write) {
    uint32_t *cursors = field->start + 1;
    for (uint32_t i = 0; i < field->placed_count; i++) {
        const Range rows = rows_touched(field, &field->placed[i]);
        for (uint32_t row = rows.begin; row < rows.end; row++) {
            const Range cells = cells_touched(field, &field->placed[i], row);
            for (uint32_t cell = cells.begin; cell < cells.end; cell++) {
                if (write) field->entries[cursors[cell]] = i;
                cursors[cell]++;
            }
        }
    }
}

static bool list_by_cell(ObstacleField *field) {
    const size_t entries = choose_cells(field);
    const uint32_t cells = field->columns * field->rows;
    field->start = calloc((size_t)cells + 1, sizeof *field->start);
    field->entries = calloc(entries + 1, sizeof *field->entries);
    if (!field->start || !field->entries) return false;
    visit_cells(field, false);
    grid_counts_to_starts(field->start + 1, cells, 0);
    visit_cells(field, true);
    return true;
}

bool field_create(ObstacleField *field, FieldShape shape, const Obstacle *obstacles, size_t count) {
    float side = fmaxf(shape.size.width, shape.size.height);
    for (size_t i = 0; i < count; i++) {
        if (obstacles[i].kind == OBSTACLE_CAPSULE) side = fmaxf(side, shape.depth);
    }
    *field = (ObstacleField){.shape = shape, .skin = side * 0x1p-18F};
    place_all(field, obstacles, count);
    if (field->placed_count == 0) return true;
    field->placed = calloc(field->placed_count, sizeof *field->placed);
    if (field->placed) place_all(field, obstacles, count);
    if (field->placed && list_by_cell(field)) return true;
    field_free(field);
    return false;
}

void field_free(ObstacleField *field) {
    free(field->placed);
    free(field->start);
    free(field->entries);
    *field = (ObstacleField){.placed_count = 0};
}
