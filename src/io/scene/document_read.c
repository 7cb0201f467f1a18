#include "io/scene/document.h"

#include "base/numeral.h"
#include "io/scene/figure_text.h"
#include "io/scene/saved_run.h"
#include "io/scene/scene_rows.h"
#include "sim/world.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* What has been read so far. The document itself is untouched until all is well. */
typedef struct Draft {
    TextReader *reader;
    Caption caption;
    uint32_t title_line, description_line; /* 0 until it is set */
    Scene scene;                           /* settings and obstacles */
    uint32_t setting_lines[MAX_SETTINGS];
    bool has_obstacles;
    size_t obstacle_capacity;
    FigureReader figures;
    bool has_script;
    Script *script;
    SavedRun run;
    bool is_newer;
    Problem warning;
} Draft;

Document document_default(void) {
    return (Document){.scene = scene_default()};
}

void document_share_words(Document *to, const Document *from) {
    Script *script = script_hold(from->script);
    script_release(to->script);
    to->script = script;
    Tracks *tracks = tracks_hold(from->tracks);
    tracks_release(to->tracks);
    to->tracks = tracks;
    to->caption = from->caption;
    to->opening = from->opening;
    to->keeps_view = from->keeps_view;
}

void document_give_title(Document *document, const char *title) {
    char *own = document->caption.title;
    if (own[0] == '\0') span_copy(span_of(title), own, TITLE_SIZE);
}

void document_free(Document *document) {
    scene_free(&document->scene);
    script_release(document->script);
    tracks_release(document->tracks);
    *document = document_default();
}

/* Saying the same thing twice is harmless; with two values, either might be the one meant. */
static bool note_line(Draft *draft, uint32_t *line, const char *name, bool unchanged) {
    if (*line != 0 && !unchanged) {
        return text_reader_fail(
            draft->reader, "%s has another value on line %" PRIu32 "; keep only one", name, *line);
    }
    *line = text_reader_line_number(draft->reader);
    return true;
}

/* [scene] */

static bool read_version(Draft *draft, Span value) {
    uint64_t version = 0;
    Problem cause;
    if (!numeral_parse_whole(value, 1, UINT64_MAX, &version, &cause)) {
        return text_reader_fail(draft->reader, "\"%s\" is not a version; write version = %d",
                                span_excerpt(value).text, document_newest_version());
    }
    draft->is_newer = version > (uint64_t)document_newest_version();
    return !draft->is_newer || text_reader_fail(draft->reader,
                                                "this is a scene of version %" PRIu64
                                                ", and this Boids reads up to version %d; open it "
                                                "with a newer Boids",
                                                version, document_newest_version());
}

static bool read_words(Draft *draft, Span value, const char *name, char *text, size_t size,
                       uint32_t *line) {
    char words[DESCRIPTION_SIZE];
    if (!ini_copy_words(value, words, size)) {
        return text_reader_fail(draft->reader, "%s is longer than %zu bytes; shorten it", name,
                                size - 1);
    }
    if (!note_line(draft, line, name, strcmp(words, text) == 0)) return false;
    text_reader_warn_of_guess(draft->reader, &draft->warning);
    return span_copy(span_of(words), text, size);
}

static bool read_scene_entry(Draft *draft, const IniEntry *entry) {
    Caption *caption = &draft->caption;
    if (span_is_empty(entry->key)) return true;
    if (span_is(entry->key, "version")) {
        return read_version(draft, ini_value(entry->value, INI_PLAIN));
    }
    if (span_is(entry->key, "title")) {
        return read_words(draft, entry->value, "the title", caption->title, TITLE_SIZE,
                          &draft->title_line);
    }
    if (span_is(entry->key, "description")) {
        return read_words(draft, entry->value, "the description", caption->description,
                          DESCRIPTION_SIZE, &draft->description_line);
    }
    return text_reader_fail(draft->reader,
                            "unknown key \"%s\"; [scene] has version, title and description, and "
                            "settings go under headings such as [flock]",
                            span_excerpt(entry->key).text);
}

/* [obstacles] */

static bool add_obstacle(Draft *draft, Obstacle obstacle) {
    Scene *scene = &draft->scene;
    if (scene->obstacle_count == MAX_OBSTACLES) {
        return text_reader_fail(draft->reader, "there are more obstacles than the limit of %d",
                                MAX_OBSTACLES);
    }
    if (scene->obstacle_count == draft->obstacle_capacity) {
        const size_t capacity = 2 * draft->obstacle_capacity + 16;
        Obstacle *grown = realloc(scene->obstacles, capacity * sizeof *grown);
        if (!grown) {
            return text_reader_fail(draft->reader, "there is not enough memory for the obstacles");
        }
        scene->obstacles = grown;
        draft->obstacle_capacity = capacity;
    }
    scene->obstacles[scene->obstacle_count++] = obstacle;
    return true;
}

