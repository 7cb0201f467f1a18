#include "sim/measures/measures.h"

#include "sim/measures/order.h"
#include "sim/measures/pairs.h"
#include "sim/view.h"
#include "sim/world/state.h"

#include <assert.h>
#include <math.h>
#include <stdlib.h>

/* A search is shared out in long runs of boids, since groups are cheapest to follow in order. */
enum { MOST_PARTS = 64, PARTS_A_THREAD = 4 };

typedef struct Part {
    Range rest;
    Links links;
} Part;

struct Measurer {
    const BoidsWorld *world; /* for its workers */
    const MeasureKernel *kernel;
    uint32_t passes; /* that are wanted */
    Pass pass;
    Measures measures;
    Order order;
    Pairs *pairs; /* NULL until first wanted */

    SortedFlock members; /* of the one species that is measured */
    SortedFlock copy;
    Plan plan; /* no more of one than a search needs */
    Part parts[MOST_PARTS];
    uint32_t part_count; /* 0 until the pass has begun */
    Deadline deadline;
};

Measurer *measurer_create(void) {
    return calloc(1, sizeof(Measurer));
}

void measurer_destroy(Measurer *measurer) {
    if (!measurer) return;
    sorted_flock_free(&measurer->members);
    sorted_flock_free(&measurer->copy);
    free(measurer->order.blocks.data);
    free(measurer->pairs);
    free(measurer);
}

static bool wants(const Measurer *measurer, Pass pass) {
    return measurer->passes >> pass & 1;
}

/* Searches */

static Grid layout_for_nearest(GridNeeds needs) {
    needs.nearest = 1;
    needs.reach = needs.size.width + needs.size.height + needs.depth;
    return grid_layout(needs);
}

static bool copy_flock(Measurer *measurer, const SortedFlock *boids) {
    const BoidsWorld *world = measurer->world;
    SortedFlock *copy = &measurer->copy;
    GridNeeds needs = boids->grid.needs;
    needs.reach = settings_largest_radius(&world->settings);
    needs.count = boids->flock.count;
    const Grid layout = grid_layout(needs), later = layout_for_nearest(needs);
    const bool seeks_nearest = wants(measurer, PASS_NEAREST);
    const uint32_t extras = (boids->flock.extras & (EXTRA_DEPTH | EXTRA_NEAREST)) |
                            (seeks_nearest ? EXTRA_NEAREST : 0U);
    if (!sorted_flock_reserve(copy, needs.count, extras, &layout) ||
        (seeks_nearest && !sorted_flock_reserve(copy, needs.count, extras, &later)))
        return false;
    sorted_flock_keep_extras(copy, extras);
    sorted_flock_copy(copy, boids, &layout, world->workers);
    if (!seeks_nearest) sorted_flock_trim(copy);
    return true;
}

/* Both borrow an array that the sort has finished with. */
static Parent *parents_of(const Measurer *measurer) {
    static_assert(sizeof(Parent) == sizeof *measurer->copy.bins, "a parent fits a bin's place");
    return (Parent *)measurer->copy.bins;
}

static float *distances2_of(const Measurer *measurer) {
    return measurer->copy.unsorted.x;
}

static void begin_search(Measurer *measurer) {
    SortedFlock *copy = &measurer->copy;
    const uint32_t count = copy->flock.count;
    if (measurer->pass == PASS_NEAREST) {
        const Grid layout = layout_for_nearest(copy->grid.needs);
        sorted_flock_rebuild(copy, &layout, measurer->world->workers);
    }
    for (uint32_t i = 0; measurer->pass == PASS_LINKS && i < count; i++) copy->bins[i] = i;

    const GridNeeds needs = copy->grid.needs;
    measurer->plan = (Plan){.movers = copy,
                            .reach2 = needs.reach * needs.reach,
                            .nearest = needs.nearest,
                            .size = {needs.size.width, needs.size.height, needs.depth}};
    const uint32_t threads = workers_thread_count(measurer->world->workers);
    const uint32_t parts = (uint32_t)fmin(fmin(block_count(count), MOST_PARTS),
                                          threads > 1 ? PARTS_A_THREAD * threads : 1);
    for (uint64_t i = 0; i < parts; i++)
        measurer->parts[i] =
            (Part){.rest = {(uint32_t)(count * i / parts), (uint32_t)(count * (i + 1) / parts)}};
    measurer->part_count = parts;
}

static void search_part(void *context, uint32_t index) {
    Measurer *measurer = context;
    const MeasureKernel *kernel = measurer->kernel;
    Part part = measurer->parts[index];
    while (part.rest.begin < part.rest.end) {
        part.rest.begin =
            measurer->pass == PASS_LINKS
                ? kernel->link(&measurer->plan, part.rest, parents_of(measurer), &part.links)
                : kernel->find_nearest(&measurer->plan, part.rest, distances2_of(measurer));
        if (deadline_has_passed(measurer->deadline)) break;
    }
    measurer->parts[index] = part;
}

/* Returns whether it is done. */
static bool search(Measurer *measurer, Links *links) {
    if (measurer->part_count == 0) begin_search(measurer);
    if (measurer->plan.reach2 == 0) return true;
    workers_run(measurer->world->workers, measurer->part_count, search_part, measurer);
    for (const Part *part = measurer->parts; part < measurer->parts + measurer->part_count;
         part++) {
        if (part->rest.begin < part->rest.end) return false;
        *links =
            (Links){links->neighbors + part->links.neighbors, links->joins + part->links.joins};
    }
    return true;
}

