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
    ROLE_COUNT
};

const char *role_name(Role role);

/* How sure a match is. Other spellings come after these, the likelier first. */
enum { RANK_CHOSEN, RANK_EXACT, RANK_SPELLING, RANK_NONE = 1000 };

/* A title, taken apart. */
typedef struct Title {
    char name[32]; /* its letters and digits, in small letters; empty if there are too many */
    char unit[16]; /* likewise: from "(px)", "[px]" or "_px" */
    Span whole;    /* without a unit in brackets */
} Title;

Title title_of(Span text);

/* RANK_NONE if it is no name of any role. */
uint32_t title_role(const Title *title, Role *role);

/* Whether it names a coordinate or velocity of one of many animals, as x3, vy_3 and fish3_x do. */
bool title_is_numbered(const Title *title, Column *column, uint32_t *number);

bool title_is_geographic(const Title *title);

/* Of a unit of time as Title has it, such as "ms" or "minutes"; 0 for any other word. */
double unit_seconds(const char *unit);

/* Whether the word is in a list of them with spaces between. */
bool word_is_among(const char *word, const char *list);

/* An ASCII letter, or any part of a character beyond ASCII. */
static inline bool title_has_letter(char byte) {
    return ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z') || (unsigned char)byte >= 0x80;
}

#endif
