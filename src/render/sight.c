#include "render/sight.h"

/* Bins [first_bin, end_bin) of rows [first_row, end_row). */
typedef struct Window {
    uint32_t first_bin, end_bin, first_row, end_row;
} Window;

/* Where a sampled row's boids are gathered. */
typedef struct Sample {
    float x[BATCH_SIZE], y[BATCH_SIZE], vx[BATCH_SIZE], vy[BATCH_SIZE];
    uint32_t id[BATCH_SIZE];
    uint8_t species[BATCH_SIZE];
} Sample;

Sight sight_of(const Frame *frame, float radius) {
    Sight sight = {.frame = frame,
                   .rewind = rewind_for(frame, frame->view.settings->flock.max_speed),
                   .scale = camera_scale(&frame->camera),
                   .row_limit = UINT32_MAX};
    sight.margin = radius + sight.rewind.reach * sight.scale;
    sight.origin_count = camera_origins(&frame->camera, sight.margin, sight.origins);
    return sight;
}

static Window window_onto(const Sight *sight, Point origin, Rect area) {
    const Grid *grid = sight->frame->view.grid;
    const Rect near = rect_inset(area, -sight->margin);
    const float left = (near.x - origin.x) / sight->scale, top = (near.y - origin.y) / sight->scale;
    const float right = left + near.width / sight->scale, bottom = top + near.height / sight->scale;
    const Size size = grid->size;
    if (right < 0 || bottom < 0 || left > size.width || top > size.height) return (Window){0};
    return (Window){
        grid_bin_at(grid, greater(left, 0)), grid_bin_at(grid, lesser(right, size.width)) + 1,
        grid_row_at(grid, greater(top, 0)), grid_row_at(grid, lesser(bottom, size.height)) + 1};
}

static Run run_in(const Sight *sight, Window window, uint32_t row) {
    const Grid *grid = sight->frame->view.grid;
    const uint32_t *start = grid->start + (size_t)row * grid->row_bins;
    return (Run){start[window.first_bin], start[window.end_bin]};
}

static uint32_t step_through(const Sight *sight, Run run) {
    const uint32_t length = run.end - run.begin;
    return length <= sight->row_limit ? 1 : (length - 1) / sight->row_limit + 1;
}

static uint32_t steps_in(Run run, uint32_t step) {
    return (run.end - run.begin + step - 1) / step;
}

uint64_t sight_count(const Sight *sight, Rect area) {
    uint64_t count = 0;
    for (size_t copy = 0; copy < sight->origin_count; copy++) {
        const Window window = window_onto(sight, sight->origins[copy], area);
        for (uint32_t row = window.first_row; row < window.end_row; row++) {
            const Run run = run_in(sight, window, row);
            count += steps_in(run, step_through(sight, run));
        }
    }
    return count;
}

static uint64_t count_in_bands(const Sight *sight, Rect area, float band_height) {
    uint64_t count = 0;
    for (int band = 0; (float)band * band_height < area.height; band++) {
        const float top = area.y + (float)band * band_height;
        count += sight_count(sight, (Rect){area.x, top, area.width, band_height});
    }
    return count;
}

void sight_limit(Sight *sight, Rect area, float band_height, uint64_t budget) {
    sight->row_limit = (uint32_t)budget;
    while (sight->row_limit > 1 && count_in_bands(sight, area, band_height) > budget) {
        sight->row_limit /= 2;
    }
}

static void point_at(Batch *batch, const Flock *flock, uint32_t first) {
    batch->x = flock->x + first;
    batch->y = flock->y + first;
    batch->vx = flock->vx + first;
    batch->vy = flock->vy + first;
    batch->id = flock->id + first;
    batch->species = flock->species + first;
}

static void take_sample(Batch *batch, const Flock *flock, uint32_t first, Sample *sample) {
    Flock taken = {sample->x,  sample->y,  sample->vx,
                   sample->vy, sample->id, .species = sample->species};
    for (uint32_t i = 0; i < batch->count; i++) {
        flock_put(&taken, i, flock_get(flock, first + i * batch->stands_for));
    }
    point_at(batch, &taken, 0);
}

static void project(const Sight *sight, float origin, float extent, const float *places,
                    const float *velocities, uint32_t count, float *restrict pixels) {
    const Rewind rewind = sight->rewind;
    const float scale = sight->scale;
    for (uint32_t i = 0; i < count; i++) {
        pixels[i] = origin + rewound(rewind, places[i], velocities[i], extent) * scale;
    }
}

static void visit_run(const Sight *sight, Point origin, Run run, BatchVisitor *visit,
                      void *context) {
    const WorldView *view = &sight->frame->view;
    Batch batch;
    Sample sample;
    batch.stands_for = step_through(sight, run);
    for (; run.begin < run.end; run.begin += batch.count * batch.stands_for) {
        const uint32_t left = steps_in(run, batch.stands_for);
        batch.count = left < BATCH_SIZE ? left : BATCH_SIZE;
        if (batch.stands_for == 1) {
            point_at(&batch, view->boids, run.begin);
        } else {
            take_sample(&batch, view->boids, run.begin, &sample);
        }
        project(sight, origin.x, view->size.width, batch.x, batch.vx, batch.count, batch.pixel_x);
        project(sight, origin.y, view->size.height, batch.y, batch.vy, batch.count, batch.pixel_y);
        visit(context, &batch);
    }
}

void sight_visit(const Sight *sight, Rect area, BatchVisitor *visit, void *context) {
    for (size_t copy = 0; copy < sight->origin_count; copy++) {
        const Window window = window_onto(sight, sight->origins[copy], area);
        for (uint32_t row = window.first_row; row < window.end_row; row++) {
            visit_run(sight, sight->origins[copy], run_in(sight, window, row), visit, context);
        }
    }
}
