#include "sim/measures/list_measurer.h"

void list_measurer_free(ListMeasurer *measurer) {
    for (size_t i = 0; i <= MAX_SPECIES; i++) measurer_destroy(measurer->measurers[i]);
    *measurer = (ListMeasurer){.unfinished = 0};
}

bool list_measurer_begin(ListMeasurer *measurer, const WorldView *view, const MeasureList *list,
                         MeasureSet also) {
    measurer->unfinished = 0;
    for (int species = ALL_SPECIES; species < MAX_SPECIES; species++) {
        const MeasureSet wanted =
            measure_list_set(list, species) | (species == ALL_SPECIES ? also : 0);
        Measurer **own = &measurer->measurers[1 + species];
        if (wanted == 0) continue;
        if (!*own) *own = measurer_create();
        if (!*own || !measurer_begin_species(*own, view, species, wanted)) return false;
        measurer->unfinished |= 1U << (1 + species);
    }
    return true;
}

bool list_measurer_advance(ListMeasurer *measurer, Deadline deadline) {
    for (; measurer->unfinished != 0; measurer->unfinished &= measurer->unfinished - 1) {
        const int next = __builtin_ctz(measurer->unfinished);
        if (!measurer_advance(measurer->measurers[next], deadline, &measurer->measures[next]))
            return false;
    }
    return true;
}
