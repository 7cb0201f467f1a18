#include "io/table/csv_fields.h"

#include "base/number.h"
#include "base/numeral.h"
#include "io/table/csv_cells.h"

#include <inttypes.h>
#include <string.h>

/* Until the whole table has been seen, the top of a row's line number says which mark its id has,
 * if that can be read in two ways. */
enum { DOUBTFUL_POINT = 1 << 29, DOUBTFUL_COMMA = 1 << 30, LINE_BITS = DOUBTFUL_POINT - 1 };

/* Whether a bad value is the table's fault, rather than a sign that the column is something else.
 */
static bool is_strict(const CsvValues *values, Role role) {
    if (role == COLUMN_x || role == COLUMN_y) return true;
    if (role == COLUMN_z || role == COLUMN_vz)
        return values->request->extras & EXTRA_DEPTH && values->layout->ranks[role] < RANK_GUESS;
    return values->layout->columns[role] != NO_COLUMN && values->layout->ranks[role] <= RANK_EXACT;
}

static bool is_position(Role role) {
    return role >= COLUMN_x && role <= COLUMN_z;
}

/* For a column that is not what it seemed. One that was asked for fails the table. */
static bool give_up_column(CsvValues *values, Role role) {
    const BadCells *bad = &values->bad[role];
    Table *table = values->table;
    if (is_strict(values, role))
        return text_reader_fail_at(values->reader, bad->first_line, "%s is \"%s\"; it must be %s",
                                   role_name(role), bad->first.text, bad->wanted);
    /* Many tables have a date that is no more than a label. */
    if (role != ROLE_DATE || values->times.kind == TIMES_CLOCK)
        problem_add(&table->warning, "; ",
                    "the column \"%s\" was left out, as line %" PRIu32
                    " has \"%s\" where %s must be %s",
                    values->layout->titles[role].text, bad->first_line, bad->first.text,
                    role_name(role), bad->wanted);
    table->has_lost_frames |= role == ROLE_FRAME || role == ROLE_TIME;
    table_drop_column(table, role);
    values->is_spoiled[role] = true;
    return true;
}

static bool note_bad_cell(CsvValues *values, Role role, Span cell, const char *wanted) {
    enum { ENOUGH_TO_JUDGE = 1000 };
    BadCells *bad = &values->bad[role];
    const uint32_t line = text_reader_line_number(values->reader);
    if (bad->count == 0)
        *bad = (BadCells){.first_line = line, .first = span_excerpt(cell), .wanted = wanted};
    bad->count++;
    bad->lines += line != bad->last_line;
    bad->last_line = line;
    /* A ninth species cannot be left empty, since that is the first. */
    const bool is_hopeless =
        role == COLUMN_species || (bad->lines == ENOUGH_TO_JUDGE && !values->table->columns[role]);
    return !is_hopeless || give_up_column(values, role);
}

/* A few bad cells cost only themselves. */
static bool judge_bad_cells(CsvValues *values, Role role) {
    const BadCells *bad = &values->bad[role];
    Table *table = values->table;
    if (bad->count == 0 || values->is_spoiled[role]) return true;
    uint32_t good = 0;
    for (uint32_t i = 0; i < table->count; i++)
        good += isnan(table_value(table, role, i)) ? 0U : 1U;
    if (good < bad->count + is_position(role)) return give_up_column(values, role);
    problem_add(&table->warning, "; ",
                "line %" PRIu32 " has \"%s\" where %s must be %s, so that cell counts as empty",
                bad->first_line, bad->first.text, role_name(role), bad->wanted);
    if (bad->lines > 1)
        problem_add(&table->warning, ", ", "as on %" PRIu32 " more line%s", bad->lines - 1,
                    bad->lines > 2 ? "s" : "");
    return true;
}

/* Refuses the table, or takes the cell as empty. Tracks can do without a position, as they do where
 * an animal was not seen. */
