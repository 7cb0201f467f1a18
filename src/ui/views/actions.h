/* The one table of what a user can ask for. Keys, buttons, tooltips, the search and the help
 * come from it. */
#ifndef BOIDS_UI_VIEWS_ACTIONS_H
#define BOIDS_UI_VIEWS_ACTIONS_H

#include "platform/host.h"
#include "sim/view.h"
#include "ui/event.h"
#include "ui/icons.h"
#include "ui/views/tool_table.h"

#define TOOL_ACTION(ID, ...) ACTION_##ID,

typedef enum Action {
    ACTION_NONE,

    ACTION_PAUSE,
    ACTION_STEP,
    ACTION_RESTART,
    ACTION_SLOWER,
    ACTION_FASTER,
    ACTION_ADD_BOIDS,
    ACTION_REMOVE_BOIDS,
    ACTION_SMALLER_FLOCK,
    ACTION_LIFE,

    ACTION_STEP_BACK,
    ACTION_REWIND,
    ACTION_LATEST,
    ACTION_MARK,
    ACTION_FLY_ON,

    /* clang-format off */
    TOOLS(TOOL_ACTION)
    ACTION_NEXT_SPECIES,
    /* clang-format on */
    ACTION_SHRINK_TOOL,
    ACTION_GROW_TOOL,
    ACTION_CLEAR_OBSTACLES,
    ACTION_FULL_DEPTH,
    ACTION_SPELL,
    ACTION_PLACE_ROOST,
    ACTION_LET_GO,

    ACTION_TOUR,
    ACTION_SELECT,
    ACTION_DESELECT,
    ACTION_WALK,
    ACTION_WALK_BACK,
    ACTION_GRID,
    ACTION_CHECKS,
    ACTION_PLOTS,
    ACTION_MAP,
    ACTION_STOP_MAP,
    ACTION_SAVE_MAP,
    ACTION_COPY_MAP,

    ACTION_LESSON_NEXT,
    ACTION_LESSON_BACK,
    ACTION_LEAVE_LESSON,
    ACTION_MAKE_LESSON,
    ACTION_ADD_CAPTION,
    ACTION_EDIT_CAPTION,

    ACTION_FIT,
    ACTION_FOLLOW,
    ACTION_NEXT_VIEW,
    ACTION_ZOOM_IN,
    ACTION_ZOOM_OUT,

    ACTION_OPEN,
    ACTION_SAVE,
    ACTION_SHARE,
    ACTION_COPY,
    ACTION_PASTE,
    ACTION_UNDO,
    ACTION_REDO,
    ACTION_SCREENSHOT,
    ACTION_RECORD,
    ACTION_OPEN_FILE,
    ACTION_SAVE_FILE,
    ACTION_EXPORT,
    ACTION_LAST_RUN,
    ACTION_SHOW_FOLDER,
    ACTION_PUT_BACK,

    ACTION_HELP,
    ACTION_SEARCH,
    ACTION_ALL_KEYS,
    ACTION_PANEL,
    ACTION_FULLSCREEN,
    ACTION_BACK,
    ACTION_QUIT,

    ACTION_COUNT
} Action;

typedef struct Shortcut {
    Key key; /* 0 ends the list */
    uint8_t modifiers;
} Shortcut;

enum { MAX_SHORTCUTS = 3, SHORTCUT_TEXT_SIZE = 24 };

/* What an action may need besides a WorldNeed. */
typedef enum WindowNeed {
    NEEDS_MODEL = WORLD_NEEDS_END, /* to be flying, and not tracks */
    NEEDS_TRACKS = WORLD_NEEDS_END << 1,
    NEEDS_SCRIPT = WORLD_NEEDS_END << 2,
    NEEDS_STEPS = WORLD_NEEDS_END << 3,
    NEEDS_MOVED_SCENE = WORLD_NEEDS_END << 4,
    NEEDS_DRAFT = WORLD_NEEDS_END << 5,    /* a lesson in the making */
    NEEDS_NO_DRAFT = WORLD_NEEDS_END << 6, /* since a script holds only settings and captions */
    NEEDS_CAPTION = WORLD_NEEDS_END << 7,
    NEEDS_MAP = WORLD_NEEDS_END << 8
} WindowNeed;

typedef struct ActionInfo {
    const char *label;
    Shortcut shortcuts[MAX_SHORTCUTS]; /* the first is the one shown; there may be none */
    Shortcut in_browser;               /* in place of those, if they are all the browser's own */
    const char *help;                  /* NULL when the label says it all */
    const char *heading;               /* on the first action of each group of the help page */
    Icon icon;
    uint32_t needs;    /* of WorldNeed and WindowNeed */
    uint32_t features; /* of HostFeature; without them it is out of sight */
    bool repeats;      /* while its key is held */
    bool keeps_dialog; /* any other closes the one that is open, so that it is seen to act */
} ActionInfo;

const ActionInfo *action_info(Action action);

static inline bool action_is_offered(Action action) {
    return host_has(action_info(action)->features);
}

/* The one to show; its key is 0 if there is none. */
Shortcut action_shortcut(Action action);

/* A page leaves these to the browser: all with Ctrl but those for editing, and the function keys
 * that browsers use. */
bool browser_keeps_shortcut(Shortcut shortcut);

static inline Action action_for_tool(Tool tool) {
    return (Action)(ACTION_INSPECT + (int)tool);
}

bool tool_has(Tool tool, ToolTrait trait);

/* The action that a key or a typed character asks for, or ACTION_NONE. */
Action action_for_event(const Event *event);

/* Such as "Ctrl+Shift+Z"; empty for no key. */
void shortcut_format(Shortcut shortcut, char text[SHORTCUT_TEXT_SIZE]);

#endif
