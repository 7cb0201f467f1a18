#include "io/scene/scene_rows.h"

#include "base/numeral.h"

#include <inttypes.h>

enum { CIRCLE_FIELD_COUNT = 3, WALL_FIELD_COUNT = 5, BOID_FIELD_COUNT = 6 };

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
    Span fields[WALL_FIELD_COUNT];
    const size_t last = count - 1;
    if (!split(text, names, fields, count, problem)) return false;
    if (!read_floats(fields, last, MAX_OBSTACLE_VALUE, values, problem)) return false;
    if (numeral_parse_float(fields[last], 0, MAX_OBSTACLE_VALUE, &values[last], problem)) {
        return true;
    }
    return problem_set(problem, "the radius %s", problem->text);
}

bool row_read_circle(Span text, BoidsObstacle *obstacle, Problem *problem) {
    float v[CIRCLE_FIELD_COUNT];
    if (!read_shape(text, CIRCLE_FIELDS, CIRCLE_FIELD_COUNT, v, problem)) return false;
    *obstacle = (BoidsObstacle){.x1 = v[0], .y1 = v[1], .x2 = v[0], .y2 = v[1], .radius = v[2]};
    return true;
}

bool row_read_wall(Span text, BoidsObstacle *obstacle, Problem *problem) {
    float v[WALL_FIELD_COUNT];
    if (!read_shape(text, WALL_FIELDS, WALL_FIELD_COUNT, v, problem)) return false;
    *obstacle = (BoidsObstacle){.x1 = v[0], .y1 = v[1], .x2 = v[2], .y2 = v[3], .radius = v[4]};
    return true;
}

bool row_read_boid(Span text, BoidsBoid *boid, Problem *problem) {
    Span fields[BOID_FIELD_COUNT];
    uint64_t id = 0;
    float v[4];
    uint64_t species = 0;
    if (!split(text, BOID_FIELDS, fields, BOID_FIELD_COUNT, problem) ||
        !numeral_parse_whole(fields[0], 0, UINT32_MAX, &id, problem) ||
        !read_floats(fields + 1, 4, MAX_BOID_VALUE, v, problem) ||
        !numeral_parse_whole(fields[5], 0, MAX_SPECIES - 1, &species, problem)) {
        return false;
    }
    *boid = (BoidsBoid){(uint32_t)id, v[0], v[1], v[2], v[3], (uint32_t)species};
    return true;
}

void row_write_boid(FILE *stream, const char *lead, BoidsBoid boid, char separator) {
    fprintf(stream, "%s%" PRIu32 "%c%s%c%s%c%s%c%s%c%" PRIu32 "\n", lead, boid.id, separator,
            float_text(boid.x).text, separator, float_text(boid.y).text, separator,
            float_text(boid.vx).text, separator, float_text(boid.vy).text, separator, boid.species);
}
