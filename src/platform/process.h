/* A child program that is fed through its standard input. No shell is involved, and Ctrl-C at the
 * terminal does not reach it, so that it can finish its work. */
#ifndef BOIDS_PLATFORM_PROCESS_H
#define BOIDS_PLATFORM_PROCESS_H

#include <stdbool.h>
#include <stddef.h>

#include "platform/system.h"

typedef struct Process Process;

/* What becomes of a child's standard error. */
typedef enum Errors { ERRORS_IN_OUTPUT, ERRORS_DROPPED } Errors;

/* `arguments` ends with NULL, and its first is looked for on the PATH. On failure it returns NULL
 * and errno says why: ENOENT when there is no such program. */
Process *process_start(const char *const *arguments, Errors errors);

/* Writes what the child takes by about the deadline. False when it no longer reads. */
bool process_feed(Process *process, const void *bytes, size_t size, Deadline deadline,
                  size_t *taken);

void process_close_input(Process *process);

/* Whether the child has ended, or does by the deadline. `status` is then its exit status, or
 * minus the signal that killed it. */
bool process_wait(Process *process, Deadline deadline, int *status);

/* The start of what an ended child printed, as a string. */
void process_read_output(Process *process, char *text, size_t size);

/* Frees it, and lets the child run on. */
void process_release(Process *process);

/* Kills the child if it still runs. NULL is allowed. */
void process_destroy(Process *process);

#endif
