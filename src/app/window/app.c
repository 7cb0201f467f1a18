#include "app/window/app.h"

#include "app/window/commands.h"
#include "app/window/drawing.h"
#include "app/window/edits.h"
#include "app/window/storage.h"
#include "io/setting_text.h"
#include "platform/system.h"
#include "ui/field.h"

#include <stdlib.h>

static const double OUTPUT_SLICE_SECONDS = 0.002;

/* Of the time for ticks, while the picker's pictures are being taken. */
static const double GALLERY_SHARE = 0.6, LONGEST_GALLERY_SLICE = 0.015;

Size app_stage_size(const App *app) {
    const Rect stage = screen_stage(&app->screen);
    return (Size){greater(1, roundf(stage.width)), greater(1, roundf(stage.height))};
}

App *app_create(Session *session, Fonts *fonts, Dimensions dimensions, Problem *problem) {
    App *app = calloc(1, sizeof *app);
    Renderer *renderer = app != NULL ? renderer_create() : NULL;
    if (renderer == NULL) {
        free(app);
        problem_set(problem, "there is not enough memory to open a window");
        return NULL;
    }
    app->screen = screen_start(fonts);
    screen_resize(&app->screen, dimensions.width, dimensions.height, dimensions.scale);
    if (!session_start(session, app_stage_size(app), problem)) {
        renderer_destroy(renderer);
        free(app);
        return NULL;
    }
    app->session = session;
    app->world = session_world(session);
    app->renderer = renderer;
    app->clock = clock_start(session_options(session)->paused);
    app->wants_fullscreen = session_options(session)->fullscreen;
    app->tools = tools_start();
    app->selection.stage = STAGE_WHOLE;
    undo_init(&app->undo, MAX_UNDO_BYTES);
    if (!folder_for_user_data(app->folder)) app->folder[0] = '\0';
    viewpoint_reset(app);
    session_set_painter(session, drawing_paint_for_session, app);
    return app;
}

void app_destroy(App *app) {
    storage_finish(app);
    session_write_screenshot(app->session);
    session_set_painter(app->session, NULL, NULL);
    sampler_stop(&app->sampler);
    gallery_free(&app->gallery);
    undo_free(&app->undo);
    canvas_free(&app->snapshot);
    renderer_destroy(app->renderer);
    free(app);
}

void app_resize(App *app, Dimensions dimensions) {
    const Size before = app_stage_size(app);
    screen_resize(&app->screen, dimensions.width, dimensions.height, dimensions.scale);
    const Size after = app_stage_size(app);
    if (after.width != before.width || after.height != before.height) {
        app_check(app, world_set_view(app->world, after));
    }
    viewpoint_update(app, 0);
}

const char *app_title(const App *app) {
    const char *title = session_caption(app->session)->title;
    const char *path = session_options(app->session)->scene_path;
    if (title[0] != '\0') return title;
    return path != NULL && !path_is_standard(path) ? path_name(path) : DEFAULT_TITLE;
}

Frame app_frame(const App *app) {
    return (Frame){.view = world_view(app->world),
                   .camera = app->viewpoint.camera,
                   .fraction = (float)app->clock.shown};
}

Facts app_facts(const App *app) {
    Facts facts = {.settings = *world_settings(app->world),
                   .title = app_title(app),
                   .run = world_run_state(app->world),
                   .paused = app->clock.paused,
                   .speed = clock_speed(&app->clock),
                   .performance = app->meter.reading,
                   .can_undo = app->undo.done > 0,
                   .can_redo = app->undo.done < app->undo.count,
                   .recording = session_recording(app->session) == RECORDING_ON,
                   .recorded_seconds = session_recorded_seconds(app->session),
                   .tool = app->tools.tool,
                   .species = app->tools.species,
                   .following = app->viewpoint.following,
                   .zoomed = app->viewpoint.following || app->viewpoint.camera.zoom > 1,
                   .inspection = app->selection.exists ? &app->selection.inspection : NULL,
                   .stage = app->selection.stage,
                   .trace = &app->sampler.trace,
                   .scenes = app->shelf.choices,
                   .thumbnails = app->gallery.pictures,
                   .scene_count = app->shelf.count,
                   .save_folder = app->folder};
    world_obstacles(app->world, &facts.obstacle_count);
    return facts;
}

bool app_check(App *app, BoidsStatus status) {
    if (status != BOIDS_OK) screen_say(&app->screen, TONE_FAILURE, "%s", boids_error(app->world));
    return status == BOIDS_OK;
}

