/* A setting's value to and from text. */
#include "base/number.h"
#include "base/numeral.h"
#include "base/span.h"
#include "base/utf8.h"
#include "sim/settings/setting_table.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Off at even places, on at odd ones. */
static const char *const SWITCH_WORDS[] = {"off", "on", "false", "true", "no",
                                           "yes", "0",  "1",     NULL};

static bool find_word(const char *const *words, Span text, uint32_t *index) {
    for (*index = 0; words[*index]; ++*index) {
        if (span_is(text, words[*index])) return true;
    }
    return false;
}

bool switch_parse(Span text, bool *is_on) {
    uint32_t index = 0;
    const bool is_known = find_word(SWITCH_WORDS, text, &index);
    *is_on = index % 2;
    return is_known;
}

bool switch_take(Span text, bool *is_on, Problem *problem) {
    bool value = false;
    if (!switch_parse(span_trimmed(text), &value))
        return problem_set(problem, "\"%s\" is not on or off", span_excerpt(text).text);
    *is_on = value;
    return true;
}

/* These fill `doubt` only for a number that can be read in two ways. */

static bool parse_float(Span text, Bounds bounds, float *value, Problem *doubt) {
    Numeral numeral;
    return numeral_read(text, &numeral) && numeral_settle(text, NUMERAL_REAL, &numeral, doubt) &&
           number_parse_float(numeral.plain, value) && (double)*value >= bounds.low &&
           (double)*value <= bounds.high;
}

static bool parse_integer(Span text, Bounds bounds, double *value, Problem *doubt) {
    Numeral numeral;
    return numeral_read(text, &numeral) && numeral_settle(text, NUMERAL_WHOLE, &numeral, doubt) &&
           number_parse_double(numeral.plain, value) && *value == floor(*value) &&
           *value >= bounds.low && *value <= bounds.high;
}

static bool parse_size(const Setting *setting, Span text, Settings *settings, Problem *doubt) {
    Span width, height;
    Size size;
    if (!size_text_split(text, &width, &height) ||
        !parse_float(width, setting->range, &size.width, doubt) ||
        !parse_float(height, setting->range, &size.height, doubt)) {
        return false;
    }
    setting_store(setting, &size, settings);
    return true;
}

static bool parse_palette(const Setting *setting, Span text, Settings *settings) {
    Palette palette = {.count = 0};
    while (!span_is_empty(text)) {
        char digits[8];
        span_skip(&text, "#");
        span_copy(text, digits, sizeof digits);
        if (palette.count == MAX_SPECIES || strspn(digits, "0123456789abcdefABCDEF") != 6) {
            return false;
        }
        digits[6] = '\0';
        palette.colors[palette.count++] = (uint32_t)strtoul(digits, NULL, 16);
        for (text.start += 6; span_skip_space(&text) || span_skip(&text, ",");) continue;
    }
    if (palette.count > 0) setting_store(setting, &palette, settings);
    return palette.count > 0;
}

bool name_parse(Span text, Name *name) {
    *name = (Name){""};
    if (span_is_empty(text) || !span_copy(text, name->text, sizeof name->text)) return false;
    Name plain = *name;
    text_blank_controls(plain.text);
    const bool may_be_quoted = span_skip(&text, "'") || span_skip(&text, "\u201C") ||
                               span_skip(&text, "\u2018") || span_skip(&text, "\u201E") ||
                               span_skip(&text, "\u00AB");
    return !may_be_quoted && utf8_is_valid(name->text, strlen(name->text)) &&
           strcmp(plain.text, name->text) == 0 && !strpbrk(name->text, ";#=[]\"");
}

/* How a setting's word is stored. */
static const void *word_value(const Setting *setting) {
    static const float NUMBER = -1;
    static const union {
        Size size;
        Palette palette;
        Name name;
    } ZERO = {.palette = {0}};
    return setting->kind == SETTING_NUMBER ? (const void *)&NUMBER : &ZERO;
}

