/* The outside of a link: whether a text is one, and the parameters after its #. */
#ifndef BOIDS_IO_LINK_ADDRESS_H
#define BOIDS_IO_LINK_ADDRESS_H

#include "base/geometry.h"
#include "base/problem.h"
#include "base/span.h"

/* A web address, or only the part from its #. Neither a scene's text nor a usual path is one. */
bool address_is_link(const char *text);

/* The first link with a scene that a message has among its words, from its #; or NULL. */
const char *address_find_link(const char *text);

typedef struct Fragment {
    char *text;         /* to free() */
    Span scene, preset; /* within that; the start is NULL for one that is not there */
    Size view;          /* 0 x 0 if it is not there */
} Fragment;

/* Free its text either way. */
bool address_read_fragment(const char *link, Fragment *fragment, Problem *problem);

/* The view that the link's flight starts from, if it names one. `link` may be NULL. */
Size address_view(const char *link, Size otherwise);

#endif
