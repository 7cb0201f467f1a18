#include "io/table/csv_points.h"

#include "base/key_map.h"
#include "io/table/coordinates.h"
#include "io/table/csv_cells.h"

#include <string.h>

/* The first cells of DeepLabCut's header rows, and of others like them. */
static const char PART_ROWS[] = "bodyparts bodypart keypoints keypoint nodes node";
static const char ANIMAL_ROWS[] = "individuals individual";

static const char CONFIDENCES[] = "score likelihood confidence conf";

/* A point that the titles may make. */
typedef struct LabeledPoint {
    CsvPoint point;
    Label label;
    uint32_t repeat; /* how many before it have the same label */
    uint64_t above;  /* a hash of the cells above it that tell animals apart */
    Span cell;       /* above it, in the row that is being read */
    bool is_dropped;
} LabeledPoint;

typedef struct PointSearch {
    const Header *header;
    CsvLayout *layout;
    LabeledPoint *candidates;
    uint32_t count;
    uint32_t *tallies; /* one for each column, as scratch */
    KeyMap map;

    bool has_row_of_parts; /* above the titles */
    bool is_pose;          /* the points are parts of bodies */
    bool is_numbered;      /* numbers tell the animals apart */
    bool is_named;         /* in a pose: each label is an animal's name and then a part's */
} PointSearch;

static void start_numbering(PointSearch *search) {
    free(search->map.slots);
    search->map = (KeyMap){0};
    memset(search->tallies, 0, search->header->count * sizeof *search->tallies);
}

/* Columns into points */

/* Of fish1_deep beside fish1_x, it is "deep". */
static Span word_that_differs(Span title, Span other) {
    Span found = span_of("");
    for (Span word; !span_is_empty(word = title_take_word(&title));) {
        const Title simple = title_of(word);
        if (!is_digit(span_first(word)) && !title_has_word(other, simple.name)) found = word;
    }
    return found;
}

/* A choice is a column of one animal, or the word that those of all animals share. */
static AxisWords find_axis_words(const PointSearch *search) {
    const Header *header = search->header;
    AxisWords chosen = {{{0}}};
    Span first_x = span_of("");
    for (uint32_t i = header->count; i-- > 0;) {
        Coordinate coordinate;
        if (coordinate_of(header->titles[i], &chosen, &coordinate) && coordinate.role == COLUMN_x)
            first_x = title_of(header->titles[i]).stem;
    }
    for (Role role = COLUMN_x; role <= COLUMN_vz; role++) {
        const uint32_t column = search->layout->columns[role];
        chosen.words[role] = header->request->columns[role];
        if (chosen.words[role].start && column != NO_COLUMN)
            chosen.words[role] = word_that_differs(title_of(header->titles[column]).stem, first_x);
    }
    return chosen;
}

/* The n-th x with some label goes with the n-th y that has it. */
static bool gather_candidates(PointSearch *search) {
    const AxisWords chosen = find_axis_words(search);
    KeyMap labels = {0};
    bool done = true;
    for (uint32_t column = 0; done && column < search->header->count; column++) {
        Coordinate found;
        uint32_t kind = 0, index = 0;
        if (!coordinate_of(search->header->titles[column], &chosen, &found)) continue;
        done = key_map_number(&search->map, found.label.words + found.role, &kind);
        const uint32_t repeat = search->tallies[kind]++;
        done = done && key_map_number(&labels, found.label.words + repeat, &index);
        LabeledPoint *candidate = &search->candidates[index];
        if (index == search->count) {
            *candidate = (LabeledPoint){.label = found.label, .repeat = repeat};
            memset(candidate->point.columns, 0xFF, sizeof candidate->point.columns);
            search->count++;
        }
        if (found.role < POINT_ROLES) candidate->point.columns[found.role] = column;
    }
    free(labels.slots);
    return done;
}

static int compare_points(const void *a, const void *b) {
    const CsvPoint *p = &((const LabeledPoint *)a)->point, *q = &((const LabeledPoint *)b)->point;
    if (p->animal != q->animal) return p->animal > q->animal ? 1 : -1;
    return (p->columns[COLUMN_x] > q->columns[COLUMN_x]) -
           (p->columns[COLUMN_x] < q->columns[COLUMN_x]);
}

