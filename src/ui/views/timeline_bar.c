/* The flight's past, along the bottom of the stage. It is a faint line until it is wanted. */
#include "ui/figures.h"
#include "ui/views/views.h"

#include <math.h>
#include <stdio.h>

enum { REACH = 14, AWAKE_HEIGHT = 6, LIFT = 6, CHIP_HEIGHT = 24, CHIP_PADDING = 10, GAP = 6 };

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
static Figure time_of(const UiModel *model, uint64_t tick) {
    return figure_clock(model->run.seconds + ((double)tick - (double)model->run.tick) /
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
        paint_fill(ui, track, 1, color_faded(theme->ink, 0.14F));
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

static Rect cut_chip(const Ui *ui, Rect *row, const char *text) {
    const Rect chip = cut_right(row, paint_text_width(ui, TEXT_SMALL, text) + 2 * CHIP_PADDING);
    cut_right(row, GAP);
    paint_card(ui, chip);
    return chip;
}

static void run_chip_button(Screen *screen, Rect *row, Action action, Color color,
                            const char *text) {
    Ui *ui = &screen->ui;
    const Rect chip = cut_chip(ui, row, text);
    ui_cover(ui, chip);
    const Response response =
        widget_button(ui, ui_id("timeline chip", action), rect_inset(chip, 2), LOOK_PLAIN);
    bind_action(screen, &response, action);
    paint_text(ui, chip, TEXT_SMALL, ALIGN_CENTER, color, text);
}

/* Returns the width that they leave. */
static float run_chips(Screen *screen, Rect row) {
    const Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    const TimelineReading *timeline = &model->timeline;
    char text[128];
    if (timeline->seek_progress >= 0) {
        snprintf(text, sizeof text, "Seeking %s: %.0f%%. Esc stops",
                 time_of(model, timeline->tick).text, floor(100 * timeline->seek_progress));
        run_chip_button(screen, &row, ACTION_BACK, ui->theme->warning, text);
    } else if (model_is_playing(model)) {
        snprintf(text, sizeof text, "Frame %s of %s", figure_whole((double)timeline->tick).text,
                 figure_whole((double)timeline->end).text);
        run_chip_button(screen, &row, ACTION_PAUSE, ui->theme->accent, text);
    } else if (timeline->tick < timeline->end) {
        snprintf(text, sizeof text, "Replay  %s of %s", time_of(model, timeline->tick).text,
                 time_of(model, timeline->end).text);
        run_chip_button(screen, &row, ACTION_LATEST, ui->theme->accent, text);
    }
    if (timeline->has_clip && timeline->clip_last > timeline->clip_first) {
        snprintf(text, sizeof text, "%s %s to %s", model->recording ? "Stop recording" : "Record",
                 time_of(model, timeline->clip_first).text,
                 time_of(model, timeline->clip_last).text);
        run_chip_button(screen, &row, ACTION_RECORD, ui->theme->danger, text);
    }
    return row.width;
}

float view_timeline(Screen *screen, Rect stage, Rect *area) {
    Ui *ui = &screen->ui;
    const TimelineReading *timeline = &screen->model->timeline;
    screen->is_scrubbing = false;
    if (timeline->end == timeline->first) return area->width;

    const Rect reach = cut_bottom(&stage, REACH);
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

    const bool is_in_use = timeline->tick < timeline->end || timeline->has_clip ||
                           timeline->seek_progress >= 0 || model_is_playing(screen->model);
    paint_bar(ui, timeline, track, is_in_use || response.hovered || response.held);
    if (!is_in_use) return area->width;
    cut_bottom(area, LIFT);
    const float beside = run_chips(screen, cut_bottom(area, CHIP_HEIGHT));
    cut_bottom(area, GAP);
    return beside;
}
