#include "io/scene/saved_run.h"

#include "base/numeral.h"
#include "io/scene/scene_rows.h"
#include "sim/world.h"

#include <inttypes.h>

typedef enum RunKey {
    KEY_TICK,
    KEY_SECONDS,
    KEY_VIEW,
    KEY_ROOM,
    KEY_NEXT_ID,
    KEY_NEXT_PREDATOR_ID,
    FIRST_SHAPE_KEY
} RunKey;

/* From FIRST_SHAPE_KEY on, each is a copy of a setting as it was on saving, by which an edit to the
 * setting itself is noticed. */
static const struct {
    const char *name, *setting;
} KEYS[RUN_KEY_COUNT] = {{"tick", NULL},
                         {"seconds", NULL},
                         {"view", NULL},
                         {"room", NULL},
                         {"next_id", NULL},
                         {"next_predator_id", NULL},
                         {"size", "world.size"},
                         {"boids", "flock.count"},
                         {"species", "flock.species"},
                         {"predators", "predators.count"},
                         {"depth", "world.depth"}};
enum { KEY_DEPTH = RUN_KEY_COUNT - 1 };

/* Far beyond any run, and far from where a tick's count would overflow. */
#define MAX_TICK (UINT64_C(1) << 62)
#define MAX_VIEW_SIDE 100000.0F

static const Setting *shape_setting(size_t key) {
    return setting_find(KEYS[key].setting, NULL);
}

/* Writing */

void saved_run_write_opening(FILE *stream) {
    fputs("[saved]\n"
          "; A run of Boids. Settings and obstacles may be edited; leave [run] as it is.\n\n",
          stream);
}

bool saved_run_has_gaps(const Scene *scene) {
    return scene->run.room > scene->boids.count ||
           scene->run.next_id > flock_end_of_ids(&scene->boids) ||
           scene->run.next_predator_id > flock_end_of_ids(&scene->predators);
}

void saved_run_write(FILE *stream, const Scene *scene) {
    char seconds[NUMBER_TEXT_SIZE];
    number_format(scene->run.seconds, 17, seconds);
    fprintf(stream, "\n[run]\ntick = %" PRIu64 "\nseconds = %s\nview = %sx%s\n", scene->run.tick,
            seconds, float_text(scene->run.view.width).text,
            float_text(scene->run.view.height).text);
    if (saved_run_has_gaps(scene)) {
        fprintf(stream,
                "room = %" PRIu32 "\nnext_id = %" PRIu64 "\nnext_predator_id = %" PRIu64 "\n",
                scene->run.room, scene->run.next_id, scene->run.next_predator_id);
    }
    const bool is_deep = scene->settings.world.depth > 0;
    for (size_t key = FIRST_SHAPE_KEY; key < (is_deep ? RUN_KEY_COUNT : KEY_DEPTH); key++) {
        char value[BOIDS_VALUE_SIZE];
        setting_format(shape_setting(key), &scene->settings, value);
        fprintf(stream, "%s = %s\n", KEYS[key].name, value);
    }
    row_write_names(stream, "\n[boids]\n; ", is_deep, ' ');
    const FlockView predators = flock_view(&scene->predators), boids = flock_view(&scene->boids);
    row_write_boids(stream, "predator = ", &predators, ' ');
    row_write_boids(stream, "boid = ", &boids, ' ');
    fputs("\n[end]", stream);
}

/* Reading */

/* Short of a key that only a saved run has, a [boids] or [run] in a scene is somebody's guess at a
 * section's name, and is better told which setting was meant. */
bool saved_run_claims(const SavedRun *run, const IniEntry *entry) {
    const Span section = entry->section;
    if (span_is(section, "boids")) return run->begun || span_is(entry->key, "boid");
    if (span_is(section, "run")) return run->begun || span_is(entry->key, KEYS[KEY_TICK].name);
    return span_is(section, "saved") || (run->begun && span_is(section, "end"));
}

static bool parse_seconds(Span text, double *seconds, Problem *problem) {
    Numeral numeral;
    if (numeral_read(text, &numeral) && number_parse_double(numeral.plain, seconds) &&
        *seconds >= 0 && *seconds <= (double)MAX_TICK) {
        return true;
    }
    return problem_set(problem, "\"%s\" is not a number of seconds", span_excerpt(text).text);
}

static bool parse_view(Span text, Size *view, Problem *problem) {
    Span width;
    Span height;
    if (!size_text_split(text, &width, &height)) {
        return problem_set(problem, "\"%s\" is not a size such as 1280x800",
                           span_excerpt(text).text);
    }
    return numeral_parse_float(width, 1, MAX_VIEW_SIDE, &view->width, problem) &&
           numeral_parse_float(height, 1, MAX_VIEW_SIDE, &view->height, problem);
}

static bool parse_run_value(SavedRun *run, size_t key, Span text, Problem *problem) {
    const uint64_t id_count = UINT64_C(1) << 32;
    uint64_t room = 0;
    switch (key) {
    case KEY_TICK: return numeral_parse_whole(text, 0, MAX_TICK, &run->state.tick, problem);
    case KEY_SECONDS: return parse_seconds(text, &run->state.seconds, problem);
    case KEY_VIEW: return parse_view(text, &run->state.view, problem);
    case KEY_NEXT_ID: return numeral_parse_whole(text, 0, id_count, &run->state.next_id, problem);
    case KEY_NEXT_PREDATOR_ID:
        return numeral_parse_whole(text, 0, id_count, &run->state.next_predator_id, problem);
    case KEY_ROOM:
        if (!numeral_parse_whole(text, 0, MAX_BOIDS, &room, problem)) return false;
        run->state.room = (uint32_t)room;
        return true;
    default: return setting_parse(shape_setting(key), text, &run->shape, problem);
    }
}

