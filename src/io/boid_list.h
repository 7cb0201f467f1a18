/* Boids as they are read from a file, with a check that no id comes twice. */
#ifndef BOIDS_IO_BOID_LIST_H
#define BOIDS_IO_BOID_LIST_H

#include "boids/boids.h"
#include "io/text/text_reader.h"

typedef struct IdSlot IdSlot;

/* Zeroed, it is empty. */
typedef struct BoidList {
    BoidsBoid *boids;
    size_t count, capacity;
    IdSlot *slots; /* a hash table of twice the capacity */
} BoidList;

/* Adds the boid of the reader's latest line, or fails the reader. */
bool boid_list_add(BoidList *list, BoidsBoid boid, size_t most, TextReader *reader);

/* Hands over the array, which may be NULL for no boids, and leaves the list empty. */
BoidsBoid *boid_list_take(BoidList *list, size_t *count);

void boid_list_free(BoidList *list);

#endif
