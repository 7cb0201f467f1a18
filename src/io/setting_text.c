#include "io/setting_text.h"

#include "io/numeral.h"

#include <assert.h>

enum { PLAIN_SIZE = 2 * NUMERAL_SIZE };

const Setting *setting_text_find(Span name, Problem *problem) {
    return setting_find(span_excerpt(span_trimmed(name)).text, problem);
}

size_t setting_row(const Setting *setting) {
    const size_t row = (size_t)(setting - setting_at(0));
    assert(row < MAX_SETTINGS);
    return row;
}

bool size_text_split(Span text, Span *width, Span *height) {
    for (Span rest = text; !span_is_empty(rest); rest.start++) {
        *width = (Span){text.start, rest.start};
        *height = rest;
        if (span_skip(height, "x") || span_skip(height, "X") || span_skip(height, "*") ||
            span_skip(height, "\u00D7")) {
            return true;
        }
    }
    return false;
}

/* These two leave `plain` alone when the text is no number, for setting_parse() to judge. */
static bool respell_number(Span text, NumeralKind kind, char plain[PLAIN_SIZE], Problem *problem) {
    Numeral numeral;
    if (!numeral_read(text, &numeral)) return true;
    if (!numeral_settle(text, kind, &numeral, problem)) return false;
    snprintf(plain, PLAIN_SIZE, "%s", numeral.plain);
    return true;
}

static bool respell_size(Span text, char plain[PLAIN_SIZE], Problem *problem) {
    Span sides[2];
    Numeral numerals[2];
    if (!size_text_split(text, &sides[0], &sides[1])) return true;
    for (size_t i = 0; i < 2; i++) {
        if (!numeral_read(sides[i], &numerals[i])) return true;
        if (!numeral_settle(sides[i], NUMERAL_REAL, &numerals[i], problem)) return false;
    }
    snprintf(plain, PLAIN_SIZE, "%sx%s", numerals[0].plain, numerals[1].plain);
    return true;
}

static bool respell(SettingKind kind, Span text, char plain[PLAIN_SIZE], Problem *problem) {
    if (!span_copy(text, plain, NUMERAL_SIZE)) {
        problem_set(problem, "\"%s\" is far too long for a value", span_excerpt(text).text);
        return false;
    }
    text_blank_controls(plain);
    switch (kind) {
    case SETTING_NUMBER: return respell_number(text, NUMERAL_REAL, plain, problem);
    case SETTING_INTEGER: return respell_number(text, NUMERAL_WHOLE, plain, problem);
    case SETTING_SIZE: return respell_size(text, plain, problem);
    default: return true;
    }
}

bool setting_text_parse(const Setting *setting, Span text, Settings *settings, Problem *problem) {
    char plain[PLAIN_SIZE];
    if (!respell(setting->kind, span_trimmed(text), plain, problem)) {
        problem_set(problem, "%s: %s", setting->name, problem->text);
        return false;
    }
    return setting_parse(setting, plain, settings, problem);
}
