/* Finding a setting, and reaching its value through its row of the table. */
#include "base/span.h"
#include "sim/settings/setting_table.h"

#include <assert.h>
#include <math.h>
#include <string.h>

static_assert(sizeof(Edges) == sizeof(uint32_t), "a choice is reached as a uint32_t");

/* The right key in a wrong section, or in none, is near too. */
static const Setting *nearest_setting(const char *name, size_t first, size_t end) {
    const Setting *nearest = NULL;
    size_t least =
        strlen(name) / (first > 0 ? 8 : 3) + 2; /* any further off is no slip of the finger */
    for (size_t i = first; i < end; i++) {
        const char *known = setting_at(i)->name;
        const char *dot = strchr(name, '.');
        const bool same_key = words_equal(dot ? dot + 1 : name, strchr(known, '.') + 1);
        size_t distance = words_distance(name, known);
        if (same_key && distance > 2) distance = 2;
        if (distance < least) {
            least = distance;
            nearest = setting_at(i);
        }
    }
    return nearest;
}

static bool names_a_species(Span word) {
    return span_length(word) == 1 && *word.start >= '0' && *word.start < '0' + MAX_SPECIES;
}

/* `name` begins with "species.". */
static void explain_species_setting(const char *name, Problem *problem) {
    const Span number = span_before(span_of(strchr(name, '.') + 1), ".");
    const char *key = number.end + (*number.end == '.'), *last = strrchr(name, '.') + 1;
    const Setting *nearest = nearest_setting(name, shared_setting_count(), setting_count());
    problem_set(problem, "unknown setting \"%.200s\"", name);
    if (!names_a_species(number) || (strstr(key, ".with.") && !names_a_species(span_of(last)))) {
        problem_add(problem, "; ",
                    "species go by their numbers, from 0 to %d, as in species.1.flock.max_speed",
                    MAX_SPECIES - 1);
        return;
    }
    for (size_t i = 0; i < shared_setting_count(); i++) {
        if (!words_equal(key, setting_at(i)->name)) continue;
        problem_add(problem, "; ", "%s is the same for all species", setting_at(i)->name);
        return;
    }
    if (nearest) {
        problem_add(problem, "; ", "did you mean \"%s\"?", nearest->name);
    } else {
        problem_add(problem, "; ",
                    "a species has a name, a share, and settings such as flock.max_speed; boids "
                    "--print-settings lists them");
    }
}

const Setting *setting_find(const char *name, Problem *problem) {
    for (size_t i = 0; i < setting_count(); i++) {
        if (words_equal(name, setting_at(i)->name)) return setting_at(i);
    }
    if (!problem) return NULL;
    const Setting *nearest = nearest_setting(name, 0, shared_setting_count());
    if (span_is(span_before(span_of(name), "."), "species") && strchr(name, '.')) {
        explain_species_setting(name, problem);
    } else if (nearest) {
        problem_set(problem, "unknown setting \"%.200s\"; did you mean \"%s\"?", name,
                    nearest->name);
    } else {
        problem_set(problem, "unknown setting \"%.200s\"; boids --print-settings lists them all",
                    name);
    }
    return NULL;
}

Span setting_section(const Setting *setting) {
    const char *dot = strchr(setting->name, '.');
    return (Span){setting->name, setting->is_indexed ? strchr(dot + 1, '.') : dot};
}

bool settings_share_section(const Setting *a, const Setting *b) {
    return strncmp(a->name, b->name, span_length(setting_section(a)) + 1) == 0;
}

Rule setting_rule(const Setting *setting) {
    const size_t first = offsetof(Settings, rules);
    if (setting->shared_offset < first) return RULE_COUNT;
    const size_t rule = (setting->shared_offset - first) / sizeof(RuleSettings);
    return rule < RULE_COUNT ? (Rule)rule : RULE_COUNT;
}

size_t setting_value_size(const Setting *setting) {
    switch (setting->kind) {
    case SETTING_SWITCH: return sizeof(bool);
    case SETTING_SIZE: return sizeof(Size);
    case SETTING_PALETTE: return sizeof(Palette);
    case SETTING_NAME: return sizeof(Name);
    case SETTING_NUMBER: return sizeof(float);
    default: return sizeof(uint32_t);
    }
}

const void *setting_value(const Setting *setting, const Settings *settings) {
    if (setting->is_regard)
        return species_regard(settings, setting->index, setting_rule(setting), setting->other);
    return (const char *)settings +
           (setting_is_inherited(setting, settings) ? setting->shared_offset : setting->offset);
}

void setting_store(const Setting *setting, const void *value, Settings *settings) {
    memmove((char *)settings + setting->offset, value, setting_value_size(setting));
    settings->species[setting->index].overridden |= setting->bit;
}

