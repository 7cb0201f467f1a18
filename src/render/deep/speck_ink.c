/* Drawing the listed specks that are in one band. */
#include "render/deep/speck_batch.h"

#include <assert.h>
#include <string.h>

static inline Ink ink_of_speck(const Specks *specks, const SpeckBatch *batch, size_t i) {
    const Ink own = specks->shading->inks[batch->shade[i]];
    return (own + (specks->haze - own) * batch->haze[i]) * batch->amount[i];
}

/* For a group whose specks are a dot each. */
static inline void add_dots(const Specks *specks, const SpeckBatch *batch, size_t first,
                            Dots *restrict dots) {
    memcpy(dots->x + dots->count, batch->x + first, GROUP_SIZE * sizeof(float));
    memcpy(dots->y + dots->count, batch->y + first, GROUP_SIZE * sizeof(float));
    for (size_t i = 0; i < GROUP_SIZE; i++)
        dots->inks[dots->count + i] = ink_of_speck(specks, batch, first + i);
    dots->count += GROUP_SIZE;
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
static inline void add_dash(const Specks *specks, const SpeckBatch *batch, size_t speck,
                            Dots *restrict dots) {
    Ink ink = ink_of_speck(specks, batch, speck);
    if (batch->length[speck] > specks->handover.low)
        ink *= 1 - specks_bodily(specks, batch->length[speck]);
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

/* One band's specks on their way to the accumulator. */
typedef struct Inking {
    const Specks *specks;
    Accumulator *accumulator;
    const DepthBuffer *depths;
    Dots dots;
} Inking;

static inline void make_room(Inking *inking) {
    static_assert((int)GROUP_SIZE <= (int)MOST_IN_A_DASH,
                  "room for a dash is room for a group of dots");
    if (inking->dots.count + MOST_IN_A_DASH <= MOST_DOTS) return;
    accumulator_splat(inking->accumulator, &inking->dots);
    inking->dots.count = 0;
}

static inline void hide_dot(Inking *inking, size_t dot, float ahead) {
    Dots *dots = &inking->dots;
    dots->inks[dot] *= depth_visibility(inking->depths, (Point){dots->x[dot], dots->y[dot]}, ahead);
}

static inline void add_group(Inking *inking, const SpeckBatch *batch, size_t first) {
    const Specks *specks = inking->specks;
    Dots *dots = &inking->dots;
    if (batch->longest < SHORTEST_DASH) {
        make_room(inking);
        add_dots(specks, batch, first, dots);
        for (size_t i = 0; inking->depths && i < GROUP_SIZE; i++)
            hide_dot(inking, dots->count - GROUP_SIZE + i, batch->ahead[first + i]);
        return;
    }
    for (uint32_t picked =
             pick_in_band(batch, first, inking->accumulator->box, specks->handover.high);
         picked != 0; picked &= picked - 1) {
        make_room(inking);
        const size_t speck = first + (size_t)__builtin_ctz(picked), before = dots->count;
        add_dash(specks, batch, speck, dots);
        for (size_t dot = before; inking->depths && dot < dots->count; dot++)
            hide_dot(inking, dot, batch->ahead[speck]);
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
    accumulator_splat(accumulator, &inking.dots);
}
