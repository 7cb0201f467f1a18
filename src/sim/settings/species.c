#include "sim/settings/species.h"

#include <stdio.h>
#include <string.h>

const float *species_regard(const Settings *settings, uint32_t species, Rule rule, uint32_t other) {
    static const float OWN_KIND = 1;
    const SpeciesSettings *of_species = &settings->species[species];
    if (of_species->overridden & OVERRIDE_BIT(regards[rule][other]))
        return &of_species->own.regards[rule][other];
    return other == species ? &OWN_KIND : SPECIES_FIELD(settings, species, rules[rule].others);
}

GuideSettings species_guide(const Settings *settings, int species) {
    if (species == ALL_SPECIES || settings->species[species].overridden == 0)
        return settings->guide;
#define OWN(field) .field = SPECIES_OWN(settings, species, guide.field)
    return (GuideSettings){OWN(kind),   OWN(weight), OWN(max_force), OWN(heading),
                           OWN(x),      OWN(y),      OWN(z),         OWN(radius),
                           OWN(spread), OWN(speed),  OWN(trail),     OWN(figure)};
}

uint32_t settings_guide_kinds(const Settings *settings) {
    uint32_t kinds = 0;
    for (uint32_t species = 0; species < settings->flock.species; species++)
        kinds |= 1U << SPECIES_OWN(settings, species, guide.kind);
    return kinds;
}

Name species_title(const Settings *settings, uint32_t species) {
    Name name = settings->species[species].name;
    if (name.text[0] == '\0') snprintf(name.text, sizeof name.text, "Species %u", species + 1);
    return name;
}

Shares species_shares(const Settings *settings) {
    Shares shares = {.count = settings->flock.species, .are_equal = true};
    for (uint32_t species = 0; species < shares.count; species++) {
        shares.sum += shares.of[species] = settings->species[species].share;
        shares.are_equal &= shares.of[species] == shares.of[0];
    }
    return shares;
}

bool species_shares_differ(const Settings *a, const Settings *b) {
    const Shares first = species_shares(a), second = species_shares(b);
    return first.count != second.count || (!(first.are_equal && second.are_equal) &&
                                           memcmp(first.of, second.of, sizeof first.of) != 0);
}

/* The species are halved again and again. Each half takes its ids as evenly spaced as whole numbers
 * allow, as Bresenham's line takes its steps, which is off by at most a half at each of three
 * levels. */
uint32_t shares_deal(const Shares *shares, uint32_t id) {
    if (shares->are_equal) return id % shares->count;
    uint32_t first = 0, end = shares->count, whole = shares->sum, rank = id % whole;
    while (end - first > 1) {
        const uint32_t middle = (first + end) / 2;
        uint32_t lower = 0;
        for (uint32_t species = first; species < middle; species++) lower += shares->of[species];
        const uint32_t before = (rank * lower + whole / 2) / whole;
        if (((rank + 1) * lower + whole / 2) / whole > before) {
            end = middle;
            whole = lower;
            rank = before;
        } else {
            first = middle;
            whole -= lower;
            rank -= before;
        }
    }
    return first;
}
