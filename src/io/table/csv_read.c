#include "io/table/csv.h"

#include "base/numeral.h"
#include "base/random.h"
#include "io/boid_list.h"
#include "io/table/csv_layout.h"

#include <inttypes.h>
#include <math.h>

/* Lines above the header that are neither blank nor comments; lines that one row may span. */
enum { MAX_TITLE_LINES = 100, MAX_ROW_LINES = 100 };

/* What the table has shown of one decimal mark. */
typedef struct MarkEvidence {
    bool used;           /* by a number that has only one reading */
    uint32_t doubt_line; /* of the first that has two, such as 1,500; or 0 */
    Excerpt doubt;
} MarkEvidence;

typedef struct Import {
    TextReader *reader;
    const FlockSettings *flock;
    const RuleSettings *rules;
    uint32_t extras; /* of the world */
    CsvLayout layout;
    bool has_header;
    bool header_is_comment; /* as NumPy writes it */
    uint32_t title_lines;
    MarkEvidence point, comma;
    char id_mark;      /* of the row that is being read; see BoidSource */
    bool ids_count_on; /* some id is such as 999 or 1.001, so 1.000 may be a thousand */
    BoidList list;
} Import;

/* Numbers */

static MarkEvidence *evidence_for(Import *import, char mark) {
    return mark == ',' ? &import->comma : &import->point;
}

static bool fail_cell(Import *import, Column field, Span cell, const char *wanted) {
    if (span_is_empty(cell)) {
        return text_reader_fail(import->reader, "%s is empty; fill in %s, or delete the row",
                                column_name(field), wanted);
    }
    return text_reader_fail(import->reader, "%s is \"%s\"; it must be %s", column_name(field),
                            span_excerpt(cell).text, wanted);
}

/* A doubtful mark is taken as a decimal one, and check_marks() sees that the table bears it out. */
static bool read_real(Import *import, const CsvRow *row, Column field, float *value) {
    const Span cell = row->cells[field];
    Numeral numeral;
    if (!numeral_read(cell, &numeral) || !number_parse_float(numeral.plain, value) ||
        fabsf(*value) > MAX_BOID_VALUE) {
        return fail_cell(import, field, cell, "a number from -1e9 to 1e9");
    }
    MarkEvidence *evidence = evidence_for(import, numeral.mark);
    if (numeral.mark && !numeral.ambiguous) evidence->used = true;
    if (numeral.ambiguous && evidence->doubt_line == 0) {
        evidence->doubt_line = text_reader_line_number(import->reader);
        evidence->doubt = span_excerpt(cell);
    }
    return true;
}

/* A doubtful id is taken as thousands until settle_ids() has seen the whole table. */
static bool read_id(Import *import, Span cell, uint32_t *id) {
    Numeral numeral;
    uint64_t value = 0;
    if (numeral_read(cell, &numeral)) {
        const char mark = numeral.mark;
        import->id_mark = (char)(numeral.ambiguous ? mark : 0);
        if (numeral.ambiguous) numeral_take_as_grouped(&numeral);
        if (numeral_to_whole(&numeral, UINT32_MAX, &value)) {
            if (mark && !import->id_mark) evidence_for(import, mark)->used = true;
            import->ids_count_on |= !mark || (import->id_mark && value % 1000 != 0);
            *id = (uint32_t)value;
            return true;
        }
    }
    return fail_cell(import, COLUMN_id, cell, "a whole number from 0 to 4294967295");
}

static bool read_species(Import *import, Span cell, uint32_t *species) {
    Numeral numeral;
    uint64_t value = 0;
    if (!numeral_read(cell, &numeral) || !numeral_to_whole(&numeral, MAX_SPECIES - 1, &value)) {
        return fail_cell(import, COLUMN_species, cell, "a whole number from 0 to 7");
    }
    *species = (uint32_t)value;
    return true;
}

static bool fail_doubt(Import *import, const MarkEvidence *evidence) {
    const Span text = span_of(evidence->doubt.text);
    Numeral numeral;
    Problem cause = {"a number can be read in two ways"};
    if (numeral_read(text, &numeral)) numeral_describe_doubt(text, &numeral, &cause);
    return text_reader_fail_at(import->reader, evidence->doubt_line,
                               "%s, or save the table with decimal points and no thousands "
                               "separators",
                               cause.text);
}

/* Spreadsheets separate cells with semicolons just where the comma is the decimal mark. */
static bool check_marks(Import *import) {
    const MarkEvidence *point = &import->point;
    const MarkEvidence *comma = &import->comma;
    const bool commas_are_decimal =
        (comma->used || import->layout.delimiter == ';') && !point->used;
    if (comma->doubt_line && !commas_are_decimal) return fail_doubt(import, comma);
    const bool points_are_decimal = point->used || !(comma->used || comma->doubt_line);
    return !point->doubt_line || points_are_decimal || fail_doubt(import, point);
}

