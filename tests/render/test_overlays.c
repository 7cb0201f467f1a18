#include "render/overlay.h"
#include "render/studio.h"

/* A radius of 48 makes the grid 8 by 6 cells of 50 pixels. */
#define CELLS_OF_50 "cohesion.radius=48 display.boid_size=6 "

static bool is_marked(const Studio *studio, int x, int y) {
    return pixel_at(&studio->canvas, x, y) != studio_theme(studio)->ground_top;
}

static int marked_cells(const Studio *studio) {
    int count = 0;
    for (int cell = 0; cell < 48; cell++)
        count += is_marked(studio, cell % 8 * 50 + 25, cell / 8 * 50 + 25);
    return count;
}

static void the_grid_shows_its_cells_by_occupancy(void **state) {
    (void)state;
    Studio studio = studio_open(CELLS_OF_50 "display.grid=on");
    const BoidsBoid boids[] = {
        {0, 60, 60, 90, 0, 0}, {1, 160, 60, 90, 0, 0}, {2, 160, 60, 90, 0, 0}};
    studio_put(&studio, boids, 3);
    studio_draw(&studio, 1);
    assert_int_equal(marked_cells(&studio), 2);
    assert_true(pixel_at(&studio.canvas, 175, 75) > pixel_at(&studio.canvas, 75, 75));
    assert_true(is_marked(&studio, 250, 225) && is_marked(&studio, 275, 200));

    studio_set(&studio, "cohesion.radius=98");
    studio_draw(&studio, 1);
    assert_false(is_marked(&studio, 250, 225));
    assert_true(is_marked(&studio, 300, 225));
    studio_close(&studio);
}

static int cells_lit_at(const char *settings, Vector3 position) {
    Studio studio = studio_open(settings);
    studio_draw(&studio, 1);
    overlay_grid_block(&studio.canvas, &studio.frame, position);
    const int count = marked_cells(&studio);
    studio_close(&studio);
    return count;
}

static void the_lit_block_follows_the_edge_rule(void **state) {
    (void)state;
    assert_int_equal(cells_lit_at(CELLS_OF_50, (Vector3){210, 160, 0}), 9);
    assert_int_equal(cells_lit_at(CELLS_OF_50, (Vector3){5, 295, 0}), 9);
    assert_int_equal(cells_lit_at(CELLS_OF_50 "world.edges=bounce", (Vector3){5, 295, 0}), 4);
    assert_int_equal(cells_lit_at("cohesion.radius=190", (Vector3){5, 5, 0}), 48);
    assert_int_equal(cells_lit_at(CELLS_OF_50, (Vector3){-1, 5, 0}), 0);
}

static void a_radius_shows_the_blind_spot_and_crosses_the_seam(void **state) {
    (void)state;
    Studio studio = studio_open(CELLS_OF_50 "separation.radius=48 flock.field_of_view=270");
    const Boid boid = {0, 10, 150, 0, -90, .z = 0};
    studio_draw(&studio, 1);
    overlay_rule_radius(&studio.canvas, &studio.frame, boid, RULE_COHESION);
    assert_true(is_marked(&studio, 10, 110) && is_marked(&studio, 370, 150));
    assert_false(is_marked(&studio, 10, 180) || is_marked(&studio, 10, 98));
    overlay_rule_radius(&studio.canvas, &studio.frame, boid, RULE_SEPARATION);
    assert_true(is_marked(&studio, 10, 180));
    studio_close(&studio);
}

static void tools_show_their_reach_at_any_zoom(void **state) {
    (void)state;
    Studio studio = studio_open("");
    camera_zoom_at(&studio.frame.camera, (Point){200, 150}, 3);
    studio_draw(&studio, 1);
    overlay_reach(&studio.canvas, &studio.frame, (Vector3){200, 150, 0}, 20, 0xFFFFFFFF);
    Box box = studio_blot(&studio, EVERYWHERE).bounds;
    assert_memory_equal(&box, (&(Box){139, 89, 261, 211}), sizeof box);

    studio_draw(&studio, 1);
    overlay_obstacle(&studio.canvas, &studio.frame,
                     prism_of((BoidsObstacle){180, 150, 220, 150, 5}), 0xFFFFFFFF);
    box = studio_blot(&studio, EVERYWHERE).bounds;
    assert_memory_equal(&box, (&(Box){124, 134, 276, 166}), sizeof box);
    studio_close(&studio);
}

