#include "io/file_testing.h"

#include "base/random.h"
#include "platform/files.h"
#include "sim/settings/setting_table.h"

#include <ftw.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int enter_scratch_folder(void **state) {
    char *path = strdup("/tmp/boids-test-XXXXXX");
    *state = path;
    return path && mkdtemp(path) ? chdir(path) : -1;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place) {
    (void)status;
    (void)kind;
    (void)place;
    return remove(path);
}

int leave_scratch_folder(void **state) {
    const int result = chdir("/") || nftw(*state, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
    free(*state);
    return result;
}

void write_text(const char *path, const char *text) {
    FILE *stream = fopen(path, "wb");
    assert_non_null(stream);
    fputs(text, stream);
    assert_int_equal(fclose(stream), 0);
}

char *read_text(const char *path) {
    FILE *stream = file_open_to_read(path);
    assert_non_null(stream);
    const size_t size = (size_t)file_size(stream);
    char *text = calloc(size + 1, 1);
    assert_int_equal(fread(text, 1, size, stream), size);
    fclose(stream);
    return text;
}

void assert_file_holds(const char *path, const char *text) {
    char *found = read_text(path);
    assert_string_equal(found, text);
    free(found);
}

void assert_mentions(const char *text, const char *part) {
    if (!strstr(text, part)) fail_msg("\"%s\" does not mention \"%s\"", text, part);
}

static void count_file(void *count, const FolderEntry *entry) {
    *(size_t *)count += !entry->is_folder;
}

size_t count_files(void) {
    size_t count = 0;
    assert_true(folder_list(".", count_file, &count));
    return count;
}

static uint32_t take_character(const unsigned char **text) {
    const unsigned char lead = *(*text)++;
    if (lead < 0x80) return lead;
    int following = lead >= 0xF0 ? 3 : lead >= 0xE0 ? 2 : 1;
    uint32_t code = lead & (0x3FU >> following);
    while (following-- > 0) code = code << 6 | (*(*text)++ & 0x3FU);
    return code;
}

static size_t put_unit(uint32_t unit, size_t size, bool big_endian, char *bytes) {
    for (size_t i = 0; i < size; i++) bytes[big_endian ? size - 1 - i : i] = (char)(unit >> 8 * i);
    return size;
}

size_t widen_text(const char *text, size_t unit_size, bool big_endian, char *bytes) {
    size_t size = 0;
    for (const unsigned char *at = (const unsigned char *)text; *at;) {
        uint32_t code = take_character(&at);
        if (unit_size == 2 && code > 0xFFFF) {
            size += put_unit(0xD800 + ((code - 0x10000) >> 10), 2, big_endian, bytes + size);
            code = 0xDC00 + (code & 0x3FF);
        }
        size += put_unit(code, unit_size, big_endian, bytes + size);
    }
    return size;
}

uint32_t draw_below(uint64_t *state, uint64_t limit) {
    *state = random_mix(*state);
    return (uint32_t)(*state % limit);
}

float draw_float(uint64_t *state, float most) {
    if (draw_below(state, 2)) return (float)((double)most * draw_below(state, 1U << 30) * 0x1p-30);
    for (;;) {
        const uint32_t bits = draw_below(state, UINT64_C(1) << 32);
        float value = 0;
        memcpy(&value, &bits, sizeof value);
        if (fabsf(value) <= most) return value;
    }
}

static void assert_same_flock(const Flock *a, const Flock *b) {
    assert_int_equal(a->count, b->count);
    for (uint32_t i = 0; i < a->count; i++) {
        const Boid first = flock_get(a, i), second = flock_get(b, i);
        assert_memory_equal(&first, &second, offsetof(Boid, yaw_rate));
        assert_memory_equal(&first.energy, &second.energy, sizeof first - offsetof(Boid, energy));
    }
}

void assert_same_scene(const Scene *a, const Scene *b) {
    assert_int_equal(food_patch_count(&a->food), food_patch_count(&b->food));
    if (a->food.patches)
        assert_memory_equal(a->food.patches, b->food.patches,
                            food_patch_count(&a->food) * sizeof(Patch));
    for (size_t i = 0; i < setting_count(); i++) {
        if (!setting_equal(setting_at(i), &a->settings, &b->settings)) {
            fail_msg("%s differs", setting_at(i)->name);
        }
    }
    assert_int_equal(a->obstacle_count, b->obstacle_count);
    if (a->obstacle_count > 0)
        assert_memory_equal(a->obstacles, b->obstacles, a->obstacle_count * sizeof *a->obstacles);
    assert_same_flock(&a->boids, &b->boids);
    assert_same_flock(&a->predators, &b->predators);
    assert_int_equal(a->has_boids, b->has_boids);
    assert_int_equal(a->has_run, b->has_run);
    if (!a->has_run) return;
    assert_int_equal(a->run.tick, b->run.tick);
    assert_true(a->run.seconds == b->run.seconds && size_equal(a->run.view, b->run.view));
    assert_int_equal(a->run.room, b->run.room);
    assert_int_equal(a->run.next_id, b->run.next_id);
    assert_int_equal(a->run.next_predator_id, b->run.next_predator_id);
}
