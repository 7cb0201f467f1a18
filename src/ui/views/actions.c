#include "ui/views/actions.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { CTRL = MODIFIER_CTRL, SHIFT = MODIFIER_SHIFT };

#define TOOL_ROW(ID, name, key, icon_, radius, traits, label_, help_)                              \
    [ACTION_##ID] = {.label = (label_),                                                            \
                     .shortcuts = {{(key), 0}},                                                    \
                     .help = (help_),                                                              \
                     .heading = TOOL_##ID == 0 ? "Tools" : NULL,                                   \
                     .icon = (icon_),                                                              \
                     .needs = ((traits)&TRAIT_EDITS ? NEEDS_MODEL | NEEDS_NO_DRAFT : 0) |          \
                              ((traits)&TRAIT_NEEDS_LIFE ? NEEDS_LIFE : 0)},

static const ActionInfo ACTIONS[ACTION_COUNT] = {
    [ACTION_NONE] = {.label = ""},

    [ACTION_PAUSE] = {.label = "Pause or play",
                      .help = "Stops time, or lets it go on.",
                      .shortcuts = {{' ', 0}},
                      .heading = "Flight",
                      .icon = ICON_PAUSE},
    [ACTION_STEP] = {.label = "One tick",
                     .help = "Pauses, and takes a single step.",
                     .shortcuts = {{'.', 0}},
                     .icon = ICON_STEP,
                     .repeats = true},
    [ACTION_RESTART] = {.label = "Restart",
                        .shortcuts = {{'r', 0}},
                        .help = "Spawns the flock again. Settings and obstacles stay.",
                        .icon = ICON_RESTART},
    [ACTION_SLOWER] = {.label = "Slower",
                       .help = "Halves the speed of time. The flight stays the same.",
                       .shortcuts = {{'[', 0}},
                       .icon = ICON_MINUS},
    [ACTION_FASTER] = {.label = "Faster",
                       .help = "Doubles the speed of time. The flight stays the same.",
                       .shortcuts = {{']', 0}},
                       .icon = ICON_PLUS},
    [ACTION_ADD_BOIDS] = {.label = "Add boids",
                          .help = "A hundred more, or a tenth of a large flock.",
                          .shortcuts = {{'+', 0}, {'=', 0}},
                          .needs = NEEDS_MODEL,
                          .repeats = true},
    [ACTION_REMOVE_BOIDS] = {.label = "Remove boids",
                             .help = "A hundred fewer, or a tenth of a large flock.",
                             .shortcuts = {{'-', 0}},
                             .needs = NEEDS_MODEL,
                             .repeats = true},
    [ACTION_SMALLER_FLOCK] =
        {.label = "Use a smaller flock",
         .help = "Keeps as many boids as this computer can fly at full speed, and at most half.",
         .needs = NEEDS_MODEL},

    [ACTION_LIFE] = {.label = "Life",
                     .shortcuts = {{'l', 0}},
                     .help = "Boids eat, breed and die, and flocking evolves.",
                     .needs = NEEDS_MODEL | NEEDS_ROOM_FOR_LIFE},

    [ACTION_STEP_BACK] = {.label = "One tick back",
                          .icon = ICON_STEP_BACK,
                          .shortcuts = {{',', 0}},
                          .heading = "Timeline",
                          .repeats = true},
    [ACTION_REWIND] = {.label = "Five seconds back",
                       .help = "Rewinds. You can also drag the timeline to go back to any moment.",
                       .icon = ICON_REWIND,
                       .shortcuts = {{KEY_BACKSPACE, 0}},
                       .repeats = true},
    [ACTION_LATEST] = {.label = "To the latest tick",
                       .help = "Goes forward to the end of the timeline.",
                       .icon = ICON_LATEST,
                       .shortcuts = {{KEY_END, 0}}},
    [ACTION_MARK] = {.label = "Mark a stretch",
                     .help =
                         "Mark both of its ends on the timeline, and you can record it as a video.",
                     .icon = ICON_MARK,
                     .shortcuts = {{'k', 0}}},

    [ACTION_FLY_ON] = {.label = "Fly on from tracks",
                       .shortcuts = {{'a', 0}},
                       .help = "The animals of this frame become boids, and the rules take over.",
                       .needs = NEEDS_TRACKS},

    /* clang-format off */
    TOOLS(TOOL_ROW)
    [ACTION_NEXT_SPECIES] = {.label = "Species to paint", .shortcuts = {{'8', 0}}, .needs = NEEDS_MODEL | NEEDS_NO_DRAFT},
    /* clang-format on */
    [ACTION_SHRINK_TOOL] = {.label = "Smaller tool",
                            .shortcuts = {{'9', 0}},
                            .needs = NEEDS_MODEL,
                            .icon = ICON_MINUS,
                            .repeats = true},
    [ACTION_GROW_TOOL] = {.label = "Larger tool",
                          .shortcuts = {{'0', 0}},
                          .needs = NEEDS_MODEL,
                          .icon = ICON_PLUS,
                          .repeats = true},

    [ACTION_CLEAR_OBSTACLES] = {.label = "Remove all obstacles",
                                .shortcuts = {{'x', 0}},
                                .needs = NEEDS_MODEL | NEEDS_OBSTACLES | NEEDS_NO_DRAFT},
    [ACTION_SPELL] = {.label = "Spell a word",
                      .help = "The flock takes the shape of what you type.",
                      .needs = NEEDS_MODEL | NEEDS_NO_DRAFT},
    [ACTION_FULL_DEPTH] =
        {.label = "Full depth",
         .help =
             "Makes new obstacles run through the whole depth, instead of being balls and rods.",
         .needs = NEEDS_MODEL | NEEDS_DEPTH | NEEDS_NO_DRAFT},
    [ACTION_PLACE_ROOST] =
        {.label = "Place the roost",
         .help =
             "Click where the flock is to stay around, and drag that place with the Guide tool.",
         .needs = NEEDS_MODEL | NEEDS_NO_DRAFT},
    [ACTION_LET_GO] = {.label = "Let go",
                       .help = "Ends the guide, so that the flock flies freely.",
                       .needs = NEEDS_MODEL | NEEDS_GUIDE},

    [ACTION_TOUR] = {.label = "Take the tour",
                     .shortcuts = {{'t', 0}},
                     .help = "Builds a flock rule by rule, in about a minute.",
                     .heading = "Understand"},
    [ACTION_SELECT] = {.label = "Inspect a boid",
                       .help = "Picks one near the middle, and shows what steers it.",
                       .shortcuts = {{'i', 0}}},
    [ACTION_DESELECT] = {.label = "Let the boid go",
                         .shortcuts = {{'i', SHIFT}},
                         .icon = ICON_CLOSE},
    [ACTION_WALK] = {.label = "Walk through a tick",
                     .shortcuts = {{'w', 0}},
                     .needs = NEEDS_MODEL,
                     .help = "Shows how this boid decides, a step at a time.",
                     .icon = ICON_RIGHT},
    [ACTION_WALK_BACK] = {.label = "Back a step", .shortcuts = {{'w', SHIFT}}, .icon = ICON_LEFT},
    [ACTION_GRID] = {.label = "Grid",
                     .shortcuts = {{'g', 0}},
                     .help = "Shows the cells in which boids look for their neighbors.",
                     .icon = ICON_GRID},
    [ACTION_CHECKS] = {.label = "Distance checks",
                       .help = "Counts the distances that a tick measures, in the status line.",
                       .shortcuts = {{'d', 0}}},
    [ACTION_PLOTS] = {.label = "Plots",
                      .shortcuts = {{'m', 0}},
                      .help = "Measures how orderly the flock is as it flies.",
                      .icon = ICON_PLOTS},
    [ACTION_MAP] = {.label = "Phase map",
                    .shortcuts = {{'m', SHIFT}},
                    .help = "Sweeps one or two settings, and maps how the flock behaves at each "
                            "value. Click the map to go there."},
    [ACTION_STOP_MAP] = {.label = "Stop or resume the map", .needs = NEEDS_MAP},
    [ACTION_SAVE_MAP] = {.label = "Save the map",
                         .help = "Saves its numbers as CSV, and its picture as PNG.",
                         .needs = NEEDS_MAP},
    [ACTION_COPY_MAP] = {.label = "Copy the map's command",
                         .help =
                             "It flies the same trials in a terminal, where you can ask for more.",
                         .features = HOST_DESKTOP,
                         .needs = NEEDS_MAP},

    [ACTION_LESSON_NEXT] = {.label = "Next step of the lesson",
                            .help = "Flies ahead to its next caption.",
                            .needs = NEEDS_STEPS},
    [ACTION_LESSON_BACK] = {.label = "Previous step of the lesson",
                            .help = "Goes back to the caption before this one.",
                            .needs = NEEDS_STEPS},
    [ACTION_LEAVE_LESSON] =
        {.label = "Leave the lesson",
         .help = "Drops the script, such as the tour's, and keeps the flock as it is.",
         .needs = NEEDS_SCRIPT},
    [ACTION_MAKE_LESSON] = {.label = "Make a lesson",
                            .help = "Records what you set and say from a new start, as a scene "
                                    "with a script that replays it.",
                            .needs = NEEDS_MODEL | NEEDS_NO_DRAFT},
    [ACTION_ADD_CAPTION] = {.label = "Add a caption",
                            .help = "Words for your lesson, from this moment until the next ones.",
                            .needs = NEEDS_DRAFT},
    [ACTION_EDIT_CAPTION] = {.label = "Edit the caption",
                             .help = "Rewords or removes the one that shows now.",
                             .icon = ICON_RENAME,
                             .needs = NEEDS_DRAFT | NEEDS_CAPTION},

    [ACTION_FIT] = {.label = "Fit the world",
                    .help = "Zooms out until all of it is in view.",
                    .shortcuts = {{'z', 0}},
                    .heading = "Camera",
                    .icon = ICON_FIT},
    [ACTION_FOLLOW] = {.label = "Follow the boid",
                       .help = "Keeps the camera on the inspected boid.",
                       .shortcuts = {{'f', 0}},
                       .icon = ICON_FOLLOW},
    [ACTION_NEXT_VIEW] =
        {.label = "Next view, in depth",
         .shortcuts = {{'c', 0}},
         .help = "The whole world, the flock, the flock from the ground, or a ride behind a boid.",
         .needs = NEEDS_DEPTH,
         .icon = ICON_VIEW},
    [ACTION_ZOOM_IN] = {.label = "Zoom in", .shortcuts = {{KEY_PAGE_UP, 0}}, .repeats = true},
    [ACTION_ZOOM_OUT] = {.label = "Zoom out", .shortcuts = {{KEY_PAGE_DOWN, 0}}, .repeats = true},

    [ACTION_OPEN] = {.label = "Scenes",
                     .keeps_dialog = true,
                     .shortcuts = {{'p', 0}, {'o', CTRL}},
                     .help =
                         "Opens a preset, or opens, renames or deletes something that you saved.",
                     .heading = "Keep"},
    [ACTION_SAVE] = {.label = "Save",
                     .shortcuts = {{'s', CTRL}},
                     .in_browser = {'s', SHIFT},
                     .help = "Keeps this moment under a name, and lists it under Scenes.",
                     .icon = ICON_SAVE},
    [ACTION_SHARE] = {.label = "Share",
                      .help = "Copies a link that opens this scene in a browser, or in Boids.",
                      .needs = NEEDS_MODEL},
    [ACTION_COPY] = {.label = "Copy settings",
                     .help = "Puts the settings and obstacles on the clipboard, as scene text.",
                     .shortcuts = {{'c', CTRL}}},
    [ACTION_PASTE] = {.label = "Paste settings",
                      .help = "Opens the link or the scene text that is on the clipboard.",
                      .shortcuts = {{'v', CTRL}}},
    [ACTION_UNDO] = {.label = "Undo",
                     .shortcuts = {{'z', CTRL}},
                     .icon = ICON_UNDO,
                     .repeats = true},
    [ACTION_REDO] = {.label = "Redo",
                     .shortcuts = {{'z', CTRL | SHIFT}, {'y', CTRL}},
                     .icon = ICON_REDO,
                     .repeats = true},
    [ACTION_SCREENSHOT] = {.label = "Screenshot",
                           .help = "Saves a picture of the stage as a PNG image.",
                           .shortcuts = {{KEY_F12, 0}},
                           .icon = ICON_CAMERA},
    [ACTION_RECORD] = {.label = "Record video",
                       .shortcuts = {{'v', 0}},
                       .help = "Starts or stops a recording, or records the marked stretch.",
                       .features = HOST_VIDEO,
                       .icon = ICON_RECORD},
    [ACTION_OPEN_FILE] =
        {.label = "Open a file",
         .help = "Browses for a scene, or loads tracks of real animals from a CSV or NumPy table."},
    [ACTION_SAVE_FILE] = {.label = "Save as a file",
                          .help = "Writes this moment to a file that you can send to someone."},
    [ACTION_EXPORT] = {.label = "Export the boids",
                       .help = "Saves a CSV table of their positions and velocities now.",
                       .needs = NEEDS_MODEL},
    [ACTION_LAST_RUN] = {.label = "Open the last run",
                         .help = "Goes on from where you left Boids."},
    [ACTION_SHOW_FOLDER] = {.label = "Show folder",
                            .features = HOST_DESKTOP,
                            .help = "Where saved scenes, screenshots and videos are.",
                            .keeps_dialog = true},
    [ACTION_PUT_BACK] = {.label = "Put back",
                         .help = "Restores the scene that you last deleted or renamed.",
                         .needs = NEEDS_MOVED_SCENE,
                         .keeps_dialog = true},

    [ACTION_HELP] = {.label = "Help",
                     .keeps_dialog = true,
                     .help = "The three rules, and the keys that are used most.",
                     .shortcuts = {{'h', 0}, {'?', 0}, {KEY_F1, 0}},
                     .heading = "Window",
                     .icon = ICON_HELP},
    [ACTION_SEARCH] = {.label = "Search",
                       .shortcuts = {{'k', CTRL}},
                       .in_browser = {'s', 0},
                       .help = "Finds any action, setting or scene.",
                       .icon = ICON_SEARCH,
                       .keeps_dialog = true},
    [ACTION_ALL_KEYS] = {.label = "All keys", .help = "Lists every keyboard shortcut."},
    [ACTION_PANEL] = {.label = "Hide or show the panel",
                      .keeps_dialog = true,
                      .shortcuts = {{KEY_F2, 0}},
                      .icon = ICON_PANEL},
    [ACTION_FULLSCREEN] = {.label = "Fullscreen",
                           .keeps_dialog = true,
                           .help = "Fills the whole screen, or leaves it.",
                           .icon = ICON_FULLSCREEN,
                           .features = HOST_FULLSCREEN,
                           .shortcuts = {{KEY_F11, 0}}},
    [ACTION_BACK] = {.label = "Close or deselect",
                     .keeps_dialog = true,
                     .shortcuts = {{KEY_ESCAPE, 0}},
                     .icon = ICON_CLOSE},
    [ACTION_QUIT] = {.label = "Quit",
                     .features = HOST_DESKTOP,
                     .help = "Closes the window. The flock is kept under Scenes, as the last run.",
                     .keeps_dialog = true,
                     .shortcuts = {{'q', 0}, {'q', CTRL}}},
};

