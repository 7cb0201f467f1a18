/* cmocka, with the headers that it expects to come first. */
#ifndef BOIDS_TESTS_SUPPORT_TESTING_H
#define BOIDS_TESTS_SUPPORT_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

#endif
