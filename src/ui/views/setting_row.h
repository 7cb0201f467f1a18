/* One setting's control, made from its row of the setting table. */
#ifndef BOIDS_UI_VIEWS_SETTING_ROW_H
#define BOIDS_UI_VIEWS_SETTING_ROW_H

#include "sim/view.h"
#include "ui/views/screen.h"

/* A setting among the essentials has a second control in its own group. */
typedef enum RowPlace { ROW_GROUPED, ROW_ESSENTIAL } RowPlace;

typedef struct SettingRow {
    const Setting *setting;
    const char *label;
    RowPlace place;
} SettingRow;

/* Cuts the row off the top of `area`. Changes go to screen->requests.settings. */
void setting_row_run(Screen *screen, Rect *area, SettingRow described);

/* The rule that a setting belongs to, or RULE_COUNT. */
Rule setting_rule(const Setting *setting);

#endif
