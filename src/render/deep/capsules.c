#include "render/deep/capsules.h"

#include "canvas/quad.h"
#include "render/deep/bodies.h"
#include "render/deep/walls.h"
#include "render/obstacles.h"
#include "render/theme.h"

#include <string.h>

/* They may cost this many pixels in a frame, or OVERDRAW times the stage if that is more. The
 * furthest of a heap are left out. */
#define PIXEL_BUDGET 8e6F
#define OVERDRAW 4.0F
#define ROW_UPKEEP 24.0F /* pixels, for each row of each */

#define LEAST_RADIUS 0.7F /* pixels */
#define CUT_TONE 0.3F     /* of the face that a wall of the world cuts */

enum { RUN = 64 }; /* pixels that are traced at once */

/* Positions are taken from the eye. */
typedef struct SeenCapsule {
    Vector3 from, span;
    float radius, inverse_length2;
    float ahead; /* of its middle */
    uint32_t index;
    PixelObstacle bounds;
} SeenCapsule;

/* Listing */

/* From the nearest point of its segment. */
static inline Vector3 away_from(const SeenCapsule *capsule, Vector3 point) {
    const Vector3 offset = vector3_between(capsule->from, point);
    const float share = vector3_dot(offset, capsule->span) * capsule->inverse_length2;
    return vector3_along(offset, capsule->span, -clamped(share, 0, 1));
}

/* The most that a ball, which is all ahead of the lens, reaches from its middle along x or y. */
static float pixel_reach(const Lens *lens, Vector3 seen, float radius) {
    const float slant = greater(fabsf(seen.x), fabsf(seen.y)) / seen.z;
    return lens->focal * radius * sqrtf(1 + slant * slant) / (seen.z - radius) + 1;
}

static PixelObstacle bounds_of(const Camera *camera, Obstacle shape) {
    const Lens *lens = &camera->lens;
    const Vector3 a = lens_seen(lens, shape.from), b = lens_seen(lens, shape.to);
    if (lesser(a.z, b.z) - shape.radius < lens->nearest)
        return pixel_obstacle(lens->center, lens->center,
                              greater(camera->viewport.width, camera->viewport.height) / 2 + 1);
    return pixel_obstacle(
        lens_pixel(lens, a), lens_pixel(lens, b),
        greater(pixel_reach(lens, a, shape.radius), pixel_reach(lens, b, shape.radius)));
}

/* False if it is out of view. So is one that holds the eye, as it would hide all else. */
static bool see(const Camera *camera, Obstacle shape, SeenCapsule *capsule) {
    const Lens *lens = &camera->lens;
    const float a = lens_seen(lens, shape.from).z, b = lens_seen(lens, shape.to).z;
    if (greater(a, b) + shape.radius < lens->nearest) return false;
    shape.radius = greater(shape.radius, LEAST_RADIUS / lens_scale(lens, (a + b) / 2));
    const Vector3 span = vector3_between(shape.from, shape.to);
    *capsule = (SeenCapsule){vector3_between(lens->eye, shape.from),
                             span,
                             shape.radius,
                             1 / greater(vector3_dot(span, span), 1e-20F),
                             (a + b) / 2,
                             .bounds = bounds_of(camera, shape)};
    const Box stage = box_touched((Box){0, 0, MAX_CANVAS_SIDE, MAX_CANVAS_SIDE}, camera->viewport);
    return vector3_length(away_from(capsule, (Vector3){0, 0, 0})) > shape.radius &&
           !box_is_empty(pixel_obstacle_touched(capsule->bounds, stage));
}

static int nearest_first(const void *a, const void *b) {
    const SeenCapsule *one = a, *other = b;
    if (one->ahead != other->ahead) return one->ahead < other->ahead ? -1 : 1;
    return (one->index > other->index) - (one->index < other->index);
}

static size_t affordable_count(const SeenCapsule *list, size_t count, Rect stage) {
    float budget = greater(PIXEL_BUDGET, OVERDRAW * stage.width * stage.height);
    size_t kept = 0;
    for (; kept < count && budget > 0; kept++) {
        const PixelObstacle bounds = list[kept].bounds;
        const float across = 2 * bounds.radius, rows = lesser(bounds.axis.y + across, stage.height);
        const float area = across * (across + bounds.axis.y + fabsf(bounds.axis.x));
        budget -= lesser(area, rows * stage.width) + rows * ROW_UPKEEP;
    }
    return kept;
}

