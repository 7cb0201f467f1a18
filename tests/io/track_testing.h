/* What the tests of tracks share. `columns` is as for --columns, or NULL. */
#ifndef BOIDS_TESTS_IO_TRACK_TESTING_H
#define BOIDS_TESTS_IO_TRACK_TESTING_H

#include "io/file_testing.h"
#include "io/tracks/tracks.h"

Tracks *try_reading(const char *text, const char *columns, Problem *problem);
Tracks *read_tracks(const char *text, const char *columns);

uint32_t count_in(const Tracks *tracks, uint32_t frame);

/* The frame's leftmost animal. */
Boid first_in(const Tracks *tracks, uint32_t frame);

/* Every frame has that many animals, all at that speed. */
void assert_steady(const Tracks *tracks, uint32_t frames, uint32_t animals, double speed);

/* Text that a test builds up. Zeroed, it is empty. */
typedef struct Text {
    char text[1 << 17];
    size_t length;
} Text;

void text_add(Text *text, const char *format, ...) PRINTF_LIKE(2, 3);

#endif
