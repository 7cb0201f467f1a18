/* Animals' positions, frame by frame. A plain table of boids is tracks of one frame.
 *
 *     Tracks *tracks = tracks_read_file(path, &request, &problem);
 *     tracks_import(tracks, 0, &scene, &problem);     one frame, to fly on from
 *     tracks_stage(tracks, ...);                      or all of them, to play
 *     tracks_release(tracks);
 */
#ifndef BOIDS_IO_TRACKS_TRACKS_H
#define BOIDS_IO_TRACKS_TRACKS_H

#include "io/table/table.h"
#include "sim/world.h"

#include <stdatomic.h>

typedef struct Tracks {
    atomic_uint holders;
    char name[256];       /* for messages */
    Table table;          /* with whole ids, and velocities wherever they can be known */
    uint32_t *rows;       /* of the animals that were seen, frame by frame */
    uint32_t *starts;     /* where each frame begins in `rows`, and then their number */
    double *times;        /* of each frame, in seconds */
    uint32_t frame_count; /* at least 1 */
    uint32_t animal_count;
    uint64_t end_of_ids;
    bool is_matched_by_order; /* the table has no ids */
    bool is_smoothed;
    /* The animals with no velocity, in rising order within each frame, and where each frame begins
     * among them. Both are NULL if there are none. */
    uint32_t *lone_ids, *lone_starts;
    Problem notice, warning; /* what was taken for what, and what is in doubt; often empty */

    bool is_in_scene;  /* the world of the request's scene is theirs */
    double periods[3]; /* that world's sides if it wraps, and otherwise 0 */
    bool is_flipped;   /* the table's y is `mirror` less the file's */
    double mirror;

    /* From the file's units to the world's: position = (value - origin) * scale. */
    double origin[3], scale;
    double pace;          /* the file's seconds in one of the world's */
    uint32_t first_shown; /* the frame that playing starts at */
} Tracks;

/* NULL on failure. "-" is standard input. The ending .npy is for an array, and any other for text.
 */
Tracks *tracks_read_file(const char *path, const TableRequest *request, Problem *problem);
/* `name` stands for the text in messages. */
Tracks *tracks_read_text(const char *name, const char *text, size_t size,
                         const TableRequest *request, Problem *problem);
/* Takes the table over, whether or not it succeeds. */
Tracks *tracks_from_table(const char *name, Table *table, const TableRequest *request,
                          Problem *problem);

/* These two accept NULL. */
Tracks *tracks_hold(Tracks *tracks);
void tracks_release(Tracks *tracks);

/* A request for a table whose boids are to go into this scene, which it borrows. */
TableRequest tracks_request_for(const Scene *scene, TableRequest request);

/* The length of `rows`. */
static inline uint32_t tracks_seen_count(const Tracks *tracks) {
    return tracks->starts[tracks->frame_count];
}

/* Whether --tracks wrote them, so that they are in a world's units. */
static inline bool tracks_are_own(const Tracks *tracks) {
    return tracks->table.is_own && tracks->frame_count > 1;
}

/* Turns LAST_FRAME into its number, and checks any other. */
bool tracks_find_frame(const Tracks *tracks, int64_t wanted, uint32_t *frame, Problem *problem);

/* Gives the scene a frame's boids in place of its own boids and run, and adds to the notice and the
 * warning. A failure leaves the scene as it was. */
bool tracks_import(Tracks *tracks, int64_t frame, Scene *scene, Problem *problem);

/* Playing */

typedef struct Staging {
    bool keeps_rules;  /* the scene's radii, speeds and looks, taken to be in the file's units */
    const bool *given; /* by row of the setting table, any more that are to be kept; or NULL */
} Staging;

/* Makes the scene an empty one that suits the tracks, settles their units, and adds to the notice.
 * If they are in the scene, it keeps its size, edges and obstacles, and they their coordinates. */
void tracks_stage(Tracks *tracks, Staging staging, Scene *scene);

/* Copies the settings that may change while tracks play: the looks, and who counts as a neighbor.
 */
void tracks_copy_free_settings(const Settings *from, Settings *to);

/* For a model that takes over from tracks, whose frames may be too far apart to be its ticks. */
void tracks_suit_model(Settings *settings);

/* Puts `world` at a frame, with the settings and obstacles of `model`, which may be the same. */
BoidsStatus tracks_show(const Tracks *tracks, uint32_t frame, BoidsWorld *model, BoidsWorld *world);

/* The same with the settings, obstacles and view of a scene. */
BoidsStatus tracks_show_in(const Tracks *tracks, uint32_t frame, const Scene *stage,
                           BoidsWorld *world);

/* Row `index` of `rows` in the world's units. A velocity that is not known is 0. */
Boid tracks_boid(const Tracks *tracks, uint32_t index);
Vector3 tracks_position(const Tracks *tracks, uint32_t index);

#endif
