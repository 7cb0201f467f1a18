/* UTF-8, in which the program keeps all text. */
#ifndef BOIDS_BASE_UTF8_H
#define BOIDS_BASE_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_UTF8_LENGTH = 4, REPLACEMENT_CHARACTER = 0xFFFD };

/* Returns the length. What is not a character comes out as U+FFFD. */
size_t utf8_encode(uint32_t code, char bytes[MAX_UTF8_LENGTH]);

/* The length of the character that starts `size` bytes of text, or 0 if none does. */
size_t utf8_next(const char *text, size_t size);

/* The character of that length, which utf8_next() has found. */
uint32_t utf8_decode(const char *text, size_t length);

/* The last place at or before `offset` where a character starts. text[offset] is read. */
size_t utf8_boundary(const char *text, size_t offset);

bool utf8_is_valid(const char *text, size_t length);

/* Copies `length` bytes as a string that is fit to be shown on one line. A control character
 * becomes a space, and a byte that is not part of a character becomes U+FFFD. */
#define UTF8_CLEAN_SIZE(length) (3 * (length) + 1)
void utf8_clean(const char *text, size_t length, char *clean);

#endif
