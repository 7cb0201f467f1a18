/* Numbers as people write them: 1.5, 1,5, 10,000, 1 000,5, 1e4, with a typographic minus or not. */
#ifndef BOIDS_BASE_NUMERAL_H
#define BOIDS_BASE_NUMERAL_H

#include "base/number.h"
#include "base/problem.h"
#include "base/span.h"

#include <stdint.h>

enum { NUMERAL_SIZE = 256 };

typedef struct Numeral {
    char plain[NUMERAL_SIZE]; /* as base/number.h reads it */
    char mark;                /* the decimal mark that was used, or 0 */

    /* As in 1,500 and 1.500, the mark could as well be a thousands separator. `plain` has it as a
     * decimal mark until numeral_take_as_grouped(). */
    bool ambiguous;
} Numeral;

/* False when the text is not a number. */
bool numeral_read(Span text, Numeral *numeral);

void numeral_take_as_grouped(Numeral *numeral);

/* False unless it is a whole number from 0 to `most`. */
bool numeral_to_whole(const Numeral *numeral, uint64_t most, uint64_t *value);

/* Says how to write an ambiguous numeral, which was read from `text`, so that it is clear. */
void numeral_describe_doubt(Span text, const Numeral *numeral, Problem *problem);

/* For a number that stands alone, with no others to show what its marks mean. 1,500 is a whole
 * number but doubtful as a real one; 1.500 is the other way round. */
typedef enum NumeralKind { NUMERAL_REAL, NUMERAL_WHOLE } NumeralKind;

/* False, with a problem, when it is doubtful. */
bool numeral_settle(Span text, NumeralKind kind, Numeral *numeral, Problem *problem);

/* Read, settle and convert. The problem quotes the text and says what is allowed. */
bool numeral_parse_whole(Span text, uint64_t least, uint64_t most, uint64_t *value,
                         Problem *problem);
bool numeral_parse_float(Span text, float least, float most, float *value, Problem *problem);

/* Splits "WxH" at its x, X, * or multiplication sign. False when there is none. */
bool size_text_split(Span text, Span *width, Span *height);

#endif
