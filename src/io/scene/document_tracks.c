/* A document whose boids come from a table. */
#include "io/path.h"
#include "io/scene/document.h"
#include "io/tracks/velocities.h"

static void take_remarks(Document *document, const Tracks *tracks) {
    if (tracks->notice.text[0])
        problem_set(&document->notice, "%s: %s", tracks->name, tracks->notice.text);
    if (tracks->warning.text[0])
        problem_add(&document->warning, "; ", "%s: %s", tracks->name, tracks->warning.text);
}

bool document_import(Document *document, Tracks *tracks, int64_t frame, Problem *problem) {
    if (!tracks_import(tracks, frame, &document->scene, problem)) return false;
    take_remarks(document, tracks);
    return true;
}

bool document_play(Document *document, Tracks *tracks, int64_t frame, Staging staging,
                   Problem *problem) {
    if (tracks->animal_count == 0)
        return problem_set(problem, "%s: there are no positions in it to play", tracks->name);
    if (!tracks_find_frame(tracks, frame, &tracks->first_shown, problem)) return false;
    if (!velocities_list_unknown(tracks))
        return problem_set(problem, "%s: there is not enough memory to play this", tracks->name);
    tracks_stage(tracks, staging, &document->scene);
    Document words = {.tracks = tracks};
    span_copy(span_of(path_name(tracks->name)), words.caption.title, TITLE_SIZE);
    document_share_words(document, &words);
    take_remarks(document, tracks);
    return true;
}
