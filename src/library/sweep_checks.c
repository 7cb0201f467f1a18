/* Beginning a sweep: all that can be found wrong is found before the first trial. */
#include "library/sweep.h"

#include <inttypes.h>
#include <string.h>

void sweep_warn(BoidsSweep *sweep, const char *text) {
    for (size_t i = 0; i < sweep->warning_count; i++) {
        if (strcmp(sweep->warnings[i].text, text) == 0) return;
    }
    if (sweep->warning_count < MAX_SWEEP_WARNINGS)
        problem_set(&sweep->warnings[sweep->warning_count++], "%s", text);
}

/* Combinations */

/* What is true of any combination. */
typedef struct Findings {
    bool has_life, has_guide;
    bool is_used[MAX_AXES];
    Problem warning;
} Findings;

/* Rules that tie settings together, such as that some species has a share, are broken at the ends
 * of a range if anywhere. So the checks visit the two ends of each item alone. */
static uint32_t probe_count(const Axis *axis) {
    return axis->count > axis->item_count ? 2 * axis->item_count : axis->count;
}

static uint32_t probe_index(const Axis *axis, uint32_t probe) {
    if (axis->count == axis->item_count) return probe;
    const AxisItem *item = &axis->items[probe / 2];
    return item->start + probe % 2 * (item->count - 1);
}

/* Returns false after the last. */
static bool next_probe(const Experiment *experiment, uint32_t probes[MAX_AXES]) {
    for (size_t axis = experiment->axis_count; axis-- > 0;) {
        if (++probes[axis] < probe_count(&experiment->axes[axis])) return true;
        probes[axis] = 0;
    }
    return false;
}

static uint32_t set_probe(const Experiment *experiment, const uint32_t probes[MAX_AXES],
                          Settings *settings) {
    uint32_t combination = 0;
    for (size_t i = 0; i < experiment->axis_count; i++) {
        const Axis *axis = &experiment->axes[i];
        const uint32_t index = probe_index(axis, probes[i]);
        setting_parse(axis->setting, span_of(axis_text(axis, index).text), settings,
                      &(Problem){""});
        combination = combination * axis->count + index;
    }
    return combination;
}

static bool check_settings(BoidsSweep *sweep, const Scene *scene, const Settings *settings) {
    const MeasureList *measures = &sweep->results.experiment.measures;
    bool is_sound = scene_takes_settings(scene, settings, &sweep->problem);
    for (size_t i = 0; is_sound && i < measures->count; i++)
        is_sound = observable_check(measures->observables[i], settings, &sweep->problem);
    return is_sound;
}

static bool check_combinations(BoidsSweep *sweep, const Scene *scene, const BoidsWorld *first,
                               Findings *findings) {
    const Experiment *experiment = &sweep->results.experiment;
    uint32_t probes[MAX_AXES] = {0};
    Settings settings = scene->settings;
    bool is_warned = !settings_fly_as_meant(&first->settings, first->size, &(Problem){""});
    do {
        const uint32_t combination = set_probe(experiment, probes, &settings);
        if (!check_settings(sweep, scene, &settings))
            return experiment->axis_count > 0 &&
                   problem_set(&sweep->problem, "%s: %s",
                               experiment_name_combination(experiment, combination).text,
                               sweep->problem.text);
        findings->has_life |= settings_have_life(&settings);
        findings->has_guide |= settings_have_guide(&settings);
        for (size_t axis = 0; axis < experiment->axis_count; axis++)
            findings->is_used[axis] |=
                setting_used_by(experiment->axes[axis].setting, settings.flock.model);
        if (settings.flock.count > sweep->most_count) sweep->most_count = settings.flock.count;
        const Size size = settings_world_size(&settings, first->run.view, settings.flock.count);
        if (is_warned || settings_fly_as_meant(&settings, size, &findings->warning)) continue;
        is_warned = true;
        problem_set(&findings->warning, "at %s, %s",
                    experiment_name_combination(experiment, combination).text,
                    findings->warning.text);
    } while (next_probe(experiment, probes));
    return true;
}

static void warn_of_axes(BoidsSweep *sweep, const Document *document, const Findings *findings) {
    const Experiment *experiment = &sweep->results.experiment;
    const Script *script = document->script;
    if (document->tracks && experiment_trials(experiment) > 1)
        sweep_warn(sweep, "every trial plays the same tracks, and no model flies; a setting can "
                          "change only how they are measured");
    if (experiment->seeds > 1 &&
        experiment_find_axis(experiment, "flock.seed") < experiment->axis_count)
        sweep_warn(
            sweep,
            "each value of flock.seed is the first of a row's --seeds, so rows may share flights");
    for (size_t axis = 0; axis < experiment->axis_count; axis++) {
        const Setting *setting = experiment->axes[axis].setting;
        const char *doubt = setting->effects & EFFECT_DISPLAY ? "it changes only the picture"
                            : !findings->is_used[axis]        ? "this model does not use it"
                            : script && script->sets[setting_row(setting)]
                                ? "the scene's script sets it too"
                                : NULL;
        Problem warning;
        if (!doubt) continue;
        problem_set(&warning, "%s is swept, but %s", setting->name, doubt);
        sweep_warn(sweep, warning.text);
    }
}

