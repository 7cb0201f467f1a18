/* The one table that describes each measure, for --measures, the plots and the library. */
#include "sim/measures/guiding.h"
#include "sim/measures/life_means.h"
#include "sim/measures/measures.h"

#include <assert.h>
#include <stdio.h>

/* Midway between what the Couzin model gives for its three states. */
#define ALIGNED_POLARIZATION 0.65
#define MILL_ROTATION 0.45

/* The order is that of --measures all, which is released: add to its end. */
static const MeasureInfo MEASURES[] = {
    [MEASURE_POLARIZATION] =
        {"polarization", "Polarization",
         "1 when all boids head the same way, near 0 when they head every way.", QUANTITY_SHARE,
         .passes = 1 << PASS_ORDER},
    [MEASURE_ROTATION] = {"rotation", "Rotation",
                          "1 when the whole flock circles its center in the same direction.",
                          QUANTITY_SHARE, .passes = 1 << PASS_ORDER},
    [MEASURE_MEAN_SPEED] = {"mean_speed", "Mean speed", "In units a second.", QUANTITY_SPEED,
                            .passes = 1 << PASS_ORDER},
    [MEASURE_MEAN_NEIGHBORS] = {"mean_neighbors", "Mean neighbors",
                                "How many others a boid has within the largest rule radius.",
                                QUANTITY_NUMBER, .passes = 1 << PASS_LINKS},
    [MEASURE_GROUPS] =
        {"groups", "Groups",
         "How many groups there are, linking any two boids within the largest rule radius, "
         "whatever their species.",
         QUANTITY_NUMBER, .passes = 1 << PASS_LINKS},
    [MEASURE_NEAREST_DISTANCE] =
        {"nearest_distance", "Nearest distance",
         "The mean distance from a boid to the nearest other, however far.", QUANTITY_LENGTH,
         .passes = 1 << PASS_NEAREST},
    [MEASURE_SPAN] =
        {"span", "Span",
         "The greatest distance between two boids; above 2,000, between two of a sample.",
         QUANTITY_LENGTH, .passes = 1 << PASS_SPAN},
    [MEASURE_CORRELATION_LENGTH] = {"correlation_length", "Correlation length",
                                    "How far apart two boids may be and still stray from the "
                                    "flock's mean velocity in the same "
                                    "way; above 2,000, from a sample.",
                                    QUANTITY_LENGTH,
                                    .passes = 1 << PASS_SPAN | 1 << PASS_CORRELATION},
    {"mean_energy", "Mean energy", "In meals.", QUANTITY_NUMBER, .take = mean_energy,
     .needs_life = true},
    {"mean_alignment", "Mean alignment", "The mean of that gene.", QUANTITY_NUMBER,
     .take = mean_alignment, .needs_life = true, .life_title = "alignment"},
    {"mean_cohesion", "Mean cohesion", "The mean of that gene.", QUANTITY_NUMBER,
     .take = mean_cohesion, .needs_life = true, .life_title = "cohesion"},
    {"accuracy", "Accuracy",
     "1 when the flock as a whole flies along the guide's heading, and -1 when against it.",
     QUANTITY_COSINE, .take = guide_accuracy, .is_for_guides = true},
    {"guide_distance", "Guide distance", "The mean distance to its goal of each boid that has one.",
     QUANTITY_LENGTH, .take = view_goal_distance, .is_for_guides = true},
};

Measure measure_count(void) {
    static_assert(sizeof MEASURES / sizeof *MEASURES <= MEASURE_COUNT, "raise MAX_MEASURES");
    return sizeof MEASURES / sizeof *MEASURES;
}

const MeasureInfo *measure_info(Measure measure) {
    assert(measure < measure_count());
    return &MEASURES[measure];
}

MeasureSet measures_of_flight(const Settings *settings) {
    const bool is_guided = settings_have_guide(settings);
    MeasureSet set = 0;
    for (Measure measure = 0; measure < measure_count(); measure++) {
        const MeasureInfo *info = &MEASURES[measure];
        set |= (MeasureSet)(!info->needs_life && (is_guided || !info->is_for_guides)) << measure;
    }
    return set;
}

