#include "io/file_testing.h"
#include "io/media/picture.h"
#include "io/path.h"
#include "io/safe_file.h"
#include "platform/console.h"
#include "platform/files.h"

#include <fcntl.h>
#include <png.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static bool fill_text(FILE *stream, const void *text, Problem *problem) {
    (void)problem;
    fputs(text, stream);
    return true;
}

static void a_file_is_replaced_and_keeps_its_permissions(void **state) {
    (void)state;
    write_text("é 鳥", "old");
    assert_int_equal(chmod("é 鳥", 0640), 0);
    Problem problem;
    assert_true(safe_file_write("é 鳥", fill_text, "new", &problem));
    assert_file_holds("é 鳥", "new");
    struct stat status;
    assert_int_equal(stat("é 鳥", &status), 0);
    assert_int_equal(status.st_mode & 0777, 0640);
    assert_int_equal(count_files(), 1);
}

static void a_link_is_written_through(void **state) {
    (void)state;
    assert_true(folder_make("a/b"));
    assert_int_equal(symlink("b/file", "a/link"), 0);
    Problem problem;
    assert_true(safe_file_write("a/link", fill_text, "first", &problem));
    assert_true(safe_file_write("a/link", fill_text, "second", &problem));
    assert_file_holds("a/b/file", "second");
}

static void a_pipe_is_written_directly(void **state) {
    (void)state;
    assert_int_equal(mkfifo("pipe", 0600), 0);
    Problem problem;
    assert_true(safe_file_check("pipe", &problem)); /* without waiting for a reader */
    const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    assert_true(safe_file_write("pipe", fill_text, "text", &problem));
    char text[8] = "";
    assert_int_equal(read(reader, text, sizeof text - 1), 4);
    assert_string_equal(text, "text");
    assert_int_equal(file_kind("pipe"), FILE_STREAM);
    close(reader);
}

/* A limit on the size of files stops a write part of the way, as a full disk does. */
static void a_write_that_runs_out_of_room_leaves_the_old_file(void **state) {
    (void)state;
    static uint32_t pixels[200 * 200];
    uint64_t seed = 1;
    for (size_t i = 0; i < COUNT_OF(pixels); i++) pixels[i] = draw_below(&seed, 1 << 24);
    write_text("file", "old");

    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){10, usual.rlim_max}), 0);
    Problem problems[2];
    const bool written[] = {
        safe_file_write("file", fill_text, "over ten bytes", &problems[0]),
        png_file_write("file", &(Picture){pixels, 200, 200, 200, false}, &problems[1])};
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);

    for (size_t i = 0; i < COUNT_OF(written); i++) {
        assert_false(written[i]);
        assert_string_equal(problems[i].text, "file: cannot be written: File too large");
    }
    assert_file_holds("file", "old");
    assert_int_equal(count_files(), 1);
}

static bool fill_and_die(FILE *stream, const void *text, Problem *problem) {
    fill_text(stream, text, problem);
    fflush(stream);
    return raise(SIGKILL) == 0;
}

static void a_kill_in_mid_write_leaves_the_old_file(void **state) {
    (void)state;
    write_text("file", "old");
    const pid_t child = fork();
    Problem problem;
    if (child == 0) _exit(safe_file_write("file", fill_and_die, "half", &problem));
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status));
    assert_file_holds("file", "old");
    assert_true(safe_file_write("file", fill_text, "new", &problem));
    assert_file_holds("file", "new");
}

/* The file has a hole, so it takes no room on the disk. */
static void a_seek_reaches_past_4_gib(void **state) {
    (void)state;
    const uint64_t far = UINT64_C(5) << 30;
    FILE *stream = file_create("file", "file");
    assert_true(file_seek(stream, far) && fputc('z', stream) == 'z' && file_seek(stream, 0));
    assert_int_equal(file_size(stream), far + 1);
    fclose(stream);
}

