#include "io/scene/saved_run.h"

#include "base/numeral.h"
#include "io/scene/scene_rows.h"
#include "sim/world.h"

#include <inttypes.h>
#include <stdlib.h>

typedef enum RunKey {
    KEY_TICK,
    KEY_SECONDS,
    KEY_VIEW,
    KEY_ROOM,
    KEY_NEXT_ID,
    KEY_NEXT_PREDATOR_ID,
    KEY_SHARES,
    KEY_LEADS,
    KEY_ALIVE,
    KEY_PATCHES,
    FIRST_SHAPE_KEY,
    KEY_DEPTH = FIRST_SHAPE_KEY + 4,
    KEY_LIFE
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
                         {"shares", NULL},
                         {"leads", NULL},
                         {"alive", NULL},
                         {"patches", NULL},
                         {"size", "world.size"},
                         {"boids", "flock.count"},
                         {"species", "flock.species"},
                         {"predators", "predators.count"},
                         {"depth", "world.depth"},
                         {"life", "life.enabled"},
                         {"alignment", "alignment.weight"},
                         {"cohesion", "cohesion.weight"}};

/* The extras that a flock has if a key is written; 0 for one that always is. */
static uint32_t extras_of_key(size_t key) {
    if (key == KEY_ALIVE || key == KEY_PATCHES || key >= KEY_LIFE) return EXTRA_LIFE;
    return key == KEY_DEPTH ? EXTRA_DEPTH : 0;
}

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
    return scene->run.room > scene->settings.flock.count ||
           scene->run.next_id > flock_end_of_ids(&scene->boids) ||
           scene->run.next_predator_id > flock_end_of_ids(&scene->predators);
}

bool saved_run_has_leads(const Scene *scene) {
    for (size_t species = 0; species < MAX_SPECIES; species++) {
        if (scene->run.leads[species] != 0) return true;
    }
    return false;
}

static void write_leads(FILE *stream, const double leads[MAX_SPECIES]) {
    fputs("leads =", stream);
    for (size_t species = 0; species < MAX_SPECIES; species++) {
        char text[NUMBER_TEXT_SIZE];
        number_format(leads[species], 17, text);
        fprintf(stream, " %s", text);
    }
    fputc('\n', stream);
}

/* As they were on saving, by which an edit to one is noticed. */
static void write_shares(FILE *stream, const Settings *settings) {
    bool are_usual = true;
    for (size_t species = 0; species < MAX_SPECIES; species++)
        are_usual &= settings->species[species].share == 1;
    if (are_usual) return;
    fputs("shares =", stream);
    for (size_t species = 0; species < MAX_SPECIES; species++)
        fprintf(stream, " %" PRIu32, settings->species[species].share);
    fputc('\n', stream);
}

/* Ends [run]. */
static void write_life(FILE *stream, const Scene *scene) {
    const Food *food = &scene->food;
    fprintf(stream,
            "alive = %" PRIu32 "\npatches = %" PRIu32 "x%" PRIu32 "\n\n[food]\n; " PATCH_FIELDS
            "\n",
            scene->boids.count, food->columns, food->rows);
    for (uint32_t i = 0; i < food_patch_count(food); i++)
        fprintf(stream, "patch = %s %s\n", float_text(food->patches[i].stock).text,
                float_text(food->patches[i].placed).text);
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
    write_shares(stream, &scene->settings);
    if (saved_run_has_leads(scene)) write_leads(stream, scene->run.leads);
    const uint32_t extras = scene->boids.extras;
    for (size_t key = FIRST_SHAPE_KEY; key < RUN_KEY_COUNT; key++) {
        if (extras_of_key(key) & ~extras) continue;
        char value[BOIDS_VALUE_SIZE];
        setting_format(shape_setting(key), &scene->settings, value);
        fprintf(stream, "%s = %s\n", KEYS[key].name, value);
    }
    if (extras & EXTRA_LIFE) write_life(stream, scene);
    row_write_names(stream, "\n[boids]\n; ", extras, ' ');
    const FlockView predators = flock_view(&scene->predators), boids = flock_view(&scene->boids);
    row_write_boids(stream, "predator = ", &predators, predators.extras, ' ');
    row_write_boids(stream, "boid = ", &boids, boids.extras, ' ');
    fputs("\n[end]", stream);
}

/* Reading */

