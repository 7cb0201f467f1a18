/* Boids as they are read from a file, each with its line for messages. */
#ifndef BOIDS_IO_BOID_LIST_H
#define BOIDS_IO_BOID_LIST_H

#include "io/text/text_reader.h"
#include "sim/view.h"

typedef struct BoidSource {
    uint32_t line;
    char id_mark; /* in an id that can be read in two ways, such as 1.000; or 0 */
} BoidSource;

/* Zeroed, it is empty. */
typedef struct BoidList {
    Flock flock;
    BoidSource *sources;
    uint32_t extras; /* set before the first boid is added */
} BoidList;

/* Adds the boid of the reader's latest line. These two fail the reader when they return false. */
bool boid_list_add(BoidList *list, Boid boid, uint32_t most, TextReader *reader);
bool boid_list_check_ids(const BoidList *list, TextReader *reader);

void boid_list_free(BoidList *list);

#endif
