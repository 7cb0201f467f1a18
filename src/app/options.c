#include "app/options.h"

#include "app/option_table.h"
#include "base/numeral.h"
#include "base/span.h"
#include "base/workers.h"
#include "canvas/canvas.h"
#include "io/formats.h"
#include "io/link/address.h"
#include "io/path.h"
#include "io/table/table.h"

#include <assert.h>
#include <getopt.h>
#include <string.h>

/* What getopt_long() returns for an argument that is not an option, and for our first long one. */
enum { CODE_OPERAND = 1, CODE_FIRST_LONG = 256 };
enum { MIN_PICTURE_SIDE = 16, MOST_FPS = 1000 };

/* Values */

static bool override(const Setting *setting, const char *value, Options *options,
                     Problem *problem) {
    static_assert((int)MAX_SETTINGS <= (int)MAX_ASSIGNMENTS, "each setting has room");
    Settings trial = {0};
    if (!setting || !setting_parse(setting, span_of(value), &trial, problem)) return false;
    Assignments *settings = &options->settings;
    size_t at = 0;
    while (at < settings->count && settings->list[at].name != setting->name) at++;
    settings->list[at] = (BoidsAssignment){setting->name, value};
    settings->count += at == settings->count;
    return true;
}

static bool take_table_option(OptionId id, const char *value, Options *options, Problem *problem) {
    if (options->table.count == MAX_ASSIGNMENTS)
        return problem_set(problem, "at most %d options may say how to read a table",
                           MAX_ASSIGNMENTS);
    options->table.list[options->table.count++] = (BoidsAssignment){OPTIONS[id].name, value};
    return table_request_set(&(TableRequest){0}, span_of(OPTIONS[id].name), span_of(value),
                             problem);
}

static bool take_assignment(Span text, Options *options, Problem *problem) {
    const Span name = span_before(text, "=");
    if (name.end == text.end) {
        return problem_set(problem,
                           "\"%s\" has no \"=\"; write SECTION.KEY=VALUE, as in flock.noise=10",
                           span_excerpt(text).text);
    }
    return override(setting_find(span_excerpt(span_trimmed(name)).text, problem), name.end + 1,
                    options, problem);
}

static bool take_sweep(Span text, Options *options, Problem *problem) {
    const Span name = span_before(text, "=");
    if (name.end == text.end)
        return problem_set(problem,
                           "\"%s\" has no \"=\"; write KEY=FIRST:LAST:STEP or KEY=V1,V2, as in "
                           "flock.noise=0:360:20",
                           span_excerpt(text).text);
    const Setting *setting = setting_find(span_excerpt(span_trimmed(name)).text, problem);
    if (!setting) return false;
    if (options->sweeps.count == MAX_ASSIGNMENTS) return problem_set(problem, "there are too many");
    options->sweeps.list[options->sweeps.count++] = (BoidsAssignment){setting->name, name.end + 1};
    return true;
}

static bool take_threads(Span text, Options *options, Problem *problem) {
    uint64_t threads = 0;
    if (!numeral_parse_whole(text, 1, MAX_THREADS, &threads, problem)) return false;
    options->threads = (uint32_t)threads;
    return true;
}

static bool take_window_size(Span text, Options *options, Problem *problem) {
    Span sides[2];
    uint64_t width = 0;
    uint64_t height = 0;
    if (!size_text_split(text, &sides[0], &sides[1]) ||
        !numeral_parse_whole(sides[0], MIN_PICTURE_SIDE, MAX_CANVAS_SIDE, &width, problem) ||
        !numeral_parse_whole(sides[1], MIN_PICTURE_SIDE, MAX_CANVAS_SIDE, &height, problem)) {
        return problem_set(problem,
                           "\"%s\" is not a size such as 1280x800, each side from %d to %d",
                           span_excerpt(text).text, MIN_PICTURE_SIDE, MAX_CANVAS_SIDE);
    }
    options->has_window_size = true;
    options->window_width = (int)width;
    options->window_height = (int)height;
    return true;
}

/* These are kept as they are, for whoever uses them to check. */
static void take_text(OptionId id, char *value, Options *options) {
    switch (id) {
    case OPTION_PRESET: options->preset = value; break;
    case OPTION_SIMD: options->simd = value; break;
    case OPTION_IMPORT: options->import_path = value; break;
    case OPTION_PLAY: options->play_path = value; break;
    case OPTION_TRACKS: options->tracks_path = value; break;
    case OPTION_SAVE: options->save_path = value; break;
    case OPTION_EXPORT: options->export_path = value; break;
    case OPTION_SCREENSHOT: options->screenshot_path = value; break;
    case OPTION_METRICS: options->metrics_path = value; break;
    case OPTION_RECORD: options->record_path = value; break;
    case OPTION_FONT: options->font_path = value; break;
    case OPTION_SEEDS: options->seeds = value; break;
    case OPTION_SHARD: options->shard = value; break;
    case OPTION_TRIALS: options->trials_path = value; break;
    case OPTION_SUMMARY: options->summary_path = value; break;
    case OPTION_PLOT: options->plot_path = value; break;
    case OPTION_SUMMARIZE: options->summarized[options->summarized_count++] = value; break;
    default: break;
    }
}

