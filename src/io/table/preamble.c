#include "io/table/preamble.h"

#include "io/text/text_reader.h"

#include <string.h>

/* Writes the line after the first `kept` bytes of a copy, and makes `whole` all of it. */
static bool copy_line(char **copy, size_t kept, Span line, Span *whole) {
    char *grown = realloc(*copy, kept + span_length(line) + 1);
    if (!grown) return false;
    memcpy(grown + kept, line.start, span_length(line));
    *copy = grown;
    *whole = (Span){grown, grown + kept + span_length(line)};
    return true;
}

bool preamble_keep(Preamble *preamble, Span line) {
    LinesAbove *above = &preamble->above;
    if (span_is_empty(span_trimmed(line))) return true;
    char *oldest = preamble->above_copies[MOST_LINES_ABOVE - 1];
    for (size_t i = MOST_LINES_ABOVE - 1; i > 0; i--) {
        preamble->above_copies[i] = preamble->above_copies[i - 1];
        above->lines[i] = above->lines[i - 1];
    }
    preamble->above_copies[0] = oldest;
    above->count += above->count < MOST_LINES_ABOVE;
    return copy_line(&preamble->above_copies[0], 0, line, &above->lines[0]);
}

bool preamble_keep_comment_header(Preamble *preamble, Span line) {
    return copy_line(&preamble->comment_copy, 0, line, &preamble->comment_header);
}

bool preamble_join(Preamble *preamble, Span line, Span *joined) {
    bool is_odd = false;
    for (const char *at = line.start; at < line.end; at++) is_odd ^= *at == '"';
    if (preamble->quotation_length > MAX_LINE_LENGTH) preamble->quotation_length = 0;
    const bool was_open = preamble->quotation_length > 0;
    if (!was_open && !is_odd) return true;
    Span whole;
    if (!copy_line(&preamble->quotation, preamble->quotation_length, line, &whole)) return false;
    preamble->quotation[span_length(whole)] = ' ';
    preamble->quotation_length = was_open && is_odd ? 0 : span_length(whole) + 1;
    if (was_open && is_odd) *joined = whole;
    return true;
}

void preamble_free(Preamble *preamble) {
    for (size_t i = 0; i < MOST_LINES_ABOVE; i++) free(preamble->above_copies[i]);
    free(preamble->comment_copy);
    free(preamble->quotation);
}
