#include "app/editor/editor.h"

#include "app/editor/drawing.h"
#include "app/editor/edits.h"
#include "app/editor/events.h"
#include "app/editor/storage.h"
#include "platform/system.h"
#include "sim/settings/setting_table.h"
#include "ui/field.h"

#include <stdlib.h>

static const double OUTPUT_SLICE_SECONDS = 0.002;

/* Of the time for ticks, while the picker's pictures are being taken. */
static const double THUMBNAIL_SHARE = 0.6, LONGEST_THUMBNAIL_SLICE = 0.015;

Size editor_stage_size(const Editor *editor) {
    const Rect stage = screen_stage(&editor->screen);
    return (Size){greater(1, roundf(stage.width)), greater(1, roundf(stage.height))};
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
    if (!session_start(session, editor_stage_size(editor), problem)) {
        renderer_destroy(renderer);
        free(editor);
        return NULL;
    }
    editor->session = session;
    editor->world = session_world(session);
    editor->renderer = renderer;
    editor->clock = clock_start(session_options(session)->paused);
    editor->wants_fullscreen = session_options(session)->fullscreen;
    editor->tools = tools_start();
    editor->selection.step = WALK_WHOLE;
    undo_init(&editor->undo, MAX_UNDO_BYTES);
    if (!folder_for_user_data(editor->folder)) editor->folder[0] = '\0';
    viewpoint_reset(editor);
    session_set_painter(session, drawing_paint_for_session, editor);
    return editor;
}

void editor_destroy(Editor *editor) {
    storage_finish(editor);
    session_write_screenshot(editor->session);
    session_set_painter(editor->session, NULL, NULL);
    plot_sampler_stop(&editor->plot_sampler);
    thumbnails_free(&editor->thumbnails);
    undo_free(&editor->undo);
    canvas_free(&editor->snapshot);
    renderer_destroy(editor->renderer);
    free(editor);
}

void editor_resize(Editor *editor, Dimensions dimensions) {
    const Size before = editor_stage_size(editor);
    screen_resize(&editor->screen, dimensions.width, dimensions.height, dimensions.scale);
    const Size after = editor_stage_size(editor);
    if (after.width != before.width || after.height != before.height) {
        editor_check(editor, world_set_view(editor->world, after));
    }
    viewpoint_update(editor, 0);
}

const char *editor_title(const Editor *editor) {
    const char *title = session_caption(editor->session)->title;
    const char *path = session_options(editor->session)->scene_path;
    if (title[0] != '\0') return title;
    return path != NULL && !path_is_standard(path) ? path_name(path) : DEFAULT_TITLE;
}

Frame editor_frame(const Editor *editor) {
    return (Frame){.view = world_view(editor->world),
                   .camera = editor->viewpoint.camera,
                   .fraction = (float)editor->clock.shown};
}

UiModel editor_facts(const Editor *editor) {
    UiModel model = {.settings = *world_settings(editor->world),
                     .title = editor_title(editor),
                     .run = world_run_state(editor->world),
                     .paused = editor->clock.paused,
                     .speed = clock_speed(&editor->clock),
                     .performance = editor->stats.reading,
                     .can_undo = editor->undo.done > 0,
                     .can_redo = editor->undo.done < editor->undo.count,
                     .recording = session_recording(editor->session) == RECORDING_ON,
                     .recorded_seconds = session_recorded_seconds(editor->session),
                     .tool = editor->tools.tool,
                     .species = editor->tools.species,
                     .following = editor->viewpoint.following,
                     .zoomed = editor->viewpoint.following || editor->viewpoint.camera.zoom > 1,
                     .inspection = editor->selection.exists ? &editor->selection.inspection : NULL,
                     .step = editor->selection.step,
                     .series = &editor->plot_sampler.series,
                     .scenes = editor->scene_list.choices,
                     .thumbnails = editor->thumbnails.pictures,
                     .scene_count = editor->scene_list.count,
                     .save_folder = editor->folder};
    world_obstacles(editor->world, &model.obstacle_count);
    return model;
}

bool editor_check(Editor *editor, BoidsStatus status) {
    if (status != BOIDS_OK)
        screen_say(&editor->screen, TONE_FAILURE, "%s", boids_error(editor->world));
    return status == BOIDS_OK;
}

/* A value that is being typed takes the clipboard's text, and the scene does not. */
static void paste_into_field(Editor *editor) {
    char *text = SDL_GetClipboardText();
    if (text) field_insert(&editor->screen.ui.field, text);
    SDL_free(text);
}

