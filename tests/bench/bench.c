/* The benchmark. It prints Markdown tables; docs/performance.md explains them. */
#include "bench/calls.h"
#include "bench/trials.h"
#include "bench/workload.h"
#include "platform/system.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

enum { ROUNDS = 5, MILLION = 1000000 };

static const char USAGE[] =
    "usage: scripts/bench [--quick] [phases] [ratios] [depth] [life] [extremes] [timeline]\n"
    "                     [directing] [measures] [library] [sweeps]\n"
    "  phases   sort, steering and drawing by count, instruction set and threads\n"
    "  ratios   pairs of runs made in turn, and the median of their ratios\n"
    "  depth    the same for deep worlds, and the ticks a second of starlings\n"
    "  life     the same for life\n"
    "  extremes the same for scenes that are mostly empty, or full of obstacles or predators\n"
    "  directing the same for species of their own and guides\n"
    "  timeline what keeping the past costs, and going back in an hour of it\n"
    "  measures what --metrics adds to a tick\n"
    "  library  what columns, a force and neighbors cost a program of one's own\n"
    "  sweeps   trials side by side, setting one up, and their memory\n"
    "  --quick  tiny flocks and few ticks: shows that it works, and measures nothing\n";

static const char *const SIMD_NAMES[] = {"scalar", "sse2", "avx2", "avx512", "neon"};

typedef struct Scale {
    uint32_t shrink;
    uint32_t most_boids;
    const char *yardstick; /* the path of that program, or NULL */
} Scale;

static Workload workload_at(Scale scale, Recipe recipe, uint32_t count) {
    return workload_make(recipe, count < scale.most_boids ? count : scale.most_boids, scale.shrink);
}

static void print_way(const Workload *workload, Way way, double plain_grid) {
    const Phases phases = time_ticks(workload, way);
    const double tick = phases.sort + phases.steering;
    printf("| %s | %u | %.0f | %.1f | %.1f | %.1f | %.2f | %.1f |\n", way.simd,
           (unsigned)way.threads, phases.distance_checks, phases.sort * 1e9, phases.steering * 1e9,
           tick * 1e9, tick * 1e3 * (double)workload->scene.boids.count, plain_grid / tick);
}

static void print_phases(const Workload *workload, const char *name) {
    const double count = (double)workload->scene.boids.count;
    const uint32_t cores = system_core_count();
    double all_pairs = 0;
    double plain_grid = 0;
    time_baselines(workload, &all_pairs, &plain_grid);
    printf("### %.0f boids, %s\n\nDrawing: %.2f ms a frame on 1 thread, %.2f on %u.\n\n", count,
           name, time_drawing(workload, 1) * 1e3, time_drawing(workload, cores) * 1e3,
           (unsigned)cores);
    puts("| way | threads | checks a boid | sort, ns | steering, ns | total, ns | tick, ms | "
         "times the plain grid |\n|---|--:|--:|--:|--:|--:|--:|--:|");
    printf("| all pairs | 1 | %.0f | | | %.0f | %.2f | %.2g |\n", count - 1, all_pairs * 1e9,
           all_pairs * 1e3 * count, plain_grid / all_pairs);
    printf("| plain grid | 1 | | | | %.0f | %.2f | 1 |\n", plain_grid * 1e9,
           plain_grid * 1e3 * count);
    for (size_t i = 0; i < COUNT_OF(SIMD_NAMES); i++) {
        if (!simd_is_available(SIMD_NAMES[i])) continue;
        for (uint32_t threads = 1; threads < cores; threads *= 2) {
            print_way(workload, (Way){SIMD_NAMES[i], threads, 0}, plain_grid);
        }
        print_way(workload, (Way){SIMD_NAMES[i], cores, 0}, plain_grid);
    }
    puts("");
}

static void report_phases(Scale scale) {
    const uint32_t counts[] = {1500, 10000, 100000, MILLION};
    for (size_t i = 0; i < COUNT_OF(counts) && counts[i] <= scale.most_boids; i++) {
        for (Recipe recipe = RECIPE_FRESH; recipe <= RECIPE_CLUMPED; recipe++) {
            Workload workload = workload_at(scale, recipe, counts[i]);
            print_phases(&workload, recipe == RECIPE_FRESH ? "fresh" : "clumped");
            scene_free(&workload.scene);
        }
    }
}

