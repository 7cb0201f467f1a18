/* Whatever reads as a scene loads into a world, and reads the same once written. */
#include "fuzz/fuzz.h"
#include "io/scene/document.h"
#include "io/scene/silhouette.h"
#include "sim/world.h"

/* Larger worlds are as legal, but slow to make. */
enum { MOST_BOIDS = 200, MOST_OBSTACLES = 20 };

static void require_round_trip(const Document *document) {
    char *text = document_to_text(document, DOCUMENT_PLAIN);
    REQUIRE(text);
    Document again = document_default();
    Problem problem;
    REQUIRE(document_read_text("again", text, strlen(text), &again, &problem));
    char *text_again = document_to_text(&again, DOCUMENT_PLAIN);
    REQUIRE(text_again && strcmp(text, text_again) == 0);
    free(text);
    free(text_again);
    document_free(&again);
}

static void require_loads(const Scene *scene) {
    if (scene->settings.flock.count > MOST_BOIDS || scene->obstacle_count > MOST_OBSTACLES) return;
    static BoidsWorld *world;
    REQUIRE(world || boids_create(&world) == BOIDS_OK);
    REQUIRE(world_apply(world, command_load(scene)) == BOIDS_OK);
    boids_step(world, 1);
    REQUIRE(scene->settings.life.enabled || boids_count(world) == scene->settings.flock.count);
}

/* The input's own bytes stand in for the word or the picture. */
static bool fill_figures(Scene *scene, const uint8_t *data, size_t size) {
    for (const Figure *figure; (figure = figures_unfinished(scene->figures));) {
        uint8_t coverage[12] = {255};
        memcpy(coverage + 1, data, size < sizeof coverage ? size : sizeof coverage - 1);
        if (scene->settings.flock.count > MOST_BOIDS) return false;
        REQUIRE(silhouette_to_figure(&(BoidsSilhouette){coverage, 4, 3}, figure->name.text,
                                     &scene->settings, STANDARD_VIEW, &scene->figures,
                                     &(Problem){""}) == BOIDS_OK);
    }
    return true;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    Document document = document_default();
    document.scene.settings.flock.count = 10;
    Problem problem;
    if (!document_read_text("input", (const char *)data, size, &document, &problem)) {
        require_clear(&problem, "input:");
        return 0;
    }
    REQUIRE(utf8_is_valid(document.caption.title, strlen(document.caption.title)));
    if (document.scene.boids.count <= MOST_BOIDS) require_round_trip(&document);
    if (fill_figures(&document.scene, data, size)) require_loads(&document.scene);
    document_free(&document);
    return 0;
}
