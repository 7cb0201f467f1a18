#include "io/table/timing.h"

#include "base/number.h"
#include "io/table/csv_cells.h"
#include "io/table/roles.h"

#include <math.h>
#include <string.h>

/* Labels, with their words run together. */
static const char RATE_LABELS[] = "fps framerate framespersecond samplingrate samplerate "
                                  "samplingfrequency acquisitionrate";
static const char INTERVAL_LABELS[] = "dt frameinterval samplinginterval sampleinterval";
/* Without a unit these may as well count steps. */
static const char STEP_LABELS[] = "timestep timeinterval interval";
static const char TIME_LABELS[] = "time times t timestamp timestamps";
static const char FILLERS[] = "the is are in of given unit units hz hertz khz";

static const double LEAST_RATE = 1e-9, MOST_RATE = 1e12;

enum { LONGEST_LABEL = 3 };

/* A number in a line, with the words that lead up to it. */
typedef struct Statement {
    Title words[LONGEST_LABEL]; /* the nearest last */
    double unit;                /* in seconds, if one stands between them and the number */
    bool is_in_thousands;       /* as kHz says, if that stands there */
} Statement;

static bool has_label(const Statement *statement, const char *labels) {
    for (size_t first = 0; first < LONGEST_LABEL; first++) {
        char label[LONGEST_LABEL * sizeof statement->words->name], *end = label;
        for (size_t i = first; i < LONGEST_LABEL; i++) {
            const size_t length = strlen(statement->words[i].name);
            memcpy(end, statement->words[i].name, length + 1);
            end += length;
        }
        if (word_is_among(label, labels)) return true;
    }
    return false;
}

static void skip_marks(Span *text) {
    while (!span_is_empty(*text) && !is_digit(*text->start) && !title_has_letter(*text->start))
        text->start++;
}

static Title take_word(Span *text) {
    const char *start = text->start;
    while (!span_is_empty(*text) && title_has_letter(*text->start)) text->start++;
    return title_of((Span){start, text->start});
}

/* Where a comma comes before the number, commas separate cells. */
static double take_decimal(Span *text, bool may_have_comma) {
    char plain[NUMBER_TEXT_SIZE];
    size_t length = 0;
    for (; !span_is_empty(*text) && length + 1 < sizeof plain; text->start++) {
        const char at = *text->start;
        const char next = span_first((Span){text->start + 1, text->end});
        const bool is_mark = (at == '.' || (at == ',' && may_have_comma)) && is_digit(next);
        const bool is_exponent =
            (at | 0x20) == 'e' && (is_digit(next) || next == '-' || next == '+');
        const bool is_sign = (at == '-' || at == '+') && length > 0 && plain[length - 1] == 'e';
        if (!is_digit(at) && !is_mark && !is_exponent && !is_sign) break;
        plain[length++] = (char)(is_mark ? '.' : is_exponent ? 'e' : at);
    }
    plain[length] = '\0';
    double value = 0;
    return number_parse_double(plain, &value) ? value : (double)NAN;
}

/* Such as 25, .04, 29,97 or 30000/1001. The text is within `line`. */
static double take_number(Span *text, Span line) {
    const char before = (char)(text->start > line.start ? text->start[-1] : ' ');
    if (before == '.') text->start--;
    const double value = take_decimal(text, before != ',');
    if (span_length(*text) < 2 || *text->start != '/' || !is_digit(text->start[1])) return value;
    text->start++;
    return value / take_decimal(text, false);
}

/* Takes words up to the next number, and returns whether there is one. A unit of time that is
 * stated on the way goes into `stated_unit`. */
