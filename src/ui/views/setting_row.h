/* One setting's control, made from its row of the setting table. */
#ifndef BOIDS_UI_VIEWS_SETTING_ROW_H
#define BOIDS_UI_VIEWS_SETTING_ROW_H

#include "sim/view.h"
#include "ui/views/screen.h"

/* Cuts the row off the top of `area`. Changes go to screen->requests.settings. */
void setting_row_run(Screen *screen, Rect *area, const Setting *setting, const char *label);

static inline Id setting_control(const Setting *setting) {
    return ui_id(setting->name, 0);
}

#endif
