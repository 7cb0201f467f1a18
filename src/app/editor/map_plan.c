#include "app/editor/map_plan.h"

#include "io/scene/presets.h"
#include "io/sweep/experiment.h"
#include "io/tracks/statistics.h"

#include <string.h>

/* An axis has one value more than this, which each pass of the sweep halves. */
enum { INTERVALS = 16 };

enum { CURVE_SEEDS = 5, MAP_SEEDS = 3, SAMPLES_A_TRIAL = 30, MOST_SET = 8 };

static MapAxis axis_of(const char *name, double low, double high) {
    const Setting *setting = setting_find(name, NULL);
    return (MapAxis){setting, {low, fmin(high, setting->range.high)}};
}

MapPlan map_plan_for(const Settings *settings) {
    const double reach = round_to_digits((double)settings->rules[RULE_COHESION].radius, 1);
    MapPlan plan = {{axis_of("alignment.weight", 0, 2)}, MEASURE_POLARIZATION, 1200};
    if (settings->flock.model == MODEL_VICSEK)
        plan = (MapPlan){{axis_of("flock.noise", 0, 360), axis_of("flock.count", 0, 0)},
                         MEASURE_POLARIZATION,
                         600};
    if (settings->flock.model == MODEL_COUZIN)
        plan = (MapPlan){{axis_of("alignment.radius", 0, 0.8 * reach),
                          axis_of("cohesion.radius", 0.2 * reach, 1.8 * reach)},
                         MEASURE_ROTATION,
                         1200};
    map_plan_complete(&plan, settings);
    return plan;
}

static bool is_count(const Setting *setting) {
    return setting->offset == offsetof(Settings, flock.count);
}

/* A logarithmic slider spans far more than one flock has use for. */
static Bounds range_for(const Setting *setting, const Settings *settings) {
    const double value = round_to_digits(fmax(setting_number(setting, settings), 0), 1);
    const Bounds allowed = setting->range, slider = {fmax(setting->slider.low, allowed.low),
                                                     fmin(setting->slider.high, allowed.high)};
    if (is_count(setting))
        return (Bounds){fmax(floor(value / 16), 2), fmin(fmax(2 * value, 64), allowed.high)};
    if (setting->offset == offsetof(Settings, flock.noise)) return allowed;
    if (!setting->logarithmic || value == 0)
        return (Bounds){slider.low, fmax(slider.high, fmin(value, allowed.high))};
    return (Bounds){allowed.low > 0 ? fmax(value / 4, allowed.low) : 0,
                    fmin(4 * value, allowed.high)};
}

void map_plan_complete(MapPlan *plan, const Settings *settings) {
    for (MapAxis *axis = plan->axes; axis < plan->axes + MAP_AXES; axis++) {
        if (axis->setting && !(axis->range.low < axis->range.high))
            axis->range = range_for(axis->setting, settings);
    }
}

/* Options */

typedef struct Decimal {
    char text[NUMBER_TEXT_SIZE];
} Decimal;

static Decimal decimal(double value) {
    Decimal number;
    number_format(value, 12, number.text);
    return number;
}

/* Counts go up by a factor, as their effects do. */
static Problem values_of(MapAxis axis) {
    const Bounds range = axis.range;
    Problem list = {""};
    if (is_count(axis.setting) && range.low > 0 && range.high >= 10 * range.low) {
        double before = 0;
        for (int i = 0; i <= INTERVALS; i++) {
            const double exact = range.low * pow(range.high / range.low, (double)i / INTERVALS);
            const double value =
                round(i % INTERVALS == 0 ? exact : fmin(round_to_digits(exact, 2), range.high));
            if (value > before) problem_add(&list, ",", "%.0f", before = value);
        }
        return list;
    }
    const double step = (range.high - range.low) / INTERVALS;
    problem_set(&list, "%s:%s:%s", decimal(range.low).text, decimal(range.high).text,
                decimal(axis.setting->kind == SETTING_INTEGER ? ceil(step) : step).text);
    return list;
}

static void add_option(MapOptions *options, const char *name, const char *value) {
    options->list[options->count].name = name;
    span_copy(span_of(value), options->list[options->count++].value, sizeof options->list->value);
}

