#include "io/table/csv_layout.h"

#include "base/numeral.h"
#include "io/table/csv_cells.h"
#include "io/table/csv_points.h"
#include "io/table/csv_unused.h"

#include <ctype.h>
#include <string.h>

void csv_layout_free(CsvLayout *layout) {
    free(layout->points.data);
    free(layout->cells.data);
    *layout = (CsvLayout){0};
}

static void drop(CsvLayout *layout, Role role) {
    layout->columns[role] = NO_COLUMN;
    layout->titles[role].text[0] = '\0';
}

static void assign(CsvLayout *layout, Role role, uint32_t column, uint32_t rank, Span text) {
    layout->columns[role] = column;
    layout->ranks[role] = rank;
    layout->titles[role] = span_excerpt(text);
}

static bool is_chosen(Span choice, uint32_t column, Span text, const Title *title) {
    if (span_is_empty(choice)) return false;
    const Excerpt name = span_excerpt(choice);
    uint64_t number = 0;
    if (is_digit(span_first(choice)) &&
        numeral_parse_whole(choice, 1, UINT32_MAX, &number, &(Problem){""}))
        return number == column + 1;
    return span_is(span_trimmed(text), name.text) || span_is(title->whole, name.text);
}

static bool is_wanted(Role role, const TableRequest *request) {
    if (role >= COLUMN_energy && role < COLUMN_COUNT)
        return role <= COLUMN_cohesion && request->extras & EXTRA_LIFE;
    return true;
}

/* Only a column that the world needs is worth a refusal. */
static bool is_strict(Role role, const TableRequest *request) {
    return (role != COLUMN_z && role != COLUMN_vz) || request->extras & EXTRA_DEPTH;
}

static void note_column(CsvLayout *layout, uint32_t column, Span text,
                        const TableRequest *request) {
    const Title title = title_of(text);
    bool was_chosen = false;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (csv_layout_has(layout, role) ||
            !is_chosen(request->columns[role], column, text, &title))
            continue;
        assign(layout, role, column, RANK_CHOSEN, text);
        was_chosen = true;
    }
    Role role = ROLE_COUNT;
    const uint32_t rank = was_chosen ? RANK_NONE : title_role(&title, &role);
    layout->known_count += was_chosen || rank != RANK_NONE;
    if (rank == RANK_NONE || request->columns[role].start || !is_wanted(role, request)) return;

    if (role == COLUMN_id && rank > RANK_EXACT) role = ROLE_TRACK;
    if (csv_layout_has(layout, role) && rank == RANK_EXACT && layout->ranks[role] == RANK_EXACT &&
        is_strict(role, request))
        problem_set(&layout->fault, "two columns are named %s; rename one", role_name(role));
    if (!csv_layout_has(layout, role) || rank < layout->ranks[role])
        assign(layout, role, column, rank, text);
}

/* Several points in a row */

/* As x is followed by x.1 from pandas and R, by x_1 from MATLAB, or by x again. */
static bool has_repeat(const Header *header, uint32_t column) {
    if (column == NO_COLUMN) return false;
    const Excerpt title = span_excerpt(header->titles[column]);
    for (uint32_t i = column + 1; i < header->count; i++) {
        Span rest = header->titles[i];
        if (span_skip(&rest, title.text) && (span_is_empty(rest) || span_is(rest, "_1") ||
                                             (span_skip(&rest, ".") && cell_is_number(rest))))
            return true;
    }
    return false;
}

static void take_first_point(CsvLayout *layout, const Header *header) {
    const CsvPoint *points = layout->points.data, *last = points + layout->point_count - 1;
    for (Role role = COLUMN_x; role < POINT_ROLES; role++) {
        const uint32_t column = points->columns[role];
        const bool is_chosen = header->request->columns[role].start != NULL;
        if (role <= COLUMN_vz) drop(layout, role);
        if (column == NO_COLUMN || (role > COLUMN_vz && is_chosen)) continue;
        /* A time that only the first has is that of them all. Nor do the parts of one body have
         * clocks of their own: tHead is an angle. */
        if (role > COLUMN_vz && (last->columns[role] == NO_COLUMN || header->has_ids ||
                                 (last > points && points[1].animal == points->animal)))
            continue;
        const Span text = header->titles[column];
        const bool is_guess = role == COLUMN_z && !title_has_word(text, "z");
        assign(layout, role, column,
               is_chosen  ? RANK_CHOSEN
               : is_guess ? RANK_GUESS
                          : RANK_SPELLING,
               text);
    }
}

