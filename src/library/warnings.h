/* What a user should know about a document that has been loaded. */
#ifndef BOIDS_LIBRARY_WARNINGS_H
#define BOIDS_LIBRARY_WARNINGS_H

#include "io/scene/document.h"

enum { MAX_LOAD_WARNINGS = 6 };

/* The most important comes last. Returns how many there are. */
size_t load_warnings(const Document *document, const WorldView *loaded,
                     Problem warnings[MAX_LOAD_WARNINGS]);

#endif
