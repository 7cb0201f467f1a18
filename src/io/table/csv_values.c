#include "io/table/csv_values.h"

#include "base/number.h"
#include "base/numeral.h"
#include "io/table/csv_cells.h"
#include "io/table/csv_fields.h"
#include "io/table/units.h"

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

static uint32_t roles_in(const CsvLayout *layout) {
    uint32_t roles = 0;
    for (Role role = 0; role < ROLE_COUNT; role++)
        roles |= (uint32_t)csv_layout_has(layout, role) << role;
    return roles;
}

static Fields fields_of(const CsvLayout *layout, uint32_t roles, const CsvRow *row) {
    Fields fields;
    fields.roles = 0;
    fields.cells[COLUMN_x] = fields.cells[COLUMN_y] = span_of("");
    for (; roles != 0; roles &= roles - 1) {
        const Role role = (Role)__builtin_ctz(roles);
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

/* Below this, trackers' own plots leave a point out. */
#define LOW_CONFIDENCE 0.5F

static bool is_too_unsure(CsvValues *values, Span cell) {
    const float least = values->request->min_confidence;
    Numeral numeral;
    double confidence = 0;
    if (!numeral_read(cell, &numeral) || !number_parse_double(numeral.plain, &confidence))
        return false;
    const bool is_low = (float)confidence < (least > 0 ? least : LOW_CONFIDENCE);
    values->unsure_count += is_low;
    return is_low && least > 0;
}

/* Puts a point's own cells in place of those of the first. */
static void give_point(CsvValues *values, Fields *fields, const CsvRow *row,
                       const CsvPoint *point) {
    fields->roles &= ~((2U << COLUMN_vz) - (1U << COLUMN_x));
    for (uint32_t roles = point->roles; roles != 0; roles &= roles - 1) {
        const Role role = (Role)__builtin_ctz(roles);
        give(fields, role, csv_cell(row, point->columns[role]));
    }
    if (point->confidence != NO_COLUMN && values->layout->has_frames &&
        !is_unseen(values, fields) && is_too_unsure(values, csv_cell(row, point->confidence)))
        give(fields, COLUMN_x, span_of(""));
}

/* Takes what was just read out of the table's latest row again, and adds it up. */
static Part take_part(Table *table, double sums[COLUMN_vz + 1], double counts[COLUMN_vz + 1]) {
    const uint32_t at = table->count - 1;
    const Part part = {{table_value(table, COLUMN_x, at), table_value(table, COLUMN_y, at),
                        table->columns[COLUMN_z] ? table->columns[COLUMN_z][at] : 0}};
    for (Role role = COLUMN_x; role <= COLUMN_vz; role++) {
        if (!table->columns[role] || isnan(table->columns[role][at])) continue;
        if (!isnan(part.axes[0] + part.axes[1])) {
            sums[role] += table->columns[role][at];
            counts[role]++;
        }
        table->columns[role][at] = (double)NAN;
    }
    return part;
}

/* An animal is at the mean of those of its parts that were seen. */
static bool read_parts(CsvValues *values, Fields fields, const CsvRow *row, const CsvPoint *points,
                       uint32_t count) {
    Table *table = values->table;
    Part *parts = buffer_reserve(&values->parts, count, sizeof *parts);
    if (!parts) return csv_lack_memory(values);
    double sums[COLUMN_vz + 1] = {0}, counts[COLUMN_vz + 1] = {0};
    for (uint32_t i = 0; i < count; i++) {
        give_point(values, &fields, row, &points[i]);
        if (!read_fields(values, &fields)) return false;
        if (!is_unseen(values, &fields)) fields.roles = 0; /* The other cells are read once. */
        parts[i] = take_part(table, sums, counts);
    }
    for (Role role = COLUMN_x; role <= COLUMN_vz; role++) {
        if (counts[role] > 0 && table->columns[role])
            table->columns[role][table->count - 1] = sums[role] / counts[role];
    }
    values->partial_count += counts[COLUMN_x] > 0 && counts[COLUMN_x] < count;
    return poses_store_drift(&values->poses, parts, count, table) || csv_lack_memory(values);
}

static uint32_t count_parts(const CsvPoint *first, const CsvPoint *end) {
    uint32_t count = 1;
    while (first + count < end && first[count].animal == first->animal) count++;
    return count;
}

static bool read_points(CsvValues *values, Fields *fields, const CsvRow *row) {
    const CsvLayout *layout = values->layout;
    const CsvPoint *first = layout->points.data, *end = first + layout->point_count;
    for (const CsvPoint *point = first; point < end;) {
        const uint32_t count = count_parts(point, end);
        if (!begin_animal(values) ||
            (layout->animal_count > 0 && !csv_store(values, COLUMN_id, point->id)))
            return false;
        if (count == 1) give_point(values, fields, row, point);
        if (!(count == 1 ? read_fields(values, fields)
                         : read_parts(values, *fields, row, point, count)))
            return false;
        point += count;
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

/* The layout is settled by now. */
static void begin_rows(CsvValues *values) {
    const CsvPoint *points = values->layout->points.data;
    values->roles = roles_in(values->layout);
    for (uint32_t i = 0, count = 0; i < values->layout->point_count; i += count) {
        count = count_parts(points + i, points + values->layout->point_count);
        if (count > values->poses.most_parts) values->poses.most_parts = count;
    }
}

bool csv_values_add_row(CsvValues *values, const CsvRow *row) {
    if (values->row_count++ == 0) begin_rows(values);
    Fields fields = fields_of(values->layout, values->roles, row);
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
        problem_add(notice, ", ",
                    "of which some are missing in %" PRIu32
                    " of its positions, so steps go by the parts that both frames have",
                    values->partial_count);
    if (values->unsure_count > 0 && values->request->min_confidence > 0) {
        problem_add(notice, "; ", "%" PRIu32 " of the points are left out for their low confidence",
                    values->unsure_count);
    } else if (values->unsure_count > 0) {
        problem_add(
            &values->table->warning, "; ",
            "%" PRIu32
            " of the points have a confidence below 0.5; --min-confidence 0.5 leaves those out",
            values->unsure_count);
    }
}

bool csv_values_finish(CsvValues *values) {
    Table *table = values->table;
    if (!csv_settle_fields(values)) return false;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (!values->is_spoiled[role]) table->titles[role] = values->layout->titles[role];
    }
    describe_points(values);
    units_convert(table);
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
    poses_free(&values->poses);
    free(values->parts.data);
}
