/* The session as the window drives it. */
#include "app/session.h"
#include "io/file_testing.h"
#include "platform/console.h"
#include "platform/folders.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LARGEST_SIDE = 400 };

static Session *start(Options *options, const char *arguments) {
    static char words[256];
    char *argv[16];
    int argc = 0;
    snprintf(words, sizeof words, "boids -n 10 --threads 1 %s", arguments);
    for (char *word = strtok(words, " "); word; word = strtok(NULL, " ")) argv[argc++] = word;
    argv[argc] = NULL;

    Problem problem;
    Session *session = NULL;
    assert_true(options_parse(argc, argv, options, &problem));
    assert_int_equal(session_open(options, &session, &problem), STATUS_DONE);
    assert_true(session_start(session, (Size){640, 400}, &problem));
    return session;
}

static void advance(Session *session, uint64_t ticks) {
    const uint64_t goal = session_ticks(session) + ticks;
    while (session_ticks(session) < goal) session_advance(session, deadline_in(0.01));
}

static Notice finish_work(Session *session) {
    while (!session_work(session, deadline_in(0.01))) {
    }
    Notice notice;
    assert_true(session_take_notice(session, &notice));
    return notice;
}

static bool paint_gray(void *side, float blend, Picture *picture) {
    (void)blend;
    static uint32_t pixels[LARGEST_SIDE * LARGEST_SIDE];
    memset(pixels, 0x80, sizeof pixels);
    *picture = (Picture){pixels, *(int *)side, 51, LARGEST_SIDE, false};
    return true;
}

static void assert_video(const char *expected) {
    FILE *probe = popen("ffprobe -v error -count_frames -of csv=p=0 -show_entries "
                        "stream=width,height,nb_read_frames a.mp4",
                        "r");
    char line[64] = "";
    assert_non_null(fgets(line, sizeof line, probe));
    pclose(probe);
    assert_string_equal(line, expected);
}

static void a_recording_survives_resizes_and_a_restart(void **state) {
    (void)state;
    Options options;
    Session *session = start(&options, "");
    int side = 101;
    Problem problem;
    session_set_painter(session, paint_gray, &side);
    advance(session, 7);
    assert_true(session_start_recording(session, "a.mp4", &problem));
    assert_false(session_start_recording(session, "b.mp4", &problem));
    advance(session, 10);
    side = LARGEST_SIDE;
    advance(session, 10);
    side = 1;
    assert_int_equal(boids_restart(session_world(session)), BOIDS_OK);
    advance(session, 10);

    session_stop_recording(session);
    assert_int_equal(session_recording(session), RECORDING_FINISHING);
    advance(session, 5);
    assert_int_equal(finish_work(session).kind, NOTICE_NEWS);
    assert_int_equal(session_recording(session), RECORDING_OFF);
    assert_video("102,52,30\n");
    assert_true(session_close(session));
}

/* This ffmpeg reads nothing until the test says so: if any call waited for it, the test would never
 * end. */
static void a_stalled_ffmpeg_holds_the_flock_and_never_the_caller(void **state) {
    write_text("ffmpeg", "#!/bin/sh\nread -r word <gate\necho \"$word\"\nexit 1\n");
    assert_int_equal(chmod("ffmpeg", 0700), 0);
    assert_int_equal(mkfifo("gate", 0600), 0);
    char path[PATH_SIZE];
    snprintf(path, sizeof path, "%s", getenv("PATH"));
    setenv("PATH", *state, 1);
    Options options;
    Session *session = start(&options, "--record a.mp4 --window 1000x1000");
    setenv("PATH", path, 1);

    for (int i = 0; i < 30; i++) session_advance(session, deadline_in(0.002));
    assert_in_range(session_ticks(session), 1, 2);
    assert_false(session_work(session, deadline_in(0.002)));

    write_text("gate", "Enough\n");
    const Notice notice = finish_work(session);
    assert_int_equal(notice.kind, NOTICE_FAILURE);
    assert_mentions(notice.message.text, "Enough");
    advance(session, 10);
    assert_false(session_close(session));
}

static void a_full_pipe_holds_the_flock_and_never_the_caller(void **state) {
    (void)state;
    assert_int_equal(mkfifo("pipe", 0600), 0);
    const int reader = open("pipe", O_RDONLY | O_NONBLOCK);
    Options options;
    Session *session = start(&options, "--metrics pipe");
    for (int idle = 0; idle < 20;)
        idle = session_advance(session, deadline_in(0.002)) ? 0 : idle + 1;

    char rows[4096];
    while (read(reader, rows, sizeof rows) > 0) {
    }
    advance(session, 10);
    assert_true(session_close(session));
    close(reader);
}

static void a_session_stops_at_its_steps_with_every_row_written(void **state) {
    (void)state;
    Options options;
    Session *session = start(&options, "--steps 3 --metrics m.csv --every 3");
    while (!session_is_over(session)) session_advance(session, deadline_in(0));
    assert_false(session_advance(session, deadline_in(1)));
    assert_int_equal(boids_tick(session_world(session)), 3);
    assert_true(session_close(session));
    char *text = read_text("m.csv");
    assert_mentions(text, "\n3,0.05,10,");
    free(text);
}

int main(void) {
    console_prepare();
    const struct CMUnitTest tests[] = {
        scratch_test(a_recording_survives_resizes_and_a_restart),
        scratch_test(a_stalled_ffmpeg_holds_the_flock_and_never_the_caller),
        scratch_test(a_full_pipe_holds_the_flock_and_never_the_caller),
        scratch_test(a_session_stops_at_its_steps_with_every_row_written)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
