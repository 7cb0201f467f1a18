/* Presets, scenes and saved runs.
 *
 *     if (boids_load_preset(world, "hunt") != BOIDS_OK) puts(boids_error(world));
 *     boids_step(world, 600);
 *     if (boids_save(world, "run.ini") != BOIDS_OK) puts(boids_error(world));
 *
 * A world keeps the script of the scene that it loaded. Each tick carries out the lines that fall
 * due, and snapshots and saves hold the script too, so a flight has the bits that the program
 * gives it.
 *
 * To combine a preset, files and settings as the command line does, build a BoidsScene and load
 * that. Paths are UTF-8, and "-" is standard input or output. */
#ifndef BOIDS_SCENES_H
#define BOIDS_SCENES_H

#include "boids/boids.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Loading and saving a world */

/* The name of each preset in turn, and NULL after the last. */
BOIDS_API const char *boids_preset_name(size_t index);

/* Each replaces the whole world, except for its threads and instruction set. The file is a scene,
 * which starts at tick 0, or a saved run, which flies on bit for bit. */
BOIDS_API BoidsStatus boids_load_preset(BoidsWorld *world, const char *name);
BOIDS_API BoidsStatus boids_load_file(BoidsWorld *world, const char *path);

/* Each warning about the latest load in turn, such as that boids lay outside the world, and then
 * NULL. */
BOIDS_API const char *boids_warning(const BoidsWorld *world, size_t index);

/* What the script says at this moment; empty if nothing. Valid until the world next changes. */
BOIDS_API const char *boids_caption(const BoidsWorld *world);

/* Writes a saved run. The file is replaced whole, or else left as it was. Of tracks that are
 * playing it keeps the present frame, as boids to fly on from. */
BOIDS_API BoidsStatus boids_save(BoidsWorld *world, const char *path);

/* Writes the boids as CSV, in the same way. */
BOIDS_API BoidsStatus boids_export(BoidsWorld *world, const char *path);

/* Building a scene */

/* A world that has not begun: its settings, obstacles, script, and perhaps its boids. */
typedef struct BoidsScene BoidsScene;

/* Makes the default scene. On failure *scene is NULL. */
BOIDS_API BoidsStatus boids_scene_create(BoidsScene **scene);

/* NULL is allowed. Worlds that have loaded it do not need it. */
BOIDS_API void boids_scene_destroy(BoidsScene *scene);

/* Why the latest failed call on this scene failed, with the file and line if there are any. */
BOIDS_API const char *boids_scene_error(const BoidsScene *scene);

/* Each is laid over the scene: what it leaves out stays. A failure changes nothing. */
BOIDS_API BoidsStatus boids_scene_read_preset(BoidsScene *scene, const char *name);
BOIDS_API BoidsStatus boids_scene_read_file(BoidsScene *scene, const char *path);
BOIDS_API BoidsStatus boids_scene_read_text(BoidsScene *scene, const char *text);

/* Changes some settings together, as --set does. */
BOIDS_API BoidsStatus boids_scene_set(BoidsScene *scene, const BoidsAssignment *settings,
                                      size_t count);

/* The size that world.size = auto starts from: 1280x800 at first, and 1 to 100000 a side. A saved
 * run keeps its own. */
BOIDS_API BoidsStatus boids_scene_set_view(BoidsScene *scene, float width, float height);

/* The library has no fonts and reads no pictures. A figure that a scene gives as text or as an
 * image must be filled with a silhouette before the scene is loaded. */
typedef struct BoidsFigureSource {
    const char *name;
    const char *text, *image; /* the words, or the picture's path; the other is NULL */
} BoidsFigureSource;

typedef struct BoidsSilhouette {
    const uint8_t *coverage; /* row by row from the top; 128 and above is inside */
    size_t width, height;
} BoidsSilhouette;

/* The first figure that has no points yet; its name is NULL if there is none. The strings last
 * until the scene next changes. */
BOIDS_API BoidsFigureSource boids_scene_unfilled_figure(const BoidsScene *scene);

/* Gives a figure, which may be new, points that fill a silhouette evenly in the middle of the
 * world. */
BOIDS_API BoidsStatus boids_scene_fill_figure(BoidsScene *scene, const char *name,
                                              const BoidsSilhouette *silhouette);

/* These four are empty when there is none. A note says how a file was understood, and a warning
 * what is in doubt. */
BOIDS_API const char *boids_scene_title(const BoidsScene *scene);
BOIDS_API const char *boids_scene_description(const BoidsScene *scene);
BOIDS_API const char *boids_scene_note(const BoidsScene *scene);
BOIDS_API const char *boids_scene_warning(const BoidsScene *scene);

/* Writes the settings, each with its help, and the obstacles and the script, but no boids. */
BOIDS_API BoidsStatus boids_scene_write(BoidsScene *scene, const char *path);

/* As boids_load_file(). It only reads the scene, so several threads may load one at once. */
BOIDS_API BoidsStatus boids_load(BoidsWorld *world, const BoidsScene *scene);

#ifdef __cplusplus
}
#endif

#endif
