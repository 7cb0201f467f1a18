#include "render/deep/specks.h"

#include "render/deep/bodies.h"
#include "render/outlines.h"
#include "render/theme.h"

#include <string.h>

/* True to size, a far flock would be too faint to see. So a speck of area a gets the ink
 * sqrt(a * (a * LEAST_BOOST^2 + FAINT_AREA)), which is more the smaller it is. */
#define LEAST_BOOST 1.2F
#define FAINT_AREA 8.0F /* square points, so that a dense screen shows about the same tone */

/* A frame's bodies may cost this many pixels, or OVERDRAW times the stage if that is more. One
 * costs the square of its length plus UPKEEP times its effort. */
#define PIXEL_BUDGET 5e6F
#define OVERDRAW 3.0F
#define UPKEEP 260.0F
#define SPECK_UPKEEP 35.0F /* taken off for each boid, as a large flock leaves less time */

/* A boid is a speck up to the first length in pixels, and has a body from the second. */
#define SPECK_LENGTH 4.2F
#define BODY_LENGTH 6.5F

#define WIDEST_DASH 24.0F /* pixels */
#define DOT_SPACING 1.3F  /* pixels along a dash */

enum { MOST_IN_A_DASH = 8 * QUAD };

/* Lengths are counted by quarter octaves, from 1 pixel. Boids that are stored together lie
 * together, so a band can pass over most groups of them whole. */
enum { LENGTH_CLASSES = 56, GROUP_SIZE = 32, GROUPS = BATCH_SIZE / GROUP_SIZE };

typedef struct SpeckBatch {
    float x[BATCH_SIZE], y[BATCH_SIZE];
    float step_x[BATCH_SIZE], step_y[BATCH_SIZE]; /* from one dot of its dash to the next */
    float dots[BATCH_SIZE];
    float length[BATCH_SIZE];                   /* 0 when out of view */
    float amount[BATCH_SIZE], haze[BATCH_SIZE]; /* of each dot */
    int32_t shade[BATCH_SIZE];
    uint32_t count, first, step; /* which boids of the flock they are */
    float longest;
    float ahead[BATCH_SIZE]; /* only among balls and rods */
} SpeckBatch;

/* Listing */

typedef struct RowListing {
    Specks *specks;
    size_t next_batch;
    uint32_t next_boid;
} RowListing;

/* Two at the least, a little apart: one alone would twinkle as it crossed the pixels. */
static inline float dots_along(Point dash) {
    const float longer = greater(fabsf(dash.x), fabsf(dash.y));
    return (float)(1 + (int32_t)clamped(longer * (1 / DOT_SPACING), 1, MOST_IN_A_DASH - 1));
}

