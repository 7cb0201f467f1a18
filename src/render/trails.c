#include "render/trails.h"
#include "render/theme.h"

/* A frame's trails may cost this many pixels: TRACING for each that may be in view, and for each
 * that is, UPKEEP more than it covers. Where that is not enough for all, a fixed share of the boids
 * have them. */
#define PIXEL_BUDGET 9e6F
#define TRACING 150.0F
#define UPKEEP 750.0F

#define FRESH_AMOUNT 0.72F /* of ink, right behind the boid */

typedef struct Knot {
    Point at;
    float amount;
    int32_t shade; /* of the segment that ends here */
    float ahead;   /* in a deep world */
} Knot;

typedef struct Trail {
    Interval rows, columns;
    uint32_t count;
    float width; /* pixels */
    Knot knots[TRAIL_SAMPLES + 1];
} Trail;

/* TrailListing */

typedef struct TrailListing {
    Trails *trails;
    const Frame *frame;
    const History *history;
    const Shading *shading;
    Interpolation interpolation;
    float scale;
    Rect area; /* that a trail must touch to show */
    float share;
    float boid_size, haze;
    float ages[TRAIL_SAMPLES]; /* seconds from each sample to the frame */
} TrailListing;

static float shortest(float offset, float extent, bool wraps) {
    if (!wraps || fabsf(offset) <= extent / 2) return offset;
    return offset - extent * roundf(offset / extent);
}

static float amount_at(float spent) {
    return FRESH_AMOUNT * (1 - spent) * (1 - spent / 2);
}

static void extend(Trail *trail, Knot knot) {
    trail->rows = interval_with(trail->rows, knot.at.y);
    trail->columns = interval_with(trail->columns, knot.at.x);
    trail->knots[trail->count++] = knot;
}

/* Moves a knot by a step in the world that ends at `position`. False if that is behind the lens. */
static bool move_knot(const TrailListing *listing, Knot *knot, Vector3 position, Vector3 step) {
    const Camera *camera = &listing->frame->camera;
    if (camera->depth <= 0) {
        knot->at = point_along(knot->at, (Point){step.x, step.y}, listing->scale);
        return true;
    }
    const Vector3 seen = lens_seen(&camera->lens, position);
    knot->at = lens_pixel(&camera->lens, seen);
    knot->ahead = seen.z;
    knot->amount *= 1 - listing->haze * lens_haze(&camera->lens, seen.z);
    return seen.z >= camera->lens.nearest;
}

/* Goes back from the boid at `position`, unwrapping a flat path so that it crosses a seam in one
 * piece. It ends at a jump too long to have been flown: an edit put the boid there. */
static void trace(const TrailListing *listing, Series series, Vector3 position, Knot knot,
                  Trail *trail) {
    const Vector3 extent = view_extent(&listing->frame->view);
    const Settings *settings = listing->frame->view.settings;
    const float lifetime = settings->display.trails;
    const bool wraps = listing->frame->camera.wraps;
    float age = 0;
    trail->count = 0;
    if (!move_knot(listing, &knot, position, (Vector3){0, 0, 0})) return;
    trail->rows = (Interval){knot.at.y, knot.at.y};
    trail->columns = (Interval){knot.at.x, knot.at.x};
    extend(trail, knot);
    for (uint32_t i = 0; i < series.count && age < lifetime; i++) {
        const float seconds = listing->ages[i] - age;
        if (seconds < 1e-5F) continue;
        const Vector3 shares = series.values[i];
        const Vector3 earlier = {shares.x * extent.x, shares.y * extent.y, shares.z * extent.z};
        Vector3 step = {shortest(earlier.x - position.x, extent.x, wraps),
                        shortest(earlier.y - position.y, extent.y, wraps), earlier.z - position.z};
        if (vector3_length(step) > 2 * settings_top_speed(settings) * seconds + extent.x * 1e-6F)
            return;
        if (listing->shading->coloring == COLORING_HEADING)
            knot.shade = heading_shade(-step.x, -step.y);
        step = vector3_times(step, lesser((lifetime - age) / seconds, 1));
        age = lesser(listing->ages[i], lifetime);
        knot.amount = amount_at(age / lifetime);
        if (!move_knot(listing, &knot, vector3_along(position, step, 1), step)) return;
        extend(trail, knot);
        position = earlier;
    }
}