static bool read_obstacle_entry(Draft *draft, const IniEntry *entry) {
    draft->has_obstacles = true;
    if (span_is_empty(entry->key)) return true;
    Obstacle obstacle;
    Problem cause;
    return row_read_obstacle(entry->key, ini_value(entry->value, INI_PLAIN), &obstacle, &cause)
               ? add_obstacle(draft, obstacle)
               : text_reader_fail(draft->reader, "%s", cause.text);
}

/* [script] */

static bool read_script_entry(Draft *draft, const IniEntry *entry) {
    draft->has_script = true;
    if (span_is_empty(entry->key)) return true;
    if (!span_is(entry->key, "at")) {
        return text_reader_fail(draft->reader,
                                "unknown key \"%s\"; each line of [script] starts at = SECONDS",
                                span_excerpt(entry->key).text);
    }
    Problem cause;
    text_reader_warn_of_guess(draft->reader, &draft->warning);
    return script_read_line(&draft->script, entry->value, &cause) ||
           text_reader_fail(draft->reader, "%s", cause.text);
}

/* Settings */

static bool read_setting_entry(Draft *draft, const IniEntry *entry) {
    if (span_is_empty(entry->key)) return true;
    if (span_is_empty(entry->section)) {
        return text_reader_fail(draft->reader,
                                "\"%s\" has no section; put a heading such as [flock] above it",
                                span_excerpt(entry->key).text);
    }
    char name[2 * sizeof(Excerpt)];
    snprintf(name, sizeof name, "%s.%s", span_excerpt(entry->section).text,
             span_excerpt(entry->key).text);
    Problem cause;
    const Setting *setting = setting_find(name, &cause);
    if (!setting) return text_reader_fail(draft->reader, "%s", cause.text);

    Settings *settings = &draft->scene.settings;
    const Settings before = *settings;
    const Span value =
        ini_value(entry->value, setting->kind == SETTING_PALETTE ? INI_COLORS : INI_PLAIN);
    if (!setting_parse(setting, value, settings, &cause)) {
        return text_reader_fail(draft->reader, "%s", cause.text);
    }
    return note_line(draft, &draft->setting_lines[setting_row(setting)], setting->name,
                     setting_equal(setting, &before, settings));
}

/* Whole files */

static bool is_of_a_species(Span name) {
    const Span first = span_before(name, ".");
    return span_is(first, "species") && first.end < name.end;
}

/* A key such as flock.count names its own section, wherever it stands. Only under a heading such as
 * [species.1] does it mean that species' own. */
static IniEntry with_own_section(const IniEntry *entry) {
    const Span section = span_before(entry->key, ".");
    if (is_of_a_species(entry->section) && !is_of_a_species(entry->key)) return *entry;
    if (span_length(entry->key) - span_length(section) < 2) return *entry;
    return (IniEntry){section, {section.end + 1, entry->key.end}, entry->value};
}

static bool read_entry(void *context, const IniEntry *written) {
    Draft *draft = context;
    const IniEntry entry = with_own_section(written);
    if (saved_run_claims(&draft->run, &entry)) {
        return saved_run_read_entry(&draft->run, &entry, draft->reader);
    }
    if (span_is(entry.section, "scene")) return read_scene_entry(draft, &entry);
    if (span_is(entry.section, "obstacles")) return read_obstacle_entry(draft, &entry);
    if (span_is(entry.section, "script")) return read_script_entry(draft, &entry);
    if (figure_reader_claims(&entry))
        return figure_reader_read(&draft->figures, &entry, draft->reader);
    return read_setting_entry(draft, &entry);
}

/* Whether a word is a setting's name, or the key within one, in small letters. "Count of fish" may
 * be a title, but "count 300" is a setting that lacks its "=". */
static bool is_setting_key(Span word) {
    for (size_t i = 0; i < shared_setting_count(); i++) {
        const char *name = setting_at(i)->name;
        Span rest = word;
        if (span_is(word, name)) return true;
        if (span_skip(&rest, strchr(name, '.') + 1) && span_is_empty(rest)) return true;
    }
    return false;
}

static bool read_draft(Draft *draft) {
    const bool read = ini_read(draft->reader, is_setting_key, read_entry, draft);
    /* When a saved run stops in mid-line, that is the cause, whatever is wrong with the line. */
    const bool reached_end = read || (text_reader_ran_out(draft->reader) && !draft->is_newer);
    return reached_end && saved_run_check_ended(&draft->run, draft->reader) && read;
}

