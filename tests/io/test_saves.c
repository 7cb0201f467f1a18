#include "io/file_testing.h"
#include "sim/settings/setting_table.h"
#include "sim/world.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static void draw_setting(uint64_t *seed, const Setting *setting, Settings *settings) {
    char text[BOIDS_VALUE_SIZE];
    Problem problem;
    if (setting->kind == SETTING_SIZE) {
        snprintf(text, sizeof text, "%u.125x%u", 1 + draw_below(seed, 999),
                 1 + draw_below(seed, 999));
    } else if (setting->kind == SETTING_NAME) {
        snprintf(text, sizeof text, "f\u00EEsh's: %u %%s", draw_below(seed, 99));
    } else if (setting->kind == SETTING_PALETTE) {
        snprintf(text, sizeof text, "#%06X #%06X", draw_below(seed, 1 << 24),
                 draw_below(seed, 1 << 24));
    } else {
        const Bounds range = setting->slider.high > 0 ? setting->slider : setting->range;
        const double share = draw_below(seed, 1000001) * 1e-6;
        setting_store_number(setting, range.low + share * (range.high - range.low), settings);
        return;
    }
    assert_true(setting_parse(setting, span_of(text), settings, &problem));
}

static void draw_words(uint64_t *seed, char *text, size_t size) {
    static const char *const pieces[] = {"a",     "7",  " ",  ";", "#", "\"", "'",      "=",
                                         "[end]", "%n", "\\", "é", "“", "”",  "\u00A0", "🐦"};
    size_t length = 0;
    text[0] = '\0';
    for (uint32_t left = draw_below(seed, 12); left > 0; left--) {
        length += (size_t)snprintf(text + length, size - length, "%s",
                                   pieces[draw_below(seed, COUNT_OF(pieces))]);
    }
}

static BoidsWorld *world_from(const Scene *scene, Size view) {
    BoidsWorld *world = NULL;
    assert_int_equal(boids_create(&world), BOIDS_OK);
    assert_int_equal(world_apply(world, command_view(view)), BOIDS_OK);
    assert_int_equal(world_apply(world, command_load(scene)), BOIDS_OK);
    return world;
}

static BoidsWorld *draw_world(uint64_t *seed) {
    Scene scene = scene_default();
    for (size_t i = 0; i < setting_count(); i++) {
        if (draw_below(seed, 2)) draw_setting(seed, setting_at(i), &scene.settings);
    }
    if (draw_below(seed, 3) == 0) {
        scene.settings.life.enabled = true;
        scene.settings.life.breed_time = 0.1F;
        scene.settings.flock.model = MODEL_REYNOLDS;
        scene.settings.world.depth = 0;
    }
    scene.settings.species[0].share |= 1;
    scene.settings.species[0].share %= 1000;
    scene.settings.life.max_count = draw_below(seed, 200);
    scene.settings.flock.count = draw_below(seed, 120);
    scene.settings.predators.count = draw_below(seed, 4);

    Obstacle obstacles[4];
    for (size_t i = 0; i < COUNT_OF(obstacles); i++) {
        const float x = draw_float(seed, 900);
        const float y = draw_float(seed, 900);
        obstacles[i] = prism_of((BoidsObstacle){x, y, i % 2 ? x : draw_float(seed, 900), y,
                                                fabsf(draw_float(seed, 60))});
        if (draw_below(seed, 2)) continue;
        obstacles[i].kind = OBSTACLE_CAPSULE;
        obstacles[i].from.z = draw_float(seed, 900);
        obstacles[i].to.z = draw_below(seed, 2) ? obstacles[i].from.z : 0;
    }
    scene.obstacles = obstacles;
    scene.obstacle_count = draw_below(seed, COUNT_OF(obstacles) + 1);
    for (int species = ALL_SPECIES; species < MAX_SPECIES; species++) {
        const Name name = species_guide(&scene.settings, species).figure;
        const Vector3 points[] = {
            {draw_float(seed, 900), draw_float(seed, 900), MID_DEPTH},
            {draw_float(seed, 900), draw_float(seed, 900), draw_float(seed, 900)}};
        const FigureData data = {name.text[0] ? name.text : "loop", points,
                                 .count = 1 + draw_below(seed, 2)};
        assert_int_equal(figures_put(&scene.figures, data, &(Problem){""}), BOIDS_OK);
    }
    BoidsWorld *world = world_from(&scene, (Size){100 + fabsf(draw_float(seed, 900)), 333.333F});
    figures_release(scene.figures);
    return world;
}

static Document capture(BoidsWorld *world) {
    Document document = document_default();
    assert_int_equal(world_capture(world, true, &document.scene), BOIDS_OK);
    return document;
}

static Document read_saved(const char *text) {
    Document document = document_default();
    Problem problem;
    if (!document_read_text("saved", text, strlen(text), &document, &problem)) {
        fail_msg("%s in\n%s", problem.text, text);
    }
    return document;
}

static void assert_same_future(BoidsWorld *world, const Scene *loaded) {
    BoidsWorld *resumed = world_from(loaded, (Size){640, 480});
    boids_step(world, 15);
    boids_step(resumed, 15);
    Document expected = capture(world);
    Document found = capture(resumed);
    assert_same_scene(&found.scene, &expected.scene);
    document_free(&expected);
    document_free(&found);
    boids_destroy(resumed);
}

