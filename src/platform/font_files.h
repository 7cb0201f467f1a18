/* Where the system keeps a font that suits an interface. */
#ifndef BOIDS_PLATFORM_FONT_FILES_H
#define BOIDS_PLATFORM_FONT_FILES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { FONT_PATH_SIZE = 4096 };

typedef struct FontFile {
    char path[FONT_PATH_SIZE]; /* UTF-8 */
    long face;                 /* within the file, as FreeType counts them */
} FontFile;

/* False when there is none. Without a bold face, `bold` is the same as `regular`. */
bool font_files_find(FontFile *regular, FontFile *bold);

/* How to get a font on this system, as a phrase that starts with a verb. */
const char *font_files_advice(void);

/* A font that may have a character which that one lacks. `attempt` counts from 0; false when there
 * are no more to try. */
bool font_files_find_for(uint32_t character, size_t attempt, FontFile *file);

#endif
