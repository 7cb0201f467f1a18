/* Lines of UTF-8 text on a canvas. Rendered lines are cached, so drawing or measuring the same
 * text each frame is cheap. Bytes that are not UTF-8 show as a replacement mark. */
#ifndef BOIDS_CANVAS_TEXT_H
#define BOIDS_CANVAS_TEXT_H

#include "base/problem.h"
#include "canvas/canvas.h"

/* With the size in pixels at scale 1. */
typedef enum TextStyle {
    TEXT_SMALL,      /* 11 */
    TEXT_SMALL_BOLD, /* 11 */
    TEXT_BODY,       /* 13 */
    TEXT_BOLD,       /* 13 */
    TEXT_HEADING,    /* 16, bold */
    TEXT_TITLE,      /* 22, bold */
    TEXT_STYLE_COUNT
} TextStyle;

/* Longer text is cut. */
enum { MAX_TEXT_BYTES = 1024 };

typedef struct Fonts Fonts;

/* Opens the font file at `path`, or the system's best when that is NULL, at scale 1. It needs no
 * display and no SDL_Init. On failure it returns NULL and `problem` says what to do. */
Fonts *fonts_open(const char *path, Problem *problem);
void fonts_close(Fonts *fonts);

/* Pixels per point of the interface. Costs nothing when the scale is unchanged. */
void fonts_set_scale(Fonts *fonts, float scale);

/* From one line to the next, in whole pixels. It is the same for every font. */
float text_line_height(const Fonts *fonts, TextStyle style);

float text_width(Fonts *fonts, TextStyle style, const char *text);

/* How many bytes from the start of `text`, in whole characters, fit in `width`. */
size_t text_fit(Fonts *fonts, TextStyle style, const char *text, float width);

/* `at` is the top left of a line text_line_height() high, in which capitals are centered.
 * Returns the width. */
float text_draw(const Canvas *canvas, Fonts *fonts, TextStyle style, Point at, const char *text,
                Color color);

/* The same turned a quarter to the left about `at`, so that it reads upward. */
void text_draw_upward(const Canvas *canvas, Fonts *fonts, TextStyle style, Point at,
                      const char *text, Color color);

/* A line in large bold letters, as a byte of coverage for each pixel, to free(). NULL, with the
 * reason, if no font has all of its letters. */
uint8_t *text_silhouette(Fonts *fonts, const char *text, int *width, int *height, Problem *problem);

#endif
