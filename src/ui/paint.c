#include "ui/paint.h"

#include <stdio.h>
#include <string.h>

static const char ELLIPSIS[] = "\u2026";

static Point to_pixel(const Ui *ui, Point point) {
    return (Point){point.x * ui->scale, point.y * ui->scale};
}

static Rect to_whole_pixels(const Ui *ui, Rect rect) {
    const float left = roundf(rect.x * ui->scale), top = roundf(rect.y * ui->scale);
    return (Rect){left, top, greater(1, roundf(rect_right(rect) * ui->scale) - left),
                  greater(1, roundf(rect_bottom(rect) * ui->scale) - top)};
}

bool paint_wanted(const Ui *ui, Rect rect) {
    return ui->drawing && rect.width > 0 && rect.y < rect_bottom(ui->clip) &&
           rect_bottom(rect) > ui->clip.y;
}

void paint_fill(const Ui *ui, Rect rect, float radius, Color color) {
    if (!paint_wanted(ui, rect)) return;
    if (radius > 0) {
        canvas_rounded_rect(&ui->canvas, to_whole_pixels(ui, rect), radius * ui->scale, color);
    } else {
        canvas_rect(&ui->canvas, to_whole_pixels(ui, rect), color);
    }
}

void paint_outline(const Ui *ui, Rect rect, float radius, float width, Color color) {
    if (!paint_wanted(ui, rect)) return;
    canvas_outline(&ui->canvas, to_whole_pixels(ui, rect), radius * ui->scale,
                   greater(1, roundf(width * ui->scale)), color);
}

void paint_disc(const Ui *ui, Point center, float radius, Color color) {
    if (ui->drawing) canvas_disc(&ui->canvas, to_pixel(ui, center), radius * ui->scale, color);
}

void paint_arc(const Ui *ui, Sector sector, float width, Color color) {
    if (!ui->drawing) return;
    sector.center = to_pixel(ui, sector.center);
    sector.radius *= ui->scale;
    canvas_arc(&ui->canvas, sector, width * ui->scale, color);
}

void paint_arrow(const Ui *ui, Point from, Point to, float width, Color color) {
    if (!ui->drawing) return;
    canvas_arrow(&ui->canvas, to_pixel(ui, from), to_pixel(ui, to), width * ui->scale, color);
}

static size_t to_pixels(const Ui *ui, const Point *points, size_t count,
                        Point pixels[MAX_PATH_POINTS]) {
    const size_t kept = count < MAX_PATH_POINTS ? count : MAX_PATH_POINTS;
    for (size_t i = 0; i < kept; i++) pixels[i] = to_pixel(ui, points[i]);
    return kept;
}

void paint_path(const Ui *ui, const Point *points, size_t count, float width, Color color) {
    if (!ui->drawing) return;
    Point pixels[MAX_PATH_POINTS];
    const size_t kept = to_pixels(ui, points, count, pixels);
    canvas_polyline(&ui->canvas, pixels, kept, width * ui->scale, color);
}

void paint_polygon(const Ui *ui, const Point *points, size_t count, Color color) {
    if (!ui->drawing) return;
    Point pixels[MAX_PATH_POINTS];
    const size_t kept = to_pixels(ui, points, count, pixels);
    canvas_polygon(&ui->canvas, pixels, kept, color);
}

void paint_picture(const Ui *ui, Rect rect, float radius, const Canvas *picture) {
    if (!paint_wanted(ui, rect)) return;
    Rect place = to_whole_pixels(ui, rect);
    place.width = (float)picture->width;
    place.height = (float)picture->height;
    const Rect core = rect_inset(place, radius * ui->scale);
    const Box box = box_touched(ui->canvas.clip, place);
    for (int y = box.top; y < box.bottom; y++) {
        const Color *from = canvas_row(picture, y - (int)place.y);
        Color *to = canvas_row(&ui->canvas, y);
        for (int x = box.left; x < box.right; x++) {
            const Point pixel = {(float)x + 0.5F, (float)y + 0.5F};
            const Point nearest = {clamped(pixel.x, core.x, rect_right(core)),
                                   clamped(pixel.y, core.y, rect_bottom(core))};
            const float coverage =
                radius * ui->scale + 0.5F - point_length(point_between(nearest, pixel));
            to[x] = color_mix(to[x], from[x - (int)place.x], coverage);
        }
    }
}