static void grant(Editor *editor, Requests *requests) {
    Problem problem;
    if (requests->typed_setting &&
        !setting_parse(requests->typed_setting, span_of(requests->typed_text), &requests->settings,
                       &problem)) {
        screen_say(&editor->screen, TONE_FAILURE, "%s", problem.text);
    }
    edit_settings(editor, &requests->settings);
    if (requests->species != NOTHING_CHOSEN) {
        commands_choose_species(editor, (uint32_t)requests->species);
    }
    if (requests->scene != NOTHING_CHOSEN) storage_open_listed(editor, (size_t)requests->scene);
    commands_perform(editor, requests->action);
}

void editor_handle(Editor *editor, const Event *event, double now) {
    const bool is_key = event->kind == EVENT_KEY || event->kind == EVENT_TEXT;
    if (event->kind == EVENT_PRESS || (is_key && !event->repeated))
        editor->gesture_has_step = false;

    editor->screen.ui.now = now;
    if (editor->screen.ui.field.id != 0 && action_for_event(event) == ACTION_PASTE) {
        paste_into_field(editor);
    }
    editor->screen.ui.pointer_lent = editor->tools.drag != DRAG_NONE;
    const UiModel model = editor_facts(editor);
    Requests requests = screen_handle(&editor->screen, &model, event);
    grant(editor, &requests);
    if (requests.event_used) return;
    if (is_key) {
        commands_press_key(editor, event);
    } else {
        tools_handle(editor, event);
    }
}

static void run_ticks(Editor *editor, double budget) {
    double time = system_seconds();
    const Deadline deadline = deadline_in(budget);
    while (clock_tick_due(&editor->clock) && !session_is_over(editor->session) &&
           !deadline_has_passed(deadline)) {
        const bool finished = session_advance(editor->session, deadline);
        const double start = time;
        time = system_seconds();
        frame_stats_add_work(&editor->stats, editor->world, time - start, finished);
        if (!finished) continue;
        clock_tick_done(&editor->clock);
        const WorldView view = world_view(editor->world);
        renderer_observe(editor->renderer, &view);
        editor->simulated_seconds += 1 / (double)view.settings->world.tick_rate;
    }
    clock_end_frame(&editor->clock, world_tick_progress(editor->world));
}

static void show_notices(Editor *editor) {
    static const Tone TONES[] = {[NOTICE_NEWS] = TONE_NEWS,
                                 [NOTICE_WARNING] = TONE_WARNING,
                                 [NOTICE_FAILURE] = TONE_FAILURE};
    Notice notice;
    while (session_take_notice(editor->session, &notice)) {
        screen_say(&editor->screen, TONES[notice.kind], "%s", notice.message.text);
    }
}

static void update_plots(Editor *editor, double seconds) {
    if (plot_sampler_update(&editor->plot_sampler, editor->world, seconds, editor->clock.paused))
        return;
    Settings settings = *world_settings(editor->world);
    settings.display.plots = false;
    editor_check(editor, world_configure(editor->world, &settings));
    screen_say(&editor->screen, TONE_FAILURE, "There is not enough memory to plot this flock");
}

void editor_update(Editor *editor, double now, double budget) {
    const double seconds = now - editor->updated_at;
    editor->screen.ui.now = editor->updated_at = now;
    storage_update(editor);
    tools_update(editor, seconds);

    clock_pass(&editor->clock, seconds, (double)world_settings(editor->world)->world.tick_rate);
    const double slice = fmin(THUMBNAIL_SHARE * budget, LONGEST_THUMBNAIL_SLICE);
    editor->thumbnails_busy = editor->screen.dialog == DIALOG_SCENES &&
                              thumbnails_work(&editor->thumbnails, &editor->scene_list,
                                              editor->screen.ui.scale, deadline_in(slice));
    run_ticks(editor, editor->thumbnails_busy ? budget - slice : budget);
    editor->outputs_busy = !session_work(editor->session, deadline_in(OUTPUT_SLICE_SECONDS));
    show_notices(editor);
    update_plots(editor, seconds);
    frame_stats_end_frame(&editor->stats, editor->world, &editor->clock, seconds,
                          session_recording(editor->session) == RECORDING_ON);
    selection_update(editor);
    viewpoint_update(editor, seconds);
}

bool editor_is_busy(const Editor *editor) {
    const bool moving = !editor->clock.paused || clock_tick_due(&editor->clock) ||
                        viewpoint_is_gliding(&editor->viewpoint) ||
                        editor->tools.drag == DRAG_PAINT;
    const bool working = editor->outputs_busy || editor->thumbnails_busy ||
                         editor->plot_sampler.wanting || editor->file_job.kind != FILE_JOB_NONE;
    return moving || working;
}
