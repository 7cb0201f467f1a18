/* The one table that describes each option, for parsing and for --help. */
#ifndef BOIDS_APP_OPTION_TABLE_H
#define BOIDS_APP_OPTION_TABLE_H

typedef enum OptionId {
    OPTION_PRESET,
    OPTION_COUNT,
    OPTION_SEED,
    OPTION_SET,
    OPTION_IMPORT,
    OPTION_PLAY,
    OPTION_FRAME,
    OPTION_COLUMNS,
    OPTION_FRAME_RATE,
    OPTION_ANGLES,
    OPTION_MIN_CONFIDENCE,
    OPTION_SMOOTH,
    OPTION_FLIP_Y,
    OPTION_HEADLESS,
    OPTION_STEPS,
    OPTION_THREADS,
    OPTION_SIMD,
    OPTION_SAVE,
    OPTION_EXPORT,
    OPTION_SCREENSHOT,
    OPTION_METRICS,
    OPTION_MEASURES,
    OPTION_TRACKS,
    OPTION_EVERY,
    OPTION_DISCARD,
    OPTION_RECORD,
    OPTION_FPS,
    OPTION_SWEEP,
    OPTION_SEEDS,
    OPTION_CARRY,
    OPTION_TRIALS,
    OPTION_SUMMARY,
    OPTION_PLOT,
    OPTION_SHARD,
    OPTION_SUMMARIZE,
    OPTION_WINDOW,
    OPTION_FULLSCREEN,
    OPTION_PAUSED,
    OPTION_UI_SCALE,
    OPTION_FONT,
    OPTION_LIST_PRESETS,
    OPTION_PRINT_SETTINGS,
    OPTION_HELP,
    OPTION_VERSION
} OptionId;
enum { OPTION_ROWS = OPTION_VERSION + 1 };

typedef struct OptionRow {
    const char *name;
    const char *value; /* what it takes, or NULL */
    const char *help;
    const char *heading; /* of the group that it begins, or NULL */
    char letter;         /* or 0 */
} OptionRow;

extern const OptionRow OPTIONS[OPTION_ROWS];

#endif
