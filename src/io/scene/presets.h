/* The scenes of assets/presets, compiled in. */
#ifndef BOIDS_IO_SCENE_PRESETS_H
#define BOIDS_IO_SCENE_PRESETS_H

#include "io/scene/document.h"

#include <stddef.h>

/* In the order of their names. */
size_t preset_count(void);
const char *preset_name(size_t index);

bool preset_exists(const char *name);

/* Lays a preset over the document, as document_read_file() does a file. Letter case is ignored,
 * and for an unknown name `problem` lists the known ones. */
bool preset_read(const char *name, Document *document, Problem *problem);

/* The table that cmake/Embed.cmake makes from assets/presets. */

typedef struct EmbeddedFile {
    const char *name; /* without folder and ending */
    const unsigned char *bytes;
    size_t size;
} EmbeddedFile;

/* Ends with a NULL name. */
extern const EmbeddedFile PRESET_FILES[];

#endif
