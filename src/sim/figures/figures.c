#include "sim/figures/figures.h"

#include "sim/settings/setting_table.h"

#include <stdlib.h>
#include <string.h>

static void figure_release(Figure *figure) {
    if (--figure->holders == 0) free(figure);
}

Figures *figures_hold(Figures *figures) {
    if (figures) figures->holders++;
    return figures;
}

static void figures_destroy(Figures *figures) {
    for (size_t i = 0; i < figures->count; i++) figure_release(figures->list[i]);
    free(figures);
}

void figures_release(Figures *figures) {
    if (figures && --figures->holders == 0) figures_destroy(figures);
}

size_t figures_point_count(const Figures *figures) {
    size_t count = 0;
    for (size_t i = 0; i < figures_count(figures); i++) count += figures->list[i]->count;
    return count;
}

size_t figures_find(const Figures *figures, const char *name) {
    size_t i = 0;
    while (name[0] != '\0' && i < figures_count(figures) &&
           !words_equal(figures->list[i]->name.text, name))
        i++;
    return i;
}

const Figure *figures_unfinished(const Figures *figures) {
    for (size_t i = 0; i < figures_count(figures); i++) {
        if (figures->list[i]->source != SOURCE_POINTS) return figures->list[i];
    }
    return NULL;
}

/* Making */

/* Its text lies after its points. */
static Figure *figure_create(Name name, FigureData data) {
    const char *text = data.source == SOURCE_POINTS ? "" : data.text;
    const size_t bytes = data.count * sizeof *data.points, text_bytes = strlen(text) + 1;
    Figure *figure = calloc(1, sizeof *figure + bytes + text_bytes);
    if (!figure) return NULL;
    atomic_init(&figure->holders, 1);
    figure->name = name;
    figure->source = data.source;
    figure->text = memcpy((char *)figure->points + bytes, text, text_bytes);
    figure->count = (uint32_t)data.count;
    if (bytes > 0) memcpy(figure->points, data.points, bytes);
    return figure;
}

/* Takes `figure` in place of the one at `index`, or after the last. NULL removes that one. */
static bool splice(Figures **figures, size_t index, Figure *figure) {
    Figures *made = figures_hold(calloc(1, sizeof *made));
    if (!made) {
        free(figure);
        return false;
    }
    for (size_t i = 0; i <= figures_count(*figures); i++) {
        if (i == index && figure) made->list[made->count++] = figure;
        if (i == index || i == figures_count(*figures)) continue;
        made->list[made->count] = (*figures)->list[i];
        made->list[made->count++]->holders++;
    }
    figures_release(*figures);
    *figures = made;
    return true;
}

static BoidsStatus lack_memory(Problem *problem) {
    problem_set(problem, "there is not enough memory for the figures");
    return BOIDS_NO_MEMORY;
}

static bool check_points(FigureData data, Problem *problem) {
    if (data.source == SOURCE_POINTS && data.count == 0)
        return problem_set(problem, "the figure \"%s\" has no points", data.name);
    for (size_t i = 0; i < data.count; i++) {
        const Vector3 point = data.points[i];
        if (fabsf(point.x) <= MAX_OBSTACLE_VALUE && fabsf(point.y) <= MAX_OBSTACLE_VALUE &&
            !(fabsf(point.z) > MAX_OBSTACLE_VALUE))
            continue;
        return problem_set(problem,
                           "point %zu of the figure \"%s\" needs coordinates within %d of 0", i + 1,
                           data.name, (int)MAX_OBSTACLE_VALUE);
    }
    return true;
}

static bool check_data(const Figures *figures, FigureData data, Name *name, Problem *problem) {
    const Span text = span_trimmed(span_of(data.name));
    if (!name_parse(text, name) || span_is(text, "auto") || span_is(text, SAME))
        return problem_set(problem,
                           "a figure cannot be called \"%s\"; give it " NAME_RULE
                           ", other than auto and " SAME,
                           span_excerpt(text).text);
    const size_t index = figures_find(figures, name->text);
    const size_t replaced = index < figures_count(figures) ? figures->list[index]->count : 0;
    if (index == MAX_FIGURES)
        return problem_set(problem, "a scene has at most %d figures", MAX_FIGURES);
    if (data.count > MAX_FIGURE_POINTS - (figures_point_count(figures) - replaced))
        return problem_set(problem, "a scene's figures have at most %d points in all",
                           MAX_FIGURE_POINTS);
    return check_points(data, problem);
}

