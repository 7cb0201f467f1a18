/* Makes any bytes fit to be shown as one line of text. */
#ifndef BOIDS_RENDER_UTF8_H
#define BOIDS_RENDER_UTF8_H

#include <stddef.h>

/* The last place at or before `offset` where a character starts. text[offset] is read. */
size_t utf8_boundary(const char *text, size_t offset);

#define UTF8_CLEAN_SIZE(length) (3 * (length) + 1)

/* Copies `length` bytes as a string. A control character becomes a space, and a byte that is
 * not part of a character becomes the replacement mark. */
void utf8_clean(const char *text, size_t length, char *clean);

#endif