/* Leaves those that have an x and a y and are not dropped, in order of animal and column. */
static void tidy(PointSearch *search) {
    uint32_t kept = 0;
    for (const LabeledPoint *at = search->candidates; at < search->candidates + search->count;
         at++) {
        if (!at->is_dropped && at->point.columns[COLUMN_x] != NO_COLUMN &&
            at->point.columns[COLUMN_y] != NO_COLUMN)
            search->candidates[kept++] = *at;
    }
    search->count = kept;
    qsort(search->candidates, kept, sizeof *search->candidates, compare_points);
}

/* Header rows above the titles */

static bool reaches_last_point(const PointSearch *search, Span line) {
    Cells cells = cells_of(line, search->layout->delimiter);
    uint32_t count = 0;
    for (Span cell; cells_next(&cells, false, &cell);) count++;
    return count > search->candidates[search->count - 1].point.columns[COLUMN_x];
}

/* Gives each point its cell of the line. An empty cell goes on from the one before, as merged cells
 * do. Returns the line's first cell, which may name the row. */
static Title take_cells_above(PointSearch *search, Span line) {
    Cells cells = cells_of(line, search->layout->delimiter);
    LabeledPoint *next = search->candidates, *end = next + search->count;
    Span cell, first = span_of(""), latest = first;
    for (uint32_t column = 0; next < end && cells_next(&cells, false, &cell); column++) {
        if (column == 0) first = cell;
        if (!span_is_empty(cell)) latest = cell;
        if (next->point.columns[COLUMN_x] == column) next++->cell = latest;
    }
    return title_of(first);
}

static void heed_rows_above(PointSearch *search) {
    const LinesAbove *above = search->header->above;
    LabeledPoint *first = search->candidates, *end = first + search->count;
    for (size_t row = 0; row < above->count && reaches_last_point(search, above->lines[row]);
         row++) {
        const Title name = take_cells_above(search, above->lines[row]);
        if (strcmp(name.name, "scorer") == 0) return;
        const bool is_of_animals = word_is_among(name.name, ANIMAL_ROWS);
        bool is_of_parts = word_is_among(name.name, PART_ROWS), has_animal = false;
        for (const LabeledPoint *at = first; at < end; at++) {
            is_of_parts |= !is_of_animals && names_body_part(at->cell);
            has_animal |= is_of_animals && !span_is(at->cell, "single");
        }
        search->has_row_of_parts |= is_of_parts;
        for (LabeledPoint *at = first; at < end && !is_of_parts; at++) {
            at->above = label_hash(at->above, at->cell);
            /* DeepLabCut files the landmarks of the arena under that name. */
            at->is_dropped |= has_animal && span_is(at->cell, "single");
        }
    }
}

/* Points into animals */

static void find_kind(PointSearch *search) {
    uint32_t confidences = 0;
    for (uint32_t i = 0; i < search->header->count; i++)
        confidences += title_has_word(search->header->titles[i], CONFIDENCES);
    bool has_part = false, has_number = false, has_bare_number = false, has_unnumbered_part = false;
    search->is_named = true;
    for (const LabeledPoint *at = search->candidates; at < search->candidates + search->count;
         at++) {
        const Label *label = &at->label;
        has_part |= label->has_part;
        has_number |= label->numbers != 0;
        has_bare_number |= label->numbers != 0 && label->numbers == label->words;
        has_unnumbered_part |= label->has_part && label->numbers == 0;
        search->is_named &= label->has_part && !label->starts_with_part;
    }
    /* Beside a head, spine1 and spine2 are no two animals. */
    search->is_numbered = !search->header->has_ids && (has_bare_number || search->header->repeats ||
                                                       (has_number && !has_unnumbered_part));
    search->is_pose = has_part || (!search->is_numbered && confidences >= search->count);
}

/* Beside x1, smooth_x1 is no other animal, and nor is nemo_smooth_x beside nemo_x. */
static bool drop_variants(PointSearch *search) {
    LabeledPoint *first = search->candidates, *end = first + search->count;
    uint32_t number = 0;
    start_numbering(search);
    for (const LabeledPoint *at = first; at < end; at++) {
        if (!key_map_number(&search->map, at->label.words, &number)) return false;
    }
    const uint32_t labels = search->map.count;
    for (LabeledPoint *at = first; at < end; at++) {
        const Label *label = &at->label;
        const uint64_t core = search->is_numbered ? label->numbers : label->first_word;
        if (!key_map_number(&search->map, core, &number)) return false;
        const bool is_stray = search->is_numbered && label->numbers == 0 && label->words != 0;
        at->is_dropped |= is_stray || (core != label->words && number < labels);
    }
    return true;
}

