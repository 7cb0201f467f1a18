#include "platform/process.h"

#include "platform/system.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __APPLE__
extern char **environ;
#endif

enum { READ_END, WRITE_END };
enum { KEPT_OUTPUT_SIZE = 4096, PIPE_SIZE = 1 << 20, WAIT_STEP_MS = 2 };

struct Process {
    pid_t id; /* 0 once it has ended */
    int status;
    int input, output; /* our ends of the pipes; -1 when closed */
    char printed[KEPT_OUTPUT_SIZE];
    size_t printed_length;
};

static void close_end(int *descriptor) {
    if (*descriptor >= 0) close(*descriptor);
    *descriptor = -1;
}

static bool open_pipe(int ends[2], int our_end) {
    return pipe(ends) == 0 && fcntl(ends[READ_END], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[WRITE_END], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[our_end], F_SETFL, O_NONBLOCK) == 0;
}

/* These two return 0 or an error number, as posix_spawn() does. */
static int spawn_in_own_group(pid_t *id, const char *const *arguments,
                              const posix_spawn_file_actions_t *actions) {
    posix_spawnattr_t attributes;
    int error = posix_spawnattr_init(&attributes);
    if (error) return error;
    /* The arguments are not changed: the parameter lacks its const for history's sake. */
    char *const *list = NULL;
    memcpy(&list, &arguments, sizeof list);
    error = posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    if (!error) error = posix_spawnp(id, arguments[0], actions, &attributes, list, environ);
    posix_spawnattr_destroy(&attributes);
    return error;
}

static int spawn(pid_t *id, const char *const *arguments, int input, int output, Errors errors) {
    posix_spawn_file_actions_t actions;
    int error = posix_spawn_file_actions_init(&actions);
    if (error) return error;
    error = posix_spawn_file_actions_adddup2(&actions, input, STDIN_FILENO);
    if (!error) error = posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    if (!error)
        error = errors == ERRORS_IN_OUTPUT
                    ? posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO)
                    : posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null",
                                                       O_WRONLY, 0);
    if (!error) error = spawn_in_own_group(id, arguments, &actions);
    posix_spawn_file_actions_destroy(&actions);
    return error;
}

Process *process_start(const char *const *arguments, Errors errors) {
    Process *process = calloc(1, sizeof *process);
    if (!process) return NULL;
    int input[2] = {-1, -1};
    int output[2] = {-1, -1};
    const bool piped = open_pipe(input, WRITE_END) && open_pipe(output, READ_END);
    const int error =
        piped ? spawn(&process->id, arguments, input[READ_END], output[WRITE_END], errors) : errno;
    close_end(&input[READ_END]);
    close_end(&output[WRITE_END]);
    process->input = input[WRITE_END];
    process->output = output[READ_END];
    if (error) {
        process->id = 0;
        process_destroy(process);
        errno = error;
        return NULL;
    }
#ifdef F_SETPIPE_SZ
    /* Only a hint: with the usual 64 KiB a frame of video takes dozens of turns. */
    (void)fcntl(process->input, F_SETPIPE_SZ, PIPE_SIZE);
#endif
    return process;
}

/* Keeps the start and drops the rest, so that a talkative child never blocks. */
static void collect_output(Process *process) {
    if (process->output < 0) return;
    char block[4096];
    const ssize_t got = read(process->output, block, sizeof block);
    if (got == 0) close_end(&process->output);
    for (ssize_t i = 0; i < got && process->printed_length < KEPT_OUTPUT_SIZE; i++) {
        process->printed[process->printed_length++] = block[i];
    }
}

/* Sleeps until the child prints or, if `input` is not -1, has room for more. */
static void attend(Process *process, int input, int milliseconds) {
    struct pollfd ends[] = {{.fd = process->output, .events = POLLIN},
                            {.fd = input, .events = POLLOUT}};
    if (poll(ends, 2, milliseconds) > 0 && ends[0].revents) collect_output(process);
}

bool process_feed(Process *process, const void *bytes, size_t size, Deadline deadline,
                  size_t *taken) {
    *taken = 0;
    for (;;) {
        const ssize_t written = write(process->input, (const char *)bytes + *taken, size - *taken);
        if (written < 0 && errno != EAGAIN && errno != EINTR) return false;
        if (written > 0) *taken += (size_t)written;
        if (*taken == size || deadline_has_passed(deadline)) return true;
        attend(process, process->input, deadline_milliseconds(deadline));
    }
}

void process_close_input(Process *process) {
    close_end(&process->input);
}

static bool has_ended(Process *process) {
    if (process->id == 0) return true;
    int status = 0;
    if (waitpid(process->id, &status, WNOHANG) == 0) return false;
    process->id = 0;
    process->status = WIFSIGNALED(status) ? -WTERMSIG(status) : WEXITSTATUS(status);
    return true;
}

bool process_wait(Process *process, Deadline deadline, int *status) {
    collect_output(process);
    while (!has_ended(process)) {
        if (deadline_has_passed(deadline)) return false;
        attend(process, -1, WAIT_STEP_MS);
    }
    *status = process->status;
    return true;
}

void process_read_output(Process *process, char *text, size_t size) {
    collect_output(process);
    const size_t length = process->printed_length < size ? process->printed_length : size - 1;
    memcpy(text, process->printed, length);
    text[length] = '\0';
}

void process_release(Process *process) {
    close_end(&process->input);
    close_end(&process->output);
    free(process);
}

void process_destroy(Process *process) {
    if (!process) return;
    if (process->id != 0) {
        kill(-process->id, SIGKILL);
        while (waitpid(process->id, NULL, 0) < 0 && errno == EINTR) {
        }
    }
    process_release(process);
}
