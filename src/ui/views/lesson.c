/* The card of a lesson: its caption, and under that its steps, or the means to make it. */
#include "ui/views/views.h"

#include <stdio.h>

enum { WIDEST = 680, SIDES = 16, ENDS = 8, GAP = 6, DOT_WIDTH = 11, MOST_DOTS = 12 };

static void paint_progress(const Ui *ui, Rect row, LessonReading lesson) {
    char text[64];
    snprintf(text, sizeof text, "Step %zu of %zu", lesson.step > 0 ? lesson.step : 1,
             lesson.step_count);
    paint_text_left(ui, &row, TEXT_SMALL, ui->theme->text_dim, text);
    cut_left(&row, GAP);
    if (lesson.step_count > MOST_DOTS || (float)lesson.step_count * DOT_WIDTH > row.width) return;
    for (size_t step = 1; step <= lesson.step_count; step++)
        paint_disc(ui, rect_center(cut_left(&row, DOT_WIDTH)), step == lesson.step ? 3.5F : 2.5F,
                   step <= lesson.step ? ui->theme->accent : ui->theme->hover);
}

static void run_steps(Screen *screen, Rect row) {
    const LessonReading lesson = screen->model->lesson;
    const bool is_last = lesson.step == lesson.step_count;
    action_text_button(screen, &row, ACTION_LEAVE_LESSON, is_last ? LOOK_CHOSEN : LOOK_PLAIN,
                       "Leave");
    action_text_button(screen, &row, ACTION_LESSON_NEXT, is_last ? LOOK_DISABLED : LOOK_RAISED,
                       "Next");
    action_text_button(screen, &row, ACTION_LESSON_BACK,
                       lesson.step > 1 ? LOOK_RAISED : LOOK_DISABLED, "Back");
    paint_progress(&screen->ui, row, lesson);
}

static void run_draft(Screen *screen, Rect row) {
    const Ui *ui = &screen->ui;
    action_text_button(screen, &row, ACTION_LEAVE_LESSON, LOOK_PLAIN, "Leave");
    action_text_button(screen, &row, ACTION_SAVE, LOOK_RAISED, NULL);
    action_text_button(screen, &row, ACTION_ADD_CAPTION, LOOK_RAISED, NULL);
    if (screen->met & NEEDS_CAPTION)
        action_button(screen, cut_right(&row, BUTTON_SIZE), ACTION_EDIT_CAPTION, LOOK_PLAIN);
    paint_disc(ui, rect_center(cut_left(&row, 8)), 4, ui->theme->danger);
    cut_left(&row, GAP);
    if (!screen_is_narrow(screen))
        paint_text(ui, row, TEXT_SMALL, ALIGN_LEFT, ui->theme->text_dim, "Making a lesson");
}

/* Its width and its foot are fixed, so that the buttons stay where they are from step to step. */
void view_lesson(Screen *screen, Rect *area) {
    Ui *ui = &screen->ui;
    const LessonReading lesson = screen->model->lesson;
    const bool is_over =
        !lesson.is_draft && lesson.step == lesson.step_count && screen->model->caption[0] == '\0';
    const char *caption = is_over ? "That was the last step." : screen->model->caption;
    const float width = lesser(WIDEST, area->width);
    const TextStyle style = width < WIDEST * 0.6F ? TEXT_BOLD : TEXT_HEADING;
    const float words = paint_paragraph_height(ui, width - 2 * SIDES, style, caption);
    const float height = 2 * ENDS + BUTTON_SIZE + (words > 0 ? words + 2 * GAP : 0);
    const Rect card = rect_centered(cut_bottom(area, height), width, height);
    cut_bottom(area, GAP);
    floating_card(ui, card);

    Rect inside = rect_padded(card, SIDES, ENDS);
    Rect row = cut_bottom(&inside, BUTTON_SIZE);
    row.width += SIDES - ENDS;
    (lesson.is_draft ? run_draft : run_steps)(screen, row);
    cut_top(&inside, GAP);
    paint_paragraph(ui, &inside, style, ui->theme->text, caption);
}
