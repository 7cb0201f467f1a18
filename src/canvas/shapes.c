/* The canvas's curved and slanted shapes. Each is a signed distance to its edge, negative inside.
 * A pixel at distance d says that the next d pixels of its row are on the same side, so one walk
 * serves every shape, and its cost follows the length of the edge rather than the area.
 *
 * Distances are doubles, in which the square of any float is finite. */
#include "canvas/canvas.h"

#include "canvas/blend.h"

typedef struct PrecisePoint {
    double x, y;
} PrecisePoint;

typedef double Distance(const void *shape, PrecisePoint position);

typedef struct DistanceShape {
    Distance *distance;
    const void *shape;
    Rect bounds;
    float stroke; /* the width of a line along the edge; 0 fills the shape */
    float blur;   /* pixels that the edge fades over, to either side, beyond antialiasing */
    float ends;   /* if above 0, it is symmetrical, and a row is all alike but for this far from the
                     sides */
} DistanceShape;

static PrecisePoint offset_from(Point origin, PrecisePoint position) {
    return (PrecisePoint){position.x - (double)origin.x, position.y - (double)origin.y};
}

static double length_of(double x, double y) {
    return sqrt(x * x + y * y);
}

static double positive_part(double value) {
    return value > 0 ? value : 0;
}

/* The upper left quarter of a symmetrical shape gives the other three. */
typedef struct Row {
    Color *pixels, *below; /* its image, or NULL */
    int flip;              /* column x has its image at flip - x, if that is further right */
    Color color;
} Row;

static inline void blend_in(const Row *row, Color *pixels, int left, int right, float coverage) {
    if (right == left + 1) {
        pixel_blend(&pixels[left], row->color, coverage);
        if (row->flip > 2 * left) pixel_blend(&pixels[row->flip - left], row->color, coverage);
        return;
    }
    span_blend(pixels, left, right, row->color, coverage);
    const int image = row->flip + 1 - right;
    span_blend(pixels, image > right ? image : right, row->flip + 1 - left, row->color, coverage);
}

static inline void blend(const Row *row, int left, int right, float coverage) {
    blend_in(row, row->pixels, left, right, coverage);
    if (row->below) blend_in(row, row->below, left, right, coverage);
}

static void draw_row(const DistanceShape *item, const Row *row, Box box, Box level, int y) {
    const double fade = 0.5 + (double)item->blur;
    for (int x = box.left; x < box.right;) {
        double distance = item->distance(item->shape, (PrecisePoint){x + 0.5, y + 0.5});
        if (!isfinite(distance)) return;
        if (item->stroke > 0) distance = fabs(distance) - (double)item->stroke / 2;
        const double clear = fabs(distance) - fade;
        int end = clear < 0 ? x + 1 : clear < box.right - x - 1 ? x + 1 + (int)clear : box.right;
        if (x >= level.left && end < level.right) end = level.right;
        if (clear < 0) {
            const float share = (float)(0.5 - distance / (2 * fade));
            blend(row, x, end, item->blur > 0 ? smooth_step(share) : share);
        } else if (distance < 0) {
            blend(row, x, end, 1);
        }
        x = end;
    }
}

static bool is_centered(Rect rect, Box box) {
    return 2 * rect.x + rect.width == (float)(box.left + box.right) &&
           2 * rect.y + rect.height == (float)(box.top + box.bottom);
}

static void draw(const Canvas *canvas, DistanceShape item, Color color) {
    const float spill = item.stroke / 2 + item.blur + 1;
    const Box whole = box_touched(canvas->clip, rect_inset(item.bounds, -spill));
    const bool mirrors = item.ends > 0 && is_centered(item.bounds, whole);
    const Box box = mirrors ? (Box){whole.left, whole.top, (whole.left + whole.right + 1) / 2,
                                    (whole.top + whole.bottom + 1) / 2}
                            : whole;
    const float margin = item.ends + 2 * spill;
    const Rect middle = {item.bounds.x + margin, (float)box.top, item.bounds.width - 2 * margin, 1};
    const Box level = item.ends > 0 && middle.width > 0 ? box_touched(box, middle) : (Box){0};
    for (int y = box.top; y < box.bottom; y++) {
        const int image = whole.top + whole.bottom - 1 - y;
        const Row row = {canvas_row(canvas, y),
                         mirrors && image > y ? canvas_row(canvas, image) : NULL,
                         mirrors ? whole.left + whole.right - 1 : -1, color};
        draw_row(&item, &row, box, level, y);
    }
}

/* A line thinner than a pixel is drawn a pixel wide and fainter. */
static void stroke(const Canvas *canvas, DistanceShape item, float width, Color color) {
    if (!(width > 0) || isinf(width)) return;
    item.stroke = greater(width, 1);
    draw(canvas, item, color_faded(color, width));
}

