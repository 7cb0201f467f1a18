#include "app/editor/events.h"

#include "app/editor/edits.h"
#include "app/editor/storage.h"

enum { BOIDS_A_PRESS = 100, LARGE_FLOCK = 10000, POINTS_A_PAN = 60 };

static const float ZOOM_A_PRESS = 1.4F;

/* How much of the stage a followed boid's largest radius takes up, at least. */
static const float FOLLOW_SHARE = 0.25F;

static void change_count(Editor *editor, bool more) {
    Settings settings = *world_settings(editor->world);
    const uint32_t count = settings.flock.count;
    const uint32_t step = count > LARGE_FLOCK ? count / 10 : BOIDS_A_PRESS;
    const uint32_t room = more ? MAX_BOIDS - count : count;
    const uint32_t change = step < room ? step : room;
    settings.flock.count = more ? count + change : count - change;
    edit_settings(editor, &settings);
}

static void toggle_display(Editor *editor, Action action) {
    Settings settings = *world_settings(editor->world);
    DisplaySettings *display = &settings.display;
    if (action == ACTION_GRID) display->grid = !display->grid;
    if (action == ACTION_CHECKS) display->checks = !display->checks;
    if (action == ACTION_PLOTS) display->plots = !display->plots;
    if (action == ACTION_PLOTS && display->plots) screen_reveal_cards(&editor->screen);
    edit_settings(editor, &settings);
}

static void choose_tool(Editor *editor, Tool tool) {
    tools_let_go(editor);
    editor->tools.tool = tool;
    editor->selection.step = WALK_WHOLE;
}

void commands_choose_species(Editor *editor, uint32_t species) {
    choose_tool(editor, TOOL_PAINT);
    editor->tools.species = species % MAX_SPECIES;
    /* In any other coloring, what is painted could not be told from the rest. */
    Settings settings = *world_settings(editor->world);
    settings.display.color = COLORING_SPECIES;
    edit_settings(editor, &settings);
}

static void toggle_following(Editor *editor) {
    if (editor->viewpoint.following) {
        editor->viewpoint.following = false;
    } else if (editor->selection.exists || selection_choose_central(editor)) {
        viewpoint_follow(editor, FOLLOW_SHARE);
    }
}

static void zoom(Editor *editor, float factor) {
    viewpoint_zoom_at(&editor->viewpoint, rect_center(editor->viewpoint.camera.viewport), factor);
}

static void toggle_dialog(Editor *editor, Dialog dialog) {
    tools_let_go(editor);
    const bool opens = editor->screen.dialog != dialog;
    if (opens && dialog == DIALOG_SCENES) scene_list_fill(&editor->scene_list, editor->folder);
    if (opens) screen_dismiss_message(&editor->screen);
    screen_show_dialog(&editor->screen, opens ? dialog : DIALOG_NONE);
}

/* The world follows the stage, unless it is a saved run's that has a view of its own. */
static void toggle_panel(Editor *editor) {
    const Size stage = editor_stage_size(editor), view = world_run_state(editor->world).view;
    editor->screen.panel_hidden = !editor->screen.panel_hidden;
    if (view.width == stage.width && view.height == stage.height) {
        editor_check(editor, world_set_view(editor->world, editor_stage_size(editor)));
    }
    viewpoint_update(editor, 0);
}

/* Closes the innermost thing that is open. */
static void go_back(Editor *editor) {
    Screen *screen = &editor->screen;
    const bool had_focus = screen->ui.focus != 0 && screen->ui.focus_shown;
    const bool had_problem = screen->message.tone != TONE_NEWS;
    screen_dismiss_message(screen);
    screen->ui.focus = 0;
    if (screen->dialog != DIALOG_NONE) {
        screen_show_dialog(screen, DIALOG_NONE);
    } else if (editor->tools.drag != DRAG_NONE) {
        tools_let_go(editor);
    } else if (editor->selection.step != WALK_WHOLE) {
        selection_leave_walk(editor);
    } else if (had_focus || had_problem) {
        return;
    } else if (editor->selection.exists) {
        selection_clear(editor);
    } else if (editor->tools.tool != TOOL_INSPECT) {
        choose_tool(editor, TOOL_INSPECT);
    } else {
        editor->wants_fullscreen = false;
    }
}

