/* What each fuzz target defines, and libFuzzer or replay.c calls. */
#ifndef BOIDS_TESTS_FUZZ_FUZZ_H
#define BOIDS_TESTS_FUZZ_FUZZ_H

#include "base/problem.h"
#include "io/text/encoding.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

/* Unlike assert(), it is in every build. */
#define REQUIRE(condition) ((condition) ? (void)0 : fail_requirement(#condition))

_Noreturn static inline void fail_requirement(const char *condition) {
    fprintf(stderr, "not so: %s\n", condition);
    abort();
}

/* A refusal names its place, and is one line that a terminal or a font can show. */
static inline void require_clear(const Problem *problem, const char *place) {
    REQUIRE(strncmp(problem->text, place, strlen(place)) == 0);
    REQUIRE(utf8_is_valid(problem->text, strlen(problem->text)));
    REQUIRE(!strpbrk(problem->text, "\n\r\x1B"));
}

#endif
