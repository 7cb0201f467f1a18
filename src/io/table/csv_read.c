/* Finding a table in a text: its header, the rows under that, and its end. */
#include "io/table/csv.h"

#include "io/table/csv_cells.h"
#include "io/table/csv_values.h"
#include "io/table/preamble.h"

#include <inttypes.h>
#include <string.h>

/* Lines above the header that are neither blank nor comments; lines that one row may span. */
enum { MAX_TITLE_LINES = 100, MAX_ROW_LINES = 100 };
enum { MAX_LABEL_ROWS = 4 };

typedef struct Reading {
    CsvValues values;
    CsvLayout layout, trial;
    CsvLayout doubtful; /* a header only if a row that fits comes next */
    bool has_header, has_doubtful;
    bool header_is_comment; /* as NumPy writes it */
    bool is_netlogo;
    bool follows_blank, has_ended;
    uint32_t title_lines, label_rows;
    Preamble preamble;

    /* The line that is most like a header, for when none is. */
    Problem titles;
    uint32_t title_count, titles_line;
} Reading;

static TextReader *reader_of(const Reading *reading) {
    return reading->values.reader;
}

static bool lack_memory(const Reading *reading) {
    return text_reader_fail(reader_of(reading), "there is not enough memory to read this");
}

static void swap_layouts(CsvLayout *a, CsvLayout *b) {
    const CsvLayout was = *a;
    *a = *b;
    *b = was;
}

static bool has_position(const CsvLayout *layout, const CsvRow *row) {
    return cell_is_number(csv_position_cell(layout, row, 0)) &&
           cell_is_number(csv_position_cell(layout, row, 1));
}

/* Rows */

static bool check_cell_count(const Reading *reading, const CsvRow *row) {
    const CsvLayout *layout = &reading->layout;
    if (!span_is_empty(row->surplus)) {
        return text_reader_fail(reader_of(reading),
                                "\"%s\" lies beyond the header's %" PRIu32
                                " columns; name its column, or "
                                "put quotes round numbers that have a comma",
                                span_excerpt(row->surplus).text, layout->column_count);
    }
    return row->cell_count > layout->last_needed ||
           text_reader_fail(reader_of(reading),
                            "this row ends after %" PRIu32 " of the header's %" PRIu32
                            " columns; fill it in, or "
                            "put # before a comment",
                            row->cell_count, layout->column_count);
}

/* A tracker that was stopped leaves its last row unfinished. It warns if so. */
static bool is_cut_short(Reading *reading, const CsvRow *row) {
    const CsvLayout *layout = &reading->layout;
    if (row->cell_count > layout->last_needed || !layout->has_frames ||
        reading->values.row_count == 0 || !text_reader_ran_out(reader_of(reading)))
        return false;
    problem_add(&reading->values.table->warning, "; ",
                "the last row is cut short, and was left out");
    return true;
}

/* R starts each row with its name, which is quoted or else 1 at first. */
static CsvRow split_first_row(CsvLayout *layout, Span line) {
    const CsvRow row = csv_layout_split(layout, line);
    const bool may_be_name =
        span_first(line) == '"' || (layout->delimiter != ',' && span_is(csv_cell(&row, 0), "1"));
    if (span_is_empty(row.surplus) || !may_be_name) return row;
    layout->has_row_names = true;
    layout->has_row_names = span_is_empty(csv_layout_split(layout, line).surplus);
    return csv_layout_split(layout, line);
}

/* Such as TrackMate's rows of longer names and of units. */
static bool is_label_row(const Reading *reading, const CsvRow *row) {
    const Span x = csv_position_cell(&reading->layout, row, 0);
    if (reading->label_rows == MAX_LABEL_ROWS || span_first(x) == '#' ||
        (!span_is_empty(x) && cell_is_missing(x)))
        return false;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (cell_is_number(csv_cell(row, reading->layout.columns[role]))) return false;
    }
    return !cell_is_number(x);
}

/* In a larger export, a blank line and a word alone begin the next table. */
static bool is_next_section(const Reading *reading, const CsvRow *row) {
    if (!reading->follows_blank || reading->title_lines == 0 || cell_is_number(csv_cell(row, 0)))
        return false;
    for (uint32_t i = 1; i < row->cell_count; i++) {
        if (!span_is_empty(row->cells[i])) return false;
    }
    return true;
}

