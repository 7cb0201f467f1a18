/* The encodings that text files come in, and their way to UTF-8. */
#ifndef BOIDS_IO_TEXT_ENCODING_H
#define BOIDS_IO_TEXT_ENCODING_H

#include "base/utf8.h"

typedef struct Encoding {
    size_t unit_size; /* bytes: 1 (UTF-8 or a legacy code page), 2 (UTF-16) or 4 (UTF-32) */
    bool big_endian;
} Encoding;

/* From a byte-order mark, or else from where the zero bytes of ASCII characters lie. */
Encoding encoding_detect(const unsigned char *start, size_t size);

/* Takes each byte that is not part of a UTF-8 character as Windows-1252, and returns the new
 * length. `text` needs room for three times `length`. */
size_t utf8_from_legacy(char *text, size_t length);

#endif
