/* Makes the table: the lines of setting_rows.h, and then the rows of each species. */
#include "sim/settings/setting_table.h"

#include <assert.h>

static const char *const EDGE_NAMES[] = {"wrap", "steer", "bounce", NULL};
static const char *const MODEL_NAMES[] = {"reynolds", "vicsek", "couzin", "starling", NULL};
static const char *const NOISE_NAMES[] = {"turn", "uniform", "gaussian", "vectorial", NULL};
static const char *const SPAWN_SHAPE_NAMES[] = {"square", "round", NULL};
static const char *const ZONE_SUM_NAMES[] = {"raw", "unit", NULL};
static const char *const ZONE_NAMES[] = {"nested", "overlapping", NULL};
static const char *const GUIDE_NAMES[] = {"none", "heading", "point", "path", "shape", NULL};
static const char *const HEEDING_NAMES[] = {"one", "all", NULL};
static const char *const CAMERA_NAMES[] = {"world", "flock", "ground", "ride", NULL};
static const char *const FALLOFF_NAMES[] = {"constant", "linear", "smooth", "inverse", NULL};
static const char *const COLORING_NAMES[] = {"heading",   "speed",    "density", "species", "plain",
                                             "alignment", "cohesion", "energy",  "family",  NULL};
static const char *const SHAPE_NAMES[] = {"triangle", "dart", "bird", "fish", "dot", NULL};
static const char *const BACKGROUND_NAMES[] = {"dark",  "light",       "dusk",
                                               "ocean", "transparent", NULL};

/* Sets of models, for .ignored_by. */
enum {
    VICSEK_MODEL = 1 << MODEL_VICSEK,
    HEADING_MODELS = 1 << MODEL_VICSEK | 1 << MODEL_COUZIN,
    ALL_BUT_REYNOLDS = HEADING_MODELS | 1 << MODEL_STARLING,
    ALL_BUT_COUZIN = 1 << MODEL_REYNOLDS | 1 << MODEL_VICSEK | 1 << MODEL_STARLING
};

/* clang-format off */
#define NUMBER(unit_, low, high) .kind = SETTING_NUMBER, .unit = (unit_), .range = {(low), (high)}
#define INTEGER(low, high) .kind = SETTING_INTEGER, .range = {(low), (high)}
#define CHOICE(names) \
    .kind = SETTING_CHOICE, .choices = (names), \
    .range = {0, (int)(sizeof(names) / sizeof(char *)) - 2}
#define SWITCH .kind = SETTING_SWITCH, .range = {0, 1}
#define SLIDER(low, high) .slider = {(low), (high)}
#define LOG_SLIDER(low, high) .slider = {(low), (high)}, .logarithmic = true

#define WEIGHT NUMBER(NULL, 0, 100), SLIDER(0, 5), .ignored_by = HEADING_MODELS
#define RADIUS NUMBER("u", 0, 100000), LOG_SLIDER(1, 300)
#define FORCE NUMBER("u/s²", 0, 1000000), LOG_SLIDER(10, 5000)
#define RULE_FORCE(ignored_by_) FORCE, .ignored_by = (ignored_by_), \
    .help = "The hardest that this rule can steer, before its weight. Low is graceful, high is " \
            "twitchy."
#define FALLOFF CHOICE(FALLOFF_NAMES), .ignored_by = ALL_BUT_REYNOLDS, \
    .help = "How much more a near neighbor counts than a far one. Constant counts all alike, " \
            "linear and smooth fade to nothing at the radius, inverse favors the very nearest."
#define DISPLAY .effects = EFFECT_DISPLAY
#define SPAWNS .effects = EFFECT_SPAWN
#define STARTS .effects = (EFFECT_SPAWN | EFFECT_START)
#define SHAPES .effects = (EFFECT_SPAWN | EFFECT_SHAPE)
#define DURATION NUMBER("s", (double)0.01F, 1000000), LOG_SLIDER(1, 300)
#define ROOST .version = 3, .ignored_by = HEADING_MODELS
#define NEEDS(need) .needs = NEEDS_##need
#define CAMERA .version = 3, NEEDS(DEPTH), DISPLAY
#define LIFE .version = 4, NEEDS(LIFE)
#define CATCHING .version = 4, .needs = NEEDS_LIFE | NEEDS_PREDATORS
#define GUIDE(need) .version = 6, NEEDS(need)
#define SHARE_OF_SIDE NUMBER(NULL, 0, 1), SLIDER(0, 1), .version = 6
#define WIND .version = 6
#define MUTE SWITCH, .help = "Switches the rule off and keeps its settings, to show what it does."

#define MULTIPLIER(ignored_by_) NUMBER(NULL, -4, 4), SLIDER(-4, 4), .ignored_by = (ignored_by_)
#define OTHERS(ignored_by_) MULTIPLIER(ignored_by_), .version = 6, NEEDS(SPECIES), \
    .help = "How much a neighbor of another species counts for this rule, where one of the same " \
            "counts 1. Below 0, the rule works the other way."

