#include "io/table/csv_values.h"

#include "io/table/csv_cells.h"
#include "io/table/csv_fields.h"

#include <inttypes.h>

/* Rows */

/* One animal's cells. A role that the table lacks has none, not even an empty one. */
typedef struct Fields {
    Span cells[ROLE_COUNT];
    uint32_t roles; /* a bit for each that has a cell */
} Fields;

static void give(Fields *fields, Role role, Span cell) {
    fields->cells[role] = cell;
    fields->roles |= 1U << role;
}

static void give_components(Fields *fields, Role first, Span cell) {
    for (Role role = first; role < first + 3; role++) {
        const Span part = cell_take_component(&cell);
        if (role < first + 2 || !span_is_empty(part)) give(fields, role, part);
    }
}

static Fields fields_of(const CsvLayout *layout, const CsvRow *row) {
    Fields fields;
    fields.roles = 0;
    fields.cells[COLUMN_x] = fields.cells[COLUMN_y] = span_of("");
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (layout->columns[role] == NO_COLUMN) continue;
        const Span cell = csv_cell(row, layout->columns[role]);
        if (role == ROLE_POSITION || (role == ROLE_VELOCITY && !cell_is_number(cell))) {
            give_components(&fields, role == ROLE_POSITION ? COLUMN_x : COLUMN_vx, cell);
        } else {
            give(&fields, role == ROLE_VELOCITY ? ROLE_SPEED : role, cell);
        }
    }
    return fields;
}

static bool lacks_value(Span cell) {
    return !is_digit(span_first(cell)) && cell_is_missing(cell);
}

static bool begin_animal(CsvValues *values) {
    if (values->table->count == MAX_TABLE_ROWS) {
        return text_reader_fail(values->reader,
                                "there are more positions than the limit of %d; keep fewer frames",
                                MAX_TABLE_ROWS);
    }
    return table_add_row(values->table, text_reader_line_number(values->reader)) ||
           csv_lack_memory(values);
}

static bool is_unseen(const CsvValues *values, const Fields *fields) {
    return values->layout->has_frames &&
           (lacks_value(fields->cells[COLUMN_x]) || lacks_value(fields->cells[COLUMN_y]));
}

/* An animal that was not seen still has a row, which may be all that tells of its frame. */
static bool read_fields(CsvValues *values, const Fields *fields) {
    const bool skips = is_unseen(values, fields);
    for (uint32_t roles = fields->roles; roles != 0; roles &= roles - 1) {
        const Role role = (Role)__builtin_ctz(roles);
        if ((!skips || role_is_about_time(role)) && !values->is_spoiled[role] &&
            !csv_read_field(values, role, fields->cells[role]))
            return false;
    }
    return true;
}

/* Puts a point's own cells in place of those of the first. */
static void give_point(Fields *fields, const CsvRow *row, const CsvPoint *point) {
    fields->roles &= ~((2U << COLUMN_vz) - (1U << COLUMN_x));
    for (uint32_t roles = point->roles; roles != 0; roles &= roles - 1) {
        const Role role = (Role)__builtin_ctz(roles);
        give(fields, role, csv_cell(row, point->columns[role]));
    }
}

/* An animal is at the mean of those of its parts that were seen. */
static bool read_parts(CsvValues *values, Fields fields, const CsvRow *row, const CsvPoint *parts,
                       uint32_t count) {
    Table *table = values->table;
    const uint32_t at = table->count - 1;
    double sums[COLUMN_vz + 1] = {0}, counts[COLUMN_vz + 1] = {0};
    for (const CsvPoint *part = parts; part < parts + count; part++) {
        give_point(&fields, row, part);
        if (!read_fields(values, &fields)) return false;
        if (!is_unseen(values, &fields)) fields.roles = 0; /* The other cells are read once. */
        for (Role role = COLUMN_x; role <= COLUMN_vz; role++) {
            if (isnan(table_value(table, role, at))) continue;
            sums[role] += table->columns[role][at];
            counts[role]++;
            table->columns[role][at] = (double)NAN;
        }
    }
    for (Role role = COLUMN_x; role <= COLUMN_vz; role++) {
        if (counts[role] > 0 && !values->is_spoiled[role])
            table->columns[role][at] = sums[role] / counts[role];
    }
    values->partial_count += counts[COLUMN_x] > 0 && counts[COLUMN_x] < count;
    return true;
}

