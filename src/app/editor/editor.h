/* The windowed program without its window: events and time go in, and a picture comes out.
 *
 *     for each event: editor_handle(editor, &event, now);
 *     editor_update(editor, now, budget);
 *     drawing_paint_window(editor, &canvas);
 *
 * Its parts each have a header here, and work on the one Editor. */
#ifndef BOIDS_APP_EDITOR_EDITOR_H
#define BOIDS_APP_EDITOR_EDITOR_H

#include "app/editor/file_job.h"
#include "app/editor/frame_stats.h"
#include "app/editor/plot_sampler.h"
#include "app/editor/scene_list.h"
#include "app/editor/selection.h"
#include "app/editor/thumbnails.h"
#include "app/editor/tools.h"
#include "app/editor/undo.h"
#include "app/editor/viewpoint.h"
#include "app/session.h"
#include "render/renderer.h"
#include "ui/views/screen.h"

/* The window's size in pixels, and how many of them make a point of the interface. */
typedef struct Dimensions {
    int width, height;
    float scale;
} Dimensions;

typedef struct Editor {
    Session *session;
    BoidsWorld *world;
    Screen screen;
    Renderer *renderer;
    Canvas snapshot; /* the stage alone, for videos and --screenshot */

    Clock clock;
    FrameStats stats;
    PlotSampler plot_sampler;
    Viewpoint viewpoint;
    Selection selection;
    Tools tools;

    Undo undo;
    bool gesture_has_step; /* so the rest of this drag or key press joins the latest undo step */

    char folder[PATH_SIZE]; /* for what the user saves; empty when there is none */
    SceneList scene_list;
    Thumbnails thumbnails;
    FileJob file_job;

    double updated_at;
    double simulated_seconds; /* over the whole session */
    bool outputs_busy, thumbnails_busy;
    bool wants_fullscreen, wants_quit;
} Editor;

/* Starts the session. NULL on failure. */
Editor *editor_create(Session *session, Fonts *fonts, Dimensions dimensions, Problem *problem);

/* Waits for a file that is being written, and writes --screenshot as the camera sees it. */
void editor_destroy(Editor *editor);

void editor_resize(Editor *editor, Dimensions dimensions);
void editor_handle(Editor *editor, const Event *event, double now);

/* Lets time pass, spending at most about `budget` real seconds on ticks. */
void editor_update(Editor *editor, double now, double budget);

/* Whether it needs another frame even if no event comes. */
bool editor_is_busy(const Editor *editor);

/* For the parts */

/* The world as it is to be drawn now. */
Frame editor_frame(const Editor *editor);

UiModel editor_facts(const Editor *editor);
const char *editor_title(const Editor *editor);

/* The view that world.size = auto starts from, unless a saved run brought its own. */
Size editor_stage_size(const Editor *editor);

/* True for BOIDS_OK. Otherwise it shows the world's reason. */
bool editor_check(Editor *editor, BoidsStatus status);

#endif