static bool fills(const CsvLayout *layout, const CsvRow *row) {
    return row->cell_count == layout->column_count && span_is_empty(row->surplus);
}

/* A header in a comment is written for the eye, so its titles may have other things between them
 * than the rows' cells have: spaces for commas, or several tabs for one. */
static void suit_comment_to_row(Reading *reading, Span line) {
    CsvLayout *layout = &reading->layout, *trial = &reading->trial;
    const CsvRow row = csv_layout_split(layout, line);
    if (row.is_blank || row.cell_count >= layout->column_count ||
        (layout->delimiter != '\t' && layout->delimiter != ' ') ||
        !csv_layout_from_words(trial, reading->preamble.comment_header, reading->values.request) ||
        trial->fault.text[0])
        return;
    for (const char *delimiter = CSV_DELIMITERS; *delimiter; delimiter++) {
        trial->delimiter = *delimiter;
        const CsvRow split = csv_layout_split(trial, line);
        if (!fills(trial, &split)) continue;
        swap_layouts(layout, trial);
        return;
    }
}

/* A row of units may pass for a comment, as ;;(m);(m);(s) does. */
static void heed_units(Reading *reading, const CsvRow *row) {
    const CsvLayout *layout = &reading->layout;
    Span cell = csv_cell(row, layout->columns[ROLE_TIME]);
    span_skip(&cell, "#");
    if (!row->is_blank || (layout->delimiter != ' ' && fills(layout, row)))
        csv_times_take_label(&reading->values.times, span_trimmed(cell));
}

static bool read_row(Reading *reading, Span line) {
    const bool is_first = reading->values.row_count == 0;
    if (is_first && reading->header_is_comment) suit_comment_to_row(reading, line);
    CsvRow row = is_first && !reading->header_is_comment ? split_first_row(&reading->layout, line)
                                                         : csv_layout_split(&reading->layout, line);
    for (size_t lines = 1; row.unclosed; lines++) {
        if (lines == MAX_ROW_LINES || !text_reader_extend(reader_of(reading), &line))
            return text_reader_fail(
                reader_of(reading),
                "a quote opens here and is never closed; close it or take it out");
        row = csv_layout_split(&reading->layout, line);
    }
    reading->has_ended = !row.is_blank && is_next_section(reading, &row);
    reading->follows_blank = row.is_blank;
    if (reading->has_ended) return true;
    if (is_first && (row.is_blank || is_label_row(reading, &row))) {
        reading->label_rows += !row.is_blank;
        heed_units(reading, &row);
        return true;
    }
    if (row.is_blank || is_cut_short(reading, &row)) return true;
    return check_cell_count(reading, &row) && csv_values_add_row(&reading->values, &row);
}

/* The header */

static bool take_header(Reading *reading, CsvLayout *layout, Span line, bool is_comment) {
    if (layout->fault.text[0]) {
        Problem titles;
        const uint32_t count = csv_list_titles(line, &titles);
        return is_comment || text_reader_fail(reader_of(reading), "%s%s%s", layout->fault.text,
                                              count > 0 ? ". The columns are " : "",
                                              count > 0 ? titles.text : "");
    }
    if (is_comment && !preamble_keep_comment_header(&reading->preamble, line))
        return lack_memory(reading);
    swap_layouts(&reading->layout, layout);
    reading->has_header = true;
    reading->header_is_comment = is_comment;
    reading->follows_blank = reading->has_doubtful = false;
    reading->label_rows = 0;
    return true;
}

static bool fail_no_header(const Reading *reading) {
    if (reading->title_count >= 2) {
        return text_reader_fail_at(reader_of(reading), reading->titles_line,
                                   "x and y were not found among the columns %s; say which they "
                                   "are with --columns x=NAME,y=NAME",
                                   reading->titles.text);
    }
    return text_reader_fail_at(
        reader_of(reading), 1,
        "no header names the columns x and y; start the table with a line such as "
        "id,x,y,vx,vy,species, or count them from 1, as in --columns x=2,y=3");
}

