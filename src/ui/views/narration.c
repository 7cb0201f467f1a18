#include "ui/views/narration.h"

#include "base/problem.h"
#include "ui/digits.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

static const char *const TITLES[WALK_WHOLE] = {
    "The cells", "The neighbors", "Separation", "Alignment", "Cohesion", "The sum", "The move"};

/* What a boid does about the neighbors that a rule has counted. */
static const char *const DEEDS[][RULE_COUNT] = {
    [MODEL_REYNOLDS] = {"steers away from", "steers toward the average velocity of",
                        "steers toward the center of"},
    [MODEL_VICSEK] = {[RULE_ALIGNMENT] = "averages its own heading with that of"},
    [MODEL_COUZIN] = {"ignores all else and heads away from", "wants to head the same way as",
                      "wants to head toward"},
    [MODEL_STARLING] = {"edges away from", "matches the average velocity of", "is drawn toward"},
};

static void add(Narration *narration, const char *format, ...) PRINTF_LIKE(2, 3);

static void add(Narration *narration, const char *format, ...) {
    const size_t length = strlen(narration->text);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(narration->text + length, sizeof narration->text - length, format, arguments);
    va_end(arguments);
}

static Digits length_of(Vector3 vector) {
    return digits_rounded((double)vector3_length(vector));
}

static Digits in_units(Digits distance) {
    Digits shown;
    snprintf(shown.text, sizeof shown.text, "%.30s unit%s", distance.text,
             strcmp(distance.text, "1") == 0 ? "" : "s");
    return shown;
}

static const char *plural(uint32_t count) {
    return count == 1 ? "" : "s";
}

static void tell_cells(Narration *narration, const Settings *settings,
                       const Inspection *inspection) {
    add(narration,
        settings->flock.nearest > 0 ? "A boid looks for its nearest in its own cell and the %s "
                                      "around it, and further only if it must,"
                                    : "A boid can only see into its own cell and the %s around it,",
        settings->world.depth > 0 ? "26" : "eight");
    add(narration, " so it checks its distance to just %s of the %s other boids.",
        digits_whole(inspection->candidate_count).text, digits_whole(inspection->other_count).text);
}

static void tell_neighbors(Narration *narration, const Settings *settings,
                           const Inspection *inspection) {
    const uint32_t count = inspection->neighbor_count;
    if (count == 0) {
        add(narration,
            "None of them is both near enough and in sight, so this boid has no neighbors.");
        return;
    }
    if (isfinite(inspection->nearest_distance)) {
        add(narration, "It heeds only its %u nearest, which lie within %s. ",
            settings->flock.nearest,
            in_units(digits_rounded((double)inspection->nearest_distance)).text);
    }
    add(narration,
        "%s of them %s near enough, and in sight, for a rule to count. Each has the color of its "
        "rule; the rest are ignored.",
        digits_whole(count).text, count == 1 ? "is" : "are");
}

static void tell_rule(Narration *narration, const Settings *settings, const Inspection *inspection,
                      Rule rule) {
    const Model model = settings->flock.model;
    const uint32_t count = inspection->neighbor_counts[rule];
    const Digits radius = in_units(digits_rounded((double)inspection->radii[rule]));
    const char *which = rule == RULE_SEPARATION ? "" : " that it sees";
    if (inspection->radii[rule] <= 0) {
        add(narration, "This rule is switched off or set to zero, so it plays no part.");
    } else if (model == MODEL_COUZIN && rule != RULE_SEPARATION &&
               inspection->neighbor_counts[RULE_SEPARATION] > 0) {
        add(narration, "A boid is too close, and getting away comes first: this rule must wait.");
    } else if (count == 0) {
        add(narration, "It finds no boid for this rule within %s, so there is nothing to do.",
            radius.text);
    } else {
        add(narration, "It %s the %s boid%s%s within %s", DEEDS[model][rule],
            digits_whole(count).text, plural(count), which, radius.text);
        if (model_steers(model)) {
            add(narration, ", with a force of %s u/s\u00B2",
                length_of(inspection->forces[rule]).text);
        }
        add(narration, ".");
    }
}

static void tell_sum(Narration *narration, const Settings *settings, const Inspection *inspection) {
    static const char *const HOW[] = {
        [MODEL_REYNOLDS] = "The forces are added, tip to tail. What is left of their tug of war is",
        [MODEL_VICSEK] = "It takes the average heading at once. With anything else that pushes "
                         "it, that comes to",
        [MODEL_COUZIN] = "It turns toward the heading that it wants, as fast as its turn rate "
                         "allows. That comes to",
        [MODEL_STARLING] =
            "The forces are added, tip to tail, and kept to what wings can give. That leaves"};
    if (settings_noise_kind(settings) == NOISE_VECTORIAL)
        add(narration, "Noise blurs the headings that it sees. ");
    add(narration, "%s an acceleration of %s u/s\u00B2.", HOW[settings->flock.model],
        length_of(inspection->total).text);
}

static void tell_move(Narration *narration, const Settings *settings,
                      const Inspection *inspection) {
    const Boid *next = &inspection->next;
    const float seconds = 1 / settings->world.tick_rate;
    add(narration, "That changes its velocity");
    if (inspection->noise_degrees != 0) {
        const char *side = inspection->noise_degrees > 0 ? " to its right" : " to its left";
        add(narration, ", noise turns it %s\u00B0%s,",
            digits_rounded(fabs((double)inspection->noise_degrees)).text,
            settings->world.depth > 0 ? "" : side);
    }
    add(narration, " and it moves %s, to the ring. Every boid does the same, %s times a second.",
        in_units(length_of(vector3_times(boid_velocity(*next), seconds))).text,
        digits_rounded((double)settings->world.tick_rate).text);
}

Narration narrate(const Settings *settings, const Inspection *inspection, WalkStep step) {
    Narration narration = {.title = TITLES[step]};
    switch (step) {
    case WALK_CELLS: tell_cells(&narration, settings, inspection); break;
    case WALK_NEIGHBORS: tell_neighbors(&narration, settings, inspection); break;
    case WALK_SUM: tell_sum(&narration, settings, inspection); break;
    case WALK_MOVE: tell_move(&narration, settings, inspection); break;
    default: tell_rule(&narration, settings, inspection, (Rule)(step - WALK_SEPARATION)); break;
    }
    return narration;
}

bool walk_step_is_used_by(WalkStep step, Model model) {
    return model != MODEL_VICSEK || (step != WALK_SEPARATION && step != WALK_COHESION);
}
