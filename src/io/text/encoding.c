#include "io/text/encoding.h"

#include <string.h>

enum { SAMPLE_SIZE = 512 };

static bool starts_with(const unsigned char *start, size_t size, const char *mark, size_t length) {
    return size >= length && memcmp(start, mark, length) == 0;
}

Encoding encoding_detect(const unsigned char *start, size_t size) {
    if (starts_with(start, size, "\xFF\xFE\0\0", 4)) return (Encoding){4, false};
    if (starts_with(start, size, "\0\0\xFE\xFF", 4)) return (Encoding){4, true};
    if (starts_with(start, size, "\xFF\xFE", 2)) return (Encoding){2, false};
    if (starts_with(start, size, "\xFE\xFF", 2)) return (Encoding){2, true};

    const size_t pairs = (size < SAMPLE_SIZE ? size : SAMPLE_SIZE) / 2;
    size_t little = 0;
    size_t big = 0;
    for (size_t i = 0; i < pairs; i++) {
        little += start[2 * i] != 0 && start[2 * i + 1] == 0;
        big += start[2 * i] == 0 && start[2 * i + 1] != 0;
    }
    if (little > pairs / 2) return (Encoding){2, false};
    if (big > pairs / 2) return (Encoding){2, true};
    return (Encoding){1, false};
}

/* Windows-1252 differs from Unicode only from 0x80 to 0x9F. */
static uint32_t legacy_character(unsigned char byte) {
    static const uint16_t differing[] = {
        0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
        0x2039, 0x0152, 0xFFFD, 0x017D, 0xFFFD, 0xFFFD, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
        0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0xFFFD, 0x017E, 0x0178};
    return byte >= 0x80 && byte < 0xA0 ? differing[byte - 0x80] : byte;
}

size_t utf8_from_legacy(char *text, size_t length) {
    /* From the far end of the room, which the growing text never overtakes. */
    const unsigned char *bytes = memmove(text + 2 * length, text, length);
    char *to = text;
    for (size_t i = 0; i < length;) {
        const size_t kept = utf8_next((const char *)bytes + i, length - i);
        if (kept == 0) {
            to += utf8_encode(legacy_character(bytes[i++]), to);
        } else {
            to = (char *)memmove(to, bytes + i, kept) + kept;
            i += kept;
        }
    }
    return (size_t)(to - text);
}
