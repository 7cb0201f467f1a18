/* The lines of a script: SECONDS [to SECONDS] say WORDS, or set NAME=VALUE. */
#include "io/scene/script.h"

#include "base/number.h"
#include "base/numeral.h"
#include "io/text/ini_reader.h"

#include <assert.h>

#define LATEST_SECOND 1e9

static_assert((int)CUE_TEXT_SIZE >= (int)BOIDS_VALUE_SIZE, "a cue holds any setting's value");

static bool read_time(Span *line, double *seconds, Problem *problem) {
    const Span word = span_take_word(line);
    Numeral numeral;
    if (numeral_read(word, &numeral)) {
        if (!numeral_settle(word, NUMERAL_REAL, &numeral, problem)) return false;
        if (number_parse_double(numeral.plain, seconds) && *seconds >= 0 &&
            *seconds <= LATEST_SECOND)
            return true;
    }
    return problem_set(problem,
                       "\"%s\" is not a time; give seconds from 0 to 1e9, as in at = 6 say Hello",
                       span_excerpt(word).text);
}

static bool can_glide(const Setting *setting, const Settings *goal) {
    return (setting->kind == SETTING_NUMBER || setting->kind == SETTING_INTEGER) &&
           !setting_is_inherited(setting, goal) &&
           setting_number(setting, goal) >= setting->range.low;
}

static bool read_assignment(Span text, Cue *cue, Problem *problem) {
    const Span name = span_before(text, "=;#");
    if (span_first((Span){name.end, text.end}) != '=') {
        return problem_set(problem, "set needs NAME=VALUE, as in at = 6 set flock.count=500");
    }
    const Setting *setting = setting_find(span_excerpt(span_trimmed(name)).text, problem);
    if (!setting) return false;
    const Span value = ini_value((Span){name.end + 1, text.end},
                                 setting->kind == SETTING_PALETTE ? INI_COLORS : INI_PLAIN);
    if (span_before(value, "=").end != value.end) {
        return problem_set(problem, "set takes one setting; give each a line of its own");
    }
    Settings goal = settings_default();
    if (!setting_parse(setting, value, &goal, problem)) return false;
    cue->setting = setting;
    setting_format(setting, &goal, cue->text);
    return cue->until == cue->at || can_glide(setting, &goal) ||
           problem_set(problem,
                       "%s=%s cannot change gradually, as it is not a number; give one time",
                       setting->name, cue->text);
}

static bool read_cue(Span line, Cue *cue, Problem *problem) {
    if (!read_time(&line, &cue->at, problem)) return false;
    cue->until = cue->at;
    Span verb = span_take_word(&line);
    if (span_is(verb, "to")) {
        if (!read_time(&line, &cue->until, problem)) return false;
        if (cue->until <= cue->at)
            return problem_set(problem, "the time after \"to\" must be later than the one before");
        verb = span_take_word(&line);
    }
    if (span_is(verb, "set")) return read_assignment(line, cue, problem);
    if (!span_is(verb, "say")) {
        return problem_set(problem, "\"%s\" is not an action; after the time, write say or set",
                           span_excerpt(verb).text);
    }
    return ini_copy_words(line, cue->text, sizeof cue->text) ||
           problem_set(problem, "the caption is longer than %d bytes; split it", CUE_TEXT_SIZE - 1);
}

bool script_read_line(Script **script, Span line, Problem *problem) {
    /* Some programs put quotes round a whole value. */
    char unquoted[4 * CUE_TEXT_SIZE];
    if (!is_digit(span_first(span_trimmed(line))) &&
        ini_copy_words(line, unquoted, sizeof unquoted))
        line = span_of(unquoted);

    Cue cue = {0};
    return read_cue(line, &cue, problem) && script_add(script, &cue, problem);
}