const ActionInfo *action_info(Action action) {
    return &ACTIONS[action];
}

bool tool_has(Tool tool, ToolTrait trait) {
#define TOOL_TRAITS(ID, name, key, icon, radius, traits, ...) (traits),
    static const uint32_t TRAITS[] = {TOOLS(TOOL_TRAITS)};
    return TRAITS[tool] & trait;
}

bool browser_keeps_shortcut(Shortcut shortcut) {
    const Key key = shortcut.key;
    if (shortcut.modifiers & CTRL)
        return key == 0 || key > '~' ||
               !strchr(shortcut.modifiers & SHIFT ? "z" : "acvyz", (int)key);
    return key == KEY_F1 || key == KEY_F11 || key == KEY_F12;
}

Shortcut action_shortcut(Action action) {
    const ActionInfo *info = &ACTIONS[action];
    const bool is_taken = !host_has(HOST_DESKTOP) && browser_keeps_shortcut(info->shortcuts[0]);
    return is_taken ? info->in_browser : info->shortcuts[0];
}

static bool has_shortcut(Action action, Key key, uint8_t modifiers) {
    const Shortcut shown = action_shortcut(action);
    for (int i = 0; i < MAX_SHORTCUTS; i++) {
        const Shortcut shortcut = i == 0 ? shown : ACTIONS[action].shortcuts[i];
        if (shortcut.key != 0 && shortcut.key == key && shortcut.modifiers == modifiers)
            return true;
    }
    return false;
}

