/* Where along its slider a setting's value lies, from 0 at the left to 1 at the right. */
#ifndef BOIDS_UI_VIEWS_SLIDER_SCALE_H
#define BOIDS_UI_VIEWS_SLIDER_SCALE_H

#include "sim/view.h"

/* A value beyond the slider's range lies at its end. */
double slider_position(const Setting *setting, double value);

/* Rounded to a number that a person would choose. */
double slider_value(const Setting *setting, double position);

/* The value `steps` key presses to the right, or to the left if negative. Each press changes the
 * value until an end is reached. */
double slider_nudge(const Setting *setting, double value, int steps);

#endif
