#include "app/window/commands.h"

#include "app/window/edits.h"
#include "app/window/storage.h"

enum { BOIDS_A_PRESS = 100, LARGE_FLOCK = 10000, POINTS_A_PAN = 60 };

static const float ZOOM_A_PRESS = 1.4F;

/* How much of the stage a followed boid's largest radius takes up, at least. */
static const float FOLLOW_SHARE = 0.25F;

static void change_count(App *app, bool more) {
    Settings settings = *world_settings(app->world);
    const uint32_t count = settings.flock.count;
    const uint32_t step = count > LARGE_FLOCK ? count / 10 : BOIDS_A_PRESS;
    const uint32_t room = more ? MAX_BOIDS - count : count;
    const uint32_t change = step < room ? step : room;
    settings.flock.count = more ? count + change : count - change;
    edit_settings(app, &settings);
}

static void toggle_display(App *app, Action action) {
    Settings settings = *world_settings(app->world);
    DisplaySettings *display = &settings.display;
    if (action == ACTION_GRID) display->grid = !display->grid;
    if (action == ACTION_CHECKS) display->checks = !display->checks;
    if (action == ACTION_PLOTS) display->plots = !display->plots;
    if (action == ACTION_PLOTS && display->plots) screen_reveal_cards(&app->screen);
    edit_settings(app, &settings);
}

static void choose_tool(App *app, Tool tool) {
    tools_let_go(app);
    app->tools.tool = tool;
    app->selection.stage = STAGE_WHOLE;
}

void commands_choose_species(App *app, uint32_t species) {
    choose_tool(app, TOOL_PAINT);
    app->tools.species = species % MAX_SPECIES;
    /* In any other coloring, what is painted could not be told from the rest. */
    Settings settings = *world_settings(app->world);
    settings.display.color = COLORING_SPECIES;
    edit_settings(app, &settings);
}

static void toggle_following(App *app) {
    if (app->viewpoint.following) {
        app->viewpoint.following = false;
    } else if (app->selection.exists || selection_choose_central(app)) {
        viewpoint_follow(app, FOLLOW_SHARE);
    }
}

static void zoom(App *app, float factor) {
    viewpoint_zoom_at(&app->viewpoint, rect_center(app->viewpoint.camera.viewport), factor);
}

static void toggle_dialog(App *app, Dialog dialog) {
    tools_let_go(app);
    const bool opens = app->screen.dialog != dialog;
    if (opens && dialog == DIALOG_SCENES) shelf_fill(&app->shelf, app->folder);
    if (opens) screen_dismiss_message(&app->screen);
    screen_show_dialog(&app->screen, opens ? dialog : DIALOG_NONE);
}

/* The world follows the stage, unless it is a saved run's that has a view of its own. */
static void toggle_panel(App *app) {
    const Size stage = app_stage_size(app), view = world_run_state(app->world).view;
    app->screen.panel_hidden = !app->screen.panel_hidden;
    if (view.width == stage.width && view.height == stage.height) {
        app_check(app, world_set_view(app->world, app_stage_size(app)));
    }
    viewpoint_update(app, 0);
}

/* Closes the innermost thing that is open. */
static void go_back(App *app) {
    Screen *screen = &app->screen;
    const bool had_focus = screen->ui.focus != 0 && screen->ui.focus_shown;
    const bool had_problem = screen->message.tone != TONE_NEWS;
    screen_dismiss_message(screen);
    screen->ui.focus = 0;
    if (screen->dialog != DIALOG_NONE) {
        screen_show_dialog(screen, DIALOG_NONE);
    } else if (app->tools.drag != DRAG_NONE) {
        tools_let_go(app);
    } else if (app->selection.stage != STAGE_WHOLE) {
        selection_leave_walk(app);
    } else if (had_focus || had_problem) {
        return;
    } else if (app->selection.exists) {
        selection_clear(app);
    } else if (app->tools.tool != TOOL_INSPECT) {
        choose_tool(app, TOOL_INSPECT);
    } else {
        app->wants_fullscreen = false;
    }
}

