#include "io/table/roles.h"

#include <stdlib.h>
#include <string.h>

/* Lists of words, the likelier first. */
static const char UNITS[] =
    "px pixel pixels m mm cm um km micron microns meters metres deg degrees rad radians";
static const char PLACE_STEMS[] =
    "pos position cor coord coordinate center centre centroid loc location utm";
static const char VELOCITY_STEMS[] = "v vel velocity speed";
static const char *const SPELLINGS[ROLE_COUNT] = {
    [COLUMN_id] =
        ("id trackid track particle particleid trajectoryid trajectory trajid animalid animal "
         "individualid individual identity agentid agent uniqueid who fishid fish birdid bird "
         "boidid boid cellid objectid individuallocalidentifier tagid taglocalidentifier deviceid "
         "persid personid pedestrianid pedid subjectid indid ind"),
    [COLUMN_x] = "x easting",
    [COLUMN_y] = "y northing",
    [COLUMN_z] = "z",
    [COLUMN_species] = "breed",
    [ROLE_FRAME] =
        ("frame frameid frameidx frameindex framenumber framenum frameno tick ticks timestep "
         "step iteration slice framenr fnum fr"),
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
                                        "speed", "position", "velocity", "track"};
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
        const char at = is_micro ? (char)'u' : *text.start++;
        if (is_digit(at) || (title_has_letter(at) && (unsigned char)at < 0x80))
            simple[length++] = (char)(at | 0x20);
    }
    simple[length < size ? length : 0] = '\0';
}

Title title_of(Span text) {
    const Span whole = span_before(text, "([");
    Title title = {.whole = span_trimmed(whole)};
    /* TRex says after a # which part of the body it means. */
    Span name = span_before(title.whole, "#");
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

uint32_t title_role(const Title *title, Role *role) {
    if (title->name[0] == '\0') return RANK_NONE;
    for (*role = 0; *role < COLUMN_COUNT; ++*role) {
        if (span_is(title->whole, role_name(*role))) return RANK_EXACT;
    }
    for (*role = 0; *role < ROLE_COUNT; ++*role) {
        const uint32_t place = place_in(SPELLINGS[*role], title->name, strlen(title->name));
        if (place != RANK_NONE) return RANK_SPELLING + place;
    }
    for (Role first = COLUMN_x; first <= COLUMN_vx; first += 3) {
        uint32_t axis = 0;
        const uint32_t place =
            place_with_axis(first == COLUMN_x ? PLACE_STEMS : VELOCITY_STEMS, title->name, &axis);
        *role = first + axis;
        if (place != RANK_NONE) return RANK_SPELLING + 1 + place;
    }
    return RANK_NONE;
}

static bool is_component(const char *name, size_t length, Column *column) {
    Title title = {.whole = span_of("")};
    memcpy(title.name, name, length);
    Role role = ROLE_COUNT;
    if (title_role(&title, &role) == RANK_NONE || role < COLUMN_x || role > COLUMN_vz) return false;
    *column = (Column)role;
    return true;
}

bool title_is_numbered(const Title *title, Column *column, uint32_t *number) {
    const char *digits = title->name + strcspn(title->name, "0123456789");
    const size_t count = strspn(digits, "0123456789");
    const char *rest = digits + count;
    if (count == 0 || count > 9) return false;
    *number = (uint32_t)strtoul(digits, NULL, 10);
    return *rest ? is_component(rest, strlen(rest), column)
                 : is_component(title->name, (size_t)(digits - title->name), column);
}

bool title_is_geographic(const Title *title) {
    return word_is_among(title->name,
                         "lon long lng longitude lat latitude locationlong locationlat "
                         "decimallongitude decimallatitude");
}
