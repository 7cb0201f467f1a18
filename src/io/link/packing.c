#include "io/link/packing.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { LETTER_BITS = 6, BYTE_BITS = 8 };

static const char LETTERS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

static char *encode(const uint8_t *bytes, size_t size) {
    char *letters = calloc(size * BYTE_BITS / LETTER_BITS + 2, 1);
    for (size_t bit = 0; letters && bit < size * BYTE_BITS; bit += LETTER_BITS) {
        const size_t at = bit / BYTE_BITS;
        const uint32_t pair =
            (uint32_t)bytes[at] << BYTE_BITS | (at + 1 < size ? bytes[at + 1] : 0U);
        letters[bit / LETTER_BITS] =
            LETTERS[pair >> (2 * BYTE_BITS - LETTER_BITS - bit % BYTE_BITS) & 63];
    }
    return letters;
}

/* Up to the first character that is no such letter. Returns how many bytes there are. */
static size_t decode(Span *letters, uint8_t *bytes) {
    size_t size = 0;
    uint32_t bits = 0, held = 0;
    for (; !span_is_empty(*letters); letters->start++) {
        const char *letter = memchr(LETTERS, *letters->start, sizeof LETTERS - 1);
        if (!letter) break;
        bits = bits << LETTER_BITS | (uint32_t)(letter - LETTERS);
        held += LETTER_BITS;
        if (held < BYTE_BITS) continue;
        held -= BYTE_BITS;
        bytes[size++] = (uint8_t)(bits >> held);
    }
    return size;
}

char *text_pack(Span text) {
    uLongf size = compressBound((uLong)span_length(text));
    uint8_t *bytes = malloc(size);
    const bool is_packed = bytes && compress2(bytes, &size, (const Bytef *)text.start,
                                              (uLong)span_length(text), Z_BEST_COMPRESSION) == Z_OK;
    char *letters = is_packed ? encode(bytes, size) : NULL;
    free(bytes);
    return letters;
}

static Unpacking inflate_all(z_stream *stream) {
    if (inflateInit(stream) != Z_OK) return UNPACK_NO_MEMORY;
    const int status = inflate(stream, Z_FINISH);
    inflateEnd(stream);
    if (status == Z_STREAM_END) return UNPACKED;
    if (status == Z_MEM_ERROR) return UNPACK_NO_MEMORY;
    if (status != Z_BUF_ERROR) return UNPACK_DAMAGED;
    return stream->avail_out == 0 ? UNPACK_TOO_LONG : UNPACK_CUT_SHORT;
}

Unpacking text_unpack(Span packed, char *text, size_t *size) {
    uint8_t *bytes = malloc(span_length(packed) + 1);
    if (!bytes) return UNPACK_NO_MEMORY;
    z_stream stream = {.next_in = bytes, .avail_out = (uInt)*size};
    stream.next_out = (Bytef *)text;
    stream.avail_in = (uInt)decode(&packed, bytes);
    const Unpacking outcome = inflate_all(&stream);
    *size = stream.total_out;
    free(bytes);
    return outcome == UNPACK_CUT_SHORT && span_length(packed) > 1 ? UNPACK_DAMAGED : outcome;
}
