/* One box that finds any action, setting or scene. With nothing typed it lists them all, which puts
 * everything within reach of the pointer. */
#include "ui/views/dialog.h"

#include <stdio.h>

enum { WIDTH = 620, HEIGHT = 480, TITLE_HEIGHT = 19 };

/* On the right: an action's key, a setting's value, or that it is a scene. */
static void paint_aside(const Screen *screen, Rect *line, Item item) {
    const Ui *ui = &screen->ui;
    char text[2 * BOIDS_VALUE_SIZE] = "Scene";
    if (item.kind == ITEM_ACTION) {
        action_key_cap(ui, line, (Action)item.index);
        return;
    }
    if (item.kind == ITEM_SETTING)
        snprintf(text, sizeof text, "Setting, now %.24s",
                 setting_digits(setting_at(item.index), &screen->model->settings).text);
    paint_text_right(ui, line, TEXT_SMALL, ui->theme->text_dim, text);
}

static void paint_item(const Screen *screen, Rect rect, Item item) {
    const Ui *ui = &screen->ui;
    const Theme *theme = ui->theme;
    const Description description = catalog_describe(item, screen->model);
    const bool applies = description.lack.text[0] == '\0';
    char note[MAX_TEXT_BYTES];
    snprintf(note, sizeof note, "%s%s", applies ? "" : "Needs ",
             applies ? description.help : description.lack.text);

    rect = rect_padded(rect, 0, 4);
    Rect line = cut_top(&rect, note[0] != '\0' ? TITLE_HEIGHT : rect.height);
    paint_aside(screen, &line, item);
    paint_text(ui, line, TEXT_BOLD, ALIGN_LEFT, applies ? theme->text : theme->text_dim,
               description.title.text);
    paint_text(ui, rect, TEXT_SMALL, ALIGN_LEFT, applies ? theme->text_dim : theme->warning, note);
}

static void choose(Screen *screen, Item item) {
    Requests *requests = &screen->requests;
    if (item.kind == ITEM_ACTION) requests->action = (Action)item.index;
    if (item.kind == ITEM_SETTING) requests->sought = setting_at(item.index);
    if (item.kind == ITEM_SCENE) requests->scene = (int)item.index;
    screen_show_dialog(screen, DIALOG_NONE);
}

void view_search(Screen *screen) {
    Matches *matches = &screen->matches;
    const DialogParts parts = dialog_open(screen, WIDTH, HEIGHT, "Search");
    if (dialog_filter(screen, parts.header, "An action, a setting or a scene"))
        catalog_search(screen->ui.field.text, screen->model, matches);
    if (dialog_list_matches(screen, parts.body, paint_item))
        choose(screen, matches->items[screen->chosen_row]);
}
