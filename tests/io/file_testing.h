/* What the tests of files share. */
#ifndef BOIDS_TESTS_IO_FILE_TESTING_H
#define BOIDS_TESTS_IO_FILE_TESTING_H

#include "io/scene/document.h"
#include "support/testing.h"

/* A test's setup and teardown: it runs in an empty folder of its own. */
int enter_scratch_folder(void **state);
int leave_scratch_folder(void **state);
#define scratch_test(test)                                                                         \
    cmocka_unit_test_setup_teardown(test, enter_scratch_folder, leave_scratch_folder)

void write_text(const char *path, const char *text);

/* A string to free(). */
char *read_text(const char *path);

void assert_file_holds(const char *path, const char *text);
void assert_mentions(const char *text, const char *part);

/* Regular files in the current folder, hidden ones too. */
size_t count_files(void);

/* UTF-8 as UTF-16 or UTF-32, with no byte-order mark unless `text` has one. Returns the size. */
size_t widen_text(const char *text, size_t unit_size, bool big_endian, char *bytes);

/* Seeded: the same state gives the same draws. */
uint32_t draw_below(uint64_t *state, uint64_t limit);

/* Of any size up to `most` and either sign, the tiniest included. */
float draw_float(uint64_t *state, float most);

/* Every setting, obstacle, boid and predator, bit for bit. */
void assert_same_scene(const Scene *a, const Scene *b);

#endif
