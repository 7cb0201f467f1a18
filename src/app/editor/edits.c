#include "app/editor/edits.h"

#include "app/editor/losses.h"
#include "app/editor/unsaved_lesson.h"
#include "library/warnings.h"
#include "ui/views/setting_words.h"

static Present present_of(const Editor *editor) {
    return (Present){editor->timeline, editor->timeline->document, editor_stage_size(editor),
                     editor->clock.paused};
}

/* News of an edit goes before what it has cost, so that the way back stays in sight. */
static void report(Editor *editor, Tone tone, const char *news) {
    const Message before = editor->screen.message;
    const bool has_cost = before.offer.action == ACTION_UNDO && before.until == 0;
    screen_say(&editor->screen, tone, "%s%s%s", news, has_cost ? ". " : "",
               has_cost ? before.words.text : "");
    if (has_cost) screen_offer(&editor->screen, ACTION_UNDO);
}

void editor_offer_undo(Editor *editor, const char *news) {
    report(editor, TONE_NEWS, news);
    screen_offer(&editor->screen, ACTION_UNDO);
}

static bool apply(Editor *editor, Command command, const char *name, const Document *words) {
    const Present present = present_of(editor);
    const bool was_past = timeline_is_in_past(editor->timeline);
    const bool begins_run = command.kind == COMMAND_RESTART || command.kind == COMMAND_LOAD;
    const char *loss = loss_by(editor->timeline, &command);
    const uint64_t steps = editor->undo.steps_made;
    /* If this fails, it stays unsaved, and undo still has it. */
    if (command.kind == COMMAND_LOAD && unsaved_lesson_exists(editor))
        editor->draft.is_unsaved = !unsaved_lesson_keep(editor, editor->folder, &(Problem){""});
    if (!editor_check_timeline(editor, undo_apply(&editor->undo, &present, command, name, words)))
        return false;
    if (editor->undo.steps_made != steps) {
        screen_withdraw(&editor->screen, ACTION_UNDO);
        screen_withdraw(&editor->screen, ACTION_REDO);
    }
    /* Ticks that were asked for belong to the run before. */
    if (begins_run) clock_reset(&editor->clock);
    if (was_past && !timeline_is_in_past(editor->timeline) && !begins_run)
        editor_offer_undo(editor,
                          editor_is_drafting(editor)
                              ? "The lesson is recorded anew from here, without its later captions"
                              : "A new future starts here, in place of the old one");
    if (loss) editor_offer_undo(editor, loss);
    editor_refresh(editor, 0);
    return true;
}

bool editor_apply(Editor *editor, Command command, const char *name) {
    return apply(editor, command, name, NULL);
}

static bool is_overridden_by_all(const Setting *setting, const Settings *settings) {
    if (setting->is_indexed || !setting->may_differ) return false;
    for (uint32_t species = 0; species < settings->flock.species; species++) {
        if (setting_is_inherited(override_at(setting->offset, species), settings)) return false;
    }
    return true;
}

/* For changes that would otherwise seem to do nothing, or to break the flock. */
static void explain_change(Editor *editor, const Setting *changed, uint32_t effects) {
    const WorldView view = world_view(editor->world);
    Problem warning;
    if (is_overridden_by_all(changed, view.settings)) {
        report(editor, TONE_NEWS,
               "Every species has its own value for this, in its tab, so nothing changes");
    } else if (effects & EFFECT_START && view.run.tick > 0) {
        report(editor, TONE_NEWS, "This takes effect when the flock starts again");
        if (editor->screen.message.offer.action == ACTION_NONE)
            screen_offer(&editor->screen, ACTION_RESTART);
    } else if (effects & EFFECT_FLIGHT &&
               !settings_fly_as_meant(view.settings, view.size, &warning)) {
        titles_for_names(&warning);
        report(editor, TONE_WARNING, warning.text);
    }
}

void editor_look(Editor *editor, CameraSettings camera) {
    Settings settings = *world_settings(editor->world);
    settings.camera = camera;
    if (settings_difference(&settings, world_settings(editor->world)) == 0) return;
    editor_check_timeline(editor, timeline_apply(editor->timeline, command_settings(&settings)));
    editor_refresh(editor, 0);
}

static void begin_life(Editor *editor, const Settings *settings, const char *name) {
    const SideEffects effects = side_effects_of_life(settings);
    if (!editor_apply(editor, command_settings(&effects.with), name)) return;
    editor->brought_by_life = effects;
    report(editor, TONE_NEWS,
           settings->predators.count == 0
               ? "Boids now eat, breed and die, and predators have come to hunt them"
               : "Boids now eat, breed and die");
}

/* If another setting has ruled life out, it is switched off too, so as not to come back unasked. */
static void end_life(Editor *editor, Settings settings, const char *name) {
    const char *bar = settings.life.enabled ? settings_bar_to_life(&settings) : NULL;
    side_effects_take_back(&editor->brought_by_life, &settings);
    settings.life.enabled = false;
    if (!editor_apply(editor, command_settings(&settings), name)) return;
    Problem news;
    problem_set(&news, "Life has ended%s%s", bar ? ". It needs " : "", bar ? bar : "");
    editor_offer_undo(editor, news.text);
}

/* There must be one. */
static const Setting *first_difference(const Settings *a, const Settings *b) {
    size_t row = 0;
    while (setting_equal(setting_at(row), a, b)) row++;
    return setting_at(row);
}

