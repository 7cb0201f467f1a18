/* What a tool is, and what the tools share. ui/views/tool_table.h lists them. */
#ifndef BOIDS_APP_EDITOR_TOOLS_TOOL_H
#define BOIDS_APP_EDITOR_TOOLS_TOOL_H

#include "app/editor/selection.h"
#include "render/frame.h"
#include "render/theme.h"
#include "sim/world.h"
#include "ui/views/actions.h"

/* Where the pointer is, and what lies under it. */
typedef struct Cursor {
    Frame frame;
    Point pixel;
    int species; /* that guides are for, or ALL_SPECIES */
} Cursor;

typedef enum Drag { DRAG_NONE, DRAG_PAN, DRAG_TOOL } Drag;

enum { MOST_STROKE_POINTS = 1024 };

/* What a drag has hold of: the first three with the Guide tool, and the rest of an obstacle. */
typedef enum Grip { GRIP_STROKE, GRIP_GOAL, GRIP_ROOST, GRIP_WHOLE, GRIP_FROM, GRIP_TO } Grip;

typedef struct Tools {
    Tool tool;
    float radii[TOOL_COUNT]; /* in points, so a tool looks the same at any zoom */
    uint32_t species;        /* to paint */
    bool places_prisms;      /* in a deep world, rather than balls and rods */
    bool has_pushed;         /* ever, so the wheel needs no hint */

    Drag drag;
    Button button;
    Point pressed_at, last_at; /* pixels */
    Vector3 anchor;            /* the position that was pressed */
    bool can_push;             /* the wheel moves what is dragged along the line of sight: */
    float pushed;              /* units further ahead */
    bool has_obstacle;         /* under the press: */
    size_t obstacle_index;
    Obstacle obstacle;   /* as it was then */
    Obstacle placed;     /* what the latest command points to */
    bool moves_obstacle; /* the drag moves the obstacle that was pressed */
    double boids_owed;   /* by the brush */

    bool places_roost; /* with the next click */
    Grip grip;
    Vector3 stroke[MOST_STROKE_POINTS]; /* in the world */
    size_t stroke_length;
} Tools;

typedef enum IntentKind {
    INTENT_NONE,
    INTENT_EDIT,
    INTENT_SELECT,
    INTENT_DESELECT,
    INTENT_PAN,
    INTENT_ZOOM,
    INTENT_HINT,
    INTENT_GOAL, /* these three are for guiding.h */
    INTENT_PATH,
    INTENT_ROOST
} IntentKind;

typedef struct Intent {
    IntentKind kind;
    const char *words;  /* the name of an edit, or the hint */
    bool makes_corners; /* the edit does, so boids are to heed them */
    union {
        Command command;
        uint32_t id;
        Point pixels;
        Vector3 position;
        float factor;
    };
} Intent;

#define NO_INTENT ((Intent){.kind = INTENT_NONE})

/* All but the preview are for the left button, and may be NULL. */
typedef struct ToolBehavior {
    void (*preview)(const Canvas *canvas, const Tools *tools, const Cursor *cursor);
    Intent (*press)(Tools *tools, const Cursor *cursor);
    Intent (*move)(Tools *tools, const Cursor *cursor);
    Intent (*hold)(Tools *tools, const Cursor *cursor, double seconds); /* each frame */
    Intent (*release)(Tools *tools, const Cursor *cursor);
    /* On the flock while it is held, in top speeds a second, so that it feels the same in a scene
     * of any scale. A negative one pushes. */
    float pull;
    /* While it is chosen, wherever the pointer is. */
    void (*show)(const Canvas *canvas, const Cursor *cursor);
} ToolBehavior;

#define TOOL_BEHAVIOR(ID, name, ...) extern const ToolBehavior name##_tool;
TOOLS(TOOL_BEHAVIOR)

/* `hold` is never given more, so that a slow frame does not pour out a heap. */
#define LONGEST_STROKE_SECONDS 0.05

static inline const Theme *cursor_theme(const Cursor *cursor) {
    return theme_of(cursor->frame.view.settings->display.background);
}

static inline bool cursor_is_on_world(const Cursor *cursor) {
    return camera_shows_world_at(&cursor->frame.camera, cursor->pixel);
}

/* The tool's reach round the pointer. */
Reach tool_reach(const Tools *tools, const Cursor *cursor);
void tool_show_reach(const Canvas *canvas, const Tools *tools, const Cursor *cursor, Color color);

/* Whether the pointer is far enough from the press to mean a drag, and how far in the world. */
bool tool_has_moved(const Tools *tools, const Cursor *cursor);
Vector3 tool_dragged_by(const Tools *tools, const Cursor *cursor);

/* In a deep world, makes the drag keep as far ahead as a position, but for turns of the wheel. */
Intent tool_hold_beside(Tools *tools, const Cursor *cursor, Vector3 position);
/* The position under a pixel that is that far ahead. */
Vector3 tool_held_at(const Tools *tools, const Cursor *cursor, Point pixel);

/* The obstacle that is being dragged, or else the one under the pointer. */
bool tool_obstacle_at_pointer(const Tools *tools, const Cursor *cursor, size_t *index,
                              Obstacle *obstacle);
/* Outlines that one. False if there is none. */
bool tool_show_obstacle(const Canvas *canvas, const Tools *tools, const Cursor *cursor,
                        Color color);

/* Puts an obstacle in place of the one at `index`, or after the last. */
Intent tool_place(Tools *tools, const WorldView *view, Obstacle obstacle, size_t index);

#endif
