/* All that decides a sweep's results, and how its trials are numbered.
 *
 * A combination has one value of each axis, and the last axis varies fastest. Trial t is
 * combination t / seeds with seed number t % seeds. A chain is the trials that one world flies in a
 * row: a single one, or with carry, one for each value of the last axis. */
#ifndef BOIDS_IO_SWEEP_EXPERIMENT_H
#define BOIDS_IO_SWEEP_EXPERIMENT_H

#include "io/scene/document.h"
#include "io/sweep/axis.h"

enum { MAX_AXES = 16 };

typedef struct Experiment {
    Axis axes[MAX_AXES];
    size_t axis_count;
    uint64_t first_seed, seeds; /* an axis of flock.seed takes the place of the first */
    uint64_t steps, discard, every;
    uint64_t scene_hash;
    MeasureList measures;
    bool carries;
} Experiment;

static inline Experiment experiment_default(void) {
    return (Experiment){.seeds = 1, .every = 1};
}

/* Leaves the default. */
void experiment_free(Experiment *experiment);

/* `values` and `separator` are as for axis_parse(). A failure adds nothing. */
bool experiment_add_axis(Experiment *experiment, const Setting *setting, Span values,
                         const char *separator, Problem *problem);

/* Whether there are not too many trials, and seeds for them all. The rest needs that. */
bool experiment_check_size(const Experiment *experiment, Problem *problem);

uint32_t experiment_combinations(const Experiment *experiment);
uint32_t experiment_trials(const Experiment *experiment);
uint32_t experiment_chain_length(const Experiment *experiment);
uint32_t experiment_chains(const Experiment *experiment);
uint32_t experiment_trial_of_chain(const Experiment *experiment, uint32_t chain, uint32_t stage);

/* Which of an axis's values a combination has. */
uint32_t experiment_index(const Experiment *experiment, uint32_t combination, size_t axis);
ValueText experiment_value(const Experiment *experiment, uint32_t combination, size_t axis);
uint64_t experiment_seed(const Experiment *experiment, uint32_t trial);

/* The axis of a setting, or axis_count. */
size_t experiment_find_axis(const Experiment *experiment, const char *name);

/* For messages: "flock.noise=20 flock.count=400", and for a trial "seed=3" after that. */
Problem experiment_name_combination(const Experiment *experiment, uint32_t combination);
Problem experiment_name_trial(const Experiment *experiment, uint32_t trial);

/* experiment_text.c */

/* All but the measures, as one line to free(), or NULL:
 *
 *     flock.noise=[0:360:20] seed=1 seeds=10 steps=2500 discard=1000 every=1 scene=123 carry=0 */
char *experiment_to_text(const Experiment *experiment);

/* Reads that into a default experiment, which is to be freed either way. */
bool experiment_parse(Experiment *experiment, Span text, Problem *problem);

/* False for one that has been cut short. */
bool experiment_text_is_whole(Span text);

/* How the first of two such texts differs from the second, in a few words. */
Problem experiment_difference(Span theirs, Span ours);

/* scene_hash.c */

/* Of all in a document that bears on its flight. Later releases must give the same. */
uint64_t document_flight_hash(const Document *document);

#endif