MapOptions map_plan_options(const MapPlan *plan) {
    MapOptions options = {.count = 0};
    for (const MapAxis *axis = plan->axes; axis < plan->axes + MAP_AXES; axis++) {
        if (axis->setting) add_option(&options, axis->setting->name, values_of(*axis).text);
    }
    options.axis_count = options.count;
    const uint32_t discard = plan->steps / 2, every = discard / SAMPLES_A_TRIAL;
    add_option(&options, "seeds", decimal(options.axis_count > 1 ? MAP_SEEDS : CURVE_SEEDS).text);
    add_option(&options, "steps", decimal(plan->steps).text);
    add_option(&options, "discard", decimal(discard).text);
    add_option(&options, "every", decimal(every > 0 ? every : 1).text);
    add_option(&options, "measures", measure_info(plan->measure)->name);
    return options;
}

/* The command */

static void add_text(MapCommand *command, const char *text) {
    const size_t length = strlen(command->text);
    span_copy(span_of(text), command->text + length, sizeof command->text - length);
}

/* In quotes if a shell would make anything else of it. */
static void add_word(MapCommand *command, const char *word) {
    const bool is_plain =
        word[strspn(word,
                    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.,:=/")] ==
        '\0';
    add_text(command, is_plain ? " " : " '");
    for (const char *at = word; *at; at++) {
        const size_t length = strlen(command->text);
        if (*at == '\'') {
            add_text(command, "'\\''");
        } else if (length + 1 < sizeof command->text) {
            command->text[length] = *at;
            command->text[length + 1] = '\0';
        }
    }
    if (!is_plain) add_text(command, "'");
}

static void add_assignment(MapCommand *command, const char *option, const char *name,
                           const char *value) {
    Problem word;
    problem_set(&word, "%s=%s", name, value);
    add_word(command, option);
    add_word(command, word.text);
}

/* Leaves the default scene if no preset has that title. */
static const char *read_namesake(const char *title, Document *preset) {
    for (size_t i = 0; title[0] && i < preset_count(); i++) {
        if (preset_read(preset_name(i), preset, &(Problem){""}) &&
            strcmp(preset->caption.title, title) == 0)
            return preset_name(i);
        document_free(preset);
    }
    return NULL;
}

/* False if that is not the whole difference. */
static bool add_preset_and_changes(MapCommand *command, const MapPlan *plan,
                                   const Document *document) {
    const Settings *settings = &document->scene.settings;
    Document preset = document_default();
    const char *name = read_namesake(document->caption.title, &preset);
    if (name) add_word(command, "--preset");
    if (name) add_word(command, name);
    size_t changes = 0;
    for (size_t row = 0; row < setting_count(); row++) {
        const Setting *setting = setting_at(row);
        if (setting->effects & EFFECT_DISPLAY || setting == plan->axes[MAP_ACROSS].setting ||
            setting == plan->axes[MAP_UP].setting ||
            setting_equal(setting, settings, &preset.scene.settings))
            continue;
        ValueText value;
        setting_format(setting, settings, value.text);
        if (++changes <= MOST_SET) add_assignment(command, "--set", setting->name, value.text);
    }
    const bool is_whole = changes <= MOST_SET &&
                          scene_change_settings(&preset.scene, settings, &(Problem){""}) &&
                          document_flight_hash(&preset) == document_flight_hash(document);
    document_free(&preset);
    return is_whole;
}

MapCommand map_plan_command(const MapPlan *plan, const Document *document, const char *path) {
    MapCommand command = {"boids", false};
    if (!add_preset_and_changes(&command, plan, document)) {
        command = (MapCommand){"boids", true};
        add_word(&command, path);
    }
    const MapOptions options = map_plan_options(plan);
    for (size_t i = 0; i < options.count; i++) {
        if (i < options.axis_count) {
            add_assignment(&command, "--sweep", options.list[i].name, options.list[i].value);
        } else {
            add_text(&command, " --");
            add_text(&command, options.list[i].name);
            add_word(&command, options.list[i].value);
        }
    }
    add_text(&command, " --summary map.csv --plot map.png");
    return command;
}