bool capsules_list(Capsules *capsules, const Frame *frame) {
    capsules->count = 0;
    if (!frame->view.has_capsules) return true;
    if (!buffer_reserve(&capsules->list, frame->view.placed_count, sizeof(SeenCapsule)))
        return false;
    SeenCapsule *list = capsules->list.data;
    size_t count = 0;
    for (uint32_t i = 0; i < frame->view.placed_count; i++) {
        const Obstacle shape = view_placed_obstacle(&frame->view, i);
        if (shape.kind == OBSTACLE_CAPSULE && see(&frame->camera, shape, &list[count]))
            list[count++].index = i;
    }
    qsort(list, count, sizeof *list, nearest_first);
    capsules->count = affordable_count(list, count, frame->camera.viewport);
    return true;
}

/* Tracing. A ray is one unit long ahead, so how far along it a point is is how far ahead. */

typedef struct Hits {
    float cover[RUN], ahead[RUN], tone[RUN];
} Hits;

/* Two balls on a capsule's segment: the one that a ray passes nearest to, and the one whose surface
 * it enters by. */
typedef struct Balls {
    Vector3 nearest, entered;
} Balls;

static inline Balls balls_for(const SeenCapsule *capsule, Vector3 ray) {
    const Vector3 from = capsule->from, span = capsule->span;
    const Vector3 normal = vector3_cross(ray, span);
    const float slant2 = vector3_dot(normal, normal);
    const float inverse = 1 / greater(slant2, 1e-20F);
    const float share = vector3_dot(vector3_cross(from, ray), normal) * inverse;
    const float miss = vector3_dot(from, normal);
    const float inside2 = greater(capsule->radius * capsule->radius - miss * miss * inverse, 0);
    const float back = vector3_dot(ray, span) * sqrtf(inside2 * inverse * capsule->inverse_length2);
    return (Balls){vector3_along(from, span, clamped(share, 0, 1)),
                   vector3_along(from, span, clamped(share - back, 0, 1))};
}

/* Lit from above, with a little light from below and along the rim, so that its dark side is round
 * too. */
static inline float tone_of(Vector3 normal, float facing) {
    const float light = 0.5F + 0.5F * vector3_dot(normal, LIGHT), rim = 1 - facing;
    return light * light * light + 0.3F * rim * rim * rim;
}

static inline void trace(const SeenCapsule *seen, const Frame *frame, Point first, int count,
                         Hits *restrict hits) {
    const SeenCapsule capsule = *seen;
    const Lens lens = frame->camera.lens;
    const Vector3 extent = view_extent(&frame->view), start = lens_ray(&lens, first);
    for (int i = 0; i < count; i++) {
        const Vector3 ray = vector3_along(start, lens.right, (float)i * (1 / lens.focal));
        const float inverse = 1 / vector3_dot(ray, ray);
        const Interval world = lens_crossing(&lens, ray, extent);
        const Balls balls = balls_for(&capsule, ray);

        const float closest =
            clamped(vector3_dot(balls.nearest, ray) * inverse, world.low, world.high);
        const float gap =
            vector3_length(away_from(&capsule, vector3_times(ray, closest))) - capsule.radius;
        const float inset = lesser(-gap, world.high - world.low) * lens_scale(&lens, closest);
        hits->cover[i] = clamped(inset + 0.5F, 0, 1);

        const float middle = vector3_dot(balls.entered, ray) * inverse;
        const Vector3 aside = vector3_between(balls.entered, vector3_times(ray, middle));
        const float half2 = greater(capsule.radius * capsule.radius - vector3_dot(aside, aside), 0);
        const float half = sqrtf(half2 * inverse), entry = middle - half;
        const Vector3 normal = vector3_times(vector3_along(aside, ray, -half), 1 / capsule.radius);
        const float cut = clamped((world.low - entry) * lens_scale(&lens, entry), 0, 1);
        const float tone = tone_of(normal, sqrtf(half2) / capsule.radius);
        hits->tone[i] = tone + (CUT_TONE - tone) * cut;
        hits->ahead[i] = clamped(entry, world.low, world.high);
    }
}

typedef struct Painter {
    const Canvas *canvas;
    const Frame *frame;
    const DepthBuffer *depths;
    const Theme *theme;
} Painter;

static inline void paint(const Painter *painter, int left, int y, int count, const Hits *hits) {
    const Lens *lens = &painter->frame->camera.lens;
    const Theme *theme = painter->theme;
    Color *row = canvas_row(painter->canvas, y) + left;
    DepthPixel *depths = depth_pixel(painter->depths, left, y);
    for (int i = 0; i < count; i++) {
        const DepthPixel hit = {hits->ahead[i], hits->cover[i]}, old = depths[i];
        if (hit.cover <= 0) continue;
        /* It passes behind another over a pixel's width, which smooths the line where they meet. */
        const float behind =
            clamped((hit.ahead - old.ahead) * lens_scale(lens, hit.ahead) + 0.5F, 0, 1);
        const Color color = color_blend(
            color_blend(theme->capsule_shaded, theme->capsule_lit, color_share(hits->tone[i])),
            theme->haze, color_share(lens_haze(lens, hit.ahead) * theme->haze_strength));
        row[i] = color_blend(row[i], color, color_share(hit.cover * (1 - behind * old.cover)));
        if (hit.cover > old.cover || (hit.cover == old.cover && hit.ahead < old.ahead))
            depths[i] = hit;
    }
}

