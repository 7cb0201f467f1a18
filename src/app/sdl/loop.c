#include "app/sdl/loop.h"

#include "app/editor/drawing.h"
#include "app/editor/sharing.h"
#include "app/editor/storage.h"
#include "io/link/address.h"
#include "platform/console.h"
#include "platform/desktop.h"
#include "platform/system.h"

#include <string.h>

enum { MOST_FAILED_FRAMES = 120, LONGEST_REST_MILLISECONDS = 500 };

/* Edits of a huge flock are slow, and a queue of them must not keep the picture waiting. */
static const double LONGEST_EVENTS_SECONDS = 0.03;

static const double LEAST_TICK_TO_START_EARLY = 0.001; /* seconds */

static void measure_display(Loop *loop) {
    loop->dimensions = display_dimensions(&loop->display);
    loop->input.points_per_unit = display_density(&loop->display) / loop->dimensions.scale;
    /* A little short with a renderer, so that where presenting waits, that sets the pace. */
    loop->pace.period = display_period(&loop->display) * (loop->display.renderer ? 0.98 : 1);
}

ExitStatus loop_open(Loop *loop, Session *session, Problem *problem) {
    const Options *options = session_options(session);
    *loop = (Loop){.fonts = fonts_open(options->font_path, problem), .stale = true};
    if (!loop->fonts) return options->font_path != NULL ? STATUS_BAD_INPUT : STATUS_FAILED;
    if (display_open(&loop->display, options, problem)) {
        measure_display(loop);
        input_suit_keyboard(&loop->input);
        loop->editor = editor_create(session, loop->fonts, loop->dimensions, problem);
        if (loop->editor) return STATUS_DONE;
        display_close(&loop->display);
    }
    fonts_close(loop->fonts);
    return STATUS_FAILED;
}

void loop_close(Loop *loop) {
    editor_destroy(loop->editor);
    fonts_close(loop->fonts);
    display_close(&loop->display);
}

static void take_window_event(Loop *loop, const SDL_WindowEvent *event) {
    if (event->event == SDL_WINDOWEVENT_FOCUS_LOST) editor_lose_focus(loop->editor);
    if (event->event == SDL_WINDOWEVENT_SIZE_CHANGED && display_follow_fullscreen(&loop->display))
        loop->editor->wants_fullscreen = loop->display.fullscreen;
    measure_display(loop);
    editor_resize(loop->editor, loop->dimensions);
}

/* Only the last of a run of moves matters, and acting on each would make a slow edit slower. */
static bool is_superseded(const SDL_Event *event) {
    SDL_Event next;
    return event->type == SDL_MOUSEMOTION &&
           SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT) == 1 &&
           next.type == SDL_MOUSEMOTION;
}

static void take_event(Loop *loop, const SDL_Event *event, double now) {
    switch (event->type) {
    case SDL_QUIT: loop->editor->wants_quit = true; break;
    case SDL_WINDOWEVENT: take_window_event(loop, &event->window); break;
    case SDL_KEYMAPCHANGED: input_suit_keyboard(&loop->input); break;
    case SDL_RENDER_DEVICE_RESET: display_recover(&loop->display); break;
    case SDL_DROPFILE:
        storage_open(loop->editor, event->drop.file);
        SDL_free(event->drop.file);
        break;
    case SDL_DROPTEXT:
        if (address_is_link(event->drop.file)) sharing_open_text(loop->editor, event->drop.file);
        SDL_free(event->drop.file);
        break;
    default: break;
    }
    Event events[MAX_INPUT_EVENTS];
    const size_t count = input_translate(&loop->input, event, events);
    for (size_t i = 0; i < count; i++) editor_handle(loop->editor, &events[i], now);
    input_take_words(&loop->input, screen_takes_words(&loop->editor->screen));
}