/* The plan */

static bool check_plan(BoidsSweep *sweep) {
    const Experiment *experiment = &sweep->results.experiment;
    bool is_sound = experiment_check_size(experiment, &sweep->problem);
    for (size_t axis = 0; is_sound && axis + experiment->carries < experiment->axis_count; axis++)
        is_sound = axis_check_distinct(&experiment->axes[axis], &sweep->problem);
    return is_sound;
}

static bool check_ticks(BoidsSweep *sweep, const BoidsWorld *first) {
    Experiment *experiment = &sweep->results.experiment;
    const uint64_t left = boids_ticks_left(first);
    if (left == UINT64_MAX && !sweep->has_steps)
        return problem_set(&sweep->problem, "a sweep needs --steps N, to know when a trial ends");
    if (left < UINT64_MAX && experiment->carries)
        return problem_set(&sweep->problem,
                           "tracks end, so they cannot be carried on from one value to the next");
    if (!sweep->has_steps || experiment->steps > left) experiment->steps = left;
    if (experiment->discard > experiment->steps)
        return problem_set(&sweep->problem,
                           "--discard %" PRIu64 " leaves none of the %" PRIu64 " steps to measure",
                           experiment->discard, experiment->steps);
    uint64_t last = boids_tick(first);
    for (uint32_t stage = 0; stage < experiment_chain_length(experiment); stage++) {
        last += experiment->steps;
        if (last % experiment->every > experiment->steps - experiment->discard)
            return problem_set(&sweep->problem,
                               "no tick of a trial is left to measure after --discard, as none is "
                               "a multiple of --every %" PRIu64,
                               experiment->every);
        if (experiment->steps > 0 && last % experiment->every == experiment->steps)
            sweep_warn(sweep, "only a trial's start is measured, as no later tick of it is a "
                              "multiple of --every");
    }
    return true;
}

static BoidsStatus check_first_trial(BoidsSweep *sweep, BoidsScene *scene, BoidsWorld *world) {
    Experiment *experiment = &sweep->results.experiment;
    BoidsStatus status = trial_make_scene(sweep, 0, scene);
    if (status == BOIDS_OK && (status = boids_load(world, scene)) != BOIDS_OK)
        scene->problem = world->problem;
    if (status != BOIDS_OK) {
        sweep->problem = scene->problem;
        return status;
    }
    Findings findings = {.warning = {""}};
    sweep->most_count = sweep->count = (uint32_t)boids_count(world);
    if (!check_ticks(sweep, world) ||
        !check_combinations(sweep, &scene->document.scene, world, &findings))
        return BOIDS_BAD_VALUE;
    experiment->measures =
        measure_list_settle(experiment->measures, findings.has_life, findings.has_guide);
    if (!results_reserve(&sweep->results, &sweep->problem)) return BOIDS_NO_MEMORY;
    for (size_t i = 0; boids_warning(world, i); i++) sweep_warn(sweep, boids_warning(world, i));
    if (findings.warning.text[0]) sweep_warn(sweep, findings.warning.text);
    warn_of_axes(sweep, &scene->document, &findings);
    return BOIDS_OK;
}

static BoidsStatus check_scene(BoidsSweep *sweep) {
    BoidsWorld *world = NULL;
    BoidsStatus status = trial_create_world(sweep, &world, &sweep->problem);
    if (status == BOIDS_OK) {
        BoidsScene scene;
        status = check_first_trial(sweep, &scene, world);
        document_free(&scene.document);
    }
    boids_destroy(world);
    return status;
}

BoidsStatus boids_sweep_begin(BoidsSweep *sweep, const BoidsScene *scene) {
    if (!sweep || !argument_is_given(scene, "scene", &sweep->problem)) return BOIDS_BAD_VALUE;
    if (sweep->results.fields) return sweep_refuse(sweep, "the sweep has been begun already");
    const bool has_seed = sweep->is_fixed[setting_row(setting_find("flock.seed", NULL))];
    sweep->results.experiment.first_seed =
        (has_seed ? &sweep->fixed : &scene->document.scene.settings)->flock.seed;
    if (!check_plan(sweep)) return BOIDS_BAD_VALUE;
    const bool is_copied = scene_duplicate(&sweep->scene, scene);
    if (!is_copied) sweep->problem = sweep->scene.problem;
    const BoidsStatus status = is_copied ? check_scene(sweep) : BOIDS_NO_MEMORY;
    sweep->has_scene = status == BOIDS_OK;
    if (sweep->has_scene) {
        schedule_reset(sweep);
    } else {
        document_free(&sweep->scene.document);
    }
    return status;
}
