/* The parts of the screen, each in a file of its own name. */
#ifndef BOIDS_UI_VIEWS_VIEWS_H
#define BOIDS_UI_VIEWS_VIEWS_H

#include "ui/tooltip.h"
#include "ui/views/screen.h"
#include "ui/widgets.h"

enum { MARGIN = 12, BUTTON_SIZE = 28, CARD_WIDTH = 236, PANEL_PADDING = 16 };

void view_panel(Screen *screen, Rect rect, bool holds_cards);
/* `is_shown` has, by row of the table, the settings that stand above the groups. */
void view_species_tabs(Screen *screen, Rect *area);
void view_relations(Screen *screen, Rect *area);
void view_groups(Screen *screen, Rect *area, const bool *is_shown);
void view_status(Screen *screen, Rect rect);

/* These two share a row at the foot of the stage. The timeline cuts its buttons off the right, and
 * the legend shows if it fits in the rest. */
void view_timeline(Screen *screen, Rect stage, Rect *row);
void view_legend(Screen *screen, Rect row);

/* These float over the world, and cut the room that they take off the top or bottom of `area`. */
void view_toolbar(Screen *screen, Rect *area);
void view_walk(Screen *screen, Rect *area);
void view_lesson(Screen *screen, Rect *area);
void view_advice(Screen *screen, Rect *area);
void view_message(Screen *screen, Rect *area);

/* The message is painted last, over all else, so its button has to take the pointer first. */
void view_message_button(Screen *screen);
bool message_has_offer(const Message *message);

/* The contents of a card, which floats on a large stage and moves into the panel on a small one. */
float view_inspector_height(const UiModel *model);
void view_inspector(Screen *screen, Rect area);
float view_plots_height(const Screen *screen);
void view_plots(Screen *screen, Rect area);
const char *plot_label(const UiModel *model, Measure measure);

/* What the plots' card holds under its title when there is life. */
void view_evolution(Screen *screen, Rect area);

/* The phase map's column, its chart, and the card of the cell under the pointer. */
void view_map(Screen *screen, Rect column);
void view_map_chart(Screen *screen, Rect rect);
void view_map_card(Screen *screen, Rect column);

void view_map_choice(Screen *screen);
void view_help(Screen *screen);
void view_all_keys(Screen *screen);
void view_search(Screen *screen);
void view_picker(Screen *screen);
void view_files(Screen *screen);
void view_prompt(Screen *screen);

/* Draws a plot's ground and its scale, leaving `plot` the part for curves (plot_axes.c). */
enum { AXIS_WIDTH = 30 };
void paint_plot_axes(const Ui *ui, Rect *plot, Bounds axis);
/* The least of 1, 2 and 5 times a power of ten that holds `highest`, and at least 2. */
double plot_axis_top(double highest);

/* Shared by the views (controls.c) */

/* Gives a control an action's tooltip, and asks for the action when it is clicked. */
void bind_action(Screen *screen, const Response *response, Action action);

void action_button(Screen *screen, Rect rect, Action action, Look look);

/* These are as wide as their words, and are cut off the right of `row`. A NULL label is the
 * action's own. */
Response text_button(Ui *ui, Rect *row, Look look, const char *label);
void action_text_button(Screen *screen, Rect *row, Action action, Look look, const char *label);
void action_key_cap(const Ui *ui, Rect *row, Action action);

/* A card on which the pointer cannot reach the world. */
void floating_card(Ui *ui, Rect rect);

/* The background of the panel or the map. As a sheet it has a handle, which is cut off the top and
 * asks for `closing` when it is tapped or pulled down. */
void panel_background(Screen *screen, Rect *rect, Action closing);

/* A line right across the panel, cut off the top of its padded `area`. */
void panel_divide(const Ui *ui, Rect *area);

/* Small bold words over a list, cut off the top of `area`. */
void list_heading(const Ui *ui, Rect *area, const char *text);

#endif