static bool take_value(OptionId id, char *value, Options *options, Problem *problem) {
    const Span text = span_of(value);
    switch (id) {
    case OPTION_FRAME:
    case OPTION_COLUMNS:
    case OPTION_FRAME_RATE:
    case OPTION_MIN_CONFIDENCE:
    case OPTION_SMOOTH:
    case OPTION_ANGLES: return take_table_option(id, value, options, problem);
    case OPTION_COUNT: return override(setting_find("flock.count", NULL), value, options, problem);
    case OPTION_SEED: return override(setting_find("flock.seed", NULL), value, options, problem);
    case OPTION_SET: return take_assignment(text, options, problem);
    case OPTION_MEASURES:
        options->measures = value;
        return measure_list_parse(text, &(MeasureList){0}, problem);
    case OPTION_THREADS: return take_threads(text, options, problem);
    case OPTION_WINDOW: return take_window_size(text, options, problem);
    case OPTION_UI_SCALE: return numeral_parse_float(text, 0.5F, 4, &options->ui_scale, problem);
    case OPTION_FPS: return numeral_parse_whole(text, 1, MOST_FPS, &options->fps, problem);
    case OPTION_EVERY: return numeral_parse_whole(text, 1, UINT32_MAX, &options->every, problem);
    case OPTION_STEPS:
        options->has_steps = true;
        return numeral_parse_whole(text, 0, INT64_MAX, &options->steps, problem);
    case OPTION_DISCARD: return numeral_parse_whole(text, 0, INT64_MAX, &options->discard, problem);
    case OPTION_SWEEP: return take_sweep(text, options, problem);
    default: take_text(id, value, options); return true;
    }
}

/* 10,20 may be meant as a list, but hardly 10,000 or 1,05. */
static bool may_be_list(Span text) {
    const char *comma = span_before(text, ",").end;
    return text.end - comma >= 2 && !(text.end - comma > 2 && comma[1] == '0');
}

/* The value has been taken, so a comma that could be read in two ways separates thousands. */
static void note_comma(const OptionRow *row, const char *value, Options *options) {
    Span text = span_of(value);
    if (row == &OPTIONS[OPTION_SET]) {
        text.start = span_before(text, "=").end + 1;
    } else if (strcmp(row->value, "N") != 0 && strcmp(row->value, "X") != 0) {
        return;
    }
    Numeral numeral;
    double number = 0;
    if (!may_be_list(text) || !numeral_read(text, &numeral)) return;
    if (numeral.ambiguous) numeral_take_as_grouped(&numeral);
    if (!number_parse_double(numeral.plain, &number)) return;
    number_format(number, 15, numeral.plain);
    problem_add(&options->notice, "; ", "--%s %s was read as the one number %s, not as a list",
                row->name, span_excerpt(span_of(value)).text, numeral.plain);
}

static void take_flag(OptionId id, Options *options) {
    switch (id) {
    case OPTION_HEADLESS: options->headless = true; break;
    case OPTION_FULLSCREEN: options->fullscreen = true; break;
    case OPTION_CARRY: options->carries = true; break;
    case OPTION_PAUSED: options->paused = true; break;
    case OPTION_LIST_PRESETS: options->mode = MODE_LIST_PRESETS; break;
    case OPTION_PRINT_SETTINGS: options->mode = MODE_PRINT_SETTINGS; break;
    case OPTION_HELP: options->mode = MODE_HELP; break;
    case OPTION_VERSION: options->mode = MODE_VERSION; break;
    default: break;
    }
}

static bool take_operand(char *path, Options *options, Problem *problem) {
    if (options->summarized_count > 0) {
        take_text(OPTION_SUMMARIZE, path, options);
        return true;
    }
    if (options->scene_path || options->link) {
        problem_set(problem, "\"%.300s\" and \"%.300s\" are both given as the scene; give only one",
                    options->link ? span_excerpt(span_of(options->link)).text : options->scene_path,
                    path);
    } else if (!*path) {
        problem_set(problem, "the scene's name is empty");
    } else if (address_is_link(path)) {
        options->link = path;
        return true;
    } else if (path_has_ending(path, ".png")) {
        problem_set(
            problem,
            "%s is a picture, not a scene; drop it on the window, or name it in a scene's figure",
            path);
    } else if (format_is_table(path)) {
        problem_set(problem, "%s is a table, not a scene; write --import or --play before it",
                    path);
    } else {
        options->scene_path = path;
        return true;
    }
    return false;
}

/* Options */

static bool fail_missing_value(const OptionRow *row, Problem *problem) {
    return problem_set(problem, "--%s needs a value: --%s %s", row->name, row->name, row->value);
}

static const OptionRow *row_named(Span name) {
    for (size_t i = 0; i < OPTION_ROWS; i++) {
        Span rest = name;
        if (span_skip(&rest, OPTIONS[i].name) && span_is_empty(rest)) return &OPTIONS[i];
    }
    return NULL;
}

