#include "app/editor/perform.h"

#include "app/editor/browsing.h"
#include "app/editor/edits.h"
#include "app/editor/guiding.h"
#include "app/editor/lessons.h"
#include "app/editor/mapping.h"
#include "app/editor/overload.h"
#include "app/editor/rewind.h"
#include "app/editor/saves.h"
#include "app/editor/sharing.h"
#include "app/editor/storage.h"
#include "ui/views/setting_row.h"

#include <assert.h>

enum { BOIDS_A_PRESS = 100, LARGE_FLOCK = 10000, SECONDS_A_REWIND = 5 };

static const float ZOOM_A_PRESS = 1.4F;

/* How much of the stage a followed boid's largest radius takes up, at least. */
static const float FOLLOW_SHARE = 0.25F;

/* The same during the walk. It leaves room for the nine cells, which are half as large again. */
static const float WALK_SHARE = 0.36F;

/* The walk leaves the flock paused and the camera close. */
static const char WAY_BACK[] = "Space lets the flock fly on, and Z shows the whole world";

static void change_count(Editor *editor, bool more) {
    Settings settings = *world_settings(editor->world);
    const uint32_t count = (uint32_t)boids_count(editor->world);
    const uint32_t step = count > LARGE_FLOCK ? count / 10 : BOIDS_A_PRESS;
    const uint32_t room = more ? MAX_BOIDS - count : count;
    const uint32_t change = step < room ? step : room;
    settings.flock.count = more ? count + change : count - change;
    const Command command = {COMMAND_SETTINGS, .settings = {settings, .sets_count = true}};
    if (change > 0) editor_apply(editor, command, setting_find("flock.count", NULL)->name);
}

static void toggle_life(Editor *editor) {
    Settings settings = *world_settings(editor->world);
    settings.life.enabled = !settings.life.enabled;
    editor_configure(editor, &settings);
}

static void toggle_display(Editor *editor, Action action) {
    Settings settings = *world_settings(editor->world);
    DisplaySettings *display = &settings.display;
    if (action == ACTION_GRID) display->grid = !display->grid;
    if (action == ACTION_CHECKS) display->checks = !display->checks;
    if (action == ACTION_PLOTS) display->plots = !display->plots;
    if (action == ACTION_PLOTS && display->plots) {
        if (screen_is_narrow(&editor->screen)) editor->screen.panel_hidden = false;
        screen_reveal_cards(&editor->screen);
    }
    editor_configure(editor, &settings);
}

static void choose_tool(Editor *editor, Tool tool) {
    tools_let_go(&editor->tools);
    editor->tools.tool = tool;
    editor->tools.places_roost = false;
    editor->selection.step = WALK_WHOLE;
}

void editor_choose_species(Editor *editor, uint32_t species) {
    choose_tool(editor, TOOL_PAINT);
    editor->tools.species = species % MAX_SPECIES;
    /* In any other coloring, what is painted could not be told from the rest. */
    Settings settings = *world_settings(editor->world);
    settings.display.color = COLORING_SPECIES;
    editor_configure(editor, &settings);
}

static void clear_obstacles(Editor *editor) {
    tools_let_go(&editor->tools);
    const Command command = {COMMAND_OBSTACLES,
                             .obstacles.removed = boids_obstacle_count(editor->world)};
    if (editor_apply(editor, command, "removing all obstacles"))
        editor_offer_undo(editor, "Removed the obstacles");
}

static void toggle_full_depth(Editor *editor) {
    const Tool tool = editor->tools.tool;
    choose_tool(editor, tool_has(tool, TRAIT_OFFERS_DEPTH) ? tool : TOOL_CIRCLE);
    editor->tools.places_prisms = !editor->tools.places_prisms;
}

static void ask_word(Editor *editor) {
    enum { WORD_SIZE = 64 };
    choose_tool(editor, TOOL_GUIDE);
    screen_ask(&editor->screen, QUESTION_WORD, "", WORD_SIZE);
}

static void place_roost(Editor *editor) {
    const UiModel model = editor_model(editor);
    const Lack lack = setting_lack(setting_find("roost.weight", NULL), &model);
    choose_tool(editor, TOOL_GUIDE);
    if (lack.text[0] != '\0') {
        screen_say_lack(&editor->screen, "The roost", &lack);
    } else if (!model.places_roost) {
        editor->tools.places_roost = true;
        screen_say(&editor->screen, TONE_NEWS, "Click where the flock is to roost");
    }
}

static void follow(Editor *editor, float share) {
    const Frame frame = editor_frame(editor);
    viewpoint_follow(&editor->viewpoint, &frame, &editor->selection, share);
}