WIDEST_VECTORS static void draw_capsule(const Painter *painter, const SeenCapsule *capsule,
                                        Box box) {
    for (int y = box.top; y < box.bottom; y++) {
        const Box row =
            pixel_obstacle_touched(capsule->bounds, (Box){box.left, y, box.right, y + 1});
        for (int x = row.left; !box_is_empty(row) && x < row.right; x += RUN) {
            const int count = row.right - x < RUN ? row.right - x : RUN;
            Hits hits;
            trace(capsule, painter->frame, (Point){(float)x + 0.5F, (float)y + 0.5F}, count, &hits);
            paint(painter, x, y, count, &hits);
        }
    }
}

/* From the back to the front, so that each edge is blended onto what lies behind it. */
bool capsules_draw(const Capsules *capsules, const Canvas *canvas, const Frame *frame,
                   const DepthBuffer *depths) {
    const Theme *theme = theme_of(frame->view.settings->display.background);
    const Painter painter = {canvas, frame, depths, theme};
    bool is_covered = false;
    for (size_t i = capsules->count; i-- > 0;) {
        const SeenCapsule *capsule = (const SeenCapsule *)capsules->list.data + i;
        const Box box = pixel_obstacle_touched(capsule->bounds, canvas->clip);
        if (box_is_empty(box)) continue;
        if (!is_covered)
            memset(depths->pixels, 0, depth_pixel_count(depths->box) * sizeof *depths->pixels);
        is_covered = true;
        draw_capsule(&painter, capsule, box);
    }
    return is_covered;
}

/* Outlining */

enum { HALF_RING = 24 };

/* The half of a ball's outline that is on the side of `outward`, which must not be along the line
 * of sight. */
static void half_outline(const Lens *lens, Vector3 center, float radius, Vector3 outward,
                         Vector3 corners[HALF_RING + 1]) {
    const Vector3 sight = vector3_between(lens->eye, center);
    const float sine2 = lesser(radius * radius / vector3_dot(sight, sight), 1);
    const Vector3 middle = vector3_along(center, sight, -sine2);
    const Vector3 side = vector3_unit(vector3_cross(sight, outward));
    const Vector3 out = vector3_unit(vector3_cross(side, sight));
    const float rim = radius * sqrtf(1 - sine2);
    for (int i = 0; i <= HALF_RING; i++) {
        const float angle = TURN / 2 * (float)i / HALF_RING;
        corners[i] =
            vector3_along(vector3_along(middle, side, rim * cosf(angle)), out, rim * sinf(angle));
    }
}

static void draw_plumb_line(const Canvas *canvas, const Frame *frame, Vector3 end, float radius,
                            float width, Color color) {
    const Lens *lens = &frame->camera.lens;
    const Vector3 foot = {end.x, frame->view.size.height, end.z};
    const float arm = greater(radius / 2, 6 * width / camera_scale(&frame->camera));
    line_in_depth(canvas, lens, (Vector3){end.x, lesser(end.y + radius, foot.y), end.z}, foot,
                  width, color);
    const Vector3 axes[] = {{1, 0, 0}, {0, 0, 1}};
    for (size_t i = 0; i < sizeof axes / sizeof *axes; i++)
        line_in_depth(canvas, lens, vector3_along(foot, axes[i], -arm),
                      vector3_along(foot, axes[i], arm), width, color);
}

void capsule_outline(const Canvas *canvas, const Frame *frame, Obstacle capsule, float width,
                     Color color) {
    const Lens *lens = &frame->camera.lens;
    const bool is_ball = obstacle_is_round(capsule);
    const Vector3 outward = is_ball ? lens->right : vector3_between(capsule.from, capsule.to);
    enum { CORNERS = 2 * (HALF_RING + 1) };
    Vector3 corners[CORNERS];
    half_outline(lens, capsule.to, capsule.radius, outward, corners);
    half_outline(lens, capsule.from, capsule.radius, vector3_times(outward, -1),
                 corners + CORNERS / 2);
    for (int i = 0; i < CORNERS; i++)
        line_in_depth(canvas, lens, corners[i], corners[(i + 1) % CORNERS], width, color);
    const Color faint = color_faded(color, 0.5F);
    draw_plumb_line(canvas, frame, capsule.from, capsule.radius, width, faint);
    if (!is_ball) draw_plumb_line(canvas, frame, capsule.to, capsule.radius, width, faint);
}
