/* A shape is a function that gives, for four places at once, about how far outside it they are.
 * Places are in lengths from the middle: `ahead` from the tail at -0.5 to the nose at 0.5, and
 * `aside` from the spine. */
#include "render/outlines.h"

typedef Quad Outline(Quad ahead, Quad aside, float beat);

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
static inline Quad past(Quad ahead, Quad aside, Point from, Point to) {
    const Point along = point_unit(point_between(from, to));
    return (ahead - from.x) * along.y - (aside - from.y) * along.x;
}

/* Mirrored about the spine: from a tip out to a barb, and back in to a notch. */
static inline Quad arrowhead(Quad ahead, Quad aside, float tip, Point barb, float notch) {
    const Quad out = quad_abs(aside);
    const Quad sides = quad_max(past(ahead, out, (Point){tip, 0}, barb),
                                past(ahead, out, barb, (Point){notch, 0}));
    return quad_max(sides, ahead - tip);
}

/* Pointed at both ends, and widest nearer the front the greater `bluntness` is. */
static inline Quad spindle(Quad ahead, Quad aside, float front, float back, float half_width,
                           float bluntness) {
    const Quad along = (2 * ahead - (front + back)) * (1 / (front - back));
    const Quad profile = (1 - along * along) * (1 + bluntness * along);
    return quad_max((quad_abs(aside) - half_width * profile) * 0.85F,
                    quad_max(ahead - front, back - ahead));
}

static inline Quad triangle(Quad ahead, Quad aside, float beat) {
    (void)beat;
    return arrowhead(ahead, aside, 0.5F, (Point){-0.5F, 0.25F}, -0.5F);
}

static inline Quad dart(Quad ahead, Quad aside, float beat) {
    (void)beat;
    return arrowhead(ahead, aside, 0.5F, (Point){-0.5F, 0.34F}, -0.24F);
}

static inline Quad bird(Quad ahead, Quad aside, float beat) {
    const float span = 0.52F + 0.1F * beat, sweep = 0.46F - 0.14F * beat;
    const Quad out = quad_abs(aside) * (1 / span);
    const Quad middle = 0.07F + out * (0.26F - sweep * out), chord = 0.14F * (1 - out * out);
    const Quad wing = quad_max((quad_abs(ahead - middle) - chord) * 0.8F, (out - 1) * span);
    const Quad body = spindle(ahead, aside, 0.44F, -0.4F, 0.075F, 0.55F);
    const Quad tail = arrowhead(ahead, aside, -0.05F, (Point){-0.5F, 0.11F}, -0.41F);
    return quad_min(wing, quad_min(body, tail));
}

static inline Quad fish(Quad ahead, Quad aside, float beat) {
    const Quad bent = aside - 0.17F * beat * (ahead - 0.5F) * (ahead - 0.15F);
    const Quad body = spindle(ahead, bent, 0.5F, -0.36F, 0.155F, 0.45F);
    return quad_min(body, arrowhead(ahead, bent, -0.2F, (Point){-0.5F, 0.19F}, -0.42F));
}

static inline Quad dot(Quad ahead, Quad aside, float beat) {
    (void)beat;
    const Quad squared = ahead * ahead + aside * aside;
    return (Quad){sqrtf(squared[0]), sqrtf(squared[1]), sqrtf(squared[2]), sqrtf(squared[3])} -
           0.28F;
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

/* Inlined into each case below, so that the outline is too. */
__attribute__((always_inline)) static inline void fill(const Accumulator *accumulator, Box box,
                                                       const Kite *kite, Outline *outline,
                                                       Pose pose, Fit fit, Ink ink) {
    const float length = fit.length;
    const Point step = {pose.heading.x / length, pose.heading.y / length};
    const Box whole = accumulator->box;
    /* All x are from the middle of the accumulator's first pixel. */
    const float middle = pose.at.x - (float)whole.left - 0.5F;
    const Quad left = quad_of((float)(box.left - whole.left)),
               right = quad_of((float)(box.right - whole.left - 1));
    const ptrdiff_t stride = accumulator_stride(whole);
    const size_t words = accumulator_words_a_row(whole);
    Ink *row = accumulator_at(accumulator, whole.left, box.top);
    uint64_t *spots = accumulator->spots + (size_t)(box.top - whole.top) * words;
    for (int y = box.top; y < box.bottom; y++, row += stride, spots += words) {
        const float down = (float)y + 0.5F - pose.at.y;
        const Quad shift = kite->slopes * down + middle;
        const int first =
            (int)quad_greatest(quad_min(quad_max(kite->lefts + shift + 1, left), right)) & -QUAD;
        const int last = (int)quad_least(quad_max(quad_min(kite->rights + shift, right), left));
        const Quad across = (Quad){0, 1, 2, 3} + ((float)first - middle);
        Quad ahead = across * step.x + down * step.y, aside = down * step.x - across * step.y;
        for (int x = first; x <= last; x += QUAD, ahead += QUAD * step.x, aside -= QUAD * step.y) {
            const Quad inside = 0.5F - fit.inset - outline(ahead, aside, pose.beat) * length;
            const Quad covered = quad_min(quad_max(inside, quad_of(0)), quad_of(1));
            for (int lane = 0; lane < QUAD; lane++) row[x + lane] += ink * covered[lane];
            spots[(unsigned)x / PIXELS_A_WORD] |= (uint64_t)1 << (unsigned)x / QUAD % 64;
        }
    }
}

void shape_draw(Accumulator *accumulator, Shape shape, Pose pose, Fit fit, Ink ink) {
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
