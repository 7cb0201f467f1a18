/* The one table that describes each setting. Sliders, tooltips, --set, scenes and the reference
 * page all come from it. */
#ifndef BOIDS_SIM_SETTINGS_SETTING_TABLE_H
#define BOIDS_SIM_SETTINGS_SETTING_TABLE_H

#include "base/problem.h"
#include "base/span.h"
#include "boids/boids.h"
#include "sim/settings/species.h"

typedef enum SettingKind {
    SETTING_NUMBER,  /* float; with a `word`, that word is stored as -1 */
    SETTING_INTEGER, /* uint32_t; with a `word`, that word is stored as 0 */
    SETTING_CHOICE,  /* an enum, indexing `choices` */
    SETTING_SWITCH,  /* bool: on, off (also true, false, yes, no, 1, 0) */
    SETTING_SIZE,    /* Size: `word`, or WxH */
    SETTING_NAME,    /* Name: `word`, or a few words */
    SETTING_PALETTE  /* Palette: `word`, or colors such as "#FFA5CC #80FF25" (# is optional) */
} SettingKind;

/* What a change of a setting bears on. */
typedef enum Effect {
    EFFECT_DISPLAY = 1, /* only how the world is shown */
    EFFECT_FLIGHT = 2,  /* the next tick; true of every setting that is not for display */
    EFFECT_SPAWN = 4,   /* where new boids start, or in what order */
    EFFECT_START = 8,   /* nothing that can be seen until a restart */
    EFFECT_SHAPE = 16   /* which boids there are, of what species, or where */
} Effect;

/* What a world must have for a setting to bear on it. */
typedef enum WorldNeed {
    NEEDS_DEPTH = 1 << 0,
    NEEDS_LIFE = 1 << 1,
    NEEDS_ROOM_FOR_LIFE = 1 << 2,
    NEEDS_OBSTACLES = 1 << 3,
    NEEDS_PREDATORS = 1 << 4,
    NEEDS_STEER_EDGES = 1 << 5,
    NEEDS_ROOST = 1 << 6,
    NEEDS_WIND = 1 << 7,
    NEEDS_GUSTS = 1 << 8,
    NEEDS_SPECIES_COLORING = 1 << 9,
    NEEDS_GROUND_VIEW = 1 << 10,
    NEEDS_SPECIES = 1 << 11,
    NEEDS_GUIDE = 1 << 12,
    NEEDS_HEADING = 1 << 13, /* these are of the guide */
    NEEDS_POINT = 1 << 14,
    NEEDS_PATH = 1 << 15,
    NEEDS_FIGURE = 1 << 16,
    NEEDS_GOAL = 1 << 17,
    WORLD_NEEDS_END = 1 << 18
} WorldNeed;

typedef struct Bounds {
    double low, high;
} Bounds;

typedef struct Setting {
    const char *name;  /* "section.key", or with an index "section.3.key" */
    const char *label; /* for the panel, within its section */
    const char *unit;  /* NULL when there is none */
    const char *help;  /* plain sentences */
    const char *default_text;
    const char *word;           /* "auto", "all" or "same", where one is accepted */
    const char *const *choices; /* ends with NULL */
    Bounds range;               /* what is accepted */
    Bounds slider; /* the useful part, or 0 to 0; a step past the range stands for the word */
    size_t offset; /* within Settings */
    SettingKind kind;
    uint32_t needs;     /* of WorldNeed */
    uint8_t effects;    /* of Effect */
    uint8_t ignored_by; /* bit 1 << Model for each model that does not use it */
    uint8_t version;    /* of the file format that brought it in; 0 for the first */
    bool may_differ;    /* by species, each of which then has a row that overrides it */
    bool is_indexed;    /* it is a row of one species */
    uint8_t index;      /* which */
    uint8_t other;      /* the species that a regard is for */
    bool is_regard;
    uint64_t bit;         /* of an override in SpeciesSettings.overridden; otherwise 0 */
    size_t shared_offset; /* of what an override takes the place of: for a regard, RULE.others */
    bool skips_fractions; /* nothing between 0 and 1 is accepted */
    bool logarithmic;     /* the slider; its low end may still be 0 */
} Setting;

/* Rows of a section are consecutive. Those that all species share come first. */
enum { MAX_SHARED_SETTINGS = 128, MAX_SETTINGS = 640 };
size_t setting_count(void);
size_t shared_setting_count(void);
size_t setting_row(const Setting *setting);
const Setting *setting_at(size_t index);

/* What an override takes so as to override nothing. */
#define SAME "same"

