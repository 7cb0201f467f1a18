#include "ui/icons.h"

#include "ui/paint.h"

enum { ICON_SIZE = 16, MAX_STROKES = 6, MAX_STROKE_POINTS = 7 };

static const float PEN_WIDTH = 1.4F;

typedef enum StrokeKind {
    STROKE_END,
    STROKE_PATH,
    STROKE_FILL,
    STROKE_DISC,
    STROKE_ARC
} StrokeKind;

/* On a grid of 32 by 32, which keeps the numbers whole. A path or fill lists x and y until a 0.
 * A disc is x, y and radius; an arc adds its direction and sweep in degrees. */
typedef struct Stroke {
    StrokeKind kind;
    uint16_t numbers[2 * MAX_STROKE_POINTS];
} Stroke;

#define PATH(...)                                                                                  \
    {                                                                                              \
        STROKE_PATH, {                                                                             \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }
#define FILL(...)                                                                                  \
    {                                                                                              \
        STROKE_FILL, {                                                                             \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }
#define DISC(...)                                                                                  \
    {                                                                                              \
        STROKE_DISC, {                                                                             \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }
#define ARC(...)                                                                                   \
    {                                                                                              \
        STROKE_ARC, {                                                                              \
            __VA_ARGS__                                                                            \
        }                                                                                          \
    }
#define RING(x, y, radius) ARC(x, y, radius, 0, 360)

static const Stroke ICONS[ICON_COUNT][MAX_STROKES] = {
    [ICON_PLAY] = {FILL(8, 4, 28, 16, 8, 28)},
    [ICON_PAUSE] = {FILL(8, 6, 14, 6, 14, 26, 8, 26), FILL(18, 6, 24, 6, 24, 26, 18, 26)},
    [ICON_STEP] = {FILL(6, 6, 21, 16, 6, 26), FILL(22, 6, 26, 6, 26, 26, 22, 26)},
    [ICON_RESTART] = {ARC(16, 16, 11, 5, 305), PATH(5, 4, 5, 12, 13, 12)},
    [ICON_RESET] = {ARC(16, 16, 8, 5, 295), PATH(8, 7, 8, 13, 14, 13)},
    [ICON_UNDO] = {PATH(11, 5, 5, 11, 11, 17), PATH(5, 11, 19, 11), ARC(19, 19, 8, 0, 180),
                   PATH(19, 27, 11, 27)},
    [ICON_REDO] = {PATH(21, 5, 27, 11, 21, 17), PATH(27, 11, 13, 11), ARC(13, 19, 8, 180, 180),
                   PATH(13, 27, 21, 27)},
    [ICON_SAVE] = {PATH(16, 4, 16, 19), PATH(10, 14, 16, 20, 22, 14),
                   PATH(5, 21, 5, 27, 27, 27, 27, 21)},
    [ICON_CAMERA] = {PATH(9, 9, 3, 9, 3, 27, 29, 27, 29, 9, 23, 9), PATH(9, 9, 12, 5, 20, 5, 23, 9),
                     RING(16, 17, 5)},
    [ICON_RECORD] = {RING(16, 16, 12), DISC(16, 16, 6)},
    [ICON_PANEL] = {PATH(3, 7, 29, 7, 29, 25, 3, 25, 3, 7), PATH(19, 7, 19, 25)},
    [ICON_HELP] = {ARC(16, 11, 6, 305, 230), PATH(19, 16, 16, 18, 16, 20), DISC(16, 26, 2)},
    [ICON_INSPECT] = {PATH(6, 4, 27, 14, 18, 18, 14, 27, 6, 4)},
    [ICON_ATTRACT] = {DISC(16, 16, 3), PATH(12, 3, 16, 8, 20, 3), PATH(12, 29, 16, 24, 20, 29),
                      PATH(3, 12, 8, 16, 3, 20), PATH(29, 12, 24, 16, 29, 20)},
    [ICON_REPEL] = {DISC(16, 16, 3), PATH(12, 7, 16, 2, 20, 7), PATH(12, 25, 16, 30, 20, 25),
                    PATH(7, 12, 2, 16, 7, 20), PATH(25, 12, 30, 16, 25, 20)},
    [ICON_PAINT] = {FILL(17, 3, 9, 16, 3, 9), FILL(31, 9, 23, 22, 17, 15),
                    FILL(18, 19, 10, 32, 4, 25)},
    [ICON_CIRCLE] = {RING(16, 16, 11)},
    [ICON_WALL] = {PATH(7, 25, 25, 7), DISC(7, 25, 4), DISC(25, 7, 4)},
    [ICON_GUIDE] = {DISC(6, 26, 3), PATH(6, 26, 20, 26), ARC(20, 21, 5, 0, 180),
                    PATH(20, 16, 12, 16), ARC(12, 12, 4, 180, 180),
                    PATH(12, 8, 27, 8, 23, 4, 27, 8, 23, 12)},
    [ICON_FEED] = {PATH(16, 28, 16, 15), PATH(16, 19, 8, 17, 5, 9, 13, 11, 16, 19),
                   PATH(16, 15, 19, 7, 27, 5, 24, 13, 16, 15)},
    [ICON_ERASE] = {PATH(11, 27, 3, 19, 18, 4, 28, 14, 15, 27), PATH(11, 27, 28, 27),
                    PATH(10, 12, 20, 22)},
    [ICON_GRID] = {PATH(11, 4, 11, 28), PATH(21, 4, 21, 28), PATH(4, 11, 28, 11),
                   PATH(4, 21, 28, 21)},
    [ICON_PLOTS] = {PATH(5, 5, 5, 27, 28, 27), PATH(10, 20, 15, 12, 21, 17, 27, 7)},
    [ICON_FIT] = {PATH(5, 12, 5, 5, 12, 5), PATH(20, 5, 27, 5, 27, 12),
                  PATH(27, 20, 27, 27, 20, 27), PATH(12, 27, 5, 27, 5, 20)},
    [ICON_VIEW] = {PATH(16, 3, 28, 9, 28, 23, 16, 29, 4, 23, 4, 9, 16, 3),
                   PATH(4, 9, 16, 15, 28, 9), PATH(16, 15, 16, 29)},
    [ICON_FOLLOW] = {RING(16, 16, 10), DISC(16, 16, 3), PATH(16, 2, 16, 6), PATH(16, 26, 16, 30),
                     PATH(2, 16, 6, 16), PATH(26, 16, 30, 16)},
    [ICON_LEFT] = {PATH(19, 9, 12, 16, 19, 23)},
    [ICON_RIGHT] = {PATH(13, 9, 20, 16, 13, 23)},
    [ICON_DOWN] = {PATH(9, 13, 16, 20, 23, 13)},
    [ICON_CLOSE] = {PATH(9, 9, 23, 23), PATH(23, 9, 9, 23)},
    [ICON_PLUS] = {PATH(8, 16, 24, 16), PATH(16, 8, 16, 24)},
    [ICON_MINUS] = {PATH(8, 16, 24, 16)},
    [ICON_SEARCH] = {RING(14, 14, 8), PATH(20, 20, 27, 27)},
    [ICON_FULLSCREEN] = {PATH(18, 6, 26, 6, 26, 14), PATH(26, 6, 19, 13),
                         PATH(6, 18, 6, 26, 14, 26), PATH(6, 26, 13, 19)},
    [ICON_REWIND] = {FILL(16, 8, 16, 24, 4, 16), FILL(28, 8, 28, 24, 16, 16)},
    [ICON_STEP_BACK] = {FILL(24, 8, 24, 24, 12, 16), FILL(8, 8, 11, 8, 11, 24, 8, 24)},
    [ICON_LATEST] = {FILL(3, 8, 14, 16, 3, 24), FILL(14, 8, 25, 16, 14, 24),
                     FILL(25, 8, 28, 8, 28, 24, 25, 24)},
    [ICON_RENAME] = {PATH(6, 26, 7, 20, 21, 6, 26, 11, 12, 25, 6, 26), PATH(18, 9, 23, 14)},
    [ICON_DELETE] = {PATH(6, 9, 26, 9), PATH(12, 9, 13, 5, 19, 5, 20, 9),
                     PATH(9, 9, 10, 27, 22, 27, 23, 9)},
    [ICON_FOLDER] = {PATH(3, 7, 12, 7, 15, 11, 29, 11, 29, 25, 3, 25, 3, 7)},
    [ICON_FILE] = {PATH(8, 4, 19, 4, 25, 10, 25, 28, 8, 28, 8, 4)},
    [ICON_SLIDERS] = {PATH(4, 8, 28, 8), PATH(4, 16, 28, 16), PATH(4, 24, 28, 24), DISC(11, 8, 3),
                      DISC(22, 16, 3), DISC(14, 24, 3)},
    [ICON_MARK] = {PATH(9, 26, 9, 7), FILL(9, 6, 25, 12, 9, 18)},
};

static void paint_stroke(const Ui *ui, Rect box, const Stroke *stroke, Color color) {
    const uint16_t *numbers = stroke->numbers;
    const float unit = box.width / 32, degree = TURN / 360;
    Point points[MAX_STROKE_POINTS] = {0};
    size_t count = 0;
    for (; count < MAX_STROKE_POINTS && numbers[2 * count] != 0; count++) {
        points[count] = (Point){box.x + (float)numbers[2 * count] * unit,
                                box.y + (float)numbers[2 * count + 1] * unit};
    }
    const Sector round = {points[0], (float)numbers[2] * unit, (float)numbers[3] * degree,
                          (float)numbers[4] * degree};
    switch (stroke->kind) {
    case STROKE_PATH: paint_path(ui, points, count, PEN_WIDTH, color); break;
    case STROKE_FILL: paint_polygon(ui, points, count, color); break;
    case STROKE_DISC: paint_disc(ui, round.center, round.radius, color); break;
    case STROKE_ARC: paint_arc(ui, round, PEN_WIDTH, color); break;
    case STROKE_END: break;
    }
}

void paint_icon(const Ui *ui, Rect rect, Icon icon, Color color) {
    if (!paint_wanted(ui, rect)) return;
    const Rect box = rect_centered(rect, ICON_SIZE, ICON_SIZE);
    for (int i = 0; i < MAX_STROKES; i++) paint_stroke(ui, box, &ICONS[icon][i], color);
}
