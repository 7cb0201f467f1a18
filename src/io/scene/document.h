/* A scene with its caption, and its text form: the INI format of docs/files.md.
 *
 *     Document document = document_default();
 *     if (document_read_file(path, &document, &problem)) {
 *         world_apply(world, command_load(&document.scene));
 *     }
 *     document_free(&document);
 *
 * Reading lays the text over the document: what the text leaves out stays. A failed read changes
 * nothing, and `problem` gives the place, the cause and the fix. */
#ifndef BOIDS_IO_SCENE_DOCUMENT_H
#define BOIDS_IO_SCENE_DOCUMENT_H

#include "base/problem.h"
#include "io/scene/script.h"
#include "io/tracks/tracks.h"
#include "sim/view.h"

enum { TITLE_SIZE = 256, DESCRIPTION_SIZE = 1024 };

/* Each is one line of UTF-8, and may be empty. */
typedef struct Caption {
    char title[TITLE_SIZE];
    char description[DESCRIPTION_SIZE];
} Caption;

typedef struct Document {
    Caption caption;
    Scene scene;
    Script *script;   /* held, or NULL */
    Settings opening; /* as it was loaded, before any script: for a restart, and for resetting */
    Tracks *tracks;   /* held, to play in place of a simulation; or NULL. They are never written */
    bool keeps_view;  /* whatever becomes of the window, as a link's flight must */
    Problem notice, warning; /* about the latest read; usually empty */
} Document;

/* The newest version of the format, which is the last that this program reads. */
int document_newest_version(void);

Document document_default(void);

/* Gives `to` the caption, script and tracks of `from`: all that a document has beside its scene. */
void document_share_words(Document *to, const Document *from);

/* Unless it has one. */
void document_give_title(Document *document, const char *title);

/* Frees the scene and leaves the default document. */
void document_free(Document *document);

/* "-" is standard input. */
bool document_read_file(const char *path, Document *document, Problem *problem);

/* `name` stands for the text in messages, such as "clipboard". */
bool document_read_text(const char *name, const char *text, size_t size, Document *document,
                        Problem *problem);

/* Reads no further than the [scene] section, so it is quick for a file of any size. */
bool document_read_caption(const char *path, Caption *caption, Problem *problem);

typedef enum DocumentStyle {
    DOCUMENT_PLAIN,
    DOCUMENT_EXPLAINED, /* each setting has its help as a comment */
    DOCUMENT_BRIEF      /* without the settings that have their defaults */
} DocumentStyle;

/* Writes every setting, the obstacles, and the run if the scene has one (see world_capture()).
 * "-" is standard output. */
bool document_write_file(const char *path, const Document *document, DocumentStyle style,
                         Problem *problem);

/* The same as a string to free(); NULL when memory runs out. */
char *document_to_text(const Document *document, DocumentStyle style);

/* Tables. A failure changes nothing. */

/* Takes one frame as the scene's boids. */
bool document_import(Document *document, Tracks *tracks, int64_t frame, Problem *problem);

/* Makes the document one that plays the tracks from a frame. It holds them. */
bool document_play(Document *document, Tracks *tracks, int64_t frame, Staging staging,
                   Problem *problem);

#endif
