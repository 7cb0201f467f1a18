#include "render/deep/bodies.h"

/* A body is made of flat plates and of ovals, which are ellipsoids. Positions are in lengths from
 * its middle: x ahead, y aside and z up. */

enum { MOST_CORNERS = 7, MOST_PLATES = 5, MOST_OVALS = 3, OVAL_CORNERS = 24 };

/* A body whose three axes add up to fewer pixels has only its first plates and its first oval. */
enum { SMALL_BODY = 22, MAIN_PLATES = 3 };

/* One on the right side, which has its mirror image on the left. */
typedef struct Plate {
    uint32_t count;
    Vector3 corners[MOST_CORNERS];
} Plate;

typedef struct Oval {
    Vector3 middle, radii;
    float tone; /* 0 ends the list */
} Oval;

typedef struct Body {
    Profile profile;
    bool is_closed; /* plates go clockwise as seen from outside, and those that face away are hidden
                     */
    Plate plates[MOST_PLATES];
    Oval ovals[MOST_OVALS];
} Body;

/* clang-format off */
static const Body BODIES[] = {
    [SHAPE_TRIANGLE] = {{{0.08F, 0.16F, 0.25F}, 0, 0.7F, 0.35F}, true, .plates = {
        {3, {{0.5F, 0, 0}, {-0.5F, 0.25F, 0}, {-0.5F, 0, 0.19F}}},
        {3, {{0.5F, 0, 0}, {-0.5F, 0, -0.13F}, {-0.5F, 0.25F, 0}}},
        {3, {{-0.5F, 0, 0.19F}, {-0.5F, 0.25F, 0}, {-0.5F, 0, -0.13F}}}}},
    [SHAPE_DART] = {{{0.09F, 0.13F, 0.25F}, 0, 0.7F, 0.5F}, true, .plates = {
        {3, {{0.5F, 0, 0}, {-0.5F, 0.34F, 0}, {-0.24F, 0, 0.15F}}},
        {3, {{0.5F, 0, 0}, {-0.24F, 0, -0.12F}, {-0.5F, 0.34F, 0}}},
        {3, {{-0.24F, 0, 0.15F}, {-0.5F, 0.34F, 0}, {-0.24F, 0, -0.12F}}}}},
    [SHAPE_BIRD] = {{{0.07F, 0.075F, 0.27F}, 0.9F, 0, 1.3F}, false, {
        {4, {{0.17F, 0, 0}, {0.21F, 0.25F, 0}, {-0.09F, 0.25F, 0}, {-0.11F, 0, 0}}},
        {5, {{0.21F, 0.25F, 0}, {0.11F, 0.46F, 0}, {-0.12F, 0.7F, 0}, {-0.11F, 0.47F, 0}, {-0.09F, 0.25F, 0}}},
        {4, {{-0.12F, 0, 0}, {-0.2F, 0.05F, 0}, {-0.46F, 0.11F, 0.01F}, {-0.45F, 0, 0}}},
        {3, {{0.46F, 0, 0}, {0.32F, 0.022F, 0.03F}, {0.32F, 0.022F, -0.015F}}}},
        {{{0, 0, -0.02F}, {0.29F, 0.078F, 0.085F}, 0.7F},
         {{0.27F, 0, 0.005F}, {0.09F, 0.052F, 0.055F}, 0.7F}}},
    [SHAPE_FISH] = {{{0.04F, 0.2F, 0.09F}, 0, 0.8F, 0.12F}, false, {
        {4, {{-0.3F, 0, 0}, {-0.52F, 0, 0.16F}, {-0.44F, 0, 0}, {-0.52F, 0, -0.16F}}},
        {4, {{0, 0.055F, 0}, {-0.37F, 0.01F, 0}, {-0.37F, 0, 0}, {0, 0, 0}}},
        {6, {{0.05F, 0, 0.118F}, {-0.14F, 0, 0.085F}, {-0.36F, 0, 0.02F}, {-0.36F, 0, -0.02F}, {-0.14F, 0, -0.085F}, {0.05F, 0, -0.118F}}},
        {3, {{0.14F, 0, 0.11F}, {-0.02F, 0, 0.2F}, {-0.07F, 0, 0.09F}}},
        {3, {{0.26F, 0.04F, -0.04F}, {0.1F, 0.15F, -0.1F}, {0.16F, 0.04F, -0.05F}}}},
        {{{0.14F, 0, 0}, {0.36F, 0.062F, 0.122F}, 1},
         {{0.1F, 0, 0.07F}, {0.3F, 0.04F, 0.05F}, 0.05F}}},
    [SHAPE_DOT] = {{{0.25F, 0.25F, 0.25F}, 0.3F, 0.3F, 0}, .ovals = {{{0, 0, 0}, {0.28F, 0.28F, 0.28F}, 1}}},
};
/* clang-format on */