typedef struct Side {
    Recipe recipe;
    uint32_t count;
    Way way; /* with no instruction set, the plain grid, or for starlings the yardstick */
} Side;

typedef struct Comparison {
    const char *name;
    Side above, below;
} Comparison;

/* clang-format off */
static const Comparison COMPARISONS[] = {
    {"plain grid / AVX-512, 100,000 boids, one thread",
     {RECIPE_FRESH, 100000, {NULL, 1, 0}}, {RECIPE_FRESH, 100000, {"avx512", 1, 0}}},
    {"plain grid / AVX2",
     {RECIPE_FRESH, 100000, {NULL, 1, 0}}, {RECIPE_FRESH, 100000, {"avx2", 1, 0}}},
    {"plain grid / NEON",
     {RECIPE_FRESH, 100000, {NULL, 1, 0}}, {RECIPE_FRESH, 100000, {"neon", 1, 0}}},
    {"default settings / `benchmark`",
     {RECIPE_DEFAULTS, 100000, {"auto", 1, 0}}, {RECIPE_FRESH, 100000, {"auto", 1, 0}}},
    {"1,000 obstacles / none",
     {RECIPE_OBSTACLES, 100000, {"auto", 1, 0}}, {RECIPE_FRESH, 100000, {"auto", 1, 0}}},
    {"50,000 boids in a vast world / in one that they fill",
     {RECIPE_VAST, 50000, {"auto", 1, 0}}, {RECIPE_SNUG, 50000, {"auto", 1, 0}}},
    {"the same, as two flocks far apart",
     {RECIPE_APART, 50000, {"auto", 1, 0}}, {RECIPE_SNUG, 50000, {"auto", 1, 0}}},
    {"one thread / two, 1,000,000 boids, fresh",
     {RECIPE_FRESH, MILLION, {"auto", 1, 0}}, {RECIPE_FRESH, MILLION, {"auto", 2, 0}}},
    {"one thread / two, 1,000,000 boids, clumped",
     {RECIPE_CLUMPED, MILLION, {"auto", 1, 0}}, {RECIPE_CLUMPED, MILLION, {"auto", 2, 0}}},
    {"1,000,000 boids / 100,000, two threads",
     {RECIPE_FRESH, MILLION, {"auto", 2, 0}}, {RECIPE_FRESH, 100000, {"auto", 2, 0}}},
    {"10,000,000 boids / 1,000,000, two threads",
     {RECIPE_FRESH, 10 * MILLION, {"auto", 2, 0}}, {RECIPE_FRESH, MILLION, {"auto", 2, 0}}},
};

static const Comparison WITH_LIFE[] = {
    {"life / the same boids without it",
     {RECIPE_HUNTED, 100000, {"auto", 1, 0}}, {RECIPE_LIFELESS, 100000, {"auto", 1, 0}}},
    {"the same on two threads",
     {RECIPE_HUNTED, 100000, {"auto", 2, 0}}, {RECIPE_LIFELESS, 100000, {"auto", 2, 0}}},
};

static const Comparison AT_EXTREMES[] = {
    {"1,500 boids among 100,000 circles, spread out / together",
     {RECIPE_FOREST, 1500, {"auto", 1, 0}}, {RECIPE_FOREST_FLOCK, 1500, {"auto", 1, 0}}},
    {"30,000 boids and 1,000 predators, with a depth of 800 / flat",
     {RECIPE_DEEP_PREDATORS, 30000, {"auto", 1, 0}}, {RECIPE_PREDATORS, 30000, {"auto", 1, 0}}},
    {"`evolution` in a vast world / in its own",
     {RECIPE_VAST_EVOLUTION, 1000, {"auto", 1, 0}}, {RECIPE_EVOLUTION, 1000, {"auto", 1, 0}}},
};

