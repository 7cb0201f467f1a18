#include "io/table/xyz.h"

#include "base/numeral.h"
#include "io/table/csv_cells.h"
#include "io/table/csv_fields.h"

#include <inttypes.h>

static bool is_count(Span line, uint32_t *count) {
    line = span_trimmed(line);
    uint64_t value = 0;
    for (const char *at = line.start; at < line.end; at++) {
        if (!is_digit(*at)) return false;
    }
    if (!numeral_parse_whole(line, 0, MAX_BOIDS, &value, &(Problem){""})) return false;
    *count = (uint32_t)value;
    return true;
}

/* Of the first row. */
typedef struct RowShape {
    uint32_t cells, numbers;
    bool starts_with_word;
} RowShape;

static RowShape shape_of(Span row) {
    RowShape shape = {0, 0, false};
    for (Span word; !span_is_empty(word = span_take_word(&row)); shape.cells++) {
        const bool is_number = cell_is_number(word);
        shape.numbers += is_number;
        if (shape.cells == 0) shape.starts_with_word = !is_number;
    }
    return shape;
}

static bool next_filled_line(TextReader *reader, Span *line) {
    while (text_reader_next(reader, line)) {
        if (!span_is_empty(span_trimmed(*line))) return true;
    }
    return false;
}

/* A year above an ordinary header starts in the same way, but does not count the rows. */
static bool has_block(TextReader *preview, bool is_whole) {
    Span line;
    uint32_t count = 0, rows = 1;
    if (!next_filled_line(preview, &line) || !is_count(line, &count) || count == 0 ||
        !text_reader_next(preview, &line))
        return false;
    const bool may_be_header = title_has_word(line, "x") && title_has_word(line, "y");
    if (!text_reader_next(preview, &line) || shape_of(line).numbers < 2) return false;
    while (rows < count && text_reader_next(preview, &line)) rows++;
    if (rows < count) return !is_whole || !may_be_header;
    return !next_filled_line(preview, &line) || is_count(line, &count);
}

bool xyz_is_next(const TextReader *reader) {
    bool is_whole = false;
    Problem unused;
    TextReader *preview = text_reader_preview(reader, &is_whole, &unused);
    if (!preview) return false;
    const bool is_next = has_block(preview, is_whole);
    text_reader_close(preview);
    return is_next;
}

/* The columns */

/* The first column is the kind of particle. Unlike "species", this title lets it be anything. */
#define KIND "breed"

static void add_property(Problem *header, Span name, uint64_t width) {
    const Title title = title_of(name);
    if (width > 1 && width <= 3 && word_is_among(title.name, "pos position positions")) {
        problem_add(header, " ", "x y%s", width == 3 ? " z" : "");
    } else if (width > 1 && width <= 3 &&
               word_is_among(title.name, "velo vel velocity velocities")) {
        problem_add(header, " ", "vx vy%s", width == 3 ? " vz" : "");
    } else {
        /* Z, for one, is the atomic number. */
        const char *known = word_is_among(title.name, "species type") ? KIND
                            : word_is_among(title.name, "id")         ? "id"
                                                                      : "-";
        for (uint64_t i = 0; i < width; i++)
            problem_add(header, " ", "%s", width == 1 ? known : "-");
    }
}

static Span take_field(Span *text) {
    const Span field = span_before(*text, ":");
    text->start = field.end;
    span_skip(text, ":");
    return field;
}

/* Extended XYZ names its columns: Properties=species:S:1:pos:R:3. */
static bool header_from_properties(Span comment, Problem *header) {
    enum { WIDEST = 100 };
    for (Span word; !span_is_empty(word = span_take_word(&comment));) {
        if (!span_skip(&word, "Properties=") && !span_skip(&word, "properties=")) continue;
        span_skip(&word, "\"");
        for (word = span_before(word, "\""); !span_is_empty(word);) {
            const Span name = take_field(&word);
            uint64_t width = 0;
            take_field(&word);
            if (!numeral_parse_whole(take_field(&word), 1, WIDEST, &width, &(Problem){""})) break;
            add_property(header, name, width);
        }
    }
    return header->text[0] != '\0';
}

static void header_from_shape(RowShape shape, Problem *header) {
    const bool has_kind = shape.starts_with_word || shape.cells > 3;
    problem_set(header, "%sx y%s", has_kind ? KIND " " : "",
                shape.cells - has_kind > 2 ? " z" : "");
    for (uint32_t i = 4; i < shape.cells && i < PROBLEM_SIZE / 2; i++)
        problem_add(header, " ", "-");
}

/* The blocks */

typedef struct Blocks {
    CsvValues values;
    CsvLayout layout;
    Problem comment; /* of the first */
    uint32_t count;
    bool has_columns;
} Blocks;

