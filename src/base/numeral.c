#include "base/numeral.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

/* What separates the runs of digits in a numeral. Spaces, apostrophes and underscores are all ' '.
 */
typedef struct Gap {
    char mark;
    size_t digits_before; /* since the gap before */
} Gap;

enum { MAX_GAPS = 8, GROUP_DIGITS = 3 };

typedef struct Mantissa {
    char digits[NUMERAL_SIZE];
    size_t digit_count;
    size_t last_run; /* digits after the last gap */
    Gap gaps[MAX_GAPS];
    size_t gap_count;
} Mantissa;

static char take_gap(Span *text) {
    if (span_skip(text, ".")) return '.';
    if (span_skip(text, ",")) return ',';
    const bool spaced = span_skip_space(text) || span_skip(text, "'") || span_skip(text, "_") ||
                        span_skip(text, "\u2019");
    return spaced ? ' ' : '\0';
}

/* The text is shorter than NUMERAL_SIZE. */
static bool take_mantissa(Span *text, Mantissa *mantissa) {
    mantissa->digit_count = 0;
    mantissa->gap_count = 0;
    for (;;) {
        const size_t run_start = mantissa->digit_count;
        while (is_digit(span_first(*text))) {
            mantissa->digits[mantissa->digit_count++] = *text->start++;
        }
        mantissa->last_run = mantissa->digit_count - run_start;
        const char mark = take_gap(text);
        if (!mark) return mantissa->digit_count > 0;
        if (mantissa->gap_count == MAX_GAPS) return false;
        mantissa->gaps[mantissa->gap_count++] = (Gap){mark, mantissa->last_run};
    }
}

/* Whether the first `count` gaps separate thousands. */
static bool gaps_are_grouping(const Mantissa *mantissa, size_t count) {
    if (count == 0) return true;
    const Gap *gaps = mantissa->gaps;
    const size_t leading = gaps[0].digits_before;
    if (leading == 0 || leading > GROUP_DIGITS || mantissa->digits[0] == '0') return false;
    for (size_t i = 0; i < count; i++) {
        const size_t after =
            i + 1 < mantissa->gap_count ? gaps[i + 1].digits_before : mantissa->last_run;
        if (after != GROUP_DIGITS || gaps[i].mark != gaps[0].mark) return false;
    }
    return true;
}

/* The last gap, when it is a point or a comma that did not come first as well. */
static char decimal_mark(const Mantissa *mantissa) {
    const size_t count = mantissa->gap_count;
    if (count == 0) return '\0';
    const char last = mantissa->gaps[count - 1].mark;
    if (last == ' ' || (count > 1 && last == mantissa->gaps[0].mark)) return '\0';
    return last;
}

static bool take_minus(Span *text) {
    if (span_skip(text, "+")) return false;
    return span_skip(text, "-") || span_skip(text, "\u2212");
}

/* Copies what follows the mantissa, which must be an exponent or nothing. */
static bool copy_exponent(Span text, char *to) {
    if (span_skip(&text, "e") || span_skip(&text, "E")) {
        *to++ = 'e';
        if (take_minus(&text)) *to++ = '-';
        if (!is_digit(span_first(text))) return false;
        while (is_digit(span_first(text))) *to++ = *text.start++;
    }
    *to = '\0';
    return span_is_empty(text);
}

bool numeral_read(Span text, Numeral *numeral) {
    text = span_trimmed(text);
    if (span_length(text) >= NUMERAL_SIZE) return false;
    char *to = numeral->plain;
    if (take_minus(&text)) *to++ = '-';

    Mantissa mantissa;
    if (!take_mantissa(&text, &mantissa)) return false;
    numeral->mark = decimal_mark(&mantissa);
    if (!gaps_are_grouping(&mantissa, mantissa.gap_count - (numeral->mark ? 1 : 0))) return false;
    numeral->ambiguous = numeral->mark && span_is_empty(text) && mantissa.gap_count == 1 &&
                         gaps_are_grouping(&mantissa, 1);

    const size_t whole_digits = mantissa.digit_count - (numeral->mark ? mantissa.last_run : 0);
    for (size_t i = 0; i < mantissa.digit_count; i++) {
        if (i == whole_digits) *to++ = '.';
        *to++ = mantissa.digits[i];
    }
    return copy_exponent(text, to);
}

void numeral_take_as_grouped(Numeral *numeral) {
    char *point = strchr(numeral->plain, '.');
    if (point) memmove(point, point + 1, strlen(point));
    numeral->mark = '\0';
    numeral->ambiguous = false;
}

/* Exact, where a double would round. */
static bool digits_to_whole(const char *digits, uint64_t most, uint64_t *value) {
    uint64_t sum = 0;
    for (; *digits; digits++) {
        const uint64_t digit = (uint64_t)(*digits - '0');
        if (digit > most || sum > (most - digit) / 10) return false;
        sum = sum * 10 + digit;
    }
    *value = sum;
    return true;
}

bool numeral_to_whole(const Numeral *numeral, uint64_t most, uint64_t *value) {
    if (!strpbrk(numeral->plain, "-.e")) return digits_to_whole(numeral->plain, most, value);
    double real = 0;
    if (!number_parse_double(numeral->plain, &real)) return false;
    if (real < 0 || real >= 0x1p64 || real != floor(real) || (uint64_t)real > most) return false;
    *value = (uint64_t)real;
    return true;
}

void numeral_describe_doubt(Span text, const Numeral *numeral, Problem *problem) {
    Numeral grouped = *numeral;
    numeral_take_as_grouped(&grouped);
    float fraction = 0;
    (void)number_parse_float(numeral->plain, &fraction); /* It has six digits at most. */
    problem_set(problem, "\"%s\" can be read in two ways; write %s or %s",
                span_excerpt(span_trimmed(text)).text, grouped.plain, float_text(fraction).text);
}

bool numeral_settle(Span text, NumeralKind kind, Numeral *numeral, Problem *problem) {
    if (!numeral->ambiguous) return true;
    const bool has_comma = numeral->mark == ',';
    if (has_comma != (kind == NUMERAL_WHOLE)) {
        numeral_describe_doubt(text, numeral, problem);
        return false;
    }
    if (has_comma) numeral_take_as_grouped(numeral);
    return true;
}

bool numeral_parse_whole(Span text, uint64_t least, uint64_t most, uint64_t *value,
                         Problem *problem) {
    Numeral numeral;
    if (numeral_read(text, &numeral)) {
        if (!numeral_settle(text, NUMERAL_WHOLE, &numeral, problem)) return false;
        if (numeral_to_whole(&numeral, most, value) && *value >= least) return true;
    }
    return problem_set(problem, "\"%s\" is not a whole number from %" PRIu64 " to %" PRIu64,
                       span_excerpt(text).text, least, most);
}

bool numeral_parse_float(Span text, float least, float most, float *value, Problem *problem) {
    Numeral numeral;
    if (numeral_read(text, &numeral)) {
        if (!numeral_settle(text, NUMERAL_REAL, &numeral, problem)) return false;
        if (number_parse_float(numeral.plain, value) && *value >= least && *value <= most) {
            return true;
        }
    }
    return problem_set(problem, "\"%s\" is not a number from %s to %s", span_excerpt(text).text,
                       float_text(least).text, float_text(most).text);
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
