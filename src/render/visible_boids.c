#include "render/visible_boids.h"

/* Bins [first_bin, end_bin) of rows [first_row, end_row). */
typedef struct Window {
    uint32_t first_bin, end_bin, first_row, end_row;
} Window;

/* Where a sampled row's boids are gathered. */
typedef struct Gathered {
    float x[BATCH_SIZE], y[BATCH_SIZE], vx[BATCH_SIZE], vy[BATCH_SIZE];
    uint32_t id[BATCH_SIZE];
    uint8_t species[BATCH_SIZE];
} Gathered;

VisibleBoids visible_of(const Frame *frame, float radius) {
    VisibleBoids visible = {.frame = frame,
                            .interpolation =
                                interpolation_for(frame, frame->view.settings->flock.max_speed),
                            .scale = camera_scale(&frame->camera),
                            .row_limit = UINT32_MAX};
    visible.margin = radius + visible.interpolation.reach * visible.scale;
    visible.origin_count = camera_origins(&frame->camera, visible.margin, visible.origins);
    return visible;
}

static Window window_onto(const VisibleBoids *visible, Point origin, Rect area) {
    const Grid *grid = visible->frame->view.grid;
    const Rect near = rect_inset(area, -visible->margin);
    const float left = (near.x - origin.x) / visible->scale,
                top = (near.y - origin.y) / visible->scale;
    const float right = left + near.width / visible->scale,
                bottom = top + near.height / visible->scale;
    const Size size = grid->size;
    if (right < 0 || bottom < 0 || left > size.width || top > size.height) return (Window){0};
    return (Window){
        grid_bin_at(grid, greater(left, 0)), grid_bin_at(grid, lesser(right, size.width)) + 1,
        grid_row_at(grid, greater(top, 0)), grid_row_at(grid, lesser(bottom, size.height)) + 1};
}

static Range range_in(const VisibleBoids *visible, Window window, uint32_t row) {
    const Grid *grid = visible->frame->view.grid;
    const uint32_t *start = grid->start + (size_t)row * grid->row_bins;
    return (Range){start[window.first_bin], start[window.end_bin]};
}

static uint32_t step_through(const VisibleBoids *visible, Range range) {
    const uint32_t length = range.end - range.begin;
    return length <= visible->row_limit ? 1 : (length - 1) / visible->row_limit + 1;
}

static uint32_t steps_in(Range range, uint32_t step) {
    return (range.end - range.begin + step - 1) / step;
}

uint64_t visible_count(const VisibleBoids *visible, Rect area) {
    uint64_t count = 0;
    for (size_t copy = 0; copy < visible->origin_count; copy++) {
        const Window window = window_onto(visible, visible->origins[copy], area);
        for (uint32_t row = window.first_row; row < window.end_row; row++) {
            const Range range = range_in(visible, window, row);
            count += steps_in(range, step_through(visible, range));
        }
    }
    return count;
}

static uint64_t count_in_bands(const VisibleBoids *visible, Rect area, float band_height) {
    uint64_t count = 0;
    for (int band = 0; (float)band * band_height < area.height; band++) {
        const float top = area.y + (float)band * band_height;
        count += visible_count(visible, (Rect){area.x, top, area.width, band_height});
    }
    return count;
}

void visible_limit(VisibleBoids *visible, Rect area, float band_height, uint64_t budget) {
    visible->row_limit = (uint32_t)budget;
    while (visible->row_limit > 1 && count_in_bands(visible, area, band_height) > budget) {
        visible->row_limit /= 2;
    }
}

static void point_at(BoidBatch *batch, const Flock *flock, uint32_t first) {
    batch->x = flock->x + first;
    batch->y = flock->y + first;
    batch->vx = flock->vx + first;
    batch->vy = flock->vy + first;
    batch->id = flock->id + first;
    batch->species = flock->species + first;
}

static void take_sample(BoidBatch *batch, const Flock *flock, uint32_t first, Gathered *sample) {
    Flock taken = {sample->x,  sample->y,  sample->vx,
                   sample->vy, sample->id, .species = sample->species};
    for (uint32_t i = 0; i < batch->count; i++) {
        flock_put(&taken, i, flock_get(flock, first + i * batch->stands_for));
    }
    point_at(batch, &taken, 0);
}

static void project(const VisibleBoids *visible, float origin, float extent, const float *places,
                    const float *velocities, uint32_t count, float *restrict pixels) {
    const Interpolation interpolation = visible->interpolation;
    const float scale = visible->scale;
    for (uint32_t i = 0; i < count; i++) {
        pixels[i] = origin + interpolated(interpolation, places[i], velocities[i], extent) * scale;
    }
}

static void visit_range(const VisibleBoids *visible, Point origin, Range range, BatchVisitor *visit,
                        void *context) {
    const WorldView *view = &visible->frame->view;
    BoidBatch batch;
    Gathered sample;
    batch.stands_for = step_through(visible, range);
    for (; range.begin < range.end; range.begin += batch.count * batch.stands_for) {
        const uint32_t left = steps_in(range, batch.stands_for);
        batch.count = left < BATCH_SIZE ? left : BATCH_SIZE;
        if (batch.stands_for == 1) {
            point_at(&batch, view->boids, range.begin);
        } else {
            take_sample(&batch, view->boids, range.begin, &sample);
        }
        project(visible, origin.x, view->size.width, batch.x, batch.vx, batch.count, batch.pixel_x);
        project(visible, origin.y, view->size.height, batch.y, batch.vy, batch.count,
                batch.pixel_y);
        visit(context, &batch);
    }
}

void visible_visit(const VisibleBoids *visible, Rect area, BatchVisitor *visit, void *context) {
    for (size_t copy = 0; copy < visible->origin_count; copy++) {
        const Window window = window_onto(visible, visible->origins[copy], area);
        for (uint32_t row = window.first_row; row < window.end_row; row++) {
            visit_range(visible, visible->origins[copy], range_in(visible, window, row), visit,
                        context);
        }
    }
}
