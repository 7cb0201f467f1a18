/* A world as plain data. One that has a run is a snapshot: the whole state, to the bit. */
#ifndef BOIDS_SIM_WORLD_SCENE_H
#define BOIDS_SIM_WORLD_SCENE_H

#include "boids/boids.h"
#include "sim/figures/placed_figures.h"
#include "sim/flock/flock.h"
#include "sim/life/food.h"
#include "sim/obstacles/obstacle.h"
#include "sim/settings/setting_table.h"
#include "sim/settings/settings.h"

/* What a run needs, beyond its settings and boids, to go on bit for bit. */
typedef struct RunState {
    uint64_t tick;
    double seconds; /* simulated */
    Size view;      /* what world.size = auto starts from */
    /* How many boids an auto world is sized for: flock.count as it was last set, or the most that
     * there have been since. So taking boids out does not move the rest. */
    uint32_t room;
    uint64_t next_id, next_predator_id; /* no id is used twice in a run */
    double leads[MAX_SPECIES];          /* units that the first goal on each one's path has gone */
    bool is_fresh; /* the flock is as spawned, so a change of settings spawns it anew */
} RunState;

/* Seconds. Sums of ticks drift, and what falls on a tick's end must not slip to the next. */
#define TIME_TOLERANCE 1e-6

/* A scene owns its arrays. */
typedef struct Scene {
    Settings settings;

    Obstacle *obstacles; /* for 1280x800 under world.size = auto */
    size_t obstacle_count;
    Figures *figures; /* held */

    /* Without boids the flock is spawned from the seed. With them, they set flock.count. Their
     * order is part of the state: it is the order in which neighbors are added. */
    bool has_boids;
    Flock boids;
    bool lost_depth; /* they came with a z, for which the world had no use */

    /* Without a run the world starts at tick 0, keeps its view and spawns its predators. */
    bool has_run;
    RunState run;
    Flock predators; /* their order matters too */
    Food food;       /* with life; full if there is none */
} Scene;

/* The default settings and nothing else. */
Scene scene_default(void);

/* Frees the arrays and leaves the default scene. */
void scene_free(Scene *scene);

/* Makes a new scene, to be freed either way. False when memory runs out. */
bool scene_copy(Scene *copy, const Scene *scene);

size_t scene_bytes(const Scene *scene);

/* Gives the scene these boids in place of its own boids and run, and leaves `boids` empty. */
void scene_take_boids(Scene *scene, Flock *boids);

/* The depth from which a world that was flat is scaled to this one. Each z stays as it is if the
 * middles of its obstacles and the points of its figures fit, and else they are centered. */
float former_depth(const Obstacle *obstacles, size_t count, const Figures *figures, float depth);

/* Sets flock.count to the number of these boids, and raises flock.species if need be. */
void settings_fit_boids(Settings *settings, const Flock *boids);

/* Whether they are legal, and the scene has the figures that they name. */
static inline bool scene_takes_settings(const Scene *scene, const Settings *settings,
                                        Problem *problem) {
    return settings_check(settings, problem) &&
           figures_suit_settings(scene->figures, settings, problem);
}

/* Has the effect that the same change has on a running world: a new count adds or removes boids,
 * and a new size moves them, the obstacles and the figures in proportion. A failure changes
 * nothing. */
bool scene_change_settings(Scene *scene, const Settings *settings, Problem *problem);

#endif
