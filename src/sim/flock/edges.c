#include "sim/flock/edges.h"

#include <math.h>

float edges_clamp(double position, float size) {
    const float rounded = (float)position;
    if (rounded >= size) return nextafterf(size, 0);
    return rounded > 0 ? rounded : 0;
}

/* Into [0, period]. fmod is exact, so it is the same on every system. */
static double fold(float position, double period) {
    const double rest = fmod((double)position, period);
    return rest < 0 ? rest + period : rest;
}

static void apply_to_axis(float size, bool wraps, float *position, float *velocity) {
    if (*position >= 0 && *position < size) return;
    if (wraps) {
        *position = edges_clamp(fold(*position, (double)size), size);
        return;
    }
    /* Between two mirrors the world repeats every two widths, the second of them reversed. */
    const double folded = fold(*position, 2 * (double)size);
    const bool mirrored = folded >= (double)size;
    *position = edges_clamp(mirrored ? 2 * (double)size - folded : folded, size);
    if (mirrored) *velocity = -*velocity;
}

Boid edges_apply(Size size, bool wraps, Boid boid) {
    apply_to_axis(size.width, wraps, &boid.x, &boid.vx);
    apply_to_axis(size.height, wraps, &boid.y, &boid.vy);
    return boid;
}

Boid edges_apply_depth(float depth, bool wraps, Boid boid) {
    if (depth > 0) apply_to_axis(depth, wraps, &boid.z, &boid.vz);
    return boid;
}
