#include "io/file_testing.h"
#include "io/table/csv.h"
#include "io/tracks/tracks.h"
#include "sim/world.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Releases the tracks, which may be NULL. */
static bool import_first(Tracks *tracks, Scene *scene, Problem *problem) {
    const bool done = tracks && tracks_import(tracks, 0, scene, problem);
    tracks_release(tracks);
    return done;
}

static bool import_text(const char *name, const char *text, size_t size, Scene *scene,
                        Problem *problem) {
    return import_first(tracks_read_text(name, text, size, &(TableRequest){0}, problem), scene,
                        problem);
}

static Scene read_bytes(const char *text, size_t size) {
    Scene scene = scene_default();
    Problem problem;
    if (!import_text("b.csv", text, size, &scene, &problem)) {
        fail_msg("%s in\n%s", problem.text, text);
    }
    return scene;
}

static void assert_holds(const Scene *scene, const BoidsBoid *expected, size_t count) {
    assert_int_equal(scene->boids.count, count);
    for (uint32_t i = 0; i < count; i++) {
        const Boid boid = flock_get(&scene->boids, i);
        assert_memory_equal(&boid, &expected[i], sizeof *expected);
    }
}

static void assert_reads_as_clean(const char *text, size_t size) {
    static const BoidsBoid expected[] = {{7, 1.5F, 200.125F, -3, 0.25F, 0},
                                         {1000, 1250.5F, 4, 5, -6, 2}};
    Scene scene = read_bytes(text, size);
    if (scene.boids.count != 2) fail_msg("%u boids in\n%s", scene.boids.count, text);
    assert_holds(&scene, expected, 2);
    assert_int_equal(scene.settings.flock.count, 2);
    assert_int_equal(scene.settings.flock.species, 3);
    scene_free(&scene);
}

#define HEADER "id,x,y,vx,vy,species"
#define ROW_1 "7,1.5,200.125,-3,0.25,0"
#define ROW_2 "1000,1250.5,4,5,-6,2"

static void tables_as_people_save_them_read_as_clean_ones(void **state) {
    (void)state;
    static const char *const texts[] = {
        HEADER "\n" ROW_1 "\n" ROW_2 "\n",
        "\uFEFF" HEADER "\r\n" ROW_1 "\r\n" ROW_2,
        HEADER "\r" ROW_1 "\r\r" ROW_2 "\r",
        "Vol d'\xE9tourneaux, \"mai\nx and y in metres\n,,,\n" HEADER ",,\n" ROW_1
        ",,\n,,,,,,,\n" ROW_2,
        "# " HEADER "\n" ROW_1 "\n#8,1,1,1,1,1\n" ROW_2,
        "# columns: id, x, y\n" HEADER " # all, of them\n; it's \"so\n" ROW_1 " ; one, two\n" ROW_2
        "#",
        " Species , VY,Vx ,\"Y\",X (px),ID\n 0 , 0.25,-3 ,\"200.125\",' 1.5', "
        "7\n2,-6,5,4,1250.5,1e3",
        "sep=;\nid;x;y;vx;vy;species\n7;1,5;200,125;-3;0,25;0 ; one\n; two\n;;;;;\n"
        "1.000;1.250,5;4;5;-6;2",
        ";id;x;y;vx;vy;species\n;7;1.5;200.125;-3;0.25;0\n1;1000;1250.5;4;5;-6;2",
        "id\tx\ty\tvx\tvy\tspecies\n7\t1,5\t200,125\t\u22123\t0,25\t0\n1 000\t1 250,5\t4\t5\t-6\t2",
        "id  x  y  vx vy species\n  7 1.5 200.125 -3 0.25 0\n1000   1250.5 4 5 -6 2  # last",
        HEADER "\n7.000,1.500,200.125,-3.000,0.250,0.000\n\"1,000\",\"1,250.5\",4,5,-6,2",
        HEADER "\n7,\"1,5\",\"200,125\",-3,\"0,25\",0\n1000,\"1250,5\",4,5,-6,2",
        "color,note," HEADER ",more\n#FF0000,\"a, \"\"b\"\"\nc\"," ROW_1 ",#1\nred,5\" #2;," ROW_2,
        "```csv\n" HEADER "\n" ROW_1 "\n" ROW_2 "\n```\n",
        "Starlings, x, y\n" HEADER "\n# y,x\n" ROW_1 "\n" ROW_2,
        "#," HEADER "\n1," ROW_1 "\n2," ROW_2};
    for (size_t i = 0; i < COUNT_OF(texts); i++) assert_reads_as_clean(texts[i], strlen(texts[i]));

    char bytes[256];
    assert_reads_as_clean(bytes, widen_text(texts[1], 2, false, bytes));
    assert_reads_as_clean(bytes, widen_text(texts[0], 2, true, bytes));
}

