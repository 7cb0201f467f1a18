#include "render/visible_boids.h"

#include "canvas/quad.h"

/* Where a sampled row's boids are gathered. */
typedef struct Gathered {
#define COLUMN_ARRAY(name, type) type name[BATCH_SIZE];
#define EXTRA_ARRAY(name, extra) float name[BATCH_SIZE];
    FLOCK_COLUMNS(COLUMN_ARRAY)
    FLOCK_EXTRAS(EXTRA_ARRAY)
} Gathered;

VisibleBoids visible_of(const Frame *frame, float radius) {
    VisibleBoids visible = {.frame = frame,
                            .interpolation =
                                interpolation_for(frame, settings_top_speed(frame->view.settings)),
                            .scale = camera_scale(&frame->camera),
                            .row_limit = UINT32_MAX};
    visible.margin = radius + visible.interpolation.reach * visible.scale;
    if (frame->view.depth <= 0)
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

uint32_t visible_deep_rows(const VisibleBoids *visible) {
    const WorldView *view = &visible->frame->view;
    return view->depth > 0 ? (view->boids.count + DEEP_ROW - 1) / DEEP_ROW : 0;
}

uint32_t visible_row_size(const VisibleBoids *visible) {
    return visible->row_limit < DEEP_ROW ? visible->row_limit : DEEP_ROW;
}

static Range deep_row(const VisibleBoids *visible, uint32_t row) {
    const uint32_t begin = row * DEEP_ROW, count = visible->frame->view.boids.count;
    return (Range){begin, count - begin < DEEP_ROW ? count : begin + DEEP_ROW};
}

uint64_t visible_count(const VisibleBoids *visible, Rect area) {
    uint64_t count = 0;
    for (uint32_t row = 0; row < visible_deep_rows(visible); row++) {
        count += steps_in(deep_row(visible, row), step_through(visible, deep_row(visible, row)));
    }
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
#define EXTRA_OF_SAMPLE(name, extra) .name = flock->name ? sample->name : NULL,
    Flock taken = {FLOCK_COLUMNS(COLUMN_OF_SAMPLE) FLOCK_EXTRAS(EXTRA_OF_SAMPLE).count = count,
                   .extras = flock->extras};
    for (uint32_t i = 0; i < count; i++)
        flock_put(&taken, i, flock_view_get(flock, first + i * step));
    return flock_view(&taken);
}

typedef struct Scaling {
    Interpolation interpolation;
    float origin, scale;
} Scaling;

static void project(Scaling by, float extent, const float *positions, const float *velocities,
                    uint32_t count, float *restrict pixels) {
    for (uint32_t i = 0; i < count; i++)
        pixels[i] = by.origin +
                    interpolated(by.interpolation, positions[i], velocities[i], extent) * by.scale;
}

WIDEST_VECTORS static void project_deep(const VisibleBoids *visible, BoidBatch *batch) {
    const FlockView boids = batch->boids;
    const Lens lens = visible->frame->camera.lens;
    const Vector3 extent = view_extent(&visible->frame->view);
    const Scaling same = {visible->interpolation, 0, 1};
    project(same, extent.x, boids.x, boids.vx, boids.count, batch->pixel_x);
    project(same, extent.y, boids.y, boids.vy, boids.count, batch->pixel_y);
    project(same, extent.z, boids.z, boids.vz, boids.count, batch->ahead);
    for (uint32_t i = 0; i < boids.count; i++) {
        const Vector3 seen =
            lens_seen(&lens, (Vector3){batch->pixel_x[i], batch->pixel_y[i], batch->ahead[i]});
        const Point pixel = lens_pixel(&lens, seen);
        batch->pixel_x[i] = pixel.x;
        batch->pixel_y[i] = pixel.y;
        batch->ahead[i] = seen.z;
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
        if (view->depth > 0) {
            project_deep(visible, &batch);
        } else {
            project((Scaling){visible->interpolation, origin.x, visible->scale}, view->size.width,
                    batch.boids.x, batch.boids.vx, batch.boids.count, batch.pixel_x);
            project((Scaling){visible->interpolation, origin.y, visible->scale}, view->size.height,
                    batch.boids.y, batch.boids.vy, batch.boids.count, batch.pixel_y);
        }
        visit(context, &batch);
    }
}

void visible_visit_row(const VisibleBoids *visible, uint32_t row, BatchVisitor *visit,
                       void *context) {
    visit_range(visible, (Point){0, 0}, deep_row(visible, row), visit, context);
}

void visible_visit(const VisibleBoids *visible, Rect area, BatchVisitor *visit, void *context) {
    for (uint32_t row = 0; row < visible_deep_rows(visible); row++)
        visible_visit_row(visible, row, visit, context);
    for (size_t copy = 0; copy < visible->origin_count; copy++) {
        const Region region = region_of(visible, visible->origins[copy], area);
        for (uint32_t row = region.first_row; row < region.end_row; row++) {
            visit_range(visible, visible->origins[copy],
                        view_region_row(&visible->frame->view, &region, row), visit, context);
        }
    }
}