/* A value that is being typed takes the clipboard's text, and the scene does not. */
static void paste_into_field(App *app) {
    char *text = SDL_GetClipboardText();
    if (text != NULL) field_insert(&app->screen.ui.field, text);
    SDL_free(text);
}

static void grant(App *app, Requests *requests) {
    Problem problem;
    if (requests->typed_setting != NULL &&
        !setting_text_parse(requests->typed_setting, span_of(requests->typed_text),
                            &requests->settings, &problem)) {
        screen_say(&app->screen, TONE_FAILURE, "%s", problem.text);
    }
    edit_settings(app, &requests->settings);
    if (requests->species != NOTHING_CHOSEN) {
        commands_choose_species(app, (uint32_t)requests->species);
    }
    if (requests->scene != NOTHING_CHOSEN) storage_open_from_shelf(app, (size_t)requests->scene);
    commands_perform(app, requests->action);
}

void app_handle(App *app, const Event *event, double now) {
    const bool is_key = event->kind == EVENT_KEY || event->kind == EVENT_TEXT;
    if (event->kind == EVENT_PRESS || (is_key && !event->repeated)) app->gesture_has_step = false;

    app->screen.ui.now = now;
    if (app->screen.ui.field.id != 0 && action_for_event(event) == ACTION_PASTE) {
        paste_into_field(app);
    }
    app->screen.ui.pointer_lent = app->tools.drag != DRAG_NONE;
    const Facts facts = app_facts(app);
    Requests requests = screen_handle(&app->screen, &facts, event);
    grant(app, &requests);
    if (requests.event_used) return;
    if (is_key) {
        commands_press_key(app, event);
    } else {
        tools_handle(app, event);
    }
}

static void run_ticks(App *app, double budget) {
    double time = system_seconds();
    const double deadline = time + budget;
    while (clock_tick_due(&app->clock) && !session_is_over(app->session) && time < deadline) {
        const bool finished = session_advance(app->session, deadline - time);
        const double start = time;
        time = system_seconds();
        meter_add_work(&app->meter, app->world, time - start, finished);
        if (!finished) continue;
        clock_tick_done(&app->clock);
        const WorldView view = world_view(app->world);
        renderer_observe(app->renderer, &view);
        app->simulated_seconds += 1 / (double)view.settings->world.tick_rate;
    }
    clock_end_frame(&app->clock, world_tick_progress(app->world));
}

static void show_notices(App *app) {
    static const Tone TONES[] = {[NOTICE_NEWS] = TONE_NEWS,
                                 [NOTICE_WARNING] = TONE_WARNING,
                                 [NOTICE_FAILURE] = TONE_FAILURE};
    Notice notice;
    while (session_take_notice(app->session, &notice)) {
        screen_say(&app->screen, TONES[notice.kind], "%s", notice.message.text);
    }
}

static void update_plots(App *app, double seconds) {
    if (sampler_update(&app->sampler, app->world, seconds, app->clock.paused)) return;
    Settings settings = *world_settings(app->world);
    settings.display.plots = false;
    app_check(app, world_configure(app->world, &settings));
    screen_say(&app->screen, TONE_FAILURE, "There is not enough memory to plot this flock");
}

void app_update(App *app, double now, double budget) {
    const double seconds = now - app->updated_at;
    app->screen.ui.now = app->updated_at = now;
    storage_update(app);
    tools_update(app, seconds);

    clock_pass(&app->clock, seconds, (double)world_settings(app->world)->world.tick_rate);
    const double slice = fmin(GALLERY_SHARE * budget, LONGEST_GALLERY_SLICE);
    app->gallery_busy = app->screen.dialog == DIALOG_SCENES &&
                        gallery_work(&app->gallery, &app->shelf, app->screen.ui.scale, slice);
    run_ticks(app, app->gallery_busy ? budget - slice : budget);
    app->outputs_busy = !session_work(app->session, OUTPUT_SLICE_SECONDS);
    show_notices(app);
    update_plots(app, seconds);
    meter_end_frame(&app->meter, app->world, &app->clock, seconds,
                    session_recording(app->session) == RECORDING_ON);
    selection_update(app);
    viewpoint_update(app, seconds);
}

bool app_is_busy(const App *app) {
    const bool moving = !app->clock.paused || clock_tick_due(&app->clock) ||
                        viewpoint_is_gliding(&app->viewpoint) || app->tools.drag == DRAG_PAINT;
    const bool working = app->outputs_busy || app->gallery_busy || app->sampler.wanting ||
                         app->errand.kind != ERRAND_NONE;
    return moving || working;
}
