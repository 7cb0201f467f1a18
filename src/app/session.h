/* What headless and windowed runs share: the world that the options describe, --steps, and the
 * outputs. It loads, simulates and saves through the public headers alone, as any program would.
 *
 * main() opens the session, calls headless_run() or window_run(), and closes it, which writes
 * --export, --save and --screenshot. In between:
 *
 *     if (!session_start(session, view, &problem)) return STATUS_FAILED;
 *     while (!session_is_over(session) && !quit) {
 *         if (a tick is due) session_advance(session, deadline_in(0.01));
 *         else session_work(session, deadline_in(0.01));
 *         while (session_take_notice(session, &notice)) show it;
 *     }
 */
#ifndef BOIDS_APP_SESSION_H
#define BOIDS_APP_SESSION_H

#include "app/frame_source.h"
#include "app/options.h"
#include "base/geometry.h"
#include "platform/system.h"

typedef struct Session Session;

/* Reads the inputs and checks the outputs' paths. `options` must outlive the session. */
ExitStatus session_open(const Options *options, Session **session, Problem *problem);

/* Fills the world and begins --metrics, --tracks and --record. `view` is what world.size = auto
 * starts from, unless the scene is a saved run or a link, which has its own. */
bool session_start(Session *session, Size view, Problem *problem);

/* If the session was started, completes every output, waiting as long as that takes. Then frees
 * it. False if any output failed at any time. */
bool session_close(Session *session);

const Options *session_options(const Session *session);

/* The same world throughout. Tick it through session_advance(). */
BoidsWorld *session_world(const Session *session);

/* Time */

typedef enum TickKind {
    TICK_NONE,     /* none was finished */
    TICK_SOUGHT,   /* on the way to another: it goes to no output */
    TICK_REPLAYED, /* it goes to the video alone */
    TICK_NEW
} TickKind;

/* Who moves the world on. */
typedef struct Stepper {
    TickKind (*step)(void *context, Deadline deadline);
    uint64_t (*count_ticks)(const void *context); /* see session_ticks() */
    void *context;
} Stepper;

/* At first, and after passing NULL, the session itself does, with boids_advance(). */
void session_set_stepper(Session *session, const Stepper *stepper);

/* As boids_advance(), but it first works off what the outputs are owed for the tick before, so a
 * slow ffmpeg slows the flock and never the window. Returns whether a tick was finished, which is
 * never once --steps are done. */
bool session_advance(Session *session, Deadline deadline);

/* Works on the outputs alone until about the deadline, and returns whether there is nothing
 * left to do. It costs nothing then, so call it every frame, paused or not. */
bool session_work(Session *session, Deadline deadline);

/* Ticks finished in this session, whatever was restarted or loaded, less those that were rewound.
 */
uint64_t session_ticks(const Session *session);

/* Whether --steps are done, and the outputs have had what they are owed. */
bool session_is_over(const Session *session);

/* Pictures */

/* Who draws video frames and --screenshot. At first, and after passing NULL, the session does,
 * showing the whole world at the size of --window. Pass NULL before `context` goes away. */
void session_set_painter(Session *session, FramePainter *paint, void *context);

/* Writes --screenshot now rather than on closing, for a painter that is about to go away. */
void session_write_screenshot(Session *session);

typedef enum Recording { RECORDING_OFF, RECORDING_ON, RECORDING_FINISHING } Recording;

/* The path's ending picks the format. It fails unless RECORDING_OFF. */
bool session_start_recording(Session *session, const char *path, Problem *problem);

/* Returns at once. session_work() finishes the file, and a notice says how that went. */
void session_stop_recording(Session *session);

Recording session_recording(const Session *session);

/* Of the latest video. */
const char *session_recording_path(const Session *session);

/* The length of the video so far. */
double session_recorded_seconds(const Session *session);

/* Notices */

typedef enum NoticeKind {
    NOTICE_NEWS,    /* a video is finished */
    NOTICE_REMARK,  /* how a table was read */
    NOTICE_WARNING, /* imported boids lay outside the world, or a script's line failed */
    NOTICE_FAILURE  /* an output has stopped; the world can go on */
} NoticeKind;

typedef struct Notice {
    NoticeKind kind;
    Problem message;
} Notice;

void session_give_notice(Session *session, NoticeKind kind, const char *message);

/* Takes the oldest notice. All but news has been printed on standard error already. */
bool session_take_notice(Session *session, Notice *notice);

/* Whether any output has failed so far. */
bool session_has_failed(const Session *session);

#endif
