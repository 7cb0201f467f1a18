/* Settings as the window shows them. Their names and their exact values are for files. */
#ifndef BOIDS_UI_VIEWS_SETTING_WORDS_H
#define BOIDS_UI_VIEWS_SETTING_WORDS_H

#include "sim/view.h"

/* Returned by value, so that several can be arguments of one call. */
typedef struct Words {
    char text[BOIDS_VALUE_SIZE];
} Words;

/* "World", or "Species 2" for species.1, since the window counts from 1. */
Words section_title(const Setting *setting);

/* It can stand alone, as the label cannot: "cohesion weight". */
Words setting_title(const Setting *setting);

/* To as many digits as are worth reading, and with no unit. */
Words setting_digits(const Setting *setting, const Settings *settings);
/* The same, but with the value that an override inherits in place of "same". */
Words setting_digits_in_effect(const Setting *setting, const Settings *settings);

/* Puts the title in the place of each setting's name. */
void titles_for_names(Problem *problem);

Words capitalized(Words words);

#endif