/* So that an input method's list of words opens beside the field. */
static void place_input_method(const Loop *loop) {
    const Rect field = loop->editor->screen.ui.field.rect;
    const float scale = 1 / loop->input.points_per_unit;
    SDL_SetTextInputRect(&(SDL_Rect){(int)(field.x * scale), (int)(field.y * scale),
                                     (int)(field.width * scale), (int)(field.height * scale)});
}

static bool await_event(Loop *loop, SDL_Event *event, int milliseconds) {
    loop->waiting_since = system_seconds();
    const bool has_come =
        milliseconds > 0 ? SDL_WaitEventTimeout(event, milliseconds) : SDL_PollEvent(event);
    loop->waiting_since = 0;
    return has_come;
}

void loop_take_events(Loop *loop, double now) {
    const Deadline deadline = deadline_in(LONGEST_EVENTS_SECONDS);
    SDL_Event event;
    while (!loop->editor->wants_quit && !deadline_has_passed(deadline) &&
           await_event(loop, &event, 0)) {
        if (!is_superseded(&event)) take_event(loop, &event, now);
        loop->stale = true;
    }
    display_set_fullscreen(&loop->display, loop->editor->wants_fullscreen);
}

static void update_title(Loop *loop) {
    char title[sizeof loop->title];
    editor_name_window(loop->editor, title);
    if (strcmp(title, loop->title) == 0) return;
    memcpy(loop->title, title, sizeof title);
    SDL_SetWindowTitle(loop->display.window, title);
}

/* Presenting is mostly a wait, for the X server's copy or for the display. A flock whose ticks take
 * long enough to matter gets a start on the next one meanwhile. */
static bool present(Loop *loop, const Canvas *canvas) {
    Editor *editor = loop->editor;
    const bool works_ahead =
        world_tick_cost(editor->world).steer_seconds > LEAST_TICK_TO_START_EARLY &&
        !display_may_stall(&loop->display) && editor_work_ahead(editor);
    const bool shown = display_present(&loop->display, canvas);
    if (works_ahead) world_stop_working_ahead(editor->world);
    return shown;
}

/* `updating` is the seconds that the frame has taken so far. */
static bool show_picture(Loop *loop, double updating) {
    pace_begin_picture(loop->editor);
    const double start = system_seconds();
    Canvas canvas;
    if (!display_begin(&loop->display, loop->dimensions, &canvas)) return false;
    if (loop->stale) {
        drawing_paint_window(loop->editor, &canvas);
    } else {
        drawing_repaint_window(loop->editor, &canvas);
    }
    const double drawn = system_seconds();
    const bool shown = present(loop, &canvas);
    /* A renderer's time may be only a wait for the display, which ticks could have used. */
    const double seconds = (loop->display.renderer ? drawn : system_seconds()) - start;
    pace_end_frame(&loop->pace, loop->editor, updating, seconds);
    return shown;
}

bool loop_frame(Loop *loop, double now, Problem *problem) {
    const double began = system_seconds();
    editor_update(loop->editor, now, pace_tick_budget(&loop->pace));
    update_title(loop);
    input_take_words(&loop->input, screen_takes_words(&loop->editor->screen));
    if (loop->stale && loop->input.takes_words) place_input_method(loop);
    if (display_is_unseen(&loop->display)) return true;

    loop->stale = !show_picture(loop, system_seconds() - began);
    loop->failed_frames = loop->stale ? loop->failed_frames + 1 : 0;
    if (!loop->stale) {
        loop->frames++;
        return true;
    }
    problem_set(problem, "cannot draw in the window: %s", SDL_GetError());
    display_recover(&loop->display);
    return loop->failed_frames < MOST_FAILED_FRAMES;
}

/* Unseen, the flock waits, unless the run has an end to reach or a video to make. */
static double next_frame_needed(const Loop *loop, double now) {
    const Editor *editor = loop->editor;
    if (!display_is_unseen(&loop->display) && !display_is_stalled(&loop->display))
        return loop->stale || editor_is_busy(editor) ? now : editor_wake_at(editor);
    const bool has_purpose = (session_options(editor->session)->has_steps ||
                              session_recording(editor->session) == RECORDING_ON) &&
                             !editor->clock.paused;
    return has_purpose || editor->outputs_busy ? now : HUGE_VAL;
}

