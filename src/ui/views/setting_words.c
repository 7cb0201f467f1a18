#include "ui/views/setting_words.h"

#include "base/number.h"
#include "ui/digits.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

Words capitalized(Words words) {
    words.text[0] = (char)toupper((unsigned char)words.text[0]);
    return words;
}

Words section_title(const Setting *setting) {
    Words words;
    span_copy(setting_section(setting), words.text, sizeof words.text);
    if (setting->is_indexed)
        snprintf(words.text, sizeof words.text, "species %d", setting->index + 1);
    return capitalized(words);
}

static Words own_title(const Setting *setting) {
    const Words section = section_title(setting);
    const bool stands_alone =
        words_equal(section.text, "display") || words_equal(section.text, setting->label);
    Words words;
    snprintf(words.text, sizeof words.text, "%.32s %s",
             words_equal(section.text, "predators") ? "predator" : section.text, setting->label);
    if (stands_alone) snprintf(words.text, sizeof words.text, "%s", setting->label);
    for (char *at = words.text; *at != '\0'; at++) *at = (char)tolower((unsigned char)*at);
    return words;
}

Words setting_title(const Setting *setting) {
    if (setting->bit == 0) return own_title(setting);
    Words words;
    if (setting->is_regard) {
        const Span rule = setting_section(setting_shared(setting));
        snprintf(words.text, sizeof words.text, "species %d %.*s with species %d",
                 setting->index + 1, (int)span_length(rule), rule.start, setting->other + 1);
    } else {
        snprintf(words.text, sizeof words.text, "species %d %.48s", setting->index + 1,
                 own_title(setting_shared(setting)).text);
    }
    return words;
}

/* A fraction of up to three digits was chosen by someone, and a longer one was worked out. */
static Digits number_digits(float value) {
    Digits shown = digits_rounded((double)value);
    float again = 0;
    if (fabsf(value) < 1 && !(number_parse_float(shown.text, &again) && again == value))
        number_format((double)value, 2, shown.text);
    return shown;
}

Words setting_digits(const Setting *setting, const Settings *settings) {
    Words words;
    setting_format(setting, settings, words.text);
    if (setting_holds_word(setting, settings)) return words;
    const double number = setting_number(setting, settings);
    if (setting->kind == SETTING_SIZE) {
        const Size *size = setting_value(setting, settings);
        snprintf(words.text, sizeof words.text, "%s \u00D7 %s", number_digits(size->width).text,
                 number_digits(size->height).text);
    } else if (setting->kind == SETTING_NUMBER) {
        snprintf(words.text, sizeof words.text, "%s", number_digits((float)number).text);
    } else if (setting->kind == SETTING_INTEGER && setting->slider.high > 0) {
        snprintf(words.text, sizeof words.text, "%s", digits_whole(number).text);
    }
    return words;
}

Words setting_digits_in_effect(const Setting *setting, const Settings *settings) {
    if (!setting_is_inherited(setting, settings)) return setting_digits(setting, settings);
    Settings own = *settings;
    setting_store(setting, setting_value(setting, settings), &own);
    return setting_digits(setting, &own);
}

static const Setting *setting_named_at(const char *text) {
    const Setting *longest = NULL;
    for (size_t i = 0; i < setting_count(); i++) {
        const char *name = setting_at(i)->name;
        if (strncmp(text, name, strlen(name)) == 0 &&
            (!longest || strlen(name) > strlen(longest->name)))
            longest = setting_at(i);
    }
    return longest;
}

void titles_for_names(Problem *problem) {
    Problem result = {""};
    for (const char *at = problem->text; *at != '\0';) {
        const Setting *setting = setting_named_at(at);
        if (setting) {
            const Words title = setting_title(setting);
            problem_add(&result, "", "%s", (at == problem->text ? capitalized(title) : title).text);
            at += strlen(setting->name);
        }
        const size_t rest = strcspn(at, " "), length = rest + strspn(at + rest, " ");
        problem_add(&result, "", "%.*s", (int)length, at);
        at += length;
    }
    *problem = result;
}
