/* A scene's figures: named lists of points, for guides to follow. Once made, neither a figure nor a
 * set of them changes, so scenes, snapshots and worlds on any threads share them. */
#ifndef BOIDS_SIM_FIGURES_FIGURES_H
#define BOIDS_SIM_FIGURES_FIGURES_H

#include "boids/boids.h"
#include "sim/settings/species.h"

#include <math.h>
#include <stdatomic.h>

enum { MAX_FIGURES = 64, MAX_FIGURE_POINTS = 1000000 };

/* For a z that is left out. */
#define MID_DEPTH NAN

/* What has yet to be turned into points, which takes a font or a PNG reader. */
typedef enum FigureSource { SOURCE_POINTS, SOURCE_TEXT, SOURCE_IMAGE } FigureSource;

typedef struct Figure {
    atomic_uint holders;
    Name name;
    FigureSource source;
    const char *text; /* the words, or the picture's path; empty with points */
    uint32_t count;
    Vector3 points[]; /* as scenes have them */
} Figure;

/* Everywhere, NULL is a set with none. */
typedef struct Figures {
    atomic_uint holders;
    size_t count;
    Figure *list[MAX_FIGURES];
} Figures;

Figures *figures_hold(Figures *figures);
void figures_release(Figures *figures);

static inline size_t figures_count(const Figures *figures) {
    return figures ? figures->count : 0;
}

size_t figures_point_count(const Figures *figures);

/* Ignores letter case, and an empty name is the first. Returns figures_count() if there is none. */
size_t figures_find(const Figures *figures, const char *name);

/* The first that has no points yet, or NULL. */
const Figure *figures_unfinished(const Figures *figures);

/* What figures_put() copies. */
typedef struct FigureData {
    const char *name;
    const Vector3 *points;
    size_t count;
    FigureSource source;
    const char *text; /* unless the source is points */
} FigureData;

/* Each of these swaps a held set for another, and on failure changes nothing. */

/* Adds one, or replaces that of its name. */
BoidsStatus figures_put(Figures **figures, FigureData data, Problem *problem);
BoidsStatus figures_remove(Figures **figures, const char *name, Problem *problem);
/* Moves the points in proportion, from a world of one extent to another. */
bool figures_rescale(Figures **figures, Vector3 from, Vector3 to);

/* A z stays as it is unless both worlds are deep. */
Vector3 point_rescale(Vector3 point, Vector3 from, Vector3 to);

/* Whether a guide can have this kind and figure. */
bool figures_suit_guide(const Figures *figures, GuideKind kind, const char *name, Problem *problem);

/* The same for the guide of every species. */
bool figures_suit_settings(const Figures *figures, const Settings *settings, Problem *problem);

/* Whether all have their points. */
bool figures_check_filled(const Figures *figures, Problem *problem);

#endif
