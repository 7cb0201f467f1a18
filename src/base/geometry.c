#include "base/geometry.h"

#include <stdint.h>

Vector vector_at_turns(double turns) {
    const double rounder = 0x1.8p52; /* adding it leaves no bits for a fraction */
    const double quarters = (turns * 4 + rounder) - rounder;
    const double a = (turns - quarters / 4) * 6.283185307179586; /* within an eighth of a turn */
    const double a2 = a * a;
    /* Taylor series; the first term left out is below 2e-9. */
    const float sine =
        (float)(a *
                (1 + a2 * (-1. / 6 + a2 * (1. / 120 + a2 * (-1. / 5040 + a2 * (1. / 362880))))));
    const float cosine =
        (float)(1 +
                a2 * (-1. / 2 + a2 * (1. / 24 + a2 * (-1. / 720 +
                                                      a2 * (1. / 40320 + a2 * (-1. / 3628800))))));
    const float cycle[] = {sine, cosine, -sine, -cosine, sine};
    const uint64_t quadrant = (uint64_t)(int64_t)quarters % 4;
    return (Vector){cycle[quadrant + 1], cycle[quadrant]};
}
