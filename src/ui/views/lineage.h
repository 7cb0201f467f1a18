/* A living flock's past and present, as the plots show them. */
#ifndef BOIDS_UI_VIEWS_LINEAGE_H
#define BOIDS_UI_VIEWS_LINEAGE_H

#include "sim/view.h"

enum { LINEAGE_CAPACITY = 256, GENE_STEPS = 21 };

typedef struct Census {
    double seconds;
    uint32_t count;
    Genes genes;
} Census;

/* Zeroed, it is empty. */
typedef struct Lineage {
    /* Evenly over the whole run, oldest first. */
    Census past[LINEAGE_CAPACITY];
    size_t count;

    Census now;
    uint32_t cloud[GENE_STEPS][GENE_STEPS]; /* how many have each cohesion, then each alignment */
} Lineage;

Census census_of(const WorldView *view);

/* Brings `now` and the cloud up to date, for a frame. */
void lineage_sample_genes(Lineage *lineage, const WorldView *view);
/* Then the past, oldest first. It keeps as many as it has room for. */
void lineage_add(Lineage *lineage, Census census);

#endif
