#include "app/editor/editor.h"

#include "app/editor/browsing.h"
#include "app/editor/edits.h"
#include "app/editor/lessons.h"
#include "app/editor/overload.h"
#include "app/editor/rewind.h"
#include "app/editor/storage.h"
#include "platform/system.h"
#include "sim/view.h"

#include <stdlib.h>

static const double OUTPUT_SLICE_SECONDS = 0.002;

/* Between looks at the desktop's dialog, while nothing moves. */
static const double POLL_SECONDS = 0.1;

/* Of the time for ticks, while the picker's pictures are being taken. */
static const double THUMBNAIL_SHARE = 0.6, LONGEST_THUMBNAIL_SLICE = 0.015;

/* A seek's first slice is this long, so that a short one shows none of the ticks on the way. */
static const double PROMPT_SEEK_SECONDS = 0.08;

static bool start_flight(Editor *editor, Session *session, Problem *problem) {
    if (!session_start(session, editor_stage_size(editor), problem)) return false;
    if (stepper_attach(&editor->stepper, session)) return true;
    *problem = editor->stepper.timeline.problem;
    stepper_detach(&editor->stepper);
    return false;
}

Editor *editor_create(Session *session, Fonts *fonts, Dimensions dimensions, Problem *problem) {
    Editor *editor = calloc(1, sizeof *editor);
    Renderer *renderer = editor != NULL ? renderer_create() : NULL;
    if (!renderer) {
        free(editor);
        problem_set(problem, "there is not enough memory to open a window");
        return NULL;
    }
    editor->screen = screen_start(fonts);
    screen_resize(&editor->screen, dimensions.width, dimensions.height, dimensions.scale);
    if (!start_flight(editor, session, problem)) {
        renderer_destroy(renderer);
        free(editor);
        return NULL;
    }
    editor->session = session;
    editor->world = session_world(session);
    editor->timeline = &editor->stepper.timeline;
    editor->renderer = renderer;
    editor->clock = clock_start(session_options(session)->paused);
    editor->wants_fullscreen = session_options(session)->fullscreen;
    const MeasureList measures = measure_list_of(session_options(session)->measures);
    const MeasureSet plotted = measure_list_set(&measures, ALL_SPECIES) &
                               measures_of_flight(world_settings(editor->world));
    if (plotted != 0) editor->screen.plotted = plotted;
    editor->tools = tools_start();
    editor->selection.step = WALK_WHOLE;

    if (!folder_for_user_data(editor->folder)) editor->folder[0] = '\0';
    editor->home = getenv(getenv("HOME") ? "HOME" : "USERPROFILE");
    editor_reset_camera(editor);
    editor_refresh(editor, 0);
    session_set_painter(session, drawing_paint_for_session, editor);
    return editor;
}

void editor_destroy(Editor *editor) {
    storage_finish(editor);
    session_write_screenshot(editor->session);
    session_set_painter(editor->session, NULL, NULL);
    draft_free(&editor->draft);
    browse_free(&editor->browsing);
    plot_sampler_stop(&editor->plot_sampler);
    phase_map_free(&editor->map);
    thumbnails_free(&editor->thumbnails);
    undo_free(&editor->undo, editor->timeline);
    stepper_detach(&editor->stepper);
    canvas_free(&editor->snapshot);
    screen_free(&editor->screen);
    renderer_destroy(editor->renderer);
    free(editor);
}

void editor_resize(Editor *editor, Dimensions dimensions) {
    const Size before = editor_stage_size(editor);
    screen_resize(&editor->screen, dimensions.width, dimensions.height, dimensions.scale);
    const Size after = editor_stage_size(editor);
    if (!size_equal(after, before)) timeline_hold_view(editor->timeline, after);
    editor_refresh(editor, 0);
}

void editor_lose_focus(Editor *editor) {
    tools_let_go(&editor->tools);
    editor->screen.ui.active = 0;
}

/* The moment that is being named waits for its name. */
static bool awaits_answer(const Editor *editor) {
    const Browsing *browsing = &editor->browsing;
    return editor->screen.dialog == DIALOG_PROMPT ||
           (browsing->kind == CHOOSER_SAVE &&
            (browsing->chooser || editor->screen.dialog == DIALOG_FILES));
}

static bool hides_lesson(const Editor *editor) {
    return editor->screen.dialog != DIALOG_NONE &&
           script_has_captions(editor->timeline->document->script);
}

static bool holds_time(const Editor *editor) {
    return awaits_answer(editor) || hides_lesson(editor) || editor->timeline->is_seeking ||
           editor->screen.is_scrubbing || editor_is_skipping(editor) ||
           editor->clip.state >= CLIP_CUEING;
}

static void observe_tick(Editor *editor) {
    const WorldView view = world_view(editor->world);
    renderer_observe(editor->renderer, &view);
    censuses_observe(&editor->censuses, editor->timeline);
}

static void run_seek(Editor *editor, double budget) {
    const Timeline *timeline = editor->timeline;
    const bool is_prompt =
        timeline->now.moment.tick == timeline->origin && !world_tick_is_under_way(editor->world);
    const Deadline deadline = deadline_in(is_prompt ? fmax(budget, PROMPT_SEEK_SECONDS) : budget);
    while (timeline->is_seeking && !session_is_over(editor->session) &&
           !deadline_has_passed(deadline)) {
        if (session_advance(editor->session, deadline) &&
            timeline->now.moment.tick + editor_lead(editor) >= timeline->target)
            observe_tick(editor);
    }
}

static bool wants_tick(const Editor *editor) {
    if (timeline_has_run_out(editor->timeline)) return false;
    return holds_time(editor) ? rewind_wants_tick(editor) || lesson_wants_tick(editor)
                              : clock_tick_due(&editor->clock);
}

