#include "platform/console.h"

#include "platform/system.h"

#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

static volatile sig_atomic_t interrupted;

/* A file opened later would take a closed stream's number, and messages would land in it. The
 * stand-in is opened the wrong way round, so that using the stream still fails. */
static void hold_closed_streams(void) {
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++) {
        if (fcntl(stream, F_GETFD) >= 0) continue;
        (void)open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    }
}

void console_prepare(void) {
    hold_closed_streams();
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    /* If it was inherited as ignored, a child's exit status would be lost. */
    signal(SIGCHLD, SIG_DFL);
}

char **console_arguments(int argc, char **argv) {
    (void)argc;
    return argv;
}

bool console_is_watched(void) {
    return isatty(STDERR_FILENO);
}

static void note_interrupt(int number) {
    static double first_time;
    if (!interrupted) first_time = system_seconds();
    interrupted = 1;
    if (system_seconds() - first_time >= 1) {
        signal(number, SIG_DFL);
        raise(number);
    }
}

void console_catch_interrupts(void) {
    struct sigaction action = {.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
    sigfillset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);

    struct sigaction hangup;
    sigaction(SIGHUP, NULL, &hangup);
    const bool under_nohup = hangup.sa_handler == SIG_IGN;
    if (!under_nohup) sigaction(SIGHUP, &action, NULL);
}

bool console_was_interrupted(void) {
    return interrupted;
}