/* Short of a key that only a saved run has, a [boids] or [run] in a scene is somebody's guess at a
 * section's name, and is better told which setting was meant. */
bool saved_run_claims(const SavedRun *run, const IniEntry *entry) {
    const Span section = entry->section;
    if (span_is(section, "boids")) return run->begun || span_is(entry->key, "boid");
    if (span_is(section, "run")) return run->begun || span_is(entry->key, KEYS[KEY_TICK].name);
    return span_is(section, "saved") ||
           (run->begun && (span_is(section, "food") || span_is(section, "end")));
}

static bool parse_seconds(Span text, double *seconds, Problem *problem) {
    Numeral numeral;
    if (numeral_read(text, &numeral) && number_parse_double(numeral.plain, seconds) &&
        *seconds >= 0 && *seconds <= (double)MAX_TICK) {
        return true;
    }
    return problem_set(problem, "\"%s\" is not a number of seconds", span_excerpt(text).text);
}

static bool parse_leads(Span text, double leads[MAX_SPECIES], Problem *problem) {
    Span rest = text;
    bool is_read = true;
    for (size_t species = 0; is_read && species < MAX_SPECIES; species++)
        is_read = parse_seconds(span_take_word(&rest), &leads[species], problem);
    return (is_read && span_is_empty(span_trimmed(rest))) ||
           problem_set(problem, "\"%s\" is not %d distances", span_excerpt(text).text, MAX_SPECIES);
}

