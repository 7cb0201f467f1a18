#include "io/table/csv_layout.h"

#include "base/numeral.h"

/* Cells */

typedef struct Cells {
    Span rest;
    char delimiter; /* ' ' stands for any run of spaces */
    bool ended;
    bool unclosed; /* the line ended within quotes */
} Cells;

static Cells cells_of(Span line, char delimiter) {
    return (Cells){.rest = delimiter == ' ' ? span_trimmed(line) : line, .delimiter = delimiter};
}

static void skip_padding(Cells *cells) {
    while ((cells->delimiter == ' ' || span_first(cells->rest) != cells->delimiter) &&
           span_skip_space(&cells->rest)) {
    }
}

/* Moves past a quotation, in which a doubled quote stands for one. */
static void skip_quotation(Cells *cells) {
    Span *rest = &cells->rest;
    while (span_skip(rest, "\"")) {
        rest->start = span_before(*rest, "\"").end;
        if (!span_skip(rest, "\"")) cells->unclosed = true;
    }
}

static bool is_delimiter(const Cells *cells, char character) {
    return character == cells->delimiter || (cells->delimiter == ' ' && character == '\t');
}

static Span unquoted(Span cell) {
    const char first = span_first(cell);
    if (span_length(cell) < 2 || (first != '"' && first != '\'') || cell.end[-1] != first) {
        return cell;
    }
    return span_trimmed((Span){cell.start + 1, cell.end - 1});
}

/* The next cell, without outer spaces and quotes. With `heed_comments`, a # or ; outside quotes
 * ends the line, unless it is the delimiter. */
static bool cells_next(Cells *cells, bool heed_comments, Span *cell) {
    if (cells->ended) return false;
    skip_padding(cells);
    const char *start = cells->rest.start;
    skip_quotation(cells);

    const char *end = cells->rest.start;
    while (end < cells->rest.end && !is_delimiter(cells, *end) &&
           !(heed_comments && (*end == '#' || *end == ';'))) {
        end++;
    }
    cells->ended = end == cells->rest.end || !is_delimiter(cells, *end);
    cells->rest.start = cells->ended ? end : end + 1;
    *cell = unquoted(span_trimmed((Span){start, end}));
    return true;
}

/* Headers */

static void note_column(CsvLayout *layout, Span title) {
    /* A unit may follow the name, as in "x (px)". */
    const Span name = span_trimmed(span_before(title, "(["));
    for (Column field = 0; field < COLUMN_COUNT; field++) {
        if (!span_is(name, column_name(field))) continue;
        layout->names_z |= field == COLUMN_z;
        if (!column_is_in(field, layout->extras)) continue;
        if (layout->columns[field] != NO_COLUMN) layout->repeated = column_name(field);
        layout->columns[field] = layout->last_known = layout->column_count;
    }
    layout->column_count++;
}

static bool try_header(Span line, char delimiter, bool heed_comments, CsvLayout *layout) {
    *layout = (CsvLayout){.delimiter = delimiter, .extras = layout->extras};
    for (Column field = 0; field < COLUMN_COUNT; field++) layout->columns[field] = NO_COLUMN;
    Cells cells = cells_of(line, delimiter);
    size_t named_count = 0;
    for (Span title; cells_next(&cells, heed_comments, &title);) {
        note_column(layout, title);
        if (!span_is_empty(title)) named_count = layout->column_count;
    }
    layout->column_count = named_count;
    return layout->columns[COLUMN_x] != NO_COLUMN && layout->columns[COLUMN_y] != NO_COLUMN;
}

/* With spaces between the columns, a sentence about x and y must not pass for a header. */
static bool is_mostly_known(const CsvLayout *layout) {
    size_t known = 0;
    for (Column field = 0; field < COLUMN_COUNT; field++) {
        known += layout->columns[field] != NO_COLUMN;
    }
    return 3 * known >= 2 * layout->column_count;
}

bool csv_layout_from_header(Span line, uint32_t extras, CsvLayout *layout) {
    layout->extras = extras;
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

/* Where ; separates the cells, one after a space and before words begins a comment. */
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
        for (Column field = 0; field < COLUMN_COUNT; field++) {
            if (layout->columns[field] == column) row.cells[field] = cell;
        }
        row.is_blank = row.is_blank && span_is_empty(cell);
        start = cells.rest.start;
    }
    row.unclosed = cells.unclosed;
    return row;
}

/* What a spreadsheet shows for a value that it lacks, in any language: #N/A, #NV, #DIV/0!, #NAME?,
 * or a row of # for one that is too wide. */
static bool is_spreadsheet_error(Span cell, size_t cell_count) {
    if (cell_count < 2 || !span_skip(&cell, "#") || span_is_empty(cell)) return false;
    bool is_filler = true;
    for (const char *at = cell.start; at < cell.end; at++) {
        if ((*at >= 'a' && *at <= 'z') || *at == ' ') return false;
        is_filler = is_filler && *at == '#';
    }
    const bool has_slash = span_before(cell, "/").end < cell.end;
    const bool exclaims = cell.end[-1] == '!' || cell.end[-1] == '?';
    return is_filler || has_slash || exclaims || span_is(cell, "NV");
}

/* A line that starts with # or ; is a comment, unless that is just how its first cell starts: an
 * empty cell before a semicolon, a color such as #FF0000, or a spreadsheet's #N/A. */
static bool is_comment(const CsvLayout *layout, Span line, const CsvRow *row) {
    Span rest = span_trimmed(line);
    const char mark = span_first(rest);
    if (mark != '#' && mark != ';') return false;
    const char delimiter[] = {layout->delimiter, '\0'};
    if (is_spreadsheet_error(span_trimmed(span_before(rest, delimiter)), row->cell_count))
        return false;
    rest.start++;
    if (mark != layout->delimiter) {
        if (span_skip_space(&rest)) return true;
        bool first_is_read = false;
        for (Column field = 0; field < COLUMN_COUNT; field++) {
            first_is_read = first_is_read || layout->columns[field] == 0;
        }
        if (first_is_read && is_number(span_before(rest, delimiter))) return true;
        if (!first_is_read && row->unclosed) return false;
    }
    return !is_number(row->cells[COLUMN_x]) && !is_number(row->cells[COLUMN_y]);
}

CsvRow csv_layout_split(const CsvLayout *layout, Span line) {
    const CsvRow row = split_cells(layout, line);
    return is_comment(layout, line, &row) ? (CsvRow){.is_blank = true} : row;
}
