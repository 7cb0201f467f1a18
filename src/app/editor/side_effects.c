#include "app/editor/side_effects.h"

#include "base/compare.h"

#include <math.h>

/* With no predators nothing selects for flocking, and the usual food would starve a large flock. */
SideEffects side_effects_of_life(const Settings *settings) {
    Settings with = *settings;
    if (with.predators.count == 0) {
        with.predators.count = 12;
        with.predators.fear_radius = 50;
    }
    LifeSettings *life = &with.life;
    if (with.flock.count > life->max_count && life->max_count > 0) {
        const float times = lesser(2 * (float)with.flock.count, MAX_BOIDS) / (float)life->max_count;
        life->food = lesser(roundf(life->food * times), MAX_BOIDS);
        life->max_count = (uint32_t)lesser((float)life->max_count * times, MAX_BOIDS);
    }
    with.display.plots = true;
    return (SideEffects){*settings, with};
}

void side_effects_take_back(const SideEffects *effects, Settings *settings) {
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        if (setting_equal(setting, settings, &effects->with))
            setting_copy(setting, &effects->without, settings);
    }
}
