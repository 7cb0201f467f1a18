#include "io/encoding.h"

#include <string.h>

enum { SAMPLE_SIZE = 512, LAST_CHARACTER = 0x10FFFF };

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

static bool is_character(uint32_t code) {
    return code <= LAST_CHARACTER && (code < 0xD800 || code > 0xDFFF);
}

static size_t utf8_length(uint32_t code) {
    return code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
}

size_t utf8_encode(uint32_t code, char bytes[MAX_UTF8_LENGTH]) {
    static const unsigned char leads[] = {0, 0, 0xC0, 0xE0, 0xF0};
    if (!is_character(code)) code = REPLACEMENT_CHARACTER;
    const size_t length = utf8_length(code);
    for (size_t i = length - 1; i > 0; i--, code >>= 6) bytes[i] = (char)(0x80 | (code & 0x3F));
    bytes[0] = (char)(leads[length] | code);
    return length;
}

/* The length of the character beyond ASCII that starts here, or 0 if there is none. */
static size_t sequence_length(const unsigned char *bytes, size_t size) {
    const size_t length = bytes[0] < 0xE0 ? 2 : bytes[0] < 0xF0 ? 3 : 4;
    if (bytes[0] < 0xC0 || bytes[0] > 0xF7 || length > size) return 0;
    uint32_t code = bytes[0] & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) return 0;
        code = code << 6 | (bytes[i] & 0x3FU);
    }
    return is_character(code) && utf8_length(code) == length ? length : 0;
}

bool utf8_is_valid(const char *text, size_t length) {
    const unsigned char *bytes = (const unsigned char *)text;
    for (size_t i = 0; i < length;) {
        const size_t step = bytes[i] < 0x80 ? 1 : sequence_length(bytes + i, length - i);
        if (step == 0) return false;
        i += step;
    }
    return true;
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
        const size_t kept = sequence_length(bytes + i, length - i);
        if (kept == 0) {
            to += utf8_encode(legacy_character(bytes[i++]), to);
        } else {
            to = (char *)memmove(to, bytes + i, kept) + kept;
            i += kept;
        }
    }
    return (size_t)(to - text);
}
