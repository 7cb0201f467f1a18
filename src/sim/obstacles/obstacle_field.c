#include "sim/obstacles/obstacle_field.h"

#include "sim/obstacles/capsule.h"

#include <math.h>
#include <stdlib.h>

enum { FEWEST_CELLS = 256, CELLS_PER_OBSTACLE = 2, MAX_CELLS_A_SIDE = 1024 };

/* Long walls and large circles touch many cells. Past this many entries the grid is coarsened. */
enum { ENTRY_BUDGET = 2000000 };

/* Limits the copies of an obstacle that is larger than a wrapping world, to 900,000 in all. */
enum { MOST_LAPS = 5, FEW_OBSTACLES = 7000 };

Obstacle obstacle_rescale(Obstacle obstacle, Size from, Size to) {
    const double x_scale = (double)to.width / (double)from.width;
    const double y_scale = (double)to.height / (double)from.height;
    /* A circle stays round and keeps its share of the world's area. */
    return prism_of((BoidsObstacle){
        (float)((double)obstacle.from.x * x_scale), (float)((double)obstacle.from.y * y_scale),
        (float)((double)obstacle.to.x * x_scale), (float)((double)obstacle.to.y * y_scale),
        (float)((double)obstacle.radius * sqrt(x_scale * y_scale))});
}

static float within_limit(float value) {
    return fminf(fmaxf(value, -MAX_OBSTACLE_VALUE), MAX_OBSTACLE_VALUE);
}

Obstacle obstacle_rescale_within_limits(Obstacle obstacle, Size from, Size to) {
    const Obstacle o = obstacle_rescale(obstacle, from, to);
    return prism_of((BoidsObstacle){within_limit(o.from.x), within_limit(o.from.y),
                                    within_limit(o.to.x), within_limit(o.to.y),
                                    within_limit(o.radius)});
}

static Extent extent_of(Obstacle shape, float margin) {
    const float reach = shape.radius + margin;
    return (Extent){
        fminf(shape.from.x, shape.to.x) - reach, fminf(shape.from.y, shape.to.y) - reach,
        fmaxf(shape.from.x, shape.to.x) + reach, fmaxf(shape.from.y, shape.to.y) + reach};
}

static PlacedObstacle placed_at(Obstacle shape, uint32_t index) {
    const Vector along = {shape.to.x - shape.from.x, shape.to.y - shape.from.y};
    const float length2 = along.x * along.x + along.y * along.y;
    const float magnitude =
        fabsf(shape.from.x) + fabsf(shape.from.y) + fabsf(shape.to.x) + fabsf(shape.to.y);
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
    const Extent extent = extent_of(shape, field->shape.reach + 4 * field->skin);
    const Size size = field->shape.size;
    if (extent.right < 0 || extent.bottom < 0 || extent.left > size.width ||
        extent.top > size.height) {
        return;
    }
    if (field->placed) field->placed[field->placed_count] = placed_at(shape, index);
    field->placed_count++;
}

/* How many copies to either side of the one in the world can reach into it. */
static int laps_of(float low, float high, float size, float most) {
    return (int)fminf(fmaxf(ceilf((high - low) / 2 / size), 1), most);
}

static bool comes_near_world(Obstacle shape, Size size) {
    const Vec2d middle = {(double)size.width / 2, (double)size.height / 2};
    return capsule_surface(&shape, middle).gap < middle.x + middle.y;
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
            if (is_adjacent || comes_near_world(copy, size)) place_if_in_reach(field, copy, index);
        }
    }
}

/* Only counts while field->placed is NULL. */
static void place_all(ObstacleField *field, const Obstacle *obstacles, size_t count) {
    field->placed_count = 0;
    for (uint32_t i = 0; i < count; i++) {
        const Obstacle shape =
            obstacle_rescale(obstacles[i], field->shape.scene_size, field->shape.size);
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

/* Gives up once it is past the budget. */
static size_t count_entries(const ObstacleField *field) {
    size_t entries = 0;
    for (uint32_t i = 0; i < field->placed_count && entries <= ENTRY_BUDGET; i++) {
        const Range rows = rows_touched(field, &field->placed[i]);
        for (uint32_t row = rows.begin; row < rows.end; row++) {
            const Range cells = cells_touched(field, &field->placed[i], row);
            entries += cells.end - cells.begin;
        }
    }
    return entries;
}

/* Returns the number of entries. One cell always fits the budget. */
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
        if (entries <= ENTRY_BUDGET) return entries;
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
    const float skin = fmaxf(shape.size.width, shape.size.height) * 0x1p-18F;
    *field = (ObstacleField){.shape = shape, .skin = skin};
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
