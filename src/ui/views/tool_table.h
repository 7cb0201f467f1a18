/* The one list of the pointer's tools. A row gives a tool its action, key, button and line of help,
 * and names its behavior: NAME_tool, in a file of app/editor/tools. */
#ifndef BOIDS_UI_VIEWS_TOOL_TABLE_H
#define BOIDS_UI_VIEWS_TOOL_TABLE_H

typedef enum ToolTrait {
    TRAIT_EDITS = 1, /* it changes the flight, so it is not for tracks; it has a size to choose */
    TRAIT_NEEDS_LIFE = 2,
    TRAIT_OFFERS_SPECIES = 4,
    TRAIT_OFFERS_CLEARING = 8, /* of all obstacles */
    TRAIT_OFFERS_GUIDES = 16,  /* in place of a size */
    TRAIT_IS_FORCE = 32,       /* the inspector's "Pointer" */
    TRAIT_OFFERS_DEPTH = 64 /* in a deep world: whether what it places runs through all of that */
} ToolTrait;

#define OBSTACLE_TRAITS (TRAIT_EDITS | TRAIT_OFFERS_CLEARING | TRAIT_OFFERS_DEPTH)

/* X(ID, name, key, icon, radius in points, traits, label, help) */
/* clang-format off */
#define TOOLS(X)                                                                                   \
    X(INSPECT, inspect, '1', ICON_INSPECT, 20, 0, "Inspect",                                       \
      "Click a boid to see what steers it. Drag an obstacle to move it, or the ground to look "    \
      "around.")                                                                                   \
    X(ATTRACT, attract, '2', ICON_ATTRACT, 160, TRAIT_EDITS | TRAIT_IS_FORCE, "Attract",           \
      "Hold the button to pull boids toward the pointer.")                                         \
    X(REPEL, repel, '3', ICON_REPEL, 110, TRAIT_EDITS | TRAIT_IS_FORCE, "Repel",                   \
      "Hold the button to push boids away from the pointer.")                                      \
    X(PAINT, paint, '4', ICON_PAINT, 30, TRAIT_EDITS | TRAIT_OFFERS_SPECIES, "Paint boids",        \
      "Hold the button to add boids of the chosen species.")                                       \
    X(CIRCLE, circle, '5', ICON_CIRCLE, 36, OBSTACLE_TRAITS, "Place a circle",                     \
      "Click to place a round obstacle, or drag out its radius. In a deep world it is a ball.")    \
    X(WALL, wall, '6', ICON_WALL, 4, OBSTACLE_TRAITS, "Draw a wall",                               \
      "Drag from one end to the other. In a deep world it is a rod.")                              \
    X(ERASE, erase, '7', ICON_ERASE, 30, TRAIT_EDITS | TRAIT_OFFERS_CLEARING, "Erase",             \
      "Click an obstacle to remove it, or drag to rub out boids.")                                 \
    X(GUIDE, guide, 'u', ICON_GUIDE, 16, TRAIT_EDITS | TRAIT_OFFERS_GUIDES, "Guide the flock",     \
      "Click to place a goal and drag it, or draw a line for the flock to stream along.")          \
    X(FEED, feed, 'e', ICON_FEED, 40, TRAIT_EDITS | TRAIT_NEEDS_LIFE, "Place food",                \
      "Hold the button to scatter food. It is gone once eaten.")
/* clang-format on */

#define TOOL_ENUM(ID, ...) TOOL_##ID,
typedef enum Tool { TOOLS(TOOL_ENUM) TOOL_COUNT } Tool;

#endif
