/* Any command line, an argument a line, is refused in words or gives legal settings. */
#include "app/options.h"
#include "fuzz/fuzz.h"

enum { MOST_ARGUMENTS = 32 };

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = calloc(size + 1, 1);
    REQUIRE(text);
    memcpy(text, data, size);
    char name[] = "boids";
    char *arguments[MOST_ARGUMENTS + 1] = {name, text};
    int count = 2;
    for (char *at = strchr(text, '\n'); at && count < MOST_ARGUMENTS; at = strchr(at, '\n')) {
        *at++ = '\0';
        arguments[count++] = at;
    }

    Options options;
    Problem problem = {""};
    if (options_parse(count, arguments, &options, &problem)) {
        BoidsScene *scene = NULL;
        REQUIRE(boids_scene_create(&scene) == BOIDS_OK);
        REQUIRE(boids_scene_set(scene, options.settings.list, options.settings.count) == BOIDS_OK);
        boids_scene_destroy(scene);
        REQUIRE(options.every >= 1 && options.window_width >= 1 && options.window_height >= 1);
    } else {
        REQUIRE(problem.text[0] != '\0');
    }
    free(text);
    return 0;
}
