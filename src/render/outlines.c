/* A shape is a function that gives about how far outside it a position is.
 * Positions are in lengths from the middle: `ahead` from the tail at -0.5 to the nose at 0.5, and
 * `aside` from the spine.
 *
 * Loops over the lanes of a spot are kept from being unrolled, so that the compiler makes vectors
 * of them instead. */
#include "render/outlines.h"

#include <string.h>

typedef float Outline(float ahead, float aside, float beat);

/* No part of a shape lies further than `reach` in this direction, or in its mirror image. */
typedef struct Side {
    float ahead, aside, reach;
} Side;

typedef struct Build {
    float half_length, half_width; /* of a box that holds it */
    Side front, back;              /* of a kite that does */
    float area;
    float beats; /* a second */
    float effort;
} Build;

static const Build BUILDS[] = {
    [SHAPE_TRIANGLE] = {0.5F, 0.25F, {0.243F, 0.970F, 0.122F}, {-1, 0, 0.5F}, 0.25F, 0, 1},
    [SHAPE_DART] = {0.5F, 0.34F, {0.322F, 0.947F, 0.161F}, {-1, 0, 0.5F}, 0.25F, 0, 1},
    [SHAPE_BIRD] =
        {0.5F, 0.62F, {0.819F, 0.574F, 0.387F}, {-0.766F, 0.643F, 0.478F}, 0.27F, 2.6F, 3},
    [SHAPE_FISH] = {0.5F, 0.33F, {0.259F, 0.966F, 0.217F}, {-1, 0, 0.5F}, 0.23F, 2.2F, 2},
    [SHAPE_DOT] = {0.28F, 0.28F, {0.707F, 0.707F, 0.28F}, {-0.707F, 0.707F, 0.28F}, 0.25F, 0, 1},
};

/* How far past the line through two corners, taken from nose to tail round the outline. */
static inline float past(float ahead, float aside, Point from, Point to) {
    const Point along = point_unit(point_between(from, to));
    return (ahead - from.x) * along.y - (aside - from.y) * along.x;
}

/* Mirrored about the spine: from a tip out to a barb, and back in to a notch. */
static inline float arrowhead(float ahead, float aside, float tip, Point barb, float notch) {
    const float out = fabsf(aside);
    const float sides =
        greater(past(ahead, out, (Point){tip, 0}, barb), past(ahead, out, barb, (Point){notch, 0}));
    return greater(sides, ahead - tip);
}

/* Pointed at both ends, and widest nearer the front the greater `bluntness` is. */
static inline float spindle(float ahead, float aside, float front, float back, float half_width,
                            float bluntness) {
    const float along = (2 * ahead - (front + back)) * (1 / (front - back));
    const float profile = (1 - along * along) * (1 + bluntness * along);
    return greater((fabsf(aside) - half_width * profile) * 0.85F,
                   greater(ahead - front, back - ahead));
}

static inline float triangle(float ahead, float aside, float beat) {
    (void)beat;
    return arrowhead(ahead, aside, 0.5F, (Point){-0.5F, 0.25F}, -0.5F);
}

static inline float dart(float ahead, float aside, float beat) {
    (void)beat;
    return arrowhead(ahead, aside, 0.5F, (Point){-0.5F, 0.34F}, -0.24F);
}

static inline float bird(float ahead, float aside, float beat) {
    const float span = 0.52F + 0.1F * beat, sweep = 0.46F - 0.14F * beat;
    const float out = fabsf(aside) * (1 / span);
    const float middle = 0.07F + out * (0.26F - sweep * out), chord = 0.14F * (1 - out * out);
    const float wing = greater((fabsf(ahead - middle) - chord) * 0.8F, (out - 1) * span);
    const float body = spindle(ahead, aside, 0.44F, -0.4F, 0.075F, 0.55F);
    const float tail = arrowhead(ahead, aside, -0.05F, (Point){-0.5F, 0.11F}, -0.41F);
    return lesser(wing, lesser(body, tail));
}

static inline float fish(float ahead, float aside, float beat) {
    const float bent = aside - 0.17F * beat * (ahead - 0.5F) * (ahead - 0.15F);
    const float body = spindle(ahead, bent, 0.5F, -0.36F, 0.155F, 0.45F);
    return lesser(body, arrowhead(ahead, bent, -0.2F, (Point){-0.5F, 0.19F}, -0.42F));
}

static inline float dot(float ahead, float aside, float beat) {
    (void)beat;
    return sqrtf(ahead * ahead + aside * aside) - 0.28F;
}

float shape_reach(Shape shape) {
    return point_length((Point){BUILDS[shape].half_length, BUILDS[shape].half_width});
}

float shape_area(Shape shape) {
    return BUILDS[shape].area;
}

float shape_effort(Shape shape) {
    return BUILDS[shape].effort;
}

float shape_beat(Shape shape, double seconds, float phase) {
    if (BUILDS[shape].beats == 0) return 0;
    const double strokes = seconds * (double)BUILDS[shape].beats + (double)phase;
    return sinf(TURN * (float)(strokes - floor(strokes)));
}

/* The four sides of a kite, each as the x at which it crosses the row of the shape's middle, and
 * how that changes from row to row. Those that bound the other side are far out of the way. */
typedef struct Kite {
    Quad lefts, rights, slopes;
} Kite;

