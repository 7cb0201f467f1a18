/* The flight's past, along the bottom of the stage. It is a faint line until it is wanted. */
#include "ui/digits.h"
#include "ui/views/views.h"

#include <math.h>
#include <stdio.h>

/* It takes a press within REACH of the stage's foot, and wakes for a pointer within NEAR. */
enum { REACH = 14, NEAR = 72, AWAKE_HEIGHT = 6, CHIP_PADDING = 10, CHIP_BUTTON = 24, GAP = 6 };

static float x_of(const TimelineReading *timeline, Rect track, uint64_t tick) {
    const double span = (double)(timeline->end - timeline->first);
    const double share = span > 0 ? ((double)tick - (double)timeline->first) / span : 1;
    return track.x + clamped((float)share, 0, 1) * track.width;
}

static uint64_t tick_at(const TimelineReading *timeline, Rect track, float x) {
    const double share = (double)clamped((x - track.x) / track.width, 0, 1);
    return timeline->first + (uint64_t)round(share * (double)(timeline->end - timeline->first));
}

/* At the present tick rate. */
static Digits time_of(const UiModel *model, uint64_t tick) {
    return digits_clock(model->run.seconds + ((double)tick - (double)model->run.tick) /
                                                 (double)model->settings.world.tick_rate);
}

static Rect part_of(Rect track, float left, float right) {
    return (Rect){left, track.y, right - left, track.height};
}

static void paint_marks(const Ui *ui, const TimelineReading *timeline, Rect track) {
    const float pitch = track.width / (TIMELINE_MARKS - 1);
    for (int first = 0; timeline->marks && first < TIMELINE_MARKS; first++) {
        if (!timeline->marks[first]) continue;
        int last = first;
        while (last + 1 < TIMELINE_MARKS && timeline->marks[last + 1]) last++;
        paint_fill(
            ui,
            part_of(track, track.x + (float)first * pitch - 1, track.x + (float)last * pitch + 1),
            0, ui->theme->warning);
        first = last;
    }
}

static void paint_bar(const Ui *ui, const TimelineReading *timeline, Rect track, bool is_awake) {
    const Theme *theme = ui->theme;
    if (!is_awake) {
        track = rect_padded(track, 0, 2);
        paint_fill(ui, track, 1, color_faded(theme->ink, 0.2F));
        paint_marks(ui, timeline, track);
        return;
    }
    const float now = x_of(timeline, track, timeline->tick);
    paint_fill(ui, rect_inset(track, -2), 5, color_faded(theme->panel, 0.85F));
    if (timeline->has_clip) {
        const Rect clip = part_of(track, x_of(timeline, track, timeline->clip_first) - 1,
                                  x_of(timeline, track, timeline->clip_last) + 1);
        paint_fill(ui, rect_padded(clip, 0, -4), 2, theme->danger);
    }
    paint_fill(ui, track, 3, color_mix(theme->control, theme->text_dim, 0.3F));
    paint_fill(ui, part_of(track, track.x, now), 3, color_mix(theme->panel, theme->accent, 0.75F));
    paint_marks(ui, timeline, track);
    paint_disc(ui, (Point){now, rect_center(track).y}, 7.5F, theme->panel);
    paint_disc(ui, (Point){now, rect_center(track).y}, 5.5F, theme->text);
}

static Rect cut_chip(Ui *ui, Rect *row, const char *text, float more) {
    const float width = paint_text_width(ui, TEXT_SMALL, text) + 2 * CHIP_PADDING + more;
    const Rect chip = cut_right(row, width);
    cut_right(row, GAP);
    floating_card(ui, chip);
    return chip;
}

static void run_chip_button(Screen *screen, Rect *row, Action action, Color color,
                            const char *text) {
    Ui *ui = &screen->ui;
    const Rect chip = cut_chip(ui, row, text, 0);
    const Response response =
        widget_button(ui, ui_id("timeline chip", action), rect_inset(chip, 2), LOOK_PLAIN);
    bind_action(screen, &response, action);
    paint_text(ui, chip, TEXT_SMALL, ALIGN_CENTER, color, text);
}