static bool reject(CsvValues *values, Role role, Span cell, const char *wanted) {
    if (!is_strict(values, role) || role_is_about_time(role) ||
        (is_position(role) && values->layout->has_frames))
        return note_bad_cell(values, role, cell, wanted);
    if (span_is_empty(cell))
        return text_reader_fail(values->reader, "%s is empty; fill in %s, or delete the row",
                                role_name(role), wanted);
    return text_reader_fail(values->reader, "%s is \"%s\"; it must be %s", role_name(role),
                            span_excerpt(cell).text, wanted);
}

/* Numbers */

static MarkEvidence *evidence_for(CsvValues *values, char mark) {
    return mark == ',' ? &values->comma : &values->point;
}

/* A doubtful mark is taken as a decimal one, and check_marks() sees that the table bears it out. */
static bool parse_real(CsvValues *values, Span cell, bool is_evidence, double *value) {
    if (span_is_empty(cell)) return false;
    const bool tells_nothing =
        !is_evidence || values->point.used || !memchr(cell.start, '.', span_length(cell));
    if (tells_nothing && number_parse_cell(cell.start, cell.end, value)) return true;

    Numeral numeral;
    if (!numeral_read(cell, &numeral) ||
        !number_parse_cell(numeral.plain, strchr(numeral.plain, '\0'), value))
        return false;
    MarkEvidence *evidence = evidence_for(values, numeral.mark);
    if (is_evidence && numeral.mark && !numeral.ambiguous) evidence->used = true;
    if (is_evidence && numeral.ambiguous && evidence->doubt_line == 0) {
        evidence->doubt_line = text_reader_line_number(values->reader);
        evidence->doubt = span_excerpt(cell);
    }
    return true;
}

static bool read_real(CsvValues *values, Role role, Span cell) {
    const bool strict = is_strict(values, role);
    double value = 0;
    if (parse_real(values, cell, strict, &value) && fabs(value) <= 1e30 &&
        (role == ROLE_FRAME || fabsf((float)value) <= MAX_BOID_VALUE))
        return csv_store(values, role, value);
    const bool may_lack =
        role != COLUMN_x && role != COLUMN_y && (!strict || values->layout->has_frames);
    return (may_lack && cell_is_missing(cell)) ||
           reject(values, role, cell,
                  role == ROLE_FRAME ? "a number" : "a number from -1e9 to 1e9");
}

/* Either column may have both a date and a time. Its own kind has the last word. */
static bool store_date_time(CsvValues *values, Role role, const DateTime *value) {
    const uint32_t *columns = values->layout->columns;
    values->times.may_swap |= value->may_swap;
    values->times.lacks_field |= value->lacks_field;
    values->times.lacks_hours |= value->lacks_hours;
    if (value->zone != 0) {
        values->times.changes_zone |= values->times.zone != 0 && values->times.zone != value->zone;
        values->times.zone = value->zone;
    }
    const bool gives_date =
        value->date != 0 &&
        (role == ROLE_DATE || columns[ROLE_DATE] == NO_COLUMN || values->is_spoiled[ROLE_DATE]);
    if (gives_date && !csv_store(values, ROLE_DATE, value->date)) return false;
    return (role == ROLE_DATE && columns[ROLE_TIME] != NO_COLUMN) ||
           csv_store(values, ROLE_TIME, value->seconds);
}

static bool read_time(CsvValues *values, Role role, Span cell) {
    TimeKind *kind = &values->times.kind;
    double number = 0;
    if (role == ROLE_TIME && *kind != TIMES_CLOCK &&
        (*kind == TIMES_NUMBERS || !date_time_is_compact(cell)) &&
        parse_real(values, cell, is_strict(values, role), &number) && fabs(number) <= 1e30) {
        *kind = TIMES_NUMBERS;
        return csv_store(values, role, number);
    }
    if (role == ROLE_DATE && *kind == TIMES_NUMBERS) return true;
    DateTime value;
    if (*kind != TIMES_NUMBERS && date_time_read(cell, &value) &&
        (role == ROLE_TIME || value.date)) {
        if (role == ROLE_TIME) *kind = TIMES_CLOCK;
        return store_date_time(values, role, &value);
    }
    return cell_is_missing(cell) ||
           reject(values, role, cell,
                  *kind == TIMES_NUMBERS ? "a number"
                  : role == ROLE_DATE    ? "such as 2020-06-01"
                                         : "in seconds throughout, or such as 2020-06-01 12:00:56");
}

