/* What every plot stands on. */
#include "ui/digits.h"
#include "ui/paint.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { TIME_MARKS = 3 };

double plot_axis_top(double highest) {
    const double power = pow(10, floor(log10(fmax(highest, 1))));
    if (highest <= 2 * power) return 2 * power;
    return highest <= 5 * power ? 5 * power : 10 * power;
}

void paint_plot_axes(const Ui *ui, Rect *plot, Bounds axis) {
    const double top = axis.high;
    const Theme *theme = ui->theme;
    Rect labels = rect_padded(cut_left(plot, AXIS_WIDTH), 0, -3);
    cut_right(&labels, 4);
    char text[48];
    const double unit = top >= 1e6 ? 1e6 : top >= 1e3 ? 1e3 : 1;
    snprintf(text, sizeof text, "%s%s", digits_rounded(top / unit).text,
             unit == 1e6   ? "M"
             : unit == 1e3 ? "k"
                           : "");
    paint_text(ui, cut_top(&labels, 12), TEXT_SMALL, ALIGN_RIGHT, theme->text_dim, text);
    paint_text(ui, cut_bottom(&labels, 12), TEXT_SMALL, ALIGN_RIGHT, theme->text_dim,
               digits_rounded(axis.low).text);

    paint_fill(ui, *plot, 2, color_mix(theme->panel, theme->control, 0.6F));
    if (axis.low < 0) {
        const float zero = plot->y + plot->height * (float)(top / (top - axis.low));
        paint_fill(ui, (Rect){plot->x, zero, plot->width, 1}, 0, theme->line);
    }
    for (int i = 1; i < TIME_MARKS; i++) {
        const float x = plot->x + plot->width * (float)i / TIME_MARKS;
        paint_fill(ui, (Rect){x, plot->y, 1, plot->height}, 0, theme->panel);
    }
}
