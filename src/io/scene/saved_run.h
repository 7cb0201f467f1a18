/* The part of a saved file that is not a scene: its [run], [food] and [boids] sections, and the two
 * headings around everything that show the file to be whole. */
#ifndef BOIDS_IO_SCENE_SAVED_RUN_H
#define BOIDS_IO_SCENE_SAVED_RUN_H

#include "io/boid_list.h"
#include "io/text/ini_reader.h"
#include "sim/view.h"

/* These come first and last in the file. With nothing before the one or after the other, not even
 * a line ending, no shorter piece of the file can pass for a scene. */
void saved_run_write_opening(FILE *stream);
void saved_run_write(FILE *stream, const Scene *scene);

/* Whether boids have been taken out, so that the rows alone no longer tell the next id or the size
 * of the world. Version 1 has no keys for those. */
bool saved_run_has_gaps(const Scene *scene);
/* Whether any goal has moved along a path. */
bool saved_run_has_leads(const Scene *scene);

enum { RUN_KEY_COUNT = 18 };

/* Zeroed, it is ready to read. */
typedef struct SavedRun {
    bool begun, ended;
    bool has_key[RUN_KEY_COUNT];
    RunState state;
    Settings shape; /* the counts, species and world size that the rows were written under */
    BoidList boids, predators;
    uint64_t alive; /* with life, how many rows of boids there are */
    Food food;
    uint32_t patches_read;
} SavedRun;

/* Whether the entry is for saved_run_read_entry(). */
bool saved_run_claims(const SavedRun *run, const IniEntry *entry);

/* Each of these fails the reader when it returns false. */
bool saved_run_read_entry(SavedRun *run, const IniEntry *entry, TextReader *reader);
bool saved_run_check_ended(const SavedRun *run, TextReader *reader);

/* Moves the state into a scene that has the file's settings and obstacles. Settings that were
 * edited in the file take effect as they would have just after loading. */
bool saved_run_finish(SavedRun *run, Scene *scene, TextReader *reader);

void saved_run_free(SavedRun *run);

#endif
