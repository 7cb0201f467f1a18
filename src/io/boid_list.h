/* Boids as they are read from a file, each with its line for messages. */
#ifndef BOIDS_IO_BOID_LIST_H
#define BOIDS_IO_BOID_LIST_H

#include "io/text/text_reader.h"
#include "sim/view.h"

/* Zeroed, it is empty. */
typedef struct BoidList {
    Flock flock;
    uint32_t *lines;
    uint32_t extras; /* set before the first boid is added */
} BoidList;

/* Adds the boid of the reader's latest line. These two fail the reader when they return false. */
bool boid_list_add(BoidList *list, Boid boid, uint32_t most, TextReader *reader);
bool boid_list_check_ids(const BoidList *list, TextReader *reader);

void boid_list_free(BoidList *list);

#endif
