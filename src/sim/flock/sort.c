/* The counting sort, in parallel.
 *
 * Each thread takes a band of lines and fetches the boids that belong in it. Few boids change line
 * in a tick, so a band has to read only its own blocks and those beside them. It learns where it
 * starts by counting what lies above it, so bands never wait for each other. */
#include "sim/flock/grid_fit.h"
#include "sim/flock/sorted_flock.h"

#include <assert.h>
#include <string.h>

/* A smaller band is done before another thread has woken. */
enum { SMALLEST_BAND = 8192 };

#define NOWHERE UINT32_MAX /* the bin of a removed boid, which is in no band */

typedef struct Sort {
    const SortedFlock *sorted;
    bool with_species;
    FlockFetch *fetch;
    uint32_t first_lines[MAX_THREADS + 1]; /* of each band, and then the number of lines */
} Sort;

typedef struct Band {
    uint32_t first_line, end_line;
    uint32_t first_bin, bin_count;
    Grid grid;
} Band;

/* What boids are counted by: a paged grid is counted by page, and then by slot. */
typedef enum SortKey { BY_BIN, BY_PAGE, BY_SLOT } SortKey;

#define SORT_INLINE static inline __attribute__((always_inline))

/* A bin's counter says how many boids it has, then where its next boid goes, and at last where it
 * ends. It is kept one place on, where the grid wants that end. */
SORT_INLINE uint32_t *counter_of(const Grid *grid, SortKey key, uint32_t bin) {
    return grid->start + 1 + (key == BY_SLOT ? grid_slot_of(grid, bin) : bin);
}

/* Until it is dealt slots, a page counts its boids in place of its first slot. */
SORT_INLINE void count_boid(const Grid *grid, SortKey key, uint32_t bin) {
    if (key != BY_PAGE) {
        ++*counter_of(grid, key, bin);
        return;
    }
    GridPage *page = (GridPage *)grid->start + (bin >> grid->page_shift);
    page->first_slot++;
    page->first_bin = bin < page->first_bin ? bin : page->first_bin;
    page->last_bin = bin > page->last_bin ? bin : page->last_bin;
}

static bool touches(const Band *band, LineRange lines) {
    return lines.last >= band->first_line && lines.first < band->end_line;
}

/* Returns how many boids belong above the band. */
SORT_INLINE uint32_t count_boids(const SortedFlock *sorted, Band band, SortKey key) {
    const uint32_t *bins = sorted->bins;
    const uint32_t count = sorted->unsorted.count;
    uint32_t above = 0;

    for (uint32_t block = 0; block < block_count(count); block++) {
        const Range range = block_at(block, count);
        if (sorted->block_lines[block].last < band.first_line)
            above += range.end - range.begin - sorted->block_lines[block].removed;
        if (!touches(&band, sorted->block_lines[block])) continue;
        for (uint32_t i = range.begin; i < range.end; i++) {
            if (bins[i] - band.first_bin < band.bin_count) {
                count_boid(&band.grid, key, bins[i]);
            } else {
                above += bins[i] < band.first_bin;
            }
        }
    }
    return above;
}

/* Notes in each boid's new place, as its id for now, where it is to be fetched from. */
SORT_INLINE void place_boids(const SortedFlock *sorted, Band band, SortKey key) {
    const uint32_t *bins = sorted->bins;
    const uint32_t count = sorted->unsorted.count;
    uint32_t *sources = sorted->flock.id;
    for (uint32_t block = 0; block < block_count(count); block++) {
        if (!touches(&band, sorted->block_lines[block])) continue;
        const Range range = block_at(block, count);
        for (uint32_t i = range.begin; i < range.end; i++) {
            if (bins[i] - band.first_bin >= band.bin_count) continue;
            sources[(*counter_of(&band.grid, key, bins[i]))++] = i;
        }
    }
}

/* The counting sort itself, over the band's part of the table. Returns the band's boids. */
SORT_INLINE Range sort_by(const SortedFlock *sorted, Band band, SortKey key, Range table) {
    uint32_t *counters = band.grid.start + table.begin + 1;
    const uint32_t length = table.end - table.begin;
    memset(counters, 0, length * sizeof *counters);
    const uint32_t first_boid = count_boids(sorted, band, key);
    grid_counts_to_starts(counters, length, first_boid);
    place_boids(sorted, band, key);
    return (Range){first_boid, counters[length - 1]};
}

/* Gives each of the band's pages up to two slots for each of its boids, and one more. The order
 * of the boids therefore follows from their positions alone, however the bands are cut. */
static Range deal_slots(const SortedFlock *sorted, Band band, uint32_t index) {
    const uint32_t shift = band.grid.page_shift, page_count = band.bin_count >> shift;
    GridPage *pages = (GridPage *)band.grid.start + (band.first_bin >> shift);
    for (uint32_t i = 0; i < page_count; i++) pages[i] = (GridPage){.first_bin = UINT32_MAX};
    const uint32_t first_boid = count_boids(sorted, band, BY_PAGE);

    const uint32_t first = grid_first_slot(&band.grid, index, band.first_line, first_boid);
    uint32_t next = first;
    for (uint32_t i = 0; i < page_count; i++) {
        GridPage *page = &pages[i];
        const uint32_t boids = page->first_slot;
        if (boids == 0) page->first_bin = 0;
        const uint32_t span = page->last_bin - page->first_bin;
        while (span >> page->slot_shift > 2 * boids) page->slot_shift++;
        page->first_slot = next;
        next += (span >> page->slot_shift) + 1;
    }
    assert(next < sorted->table_capacity);
    band.grid.start[first] = first_boid;
    return (Range){first, next};
}