Profile body_profile(Shape shape) {
    return BODIES[shape].profile;
}

/* A wing swings from the shoulder and bends further at the wrist. A tail sweeps sideways. */
static Vector3 bent(Shape shape, Vector3 position, float beat) {
    if (shape == SHAPE_FISH)
        position.y += 0.19F * beat * (position.x - 0.5F) * (position.x - 0.15F);
    const float out = fabsf(position.y);
    if (shape != SHAPE_BIRD || position.x < -0.15F) return position;
    const float slope = 0.12F + beat * (0.55F + 0.75F * out), cosine = 1 / sqrtf(1 + slope * slope);
    return (Vector3){position.x, position.y * cosine, position.z + out * slope * cosine};
}

static Point on_canvas(const BodyPose *pose, Vector3 position) {
    const Point along = point_along(pose->at, pose->ahead, position.x);
    return point_along(point_along(along, pose->aside, position.y), pose->up, position.z);
}

/* `side` is 1 for the right and -1 for the left. */
static void cover_plate(Coverage *coverage, Shape shape, const BodyPose *pose, const Plate *plate,
                        float side) {
    Vector3 positions[MOST_CORNERS] = {0};
    Point corners[MOST_CORNERS] = {0};
    for (uint32_t i = 0; i < plate->count; i++) {
        const Vector3 corner = plate->corners[i];
        positions[i] = bent(shape, (Vector3){corner.x, corner.y * side, corner.z}, pose->beat);
        corners[i] = on_canvas(pose, positions[i]);
    }
    const float facing = polygon_winding(corners, plate->count);
    if (BODIES[shape].is_closed && facing * side <= 0) return;
    const Vector3 normal = vector3_unit(vector3_cross(vector3_between(positions[0], positions[1]),
                                                      vector3_between(positions[0], positions[2])));
    const float lit = vector3_dot(normal, pose->light);
    coverage_add_polygon(coverage, corners, plate->count,
                         0.66F + 0.55F * (facing > 0 ? lit : -lit));
}

/* An ellipsoid looks like an ellipse with the same second moments as its three axes have on the
 * canvas. Their Cholesky factor maps a circle onto it. */
static void cover_oval(Coverage *coverage, const BodyPose *pose, Oval oval) {
    const Vector3 xs = {pose->ahead.x * oval.radii.x, pose->aside.x * oval.radii.y,
                        pose->up.x * oval.radii.z};
    const Vector3 ys = {pose->ahead.y * oval.radii.x, pose->aside.y * oval.radii.y,
                        pose->up.y * oval.radii.z};
    const float wide = vector3_length(xs), shear = vector3_dot(xs, ys) / greater(wide, 1e-6F);
    const float tall = sqrtf(greater(vector3_dot(ys, ys) - shear * shear, 0));
    const float size = wide + tall + fabsf(shear);
    const size_t count = size < 5 ? OVAL_CORNERS / 4 : size < 14 ? OVAL_CORNERS / 2 : OVAL_CORNERS;

    const Point middle = on_canvas(pose, oval.middle);
    const Point turn = {cosf(TURN / (float)count), sinf(TURN / (float)count)};
    /* A little wider than the circle, so that the polygon has its area. */
    Point corners[OVAL_CORNERS], circle = {sqrtf(TURN / (float)count / turn.y), 0};
    for (size_t i = 0; i < count; i++) {
        corners[i] =
            (Point){middle.x + wide * circle.x, middle.y + shear * circle.x + tall * circle.y};
        circle = point_along((Point){circle.x * turn.x, circle.x * turn.y},
                             (Point){-turn.y, turn.x}, circle.y);
    }
    coverage_add_polygon(coverage, corners, count, oval.tone);
}

void body_cover(Coverage *coverage, Shape shape, const BodyPose *pose) {
    const Body *body = &BODIES[shape];
    const bool is_small =
        point_length(pose->ahead) + point_length(pose->aside) + point_length(pose->up) < SMALL_BODY;
    for (size_t i = 0; i < (is_small ? MAIN_PLATES : MOST_PLATES) && body->plates[i].count > 0;
         i++) {
        cover_plate(coverage, shape, pose, &body->plates[i], 1);
        cover_plate(coverage, shape, pose, &body->plates[i], -1);
    }
    for (size_t i = 0; i < (is_small ? 1 : MOST_OVALS) && body->ovals[i].tone > 0; i++)
        cover_oval(coverage, pose, body->ovals[i]);
}
