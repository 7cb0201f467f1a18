/* The terminal that started the program: its arguments, streams and signals. */
#ifndef BOIDS_PLATFORM_CONSOLE_H
#define BOIDS_PLATFORM_CONSOLE_H

#include <stdbool.h>

/* Call it first. Makes the standard streams binary, and makes a closed pipe or a file size limit
 * fail the write instead of killing the program. */
void console_prepare(void);

/* The arguments in UTF-8, valid until the program ends; NULL when memory runs out. */
char **console_arguments(int argc, char **argv);

/* Whether a person is watching standard error. */
bool console_is_watched(void);

/* From now on Ctrl-C, or another request to end, only sets a flag. One that comes a second or more
 * after the first ends the program at once; `timeout` and others send two in a row. */
void console_catch_interrupts(void);
bool console_was_interrupted(void);

#endif
