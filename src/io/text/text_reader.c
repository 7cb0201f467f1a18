#include "io/text/text_reader.h"

#include "io/path.h"
#include "io/text/encoding.h"
#include "platform/files.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK_SIZE = 1 << 16, MAX_LINES = 100000000, END_OF_TEXT = -1 };

struct TextReader {
    const char *name;
    Problem *problem;
    FILE *stream;                    /* NULL for text in memory */
    const unsigned char *next, *end; /* bytes at hand */
    uint64_t bytes_read, size;
    Encoding encoding;
    uint32_t lines_read, line_number;
    bool after_return, guessed, ran_out, failed;
    size_t length;
    unsigned char block[BLOCK_SIZE];
    char line[];
};

bool text_reader_fail_at(TextReader *reader, uint32_t line, const char *format, ...) {
    /* Longer than a problem, which then cuts it between characters. */
    char cause[2 * PROBLEM_SIZE];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (line == 0) {
        problem_set(reader->problem, "%s: %s", reader->name, cause);
    } else {
        problem_set(reader->problem, "%s:%lu: %s", reader->name, (unsigned long)line, cause);
    }
    reader->failed = true;
    return false;
}

static bool check_size(TextReader *reader, uint64_t size) {
    return size <= MAX_TEXT_SIZE ||
           text_reader_fail_at(reader, 0, "this is larger than the limit of %d GiB",
                               (int)(MAX_TEXT_SIZE >> 30));
}

static bool refill(TextReader *reader) {
    if (!reader->stream || feof(reader->stream)) return false;
    const size_t got = fread(reader->block, 1, BLOCK_SIZE, reader->stream);
    if (ferror(reader->stream)) {
        return text_reader_fail_at(reader, 0, "cannot be read: %s", strerror(errno));
    }
    reader->next = reader->block;
    reader->end = reader->block + got;
    reader->bytes_read += got;
    return check_size(reader, reader->bytes_read) && got > 0;
}

static void detect_encoding(TextReader *reader) {
    const size_t size = (size_t)(reader->end - reader->next);
    reader->encoding = encoding_detect(reader->next, size);
    /* The mark would otherwise be spoiled along with a first line in a legacy code page. */
    if (size >= 3 && memcmp(reader->next, "\uFEFF", 3) == 0) reader->next += 3;
}

static TextReader *create(const char *name, size_t longest_line, Problem *problem) {
    /* On its way to UTF-8, a line may grow threefold. */
    TextReader *reader = malloc(sizeof *reader + 3 * (longest_line + MAX_UTF8_LENGTH));
    if (!reader) {
        problem_set(problem, "%s: there is not enough memory to read this", name);
        return NULL;
    }
    memset(reader, 0, offsetof(TextReader, block));
    reader->name = name;
    reader->problem = problem;
    reader->next = reader->end = reader->block;
    return reader;
}

static bool open_stream(TextReader *reader, const char *path) {
    if (path_is_standard(path)) {
        reader->stream = stdin;
    } else if (file_kind(path) == FILE_FOLDER) {
        return text_reader_fail_at(reader, 0, "this is a directory; name a file in it");
    } else {
        reader->stream = file_open_to_read(path);
    }
    if (!reader->stream) {
        return text_reader_fail_at(reader, 0, "cannot be read: %s", strerror(errno));
    }
    reader->size = file_size(reader->stream);
    return check_size(reader, reader->size);
}

TextReader *text_reader_open(const char *path, Problem *problem) {
    const char *name = path_is_standard(path) ? "standard input" : path;
    TextReader *reader = create(name, MAX_LINE_LENGTH, problem);
    if (!reader) return NULL;
    if (open_stream(reader, path) && refill(reader)) {
        detect_encoding(reader);
    } else {
        reader->encoding.unit_size = 1;
    }
    if (!reader->failed) return reader;
    text_reader_close(reader);
    return NULL;
}

TextReader *text_reader_over(const char *name, const char *text, size_t size, Problem *problem) {
    TextReader *reader = create(name, size < MAX_LINE_LENGTH ? size : MAX_LINE_LENGTH, problem);
    if (!reader) return NULL;
    reader->next = (const unsigned char *)text;
    reader->end = reader->next + size;
    detect_encoding(reader);
    return reader;
}

TextReader *text_reader_preview(const TextReader *reader, bool *is_whole, Problem *problem) {
    *is_whole = !reader->stream || feof(reader->stream);
    return text_reader_over(reader->name, (const char *)reader->next,
                            (size_t)(reader->end - reader->next), problem);
}

void text_reader_close(TextReader *reader) {
    if (reader->stream && reader->stream != stdin) fclose(reader->stream);
    free(reader);
}

static int32_t next_byte(TextReader *reader) {
    if (reader->next == reader->end && !refill(reader)) return END_OF_TEXT;
    return *reader->next++;
}

