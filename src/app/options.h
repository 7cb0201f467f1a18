/* The command line, as plain data. */
#ifndef BOIDS_APP_OPTIONS_H
#define BOIDS_APP_OPTIONS_H

#include "base/problem.h"
#include "boids/scenes.h"

typedef enum ExitStatus {
    STATUS_DONE = 0,
    STATUS_FAILED = 1,       /* while running */
    STATUS_BAD_INPUT = 2,    /* options or files */
    STATUS_INTERRUPTED = 130 /* a headless run */
} ExitStatus;

typedef enum Mode {
    MODE_RUN,
    MODE_SWEEP,
    MODE_SUMMARIZE,
    MODE_HELP,
    MODE_VERSION,
    MODE_LIST_PRESETS,
    MODE_PRINT_SETTINGS
} Mode;

enum { MAX_ASSIGNMENTS = 640 };

typedef struct Assignments {
    BoidsAssignment list[MAX_ASSIGNMENTS];
    size_t count;
} Assignments;

/* Strings point into argv, and are NULL when not given. */
typedef struct Options {
    Mode mode;

    const char *preset, *scene_path, *import_path, *play_path;
    const char *link;     /* in place of a scene's file */
    Assignments settings; /* from --set, --count and --seed: the last value of each */
    Assignments table;    /* how to read --import or --play, as boids/tracks.h takes it */

    bool headless, paused;
    bool has_steps;
    uint64_t steps;

    const char *export_path, *save_path, *screenshot_path, *metrics_path, *tracks_path,
        *record_path;
    uint64_t every;       /* ticks between rows of measures, and between frames of tracks */
    uint64_t discard;     /* ticks before those, and before a video */
    uint64_t fps;         /* of videos; 0 is the format's usual */
    const char *measures; /* the text of --measures, or NULL */

    Assignments sweeps; /* each setting with its values, as boids/sweeps.h takes them */
    const char *seeds, *shard;
    bool carries;
    const char *trials_path, *summary_path, *plot_path;
    char **summarized; /* the files of --summarize, which are moved to the front of argv */
    size_t summarized_count;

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

/* Whether the options make sense together (option_conflicts.c). */
bool options_agree(const Options *options, Problem *problem);

/* What --help prints. */
void options_print_help(FILE *stream);

#endif
