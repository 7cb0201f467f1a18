#include "render/deep/landscape.h"

/* Everything here stands at fixed bearings round the horizon, and so is steady as the view turns.
 */

enum { TREE_SPACING = 8, REED_JOINTS = 4 };

#define HILL_COLOR 0xFF7C5C7C
#define WOOD_COLOR 0xFF2A2038
#define REED_COLOR 0xFF150F20
#define TALLEST_HILL 0.026F
#define TALLEST_TREE 0.019F
#define REED_ROOT (-0.16F)
#define TALLEST_REED 0.001F

/* Noise that closes on itself round the horizon, with a bump every `spacing` bearings. */
static float ring_noise(int32_t bearing, int32_t spacing, int32_t kind) {
    const int32_t wrapped = bearing & (BEARINGS - 1), bump = wrapped / spacing;
    const float along = smooth_step((float)(wrapped % spacing) / (float)spacing);
    return lattice_value(bump, kind) * (1 - along) +
           lattice_value((bump + 1) % (BEARINGS / spacing), kind) * along;
}

static float hill_height(int32_t bearing) {
    const float rise = 0.6F * ring_noise(bearing, 256, 1) + 0.3F * ring_noise(bearing, 128, 2) +
                       0.1F * ring_noise(bearing, 32, 3);
    return TALLEST_HILL * rise * sqrtf(rise);
}

/* Stands of trees with round crowns and ragged edges, and low scrub between them. */
static float wood_height(int32_t bearing) {
    float height = 0.1F + 0.1F * ring_noise(bearing, 4, 5);
    const int32_t nearest = bearing & ~(TREE_SPACING - 1);
    for (int32_t tree = nearest - TREE_SPACING; tree <= nearest + 2 * TREE_SPACING;
         tree += TREE_SPACING) {
        const float stand = smooth_step((ring_noise(tree, 64, 4) - 0.22F) / 0.5F);
        const float size = stand * (0.3F + 0.6F * ring_noise(tree, 1, 6));
        const float off =
            ((float)(bearing - tree) + 2 - 4 * ring_noise(tree, 1, 13)) / (1.5F + 6 * size);
        if (fabsf(off) < 1) height = greater(height, size * (0.5F + 0.5F * sqrtf(1 - off * off)));
    }
    return TALLEST_TREE * height * (0.94F + 0.16F * ring_noise(bearing, 1, 8));
}

static Point way_at(float bearing) {
    const float angle = bearing * (TURN / BEARINGS);
    return (Point){-sinf(angle), cosf(angle)};
}

void skyline_find(Skyline *skyline) {
    for (int32_t bearing = 0; !skyline->is_known && bearing < BEARINGS; bearing++) {
        skyline->ways[bearing] = way_at((float)bearing);
        skyline->hills[bearing] = hill_height(bearing);
        skyline->woods[bearing] = wood_height(bearing);
    }
    skyline->is_known = true;
}

static inline Point pixel_toward(const Lens *lens, Point way, float height) {
    const Vector3 seen = lens_turned(lens, (Vector3){way.x, -height, way.y});
    return point_along(lens->center, (Point){seen.x, seen.y}, lens->focal / greater(seen.z, 0.05F));
}

static Point pixel_at(const Lens *lens, float bearing, float height) {
    return pixel_toward(lens, way_at(bearing), height);
}

/* Bearings go up to the left, as yaw does. */
typedef struct Vista {
    const Skyline *skyline;
    const Canvas *canvas;
    const Lens *lens;
    CoverStep *steps;
    int32_t first, last; /* the bearings in view */
} Vista;

/* The part of the clip that something between two heights can reach. */
static Coverage coverage_between(const Vista *vista, float low, float high) {
    const float middle = (float)(vista->first + vista->last) / 2, side = (float)vista->first;
    const Lens *lens = vista->lens;
    const float top = lesser(pixel_at(lens, middle, high).y, pixel_at(lens, side, high).y);
    const float bottom = greater(pixel_at(lens, middle, low).y, pixel_at(lens, side, low).y);
    const Rect clip = box_rect(vista->canvas->clip);
    return (Coverage){
        vista->steps,
        .box = box_touched(vista->canvas->clip, (Rect){clip.x, top, clip.width, bottom - top})};
}

