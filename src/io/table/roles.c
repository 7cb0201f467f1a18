#include "io/table/roles.h"

#include <stdlib.h>
#include <string.h>

/* Lists of words, the likelier first. */
static const char UNITS[] =
    "px pixel pixels m mm cm um km micron microns meters metres deg degrees rad radians";
const char POSITION_STEMS[] =
    "pos position cor coord coordinate center centre centroid loc location utm";
const char VELOCITY_STEMS[] = "v vel velocity speed";
static const char CENTROIDS[] = "wcentroid centroid pcentroid";
static const char LONGITUDES[] = "longitude lon long lng locationlong decimallongitude";
static const char LATITUDES[] = "latitude lat locationlat decimallatitude";
static const char *const GUESSES[COLUMN_z + 1] = {
    [COLUMN_x] = LONGITUDES, [COLUMN_y] = LATITUDES, [COLUMN_z] = "depth altitude alt elevation"};
static const char *const SPELLINGS[ROLE_COUNT] = {
    [COLUMN_id] =
        ("id trackid track particle particleid trajectoryid trajectory trajid animalid animal "
         "individualid individual identity agentid agent uniqueid who fishid fish birdid bird "
         "boidid boid cellid objectid individuallocalidentifier tagid taglocalidentifier deviceid "
         "persid personid pedestrianid pedid subjectid indid ind trackn tracknr trackno "
         "tracknumber"),
    [COLUMN_x] = "x easting",
    [COLUMN_y] = "y northing",
    [COLUMN_z] = "z",
    [COLUMN_species] = "breed",
    [ROLE_FRAME] =
        ("frame frameid frameidx frameindex framenumber framenum frameno tick ticks timestep "
         "step iteration slice framenr fnum fr coords imagenumber slicen slicenr sliceno"),
    [ROLE_TIME] =
        ("time t positiont timestamp datetime seconds elapsed elapsedtime times timeutc utctime "
         "timestamputc datetimeutc utc gmt localtime trialtime recordingtime acquisitiontime"),
    [ROLE_DATE] = "date dateutc utcdate",
    [ROLE_HEADING] = "heading theta angle orientation direction bearing phi",
    [ROLE_SPEED] = "speed",
    [ROLE_POSITION] = "pos position",
    [ROLE_VELOCITY] = "velocity vel"};

const char *role_name(Role role) {
    static const char *const NAMES[] = {"frame", "time",     "date",     "heading",
                                        "speed", "position", "velocity", "track",
                                        "drift", "drift",    "drift"};
    return role < COLUMN_COUNT ? column_name((Column)role) : NAMES[role - COLUMN_COUNT];
}

/* RANK_NONE if it is not in the list. */
static uint32_t place_in(const char *list, const char *word, size_t length) {
    for (uint32_t place = 0; list && *list && length > 0; place++) {
        const size_t own = strcspn(list, " ");
        if (own == length && memcmp(list, word, length) == 0) return place;
        list += own + (list[own] == ' ');
    }
    return RANK_NONE;
}

bool word_is_among(const char *word, const char *list) {
    return place_in(list, word, strlen(word)) != RANK_NONE;
}

double unit_seconds(const char *unit) {
    static const struct {
        const char *names;
        double seconds;
    } TIME_UNITS[] = {{"ns nsec nanosecond nanoseconds", 1e-9},
                      {"us usec microsecond microseconds", 1e-6},
                      {"ms msec msecs millis millisecond milliseconds", 1e-3},
                      {"cs csec centisec centisecond centiseconds", 1e-2},
                      {"s sec secs second seconds", 1},
                      {"min mins minute minutes", 60},
                      {"h hr hrs hour hours", 3600},
                      {"day days", 86400}};
    for (size_t i = 0; i < sizeof TIME_UNITS / sizeof *TIME_UNITS; i++) {
        if (word_is_among(unit, TIME_UNITS[i].names)) return TIME_UNITS[i].seconds;
    }
    return 0;
}

/* The micro sign and the Greek mu count as u. */
static void simplify(Span text, char *simple, size_t size) {
    size_t length = 0;
    while (!span_is_empty(text) && length < size) {
        const bool is_micro = span_skip(&text, "\u00B5") || span_skip(&text, "\u03BC");
        const char at = (char)(is_micro ? 'u' : *text.start++);
        if (is_digit(at) || (title_has_letter(at) && (unsigned char)at < 0x80))
            simple[length++] = (char)(at | 0x20);
    }
    simple[length < size ? length : 0] = '\0';
}

/* East Asian keyboards give a full-width one. */
static Span before_bracket(Span text) {
    const Span before = span_before(text, "([");
    for (Span rest = before; !span_is_empty(rest); rest.start++) {
        if (span_skip(&(Span){rest.start, rest.end}, "\uFF08"))
            return (Span){text.start, rest.start};
    }
    return before;
}

