/* What the pointer does on the stage. */
#ifndef BOIDS_APP_EDITOR_TOOLS_H
#define BOIDS_APP_EDITOR_TOOLS_H

#include "render/frame.h"
#include "sim/world.h"
#include "ui/views/actions.h"

struct Editor;

typedef enum Drag {
    DRAG_NONE,
    DRAG_CLICK, /* the inspect tool, until the pointer has moved enough to mean a drag */
    DRAG_PAN,
    DRAG_OBSTACLE,
    DRAG_FORCE,
    DRAG_PAINT,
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
    Vector anchor;             /* the place that was pressed */
    bool has_obstacle;         /* under the press: */
    size_t obstacle_index;
    BoidsObstacle obstacle; /* as it was then */
    double boids_owed;      /* by the brush */
} Tools;

Tools tools_start(void);

/* For the events of the pointer that the screen did not use. */
void tools_handle(struct Editor *editor, const Event *event);

/* Works the tool that is held down. */
void tools_update(struct Editor *editor, double seconds);

/* Ends a drag without finishing it. */
void tools_let_go(struct Editor *editor);

/* Makes the tool larger by `steps`, or smaller. */
void tools_resize(Tools *tools, float steps);

/* For drawing */

Point tools_pointer_pixel(const struct Editor *editor);

/* The tool's reach round the pointer. */
Disc tools_reach(const struct Editor *editor);

/* The circle or wall that letting go would place, or before a press, that a click would. */
BoidsObstacle tools_shape(const struct Editor *editor);

/* The obstacle that is being dragged, or else the one under the pointer. */
bool tools_obstacle_at_pointer(const struct Editor *editor, size_t *index, BoidsObstacle *obstacle);

/* The boid that a click would select. */
bool tools_boid_at_pointer(const struct Editor *editor, BoidsBoid *boid);

#endif
