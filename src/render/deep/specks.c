#include "render/deep/specks.h"

#include "render/deep/bodies.h"
#include "render/deep/speck_batch.h"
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

/* Lengths are counted by quarter octaves, from 1 pixel. */
enum { LENGTH_CLASSES = 56 };

typedef struct RowListing {
    Specks *specks;
    size_t next_batch;
    uint32_t next_boid;
} RowListing;

/* How large the boids of a batch are, as if they all looked alike. */
typedef struct Sizing {
    Profile profile;
    float size; /* units */
} Sizing;

static inline void measure_specks(const Frame *frame, const BoidBatch *batch, Sizing sizing,
                                  SpeckBatch *restrict to, float *restrict lengths) {
    const Lens lens = frame->camera.lens;
    const FlockView boids = batch->boids;
    const Profile profile = sizing.profile;
    const float largest = frame_boid_pixels_at(frame, INFINITY);
    const float full = greater(profile.areas.y, profile.areas.z),
                weight = (float)batch->stands_for / full;
    const Rect stage = frame->camera.viewport;
    const float density = greater(frame->camera.ui_scale, 1),
                faint = FAINT_AREA * density * density;
    const float haze = theme_of(frame->view.settings->display.background)->haze_strength;
    for (uint32_t i = 0; i < boids.count; i++) {
        const float length = lesser(sizing.size * lens_scale(&lens, batch->ahead[i]), largest);
        const Point at = {batch->pixel_x[i], batch->pixel_y[i]};
        const float shown2 =
            shown_area2(profile.areas, (Vector3){boids.vx[i], boids.vy[i], boids.vz[i]},
                        boids.yaw_rate[i] * profile.banking,
                        vector3_between(lens.eye, (Vector3){boids.x[i], boids.y[i], boids.z[i]}));
        const float area = full * length * length;
        const float amount =
            sqrtf(area * (area * (LEAST_BOOST * LEAST_BOOST) + faint) * shown2) * weight;
        const float outside = greater(fabsf(at.x - lens.center.x) - stage.width / 2,
                                      fabsf(at.y - lens.center.y) - stage.height / 2);
        const bool shows = (outside < length + 2) & (batch->ahead[i] > lens.nearest);
        to->x[i] = at.x;
        to->y[i] = at.y;
        to->amount[i] = shows ? amount : 0;
        to->haze[i] = haze * lens_haze(&lens, batch->ahead[i]);
        lengths[i] = shows ? length : 0;
    }
}

/* A dash has two at the least, a little apart: one alone would twinkle as it crossed the pixels. */
static inline float dots_along(Point dash, float length) {
    const float longer = greater(fabsf(dash.x), fabsf(dash.y));
    const int32_t gaps = (int32_t)clamped(longer * (1 / DOT_SPACING), 1, MOST_IN_A_DASH - 1);
    return length < SHORTEST_DASH ? 1 : (float)(1 + gaps);
}

/* Shares each speck's ink among the dots of its dash. */
static inline void measure_dashes(const Frame *frame, const FlockView *flock, Profile profile,
                                  const float *lengths, SpeckBatch *restrict to) {
    const Lens lens = frame->camera.lens;
    const FlockView boids = *flock;
    for (uint32_t i = 0; i < boids.count; i++) {
        const Attitude attitude = attitude_of((Vector3){boids.vx[i], boids.vy[i], boids.vz[i]},
                                              boids.yaw_rate[i] * profile.banking);
        const Vector3 line = vector3_along(vector3_times(attitude.aside, profile.span),
                                           attitude.ahead, profile.length);
        const Point dash = {vector3_dot(line, lens.right) * lesser(lengths[i], WIDEST_DASH),
                            vector3_dot(line, lens.down) * lesser(lengths[i], WIDEST_DASH)};
        const float dots = dots_along(dash, lengths[i]), share = 1 / dots;
        to->step_x[i] = dash.x * share;
        to->step_y[i] = dash.y * share;
        to->dots[i] = dots;
        to->length[i] = lengths[i];
        to->amount[i] *= share;
    }
}

