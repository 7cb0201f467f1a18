/* Longitude and latitude as meters east and north of their middle, by the azimuthal equidistant
 * projection of a sphere. */
#include "base/number.h"
#include "io/tracks/sorting.h"

#include <inttypes.h>

static const double EARTH_RADIUS = 6371008.8; /* meters: the mean */
static const double RADIANS_A_DEGREE = 0.017453292519943295;

/* In radians from the middle. Beyond it, a length across that direction is over 1% too long. */
static const double TRUE_WITHIN = 0.244;

typedef struct LonLat {
    double longitude, latitude; /* radians */
} LonLat;

static LonLat lon_lat_at(const Table *table, uint32_t row) {
    return (LonLat){table_value(table, COLUMN_x, row) * RADIANS_A_DEGREE,
                    table_value(table, COLUMN_y, row) * RADIANS_A_DEGREE};
}

static bool check_degrees(const Sorting *sorting) {
    const Table *table = sorting->table;
    for (uint32_t i = 0; i < table->count; i++) {
        if (fabs(table_value(table, COLUMN_x, i)) > 360 ||
            fabs(table_value(table, COLUMN_y, i)) > 90)
            return problem_set(sorting->problem,
                               "%s:%" PRIu32 ": \"%s\" and \"%s\" are no longitude and latitude in "
                               "degrees here; if they are lengths, name them x and y",
                               sorting->tracks->name, table->lines[i], table->titles[COLUMN_x].text,
                               table->titles[COLUMN_y].text);
    }
    return true;
}

/* The mean direction from the Earth's center, which the date line does not upset. */
static LonLat find_middle(const Table *table) {
    double x = 0, y = 0, z = 0;
    for (uint32_t i = 0; i < table->count; i++) {
        const LonLat position = lon_lat_at(table, i);
        if (isnan(position.longitude + position.latitude)) continue;
        x += cos(position.latitude) * cos(position.longitude);
        y += cos(position.latitude) * sin(position.longitude);
        z += sin(position.latitude);
    }
    return (LonLat){atan2(y, x), atan2(z, hypot(x, y))};
}

/* Returns the greatest angle from the middle. */
static double project(Table *table, LonLat middle) {
    const double sine = sin(middle.latitude), cosine = cos(middle.latitude);
    double greatest = 0;
    for (uint32_t i = 0; i < table->count; i++) {
        const LonLat position = lon_lat_at(table, i);
        const double apart = position.longitude - middle.longitude;
        const double outward = cos(position.latitude) * cos(apart), polar = sin(position.latitude);
        const double east = cos(position.latitude) * sin(apart),
                     north = cosine * polar - sine * outward;
        const double level = hypot(east, north),
                     angle = atan2(level, sine * polar + cosine * outward);
        const double scale = EARTH_RADIUS * (level > 0 ? angle / level : 1);
        table->columns[COLUMN_x][i] = scale * east;
        table->columns[COLUMN_y][i] = scale * north;
        greatest = fmax(greatest, angle);
    }
    return greatest;
}

static void swap_axes(Table *table) {
    const Table was = *table;
    table->columns[COLUMN_x] = was.columns[COLUMN_y];
    table->columns[COLUMN_y] = was.columns[COLUMN_x];
    table->titles[COLUMN_x] = was.titles[COLUMN_y];
    table->titles[COLUMN_y] = was.titles[COLUMN_x];
}

bool project_geography(Sorting *sorting) {
    Table *table = sorting->table;
    const Span x = span_of(table->titles[COLUMN_x].text), y = span_of(table->titles[COLUMN_y].text);
    if (title_is_latitude(x) && title_is_longitude(y)) {
        swap_axes(table);
    } else if (!title_is_longitude(x) || !title_is_latitude(y)) {
        return true;
    }
    if (!table->columns[COLUMN_x] || !table->columns[COLUMN_y]) return true;
    if (!check_degrees(sorting)) return false;
    sorting->is_geographic = true;
    table->angles = table->angles == ANGLES_RADIANS ? ANGLES_RADIANS : ANGLES_COMPASS;

    const LonLat middle = find_middle(table);
    char longitude[NUMBER_TEXT_SIZE], latitude[NUMBER_TEXT_SIZE];
    number_format(middle.longitude / RADIANS_A_DEGREE, 8, longitude);
    number_format(middle.latitude / RADIANS_A_DEGREE, 8, latitude);
    problem_add(&sorting->tracks->notice, "; ",
                "projected to meters about longitude %s and latitude %s, with north up", longitude,
                latitude);
    const double angle = project(table, middle);
    if (angle > TRUE_WITHIN)
        problem_add(&sorting->tracks->warning, "; ",
                    "they reach %.0f km from their middle, where the projection stretches some "
                    "lengths by %.0f%%",
                    angle * EARTH_RADIUS / 1000, 100 * (fmin(angle / sin(angle), 1e6) - 1));
    return true;
}