static void find_points(CsvLayout *layout, Header *header, bool is_long) {
    const uint32_t id = layout->columns[csv_layout_has(layout, COLUMN_id) ? COLUMN_id : ROLE_TRACK];
    header->repeats = is_long && has_repeat(header, layout->columns[COLUMN_x]);
    header->has_ids = id != NO_COLUMN && !(header->repeats && has_repeat(header, id));
    const bool is_x_chosen =
        csv_layout_has(layout, COLUMN_x) && layout->ranks[COLUMN_x] == RANK_CHOSEN;
    if (is_x_chosen || (is_long && (!header->repeats || header->has_ids)) ||
        !csv_find_points(layout, header))
        return;

    layout->fault.text[0] = '\0';
    take_first_point(layout, header);
    drop(layout, ROLE_POSITION);
    if (header->has_ids) return;
    drop(layout, COLUMN_id);
    drop(layout, ROLE_TRACK);
}

/* Each point reads what the first one does. */
static void settle_point(CsvLayout *layout, const Header *header, CsvPoint *point) {
    const CsvPoint *first = layout->points.data;
    for (Role role = COLUMN_x; role < POINT_ROLES; role++) {
        const uint32_t column = point->columns[role];
        if (!csv_layout_has(layout, role) || layout->columns[role] != first->columns[role])
            continue;
        if (column != NO_COLUMN) {
            point->roles |= 1U << role;
            layout->known_count++;
            if (column > layout->last_known) layout->last_known = column;
        } else if (role <= COLUMN_vz && layout->ranks[role] == RANK_CHOSEN) {
            problem_set(&layout->fault, "\"%s\" has no column like \"%s\" beside it to take for %s",
                        span_excerpt(header->titles[point->columns[COLUMN_x]]).text,
                        layout->titles[role].text, role_name(role));
        }
    }
}

/* Headers */

/* A component without its fellows is a fault under its own name, and otherwise no component. */
static void need_with(CsvLayout *layout, Role role, Role fellow, const TableRequest *request) {
    if (!csv_layout_has(layout, role) || csv_layout_has(layout, fellow)) return;
    if (layout->ranks[role] <= RANK_EXACT && is_strict(role, request) && !layout->fault.text[0]) {
        problem_set(&layout->fault, "there is a column %s but no %s; give both or neither",
                    role_name(role), role_name(fellow));
    }
    drop(layout, role);
}

/* The head's velocity is not the centroid's. A receiver's altitude is too rough for a z, unless it
 * is asked for. */
static void drop_unsuited(CsvLayout *layout) {
    const Span x = span_of(layout->titles[COLUMN_x].text);
    for (Role role = COLUMN_vx; role <= ROLE_SPEED; role++) {
        if ((role > COLUMN_vz && role < ROLE_HEADING) || layout->ranks[role] == RANK_CHOSEN)
            continue;
        if (strcmp(title_of(span_of(layout->titles[role].text)).source, title_of(x).source) != 0)
            drop(layout, role);
    }
    if (title_is_longitude(x) && layout->ranks[COLUMN_z] >= RANK_GUESS) drop(layout, COLUMN_z);
}

