/* What the window and the outputs share with the library, beyond the public headers. */
#ifndef BOIDS_LIBRARY_DOCUMENT_H
#define BOIDS_LIBRARY_DOCUMENT_H

#include "boids/sweeps.h"
#include "io/scene/source.h"
#include "io/sweep/results.h"

/* The caption, script and tracks that are in force in a world, with no scene. */
Document *library_document(const BoidsWorld *world);

Document *library_scene_document(BoidsScene *scene);

const Results *library_sweep_results(const BoidsSweep *sweep);

#endif
