#include "render/visible_boids.h"

/* Where a sampled row's boids are gathered. */
typedef struct Gathered {
#define COLUMN_ARRAY(name, type) type name[BATCH_SIZE];
    FLOCK_COLUMNS(COLUMN_ARRAY)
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

static Region region_of(const VisibleBoids *visible, Point origin, Rect area) {
    const Rect near = rect_inset(area, -visible->margin);
    const float left = (near.x - origin.x) / visible->scale,
                top = (near.y - origin.y) / visible->scale;
    return view_region(&visible->frame->view,
                       (Extent){left, top, left + near.width / visible->scale,
                                top + near.height / visible->scale});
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
        const Region region = region_of(visible, visible->origins[copy], area);
        for (uint32_t row = region.first_row; row < region.end_row; row++) {
            const Range range = view_region_row(&visible->frame->view, &region, row);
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

static FlockView take_sample(const FlockView *flock, uint32_t first, uint32_t count, uint32_t step,
                             Gathered *sample) {
#define COLUMN_OF_SAMPLE(name, type) .name = sample->name,
    Flock taken = {FLOCK_COLUMNS(COLUMN_OF_SAMPLE).count = count};
    for (uint32_t i = 0; i < count; i++)
        flock_put(&taken, i, flock_view_get(flock, first + i * step));
    return flock_view(&taken);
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
    for (; range.begin < range.end; range.begin += batch.boids.count * batch.stands_for) {
        const uint32_t left = steps_in(range, batch.stands_for);
        const uint32_t count = left < BATCH_SIZE ? left : BATCH_SIZE;
        batch.boids = batch.stands_for == 1 ? flock_view_part(&view->boids, range.begin, count)
                                            : take_sample(&view->boids, range.begin, count,
                                                          batch.stands_for, &sample);
        project(visible, origin.x, view->size.width, batch.boids.x, batch.boids.vx,
                batch.boids.count, batch.pixel_x);
        project(visible, origin.y, view->size.height, batch.boids.y, batch.boids.vy,
                batch.boids.count, batch.pixel_y);
        visit(context, &batch);
    }
}

void visible_visit(const VisibleBoids *visible, Rect area, BatchVisitor *visit, void *context) {
    for (size_t copy = 0; copy < visible->origin_count; copy++) {
        const Region region = region_of(visible, visible->origins[copy], area);
        for (uint32_t row = region.first_row; row < region.end_row; row++) {
            visit_range(visible, visible->origins[copy],
                        view_region_row(&visible->frame->view, &region, row), visit, context);
        }
    }
}