static float width_at(const Frame *frame, float boid_pixels) {
    return clamped(boid_pixels * 0.11F, 0.8F, 3 * frame->camera.ui_scale);
}

static void list_batch(void *context, const BoidBatch *batch) {
    const TrailListing *listing = context;
    Trails *trails = listing->trails;
    const Frame *frame = listing->frame;
    for (uint32_t i = 0; i < batch->boids.count && trails->count < trails->capacity; i++) {
        if (boid_lot(batch->boids.id[i]) >= listing->share) continue;
        const Boid boid = flock_view_get(&batch->boids, i);
        const Vector3 position =
            interpolated_position(listing->interpolation, boid_position(boid), boid_velocity(boid),
                                  view_extent(&frame->view));
        const Knot head = {{batch->pixel_x[i], batch->pixel_y[i]},
                           FRESH_AMOUNT,
                           .shade = shade_boid(listing->shading, &batch->boids, i)};
        Trail *trail = (Trail *)trails->list.data + trails->count;
        trace(listing, history_positions(listing->history, batch->boids.id[i]), position, head,
              trail);
        trail->width =
            width_at(frame, listing->boid_size * camera_scale_at(&frame->camera, position));
        const Rect area = listing->area;
        trails->count += trail->count > 1 &&
                         interval_meets(trail->columns, area.x, area.x + area.width) &&
                         interval_meets(trail->rows, area.y, area.y + area.height);
    }
}

bool trails_list(Trails *trails, const Frame *frame, const History *history,
                 const Shading *shading) {
    const Settings *settings = frame->view.settings;
    trails->count = 0;
    if (settings->display.trails <= 0) return true;
    const float width = width_at(frame, frame_boid_pixels(frame));

    const Rect stage = camera_stage(&frame->camera);
    const float length =
        settings->display.trails * settings_top_speed(settings) * camera_scale(&frame->camera);
    VisibleBoids visible = visible_of(frame, length + width);
    visible_limit(&visible, stage, stage.height, MOST_VISITED);
    const float near = (float)visible_count(&visible, stage);
    const float drawn = lesser(length, TRAIL_SAMPLES * (stage.width + stage.height));
    /* A boid may be near on several copies of the world, which share its trail among them. */
    const float boids = lesser(near, (float)frame->view.boids.count);
    const float cost = near * TRACING + boids * (drawn * (width + 1) + UPKEEP);
    const float share = lesser(PIXEL_BUDGET / greater(cost, 1), history->trail_share);

    trails->capacity = (uint32_t)(near * lesser(share * 1.25F, 1)) + 4;
    if (!buffer_reserve(&trails->list, trails->capacity, sizeof(Trail))) return false;
    TrailListing listing = {trails,
                            frame,
                            history,
                            shading,
                            visible.interpolation,
                            visible.scale,
                            rect_inset(stage, -width),
                            .share = share,
                            .boid_size = frame_boid_size(frame),
                            .haze = theme_of(settings->display.background)->haze_strength};
    const double now = frame->view.run.seconds - (double)visible.interpolation.seconds;
    for (size_t i = 0; i < TRAIL_SAMPLES; i++) {
        listing.ages[i] = (float)(now - history->positions.moments[i].seconds);
    }
    visible_visit(&visible, stage, list_batch, &listing);
    return true;
}

/* Drawing */

/* A line as seen along the axis that it moves most in, with the accumulator turned to match. */
typedef struct Segment {
    Knot from, to; /* x is along that axis */
    Rect bounds;
    ptrdiff_t along, across; /* cells from one pixel to the next */
    const DepthBuffer *depths;
} Segment;

static Point swapped(Point point) {
    return (Point){point.y, point.x};
}

/* `share` of the way along it, where it is `at` from the corner of its bounds. */
static float visibility_at(const Segment *line, Point at, float share) {
    const Point pixel = {line->bounds.x + at.x, line->bounds.y + at.y};
    return depth_visibility(line->depths, line->along == 1 ? pixel : swapped(pixel),
                            line->from.ahead + (line->to.ahead - line->from.ahead) * share);
}

