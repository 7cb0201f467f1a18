#include "app/web/tab.h"

#include "platform/web/page.h"
#include "ui/digits.h"

/* A browser does not say how fast its display is, and this is enough for any. */
static const double PERIOD_SECONDS = 1.0 / 60;

bool tab_open(Tab *tab, Dimensions dimensions, Problem *problem) {
    static char name[] = "boids", *arguments[] = {name, NULL};
    Session *session = NULL;
    if (!options_parse(1, arguments, &tab->options, problem)) return false;
    tab->options.threads = 1;
    if (session_open(&tab->options, &session, problem) != STATUS_DONE) return false;
    Fonts *fonts = fonts_open(NULL, problem);
    tab->editor = fonts ? editor_create(session, fonts, dimensions, problem) : NULL;
    tab->dimensions = dimensions;
    tab->pace.period = PERIOD_SECONDS;
    tab->has_rested = true;
    return tab->editor != NULL;
}

bool tab_takes_words(const Tab *tab) {
    const Screen *screen = &tab->editor->screen;
    return screen_takes_words(screen) || screen->ui.field.id != 0;
}

static void answer_user(const Tab *tab) {
    page_take_words(tab_takes_words(tab));
    page_set_fullscreen(tab->editor->wants_fullscreen);
}

void tab_note_change(Tab *tab) {
    tab->stale = true;
    answer_user(tab);
}

void tab_handle(Tab *tab, const Event *events, size_t count) {
    for (const Event *event = events; event < events + count; event++) {
        /* A keyboard that was put away comes back only for a field that has just got the focus. */
        if (event->is_touch && event->kind == EVENT_RELEASE &&
            rect_contains(tab->editor->screen.ui.field.rect, (Point){event->x, event->y}))
            page_take_words(false);
        editor_handle(tab->editor, event, system_seconds());
    }
    if (count > 0) tab_note_change(tab);
}

static void describe(const Editor *editor) {
    char title[WINDOW_TITLE_SIZE];
    editor_name_window(editor, title);
    page_set_title(title);

    const UiModel model = editor_model(editor);
    Problem words;
    problem_set(&words, "%s: %s %s", model.title, digits_whole(model.count).text,
                model_is_playing(&model) ? "animals" : "boids");
    if (model.paused)
        problem_add(&words, ", ", "paused at tick %s", digits_whole((double)model.run.tick).text);
    if (model.settings.display.grid) problem_add(&words, ", ", "with the grid");
    page_describe(words.text);
    const char *message = editor->screen.message.words.text;
    page_announce(message[0] != '\0' ? message : model.caption);
}

static bool fit_canvas(Tab *tab) {
    const int width = tab->dimensions.width, height = tab->dimensions.height;
    if (tab->canvas.width == width && tab->canvas.height == height) return true;
    canvas_free(&tab->canvas);
    return canvas_create(&tab->canvas, width, height);
}

static void show_picture(Tab *tab) {
    if (!fit_canvas(tab)) return;
    Canvas canvas = tab->canvas;
    pace_begin_picture(tab->editor);
    if (tab->stale) {
        drawing_paint_window(tab->editor, &canvas);
    } else {
        drawing_repaint_window(tab->editor, &canvas);
    }
    for (int y = 0; y < canvas.height; y++)
        pixels_to_rgba(canvas_row(&canvas, y), (size_t)canvas.width);
    page_present(canvas.pixels, canvas.stride, canvas.height, canvas.width);
    tab->stale = false;
}

double tab_frame(Tab *tab, double now) {
    Editor *editor = tab->editor;
    const TouchEvents rest = touch_wait(&tab->touch, now);
    tab_handle(tab, rest.list, rest.count);
    if (tab->has_rested) editor->updated_at = now - PERIOD_SECONDS;

    const double began = system_seconds();
    editor_update(editor, now, pace_tick_budget(&tab->pace));
    const double updated = system_seconds();
    show_picture(tab);
    pace_end_frame(&tab->pace, editor, updated - began, system_seconds() - updated);
    /* The browser needs some of the period too. */
    pace_use_spare_time(&tab->pace, editor, began + 0.75 * PERIOD_SECONDS - system_seconds());
    answer_user(tab);
    describe(editor);

    tab->has_rested = !editor_is_busy(editor);
    return tab->has_rested ? fmax(fmin(editor_wake_at(editor), touch_wake_at(&tab->touch)) - now, 0)
                           : 0;
}
