#include "io/scene/scene_rows.h"

#include "base/numeral.h"

#include <float.h>
#include <inttypes.h>
#include <string.h>

enum { CIRCLE_FIELD_COUNT = 3, WALL_FIELD_COUNT = 5 };

/* A comma after a word separates the fields too, and one within a word is a decimal comma. */
static bool split_at_spaces(Span text, Span *fields, size_t count) {
    size_t found = 0;
    for (Span word = span_take_word(&text); !span_is_empty(word); word = span_take_word(&text)) {
        if (word.end[-1] == ',') word.end--;
        if (span_is_empty(word)) continue;
        if (found == count) return false;
        fields[found++] = word;
    }
    return found == count;
}

static bool split_at_commas(Span text, Span *fields, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const Span field = span_before(text, ",");
        text.start = field.end;
        if (span_skip(&text, ",") != (i + 1 < count)) return false;
        Span words = field;
        fields[i] = span_take_word(&words);
        if (!span_is_empty(span_trimmed(words))) return false;
    }
    return true;
}

static bool split(Span text, const char *names, Span *fields, size_t count, Problem *problem) {
    if (split_at_spaces(text, fields, count) || split_at_commas(text, fields, count)) return true;
    return problem_set(problem, "\"%s\" is not %zu numbers; write %s", span_excerpt(text).text,
                       count, names);
}

static bool read_floats(const Span *fields, size_t count, float most, float *values,
                        Problem *problem) {
    for (size_t i = 0; i < count; i++) {
        if (!numeral_parse_float(fields[i], -most, most, &values[i], problem)) return false;
    }
    return true;
}

/* Coordinates, and then a radius. */
static bool read_shape(Span text, const char *names, size_t count, float *values,
                       Problem *problem) {
    Span fields[WALL_FIELD_COUNT] = {{0}};
    const size_t last = count - 1;
    if (!split(text, names, fields, count, problem)) return false;
    if (!read_floats(fields, last, MAX_OBSTACLE_VALUE, values, problem)) return false;
    if (numeral_parse_float(fields[last], 0, MAX_OBSTACLE_VALUE, &values[last], problem)) {
        return true;
    }
    return problem_set(problem, "the radius %s", problem->text);
}

bool row_read_circle(Span text, Obstacle *obstacle, Problem *problem) {
    float v[CIRCLE_FIELD_COUNT];
    if (!read_shape(text, CIRCLE_FIELDS, CIRCLE_FIELD_COUNT, v, problem)) return false;
    *obstacle = prism_of((BoidsObstacle){v[0], v[1], v[0], v[1], v[2]});
    return true;
}

bool row_read_wall(Span text, Obstacle *obstacle, Problem *problem) {
    float v[WALL_FIELD_COUNT];
    if (!read_shape(text, WALL_FIELDS, WALL_FIELD_COUNT, v, problem)) return false;
    *obstacle = prism_of((BoidsObstacle){v[0], v[1], v[2], v[3], v[4]});
    return true;
}

bool row_read_point(Span text, Vector3 *point, Problem *problem) {
    Span fields[3] = {{0}};
    float v[] = {0, 0, MID_DEPTH};
    for (size_t count = 2; count <= 3; count++) {
        if (!split_at_spaces(text, fields, count) && !split_at_commas(text, fields, count))
            continue;
        if (!read_floats(fields, count, MAX_OBSTACLE_VALUE, v, problem)) return false;
        *point = (Vector3){v[0], v[1], v[2]};
        return true;
    }
    return problem_set(problem, "\"%s\" is not 2 or 3 numbers; write " POINT_FIELDS,
                       span_excerpt(text).text);
}

typedef struct Names {
    char text[128];
} Names;

static Names column_names(uint32_t extras, char separator) {
    const ColumnList list = columns_in_use(extras);
    Names names = {""};
    for (size_t i = 0; i < list.count; i++) {
        const size_t used = strlen(names.text);
        snprintf(names.text + used, sizeof names.text - used, "%.*s%s", used > 0, &separator,
                 column_name(list.columns[i]));
    }
    return names;
}

static bool read_column(Span text, Column column, Boid *boid, Problem *problem) {
    float real = 0;
    uint64_t whole = 0;
    const bool read =
        column_is_real(column)
            ? read_floats(&text, 1, MAX_BOID_VALUE, &real, problem)
            : numeral_parse_whole(text, 0, column == COLUMN_id ? UINT32_MAX : MAX_SPECIES - 1,
                                  &whole, problem);
    boid_set_value(boid, column, column_is_real(column) ? (double)real : (double)whole);
    return read;
}

uint32_t row_extras(Span text) {
    static const uint32_t KINDS[] = {EXTRA_DEPTH, EXTRA_LIFE | EXTRA_PEDIGREE};
    Span fields[COLUMN_COUNT];
    for (size_t i = 0; i < sizeof KINDS / sizeof *KINDS; i++) {
        const size_t count = columns_in_use(KINDS[i]).count;
        if (split_at_spaces(text, fields, count) || split_at_commas(text, fields, count))
            return KINDS[i];
    }
    return 0;
}

bool row_read_patch(Span text, Patch *patch, Problem *problem) {
    Span fields[2] = {{0}};
    return split(text, PATCH_FIELDS, fields, 2, problem) &&
           numeral_parse_float(fields[0], 0, FLT_MAX, &patch->stock, problem) &&
           numeral_parse_float(fields[1], 0, FLT_MAX, &patch->placed, problem);
}

bool row_read_boid(Span text, uint32_t extras, Boid *boid, Problem *problem) {
    const ColumnList list = columns_in_use(extras);
    Span fields[COLUMN_COUNT] = {{0}};
    *boid = (Boid){0};
    if (!split_at_spaces(text, fields, list.count) &&
        !split(text, column_names(extras, ' ').text, fields, list.count, problem))
        return false;
    for (size_t i = 0; i < list.count; i++) {
        if (!read_column(fields[i], list.columns[i], boid, problem)) return false;
    }
    return true;
}

void row_write_names(FILE *stream, const char *lead, uint32_t extras, char separator) {
    fprintf(stream, "%s%s\n", lead, column_names(extras, separator).text);
}

const char *row_lacking_value(Column column) {
    return column_is_in(column, EXTRA_DEPTH) ? "0" : "";
}

void row_write_boids(FILE *stream, const char *lead, const FlockView *boids, uint32_t extras,
                     char separator) {
    const ColumnList list = columns_in_use(extras);
    for (uint32_t i = 0; i < boids->count && !ferror(stream); i++) {
        const Boid boid = flock_view_get(boids, i);
        fputs(lead, stream);
        for (size_t field = 0; field < list.count; field++) {
            const Column column = list.columns[field];
            const double value = boid_value(&boid, column);
            if (column > 0) fputc(separator, stream);
            if (extras != boids->extras && !column_is_in(column, boids->extras)) {
                fputs(row_lacking_value(column), stream);
            } else if (column_is_real(column)) {
                fputs(float_text((float)value).text, stream);
            } else {
                fprintf(stream, "%" PRIu32, (uint32_t)value);
            }
        }
        fputc('\n', stream);
    }
}