/* Rounded rectangles */

typedef struct RoundedRect {
    Rect rect;
    float radius;
} RoundedRect;

static double rounded_rect_distance(const void *shape, PrecisePoint position) {
    const Rect rect = ((const RoundedRect *)shape)->rect;
    const double radius = (double)((const RoundedRect *)shape)->radius;
    const double half_width = (double)rect.width / 2, half_height = (double)rect.height / 2;
    const PrecisePoint offset = offset_from((Point){rect.x, rect.y}, position);
    const double x = fabs(offset.x - half_width) - half_width + radius;
    const double y = fabs(offset.y - half_height) - half_height + radius;
    if (x > 0 && y > 0) return length_of(x, y) - radius;
    return (x > y ? x : y) - radius;
}

static bool round_corners(Rect rect, float radius, RoundedRect *shape) {
    *shape = (RoundedRect){rect, clamped(radius, 0, lesser(rect.width, rect.height) / 2)};
    return rect.width > 0 && rect.height > 0;
}

void canvas_shadow(const Canvas *canvas, Rect rect, float radius, float blur, Color color) {
    RoundedRect shape;
    if (!round_corners(rect, radius, &shape)) return;
    draw(canvas,
         (DistanceShape){rounded_rect_distance, &shape, rect, .blur = greater(blur, 0),
                         .ends = shape.radius + 1},
         color);
}

void canvas_rounded_rect(const Canvas *canvas, Rect rect, float radius, Color color) {
    canvas_shadow(canvas, rect, radius, 0, color);
}

void canvas_outline(const Canvas *canvas, Rect rect, float radius, float width, Color color) {
    RoundedRect shape;
    if (!round_corners(rect_inset(rect, width / 2), radius - width / 2, &shape)) return;
    stroke(canvas,
           (DistanceShape){rounded_rect_distance, &shape, .bounds = rect,
                           .ends = shape.radius + width},
           width, color);
}

/* Capsules, and so discs and lines */

typedef struct Capsule {
    Point from, to;
    float radius;
} Capsule;

static double segment_distance(Point from, Point to, PrecisePoint position) {
    const PrecisePoint offset = offset_from(from, position);
    const PrecisePoint axis = offset_from(from, (PrecisePoint){(double)to.x, (double)to.y});
    const double squared = axis.x * axis.x + axis.y * axis.y;
    const double along = positive_part(offset.x * axis.x + offset.y * axis.y);
    const double share = along < squared ? along / squared : 1;
    return length_of(offset.x - axis.x * share, offset.y - axis.y * share);
}

static double capsule_distance(const void *shape, PrecisePoint position) {
    const Capsule *capsule = shape;
    return segment_distance(capsule->from, capsule->to, position) - (double)capsule->radius;
}

static DistanceShape capsule_shape(const Capsule *capsule) {
    const Rect bounds = rect_inset(rect_spanning(capsule->from, capsule->to), -capsule->radius);
    return (DistanceShape){capsule_distance, capsule, .bounds = bounds};
}

void canvas_line(const Canvas *canvas, Point from, Point to, float width, Color color) {
    stroke(canvas, capsule_shape(&(Capsule){from, to, 0}), width, color);
}

void canvas_capsule_outline(const Canvas *canvas, Point from, Point to, float radius, float width,
                            Color color) {
    if (radius >= 0) stroke(canvas, capsule_shape(&(Capsule){from, to, radius}), width, color);
}

void canvas_disc(const Canvas *canvas, Point center, float radius, Color color) {
    canvas_line(canvas, center, center, 2 * radius, color);
}

void canvas_ring(const Canvas *canvas, Point center, float radius, float width, Color color) {
    canvas_capsule_outline(canvas, center, center, radius, width, color);
}

void canvas_polyline(const Canvas *canvas, const Point *points, size_t count, float width,
                     Color color) {
    for (size_t i = 1; i < count; i++) canvas_line(canvas, points[i - 1], points[i], width, color);
}

/* Sectors and arcs */

typedef struct Wedge {
    Point center;
    double radius;
    PrecisePoint axis; /* unit, down the middle */
    PrecisePoint side; /* unit, along one straight side, with the axis as x */
} Wedge;

/* The position with the wedge's axis as x, mirrored onto the half that has `side`. */
static PrecisePoint fold(const Wedge *wedge, PrecisePoint position) {
    const PrecisePoint offset = offset_from(wedge->center, position);
    return (PrecisePoint){offset.x * wedge->axis.x + offset.y * wedge->axis.y,
                          fabs(offset.y * wedge->axis.x - offset.x * wedge->axis.y)};
}

static double past_side(const Wedge *wedge, PrecisePoint folded) {
    return folded.y * wedge->side.x - folded.x * wedge->side.y;
}