static bool parse_value(const Setting *setting, Span text, Settings *settings, Problem *doubt) {
    if (setting->bit != 0 && span_is(text, SAME)) {
        setting_inherit(setting, settings);
        return true;
    }
    if (setting->word && span_is(text, setting->word)) {
        setting_store(setting, word_value(setting), settings);
        return true;
    }
    Name name;
    uint32_t index = 0;
    float real = 0;
    double number = 0;
    switch (setting->kind) {
    case SETTING_SIZE: return parse_size(setting, text, settings, doubt);
    case SETTING_PALETTE: return parse_palette(setting, text, settings);
    case SETTING_NAME:
        if (!name_parse(text, &name)) return false;
        setting_store(setting, &name, settings);
        return true;
    case SETTING_NUMBER:
        if (!parse_float(text, setting->range, &real, doubt)) return false;
        number = (double)real;
        if (!setting_allows(setting, number)) return false;
        break;
    case SETTING_INTEGER:
        if (!parse_integer(text, setting->range, &number, doubt)) return false;
        break;
    case SETTING_CHOICE:
    case SETTING_SWITCH:
        if (!find_word(setting->choices ? setting->choices : SWITCH_WORDS, text, &index))
            return false;
        number = setting->choices ? index : index % 2;
        break;
    }
    setting_store_number(setting, number, settings);
    return true;
}

static bool refuse(const Setting *setting, const char *value, Problem *problem) {
    char allowed[BOIDS_ALLOWED_SIZE];
    setting_describe_allowed(setting, allowed);
    return problem_set(problem, "%s cannot be \"%s\"; it must be %s", setting->name, value,
                       allowed);
}

bool setting_parse(const Setting *setting, Span text, Settings *settings, Problem *problem) {
    Problem doubt = {""};
    if (parse_value(setting, span_trimmed(text), settings, &doubt)) return true;
    if (doubt.text[0] != '\0') return problem_set(problem, "%s: %s", setting->name, doubt.text);

    return refuse(setting, span_excerpt(span_trimmed(text)).text, problem);
}

static bool takes_number(const Setting *setting, double value) {
    if (!(fabs(value) <= (double)FLT_MAX)) return false;
    if (setting->kind == SETTING_NUMBER) {
        value = (double)(float)value;
    } else if (value != floor(value)) {
        return false;
    }
    return setting_allows(setting, value);
}

bool setting_take_number(const Setting *setting, double value, Settings *settings,
                         Problem *problem) {
    if (takes_number(setting, value)) {
        setting_store_number(setting, value, settings);
        return true;
    }
    char text[NUMBER_TEXT_SIZE] = "NaN";
    if (isinf(value)) snprintf(text, sizeof text, "%sinfinity", value < 0 ? "-" : "");
    if (isfinite(value)) number_format(value, 15, text);
    refuse(setting, text, problem);
    if (setting->kind == SETTING_CHOICE || setting->kind == SETTING_SWITCH)
        problem_add(problem, ", ", "which as a number is a whole one from 0 to %d",
                    (int)setting->range.high);
    return false;
}

static void format_size(const Size *size, char text[BOIDS_VALUE_SIZE]) {
    snprintf(text, BOIDS_VALUE_SIZE, "%sx%s", float_text(size->width).text,
             float_text(size->height).text);
}

static void format_palette(const Palette *palette, char text[BOIDS_VALUE_SIZE]) {
    size_t used = 0;
    for (uint32_t i = 0; i < palette->count; i++) {
        used += (size_t)snprintf(text + used, BOIDS_VALUE_SIZE - used, "%s#%06X", i ? " " : "",
                                 (unsigned)palette->colors[i] & 0xFFFFFFU);
    }
}

bool setting_holds_word(const Setting *setting, const Settings *settings) {
    return setting_is_inherited(setting, settings) ||
           (setting->word && memcmp(setting_value(setting, settings), word_value(setting),
                                    setting_value_size(setting)) == 0);
}

