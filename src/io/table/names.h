/* Words that stand for ids or species, numbered from 0 in the order that they are first met. */
#ifndef BOIDS_IO_TABLE_NAMES_H
#define BOIDS_IO_TABLE_NAMES_H

#include "base/key_map.h"
#include "base/problem.h"
#include "base/span.h"

/* Zeroed, it is empty. */
typedef struct Names {
    KeyMap numbers; /* by hash */
    char *text;     /* each name and a zero byte */
    size_t length, capacity;
    uint32_t count;
} Names;

/* False when memory runs out. */
bool names_number(Names *names, Span name, uint32_t *number);

/* For a message: it goes through all before that one. */
Excerpt names_excerpt(const Names *names, uint32_t number);

/* Warns if some differ only in letter case or Unicode form. No more can be numbered afterwards.
 * False when memory runs out. */
bool names_warn_of_lookalikes(Names *names, Problem *warning);

void names_free(Names *names);

#endif
