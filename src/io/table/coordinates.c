#include "io/table/coordinates.h"

#include "base/random.h"

static const char BODY_PARTS[] =
    "head nose snout mouth beak neck ear eye antenna thorax abdomen body trunk spine tail tailbase "
    "tailtip fin wing leg paw foot ankle knee hip shoulder elbow wrist";

/* Other things that have an x and a y. */
static const char NO_POSITIONS[] =
    "err error std sd var variance sigma cov acc accel acceleration gyro mag force delta diff dir "
    "direction heading orientation rot rotation quat size scale ellipse normal offset resolution "
    "dt";

bool names_body_part(Span text) {
    return title_has_word(text, BODY_PARTS);
}

uint64_t label_hash(uint64_t hash, Span word) {
    for (const char *at = word.start; at < word.end; at++)
        hash = random_mix(hash + (uint8_t)(*at | 0x20));
    return random_mix(hash + 1);
}

static bool is_same_word(Span a, Span b) {
    return label_hash(0, a) == label_hash(0, b);
}

/* Returns the rank of a word as the name of a coordinate. */
static uint32_t rank_of_word(Span word, const AxisWords *chosen, Role *role) {
    for (*role = COLUMN_x; *role <= COLUMN_vz; ++*role) {
        const Span choice = chosen->words[*role];
        if (choice.start && is_same_word(word, choice)) return RANK_CHOSEN;
    }
    const Title title = title_of(word);
    const uint32_t rank = title_role(&title, role);
    if (rank == RANK_NONE || *role == ROLE_FRAME || *role == ROLE_TIME)
        return rank == RANK_NONE ? rank : RANK_NONE - 1;
    return *role >= COLUMN_x && *role <= COLUMN_vz ? rank : RANK_NONE;
}

static uint32_t number_of(Span digits) {
    enum { MOST_DIGITS = 9 };
    if (span_length(digits) > MOST_DIGITS) return NO_NUMBER;
    uint32_t number = 0;
    for (const char *at = digits.start; at < digits.end; at++)
        number = 10 * number + (uint32_t)(*at - '0');
    return number;
}

/* `after_name` says whether the word before was no number. */
static void add_word(Label *label, Span word, bool *after_name) {
    const bool is_number = is_digit(span_first(word)), is_part = names_body_part(word);
    if (label->words == 0) {
        label->first_word = label_hash(0, word);
        label->starts_with_part = is_part;
    }
    label->words = label_hash(label->words, word);
    label->has_part |= is_part;
    if (is_part || (!is_number && *after_name)) label->is_whole_animal = false;
    *after_name = !is_number;
    if (!is_number) return;
    label->number = label->numbers == 0 ? number_of(word) : NO_NUMBER;
    label->numbers = label_hash(label->numbers, word);
    label->to_last_number = label->words;
}

bool coordinate_of(Span title, const AxisWords *chosen, Coordinate *coordinate) {
    const Span stem = title_of(title).stem;
    const char *axis_word = NULL;
    uint32_t best = RANK_NONE;
    for (Span rest = stem, word; !span_is_empty(word = title_take_word(&rest));) {
        Role role = ROLE_COUNT;
        const uint32_t rank = rank_of_word(word, chosen, &role);
        if (rank >= best) continue;
        best = rank;
        axis_word = word.start;
        coordinate->role = role;
    }
    if (!axis_word || (best != RANK_CHOSEN && title_has_word(stem, NO_POSITIONS))) return false;

    Label label = {.number = NO_NUMBER, .is_whole_animal = true};
    bool after_name = false;
    for (Span rest = stem, word; !span_is_empty(word = title_take_word(&rest));) {
        if (word.start == axis_word || title_has_word(word, POSITION_STEMS)) continue;
        /* v1 is more likely a vehicle than a velocity. */
        const bool is_name = span_is(word, "v") && is_digit(span_first(rest));
        if (is_name || !title_has_word(word, VELOCITY_STEMS)) {
            add_word(&label, word, &after_name);
        } else if (coordinate->role <= COLUMN_z) {
            coordinate->role += COLUMN_vx - COLUMN_x;
        }
    }
    if (after_name) label.is_whole_animal = false;
    coordinate->label = label;
    return best == RANK_CHOSEN || coordinate->role > COLUMN_vz ||
           !chosen->words[coordinate->role].start;
}