static void checking_a_path_changes_nothing_and_names_what_is_wrong(void **state) {
    (void)state;
    write_text("file", "old");
    assert_int_equal(symlink("loop", "loop"), 0);
    Problem problem;
    assert_true(safe_file_check("file", &problem));
    assert_true(safe_file_check("new", &problem));
    static const char *const cases[][2] = {{"none/file", "its folder does not exist"},
                                           {"none/", "its folder does not exist"},
                                           {"file/file", "Not a directory"},
                                           {"loop", "symbolic links"},
                                           {".", "this is a directory"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_false(safe_file_check(cases[i][0], &problem));
        assert_mentions(problem.text, cases[i][1]);
    }
    assert_file_holds("file", "old");
    assert_int_equal(count_files(), 1);
}

/* Root may write anything, so this asks as an ordinary user. */
static void a_read_only_file_is_refused(void **state) {
    (void)state;
    enum { NOBODY = 65534 };
    write_text("file", "old");
    assert_int_equal(chmod("file", 0444) || chmod(".", 0777), 0);
    const pid_t child = fork();
    if (child == 0) {
        Problem problem;
        const bool is_user = getuid() != 0 || setuid(NOBODY) == 0;
        _exit(!is_user || !safe_file_write("other", fill_text, "new", &problem) ||
              safe_file_write("file", fill_text, "new", &problem));
    }
    int status = -1;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_int_equal(status, 0);
    assert_file_holds("file", "old");
}

static void a_png_holds_the_pixels_and_not_the_padding(void **state) {
    (void)state;
    static const uint32_t pixels[] = {0xFF102030, 0x00405060, 0xDEAD,
                                      0xFF708090, 0x80A0B0C0, 0xDEAD};
    Problem problem;
    assert_true(png_file_write("p.png", &(Picture){pixels, 2, 2, 3, false}, &problem));

    png_image image = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_file(&image, "p.png"));
    assert_int_equal(image.format, PNG_FORMAT_RGB);
    assert_int_equal(PNG_IMAGE_SIZE(image), 12);
    unsigned char bytes[12];
    assert_true(png_image_finish_read(&image, NULL, bytes, 0, NULL));
    assert_memory_equal(bytes, "\x10\x20\x30\x40\x50\x60\x70\x80\x90\xA0\xB0\xC0", sizeof bytes);
}

static void a_picture_of_another_shape_is_fitted_between_bars(void **state) {
    (void)state;
    static const uint32_t pixels[] = {0x200000, 0x600000, 0x200000, 0x600000};
    uint32_t fitted[3];
    picture_fit(&(Picture){pixels, 2, 2, 2, false}, fitted, 3, 1);
    assert_memory_equal(fitted, ((uint32_t[]){0xFF000000, 0xFF400000, 0xFF000000}), sizeof fitted);
}

static void a_dated_path_is_always_new(void **state) {
    (void)state;
    for (size_t i = 1; i <= 3; i++) {
        char path[PATH_SIZE];
        assert_true(path_dated(".", ".ini", path));
        assert_true(path_has_ending(path, ".INI"));
        assert_memory_equal(path_name(path), "boids-2", strlen("boids-2"));
        write_text(path, "");
        assert_int_equal(count_files(), i);
    }
}

static void the_data_folder_follows_the_environment(void **state) {
    (void)state;
    char path[PATH_SIZE];
    setenv("HOME", "/home/ada", 1);
    setenv("XDG_DATA_HOME", "/data", 1);
    assert_true(folder_for_user_data(path));
    assert_string_equal(path, "/data/boids");
    setenv("XDG_DATA_HOME", "", 1);
    assert_true(folder_for_user_data(path));
    assert_mentions(path, "/home/ada/");
    unsetenv("HOME");
    assert_false(folder_for_user_data(path));
}

int main(void) {
    console_prepare();
    const struct CMUnitTest tests[] = {
        scratch_test(a_file_is_replaced_and_keeps_its_permissions),
        scratch_test(a_link_is_written_through),
        scratch_test(a_pipe_is_written_directly),
        scratch_test(a_write_that_runs_out_of_room_leaves_the_old_file),
        scratch_test(a_kill_in_mid_write_leaves_the_old_file),
        scratch_test(a_seek_reaches_past_4_gib),
        scratch_test(checking_a_path_changes_nothing_and_names_what_is_wrong),
        scratch_test(a_read_only_file_is_refused),
        scratch_test(a_png_holds_the_pixels_and_not_the_padding),
        cmocka_unit_test(a_picture_of_another_shape_is_fitted_between_bars),
        scratch_test(a_dated_path_is_always_new),
        cmocka_unit_test(the_data_folder_follows_the_environment)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
