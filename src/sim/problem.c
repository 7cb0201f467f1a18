#include "sim/problem.h"

#include <stdarg.h>
#include <string.h>

void problem_set(Problem *problem, const char *format, ...) {
    /* One byte more than fits, to see whether the cut falls inside a character. */
    char text[PROBLEM_SIZE + 1] = "";
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    size_t length = strlen(text);
    if (length == PROBLEM_SIZE) {
        do length--;
        while (length > 0 && ((unsigned char)text[length] & 0xC0) == 0x80);
    }
    memcpy(problem->text, text, length);
    problem->text[length] = '\0';
}
