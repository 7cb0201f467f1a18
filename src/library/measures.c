/* Measures, taken at once. */
#include "library/library.h"

static BoidsStatus measure_now(BoidsWorld *world, int species, MeasureSet wanted,
                               Measures *measures) {
    Measurer *measurer = measurer_create();
    const WorldView view = source_view(library_document(world), world);
    const bool begun = measurer && measurer_begin_species(measurer, &view, species, wanted);
    if (begun) measurer_advance(measurer, NO_DEADLINE, measures);
    measurer_destroy(measurer);
    source_convert_measures(source_units(library_document(world)), measures);
    return begun ? BOIDS_OK
                 : world_fail(world, BOIDS_NO_MEMORY, "not enough memory to measure the flock");
}

BoidsStatus boids_measure(BoidsWorld *world, BoidsMeasures *measures) {
    if (!library_has_argument(world, measures, "measures")) return BOIDS_BAD_VALUE;
    Measures found = {{0}};
    const BoidsStatus status = measure_now(world, ALL_SPECIES, USUAL_MEASURES, &found);
    const double *values = found.values;
    if (status == BOIDS_OK) {
        *measures = (BoidsMeasures){values[MEASURE_POLARIZATION], values[MEASURE_ROTATION],
                                    values[MEASURE_MEAN_SPEED], values[MEASURE_MEAN_NEIGHBORS],
                                    (uint64_t)values[MEASURE_GROUPS]};
    }
    return status;
}

BoidsStatus boids_measure_named(BoidsWorld *world, const char *name, double *value) {
    if (!library_has_argument(world, value, "value")) return BOIDS_BAD_VALUE;
    Observable observable;
    if (!observable_parse(span_of(name ? name : ""), &observable, &world->problem) ||
        !observable_check(observable, &world->settings, &world->problem))
        return BOIDS_BAD_VALUE;
    Measures found = {{0}};
    const BoidsStatus status =
        measure_now(world, observable.species, 1U << observable.measure, &found);
    if (status == BOIDS_OK) *value = found.values[observable.measure];
    return status;
}
