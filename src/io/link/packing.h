/* Text in a form that an address can hold: zlib's deflate, whose checksum shows any damage, in the
 * base64url letters of RFC 4648. */
#ifndef BOIDS_IO_LINK_PACKING_H
#define BOIDS_IO_LINK_PACKING_H

#include "base/span.h"

/* A string to free(); NULL when memory runs out. */
char *text_pack(Span text);

typedef enum Unpacking {
    UNPACKED,
    UNPACK_DAMAGED,
    UNPACK_CUT_SHORT,
    UNPACK_TOO_LONG,
    UNPACK_NO_MEMORY
} Unpacking;

/* `size` is the room in `text`, and becomes the length. Whatever follows the packed text is
 * ignored, such as the full stop of the sentence that it stood in. */
Unpacking text_unpack(Span packed, char *text, size_t *size);

#endif