static void note_titles(Reading *reading, Span line) {
    Problem titles;
    const uint32_t count = csv_list_titles(line, &titles);
    if (count <= reading->title_count) return;
    reading->titles = titles;
    reading->title_count = count;
    reading->titles_line = text_reader_line_number(reader_of(reading));
}

/* "#,x,y" and ";x;y" are headers with an odd first column, not comments. */
static bool skip_comment_mark(Span *text) {
    Span rest = *text;
    if (!span_skip(&rest, "#") && !span_skip(&rest, "; ")) return false;
    const char next = span_first(rest);
    if (next == ',' || next == ';' || next == '\t') return false;
    *text = rest;
    return true;
}

/* A row of labels can pass for a header too, but knows fewer of the same columns. Among NetLogo's
 * tables, only that of the turtles counts. */
static bool is_better_header(const Reading *reading, const CsvLayout *trial, bool is_comment) {
    const CsvLayout *layout = &reading->layout;
    if (reading->is_netlogo && trial->columns[COLUMN_id] == NO_COLUMN) return false;
    if (!reading->has_header || reading->header_is_comment) return true;
    return !is_comment &&
           (trial->column_count != layout->column_count ||
            trial->known_count > layout->known_count || layout->ranks[COLUMN_x] == RANK_EXACT);
}

static bool confirms_doubtful(Reading *reading, Span line) {
    if (!reading->has_doubtful) return false;
    const CsvRow row = split_first_row(&reading->doubtful, line);
    const bool is_whole = !row.is_blank && fills(&reading->doubtful, &row);
    return is_whole && (has_position(&reading->doubtful, &row) ||
                        (reading->doubtful.delimiter != ' ' &&
                         cell_is_missing(csv_position_cell(&reading->doubtful, &row, 0))) ||
                        span_is(csv_position_cell(&reading->doubtful, &row, 0), "NA"));
}

/* Columns that are given by number need no header, and then the line is the first row. */
static bool is_bare_row(Reading *reading, Span line) {
    if (reading->trial.ranks[COLUMN_x] != RANK_CHOSEN ||
        !is_digit(span_first(reading->values.request->columns[COLUMN_x])))
        return false;
    const CsvRow row = csv_layout_split(&reading->trial, line);
    return row.is_blank || has_position(&reading->trial, &row) ||
           cell_is_missing(csv_position_cell(&reading->trial, &row, 0));
}

static bool take_bare_row(Reading *reading, Span line) {
    if (reading->has_header && !reading->header_is_comment) return read_row(reading, line);
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (reading->trial.columns[role] != NO_COLUMN)
            reading->trial.titles[role] = span_excerpt(reading->values.request->columns[role]);
    }
    return take_header(reading, &reading->trial, line, false) && read_row(reading, line);
}

/* Until the first row, a header gives way to a later one, as it may have been a title about x and
 * y. A comment never displaces a plain header. */
static bool read_line_above_rows(Reading *reading, Span line) {
    Span text = span_trimmed(line);
    const bool is_comment = skip_comment_mark(&text);
    if (span_is(text, "ITEM: TIMESTEP"))
        return text_reader_fail(
            reader_of(reading),
            "a LAMMPS dump in this style cannot be read; write it with dump xyz, "
            "or export it from OVITO as XYZ");
    reading->is_netlogo |=
        span_skip(&(Span){text.start + (span_first(text) == '"'), text.end}, "export-world data");
    if (is_comment || !reading->has_header) timing_read_line(&reading->values.times.timing, text);
    if (!is_comment && !reading->has_header && confirms_doubtful(reading, line))
        return take_header(reading, &reading->doubtful, span_of(""), false) &&
               read_row(reading, line);

    if (csv_layout_from_header(&reading->trial, is_comment ? text : line, &reading->preamble.above,
                               reading->values.request)) {
        if (!is_comment && is_bare_row(reading, line)) return take_bare_row(reading, line);
        if (!reading->trial.is_doubtful && is_better_header(reading, &reading->trial, is_comment))
            return take_header(reading, &reading->trial, text, is_comment);
        if (reading->trial.is_doubtful) swap_layouts(&reading->doubtful, &reading->trial);
        reading->has_doubtful = reading->doubtful.is_doubtful;
    }
    if (reading->has_header) return read_row(reading, line);
    note_titles(reading, text);
    if (is_comment || span_is_empty(text)) return true;
    return ++reading->title_lines <= MAX_TITLE_LINES || fail_no_header(reading);
}

