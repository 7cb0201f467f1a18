/* INI as people write it: any encoding, indentation, quotes and trailing comments. */
#ifndef BOIDS_IO_TEXT_INI_READER_H
#define BOIDS_IO_TEXT_INI_READER_H

#include "io/text/text_reader.h"

typedef struct IniEntry {
    Span section; /* empty before the first heading */
    Span key;     /* empty for a section's heading */
    Span value;   /* all that follows the "=": see ini_value() */
} IniEntry;

/* Returns false to stop, having failed the reader unless it has simply seen enough. */
typedef bool IniVisitor(void *context, const IniEntry *entry);

/* Whether a line above the first heading, which has no "=", is to be refused rather than passed
 * over as a title. */
typedef bool IniKeyTest(Span first_word);

/* False if the reader has failed, here or in the visitor. */
bool ini_read(TextReader *reader, IniKeyTest *is_key, IniVisitor *visit, void *context);

/* What begins a comment, outside quotes. */
typedef enum IniValueKind {
    INI_PLAIN,  /* ; or # */
    INI_COLORS, /* ; or a # that a space follows */
    INI_WORDS   /* the same as INI_PLAIN but only after a space, and not as in "Flock #2" */
} IniValueKind;

/* The value without its comment, outer spaces and quotes. */
Span ini_value(Span value, IniValueKind kind);

/* Copies an INI_WORDS value, in which a doubled quote within quotes stands for one. False if it
 * does not fit. */
bool ini_copy_words(Span value, char *text, size_t size);

#endif