static void run_ticks(Editor *editor, double budget) {
    double time = system_seconds();
    const Deadline deadline = deadline_in(budget);
    while (wants_tick(editor) && !session_is_over(editor->session) &&
           !deadline_has_passed(deadline)) {
        const bool finished = session_advance(editor->session, deadline);
        const double start = time;
        time = system_seconds();
        frame_stats_add_work(&editor->stats, editor->world, time - start, finished);
        if (!finished) continue;

        if (!holds_time(editor)) clock_tick_done(&editor->clock);
        observe_tick(editor);
        editor->simulated_seconds += 1 / (double)world_settings(editor->world)->world.tick_rate;
    }
    if (timeline_has_run_out(editor->timeline)) {
        editor->clock.paused = true;
        clock_reset(&editor->clock);
    }
    if (!holds_time(editor)) clock_end_frame(&editor->clock, boids_tick_progress(editor->world));
}

static void show_notices(Editor *editor) {
    static const Tone TONES[] = {[NOTICE_NEWS] = TONE_NEWS,
                                 [NOTICE_REMARK] = TONE_NEWS,
                                 [NOTICE_WARNING] = TONE_WARNING,
                                 [NOTICE_FAILURE] = TONE_FAILURE};
    Notice notice;
    Problem all = {""};
    Tone tone = TONE_NEWS;
    bool has_video = false;
    while (session_take_notice(editor->session, &notice)) {
        has_video |= notice.kind == NOTICE_NEWS;
        problem_add(&all, ". ", "%s", notice.message.text);
        if (TONES[notice.kind] > tone) tone = TONES[notice.kind];
    }
    if (all.text[0]) screen_say(&editor->screen, tone, "%s", all.text);
    if (has_video) storage_offer_folder(editor, session_recording_path(editor->session));
}

static void update_plots(Editor *editor, double seconds) {
    if (plot_sampler_update(&editor->plot_sampler, editor->timeline, &editor->clock,
                            editor->screen.plotted, seconds))
        return;
    Settings settings = *world_settings(editor->world);
    settings.display.plots = false;
    timeline_apply(editor->timeline, command_settings(&settings));
    screen_say(&editor->screen, TONE_FAILURE, "There is not enough memory to plot this flock");
}

void editor_update(Editor *editor, double now, double budget) {
    const double seconds = now - editor->updated_at;
    editor->screen.ui.now = editor->updated_at = now;
    storage_update(editor);
    browse_update(editor);
    editor_work_tool(editor, seconds);

    if (!holds_time(editor))
        clock_pass(&editor->clock, seconds, (double)world_settings(editor->world)->world.tick_rate);
    const double slice = fmin(THUMBNAIL_SHARE * budget, LONGEST_THUMBNAIL_SLICE);
    editor->thumbnails_busy = editor->screen.dialog == DIALOG_SCENES &&
                              thumbnails_work(&editor->thumbnails, &editor->scene_list,
                                              editor->screen.ui.scale, deadline_in(slice));
    (editor->timeline->is_seeking ? run_seek : run_ticks)(
        editor, editor->thumbnails_busy ? budget - slice : budget);
    rewind_update(editor);
    lesson_update(editor);
    editor->outputs_busy = !session_work(editor->session, deadline_in(OUTPUT_SLICE_SECONDS));
    stepper_report_failure(&editor->stepper);
    show_notices(editor);
    update_plots(editor, seconds);
    if (editor->screen.shows_map)
        phase_map_update(&editor->map, editor->world, editor->timeline->document,
                         boids_thread_count(editor->world), editor->screen.ui.scale, seconds);
    frame_stats_end_frame(&editor->stats, editor->world, &editor->clock, seconds,
                          session_recording(editor->session) == RECORDING_ON);
    overload_watch(editor);
    editor_refresh(editor, seconds);

    const UiModel model = editor_model(editor);
    screen_lay_out(&editor->screen, &model);
    const Frame frame = editor_frame(editor);
    selection_update_example(&editor->selection, &frame, editor->screen.shown_rule != RULE_COUNT);
}

void editor_use_spare_time(Editor *editor, double seconds) {
    if (editor->screen.shows_map) phase_map_work(&editor->map, seconds);
}

bool editor_work_ahead(Editor *editor) {
    return !editor->clock.paused && !holds_time(editor) && timeline_work_ahead(editor->timeline);
}

void editor_name_window(const Editor *editor, char title[WINDOW_TITLE_SIZE]) {
    const char *scene = editor->timeline->document->caption.title;
    snprintf(title, WINDOW_TITLE_SIZE, "%s%sBoids", scene, scene[0] != '\0' ? " - " : "");
}

bool editor_is_busy(const Editor *editor) {
    const bool moving = !editor->clock.paused || clock_tick_due(&editor->clock) ||
                        viewpoint_is_gliding(&editor->viewpoint) ||
                        tools_are_working(&editor->tools);
    const bool working = editor->timeline->is_seeking || editor->clip.state >= CLIP_CUEING ||
                         editor_is_skipping(editor) || editor->outputs_busy ||
                         (editor->screen.shows_map && phase_map_has_work(&editor->map)) ||
                         editor->thumbnails_busy || editor->plot_sampler.wanting ||
                         editor->file_job.kind != FILE_JOB_NONE;
    return moving || working;
}

double editor_wake_at(const Editor *editor) {
    const double poll_at =
        editor->browsing.chooser ? editor->screen.ui.now + POLL_SECONDS : HUGE_VAL;
    return fmin(editor->screen.ui.wake_at, poll_at);
}
