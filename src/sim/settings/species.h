/* The settings as each species has them, and who is of which. */
#ifndef BOIDS_SIM_SETTINGS_SPECIES_H
#define BOIDS_SIM_SETTINGS_SPECIES_H

#include "sim/settings/settings.h"

enum { ALL_SPECIES = -1 };

/* A field of Settings for one species: SPECIES_OWN(settings, 1, flock.max_speed). */
#define SPECIES_OWN(settings, number, field) (*SPECIES_FIELD(settings, number, field))
#define SPECIES_FIELD(settings, number, field)                                                     \
    ((settings)->species[number].overridden & OVERRIDE_BIT(field)                                  \
         ? &(settings)->species[number].own.field                                                  \
         : &(settings)->field)

/* How many species a loop must go through to meet every value: 1 while none overrides any. */
static inline uint32_t distinct_species_count(const Settings *settings) {
    for (uint32_t species = 0; species < settings->flock.species; species++) {
        if (settings->species[species].overridden != 0) return settings->flock.species;
    }
    return 1;
}

static inline float settings_weight(const Settings *settings, uint32_t species, Rule rule) {
    return SPECIES_OWN(settings, species, rules[rule].weight);
}

/* The multiplier that a boid gives a neighbor in a rule's sum. */
const float *species_regard(const Settings *settings, uint32_t species, Rule rule, uint32_t other);

/* The whole flock's for ALL_SPECIES. */
GuideSettings species_guide(const Settings *settings, int species);

/* A bit 1 << GuideKind for each that some species has. */
uint32_t settings_guide_kinds(const Settings *settings);

static inline bool settings_have_guide(const Settings *settings) {
    return settings_guide_kinds(settings) != 1U << GUIDE_NONE;
}

/* Its name, or else "Species 1" for the first. */
Name species_title(const Settings *settings, uint32_t species);

typedef struct Shares {
    uint32_t count, sum;
    bool are_equal;
    uint32_t of[MAX_SPECIES];
} Shares;

Shares species_shares(const Settings *settings);

/* Whether the same ids would be dealt other species. */
bool species_shares_differ(const Settings *a, const Settings *b);

/* The species of a new boid. The sum must not be 0. */
uint32_t shares_deal(const Shares *shares, uint32_t id);

#endif
