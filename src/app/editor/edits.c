#include "app/editor/edits.h"

#include "library/warnings.h"
#include "ui/views/setting_words.h"

static Present present_of(const Editor *editor) {
    return (Present){editor->timeline, editor->timeline->document, editor_stage_size(editor),
                     editor->clock.paused};
}

static bool apply(Editor *editor, Command command, const char *name, const Document *words) {
    const Present present = present_of(editor);
    const bool was_past = timeline_is_in_past(editor->timeline);
    if (!editor_check_timeline(editor, undo_apply(&editor->undo, &present, command, name, words)))
        return false;
    /* Ticks that were asked for belong to the run before. */
    if (command.kind == COMMAND_RESTART || command.kind == COMMAND_LOAD)
        clock_reset(&editor->clock);
    if (was_past && !timeline_is_in_past(editor->timeline) && command.kind != COMMAND_RESTART) {
        screen_say(&editor->screen, TONE_NEWS,
                   "A new future starts here. Ctrl+Z brings the old one back");
    }
    editor_refresh(editor, 0);
    return true;
}

bool editor_apply(Editor *editor, Command command, const char *name) {
    return apply(editor, command, name, NULL);
}

/* For changes that would otherwise seem to do nothing, or to break the flock. */
static void explain_change(Editor *editor, uint32_t effects) {
    const WorldView view = world_view(editor->world);
    Problem warning;
    const char *bar = settings_bar_to_life(view.settings);
    if (effects & EFFECT_SHAPE && view.settings->life.enabled && bar) {
        screen_say(&editor->screen, TONE_WARNING, "%s", bar);
    } else if (effects & EFFECT_START && view.run.tick > 0) {
        screen_say(&editor->screen, TONE_NEWS, "Press R to start the flock again with this");
    } else if (effects & EFFECT_FLIGHT &&
               !settings_suit_floats(view.settings, view.size, &warning)) {
        titles_for_names(&warning);
        screen_say(&editor->screen, TONE_WARNING, "%s", warning.text);
    }
}

void editor_look(Editor *editor, CameraSettings camera) {
    Settings settings = *world_settings(editor->world);
    settings.camera = camera;
    if (settings_difference(&settings, world_settings(editor->world)) == 0) return;
    editor_check_timeline(editor, timeline_apply(editor->timeline, command_settings(&settings)));
    editor_refresh(editor, 0);
}

/* With no predators nothing selects for flocking, and the usual food would starve a large flock. */
static void begin_life(Editor *editor, Settings settings) {
    const bool adds_predators = settings.predators.count == 0;
    if (adds_predators) {
        settings.predators.count = 12;
        settings.predators.fear_radius = 50;
    }
    LifeSettings *life = &settings.life;
    if (settings.flock.count > life->max_count && life->max_count > 0) {
        const float times =
            lesser(2 * (float)settings.flock.count, MAX_BOIDS) / (float)life->max_count;
        life->food = lesser(roundf(life->food * times), MAX_BOIDS);
        life->max_count = (uint32_t)lesser((float)life->max_count * times, MAX_BOIDS);
    }
    settings.display.plots = true;
    if (!editor_apply(editor, command_settings(&settings), "life.enabled")) return;
    screen_say(&editor->screen, TONE_NEWS, "Boids now eat, breed and die%s",
               adds_predators ? ", and predators have come to hunt them" : "");
}

void editor_configure(Editor *editor, const Settings *settings) {
    const Settings *old = world_settings(editor->world);
    editor_look(editor, settings->camera);
    if (!old->life.enabled && settings_have_life(settings)) {
        begin_life(editor, *settings);
        return;
    }
    for (size_t i = 0; i < setting_count(); i++) {
        if (setting_equal(setting_at(i), settings, old)) continue;
        const uint32_t effects = settings_difference(settings, old);
        if (editor_apply(editor, command_settings(settings), setting_at(i)->name))
            explain_change(editor, effects);
        return;
    }
}

void editor_load(Editor *editor, const Document *document) {
    tools_let_go(&editor->tools);
    const Command load = {COMMAND_LOAD, .load = {&document->scene, editor_stage_size(editor)}};
    if (!apply(editor, load, "opening a scene", document)) return;
    selection_clear(&editor->selection);

    plot_sampler_stop(&editor->plot_sampler);
    editor_reset_camera(editor);

    const WorldView view = world_view(editor->world);
    Problem warnings[MAX_LOAD_WARNINGS];
    const size_t count = load_warnings(document, &view, warnings);
    /* A lesson is there to be watched. */
    if (document->tracks || (document->script && !document->scene.has_run))
        clock_set_paused(&editor->clock, false);
    Problem all = document->notice;
    for (size_t i = 0; i < count; i++) problem_add(&all, ". ", "%s", warnings[i].text);
    if (!all.text[0]) problem_set(&all, "Opened %s", editor_title(editor));
    screen_say(&editor->screen, count > 0 ? TONE_WARNING : TONE_NEWS, "%s", all.text);
}

void editor_fly_on(Editor *editor) {
    enum { COARSEST_TICK_RATE = 30, USUAL_TICK_RATE = 60 };
    if (!editor_is_playing(editor)) {
        screen_say(&editor->screen, TONE_NEWS,
                   "The model is flying already. Drop a file of tracks here to play real animals");
        return;
    }
    Document document = document_default();
    if (!editor_check(editor, world_capture(editor->world, true, &document.scene))) return;
    document.caption = editor->timeline->document->caption;
    WorldSettings *world = &document.scene.settings.world;
    if (world->tick_rate < COARSEST_TICK_RATE) world->tick_rate = USUAL_TICK_RATE;
    if (apply(editor, command_load(&document.scene), "letting the model fly on", &document)) {
        clock_set_paused(&editor->clock, false);
        screen_say(&editor->screen, TONE_NEWS,
                   "The model flies on from this frame. Ctrl+Z goes back to the tracks");
    }
    document_free(&document);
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
    editor_refresh(editor, 0);
}

void editor_undo(Editor *editor) {
    travel(editor, true);
}

void editor_redo(Editor *editor) {
    travel(editor, false);
}