/* The whole */

static bool has_own_names(const CsvLayout *layout) {
    const bool is_timed =
        layout->columns[ROLE_FRAME] != NO_COLUMN || layout->columns[ROLE_TIME] != NO_COLUMN;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        const bool is_own =
            layout->ranks[role] == RANK_EXACT || role == ROLE_FRAME || role == ROLE_TIME;
        if (layout->columns[role] != NO_COLUMN && !is_own) return false;
    }
    return !is_timed ||
           (strcmp(layout->titles[ROLE_FRAME].text, "tick") == 0 &&
            strcmp(layout->titles[ROLE_TIME].text, "time") == 0 &&
            layout->columns[COLUMN_id] == 2 && layout->columns[COLUMN_vx] != NO_COLUMN);
}

static Angles angles_of(const Reading *reading) {
    const Title title = title_of(span_of(reading->layout.titles[ROLE_HEADING].text));
    if (strcmp(title.name, "bearing") == 0 ||
        words_equal(reading->layout.titles[COLUMN_x].text, "xcor"))
        return ANGLES_COMPASS;
    if (strncmp(title.unit, "deg", 3) == 0) return ANGLES_DEGREES;
    return strncmp(title.unit, "rad", 3) == 0 ? ANGLES_RADIANS : ANGLES_UNKNOWN;
}

static void describe(const Reading *reading, Table *table) {
    const CsvLayout *layout = &reading->layout;
    table->has_frames = layout->animal_count > 0;
    table->is_own = has_own_names(layout) && !layout->has_row_names && reading->label_rows == 0 &&
                    !reading->has_ended;
    table->needs_ids = layout->columns[COLUMN_id] != NO_COLUMN &&
                       (layout->ranks[COLUMN_id] <= RANK_EXACT ||
                        strstr(title_of(span_of(layout->titles[COLUMN_id].text)).name, "id"));
    table->angles = angles_of(reading);
    if (layout->has_row_names) problem_add(&table->notice, "; ", "each row starts with its name");
    if (reading->label_rows > 0)
        problem_add(&table->notice, "; ", "%" PRIu32 " more header row%s", reading->label_rows,
                    reading->label_rows > 1 ? "s" : "");
    if (reading->has_ended)
        problem_add(&table->notice, "; ", "the table ends before line %" PRIu32,
                    text_reader_line_number(reader_of(reading)));
}

/* A quoted title may have line breaks. A quote that is never closed may be part of a remark above
 * the table, so each line also counts by itself. */
static bool read_opening_line(Reading *reading, Span line) {
    Preamble *preamble = &reading->preamble;
    Span joined = span_of("");
    if (!reading->has_header && !preamble_join(preamble, line, &joined))
        return lack_memory(reading);
    if (!span_is_empty(joined) &&
        csv_layout_from_header(&reading->trial, joined, &preamble->above,
                               reading->values.request) &&
        !reading->trial.is_doubtful)
        return take_header(reading, &reading->trial, joined, false);
    if (!read_line_above_rows(reading, line)) return false;
    return reading->has_header || preamble_keep(preamble, line) || lack_memory(reading);
}

static bool read_lines(Reading *reading) {
    for (Span line; !reading->has_ended && text_reader_next(reader_of(reading), &line);) {
        if (!(reading->values.row_count > 0 ? read_row : read_opening_line)(reading, line))
            return false;
    }
    if (text_reader_failed(reader_of(reading))) return false;
    if (!reading->has_header) return fail_no_header(reading);
    describe(reading, reading->values.table);
    return csv_values_finish(&reading->values);
}

bool csv_read(TextReader *reader, const TableRequest *request, Table *table) {
    Reading reading = {.values = {reader, request, .table = table}};
    reading.values.layout = &reading.layout;
    const bool done = read_lines(&reading);
    csv_values_free(&reading.values);
    preamble_free(&reading.preamble);
    csv_layout_free(&reading.layout);
    csv_layout_free(&reading.trial);
    csv_layout_free(&reading.doubtful);
    return done;
}
