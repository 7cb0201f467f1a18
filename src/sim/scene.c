#include "sim/scene.h"

#include "sim/settings/setting_table.h"

#include <stdlib.h>

Scene scene_default(void) {
    return (Scene){.settings = settings_default()};
}

void scene_free(Scene *scene) {
    free(scene->obstacles);
    free(scene->boids);
    free(scene->predators);
    *scene = scene_default();
}