void commands_perform(App *app, Action action) {
    switch (action) {
    case ACTION_PAUSE: clock_set_paused(&app->clock, !app->clock.paused); break;
    case ACTION_STEP: clock_single_tick(&app->clock); break;
    case ACTION_RESTART: app_check(app, boids_restart(app->world)); break;
    case ACTION_SLOWER: clock_change_speed(&app->clock, -1); break;
    case ACTION_FASTER: clock_change_speed(&app->clock, 1); break;
    case ACTION_ADD_BOIDS: change_count(app, true); break;
    case ACTION_REMOVE_BOIDS: change_count(app, false); break;
    case ACTION_INSPECT:
    case ACTION_ATTRACT:
    case ACTION_REPEL:
    case ACTION_PAINT:
    case ACTION_CIRCLE:
    case ACTION_WALL:
    case ACTION_ERASE: choose_tool(app, (Tool)(action - ACTION_INSPECT)); break;
    case ACTION_NEXT_SPECIES: commands_choose_species(app, app->tools.species + 1); break;
    case ACTION_SHRINK_TOOL: tools_resize(&app->tools, -1); break;
    case ACTION_GROW_TOOL: tools_resize(&app->tools, 1); break;
    case ACTION_CLEAR_OBSTACLES: edit_clear_obstacles(app); break;
    case ACTION_SELECT: selection_choose_central(app); break;
    case ACTION_DESELECT: selection_clear(app); break;
    case ACTION_WALK: selection_walk_on(app); break;
    case ACTION_WALK_BACK: selection_walk_back(app); break;
    case ACTION_GRID:
    case ACTION_CHECKS:
    case ACTION_PLOTS: toggle_display(app, action); break;
    case ACTION_FIT: viewpoint_fit(&app->viewpoint); break;
    case ACTION_FOLLOW: toggle_following(app); break;
    case ACTION_ZOOM_IN: zoom(app, ZOOM_A_PRESS); break;
    case ACTION_ZOOM_OUT: zoom(app, 1 / ZOOM_A_PRESS); break;
    case ACTION_OPEN: toggle_dialog(app, DIALOG_SCENES); break;
    case ACTION_SAVE: storage_save(app); break;
    case ACTION_COPY: storage_copy(app); break;
    case ACTION_PASTE: storage_paste(app); break;
    case ACTION_UNDO: edit_undo(app); break;
    case ACTION_REDO: edit_redo(app); break;
    case ACTION_SCREENSHOT: storage_screenshot(app); break;
    case ACTION_RECORD: storage_toggle_recording(app); break;
    case ACTION_HELP: toggle_dialog(app, DIALOG_HELP); break;
    case ACTION_PANEL: toggle_panel(app); break;
    case ACTION_FULLSCREEN: app->wants_fullscreen = !app->wants_fullscreen; break;
    case ACTION_BACK: go_back(app); break;
    case ACTION_QUIT: app->wants_quit = true; break;
    case ACTION_NONE:
    case ACTION_COUNT: break;
    }
}

/* During the walk, Enter and the side arrows turn its pages. Otherwise the arrows pan. */
static Action press_arrow(App *app, uint8_t key) {
    if (app->selection.stage != STAGE_WHOLE) {
        if (key == KEY_LEFT) return ACTION_WALK_BACK;
        return key == KEY_RIGHT || key == KEY_ENTER ? ACTION_WALK : ACTION_NONE;
    }
    const Point toward = {(float)((key == KEY_LEFT) - (key == KEY_RIGHT)),
                          (float)((key == KEY_UP) - (key == KEY_DOWN))};
    if (toward.x != 0 || toward.y != 0) {
        viewpoint_pan(&app->viewpoint,
                      point_along((Point){0, 0}, toward, POINTS_A_PAN * app->screen.ui.scale));
    }
    return ACTION_NONE;
}

void commands_press_key(App *app, const Event *event) {
    const Screen *screen = &app->screen;
    Action action = action_for_event(event);
    if (action == ACTION_NONE && screen->dialog == DIALOG_NONE && screen->ui.focus == 0) {
        action = press_arrow(app, event->key);
    }
    /* Whoever tries a key that the help page lists should see what it does. */
    const bool for_dialog = action == ACTION_NONE || action >= ACTION_HELP || action == ACTION_OPEN;
    if (screen->dialog != DIALOG_NONE && !for_dialog) screen_show_dialog(&app->screen, DIALOG_NONE);
    commands_perform(app, action);
}
