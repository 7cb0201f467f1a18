/* The window's own dialog for files, where the desktop has none. */
#include "ui/field.h"
#include "ui/views/dialog.h"

#include <ctype.h>
#include <string.h>

enum { WIDTH = 620, HEIGHT = 480, BAR_HEIGHT = 44, ROW_HEIGHT = 28 };

static bool has_part(const char *name, const char *part) {
    for (;; name++) {
        size_t i = 0;
        while (part[i] != '\0' && tolower((uint8_t)name[i]) == tolower((uint8_t)part[i])) i++;
        if (part[i] == '\0') return true;
        if (*name == '\0') return false;
    }
}

/* A long path loses its start, since its end says more. */
static void paint_path_end(const Ui *ui, Rect rect, const char *path) {
    if (!paint_wanted(ui, rect)) return;
    const char *shown = path;
    while (paint_text_width(ui, TEXT_BODY, shown) > rect.width - 16 && strpbrk(shown + 1, "/\\"))
        shown = strpbrk(shown + 1, "/\\");
    if (shown != path) paint_text_left(ui, &rect, TEXT_BODY, ui->theme->text_dim, "\u2026");
    paint_text(ui, rect, TEXT_BODY, ALIGN_LEFT, ui->theme->text_dim, shown);
}

static void run_bar(Screen *screen, Rect bar) {
    Ui *ui = &screen->ui;
    const Listing *listing = &screen->model->listing;
    Requests *requests = &screen->requests;
    if (listing->is_for_saving && text_button(ui, &bar, LOOK_CHOSEN, "Save here").clicked)
        requests->answer = ANSWER_YES;
    if (text_button(ui, &bar, LOOK_RAISED, "Saved").clicked)
        requests->path = screen->model->save_folder;
    if (listing->home && text_button(ui, &bar, LOOK_RAISED, "Home").clicked)
        requests->path = listing->home;
    if (text_button(ui, &bar, LOOK_RAISED, "Up").clicked) requests->path = "..";
    paint_path_end(ui, bar, listing->folder);
}

static void paint_file(const Ui *ui, Rect row, const ListedFile *file) {
    paint_icon(ui, cut_left(&row, 18), file->is_folder ? ICON_FOLDER : ICON_FILE,
               file->is_folder ? ui->theme->accent : ui->theme->text_dim);
    cut_left(&row, 8);
    paint_text(ui, row, TEXT_BODY, ALIGN_LEFT, ui->theme->text, file->name);
}

/* Returns how many have what is typed in their names. */
static size_t run_files(Screen *screen, Rect *area, bool takes_chosen) {
    const Ui *ui = &screen->ui;
    const Listing *listing = &screen->model->listing;
    size_t count = 0;
    for (const ListedFile *file = listing->files; file < listing->files + listing->count; file++) {
        if (!has_part(file->name, ui->field.text)) continue;
        const Rect row = cut_top(area, ROW_HEIGHT);
        if (dialog_row(screen, row, count) || (takes_chosen && count == screen->chosen_row))
            screen->requests.path = file->name;
        if (paint_wanted(ui, row)) paint_file(ui, row, file);
        count++;
    }
    return count;
}

void view_files(Screen *screen) {
    Ui *ui = &screen->ui;
    const Listing *listing = &screen->model->listing;
    DialogParts parts =
        dialog_open(screen, WIDTH, HEIGHT, listing->is_for_saving ? "Save in" : "Open");
    dialog_filter(screen, parts.header, "Part of a name, or a path");
    run_bar(screen, rect_padded(cut_top(&parts.body, BAR_HEIGHT), DIALOG_PADDING, 0));
    const bool is_entered = ui_take_key(ui, KEY_ENTER);

    Rect area = dialog_begin(screen, parts.body);
    const size_t count = listing->count > 0 ? run_files(screen, &area, is_entered) : 0;
    const bool has_text = ui->field.text[0] != '\0';
    if (count == 0 && is_entered && has_text) screen->requests.path = ui->field.text;
    if (count == 0)
        paint_text(ui, cut_top(&area, ROW_HEIGHT), TEXT_BODY, ALIGN_LEFT, ui->theme->text_dim,
                   has_text ? "No name here has that. Enter takes it as a path."
                            : "Nothing to open here.");
    dialog_end(screen, area);
    dialog_choose_row(screen, count, ROW_HEIGHT);
}
