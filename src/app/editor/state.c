#include "app/editor/state.h"

Size editor_stage_size(const Editor *editor) {
    const Rect stage = screen_stage_with_map(&editor->screen);
    return (Size){greater(1, roundf(stage.width)), greater(1, roundf(stage.height))};
}

const char *editor_title(const Editor *editor) {
    const char *title = editor->timeline->document->caption.title;
    const char *path = session_options(editor->session)->scene_path;
    if (title[0] != '\0') return title;
    if (session_options(editor->session)->link) return SHARED_TITLE;
    return path != NULL && !path_is_standard(path) ? path_name(path) : DEFAULT_TITLE;
}

Frame editor_frame(const Editor *editor) {
    return (Frame){.view = world_view(editor->world),
                   .camera = editor->viewpoint.camera,
                   .fraction = editor_is_playing(editor) ? 1 : (float)editor->clock.shown};
}

static bool is_zoomed(const Editor *editor) {
    const Camera *camera = &editor->viewpoint.camera;
    return camera->depth > 0 ? world_settings(editor->world)->camera.zoom != 1 : camera->zoom > 1;
}

double editor_lesson_time(const Editor *editor) {
    return editor_is_skipping(editor) ? editor->skip.seconds
                                      : world_view(editor->world).run.seconds;
}

static LessonReading lesson_reading(const Editor *editor) {
    const Script *script = editor->timeline->document->script;
    const Steps steps = script_steps(script, editor_lesson_time(editor));
    return (LessonReading){.has_script = script,
                           .is_draft = editor_is_drafting(editor),
                           .step = steps.begun,
                           .step_count = steps.count};
}

const char *editor_caption(const Editor *editor) {
    const TimedCue *drafted =
        editor_is_drafting(editor) ? draft_caption(&editor->draft, editor->timeline) : NULL;
    if (drafted) return drafted->cue.text;
    return script_caption(editor->timeline->document->script, editor_lesson_time(editor));
}

uint64_t editor_tick(const Editor *editor) {
    const Timeline *timeline = editor->timeline;
    return timeline->is_seeking ? timeline->target : timeline->now.moment.tick;
}

static TimelineReading timeline_reading(const Editor *editor) {
    const Timeline *timeline = editor->timeline;
    const Clip *clip = &editor->clip;
    const double done = (double)(timeline->now.moment.tick - timeline->origin);
    return (TimelineReading){
        .first = timeline_first_tick(timeline),
        .end = timeline->log.end,
        .tick = editor_tick(editor),
        .seek_progress =
            timeline->is_seeking ? done / (double)(timeline->target - timeline->origin) : -1,
        .has_clip = clip->state != CLIP_NONE,
        .clip_first = clip->first < clip->last ? clip->first : clip->last,
        .clip_last = clip->first < clip->last ? clip->last : clip->first,
        .marks = editor->edit_marks};
}

static Point inspected_at(const Editor *editor) {
    if (!editor->selection.exists) return (Point){0, 0};
    const Frame frame = editor_frame(editor);
    const Point pixel =
        camera_to_pixel(&frame.camera, frame_position(&frame, editor->selection.inspection.boid));
    return point_along((Point){0, 0}, pixel, 1 / editor->screen.ui.scale);
}

static Listing listing_of(const Editor *editor) {
    const FolderListing *listing = &editor->browsing.listing;
    return (Listing){listing->folder, editor->home, listing->files, listing->count,
                     editor->browsing.kind == CHOOSER_SAVE};
}

static MapReading map_reading(const Editor *editor) {
    MapReading reading = phase_map_reading(&editor->map);
    reading.is_shown = editor->screen.shows_map;
    return reading;
}

UiModel editor_model(const Editor *editor) {
    const Document *document = editor->timeline->document;
    const SourceUnits units = source_units(document);
    return (UiModel){.settings = *world_settings(editor->world),
                     .opening = &document->opening,
                     .title = editor_title(editor),
                     .run = world_view(editor->world).run,
                     .count = (uint32_t)boids_count(editor->world),
                     .animal_count = document->tracks ? document->tracks->animal_count : 0,
                     .file_length = 1 / units.length,
                     .file_speed = 1 / units.speed,
                     .unknown_velocities = source_view(document, editor->world).unknown_velocities,
                     .obstacle_count = boids_obstacle_count(editor->world),
                     .paused = editor->clock.paused,
                     .speed = editor->clock.speed,
                     .timeline = timeline_reading(editor),
                     .caption = editor_caption(editor),
                     .lesson = lesson_reading(editor),
                     .performance = editor->stats.reading,
                     .can_undo = editor->undo.done > 0,
                     .places_prisms = editor->tools.places_prisms,
                     .places_roost = editor->tools.places_roost,
                     .can_redo = editor->undo.done < editor->undo.count ||
                                 (editor_is_drafting(editor) &&
                                  draft_caption_is_next(&editor->draft, false, editor->undo.done)),
                     .recording = session_recording(editor->session) == RECORDING_ON,
                     .recorded_seconds = session_recorded_seconds(editor->session),
                     .tool = editor->tools.tool,
                     .species = editor->tools.species,
                     .following = editor->viewpoint.following,
                     .zoomed = editor->viewpoint.following || is_zoomed(editor),
                     .inspection = editor->selection.exists ? &editor->selection.inspection : NULL,
                     .inspected_at = inspected_at(editor),
                     .step = editor->selection.step,
                     .death = editor->selection.has_died ? &editor->selection.death : NULL,
                     .map = map_reading(editor),
                     .lineage = &editor->lineage,
                     .series = &editor->plot_sampler.series,
                     .scenes = editor->scene_list.choices,
                     .thumbnails = editor->thumbnails.pictures,
                     .scene_count = editor->scene_list.count,
                     .save_folder = editor->folder,
                     .listing = listing_of(editor),
                     .can_put_back = editor->moved.to[0] != '\0'};
}