void commands_perform(Editor *editor, Action action) {
    switch (action) {
    case ACTION_PAUSE: clock_set_paused(&editor->clock, !editor->clock.paused); break;
    case ACTION_STEP: clock_single_tick(&editor->clock); break;
    case ACTION_RESTART: editor_check(editor, boids_restart(editor->world)); break;
    case ACTION_SLOWER: clock_change_speed(&editor->clock, -1); break;
    case ACTION_FASTER: clock_change_speed(&editor->clock, 1); break;
    case ACTION_ADD_BOIDS: change_count(editor, true); break;
    case ACTION_REMOVE_BOIDS: change_count(editor, false); break;
    case ACTION_INSPECT:
    case ACTION_ATTRACT:
    case ACTION_REPEL:
    case ACTION_PAINT:
    case ACTION_CIRCLE:
    case ACTION_WALL:
    case ACTION_ERASE: choose_tool(editor, (Tool)(action - ACTION_INSPECT)); break;
    case ACTION_NEXT_SPECIES: commands_choose_species(editor, editor->tools.species + 1); break;
    case ACTION_SHRINK_TOOL: tools_resize(&editor->tools, -1); break;
    case ACTION_GROW_TOOL: tools_resize(&editor->tools, 1); break;
    case ACTION_CLEAR_OBSTACLES: edit_clear_obstacles(editor); break;
    case ACTION_SELECT: selection_choose_central(editor); break;
    case ACTION_DESELECT: selection_clear(editor); break;
    case ACTION_WALK: selection_walk_on(editor); break;
    case ACTION_WALK_BACK: selection_walk_back(editor); break;
    case ACTION_GRID:
    case ACTION_CHECKS:
    case ACTION_PLOTS: toggle_display(editor, action); break;
    case ACTION_FIT: viewpoint_fit(&editor->viewpoint); break;
    case ACTION_FOLLOW: toggle_following(editor); break;
    case ACTION_ZOOM_IN: zoom(editor, ZOOM_A_PRESS); break;
    case ACTION_ZOOM_OUT: zoom(editor, 1 / ZOOM_A_PRESS); break;
    case ACTION_OPEN: toggle_dialog(editor, DIALOG_SCENES); break;
    case ACTION_SAVE: storage_save(editor); break;
    case ACTION_COPY: storage_copy(editor); break;
    case ACTION_PASTE: storage_paste(editor); break;
    case ACTION_UNDO: edit_undo(editor); break;
    case ACTION_REDO: edit_redo(editor); break;
    case ACTION_SCREENSHOT: storage_screenshot(editor); break;
    case ACTION_RECORD: storage_toggle_recording(editor); break;
    case ACTION_HELP: toggle_dialog(editor, DIALOG_HELP); break;
    case ACTION_PANEL: toggle_panel(editor); break;
    case ACTION_FULLSCREEN: editor->wants_fullscreen = !editor->wants_fullscreen; break;
    case ACTION_BACK: go_back(editor); break;
    case ACTION_QUIT: editor->wants_quit = true; break;
    case ACTION_NONE:
    case ACTION_COUNT: break;
    }
}

/* During the walk, Enter and the side arrows turn its pages. Otherwise the arrows pan. */
static Action press_arrow(Editor *editor, uint8_t key) {
    if (editor->selection.step != WALK_WHOLE) {
        if (key == KEY_LEFT) return ACTION_WALK_BACK;
        return key == KEY_RIGHT || key == KEY_ENTER ? ACTION_WALK : ACTION_NONE;
    }
    const Point toward = {(float)((key == KEY_LEFT) - (key == KEY_RIGHT)),
                          (float)((key == KEY_UP) - (key == KEY_DOWN))};
    if (toward.x != 0 || toward.y != 0) {
        viewpoint_pan(&editor->viewpoint,
                      point_along((Point){0, 0}, toward, POINTS_A_PAN * editor->screen.ui.scale));
    }
    return ACTION_NONE;
}

void commands_press_key(Editor *editor, const Event *event) {
    const Screen *screen = &editor->screen;
    Action action = action_for_event(event);
    if (action == ACTION_NONE && screen->dialog == DIALOG_NONE && screen->ui.focus == 0) {
        action = press_arrow(editor, event->key);
    }
    /* Whoever tries a key that the help page lists should see what it does. */
    const bool for_dialog = action == ACTION_NONE || action >= ACTION_HELP || action == ACTION_OPEN;
    if (screen->dialog != DIALOG_NONE && !for_dialog)
        screen_show_dialog(&editor->screen, DIALOG_NONE);
    commands_perform(editor, action);
}
