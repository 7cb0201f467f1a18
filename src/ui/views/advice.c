/* One line about a living flock: what to watch for, and what to try next. */
#include "ui/paint.h"
#include "ui/views/views.h"

enum { PADDING = 8, GAP = 6 };

/* Mean genes that add up to more than the first make flocks, and to less than the second, loners.
 */
static const double FLOCKING = 2.7, LONELY = 0.8;

static const char *advice_for(const UiModel *model, bool has_keys) {
    const Genes genes = model->lineage->now.genes;
    const double sum = genes.alignment + genes.cohesion;
    if (model->count == 0)
        return has_keys ? "The flock died out. Press + for new boids, or R to start again."
                        : "The flock died out. Restart it under Controls.";
    if (model->settings.predators.count == 0) {
        return sum < LONELY
                   ? "With nothing to fear, loners do best. Add Predators, and flocks can evolve."
                   : "With no predators, company only shares the food. Watch the flocks dissolve.";
    }
    if (sum > FLOCKING)
        return "Flocks have evolved. Now slide Predators to 0, and watch them dissolve.";
    return has_keys ? "Loners are caught most easily. Watch flocks evolve, or press ] to hurry."
                    : "Loners are caught most easily. Watch flocks evolve.";
}

void view_advice(Screen *screen, Rect *area) {
    const Ui *ui = &screen->ui;
    if (!ui->drawing || !settings_have_life(&screen->model->settings)) return;
    const char *text = advice_for(screen->model, !screen_is_narrow(screen));
    const float width =
        lesser(paint_text_width(ui, TEXT_BODY, text) + 2, area->width - 3 * PADDING);
    const float height = paint_paragraph_height(ui, width, TEXT_BODY, text) + 2 * PADDING;
    Rect strip = cut_bottom(area, height);
    cut_bottom(area, GAP);
    const Rect card = cut_left(&strip, width + 3 * PADDING);
    paint_card(ui, card);
    Rect inside = rect_padded(card, 1.5F * PADDING, PADDING);
    paint_paragraph(ui, &inside, TEXT_BODY, ui->theme->text, text);
}