static void swap_obstacles(Scene *a, Scene *b) {
    const Scene was = *a;
    a->obstacles = b->obstacles;
    a->obstacle_count = b->obstacle_count;
    b->obstacles = was.obstacles;
    b->obstacle_count = was.obstacle_count;
}

/* A saved run has every setting of its version, so those that came later have their defaults, and
 * not the values of a preset beneath it. */
static void default_later_settings(Draft *draft) {
    const Settings defaults = settings_default();
    for (size_t i = 0; i < setting_count(); i++) {
        if (setting_version(setting_at(i)) > 0 && draft->setting_lines[i] == 0)
            setting_copy(setting_at(i), &defaults, &draft->scene.settings);
    }
}

/* A line that would fail in mid-flight is better refused now. */
static bool check_script(const Draft *draft) {
    for (size_t i = 0; draft->script && i < draft->script->count; i++) {
        const Cue *cue = &draft->script->cues[i];
        if (!cue->setting || !setting_is_of_guide(cue->setting)) continue;
        Settings settings = settings_default();
        Problem cause;
        setting_parse(cue->setting, span_of(cue->text), &settings, &cause);
        const GuideSettings guide = species_guide(&settings, cue->setting->index);
        if (!figures_suit_guide(draft->scene.figures, guide.kind, guide.figure.text, &cause))
            return text_reader_fail_at(draft->reader, 0, "in the script, %s=%s: %s",
                                       cue->setting->name, cue->text, cause.text);
    }
    return true;
}

/* The text's own are written for its world, to which those beneath are first moved. */
static bool gather_figures(Draft *draft, const Scene *under) {
    Figures **figures = &draft->scene.figures;
    *figures = draft->run.begun ? NULL : figures_hold(under->figures);
    if (!figures_rescale(figures, settings_scene_extent(&under->settings),
                         settings_scene_extent(&draft->scene.settings)))
        return text_reader_fail_at(draft->reader, 0, "there is not enough memory for the figures");
    return figure_reader_finish(&draft->figures, figures, draft->reader) && check_script(draft);
}

/* Afterwards the draft holds what the document no longer needs. */
static bool apply_draft(Draft *draft, Document *document) {
    Problem cause;
    if (!gather_figures(draft, &document->scene)) return false;
    if (!scene_takes_settings(&draft->scene, &draft->scene.settings, &cause))
        return text_reader_fail_at(draft->reader, 0, "%s", cause.text);
    if (draft->run.begun) {
        default_later_settings(draft);
        if (!saved_run_finish(&draft->run, &draft->scene, draft->reader)) return false;
        const Scene old = document->scene;
        document->scene = draft->scene;
        draft->scene = old;
    } else if (scene_change_settings(&document->scene, &draft->scene.settings, &cause)) {
        if (draft->has_obstacles) swap_obstacles(&document->scene, &draft->scene);
        figures_release(document->scene.figures);
        document->scene.figures = figures_hold(draft->scene.figures);
    } else {
        return text_reader_fail_at(draft->reader, 0, "%s", cause.text);
    }
    const bool keeps_script = !draft->has_script && !draft->run.begun;
    document_share_words(document,
                         &(Document){.caption = draft->caption,
                                     .script = keeps_script ? document->script : draft->script});
    document->warning = draft->warning;
    return true;
}

static void close_draft(Draft *draft) {
    scene_free(&draft->scene);
    script_release(draft->script);
    figure_reader_free(&draft->figures);
    saved_run_free(&draft->run);
    text_reader_close(draft->reader);
}

static bool read_document(TextReader *reader, Document *document) {
    if (!reader) return false;
    Draft draft = {.reader = reader,
                   .caption = document->caption,
                   .scene = {.settings = document->scene.settings}};
    const bool done = read_draft(&draft) && apply_draft(&draft, document);
    close_draft(&draft);
    return done;
}

bool document_read_file(const char *path, Document *document, Problem *problem) {
    return read_document(text_reader_open(path, problem), document);
}

bool document_read_text(const char *name, const char *text, size_t size, Document *document,
                        Problem *problem) {
    return read_document(text_reader_over(name, text, size, problem), document);
}

static bool read_caption_entry(void *context, const IniEntry *written) {
    const IniEntry entry = with_own_section(written);
    if (span_is(entry.section, "scene")) return read_scene_entry(context, &entry);
    return span_is(entry.section, "saved");
}

bool document_read_caption(const char *path, Caption *caption, Problem *problem) {
    Draft draft = {.reader = text_reader_open(path, problem)};
    if (!draft.reader) return false;
    const bool done = ini_read(draft.reader, is_setting_key, read_caption_entry, &draft);
    if (done) *caption = draft.caption;
    close_draft(&draft);
    return done;
}