static void settle_roles(CsvLayout *layout, const TableRequest *request) {
    drop_unsuited(layout);
    if (!csv_layout_has(layout, COLUMN_id) && csv_layout_has(layout, ROLE_TRACK)) {
        assign(layout, COLUMN_id, layout->columns[ROLE_TRACK], layout->ranks[ROLE_TRACK],
               span_of(layout->titles[ROLE_TRACK].text));
        drop(layout, ROLE_TRACK);
    }
    need_with(layout, COLUMN_vx, COLUMN_vy, request);
    need_with(layout, COLUMN_vy, COLUMN_vx, request);
    need_with(layout, COLUMN_vz, COLUMN_vx, request);
    need_with(layout, COLUMN_vz, COLUMN_z, request);
    if (csv_layout_has(layout, COLUMN_x)) drop(layout, ROLE_POSITION);
    for (Role role = ROLE_HEADING; role <= ROLE_VELOCITY; role++) {
        if (role != ROLE_POSITION &&
            (csv_layout_has(layout, COLUMN_vx) || layout->animal_count > 0))
            drop(layout, role);
    }
    if (!csv_layout_has(layout, ROLE_HEADING)) drop(layout, ROLE_SPEED);
    const bool is_timed = csv_layout_has(layout, ROLE_FRAME) || csv_layout_has(layout, ROLE_TIME) ||
                          csv_layout_has(layout, ROLE_DATE);
    if (!is_timed) drop(layout, ROLE_TRACK);

    for (Role role = 0; role < ROLE_COUNT; role++) {
        const uint32_t column = layout->columns[role];
        if (column == NO_COLUMN && !span_is_empty(request->columns[role]) && !layout->fault.text[0])
            problem_set(&layout->fault, "there is no column \"%s\" to take for %s",
                        span_excerpt(request->columns[role]).text, role_name(role));
        if (column == NO_COLUMN) continue;
        const bool is_needed = role == COLUMN_x || role == COLUMN_y ||
                               (layout->ranks[role] <= RANK_EXACT && is_strict(role, request));
        if (column > layout->last_known) layout->last_known = column;
        if (column > layout->last_needed && is_needed) layout->last_needed = column;
    }
    layout->has_frames = is_timed || layout->animal_count > 0;
}

/* Between spaces, a unit such as (cm) or [in m] belongs to the title before it. */
static Span with_its_unit(Span title, Cells *cells) {
    enum { LONGEST_UNIT = 24 };
    const Span rest = span_trimmed(cells->rest);
    const Span near = {title.start,
                       span_length(rest) > LONGEST_UNIT ? rest.start + LONGEST_UNIT : rest.end};
    const char *open = span_before(near, "([").end, *close = span_before(near, ")]").end;
    if (cells->ended || close == near.end || close < title.end || open > rest.start || open > close)
        return title;
    cells->rest = span_trimmed((Span){close + 1, rest.end});
    cells->ended = span_is_empty(cells->rest);
    return (Span){title.start, close + 1};
}

/* Into the layout's cells. Returns whether a quote was left open. */
static bool split_titles(CsvLayout *layout, Span line, bool heed_comments) {
    Span *titles = layout->cells.data, text;
    Cells cells = cells_of(line, layout->delimiter);
    const bool may_have_units = layout->delimiter == ' ' && span_before(line, "\"").end == line.end;
    for (uint32_t column = 0; cells_next(&cells, heed_comments, &text); column++) {
        /* A spreadsheet puts a header that was a comment in quotes, mark and all. */
        if (column == 0 && span_skip(&text, "#")) text = span_trimmed(text);
        titles[column] = may_have_units ? with_its_unit(text, &cells) : text;
        if (!span_is_empty(text)) layout->column_count = column + 1;
    }
    return cells.unclosed;
}

static size_t most_cells(Span line, char delimiter) {
    size_t count = 1;
    for (const char *at = line.start; at < line.end; at++) count += *at == delimiter || *at == '\t';
    return count;
}

/* Longitude goes with latitude, and with no other y. */
static bool has_both_axes(const CsvLayout *layout) {
    if (!csv_layout_has(layout, COLUMN_x)) return csv_layout_has(layout, ROLE_POSITION);
    const bool is_chosen =
        layout->ranks[COLUMN_x] == RANK_CHOSEN || layout->ranks[COLUMN_y] == RANK_CHOSEN;
    return csv_layout_has(layout, COLUMN_y) &&
           (is_chosen || title_is_longitude(span_of(layout->titles[COLUMN_x].text)) ==
                             title_is_latitude(span_of(layout->titles[COLUMN_y].text)));
}

