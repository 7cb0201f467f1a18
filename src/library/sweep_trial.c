/* One trial: its scene, its flight and its samples. */
#include "library/sweep.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

BoidsStatus trial_create_world(const BoidsSweep *sweep, BoidsWorld **world, Problem *problem) {
    BoidsStatus status = boids_create(world);
    if (status != BOIDS_OK) {
        problem_set(problem, "there is not enough memory for a trial");
    } else if ((status = boids_use_simd(*world, sweep->simd.text)) != BOIDS_OK) {
        problem_set(problem, "%s", boids_error(*world));
    }
    return status;
}

/* The values were checked when they were given. */
static void set_axis(const Experiment *experiment, uint32_t trial, size_t axis,
                     Settings *settings) {
    const Setting *setting = experiment->axes[axis].setting;
    const ValueText value =
        experiment_value(experiment, (uint32_t)(trial / experiment->seeds), axis);
    setting_parse(setting, span_of(value.text), settings, &(Problem){""});
    settings->flock.seed = (uint32_t)experiment_seed(experiment, trial);
}

BoidsStatus trial_make_scene(const BoidsSweep *sweep, uint32_t trial, BoidsScene *scene) {
    const Experiment *experiment = &sweep->results.experiment;
    if (!scene_duplicate(scene, &sweep->scene)) return BOIDS_NO_MEMORY;
    Settings settings = scene->document.scene.settings;
    bool given[MAX_SETTINGS];
    memcpy(given, sweep->is_fixed, sizeof given);
    for (size_t row = 0; row < setting_count(); row++) {
        if (given[row]) setting_copy(setting_at(row), &sweep->fixed, &settings);
    }
    settings.flock.seed = (uint32_t)experiment_seed(experiment, trial);
    for (size_t axis = 0; axis < experiment->axis_count; axis++) {
        set_axis(experiment, trial, axis, &settings);
        given[setting_row(experiment->axes[axis].setting)] = true;
    }
    const BoidsStatus status = scene_give_settings(scene, &settings, given);
    return status == BOIDS_OK && sweep->hooks.complete
               ? sweep->hooks.complete(sweep->hooks.context, scene)
               : status;
}

/* Samples */

static BoidsStatus begin_sample(const Experiment *experiment, Runner *runner) {
    BoidsWorld *world = runner->world;
    runner->is_measuring =
        runner->ticks >= experiment->discard && boids_tick(world) % experiment->every == 0;
    if (!runner->is_measuring) return BOIDS_OK;
    const WorldView view = source_view(library_document(world), world);
    return list_measurer_begin(&runner->measurer, &view, &experiment->measures,
                               1U << MEASURE_POLARIZATION)
               ? BOIDS_OK
               : world_fail(world, BOIDS_NO_MEMORY, "not enough memory to measure the flock");
}

static void add(Runner *runner, size_t field, double value) {
    if (isnan(value)) return;
    runner->sums[field] += value;
    runner->samples[field]++;
}

static void add_sample(const Experiment *experiment, Runner *runner) {
    const SourceUnits units = source_units(library_document(runner->world));
    const double order =
        list_measurer_value(&runner->measurer, (Observable){MEASURE_POLARIZATION, ALL_SPECIES});
    add(runner, FIELD_COUNT, (double)boids_count(runner->world));
    add(runner, FIELD_POLARIZATION_1, order);
    add(runner, FIELD_POLARIZATION_2, order * order);
    add(runner, FIELD_POLARIZATION_4, order * order * (order * order));
    for (size_t i = 0; i < experiment->measures.count; i++) {
        const Observable observable = experiment->measures.observables[i];
        add(runner, FIELD_MEASURES + i,
            list_measurer_value(&runner->measurer, observable) /
                source_unit_of(units, observable.measure));
    }
    runner->is_measuring = false;
}

void trial_means(const BoidsSweep *sweep, const Runner *runner, double fields[MAX_FIELDS]) {
    for (size_t i = 0; i < results_field_count(&sweep->results); i++)
        fields[i] = runner->samples[i] > 0 ? runner->sums[i] / runner->samples[i] : (double)NAN;
    fields[FIELD_SAMPLES] = runner->samples[FIELD_COUNT];
}

/* The flight */

static BoidsStatus load(const BoidsSweep *sweep, uint32_t trial, BoidsWorld *world) {
    BoidsScene scene;
    BoidsStatus status = trial_make_scene(sweep, trial, &scene);
    status = status == BOIDS_OK ? boids_load(world, &scene)
                                : world_fail(world, status, scene.problem.text);
    document_free(&scene.document);
    return status;
}

static BoidsStatus carry(const Experiment *experiment, uint32_t trial, BoidsWorld *world) {
    Settings settings = *world_settings(world);
    set_axis(experiment, trial, experiment->axis_count - 1, &settings);
    return library_apply(world, command_settings(&settings));
}

BoidsStatus trial_begin(const BoidsSweep *sweep, Runner *runner) {
    const Experiment *experiment = &sweep->results.experiment;
    const uint32_t trial = runner_trial(sweep, runner);
    const BoidsStatus status = runner->stage == 0 ? load(sweep, trial, runner->world)
                                                  : carry(experiment, trial, runner->world);
    runner->ticks = 0;
    memset(runner->sums, 0, sizeof runner->sums);
    memset(runner->samples, 0, sizeof runner->samples);
    return status == BOIDS_OK ? begin_sample(experiment, runner) : status;
}

bool trial_is_done(const BoidsSweep *sweep, const Runner *runner) {
    return runner->ticks == sweep->results.experiment.steps && !runner->is_measuring;
}

BoidsStatus trial_advance(const BoidsSweep *sweep, Runner *runner) {
    const Experiment *experiment = &sweep->results.experiment;
    if (runner->is_measuring) {
        if (list_measurer_advance(&runner->measurer, sweep->deadline))
            add_sample(experiment, runner);
        return BOIDS_OK;
    }
    BoidsWorld *world = runner->world;
    const Document *document = library_document(world);
    if (boids_ticks_left(world) == 0)
        return world_fail(world, BOIDS_BAD_VALUE, "the tracks end before the trial does");
    BoidsStatus status = BOIDS_OK;
    if (!source_of(document)->advance(document, world, world, sweep->deadline, &status) ||
        status != BOIDS_OK)
        return status;
    runner->ticks++;
    runner->all_ticks++;
    return begin_sample(experiment, runner);
}