static uint64_t animal_key(const PointSearch *search, const LabeledPoint *candidate) {
    const Label *label = &candidate->label;
    if (search->header->has_ids) return 0;
    if (search->has_row_of_parts) return candidate->above;
    const uint64_t name = search->is_numbered
                              ? (search->is_pose ? label->numbers : label->to_last_number)
                          : !search->is_pose ? label->words
                          : search->is_named ? label->first_word
                                             : 0;
    return name + candidate->repeat;
}

/* An animal that has a point as a whole needs none of its others. */
static bool group_by_animal(PointSearch *search) {
    LabeledPoint *first = search->candidates, *end = first + search->count;
    start_numbering(search);
    for (LabeledPoint *at = first; at < end; at++) {
        if (!key_map_number(&search->map, animal_key(search, at), &at->point.animal)) return false;
        search->tallies[at->point.animal] += search->is_numbered && at->label.is_whole_animal;
    }
    for (LabeledPoint *at = first; at < end; at++)
        at->is_dropped |= search->tallies[at->point.animal] > 0 && !at->label.is_whole_animal;
    search->layout->animal_count = search->header->has_ids ? 0 : search->map.count;
    return true;
}

/* x3 is of the animal with id 3, if every animal has a number of its own. */
static bool give_ids(PointSearch *search) {
    LabeledPoint *first = search->candidates, *end = first + search->count;
    bool has_numbers = search->is_numbered;
    start_numbering(search);
    for (LabeledPoint *at = first; at < end; at++) {
        uint32_t place = 0;
        at->point.id = at->label.words == 0 ? 0 : at->label.number;
        if (!key_map_number(&search->map, at->point.id, &place)) return false;
        has_numbers &= at->point.id != NO_NUMBER && place == at->point.animal;
    }
    for (LabeledPoint *at = first; at < end && !has_numbers; at++) at->point.id = at->point.animal;
    return true;
}

/* Without such signs, a line that has start_x and start_y could be about anything. */
static bool looks_like_tracks(const PointSearch *search) {
    const CsvLayout *layout = search->layout;
    if (search->header->repeats) return search->count > 1;
    if (search->header->has_ids) return search->is_pose || search->count == 1;
    return search->is_numbered || search->is_pose || layout->columns[ROLE_FRAME] != NO_COLUMN ||
           layout->columns[ROLE_TIME] != NO_COLUMN || layout->columns[ROLE_DATE] != NO_COLUMN;
}

/* Trackers write it just after the point's last coordinate. */
static uint32_t find_confidence(const Header *header, const CsvPoint *point) {
    uint32_t next = 0;
    for (Role role = COLUMN_x; role <= COLUMN_z; role++) {
        if (point->columns[role] != NO_COLUMN && point->columns[role] >= next)
            next = point->columns[role] + 1;
    }
    return next < header->count && title_has_word(header->titles[next], CONFIDENCES) ? next
                                                                                     : NO_COLUMN;
}

static bool search_points(PointSearch *search) {
    if (!gather_candidates(search)) return false;
    tidy(search);
    if (search->count == 0) return false;
    find_kind(search);
    if (!looks_like_tracks(search)) return false;
    if (search->header->repeats) heed_rows_above(search);
    if ((search->is_numbered || !search->is_pose) && !drop_variants(search)) return false;
    tidy(search);
    if (!group_by_animal(search)) return false;
    tidy(search);
    return search->count > 0 && give_ids(search);
}

bool csv_find_points(CsvLayout *layout, const Header *header) {
    PointSearch search = {.header = header,
                          .layout = layout,
                          .candidates = calloc((size_t)header->count + 1, sizeof(LabeledPoint)),
                          .tallies = calloc((size_t)header->count + 1, sizeof(uint32_t))};
    const bool done = search.candidates && search.tallies && search_points(&search) &&
                      buffer_reserve(&layout->points, search.count, sizeof(CsvPoint));
    layout->point_count = done ? search.count : 0;
    if (!done) layout->animal_count = 0;
    CsvPoint *points = layout->points.data;
    for (uint32_t i = 0; i < layout->point_count; i++) {
        points[i] = search.candidates[i].point;
        points[i].confidence = find_confidence(header, &points[i]);
    }
    free(search.candidates);
    free(search.tallies);
    free(search.map.slots);
    return done;
}
