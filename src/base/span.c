#include "base/span.h"
#include "base/utf8.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

/* No-break, thin, narrow no-break, zero-width and ideographic space, and the byte-order mark. */
static const char *const WIDE_SPACES[] = {"\u00A0", "\u2009", "\u202F",
                                          "\u200B", "\u3000", "\uFEFF"};
enum { WIDE_SPACE_COUNT = sizeof WIDE_SPACES / sizeof *WIDE_SPACES };

static bool is_ascii(char character) {
    return (unsigned char)character < 0x80;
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
        if (span_skip(span, WIDE_SPACES[i])) return true;
    }
    return false;
}

Span span_trimmed(Span span) {
    while (span_skip_space(&span)) {
    }
    while (!span_is_empty(span)) {
        const char *last = span.start + utf8_boundary(span.start, span_length(span) - 1);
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
    if (!fits) length = utf8_boundary(span.start, size - 1);
    if (length > 0) memcpy(text, span.start, length);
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

enum { LONGEST = 63 };

static bool same_letter(char a, char b) {
    return lower_case(a) == lower_case(b);
}

bool words_equal(const char *a, const char *b) {
    return span_is(span_of(a), b);
}

static int smaller(int a, int b) {
    return a < b ? a : b;
}

size_t words_distance(const char *a, const char *b) {
    const size_t a_length = strnlen(a, LONGEST);
    const size_t b_length = strnlen(b, LONGEST);
    /* cost[i][j] is the distance between the first i letters of a and the first j of b. */
    uint8_t cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (size_t i = 0; i <= LONGEST; i++) cost[i][0] = cost[0][i] = (uint8_t)i;
    for (size_t i = 1; i <= a_length; i++) {
        for (size_t j = 1; j <= b_length; j++) {
            int best = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = smaller(best, cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1])) {
                best = smaller(best, cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = (uint8_t)best;
        }
    }
    return cost[a_length][b_length];
}

void words_list(const char *const *words, char *text, size_t size) {
    text[0] = '\0';
    for (size_t i = 0; words[i]; i++) {
        const char *joint = words[i + 1] ? ", " : " or ";
        const size_t used = strlen(text);
        snprintf(text + used, size - used, "%s%s", i == 0 ? "" : joint, words[i]);
    }
}
