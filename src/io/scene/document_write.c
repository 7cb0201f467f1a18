#include "io/scene/document.h"

#include "base/numeral.h"
#include "io/safe_file.h"
#include "io/scene/saved_run.h"
#include "io/scene/scene_rows.h"
#include "platform/files.h"
#include "sim/view.h"

#include <string.h>

enum { COMMENT_WIDTH = 78 };

typedef struct Writing {
    const Document *document;
    DocumentStyle style;
} Writing;

static bool reads_back_unquoted(const char *words) {
    const Span value = ini_value(span_of(words), INI_WORDS);
    return span_length(value) == strlen(words);
}

/* Ends the line. */
static void write_words(FILE *stream, const char *text) {
    char words[DESCRIPTION_SIZE];
    span_copy(span_of(text), words, sizeof words);
    text_blank_controls(words);
    if (reads_back_unquoted(words)) {
        fprintf(stream, "%s%s\n", *words ? " " : "", words);
        return;
    }
    fputs(" \"", stream);
    for (const char *at = words; *at; at++) {
        if (*at == '"') fputc('"', stream);
        fputc(*at, stream);
    }
    fputs("\"\n", stream);
}

static void write_caption_key(FILE *stream, const char *key, const char *text) {
    if (!*text) return;
    fprintf(stream, "%s =", key);
    write_words(stream, text);
}

/* As briefly as will read back to the same bits. */
static void write_time(FILE *stream, const char *lead, double seconds) {
    char text[NUMBER_TEXT_SIZE];
    double again = -1;
    for (int digits = 15; again != seconds && digits <= 17; digits++) {
        number_format(seconds, digits, text);
        number_parse_double(text, &again);
    }
    fprintf(stream, "%s %s", lead, text);
}

static void write_script(FILE *stream, const Script *script) {
    fputs("\n[script]\n", stream);
    for (const Cue *cue = script->cues; cue < script->cues + script->count; cue++) {
        write_time(stream, "at =", cue->at);
        if (cue->until > cue->at) write_time(stream, " to", cue->until);
        if (cue->setting) {
            fprintf(stream, " set %s=%s\n", cue->setting->name, cue->text);
        } else {
            fputs(" say", stream);
            write_words(stream, cue->text);
        }
    }
}

static void write_comment(FILE *stream, const char *text) {
    Span rest = span_of(text);
    size_t width = 0;
    fputc(';', stream);
    for (Span word = span_take_word(&rest); !span_is_empty(word); word = span_take_word(&rest)) {
        if (width > 0 && width + 1 + span_length(word) > COMMENT_WIDTH) {
            fputs("\n;", stream);
            width = 0;
        }
        fprintf(stream, " %.*s", (int)span_length(word), word.start);
        width += 1 + span_length(word);
    }
    fputc('\n', stream);
}

static void explain_setting(FILE *stream, const Setting *setting) {
    char allowed[BOIDS_ALLOWED_SIZE];
    setting_describe_allowed(setting, allowed);
    char facts[2 * BOIDS_ALLOWED_SIZE];
    snprintf(facts, sizeof facts, "Takes %s%s%s. Default: %s.", allowed,
             setting->unit ? ", in " : "", setting->unit ? setting->unit : "",
             setting->default_text);
    write_comment(stream, setting->help);
    write_comment(stream, facts);
}

static void write_settings(FILE *stream, const Settings *settings, int version,
                           DocumentStyle style) {
    const Settings defaults = settings_default();
    const Setting *previous = NULL;
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        /* The first species shows what the others may have. */
        const bool is_example = style == DOCUMENT_EXPLAINED && setting->index == 0 &&
                                (!setting->is_regard || setting->other == 1);
        if (setting_version(setting) > version ||
            (setting_is_unused(setting, settings) && !is_example) ||
            (style == DOCUMENT_BRIEF && !setting->is_indexed &&
             setting_equal(setting, settings, &defaults)))
            continue;
        const bool is_explained =
            style == DOCUMENT_EXPLAINED && (setting->bit == 0 || setting->is_regard);
        const size_t dot = span_length(setting_section(setting));
        if (!previous || !settings_share_section(previous, setting)) {
            fprintf(stream, "\n[%.*s]\n", (int)dot, setting->name);
        } else if (is_explained) {
            fputc('\n', stream);
        }
        previous = setting;

        if (is_explained) explain_setting(stream, setting);
        char value[BOIDS_VALUE_SIZE];
        setting_format(setting, settings, value);
        fprintf(stream, "%s = %s\n", setting->name + dot + 1, value);
    }
}

/* The versions that brought in something other than a setting, which has its own in its row. */
enum { GAPS_VERSION = 2, STARLING_VERSION = 3, LIFE_COLORS_VERSION = 4, SCRIPT_VERSION = 5 };
enum {
    FIGURES_VERSION = 6,
    CAPSULES_VERSION = 6,
    TRANSPARENT_VERSION = 6,
    LONG_SCRIPT_VERSION = 6,
    MOST_CUES_BEFORE = 1000
};

