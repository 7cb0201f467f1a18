#include "io/scene/scene_rows.h"

#include "base/numeral.h"

#include <float.h>
#include <inttypes.h>
#include <string.h>

enum { MOST_OBSTACLE_FIELDS = 7 };

const ObstacleForm OBSTACLE_FORMS[OBSTACLE_FORM_COUNT] = {
    {"circle", "x y radius", OBSTACLE_PRISM, true},
    {"wall", "x1 y1 x2 y2 radius", OBSTACLE_PRISM, false},
    {"ball", "x y z radius", OBSTACLE_CAPSULE, true},
    {"rod", "x1 y1 z1 x2 y2 z2 radius", OBSTACLE_CAPSULE, false}};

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
static bool read_shape(Span text, const ObstacleForm *form, Obstacle *obstacle, Problem *problem) {
    const bool has_z = form->kind == OBSTACLE_CAPSULE;
    const size_t axes = has_z ? 3 : 2, last = form->is_round ? axes : 2 * axes;
    Span fields[MOST_OBSTACLE_FIELDS] = {{0}};
    float values[MOST_OBSTACLE_FIELDS] = {0};
    if (!split(text, form->fields, fields, last + 1, problem) ||
        !read_floats(fields, last, MAX_OBSTACLE_VALUE, values, problem))
        return false;
    const float *end = values + last - axes;
    *obstacle = (Obstacle){{values[0], values[1], has_z ? values[2] : 0},
                           {end[0], end[1], has_z ? end[2] : 0},
                           .kind = form->kind};
    return numeral_parse_float(fields[last], 0, MAX_OBSTACLE_VALUE, &obstacle->radius, problem) ||
           problem_set(problem, "the radius %s", problem->text);
}

bool row_read_obstacle(Span key, Span text, Obstacle *obstacle, Problem *problem) {
    for (size_t i = 0; i < OBSTACLE_FORM_COUNT; i++) {
        const ObstacleForm *form = &OBSTACLE_FORMS[i];
        if (!span_is(key, form->key)) continue;
        return read_shape(text, form, obstacle, problem) ||
               problem_set(problem, "%s: %s", form->key, problem->text);
    }
    problem_set(problem, "unknown obstacle \"%s\"; write", span_excerpt(key).text);
    for (size_t i = 0; i < OBSTACLE_FORM_COUNT; i++)
        problem_add(problem, i > 0 ? ", or " : " ", "%s = %s", OBSTACLE_FORMS[i].key,
                    OBSTACLE_FORMS[i].fields);
    return false;
}

static void write_end(FILE *stream, Vector3 end, ObstacleKind kind) {
    fprintf(stream, " %s %s", float_text(end.x).text, float_text(end.y).text);
    if (kind == OBSTACLE_CAPSULE) fprintf(stream, " %s", float_text(end.z).text);
}

void row_write_obstacle(FILE *stream, Obstacle obstacle) {
    const ObstacleForm *form = OBSTACLE_FORMS;
    while (form->kind != obstacle.kind || form->is_round != obstacle_is_round(obstacle)) form++;
    fprintf(stream, "%s =", form->key);
    write_end(stream, obstacle.from, obstacle.kind);
    if (!form->is_round) write_end(stream, obstacle.to, obstacle.kind);
    fprintf(stream, " %s\n", float_text(obstacle.radius).text);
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