void paint_card(const Ui *ui, Rect rect) {
    if (!ui->drawing) return;
    const Rect below = {rect.x, rect.y + 2, rect.width, rect.height};
    canvas_shadow(&ui->canvas, to_whole_pixels(ui, below), CARD_CORNER * ui->scale, 7 * ui->scale,
                  color_faded(COLOR_OPAQUE, ui->theme->light_ground ? 0.12F : 0.35F));
    paint_fill(ui, rect, CARD_CORNER, ui->theme->panel);
    paint_outline(ui, rect, CARD_CORNER, 1, ui->theme->line);
}

float paint_text_width(const Ui *ui, TextStyle style, const char *text) {
    return ceilf(text_width(ui->fonts, style, text) / ui->scale);
}

float paint_line_height(const Ui *ui, TextStyle style) {
    return text_line_height(ui->fonts, style) / ui->scale;
}

void paint_text(const Ui *ui, Rect rect, TextStyle style, Align align, Color color,
                const char *text) {
    if (!paint_wanted(ui, rect)) return;
    const float room = rect.width * ui->scale;
    char shortened[MAX_TEXT_BYTES + sizeof ELLIPSIS];
    if (text_width(ui->fonts, style, text) > room + 1) {
        const float before = room - text_width(ui->fonts, style, ELLIPSIS);
        if (before <= 0) return;
        snprintf(shortened, sizeof shortened, "%.*s%s",
                 (int)text_fit(ui->fonts, style, text, before), text, ELLIPSIS);
        text = shortened;
    }
    const float spare = room - text_width(ui->fonts, style, text);
    const float top = rect_center(rect).y * ui->scale - text_line_height(ui->fonts, style) / 2;
    const Point at = {roundf(rect.x * ui->scale + spare * (float)align / 2), roundf(top)};
    text_draw(&ui->canvas, ui->fonts, style, at, text, color);
}

void paint_text_left(const Ui *ui, Rect *row, TextStyle style, Color color, const char *text) {
    const float width = clamped(paint_text_width(ui, style, text), 0, greater(row->width, 0));
    paint_text(ui, cut_left(row, width), style, ALIGN_LEFT, color, text);
}

void paint_text_right(const Ui *ui, Rect *row, TextStyle style, Color color, const char *text) {
    const float width = clamped(paint_text_width(ui, style, text), 0, greater(row->width, 0));
    paint_text(ui, cut_right(row, width), style, ALIGN_RIGHT, color, text);
}

/* The bytes of the first line: whole words if any fit, or else parts of a list or a path, and never
 * less than one character. */
static size_t line_length(const Ui *ui, float width, TextStyle style, const char *text) {
    size_t length = text_fit(ui->fonts, style, text, width * ui->scale);
    if (text[length] == '\0') return length;
    for (size_t end = length; end > 0; end--) {
        if (text[end] == ' ') return end;
    }
    for (size_t end = length; end > 1; end--) {
        if (text[end - 1] == ',' || text[end - 1] == '/') return end;
    }
    while (length == 0 || (text[length] & 0xC0) == 0x80) length++;
    return length;
}

static const char *next_line(const char *text, size_t length) {
    return text + length + strspn(text + length, " ");
}

void paint_paragraph(const Ui *ui, Rect *area, TextStyle style, Color color, const char *text) {
    const Rect rect = cut_top(area, paint_paragraph_height(ui, area->width, style, text));
    paint_lines(ui, rect, style, color, text);
}

float paint_paragraph_height(const Ui *ui, float width, TextStyle style, const char *text) {
    float height = 0;
    while (*text != '\0') {
        text = next_line(text, line_length(ui, width, style, text));
        height += paint_line_height(ui, style);
    }
    return height;
}

void paint_lines(const Ui *ui, Rect rect, TextStyle style, Color color, const char *text) {
    if (!paint_wanted(ui, rect)) return;
    const float height = paint_line_height(ui, style);
    for (int left = (int)((rect.height + 0.5F) / height); left > 0 && *text != '\0'; left--) {
        const size_t length = left > 1 ? line_length(ui, rect.width, style, text) : strlen(text);
        char line[MAX_TEXT_BYTES];
        snprintf(line, sizeof line, "%.*s", (int)length, text);
        paint_text(ui, cut_top(&rect, height), style, ALIGN_LEFT, color, line);
        text = next_line(text, length);
    }
}