static Action find_action(Key key, uint8_t modifiers) {
    for (Action action = ACTION_NONE; action < ACTION_COUNT; action++) {
        if (has_shortcut(action, key, modifiers) && action_is_offered(action)) return action;
    }
    return ACTION_NONE;
}

Action action_for_event(const Event *event) {
    Action action = ACTION_NONE;
    if (event->kind == EVENT_KEY) {
        action = find_action(event->key, event->modifiers);
        /* Keys are shown as capitals, so some people will hold Shift. */
        if (action == ACTION_NONE) action = find_action(event->key, event->modifiers & CTRL);
    } else if (event->kind == EVENT_TEXT && event->key <= '~' && !isalpha((int)event->key) &&
               event->key != ' ') {
        action = find_action(event->key, 0);
    }
    return event->repeated && !ACTIONS[action].repeats ? ACTION_NONE : action;
}

static const char *key_name(Key key) {
    switch (key) {
    case ' ': return "Space";
    case '-': return "\u2212";
    case KEY_ESCAPE: return "Esc";
    case KEY_BACKSPACE: return "Backspace";
    case KEY_END: return "End";
    case KEY_PAGE_UP: return "PgUp";
    case KEY_PAGE_DOWN: return "PgDn";
    case KEY_F1: return "F1";
    case KEY_F2: return "F2";
    case KEY_F11: return "F11";
    case KEY_F12: return "F12";
    default: return NULL;
    }
}

void shortcut_format(Shortcut shortcut, char text[SHORTCUT_TEXT_SIZE]) {
    const char *name = key_name(shortcut.key);
    const char character[] = {(char)(name ? 0 : toupper((int)shortcut.key)), '\0'};
    snprintf(text, SHORTCUT_TEXT_SIZE, "%s%s%s", shortcut.modifiers & CTRL ? "Ctrl+" : "",
             shortcut.modifiers & SHIFT ? "Shift+" : "", name ? name : character);
}
