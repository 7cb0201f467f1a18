#include "io/table/csv_times.h"

#include "base/number.h"

#include <stdlib.h>
#include <string.h>

#define FRAME_UNITS "frame frames"

void csv_times_take_label(CsvTimes *times, Span cell) {
    const Title title = title_of(cell);
    if (title.unit[0] || unit_seconds(title.name) > 0) times->unit_row = title;
}

/* Numbers */

/* A count since 1970 in one of these units lies between 1e11 and 1e20, where seconds never do. */
static const char *guess_unit(const Table *table) {
    double first = (double)NAN;
    for (uint32_t i = 0; i < table->count && isnan(first); i++)
        first = table->columns[ROLE_TIME][i];
    if (!(first >= 1e11 && first < 1e20)) return "";
    return first < 1e14 ? "milliseconds" : first < 1e17 ? "microseconds" : "nanoseconds";
}

/* Spreadsheets count days since 1900, which from 1982 to 2064 are in this range. */
static bool may_count_days(const Table *table, const Title *title) {
    double low = HUGE_VAL, high = -HUGE_VAL;
    if (!strstr(title->name, "date") && !strstr(title->name, "stamp")) return false;
    for (uint32_t i = 0; i < table->count; i++) {
        low = fmin(low, table->columns[ROLE_TIME][i]);
        high = fmax(high, table->columns[ROLE_TIME][i]);
    }
    return low > 30000 && high < 60000;
}

/* As 120059 and then 120100 do: the last two digits stay below 60, and leap from there to 00. */
static bool may_be_clock(const Table *table) {
    const double *times = table->columns[ROLE_TIME];
    bool leaps = false;
    for (uint32_t i = 0; i < table->count; i++) {
        if (times[i] >= 240000 || fmod(times[i], 100) >= 60) return false;
        leaps |= i > 0 && times[i] >= 10000 && fmod(times[i - 1], 100) >= 50 &&
                 fmod(times[i], 100) < 10 && times[i] > times[i - 1];
    }
    return leaps;
}

static void warn_of_other_units(Table *table, const Title *title) {
    if (may_count_days(table, title))
        problem_add(&table->warning, "; ",
                    "its times are taken as seconds, but may be a spreadsheet's days; if so, title "
                    "the column \"time (days)\"");
    if (may_be_clock(table))
        problem_add(&table->warning, "; ",
                    "its times are taken as seconds, but may be hours, minutes and seconds run "
                    "together; if so, write them as 12:00:59");
}

static void take_times_as_frames(Table *table) {
    if (!table->columns[ROLE_FRAME]) {
        table->columns[ROLE_FRAME] = table->columns[ROLE_TIME];
        table->titles[ROLE_FRAME] = table->titles[ROLE_TIME];
        table->columns[ROLE_TIME] = NULL;
    }
    table_drop_column(table, ROLE_TIME);
}

static void convert_numbers(const CsvTimes *times, Table *table) {
    const Title title = title_of(span_of(table->titles[ROLE_TIME].text));
    const char *unit = title.unit[0]             ? title.unit
                       : times->unit_row.unit[0] ? times->unit_row.unit
                                                 : times->unit_row.name;
    if (word_is_among(unit, FRAME_UNITS)) {
        take_times_as_frames(table);
        return;
    }
    if (!unit[0] && times->timing.unit == 0) unit = guess_unit(table);
    const double seconds = unit[0] ? unit_seconds(unit) : times->timing.unit;
    if (unit[0] && seconds == 0)
        problem_add(&table->warning, "; ",
                    "the unit of time \"%s\" is unknown, and taken as seconds", unit);
    if (!unit[0] && seconds == 0) warn_of_other_units(table, &title);
    if (seconds == 0 || seconds == 1) return;
    table->time_unit = seconds;
    for (uint32_t i = 0; i < table->count; i++) table->columns[ROLE_TIME][i] *= seconds;
    problem_add(&table->notice, "; ", "a unit of its time is %s seconds",
                float_text((float)seconds).text);
}

/* Dates */

/* NaN for a row with no date, or with one that cannot be read that way round. */
static double days_at(const Table *table, uint32_t row, bool swaps) {
    const double date = table->columns[ROLE_DATE][row];
    int32_t days = 0;
    if (isnan(date) || !date_to_days(swaps ? date_swapped((int32_t)date) : (int32_t)date, &days))
        return (double)NAN;
    return days;
}

/* What comes of reading the dates one way round. */
typedef struct DateOrder {
    uint32_t count;
    Bounds days;
} DateOrder;

static DateOrder try_order(const Table *table, bool swaps) {
    DateOrder order = {0, {HUGE_VAL, -HUGE_VAL}};
    for (uint32_t i = 0; i < table->count; i++) {
        const double days = days_at(table, i, swaps);
        if (!isnan(days)) order.count++;
        order.days = (Bounds){fmin(order.days.low, days), fmax(order.days.high, days)};
    }
    return order;
}

