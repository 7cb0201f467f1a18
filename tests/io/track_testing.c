#include "io/track_testing.h"

#include <math.h>
#include <string.h>

Tracks *try_reading(const char *text, const char *columns, Problem *problem) {
    TableRequest request = {0};
    if (columns) assert_true(table_choose_columns(&request, span_of(columns), problem));
    return tracks_read_text("t.csv", text, strlen(text), &request, problem);
}

Tracks *read_tracks(const char *text, const char *columns) {
    Problem problem;
    Tracks *tracks = try_reading(text, columns, &problem);
    if (!tracks) fail_msg("%s in\n%s", problem.text, text);
    return tracks;
}

uint32_t count_in(const Tracks *tracks, uint32_t frame) {
    return tracks->starts[frame + 1] - tracks->starts[frame];
}

Boid first_in(const Tracks *tracks, uint32_t frame) {
    Boid first = {.x = INFINITY};
    for (uint32_t i = tracks->starts[frame]; i < tracks->starts[frame + 1]; i++) {
        if (tracks_boid(tracks, i).x < first.x) first = tracks_boid(tracks, i);
    }
    return first;
}

void assert_steady(const Tracks *tracks, uint32_t frames, uint32_t animals, double speed) {
    if (tracks->frame_count != frames || tracks_seen_count(tracks) != frames * animals)
        fail_msg("%u positions in %u frames: %s", tracks_seen_count(tracks), tracks->frame_count,
                 tracks->notice.text);
    for (uint32_t frame = 0; frame < frames; frame++)
        assert_int_equal(count_in(tracks, frame), animals);
    for (uint32_t i = 0; i < frames * animals; i++) {
        const double found = (double)vector3_length(boid_velocity(tracks_boid(tracks, i)));
        if (!(fabs(found - speed) <= 1e-4 * speed))
            fail_msg("a speed of %g, not %g: %s", found, speed, tracks->notice.text);
    }
}

void text_add(Text *text, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const int length =
        vsnprintf(text->text + text->length, sizeof text->text - text->length, format, arguments);
    va_end(arguments);
    text->length += (size_t)length;
    assert_true(text->length < sizeof text->text);
}
