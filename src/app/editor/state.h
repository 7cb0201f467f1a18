/* What the editor is made of, and the readings that join its parts. */
#ifndef BOIDS_APP_EDITOR_STATE_H
#define BOIDS_APP_EDITOR_STATE_H

#include "app/editor/censuses.h"
#include "app/editor/draft.h"
#include "app/editor/file_job.h"
#include "app/editor/folder_listing.h"
#include "app/editor/frame_stats.h"
#include "app/editor/phase_map.h"
#include "app/editor/plot_sampler.h"
#include "app/editor/scene_list.h"
#include "app/editor/selection.h"
#include "app/editor/side_effects.h"
#include "app/editor/thumbnails.h"
#include "app/editor/tools/tools.h"
#include "app/editor/undo.h"
#include "app/editor/viewpoint.h"
#include "app/timeline/stepper.h"
#include "platform/chooser.h"
#include "render/renderer.h"
#include "ui/views/screen.h"

/* For a link whose scene has none. */
#define SHARED_TITLE "Shared scene"

/* The window's size in pixels, and how many of them make a point of the interface. */
typedef struct Dimensions {
    int width, height;
    float scale;
} Dimensions;

typedef enum ClipState {
    CLIP_NONE,
    CLIP_OPEN, /* its other end follows the present */
    CLIP_MARKED,
    CLIP_CUEING, /* on the way to its start, to record it */
    CLIP_RECORDING
} ClipState;

/* A marked stretch of the timeline. */
typedef struct Clip {
    ClipState state;
    bool ends_with_drag;
    uint64_t run;         /* as in a Moment */
    uint64_t first, last; /* ticks; while it is open, `first` may be the later */
} Clip;

/* A way to another step of a lesson, as fast as ticks can be had. Zeroed, there is none. */
typedef struct Skip {
    uint64_t run;    /* as in a Moment */
    double seconds;  /* simulated, at which the step begins */
    bool is_forward; /* it has been short of that, so the first tick past it is the one */
} Skip;

/* Zeroed, nothing is being chosen. */
typedef struct Browsing {
    ChooserKind kind;
    Chooser *chooser;      /* the desktop's dialog while it is open, or NULL */
    char start[PATH_SIZE]; /* the folder that it began in */
    SaveName name;         /* to save under */
    FolderListing listing;
} Browsing;

typedef struct Editor {
    Session *session;
    BoidsWorld *world; /* to read; edits go through the timeline */
    TimelineStepper stepper;
    Timeline *timeline; /* the stepper's */
    Screen screen;
    Renderer *renderer;
    bool is_coarse;       /* the stage is drawn with half the pixels each way while it moves */
    double stage_seconds; /* that its latest picture took */
    Canvas snapshot;      /* the stage alone, for videos and --screenshot */

    Clock clock;
    FrameStats stats;
    PlotSampler plot_sampler;
    PhaseMap map;
    Censuses censuses;
    Lineage lineage;
    float scene_speed; /* display.speed when the clock last took it up */
    Viewpoint viewpoint;
    Selection selection;
    Tools tools;

    Undo undo;
    SideEffects brought_by_life;
    Clip clip;
    Skip skip;
    Draft draft;
    SideEffects brought_by_draft;
    bool draft_has_name; /* it has been saved */
    uint8_t edit_marks[TIMELINE_MARKS];

    char folder[PATH_SIZE];      /* for what the user saves; empty when there is none */
    const char *home;            /* the user's own folder, or NULL */
    char latest_file[PATH_SIZE]; /* that was written; empty for none */
    char renamed[PATH_SIZE];     /* the scene whose new name is being asked for */
    Move moved;                  /* the latest to be deleted or renamed */
    Browsing browsing;
    SceneList scene_list;
    Thumbnails thumbnails;
    FileJob file_job;

    double updated_at;
    double simulated_seconds; /* over the whole session */
    bool has_said_overload;   /* of this scene */
    bool outputs_busy, thumbnails_busy;
    bool wants_fullscreen, wants_quit;
} Editor;

/* Whether it shows tracks, and so simulates nothing. */
static inline bool editor_is_playing(const Editor *editor) {
    return timeline_is_recorded(editor->timeline);
}

static inline bool editor_is_drafting(const Editor *editor) {
    return draft_is_open(&editor->draft, editor->timeline);
}

static inline bool editor_is_skipping(const Editor *editor) {
    return editor->skip.run == editor->timeline->now.moment.run;
}

/* The world as it is to be drawn now. */
Frame editor_frame(const Editor *editor);

Cursor editor_cursor(const Editor *editor);
UiModel editor_model(const Editor *editor);
const char *editor_title(const Editor *editor);
/* The simulated second that a lesson is at, or is skipping to. */
double editor_lesson_time(const Editor *editor);
/* What the script says now. */
const char *editor_caption(const Editor *editor);
/* The present tick, or the one that is being sought. */
uint64_t editor_tick(const Editor *editor);

/* The view that world.size = auto starts from, unless a saved run brought its own. */
Size editor_stage_size(const Editor *editor);

/* True for BOIDS_OK. Otherwise it shows the world's reason. */
bool editor_check(Editor *editor, BoidsStatus status);

/* The same for a call to the timeline. */
bool editor_check_timeline(Editor *editor, bool succeeded);

/* Puts the world and the words that go with it into a default document. A failure is shown. */
bool editor_capture(Editor *editor, bool with_state, Document *document);

/* Brings the selection and the camera into line with the world, `seconds` after the last time. */
void editor_refresh(Editor *editor, double seconds);

/* Shows the whole world at once. */
void editor_reset_camera(Editor *editor);

/* How many ticks before a seek's target the picture must have seen, for its trails. */
uint64_t editor_lead(const Editor *editor);
/* Sets out for a tick of the timeline. The next updates get there. */
void editor_seek(Editor *editor, uint64_t tick);

#endif
