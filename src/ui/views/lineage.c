#include "ui/views/lineage.h"

#include <string.h>

Census census_of(const WorldView *view) {
    return (Census){view->run.seconds, view->boids.count, view_mean_genes(view)};
}

void lineage_add(Lineage *lineage, Census census) {
    if (lineage->count > 0) {
        const double interval =
            (lineage->now.seconds - lineage->past[0].seconds) / (LINEAGE_CAPACITY - 1);
        if (lineage->count == LINEAGE_CAPACITY ||
            census.seconds <= lineage->past[lineage->count - 1].seconds + interval)
            return;
    }
    lineage->past[lineage->count++] = census;
}

static size_t step_of(float gene) {
    return (size_t)(gene / MAX_GENE * (GENE_STEPS - 1) + 0.5F);
}

void lineage_sample_genes(Lineage *lineage, const WorldView *view) {

    lineage->now = census_of(view);
    memset(lineage->cloud, 0, sizeof lineage->cloud);
    for (uint32_t i = 0; view->settings->display.plots && i < view->boids.count; i++)
        lineage->cloud[step_of(view->boids.cohesion[i])][step_of(view->boids.alignment[i])]++;
}
