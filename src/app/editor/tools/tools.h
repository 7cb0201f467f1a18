/* What the pointer does on the stage. A tool changes nothing itself: it says what is to be done. */
#ifndef BOIDS_APP_EDITOR_TOOLS_TOOLS_H
#define BOIDS_APP_EDITOR_TOOLS_TOOLS_H

#include "app/editor/selection.h"
#include "render/frame.h"
#include "sim/world.h"
#include "ui/views/actions.h"

/* Where the pointer is, and what lies under it. */
typedef struct Cursor {
    Frame frame;
    Point pixel;
} Cursor;

typedef enum Drag {
    DRAG_NONE,
    DRAG_CLICK, /* the inspect tool, until the pointer has moved enough to mean a drag */
    DRAG_PAN,
    DRAG_OBSTACLE,
    DRAG_FORCE,
    DRAG_PAINT,
    DRAG_FEED,
    DRAG_SHAPE,
    DRAG_ERASE_BOIDS,
    DRAG_ERASE_OBSTACLES
} Drag;

typedef struct Tools {
    Tool tool;
    float radii[TOOL_COUNT]; /* in points, so a tool looks the same at any zoom */
    uint32_t species;        /* to paint */

    Drag drag;
    Button button;
    Point pressed_at, last_at; /* pixels */
    Vector3 anchor;            /* the position that was pressed */
    bool has_obstacle;         /* under the press: */
    size_t obstacle_index;
    BoidsObstacle obstacle; /* as it was then */
    BoidsObstacle placed;   /* what the latest command points to */
    double boids_owed;      /* by the brush */
} Tools;

typedef enum IntentKind {
    INTENT_NONE,
    INTENT_EDIT,
    INTENT_SELECT,
    INTENT_DESELECT,
    INTENT_PAN,
    INTENT_ZOOM,
    INTENT_HINT
} IntentKind;

typedef struct Intent {
    IntentKind kind;
    const char *words; /* the name of an edit, or the hint */
    union {
        Command command;
        uint32_t id;
        Point pixels;
        float factor;
    };
} Intent;

Tools tools_start(void);

/* For the events of the pointer that the screen did not use. */
Intent tools_handle(Tools *tools, const Cursor *cursor, const Event *event);

/* Works the tool that is held down. */
Intent tools_update(Tools *tools, const Cursor *cursor, double seconds);

/* The pull or push on the flock. */
Command tools_pointer(const Tools *tools, const Cursor *cursor);

/* Ends a drag without finishing it. */
void tools_let_go(Tools *tools);

/* Makes the tool larger by `steps`, or smaller. */
void tools_resize(Tools *tools, float steps);

/* The tool's reach round the pointer. */
Reach tools_reach(const Tools *tools, const Cursor *cursor);

/* The circle or wall that letting go would place, or before a press, that a click would. */
BoidsObstacle tools_shape(const Tools *tools, const Cursor *cursor);

/* The obstacle that is being dragged, or else the one under the pointer. */
bool tools_obstacle_at_pointer(const Tools *tools, const Cursor *cursor, size_t *index,
                               BoidsObstacle *obstacle);

/* The boid that a click would select. */
bool tools_boid_at_pointer(const Tools *tools, const Cursor *cursor, Boid *boid);

#endif