static const Comparison DIRECTED[] = {
    {"three species with their own radii, speeds, regards and a path / three plain ones",
     {RECIPE_DIRECTED, 100000, {"auto", 1, 0}}, {RECIPE_SPECIES, 100000, {"auto", 1, 0}}},
    {"a shape of 100,000 points / no guide",
     {RECIPE_SHAPE, 100000, {"auto", 1, 0}}, {RECIPE_FRESH, 100000, {"auto", 1, 0}}},
};

static const Comparison WITH_MEASURES[] = {
    {"the usual five on every tick / none, two threads",
     {RECIPE_FRESH, 100000, {"auto", 2, USUAL_MEASURES}}, {RECIPE_FRESH, 100000, {"auto", 2, 0}}},
    {"the same, clumped",
     {RECIPE_CLUMPED, 100000, {"auto", 2, USUAL_MEASURES}},
     {RECIPE_CLUMPED, 100000, {"auto", 2, 0}}},
    {"`polarization` / none",
     {RECIPE_FRESH, 100000, {"auto", 2, 1 << MEASURE_POLARIZATION}},
     {RECIPE_FRESH, 100000, {"auto", 2, 0}}},
    {"`all` / none",
     {RECIPE_FRESH, 100000, {"auto", 2, ALL_MEASURES}}, {RECIPE_FRESH, 100000, {"auto", 2, 0}}},
};

static const Comparison IN_DEPTH[] = {
    {"k-d tree's search / a whole tick of `starlings`",
     {RECIPE_STARLINGS, 100000, {NULL, 1, 0}}, {RECIPE_STARLINGS, 100000, {"auto", 1, 0}}},
    {"`benchmark` with a depth of 1000 / flat",
     {RECIPE_DEEP, 100000, {"auto", 1, 0}}, {RECIPE_FRESH, 100000, {"auto", 1, 0}}},
    {"one thread / two, `benchmark` with depth",
     {RECIPE_DEEP, 100000, {"auto", 1, 0}}, {RECIPE_DEEP, 100000, {"auto", 2, 0}}},
    {"one thread / two, `starlings`",
     {RECIPE_STARLINGS, 100000, {"auto", 1, 0}}, {RECIPE_STARLINGS, 100000, {"auto", 2, 0}}},
    {"one thread / two, 750,000 starlings",
     {RECIPE_STARLINGS, 750000, {"auto", 1, 0}}, {RECIPE_STARLINGS, 750000, {"auto", 2, 0}}},
    {"100 boids in depth (`torus`) / flat (`mill`)",
     {RECIPE_TORUS, 100, {"auto", 1, 0}}, {RECIPE_MILL, 100, {"auto", 1, 0}}},
    {"1,000,000 boids / 100,000, `benchmark` with depth, two threads",
     {RECIPE_DEEP, MILLION, {"auto", 2, 0}}, {RECIPE_DEEP, 100000, {"auto", 2, 0}}},
    {"1,000,000 starlings / 100,000, two threads",
     {RECIPE_STARLINGS, MILLION, {"auto", 2, 0}}, {RECIPE_STARLINGS, 100000, {"auto", 2, 0}}},
};
/* clang-format on */

/* The yardstick gives the best of its three runs, so starlings get as many. */
static double time_side(Scale scale, const Workload *workload, Way way) {
    const bool are_starlings = workload->scene.settings.flock.model == MODEL_STARLING;
    if (way.simd) {
        double best = HUGE_VAL;
        for (int run = 0; run < (are_starlings ? 3 : 1); run++) {
            const Phases phases = time_ticks(workload, way);
            best = fmin(best, phases.sort + phases.steering + phases.measuring);
        }
        return best;
    }
    if (are_starlings) return time_yardstick(workload, scale.yardstick);
    double all_pairs = 0;
    double plain_grid = 0;
    time_baselines(workload, &all_pairs, &plain_grid);
    return plain_grid;
}

typedef struct Round {
    double above, below;
} Round;

static double ratio_of(const Round *round) {
    return round->above / round->below;
}

static int compare_rounds(const void *a, const void *b) {
    return (ratio_of(a) > ratio_of(b)) - (ratio_of(a) < ratio_of(b));
}

