#include "io/scene/silhouette.h"

#include <stdlib.h>

/* With points to spare, boids that are added later have their own too. */
enum { FEWEST_POINTS = 5000, HALF_COVERED = 128 };

/* A silhouette of a few thin lines gets fewer points rather than taking longer. */
enum { MOST_TRIES = 100000000 };

/* The shares of the world's width and height that a figure may take. */
static const double WIDEST = 0.84, TALLEST = 0.7;

/* The steps of Martin Roberts's sequence R2, of which every first part is evenly spread. They are
 * in 2^-64ths: one over the plastic number, and one over its square. */
static const uint64_t STEP_X = UINT64_C(0xC13FA9A902A6328F), STEP_Y = UINT64_C(0x91E10DA5C79E7B1C);

typedef struct InkBox {
    size_t left, top, right, bottom;
} InkBox;

static bool has_ink(const BoidsSilhouette *silhouette, size_t x, size_t y) {
    return silhouette->coverage[y * silhouette->width + x] >= HALF_COVERED;
}

static InkBox find_ink(const BoidsSilhouette *silhouette) {
    InkBox box = {SIZE_MAX, SIZE_MAX, 0, 0};
    for (size_t y = 0; y < silhouette->height; y++) {
        for (size_t x = 0; x < silhouette->width; x++) {
            if (!has_ink(silhouette, x, y)) continue;
            box = (InkBox){x < box.left ? x : box.left, y < box.top ? y : box.top,
                           x < box.right ? box.right : x + 1, y + 1};
        }
    }
    return box;
}

/* To the power of ten below a quarter of the gap between them, which cannot be seen and makes a
 * link a third as long. */
static void round_points(Vector3 *points, size_t count, double area) {
    double parts = 1;
    while (parts < 1e9 && parts * parts * area < 16 * (double)count) parts *= 10;
    for (Vector3 *point = points; point < points + count; point++) {
        point->x = (float)(round((double)point->x * parts) / parts);
        point->y = (float)(round((double)point->y * parts) / parts);
    }
}

/* Returns how many it found. */
static size_t scatter(const BoidsSilhouette *silhouette, InkBox box, Size size, Size scene_size,
                      Vector3 *points, size_t most) {
    const double width = (double)(box.right - box.left), height = (double)(box.bottom - box.top);
    const double scale =
        fmin(WIDEST * (double)size.width / width, TALLEST * (double)size.height / height);
    size_t count = 0;
    uint64_t i = 1;
    for (; i <= MOST_TRIES && count < most; i++) {
        const double x = (double)(i * STEP_X >> 32) * 0x1p-32 * width,
                     y = (double)(i * STEP_Y >> 32) * 0x1p-32 * height;
        if (!has_ink(silhouette, box.left + (size_t)x, box.top + (size_t)y)) continue;
        const double across = 0.5 + (x - width / 2) * scale / (double)size.width,
                     down = 0.5 + (y - height / 2) * scale / (double)size.height;
        points[count++] =
            (Vector3){(float)across * scene_size.width, (float)down * scene_size.height, MID_DEPTH};
    }
    const double box_area = width * height * scale * scale *
                            (double)(scene_size.width / size.width) *
                            (double)(scene_size.height / size.height);
    round_points(points, count, box_area * (double)count / (double)i);
    return count;
}

/* The figures that are still to be filled share what room there is. */
static size_t points_for(const char *name, const Settings *settings, const Figures *figures) {
    size_t room = MAX_FIGURE_POINTS, sharers = 1;
    for (size_t i = 0; i < figures_count(figures); i++) {
        if (i == figures_find(figures, name)) continue;
        room -= figures->list[i]->count;
        sharers += figures->list[i]->count == 0;
    }
    const size_t wanted =
        settings->flock.count > FEWEST_POINTS ? settings->flock.count : FEWEST_POINTS;
    return wanted < room / sharers ? wanted : room / sharers + (room < sharers);
}

BoidsStatus silhouette_to_figure(const BoidsSilhouette *silhouette, const char *name,
                                 const Settings *settings, Size size, Figures **figures,
                                 Problem *problem) {
    const InkBox box = find_ink(silhouette);
    if (box.bottom == 0) {
        problem_set(problem, "it is blank, and so has no shape");
        return BOIDS_BAD_VALUE;
    }
    const size_t most = points_for(name, settings, *figures);
    Vector3 *points = calloc(most, sizeof *points);
    if (!points) {
        problem_set(problem, "there is not enough memory for its points");
        return BOIDS_NO_MEMORY;
    }
    const size_t count =
        scatter(silhouette, box, size, settings_scene_size(settings), points, most);
    const BoidsStatus status =
        figures_put(figures, (FigureData){name, points, .count = count}, problem);
    free(points);
    return status;
}
