/* What the window and the outputs share with the library, beyond the public headers. */
#ifndef BOIDS_LIBRARY_DOCUMENT_H
#define BOIDS_LIBRARY_DOCUMENT_H

#include "io/scene/source.h"

/* The caption, script and tracks that are in force in a world, with no scene. */
Document *library_document(const BoidsWorld *world);

#endif