/* A species' override of the setting at this offset; NULL if that may not differ by species. */
const Setting *override_at(size_t offset, uint32_t species);
const Setting *regard_row(uint32_t species, Rule rule, uint32_t other);
const Setting *species_name_row(uint32_t species);
const Setting *species_share_row(uint32_t species);

/* The shared row that an override stands for, or else the setting itself. */
const Setting *setting_shared(const Setting *setting);

/* The rule that it is a setting of, or RULE_COUNT. */
Rule setting_rule(const Setting *setting);

static inline bool setting_is_of_guide(const Setting *setting) {
    return setting->shared_offset - offsetof(Settings, guide) < sizeof(GuideSettings);
}

/* Of the file format that brought it in. */
static inline int setting_version(const Setting *setting) {
    enum { SPECIES_VERSION = 6 };
    return setting->is_indexed && setting->version < SPECIES_VERSION ? SPECIES_VERSION
                                                                     : setting->version;
}

/* The part of its name that is its heading in a file, such as "flock" or "species.3". */
Span setting_section(const Setting *setting);
bool settings_share_section(const Setting *a, const Setting *b);

/* Ignores letter case. When the name is unknown it returns NULL, and `problem`, unless NULL,
 * suggests the nearest. */
const Setting *setting_find(const char *name, Problem *problem);

Settings settings_default(void);

/* Reads a value as people type it (see base/numeral.h). On failure `settings` is unchanged and
 * `problem` names the setting, the value and what is allowed. */
bool setting_parse(const Setting *setting, Span text, Settings *settings, Problem *problem);

/* The same for a number, integer, choice or switch that is given as a number. */
bool setting_take_number(const Setting *setting, double value, Settings *settings,
                         Problem *problem);

/* Whether a name may be this. It is what a line of a scene can hold without quotes. */
bool name_parse(Span text, Name *name);
#define NAME_RULE "a name of up to 31 bytes, without any of ;#=[]\""

/* Whether its value is its `word`, or an override's is SAME. */
bool setting_holds_word(const Setting *setting, const Settings *settings);

/* Reads the words that a SETTING_SWITCH takes. */
bool switch_parse(Span text, bool *is_on);
/* The same for an option. A failure changes nothing. */
bool switch_take(Span text, bool *is_on, Problem *problem);

/* Text that setting_parse() reads back to the same bits. */
void setting_format(const Setting *setting, const Settings *settings, char text[BOIDS_VALUE_SIZE]);

/* What is accepted, such as "a number from 0 to 100" or "wrap, steer or bounce". */

void setting_describe_allowed(const Setting *setting, char text[BOIDS_ALLOWED_SIZE]);

/* The value itself, of the type that the setting's kind names. That of an override that is SAME
 * is the one that it inherits. Storing checks nothing. */
size_t setting_value_size(const Setting *setting);
const void *setting_value(const Setting *setting, const Settings *settings);
void setting_store(const Setting *setting, const void *value, Settings *settings);
/* Whether the setting can be this number. Its word, such as auto, is not a number. */
bool setting_allows(const Setting *setting, double value);
bool setting_is_legal(const Setting *setting, const Settings *settings);

static inline bool setting_is_numeric(const Setting *setting) {
    return setting->kind <= SETTING_SWITCH;
}

/* A number, integer, choice or switch as a number. Storing clamps and rounds to what is legal. */
double setting_number(const Setting *setting, const Settings *settings);
void setting_store_number(const Setting *setting, double value, Settings *settings);

bool setting_equal(const Setting *setting, const Settings *a, const Settings *b);
void setting_copy(const Setting *setting, const Settings *from, Settings *to);
bool setting_used_by(const Setting *setting, Model model);

/* Whether it is an override that is SAME. */
static inline bool setting_is_inherited(const Setting *setting, const Settings *settings) {
    return setting->bit != 0 && !(settings->species[setting->index].overridden & setting->bit);
}

void setting_inherit(const Setting *override, Settings *settings);

/* Whether it is a species' row at its default. Lists leave those out. */
bool setting_is_unused(const Setting *setting, const Settings *settings);

/* Copies how the world is shown, which leaves the camera alone. */
void settings_copy_display(const Settings *from, Settings *to);

/* Whether going from one to the other begins or ends life, or sets a gene in all boids. */
bool settings_differ_in_genes(const Settings *a, const Settings *b);

/* The effects of all the settings that differ; 0 if none does. */
uint32_t settings_difference(const Settings *a, const Settings *b);

/* Whether every value is within its range, and some species has a share. */
bool settings_check(const Settings *settings, Problem *problem);

#endif