void setting_inherit(const Setting *override, Settings *settings) {
    memset((char *)settings + override->offset, 0, setting_value_size(override));
    settings->species[override->index].overridden &= ~override->bit;
}

double setting_number(const Setting *setting, const Settings *settings) {
    const void *value = setting_value(setting, settings);
    switch (setting->kind) {
    case SETTING_NUMBER: return (double)*(const float *)value;
    case SETTING_SWITCH: return *(const bool *)value;
    case SETTING_INTEGER:
    case SETTING_CHOICE: return *(const uint32_t *)value;
    default: return 0;
    }
}

void setting_store_number(const Setting *setting, double value, Settings *settings) {
    /* Adding 0 turns -0 into 0. */
    double legal = fmin(fmax(value, setting->range.low), setting->range.high) + 0.0;
    if (setting->skips_fractions && legal < 1) legal = round(legal);
    if (setting->kind == SETTING_NUMBER) {
        setting_store(setting, &(float){(float)legal}, settings);
    } else if (setting->kind == SETTING_SWITCH) {
        setting_store(setting, &(bool){legal >= 0.5}, settings);
    } else if (setting->kind == SETTING_INTEGER || setting->kind == SETTING_CHOICE) {
        setting_store(setting, &(uint32_t){(uint32_t)round(legal)}, settings);
    }
}

bool setting_equal(const Setting *setting, const Settings *a, const Settings *b) {
    return setting_is_inherited(setting, a) == setting_is_inherited(setting, b) &&
           memcmp((const char *)a + setting->offset, (const char *)b + setting->offset,
                  setting_value_size(setting)) == 0;
}

void setting_copy(const Setting *setting, const Settings *from, Settings *to) {
    if (setting_is_inherited(setting, from)) {
        setting_inherit(setting, to);
    } else {
        setting_store(setting, setting_value(setting, from), to);
    }
}

static bool species_are_equal(const Settings *a, const Settings *b) {
    return memcmp((const char *)a->species, (const char *)b->species, sizeof a->species) == 0;
}

void settings_copy_display(const Settings *from, Settings *to) {
    to->display = from->display;
    if (species_are_equal(from, to)) return;
    for (size_t i = shared_setting_count(); i < setting_count(); i++) {
        if (setting_at(i)->effects & EFFECT_DISPLAY) setting_copy(setting_at(i), from, to);
    }
}

bool setting_used_by(const Setting *setting, Model model) {
    return (setting->ignored_by & 1U << model) == 0;
}

bool setting_is_unused(const Setting *setting, const Settings *settings) {
    if (!setting->is_indexed || setting->bit != 0) return setting_is_inherited(setting, settings);
    const SpeciesSettings *species = &settings->species[setting->index];
    return setting->kind == SETTING_NAME ? species->name.text[0] == '\0' : species->share == 1;
}

static bool within(double value, Bounds range) {
    return value >= range.low && value <= range.high;
}

bool setting_allows(const Setting *setting, double value) {
    return within(value, setting->range) && !(setting->skips_fractions && value > 0 && value < 1);
}

bool setting_is_legal(const Setting *setting, const Settings *settings) {
    if (setting->kind == SETTING_NAME || setting_is_inherited(setting, settings)) return true;
    if (setting->kind == SETTING_PALETTE) {
        return ((const Palette *)setting_value(setting, settings))->count <= MAX_SPECIES;
    }
    if (setting->kind == SETTING_SIZE) {
        const Size *size = setting_value(setting, settings);
        return (size->width == 0 && size->height == 0) ||
               (within((double)size->width, setting->range) &&
                within((double)size->height, setting->range));
    }
    const double value = setting_number(setting, settings);
    return setting_allows(setting, value) ||
           (setting->word && value == (setting->kind == SETTING_INTEGER ? 0 : -1));
}

bool settings_differ_in_genes(const Settings *a, const Settings *b) {
    if (settings_have_life(a) != settings_have_life(b)) return true;
    for (uint32_t species = 0;
         settings_have_life(a) && (species < a->flock.species || species < b->flock.species);
         species++) {
        for (Rule rule = RULE_ALIGNMENT; rule <= RULE_COHESION; rule++) {
            if (settings_weight(a, species, rule) != settings_weight(b, species, rule)) return true;
        }
    }
    return false;
}

uint32_t settings_difference(const Settings *a, const Settings *b) {
    uint32_t effects = settings_differ_in_genes(a, b) ? EFFECT_SHAPE | EFFECT_SPAWN : 0;
    const Setting *rows = setting_at(0);
    const size_t count = species_are_equal(a, b) ? shared_setting_count() : setting_count();
    for (const Setting *setting = rows; setting < rows + count; setting++) {
        if (setting_equal(setting, a, b)) continue;
        effects |= setting->effects | (setting->effects & EFFECT_DISPLAY ? 0U : EFFECT_FLIGHT);
    }
    return effects;
}