static bool parse_shares(Span text, Settings *shape, Problem *problem) {
    for (uint32_t species = 0; species < MAX_SPECIES; species++) {
        if (!setting_parse(species_share_row(species), span_take_word(&text), shape, problem))
            return false;
    }
    return span_is_empty(span_trimmed(text)) ||
           problem_set(problem, "there are more than %d", MAX_SPECIES);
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

static bool parse_patches(Span text, Food *food, Problem *problem) {
    Span across, down;
    uint64_t columns = 0, rows = 0;
    if (!size_text_split(text, &across, &down))
        return problem_set(problem, "\"%s\" is not a size such as 16x10", span_excerpt(text).text);
    if (!numeral_parse_whole(across, 1, MAX_PATCHES_A_SIDE, &columns, problem) ||
        !numeral_parse_whole(down, 1, MAX_PATCHES_A_SIDE, &rows, problem))
        return false;
    *food =
        (Food){calloc((size_t)(columns * rows), sizeof(Patch)), (uint32_t)columns, (uint32_t)rows};
    return food->patches || problem_set(problem, "there is not enough memory for the food");
}

static bool parse_run_value(SavedRun *run, size_t key, Span text, Problem *problem) {
    const uint64_t id_count = UINT64_C(1) << 32;
    uint64_t room = 0;
    switch (key) {
    case KEY_TICK: return numeral_parse_whole(text, 0, MAX_TICK, &run->state.tick, problem);
    case KEY_SECONDS: return parse_seconds(text, &run->state.seconds, problem);
    case KEY_SHARES: return parse_shares(text, &run->shape, problem);
    case KEY_LEADS: return parse_leads(text, run->state.leads, problem);
    case KEY_VIEW: return parse_view(text, &run->state.view, problem);
    case KEY_NEXT_ID: return numeral_parse_whole(text, 0, id_count, &run->state.next_id, problem);
    case KEY_NEXT_PREDATOR_ID:
        return numeral_parse_whole(text, 0, id_count, &run->state.next_predator_id, problem);
    case KEY_ALIVE: return numeral_parse_whole(text, 0, MAX_BOIDS, &run->alive, problem);
    case KEY_PATCHES: return parse_patches(text, &run->food, problem);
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
    if (list->flock.count == 0) list->extras = row_extras(value);
    if (!row_read_boid(value, list->extras, &boid, &cause))
        return text_reader_fail(reader, "%s", cause.text);
    return boid_list_add(list, boid, most, reader);
}

static bool read_patch(SavedRun *run, Span value, TextReader *reader) {
    if (run->patches_read == food_patch_count(&run->food))
        return text_reader_fail(reader,
                                "there are more patches than run.patches, above them, says");
    Problem cause;
    return row_read_patch(value, &run->food.patches[run->patches_read++], &cause) ||
           text_reader_fail(reader, "%s", cause.text);
}

bool saved_run_read_entry(SavedRun *run, const IniEntry *entry, TextReader *reader) {
    run->begun = true;
    if (span_is_empty(entry->key)) {
        if (span_is(entry->section, "end")) run->ended = true;
        return true;
    }
    const Span value = ini_value(entry->value, INI_PLAIN);
    if (span_is(entry->section, "food") && span_is(entry->key, "patch"))
        return read_patch(run, value, reader);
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

static bool check_rows(const BoidList *list, uint32_t expected, uint32_t extras, const char *name,
                       TextReader *reader) {
    if (!boid_list_check_ids(list, reader)) return false;
    if (list->flock.count > 0 && list->extras != extras) {
        return text_reader_fail_at(reader, list->lines[0],
                                   "this row has %zu numbers, where run.depth and run.life call "
                                   "for %zu; put them back as they were",
                                   columns_in_use(list->extras).count,
                                   columns_in_use(extras).count);
    }
    if (list->flock.count == expected) return true;
    return text_reader_fail_at(reader, 0,
                               "run.%s is %" PRIu32 ", but [boids] has %" PRIu32
                               "; put back the rows, or "
                               "fix run.%s and the count to match",
                               name, expected, list->flock.count, name);
}

static bool check_whole(const SavedRun *run, TextReader *reader) {
    const bool lives = run->shape.life.enabled;
    const uint32_t depth = run->shape.world.depth > 0 ? EXTRA_DEPTH : 0;
    const uint32_t found = run->boids.extras | run->predators.extras | (lives ? EXTRA_LIFE : 0U);
    for (size_t key = 0; key < RUN_KEY_COUNT; key++) {
        const bool follows_from_rows =
            (key >= KEY_ROOM && key <= KEY_LEADS) || extras_of_key(key) & ~found;
        if (!run->has_key[key] && !follows_from_rows) {
            return text_reader_fail_at(reader, 0,
                                       "run.%s is missing; put it back, or take out [saved], "
                                       "[run], [boids] and [end] to keep only the scene",
                                       KEYS[key].name);
        }
    }
    if (run->patches_read != food_patch_count(&run->food)) {
        return text_reader_fail_at(
            reader, 0, "[food] has %" PRIu32 " of its %" PRIu32 " patches; put back the rest",
            run->patches_read, food_patch_count(&run->food));
    }
    return (lives ? check_rows(&run->boids, (uint32_t)run->alive, EXTRA_LIFE | EXTRA_PEDIGREE,
                               "alive", reader)
                  : check_rows(&run->boids, run->shape.flock.count, depth, "boids", reader)) &&
           check_rows(&run->predators, run->shape.predators.count, depth, "predators", reader);
}

bool saved_run_finish(SavedRun *run, Scene *scene, TextReader *reader) {
    if (!check_whole(run, reader)) return false;
    scene->has_boids = scene->has_run = true;
    scene->run = run->state;
    if (!run->has_key[KEY_ROOM]) scene->run.room = run->shape.flock.count;
    if (!run->has_key[KEY_NEXT_ID]) scene->run.next_id = flock_end_of_ids(&run->boids.flock);
    if (!run->has_key[KEY_NEXT_PREDATOR_ID])
        scene->run.next_predator_id = flock_end_of_ids(&run->predators.flock);
    scene->boids = run->boids.flock;
    scene->predators = run->predators.flock;
    scene->food = run->food;
    run->boids.flock = run->predators.flock = (Flock){0};
    run->food = (Food){0};

    const Settings wanted = scene->settings;
    for (size_t key = FIRST_SHAPE_KEY; key < RUN_KEY_COUNT; key++) {
        if (run->has_key[key] || key <= KEY_LIFE)
            setting_copy(shape_setting(key), &run->shape, &scene->settings);
    }
    for (size_t species = 0; species < MAX_SPECIES; species++)
        scene->settings.species[species].share =
            run->has_key[KEY_SHARES] ? run->shape.species[species].share : 1;
    if (run->shape.life.enabled) scene->settings.flock.model = MODEL_REYNOLDS;
    Problem cause;
    return scene_change_settings(scene, &wanted, &cause) ||
           text_reader_fail_at(reader, 0, "%s", cause.text);
}

void saved_run_free(SavedRun *run) {
    free(run->food.patches);
    boid_list_free(&run->boids);
    boid_list_free(&run->predators);
}