/* Presenting cannot be trusted to wait, so the loop keeps its own pace. A late frame is made up
 * for, but by no more than one period. */
static void keep_pace(Loop *loop) {
    const double now = system_seconds();
    loop->next_frame_at = fmax(loop->next_frame_at + loop->pace.period, now - loop->pace.period);
    if (loop->next_frame_at > now) SDL_Delay((Uint32)lround((loop->next_frame_at - now) * 1000));
}

/* Where presenting waits for the display, what is spare comes before the next frame's work.
 * Elsewhere it is what keep_pace() would sleep through. */
static void use_spare_time(Loop *loop) {
    const double until_next = loop->next_frame_at + loop->pace.period - system_seconds();
    pace_use_spare_time(&loop->pace, loop->editor, loop->display.renderer ? HUGE_VAL : until_next);
}

static void rest(Loop *loop, double seconds) {
    await_event(loop, NULL, (int)ceil(fmin(seconds * 1000, LONGEST_REST_MILLISECONDS)));
    if (display_is_stalled(&loop->display)) show_picture(loop, 0);
    /* The flock is not owed the time that it rested. */
    loop->next_frame_at = system_seconds();
    loop->editor->updated_at = loop->next_frame_at - loop->pace.period;
}

/* Dragging a window on Windows, or resizing one on macOS, keeps SDL from returning. */
static void carry_on_while_held(void *context) {
    Loop *loop = context;
    const double now = system_seconds(), since = loop->waiting_since;
    if (since == 0 || now - since < 2 * loop->pace.period || now < loop->next_frame_at) return;
    loop->waiting_since = 0;
    const Dimensions before = loop->dimensions;
    measure_display(loop);
    editor_resize(loop->editor, loop->dimensions);
    loop->stale |=
        before.width != loop->dimensions.width || before.height != loop->dimensions.height;
    if (next_frame_needed(loop, now) <= now) loop_frame(loop, now, &(Problem){""});
    loop->next_frame_at = now + loop->pace.period / 2;
    loop->waiting_since = since;
}

static int watch_event(void *context, SDL_Event *event) {
    if (event->type == SDL_WINDOWEVENT && (event->window.event == SDL_WINDOWEVENT_EXPOSED ||
                                           event->window.event == SDL_WINDOWEVENT_RESIZED))
        carry_on_while_held(context);
    return 0;
}

static bool run_frames(Loop *loop, Problem *problem) {
    Editor *editor = loop->editor;
    editor->screen.ui.now = system_seconds();
    /* The first picture takes several times as long, and the flock is not owed that time. */
    if (!display_is_unseen(&loop->display)) show_picture(loop, 0);
    loop->pace.picture_seconds = 0;
    loop->started_at = loop->next_frame_at = editor->updated_at = system_seconds();
    while (!session_is_over(editor->session)) {
        const double now = system_seconds();
        loop_take_events(loop, now);
        if (editor->wants_quit || console_was_interrupted()) break;
        const double needed = next_frame_needed(loop, now);
        if (needed > now) {
            rest(loop, needed - now);
            continue;
        }
        if (!loop_frame(loop, now, problem)) return false;
        use_spare_time(loop);
        loop->longest_frame = fmax(loop->longest_frame, system_seconds() - now);
        keep_pace(loop);
    }
    return true;
}

bool loop_run(Loop *loop, Problem *problem) {
    if (strcmp(SDL_GetCurrentVideoDriver(), "cocoa") == 0) SDL_AddEventWatch(watch_event, loop);
    desktop_set_heartbeat(carry_on_while_held, loop);
    const bool ended_well = run_frames(loop, problem);
    desktop_set_heartbeat(NULL, NULL);
    SDL_DelEventWatch(watch_event, loop);
    return ended_well;
}
