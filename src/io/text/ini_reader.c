#include "io/text/ini_reader.h"

#include <string.h>

enum { MAX_NAME_LENGTH = 48, MAX_TITLE_LINES = 20 };

typedef struct Parser {
    TextReader *reader;
    IniKeyTest *is_key;
    char section[MAX_NAME_LENGTH + 1];
    bool saw_text, saw_entry;
    uint32_t title_lines, first_title_line;
} Parser;

static bool parse_heading(Parser *parser, Span line, IniEntry *entry) {
    Span name = span_trimmed(span_before(line, ";#"));
    const bool closed = name.end[-1] == ']';
    name = span_trimmed((Span){name.start + 1, closed ? name.end - 1 : name.end});
    if (!closed || span_is_empty(name) || span_before(name, "[]").end != name.end ||
        !span_copy(name, parser->section, sizeof parser->section)) {
        return text_reader_fail(parser->reader,
                                "\"%s\" is not a heading; write one such as [flock] on a line of "
                                "its own",
                                span_excerpt(line).text);
    }
    *entry = (IniEntry){span_of(parser->section), span_of(""), span_of("")};
    return true;
}

static bool parse_key(Parser *parser, Span line, IniEntry *entry) {
    const Span before = span_before(line, "=:;#");
    const char mark = span_first((Span){before.end, line.end});
    const Span key = ini_value(before, INI_PLAIN);
    if ((mark != '=' && mark != ':') || span_is_empty(key) || span_length(key) > MAX_NAME_LENGTH ||
        span_first(key) == '[') {
        return text_reader_fail(parser->reader,
                                "\"%s\" is not a setting; write KEY = VALUE, or put ; before a "
                                "comment",
                                span_excerpt(line).text);
    }
    *entry = (IniEntry){span_of(parser->section), key, {before.end + 1, line.end}};
    return true;
}

static bool is_title(Parser *parser, Span line) {
    if (parser->saw_entry || span_first(line) == '[') return false;
    const Span text = span_before(line, ";#");
    Span lead = span_before(text, ":");
    if (span_before(text, "=").end != text.end || parser->is_key(span_take_word(&lead)))
        return false;
    if (parser->title_lines++ == 0)
        parser->first_title_line = text_reader_line_number(parser->reader);
    return true;
}

static bool next_entry_line(Parser *parser, Span *line) {
    while (parser->title_lines <= MAX_TITLE_LINES && text_reader_next(parser->reader, line)) {
        *line = span_trimmed(*line);
        if (span_is_empty(*line)) continue;
        parser->saw_text = true;
        if (*line->start == ';' || *line->start == '#' || is_title(parser, *line)) continue;
        parser->saw_entry = true;
        return true;
    }
    return false;
}

bool ini_read(TextReader *reader, IniKeyTest *is_key, IniVisitor *visit, void *context) {
    Parser parser = {.reader = reader, .is_key = is_key};
    for (Span line; next_entry_line(&parser, &line);) {
        IniEntry entry;
        const bool parsed = (*line.start == '[' ? parse_heading : parse_key)(&parser, line, &entry);
        if (!parsed || !visit(context, &entry)) break;
    }
    if (text_reader_failed(reader)) return false;
    if (!parser.saw_text) {
        return text_reader_fail_at(reader, 0,
                                   "this is empty; a scene has at least a heading such as [scene]");
    }
    if (!parser.saw_entry && parser.title_lines > 0) {
        return text_reader_fail_at(reader, parser.first_title_line,
                                   "this is not a scene, which starts with a heading such as "
                                   "[scene]; for a table of boids, use --import");
    }
    return true;
}

/* Values */

typedef struct Quotes {
    const char *open, *close;
} Quotes;

/* Word processors put in the last three. */
static const Quotes QUOTES[] = {
    {"\"", "\""}, {"'", "'"}, {"\u201C", "\u201D"}, {"\u2018", "\u2019"}, {"\u201E", "\u201C"}};

static bool is_comment_or_nothing(Span rest) {
    const char first = span_first(span_trimmed(rest));
    return first == '\0' || first == ';' || first == '#';
}

/* Whether `value` is one quotation, with no more than a comment after it. */
static bool unquote_with(const Quotes *pair, Span value, Span *inner) {
    if (!span_skip(&value, pair->open)) return false;
    inner->start = value.start;
    while (!span_is_empty(value)) {
        inner->end = value.start;
        if (!span_skip(&value, pair->close)) {
            value.start++;
        } else if (!span_skip(&value, pair->close)) {
            return is_comment_or_nothing(value);
        }
    }
    return false;
}

static const Quotes *unquote(Span value, Span *inner) {
    for (size_t i = 0; i < sizeof QUOTES / sizeof *QUOTES; i++) {
        if (unquote_with(&QUOTES[i], value, inner)) return &QUOTES[i];
    }
    return NULL;
}

static bool begins_comment(Span value, const char *at, IniValueKind kind) {
    if (*at != ';' && *at != '#') return false;
    Span rest = {at + 1, value.end};
    if (kind == INI_COLORS) return *at == ';' || span_is_empty(rest) || span_skip_space(&rest);
    const bool after_space = at == value.start || at[-1] == ' ' || at[-1] == '\t';
    return after_space && (*at == ';' || !is_digit(span_first(rest)));
}

Span ini_value(Span value, IniValueKind kind) {
    value = span_trimmed(value);
    Span inner;
    if (unquote(value, &inner)) return kind == INI_WORDS ? inner : span_trimmed(inner);
    if (kind == INI_PLAIN) return span_trimmed(span_before(value, ";#"));
    const char *end = value.start;
    while (end < value.end && !begins_comment(value, end, kind)) end++;
    return span_trimmed((Span){value.start, end});
}

bool ini_copy_words(Span value, char *text, size_t size) {
    Span words;
    const Quotes *pair = unquote(span_trimmed(value), &words);
    if (!pair) words = ini_value(value, INI_WORDS);
    size_t length = 0;
    while (!span_is_empty(words)) {
        /* Within quotes a closing one is always doubled: drop the first and copy the second. */
        const size_t step = pair && span_skip(&words, pair->close) ? strlen(pair->close) : 1;
        if (length + step >= size) break;
        memcpy(text + length, words.start, step);
        length += step;
        words.start += step;
    }
    text[length] = '\0';
    text_blank_controls(text);
    return span_is_empty(words);
}
