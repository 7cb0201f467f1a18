/* The way into a world, for the program. Not installed, so free to change.
 *
 * Apart from ticks, a world changes only by a command: a plain value that world_apply() carries out
 * whole or not at all. The same commands at the same ticks give the same bits. As in the public
 * header, boids_error() says why a call failed. */
#ifndef BOIDS_SIM_WORLD_H
#define BOIDS_SIM_WORLD_H

#include "base/workers.h"
#include "sim/view.h"

/* A bare world, with no script or tracks. Outside src/sim, use boids_create(). */
BoidsStatus world_create(BoidsWorld **world);
void world_destroy(BoidsWorld *world);

typedef enum CommandKind {
    COMMAND_SETTINGS,  /* any number at once; a lower count removes the highest ids */
    COMMAND_VIEW,      /* the size that world.size = auto starts from: 1 to 100000 a side */
    COMMAND_POINTER,   /* holds from the next tick that starts, and is not part of a snapshot */
    COMMAND_PAINT,     /* adds boids at seeded positions in a disc or ball, raising flock.species if
                          need be */
    COMMAND_ERASE,     /* removes the boids in a disc */
    COMMAND_FEED,      /* places food in a disc; it needs life */
    COMMAND_OBSTACLES, /* puts some in place of a stretch of the list */
    COMMAND_BOIDS,     /* replaces the flock */
    COMMAND_COLUMNS,   /* overwrites some columns of the flock */
    COMMAND_RESTART,
    COMMAND_LOAD,    /* replaces the world by a scene, after checking that */
    COMMAND_RESTORE, /* goes back to a snapshot from world_capture(), bit for bit */
    /* Takes the settings, obstacles and members of a captured scene, while time goes on: boids that
     * are still there fly on, and those that are gone come back as they were. */
    COMMAND_REVERT
} CommandKind;

/* Discs and the pointer are in world units. What a command points to is only borrowed. */
typedef struct Command {
    CommandKind kind;
    union {
        struct {
            Settings values;
            bool holds_obstacles; /* a new size leaves their numbers, and the figures', alone */
            bool sets_count; /* a living flock is brought to flock.count, even if that is not new */
            bool sets_figures;
            Figures *figures; /* in place of the world's, with sets_figures */
        } settings;
        Size view;
        Pointer pointer;
        struct {
            Disc disc;
            uint32_t count, species; /* to paint */
            float meals;             /* to feed */
        } brush;
        struct {
            size_t first, removed;
            const Obstacle *added; /* as scenes have them */
            size_t added_count;
        } obstacles;
        const Flock *boids;
        const void *const *columns; /* by Column, of the flock's own types; NULL keeps one */
        struct {
            const Scene *scene;
            Size view; /* for a scene without a run; 0 x 0 keeps the world's */
        } load;
    };
    Sightline sightline; /* of the pointer or the brush, in a deep world */
} Command;

BoidsStatus world_apply(BoidsWorld *world, Command command);

/* False for one that changes only how the world is shown. */
bool command_bears_on_flight(const Command *command, const BoidsWorld *world);

/* Gives boids_error() its reason, and returns the status. */
BoidsStatus world_fail(BoidsWorld *world, BoidsStatus status, const char *reason);

static inline Command command_settings(const Settings *settings) {
    return (Command){COMMAND_SETTINGS, .settings.values = *settings};
}

static inline Command command_figures(const Settings *settings, Figures *figures) {
    return (Command){COMMAND_SETTINGS,
                     .settings = {*settings, .sets_figures = true, .figures = figures}};
}

static inline Command command_view(Size view) {
    return (Command){COMMAND_VIEW, .view = view};
}

static inline Command command_pointer(Pointer pointer) {
    return (Command){COMMAND_POINTER, .pointer = pointer};
}

static inline Command command_load(const Scene *scene) {
    return (Command){COMMAND_LOAD, .load.scene = scene};
}

/* Copies the world into a new scene: settings, obstacles and figures, and `with_state` all the
 * rest. */
BoidsStatus world_capture(BoidsWorld *world, bool with_state, Scene *scene);

/* About how much memory that takes, with the state. */
size_t world_capture_bytes(const BoidsWorld *world);

const Settings *world_settings(const BoidsWorld *world);

/* Works on the next tick until about the deadline and returns whether it is done. Until it is,
 * every reader sees the state before the tick. A command that bears on the flight abandons the
 * unfinished tick, and an abandoned tick changes nothing. */
bool world_advance(BoidsWorld *world, Deadline deadline);

/* Between these two the pool's helpers work on the next tick, which they never finish, and the
 * caller may do anything but use the world or its pool. */
void world_work_ahead(BoidsWorld *world);
void world_stop_working_ahead(BoidsWorld *world);

bool world_tick_is_under_way(const BoidsWorld *world);

/* What the latest finished tick cost. */
typedef struct TickCost {
    double steer_seconds, sort_seconds; /* of real time */
    uint64_t distance_checks;           /* all pairs would be count * (count - 1) */
} TickCost;
TickCost world_tick_cost(const BoidsWorld *world);

/* The world's pool, which others may borrow between calls to the world. */
Workers *world_workers(const BoidsWorld *world);

#endif
