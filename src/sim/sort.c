/* The counting sort, in parallel.
 *
 * Each thread takes a band of rows and fetches the boids that belong in it. Few boids change row
 * in a tick, so a band has to read only its own blocks and those beside them. It learns where it
 * starts by counting what lies above it, so bands never wait for each other. */
#include "sim/sorted_flock.h"

#include <string.h>

/* A smaller band is done before another thread has woken. */
enum { SMALLEST_BAND = 8192 };

typedef struct Sort {
    const SortedFlock *sorted;
    bool with_species;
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
        const Run run = block_at(block, count);
        if (sorted->block_rows[block].last < band.first_row) above += run.end - run.begin;
        if (!touches(&band, sorted->block_rows[block])) continue;
        for (uint32_t i = run.begin; i < run.end; i++) {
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

static void move_block(const Sort *sort, Band band, Run run) {
    const Flock from = sort->sorted->unsorted;
    const Flock to = sort->sorted->flock;
    const uint32_t *bins = sort->sorted->bins;
    const bool with_species = sort->with_species;
    for (size_t i = run.begin; i < run.end; i++) {
        const uint32_t bin = bins[i] - band.first_bin;
        if (bin >= band.bin_count) continue;
        const size_t place = band.cursors[bin]++;
        to.x[place] = from.x[i];
        to.y[place] = from.y[i];
        to.vx[place] = from.vx[i];
        to.vy[place] = from.vy[i];
        to.id[place] = from.id[i];
        if (with_species) to.species[place] = from.species[i];
    }
}

static void sort_band(void *context, uint32_t index) {
    const Sort *sort = context;
    const SortedFlock *sorted = sort->sorted;
    Band band = {.first_row = sort->first_rows[index], .end_row = sort->first_rows[index + 1]};
    if (band.first_row == band.end_row) return;
    band.first_bin = band.first_row * sorted->grid.row_bins;
    band.bin_count = (band.end_row - band.first_row) * sorted->grid.row_bins;
    band.cursors = sorted->grid.start + band.first_bin + 1;

    grid_counts_to_starts(band.cursors, band.bin_count, count_boids(sorted, band));
    const uint32_t count = sorted->unsorted.count;
    for (uint32_t block = 0; block < block_count(count); block++) {
        if (touches(&band, sorted->block_rows[block]))
            move_block(sort, band, block_at(block, count));
    }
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

void sorted_flock_sort(SortedFlock *sorted, bool with_species, Workers *workers) {
    const uint32_t worthwhile = sorted->unsorted.count / SMALLEST_BAND + 1;
    const uint32_t threads = workers_thread_count(workers);
    const uint32_t bands = worthwhile < threads ? worthwhile : threads;
    Sort sort = {.sorted = sorted, .with_species = with_species};
    cut_into_bands(&sort, bands);
    sorted->grid.start[0] = 0;
    sorted->flock.count = sorted->unsorted.count;
    workers_run(workers, bands, sort_band, &sort);
}
