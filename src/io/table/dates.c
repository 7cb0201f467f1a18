#include "io/table/dates.h"

#include <stddef.h>

/* Returns how many digits it took, up to `most`. */
static int take_digits(Span *text, int most, int32_t *value) {
    int count = 0;
    for (*value = 0; count < most && is_digit(span_first(*text)); count++)
        *value = 10 * *value + (*text->start++ - '0');
    return count;
}

/* Ignores letter case. */
static bool skip_word(Span *text, const char *word) {
    const size_t length = span_length(span_of(word));
    if (span_length(*text) < length || !span_is((Span){text->start, text->start + length}, word))
        return false;
    text->start += length;
    return true;
}

/* Dates */

static bool take_month_name(Span *text, int32_t *month) {
    static const char *const NAMES[] = {"jan", "feb", "mar", "apr", "may", "jun",
                                        "jul", "aug", "sep", "oct", "nov", "dec"};
    for (*month = 1; *month <= 12; ++*month) {
        if (!skip_word(text, NAMES[*month - 1])) continue;
        while (span_first(*text) >= 'a' && span_first(*text) <= 'z') text->start++;
        return true;
    }
    return false;
}

static int32_t date_of(int32_t year, int32_t month, int32_t day) {
    return 10000 * year + 100 * month + day;
}

int32_t date_swapped(int32_t date) {
    return date_of(date / 10000, date % 100, date / 100 % 100);
}

/* Years are counted from March, so that a leap day is the last of its year. */
bool date_to_days(int32_t date, int32_t *days) {
    const int32_t year = date / 10000, month = date / 100 % 100, day = date % 100;
    if (year < 1 || month < 1 || month > 12 || day < 1 || day > 31) return false;
    const int32_t years = year - (month < 3), months = (month + 9) % 12;
    *days = 365 * years + years / 4 - years / 100 + years / 400 + (153 * months + 2) / 5 + day;
    return true;
}

static bool is_date(int32_t date) {
    return date_to_days(date, &(int32_t){0});
}

/* It moves the text on only if there is one. */
static bool take_date(Span *text, DateTime *value) {
    Span rest = *text;
    int32_t first = 0, month = 0, last = 0;
    const int length = take_digits(&rest, 8, &first);
    const char mark[] = {span_first(rest), '\0'};
    if (length == 8 && (mark[0] == 'T' || mark[0] == '\0' || is_digit(mark[0])) && is_date(first)) {
        value->date = first;
        *text = rest;
        return true;
    }
    const bool is_mark = mark[0] == '-' || mark[0] == '/' || mark[0] == '.' || mark[0] == ' ';
    if (length == 0 || length == 3 || length > 4 || !is_mark) return false;
    rest.start++;
    const bool is_named = take_month_name(&rest, &month);
    if ((!is_named && take_digits(&rest, 2, &month) == 0) || !span_skip(&rest, mark)) return false;
    const int last_length = take_digits(&rest, length == 4 ? 2 : 4, &last);
    if (last_length == 0 || (length < 4 && last_length % 2 != 0)) return false;

    const int32_t year = last_length == 4 ? last : last + (last < 69 ? 2000 : 1900);
    const int32_t date = length == 4 ? date_of(first, month, last) : date_of(year, month, first);
    const bool may_swap = length < 4 && !is_named && mark[0] != '.';
    if (!is_date(date) && !(may_swap && is_date(date_swapped(date)))) return false;
    *value = (DateTime){.date = date, .may_swap = may_swap};
    *text = rest;
    return true;
}

/* Times */

static bool take_fraction(Span *text, double *fraction) {
    if (!span_skip(text, ".") && !span_skip(text, ",")) return false;
    int32_t digits = 0;
    double whole = 1;
    for (int count = take_digits(text, 9, &digits); count > 0; count--) whole *= 10;
    while (is_digit(span_first(*text))) text->start++;
    *fraction = digits / whole;
    return true;
}

/* After a date the colons may be left out. Alone, 00:56.5 is minutes and seconds. */
static bool take_clock(Span *text, DateTime *value) {
    int32_t fields[3] = {0, 0, 0};
    int count = 1;
    if (take_digits(text, value->date ? 2 : 4, &fields[0]) == 0) return false;
    for (; count < 3 && (span_skip(text, ":") || (value->date && is_digit(span_first(*text))));
         count++) {
        if (take_digits(text, 2, &fields[count]) == 0 || fields[count] > 60) return false;
    }
    double fraction = 0;
    const bool has_fraction = take_fraction(text, &fraction);
    if (count < 2) return false;
    span_skip_space(text);
    const bool is_pm = skip_word(text, "pm"), has_half = is_pm || skip_word(text, "am");
    if (has_half) fields[0] = fields[0] % 12 + (is_pm ? 12 : 0);
    const int32_t minutes = 60 * fields[0] + fields[1];
    value->seconds = (count == 2 && has_fraction ? minutes : 60 * minutes + fields[2]) + fraction;
    value->has_clock = true;
    value->lacks_hours = count == 2 && has_fraction;
    value->lacks_field = count == 2 && !has_fraction && !has_half && !value->date;
    return true;
}

/* Z, UTC, +02:00, +0200 or +02. Another zone's name is passed over. */
static void take_zone(Span *text, DateTime *value) {
    span_skip_space(text);
    uint32_t name = 0;
    while (span_first(*text) >= 'A' && span_first(*text) <= 'Z')
        name = 32 * name + (uint32_t)(*text->start++ - '@');
    Span rest = *text;
    const int sign = span_skip(&rest, "+") ? 1 : span_skip(&rest, "-") ? -1 : 0;
    int32_t hours = 0, minutes = 0;
    if (sign == 0 || take_digits(&rest, 2, &hours) == 0) {
        value->zone = name;
        return;
    }
    span_skip(&rest, ":");
    take_digits(&rest, 2, &minutes);
    value->seconds -= sign * (3600 * hours + 60 * minutes);
    *text = rest;
}

/* As a duration begins in Python. */
static int32_t take_days(Span *text) {
    Span rest = *text;
    int32_t days = 0;
    if (take_digits(&rest, 6, &days) == 0 ||
        !(skip_word(&rest, " days") || skip_word(&rest, " day")))
        return 0;
    *text = rest;
    return days;
}

bool date_time_read(Span text, DateTime *value) {
    *value = (DateTime){0};
    const int32_t days = take_date(&text, value) ? 0 : take_days(&text);
    if (span_is_empty(text)) return value->date != 0;
    while (span_skip(&text, ",") || span_skip_space(&text) ||
           (value->date && (span_skip(&text, "T") || span_skip(&text, "_")))) {
    }
    if (!take_clock(&text, value)) return false;
    take_zone(&text, value);
    value->seconds += (double)days * SECONDS_A_DAY;
    return span_is_empty(text);
}

bool date_time_is_compact(Span text) {
    const size_t length = span_length(text);
    if (length != 12 && length != 14) return false;
    for (const char *at = text.start; at < text.end; at++) {
        if (!is_digit(*at)) return false;
    }
    DateTime value;
    return date_time_read(text, &value) && value.date > 19000000 && value.date < 21000000 &&
           value.seconds <= SECONDS_A_DAY;
}
