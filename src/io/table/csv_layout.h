/* Where a table keeps what, as its header tells. */
#ifndef BOIDS_IO_TABLE_CSV_LAYOUT_H
#define BOIDS_IO_TABLE_CSV_LAYOUT_H

#include "base/buffer.h"
#include "io/table/table.h"

#define NO_COLUMN UINT32_MAX

/* In a table with a row for each frame. */
typedef struct WideAnimal {
    uint32_t id;
    uint32_t columns[COLUMN_vz + 1]; /* by Column, from x on */
} WideAnimal;

/* Zeroed, it is ready to be filled. */
typedef struct CsvLayout {
    char delimiter;
    uint32_t columns[ROLE_COUNT]; /* from 0, or NO_COLUMN. In a wide table, the first animal's */
    uint32_t ranks[ROLE_COUNT];
    Excerpt titles[ROLE_COUNT];
    uint32_t column_count, known_count;
    uint32_t last_known, last_needed;
    bool has_row_names; /* in a first cell that the header has no title for, as R writes it */
    bool is_doubtful;   /* it could as well be a sentence about x and y */
    bool is_geographic;
    Problem fault; /* why it cannot be used; usually empty */

    Buffer animals;        /* of WideAnimal */
    uint32_t animal_count; /* 0 unless the table is wide */
    Buffer cells;          /* of Span: those of the latest row */
} CsvLayout;

void csv_layout_free(CsvLayout *layout);

/* Whether the line is a header: one that, with some delimiter, has columns for x and y. If the
 * request gives those by number, any line with that many cells is. */
bool csv_layout_from_header(CsvLayout *layout, Span line, const TableRequest *request);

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
Span csv_place_cell(const CsvLayout *layout, const CsvRow *row, uint32_t axis);

#endif