static bool take_words(Span *text, Statement *statement, double *stated_unit) {
    memset(statement, 0, sizeof *statement);
    for (skip_marks(text); title_has_letter(span_first(*text));) {
        const Title word = take_word(text);
        skip_marks(text);
        const double unit = unit_seconds(word.name);
        statement->is_in_thousands = strcmp(word.name, "khz") == 0;
        const bool follows_label = has_label(statement, TIME_LABELS);
        if (unit > 0 && follows_label && !is_digit(span_first(*text))) *stated_unit = unit;
        if (unit > 0 && strcmp(statement->words[LONGEST_LABEL - 1].name, "per") != 0) {
            statement->unit = unit;
        } else if (!word_is_among(word.name, FILLERS)) {
            memmove(statement->words, statement->words + 1, (LONGEST_LABEL - 1) * sizeof word);
            statement->words[LONGEST_LABEL - 1] = word;
            statement->unit = 0;
        }
    }
    return !span_is_empty(*text);
}

/* The unit just after a number or else before it, in seconds; 0 if there is none. */
static double unit_of(const Statement *statement, Span after) {
    skip_marks(&after);
    const double unit = unit_seconds(take_word(&after).name);
    return unit > 0 ? unit : statement->unit;
}

static bool is_rate_unit(Span after) {
    span_skip_space(&after);
    const Title word = take_word(&after);
    return strcmp(word.name, "fps") == 0 ||
           (strcmp(word.name, "frames") == 0 &&
            (span_skip(&after, "/s") || span_skip(&after, " per sec")));
}

static bool is_kilohertz(const Statement *statement, Span after) {
    skip_marks(&after);
    return statement->is_in_thousands || strcmp(take_word(&after).name, "khz") == 0;
}

/* In "camera 2 fps 25" and "camera 2 fps: 25", the word goes with the number after it. */
static bool labels_next_number(Span after) {
    span_skip_space(&after);
    take_word(&after);
    after = span_trimmed(after);
    return span_first(after) == ':' || span_first(after) == '=' || cell_is_number(after);
}

/* 1,000 may be one or a thousand. */
static bool may_be_thousands(Span number) {
    return span_length(number) > 4 && number.end[-4] == ',' && *number.start != '0';
}

static void state_rate(Timing *timing, double rate, bool is_labeled, Span number) {
    if (!(rate >= LEAST_RATE && rate <= MOST_RATE) || (timing->is_labeled && !is_labeled)) return;
    if (timing->is_labeled && fabs(rate / timing->frame_rate - 1) > 0.01)
        timing->other_rate = timing->frame_rate;
    if (may_be_thousands(number)) timing->other_rate = 1000 * rate;
    timing->frame_rate = rate;
    timing->is_labeled = is_labeled;
}

void timing_read_line(Timing *timing, Span line) {
    Statement statement;
    for (Span rest = line; take_words(&rest, &statement, &timing->unit);) {
        const char *start = rest.start;
        const double number = take_number(&rest, line), unit = unit_of(&statement, rest);
        const Span text = {start, rest.start};
        const bool has_rate_unit = is_rate_unit(rest) && !labels_next_number(rest);
        if (has_label(&statement, RATE_LABELS)) {
            state_rate(timing, is_kilohertz(&statement, rest) ? 1000 * number : number, true, text);
        } else if (has_label(&statement, INTERVAL_LABELS) ||
                   (unit > 0 && has_label(&statement, STEP_LABELS))) {
            state_rate(timing, 1 / (number * (unit > 0 ? unit : 1)), true, span_of(""));
        } else if (has_rate_unit) {
            state_rate(timing, number, false, text);
        }
        /* So that it does not label the next number. */
        if (!has_rate_unit) continue;
        span_skip_space(&rest);
        take_word(&rest);
    }
}

double timing_find_time(Span line) {
    Statement statement;
    for (Span rest = line; take_words(&rest, &statement, &(double){0});) {
        const double sign = rest.start > line.start && rest.start[-1] == '-' ? -1 : 1;
        const double number = take_number(&rest, line), unit = unit_of(&statement, rest);
        if (has_label(&statement, TIME_LABELS)) return sign * number * (unit > 0 ? unit : 1);
    }
    return (double)NAN;
}
