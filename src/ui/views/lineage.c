#include "ui/views/lineage.h"

#include <string.h>

#define FIRST_INTERVAL 0.25 /* seconds */

static Census census_of(const WorldView *view) {
    return (Census){view->run.seconds, view->boids.count, view_mean_genes(view)};
}

void lineage_observe(Lineage *lineage, const WorldView *view) {
    while (lineage->count > 0 &&
           (!view->food || lineage->past[lineage->count - 1].seconds > view->run.seconds))
        lineage->count--;
    if (!view->food) return;
    if (lineage->count <= 1) lineage->interval = FIRST_INTERVAL;
    if (lineage->count > 0 &&
        view->run.seconds < lineage->past[lineage->count - 1].seconds + lineage->interval)
        return;
    if (lineage->count == LINEAGE_CAPACITY) {
        lineage->count /= 2;
        lineage->interval *= 2;
        for (size_t i = 0; i < lineage->count; i++) lineage->past[i] = lineage->past[2 * i];
    }
    lineage->past[lineage->count++] = census_of(view);
}

static size_t step_of(float gene) {
    return (size_t)(gene / MAX_GENE * (GENE_STEPS - 1) + 0.5F);
}

void lineage_survey(Lineage *lineage, const WorldView *view) {
    lineage_observe(lineage, view);
    if (!view->food) return;
    lineage->now = census_of(view);
    memset(lineage->cloud, 0, sizeof lineage->cloud);
    for (uint32_t i = 0; view->settings->display.plots && i < view->boids.count; i++)
        lineage->cloud[step_of(view->boids.cohesion[i])][step_of(view->boids.alignment[i])]++;
}
