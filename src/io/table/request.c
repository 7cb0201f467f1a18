/* The options that say how a table is to be read. */
#include "base/numeral.h"
#include "io/table/table.h"

static bool choose_column(TableRequest *request, Span choice, Problem *problem) {
    const Span name = span_before(choice, "=");
    for (Role role = 0; role < ROLE_TRACK && name.end < choice.end; role++) {
        if (!span_is(span_trimmed(name), role_name(role)) ||
            (role > COLUMN_cohesion && role < COLUMN_COUNT))
            continue;
        request->columns[role] = span_trimmed((Span){name.end + 1, choice.end});
        return true;
    }
    return problem_set(
        problem,
        "\"%s\" is not ROLE=NAME, where the role is x, y, z, vx, vy, vz, id, species, frame, "
        "time, date, heading, speed, position or velocity",
        span_excerpt(choice).text);
}

bool table_choose_columns(TableRequest *request, Span text, Problem *problem) {
    do {
        const Span choice = span_before(text, ",");
        if (!choose_column(request, choice, problem)) return false;
        text.start = choice.end;
    } while (span_skip(&text, ","));
    return true;
}

static bool take_frame(Span text, int64_t *frame, Problem *problem) {
    uint64_t number = 0;
    const bool is_last = span_is(span_trimmed(text), "last");
    if (!is_last && !numeral_parse_whole(text, 0, UINT32_MAX, &number, problem))
        return problem_set(problem, "\"%s\" is neither a frame's number, counting from 0, nor last",
                           span_excerpt(text).text);
    *frame = is_last ? LAST_FRAME : (int64_t)number;
    return true;
}

static bool take_angles(Span text, Angles *angles, Problem *problem) {
    static const char *const NAMES[] = {
        [ANGLES_DEGREES] = "degrees", [ANGLES_RADIANS] = "radians", [ANGLES_COMPASS] = "compass"};
    for (*angles = ANGLES_DEGREES; *angles <= ANGLES_COMPASS; ++*angles) {
        if (span_is(span_trimmed(text), NAMES[*angles])) return true;
    }
    return problem_set(problem, "\"%s\" is not degrees, radians or compass",
                       span_excerpt(text).text);
}

static bool take_smoothing(Span text, uint32_t *frames, Problem *problem) {
    enum { FEWEST = 3, MOST = 1001 };
    uint64_t number = 0;
    if (!numeral_parse_whole(text, FEWEST, MOST, &number, problem) || number % 2 == 0)
        return problem_set(problem, "\"%s\" is not an odd number of frames from %d to %d",
                           span_excerpt(text).text, FEWEST, MOST);
    *frames = (uint32_t)number;
    return true;
}

bool table_request_set(TableRequest *request, Span name, Span value, Problem *problem) {
    if (span_is(name, "frame")) return take_frame(value, &request->frame, problem);
    if (span_is(name, "columns")) return table_choose_columns(request, value, problem);
    if (span_is(name, "frame-rate"))
        return numeral_parse_float(value, 1e-6F, 1e6F, &request->frame_rate, problem);
    if (span_is(name, "min-confidence"))
        return numeral_parse_float(value, 0, 100, &request->min_confidence, problem);
    if (span_is(name, "angles")) return take_angles(value, &request->angles, problem);
    if (span_is(name, "smooth")) return take_smoothing(value, &request->smoothing, problem);
    if (span_is(name, "flip-y")) return switch_take(value, &request->flips_y, problem);
    return problem_set(problem, "there is no such option; use frame, columns, frame-rate, "
                                "min-confidence, angles, smooth or flip-y");
}