/* Boid 0 has a neighbor for separation below it, one for alignment above, one for cohesion across
 * the seam, and a boid that is too far for any. */
static Studio open_neighborhood(const char *settings) {
    static const BoidsBoid boids[] = {{0, 20, 125, 0, -100, 0},
                                      {1, 30, 135, 0, -100, 0},
                                      {2, 20, 100, 100, 0, 0},
                                      {3, 380, 110, 0, -100, 0},
                                      {4, 65, 180, 0, -100, 0}};
    Studio studio = studio_open(CELLS_OF_50);
    studio_set(&studio, settings);
    studio_put(&studio, boids, COUNT_OF(boids));
    return studio;
}

static const Inspection *inspect(Studio *studio, WalkStep stage) {
    static Inspection inspection;
    assert_true(view_inspect(&studio->frame.view, 0, &inspection));
    studio_draw(studio, 1);
    overlay_inspection(&studio->canvas, &studio->frame, &inspection, stage);
    return &inspection;
}

static void neighbors_have_their_rules_color(void **state) {
    (void)state;
    Studio studio = open_neighborhood("");
    const Theme *theme = studio_theme(&studio);
    inspect(&studio, WALK_NEIGHBORS);
    assert_int_equal(pixel_at(&studio.canvas, 30, 135), force_color(theme, RULE_SEPARATION));
    assert_int_equal(pixel_at(&studio.canvas, 20, 100), force_color(theme, RULE_ALIGNMENT));
    assert_int_equal(pixel_at(&studio.canvas, 380, 110), force_color(theme, RULE_COHESION));
    assert_in_range(color_gap(pixel_at(&studio.canvas, 66, 180), theme->candidate), 0, 40);
    studio_close(&studio);
}

static void each_rules_arrow_points_along_its_force(void **state) {
    (void)state;
    Studio studio = open_neighborhood("separation.weight=1 alignment.weight=1");
    camera_follow(&studio.frame.camera, (Vector){20, 125});
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        const Vector3 force = inspect(&studio, (WalkStep)(WALK_SEPARATION + rule))->forces[rule];
        const Point at = point_along((Point){200, 150}, point_unit((Point){force.x, force.y}), 60);
        assert_int_equal(pixel_at(&studio.canvas, (int)at.x, (int)at.y),
                         force_color(studio_theme(&studio), rule));
    }
    studio_close(&studio);
}

static void every_stage_looks_different_in_every_model(void **state) {
    (void)state;
    const char *const models[] = {"flock.model=reynolds", "flock.model=vicsek",
                                  "flock.model=couzin"};
    for (size_t model = 0; model < COUNT_OF(models); model++) {
        Studio studio = open_neighborhood(models[model]);
        uint64_t last = 0;
        for (WalkStep stage = WALK_CELLS; stage <= WALK_WHOLE; stage++) {
            inspect(&studio, stage);
            assert_int_not_equal(picture_hash(&studio.canvas), last);
            last = picture_hash(&studio.canvas);
        }
        studio_close(&studio);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_grid_shows_its_cells_by_occupancy),
        cmocka_unit_test(the_lit_block_follows_the_edge_rule),
        cmocka_unit_test(a_radius_shows_the_blind_spot_and_crosses_the_seam),
        cmocka_unit_test(tools_show_their_reach_at_any_zoom),
        cmocka_unit_test(neighbors_have_their_rules_color),
        cmocka_unit_test(each_rules_arrow_points_along_its_force),
        cmocka_unit_test(every_stage_looks_different_in_every_model),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
