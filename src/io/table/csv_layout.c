#include "io/table/csv_layout.h"

#include "base/key_map.h"
#include "base/numeral.h"
#include "io/table/csv_cells.h"

#include <ctype.h>
#include <string.h>

/* ' ' comes last, and stands for any run of spaces. */
static const char DELIMITERS[] = ",;\t| ";

void csv_layout_free(CsvLayout *layout) {
    free(layout->animals.data);
    free(layout->cells.data);
    *layout = (CsvLayout){0};
}

static bool has(const CsvLayout *layout, Role role) {
    return layout->columns[role] != NO_COLUMN;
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
        if (has(layout, role) || !is_chosen(request->columns[role], column, text, &title)) continue;
        assign(layout, role, column, RANK_CHOSEN, text);
        was_chosen = true;
        if (role == COLUMN_x && title_is_geographic(&title)) layout->is_geographic = true;
    }
    Role role = ROLE_COUNT;
    const uint32_t rank = was_chosen ? RANK_NONE : title_role(&title, &role);
    layout->known_count += was_chosen || rank != RANK_NONE;
    if (rank == RANK_NONE || request->columns[role].start || !is_wanted(role, request)) return;

    if (role == COLUMN_id && rank > RANK_EXACT) role = ROLE_TRACK;
    if (has(layout, role) && rank == RANK_EXACT && layout->ranks[role] == RANK_EXACT &&
        is_strict(role, request))
        problem_set(&layout->fault, "two columns are named %s; rename one", role_name(role));
    if (!has(layout, role) || rank < layout->ranks[role]) assign(layout, role, column, rank, text);
}

/* Wide tables */

static WideAnimal *animal_numbered(CsvLayout *layout, KeyMap *ids, uint32_t id) {
    uint32_t index = 0;
    if (!key_map_number(ids, id, &index)) return NULL;
    WideAnimal *animal = (WideAnimal *)layout->animals.data + index;
    if (index == layout->animal_count) {
        memset(animal, 0xFF, sizeof *animal);
        animal->id = id;
        layout->animal_count++;
    }
    return animal;
}

static bool find_animals(CsvLayout *layout, Cells cells, bool heed_comments) {
    if (!buffer_reserve(&layout->animals, layout->column_count, sizeof(WideAnimal))) return false;
    KeyMap ids = {0};
    Span text;
    bool is_wide = true;
    for (uint32_t column = 0; is_wide && cells_next(&cells, heed_comments, &text); column++) {
        const Title title = title_of(text);
        Column component = COLUMN_COUNT;
        uint32_t id = 0;
        if (!title_is_numbered(&title, &component, &id)) continue;
        WideAnimal *animal = animal_numbered(layout, &ids, id);
        is_wide = animal && animal->columns[component] == NO_COLUMN;
        if (is_wide) animal->columns[component] = layout->last_known = column;
        if (animal == layout->animals.data) assign(layout, component, column, RANK_SPELLING, text);
        layout->known_count++;
    }
    free(ids.slots);
    const WideAnimal *animals = layout->animals.data;
    for (uint32_t i = 0; i < layout->animal_count; i++)
        is_wide = is_wide && animals[i].columns[COLUMN_x] != NO_COLUMN &&
                  animals[i].columns[COLUMN_y] != NO_COLUMN;
    return is_wide && layout->animal_count > 0;
}

/* Headers */

/* A component without its fellows is a fault under its own name, and otherwise no component. */
static void need_with(CsvLayout *layout, Role role, Role fellow, const TableRequest *request) {
    if (!has(layout, role) || has(layout, fellow)) return;
    if (layout->ranks[role] <= RANK_EXACT && is_strict(role, request) && !layout->fault.text[0]) {
        problem_set(&layout->fault, "there is a column %s but no %s; give both or neither",
                    role_name(role), role_name(fellow));
    }
    drop(layout, role);
}

static void settle_roles(CsvLayout *layout, const TableRequest *request) {
    if (!has(layout, COLUMN_id) && has(layout, ROLE_TRACK)) {
        assign(layout, COLUMN_id, layout->columns[ROLE_TRACK], layout->ranks[ROLE_TRACK],
               span_of(layout->titles[ROLE_TRACK].text));
        drop(layout, ROLE_TRACK);
    }
    need_with(layout, COLUMN_vx, COLUMN_vy, request);
    need_with(layout, COLUMN_vy, COLUMN_vx, request);
    need_with(layout, COLUMN_vz, COLUMN_vx, request);
    need_with(layout, COLUMN_vz, COLUMN_z, request);
    if (has(layout, COLUMN_x)) drop(layout, ROLE_POSITION);
    for (Role role = ROLE_HEADING; role <= ROLE_VELOCITY; role++) {
        if (role != ROLE_POSITION && (has(layout, COLUMN_vx) || layout->animal_count > 0))
            drop(layout, role);
    }
    if (!has(layout, ROLE_HEADING)) drop(layout, ROLE_SPEED);
    if (!has(layout, ROLE_FRAME) && !has(layout, ROLE_TIME)) drop(layout, ROLE_TRACK);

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
}

static bool try_header(CsvLayout *layout, Span line, char delimiter, bool heed_comments,
                       const TableRequest *request) {
    *layout = (CsvLayout){delimiter, .animals = layout->animals, .cells = layout->cells};
    memset(layout->columns, 0xFF, sizeof layout->columns);
    Cells cells = cells_of(line, delimiter);
    Span text;
    for (uint32_t column = 0; cells_next(&cells, heed_comments, &text); column++) {
        note_column(layout, column, text, request);
        if (!span_is_empty(text)) layout->column_count = column + 1;
    }
    const bool is_long = has(layout, COLUMN_x) ? has(layout, COLUMN_y) : has(layout, ROLE_POSITION);
    /* With ids, x1 and x2 are more likely the corners of a box. */
    const bool may_be_wide = !has(layout, COLUMN_x) && !has(layout, COLUMN_id) &&
                             !has(layout, ROLE_TRACK) && !request->columns[COLUMN_x].start;
    if (!is_long &&
        !(may_be_wide && find_animals(layout, cells_of(line, delimiter), heed_comments)))
        return false;

    settle_roles(layout, request);
    layout->is_doubtful = has(layout, ROLE_POSITION) ||
                          (delimiter == ' ' && 3 * layout->known_count < 2 * layout->column_count);
    if (!buffer_reserve(&layout->cells, (size_t)layout->column_count + layout->last_known,
                        sizeof(Span)))
        problem_set(&layout->fault, "there is not enough memory for this many columns");
    return layout->cells.data != NULL;
}

/* As TRex's X#wcentroid does. */
static bool has_title_with_hash(Span line, char delimiter) {
    const char *hash = span_before(line, "#").end;
    const Span rest = {hash, line.end};
    return hash > line.start && span_length(rest) > 1 && isalpha((unsigned char)hash[-1]) &&
           isalpha((unsigned char)hash[1]) &&
           span_before(rest, (const char[]){delimiter, '\0'}).end < line.end;
}

bool csv_layout_from_header(CsvLayout *layout, Span line, const TableRequest *request) {
    for (const char *delimiter = DELIMITERS; *delimiter; delimiter++) {
        const bool may_have_comment = *delimiter == ' ' || !has_title_with_hash(line, *delimiter);
        if (may_have_comment && try_header(layout, line, *delimiter, true, request)) return true;
        if (*delimiter != ' ' && try_header(layout, line, *delimiter, false, request)) return true;
    }
    return false;
}

uint32_t csv_list_titles(Span line, Problem *list) {
    enum { MOST_LISTED = 16 };
    const char *delimiter = DELIMITERS;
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