static bool read_life(CsvValues *values, Role role, Span cell) {
    if (!read_real(values, role, cell)) return false;
    const double value = table_value(values->table, role, values->table->count - 1);
    if (role == COLUMN_energy && (float)value <= 0)
        return text_reader_fail(values->reader, "energy is \"%s\"; a living boid has more than 0",
                                span_excerpt(cell).text);
    if (role != COLUMN_energy && (value < 0 || (float)value > MAX_GENE))
        return text_reader_fail(values->reader, "%s is \"%s\"; a gene must be from 0 to 2",
                                role_name(role), span_excerpt(cell).text);
    return true;
}

/* Ids and species */

static bool number_word(CsvValues *values, Role role, Span word, uint32_t *number) {
    Names *names = role == COLUMN_id    ? &values->table->id_names
                   : role == ROLE_TRACK ? &values->table->track_names
                                        : &values->species_names;
    return names_number(names, word, number) || csv_lack_memory(values);
}

static bool is_word(Span cell) {
    return !cell_is_number(cell) && !cell_is_missing(cell) &&
           (span_first(cell) != '#' || (span_length(cell) > 1 && is_digit(cell.start[1])));
}

/* A doubtful id is taken as thousands until settle_ids() has seen the whole table. */
static bool parse_id(CsvValues *values, Role role, Span cell, double *id) {
    if (span_is_empty(cell)) return false;
    if (!memchr(cell.start, '.', span_length(cell)) &&
        number_parse_cell(cell.start, cell.end, id)) {
        values->ids_count_on |= role == COLUMN_id;
        return *id >= 0 && *id <= UINT32_MAX && *id == floor(*id);
    }
    Numeral numeral;
    uint64_t value = 0;
    if (!numeral_read(cell, &numeral)) return false;
    const char mark = numeral.mark;
    const bool is_doubtful = numeral.ambiguous && role == COLUMN_id;
    if (is_doubtful) numeral_take_as_grouped(&numeral);
    if (!numeral_to_whole(&numeral, UINT32_MAX, &value)) return false;
    if (mark && !numeral.ambiguous && !is_doubtful) evidence_for(values, mark)->used = true;
    values->ids_count_on |= role == COLUMN_id && (!mark || (is_doubtful && value % 1000 != 0));
    if (is_doubtful)
        values->table->lines[values->table->count - 1] |=
            mark == ',' ? DOUBTFUL_COMMA : DOUBTFUL_POINT;
    *id = (double)value;
    return true;
}

static bool read_id(CsvValues *values, Role role, Span cell) {
    double id = 0;
    uint32_t number = 0;
    if (parse_id(values, role, cell, &id)) return csv_store(values, role, id + 0.0);
    /* The number of a transponder has 15 digits. */
    const bool is_long_number = values->layout->has_frames && id > UINT32_MAX && id == floor(id);
    if (is_word(cell) || is_long_number)
        return number_word(values, role, cell, &number) && csv_store(values, role, -1.0 - number);
    /* Trackers leave it so for a spot that is on no track. */
    const bool is_untracked =
        values->layout->has_frames && (cell_is_missing(cell) || id == -1 || span_is(cell, "-1.0"));
    return is_untracked ||
           reject(values, role, cell, "a word, or a whole number from 0 to 4294967295");
}