static bool is_decimal_in_ids(Import *import, char mark) {
    const MarkEvidence *own = evidence_for(import, mark);
    const MarkEvidence *other = evidence_for(import, mark == ',' ? '.' : ',');
    if (own->used || own->doubt_line) return true;
    if (other->used || other->doubt_line || import->ids_count_on) return false;
    return (mark == ',') == (import->layout.delimiter == ';');
}

/* 1.000 is one where the table has decimal points, and a thousand where it has decimal commas. */
static bool settle_ids(Import *import) {
    const Flock *flock = &import->list.flock;
    for (uint32_t i = 0; i < flock->count; i++) {
        const BoidSource source = import->list.sources[i];
        if (!source.id_mark || !is_decimal_in_ids(import, source.id_mark)) continue;
        if (flock->id[i] % 1000 != 0) {
            return text_reader_fail_at(import->reader, source.line,
                                       "id is \"%" PRIu32 "%c%03" PRIu32
                                       "\"; it must be a whole number, with no thousands separator",
                                       flock->id[i] / 1000, source.id_mark, flock->id[i] % 1000);
        }
        flock->id[i] /= 1000;
    }
    return boid_list_check_ids(&import->list, import->reader);
}

/* Rows */

static bool has(const Import *import, Column field) {
    return import->layout.columns[field] != NO_COLUMN;
}

/* The direction of a random point in a disc or ball, since sin() and cos() differ between systems.
 */
static void give_heading(Boid *boid, const FlockSettings *flock, bool is_deep) {
    const uint64_t key = random_key(flock->seed, 0, PURPOSE_BIRTH);
    for (uint32_t draw = 0;; draw += 2) {
        const double x = 2 * random_unit(key, boid->id, draw) - 1;
        const double y = 2 * random_unit(key, boid->id, draw + 1) - 1;
        const double z = is_deep ? 2 * random_unit(~key, boid->id, draw) - 1 : 0;
        const double length = sqrt(x * x + y * y + z * z);
        if (length > 1 || length == 0) continue;
        boid->vx = (float)(x / length * (double)flock->max_speed);
        boid->vy = (float)(y / length * (double)flock->max_speed);
        boid->vz = (float)(z / length * (double)flock->max_speed);
        return;
    }
}

static bool read_gene(Import *import, const CsvRow *row, Column column, float *gene) {
    if (!has(import, column)) return true;
    return read_real(import, row, column, gene) &&
           ((*gene >= 0 && *gene <= MAX_GENE) ||
            text_reader_fail(import->reader, "%s is \"%s\"; a gene must be from 0 to 2",
                             column_name(column), span_excerpt(row->cells[column]).text));
}

/* What the table lacks is as for the average founder. */
static bool read_life(Import *import, const CsvRow *row, Boid *boid) {
    boid->energy = 1.5F;
    boid->alignment = import->rules[RULE_ALIGNMENT].weight;
    boid->cohesion = import->rules[RULE_COHESION].weight;
    if (has(import, COLUMN_energy) && !read_real(import, row, COLUMN_energy, &boid->energy))
        return false;
    if (boid->energy <= 0)
        return text_reader_fail(import->reader, "energy is \"%s\"; a living boid has more than 0",
                                span_excerpt(row->cells[COLUMN_energy]).text);
    return read_gene(import, row, COLUMN_alignment, &boid->alignment) &&
           read_gene(import, row, COLUMN_cohesion, &boid->cohesion);
}

static bool read_boid(Import *import, const CsvRow *row, Boid *boid) {
    *boid = (Boid){.id = import->list.flock.count};
    if (!read_real(import, row, COLUMN_x, &boid->x)) return false;
    if (!read_real(import, row, COLUMN_y, &boid->y)) return false;
    if (has(import, COLUMN_vx) && !(read_real(import, row, COLUMN_vx, &boid->vx) &&
                                    read_real(import, row, COLUMN_vy, &boid->vy))) {
        return false;
    }
    if (has(import, COLUMN_z) && !read_real(import, row, COLUMN_z, &boid->z)) return false;
    if (has(import, COLUMN_vz) && !read_real(import, row, COLUMN_vz, &boid->vz)) return false;
    if (import->list.extras & EXTRA_LIFE && !read_life(import, row, boid)) return false;
    if (has(import, COLUMN_id) && !read_id(import, row->cells[COLUMN_id], &boid->id)) return false;
    if (!has(import, COLUMN_vx))
        give_heading(boid, import->flock, import->list.extras & EXTRA_DEPTH);
    return !has(import, COLUMN_species) ||
           read_species(import, row->cells[COLUMN_species], &boid->species);
}

static bool check_cell_count(Import *import, const CsvRow *row) {
    const CsvLayout *layout = &import->layout;
    if (!span_is_empty(row->surplus)) {
        return text_reader_fail(import->reader,
                                "\"%s\" lies beyond the header's %zu columns; name its column, or "
                                "put quotes round numbers that have a comma",
                                span_excerpt(row->surplus).text, layout->column_count);
    }
    return row->cell_count > layout->last_known ||
           text_reader_fail(import->reader,
                            "this row ends after %zu of the header's %zu columns; fill it in, or "
                            "put # before a comment",
                            row->cell_count, layout->column_count);
}