/* As if they all looked alike. */
static inline void measure(const Frame *frame, const BoidBatch *batch, Shape shape, float size,
                           SpeckBatch *restrict to) {
    const Lens lens = frame->camera.lens;
    const FlockView boids = batch->boids;
    const Profile profile = body_profile(shape);
    const float largest = frame_boid_pixels_at(frame, INFINITY);
    const float full = greater(profile.areas.y, profile.areas.z),
                weight = (float)batch->stands_for / full;
    const Rect stage = frame->camera.viewport;
    const float density = greater(frame->camera.ui_scale, 1),
                faint = FAINT_AREA * density * density;
    const float haze = theme_of(frame->view.settings->display.background)->haze_strength;
    for (uint32_t i = 0; i < boids.count; i++) {
        const float length = lesser(size * lens_scale(&lens, batch->ahead[i]), largest);
        const Point at = {batch->pixel_x[i], batch->pixel_y[i]};
        const Attitude attitude = attitude_of((Vector3){boids.vx[i], boids.vy[i], boids.vz[i]},
                                              boids.yaw_rate[i] * profile.banking);
        const Vector3 ray =
            vector3_unit(vector3_between(lens.eye, (Vector3){boids.x[i], boids.y[i], boids.z[i]}));
        /* The area of an ellipsoid's shadow, from its areas along its three axes. */
        const float shown =
            vector3_length((Vector3){profile.areas.x * vector3_dot(attitude.ahead, ray),
                                     profile.areas.y * vector3_dot(attitude.aside, ray),
                                     profile.areas.z * vector3_dot(attitude.up, ray)});
        const float area = full * length * length;
        const Vector3 line = vector3_along(vector3_times(attitude.aside, profile.span),
                                           attitude.ahead, profile.length);
        const float outside = greater(fabsf(at.x - lens.center.x) - stage.width / 2,
                                      fabsf(at.y - lens.center.y) - stage.height / 2);
        to->x[i] = at.x;
        to->y[i] = at.y;
        const Point dash = {vector3_dot(line, lens.right) * lesser(length, WIDEST_DASH),
                            vector3_dot(line, lens.down) * lesser(length, WIDEST_DASH)};
        const float dots = dots_along(dash), share = 1 / dots;
        to->step_x[i] = dash.x * share;
        to->step_y[i] = dash.y * share;
        to->dots[i] = dots;
        to->length[i] = ((outside < length + 2) & (batch->ahead[i] > lens.nearest)) ? length : 0;
        to->amount[i] =
            sqrtf(area * (area * LEAST_BOOST * LEAST_BOOST + faint)) * shown * weight * share;
        to->haze[i] = haze * lens_haze(&lens, batch->ahead[i]);
    }
}

static void copy_speck(const SpeckBatch *from, uint32_t i, SpeckBatch *to) {
    to->step_x[i] = from->step_x[i];
    to->step_y[i] = from->step_y[i];
    to->dots[i] = from->dots[i];
    to->length[i] = from->length[i];
    to->amount[i] = from->amount[i];
}

/* The loop is quick only with one look, so it runs over the whole batch for each that differs. */
static inline __attribute__((always_inline)) void
measure_by_species(const Specks *specks, const BoidBatch *batch, SpeckBatch *to) {
    const Frame *frame = specks->visible.frame;
    const Looks *looks = &specks->looks;
    const uint32_t count = looks->are_alike ? 1 : frame->view.settings->flock.species;
    for (uint32_t species = 0; species < count; species++) {
        if (species > 0 && looks->shapes[species] == looks->shapes[0] &&
            looks->scales[species] == looks->scales[0])
            continue;
        SpeckBatch own;
        measure(frame, batch, looks->shapes[species],
                frame_boid_size(frame) * looks->scales[species], species == 0 ? to : &own);
        for (uint32_t i = 0; species > 0 && i < batch->boids.count; i++) {
            if (batch->boids.species[i] == species) copy_speck(&own, i, to);
        }
    }
}

WIDEST_VECTORS static void list_batch(void *context, const BoidBatch *batch) {
    RowListing *listing = context;
    Specks *specks = listing->specks;
    SpeckBatch *to = (SpeckBatch *)specks->batches.data + listing->next_batch;
    Interval *rows = (Interval *)specks->rows.data + listing->next_batch++ * GROUPS;
    to->count = batch->boids.count;
    to->first = listing->next_boid;
    to->step = batch->stands_for;
    listing->next_boid += to->count * to->step;
    measure_by_species(specks, batch, to);
    if (specks->visible.frame->view.has_capsules)
        memcpy(to->ahead, batch->ahead, to->count * sizeof *to->ahead);
    shade_boids(specks->shading, &batch->boids, to->shade);
    float longest = 0;
    for (uint32_t first = 0; first < to->count; first += GROUP_SIZE) {
        Interval seen = {INFINITY, -INFINITY};
        for (uint32_t i = first; i < first + GROUP_SIZE && i < to->count; i++) {
            if (to->length[i] > 0) seen = interval_with(seen, to->y[i]);
            longest = greater(longest, to->length[i]);
        }
        rows[first / GROUP_SIZE] = seen;
    }
    to->longest = longest;
}

