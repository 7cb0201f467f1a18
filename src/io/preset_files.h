/* The table that cmake/Embed.cmake makes from assets/presets. */
#ifndef BOIDS_IO_PRESET_FILES_H
#define BOIDS_IO_PRESET_FILES_H

#include <stddef.h>

typedef struct EmbeddedFile {
    const char *name; /* without folder and ending */
    const unsigned char *bytes;
    size_t size;
} EmbeddedFile;

/* Ends with a NULL name. */
extern const EmbeddedFile preset_files[];

#endif