void editor_select(Editor *editor, uint32_t id) {
    const WorldView view = world_view(editor->world);
    /* On a small stage the card is at the top of the panel. */
    if (!editor->selection.exists) screen_reveal_cards(&editor->screen);
    if (screen_is_narrow(&editor->screen)) screen_dismiss_message(&editor->screen);
    selection_choose(&editor->selection, &view, id);
    if (editor->selection.exists && editor->viewpoint.following) follow(editor, 0);
}

static bool select_central(Editor *editor) {
    const Frame frame = editor_frame(editor);
    Boid boid;
    if (selection_find_central(&frame, &boid)) {
        editor_select(editor, boid.id);
    } else {
        screen_say(&editor->screen, TONE_NEWS,
                   "There are no boids to inspect. Press + to add some");
    }
    return editor->selection.exists;
}

/* Begins the walk or goes to its next step. After the last, the tick is taken. */
static void walk_on(Editor *editor) {
    Selection *selection = &editor->selection;
    if (!selection->exists && !select_central(editor)) return;
    if (selection->step == WALK_WHOLE) {
        clock_set_paused(&editor->clock, true);
        choose_tool(editor, TOOL_INSPECT);
        selection->step = WALK_CELLS;
        screen_dismiss_message(&editor->screen);
        follow(editor, WALK_SHARE);
        return;
    }
    selection_turn_page(selection, world_settings(editor->world)->flock.model, 1);
    if (selection->step != WALK_WHOLE) return;
    clock_single_tick(&editor->clock);
    follow(editor, 0);
    screen_say(&editor->screen, TONE_NEWS, "That was one tick. %s", WAY_BACK);
}

static void walk_back(Editor *editor) {
    const WalkStep step = editor->selection.step;
    if (step == WALK_WHOLE || step == WALK_CELLS) return;
    selection_turn_page(&editor->selection, world_settings(editor->world)->flock.model, -1);
}

static void toggle_following(Editor *editor) {
    if (editor->viewpoint.following) {
        editor->viewpoint.following = false;
    } else if (editor->selection.exists || select_central(editor)) {
        follow(editor, FOLLOW_SHARE);
    }
}

void editor_zoom_at(Editor *editor, Point pixel, float factor) {
    CameraSettings camera = world_settings(editor->world)->camera;
    viewpoint_zoom_at(&editor->viewpoint, &camera, pixel, factor);
    editor_look(editor, camera);
}

static void zoom(Editor *editor, float factor) {
    editor_zoom_at(editor, rect_center(editor->viewpoint.camera.viewport), factor);
}

void editor_pan(Editor *editor, Point pixels) {
    CameraSettings camera = world_settings(editor->world)->camera;
    viewpoint_pan(&editor->viewpoint, &camera, pixels);
    editor_look(editor, camera);
}

static void fit(Editor *editor) {
    CameraSettings camera = world_settings(editor->world)->camera;
    viewpoint_fit(&editor->viewpoint, &camera);
    editor_look(editor, camera);
}

static void next_view(Editor *editor) {
    static const char *const SIGHTS[] = {
        [CAMERA_WORLD] = "The whole world",
        [CAMERA_FLOCK] = "Keeping the flock in view",
        [CAMERA_GROUND] = "From the ground",
        [CAMERA_RIDE] = "Riding behind a boid. Click another to ride behind that one"};
    CameraSettings camera = world_settings(editor->world)->camera;
    viewpoint_fit(&editor->viewpoint, &camera);
    camera.mode = (CameraMode)((camera.mode + 1) % (sizeof SIGHTS / sizeof *SIGHTS));
    editor_look(editor, camera);
    screen_say(&editor->screen, TONE_NEWS, "%s", SIGHTS[camera.mode]);
}

static void toggle_dialog(Editor *editor, Dialog dialog) {
    tools_let_go(&editor->tools);
    const bool opens = editor->screen.dialog != dialog;
    if (opens && (dialog == DIALOG_SCENES || dialog == DIALOG_SEARCH))
        scene_list_fill(&editor->scene_list, editor->folder);
    if (opens) screen_dismiss_message(&editor->screen);
    screen_show_dialog(&editor->screen, opens ? dialog : DIALOG_NONE);
}

/* The world follows the stage, unless it is a saved run's that has a view of its own. */
static void toggle_panel(Editor *editor) {
    const Size stage = editor_stage_size(editor), view = world_view(editor->world).run.view;
    editor->screen.panel_hidden = !editor->screen.panel_hidden;
    if (size_equal(view, stage) || editor->timeline->view.width > 0)
        timeline_hold_view(editor->timeline, editor_stage_size(editor));
    editor_refresh(editor, 0);
}

