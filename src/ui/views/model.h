/* What the views are told, and what they may ask for. They never touch the world themselves. */
#ifndef BOIDS_UI_VIEWS_MODEL_H
#define BOIDS_UI_VIEWS_MODEL_H

#include "render/overlay.h"
#include "sim/view.h"
#include "ui/views/actions.h"
#include "ui/views/lineage.h"
#include "ui/views/map_model.h"
#include "ui/views/plot_series.h"

/* Why the ticks do not keep up. */
typedef enum Slowness {
    SLOW_NOT,
    SLOW_MANY_BOIDS,
    SLOW_CROWDED,
    SLOW_MANY_TICKS,
    SLOW_RECORDING
} Slowness;

typedef struct Performance {
    double frames_a_second; /* 0 until known */
    double tick_seconds;    /* 0 until known */
    double pace;            /* the share of the wanted speed that is kept */
    double tick_progress;   /* 0 to 1 for a tick that is taking long, else negative */
    uint64_t distance_checks;
    Slowness slowness;
} Performance;

enum { THUMBNAIL_SIZE = 76 }; /* points */

enum { MAX_LISTED_SCENES = 160, SCENE_NAME_SIZE = 256 };

/* In the order in which they are listed. */
typedef enum SceneKind { SCENE_PRESET, SCENE_SAVED, SCENE_DELETED } SceneKind;

/* A tile of the scene picker. */
typedef struct SceneChoice {
    SceneKind kind;
    char name[SCENE_NAME_SIZE]; /* of the preset or file; empty for the defaults */
    int64_t modified;           /* seconds since 1970, for a file */
    char title[96], description[256];
    const char *heading; /* of the group of presets that it begins, or NULL */
} SceneChoice;

typedef struct ListedFile {
    char name[SCENE_NAME_SIZE];
    bool is_folder;
} ListedFile;

/* What the window's own dialog for files shows. */
typedef struct Listing {
    const char *folder, *home; /* the second may be NULL */
    const ListedFile *files;
    size_t count;
    bool is_for_saving;
} Listing;

enum { TIMELINE_MARKS = 512 };

/* In ticks. */
typedef struct TimelineReading {
    uint64_t first, end;
    uint64_t tick;        /* the present, or the one that is being sought */
    double seek_progress; /* 0 to 1, or negative when there is no seek */
    bool has_clip;        /* a marked stretch: */
    uint64_t clip_first, clip_last;
    const uint8_t *marks; /* evenly from first to end, whether something was edited there */
} TimelineReading;

typedef struct LessonReading {
    bool has_script;
    bool is_draft;           /* the user is making one */
    size_t step, step_count; /* from 1, and 0 before the first caption */
} LessonReading;

typedef struct UiModel {
    Settings settings;
    const Settings *opening; /* as the scene was opened, which is what a reset goes back to */
    const char *title;
    RunState run;
    uint32_t count;        /* of boids now */
    uint32_t animal_count; /* in all frames of the tracks that are playing; 0 for a simulation */
    double file_length, file_speed; /* of a unit and of a unit a second, in the tracks' own terms */
    SortedIds unknown_velocities;
    size_t obstacle_count;
    bool places_prisms;
    bool places_roost; /* with the next click */

    bool paused;
    double speed;
    Performance performance;
    TimelineReading timeline;
    const char *caption; /* of the script; empty or NULL for none */
    LessonReading lesson;
    bool can_undo, can_redo;
    bool recording;
    double recorded_seconds;

    Tool tool;
    uint32_t species; /* to paint */
    bool following, zoomed;

    const Inspection *inspection; /* NULL when no boid is selected */
    Point inspected_at;           /* in points */
    WalkStep step;                /* WALK_WHOLE unless walking through the tick */
    const LifeEvent *death;       /* of the boid that was selected, or NULL */
    const PlotSeries *series;
    const Lineage *lineage;
    MapReading map;

    const SceneChoice *scenes;
    const Canvas *thumbnails; /* one for each scene, with no pixels until it has been taken */
    size_t scene_count;
    const char *save_folder;
    Listing listing;
    bool can_put_back; /* a scene that was deleted or renamed */
} UiModel;

static inline bool model_is_playing(const UiModel *model) {
    return model->animal_count > 0;
}

/* Something to do next: an action, or else a setting to go to. Zeroed, it is nothing. */
typedef struct Offer {
    Action action;
    const Setting *setting;
} Offer;

enum { NOTHING_CHOSEN = -1 };

typedef enum SceneVerb { VERB_OPEN, VERB_RENAME, VERB_DELETE } SceneVerb;

/* To the question of a dialog. Words are in the interface's field. */
typedef enum Answer { ANSWER_NONE, ANSWER_YES, ANSWER_ELSEWHERE } Answer;

typedef struct Requests {
    Settings settings;            /* the model's own, with any changes */
    const Setting *typed_setting; /* or NULL; the text is as the user left it */
    char typed_text[BOIDS_VALUE_SIZE];
    Action action;
    const Setting *sought; /* to show in the panel, or NULL */
    int scene, species;    /* or NOTHING_CHOSEN */
    SceneVerb verb;        /* for that scene; to open a deleted one is to restore it */
    Answer answer;
    const char *path;           /* to go to from the listed folder, or NULL */
    bool has_tick, begins_clip; /* to go to, and to mark a stretch from: */
    uint64_t tick;
    MapRequests map;
    bool event_used; /* if not, it is the world's */
} Requests;

#endif