static bool count_links(Measurer *measurer, double values[MAX_MEASURES]) {
    const uint32_t count = measurer->copy.flock.count;
    Links links = {0, 0};
    if (!search(measurer, &links)) return false;
    values[MEASURE_MEAN_NEIGHBORS] = (double)links.neighbors / fmax(1, count);
    values[MEASURE_GROUPS] = (double)(count - links.joins);
    return true;
}

static bool find_nearest_distance(Measurer *measurer, double values[MAX_MEASURES]) {
    const uint32_t count = measurer->copy.flock.count;
    if (count < 2) return true;
    if (!search(measurer, &(Links){0, 0})) return false;
    double sum = 0;
    for (uint32_t i = 0; i < count; i++) sum += sqrt((double)distances2_of(measurer)[i]);
    values[MEASURE_NEAREST_DISTANCE] = sum / count;
    return true;
}

/* Passes */

static bool work_on_pass(Measurer *measurer) {
    Workers *workers = measurer->world->workers;
    double *values = measurer->measures.values;
    switch (measurer->pass) {
    case PASS_ORDER: return order_advance(&measurer->order, workers, &measurer->measures);
    case PASS_LINKS: return count_links(measurer, values);
    case PASS_NEAREST: return find_nearest_distance(measurer, values);
    case PASS_SPAN: values[MEASURE_SPAN] = pairs_span(measurer->pairs, workers); break;
    default:
        values[MEASURE_CORRELATION_LENGTH] = pairs_correlation_length(measurer->pairs, workers);
        break;
    }
    return true;
}

static bool work_until(Measurer *measurer, Pass end, Deadline deadline) {
    measurer->deadline = deadline;
    for (bool has_worked = false; measurer->pass < end;) {
        if (wants(measurer, measurer->pass)) {
            if (has_worked && deadline_has_passed(deadline)) return false;
            has_worked = true;
            if (!work_on_pass(measurer)) continue;
        }
        measurer->pass++;
        measurer->part_count = 0;
    }
    return true;
}

/* Takes the quick ones, and notes the passes that the others need. */
static void take_or_plan(Measurer *measurer, const WorldView *view, MeasureSet wanted) {
    measurer->measures = (Measures){.values[MEASURE_COUNT] = view->boids.count};
    measurer->passes = 0;
    for (Measure measure = 0; measure < measure_count(); measure++) {
        const MeasureInfo *info = measure_info(measure);
        if (!measure_is_in(measure, wanted)) continue;
        measurer->passes |= info->passes;
        if (info->take)
            measurer->measures.values[measure] =
                info->needs_life && !view->food ? (double)NAN : info->take(view);
    }
}

bool measurer_begin(Measurer *measurer, const WorldView *view, MeasureSet wanted) {
    const BoidsWorld *world = measurer->world = view->world;
    measurer->kernel = view->depth > 0 ? world->kernel.deep_measures : world->kernel.flat_measures;
    measurer->pass = PASS_ORDER;
    measurer->part_count = 0;
    take_or_plan(measurer, view, wanted);
    if (wants(measurer, PASS_SPAN)) {
        if (!measurer->pairs) measurer->pairs = calloc(1, sizeof *measurer->pairs);
        if (!measurer->pairs) return false;
        pairs_take_sample(measurer->pairs, view->members, world->settings.flock.seed,
                          view->unknown_velocities);
    }

    const bool copies = wants(measurer, PASS_LINKS) || wants(measurer, PASS_NEAREST);
    if ((copies && !copy_flock(measurer, view->members)) ||
        !order_begin(&measurer->order, copies ? &measurer->copy : view->members,
                     view->unknown_velocities, measurer->kernel,
                     measure_is_in(MEASURE_ROTATION, wanted)))
        return false;
    /* These few take about as long as a copy would. */
    return copies || work_until(measurer, PASS_LINKS, NO_DEADLINE);
}

bool measurer_begin_species(Measurer *measurer, const WorldView *view, int species,
                            MeasureSet wanted) {
    if (species == ALL_SPECIES) return measurer_begin(measurer, view, wanted);
    const SortedFlock *all = view->members;
    SortedFlock *members = &measurer->members;
    GridNeeds needs = all->grid.needs;
    needs.count = 0;
    for (uint32_t i = 0; i < all->flock.count; i++) needs.count += all->flock.species[i] == species;
    const Grid layout = grid_layout(needs);
    members->flock.count = 0;
    if (!sorted_flock_reserve(members, needs.count, all->flock.extras, &layout)) return false;
    sorted_flock_keep_extras(members, all->flock.extras);
    for (uint32_t i = 0; i < all->flock.count; i++) {
        if (all->flock.species[i] == species)
            flock_put(&members->flock, members->flock.count++, flock_get(&all->flock, i));
    }
    sorted_flock_rebuild(members, &layout, view->world->workers);
    WorldView narrowed = *view;
    narrowed.members = members;
    narrowed.boids = flock_view(&members->flock);
    narrowed.species = species;
    return measurer_begin(measurer, &narrowed, wanted);
}

bool measurer_advance(Measurer *measurer, Deadline deadline, Measures *measures) {
    if (!work_until(measurer, PASS_DONE, deadline)) return false;
    *measures = measurer->measures;
    return true;
}