/* The buttons are at the fixed end, so that they stay under the pointer as the words change. */
static void run_time_chip(Screen *screen, Rect *row, Color color, const char *text) {
    const TimelineReading *timeline = &screen->model->timeline;
    Rect chip = rect_inset(cut_chip(&screen->ui, row, text, 4 * CHIP_BUTTON - GAP), 2);
    Rect buttons = cut_right(&chip, 4 * CHIP_BUTTON);
    cut_left(&chip, CHIP_PADDING - 2);
    paint_text(&screen->ui, chip, TEXT_SMALL, ALIGN_LEFT, color, text);
    const Look back = timeline->tick > timeline->first ? LOOK_PLAIN : LOOK_DISABLED;
    action_button(screen, cut_left(&buttons, CHIP_BUTTON), ACTION_REWIND, back);
    action_button(screen, cut_left(&buttons, CHIP_BUTTON), ACTION_STEP_BACK, back);
    action_button(screen, cut_left(&buttons, CHIP_BUTTON), ACTION_LATEST,
                  timeline->tick < timeline->end ? LOOK_PLAIN : LOOK_DISABLED);
    action_button(screen, buttons, ACTION_MARK, timeline->has_clip ? LOOK_ALERT : LOOK_PLAIN);
}

static void run_chips(Screen *screen, Rect *row) {
    const Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    const TimelineReading *timeline = &model->timeline;
    const Digits now = time_of(model, timeline->tick);
    char text[128];
    snprintf(text, sizeof text, "%s", now.text);
    const bool is_past = timeline->tick < timeline->end;
    if (model_is_playing(model)) {
        snprintf(text, sizeof text, "Frame %s of %s", digits_whole((double)timeline->tick).text,
                 digits_whole((double)timeline->end).text);
    } else if (is_past) {
        snprintf(text, sizeof text, "Replay  %s of %s", now.text,
                 time_of(model, timeline->end).text);
    }
    run_time_chip(screen, row, is_past ? ui->theme->accent : ui->theme->text, text);
    if (timeline->seek_progress >= 0) {
        snprintf(text, sizeof text, "Stop seeking at %.0f%%", floor(100 * timeline->seek_progress));
        run_chip_button(screen, row, ACTION_BACK, ui->theme->warning, text);
        return;
    }
    if (timeline->has_clip && timeline->clip_last > timeline->clip_first) {
        snprintf(text, sizeof text, "%s %s to %s", model->recording ? "Stop recording" : "Record",
                 time_of(model, timeline->clip_first).text,
                 time_of(model, timeline->clip_last).text);
        run_chip_button(screen, row, ACTION_RECORD, ui->theme->danger, text);
    }
}

static bool is_wanted(const Screen *screen, Rect stage) {
    const UiModel *model = screen->model;
    const TimelineReading *timeline = &model->timeline;
    return model->paused || timeline->tick < timeline->end || timeline->has_clip ||
           timeline->seek_progress >= 0 || model_is_playing(model) || screen->is_scrubbing ||
           ui_hovering(&screen->ui, cut_bottom(&stage, NEAR));
}

void view_timeline(Screen *screen, Rect stage, Rect *row) {
    Ui *ui = &screen->ui;
    const TimelineReading *timeline = &screen->model->timeline;
    screen->is_scrubbing = false;
    if (timeline->end == timeline->first && !screen->model->paused) return;

    const Rect reach = {stage.x, rect_bottom(stage) - REACH, stage.width, REACH};
    const Rect track = {reach.x + MARGIN, rect_bottom(reach) - AWAKE_HEIGHT - 4,
                        reach.width - 2 * MARGIN, AWAKE_HEIGHT};
    if (!ui->pointer_lent) ui_cover(ui, reach);
    const Response response = ui_target(ui, ui_id("timeline", 0), reach);
    const uint64_t pointed = tick_at(timeline, track, ui->pointer.x);
    Tip *tip = tooltip_for(
        ui, &response, time_of(screen->model, pointed).text,
        "Drag to go back to any moment. A mark is an edit. With Shift, drag over a stretch "
        "to record it.");
    if (tip) tip->anchor = (Rect){ui->pointer.x, reach.y, 1, reach.height};
    screen->is_scrubbing = response.held && ui->event.kind != EVENT_RELEASE;
    if (response.pressed || (response.held && ui->event.kind == EVENT_MOVE)) {
        screen->requests.has_tick = true;
        screen->requests.tick = pointed;
        screen->requests.begins_clip = response.pressed && ui->event.modifiers & MODIFIER_SHIFT;
    }

    const bool is_awake = is_wanted(screen, stage);
    paint_bar(ui, timeline, track, is_awake);
    if (is_awake) run_chips(screen, row);
}