static bool read_run_key(SavedRun *run, size_t key, Span value, TextReader *reader) {
    if (run->has_key[key]) {
        return text_reader_fail(reader, "run.%s is set twice; keep one", KEYS[key].name);
    }
    run->has_key[key] = true;
    Problem cause;
    return parse_run_value(run, key, value, &cause) ||
           text_reader_fail(reader, "run.%s: %s", KEYS[key].name, cause.text);
}

static bool read_row(BoidList *list, uint32_t most, Span value, TextReader *reader) {
    Boid boid;
    Problem cause;
    if (list->flock.count == 0) list->is_deep = row_has_depth(value);
    if (!row_read_boid(value, list->is_deep, &boid, &cause))
        return text_reader_fail(reader, "%s", cause.text);
    return boid_list_add(list, boid, most, reader);
}

bool saved_run_read_entry(SavedRun *run, const IniEntry *entry, TextReader *reader) {
    run->begun = true;
    if (span_is_empty(entry->key)) {
        if (span_is(entry->section, "end")) run->ended = true;
        return true;
    }
    const Span value = ini_value(entry->value, INI_PLAIN);
    if (span_is(entry->section, "boids")) {
        if (span_is(entry->key, "boid")) return read_row(&run->boids, MAX_BOIDS, value, reader);
        if (span_is(entry->key, "predator")) {
            return read_row(&run->predators, MAX_PREDATORS, value, reader);
        }
    }
    for (size_t key = 0; key < RUN_KEY_COUNT && span_is(entry->section, "run"); key++) {
        if (span_is(entry->key, KEYS[key].name)) return read_run_key(run, key, value, reader);
    }
    return text_reader_fail(
        reader, "\"%s\" does not belong under [%s]; put a setting under its own heading",
        span_excerpt(entry->key).text, span_excerpt(entry->section).text);
}

bool saved_run_check_ended(const SavedRun *run, TextReader *reader) {
    return !run->begun || run->ended ||
           text_reader_fail(reader, "this saved run was cut short, as [end] is missing; copy or "
                                    "save it again");
}

static bool check_rows(const BoidList *list, uint32_t expected, bool is_deep, const char *name,
                       TextReader *reader) {
    if (!boid_list_check_ids(list, reader)) return false;
    if (list->flock.count > 0 && list->is_deep != is_deep) {
        return text_reader_fail_at(
            reader, list->sources[0].line,
            "the rows %s z and vz, but run.depth says that the world was %s; put it back as it was",
            is_deep ? "lack" : "have", is_deep ? "deep" : "flat");
    }
    if (list->flock.count == expected) return true;
    return text_reader_fail_at(reader, 0,
                               "run.%s is %" PRIu32 ", but [boids] has %" PRIu32
                               "; put back the rows, or "
                               "fix run.%s and the count to match",
                               name, expected, list->flock.count, name);
}

static bool check_whole(const SavedRun *run, TextReader *reader) {
    for (size_t key = 0; key < RUN_KEY_COUNT; key++) {
        const bool follows_from_rows =
            (key >= KEY_ROOM && key <= KEY_NEXT_PREDATOR_ID) ||
            (key == KEY_DEPTH && !run->boids.is_deep && !run->predators.is_deep);
        if (!run->has_key[key] && !follows_from_rows) {
            return text_reader_fail_at(reader, 0,
                                       "run.%s is missing; put it back, or take out [saved], "
                                       "[run], [boids] and [end] to keep only the scene",
                                       KEYS[key].name);
        }
    }
    return check_rows(&run->boids, run->shape.flock.count, run->shape.world.depth > 0, "boids",
                      reader) &&
           check_rows(&run->predators, run->shape.predators.count, run->shape.world.depth > 0,
                      "predators", reader);
}

bool saved_run_finish(SavedRun *run, Scene *scene, TextReader *reader) {
    if (!check_whole(run, reader)) return false;
    scene->has_boids = scene->has_run = true;
    scene->run = run->state;
    if (!run->has_key[KEY_ROOM]) scene->run.room = run->boids.flock.count;
    if (!run->has_key[KEY_NEXT_ID]) scene->run.next_id = flock_end_of_ids(&run->boids.flock);
    if (!run->has_key[KEY_NEXT_PREDATOR_ID])
        scene->run.next_predator_id = flock_end_of_ids(&run->predators.flock);
    scene->boids = run->boids.flock;
    scene->predators = run->predators.flock;
    run->boids.flock = run->predators.flock = (Flock){0};

    const Settings wanted = scene->settings;
    for (size_t key = FIRST_SHAPE_KEY; key < RUN_KEY_COUNT; key++) {
        setting_copy(shape_setting(key), &run->shape, &scene->settings);
    }
    Problem cause;
    return scene_change_settings(scene, &wanted, &cause) ||
           text_reader_fail_at(reader, 0, "%s", cause.text);
}

void saved_run_free(SavedRun *run) {
    boid_list_free(&run->boids);
    boid_list_free(&run->predators);
}