static bool read_points(CsvValues *values, Fields *fields, const CsvRow *row) {
    const CsvLayout *layout = values->layout;
    const CsvPoint *point = layout->points.data, *end = point + layout->point_count;
    for (uint32_t count = 1; point < end; point += count) {
        for (count = 1; point + count < end && point[count].animal == point->animal;) count++;
        give_point(fields, row, point);
        if (!begin_animal(values) ||
            !(count == 1 ? read_fields(values, fields)
                         : read_parts(values, *fields, row, point, count)) ||
            (layout->animal_count > 0 && !csv_store(values, COLUMN_id, point->id)))
            return false;
    }
    return true;
}

static void report_progress(CsvValues *values) {
    enum { ROWS_BETWEEN_REPORTS = 1 << 16 };
    const TableRequest *request = values->request;
    if (!request->report || values->table->count < values->reported + ROWS_BETWEEN_REPORTS) return;
    values->reported = values->table->count;
    request->report(request->context, text_reader_share(values->reader));
}

bool csv_values_add_row(CsvValues *values, const CsvRow *row) {
    Fields fields = fields_of(values->layout, row);
    values->row_count++;
    csv_look_at_unused(values->layout, row, values->row_count, &values->numeric_unused);
    report_progress(values);
    if (values->layout->point_count > 0) return read_points(values, &fields, row);
    return begin_animal(values) && read_fields(values, &fields);
}

/* The whole table */

/* In a wide table with no column of frames, each row is one, unless each animal has its own times.
 */
static bool number_rows(CsvValues *values) {
    Table *table = values->table;
    const uint32_t animals = values->layout->animal_count;
    if (animals == 0 || table->columns[ROLE_FRAME]) return true;
    const CsvPoint *first = values->layout->points.data;
    if (animals > 1 && table->columns[ROLE_TIME] && first->roles >> ROLE_TIME & 1) return true;
    double *frames = table->columns[ROLE_FRAME] =
        calloc((size_t)table->capacity + 1, sizeof *frames);
    for (uint32_t i = 0, row = 0; frames && i < table->count; row++) {
        for (uint32_t animal = 0; animal < animals; animal++) frames[i++] = row;
    }
    return frames != NULL;
}

static void describe_points(const CsvValues *values) {
    const CsvLayout *layout = values->layout;
    Problem *notice = &values->table->notice;
    if (layout->animal_count > 1)
        problem_add(notice, "; ",
                    "likewise for each of %" PRIu32 " animals, with a row for each frame",
                    layout->animal_count);
    if (layout->animal_count == 1)
        problem_add(notice, "; ", "one animal, with a row for each frame");
    if (layout->point_count > 1 && layout->point_count > layout->animal_count)
        problem_add(notice, "; ", "an animal is at the mean of its body parts");
    if (values->partial_count > 0)
        problem_add(notice, ", ", "of which some are missing in %" PRIu32 " of its positions",
                    values->partial_count);
}

bool csv_values_finish(CsvValues *values) {
    Table *table = values->table;
    if (!csv_settle_fields(values)) return false;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (!values->is_spoiled[role]) table->titles[role] = values->layout->titles[role];
    }
    describe_points(values);
    csv_warn_of_unused(values->layout, values->numeric_unused, &table->warning);
    if (!csv_times_finish(&values->times, table) || !number_rows(values))
        return csv_lack_memory(values);
    table->is_own &= table->id_names.count == 0 && values->species_names.count == 0;
    if (table->id_names.count + table->track_names.count + values->species_names.count > 0)
        problem_add(&table->notice, "; ", "words are numbered as they come");
    return true;
}

void csv_values_free(CsvValues *values) {
    names_free(&values->species_names);
}
