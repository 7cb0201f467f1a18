#include "render/utf8.h"

#include <stdbool.h>
#include <stdint.h>
#include <string.h>

enum { LONGEST_CHARACTER = 4 };

static bool continues(char byte) {
    return ((uint8_t)byte & 0xC0) == 0x80;
}

size_t utf8_boundary(const char *text, size_t offset) {
    for (size_t back = 0; back < LONGEST_CHARACTER && back <= offset; back++) {
        if (!continues(text[offset - back])) return offset - back;
    }
    return offset;
}

/* 0 when no whole character starts here. */
static size_t character_length(const char *text, size_t available) {
    const uint8_t lead = (uint8_t)text[0];
    if (lead < 0x80) return 1;
    if (lead < 0xC2 || lead > 0xF4) return 0;
    const size_t length = 2U + (lead >= 0xE0) + (lead >= 0xF0);
    for (size_t i = 1; i < length; i++) {
        if (i >= available || !continues(text[i])) return 0;
    }
    return length;
}

void utf8_clean(const char *text, size_t length, char *clean) {
    static const char replacement[] = {'\xEF', '\xBF', '\xBD'};
    for (const char *end = text + length; text < end;) {
        const size_t bytes = character_length(text, (size_t)(end - text));
        if (bytes == 0) {
            memcpy(clean, replacement, sizeof replacement);
            clean += sizeof replacement;
            text++;
            continue;
        }
        memcpy(clean, (uint8_t)*text < ' ' ? " " : text, bytes);
        clean += bytes;
        text += bytes;
    }
    *clean = '\0';
}
