/* Trials files keep this hash, so it must not change. A setting counts by its name and only when it
 * is not the default, so that new settings leave it alone. */
#include "base/random.h"
#include "io/sweep/experiment.h"

#include <string.h>

static void add(uint64_t *hash, double value) {
    uint64_t bits = 0;
    if (!isnan(value)) memcpy(&bits, &value, sizeof bits);
    *hash = random_mix(*hash + bits + (isnan(value) ? 1 : 0));
}

static void add_point(uint64_t *hash, Vector3 point) {
    add(hash, (double)point.x);
    add(hash, (double)point.y);
    add(hash, (double)point.z);
}

static void add_boid(uint64_t *hash, Boid boid) {
    for (Column column = 0; column <= COLUMN_family; column++) add(hash, boid_value(&boid, column));
}

/* Summed, so that the order of the table does not matter. */
static uint64_t hash_settings(const Settings *settings) {
    const Settings defaults = settings_default();
    uint64_t sum = 0;
    for (size_t row = 0; row < setting_count(); row++) {
        const Setting *setting = setting_at(row);
        if (setting->effects & EFFECT_DISPLAY || setting_equal(setting, settings, &defaults))
            continue;
        ValueText value;
        setting_format(setting, settings, value.text);
        sum += hash_text(hash_text(0, setting->name), value.text);
    }
    return sum;
}

static void add_surroundings(uint64_t *hash, const Scene *scene) {
    for (size_t i = 0; i < scene->obstacle_count; i++) {
        add_point(hash, scene->obstacles[i].from);
        add_point(hash, scene->obstacles[i].to);
        add(hash, (double)scene->obstacles[i].radius);
        add(hash, scene->obstacles[i].kind);
    }
    for (size_t i = 0; i < figures_count(scene->figures); i++) {
        const Figure *figure = scene->figures->list[i];
        *hash = hash_text(*hash, figure->name.text);
        for (uint32_t j = 0; j < figure->count; j++) add_point(hash, figure->points[j]);
    }
}

static void add_run(uint64_t *hash, const Scene *scene) {
    const RunState *run = &scene->run;
    const double numbers[] = {(double)run->tick,        run->seconds, (double)run->view.width,
                              (double)run->view.height, run->room,    (double)run->next_id};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) add(hash, numbers[i]);
    for (size_t i = 0; i < MAX_SPECIES; i++) add(hash, run->leads[i]);
    for (uint32_t i = 0; i < scene->predators.count; i++)
        add_boid(hash, flock_get(&scene->predators, i));
    for (uint32_t i = 0; scene->food.patches && i < food_patch_count(&scene->food); i++)
        add_point(hash, (Vector3){scene->food.patches[i].stock, scene->food.patches[i].placed, 0});
}

static void add_script(uint64_t *hash, const Script *script) {
    for (const Cue *cue = script->cues; cue < script->cues + script->count; cue++) {
        if (!cue->setting) continue;
        add(hash, cue->at);
        add(hash, cue->until);
        *hash = hash_text(hash_text(*hash, cue->setting->name), cue->text);
    }
}

uint64_t document_flight_hash(const Document *document) {
    const Scene *scene = &document->scene;
    const Tracks *tracks = document->tracks;
    uint64_t hash = hash_settings(&scene->settings);
    add_surroundings(&hash, scene);
    for (uint32_t i = 0; i < scene->boids.count; i++) add_boid(&hash, flock_get(&scene->boids, i));
    if (scene->has_run) add_run(&hash, scene);
    if (document->script) add_script(&hash, document->script);
    if (!tracks) return hash;
    add(&hash, tracks->first_shown);
    add(&hash, tracks->scale);
    for (uint32_t i = 0; i < tracks_seen_count(tracks); i++)
        add_boid(&hash, tracks_boid(tracks, i));
    return hash;
}