/* Prints the round whose ratio is the median. */
static void print_rounds(const char *name, Round rounds[ROUNDS]) {
    qsort(rounds, ROUNDS, sizeof *rounds, compare_rounds);
    const Round *median = &rounds[ROUNDS / 2];
    printf("| %s | %.1f / %.1f | **%.2f** | %.2f to %.2f |\n", name, median->above * 1e9,
           median->below * 1e9, ratio_of(median), ratio_of(rounds), ratio_of(&rounds[ROUNDS - 1]));
}

static void print_comparison(Scale scale, const Comparison *comparison) {
    const Side above = comparison->above;
    const Side below = comparison->below;
    const bool same = above.recipe == below.recipe && above.count == below.count;
    Workload first = workload_at(scale, above.recipe, above.count);
    Workload second = same ? first : workload_at(scale, below.recipe, below.count);
    Round rounds[ROUNDS];
    for (size_t i = 0; i < ROUNDS; i++) {
        rounds[i].above = time_side(scale, &first, above.way);
        rounds[i].below = time_side(scale, &second, below.way);
    }
    print_rounds(comparison->name, rounds);
    scene_free(&first.scene);
    if (!same) scene_free(&second.scene);
}

static void report_ratios(Scale scale, const Comparison *comparisons, size_t count) {
    puts("| cost for each boid and tick | ns | median ratio | range |\n|---|--:|--:|--:|");
    for (size_t i = 0; i < count; i++) {
        const Side above = comparisons[i].above;
        if (above.recipe == RECIPE_STARLINGS && !above.way.simd && !scale.yardstick) continue;
        if (simd_is_available(comparisons[i].below.way.simd))
            print_comparison(scale, &comparisons[i]);
    }
    puts("");
}

static void report_starlings(Scale scale) {
    const uint32_t counts[] = {100000, 750000}, cores = system_core_count();
    printf("| starlings, on %u threads | ticks a second | drawing a frame, ms |\n|--:|--:|--:|\n",
           (unsigned)cores);
    for (size_t i = 0; i < COUNT_OF(counts); i++) {
        Workload workload = workload_at(scale, RECIPE_STARLINGS, counts[i]);
        const double count = workload.scene.boids.count;
        const double tick = time_side(scale, &workload, (Way){"auto", cores, 0}) * count;
        printf("| %.0f | %.1f | %.1f |\n", count, 1 / tick, time_drawing(&workload, cores) * 1e3);
        scene_free(&workload.scene);
    }
}

static void report_timeline(Scale scale) {
    Workload workload = workload_at(scale, RECIPE_FRESH, MILLION);
    workload.ticks *= 10; /* enough to fill the budget */
    printf("| the timeline | |\n|---|--:|\n| ticks that keep their past / the ticks alone, %u "
           "boids | **%.3f** |\n",
           (unsigned)workload.scene.boids.count, time_history(&workload, (Way){"auto", 0, 0}));
    scene_free(&workload.scene);
    const Seeks seeks = time_seeks(3600 * 60 / scale.shrink);
    printf("| an hour of the default flock, from tick %u | %zu MB |\n"
           "| going to a tick of it: mean, longest | %.0f ms, **%.0f ms** |\n\n",
           (unsigned)seeks.first_tick, seeks.bytes >> 20, seeks.mean * 1e3, seeks.longest * 1e3);
}

static void report_flat(Scale scale) {
    report_ratios(scale, COMPARISONS, COUNT_OF(COMPARISONS));
}

static void report_depth(Scale scale) {
    report_ratios(scale, IN_DEPTH, COUNT_OF(IN_DEPTH));
    report_starlings(scale);
}

static void report_measures(Scale scale) {
    report_ratios(scale, WITH_MEASURES, COUNT_OF(WITH_MEASURES));
}

static void report_life(Scale scale) {
    report_ratios(scale, WITH_LIFE, COUNT_OF(WITH_LIFE));
}

static void report_directing(Scale scale) {
    report_ratios(scale, DIRECTED, COUNT_OF(DIRECTED));
}

static void report_extremes(Scale scale) {
    report_ratios(scale, AT_EXTREMES, COUNT_OF(AT_EXTREMES));
    Workload forest = workload_at(scale, RECIPE_FOREST, 1500);
    printf("Drawing those circles: %.1f ms a frame on %u threads.\n\n",
           time_drawing(&forest, system_core_count()) * 1e3, (unsigned)system_core_count());
    scene_free(&forest.scene);
}

