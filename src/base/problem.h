/* An error in words, filled in by whoever finds it and shown by whoever can. */
#ifndef BOIDS_BASE_PROBLEM_H
#define BOIDS_BASE_PROBLEM_H

#include <stdbool.h>
#include <stdio.h>

/* MinGW names the printf dialect in use; its plain "printf" lacks %zu. */
#ifdef __MINGW_PRINTF_FORMAT
#define PRINTF_LIKE(text, first) __attribute__((format(__MINGW_PRINTF_FORMAT, text, first)))
#else
#define PRINTF_LIKE(text, first) __attribute__((format(printf, text, first)))
#endif

enum { PROBLEM_SIZE = 1024 };

typedef struct Problem {
    char text[PROBLEM_SIZE]; /* UTF-8: the place, the cause and the fix, with no final period */
} Problem;

/* Text that does not fit is cut between characters. An argument may be problem->text itself,
 * which is how a caller puts the place in front of a cause. Returns false, for the caller to
 * return. */
bool problem_set(Problem *problem, const char *format, ...) PRINTF_LIKE(2, 3);

/* Adds to the text, after `separator` unless it was empty. */
void problem_add(Problem *problem, const char *separator, const char *format, ...)
    PRINTF_LIKE(3, 4);

#endif
