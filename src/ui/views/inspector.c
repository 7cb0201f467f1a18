/* The selected boid in numbers, which is also the legend of the marks drawn round it. */
#include "ui/digits.h"
#include "ui/views/views.h"

#include <stdio.h>

enum { ROW = 18, GAP = 6, FORCE_WIDTH = 64, MARK_WIDTH = 14, LIFE_ROWS = 2 };

/* By what could act and not by what does, so that the card keeps its size as the boid flies, and
 * as the pointer is pressed and let go. */
static bool has_row(const UiModel *model, Force force) {
    if (force == force_labeled("Pointer")) return tool_has(model->tool, TRAIT_IS_FORCE);
    return model->inspection->forces_in_play >> force & 1;
}

static bool steers_by_force(const UiModel *model) {
    return model_steers(model->settings.flock.model);
}

float view_inspector_height(const UiModel *model) {
    if (!model->inspection) return BUTTON_SIZE + 2 * ROW + GAP;
    if (model_is_playing(model)) return BUTTON_SIZE + (2 + RULE_COUNT) * ROW + 2 * GAP + 1;
    /* The speed, the headings, looked at, counted and the sum; and in two models the turn. */
    int rows =
        (steers_by_force(model) ? 5 : 6) + (settings_have_life(&model->settings) ? LIFE_ROWS : 0);
    for (Force force = FORCE_SEPARATION; force < force_count(); force++) {
        rows += has_row(model, force);
    }
    const int walk_button = model->step == WALK_WHOLE ? GAP + 2 + BUTTON_SIZE + 4 : 0;
    return (float)(BUTTON_SIZE + rows * ROW + 2 * GAP + 1 + walk_button);
}

static Digits strength(Vector3 force) {
    const double length = (double)vector3_length(force);
    return length < 10 ? digits_rounded(round(length * 10) / 10) : digits_whole(length);
}

typedef struct TableRow {
    Color color; /* of the mark; 0 for none */
    const char *name, *count, *force;
    bool dim;
} TableRow;

static void paint_row(const Ui *ui, Rect *area, TableRow row) {
    Rect line = cut_top(area, ROW);
    const Color ink = row.dim ? ui->theme->text_dim : ui->theme->text;
    const Point mark = {line.x + 4, rect_center(line).y};
    if (row.color == ui->theme->candidate) {
        paint_arc(ui, (Sector){mark, 3, 0, TURN}, 1.2F, row.color); /* hollow, as on the stage */
    } else if (row.color != 0) {
        paint_disc(ui, mark, 3.5F, row.color);
    }
    cut_left(&line, MARK_WIDTH);
    paint_text(ui, cut_right(&line, FORCE_WIDTH), TEXT_SMALL, ALIGN_RIGHT, ink, row.force);
    paint_text(ui, line, TEXT_SMALL, ALIGN_RIGHT, ink, row.count);
    paint_text(ui, line, TEXT_SMALL, ALIGN_LEFT, ink, row.name);
}

static void paint_force_row(const Ui *ui, Rect *area, const UiModel *model, Force force) {
    const Inspection *inspection = model->inspection;
    const bool is_rule = force <= FORCE_COHESION;
    const bool off = is_rule && inspection->radii[force] <= 0;
    const Digits count = digits_whole(is_rule ? inspection->neighbor_counts[force] : 0);
    const Digits size = strength(inspection->forces[force]);
    TableRow row = {force_color(ui->theme, force), force_info(force)->label, count.text, size.text,
                    off};
    if (!is_rule || off) row.count = "";
    if (is_rule && !steers_by_force(model)) row.force = "";
    if (off) row.force = "off";
    paint_row(ui, area, row);
}

static void paint_table(const Ui *ui, Rect *area, const UiModel *model) {
    const Theme *theme = ui->theme;
    const Inspection *inspection = model->inspection;
    paint_row(ui, area, (TableRow){0, "", "boids", "u/s\u00B2", true});
    paint_row(ui, area,
              (TableRow){theme->candidate, "Looked at",
                         digits_whole(inspection->candidate_count).text, "", false});
    paint_row(ui, area,
              (TableRow){0, "Counted", digits_whole(inspection->neighbor_count).text, "", false});
    for (Force force = FORCE_SEPARATION; force < force_count(); force++) {
        if (has_row(model, force)) paint_force_row(ui, area, model, force);
    }
    if (!steers_by_force(model)) {
        paint_row(ui, area, (TableRow){0, "Turn", "", strength(inspection->turn).text, false});
    }
    paint_fill(ui, rect_padded(cut_top(area, GAP + 1), 0, GAP / 2.0F), 0, theme->line);
    paint_row(ui, area, (TableRow){theme->ink, "Sum", "", strength(inspection->total).text, false});
}

