/* A setting's value to and from text. */
#include "sim/number.h"
#include "sim/setting_table.h"
#include "sim/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_VALUE = 255 };

static const char SPACES[] = " \t";
/* Off at even places, on at odd ones. */
static const char *const SWITCH_WORDS[] = {"off", "on", "false", "true", "no",
                                           "yes", "0",  "1",     NULL};

static char *trim(char *text) {
    text += strspn(text, SPACES);
    size_t length = strlen(text);
    while (length > 0 && strchr(SPACES, text[length - 1])) length--;
    text[length] = '\0';
    return text;
}

static bool find_word(const char *const *words, const char *text, uint32_t *index) {
    for (*index = 0; words[*index]; ++*index) {
        if (words_equal(text, words[*index])) return true;
    }
    return false;
}

static bool parse_number(const Setting *setting, const char *text, Settings *settings) {
    float value = 0;
    if (!number_parse_float(text, &value)) return false;
    if ((double)value < setting->range.low || (double)value > setting->range.high) return false;
    setting_store_number(setting, (double)value, settings);
    return true;
}

static bool parse_integer(const Setting *setting, const char *text, Settings *settings) {
    double value = 0;
    if (!number_parse_double(text, &value) || value != floor(value)) return false;
    setting_store_number(setting, value, settings);
    return setting_number(setting, settings) == value;
}

static bool parse_size(const Setting *setting, char *text, Settings *settings) {
    static const char TIMES_SIGN[] = "×";
    char *cross = strpbrk(text, "xX");
    const size_t cross_length = cross ? 1 : strlen(TIMES_SIGN);
    if (!cross) cross = strstr(text, TIMES_SIGN);
    if (!cross) return false;
    *cross = '\0';
    Size size = {0, 0};
    if (!number_parse_float(trim(text), &size.width) ||
        !number_parse_float(trim(cross + cross_length), &size.height)) {
        return false;
    }
    setting_store(setting, &size, settings);
    return size.width > 0 && setting_is_legal(setting, settings);
}

static bool parse_palette(const Setting *setting, const char *text, Settings *settings) {
    Palette palette = {.count = 0};
    while (*text != '\0') {
        if (*text == '#') text++;
        if (palette.count == MAX_SPECIES || strspn(text, "0123456789abcdefABCDEF") != 6) {
            return false;
        }
        const char digits[] = {text[0], text[1], text[2], text[3], text[4], text[5], '\0'};
        palette.colors[palette.count++] = (uint32_t)strtoul(digits, NULL, 16);
        text += 6 + strspn(text + 6, " \t,");
    }
    setting_store(setting, &palette, settings);
    return palette.count > 0;
}

static void store_word(const Setting *setting, Settings *settings) {
    if (setting->kind == SETTING_SIZE) setting_store(setting, &(Size){0, 0}, settings);
    if (setting->kind == SETTING_PALETTE) setting_store(setting, &(Palette){0}, settings);
    if (setting->kind == SETTING_NUMBER) setting_store(setting, &(float){-1}, settings);
}

/* May spoil both `text` and, on failure, `settings`. */
static bool parse_value(const Setting *setting, char *text, Settings *settings) {
    if (setting->word && words_equal(text, setting->word)) {
        store_word(setting, settings);
        return true;
    }
    uint32_t index = 0;
    switch (setting->kind) {
    case SETTING_NUMBER: return parse_number(setting, text, settings);
    case SETTING_INTEGER: return parse_integer(setting, text, settings);
    case SETTING_SIZE: return parse_size(setting, text, settings);
    case SETTING_PALETTE: return parse_palette(setting, text, settings);
    case SETTING_CHOICE:
        if (!find_word(setting->choices, text, &index)) return false;
        break;
    case SETTING_SWITCH:
        if (!find_word(SWITCH_WORDS, text, &index)) return false;
        index %= 2;
        break;
    }
    setting_store_number(setting, index, settings);
    return true;
}

bool setting_parse(const Setting *setting, const char *text, Settings *settings, Problem *problem) {
    char copy[LONGEST_VALUE + 1];
    Settings parsed = *settings;
    const bool fits = snprintf(copy, sizeof copy, "%s", text) <= LONGEST_VALUE;
    if (fits && parse_value(setting, trim(copy), &parsed)) {
        setting_copy(setting, &parsed, settings);
        return true;
    }
    char allowed[SETTING_ALLOWED_SIZE];
    setting_describe_allowed(setting, allowed);
    problem_set(problem, "%s cannot be \"%.200s\"; it must be %s", setting->name, text, allowed);
    return false;
}

static void format_size(const Size *size, char text[BOIDS_VALUE_SIZE]) {
    char width[NUMBER_TEXT_SIZE];
    char height[NUMBER_TEXT_SIZE];
    number_format_shortest(size->width, width);
    number_format_shortest(size->height, height);
    snprintf(text, BOIDS_VALUE_SIZE, "%sx%s", width, height);
}

static void format_palette(const Palette *palette, char text[BOIDS_VALUE_SIZE]) {
    size_t used = 0;
    for (uint32_t i = 0; i < palette->count; i++) {
        used += (size_t)snprintf(text + used, BOIDS_VALUE_SIZE - used, "%s#%06X", i ? " " : "",
                                 (unsigned)palette->colors[i] & 0xFFFFFFU);
    }
}

static bool holds_word(const Setting *setting, const Settings *settings) {
    Settings with_word = *settings;
    store_word(setting, &with_word);
    return setting->word && setting_equal(setting, settings, &with_word);
}

void setting_format(const Setting *setting, const Settings *settings, char text[BOIDS_VALUE_SIZE]) {
    const double number = setting_number(setting, settings);
    if (holds_word(setting, settings)) {
        snprintf(text, BOIDS_VALUE_SIZE, "%s", setting->word);
        return;
    }
    switch (setting->kind) {
    case SETTING_NUMBER: number_format_shortest((float)number, text); break;
    case SETTING_INTEGER: number_format(number, 10, text); break;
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
    number_format(setting->range.low, digits, low);
    number_format(setting->range.high, digits, high);
    snprintf(text, size, "%s from %s to %s", what, low, high);
}

void setting_describe_allowed(const Setting *setting, char text[SETTING_ALLOWED_SIZE]) {
    const int used =
        setting->word ? snprintf(text, SETTING_ALLOWED_SIZE, "%s, or ", setting->word) : 0;
    char *rest = text + used;
    const size_t room = SETTING_ALLOWED_SIZE - (size_t)used;
    switch (setting->kind) {
    case SETTING_NUMBER: describe_range(setting, "a number", rest, room); break;
    case SETTING_INTEGER: describe_range(setting, "a whole number", rest, room); break;
    case SETTING_SIZE: describe_range(setting, "WxH with each side", rest, room); break;
    case SETTING_CHOICE: words_list(setting->choices, rest, room); break;
    case SETTING_SWITCH: snprintf(rest, room, "on or off"); break;
    case SETTING_PALETTE:
        snprintf(rest, room, "up to %d colors such as #FFA5CC #80FF25", MAX_SPECIES);
        break;
    }
}
