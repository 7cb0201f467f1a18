/* Dates and clock times, as loggers, R, pandas, MATLAB and spreadsheets write them. */
#ifndef BOIDS_IO_TABLE_DATES_H
#define BOIDS_IO_TABLE_DATES_H

#include "base/span.h"

#include <stdint.h>

enum { SECONDS_A_DAY = 86400 };

typedef struct DateTime {
    int32_t date;     /* as the number YYYYMMDD; 0 if there is none */
    bool may_swap;    /* as in 06/01/2020: it is taken as day first, but may be month first */
    bool has_clock;   /* otherwise `seconds` is 0 */
    bool lacks_field; /* as in 12:30, which is taken as hours and minutes */
    bool lacks_hours; /* as in 00:56.5 */
    uint32_t zone;    /* a number for the letters of a zone's name, which has no effect; or 0 */
    double seconds;   /* since midnight, in UTC if a zone is given */
} DateTime;

/* Reads a date, a time or both, such as 2020-06-01T12:00:56.5+02:00, 1.6.2020 12:00,
 * 6/1/20 0:00:56 PM, 01-Jun-2020, 12:00:56, 00:56.5 or "2 days 00:00:01". */
bool date_time_read(Span text, DateTime *value);

/* Whether digits such as 20200601120056 or 202006011200 are a date and a time. As a count of
 * milliseconds since 1970, they would be centuries off or from the 1970s. */
bool date_time_is_compact(Span text);

/* YYYYMMDD with the month and the day changed round. */
int32_t date_swapped(int32_t date);

/* Days since some fixed day long ago. False if there is no such date. */
bool date_to_days(int32_t date, int32_t *days);

#endif
