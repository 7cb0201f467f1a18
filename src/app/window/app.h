/* The windowed program without its window: events and time go in, and a picture comes out.
 *
 *     for each event: app_handle(app, &event, now);
 *     app_update(app, now, budget);
 *     drawing_paint_window(app, &canvas);
 *
 * Its parts each have a header here, and work on the one App. */
#ifndef BOIDS_APP_WINDOW_APP_H
#define BOIDS_APP_WINDOW_APP_H

#include "app/session.h"
#include "app/window/errand.h"
#include "app/window/gallery.h"
#include "app/window/meter.h"
#include "app/window/sampler.h"
#include "app/window/selection.h"
#include "app/window/shelf.h"
#include "app/window/tools.h"
#include "app/window/undo.h"
#include "app/window/viewpoint.h"
#include "render/renderer.h"
#include "ui/screen.h"

/* The window's size in pixels, and how many of them make a point of the interface. */
typedef struct Dimensions {
    int width, height;
    float scale;
} Dimensions;

typedef struct App {
    Session *session;
    BoidsWorld *world;
    Screen screen;
    Renderer *renderer;
    Canvas snapshot; /* the stage alone, for videos and --screenshot */

    Clock clock;
    Meter meter;
    Sampler sampler;
    Viewpoint viewpoint;
    Selection selection;
    Tools tools;

    Undo undo;
    bool gesture_has_step; /* so the rest of this drag or key press joins the latest undo step */

    char folder[PATH_SIZE]; /* for what the user saves; empty when there is none */
    Shelf shelf;
    Gallery gallery;
    Errand errand;

    double updated_at;
    double simulated_seconds; /* over the whole session */
    bool outputs_busy, gallery_busy;
    bool wants_fullscreen, wants_quit;
} App;

/* Starts the session. NULL on failure. */
App *app_create(Session *session, Fonts *fonts, Dimensions dimensions, Problem *problem);

/* Waits for a file that is being written, and writes --screenshot as the camera sees it. */
void app_destroy(App *app);

void app_resize(App *app, Dimensions dimensions);
void app_handle(App *app, const Event *event, double now);

/* Lets time pass, spending at most about `budget` real seconds on ticks. */
void app_update(App *app, double now, double budget);

/* Whether it needs another frame even if no event comes. */
bool app_is_busy(const App *app);

/* For the parts */

/* The world as it is to be drawn now. */
Frame app_frame(const App *app);

Facts app_facts(const App *app);
const char *app_title(const App *app);

/* The view that world.size = auto starts from, unless a saved run brought its own. */
Size app_stage_size(const App *app);

/* True for BOIDS_OK. Otherwise it shows the world's reason. */
bool app_check(App *app, BoidsStatus status);

#endif