static bool read_row(Import *import, Span line) {
    CsvRow row = csv_layout_split(&import->layout, line);
    for (size_t lines = 1; row.unclosed; lines++) {
        if (lines == MAX_ROW_LINES || !text_reader_extend(import->reader, &line)) {
            return text_reader_fail(import->reader, "a quote opens here and is never closed; close "
                                                    "it or take it out");
        }
        row = csv_layout_split(&import->layout, line);
    }
    Boid boid;
    if (row.is_blank) return true;
    if (!check_cell_count(import, &row) || !read_boid(import, &row, &boid) ||
        !boid_list_add(&import->list, boid, MAX_BOIDS, import->reader))
        return false;
    import->list.sources[import->list.flock.count - 1].id_mark = import->id_mark;
    return true;
}

/* The header */

static const char *header_fault(const CsvLayout *layout) {
    const bool has_vx = layout->columns[COLUMN_vx] != NO_COLUMN;
    if (layout->columns[COLUMN_vz] != NO_COLUMN && !has_vx) return "there is a column vz but no vx";
    if (layout->columns[COLUMN_vz] != NO_COLUMN && layout->columns[COLUMN_z] == NO_COLUMN)
        return "there is a column vz but no z";
    if (has_vx == (layout->columns[COLUMN_vy] != NO_COLUMN)) return NULL;
    return has_vx ? "there is a column vx but no vy" : "there is a column vy but no vx";
}

static bool take_header(Import *import, const CsvLayout *layout, bool is_comment) {
    if (layout->repeated) {
        return is_comment ||
               text_reader_fail(import->reader, "two columns are named %s; rename one",
                                layout->repeated);
    }
    if (header_fault(layout)) {
        return is_comment ||
               text_reader_fail(import->reader, "%s; give both or neither", header_fault(layout));
    }
    import->layout = *layout;
    const bool has_life =
        has(import, COLUMN_energy) || has(import, COLUMN_alignment) || has(import, COLUMN_cohesion);
    import->list.extras = (has(import, COLUMN_z) ? EXTRA_DEPTH : 0U) | (has_life ? EXTRA_LIFE : 0U);
    import->has_header = true;
    import->header_is_comment = is_comment;
    return true;
}

static bool fail_no_header(Import *import) {
    return text_reader_fail_at(import->reader, 1,
                               "no header names the columns x and y; start the table with a line "
                               "such as id,x,y,vx,vy,species");
}

/* "#,x,y" and ";x;y" are headers with an odd first column, not comments. */
static bool skip_comment_mark(Span *text) {
    Span rest = *text;
    if (!span_skip(&rest, "#") && !span_skip(&rest, "; ")) return false;
    const char next = span_first(rest);
    if (next == ',' || next == ';' || next == '\t') return false;
    *text = rest;
    return true;
}

/* Until the first row, a header gives way to a later one, as it may have been a title about x and
 * y. A comment never displaces a plain header. */
static bool read_line_above_rows(Import *import, Span line) {
    Span text = span_trimmed(line);
    const bool is_comment = skip_comment_mark(&text);
    const bool may_be_header = !is_comment || !import->has_header || import->header_is_comment;
    CsvLayout layout;
    if (may_be_header &&
        csv_layout_from_header(is_comment ? text : line, import->extras, &layout)) {
        return take_header(import, &layout, is_comment);
    }
    if (import->has_header) return read_row(import, line);
    if (is_comment || span_is_empty(text)) return true;
    return ++import->title_lines <= MAX_TITLE_LINES || fail_no_header(import);
}

static bool read_table(Import *import) {
    for (Span line; text_reader_next(import->reader, &line);) {
        const bool has_rows = import->list.flock.count > 0;
        if (!(has_rows ? read_row(import, line) : read_line_above_rows(import, line))) return false;
    }
    if (text_reader_failed(import->reader)) return false;
    return import->has_header ? check_marks(import) && settle_ids(import) : fail_no_header(import);
}

static bool import_boids(TextReader *reader, Scene *scene) {
    if (!reader) return false;
    Import import = {.reader = reader,
                     .flock = &scene->settings.flock,
                     .rules = scene->settings.rules,
                     .extras = (scene->settings.world.depth > 0 ? EXTRA_DEPTH : 0U) |
                               (settings_have_life(&scene->settings) ? EXTRA_LIFE : 0U)};
    const bool done = read_table(&import);
    if (done) {
        scene_take_boids(scene, &import.list.flock);
        scene->lost_depth = import.layout.names_z && !(import.extras & EXTRA_DEPTH);
    }
    boid_list_free(&import.list);
    text_reader_close(reader);
    return done;
}

bool csv_read_file(const char *path, Scene *scene, Problem *problem) {
    return import_boids(text_reader_open(path, problem), scene);
}

bool csv_read_text(const char *name, const char *text, size_t size, Scene *scene,
                   Problem *problem) {
    return import_boids(text_reader_over(name, text, size, problem), scene);
}
