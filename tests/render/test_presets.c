/* The presets hold the numbers that they are known by, and do what they say. */
#include "io/scene/presets.h"
#include "render/studio.h"
#include "sim/measures/measures.h"
#include "sim/settings/setting_table.h"

#include <string.h>

#define ALL_ROUND "flock.field_of_view=360 flock.noise=0 "
#define RULE(name, weight, radius, force)                                                          \
    name ".weight=" #weight " " name ".radius=" #radius " " name ".max_force=" #force " "
#define CLASSIC_RULES                                                                              \
    ALL_ROUND "flock.min_speed=0 flock.max_speed=120 " RULE("separation", 1.5, 25, 108)            \
        RULE("alignment", 1, 50, 108) RULE("cohesion", 1, 50, 108)
#define COUZIN                                                                                     \
    "flock.model=couzin flock.count=100 flock.spawn=16 world.tick_rate=10 flock.max_speed=3 "      \
    "flock.turn_rate=40 flock.field_of_view=270 flock.noise=2.04 separation.radius=1 "

typedef struct Promise {
    const char *preset, *text;
} Promise;

static const Promise NUMBERS[] = {
    {"classic", CLASSIC_RULES "flock.count=150 flock.spawn=0 world.size=640x360"},
    {"benchmark", CLASSIC_RULES "flock.count=100000 flock.spawn=all world.size=auto"},
    {"quelea",
     ALL_ROUND "flock.count=500 world.size=1000x700 flock.min_speed=0 flock.max_speed=180"},
    {"quelea", RULE("separation", 1, 24, 1440) RULE("alignment", 1, 25, 1080)},
    {"quelea", RULE("cohesion", 1, 50, 720)},
    {"three-flocks",
     ALL_ROUND "flock.count=100 flock.species=3 world.size=800x600 world.tick_rate=30 "
               "flock.min_speed=30 flock.max_speed=30 display.color=species "
               "display.species_colors=#FFA5CC,#80FF25,#A0D4FF"},
    {"three-flocks", RULE("separation", 1, 25, 90) RULE("alignment", 1, 100, 90)},
    {"three-flocks", RULE("cohesion", 1, 200, 90)},
    {"arena",
     ALL_ROUND "flock.count=100 world.size=800x800 world.edges=steer world.margin=45 "
               "flock.max_speed=100 separation.radius=25 alignment.radius=40 cohesion.radius=40"},
    {"ten-hertz", "flock.count=1500 world.tick_rate=10 display.grid=on"},
    {"million", "flock.count=1000000"},
    {"vicsek", "flock.model=vicsek flock.count=400 world.size=10x10 world.edges=wrap "
               "alignment.radius=1 flock.max_speed=1.8 world.tick_rate=60 flock.field_of_view=360"},
    {"starlings", "flock.model=starling flock.count=100000 flock.nearest=7 predators.count=3 "
                  "world.tick_rate=30"},
    {"swarm", COUZIN "alignment.radius=1 cohesion.radius=15"},
    {"mill", COUZIN "alignment.radius=6 cohesion.radius=20"},
    {"parallel", COUZIN "alignment.radius=12 cohesion.radius=26"},
};

static Document preset(const char *name) {
    Document document = document_default();
    Problem problem;
    if (!preset_read(name, &document, &problem)) fail_msg("%s", problem.text);
    return document;
}

static Studio open_preset(const char *name) {
    Document document = preset(name);
    Studio studio = studio_open("");
    assert_int_equal(world_apply(studio.world, command_load(&document.scene)), BOIDS_OK);
    document_free(&document);
    return studio;
}

/* Setting what a preset should already have must change nothing. */
static void presets_hold_their_numbers(void **state) {
    (void)state;
    for (const Promise *promise = NUMBERS; promise < NUMBERS + COUNT_OF(NUMBERS); promise++) {
        Document document = preset(promise->preset);
        Settings promised = document.scene.settings;
        settings_apply(&promised, promise->text);
        for (size_t i = 0; i < setting_count(); i++) {
            if (setting_equal(setting_at(i), &promised, &document.scene.settings)) continue;
            fail_msg("%s has another %s", promise->preset, setting_at(i)->name);
        }
        document_free(&document);
    }
}

static void every_preset_has_a_short_caption_and_shows_boids(void **state) {
    (void)state;
    for (size_t i = 0; i < preset_count(); i++) {
        Document document = preset(preset_name(i));
        assert_in_range(strlen(document.caption.title), 3, 16);
        assert_in_range(strlen(document.caption.description), 20, 72);
        document_free(&document);

        Studio studio = open_preset(preset_name(i));
        studio_draw(&studio, 1);
        const uint64_t with_boids = picture_hash(&studio.canvas);
        studio_put(&studio, NULL, 0);
        studio_draw(&studio, 1);
        assert_int_not_equal(picture_hash(&studio.canvas), with_boids);
        studio_close(&studio);
    }
}

static void the_models_reach_the_state_that_they_are_named_for(void **state) {
    (void)state;
    const Promise states[] = {{"swarm", "swarm"},
                              {"mill", "mill"},
                              {"parallel", "aligned"},
                              {"vicsek", "aligned"},
                              {"torus", "mill"}};
    for (size_t i = 0; i < COUNT_OF(states); i++) {
        Studio studio = open_preset(states[i].preset);
        boids_step(studio.world, 1500);
        BoidsMeasures measures;
        assert_int_equal(boids_measure(studio.world, &measures), BOIDS_OK);
        assert_string_equal(measures_state_name(measures.polarization, measures.rotation),
                            states[i].text);
        studio_close(&studio);
    }
}

static void the_reef_has_rocks_and_the_hunt_hunters(void **state) {
    (void)state;
    Document reef = preset("reef"), hunt = preset("hunt");
    assert_true(reef.scene.obstacle_count > 0 && hunt.scene.settings.predators.count > 0);
    document_free(&reef);
    document_free(&hunt);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(presets_hold_their_numbers),
        cmocka_unit_test(every_preset_has_a_short_caption_and_shows_boids),
        cmocka_unit_test(the_models_reach_the_state_that_they_are_named_for),
        cmocka_unit_test(the_reef_has_rocks_and_the_hunt_hunters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
