/* What a column of a table is for, going by its title. */
#ifndef BOIDS_IO_TABLE_ROLES_H
#define BOIDS_IO_TABLE_ROLES_H

#include "base/span.h"
#include "sim/view.h"

/* A flock's Column, or one of these. */
typedef uint32_t Role;
enum {
    ROLE_FRAME = COLUMN_COUNT,
    ROLE_TIME,
    ROLE_DATE,
    ROLE_HEADING,
    ROLE_SPEED,
    ROLE_POSITION, /* these two hold all their components in one cell */
    ROLE_VELOCITY,
    ROLE_TRACK, /* a second column that could be the id */
    ROLE_DRIFT, /* x, y and z, which no file has: see poses.h */
    ROLE_COUNT = ROLE_DRIFT + 3
};

const char *role_name(Role role);

static inline bool role_is_about_time(Role role) {
    return role == ROLE_FRAME || role == ROLE_TIME || role == ROLE_DATE;
}

/* How sure a match is. A title that says it is of the body's center goes before the bare name, and
 * other spellings come after that, the likelier first. A guess is a word such as depth or latitude.
 */
enum {
    RANK_CHOSEN,
    RANK_CENTROID,
    RANK_EXACT = 4,
    RANK_SPELLING,
    RANK_GUESS = 500,
    RANK_NONE = 1000
};

enum { TITLE_NAME_SIZE = 32 };

/* A title, taken apart. */
typedef struct Title {
    char name[TITLE_NAME_SIZE]; /* its letters and digits, in small letters; empty if there are too
                                   many */
    char unit[16];              /* likewise: from "(px)", "[px]" or "_px" */
    char source[16]; /* likewise: the part of the body that TRex names after a #; empty for the head
                      */
    Span whole;      /* without a unit in brackets */
    Span stem;       /* without any unit or source */
} Title;

Title title_of(Span text);

/* RANK_NONE if it is no name of any role. */
uint32_t title_role(const Title *title, Role *role);

/* Takes the next run of letters or of digits, where a capital begins a new word as in poseX. Empty
 * when there is none. */
Span title_take_word(Span *text);

/* Whether any run of letters in the text is in a list of them with spaces between. */
bool title_has_word(Span text, const char *list);

/* Words that only say that a coordinate is of a position or of a velocity. */
extern const char POSITION_STEMS[], VELOCITY_STEMS[];

bool title_is_longitude(Span text);
bool title_is_latitude(Span text);

/* Of a unit of time as Title has it, such as "ms" or "minutes"; 0 for any other word. */
double unit_seconds(const char *unit);

/* Whether the word is in a list of them with spaces between. */
bool word_is_among(const char *word, const char *list);

/* An ASCII letter, or any part of a character beyond ASCII. */
static inline bool title_has_letter(char byte) {
    return ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || (unsigned char)byte >= 0x80;
}

#endif
