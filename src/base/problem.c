#include "base/problem.h"
#include "base/span.h"

#include <stdarg.h>

bool problem_set(Problem *problem, const char *format, ...) {
    /* One byte more than fits, to see whether the cut falls inside a character. */
    char text[PROBLEM_SIZE + 1] = "";
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);

    span_copy(span_of(text), problem->text, PROBLEM_SIZE);
    return false;
}

void problem_add(Problem *problem, const char *separator, const char *format, ...) {
    char text[2 * PROBLEM_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    problem_set(problem, "%s%s%s", problem->text, problem->text[0] ? separator : "", text);
}
