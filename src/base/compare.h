/* For qsort(): numbers in rising order. None may be NaN. */
#ifndef BOIDS_BASE_COMPARE_H
#define BOIDS_BASE_COMPARE_H

#include <stdint.h>

static inline int compare_uint32s(const void *a, const void *b) {
    return (*(const uint32_t *)a > *(const uint32_t *)b) -
           (*(const uint32_t *)a < *(const uint32_t *)b);
}

static inline int compare_floats(const void *a, const void *b) {
    return (*(const float *)a > *(const float *)b) - (*(const float *)a < *(const float *)b);
}

static inline int compare_doubles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

#endif
