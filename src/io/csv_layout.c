#include "io/csv_layout.h"

#include "io/csv_cells.h"
#include "io/numeral.h"

const char *field_name(Field field) {
    static const char *const names[FIELD_COUNT] = {"id", "x", "y", "vx", "vy", "species"};
    return names[field];
}

/* Headers */

static void note_column(CsvLayout *layout, Span title) {
    /* A unit may follow the name, as in "x (px)". */
    const Span name = span_trimmed(span_before(title, "(["));
    for (Field field = 0; field < FIELD_COUNT; field++) {
        if (!span_is(name, field_name(field))) continue;
        if (layout->columns[field] != NO_COLUMN) layout->repeated = field_name(field);
        layout->columns[field] = layout->last_known = layout->column_count;
    }
    layout->column_count++;
}

static bool try_header(Span line, char delimiter, bool heed_comments, CsvLayout *layout) {
    *layout = (CsvLayout){.delimiter = delimiter};
    for (Field field = 0; field < FIELD_COUNT; field++) layout->columns[field] = NO_COLUMN;
    Cells cells = cells_of(line, delimiter);
    size_t named_count = 0;
    for (Span title; cells_next(&cells, heed_comments, &title);) {
        note_column(layout, title);
        if (!span_is_empty(title)) named_count = layout->column_count;
    }
    layout->column_count = named_count;
    return layout->columns[FIELD_X] != NO_COLUMN && layout->columns[FIELD_Y] != NO_COLUMN;
}

/* With spaces between the columns, a sentence about x and y must not pass for a header. */
static bool is_mostly_known(const CsvLayout *layout) {
    size_t known = 0;
    for (Field field = 0; field < FIELD_COUNT; field++) {
        known += layout->columns[field] != NO_COLUMN;
    }
    return 3 * known >= 2 * layout->column_count;
}

bool csv_layout_from_header(Span line, CsvLayout *layout) {
    for (const char *delimiter = ",;\t|"; *delimiter; delimiter++) {
        /* The second try is for a column whose name has a #. */
        if (try_header(line, *delimiter, true, layout)) return true;
        if (try_header(line, *delimiter, false, layout)) return true;
    }
    return try_header(line, ' ', true, layout) && is_mostly_known(layout);
}

/* Rows */

static bool is_number(Span text) {
    Numeral numeral;
    return numeral_read(text, &numeral);
}

/* Where ; parts the cells, one after a space and before words begins a comment. */
static bool is_trailing_comment(const CsvLayout *layout, Span line, const char *after_delimiter,
                                Span cell) {
    return layout->delimiter == ';' && after_delimiter - line.start >= 2 &&
           (after_delimiter[-2] == ' ' || after_delimiter[-2] == '\t') && !is_number(cell);
}

/* A comment may only follow the last cell that is read, so that a # before then is just text. */
static bool may_have_comment(const CsvLayout *layout, size_t column, Span rest) {
    return column > layout->last_known || (column == layout->last_known && span_first(rest) != '#');
}

static CsvRow split_cells(const CsvLayout *layout, Span line) {
    CsvRow row = {.is_blank = true};
    Cells cells = cells_of(line, layout->delimiter);
    const char *start = cells.rest.start;
    for (Span cell;
         cells_next(&cells, may_have_comment(layout, row.cell_count, cells.rest), &cell);) {
        const size_t column = row.cell_count++;
        if (column >= layout->column_count && !span_is_empty(cell)) {
            if (!is_trailing_comment(layout, line, start, cell)) row.surplus = cell;
            row.is_blank = false;
            break;
        }
        for (Field field = 0; field < FIELD_COUNT; field++) {
            if (layout->columns[field] == column) row.cells[field] = cell;
        }
        row.is_blank = row.is_blank && span_is_empty(cell);
        start = cells.rest.start;
    }
    row.unclosed = cells.unclosed;
    return row;
}

/* A line that starts with # or ; is a comment, unless that is just how its first cell starts: an
 * empty cell before a semicolon, a color such as #FF0000, or a spreadsheet's #N/A. */
static bool is_comment(const CsvLayout *layout, Span line, const CsvRow *row) {
    Span rest = span_trimmed(line);
    const char mark = span_first(rest);
    if (mark != '#' && mark != ';') return false;
    rest.start++;
    if (mark != layout->delimiter) {
        if (span_skip_space(&rest)) return true;
        const char delimiter[] = {layout->delimiter, '\0'};
        bool first_is_read = false;
        for (Field field = 0; field < FIELD_COUNT; field++) {
            first_is_read = first_is_read || layout->columns[field] == 0;
        }
        if (first_is_read && is_number(span_before(rest, delimiter))) return true;
        if (!first_is_read && row->unclosed) return false;
    }
    return !is_number(row->cells[FIELD_X]) && !is_number(row->cells[FIELD_Y]);
}

CsvRow csv_layout_split(const CsvLayout *layout, Span line) {
    const CsvRow row = split_cells(layout, line);
    return is_comment(layout, line, &row) ? (CsvRow){.is_blank = true} : row;
}
