#include "render/icon.h"

#define SIDE 64.0F /* of the square that the numbers below are in */
#define GROUND 0xFF141B2BU

typedef struct Dart {
    Point corners[4];
    Color color;
} Dart;

static const Dart DARTS[] = {
    {{{53, 11}, {43, 36}, {39, 25}, {28, 21}}, 0xFF3CD2EE},
    {{{29, 26}, {17, 44}, {16, 35}, {8, 31}}, 0xFFA48AFF},
    {{{40, 36}, {34, 57}, {30, 49}, {21, 47}}, 0xFFFF8F6B},
};

void icon_draw(const Canvas *canvas) {
    const float scale = (float)canvas->width / SIDE;
    canvas_clear(canvas, GROUND & ~COLOR_OPAQUE);
    canvas_rounded_rect(canvas, rect_inset(box_rect(canvas->clip), 2 * scale), 14 * scale, GROUND);
    for (const Dart *dart = DARTS; dart < DARTS + sizeof DARTS / sizeof *DARTS; dart++) {
        Point corners[4];
        for (size_t i = 0; i < 4; i++)
            corners[i] = point_along((Point){0}, dart->corners[i], scale);
        canvas_polygon(canvas, corners, 4, dart->color);
    }
}
