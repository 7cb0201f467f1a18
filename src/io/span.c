#include "io/span.h"

#include <string.h>

/* No-break, thin, narrow no-break, zero-width and ideographic space, and the byte-order mark. */
static const char *const wide_spaces[] = {"\u00A0", "\u2009", "\u202F",
                                          "\u200B", "\u3000", "\uFEFF"};
enum { WIDE_SPACE_COUNT = sizeof wide_spaces / sizeof *wide_spaces };

static bool is_ascii(char character) {
    return (unsigned char)character < 0x80;
}

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xC0) == 0x80;
}

/* 0x1A is the end-of-file mark of DOS. */
static bool is_ascii_space(char character) {
    return character == ' ' || (character >= '\t' && character <= '\r') || character == 0x1A;
}

static int lower_case(char character) {
    return character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character;
}

Span span_of(const char *text) {
    return (Span){text, text + strlen(text)};
}

bool span_is(Span span, const char *text) {
    for (; span.start < span.end; span.start++, text++) {
        if (!*text || lower_case(*span.start) != lower_case(*text)) return false;
    }
    return !*text;
}

bool span_skip(Span *span, const char *prefix) {
    const char *at = span->start;
    for (; *prefix; prefix++, at++) {
        if (at == span->end || *at != *prefix) return false;
    }
    span->start = at;
    return true;
}

bool span_skip_space(Span *span) {
    if (span_is_empty(*span)) return false;
    if (is_ascii_space(*span->start)) {
        span->start++;
        return true;
    }
    if (is_ascii(*span->start)) return false;
    for (size_t i = 0; i < WIDE_SPACE_COUNT; i++) {
        if (span_skip(span, wide_spaces[i])) return true;
    }
    return false;
}

Span span_trimmed(Span span) {
    while (span_skip_space(&span)) {
    }
    while (!span_is_empty(span)) {
        const char *last = span.end - 1;
        while (last > span.start && continues_character(*last)) last--;
        Span character = {last, span.end};
        if (!span_skip_space(&character)) break;
        span.end = last;
    }
    return span;
}

Span span_before(Span span, const char *characters) {
    for (; *characters; characters++) {
        const char *found = memchr(span.start, *characters, span_length(span));
        if (found) span.end = found;
    }
    return span;
}

Span span_take_word(Span *span) {
    while (span_skip_space(span)) {
    }
    Span word = {span->start, span->start};
    while (!span_is_empty(*span) && !span_skip_space(span)) word.end = ++span->start;
    return word;
}

bool span_copy(Span span, char *text, size_t size) {
    size_t length = span_length(span);
    const bool fits = length < size;
    if (!fits) {
        length = size - 1;
        while (length > 0 && continues_character(span.start[length])) length--;
    }
    memcpy(text, span.start, length);
    text[length] = '\0';
    return fits;
}

Excerpt span_excerpt(Span span) {
    static const char more[] = "...";
    Excerpt excerpt;
    if (!span_copy(span, excerpt.text, sizeof excerpt.text - sizeof more)) {
        memcpy(strchr(excerpt.text, '\0'), more, sizeof more);
    }
    text_blank_controls(excerpt.text);
    return excerpt;
}

void text_blank_controls(char *text) {
    for (; *text; text++) {
        if ((unsigned char)*text < ' ' || *text == 0x7F) *text = ' ';
    }
}
