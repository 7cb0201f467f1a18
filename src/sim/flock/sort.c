/* The counting sort, in parallel.
 *
 * Each thread takes a band of rows and fetches the boids that belong in it. Few boids change row
 * in a tick, so a band has to read only its own blocks and those beside them. It learns where it
 * starts by counting what lies above it, so bands never wait for each other. */
#include "sim/flock/sorted_flock.h"

#include <string.h>

/* A smaller band is done before another thread has woken. */
enum { SMALLEST_BAND = 8192 };

typedef struct Sort {
    const SortedFlock *sorted;
    bool with_species;
    FlockFetch *fetch;
    uint32_t first_rows[MAX_THREADS + 1]; /* of each band, and then the number of rows */
} Sort;

typedef struct Band {
    uint32_t first_row, end_row;
    uint32_t first_bin, bin_count;
    /* For each of the band's bins: how many boids it has, then where its next boid goes, and at
     * last where it ends. Bin b is kept at start[b + 1], where the grid wants that end. */
    uint32_t *cursors;
} Band;

static bool touches(const Band *band, RowRange rows) {
    return rows.last >= band->first_row && rows.first < band->end_row;
}

/* Returns how many boids belong above the band. */
static uint32_t count_boids(const SortedFlock *sorted, Band band) {
    const uint32_t *bins = sorted->bins;
    const uint32_t count = sorted->unsorted.count;
    uint32_t above = 0;
    memset(band.cursors, 0, band.bin_count * sizeof *band.cursors);
    for (uint32_t block = 0; block < block_count(count); block++) {
        const Range range = block_at(block, count);
        if (sorted->block_rows[block].last < band.first_row) above += range.end - range.begin;
        if (!touches(&band, sorted->block_rows[block])) continue;
        for (uint32_t i = range.begin; i < range.end; i++) {
            const uint32_t bin = bins[i] - band.first_bin;
            if (bin < band.bin_count) {
                band.cursors[bin]++;
            } else {
                above += bins[i] < band.first_bin;
            }
        }
    }
    return above;
}

/* Notes in each boid's new place, as its id for now, where it is to be fetched from. */
static void place_block(const Sort *sort, Band band, Range range) {
    const uint32_t *bins = sort->sorted->bins;
    uint32_t *sources = sort->sorted->flock.id;
    for (uint32_t i = range.begin; i < range.end; i++) {
        const uint32_t bin = bins[i] - band.first_bin;
        if (bin < band.bin_count) sources[band.cursors[bin]++] = i;
    }
}

static void fetch_boids(const Sort *sort, uint32_t begin, uint32_t end) {
    const Flock to = sort->sorted->flock;
    const Flock from = sort->sorted->unsorted;
    if (sort->with_species) {
        for (size_t place = begin; place < end; place++)
            to.species[place] = from.species[to.id[place]];
    }
    sort->fetch(&to, &from, begin, end);
}

static void sort_band(void *context, uint32_t index) {
    const Sort *sort = context;
    const SortedFlock *sorted = sort->sorted;
    Band band = {.first_row = sort->first_rows[index], .end_row = sort->first_rows[index + 1]};
    if (band.first_row == band.end_row) return;
    band.first_bin = band.first_row * sorted->grid.row_bins;
    band.bin_count = (band.end_row - band.first_row) * sorted->grid.row_bins;
    band.cursors = sorted->grid.start + band.first_bin + 1;

    const uint32_t first_boid = count_boids(sorted, band);
    grid_counts_to_starts(band.cursors, band.bin_count, first_boid);
    const uint32_t count = sorted->unsorted.count;
    for (uint32_t block = 0; block < block_count(count); block++) {
        if (touches(&band, sorted->block_rows[block]))
            place_block(sort, band, block_at(block, count));
    }
    fetch_boids(sort, first_boid, band.cursors[band.bin_count - 1]);
}

/* Cuts at the rows of evenly spaced boids, which shares a nearly sorted flock out fairly. */
static void cut_into_bands(Sort *sort, uint32_t bands) {
    const SortedFlock *sorted = sort->sorted;
    sort->first_rows[0] = 0;
    for (uint32_t band = 1; band < bands; band++) {
        const uint32_t boid = sorted->unsorted.count / bands * band;
        const uint32_t row = sorted->bins[boid] / sorted->grid.row_bins;
        uint32_t place = band;
        for (; sort->first_rows[place - 1] > row; place--) {
            sort->first_rows[place] = sort->first_rows[place - 1];
        }
        sort->first_rows[place] = row;
    }
    sort->first_rows[bands] = sorted->grid.rows;
}

void sorted_flock_sort(SortedFlock *sorted, bool with_species, FlockFetch *fetch,
                       Workers *workers) {
    const uint32_t worthwhile = sorted->unsorted.count / SMALLEST_BAND + 1;
    const uint32_t threads = workers_thread_count(workers);
    const uint32_t bands = worthwhile < threads ? worthwhile : threads;
    Sort sort = {.sorted = sorted, .with_species = with_species, .fetch = fetch};
    cut_into_bands(&sort, bands);
    sorted->grid.start[0] = 0;
    sorted->flock.count = sorted->unsorted.count;
    workers_run(workers, bands, sort_band, &sort);
}
