/* The command line, as plain data. */
#ifndef BOIDS_APP_OPTIONS_H
#define BOIDS_APP_OPTIONS_H

#include "io/table/table.h"
#include "sim/view.h"

typedef enum ExitStatus {
    STATUS_DONE = 0,
    STATUS_FAILED = 1,       /* while running */
    STATUS_BAD_INPUT = 2,    /* options or files */
    STATUS_INTERRUPTED = 130 /* a headless run */
} ExitStatus;

typedef enum Mode {
    MODE_RUN,
    MODE_HELP,
    MODE_VERSION,
    MODE_LIST_PRESETS,
    MODE_PRINT_SETTINGS
} Mode;

/* What --set, --count and --seed ask for. */
typedef struct Overrides {
    Settings values;
    bool given[MAX_SETTINGS]; /* by row of the setting table */
} Overrides;

/* What --measures asks for, in its order. Empty when it is not given. */
typedef struct MeasureList {
    Measure measures[MEASURE_COUNT];
    size_t count;
    bool is_all;
} MeasureList;

static inline MeasureSet measure_list_set(const MeasureList *list) {
    MeasureSet set = 0;
    for (size_t i = 0; i < list->count; i++) set |= 1U << list->measures[i];
    return set;
}

/* Strings point into argv, and are NULL when not given. */
typedef struct Options {
    Mode mode;

    const char *preset, *scene_path, *import_path, *play_path;
    Overrides overrides;
    TableRequest table;
    int64_t frame;         /* or LAST_FRAME */
    bool says_how_to_read; /* by either of those two */

    bool headless, paused;
    bool has_steps;
    uint64_t steps;

    const char *export_path, *save_path, *screenshot_path, *metrics_path, *tracks_path,
        *record_path;
    uint64_t every; /* ticks between rows of measures, and between frames of tracks */
    MeasureList measures;

    uint32_t threads; /* 0 is one per core */
    const char *simd;

    bool has_window_size;
    int window_width, window_height; /* 1280x800 unless given; the window has its own minimum */
    bool fullscreen;
    float ui_scale; /* 0.5 to 4, or 0 to follow the display */
    const char *font_path;

    Problem notice; /* how a value that might mean something else was read; usually empty */
} Options;

static inline const char *options_table_path(const Options *options) {
    return options->play_path ? options->play_path : options->import_path;
}

bool options_parse(int argc, char **argv, Options *options, Problem *problem);

/* What --help prints. */
void options_print_help(FILE *stream);

#endif