static void fetch_boids(const Sort *sort, uint32_t begin, uint32_t end) {
    const Flock to = sort->sorted->flock;
    const Flock from = sort->sorted->unsorted;
    if (sort->with_species) {
        for (size_t place = begin; place < end; place++)
            to.species[place] = from.species[to.id[place]];
    }
    flock_fetch_extras(&to, &from, begin, end);
    sort->fetch(&to, &from, begin, end);
}

static void sort_band(void *context, uint32_t index) {
    const Sort *sort = context;
    const SortedFlock *sorted = sort->sorted;
    Band band = {.first_line = sort->first_lines[index], .end_line = sort->first_lines[index + 1]};
    if (band.first_line == band.end_line) return;
    band.grid = sorted->grid;
    band.first_bin = band.first_line * band.grid.row_stride;
    band.bin_count = (band.end_line - band.first_line) * band.grid.row_stride;

    const Range boids = band.grid.page_shift > 0
                            ? sort_by(sorted, band, BY_SLOT, deal_slots(sorted, band, index))
                            : sort_by(sorted, band, BY_BIN,
                                      (Range){band.first_bin, band.first_bin + band.bin_count});
    fetch_boids(sort, boids.begin, boids.end);
}

/* Cuts at the lines of evenly spaced boids, which shares a nearly sorted flock out fairly. */
static void cut_into_bands(Sort *sort, uint32_t bands) {
    const SortedFlock *sorted = sort->sorted;
    sort->first_lines[0] = 0;
    for (uint32_t band = 1; band < bands; band++) {
        const uint32_t boid = sorted->unsorted.count / bands * band;
        const uint32_t bin = sorted->bins[boid];
        const uint32_t line =
            bin == NOWHERE ? sort->first_lines[band - 1] : bin / sorted->grid.row_stride;
        uint32_t place = band;
        for (; sort->first_lines[place - 1] > line; place--) {
            sort->first_lines[place] = sort->first_lines[place - 1];
        }
        sort->first_lines[place] = line;
    }
    sort->first_lines[bands] = sorted->grid.lines;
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
    for (uint32_t block = 0; block < block_count(sorted->unsorted.count); block++)
        sorted->flock.count -= sorted->block_lines[block].removed;
    workers_run(workers, bands, sort_band, &sort);
    sorted->unsorted.count = sorted->flock.count;
}

static void locate_fitted_block(const SortedFlock *sorted, uint32_t block) {
    const Grid grid = sorted->grid;
    const Flock boids = sorted->unsorted;
    const Range range = block_at(block, boids.count);
    uint32_t *restrict bins = sorted->bins;
    /* The cells first, in loops that vectorize, and then their slabs. */
    uint32_t rows[BLOCK_BOIDS], layers[BLOCK_BOIDS] = {0};
    const size_t count = range.end - range.begin;
    for (size_t i = 0; i < count; i++) {
        bins[range.begin + i] = grid_bin_at(&grid, boids.x[range.begin + i]);
        rows[i] = grid_row_at(&grid, boids.y[range.begin + i]);
    }
    for (size_t i = 0; boids.z && i < count; i++)
        layers[i] = grid_layer_at(&grid, boids.z[range.begin + i]);
    LineRange lines = {UINT32_MAX, 0, 0};
    for (size_t i = 0; i < count; i++) {
        const uint32_t line = grid_line_of(&grid, rows[i], layers[i]);
        bins[range.begin + i] += line * grid.row_stride;
        lines.first = line < lines.first ? line : lines.first;
        lines.last = line > lines.last ? line : lines.last;
    }
    sorted->block_lines[block] = lines;
}

typedef struct Locating {
    const SortedFlock *sorted;
    const uint8_t *removal_marks;
} Locating;

static void locate_block(void *context, uint32_t block) {
    const SortedFlock *sorted = ((const Locating *)context)->sorted;
    const uint8_t *marks = ((const Locating *)context)->removal_marks;
    (sorted->grid.is_fitted ? locate_fitted_block : sorted_flock_locate)(sorted, block);
    if (!marks) return;
    const Range range = block_at(block, sorted->unsorted.count);
    uint32_t *restrict bins = sorted->bins, removed = 0;
    for (size_t i = range.begin; i < range.end; i++) {
        const uint32_t is_removed = marks[i] != 0;
        bins[i] |= NOWHERE * is_removed;
        removed += is_removed;
    }
    sorted->block_lines[block].removed = removed;
}

void sorted_flock_locate_all(SortedFlock *sorted, Removals removals, Workers *workers) {
    if (sorted->grid.is_fitted)
        grid_fit(&sorted->grid, &sorted->unsorted, removals, &sorted->flock);
    workers_run(workers, block_count(sorted->unsorted.count), locate_block,
                &(Locating){sorted, removals.marks});
}
