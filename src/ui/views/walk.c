/* The card that leads through one boid's tick. */
#include "ui/views/narration.h"
#include "ui/views/views.h"

enum { WIDEST = 520, PADDING = 14, DOT_WIDTH = 12, NEXT_WIDTH = 84, LEAST_LINES = 2 };

static Color step_color(const Theme *theme, WalkStep step) {
    const bool is_rule = step >= WALK_SEPARATION && step <= WALK_COHESION;
    return is_rule ? force_color(theme, step - WALK_SEPARATION) : theme->text;
}

static void paint_progress(const Ui *ui, Rect row, const UiModel *model) {
    for (WalkStep step = WALK_CELLS; step < WALK_WHOLE; step++) {
        if (!walk_step_is_used_by(step, model->settings.flock.model)) continue;
        const Color color = step <= model->step ? step_color(ui->theme, step) : ui->theme->hover;
        const Rect slot = cut_left(&row, DOT_WIDTH);
        paint_disc(ui, (Point){slot.x + 4, rect_center(slot).y}, step == model->step ? 4 : 2.5F,
                   color);
    }
}

static void run_buttons(Screen *screen, Rect row) {
    Ui *ui = &screen->ui;
    const WalkStep step = screen->model->step;
    Rect next = cut_right(&row, NEXT_WIDTH);
    cut_right(&row, 4);
    action_button(screen, cut_right(&row, BUTTON_SIZE), ACTION_WALK_BACK,
                  step == WALK_CELLS ? LOOK_DISABLED : LOOK_PLAIN);
    if (widget_button(ui, ui_id("next step", 0), next, LOOK_CHOSEN).clicked) {
        screen->requests.action = ACTION_WALK;
    }
    char key[SHORTCUT_TEXT_SIZE];
    shortcut_format(action_info(ACTION_WALK)->shortcuts[0], key);
    next = rect_padded(next, 10, 0);
    paint_text_right(ui, &next, TEXT_SMALL_BOLD, color_faded(ui->theme->on_accent, 0.6F), key);
    paint_text(ui, next, TEXT_BOLD, ALIGN_LEFT, ui->theme->on_accent,
               step == WALK_MOVE ? "Move" : "Next");
    paint_progress(ui, row, screen->model);
}

void view_walk(Screen *screen, Rect *area) {
    Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    const Narration narration = narrate(&model->settings, model->inspection, model->step);
    const float width = lesser(WIDEST, area->width);
    const float text_height =
        greater(LEAST_LINES * paint_line_height(ui, TEXT_BODY),
                paint_paragraph_height(ui, width - 2 * PADDING, TEXT_BODY, narration.text));
    const float height = 2 * (PADDING - 4) + 2 * BUTTON_SIZE + text_height + 6;
    const Rect card = rect_centered(cut_bottom(area, height), width, height);
    cut_bottom(area, 6);
    floating_card(ui, card);

    Rect inside = rect_padded(card, PADDING, PADDING - 4);
    Rect title = cut_top(&inside, BUTTON_SIZE - 2);
    run_buttons(screen, cut_bottom(&inside, BUTTON_SIZE));
    action_button(screen, cut_right(&title, title.height), ACTION_BACK, LOOK_PLAIN);
    paint_text(ui, title, TEXT_HEADING, ALIGN_LEFT, step_color(ui->theme, model->step),
               narration.title);
    cut_top(&inside, 2);
    paint_paragraph(ui, &inside, TEXT_BODY, ui->theme->text, narration.text);
}
