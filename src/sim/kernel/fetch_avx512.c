/* The last step of the sort, for AVX-512.
 *
 * A tick barely changes the order, so nearly all of 16 consecutive places are filled from one
 * window of 32 boids, which takes a single permutation. The few that changed row come after. */
#include "sim/flock/flock.h"

#include <immintrin.h>

enum { LANES = 16, WINDOW = 2 * LANES };

static void permute(void *to, const void *window, __m512i within) {
    const __m512i low = _mm512_loadu_si512(window);
    const __m512i high = _mm512_loadu_si512((const uint32_t *)window + LANES);
    _mm512_storeu_si512(to, _mm512_permutex2var_epi32(low, within, high));
}

static uint32_t median_of(uint32_t a, uint32_t b, uint32_t c) {
    const uint32_t low = a < b ? a : b;
    const uint32_t high = a < b ? b : a;
    const uint32_t capped = c < high ? c : high;
    return capped > low ? capped : low;
}

void flock_fetch_avx512(const Flock *to, const Flock *from, uint32_t begin, uint32_t end) {
    const Flock target = *to;
    const Flock origin = *from;
    size_t place = begin;
    for (; place + LANES <= end; place += LANES) {
        const uint32_t *wanted = target.id + place;
        /* Centered on a median, in case one of the three came from another row. It reaches no
         * further past the last boid than FLOCK_PADDING. */
        const uint32_t middle = median_of(wanted[7], wanted[8], wanted[9]);
        const uint32_t first = middle > LANES ? middle - LANES : 0;
        const __m512i all = _mm512_loadu_si512(wanted);
        const __m512i within = _mm512_sub_epi32(all, _mm512_set1_epi32((int)first));
        uint32_t sources[LANES];
        _mm512_storeu_si512(sources, all);

#define COLUMN_PERMUTE(name, type) permute(target.name + place, origin.name + first, within);
        FLOCK_WORDS(COLUMN_PERMUTE)

        uint32_t outliers = _mm512_cmpge_epu32_mask(within, _mm512_set1_epi32(WINDOW));
        for (; outliers != 0; outliers &= outliers - 1) {
            const size_t lane = (size_t)__builtin_ctz(outliers);
            flock_fetch_one(&target, place + lane, &origin, sources[lane]);
        }
    }
    flock_fetch(to, from, (uint32_t)place, end);
}