static void a_wrong_table_is_refused_with_place_cause_and_mend(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {"", "b.csv:1: no header", HEADER},
        {"1,2\n3,4", "b.csv:1: no header", HEADER},
        {"x,y,X\n1,2,3", "b.csv:1: two columns are named x", "rename"},
        {"x,y,vx\n1,2,3", "b.csv:1:", "no vy"},
        {"x,y\n1,2\n\n3,", "b.csv:4: y is empty", "fill in"},
        {"id;x;y\n;1;2", "b.csv:2: id is empty", "fill in"},
        {"x,y\n#N/A,2", "b.csv:2: x is \"#N/A\"", "number"},
        {"x,y\n1,#N/A", "b.csv:2: y is \"#N/A\"", "number"},
        {"# x,y\n#N/A,2", "b.csv:2: x is \"#N/A\"", "number"},
        {"x,y\n1,2\n#N/A,#N/A\n3,4", "b.csv:3: x is \"#N/A\"", "number"},
        {"x;y\n#DIV/0!;#VALUE!", "b.csv:2: x is \"#DIV/0!\"", "number"},
        {"x,y\nNaN,2", "b.csv:2: x is \"NaN\"", "number"},
        {"x,y\n1e10,2", "b.csv:2: x is \"1e10\"", "1e9"},
        {"x,y,vx,vy\n1,2,3", "b.csv:2: this row ends after 3", "fill it in"},
        {"x,y\n1,5,2,5", "b.csv:2: \"2\" lies beyond", "quotes"},
        {"id,x,y\n4,1,2\n5,1,2\n4,1,2", "b.csv:4: id 4 is on line 2", "its own"},
        {"id,x,y\n-1,1,2", "b.csv:2: id is \"-1\"", "whole number"},
        {"x,y,species\n1,2,8", "b.csv:2: species is \"8\"", "0 to 7"},
        {"x,y,note\n1,2,\"open\n3,4,", "b.csv:2: a quote opens", "close it"},
        {"x\ty\n5\t6\n1,250\t2", "b.csv:3: \"1,250\"", "1250 or 1.25"},
        {"x;y\n1,250;2.5", "b.csv:2: \"1,250\"", "1250 or 1.25"},
        {"x;y\n1.250;2,5", "b.csv:2: \"1.250\"", "1250 or 1.25"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Scene scene = scene_default();
        Problem problem;
        if (import_text("b.csv", cases[i][0], strlen(cases[i][0]), &scene, &problem)) {
            fail_msg("this was accepted: %s", cases[i][0]);
        }
        assert_mentions(problem.text, cases[i][1]);
        assert_mentions(problem.text, cases[i][2]);
        assert_false(scene.has_boids);
    }
}

static Scene read_points(uint32_t seed, size_t count) {
    char *text = malloc(4 * count + sizeof "x,y\n");
    char *end = stpcpy(text, "x,y\n");
    for (size_t i = 0; i < count; i++) end = stpcpy(end, "1,2\n");
    Scene scene = scene_default();
    scene.settings.flock.seed = seed;
    Problem problem;
    assert_true(import_text("", text, strlen(text), &scene, &problem));
    free(text);
    return scene;
}

