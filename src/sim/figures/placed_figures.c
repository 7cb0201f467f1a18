#include "sim/figures/placed_figures.h"

#include <stdlib.h>

Vector3 point_placed(Vector3 point, Vector3 scene_extent, Vector3 extent) {
    point = point_rescale(point, scene_extent, extent);
    if (isnan(point.z) || extent.z == 0) point.z = extent.z / 2;
    return point;
}

static Vector3 span_of_leg(const Leg *legs, uint32_t leg, uint32_t count) {
    return vector3_between(legs[leg].start, legs[(leg + 1) % count].start);
}

static PlacedFigure measure_legs(Leg *legs, uint32_t count) {
    double length = 0, so_far = 0;
    for (uint32_t i = 0; i < count; i++)
        length += (double)vector3_length(span_of_leg(legs, i, count));
    for (uint32_t i = 0; length > 0 && i < count; i++) {
        const Vector3 span = span_of_leg(legs, i, count);
        legs[i].direction = vector3_unit(span);
        legs[i].share = (float)(so_far / length);
        so_far += (double)vector3_length(span);
    }
    for (uint32_t i = 0, leg = 0; i <= count; i++) {
        while (leg + 1 < count && (double)legs[leg + 1].share * count <= i) leg++;
        legs[i].hint = leg;
    }
    return (PlacedFigure){legs, count, (float)length};
}

bool placed_figures_create(PlacedFigures *placed, Figures *figures, Vector3 scene_extent,
                           Vector3 extent) {
    Leg *legs =
        figures ? calloc(figures_point_count(figures) + figures->count + 1, sizeof *legs) : NULL;
    if (figures && !legs) return false;
    *placed = (PlacedFigures){figures_hold(figures), scene_extent, extent, .legs = legs};
    for (size_t i = 0; figures && i < figures->count; i++) {
        const Figure *figure = figures->list[i];
        for (uint32_t j = 0; j < figure->count; j++)
            legs[j].start = point_placed(figure->points[j], scene_extent, extent);
        placed->list[i] = measure_legs(legs, figure->count);
        legs += figure->count + 1;
    }
    return true;
}

void placed_figures_free(PlacedFigures *placed) {
    figures_release(placed->figures);
    free(placed->legs);
    *placed = (PlacedFigures){0};
}
