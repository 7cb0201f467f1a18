/* Which actions and settings apply to the flock as it is, and what the others need. */
#ifndef BOIDS_UI_VIEWS_NEEDS_H
#define BOIDS_UI_VIEWS_NEEDS_H

#include "ui/views/model.h"

typedef struct Lack {
    char text[160]; /* it follows "needs"; empty if nothing is lacking */
    Offer remedy;
} Lack;

/* The set of WorldNeed and WindowNeed that hold now. */
uint32_t needs_met(const UiModel *model);

static inline bool action_applies(Action action, uint32_t met) {
    return (action_info(action)->needs & ~met) == 0;
}

bool setting_applies(const Setting *setting, const Settings *settings, uint32_t met);

/* The first thing that is missing. */
Lack action_lack(Action action, const UiModel *model);
Lack setting_lack(const Setting *setting, const UiModel *model);

#endif