static void saving_and_loading_equals_never_having_stopped(void **state) {
    (void)state;
    for (uint64_t round = 0; round < 300; round++) {
        uint64_t seed = round;
        BoidsWorld *world = draw_world(&seed);
        boids_step(world, draw_below(&seed, 15));
        /* Leaves gaps among the ids, and more room than the boids need. */
        const Command erase = {COMMAND_ERASE, .brush.disc = {200, 200, 150}};
        if (round % 3 == 0) assert_int_equal(world_apply(world, erase), BOIDS_OK);
        Document saved = capture(world);
        draw_words(&seed, saved.caption.title, TITLE_SIZE);
        draw_words(&seed, saved.caption.description, DESCRIPTION_SIZE);

        char *text = document_to_text(&saved, DOCUMENT_PLAIN);
        Document loaded = read_saved(text);
        assert_string_equal(loaded.caption.title, saved.caption.title);
        assert_string_equal(loaded.caption.description, saved.caption.description);
        assert_same_scene(&loaded.scene, &saved.scene);
        assert_same_future(world, &loaded.scene);

        free(text);
        document_free(&saved);
        document_free(&loaded);
        boids_destroy(world);
    }
}

static BoidsWorld *small_world(void) {
    Scene scene = scene_default();
    scene.settings.flock.count = 12;
    scene.settings.flock.species = 3;
    scene.settings.predators.count = 2;
    BoidsWorld *world = world_from(&scene, (Size){300, 200});
    boids_step(world, 5);
    return world;
}

static char *text_of(BoidsWorld *world) {
    Document document = capture(world);
    char *text = document_to_text(&document, DOCUMENT_PLAIN);
    document_free(&document);
    return text;
}

static void a_save_cut_short_at_any_byte_is_refused(void **state) {
    (void)state;
    BoidsWorld *world = small_world();
    char *text = text_of(world);
    for (size_t size = 0; size < strlen(text); size++) {
        Document document = document_default();
        Problem problem;
        if (document_read_text("cut", text, size, &document, &problem)) {
            fail_msg("%zu bytes were accepted", size);
        }
        if (size >= strlen("[saved]")) assert_mentions(problem.text, "cut short");
    }
    free(text);
    boids_destroy(world);
}

static char *with_edit(char *text, const char *from, const char *to) {
    const char *at = strstr(text, from);
    assert_non_null(at);
    const size_t size = strlen(text) + strlen(to) + 1;
    char *edited = malloc(size);
    snprintf(edited, size, "%.*s%s%s", (int)(at - text), text, to, at + strlen(from));
    free(text);
    return edited;
}

static void an_edited_setting_acts_as_it_would_on_the_running_world(void **state) {
    (void)state;
    static const char *const edits[][4] = {
        {"count = 12", "count = 5", "flock.count", "5"},
        {"count = 12", "count = 400", "flock.count", "400"},
        {"species = 3", "species = 2", "flock.species", "2"},
        {"size = auto", "size = 90x700", "world.size", "90x700"},
        {"count = 2", "count = 0", "predators.count", "0"},
        {"radius = 50", "radius = 120", "cohesion.radius", "120"},
        {"[end]", "[end]\r\n; An editor's last line.\r\n", "flock.seed", "1"}};
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        BoidsWorld *world = small_world();
        char *text = with_edit(text_of(world), edits[i][0], edits[i][1]);
        Document loaded = read_saved(text);
        assert_int_equal(boids_set(world, edits[i][2], edits[i][3]), BOIDS_OK);
        assert_same_future(world, &loaded.scene);
        document_free(&loaded);
        free(text);
        boids_destroy(world);
    }
}

static void a_damaged_run_is_refused(void **state) {
    (void)state;
    static const char *const edits[][3] = {
        {"\nboid =", "\n; boid =", "run.boids is 12, but [boids] has 11"},
        {"\npredator =", "\n; predator =", "run.predators is 2, but [boids] has 1"},
        {"\n[end]", "boid = 3 1 1 1 1 0\n[end]", "id 3 is on line"},
        {"\n[end]", "boid = 99 1 nan 1 1 0\n[end]", "\"nan\" is not a number"},
        {"\n[end]", "boid = 99 1 1 1 1 8\n[end]", "from 0 to 7"},
        {"tick = 5", "", "run.tick is missing"},
        {"view = 300x200", "view = 0x200", "run.view"},
        {"version = 1", "version = 99", "newer Boids"}};
    BoidsWorld *world = small_world();
    for (size_t i = 0; i < COUNT_OF(edits); i++) {
        char *text = with_edit(text_of(world), edits[i][0], edits[i][1]);
        Document document = document_default();
        Problem problem;
        assert_false(document_read_text("saved", text, strlen(text), &document, &problem));
        assert_mentions(problem.text, edits[i][2]);
        free(text);
    }
    boids_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(saving_and_loading_equals_never_having_stopped),
        cmocka_unit_test(a_save_cut_short_at_any_byte_is_refused),
        cmocka_unit_test(an_edited_setting_acts_as_it_would_on_the_running_world),
        cmocka_unit_test(a_damaged_run_is_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
