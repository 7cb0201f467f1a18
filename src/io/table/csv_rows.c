/* Splitting a row by its layout, and telling it from a comment. */
#include "io/table/csv_cells.h"
#include "io/table/csv_layout.h"

/* Where ; separates the cells, one after a space and before words begins a comment. */
static bool is_trailing_comment(const CsvLayout *layout, Span line, const char *after_delimiter,
                                Span cell) {
    return layout->delimiter == ';' && after_delimiter - line.start >= 2 &&
           (after_delimiter[-2] == ' ' || after_delimiter[-2] == '\t') && !cell_is_number(cell);
}

/* A comment may only follow the last cell that is read, so that a # before then is just text. */
static bool may_have_comment(const CsvLayout *layout, size_t column, Span rest) {
    return column > layout->last_known || (column == layout->last_known && span_first(rest) != '#');
}

static CsvRow split_cells(const CsvLayout *layout, Span line) {
    Span *kept = layout->cells.data, cell;
    CsvRow row = {kept, .is_blank = true};
    Cells cells = cells_of(line, layout->delimiter);
    if (layout->has_row_names) cells_next(&cells, false, &cell);
    const char *start = cells.rest.start;
    for (uint32_t column = 0;
         cells_next(&cells, may_have_comment(layout, column, cells.rest), &cell); column++) {
        if (column < layout->column_count) {
            kept[row.cell_count++] = cell;
        } else if (!span_is_empty(cell)) {
            if (!is_trailing_comment(layout, line, start, cell)) row.surplus = cell;
            row.is_blank = false;
            break;
        }
        row.is_blank = row.is_blank && span_is_empty(cell);
        start = cells.rest.start;
    }
    row.unclosed = cells.unclosed;
    return row;
}

Span csv_position_cell(const CsvLayout *layout, const CsvRow *row, uint32_t axis) {
    if (layout->columns[COLUMN_x] != NO_COLUMN)
        return csv_cell(row, layout->columns[COLUMN_x + axis]);
    Span all = csv_cell(row, layout->columns[ROLE_POSITION]);
    const Span x = cell_take_component(&all);
    return axis == 0 ? x : cell_take_component(&all);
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
    if (is_digit(span_first(line))) return false;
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
        for (Role role = 0; role < ROLE_COUNT; role++)
            first_is_read = first_is_read || layout->columns[role] == 0;
        if (first_is_read && cell_is_number(span_before(rest, delimiter))) return true;
        if (!first_is_read && row->unclosed) return false;
    }
    return !cell_is_number(csv_position_cell(layout, row, 0)) &&
           !cell_is_number(csv_position_cell(layout, row, 1));
}

CsvRow csv_layout_split(const CsvLayout *layout, Span line) {
    CsvRow row = split_cells(layout, line);
    if (is_comment(layout, line, &row)) {
        row.is_blank = true;
        row.unclosed = false;
    }
    return row;
}
