/* One setting's control, made from its row of the setting table. */
#ifndef BOIDS_UI_VIEWS_SETTING_ROW_H
#define BOIDS_UI_VIEWS_SETTING_ROW_H

#include "sim/view.h"
#include "ui/views/screen.h"

/* Cuts the row off the top of `area`. Changes go to screen->requests.settings. */
void setting_row_run(Screen *screen, Rect *area, const Setting *setting, const char *label);

/* The row that stands for a shared one under the panel's present tab, or NULL. */
static inline const Setting *setting_in_tab(const Screen *screen, const Setting *shared) {
    return screen->tab == ALL_SPECIES ? shared : override_at(shared->offset, (uint32_t)screen->tab);
}

/* Leaves an override inherited until it is given another value than it inherits. */
static inline void setting_change_number(const Setting *setting, double value, Settings *settings) {
    if (value != setting_number(setting, settings)) setting_store_number(setting, value, settings);
}

/* Marks a row or a group in which the tab's species has a value of its own. */
void paint_override_mark(const Screen *screen, Point at);

static inline Id setting_control(const Setting *setting) {
    return ui_id(setting->name, 0);
}

#endif