BoidsStatus figures_put(Figures **figures, FigureData data, Problem *problem) {
    Name name;
    if (!check_data(*figures, data, &name, problem)) return BOIDS_BAD_VALUE;
    Figure *figure = figure_create(name, data);
    return figure && splice(figures, figures_find(*figures, name.text), figure)
               ? BOIDS_OK
               : lack_memory(problem);
}

BoidsStatus figures_remove(Figures **figures, const char *name, Problem *problem) {
    if (!figures_suit_guide(*figures, GUIDE_SHAPE, name, problem)) return BOIDS_BAD_VALUE;
    return splice(figures, figures_find(*figures, name), NULL) ? BOIDS_OK : lack_memory(problem);
}

static float rescaled(float value, float from, float to) {
    if (from == 0 || to == 0 || isnan(value)) return value;
    return clamped((float)((double)value * ((double)to / (double)from)), -MAX_OBSTACLE_VALUE,
                   MAX_OBSTACLE_VALUE);
}

Vector3 point_rescale(Vector3 point, Vector3 from, Vector3 to) {
    return (Vector3){rescaled(point.x, from.x, to.x), rescaled(point.y, from.y, to.y),
                     rescaled(point.z, from.z, to.z)};
}

bool figures_rescale(Figures **figures, Vector3 from, Vector3 to) {
    if (!*figures || vector3_equal(from, to)) return true;
    Figures *made = figures_hold(calloc(1, sizeof *made));
    if (!made) return false;
    for (; made->count < (*figures)->count; made->count++) {
        const Figure *old = (*figures)->list[made->count];
        Figure *figure = made->list[made->count] = figure_create(
            old->name, (FigureData){NULL, old->points, old->count, old->source, old->text});
        if (!figure) {
            figures_destroy(made);
            return false;
        }
        for (uint32_t i = 0; i < figure->count; i++)
            figure->points[i] = point_rescale(old->points[i], from, to);
    }
    figures_release(*figures);
    *figures = made;
    return true;
}

/* Checking */

bool figures_suit_guide(const Figures *figures, GuideKind kind, const char *name,
                        Problem *problem) {
    const size_t count = figures_count(figures);
    if (figures_find(figures, name) < count || (name[0] == '\0' && kind < GUIDE_PATH)) return true;
    if (name[0] == '\0')
        return problem_set(problem,
                           "a %s needs a figure, and the scene has none; draw or type one with the "
                           "Guide tool, or write it under [figure.NAME]",
                           kind == GUIDE_PATH ? "path" : "shape");
    problem_set(problem, "there is no figure \"%s\"; the scene has%s",
                span_excerpt(span_of(name)).text, count == 0 ? " none" : "");
    for (size_t i = 0; i < count; i++)
        problem_add(problem, i > 0 ? ", " : " ", "%s", figures->list[i]->name.text);
    return false;
}

bool figures_check_filled(const Figures *figures, Problem *problem) {
    const Figure *unfinished = figures_unfinished(figures);
    return !unfinished || problem_set(problem,
                                      "the figure \"%s\" is %s, which the library cannot draw; "
                                      "the program's --print-settings turns it into points, as "
                                      "does boids_scene_fill_figure()",
                                      unfinished->name.text,
                                      unfinished->source == SOURCE_TEXT ? "text" : "a picture");
}

bool figures_suit_settings(const Figures *figures, const Settings *settings, Problem *problem) {
    for (int species = ALL_SPECIES; species < MAX_SPECIES; species++) {
        const GuideSettings guide = species_guide(settings, species);
        if (!figures_suit_guide(figures, guide.kind, guide.figure.text, problem)) return false;
    }
    return true;
}