static bool read_species(CsvValues *values, Span cell) {
    Numeral numeral;
    uint64_t value = 0;
    uint32_t number = 0;
    if (values->species_names.count == 0 && numeral_read(cell, &numeral) &&
        numeral_to_whole(&numeral, MAX_SPECIES - 1, &value)) {
        values->species_are_numbers = true;
        return csv_store(values, COLUMN_species, (double)value);
    }
    if (values->species_are_numbers || !is_word(cell))
        return reject(values, COLUMN_species, cell,
                      values->species_names.count > 0
                          ? "a word, as those before it are"
                          : "a whole number from 0 to 7, or a word in every row");
    if (!number_word(values, COLUMN_species, cell, &number)) return false;
    return number < MAX_SPECIES ? csv_store(values, COLUMN_species, number)
                                : reject(values, COLUMN_species, cell, "one of at most 8 kinds");
}

bool csv_read_field(CsvValues *values, Role role, Span cell) {
    if (role == COLUMN_id || role == ROLE_TRACK) return read_id(values, role, cell);
    if (role == COLUMN_species) return read_species(values, cell);
    if (role == ROLE_TIME || role == ROLE_DATE) return read_time(values, role, cell);
    return (role >= COLUMN_energy && role < COLUMN_COUNT ? read_life : read_real)(values, role,
                                                                                  cell);
}

/* The whole table */

static bool fail_doubt(CsvValues *values, const MarkEvidence *evidence) {
    const Span text = span_of(evidence->doubt.text);
    Numeral numeral;
    Problem cause = {"a number can be read in two ways"};
    if (numeral_read(text, &numeral)) numeral_describe_doubt(text, &numeral, &cause);
    return text_reader_fail_at(values->reader, evidence->doubt_line,
                               "%s, or save the table with decimal points and no thousands "
                               "separators",
                               cause.text);
}

/* Spreadsheets separate cells with semicolons just where the comma is the decimal mark. */
static bool check_marks(CsvValues *values) {
    const MarkEvidence *point = &values->point;
    const MarkEvidence *comma = &values->comma;
    const bool commas_are_decimal =
        (comma->used || values->layout->delimiter == ';') && !point->used;
    if (comma->doubt_line && !commas_are_decimal) return fail_doubt(values, comma);
    const bool points_are_decimal = point->used || !(comma->used || comma->doubt_line);
    return !point->doubt_line || points_are_decimal || fail_doubt(values, point);
}

static bool is_decimal_in_ids(CsvValues *values, char mark) {
    const MarkEvidence *own = evidence_for(values, mark);
    const MarkEvidence *other = evidence_for(values, mark == ',' ? '.' : ',');
    if (own->used || own->doubt_line) return true;
    if (other->used || other->doubt_line || values->ids_count_on) return false;
    return (mark == ',') == (values->layout->delimiter == ';');
}

/* 1.000 is one where the table has decimal points, and a thousand where it has decimal commas. */
static bool settle_ids(CsvValues *values) {
    Table *table = values->table;
    double *ids = table->columns[COLUMN_id];
    for (uint32_t i = 0; i < table->count; i++) {
        const uint32_t doubt = table->lines[i] & ~(uint32_t)LINE_BITS;
        const char mark = doubt == DOUBTFUL_COMMA ? ',' : '.';
        table->lines[i] -= doubt;
        if (!ids || doubt == 0 || !is_decimal_in_ids(values, mark)) continue;
        const uint32_t id = (uint32_t)ids[i];
        if (id % 1000 != 0) {
            return text_reader_fail_at(values->reader, table->lines[i],
                                       "id is \"%" PRIu32 "%c%03" PRIu32
                                       "\"; it must be a whole number, with no thousands separator",
                                       id / 1000, mark, id % 1000);
        }
        ids[i] /= 1000;
    }
    return true;
}

bool csv_settle_fields(CsvValues *values) {
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (!judge_bad_cells(values, role)) return false;
    }
    return check_marks(values) && settle_ids(values);
}
