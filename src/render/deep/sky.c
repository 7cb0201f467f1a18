#include "render/deep/landscape.h"

#include <string.h>

#include "canvas/accumulator.h"
#include "canvas/blend.h"
#include "render/ground.h"

/* The sky is worked out at the corners of tiles, and blended across them. */
enum { WIDEST_TILE = 64, TILES_AT_ONCE = 64, SKY_STOPS = 7 };

/* From the horizon to the zenith, by the square root of the sine of the elevation: toward the sun,
 * and away from it. */
static const Color TOWARD_SUN[SKY_STOPS] = {0xFFF2794A, 0xFFFDA45E, 0xFFFCCB94, 0xFFE3C3B4,
                                            0xFFA3A5C6, 0xFF6F7CB2, 0xFF4C5A98};
static const Color FROM_SUN[SKY_STOPS] = {0xFF9C7C9C, 0xFFC890A0, 0xFFE0AAAA, 0xFFBBA8BE,
                                          0xFF8E94BE, 0xFF6673AC, 0xFF4C5A98};

#define SUN ((Vector3){-0.6F, 0.02F, 0.8F}) /* it has just set */
#define SUN_GLOW 0xFFFFE2A0
#define LOW_CLOUD 0xFFB06E80
#define HIGH_CLOUD 0xFFFFC2A4
#define DEEP_WATER 0xFF4A4870
#define CLOUD_DRIFT 0.004 /* bumps a second */

static Ink ink_mix(Ink from, Ink to, float share) {
    return from + (to - from) * share;
}

static Ink ramp_ink(const Color *stops, float position) {
    const float scaled = clamped(position, 0, 0.999F) * (SKY_STOPS - 1);
    const int stop = whole_below(scaled);
    const Ink before = ink_of(stops[stop > 0 ? stop - 1 : 0]), own = ink_of(stops[stop]),
              next = ink_of(stops[stop + 1]);
    /* A quadratic B-spline, since the eye sees a band wherever a slope changes. */
    const float along = scaled - (float)stop;
    return ink_mix(ink_mix(before, own, (1 + along) / 2), ink_mix(own, next, along / 2), along);
}

/* How much cloud lies in a direction, 0 to 1. It is one thin, level sheet, drawn out by the wind.
 */
static float cloud_cover(Vector3 way, float height, float drift) {
    const float far = 1 / (height + 0.07F);
    const float x = (way.x * 0.95F + way.z * 0.3F) * far * 0.55F + drift,
                y = (way.z * 0.95F - way.x * 0.3F) * far * 1.15F;
    const float broad = smooth_noise(x + 11.3F, y + 4.6F);
    const float cloud = 0.56F * broad + 0.29F * smooth_noise(2.3F * x + broad, 2.6F * y + broad) +
                        0.15F * smooth_noise(5.1F * x + 3 * broad, 6.3F * y);
    return smooth_step((cloud - 0.47F) / 0.36F) * smooth_step(height / 0.05F);
}

/* Under the horizon the lake mirrors the sky, the less the more steeply it is seen. */
static Ink ink_toward(Vector3 way, float drift) {
    const float height = fabsf(way.y), rise = sqrtf(height);
    const float sunward = (1 + way.x * SUN.x + way.z * SUN.z) / 2,
                warmth = sunward * sunward * sunward;
    const float position = rise * 1.12F + 0.06F;
    Ink ink = ink_mix(ramp_ink(FROM_SUN, position), ramp_ink(TOWARD_SUN, position), warmth);
    const float off_sun = 2 * (1 - sunward) * 22 + height * height * 150;
    ink = ink_mix(ink, ink_of(SUN_GLOW), 0.8F / ((1 + off_sun) * (1 + off_sun / 4)));

    const Ink cloud =
        ink_mix(ink_of(LOW_CLOUD), ink_of(HIGH_CLOUD), smooth_step(height * 5 - 0.25F));
    ink = ink_mix(ink, cloud,
                  cloud_cover(way, height, drift) * (0.3F + 0.3F * warmth) * (1 - height));
    return way.y > 0 ? ink_mix(ink, ink_of(DEEP_WATER), 0.26F + 0.34F * smooth_step(rise * 1.6F))
                     : ink;
}

typedef struct Tile {
    int width, height;
} Tile;

