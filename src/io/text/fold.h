/* Text without its letter case and Unicode form, to see whether two names look the same. */
#ifndef BOIDS_IO_TEXT_FOLD_H
#define BOIDS_IO_TEXT_FOLD_H

#include "base/span.h"

#include <stdint.h>

/* A hash that is the same for capitals and small letters, for an accented letter as one character
 * and as two, and for full-width and ordinary ASCII. It knows the Latin, Greek and Cyrillic
 * alphabets, kana and Hangul. */
uint64_t fold_hash(Span text);

#endif
