#include "canvas/coverage.h"

#include "canvas/blend.h"

/* An edge is taken to be at least this wide within a row, which spares a division by nothing. */
#define LEAST_RUN 0.05F   /* pixels */
#define LEAST_AREA 0.002F /* of a pixel; less is what rounding leaves */

float polygon_winding(const Point *corners, size_t count) {
    float sum = 0;
    for (size_t i = 2; i < count; i++) {
        const Point a = point_between(corners[0], corners[i - 1]);
        const Point b = point_between(corners[0], corners[i]);
        sum += a.x * b.y - a.y * b.x;
    }
    return sum;
}

/* The integral, up to `x`, of a ramp that rises from 0 to 1 over one pixel. */
static inline float under_ramp(float x) {
    const float rising = clamped(x, 0, 1);
    return rising * rising / 2 + greater(x - 1, 0);
}

/* The part of an edge that is in one row, where it spans `run` and is `height` high. */
static inline void add_in_row(CoverStep *row, float width, Interval run, float height, float tone) {
    const int first = whole_below(clamped(run.low, 0, width));
    /* A steep edge mostly stays within one pixel, which it cuts into two trapezoids. */
    if (run.low >= 0 && run.high <= (float)first + 1 && run.high < width) {
        const float beyond = ((run.low + run.high) / 2 - (float)first) * height;
        row[first] = (CoverStep){row[first].area + (height - beyond),
                                 row[first].tone + (height - beyond) * tone};
        row[first + 1] =
            (CoverStep){row[first + 1].area + beyond, row[first + 1].tone + beyond * tone};
        return;
    }
    const float wide = greater(run.high - run.low, LEAST_RUN), per_width = height / wide;
    run.low = (run.low + run.high - wide) / 2;
    const int end = whole_above(clamped(run.low + wide, 0, width));
    float before = 0;
    for (int x = whole_below(clamped(run.low, 0, width)); x < end; x++) {
        const float past = (float)x + 1 - run.low;
        const float area = (under_ramp(past) - under_ramp(past - wide)) * per_width;
        row[x].area += area - before;
        row[x].tone += (area - before) * tone;
        before = area;
    }
    row[end].area += height - before;
    row[end].tone += (height - before) * tone;
}

void coverage_add_edge(Coverage *coverage, Point from, Point to, float tone) {
    const Rect box = box_rect(coverage->box);
    const bool rises = to.y < from.y;
    const Point upper = rises ? to : from, lower = rises ? from : to;
    const float top = greater(upper.y - box.y, 0), bottom = lesser(lower.y - box.y, box.height);
    if (!(top < bottom)) return;
    const float slope = (lower.x - upper.x) / (lower.y - upper.y);
    if (!isfinite(slope)) return;
    const Box steps = {0, 0, coverage->box.right - coverage->box.left + 1,
                       coverage->box.bottom - coverage->box.top};
    const Interval reach = {lesser(upper.x, lower.x) - box.x, greater(upper.x, lower.x) - box.x};
    const float left = clamped(reach.low - 1, 0, box.width), right = reach.high + 2;
    coverage->touched =
        box_joined(coverage->touched,
                   box_touched(steps, (Rect){left, top, greater(right - left, 1), bottom - top}));

    float x = clamped(upper.x - box.x + (top + box.y - upper.y) * slope, reach.low, reach.high);
    for (int y = whole_below(top); (float)y < bottom; y++) {
        const float height = lesser((float)y + 1, bottom) - greater((float)y, top);
        /* Held within the edge, which rounding could leave if that is very long. */
        const float next = clamped(x + height * slope, reach.low, reach.high);
        add_in_row(coverage->steps + (ptrdiff_t)y * steps.right, box.width,
                   (Interval){lesser(x, next), greater(x, next)}, rises ? height : -height, tone);
        x = next;
    }
}

void coverage_add_polygon(Coverage *coverage, const Point *corners, size_t count, float tone) {
    const bool clockwise = polygon_winding(corners, count) > 0;
    for (size_t i = 0, before = count - 1; i < count; before = i++) {
        coverage_add_edge(coverage, corners[clockwise ? before : i],
                          corners[clockwise ? i : before], tone);
    }
}

static inline bool are_level(const CoverStep *steps, size_t count) {
    uint64_t bits[4] = {0};
    memcpy(bits, steps, count * sizeof *steps);
    return (bits[0] | bits[1] | bits[2] | bits[3]) == 0;
}

static inline int next_step(const CoverStep *steps, int x, int end) {
    while (x + 4 <= end && are_level(steps + x, 4)) x += 4;
    while (x < end && are_level(steps + x, 1)) x++;
    return x;
}

static void blend_what_shows(const Coverage *coverage, const Canvas *canvas, int y, int left,
                             int right, Color color, float covered) {
    Color *row = canvas_row(canvas, y);
    for (int x = left; x < right; x++) {
        const float shown =
            depth_visibility(coverage->depths, (Point){(float)x, (float)y}, coverage->ahead);
        row[x] = color_blend(row[x], color, color_share(covered * shown));
    }
}

void coverage_paint(Coverage *coverage, const Canvas *canvas, Color shaded, Color lit,
                    float opacity) {
    const Box box = coverage->box, touched = coverage->touched;
    const int width = box.right - box.left, end = touched.right < width ? touched.right : width;
    for (int y = touched.top; y < touched.bottom; y++) {
        CoverStep *steps = coverage->steps + (ptrdiff_t)y * (width + 1);
        Color *row = canvas_row(canvas, box.top + y) + box.left;
        CoverStep sum = {0, 0};
        for (int x = touched.left, next = 0; x < end; x = next) {
            sum = (CoverStep){sum.area + steps[x].area, sum.tone + steps[x].tone};
            steps[x] = (CoverStep){0, 0};
            next = next_step(steps, x + 1, end);
            if (!(sum.area > LEAST_AREA)) continue;
            const Color color =
                shaded == lit ? lit : color_blend(shaded, lit, color_share(sum.tone / sum.area));
            const float covered = lesser(sum.area, 1) * opacity;
            if (coverage->depths) {
                blend_what_shows(coverage, canvas, box.top + y, box.left + x, box.left + next,
                                 color, covered);
            } else if (next == x + 1) {
                row[x] = color_blend(row[x], color, color_share(covered));
            } else {
                span_blend(row, x, next, color, covered);
            }
        }
        steps[width] = (CoverStep){0, 0};
    }
    coverage->touched = (Box){0};
}
