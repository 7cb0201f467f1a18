#include "io/ini_reader.h"

#include <ini.h>
#include <string.h>

/* inih cuts a section's name at 49 bytes, which is far more than any of ours. */
enum { MAX_NAME_LENGTH = 48, MAX_TITLE_LINES = 20 };

/* inih is given each heading and each "key=", while the value, which may pass its line limit of
 * 200 bytes, waits here. It reports no headings, so an empty key is sent after each. */
typedef struct Feed {
    TextReader *reader;
    IniKeyTest *is_key;
    IniVisitor *visit;
    void *context;
    Span value;
    bool after_heading, stopped;
    bool saw_text, saw_entry;
    uint32_t title_lines, first_title_line;
} Feed;

static bool send_heading(Feed *feed, Span line, char *to, size_t size) {
    Span name = span_trimmed(span_before(line, ";#"));
    const bool closed = name.end[-1] == ']';
    name = span_trimmed((Span){name.start + 1, closed ? name.end - 1 : name.end});
    if (!closed || span_is_empty(name) || span_before(name, "[]").end != name.end ||
        span_length(name) > MAX_NAME_LENGTH) {
        return text_reader_fail(feed->reader,
                                "\"%s\" is not a heading; write one such as [flock] on a line of "
                                "its own",
                                span_excerpt(line).text);
    }
    snprintf(to, size, "[%.*s]", (int)span_length(name), name.start);
    feed->after_heading = true;
    return true;
}

static bool send_key(Feed *feed, Span line, char *to, size_t size) {
    const Span before = span_before(line, "=:;#");
    const char mark = span_first((Span){before.end, line.end});
    const Span key = ini_value(before, INI_PLAIN);
    if ((mark != '=' && mark != ':') || span_is_empty(key) || span_length(key) > MAX_NAME_LENGTH ||
        span_first(key) == '[') {
        return text_reader_fail(feed->reader,
                                "\"%s\" is not a setting; write KEY = VALUE, or put ; before a "
                                "comment",
                                span_excerpt(line).text);
    }
    span_copy(key, to, size - 1);
    memcpy(to + span_length(key), "=", sizeof "=");
    feed->value = (Span){before.end + 1, line.end};
    return true;
}

static bool is_title(Feed *feed, Span line) {
    if (feed->saw_entry || span_first(line) == '[') return false;
    const Span text = span_before(line, ";#");
    Span lead = span_before(text, ":");
    if (span_before(text, "=").end != text.end || feed->is_key(span_take_word(&lead))) return false;
    if (feed->title_lines++ == 0) feed->first_title_line = text_reader_line_number(feed->reader);
    return true;
}

static bool next_entry_line(Feed *feed, Span *line) {
    while (feed->title_lines <= MAX_TITLE_LINES && text_reader_next(feed->reader, line)) {
        *line = span_trimmed(*line);
        if (span_is_empty(*line)) continue;
        feed->saw_text = true;
        if (*line->start == ';' || *line->start == '#' || is_title(feed, *line)) continue;
        feed->saw_entry = true;
        return true;
    }
    return false;
}

static char *feed_line(char *to, int size, void *context) {
    Feed *feed = context;
    if (feed->after_heading) {
        feed->after_heading = false;
        feed->value = span_of("");
        return memcpy(to, "=", sizeof "=");
    }
    Span line;
    if (feed->stopped || !next_entry_line(feed, &line)) return NULL;
    const bool sent = *line.start == '[' ? send_heading(feed, line, to, (size_t)size)
                                         : send_key(feed, line, to, (size_t)size);
    return sent ? to : NULL;
}

static int take_entry(void *context, const char *section, const char *key, const char *value) {
    (void)value;
    Feed *feed = context;
    const IniEntry entry = {span_of(section), span_of(key), feed->value};
    feed->stopped = !feed->visit(feed->context, &entry);
    return 1;
}

bool ini_read(TextReader *reader, IniKeyTest *is_key, IniVisitor *visit, void *context) {
    Feed feed = {.reader = reader, .is_key = is_key, .visit = visit, .context = context};
    const int result = ini_parse_stream(feed_line, &feed, take_entry, &feed);
    if (text_reader_failed(reader)) return false;
    if (result != 0) return text_reader_fail_at(reader, 0, "this could not be read as INI");
    if (!feed.saw_text) {
        return text_reader_fail_at(reader, 0,
                                   "this is empty; a scene has at least a heading such as [scene]");
    }
    if (!feed.saw_entry && feed.title_lines > 0) {
        return text_reader_fail_at(reader, feed.first_title_line,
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
static const Quotes quotes[] = {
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
    for (size_t i = 0; i < sizeof quotes / sizeof *quotes; i++) {
        if (unquote_with(&quotes[i], value, inner)) return &quotes[i];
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
