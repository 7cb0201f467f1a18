/* Drawing the listed specks that are in one band. */
#include "render/deep/speck_batch.h"

#include <string.h>

/* The dots of dashes, gathered until there are enough to splat. */
typedef struct DashDots {
    float x[MOST_DOTS], y[MOST_DOTS], amounts[MOST_DOTS], hazes[MOST_DOTS];
    int32_t shades[MOST_DOTS];
    size_t count;
} DashDots;

/* One band's specks on their way to the accumulator. */
typedef struct Inking {
    const Specks *specks;
    Accumulator *accumulator;
    const DepthBuffer *depths;
    DashDots dots;
} Inking;

static inline void splat_dashes(Inking *inking) {
    DashDots *dots = &inking->dots;
    accumulator_splat(inking->accumulator,
                      (Dots){dots->x, dots->y, dots->amounts, dots->shades, dots->hazes,
                             inking->specks->shading->inks, dots->count, inking->specks->haze});
    dots->count = 0;
}

/* For a group whose specks are a dot each. */
static inline void splat_dots(const Inking *inking, const SpeckBatch *batch, size_t first) {
    Dots dots = {batch->x + first,     batch->y + first,    batch->amount + first,
                 batch->shade + first, batch->haze + first, inking->specks->shading->inks,
                 GROUP_SIZE,           inking->specks->haze};
    float shown[GROUP_SIZE];
    if (inking->depths) {
        for (size_t i = 0; i < GROUP_SIZE; i++)
            shown[i] =
                dots.amounts[i] * depth_visibility(inking->depths, (Point){dots.x[i], dots.y[i]},
                                                   batch->ahead[first + i]);
        dots.amounts = shown;
    }
    accumulator_splat(inking->accumulator, dots);
}

/* A bit for each speck of one group that a band shows. The test is too close for a branch to be
 * guessed. */
static inline uint32_t pick_in_band(const SpeckBatch *batch, size_t first, Box band,
                                    float longest) {
    uint32_t shows = 0;
    for (uint32_t i = 0; i < GROUP_SIZE; i++) {
        const float y = batch->y[first + i], length = batch->length[first + i];
        const float reach = lesser(length, WIDEST_DASH) / 2 + 0.5F;
        shows |= (uint32_t)((y >= (float)band.top - reach) & (y <= (float)band.bottom + reach) &
                            (length > 0) & (length < longest))
                 << i;
    }
    return shows;
}

/* It writes whole Quads of dots. */
static inline void add_dash(Inking *inking, const SpeckBatch *batch, size_t speck) {
    const Specks *specks = inking->specks;
    DashDots *dots = &inking->dots;
    const float length = batch->length[speck];
    const Quad amount =
        quad_of(batch->amount[speck] *
                (length > specks->handover.low ? 1 - specks_bodily(specks, length) : 1));
    const Quad haze = quad_of(batch->haze[speck]);
    const QuadInts shade = (QuadInts){0} + batch->shade[speck];
    const size_t begin = dots->count, end = begin + (size_t)(int32_t)batch->dots[speck];
    Quad along = (Quad){0.5F, 1.5F, 2.5F, 3.5F} - batch->dots[speck] / 2;
    size_t first = begin;
    do {
        const Quad x = batch->x[speck] + batch->step_x[speck] * along,
                   y = batch->y[speck] + batch->step_y[speck] * along;
        memcpy(&dots->x[first], &x, sizeof x);
        memcpy(&dots->y[first], &y, sizeof y);
        memcpy(&dots->amounts[first], &amount, sizeof amount);
        memcpy(&dots->hazes[first], &haze, sizeof haze);
        memcpy(&dots->shades[first], &shade, sizeof shade);
        along += QUAD;
        first += QUAD;
    } while (first < end);
    dots->count = end;
    for (size_t i = begin; inking->depths && i < end; i++)
        dots->amounts[i] *=
            depth_visibility(inking->depths, (Point){dots->x[i], dots->y[i]}, batch->ahead[speck]);
}

static inline void add_group(Inking *inking, const SpeckBatch *batch, size_t first) {
    if (batch->longest < SHORTEST_DASH) {
        splat_dots(inking, batch, first);
        return;
    }
    for (uint32_t picked =
             pick_in_band(batch, first, inking->accumulator->box, inking->specks->handover.high);
         picked != 0; picked &= picked - 1) {
        if (inking->dots.count + MOST_IN_A_DASH > MOST_DOTS) splat_dashes(inking);
        add_dash(inking, batch, first + (size_t)__builtin_ctz(picked));
    }
}

static inline void prefetch_group(const SpeckBatch *batch, size_t first) {
    const size_t specks[] = {first, first + GROUP_SIZE / 2, first + GROUP_SIZE - 1};
    __builtin_prefetch(&batch->longest);
    for (size_t i = 0; i < sizeof specks / sizeof *specks; i++) {
        __builtin_prefetch(&batch->x[specks[i]]);
        __builtin_prefetch(&batch->y[specks[i]]);
        __builtin_prefetch(&batch->amount[specks[i]]);
        __builtin_prefetch(&batch->haze[specks[i]]);
        __builtin_prefetch(&batch->shade[specks[i]]);
    }
}

/* A band's groups lie far apart in memory, so each is asked for a few groups before its turn. */
static inline void add_groups(Inking *inking, const size_t *groups, size_t count) {
    enum { LEAD = 4 };
    const SpeckBatch *batches = inking->specks->batches.data;
    for (size_t i = 0; i < count; i++) {
        const size_t later = groups[i + LEAD < count ? i + LEAD : i];
        prefetch_group(&batches[later / GROUPS], later % GROUPS * GROUP_SIZE);
        add_group(inking, &batches[groups[i] / GROUPS], groups[i] % GROUPS * GROUP_SIZE);
    }
}

WIDEST_VECTORS void specks_draw(const Specks *specks, Accumulator *accumulator,
                                const DepthBuffer *depths) {
    enum { AT_ONCE = 256 };
    const Interval *rows = specks->rows.data;
    const Interval band = {(float)accumulator->box.top, (float)accumulator->box.bottom};
    const size_t end = specks->batch_count * GROUPS;
    Inking inking = {specks, accumulator, depths, .dots.count = 0};
    for (size_t first = 0; first < end;) {
        size_t met[AT_ONCE + GROUPS];
        size_t count = 0;
        for (; first < end && count < AT_ONCE; first += GROUPS) {
            uint32_t meets = 0;
            for (uint32_t i = 0; i < GROUPS; i++)
                meets |= (uint32_t)interval_meets(rows[first + i], band.low, band.high) << i;
            for (; meets != 0; meets &= meets - 1)
                met[count++] = first + (size_t)__builtin_ctz(meets);
        }
        add_groups(&inking, met, count);
    }
    splat_dashes(&inking);
}