static void paint_neighbors(const Ui *ui, Rect *area, const UiModel *model) {
    paint_row(ui, area, (TableRow){0, "Neighbors", "", "", true});
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        char name[48];
        const float radius = model->inspection->radii[rule];
        snprintf(name, sizeof name, "within %s",
                 digits_rounded((double)radius * model->file_length).text);
        const Digits count = digits_whole(model->inspection->neighbor_counts[rule]);
        if (radius > 0)
            paint_row(ui, area,
                      (TableRow){force_color(ui->theme, rule), name, "", count.text, false});
    }
}

static void paint_line(const Ui *ui, Rect *area, Color color, const char *text) {
    paint_text(ui, cut_top(area, ROW), TEXT_SMALL, ALIGN_LEFT, color, text);
}

static void paint_life(const Ui *ui, Rect *area, const Boid *boid, double now) {
    char text[96];
    snprintf(text, sizeof text, "Generation %.0f, %.0f s old, energy %.2f",
             (double)boid->generation, fmax(now - (double)boid->born, 0), (double)boid->energy);
    paint_line(ui, area, ui->theme->text_dim, text);
    snprintf(text, sizeof text, "Genes: align %.2f, cohere %.2f", (double)boid->alignment,
             (double)boid->cohesion);
    paint_line(ui, area, ui->theme->text, text);
}

static void paint_death(const Ui *ui, Rect area, const LifeEvent *death) {
    static const char *const CAUSES[] = {[FATE_CAUGHT] = "A predator caught it.",
                                         [FATE_STARVED] = "It starved.",
                                         [FATE_OLD_AGE] = "It died a natural death."};
    char text[96];
    snprintf(text, sizeof text, "Generation %.0f, %.0f s old", (double)death->generation,
             (double)death->age);
    paint_line(ui, &area, ui->theme->text, CAUSES[death->fate]);
    paint_line(ui, &area, ui->theme->text_dim, text);
}

static void run_title(Screen *screen, Rect row) {
    Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    row.width += 6; /* so that the icons, not their buttons, line up with the figures */
    Rect buttons = rect_padded(cut_right(&row, 50), 0, 2);
    if (model->inspection)
        action_button(screen, cut_left(&buttons, 24), ACTION_FOLLOW,
                      model->following ? LOOK_ON : LOOK_PLAIN);
    action_button(screen, cut_right(&buttons, 24), ACTION_DESELECT, LOOK_PLAIN);
    char text[32];
    snprintf(text, sizeof text, "%s %u", model_is_playing(model) ? "Animal" : "Boid",
             model->inspection ? model->inspection->boid.id : model->death->id);
    paint_text(ui, row, TEXT_BOLD, ALIGN_LEFT, ui->theme->text, text);
}

void view_inspector(Screen *screen, Rect area) {
    Ui *ui = &screen->ui;
    const UiModel *model = screen->model;
    run_title(screen, cut_top(&area, BUTTON_SIZE));

    if (!model->inspection) {
        paint_death(ui, area, model->death);
        return;
    }
    if (model->step == WALK_WHOLE && !model_is_playing(model)) {
        cut_bottom(&area, 4);
        const Response walk =
            widget_text_button(ui, ui_id("walk", 0), cut_bottom(&area, BUTTON_SIZE), LOOK_RAISED,
                               action_info(ACTION_WALK)->label);
        bind_action(screen, &walk, ACTION_WALK);
    }
    if (!paint_wanted(ui, area)) return;

    const Boid *boid = &model->inspection->boid;
    char text[96];
    const Digits in_file =
        digits_rounded((double)vector3_length(boid_velocity(*boid)) * model->file_speed);
    const int length =
        sorted_ids_have(model->unknown_velocities, boid->id)
            ? snprintf(text, sizeof text, "Speed unknown")
        : model_is_playing(model)
            ? snprintf(text, sizeof text, "Speed %s a second", in_file.text)
            : snprintf(text, sizeof text, "Speed %s u/s", strength(boid_velocity(*boid)).text);
    if (model->settings.flock.species > 1) {
        Name name = model->settings.species[boid->species].name;
        if (name.text[0] == '\0')
            snprintf(name.text, sizeof name.text, "species %u", boid->species + 1);
        snprintf(text + length, sizeof text - (size_t)length, ", %s", name.text);
    }
    paint_line(ui, &area, ui->theme->text_dim, text);
    if (settings_have_life(&model->settings)) paint_life(ui, &area, boid, model->run.seconds);
    cut_top(&area, GAP);
    (model_is_playing(model) ? paint_neighbors : paint_table)(ui, &area, model);
}