static size_t batches_a_row(const Specks *specks) {
    return (visible_row_size(&specks->visible) + BATCH_SIZE - 1) / BATCH_SIZE;
}

static void list_row(void *context, uint32_t row) {
    Specks *specks = context;
    RowListing listing = {specks, row * batches_a_row(specks), row * DEEP_ROW};
    for (size_t i = listing.next_batch; i < (row + 1) * batches_a_row(specks); i++) {
        SpeckBatch *batch = (SpeckBatch *)specks->batches.data + i;
        batch->count = 0;
        batch->longest = 0;
        for (size_t group = 0; group < GROUPS; group++)
            ((Interval *)specks->rows.data)[i * GROUPS + group] = (Interval){INFINITY, -INFINITY};
    }
    visible_visit_row(&specks->visible, row, list_batch, &listing);
}

/* The shortest length from which all can have bodies. It moves smoothly, so none pops. */
static float affordable_length(const Specks *specks, const Frame *frame) {
    const Rect stage = frame->camera.viewport;
    const float upkeep = UPKEEP * shape_effort(frame->view.settings->display.shape);
    float costs[LENGTH_CLASSES] = {0};
    for (size_t b = 0; b < specks->batch_count; b++) {
        const SpeckBatch *batch = (const SpeckBatch *)specks->batches.data + b;
        for (uint32_t i = 0; batch->longest > SPECK_LENGTH && i < batch->count; i++) {
            const float length = batch->length[i];
            if (length > SPECK_LENGTH)
                costs[whole_below(lesser(4 * log2f(length), LENGTH_CLASSES - 1))] +=
                    length * length + upkeep;
        }
    }
    float budget = greater(PIXEL_BUDGET, OVERDRAW * stage.width * stage.height);
    budget = greater(budget - SPECK_UPKEEP * (float)frame->view.boids.count, budget / 4);
    for (int rank = LENGTH_CLASSES - 1; rank >= 0; budget -= costs[rank--]) {
        if (costs[rank] > budget)
            return greater(exp2f(((float)rank + 1 - budget / costs[rank]) / 4), SPECK_LENGTH);
    }
    return SPECK_LENGTH;
}

bool specks_list(Specks *specks, const Frame *frame, const Shading *shading, Workers *workers) {
    specks->visible = visible_of(frame, 0);
    specks->shading = shading;
    specks->looks = frame_looks(frame);
    specks->haze = ink_of(theme_of(frame->view.settings->display.background)->haze);
    specks->batch_count = 0;
    specks->handover = (Interval){SPECK_LENGTH, BODY_LENGTH};
    visible_limit(&specks->visible, frame->camera.viewport, frame->camera.viewport.height,
                  MOST_VISITED);
    const uint32_t rows = visible_deep_rows(&specks->visible);
    const size_t batches = rows * batches_a_row(specks);
    if (!buffer_reserve(&specks->batches, batches, sizeof(SpeckBatch)) ||
        !buffer_reserve(&specks->rows, batches * GROUPS, sizeof(Interval)))
        return false;
    specks->batch_count = batches;
    workers_run(workers, rows, list_row, specks);
    const float least = affordable_length(specks, frame);
    specks->handover = (Interval){least, least + BODY_LENGTH - SPECK_LENGTH};
    return true;
}

uint32_t specks_visit_near(const Specks *specks, NearVisitor *visit, void *context) {
    uint32_t count = 0;
    for (size_t b = 0; b < specks->batch_count; b++) {
        const SpeckBatch *batch = (const SpeckBatch *)specks->batches.data + b;
        for (uint32_t i = 0; batch->longest > specks->handover.low && i < batch->count; i++) {
            if (batch->length[i] <= specks->handover.low) continue;
            count++;
            if (visit) visit(context, batch->first + i * batch->step);
        }
    }
    return count;
}

