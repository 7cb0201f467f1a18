/* The card that leads through one boid's tick. */
#include "ui/narration.h"
#include "ui/views.h"

enum { WIDEST = 520, PADDING = 14, DOT_WIDTH = 12, NEXT_WIDTH = 84, LEAST_LINES = 2 };

static Color stage_color(const Theme *theme, InspectorStage stage) {
    const bool is_rule = stage >= STAGE_SEPARATION && stage <= STAGE_COHESION;
    return is_rule ? theme->forces[stage - STAGE_SEPARATION] : theme->text;
}

static void paint_progress(const Ui *ui, Rect row, const Facts *facts) {
    for (InspectorStage stage = STAGE_CELLS; stage < STAGE_WHOLE; stage++) {
        if (!stage_is_used_by(stage, facts->settings.flock.model)) continue;
        const Color color =
            stage <= facts->stage ? stage_color(ui->theme, stage) : ui->theme->hover;
        const Rect slot = cut_left(&row, DOT_WIDTH);
        paint_disc(ui, (Point){slot.x + 4, rect_center(slot).y}, stage == facts->stage ? 4 : 2.5F,
                   color);
    }
}

static void run_buttons(Screen *screen, Rect row) {
    Ui *ui = &screen->ui;
    const InspectorStage stage = screen->facts->stage;
    Rect next = cut_right(&row, NEXT_WIDTH);
    cut_right(&row, 4);
    action_button(screen, cut_right(&row, BUTTON_SIZE), ACTION_WALK_BACK,
                  stage == STAGE_CELLS ? LOOK_DISABLED : LOOK_PLAIN);
    if (widget_button(ui, ui_id("next stage", 0), next, LOOK_CHOSEN).clicked) {
        screen->requests.action = ACTION_WALK;
    }
    char key[SHORTCUT_TEXT_SIZE];
    shortcut_format(action_info(ACTION_WALK)->shortcuts[0], key);
    next = rect_padded(next, 10, 0);
    paint_text_right(ui, &next, TEXT_SMALL_BOLD, color_faded(ui->theme->on_accent, 0.6F), key);
    paint_text(ui, next, TEXT_BOLD, ALIGN_LEFT, ui->theme->on_accent,
               stage == STAGE_MOVE ? "Move" : "Next");
    paint_progress(ui, row, screen->facts);
}

void view_walk(Screen *screen, Rect *area) {
    Ui *ui = &screen->ui;
    const Facts *facts = screen->facts;
    const Narration narration = narrate(&facts->settings, facts->inspection, facts->stage);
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
    paint_text(ui, title, TEXT_HEADING, ALIGN_LEFT, stage_color(ui->theme, facts->stage),
               narration.title);
    cut_top(&inside, 2);
    paint_paragraph(ui, &inside, TEXT_BODY, ui->theme->text, narration.text);
}
