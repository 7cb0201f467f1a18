#include "sim/words.h"

#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { LONGEST = 63 };

static bool same_letter(char a, char b) {
    const int lower = a | 0x20;
    return a == b || (lower == (b | 0x20) && lower >= 'a' && lower <= 'z');
}

bool words_equal(const char *a, const char *b) {
    for (; same_letter(*a, *b); a++, b++) {
        if (*a == '\0') return true;
    }
    return false;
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