static bool find_columns(Blocks *blocks, Span row) {
    CsvLayout *layout = &blocks->layout;
    const TableRequest *request = blocks->values.request;
    const Span comment = span_of(blocks->comment.text);
    const RowShape shape = shape_of(row);
    Problem header = {""};
    const bool has_properties = header_from_properties(comment, &header);
    const bool is_named = !has_properties && title_has_word(comment, "x") &&
                          csv_layout_from_words(layout, comment, request) &&
                          layout->column_count == shape.cells;
    if (!has_properties) header_from_shape(shape, &header);
    if (!is_named && !csv_layout_from_words(layout, span_of(header.text), request))
        return text_reader_fail(blocks->values.reader,
                                "x and y were not found among the %" PRIu32 " columns of these XYZ "
                                "blocks; count them from 1, as in --columns x=2,y=3,z=4",
                                shape.cells);
    if (layout->fault.text[0])
        return text_reader_fail(blocks->values.reader, "%s", layout->fault.text);
    blocks->has_columns = layout->has_frames = true;
    if (is_named) return true;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (csv_layout_has(layout, role))
            snprintf(layout->titles[role].text, sizeof(Excerpt), "%" PRIu32,
                     layout->columns[role] + 1);
    }
    layout->unused_count = 0;
    if (!has_properties && shape.cells > layout->last_known + 1)
        problem_add(&blocks->values.table->warning, "; ",
                    "the columns after %" PRIu32
                    " have no names and were left out; --columns takes "
                    "numbers, as in id=2,x=3,y=4,z=5",
                    layout->last_known + 1);
    return true;
}

static bool read_row(Blocks *blocks, Span line, double time) {
    CsvValues *values = &blocks->values;
    if (!blocks->has_columns && !find_columns(blocks, line)) return false;
    const CsvRow row = csv_layout_split(&blocks->layout, line);
    if (row.cell_count <= blocks->layout.last_known)
        return text_reader_fail(values->reader,
                                "this row of an XYZ block ends after %" PRIu32 " of %" PRIu32
                                " columns; see that the count above the block is right",
                                row.cell_count, blocks->layout.last_known + 1);
    Table *table = values->table;
    const uint32_t first = table->count;
    if (!csv_values_add_row(values, &row)) return false;
    for (uint32_t i = first; i < table->count; i++) {
        if (!table_set(table, ROLE_FRAME, i, blocks->count) ||
            (!csv_layout_has(&blocks->layout, ROLE_TIME) && !table_set(table, ROLE_TIME, i, time)))
            return csv_lack_memory(values);
    }
    return true;
}

/* A simulation that was stopped leaves its last block unfinished, perhaps in mid-line. */
static bool read_block(Blocks *blocks, uint32_t size) {
    TextReader *reader = blocks->values.reader;
    Table *table = blocks->values.table;
    const uint32_t first = table->count, first_line = text_reader_line_number(reader);
    Span line = span_of("");
    const bool has_comment = text_reader_next(reader, &line);
    span_skip(&line, "#");
    if (!blocks->has_columns) span_copy(line, blocks->comment.text, sizeof blocks->comment.text);
    const double time = timing_find_time(line);
    if (!isnan(time)) blocks->values.times.kind = TIMES_NUMBERS;
    uint32_t rows = 0;
    for (; has_comment && rows < size && text_reader_next(reader, &line); rows++) {
        if (text_reader_ran_out(reader) && shape_of(line).cells < blocks->layout.column_count)
            break;
        if (!read_row(blocks, line, time)) return false;
    }
    blocks->count++;
    if (rows == size || text_reader_failed(reader)) return !text_reader_failed(reader);
    if (first == 0)
        return text_reader_fail_at(reader, first_line,
                                   "this XYZ block has %" PRIu32 " of its %" PRIu32
                                   " rows; save or copy the file again",
                                   rows, size);
    table->count = first;
    problem_add(&table->warning, "; ",
                "the block from line %" PRIu32 " is cut short, and was left out", first_line);
    return true;
}

static bool read_blocks(Blocks *blocks) {
    TextReader *reader = blocks->values.reader;
    Table *table = blocks->values.table;
    for (Span line; next_filled_line(reader, &line);) {
        uint32_t size = 0;
        if (!is_count(line, &size))
            return text_reader_fail(reader,
                                    "\"%s\" stands where an XYZ block should begin with its count; "
                                    "see that the count of the block before is right",
                                    span_excerpt(line).text);
        if (!read_block(blocks, size)) return false;
    }
    if (text_reader_failed(reader)) return false;
    table->has_frames = true;
    problem_add(&table->notice, "; ", "each XYZ block is a frame");
    if (table->columns[ROLE_TIME] && !csv_layout_has(&blocks->layout, ROLE_TIME))
        blocks->layout.titles[ROLE_TIME] = span_excerpt(span_of("time="));
    timing_read_line(&blocks->values.times.timing, span_of(blocks->comment.text));
    /* A simulator's dt is that of a step, of which a block may stand for many. */
    if (title_has_word(span_of(blocks->comment.text), "dt"))
        blocks->values.times.timing.frame_rate = 0;
    return csv_values_finish(&blocks->values);
}

bool xyz_read(TextReader *reader, const TableRequest *request, Table *table) {
    Blocks blocks = {.values = {reader, request, .table = table}};
    blocks.values.layout = &blocks.layout;
    const bool done = read_blocks(&blocks);
    csv_values_free(&blocks.values);
    csv_layout_free(&blocks.layout);
    return done;
}