static bool try_header(CsvLayout *layout, Span line, char delimiter, bool heed_comments,
                       Header header) {
    *layout = (CsvLayout){delimiter, .points = layout->points, .cells = layout->cells};
    memset(layout->columns, 0xFF, sizeof layout->columns);
    header.titles = buffer_reserve(&layout->cells, most_cells(line, delimiter), sizeof(Span));
    if (!header.titles) return false;
    const bool is_unclosed = split_titles(layout, line, heed_comments);
    header.count = layout->column_count;
    for (uint32_t column = 0; column < header.count; column++)
        note_column(layout, column, header.titles[column], header.request);
    for (Role role = COLUMN_x; role <= COLUMN_y && csv_layout_has(layout, ROLE_POSITION); role++) {
        if (layout->ranks[role] >= RANK_GUESS) drop(layout, role);
    }
    find_points(layout, &header, has_both_axes(layout));
    if (!has_both_axes(layout)) return false;

    if (csv_layout_has(layout, COLUMN_x) && layout->columns[COLUMN_x] == layout->columns[COLUMN_y])
        problem_set(&layout->fault, "the column \"%s\" cannot be both x and y",
                    layout->titles[COLUMN_x].text);
    settle_roles(layout, header.request);
    for (uint32_t i = 0; i < layout->point_count; i++)
        settle_point(layout, &header, (CsvPoint *)layout->points.data + i);
    layout->is_doubtful = csv_layout_has(layout, ROLE_POSITION) || is_unclosed ||
                          (delimiter == ' ' && 3 * layout->known_count < 2 * layout->column_count);
    if (!csv_list_unused(layout, header.titles, header.request))
        problem_set(&layout->fault, "there is not enough memory for this many columns");
    return true;
}

/* As TRex's X#wcentroid does. */
static bool has_title_with_hash(Span line, char delimiter) {
    const char *hash = span_before(line, "#").end;
    const Span rest = {hash, line.end};
    return hash > line.start && span_length(rest) > 1 && isalpha((unsigned char)hash[-1]) &&
           isalpha((unsigned char)hash[1]) &&
           span_before(rest, (const char[]){delimiter, '\0'}).end < line.end;
}

bool csv_layout_from_header(CsvLayout *layout, Span line, const LinesAbove *above,
                            const TableRequest *request) {
    const Header header = {.above = above, .request = request};
    for (const char *delimiter = CSV_DELIMITERS; *delimiter; delimiter++) {
        const bool may_have_comment = *delimiter == ' ' || !has_title_with_hash(line, *delimiter);
        if (may_have_comment && try_header(layout, line, *delimiter, true, header)) return true;
        if (*delimiter != ' ' && try_header(layout, line, *delimiter, false, header)) return true;
    }
    return false;
}

bool csv_layout_from_words(CsvLayout *layout, Span line, const TableRequest *request) {
    return try_header(layout, line, ' ', true,
                      (Header){.above = &(LinesAbove){.count = 0}, .request = request});
}

uint32_t csv_list_titles(Span line, Problem *list) {
    enum { MOST_LISTED = 16 };
    const char *delimiter = CSV_DELIMITERS;
    while (*delimiter != ' ' && span_before(line, (const char[]){*delimiter, '\0'}).end == line.end)
        delimiter++;
    Cells cells = cells_of(line, *delimiter);
    uint32_t count = 0;
    list->text[0] = '\0';
    for (Span text; cells_next(&cells, false, &text);) {
        if (span_is_empty(text)) continue;
        if (cell_is_number(text)) return 0;
        if (count++ < MOST_LISTED) problem_add(list, ", ", "%s", span_excerpt(text).text);
    }
    if (count > MOST_LISTED) problem_add(list, " ", "and %u more", (unsigned)(count - MOST_LISTED));
    return count;
}