void editor_configure(Editor *editor, const Settings *settings) {
    editor_look(editor, settings->camera);
    const Settings *old = world_settings(editor->world);
    const uint32_t effects = settings_difference(settings, old);
    if (effects == 0) return;
    const Setting *changed = first_difference(settings, old);
    if (!old->life.enabled && settings_have_life(settings)) {
        begin_life(editor, settings, changed->name);
    } else if (settings_have_life(old) && !settings_have_life(settings)) {
        end_life(editor, *settings, changed->name);
    } else if (editor_apply(editor, command_settings(settings), changed->name)) {
        explain_change(editor, changed, effects);
    }
}

void editor_load(Editor *editor, const Document *document) {
    editor_load_in_view(editor, document, editor_stage_size(editor));
}

void editor_load_in_view(Editor *editor, const Document *document, Size size) {
    tools_let_go(&editor->tools);
    const Command load = {COMMAND_LOAD, .load = {&document->scene, size}};
    const bool had_work = run_has_work(editor->timeline) || editor_is_drafting(editor);
    const bool had_lesson = unsaved_lesson_exists(editor);
    if (!apply(editor, load, "opening a scene", document)) return;
    editor->brought_by_life = (SideEffects){0};
    editor->screen.sought_groups = 0;
    editor->has_said_overload = false;
    editor->stats = (FrameStats){0};
    selection_clear(&editor->selection);

    plot_sampler_stop(&editor->plot_sampler);
    phase_map_free(&editor->map);
    editor_reset_camera(editor);

    const WorldView view = world_view(editor->world);
    Problem warnings[MAX_LOAD_WARNINGS];
    const size_t count = load_warnings(document, &view, warnings);
    /* A lesson is there to be watched. */
    if (document->tracks || (document->script && !document->scene.has_run))
        clock_set_paused(&editor->clock, false);
    Problem all = {""};
    for (size_t i = 0; i < count; i++) problem_add(&all, ". ", "%s", warnings[i].text);
    if (document->notice.text[0]) problem_add(&all, ". ", "%s", document->notice.text);
    /* A caption says so itself. */
    if (!all.text[0] && (had_work || !editor_caption(editor)[0]))
        problem_set(&all, "Opened %s", editor_title(editor));
    if (had_lesson && !editor->draft.is_unsaved) problem_add(&all, ". ", UNSAVED_LESSON_NEWS);
    screen_say(&editor->screen, count > 0 ? TONE_WARNING : TONE_NEWS, "%s", all.text);
    if (had_work) screen_offer(&editor->screen, ACTION_UNDO);
}

static bool capture_unaided(Editor *editor, bool with_state, const char *title,
                            Document *document) {
    span_copy(span_of(title), document->caption.title, sizeof document->caption.title);
    return editor_check(editor, world_capture(editor->world, with_state, &document->scene));
}

/* It is another run, as the past could not be replayed without its script or tracks. It frees the
 * document. */
static bool go_on_unaided(Editor *editor, Document *document, const char *name) {
    const Settings opening = editor->timeline->document->opening;
    const bool is_done = apply(editor, command_load(&document->scene), name, document);
    editor->timeline->document->opening = opening;
    document_free(document);
    return is_done;
}

void editor_fly_on(Editor *editor) {
    Document document = document_default();
    if (!capture_unaided(editor, true, editor->timeline->document->caption.title, &document))
        return;
    tracks_suit_model(&document.scene.settings);
    if (!go_on_unaided(editor, &document, "letting the model fly on")) return;
    clock_set_paused(&editor->clock, false);
    editor_offer_undo(editor, "The model flies on from this frame, in place of the tracks");
}

bool editor_free_flock(Editor *editor, const char *name) {
    Document document = document_default();
    return capture_unaided(editor, true, "Free flight", &document) &&
           go_on_unaided(editor, &document, name);
}

bool editor_start_afresh(Editor *editor, const char *title, const char *name) {
    Document document = document_default();
    return capture_unaided(editor, false, title, &document) &&
           go_on_unaided(editor, &document, name);
}

static void travel(Editor *editor, bool back) {
    Undo *undo = &editor->undo;
    const Present present = present_of(editor);
    const char *verb = back ? "undo" : "redo";
    if (back ? undo->done == 0 : undo->done == undo->count) {
        screen_say(&editor->screen, TONE_NEWS, "Nothing to %s", verb);
        return;
    }
    tools_let_go(&editor->tools);
    const bool was_drafting = editor_is_drafting(editor);
    const Step *step = (back ? undo_back : undo_forward)(undo, &present);
    if (!step) {
        screen_say(&editor->screen, TONE_FAILURE, "Could not %s: %s", verb,
                   editor->timeline->problem.text);
        return;
    }
    /* Another flight has trails of its own. */
    if (step->scope != SCOPE_DISPLAY && (step->is_branch || step->scope == SCOPE_WORLD)) {
        renderer_forget(editor->renderer);
        editor_seek(editor, editor_tick(editor));
    }
    const Setting *setting = setting_find(step->name, NULL);
    screen_say(&editor->screen, TONE_NEWS, "%s %s%s", back ? "Undid" : "Redid",
               setting ? "the change to " : "", setting ? setting_title(setting).text : step->name);
    if (back && was_drafting && !editor_is_drafting(editor))
        screen_offer(&editor->screen, ACTION_REDO);
    editor_refresh(editor, 0);
}

void editor_undo(Editor *editor) {
    travel(editor, true);
}

void editor_redo(Editor *editor) {
    travel(editor, false);
}