static Kite kite_of(const Build *build, Point heading, float length) {
    const float fringe = 0.7F,
                least_lean = 1e-3F; /* pixels of antialiasing; and no side is level */
    const Side front = build->front, back = build->back;
    const Quad ahead = {front.ahead, front.ahead, back.ahead, back.ahead},
               aside = {front.aside, -front.aside, back.aside, -back.aside};
    const Quad across = ahead * heading.x - aside * heading.y,
               down = ahead * heading.y + aside * heading.x;
    const Quad reach = (Quad){front.reach, front.reach, back.reach, back.reach} * length + fringe;
    const Quad run = 1 / quad_choose(quad_abs(across) > least_lean, across, quad_of(least_lean));
    return (Kite){quad_choose(across < -least_lean, reach * run, quad_of(-1e12F)),
                  quad_choose(across > least_lean, reach * run, quad_of(1e12F)), -down * run};
}

/* The first and last columns of the kite in each of some pairs of rows. */
typedef struct Spans {
    int32_t first[SPOT], last[SPOT];
} Spans;

static inline void find_spans(const Kite *kite, Point middle, Interval box, int top, Spans *spans) {
    float low[SPOT], high[SPOT];
    for (int i = 0; i < SPOT; i++) {
        low[i] = box.low;
        high[i] = box.high;
    }
    for (int side = 0; side < QUAD; side++) {
        const float slope = kite->slopes[side],
                    left = kite->lefts[side] + middle.x + lesser(slope, 0) + 1,
                    right = kite->rights[side] + middle.x + greater(slope, 0);
#pragma GCC unroll 1
        for (int i = 0; i < SPOT; i++) {
            const float shift = slope * ((float)(top + 2 * i) - middle.y);
            low[i] = greater(left + shift, low[i]);
            high[i] = lesser(right + shift, high[i]);
        }
    }
#pragma GCC unroll 1
    for (int i = 0; i < SPOT; i++) {
        spans->first[i] = (int32_t)lesser(low[i], box.high) & -QUAD;
        spans->last[i] = (int32_t)greater(high[i], box.low);
    }
}

/* Inlined into each case below, so that the outline is too. */
__attribute__((always_inline)) static inline void fill(const Accumulator *accumulator, Box box,
                                                       const Kite *kite, Outline *outline,
                                                       Pose pose, Fit fit, Ink ink) {
    static const float ACROSS[SPOT] = {0, 1, 2, 3, 0, 1, 2, 3},
                       DOWN[SPOT] = {0, 0, 0, 0, 1, 1, 1, 1};
    const Point step = {pose.heading.x / fit.length, pose.heading.y / fit.length};
    const Box whole = accumulator->box;
    /* All x and y are from the middle of the accumulator's first pixel. */
    const Point middle = {pose.at.x - (float)whole.left - 0.5F,
                          pose.at.y - (float)whole.top - 0.5F};
    const Interval columns = {(float)(box.left - whole.left), (float)(box.right - whole.left - 1)};
    const ptrdiff_t stride = accumulator_stride(whole);
    const size_t words = accumulator_words_a_row(whole);
    int y = (box.top - whole.top) & -2;
    Ink *row = accumulator_at(accumulator, whole.left, whole.top + y);
    uint64_t *spots = accumulator->spots + (size_t)y / 2 * words;
    Spans spans;
    for (unsigned pair = 0; y < box.bottom - whole.top;
         y += 2, row += 2 * stride, spots += words, pair = (pair + 1) % SPOT) {
        if (pair == 0) find_spans(kite, middle, columns, y, &spans);
        for (int x = spans.first[pair]; x <= spans.last[pair]; x += QUAD) {
            float covered[SPOT];
#pragma GCC unroll 1
            for (int i = 0; i < SPOT; i++) {
                const float across = (float)x + (ACROSS[i] - middle.x),
                            down = (float)y + (DOWN[i] - middle.y);
                const float outside = outline(across * step.x + down * step.y,
                                              down * step.x - across * step.y, pose.beat);
                covered[i] = 0.5F - fit.inset - outside * fit.length;
            }
            Quad upper, lower;
            memcpy(&upper, covered, sizeof upper);
            memcpy(&lower, covered + QUAD, sizeof lower);
            upper = quad_min(quad_max(upper, quad_of(0)), quad_of(1));
            lower = quad_min(quad_max(lower, quad_of(0)), quad_of(1));
            for (int i = 0; i < QUAD; i++) row[x + i] += ink * upper[i];
            for (int i = 0; i < QUAD; i++) row[x + stride + i] += ink * lower[i];
            spots[(unsigned)x / PIXELS_A_WORD] |= (uint64_t)1 << (unsigned)x / QUAD % 64;
        }
    }
}

WIDEST_VECTORS void shape_draw(Accumulator *accumulator, Shape shape, Pose pose, Fit fit, Ink ink) {
    const float length = fit.length;
    const Build build = BUILDS[shape];
    const float level = fabsf(pose.heading.x), upright = fabsf(pose.heading.y);
    const Point half = {(build.half_length * level + build.half_width * upright) * length,
                        (build.half_length * upright + build.half_width * level) * length};
    Box box = box_touched(accumulator->box,
                          (Rect){pose.at.x - half.x, pose.at.y - half.y, 2 * half.x, 2 * half.y});
    if (box_is_empty(box)) return;
    accumulator->is_spotted = true;
    const Kite kite = kite_of(&build, pose.heading, length);
    switch (shape) {
    case SHAPE_TRIANGLE: fill(accumulator, box, &kite, triangle, pose, fit, ink); break;
    case SHAPE_DART: fill(accumulator, box, &kite, dart, pose, fit, ink); break;
    case SHAPE_BIRD: fill(accumulator, box, &kite, bird, pose, fit, ink); break;
    case SHAPE_FISH: fill(accumulator, box, &kite, fish, pose, fit, ink); break;
    case SHAPE_DOT: fill(accumulator, box, &kite, dot, pose, fit, ink); break;
    }
}