void specks_free(Specks *specks) {
    free(specks->batches.data);
    free(specks->rows.data);
}

/* Drawing */

/* A bit for each speck of one group that a band shows. The test is too close for a branch to be
 * guessed. */
static uint32_t pick_in_band(const SpeckBatch *batch, uint32_t first, Interval band,
                             float longest) {
    uint32_t shows = 0;
    for (uint32_t i = 0; i < GROUP_SIZE; i++) {
        const float y = batch->y[(size_t)first + i], length = batch->length[(size_t)first + i];
        shows |= (uint32_t)((y >= band.low) & (y <= band.high) & (length > 0) & (length < longest) &
                            (first + i < batch->count))
                 << i;
    }
    return shows;
}

/* It writes whole Quads of dots. */
static inline void add_speck(Dots *dots, const SpeckBatch *batch, uint32_t speck, Ink ink) {
    const uint32_t at = dots->count, count = (uint32_t)(int32_t)batch->dots[speck];
    Quad along = (Quad){0.5F, 1.5F, 2.5F, 3.5F} - batch->dots[speck] / 2;
    uint32_t first = at;
    do {
        const Quad x = batch->x[speck] + batch->step_x[speck] * along,
                   y = batch->y[speck] + batch->step_y[speck] * along;
        memcpy(&dots->x[first], &x, sizeof x);
        memcpy(&dots->y[first], &y, sizeof y);
        for (size_t i = 0; i < QUAD; i++) dots->inks[first + i] = ink;
        along += QUAD;
        first += QUAD;
    } while (first < at + count);
    dots->count = at + count;
}

static inline void add_group(const Specks *specks, const SpeckBatch *batch, uint32_t first,
                             Interval band, const DepthBuffer *depths, Dots *dots,
                             Accumulator *accumulator) {
    const Ink haze = specks->haze;
    const Interval handover = specks->handover;
    for (uint32_t picked = pick_in_band(batch, first, band, handover.high); picked != 0;
         picked &= picked - 1) {
        if (dots->count + MOST_IN_A_DASH > MOST_DOTS) {
            accumulator_splat(accumulator, dots);
            dots->count = 0;
        }
        const uint32_t i = first + (uint32_t)__builtin_ctz(picked);
        const Ink own = specks->shading->inks[batch->shade[i]];
        const float amount =
            batch->amount[i] *
            (batch->length[i] > handover.low ? 1 - specks_bodily(specks, batch->length[i]) : 1);
        const uint32_t first_dot = dots->count;
        add_speck(dots, batch, i, (own + (haze - own) * batch->haze[i]) * amount);
        for (uint32_t dot = first_dot; depths && dot < dots->count; dot++)
            dots->inks[dot] *=
                depth_visibility(depths, (Point){dots->x[dot], dots->y[dot]}, batch->ahead[i]);
    }
}

WIDEST_VECTORS void specks_draw(const Specks *specks, Accumulator *accumulator,
                                const DepthBuffer *depths) {
    const Interval *groups = specks->rows.data;
    Dots dots;
    dots.count = 0;
    for (size_t b = 0; b < specks->batch_count; b++, groups += GROUPS) {
        const SpeckBatch *batch = (const SpeckBatch *)specks->batches.data + b;
        const float reach =
            lesser(lesser(batch->longest, specks->handover.high), WIDEST_DASH) / 2 + 0.5F;
        const Interval band = {(float)accumulator->box.top - reach,
                               (float)accumulator->box.bottom + reach};
        uint32_t met = 0;
        for (uint32_t group = 0; group < GROUPS; group++)
            met |= (uint32_t)interval_meets(groups[group], band.low, band.high) << group;
        for (; met != 0; met &= met - 1)
            add_group(specks, batch, (uint32_t)__builtin_ctz(met) * GROUP_SIZE, band, depths, &dots,
                      accumulator);
    }
    accumulator_splat(accumulator, &dots);
}