/* Of numbers that are 0 or more. As bits, which have the same order. */
static inline float greatest_of(const float *values, size_t count) {
    int32_t most = 0;
    for (size_t i = 0; i < count; i++) {
        int32_t bits = 0;
        memcpy(&bits, &values[i], sizeof bits);
        most = bits > most ? bits : most;
    }
    float greatest = 0;
    memcpy(&greatest, &most, sizeof greatest);
    return greatest;
}

static inline void measure(const Specks *specks, const BoidBatch *batch, uint32_t species,
                           SpeckBatch *to) {
    const Frame *frame = specks->visible.frame;
    const Sizing sizing = {body_profile(specks->looks.shapes[species]),
                           frame_boid_size(frame) * specks->looks.scales[species]};
    float lengths[BATCH_SIZE];
    measure_specks(frame, batch, sizing, to, lengths);
    to->longest = greatest_of(lengths, batch->boids.count);
    if (to->longest >= SHORTEST_DASH || !specks->looks.are_alike)
        measure_dashes(frame, &batch->boids, sizing.profile, lengths, to);
}

static void copy_speck(const SpeckBatch *from, uint32_t i, SpeckBatch *to) {
    to->step_x[i] = from->step_x[i];
    to->step_y[i] = from->step_y[i];
    to->dots[i] = from->dots[i];
    to->length[i] = from->length[i];
    to->amount[i] = from->amount[i];
    to->longest = greater(to->longest, from->length[i]);
}

/* The loops are quick only with one look, so they run over the whole batch for each that differs.
 */
static inline __attribute__((always_inline)) void
measure_by_species(const Specks *specks, const BoidBatch *batch, SpeckBatch *to) {
    const Looks *looks = &specks->looks;
    const uint32_t count =
        looks->are_alike ? 1 : specks->visible.frame->view.settings->flock.species;
    for (uint32_t species = 0; species < count; species++) {
        if (species > 0 && looks->shapes[species] == looks->shapes[0] &&
            looks->scales[species] == looks->scales[0])
            continue;
        SpeckBatch own;
        measure(specks, batch, species, species == 0 ? to : &own);
        for (uint32_t i = 0; species > 0 && i < batch->boids.count; i++) {
            if (batch->boids.species[i] == species) copy_speck(&own, i, to);
        }
    }
}

/* Fills the last group with specks that are out of view. */
static void pad_batch(SpeckBatch *batch) {
    for (uint32_t i = batch->count; i % GROUP_SIZE != 0; i++) {
        batch->x[i] = batch->y[i] = batch->amount[i] = batch->haze[i] = 0;
        batch->length[i] = batch->ahead[i] = 0;
        batch->shade[i] = 0;
    }
}

/* The rows of a group's specks that are in view. In whole pixels, whose least and greatest
 * vectorize. */
static inline Interval rows_of_group(const float *y, const float *amounts, float longest) {
    int32_t top = INT32_MAX, bottom = 0;
    for (size_t i = 0; i < GROUP_SIZE; i++) {
        const int32_t row = (int32_t)clamped(y[i], 0, MAX_CANVAS_SIDE), shows = -(amounts[i] > 0);
        const int32_t high = row | (~shows & INT32_MAX), low = row & shows;
        top = high < top ? high : top;
        bottom = low > bottom ? low : bottom;
    }
    const float reach = lesser(longest, WIDEST_DASH) / 2 + 0.5F;
    return (Interval){(float)top - reach, (float)bottom + 1 + reach};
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
    pad_batch(to);
    for (uint32_t first = 0; first < to->count; first += GROUP_SIZE)
        rows[first / GROUP_SIZE] = rows_of_group(to->y + first, to->amount + first, to->longest);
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
