/* Numbers written for people to read at a glance. */
#ifndef BOIDS_UI_DIGITS_H
#define BOIDS_UI_DIGITS_H

/* Returned by value, so that several can be arguments of one call. */
typedef struct Digits {
    char text[40];
} Digits;

/* Rounded to a whole number: 1,500. */
Digits digits_whole(double value);

/* Three significant digits, or all of a larger whole number: 0.125, 42.5, 1,440. */
Digits digits_rounded(double value);

/* As digits_whole() up to a million, and then 2.25 million, 1.5 billion or 100 trillion. */
Digits digits_large(double value);

/* As a clock shows it: 0:07, 12:34 or 1:02:03. */
Digits digits_clock(double seconds);

/* 0.42 ms, 17 ms or 2.5 s. */
Digits digits_duration(double seconds);

/* Rounded up: 12 s, 5 min, 3 h or 4 days. */
Digits digits_wait(double seconds);

#endif