/* The heading is there even with no obstacles, so that the text clears those of a preset. */
static void write_obstacles(FILE *stream, const Scene *scene, int version, DocumentStyle style) {
    fputs("\n[obstacles]\n", stream);
    for (size_t i = 0; style != DOCUMENT_BRIEF && i < OBSTACLE_FORM_COUNT; i++) {
        const ObstacleForm *form = &OBSTACLE_FORMS[i];
        if (form->kind == OBSTACLE_PRISM || version >= CAPSULES_VERSION)
            fprintf(stream, "; %s = %s\n", form->key, form->fields);
    }
    for (size_t i = 0; i < scene->obstacle_count; i++)
        row_write_obstacle(stream, scene->obstacles[i]);
}

static void write_figure(FILE *stream, const Figure *figure) {
    fprintf(stream, "\n[figure.%s]\n", figure->name.text);
    write_caption_key(stream, figure->source == SOURCE_TEXT ? "text" : "image", figure->text);
    for (const Vector3 *point = figure->points; point < figure->points + figure->count; point++) {
        fprintf(stream, "point = %s %s", float_text(point->x).text, float_text(point->y).text);
        if (!isnan(point->z)) fprintf(stream, " %s", float_text(point->z).text);
        fputc('\n', stream);
    }
}

static int version_with(int version, bool is_used, int needed) {
    return is_used && needed > version ? needed : version;
}

int document_newest_version(void) {
    int version = SCRIPT_VERSION;
    for (size_t i = 0; i < setting_count(); i++)
        version = version_with(version, true, setting_version(setting_at(i)));
    return version;
}

static bool is_ever_transparent(const Document *document) {
    const Script *script = document->script;
    for (size_t i = 0; script && i < script->count; i++) {
        const Cue *cue = &script->cues[i];
        if (cue->setting && cue->setting->offset == offsetof(Settings, display.background) &&
            strcmp(cue->text, cue->setting->choices[BACKGROUND_TRANSPARENT]) == 0)
            return true;
    }
    return document->scene.settings.display.background == BACKGROUND_TRANSPARENT;
}

/* So that an older Boids still opens what it can. */
static int oldest_version_for(const Document *document) {
    const Scene *scene = &document->scene;
    const Settings *settings = &scene->settings;
    const Script *script = document->script;
    int version = version_with(1, scene->has_run && saved_run_has_gaps(scene), GAPS_VERSION);
    version = version_with(version, settings->flock.model == MODEL_STARLING, STARLING_VERSION);
    version = version_with(version, settings->display.color > COLORING_PLAIN, LIFE_COLORS_VERSION);
    version = version_with(version,
                           figures_count(scene->figures) > 0 ||
                               (scene->has_run && saved_run_has_leads(scene)),
                           FIGURES_VERSION);
    for (size_t i = 0; i < scene->obstacle_count; i++)
        version =
            version_with(version, scene->obstacles[i].kind == OBSTACLE_CAPSULE, CAPSULES_VERSION);
    version = version_with(version, is_ever_transparent(document), TRANSPARENT_VERSION);
    version = version_with(version, script != NULL, SCRIPT_VERSION);
    version =
        version_with(version, script && script->count > MOST_CUES_BEFORE, LONG_SCRIPT_VERSION);
    const Settings defaults = settings_default();
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        const bool is_used =
            !setting_equal(setting, settings, &defaults) || (script && script->sets[i]);
        version = version_with(version, is_used, setting_version(setting));
    }
    return version;
}

static void write_document(FILE *stream, const Document *document, DocumentStyle style) {
    const Scene *scene = &document->scene;
    if (scene->has_run) saved_run_write_opening(stream);
    const int version =
        style == DOCUMENT_EXPLAINED ? document_newest_version() : oldest_version_for(document);
    fprintf(stream, "[scene]\nversion = %d\n", version);
    write_caption_key(stream, "title", document->caption.title);
    write_caption_key(stream, "description", document->caption.description);
    write_settings(stream, &scene->settings, version, style);
    write_obstacles(stream, scene, version, style);
    for (size_t i = 0; i < figures_count(scene->figures); i++)
        write_figure(stream, scene->figures->list[i]);
    if (document->script) write_script(stream, document->script);
    if (scene->has_run) saved_run_write(stream, scene);
}

static bool fill_document(FILE *stream, const void *content, Problem *problem) {
    (void)problem;
    const Writing *writing = content;
    write_document(stream, writing->document, writing->style);
    return true;
}

bool document_write_file(const char *path, const Document *document, DocumentStyle style,
                         Problem *problem) {
    return safe_file_write(path, fill_document, &(Writing){document, style}, problem);
}

char *document_to_text(const Document *document, DocumentStyle style) {
    MemoryFile memory;
    if (!memory_file_open(&memory)) return NULL;
    write_document(memory.stream, document, style);
    return memory_file_close(&memory);
}
