/* A world, a renderer and a canvas for tests, and ways to measure the picture. */
#ifndef BOIDS_TESTS_RENDER_STUDIO_H
#define BOIDS_TESTS_RENDER_STUDIO_H

#include "render/renderer.h"
#include "render/theme.h"
#include "sim/world.h"
#include "support/testing.h"

/* The world starts with this size too, so that a unit is a pixel. */
enum { STUDIO_WIDTH = 400, STUDIO_HEIGHT = 300 };

typedef struct Studio {
    BoidsWorld *world;
    Renderer *renderer;
    Canvas canvas;
    Frame frame;
} Studio;

/* Starts with no boids and no noise, in plain color, and then applies `settings`. */
Studio studio_open(const char *settings);
void studio_close(Studio *studio);

/* Settings are given as "flock.count=3 display.grid=on". */
void settings_apply(Settings *settings, const char *text);
void studio_set(Studio *studio, const char *settings);
void studio_put(Studio *studio, const BoidsBoid *boids, size_t count);
void studio_run(Studio *studio, int ticks);
void studio_draw(Studio *studio, float fraction);

const Theme *studio_theme(const Studio *studio);

/* What differs from a flat ground. */
typedef struct Blot {
    float area; /* pixels, each counted by how far its green is from the ground's to the ink's */
    Point center;
    Box bounds;
} Blot;
Blot blot_in(const Canvas *canvas, Rect rect, Color ground, Color ink);

/* Of plain boids. */
Blot studio_blot(const Studio *studio, Rect rect);
#define EVERYWHERE ((Rect){0, 0, MAX_CANVAS_SIDE, MAX_CANVAS_SIDE})

Color pixel_at(const Canvas *canvas, int x, int y);
uint64_t picture_hash(const Canvas *canvas);

/* The largest difference in any channel. */
int color_gap(Color a, Color b);

/* Seeded by `state`. */
float random_between(uint64_t *state, float low, float high);

#define assert_close(value, wanted, tolerance)                                                     \
    assert_close_at((float)(value), (float)(wanted), (float)(tolerance), __FILE__, __LINE__)
void assert_close_at(float value, float wanted, float tolerance, const char *file, int line);

#endif