/* The part of 0 to `run` over which a line that starts at `level` is within `levels`. */
static Interval part_within(float run, float slope, float level, Interval levels) {
    const Interval whole = {lesser(run, 0), greater(run, 0)};
    if (fabsf(slope * run) < 1) return whole;
    const float a = (levels.low - level) / slope, b = (levels.high - level) / slope;
    return (Interval){greater(whole.low, lesser(a, b)), lesser(whole.high, greater(a, b))};
}

/* Each pixel along the axis gets a cut through the line. A pixel whose middle is at an end goes
 * to one segment only, so joints get no more ink than the rest. */
static void draw_segment(Ink *corner, Segment line, float width, Ink ink) {
    const float run = line.to.at.x - line.from.at.x;
    const float slope = (line.to.at.y - line.from.at.y) / run,
                fade = (line.to.amount - line.from.amount) / run;
    const float half = width / 2 * sqrtf(1 + slope * slope);
    const float start = line.from.at.x - line.bounds.x, level = line.from.at.y - line.bounds.y;
    const Interval gone_in =
        part_within(run, slope, level, (Interval){-half, line.bounds.height + half});
    const int first = whole_above(clamped(start + gone_in.low - 0.5F, 0, line.bounds.width));
    const int end = whole_above(clamped(start + gone_in.high - 0.5F, 0, line.bounds.width));
    /* Every cut takes as many pixels as the widest, which spares a guess at each. */
    const int depth = whole_above(lesser(2 * half + 1, line.bounds.height));
    const float last_top = line.bounds.height - (float)depth;
    for (int x = first; x < end; x++) {
        const float gone = (float)x + 0.5F - start, middle = level + slope * gone;
        const int top = whole_below(clamped(middle - half, 0, last_top));
        Ink faded = ink * greater(line.from.amount + fade * gone, 0);
        if (line.depths) faded *= visibility_at(&line, (Point){(float)x, middle}, gone / run);
        Ink *cell = corner + x * line.along + top * line.across;
        float edge = (float)top - middle, before = clamped(edge, -half, half);
        for (int y = 0; y < depth; y++, cell += line.across) {
            edge += 1;
            const float after = clamped(edge, -half, half);
            *cell += faded * (after - before);
            before = after;
        }
    }
}

static void draw_between(const Accumulator *accumulator, const DepthBuffer *depths, Knot from,
                         Knot to, float width, Ink ink) {
    const Rect box = box_rect(accumulator->box);
    const ptrdiff_t stride = accumulator_stride(accumulator->box);
    const Point step = point_between(from.at, to.at);
    if (fabsf(step.x) + fabsf(step.y) < 1e-3F) return;
    Segment line = {from, to, box, 1, stride, depths};
    if (fabsf(step.y) > fabsf(step.x)) {
        from.at = swapped(from.at);
        to.at = swapped(to.at);
        line = (Segment){from, to, {box.y, box.x, box.height, box.width}, stride, 1, depths};
    }
    draw_segment(accumulator_at(accumulator, accumulator->box.left, accumulator->box.top), line,
                 width, ink);
}

void trails_draw(const Trails *trails, Accumulator *accumulator, const Shading *shading,
                 const DepthBuffer *depths) {
    for (uint32_t t = 0; t < trails->count; t++) {
        const Trail *trail = (const Trail *)trails->list.data + t;
        const float top = (float)accumulator->box.top - trail->width;
        const float bottom = (float)accumulator->box.bottom + trail->width;
        if (!interval_meets(trail->rows, top, bottom)) continue;
        accumulator_flood(accumulator);
        for (uint32_t i = 1; i < trail->count; i++) {
            const Knot from = trail->knots[i - 1], to = trail->knots[i];
            if (greater(from.at.y, to.at.y) < top || lesser(from.at.y, to.at.y) > bottom) continue;
            draw_between(accumulator, depths, from, to, trail->width, shading->inks[to.shade]);
        }
    }
}