static Span name_within(const char *argument) {
    return span_before(span_of(argument + strspn(argument, "-")), "=");
}

static const char *nearest_name(Span name) {
    const Excerpt typed = span_excerpt(name);
    const char *nearest = NULL;
    size_t least = span_length(name) / 3 + 1;
    for (size_t i = 0; i < OPTION_ROWS && span_length(name) > 1; i++) {
        const char *known = OPTIONS[i].name;
        const bool is_cut_short = strncmp(known, typed.text, strlen(typed.text)) == 0;
        const size_t distance = is_cut_short ? 0 : words_distance(typed.text, known);
        if (distance < least) {
            least = distance;
            nearest = known;
        }
    }
    return nearest;
}

static bool fail_unknown(const char *argument, Problem *problem) {
    const Span name = name_within(argument);
    const Excerpt typed = span_excerpt((Span){argument, name.end});
    const OptionRow *row = row_named(name);
    const char *nearest = nearest_name(name);
    if (row && name.start == argument + 2) {
        problem_set(problem, "--%s takes no value", row->name);
    } else if (setting_find(span_excerpt(span_trimmed(name)).text, NULL)) {
        problem_set(problem, "unknown option \"%s\"; did you mean \"--set %s=VALUE\"?", typed.text,
                    span_excerpt(name).text);
    } else if (nearest) {
        problem_set(problem, "unknown option \"%s\"; did you mean \"--%s\"?", typed.text, nearest);
    } else {
        problem_set(problem, "unknown option \"%s\"; --help lists them all", typed.text);
    }
    return false;
}

/* getopt_long() would take any short form that is unique today, and tomorrow's option would break
 * it. So a long option is looked up as it was typed. */
static const OptionRow *row_for(int code, const char *argument) {
    if (code >= CODE_FIRST_LONG) return row_named(name_within(argument));
    for (size_t i = 0; i < OPTION_ROWS && code != 0; i++) {
        if (OPTIONS[i].letter == code) return &OPTIONS[i];
    }
    return NULL;
}

/* Whether the value was left out, so that the next option stands in its place. */
static bool is_no_value(const char *value) {
    return !*value || (strncmp(value, "--", 2) == 0 && row_named(name_within(value)));
}

static bool take_option(int code, const char *argument, Options *options, Problem *problem) {
    const bool lacks_value = code == ':';
    const OptionRow *row = row_for(lacks_value ? optopt : code, argument);
    if (!row) return fail_unknown(argument, problem);
    const OptionId id = (OptionId)(row - OPTIONS);
    if (id == OPTION_FLIP_Y) return take_table_option(id, "on", options, problem);
    if (!row->value) {
        take_flag(id, options);
        return true;
    }
    if (lacks_value || is_no_value(optarg)) return fail_missing_value(row, problem);
    if (!take_value(id, optarg, options, problem))
        return problem_set(problem, "--%s: %s", row->name, problem->text);
    note_comma(row, optarg, options);
    return true;
}

typedef struct Grammar {
    struct option words[OPTION_ROWS + 1];
    char letters[2 * OPTION_ROWS + 3];
} Grammar;

static Grammar make_grammar(void) {
    /* Keep the arguments in their order, and leave the messages to us. */
    Grammar grammar = {.letters = "-:"};
    char *letters = strchr(grammar.letters, '\0');
    for (int i = 0; i < OPTION_ROWS; i++) {
        const OptionRow *row = &OPTIONS[i];
        grammar.words[i] = (struct option){row->name, row->value ? required_argument : no_argument,
                                           NULL, CODE_FIRST_LONG + i};
        if (row->letter) *letters++ = row->letter;
        if (row->letter && row->value) *letters++ = ':';
    }
    return grammar;
}

static bool take_arguments(int argc, char **argv, Options *options, Problem *problem) {
    const Grammar grammar = make_grammar();
    optind = 0; /* Forgets any earlier command line. */
    for (int next = 1; next < argc && options->mode != MODE_HELP; next = optind) {
        const int code = getopt_long(argc, argv, grammar.letters, grammar.words, NULL);
        if (code == -1) break;
        const bool taken = code == CODE_OPERAND ? take_operand(optarg, options, problem)
                                                : take_option(code, argv[next], options, problem);
        if (!taken) return false;
    }
    /* What follows "--". */
    for (int i = optind; i > 0 && i < argc && options->mode != MODE_HELP; i++) {
        if (!take_operand(argv[i], options, problem)) return false;
    }
    return true;
}

bool options_parse(int argc, char **argv, Options *options, Problem *problem) {
    *options = (Options){.summarized = argv + 1, .window_width = 1280, .window_height = 800};
    if (!take_arguments(argc, argv, options, problem)) return false;
    if (options->mode == MODE_RUN && (options->sweeps.count > 0 || options->seeds))
        options->mode = MODE_SWEEP;
    if (options->mode <= MODE_SWEEP && options->summarized_count > 0)
        options->mode = MODE_SUMMARIZE;
    const bool is_sound = options_agree(options, problem);
    if (options->every == 0) options->every = 1;
    return is_sound;
}
