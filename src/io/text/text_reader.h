/* Lines of UTF-8 from a file or memory, whatever its encoding and line endings. Bytes that are not
 * UTF-8 are taken as Windows-1252. The ``` lines round text copied from a forum count as blank. */
#ifndef BOIDS_IO_TEXT_TEXT_READER_H
#define BOIDS_IO_TEXT_TEXT_READER_H

#include "base/problem.h"
#include "base/span.h"

#include <stdint.h>

/* In bytes. The most boids there can be take under half of the first, even in UTF-16. */
#define MAX_TEXT_SIZE (UINT64_C(4) << 30)
enum { MAX_LINE_LENGTH = 1 << 20 };

typedef struct TextReader TextReader;

/* "-" is standard input. Both return NULL on failure, and keep `problem` for later failures. */
TextReader *text_reader_open(const char *path, Problem *problem);
TextReader *text_reader_over(const char *name, const char *text, size_t size, Problem *problem);

/* Before the first line: another reader over the start of the same text, to look ahead with. It is
 * to be closed before this one is used. `is_whole` says whether it has all of the text. */
TextReader *text_reader_preview(const TextReader *reader, bool *is_whole, Problem *problem);

void text_reader_close(TextReader *reader);

/* The next line, without its ending, valid until the next call. False at the end and once
 * anything has failed. */
bool text_reader_next(TextReader *reader, Span *line);

/* Joins the next line to this one, with a space between. Failures still name the first. */
bool text_reader_extend(TextReader *reader, Span *line);

/* How much of a file has been read, 0 to 1; 0 when its size is not known. */
double text_reader_share(const TextReader *reader);
const char *text_reader_name(const TextReader *reader);

/* Counted from 1. */
uint32_t text_reader_line_number(const TextReader *reader);

/* Whether the text ended within the latest line. */
bool text_reader_ran_out(const TextReader *reader);

/* If the latest line's code page had to be guessed, says so in `warning`. */
void text_reader_warn_of_guess(const TextReader *reader, Problem *warning);

/* Fills the problem as "NAME:LINE: cause", or as "NAME: cause" for line 0, and returns false. */
bool text_reader_fail_at(TextReader *reader, uint32_t line, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* The same, at the latest line. */
#define text_reader_fail(reader, ...)                                                              \
    text_reader_fail_at(reader, text_reader_line_number(reader), __VA_ARGS__)

bool text_reader_failed(const TextReader *reader);

#endif
