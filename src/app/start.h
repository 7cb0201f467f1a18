/* What a run starts from, and whether its outputs can be written. */
#ifndef BOIDS_APP_START_H
#define BOIDS_APP_START_H

#include "app/options.h"
#include "app/silhouettes.h"

/* Lays the preset, the scene file or link, the options and the table over the scene, in that
 * order. */
bool start_read(const Options *options, BoidsScene *scene, Problem *problem);

/* What that does before the options' settings, and after them. */
bool start_read_files(const Options *options, BoidsScene *scene, Problem *problem);
bool start_complete(const Options *options, BoidsScene *scene, Silhouettes *drawn,
                    Problem *problem);

/* The part of that which is for a link, and whether that would succeed. */
bool start_read_link(const char *link, BoidsScene *scene, Problem *problem);
bool start_check_link(const char *link, Problem *problem);

/* Fails if an output could not be written now, or would land on another file of the run. */
bool start_check_outputs(const Options *options, Problem *problem);

/* Prints a "note" or a "warning", unless it is empty. */
void start_remark(const char *kind, const char *message);

#endif
