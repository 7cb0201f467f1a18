/* Comparing and listing ASCII words, the same in every locale. */
#ifndef BOIDS_SIM_WORDS_H
#define BOIDS_SIM_WORDS_H

#include <stdbool.h>
#include <stddef.h>

/* Ignores letter case. */
bool words_equal(const char *a, const char *b);

/* The fewest letters to add, drop, change or swap to turn one into the other, ignoring case.
 * Only the first 63 bytes of each are compared. */
size_t words_distance(const char *a, const char *b);

/* Writes a NULL-ended list as "a, b or c". */
void words_list(const char *const *words, char *text, size_t size);

#endif
