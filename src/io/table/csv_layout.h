/* Where a table keeps what, as its header tells. */
#ifndef BOIDS_IO_TABLE_CSV_LAYOUT_H
#define BOIDS_IO_TABLE_CSV_LAYOUT_H

#include "base/buffer.h"
#include "io/table/table.h"

#define NO_COLUMN UINT32_MAX

/* ' ' comes last, and stands for any run of spaces. */
#define CSV_DELIMITERS ",;\t| "

enum { POINT_ROLES = ROLE_TIME + 1, MOST_LINES_ABOVE = 3, MOST_UNUSED = 12 };

/* One of several in a row: an animal, or a part of one. */
typedef struct CsvPoint {
    uint32_t animal; /* counted from 0 within the row */
    uint32_t id;
    uint32_t columns[POINT_ROLES]; /* by Role: x to vz, and any frame or time of its own */
    uint32_t confidence;           /* the column of its likelihood or score, or NO_COLUMN */
    uint32_t roles;                /* a bit for each of those that is read */
} CsvPoint;

/* A column whose title is that of a position, and which is not read. */
typedef struct UnusedColumn {
    uint32_t column;
    Excerpt title;
} UnusedColumn;

/* The lines before a header, the nearest first. They may be more rows of it. */
typedef struct LinesAbove {
    Span lines[MOST_LINES_ABOVE];
    size_t count;
} LinesAbove;

/* Zeroed, it is ready to be filled. */
typedef struct CsvLayout {
    char delimiter;
    uint32_t columns[ROLE_COUNT]; /* from 0, or NO_COLUMN. With points, the first one's */
    uint32_t ranks[ROLE_COUNT];
    Excerpt titles[ROLE_COUNT];
    uint32_t column_count, known_count;
    uint32_t last_known, last_needed;
    bool has_row_names; /* in a first cell that the header has no title for, as R writes it */
    bool is_doubtful;   /* it could as well be a sentence about x and y */
    bool has_frames;    /* so a position may be missing */
    Problem fault;      /* why it cannot be used; usually empty */

    UnusedColumn unused[MOST_UNUSED];
    uint32_t unused_count; /* it may be more than are listed */

    Buffer points;         /* of CsvPoint, each animal's together */
    uint32_t point_count;  /* 0 if a row simply has an x and a y */
    uint32_t animal_count; /* 0 unless the table is wide: it has a row for each frame */
    Buffer cells;          /* of Span: those of the latest row */
} CsvLayout;

static inline bool csv_layout_has(const CsvLayout *layout, Role role) {
    return layout->columns[role] != NO_COLUMN;
}

void csv_layout_free(CsvLayout *layout);

/* Whether the line is a header: one that, with some delimiter, has columns for x and y. If the
 * request gives those by number, any line with that many cells is. */
bool csv_layout_from_header(CsvLayout *layout, Span line, const LinesAbove *above,
                            const TableRequest *request);

/* The same for a line whose titles have spaces or tabs between them. */
bool csv_layout_from_words(CsvLayout *layout, Span line, const TableRequest *request);

/* The titles of a line that is no header, for a message. Returns how many there are. */
uint32_t csv_list_titles(Span line, Problem *list);

typedef struct CsvRow {
    const Span *cells; /* as many as the layout has columns; valid until the next row */
    uint32_t cell_count;
    Span surplus;  /* the first text beyond the header's columns */
    bool is_blank; /* or a comment */
    bool unclosed; /* it goes on in the next line */
} CsvRow;

CsvRow csv_layout_split(const CsvLayout *layout, Span line);

/* Empty for NO_COLUMN. */
static inline Span csv_cell(const CsvRow *row, uint32_t column) {
    return column < row->cell_count ? row->cells[column] : span_of("");
}

/* The cell that holds x, or y for 1, whether alone or with the other. */
Span csv_position_cell(const CsvLayout *layout, const CsvRow *row, uint32_t axis);

#endif
