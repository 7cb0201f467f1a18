/* The label and the colors of each force, for whoever shows them. */
#include "sim/kernel/forces.h"

#include <assert.h>

#define OUTSIDE_INFO(name, Type, limit, ...) {__VA_ARGS__},

/* The rules' three colors differ in lightness and along blue to yellow, so they stay apart for
 * color-blind eyes. */
static const ForceInfo FORCES[] = {[FORCE_SEPARATION] = {"Separation", 0xFFFF7A66, 0xFFD1361F},
                                   [FORCE_ALIGNMENT] = {"Alignment", 0xFFFFDB5C, 0xFFA87A00},
                                   [FORCE_COHESION] = {"Cohesion", 0xFF52B8FF, 0xFF0B6FCB},
                                   [FORCE_CRUISING] = {"Cruising", 0xFFA8D4DC, 0xFF3C7480},
                                   [FORCE_AVOIDANCE] = {"Obstacles", 0xFF5FE0B0, 0xFF08835F},
                                   OUTSIDE_FORCES(OUTSIDE_INFO)};

Force force_count(void) {
    return FORCE_FIRST_OUTSIDE + OUTSIDE_COUNT;
}

const ForceInfo *force_info(Force force) {
    assert(force < force_count());
    return &FORCES[force];
}

Force force_labeled(const char *label) {
    Force force = 0;
    while (strcmp(force_info(force)->label, label) != 0) force++;
    return force;
}