static void bare_points_get_ids_in_order_and_seeded_headings(void **state) {
    (void)state;
    enum { COUNT = 4000 };
    Scene scene = read_points(1, COUNT);
    Scene again = read_points(1, COUNT);
    Scene other = read_points(2, COUNT);
    assert_same_scene(&scene, &again);
    assert_true(scene.boids.vx[0] != other.boids.vx[0]);

    size_t sectors[12] = {0};
    for (size_t i = 0; i < COUNT; i++) {
        const Boid boid = flock_get(&scene.boids, (uint32_t)i);
        assert_int_equal(boid.id, i);
        assert_true(fabsf(hypotf(boid.vx, boid.vy) - 160) < 1e-3F);
        sectors[(size_t)((atan2f(boid.vy, boid.vx) / 6.2832F + 0.5F) * 12)]++;
    }
    for (size_t i = 0; i < COUNT_OF(sectors); i++) assert_in_range(sectors[i], 280, 390);
    scene_free(&scene);
    scene_free(&again);
    scene_free(&other);
}

static void exported_boids_come_back_to_the_same_bits(void **state) {
    (void)state;
    for (uint64_t round = 0; round < 20; round++) {
        uint64_t seed = round;
        BoidsBoid boids[600];
        const size_t count = round == 0 ? 0 : draw_below(&seed, COUNT_OF(boids));
        for (uint32_t i = 0; i < count; i++) {
            boids[i] = (BoidsBoid){.id = UINT32_MAX - i * 7000003,
                                   .x = fabsf(draw_float(&seed, 1279)),
                                   .y = fabsf(draw_float(&seed, 799)),
                                   .vx = draw_float(&seed, MAX_BOID_VALUE),
                                   .vy = draw_float(&seed, 200),
                                   .species = draw_below(&seed, MAX_SPECIES)};
        }
        BoidsWorld *world = NULL;
        assert_int_equal(boids_create(&world), BOIDS_OK);
        assert_int_equal(boids_write(world, boids, count), BOIDS_OK);
        assert_int_equal(boids_read(world, 0, count, boids), count);

        Scene scene = scene_default();
        Problem problem;
        const FlockView written = world_view(world).boids;
        assert_true(csv_write_file("b.csv", &written, &problem));
        assert_true(import_first(tracks_read_file("b.csv", &(TableRequest){0}, &problem), &scene,
                                 &problem));
        assert_holds(&scene, boids, count);
        scene_free(&scene);
        boids_destroy(world);
    }
}

static void ids_with_three_decimals_are_not_thousands(void **state) {
    (void)state;
    static const char *const texts[] = {
        "id,x,y\n1.000,10,20\n2.000,30,40", "id;x;y\n1.000;10;20\n2.000;30.5;40",
        "id x y\n1.000 10.000 20.000\n2.000 30.000 40.000", "id;x;y\n1,000;10,5;20\n2,000;30;40"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        Scene scene = read_bytes(texts[i], strlen(texts[i]));
        assert_memory_equal(scene.boids.id, ((uint32_t[]){1, 2}), 2 * sizeof(uint32_t));
        scene_free(&scene);
    }
}

static void a_title_may_have_100_lines(void **state) {
    (void)state;
    char text[1024] = "", *end = text;
    for (int line = 0; line < 101; line++) end = stpcpy(end, "Birds\n");
    stpcpy(end, "x,y\n1,2\n");
    Scene scene = scene_default();
    Problem problem;
    assert_false(import_text("b.csv", text, strlen(text), &scene, &problem));
    assert_true(import_text("b.csv", text + 6, strlen(text + 6), &scene, &problem));
    scene_free(&scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tables_as_people_save_them_read_as_clean_ones),
        cmocka_unit_test(a_wrong_table_is_refused_with_place_cause_and_mend),
        cmocka_unit_test(bare_points_get_ids_in_order_and_seeded_headings),
        cmocka_unit_test(ids_with_three_decimals_are_not_thousands),
        scratch_test(exported_boids_come_back_to_the_same_bits),
        scratch_test(a_title_may_have_100_lines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
