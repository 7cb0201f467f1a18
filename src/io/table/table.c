#include "io/table/table.h"

#include <stdlib.h>
#include <string.h>

static bool grow(Table *table) {
    const uint32_t capacity = table->capacity + table->capacity / 2 + 64;
    uint32_t *lines = realloc(table->lines, capacity * sizeof *lines);
    if (!lines) return false;
    table->lines = lines;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (!table->columns[role]) continue;
        double *grown = realloc(table->columns[role], capacity * sizeof *grown);
        if (!grown) return false;
        table->columns[role] = grown;
    }
    table->capacity = capacity;
    return true;
}

bool table_add_row(Table *table, uint32_t line) {
    if (table->count == table->capacity && !grow(table)) return false;
    for (uint32_t roles = table->roles_set; roles != 0; roles &= roles - 1) {
        double *column = table->columns[__builtin_ctz(roles)];
        if (column) column[table->count] = (double)NAN;
    }
    table->lines[table->count++] = line;
    return true;
}

bool table_add_column(Table *table, Role role) {
    double *column = table->columns[role] = malloc(table->capacity * sizeof *column);
    for (uint32_t i = 0; column && i < table->count; i++) column[i] = (double)NAN;
    table->roles_set |= 1U << role;
    return column != NULL;
}

static void take_rows(Table *to, const Table *from) {
    memcpy(to->columns, from->columns, sizeof to->columns);
    to->lines = from->lines;
    to->roles_set = from->roles_set;
    to->count = from->count;
    to->capacity = from->capacity;
}

void table_swap_rows(Table *a, Table *b) {
    const Table was = *a;
    take_rows(a, b);
    take_rows(b, &was);
}

void table_drop_column(Table *table, Role role) {
    free(table->columns[role]);
    table->columns[role] = NULL;
    table->titles[role].text[0] = '\0';
    if (role == COLUMN_id) names_free(&table->id_names);
    if (role == ROLE_TRACK) names_free(&table->track_names);
}

void table_free(Table *table) {
    for (Role role = 0; role < ROLE_COUNT; role++) table_drop_column(table, role);
    free(table->lines);
    table->lines = NULL;
    table->count = table->capacity = 0;
}