static double sector_distance(const void *shape, PrecisePoint position) {
    const Wedge *wedge = shape;
    const PrecisePoint folded = fold(wedge, position);
    const double from_center = length_of(folded.x, folded.y), past = past_side(wedge, folded);
    const bool beside = folded.x * wedge->side.x + folded.y * wedge->side.y > 0;
    return fmax(from_center - wedge->radius, beside ? past : copysign(from_center, past));
}

static double arc_distance(const void *shape, PrecisePoint position) {
    const Wedge *wedge = shape;
    const PrecisePoint folded = fold(wedge, position);
    if (past_side(wedge, folded) <= 0) return length_of(folded.x, folded.y) - wedge->radius;
    return length_of(folded.x - wedge->side.x * wedge->radius,
                     folded.y - wedge->side.y * wedge->radius);
}

static PrecisePoint unit_at(float angle) {
    return (PrecisePoint){cos((double)angle), sin((double)angle)};
}

static bool cut_wedge(Sector sector, Wedge *wedge) {
    *wedge = (Wedge){sector.center, (double)sector.radius, unit_at(sector.direction),
                     unit_at(sector.sweep / 2)};
    return sector.sweep > 0 && sector.radius > 0 && isfinite(sector.direction);
}

static Rect sector_bounds(Sector sector) {
    return rect_inset(rect_spanning(sector.center, sector.center), -sector.radius);
}

void canvas_sector(const Canvas *canvas, Sector sector, Color color) {
    Wedge wedge;
    if (sector.sweep >= TURN) {
        canvas_disc(canvas, sector.center, sector.radius, color);
    } else if (cut_wedge(sector, &wedge)) {
        draw(canvas, (DistanceShape){sector_distance, &wedge, .bounds = sector_bounds(sector)},
             color);
    }
}

void canvas_arc(const Canvas *canvas, Sector sector, float width, Color color) {
    Wedge wedge;
    if (sector.sweep >= TURN) {
        canvas_ring(canvas, sector.center, sector.radius, width, color);
    } else if (cut_wedge(sector, &wedge)) {
        const DistanceShape arc = {arc_distance, &wedge, .bounds = sector_bounds(sector)};
        stroke(canvas, arc, width, color);
    }
}

/* Polygons, and so arrows */

typedef struct Polygon {
    const Point *corners;
    size_t count;
} Polygon;

/* Whether a ray from the position to the right crosses the edge. */
static bool crosses(Point from, Point to, PrecisePoint position) {
    const PrecisePoint a = offset_from(from, position), b = offset_from(to, position);
    return (a.y < 0) != (b.y < 0) && (a.x * b.y < a.y * b.x) == (a.y < 0);
}

static double polygon_distance(const void *shape, PrecisePoint position) {
    const Polygon *polygon = shape;
    double nearest = HUGE_VAL;
    bool inside = false;
    Point from = polygon->corners[polygon->count - 1];
    for (size_t i = 0; i < polygon->count; from = polygon->corners[i++]) {
        const double distance = segment_distance(from, polygon->corners[i], position);
        if (distance < nearest) nearest = distance;
        inside ^= crosses(from, polygon->corners[i], position);
    }
    return inside ? -nearest : nearest;
}

void canvas_polygon(const Canvas *canvas, const Point *corners, size_t count, Color color) {
    if (count < 3 || count > MAX_POLYGON_CORNERS) return;
    Point low = corners[0], high = corners[0];
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(corners[i].x) || !isfinite(corners[i].y)) return;
        low = (Point){lesser(low.x, corners[i].x), lesser(low.y, corners[i].y)};
        high = (Point){greater(high.x, corners[i].x), greater(high.y, corners[i].y)};
    }
    const Polygon polygon = {corners, count};
    draw(canvas, (DistanceShape){polygon_distance, &polygon, .bounds = rect_spanning(low, high)},
         color);
}

void canvas_arrow(const Canvas *canvas, Point from, Point to, float width, Color color) {
    const Point shaft = point_between(from, to);
    const float head = lesser(4 * width, point_length(shaft) * 0.7F);
    if (!(head > 0 && width > 0)) return;
    const Point ahead = point_unit(shaft), aside = {-ahead.y, ahead.x};
    const Point neck = point_along(to, ahead, -head * 0.85F), barb = point_along(to, ahead, -head);
    const float half = lesser(width, head / 2) / 2, wing = head * 0.48F;
    const Point corners[] = {point_along(from, aside, half),  point_along(neck, aside, half),
                             point_along(barb, aside, wing),  to,
                             point_along(barb, aside, -wing), point_along(neck, aside, -half),
                             point_along(from, aside, -half)};
    canvas_polygon(canvas, corners, sizeof corners / sizeof *corners, color);
}
