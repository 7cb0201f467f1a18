#include "library/warnings.h"

#include "base/number.h"

static bool all_were_inside(const Flock *boids, Size size, float depth, Problem *warning) {
    size_t outside = 0;
    for (uint32_t i = 0; i < boids->count; i++) {
        outside += !(boids->x[i] >= 0 && boids->x[i] < size.width && boids->y[i] >= 0 &&
                     boids->y[i] < size.height &&
                     (!boids->z || depth == 0 || (boids->z[i] >= 0 && boids->z[i] < depth)));
    }
    return outside == 0 ||
           problem_set(warning,
                       "%zu %s outside the %sx%s world and %s brought in by the edge rule; set "
                       "world.size%s "
                       "to give the flock more room",
                       outside, outside == 1 ? "boid lay" : "boids lay",
                       float_text(size.width).text, float_text(size.height).text,
                       outside == 1 ? "was" : "were", depth > 0 ? " and world.depth" : "");
}

static bool all_species_exist(const Settings *settings, Problem *warning) {
    for (size_t row = 0; row < setting_count(); row++) {
        const Setting *setting = setting_at(row);
        const uint32_t count = settings->flock.species;
        if (!setting->is_indexed || (setting->index < count && setting->other < count) ||
            setting_is_unused(setting, settings))
            continue;
        return problem_set(
            warning, "%s has no effect, as flock.species is %u and species are numbered from 0",
            setting->name, (unsigned)settings->flock.species);
    }
    return true;
}

size_t load_warnings(const Document *document, const WorldView *loaded,
                     Problem warnings[MAX_LOAD_WARNINGS]) {
    size_t count = 0;
    if (document->warning.text[0]) warnings[count++] = document->warning;
    count += !settings_fly_as_meant(loaded->settings, loaded->size, &warnings[count]);
    count +=
        !all_were_inside(&document->scene.boids, loaded->size, loaded->depth, &warnings[count]);
    count += !all_species_exist(loaded->settings, &warnings[count]);
    const char *bar = settings_bar_to_life(loaded->settings);
    if (loaded->settings->life.enabled && bar)
        problem_set(&warnings[count++], "life.enabled has no effect. Life needs %s.", bar);
    if (document->scene.lost_depth)
        problem_set(&warnings[count++],
                    "the column z was left out, as the world is flat; set world.depth to keep it");
    return count;
}
