/* Shapes and text in points. In a pass with no canvas they draw nothing. */
#ifndef BOIDS_UI_PAINT_H
#define BOIDS_UI_PAINT_H

#include "ui/ui.h"

enum { CORNER = 6, CARD_CORNER = 10, MAX_PATH_POINTS = 400 };

typedef enum Align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT } Align;

/* False when there is no canvas or `rect` is scrolled out of sight. */
bool paint_wanted(const Ui *ui, Rect rect);

/* Rectangles are moved to whole pixels, so that they are sharp at any scale. */
void paint_fill(const Ui *ui, Rect rect, float radius, Color color);
void paint_outline(const Ui *ui, Rect rect, float radius, float width, Color color);

void paint_disc(const Ui *ui, Point center, float radius, Color color);
void paint_arc(const Ui *ui, Sector sector, float width, Color color);
void paint_arrow(const Ui *ui, Point from, Point to, float width, Color color);
void paint_path(const Ui *ui, const Point *points, size_t count, float width, Color color);
void paint_polygon(const Ui *ui, const Point *points, size_t count, Color color);

/* Copies pixels as they are, from the top left of `rect`, rounding the corners. */
void paint_picture(const Ui *ui, Rect rect, float radius, const Canvas *picture);

/* A floating surface with a shadow. */
void paint_card(const Ui *ui, Rect rect);

float paint_text_width(const Ui *ui, TextStyle style, const char *text);
float paint_line_height(const Ui *ui, TextStyle style);

/* One line, centered from top to bottom. What does not fit gives way to an ellipsis. */
void paint_text(const Ui *ui, Rect rect, TextStyle style, Align align, Color color,
                const char *text);

/* One line, cut off the left or the right of `row`. */
void paint_text_left(const Ui *ui, Rect *row, TextStyle style, Color color, const char *text);
void paint_text_right(const Ui *ui, Rect *row, TextStyle style, Color color, const char *text);

/* Wrapped lines, cut off the top of `area`. */
void paint_paragraph(const Ui *ui, Rect *area, TextStyle style, Color color, const char *text);
float paint_paragraph_height(const Ui *ui, float width, TextStyle style, const char *text);

/* As many wrapped lines as fit in `rect`, the last ending in an ellipsis if there is more. */
void paint_lines(const Ui *ui, Rect rect, TextStyle style, Color color, const char *text);

#endif
