#include "io/link/link.h"

#include "io/link/address.h"
#include "io/link/packing.h"
#include "io/scene/presets.h"

#include <stdlib.h>
#include <string.h>

/* Limits */

typedef struct Population {
    uint32_t boids, predators;
} Population;

static void note_population(Population *most, const Settings *settings) {
    const LifeSettings none = {0}, *life = settings->life.enabled ? &settings->life : &none;
    const uint32_t counts[] = {settings->flock.count, life->min_count, life->max_count};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++) {
        if (counts[i] > most->boids) most->boids = counts[i];
    }
    if (settings->predators.count > most->predators) most->predators = settings->predators.count;
}

/* At any time in the script. */
static Population largest_population(const Document *document) {
    Settings settings = document->scene.settings;
    Population most = {0, 0};
    note_population(&most, &settings);
    for (size_t i = 0; document->script && i < document->script->count; i++) {
        const Cue *cue = &document->script->cues[i];
        if (cue->setting)
            setting_parse(cue->setting, span_of(cue->text), &settings, &(Problem){""});
        note_population(&most, &settings);
    }
    return most;
}

static bool check_work(const Document *document, Problem *problem) {
    const Population most = largest_population(document);
    const size_t parts = document->scene.obstacle_count + most.predators +
                         (document->script ? document->script->count : 0);
    if (most.boids > MAX_LINK_BOIDS)
        return problem_set(problem, "it has %zu boids, and a link may have %d", (size_t)most.boids,
                           MAX_LINK_BOIDS);
    const size_t room =
        MAX_LINK_WORK / (size_t)fmax(most.boids, (double)MAX_LINK_WORK / MAX_LINK_PARTS);
    return parts <= room ||
           problem_set(problem,
                       "it has %zu obstacles, predators and lines of script, and a "
                       "link with this flock may have %zu",
                       parts, room);
}

static bool check_content(const Document *document, Problem *problem) {
    if (document->scene.has_run) return problem_set(problem, "it holds a saved run, not a scene");
    const Figure *figure = figures_unfinished(document->scene.figures);
    if (figure) return problem_set(problem, "its figure \"%s\" has no points", figure->name.text);
    return check_work(document, problem);
}

static bool check_length(size_t length, Problem *problem) {
    return length <= MAX_LINK_LENGTH ||
           problem_set(problem, "it takes %zu characters, and a link may have %d", length,
                       MAX_LINK_LENGTH);
}

static bool fail_as_too_long(Problem *problem) {
    return problem_set(problem, "its text is longer than the %d bytes that a link may hold",
                       MAX_LINK_TEXT);
}

static bool lack_memory(Problem *problem) {
    return problem_set(problem, "there is not enough memory");
}

/* Reading */

static bool unpack(Span packed, char *text, size_t *size, Problem *problem) {
    switch (text_unpack(packed, text, size)) {
    case UNPACKED: return *size <= MAX_LINK_TEXT || fail_as_too_long(problem);
    case UNPACK_DAMAGED: return problem_set(problem, "it is damaged; ask for it again");
    case UNPACK_CUT_SHORT: return problem_set(problem, "its end is missing; copy all of it");
    case UNPACK_TOO_LONG: return fail_as_too_long(problem);
    default: return lack_memory(problem);
    }
}

static bool read_scene(Span packed, Document *document, Problem *problem) {
    size_t size = MAX_LINK_TEXT + 1;
    char *text = malloc(size);
    if (!text) return lack_memory(problem);
    Document trial = document_default();
    const bool is_read = unpack(packed, text, &size, problem) &&
                         document_read_text("scene", text, size, &trial, problem) &&
                         check_content(&trial, problem) &&
                         document_read_text("scene", text, size, document, problem);
    document_free(&trial);
    free(text);
    return is_read;
}

static bool read_preset(Span name, Document *document, Problem *problem) {
    return preset_read(span_excerpt(span_before(name, ".,)>\"'")).text, document, problem);
}

static bool read_fragment(const Fragment *fragment, Document *document, Problem *problem) {
    if (!check_length(strlen(fragment->text), problem)) return false;
    if (fragment->scene.start) return read_scene(fragment->scene, document, problem);
    if (fragment->preset.start) return read_preset(fragment->preset, document, problem);
    return problem_set(problem, "it has neither scene= nor preset= after a #; copy all of it");
}

bool link_read(const char *link, Document *document, Problem *problem) {
    Fragment fragment;
    const bool is_read = address_read_fragment(link, &fragment, problem) &&
                         read_fragment(&fragment, document, problem);
    if (is_read) document->keeps_view = fragment.view.width > 0;
    free(fragment.text);
    return is_read || problem_set(problem, "This link cannot be opened: %s", problem->text);
}

/* Writing */

static char *join(const char *site, Size view, const char *packed, Problem *problem) {
    char lead[64];
    snprintf(lead, sizeof lead, "view=%.0fx%.0f&scene=", (double)view.width, (double)view.height);
    if (!check_length(strlen(lead) + strlen(packed), problem)) return NULL;
    const int site_length = (int)strcspn(site, "#");
    const size_t size = (size_t)site_length + strlen(lead) + strlen(packed) + sizeof "#";
    char *link = malloc(size);
    if (link) snprintf(link, size, "%.*s#%s%s", site_length, site, lead, packed);
    return link;
}

char *link_write(const char *site, const Document *document, Size view, Problem *problem) {
    if (!check_content(document, problem)) return NULL;
    lack_memory(problem);
    char *text = document_to_text(document, DOCUMENT_BRIEF);
    const bool fits = text && (strlen(text) <= MAX_LINK_TEXT || fail_as_too_long(problem));
    char *packed = fits ? text_pack(span_of(text)) : NULL;
    char *link = packed ? join(site, view, packed, problem) : NULL;
    free(packed);
    free(text);
    return link;
}
