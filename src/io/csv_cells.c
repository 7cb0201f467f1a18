#include "io/csv_cells.h"

Cells cells_of(Span line, char delimiter) {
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

bool cells_next(Cells *cells, bool heed_comments, Span *cell) {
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