static bool measure_find(Span name, Measure *measure, Problem *problem) {
    const char *names[MAX_MEASURES + 1] = {NULL};
    for (*measure = 0; *measure < measure_count(); ++*measure) {
        if (span_is(name, names[*measure] = MEASURES[*measure].name)) return true;
    }
    *measure = MEASURE_COUNT;
    if (span_is(name, "count")) return true;
    char known[PROBLEM_SIZE / 2];
    words_list(names, known, sizeof known);
    return problem_set(problem, "unknown measure \"%s\"; use %s", span_excerpt(name).text, known);
}

bool observable_parse(Span text, Observable *observable, Problem *problem) {
    const Span name = span_before(text, ".");
    Span number = {name.end, text.end};
    const bool has_species = span_skip(&number, ".");
    observable->species = has_species ? span_first(number) - '0' : ALL_SPECIES;
    if (!measure_find(name, &observable->measure, problem)) return false;
    return !has_species ||
           (span_length(number) == 1 && observable->species >= 0 &&
            observable->species < MAX_SPECIES) ||
           problem_set(problem, "unknown species in \"%s\"; give its number, from 0 to %d",
                       span_excerpt(text).text, MAX_SPECIES - 1);
}

Name observable_name(Observable observable) {
    const char *name =
        observable.measure == MEASURE_COUNT ? "count" : measure_info(observable.measure)->name;
    Name whole;
    snprintf(whole.text, sizeof whole.text, "%s", name);
    if (observable.species != ALL_SPECIES)
        snprintf(whole.text, sizeof whole.text, "%s.%d", name, observable.species);
    return whole;
}

bool observable_check(Observable observable, const Settings *settings, Problem *problem) {
    return observable.species < (int)settings->flock.species ||
           problem_set(problem,
                       "%s: there is no such species, as flock.species is %u and species are "
                       "numbered from 0",
                       observable_name(observable).text, (unsigned)settings->flock.species);
}

MeasureSet measure_list_set(const MeasureList *list, int species) {
    MeasureSet set = 0;
    for (size_t i = 0; i < list->count; i++)
        set |= (MeasureSet)(list->observables[i].species == species)
               << list->observables[i].measure;
    return set;
}

bool measure_list_parse(Span text, MeasureList *list, Problem *problem) {
    *list = (MeasureList){.is_all = span_is(span_trimmed(text), "all")};
    for (; list->is_all && list->count < measure_count(); list->count++)
        list->observables[list->count] = (Observable){(Measure)list->count, ALL_SPECIES};
    if (list->is_all) return true;
    do {
        const Span name = span_before(text, ",");
        Observable observable;
        if (!observable_parse(span_trimmed(name), &observable, problem)) return false;
        if (observable.measure == MEASURE_COUNT && observable.species == ALL_SPECIES)
            return problem_set(problem, "count is always a column; for one species, write count.0");
        if (measure_is_in(observable.measure, measure_list_set(list, observable.species)))
            return problem_set(problem, "%s is named twice", observable_name(observable).text);
        if (list->count == MAX_OBSERVABLES)
            return problem_set(problem, "name at most %d measures", MAX_OBSERVABLES);
        list->observables[list->count++] = observable;
        text.start = name.end;
    } while (span_skip(&text, ","));
    return true;
}

MeasureList measure_list_of(const char *text) {
    MeasureList list = {.count = 0};
    if (text) measure_list_parse(span_of(text), &list, &(Problem){""});
    return list;
}

MeasureList measure_list_settle(MeasureList list, bool has_life, bool has_guide) {
    if (list.count > 0 && !list.is_all) return list;
    list.count = 0;
    for (Measure measure = 0; measure < measure_count(); measure++) {
        const MeasureInfo *info = measure_info(measure);
        const bool is_wanted =
            list.is_all || measure_is_in(measure, USUAL_MEASURES) || info->life_title;
        if (is_wanted && (has_life || !info->needs_life) && (has_guide || !info->is_for_guides))
            list.observables[list.count++] = (Observable){measure, ALL_SPECIES};
    }
    return list;
}

const char *measures_state_name(double polarization, double rotation) {
    if (polarization >= ALIGNED_POLARIZATION) return "aligned";
    return rotation >= MILL_ROTATION ? "mill" : "swarm";
}
