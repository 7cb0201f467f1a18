#include "render/colormap.h"

/* Ramps and palettes come in pairs: for a dark ground, and for a light one. */
enum { WHEEL_STOPS = 9, RAMP_STOPS = 5 };

/* Round the hues at nearly even lightness, so that no heading stands out. */
static const Color HEADINGS[2][WHEEL_STOPS] = {
    {0xFF3CD2EE, 0xFF5CA4FF, 0xFFA48AFF, 0xFFF07CD8, 0xFFFF7C86, 0xFFFFA552, 0xFFD9D450, 0xFF56DE9A,
     0xFF3CD2EE},
    {0xFF008AA8, 0xFF2464D6, 0xFF7048D0, 0xFFB8329E, 0xFFD63648, 0xFFCC6400, 0xFF868400, 0xFF0C9058,
     0xFF008AA8},
};

/* Contrast with the ground grows steadily along a ramp, so it reads without its hues too. */
static const Color SPEEDS[2][RAMP_STOPS] = {
    {0xFF5560E0, 0xFF3496E6, 0xFF2CC8C4, 0xFF96E67E, 0xFFFFF3A0},
    {0xFF86AE3A, 0xFF1E9C78, 0xFF127C9E, 0xFF2C4CA6, 0xFF2C1664},
};
static const Color DENSITIES[2][RAMP_STOPS] = {
    {0xFF5058C8, 0xFFA654CC, 0xFFF2608E, 0xFFFFA458, 0xFFFFF2B8},
    {0xFFE0962C, 0xFFDC5A3C, 0xFFB42868, 0xFF6C1C84, 0xFF1C1250},
};

/* After the hues of Okabe and Ito, which stay apart in the common kinds of color blindness. */
static const Color SPECIES[2][MAX_SPECIES] = {
    {0xFF62C6F9, 0xFFF5A81C, 0xFF14B882, 0xFFF7EE6A, 0xFFCB7AB8, 0xFF3F74E8, 0xFFE2601A,
     0xFFF0F0F0},
    {0xFF006BAC, 0xFFE09600, 0xFF008D68, 0xFF20202A, 0xFFCA71A0, 0xFF48A8E2, 0xFFB84400,
     0xFF642794},
};

#define SPARSE 1.0F    /* boids a cell */
#define CROWDED 100.0F /* boids a cell */

static Color ramp_at(const Color *stops, int count, float position) {
    const float scaled = clamped(position, 0, 1) * (float)(count - 1);
    const int stop = (int)lesser(scaled, (float)(count - 2));
    return color_mix(stops[stop], stops[stop + 1], scaled - (float)stop);
}

Coloring colormap_coloring(const Settings *settings) {
    const Coloring coloring = settings->display.color;
    return coloring > COLORING_PLAIN && !settings_have_life(settings) ? COLORING_HEADING : coloring;
}

ColorRange colormap_range(const Settings *settings) {
    const Coloring coloring = colormap_coloring(settings);
    if (coloring == COLORING_DENSITY) return (ColorRange){SPARSE, CROWDED, "boids a cell"};
    if (coloring == COLORING_ENERGY) return (ColorRange){0, 2, "meals"};
    if (coloring > COLORING_PLAIN) return (ColorRange){0, MAX_GENE, ""};
    const float most = settings_top_speed(settings);
    float least = most;
    for (uint32_t species = 0; species < settings->flock.species; species++) {
        least = lesser(least, SPECIES_OWN(settings, species, flock.max_speed));
        if (model_steers(settings->flock.model))
            least = lesser(least, SPECIES_OWN(settings, species, flock.min_speed));
    }
    return (ColorRange){least < most ? least : 0, most, "units/s"};
}

Color colormap_color(const Settings *settings, float position) {
    const Theme *theme = theme_of(settings->display.background);
    switch (colormap_coloring(settings)) {
    case COLORING_FAMILY:
    case COLORING_HEADING: return ramp_at(HEADINGS[theme->light_ground], WHEEL_STOPS, position);
    case COLORING_ALIGNMENT:
    case COLORING_COHESION:
    case COLORING_SPEED: return ramp_at(SPEEDS[theme->light_ground], RAMP_STOPS, position);
    case COLORING_ENERGY:
    case COLORING_DENSITY: return ramp_at(DENSITIES[theme->light_ground], RAMP_STOPS, position);
    case COLORING_SPECIES:
    case COLORING_PLAIN: break;
    }
    return theme->boid;
}

Color colormap_species_color(const Settings *settings, uint32_t species) {
    const Palette *chosen = &settings->display.species_colors;
    if (species < chosen->count) return chosen->colors[species] | COLOR_OPAQUE;
    return colormap_distinct_color(theme_of(settings->display.background), species);
}

Color colormap_distinct_color(const Theme *theme, uint32_t index) {
    return SPECIES[theme->light_ground][index % MAX_SPECIES];
}

/* After the hues of viridis. Its lightness rises evenly, so it reads in gray and with any kind of
 * color blindness. */
Color colormap_heat_color(float position) {
    static const Color STOPS[] = {0xFF440154, 0xFF472D7B, 0xFF3B528B, 0xFF2C728E, 0xFF21918C,
                                  0xFF28AE80, 0xFF5EC962, 0xFFADDC30, 0xFFFDE725};
    return ramp_at(STOPS, sizeof STOPS / sizeof *STOPS, position);
}
