/* A long run does not grow. Leaks are the sanitizer's to find; this is for what is hoarded. */
#include "window/rig.h"

#include <malloc.h>

/* The tolerance is for the cache of rendered text, which is bounded but slow to fill. */
enum { WARMING_ROUNDS = 20, ROUNDS = 40, TOLERANCE_BYTES = 384 << 10 };

static size_t bytes_in_use(void) {
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* Each round puts new numbers on the screen, and goes through all that keeps a cache. */
static void play_a_round(int round) {
    rig_drop("scene.ini");
    rig_key('f', 0);
    rig_resize(640 + round % 2, 400);
    for (int i = 0; i < 4; i++) {
        rig_type("+");
        rig_pass(0.01 * (round % 7));
        rig_frame();
    }
    rig_key('p', 0);
    rig_frame();
    rig_key('c', MODIFIER_CTRL);
}

/* How far these two have come depends on the machine's speed, and each has a world of its own. */
static size_t bytes_at_rest(void) {
    plot_sampler_stop(&rig.editor->plot_sampler);
    thumbnails_free(&rig.editor->thumbnails);
    return bytes_in_use();
}

static void a_long_run_does_not_grow(void **state) {
    (void)state;
    if (bytes_in_use() == 0) skip(); /* a sanitizer has replaced the allocator */
    write_text("scene.ini",
               "[flock]\ncount = 50\n[display]\nplots = on\nchecks = on\ntrails = 1\n");
    rig_open("scene.ini");
    rig.editor->timeline->budget = 1 << 18;
    for (int round = 0; round < WARMING_ROUNDS; round++) play_a_round(round);
    const size_t before = bytes_at_rest();
    for (int round = 0; round < ROUNDS; round++) play_a_round(round);
    assert_in_range(bytes_at_rest(), 0, before + TOLERANCE_BYTES);
}

int main(void) {
    const struct CMUnitTest tests[] = {rig_test(a_long_run_does_not_grow)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
