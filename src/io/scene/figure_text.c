#include "io/scene/figure_text.h"

#include "io/path.h"
#include "io/scene/scene_rows.h"

#include <stdlib.h>
#include <string.h>

bool figure_reader_claims(const IniEntry *entry) {
    return span_is(span_before(entry->section, "."), "figure");
}

static bool end_section(FigureReader *figures, TextReader *reader) {
    if (figures->line == 0) return true;
    const FigureData data = {figures->name.text, figures->points, figures->count, figures->source,
                             figures->text};
    Problem cause;
    if (figures_put(&figures->figures, data, &cause) != BOIDS_OK)
        return text_reader_fail_at(reader, figures->line, "%s", cause.text);
    figures->line = 0;
    figures->count = 0;
    figures->source = SOURCE_POINTS;
    return true;
}

static bool begin_section(FigureReader *figures, Span name, TextReader *reader) {
    if (!end_section(figures, reader)) return false;
    figures->name = span_excerpt(name);
    figures->line = text_reader_line_number(reader);
    if (span_is_empty(name))
        return text_reader_fail(reader, "a figure needs a name, as in [figure.loop]");
    return figures_find(figures->figures, figures->name.text) == figures_count(figures->figures) ||
           text_reader_fail(reader, "there are two figures called \"%s\"; keep one",
                            figures->name.text);
}

static bool read_point(FigureReader *figures, Span value, TextReader *reader) {
    if (figures->count == MAX_FIGURE_POINTS)
        return text_reader_fail(reader, "a scene's figures have at most %d points in all",
                                MAX_FIGURE_POINTS);
    if (figures->count == figures->capacity) {
        const size_t capacity = 2 * figures->capacity + 64;
        Vector3 *grown = realloc(figures->points, capacity * sizeof *grown);
        if (!grown) return text_reader_fail(reader, "there is not enough memory for the figure");
        figures->points = grown;
        figures->capacity = capacity;
    }
    Problem cause;
    return row_read_point(ini_value(value, INI_PLAIN), &figures->points[figures->count++],
                          &cause) ||
           text_reader_fail(reader, "point: %s", cause.text);
}

/* A picture lies beside the scene, unless its path begins at a root. */
static bool find_picture(const char *scene, const char *name, char path[PATH_SIZE]) {
    const int folder = path_is_absolute(name) ? 0 : (int)(path_name(scene) - scene);
    return snprintf(path, PATH_SIZE, "%.*s%s", folder, scene, name) < PATH_SIZE;
}

static bool read_source(FigureReader *figures, FigureSource source, Span value,
                        TextReader *reader) {
    char words[PATH_SIZE];
    const char *key = source == SOURCE_TEXT ? "text" : "image";
    figures->source = source;
    if (!ini_copy_words(value, words, source == SOURCE_TEXT ? FIGURE_TEXT_SIZE : sizeof words) ||
        !find_picture(source == SOURCE_TEXT ? "" : text_reader_name(reader), words, figures->text))
        return text_reader_fail(reader, "this %s is too long",
                                source == SOURCE_TEXT ? "text" : "path");
    return !span_is_empty(span_trimmed(span_of(words))) ||
           text_reader_fail(reader, "%s is empty", key);
}

bool figure_reader_read(FigureReader *figures, const IniEntry *entry, TextReader *reader) {
    Span name = {span_before(entry->section, ".").end, entry->section.end};
    span_skip(&name, ".");
    if (span_is_empty(entry->key) || span_is_empty(name))
        return begin_section(figures, span_trimmed(name), reader);
    const bool is_point = span_is(entry->key, "point"), is_text = span_is(entry->key, "text");
    if (!is_point && !is_text && !span_is(entry->key, "image"))
        return text_reader_fail(reader,
                                "unknown key \"%s\"; a figure has lines of point = " POINT_FIELDS
                                ", or text = WORDS, or image = FILE.png",
                                span_excerpt(entry->key).text);
    if (figures->source != SOURCE_POINTS || (!is_point && figures->count > 0))
        return text_reader_fail(reader,
                                "a figure has points, or one text, or one image; keep one of them");
    return is_point
               ? read_point(figures, entry->value, reader)
               : read_source(figures, is_text ? SOURCE_TEXT : SOURCE_IMAGE, entry->value, reader);
}

bool figure_reader_finish(FigureReader *figures, Figures **under, TextReader *reader) {
    if (!end_section(figures, reader)) return false;
    for (size_t i = 0; i < figures_count(figures->figures); i++) {
        const Figure *figure = figures->figures->list[i];
        const FigureData data = {figure->name.text, figure->points, figure->count, figure->source,
                                 figure->text};
        Problem cause;
        if (figures_put(under, data, &cause) != BOIDS_OK)
            return text_reader_fail_at(reader, 0, "%s", cause.text);
    }
    return true;
}

void figure_reader_free(FigureReader *figures) {
    figures_release(figures->figures);
    free(figures->points);
}
