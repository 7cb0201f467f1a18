/* Takes a list of measures, of the whole flock and of single species, in slices of time. */
#ifndef BOIDS_SIM_MEASURES_LIST_MEASURER_H
#define BOIDS_SIM_MEASURES_LIST_MEASURER_H

#include "sim/measures/measures.h"

/* Zeroed, it has measured nothing. Each array has the whole flock, and then each species. */
typedef struct ListMeasurer {
    Measurer *measurers[1 + MAX_SPECIES]; /* NULL until one is needed */
    Measures measures[1 + MAX_SPECIES];
    uint32_t unfinished; /* a bit for each */
} ListMeasurer;

void list_measurer_free(ListMeasurer *measurer);

/* As measurer_begin() and measurer_advance(). `also` is taken of the whole flock. */
bool list_measurer_begin(ListMeasurer *measurer, const WorldView *view, const MeasureList *list,
                         MeasureSet also);
bool list_measurer_advance(ListMeasurer *measurer, Deadline deadline);

static inline double list_measurer_value(const ListMeasurer *measurer, Observable observable) {
    return measurer->measures[1 + observable.species].values[observable.measure];
}

#endif