#define TEXT(number) #number
#define TEXT_OF(number) TEXT(number)
#define OF_SPECIES(key, field) \
    .name = "species." TEXT_OF(SPECIES) "." key, .offset = offsetof(Settings, species[SPECIES].field), \
    .is_indexed = true, .index = SPECIES
#define OVERRIDE(key, field, shared) \
    OF_SPECIES(key, own.field), .bit = OVERRIDE_BIT(field), .default_text = SAME, \
    .shared_offset = offsetof(Settings, shared)
#define REGARD(name, rule, ignored_by_, n) \
    {OVERRIDE(name ".with." #n, regards[rule][n], rules[rule].others), .label = "With", \
     MULTIPLIER(ignored_by_), .is_regard = true, .other = (n), \
     .help = "How much a neighbor of that species counts for this rule, where 1 is usual. Below " \
             "0, the rule works the other way."},
#define REGARDS(...) \
    REGARD(__VA_ARGS__, 0) REGARD(__VA_ARGS__, 1) REGARD(__VA_ARGS__, 2) REGARD(__VA_ARGS__, 3) \
    REGARD(__VA_ARGS__, 4) REGARD(__VA_ARGS__, 5) REGARD(__VA_ARGS__, 6) REGARD(__VA_ARGS__, 7)
static_assert(MAX_SPECIES == 8, "REGARDS and the table have them all");

#define SHARED(name_, label_, field, default_, ...) \
    {.name = (name_), .label = (label_), .offset = offsetof(Settings, field), \
     .shared_offset = offsetof(Settings, field), .default_text = (default_), __VA_ARGS__},
#define BY_SPECIES(...) SHARED(__VA_ARGS__, .may_differ = true)

static const Setting SETTINGS[] = {
#include "sim/settings/setting_rows.h"

#undef SHARED
#undef BY_SPECIES
#define SHARED(...)
#define BY_SPECIES(name_, label_, field, default_, ...) \
    {OVERRIDE(name_, field, field), .label = (label_), __VA_ARGS__},
#define SPECIES 0
#include "sim/settings/species_rows.h"
#define SPECIES 1
#include "sim/settings/species_rows.h"
#define SPECIES 2
#include "sim/settings/species_rows.h"
#define SPECIES 3
#include "sim/settings/species_rows.h"
#define SPECIES 4
#include "sim/settings/species_rows.h"
#define SPECIES 5
#include "sim/settings/species_rows.h"
#define SPECIES 6
#include "sim/settings/species_rows.h"
#define SPECIES 7
#include "sim/settings/species_rows.h"
};

#undef BY_SPECIES
#define BY_SPECIES(...) 0,
enum { OVERRIDE_COUNT = sizeof((const char[]){
#include "sim/settings/setting_rows.h"
}) };
/* clang-format on */

enum {
    NAME_ROW,
    SHARE_ROW,
    FIRST_OVERRIDE_ROW,
    FIRST_REGARD_ROW = FIRST_OVERRIDE_ROW + OVERRIDE_COUNT,
    SPECIES_ROWS = FIRST_REGARD_ROW + RULE_COUNT * MAX_SPECIES,
    ALL_ROWS = sizeof SETTINGS / sizeof *SETTINGS,
    SHARED_ROWS = ALL_ROWS - MAX_SPECIES * SPECIES_ROWS
};
static_assert((int)ALL_ROWS <= (int)MAX_SETTINGS && (int)SHARED_ROWS <= (int)MAX_SHARED_SETTINGS,
              "raise them");

size_t setting_count(void) {
    return ALL_ROWS;
}

size_t shared_setting_count(void) {
    return SHARED_ROWS;
}

const Setting *setting_at(size_t index) {
    return &SETTINGS[index];
}

size_t setting_row(const Setting *setting) {
    return (size_t)(setting - SETTINGS);
}

static const Setting *rows_of(size_t species) {
    return &SETTINGS[SHARED_ROWS + species * SPECIES_ROWS];
}

const Setting *setting_shared(const Setting *setting) {
    if (setting->bit == 0) return setting;
    const Setting *shared = SETTINGS;
    while (shared->offset != setting->shared_offset) shared++;
    return shared;
}

const Setting *override_at(size_t offset, uint32_t species) {
    const Setting *rows = rows_of(species);
    for (size_t row = FIRST_OVERRIDE_ROW; row < FIRST_REGARD_ROW; row++) {
        if (rows[row].shared_offset == offset) return &rows[row];
    }
    return NULL;
}

const Setting *regard_row(uint32_t species, Rule rule, uint32_t other) {
    return &rows_of(species)[FIRST_REGARD_ROW + rule * MAX_SPECIES + other];
}

const Setting *species_name_row(uint32_t species) {
    return &rows_of(species)[NAME_ROW];
}

const Setting *species_share_row(uint32_t species) {
    return &rows_of(species)[SHARE_ROW];
}
