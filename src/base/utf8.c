#include "base/utf8.h"

#include <string.h>

enum { LAST_CHARACTER = 0x10FFFF };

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

static bool continues(char byte) {
    return ((uint8_t)byte & 0xC0) == 0x80;
}

size_t utf8_next(const char *text, size_t size) {
    const uint8_t lead = (uint8_t)text[0];
    if (lead < 0x80) return 1;
    const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC0 || lead > 0xF7 || length > size) return 0;

    uint32_t code = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (!continues(text[i])) return 0;
        code = code << 6 | ((uint8_t)text[i] & 0x3FU);
    }
    return is_character(code) && utf8_length(code) == length ? length : 0;
}

uint32_t utf8_decode(const char *text, size_t length) {
    uint32_t code = (uint8_t)text[0] & (length == 1 ? 0x7FU : 0x7FU >> length);
    for (size_t i = 1; i < length; i++) code = code << 6 | ((uint8_t)text[i] & 0x3FU);
    return code;
}

size_t utf8_boundary(const char *text, size_t offset) {
    for (size_t back = 0; back < MAX_UTF8_LENGTH && back <= offset; back++) {
        if (!continues(text[offset - back])) return offset - back;
    }
    return offset;
}

bool utf8_is_valid(const char *text, size_t length) {
    for (size_t i = 0, step = 0; i < length; i += step) {
        step = utf8_next(text + i, length - i);
        if (step == 0) return false;
    }
    return true;
}

void utf8_clean(const char *text, size_t length, char *clean) {
    for (const char *end = text + length; text < end;) {
        const size_t bytes = utf8_next(text, (size_t)(end - text));
        if (bytes == 0) clean += utf8_encode(REPLACEMENT_CHARACTER, clean);
        memcpy(clean, (uint8_t)*text < ' ' ? " " : text, bytes);
        clean += bytes;
        text += bytes > 0 ? bytes : 1;
    }
    *clean = '\0';
}
