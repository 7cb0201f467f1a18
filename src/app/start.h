/* What a run starts from, and whether its outputs can be written. */
#ifndef BOIDS_APP_START_H
#define BOIDS_APP_START_H

#include "app/options.h"
#include "io/scene/document.h"

/* Lays the preset, the scene file, the options and the table over the document, in that
 * order. */
bool start_read(const Options *options, Document *document, Problem *problem);

/* Fails if an output could not be written now, or would land on another file of the run. */
bool start_check_outputs(const Options *options, Problem *problem);

enum { MAX_LOAD_WARNINGS = 5 };

/* What a user should know about a document that has been loaded, the weightiest last. Returns how
 * many there are. */
size_t start_warnings(const Document *document, const WorldView *loaded,
                      Problem warnings[MAX_LOAD_WARNINGS]);

/* Whether --count or the like was given, and overruled by the boids of --import. */
bool start_overruled_count(const Options *options, const Document *document);

#endif