void setting_format(const Setting *setting, const Settings *settings, char text[BOIDS_VALUE_SIZE]) {
    const double number = setting_number(setting, settings);
    if (setting_holds_word(setting, settings)) {
        snprintf(text, BOIDS_VALUE_SIZE, "%s",
                 setting_is_inherited(setting, settings) ? SAME : setting->word);
        return;
    }
    switch (setting->kind) {
    case SETTING_NUMBER:
        snprintf(text, BOIDS_VALUE_SIZE, "%s", float_text((float)number).text);
        break;
    case SETTING_INTEGER: number_format(number, 10, text); break;
    case SETTING_NAME:
        snprintf(text, BOIDS_VALUE_SIZE, "%s",
                 ((const Name *)setting_value(setting, settings))->text);
        break;
    case SETTING_SIZE: format_size(setting_value(setting, settings), text); break;
    case SETTING_PALETTE: format_palette(setting_value(setting, settings), text); break;
    case SETTING_CHOICE:
    case SETTING_SWITCH:
        snprintf(text, BOIDS_VALUE_SIZE, "%s",
                 (setting->choices ? setting->choices : SWITCH_WORDS)[(size_t)number]);
        break;
    }
}

static void describe_range(const Setting *setting, const char *what, char *text, size_t size) {
    /* Enough digits for the largest seed; a float's limit is meant only to a float's precision. */
    const int digits = setting->kind == SETTING_INTEGER ? 10 : 7;
    char low[NUMBER_TEXT_SIZE];
    char high[NUMBER_TEXT_SIZE];
    number_format(setting->skips_fractions ? 1 : setting->range.low, digits, low);
    number_format(setting->range.high, digits, high);
    snprintf(text, size, "%s%s from %s to %s", setting->skips_fractions ? "0, or " : "", what, low,
             high);
}

void setting_describe_allowed(const Setting *setting, char text[BOIDS_ALLOWED_SIZE]) {
    const int used =
        snprintf(text, BOIDS_ALLOWED_SIZE, "%s%s%s", setting->bit != 0 ? SAME ", or " : "",
                 setting->word ? setting->word : "", setting->word ? ", or " : "");
    char *rest = text + used;
    const size_t room = BOIDS_ALLOWED_SIZE - (size_t)used;
    switch (setting->kind) {
    case SETTING_NUMBER: describe_range(setting, "a number", rest, room); break;
    case SETTING_INTEGER: describe_range(setting, "a whole number", rest, room); break;
    case SETTING_SIZE: describe_range(setting, "WxH with each side", rest, room); break;
    case SETTING_CHOICE: words_list(setting->choices, rest, room); break;
    case SETTING_NAME: snprintf(rest, room, NAME_RULE); break;
    case SETTING_SWITCH: snprintf(rest, room, "on or off"); break;
    case SETTING_PALETTE:
        snprintf(rest, room, "up to %d colors such as #FFA5CC #80FF25", MAX_SPECIES);
        break;
    }
}

static bool check_rows(const Setting *first, const Setting *end, const Settings *settings,
                       Problem *problem) {
    for (const Setting *setting = first; setting < end; setting++) {
        if (setting_is_legal(setting, settings)) continue;
        char allowed[BOIDS_ALLOWED_SIZE];
        setting_describe_allowed(setting, allowed);
        return problem_set(problem, "%s must be %s", setting->name, allowed);
    }
    return true;
}

bool settings_check(const Settings *settings, Problem *problem) {
    if (!check_rows(setting_at(0), setting_at(shared_setting_count()), settings, problem))
        return false;
    for (uint32_t species = 0; species < MAX_SPECIES; species++) {
        const Setting *share = species_share_row(species);
        const Setting *last = settings->species[species].overridden == 0
                                  ? share
                                  : regard_row(species, RULE_COHESION, MAX_SPECIES - 1);
        if (!check_rows(share, last + 1, settings, problem)) return false;
    }
    return species_shares(settings).sum > 0 ||
           problem_set(problem, "every species has a share of 0; give at least one of them more");
}

Settings settings_default(void) {
    Settings settings;
    memset(&settings, 0, sizeof settings);
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        Problem unused;
        if (setting->bit == 0)
            setting_parse(setting, span_of(setting->default_text), &settings, &unused);
    }
    return settings;
}