static int32_t next_wide_unit(TextReader *reader) {
    const Encoding encoding = reader->encoding;
    uint32_t unit = 0;
    for (size_t i = 0; i < encoding.unit_size; i++) {
        const int32_t byte = next_byte(reader);
        if (byte == END_OF_TEXT) return i == 0 ? END_OF_TEXT : REPLACEMENT_CHARACTER;
        unit = encoding.big_endian ? unit << 8 | (uint32_t)byte : unit | (uint32_t)byte << (8 * i);
    }
    return unit > INT32_MAX ? REPLACEMENT_CHARACTER : (int32_t)unit;
}

/* Appends a unit of UTF-16 or UTF-32. The first half of a surrogate pair stands as U+FFFD until the
 * second half takes its place. */
static void append_wide(TextReader *reader, int32_t unit, int32_t before) {
    if (unit >> 10 == 0xDC00 >> 10 && before >> 10 == 0xD800 >> 10) {
        reader->length -= strlen("\uFFFD");
        unit = 0x10000 + ((before & 0x3FF) << 10) + (unit & 0x3FF);
    }
    reader->length += utf8_encode((uint32_t)unit, reader->line + reader->length);
}

/* A short cut through the bytes at hand that need no thought. */
static void take_ordinary_bytes(TextReader *reader) {
    const size_t room = MAX_LINE_LENGTH - reader->length,
                 at_hand = (size_t)(reader->end - reader->next);
    const size_t most = at_hand < room ? at_hand : room;
    size_t count = 0;
    while (count < most && reader->next[count] > '\r') count++;
    if (count == 0) return;
    memcpy(reader->line + reader->length, reader->next, count);
    reader->next += count;
    reader->length += count;
    reader->after_return = false;
}

/* Appends the text up to the next line ending. */
static bool read_units(TextReader *reader) {
    const bool wide = reader->encoding.unit_size > 1;
    for (int32_t before = 0; reader->length <= MAX_LINE_LENGTH;) {
        if (!wide) take_ordinary_bytes(reader);
        const int32_t unit = wide ? next_wide_unit(reader) : next_byte(reader);
        const bool completes_ending = unit == '\n' && reader->after_return;
        reader->after_return = unit == '\r';
        reader->ran_out = unit == END_OF_TEXT;
        if (completes_ending) continue;
        if (unit == '\n' || unit == '\r' || unit == END_OF_TEXT) return !reader->failed;
        if (unit == 0) {
            return text_reader_fail(reader, "this is not plain text, as it has a zero byte; "
                                            "unpack it, or save it as text");
        }
        if (wide) {
            append_wide(reader, unit, before);
        } else {
            reader->line[reader->length++] = (char)unit;
        }
        before = unit;
    }
    return text_reader_fail(reader, "this line is longer than the limit of %d MiB",
                            MAX_LINE_LENGTH >> 20);
}

static bool append_line(TextReader *reader, Span *line) {
    if (++reader->lines_read > MAX_LINES) {
        return text_reader_fail(reader, "there are more lines than the limit of %d", MAX_LINES);
    }
    const size_t start = reader->length;
    if (!read_units(reader) || (reader->ran_out && reader->length == start)) return false;
    reader->guessed = !utf8_is_valid(reader->line + start, reader->length - start);
    if (reader->guessed) {
        reader->length = start + utf8_from_legacy(reader->line + start, reader->length - start);
    }
    *line = (Span){reader->line, reader->line + reader->length};
    return true;
}

bool text_reader_next(TextReader *reader, Span *line) {
    if (reader->failed || reader->ran_out) return false;
    reader->length = 0;
    reader->line_number = reader->lines_read + 1;
    if (!append_line(reader, line)) return false;
    if (span_skip(&(Span){line->start, line->end}, "```")) line->end = line->start;
    return true;
}

bool text_reader_extend(TextReader *reader, Span *line) {
    if (reader->failed || reader->ran_out) return false;
    reader->line[reader->length++] = ' ';
    return append_line(reader, line);
}

double text_reader_share(const TextReader *reader) {
    return reader->size > 0 ? (double)reader->bytes_read / (double)reader->size : 0;
}

const char *text_reader_name(const TextReader *reader) {
    return reader->name;
}

uint32_t text_reader_line_number(const TextReader *reader) {
    return reader->line_number;
}

bool text_reader_ran_out(const TextReader *reader) {
    return reader->ran_out;
}

void text_reader_warn_of_guess(const TextReader *reader, Problem *warning) {
    if (!reader->guessed) return;
    problem_set(warning,
                "%s:%lu: this line is not UTF-8 and was read as Windows-1252; if its letters look "
                "wrong, save the file as UTF-8",
                reader->name, (unsigned long)reader->line_number);
}

bool text_reader_failed(const TextReader *reader) {
    return reader->failed;
}
