#include "io/table/csv_cells.h"

#include "base/numeral.h"

Cells cells_of(Span line, char delimiter) {
    return (Cells){.rest = delimiter == ' ' ? span_trimmed(line) : line, .delimiter = delimiter};
}

/* Most cells have no spaces round them, and this tells so quickly. */
static bool is_visible(char character) {
    return character > ' ' && character <= '~';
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

bool cells_next(Cells *cells, bool heed_comments, Span *cell) {
    if (cells->ended) return false;
    if (!is_visible(span_first(cells->rest))) skip_padding(cells);
    const char *start = cells->rest.start;
    if (span_first(cells->rest) == '"') skip_quotation(cells);
    const char *end = cells->rest.start;
    while (end < cells->rest.end && !is_delimiter(cells, *end) &&
           !(heed_comments && (*end == '#' || *end == ';'))) {
        end++;
    }
    cells->ended = end == cells->rest.end || !is_delimiter(cells, *end);
    cells->rest.start = cells->ended ? end : end + 1;
    const bool is_bare = start < end && is_visible(*start) && is_visible(end[-1]);
    *cell = unquoted(is_bare ? (Span){start, end} : span_trimmed((Span){start, end}));
    return true;
}

Span cell_take_component(Span *cell) {
    while (!span_is_empty(*cell)) {
        const Span part = span_before(*cell, " ,;()[]");
        cell->start = part.end + (part.end < cell->end);
        const bool is_call = part.end < cell->end && *part.end == '(';
        if (!span_is_empty(part) && !is_call) return part;
    }
    return *cell;
}

bool cell_is_number(Span cell) {
    Numeral numeral;
    return numeral_read(cell, &numeral);
}

bool cell_is_missing(Span cell) {
    static const char *const WORDS[] = {"",     "nan",  "-nan", "na",   "n/a",      "#n/a", "<na>",
                                        "none", "null", "inf",  "-inf", "infinity", "-"};
    for (size_t i = 0; i < sizeof WORDS / sizeof *WORDS; i++) {
        if (span_is(cell, WORDS[i])) return true;
    }
    return false;
}
