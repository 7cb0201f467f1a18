#include "io/table/csv_unused.h"

#include "io/table/coordinates.h"
#include "io/table/csv_cells.h"

#include <inttypes.h>

/* With a width, a height is that of a box. */
static bool looks_like_position(Span title, const TableRequest *request, bool has_width) {
    const Span none = span_of("");
    const bool is_x_chosen = request->columns[COLUMN_x].start,
               is_z_chosen = request->columns[COLUMN_z].start;
    AxisWords unwanted = {{{0}}};
    for (Role role = COLUMN_x; role <= COLUMN_z; role++) {
        if (is_x_chosen || (role == COLUMN_z && is_z_chosen)) unwanted.words[role] = none;
    }
    Coordinate coordinate;
    if (coordinate_of(title, &unwanted, &coordinate)) return coordinate.role <= COLUMN_z;
    return !is_x_chosen && !is_z_chosen && !has_width && title_has_word(title, "height");
}

bool csv_list_unused(CsvLayout *layout, const Span *titles, const TableRequest *request) {
    bool *is_used = calloc((size_t)layout->column_count + 1, sizeof *is_used);
    if (!is_used) return false;
    const CsvPoint *points = layout->points.data;
    for (Role role = 0; role < ROLE_COUNT; role++) {
        if (csv_layout_has(layout, role)) is_used[layout->columns[role]] = true;
        for (uint32_t i = 0; i < layout->point_count && role < POINT_ROLES; i++) {
            if (points[i].roles >> role & 1) is_used[points[i].columns[role]] = true;
        }
    }
    bool has_width = false;
    for (uint32_t i = 0; i < layout->column_count; i++)
        has_width |= title_has_word(titles[i], "width");
    for (uint32_t i = 0; i < layout->column_count; i++) {
        if (is_used[i] || !looks_like_position(titles[i], request, has_width)) continue;
        if (layout->unused_count < MOST_UNUSED)
            layout->unused[layout->unused_count] = (UnusedColumn){i, span_excerpt(titles[i])};
        layout->unused_count++;
    }
    free(is_used);
    return true;
}

/* After the first rows, only now and then. */
void csv_look_at_unused(const CsvLayout *layout, const CsvRow *row, uint32_t number,
                        UnusedSet *numeric) {
    enum { ROWS_BETWEEN_LOOKS = 64 };
    if (number > ROWS_BETWEEN_LOOKS && number % ROWS_BETWEEN_LOOKS != 0) return;
    for (uint32_t i = 0; i < layout->unused_count && i < MOST_UNUSED; i++) {
        if (cell_is_number(csv_cell(row, layout->unused[i].column))) *numeric |= 1U << i;
    }
}

void csv_warn_of_unused(const CsvLayout *layout, UnusedSet numeric, Problem *warning) {
    Problem list = {""};
    uint32_t count = 0;
    for (uint32_t i = 0; i < layout->unused_count && i < MOST_UNUSED; i++) {
        if (!(numeric >> i & 1)) continue;
        const char *title = layout->unused[i].title.text;
        problem_add(&list, ", ", "\"%s\"", title);
        if (words_equal(title, layout->titles[COLUMN_x].text) ||
            words_equal(title, layout->titles[COLUMN_y].text))
            problem_add(&list, " ", "(column %" PRIu32 ")", layout->unused[i].column + 1);
        count++;
    }
    if (count == 0) return;
    if (layout->unused_count > MOST_UNUSED)
        problem_add(&list, " ", "and %" PRIu32 " more", layout->unused_count - MOST_UNUSED);
    problem_add(warning, "; ", "%s %s left out; --columns says which to take, as in z=NAME",
                list.text,
                count > 1 ? "look like positions and were" : "looks like a position and was");
}
