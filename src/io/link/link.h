/* A scene in the fragment of a web address, where no server sees it (docs/browser.md):
 *
 *     SITE#preset=NAME
 *     SITE#view=WIDTHxHEIGHT&scene=PACKED_TEXT
 *
 * A link comes from a stranger and opens at a click. So its size and the work that it asks for are
 * limited, and it cannot name a file. */
#ifndef BOIDS_IO_LINK_LINK_H
#define BOIDS_IO_LINK_LINK_H

#include "io/scene/document.h"

enum {
    MAX_LINK_LENGTH = 64000,
    MAX_LINK_TEXT = 1000000, /* bytes, unpacked */
    MAX_LINK_BOIDS = 200000,
    MAX_LINK_PARTS = 2000,  /* obstacles, predators and lines of script together */
    MAX_LINK_WORK = 5000000 /* boids times parts */
};

/* Lays the scene over the document, as document_read_file() does. */
bool link_read(const char *link, Document *document, Problem *problem);

/* The document has no run. A string to free(), or NULL if link_read() would refuse it. */
char *link_write(const char *site, const Document *document, Size view, Problem *problem);

#endif
