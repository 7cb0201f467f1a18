/* Boids as CSV: id,x,y,vx,vy,species. "-" is standard input or output. */
#ifndef BOIDS_IO_TABLE_CSV_H
#define BOIDS_IO_TABLE_CSV_H

#include "base/problem.h"
#include "sim/view.h"

/* Gives the scene these boids in place of its own boids and run, and sets flock.count. Boids
 * without a velocity get one from the scene's seed and top speed. A failure changes nothing. */
bool csv_read_file(const char *path, Scene *scene, Problem *problem);

/* `name` stands for the text in messages. */
bool csv_read_text(const char *name, const char *text, size_t size, Scene *scene, Problem *problem);

bool csv_write_file(const char *path, const BoidsWorld *world, Problem *problem);

/* Whether the name ends as a table's does, in .csv or .tsv, rather than as a scene's. */
bool csv_is_table_name(const char *path);

#endif