Title title_of(Span text) {
    const Span whole = before_bracket(text);
    Title title = {.whole = span_trimmed(whole)};
    Span name = span_before(title.whole, "#"), source = {title.whole.end, title.whole.end};
    while (source.start > name.end && source.start[-1] != '#') source.start--;
    if (!span_is(source, "head")) simplify(source, title.source, sizeof title.source);
    const char *last_word = name.end;
    while (last_word > name.start && title_has_letter(last_word[-1])) last_word--;
    simplify((Span){last_word, name.end}, title.unit, sizeof title.unit);
    if (last_word - name.start >= 2 &&
        (word_is_among(title.unit, UNITS) || unit_seconds(title.unit) > 0)) {
        name.end = last_word;
    } else {
        Span bracket = {whole.end + (whole.end < text.end), text.end};
        span_skip(&bracket, "in ");
        simplify(bracket, title.unit, sizeof title.unit);
    }
    simplify(name, title.name, sizeof title.name);
    title.stem = name;
    return title;
}

/* As posx and xpos are. */
static uint32_t place_with_axis(const char *stems, const char *name, uint32_t *axis) {
    const size_t length = strlen(name);
    if (length < 2) return RANK_NONE;
    const bool leads = name[0] >= 'x';
    *axis = (uint32_t)(name[leads ? 0 : length - 1] - 'x');
    return *axis < 3 ? place_in(stems, name + leads, length - 1) : RANK_NONE;
}

static uint32_t rank_by_name(const Title *title, Role *role) {
    const size_t length = strlen(title->name);
    for (*role = 0; *role < COLUMN_COUNT; ++*role) {
        if (span_is(title->whole, role_name(*role))) return RANK_EXACT;
    }
    for (*role = 0; *role < ROLE_COUNT; ++*role) {
        const uint32_t place = place_in(SPELLINGS[*role], title->name, length);
        if (place != RANK_NONE) return RANK_SPELLING + place;
    }
    for (Role first = COLUMN_x; first <= COLUMN_vx; first += 3) {
        uint32_t axis = 0;
        const uint32_t place = place_with_axis(first == COLUMN_x ? POSITION_STEMS : VELOCITY_STEMS,
                                               title->name, &axis);
        *role = first + axis;
        if (place != RANK_NONE) return RANK_SPELLING + 1 + place;
    }
    for (*role = COLUMN_x; *role <= COLUMN_z; ++*role) {
        const uint32_t place = place_in(GUESSES[*role], title->name, length);
        if (place != RANK_NONE) return RANK_GUESS + place;
    }
    return RANK_NONE;
}

uint32_t title_role(const Title *title, Role *role) {
    const uint32_t rank = title_has_letter(title->name[0]) ? rank_by_name(title, role) : RANK_NONE;
    if (rank == RANK_NONE || *role < COLUMN_x || *role > COLUMN_vz) return rank;
    const uint32_t place = place_in(CENTROIDS, title->source, strlen(title->source));
    return place != RANK_NONE ? RANK_CENTROID + place : rank;
}

static bool is_capital(char character) {
    return character >= 'A' && character <= 'Z';
}

/* Between two letters: as in headX, or in XHead. */
static bool begins_word(const char *at, const char *end) {
    return is_capital(*at) &&
           (!is_capital(at[-1]) || (at + 1 < end && at[1] >= 'a' && at[1] <= 'z'));
}

Span title_take_word(Span *text) {
    while (!span_is_empty(*text) && !is_digit(*text->start) && !title_has_letter(*text->start))
        text->start++;
    Span word = {text->start, text->start + !span_is_empty(*text)};
    const bool is_number = is_digit(span_first(word));
    while (word.end < text->end &&
           (is_number ? is_digit(*word.end)
                      : title_has_letter(*word.end) && !begins_word(word.end, text->end)))
        word.end++;
    text->start = word.end;
    return word;
}

bool title_has_word(Span text, const char *list) {
    for (Span word; !span_is_empty(word = title_take_word(&text));) {
        if (is_digit(*word.start)) continue;
        char simple[TITLE_NAME_SIZE];
        simplify(word, simple, sizeof simple);
        if (word_is_among(simple, list)) return true;
    }
    return false;
}

/* In Lat_left_x, lat is the side of a mouse. */
static bool is_geographic(Span text, const char *names) {
    const Title title = title_of(text);
    return word_is_among(title.name, names) ||
           (title_has_word(title.stem, names) && !title_has_word(title.stem, "x y"));
}

bool title_is_longitude(Span text) {
    return is_geographic(text, LONGITUDES);
}

bool title_is_latitude(Span text) {
    return is_geographic(text, LATITUDES);
}
