#include "ui/views/caption.h"

#include "ui/layout.h"
#include "ui/paint.h"

enum { WIDEST = 680, SIDES = 18, ENDS = 12, PICTURE_MARGIN = 20 };

static void paint_caption(const Ui *ui, Rect *area, const char *text) {
    if (text[0] == '\0') return;
    const float width = lesser(paint_text_width(ui, TEXT_HEADING, text) + 2,
                               greater(lesser(WIDEST, area->width) - 2 * SIDES, 2 * SIDES));
    const float height = paint_paragraph_height(ui, width, TEXT_HEADING, text) + 2 * ENDS;
    const Rect card = rect_centered(cut_bottom(area, height), width + 2 * SIDES, height);
    paint_card(ui, card);
    Rect inside = rect_padded(card, SIDES, ENDS);
    inside.width = width;
    paint_paragraph(ui, &inside, TEXT_HEADING, ui->theme->text, text);
}

void caption_draw(const Canvas *canvas, Fonts *fonts, float scale, const Settings *settings,
                  const char *text) {
    Ui ui = {.fonts = fonts,
             .theme = theme_of(settings->display.background),
             .scale = scale,
             .window = {0, 0, (float)canvas->width / scale, (float)canvas->height / scale}};
    ui_begin(&ui, NULL, canvas);
    Rect area = rect_inset(ui.window, PICTURE_MARGIN);
    paint_caption(&ui, &area, text);
}
