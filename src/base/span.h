/* A stretch of someone else's UTF-8 text. */
#ifndef BOIDS_BASE_SPAN_H
#define BOIDS_BASE_SPAN_H

#include <stdbool.h>
#include <stddef.h>

typedef struct Span {
    const char *start, *end;
} Span;

Span span_of(const char *text);

static inline size_t span_length(Span span) {
    return (size_t)(span.end - span.start);
}

static inline bool span_is_empty(Span span) {
    return span.start == span.end;
}

/* '\0' for an empty span. */
static inline char span_first(Span span) {
    if (span_is_empty(span)) return '\0';
    return *span.start;
}

static inline bool is_digit(char character) {
    return character >= '0' && character <= '9';
}

/* Ignores the case of ASCII letters. */
bool span_is(Span span, const char *text);

/* Moves the start past `prefix` if it is there. */
bool span_skip(Span *span, const char *prefix);

/* Moves the start past one space if there is one. Tabs, no-break and thin spaces and stray
 * byte-order marks are spaces too. */
bool span_skip_space(Span *span);

Span span_trimmed(Span span);

/* What comes before the first of these ASCII characters, or the whole span. */
Span span_before(Span span, const char *characters);

/* Takes the next run of characters other than spaces; empty when there is none. */
Span span_take_word(Span *span);

/* Copies as many whole characters as fit, as a string. False if that is not all of them. */
bool span_copy(Span span, char *text, size_t size);

/* The span as a message may quote it: short, and free of control characters. */
typedef struct Excerpt {
    char text[64];
} Excerpt;
Excerpt span_excerpt(Span span);

/* Replaces control characters, which would break a line or command a terminal, with spaces. */
void text_blank_controls(char *text);

/* Comparing and listing ASCII words, the same in every locale. */

/* Ignores letter case. */
bool words_equal(const char *a, const char *b);

/* The fewest letters to add, drop, change or swap to turn one into the other, ignoring case.
 * Only the first 63 bytes of each are compared. */
size_t words_distance(const char *a, const char *b);

/* Writes a NULL-ended list as "a, b or c". */
void words_list(const char *const *words, char *text, size_t size);

#endif
