/* The scenes of assets/presets, compiled in. */
#ifndef BOIDS_IO_PRESETS_H
#define BOIDS_IO_PRESETS_H

#include "io/document.h"

/* In the order of their names. */
size_t preset_count(void);
const char *preset_name(size_t index);

/* Lays a preset over the document, as document_read_file() does a file. Letter case is ignored,
 * and for an unknown name `problem` lists the known ones. */
bool preset_read(const char *name, Document *document, Problem *problem);

#endif