static void report_library(Scale scale) {
    static const struct {
        const char *name;
        Call above, below;
    } ROWS[] = {{"writing `vx` and `vy` / `memcpy` of them", CALL_WRITE_VELOCITIES, CALL_COPY},
                {"writing `x` and `y` / a tick", CALL_WRITE_POSITIONS, CALL_STEP},
                {"a tick with a force / without", CALL_STEP_WITH, CALL_STEP},
                {"neighbors within 50 / a tick", CALL_WITHIN, CALL_STEP},
                {"the seven nearest / a tick", CALL_NEAREST, CALL_STEP}};
    Workload workload = workload_at(scale, RECIPE_FRESH, 100000);
    puts("| cost for each boid | ns | median ratio | range |\n|---|--:|--:|--:|");
    for (size_t row = 0; row < COUNT_OF(ROWS); row++) {
        Round rounds[ROUNDS];
        for (size_t i = 0; i < ROUNDS; i++) {
            rounds[i].above = time_call(&workload, ROWS[row].above);
            rounds[i].below = time_call(&workload, ROWS[row].below);
        }
        print_rounds(ROWS[row].name, rounds);
    }
    scene_free(&workload.scene);
}

/* A shared host's speed drifts within seconds, so a round has several short turns of each side. */
static void report_sweeps(Scale scale) {
    enum { SEEDS = 16, TURNS = 8 };
    const uint32_t steps = 2500 / scale.shrink;
    Round ticks[ROUNDS] = {{0}}, setups[ROUNDS];
    for (size_t i = 0; i < ROUNDS; i++) {
        for (int turn = 0; turn < TURNS; turn++) {
            ticks[i].above += time_plain_runs(SEEDS, steps) / TURNS;
            ticks[i].below += time_sweep(SEEDS, steps, 2).seconds / steps / TURNS;
        }
        setups[i] = (Round){time_sweep(steps, 0, 1).seconds, ticks[i].above};
    }
    puts("| cost for each boid | ns | median ratio | range |\n|---|--:|--:|--:|");
    print_rounds("a tick of one plain run / of a sweep on two threads", ticks);
    print_rounds("a trial of no ticks / a tick", setups);
    const double brief = time_sweep(1, steps, 1).resident_bytes,
                 lasting = time_sweep(1, 100 * steps, 1).resident_bytes;
    if (brief > 0)
        printf("\nMemory after a trial of %u ticks / of %u: %.1f MB / %.1f MB, **%.2f**.\n",
               (unsigned)(100 * steps), (unsigned)steps, lasting / 1e6, brief / 1e6,
               lasting / brief);
}

static const struct {
    const char *name;
    void (*print)(Scale scale);
} REPORTS[] = {{"phases", report_phases},       {"ratios", report_flat},
               {"depth", report_depth},         {"life", report_life},
               {"extremes", report_extremes},   {"timeline", report_timeline},
               {"directing", report_directing}, {"measures", report_measures},
               {"library", report_library},     {"sweeps", report_sweeps}};

int main(int argc, char **argv) {
    Scale scale = {1, MAX_BOIDS, getenv("BOIDS_YARDSTICK")};
    uint32_t chosen = 0;
    for (int i = 1; i < argc; i++) {
        size_t report = 0;
        while (report < COUNT_OF(REPORTS) && strcmp(argv[i], REPORTS[report].name) != 0) report++;
        if (report < COUNT_OF(REPORTS)) {
            chosen |= 1U << report;
        } else if (strcmp(argv[i], "--quick") == 0) {
            scale = (Scale){100, 1500, scale.yardstick};
        } else {
            fputs(USAGE, stderr);
            return 2;
        }
    }
    setvbuf(stdout, NULL, _IOLBF, BUFSIZ);
    for (size_t report = 0; report < COUNT_OF(REPORTS); report++) {
        if (chosen == 0 || chosen & 1U << report) REPORTS[report].print(scale);
    }
    return 0;
}