static void travel(Editor *editor, Action action) {
    const float tick_rate = world_settings(editor->world)->world.tick_rate;
    if (action == ACTION_STEP_BACK) clock_set_paused(&editor->clock, true);
    if (action == ACTION_LATEST) {
        rewind_to(editor, editor->timeline->log.end);
    } else {
        rewind_by(editor,
                  action == ACTION_REWIND ? (uint64_t)lroundf(SECONDS_A_REWIND * tick_rate) : 1);
    }
}

static void record(Editor *editor) {
    if (!rewind_record_clip(editor)) storage_toggle_recording(editor);
}

/* Closes the innermost thing that is open. */
static void go_back(Editor *editor) {
    Screen *screen = &editor->screen;
    const bool had_focus = screen->ui.focus != 0 && screen->ui.focus_shown;
    const bool had_problem = screen->message.tone != TONE_NEWS;
    screen_dismiss_message(screen);
    screen->ui.focus = 0;
    if (screen->dialog != DIALOG_NONE) {
        screen_close_dialog(screen);
    } else if (editor->tools.drag != DRAG_NONE) {
        tools_let_go(&editor->tools);
    } else if (editor->selection.step != WALK_WHOLE) {
        editor->selection.step = WALK_WHOLE;
        screen_say(screen, TONE_NEWS, "%s", WAY_BACK);
    } else if (rewind_drop(editor) || had_focus || had_problem) {
        return;
    } else if (editor->selection.exists || editor->selection.has_died) {
        selection_clear(&editor->selection);
    } else if (editor->tools.tool != TOOL_INSPECT) {
        choose_tool(editor, TOOL_INSPECT);
    } else if (screen->shows_map) {
        mapping_toggle(editor);
    } else if (script_has_captions(editor->timeline->document->script)) {
        lesson_leave(editor);
    } else {
        editor->wants_fullscreen = false;
    }
}

/* A lesson in the making is kept, and only goes back to its start. */
static void restart(Editor *editor) {
    if (editor_is_drafting(editor)) {
        rewind_to(editor, 0);
    } else {
        editor_apply(editor, (Command){.kind = COMMAND_RESTART}, "the restart");
    }
}

static void toggle_pause(Editor *editor) {
    if (timeline_has_run_out(editor->timeline)) rewind_to(editor, 0);
    clock_set_paused(&editor->clock, !editor->clock.paused);
}

static void undo_or_redo(Editor *editor, bool back) {
    if (!lesson_swap_caption(editor, back)) (back ? editor_undo : editor_redo)(editor);
}

static void act_on_window(Editor *editor, Action action) {
    switch (action) {
    case ACTION_OPEN: toggle_dialog(editor, DIALOG_SCENES); break;
    case ACTION_SAVE: saves_ask_name(editor); break;
    case ACTION_SHARE: sharing_copy_link(editor); break;
    case ACTION_SAVE_FILE: saves_send(editor); break;
    case ACTION_EXPORT: storage_export(editor); break;
    case ACTION_LAST_RUN: storage_open_last_run(editor); break;
    case ACTION_OPEN_FILE: browse_to_open(editor); break;
    case ACTION_SHOW_FOLDER: browse_to_show(editor); break;
    case ACTION_PUT_BACK: saves_put_back(editor); break;
    case ACTION_COPY: sharing_copy_settings(editor); break;
    case ACTION_PASTE: sharing_paste(editor); break;
    case ACTION_UNDO:
    case ACTION_REDO: undo_or_redo(editor, action == ACTION_UNDO); break;
    case ACTION_SCREENSHOT: storage_screenshot(editor); break;
    case ACTION_RECORD: record(editor); break;
    case ACTION_MAP: mapping_toggle(editor); break;
    case ACTION_STOP_MAP: editor->map.is_stopped = !editor->map.is_stopped; break;
    case ACTION_SAVE_MAP: mapping_save(editor); break;
    case ACTION_COPY_MAP: mapping_copy_command(editor); break;
    case ACTION_HELP: toggle_dialog(editor, DIALOG_HELP); break;
    case ACTION_ALL_KEYS: toggle_dialog(editor, DIALOG_KEYS); break;
    case ACTION_SEARCH: toggle_dialog(editor, DIALOG_SEARCH); break;
    case ACTION_PANEL: toggle_panel(editor); break;
    case ACTION_FULLSCREEN: editor->wants_fullscreen = !editor->wants_fullscreen; break;
    case ACTION_BACK: go_back(editor); break;
    case ACTION_QUIT: editor->wants_quit = true; break;
    default: assert(action == ACTION_NONE);
    }
}

