/* Numbers written for people to read at a glance. */
#ifndef BOIDS_UI_FIGURES_H
#define BOIDS_UI_FIGURES_H

/* Returned by value, so that several can be arguments of one call. */
typedef struct Figure {
    char text[40];
} Figure;

/* Rounded to a whole number: 1,500. */
Figure figure_whole(double value);

/* Three significant digits, or all of a larger whole number: 0.125, 42.5, 1,440. */
Figure figure_rounded(double value);

/* As figure_whole() up to a million, and then 2.25 million, 1.5 billion or 100 trillion. */
Figure figure_large(double value);

/* As a clock shows it: 0:07, 12:34 or 1:02:03. */
Figure figure_clock(double seconds);

/* 0.42 ms, 17 ms or 2.5 s. */
Figure figure_duration(double seconds);

#endif
