/* Tracks: the positions of animals, frame by frame, in the tables that the program reads and
 * writes. They can be read as numbers, imported into a scene, played in a world, or written.
 *
 * The calls that read take a list of options, which may be empty. These have the names and values
 * of the command line's:
 *
 *     {"frame", "last"}  {"columns", "x=X,y=Y"}     {"frame-rate", "25"}
 *     {"flip-y", "on"}   {"min-confidence", "0.6"}  {"angles", "radians"}
 *     {"smooth", "9"} */
#ifndef BOIDS_TRACKS_H
#define BOIDS_TRACKS_H

#include "boids/scenes.h"

#ifdef __cplusplus
extern "C" {
#endif

/* As numbers */

typedef struct BoidsTracks BoidsTracks;

/* Makes tracks with no frames. On failure *tracks is NULL. */
BOIDS_API BoidsStatus boids_tracks_create(BoidsTracks **tracks);

/* NULL is allowed. */
BOIDS_API void boids_tracks_destroy(BoidsTracks *tracks);

/* Replaces the tracks by all the frames of a file. If the animals moved in a world that wraps, give
 * its `scene`, so that velocities take the short way round; otherwise give NULL. "flip-y" mirrors
 * y within the scene's height, or else within the range that it has. A failure changes nothing. */
BOIDS_API BoidsStatus boids_tracks_read(BoidsTracks *tracks, const char *path,
                                        const BoidsAssignment *options, size_t option_count,
                                        const BoidsScene *scene);

/* As for a scene. */
BOIDS_API const char *boids_tracks_error(const BoidsTracks *tracks);
BOIDS_API const char *boids_tracks_note(const BoidsTracks *tracks);
BOIDS_API const char *boids_tracks_warning(const BoidsTracks *tracks);

BOIDS_API size_t boids_tracks_frame_count(const BoidsTracks *tracks);

/* A frame's time in seconds, and how many animals were seen in it. 0 if there is no such frame. */
BOIDS_API double boids_tracks_seconds(const BoidsTracks *tracks, size_t frame);
BOIDS_API size_t boids_tracks_count(const BoidsTracks *tracks, size_t frame);

/* Copies "id", "x", "y", "z", "vx", "vy", "vz" or "species" for each of those animals, in the
 * file's units. A value that the file neither has nor implies is NaN, as is z in a flat one. An id
 * that the file gives as a word is numbered.
 */
BOIDS_API BoidsStatus boids_tracks_read_column(BoidsTracks *tracks, size_t frame, const char *name,
                                               double *values);

/* In a scene */

/* Takes one frame as the scene's boids, for the model to fly on from, as --import does. */
BOIDS_API BoidsStatus boids_scene_import(BoidsScene *scene, const char *path,
                                         const BoidsAssignment *options, size_t option_count);

/* Fits the scene to the tracks, as --play does. Do this last: afterwards only the settings of the
 * rules and the display can change. In a world that loads the scene, each tick is the next frame,
 * and measures are in the file's units. Such a world refuses changes to its boids. */
BOIDS_API BoidsStatus boids_scene_play(BoidsScene *scene, const char *path,
                                       const BoidsAssignment *options, size_t option_count);

/* How many frames the latest table that the scene read has; 0 if it has read none. */
BOIDS_API size_t boids_scene_frame_count(const BoidsScene *scene);

/* Has `report` called now and then while the scene reads a long table, with the share that is done,
 * from 0 to 1. NULL stops that. */
BOIDS_API void boids_scene_report_progress(BoidsScene *scene,
                                           void (*report)(void *context, double share),
                                           void *context);

/* Writing. boids_error() of the world says why one of these failed. */

typedef struct BoidsTrackLog BoidsTrackLog;

/* Begins a file as --tracks does: a NumPy array if its name ends in .npy, and otherwise CSV. On
 * failure *log is NULL. */
BOIDS_API BoidsStatus boids_track_log_open(BoidsWorld *world, const char *path,
                                           BoidsTrackLog **log);

/* Adds the boids as they are now, as one frame. After a failure the log takes no more, and closing
 * it keeps the frames that are whole. */
BOIDS_API BoidsStatus boids_track_log_add(BoidsWorld *world, BoidsTrackLog *log);

/* About the latest frame, such as that its tick is in the file already; usually empty. */
BOIDS_API const char *boids_track_log_warning(const BoidsTrackLog *log);

/* Puts the file in its place, and frees the log even if that fails. */
BOIDS_API BoidsStatus boids_track_log_close(BoidsWorld *world, BoidsTrackLog *log);

/* Frees the log, and leaves any file of that name as it was. NULL is allowed. */
BOIDS_API void boids_track_log_abandon(BoidsTrackLog *log);

#ifdef __cplusplus
}
#endif

#endif