/* Each height divides that of a band. */
static Tile tile_for(const Frame *frame) {
    const float stage = frame->camera.viewport.height;
    return stage < 1000 ? (Tile){32, 4} : (Tile){WIDEST_TILE, stage < 2000 ? 8 : 12};
}

/* Two channels of four pixels, in 256ths of a level. */
static inline Channels paired(Quad low, Quad high) {
    const Pixels a = (Pixels) __builtin_convertvector(low * 256, QuadInts),
                 b = (Pixels) __builtin_convertvector(high * 256, QuadInts);
    return (Channels)((a & 0xFFFF) | b << 16);
}

/* Steps are rounded toward 0, so no channel passes the value that it is heading for. */
static inline void blend_tile(Color *pixels, int width, Ink from, Ink to, Quad dither) {
    const Ink step = (to - from) * (1 / (float)width);
    const Quad along = {0.5F, 1.5F, 2.5F, 3.5F};
    Channels blue_red =
        paired(from[0] + step[0] * along + dither, from[2] + step[2] * along + dither);
    Channels green_alpha = paired(from[1] + step[1] * along + dither, quad_of(255));
    const Channels blue_red_step = paired(quad_of(QUAD * step[0]), quad_of(QUAD * step[2])),
                   green_step = paired(quad_of(QUAD * step[1]), quad_of(0));
    for (int x = 0; x < width; x += QUAD) {
        const Channels colors = blue_red >> 8 | (green_alpha & 0xFF00);
        memcpy(pixels + x, &colors, sizeof colors);
        blue_red += blue_red_step;
        green_alpha += green_step;
    }
}

/* A row of tiles from `left`, with the corners above and below it. */
typedef struct Strip {
    int left, tiles;
    Tile tile;
    Ink corners[2][TILES_AT_ONCE + 1];
} Strip;

static void blend_row(const Canvas *canvas, const Strip *strip, int y) {
    const Ink *upper = strip->corners[y / strip->tile.height % 2],
              *lower = strip->corners[(y / strip->tile.height + 1) % 2];
    const float down = ((float)(y % strip->tile.height) + 0.5F) / (float)strip->tile.height;
    const Quad dither = ground_dither(y);
    const Box clip = canvas->clip;
    const int width = strip->tile.width;
    Color *row = canvas_row(canvas, y);
    Ink from = ink_mix(upper[0], lower[0], down);
    for (int tile = 0, x = strip->left; tile < strip->tiles; tile++, x += width) {
        const Ink to = ink_mix(upper[tile + 1], lower[tile + 1], down);
        const bool is_cut = x < clip.left || x + width > clip.right;
        Color whole[WIDEST_TILE];
        blend_tile(is_cut ? whole : row + x, width, from, to, dither);
        for (int i = 0; is_cut && i < width; i++) {
            if (x + i >= clip.left && x + i < clip.right) row[x + i] = whole[i];
        }
        from = to;
    }
}

static void find_corners(Strip *strip, const Frame *frame, int row) {
    const float drift = (float)fmod(frame->view.run.seconds * CLOUD_DRIFT, 1000);
    for (int i = 0; i <= strip->tiles; i++) {
        const Point pixel = {(float)(strip->left + i * strip->tile.width),
                             (float)(row * strip->tile.height)};
        strip->corners[row % 2][i] =
            ink_toward(vector3_unit(lens_ray(&frame->camera.lens, pixel)), drift);
    }
}

/* `left` is a whole number of tiles, so that the picture does not depend on the clip. */
static void draw_strip(const Canvas *canvas, const Frame *frame, Tile tile, int left) {
    const Box box = canvas->clip;
    const int needed = (box.right - left + tile.width - 1) / tile.width;
    Strip strip = {left, needed < TILES_AT_ONCE ? needed : TILES_AT_ONCE, .tile = tile};
    for (int y = box.top; y < box.bottom; y++) {
        if (y == box.top) find_corners(&strip, frame, y / tile.height);
        if (y == box.top || y % tile.height == 0) find_corners(&strip, frame, y / tile.height + 1);
        blend_row(canvas, &strip, y);
    }
}

void sky_draw(const Canvas *canvas, const Frame *frame) {
    const Box box = canvas->clip;
    const Tile tile = tile_for(frame);
    for (int left = box.left - box.left % tile.width; left < box.right;
         left += TILES_AT_ONCE * tile.width)
        draw_strip(canvas, frame, tile, left);
}
