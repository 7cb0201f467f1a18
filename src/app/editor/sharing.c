#include "app/editor/sharing.h"

#include "app/editor/edits.h"
#include "app/editor/guiding.h"
#include "app/editor/storage.h"
#include "io/link/address.h"
#include "io/link/link.h"
#include "platform/clipboard.h"
#include "platform/host.h"
#include "ui/field.h"

#include <stdlib.h>
#include <string.h>

bool sharing_copy_text(Editor *editor, const char *text, const char *what) {
    const char *failure = text ? clipboard_set(text) : "there is not enough memory";
    if (failure) screen_say(&editor->screen, TONE_FAILURE, "Could not copy %s: %s", what, failure);
    return !failure;
}

/* The scene as Restart would begin it. */
static bool capture_scene(Editor *editor, Document *document) {
    if (!storage_capture(editor, false, document)) return false;
    if (!editor_is_drafting(editor))
        script_copy_settings(document->script, &document->opening, &document->scene.settings);
    return true;
}

void sharing_copy_settings(Editor *editor) {
    Document document = document_default();
    if (!storage_capture(editor, false, &document)) return;
    char *text = document_to_text(&document, DOCUMENT_PLAIN);
    if (sharing_copy_text(editor, text, "the settings"))
        screen_say(&editor->screen, TONE_NEWS, "Copied the settings as scene text");
    free(text);
    document_free(&document);
}

void sharing_copy_link(Editor *editor) {
    Document document = document_default();
    if (!capture_scene(editor, &document)) return;
    Problem problem;
    const char *site = host_site();
    char *link = link_write(site, &document, world_view(editor->world).run.view, &problem);
    if (!link) {
        screen_say(&editor->screen, TONE_WARNING,
                   "This scene is too large for a link: %s. Send it as a file", problem.text);
        screen_offer(&editor->screen, ACTION_SAVE_FILE);
    } else if (sharing_copy_text(editor, link, "the link")) {
        screen_say(&editor->screen, TONE_NEWS,
                   "Copied a link that flies this scene from its start%s",
                   strstr(site, "//localhost") ? ". On another computer, paste it into Boids" : "");
    }
    free(link);
    document_free(&document);
}

void sharing_open_text(Editor *editor, const char *text) {
    if (!storage_is_free(editor)) return;
    Document document = document_default();
    Problem problem;
    const bool is_scene = !address_is_link(text) &&
                          document_read_text("clipboard", text, strlen(text), &document, &problem);
    const char *link = is_scene ? NULL : address_is_link(text) ? text : address_find_link(text);
    if (is_scene || (link && link_read(link, &document, &problem))) {
        screen_show_dialog(&editor->screen, DIALOG_NONE);
        document_give_title(&document, link ? SHARED_TITLE : "Pasted scene");
        if (guide_fill_figures(editor, &document.scene))
            editor_load_in_view(editor, &document, address_view(link, editor_stage_size(editor)));
    } else {
        screen_say(&editor->screen, TONE_FAILURE, "%s", problem.text);
    }
    document_free(&document);
}

void sharing_paste(Editor *editor) {
    char *text = clipboard_get();
    if (text && text[strspn(text, " \t\r\n")] != '\0') {
        sharing_open_text(editor, text);
    } else {
        screen_say(&editor->screen, TONE_WARNING, "%s",
                   text || host_has(HOST_DESKTOP) ? "There is no text on the clipboard"
                                                  : "In a browser, press Ctrl+V to paste");
    }
    free(text);
}

void sharing_paste_into_field(Editor *editor) {
    char *text = clipboard_get();
    if (text) field_insert(&editor->screen.ui.field, text);
    free(text);
}
