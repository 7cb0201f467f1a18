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

/* Seconds in the unit that a title of time gives, and 1 if it gives none. */
double title_seconds(const Title *title);

#endif