/* A skyline, and with a negative `stretch` its image in the lake. */
static void draw_ridge(const Vista *vista, const float *heights, float stretch, Color color,
                       float opacity) {
    const float most = TALLEST_HILL * stretch;
    Coverage coverage = coverage_between(vista, lesser(most, 0), greater(most, 0));
    if (box_is_empty(coverage.box)) return;
    Point before = pixel_at(vista->lens, (float)vista->last, 0);
    for (int32_t bearing = vista->last; bearing >= vista->first - 1; bearing--) {
        const int32_t index = bearing & (BEARINGS - 1);
        const Point at = pixel_toward(vista->lens, vista->skyline->ways[index],
                                      bearing >= vista->first ? heights[index] * stretch : 0);
        coverage_add_edge(&coverage, stretch > 0 ? before : at, stretch > 0 ? at : before, 1);
        before = at;
    }
    coverage_paint(&coverage, vista->canvas, color, color, opacity);
}

/* A stalk that leans more toward its tip, where it swells into a plume. */
static void cover_reed(const Vista *vista, Coverage *coverage, int32_t bearing, double seconds) {
    static const float ALONG[REED_JOINTS + 1] = {0, 0.6F, 0.88F, 0.93F, 1};
    static const float HALF_WIDTHS[REED_JOINTS + 1] = {0.5F, 0.3F, 0.1F, 0.42F,
                                                       0.02F}; /* bearings */
    const float lot = ring_noise(bearing, 1, 9), bank = ring_noise(bearing, 128, 10);
    const float tip = TALLEST_REED - 0.036F * (1 - lot * lot * lot) - 0.026F * (1 - bank);
    const Point way = vista->skyline->ways[bearing & (BEARINGS - 1)];
    /* Most are too short to reach a given band. The margin is for leaning. */
    if (pixel_toward(vista->lens, way, tip + 0.002F).y > (float)coverage->box.bottom) return;
    const float gust =
        sinf((float)fmod(seconds * 1.1, (double)TURN) + TURN * ring_noise(bearing, 64, 11));
    const float lean = 13 * (ring_noise(bearing, 1, 12) - 0.75F) + 1.3F * gust;
    Point corners[2 * (REED_JOINTS + 1)];
    for (size_t i = 0; i <= REED_JOINTS; i++) {
        const float along = ALONG[i], at = (float)bearing + lean * along * along * along;
        const float height = REED_ROOT + (tip - REED_ROOT) * along;
        corners[i] = pixel_at(vista->lens, at + HALF_WIDTHS[i], height);
        corners[2 * REED_JOINTS + 1 - i] = pixel_at(vista->lens, at - HALF_WIDTHS[i], height);
    }
    coverage_add_polygon(coverage, corners, sizeof corners / sizeof *corners, 1);
}

static void draw_reeds(const Vista *vista, double seconds) {
    Coverage coverage = coverage_between(vista, -1, TALLEST_REED);
    if (box_is_empty(coverage.box)) return;
    for (int32_t bearing = vista->first; bearing <= vista->last; bearing++)
        cover_reed(vista, &coverage, bearing, seconds);
    /* The bank that they stand on. */
    const Point left = pixel_at(vista->lens, (float)(vista->first + vista->last) / 2, REED_ROOT);
    const Rect bank = {-1, left.y, MAX_CANVAS_SIDE + 2, MAX_CANVAS_SIDE};
    coverage_add_edge(&coverage, (Point){bank.x, bank.y + bank.height}, (Point){bank.x, bank.y}, 1);
    coverage_add_edge(&coverage, (Point){bank.x + bank.width, bank.y},
                      (Point){bank.x + bank.width, bank.y + bank.height}, 1);
    coverage_paint(&coverage, vista->canvas, REED_COLOR, REED_COLOR, 1);
}

void shore_draw(const Skyline *skyline, const Canvas *canvas, const Frame *frame,
                CoverStep *steps) {
    const Camera *camera = &frame->camera;
    const float half =
        atanf(camera->viewport.width / 2 / camera->lens.focal / cosf(camera->shot.pitch));
    const int32_t middle = (int32_t)(camera->shot.yaw * (BEARINGS / TURN));
    const int32_t reach = whole_above(lesser(half, TURN / 5) * (BEARINGS / TURN)) + 16;
    const Vista vista = {skyline, canvas, &camera->lens, steps, middle - reach, middle + reach};
    draw_ridge(&vista, skyline->hills, 1, HILL_COLOR, 0.6F);
    draw_ridge(&vista, skyline->hills, -1, HILL_COLOR, 0.35F);
    draw_ridge(&vista, skyline->woods, 1, WOOD_COLOR, 1);
    draw_ridge(&vista, skyline->woods, -0.9F, WOOD_COLOR, 0.72F);
    const bool stands = camera->lens.eye.y > 0.99F * camera->world.height &&
                        frame->view.settings->camera.mode == CAMERA_GROUND;
    if (stands) draw_reeds(&vista, frame->view.run.seconds - (double)frame_lag(frame));
}