static void act_on_flock(Editor *editor, Action action) {
    switch (action) {
    case ACTION_PAUSE: toggle_pause(editor); break;
    case ACTION_FLY_ON: editor_fly_on(editor); break;
    case ACTION_STEP: clock_single_tick(&editor->clock); break;
    case ACTION_STEP_BACK:
    case ACTION_REWIND:
    case ACTION_LATEST: travel(editor, action); break;
    case ACTION_MARK: rewind_mark(editor); break;
    case ACTION_TOUR: storage_open_preset(editor, "tour"); break;
    case ACTION_LESSON_NEXT: lesson_turn_page(editor, 1); break;
    case ACTION_LESSON_BACK: lesson_turn_page(editor, -1); break;
    case ACTION_LEAVE_LESSON: lesson_leave(editor); break;
    case ACTION_MAKE_LESSON: lesson_make(editor); break;
    case ACTION_ADD_CAPTION: lesson_ask_caption(editor, QUESTION_CAPTION); break;
    case ACTION_EDIT_CAPTION: lesson_ask_caption(editor, QUESTION_REWORD); break;
    case ACTION_RESTART: restart(editor); break;
    case ACTION_SLOWER: clock_change_speed(&editor->clock, -1); break;
    case ACTION_FASTER: clock_change_speed(&editor->clock, 1); break;
    case ACTION_ADD_BOIDS: change_count(editor, true); break;
    case ACTION_REMOVE_BOIDS: change_count(editor, false); break;
    case ACTION_SMALLER_FLOCK: overload_relieve(editor); break;
    case ACTION_LIFE: toggle_life(editor); break;
    case ACTION_NEXT_SPECIES: editor_choose_species(editor, editor->tools.species + 1); break;
    case ACTION_SHRINK_TOOL: tools_resize(&editor->tools, -1); break;
    case ACTION_GROW_TOOL: tools_resize(&editor->tools, 1); break;
    case ACTION_CLEAR_OBSTACLES: clear_obstacles(editor); break;
    case ACTION_SPELL: ask_word(editor); break;
    case ACTION_FULL_DEPTH: toggle_full_depth(editor); break;
    case ACTION_PLACE_ROOST: place_roost(editor); break;
    case ACTION_LET_GO: guide_let_go(editor); break;
    case ACTION_SELECT: select_central(editor); break;
    case ACTION_DESELECT: selection_clear(&editor->selection); break;
    case ACTION_WALK: walk_on(editor); break;
    case ACTION_WALK_BACK: walk_back(editor); break;
    case ACTION_GRID:
    case ACTION_CHECKS:
    case ACTION_PLOTS: toggle_display(editor, action); break;
    case ACTION_FIT: fit(editor); break;
    case ACTION_NEXT_VIEW: next_view(editor); break;
    case ACTION_FOLLOW: toggle_following(editor); break;
    case ACTION_ZOOM_IN: zoom(editor, ZOOM_A_PRESS); break;
    case ACTION_ZOOM_OUT:
        zoom(editor, 1 / ZOOM_A_PRESS);
        break;
        /* clang-format off */
#define TOOL_CASE(ID, ...) case ACTION_##ID: choose_tool(editor, TOOL_##ID); break;
    TOOLS(TOOL_CASE)
    default: act_on_window(editor, action); break;
        /* clang-format on */
    }
}

void editor_perform(Editor *editor, Action action) {
    if (action == ACTION_NONE) return;
    if (editor->screen.dialog != DIALOG_NONE && !action_info(action)->keeps_dialog)
        screen_show_dialog(&editor->screen, DIALOG_NONE);
    const UiModel model = editor_model(editor);
    const Lack lack = action_lack(action, &model);
    if (lack.text[0] == '\0') {
        act_on_flock(editor, action);
    } else {
        screen_say_lack(&editor->screen, action_info(action)->label, &lack);
    }
}

void editor_reveal(Editor *editor, const Setting *setting) {
    if (setting->may_differ && !setting->is_indexed)
        setting = setting_in_tab(&editor->screen, setting);
    const UiModel model = editor_model(editor);
    const Lack lack = setting_lack(setting, &model);
    if (lack.text[0] != '\0') {
        screen_say_lack(&editor->screen, capitalized(setting_title(setting)).text, &lack);
        return;
    }
    if (editor->screen.panel_hidden) toggle_panel(editor);
    if (!screen_shows_panel(&editor->screen)) mapping_toggle(editor);
    screen_show_dialog(&editor->screen, DIALOG_NONE);
    screen_reveal_setting(&editor->screen, setting);
}