/* If no day is above 12, the reading that keeps the dates closer together is the likelier. */
static bool is_month_first(Table *table) {
    const DateOrder day = try_order(table, false), month = try_order(table, true);
    if (day.count != month.count) return month.count > day.count;
    const bool swaps = month.days.high - month.days.low < day.days.high - day.days.low;
    if (day.days.high > day.days.low) {
        problem_add(&table->warning, "; ",
                    "its dates can be read in two ways, and are taken as %s; write them as "
                    "YYYY-MM-DD to be sure",
                    swaps ? "month/day/year" : "day/month/year");
    }
    return swaps;
}

static bool add_dates(const CsvTimes *times, Table *table) {
    const bool swaps = times->may_swap && is_month_first(table);
    const bool has_clock = table->columns[ROLE_TIME] != NULL;
    const double first = try_order(table, swaps).days.low;
    for (uint32_t i = 0; i < table->count; i++) {
        const double clock = has_clock ? table->columns[ROLE_TIME][i] : 0;
        const double seconds = (days_at(table, i, swaps) - first) * SECONDS_A_DAY + clock;
        if (!table_set(table, ROLE_TIME, i, seconds)) return false;
    }
    return true;
}

/* With no dates, a time long before the first row's is on the next day, or in the next hour if the
 * clock shows none. */
static void pass_midnight(const CsvTimes *times, Table *table) {
    const double period = times->lacks_hours ? 3600 : SECONDS_A_DAY;
    double *clock = table->columns[ROLE_TIME], first = (double)NAN;
    bool has_passed = false;
    for (uint32_t i = 0; i < table->count; i++) {
        if (isnan(first)) first = clock[i];
        if (!(first < period && clock[i] < first - period / 2)) continue;
        clock[i] += period;
        has_passed = true;
    }
    if (has_passed)
        problem_add(&table->notice, "; ", "the clock is taken to pass %s",
                    times->lacks_hours ? "the hour" : "midnight");
}

static void count_from_earliest(Table *table) {
    double *times = table->columns[ROLE_TIME], earliest = HUGE_VAL;
    for (uint32_t i = 0; times && i < table->count; i++) earliest = fmin(earliest, times[i]);
    for (uint32_t i = 0; times && i < table->count; i++) times[i] -= earliest;
    problem_add(&table->notice, "; ", "time is in seconds from the earliest row");
}

/* A column of dates alone may as well say when each animal was born, or when the film was made. */
static bool are_dates_times(const Table *table) {
    if (table->titles[ROLE_FRAME].text[0]) return false;
    if (table->columns[COLUMN_id]) return true;
    const double *dates = table->columns[ROLE_DATE];
    for (uint32_t i = 1; i < table->count; i++) {
        if (dates[i] < dates[i - 1]) return false;
    }
    return table->count > 1 && (table->columns[ROLE_TIME] || dates[1] > dates[0]);
}

bool csv_times_finish(const CsvTimes *times, Table *table) {
    table->frame_rate = times->timing.frame_rate;
    table->other_rate = times->timing.other_rate;
    const bool has_title = table->titles[ROLE_TIME].text[0] != '\0';
    if (table->columns[ROLE_DATE] && !has_title && are_dates_times(table)) {
        table->titles[ROLE_TIME] = table->titles[ROLE_DATE];
        table->titles[ROLE_DATE].text[0] = '\0';
    }
    const bool is_timed = table->titles[ROLE_TIME].text[0] != '\0';
    if (times->kind == TIMES_NUMBERS || !is_timed) table_drop_column(table, ROLE_DATE);
    if (!is_timed) table_drop_column(table, ROLE_TIME);
    if (times->kind == TIMES_NUMBERS) {
        if (table->columns[ROLE_TIME]) convert_numbers(times, table);
        return true;
    }
    if (!table->columns[ROLE_TIME] && !table->columns[ROLE_DATE]) return true;
    if (!table->columns[ROLE_DATE]) {
        pass_midnight(times, table);
    } else if (!add_dates(times, table)) {
        return false;
    }
    count_from_earliest(table);
    if (times->lacks_field && !table->columns[ROLE_DATE])
        problem_add(&table->warning, "; ",
                    "a time such as 12:30 is taken as hours and minutes; write 0:12:30 for minutes "
                    "and seconds");
    if (times->changes_zone)
        problem_add(&table->warning, "; ",
                    "its times name several zones, which are taken as one; write them as offsets, "
                    "such as +02:00");
    free(table->columns[ROLE_DATE]);
    table->columns[ROLE_DATE] = NULL;
    return true;
}
