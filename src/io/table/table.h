/* The rows of a table as numbers, whatever its layout and format: a row for each animal and frame.
 */
#ifndef BOIDS_IO_TABLE_TABLE_H
#define BOIDS_IO_TABLE_TABLE_H

#include "io/table/names.h"
#include "io/table/roles.h"

#include <math.h>

enum { MAX_TABLE_ROWS = 20000000, LAST_FRAME = -1, USUAL_FRAME_RATE = 30 };

typedef enum Angles { ANGLES_UNKNOWN, ANGLES_DEGREES, ANGLES_RADIANS, ANGLES_COMPASS } Angles;

/* How a table is to be read. Zeroed, all is left to the reader. */
typedef struct TableRequest {
    Span columns[ROLE_COUNT]; /* a title or a number from 1; empty for none; NULL to find it */
    Angles angles;
    float frame_rate;
    float min_confidence; /* a body part with a lower one counts as not seen */
    uint32_t smoothing;   /* the frames that a parabola is fitted over, or 0 */
    bool flips_y;
    int64_t frame; /* to import, or to start playing at; or LAST_FRAME */
    uint32_t
        extras; /* of the world: its columns must be sound, and life's are otherwise not read */

    /* A scene whose world the animals may have moved in, or NULL. */
    const Scene *scene;
    bool is_scene_certain;

    /* Called now and then, on the thread that reads. */
    void (*report)(void *context, double share);
    void *context;
} TableRequest;

/* Reads ROLE=NAME,ROLE=NAME into the request, which then points into `text`. */
bool table_choose_columns(TableRequest *request, Span text, Problem *problem);

/* Takes an option by the name that the command line has for it, such as "frame-rate". */
bool table_request_set(TableRequest *request, Span name, Span value, Problem *problem);

/* An id that is a word is stored as -1, -2 and so on. Zeroed, it is empty. */
typedef struct Table {
    double
        *columns[ROLE_COUNT]; /* NULL until a row has a value, and NaN in the rows that lack one */
    uint32_t *lines;          /* of each row, for messages; 0 if the format has none */
    uint32_t count, capacity;
    uint32_t roles_set; /* a bit for each column that table_set() has made */
    Names id_names, track_names;

    Excerpt titles[ROLE_COUNT]; /* of the columns that were taken; empty for the rest */
    bool is_own;                /* it has our names and our layout */
    bool has_frames;            /* for certain: the layout says so, not just a column */
    bool needs_ids;             /* its column of ids can be nothing else */
    Angles angles;
    double frame_rate;       /* that the file states, or 0 */
    double other_rate;       /* that it may as well mean, or 0 */
    double time_unit;        /* the seconds in a unit of the file's times; the column has seconds */
    bool has_lost_frames;    /* a column of frames or times was unreadable, as the warning says */
    Problem notice, warning; /* about the layout; often empty */
} Table;

/* These three return false when memory runs out. A row starts with no values. */
bool table_add_row(Table *table, uint32_t line);
bool table_add_column(Table *table, Role role);

static inline bool table_set(Table *table, Role role, uint32_t row, double value) {
    if (!table->columns[role] && isnan(value)) return true;
    if (!table->columns[role] && !table_add_column(table, role)) return false;
    table->columns[role][row] = value;
    return true;
}

static inline double table_value(const Table *table, Role role, uint32_t row) {
    return table->columns[role] ? table->columns[role][row] : (double)NAN;
}

static inline bool table_has_velocity(const Table *table, uint32_t row) {
    return !isnan(table_value(table, COLUMN_vx, row) + table_value(table, COLUMN_vy, row));
}

/* Each keeps its titles and all else that it knows. */
void table_swap_rows(Table *a, Table *b);

void table_drop_column(Table *table, Role role);
void table_free(Table *table);

#endif