bool editor_check(Editor *editor, BoidsStatus status) {
    if (status != BOIDS_OK)
        screen_say(&editor->screen, TONE_FAILURE, "%s", boids_error(editor->world));
    return status == BOIDS_OK;
}

bool editor_check_timeline(Editor *editor, bool succeeded) {
    if (!succeeded) screen_say(&editor->screen, TONE_FAILURE, "%s", editor->timeline->problem.text);
    return succeeded;
}

bool editor_capture(Editor *editor, bool with_state, Document *document) {
    if (!editor_check(editor, world_capture(editor->world, with_state, &document->scene)))
        return false;
    document_share_words(document, editor->timeline->document);
    return true;
}

Cursor editor_cursor(const Editor *editor) {
    const Ui *ui = &editor->screen.ui;
    return (Cursor){editor_frame(editor), point_along((Point){0, 0}, ui->pointer, ui->scale),
                    editor->screen.tab};
}

static Rect stage_pixels(const Editor *editor) {
    const Rect stage = screen_stage(&editor->screen);
    const float scale = editor->screen.ui.scale;
    return (Rect){0, 0, roundf(stage.width * scale), roundf(stage.height * scale)};
}

static bool tool_applies(const Editor *editor) {
    const UiModel model = editor_model(editor);
    return action_applies(action_for_tool(editor->tools.tool), needs_met(&model));
}

/* To a lesson, the keys for the speed of time are its setting. */
static void observe_draft(Editor *editor) {
    Settings settings = *world_settings(editor->world);
    settings.display.speed = (float)editor->clock.speed;
    if (!draft_observe(&editor->draft, editor->timeline, &settings))
        screen_say(&editor->screen, TONE_FAILURE,
                   "There is not enough memory to keep that in the lesson");
}

void editor_refresh(Editor *editor, double seconds) {
    const Frame frame = editor_frame(editor);
    editor->selection.hides_forces = editor_is_playing(editor);
    if (!tool_applies(editor)) {
        tools_let_go(&editor->tools);
        editor->tools.tool = TOOL_INSPECT;
    }
    selection_update(&editor->selection, &frame.view);
    censuses_sample(&editor->censuses, editor->timeline, &editor->lineage);
    if (editor->scene_speed != frame.view.settings->display.speed) {
        editor->scene_speed = frame.view.settings->display.speed;
        editor->clock.speed = (double)editor->scene_speed;
    }
    if (editor_is_drafting(editor)) observe_draft(editor);
    if (!editor->clock.paused) editor->selection.step = WALK_WHOLE;
    editor->screen.world_aspect =
        frame.view.depth > 0 ? 0 : frame.view.size.height / frame.view.size.width;
    camera_update(&editor->viewpoint.camera, stage_pixels(editor), editor->screen.ui.scale,
                  &frame.view);
    viewpoint_glide(&editor->viewpoint, &frame, &editor->selection, seconds);
}

void editor_reset_camera(Editor *editor) {
    const WorldView view = world_view(editor->world);
    editor->viewpoint = viewpoint_start(stage_pixels(editor), editor->screen.ui.scale, &view);
}

uint64_t editor_lead(const Editor *editor) {
    return renderer_memory(world_settings(editor->world));
}

void editor_seek(Editor *editor, uint64_t tick) {
    const uint64_t was = editor->timeline->now.moment.tick;
    if (!editor_check_timeline(editor, timeline_seek(editor->timeline, tick, editor_lead(editor))))
        return;
    if (editor->timeline->now.moment.tick != was) renderer_forget(editor->renderer);
    const WorldView view = world_view(editor->world);
    renderer_observe(editor->renderer, &view);
    tools_let_go(&editor->tools);
    clock_reset(&editor->clock);
    editor->skip = (Skip){0};
    editor->undo.is_open = false;
    editor_refresh(editor, 0);
}
