#include "io/table/units.h"

/* Names are as Title has them, so m/s is "ms". */
typedef struct Unit {
    const char *names;
    double size; /* meters, or meters a second */
} Unit;

static const Unit LENGTHS[] = {
    {"um micron microns", 1e-6}, {"mm", 1e-3}, {"cm", 1e-2}, {"m meters metres", 1}, {"km", 1e3},
    {"ft feet", 0.3048},         {NULL, 0}};
static const Unit SPEEDS[] = {{"ums microns umsec", 1e-6},
                              {"ummin micronmin", 1e-6 / 60},
                              {"mms mmsec", 1e-3},
                              {"cms cmsec", 1e-2},
                              {"ms msec mps", 1},
                              {"kmh kmhr kph", 1 / 3.6},
                              {"mph", 0.44704},
                              {"kn kt kts knot knots", 1852.0 / 3600},
                              {NULL, 0}};

/* 0 if the title has none of them. */
static double size_in(const Unit *units, const Excerpt *title) {
    const Title parts = title_of(span_of(title->text));
    while (units->names && !word_is_among(parts.unit, units->names)) units++;
    return units->size;
}

void units_convert(Table *table) {
    static const Role ROLES[] = {COLUMN_y, COLUMN_z, COLUMN_vx, COLUMN_vy, COLUMN_vz, ROLE_SPEED};
    const Excerpt *x = &table->titles[COLUMN_x];
    const double base = title_is_longitude(span_of(x->text)) ? 1 : size_in(LENGTHS, x);
    for (size_t i = 0; base > 0 && i < sizeof ROLES / sizeof *ROLES; i++) {
        const Excerpt *title = &table->titles[ROLES[i]];
        const double size = size_in(ROLES[i] <= COLUMN_z ? LENGTHS : SPEEDS, title);
        double *values = table->columns[ROLES[i]];
        if (!values || size == 0 || size == base) continue;
        for (uint32_t row = 0; row < table->count; row++) values[row] *= size / base;
        problem_add(&table->notice, "; ", "\"%s\" is converted to suit x", title->text);
    }
}
