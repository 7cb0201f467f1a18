#include "io/file_testing.h"
#include "io/scene/presets.h"
#include "io/text/text_reader.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char clean[] = "[scene]\nversion = 1\ntitle = Récif\n"
                            "[flock]\ncount = 3000\n[cohesion]\nweight = 1.25\n"
                            "[obstacles]\ncircle = 400 300 60.5\n";

static Document read_bytes(const char *text, size_t size) {
    Document document = document_default();
    Problem problem;
    if (!document_read_text("s.ini", text, size, &document, &problem)) fail_msg("%s", problem.text);
    return document;
}

static Document read_scene(const char *text) {
    return read_bytes(text, strlen(text));
}

static void assert_reads_as_clean(const char *text, size_t size) {
    Obstacle circle = prism_of((BoidsObstacle){400, 300, 400, 300, 60.5F});
    Scene expected = scene_default();
    expected.settings.flock.count = 3000;
    expected.settings.rules[RULE_COHESION].weight = 1.25F;
    expected.obstacles = &circle;
    expected.obstacle_count = 1;

    Document document = read_bytes(text, size);
    assert_string_equal(document.caption.title, "Récif");
    assert_same_scene(&document.scene, &expected);
    document_free(&document);
}

/* The failure must also leave the document as it was. */
static Problem refusal_of(const char *text) {
    Document document = read_scene(clean);
    Document before = read_scene(clean);
    Problem problem;
    if (document_read_text("s.ini", text, strlen(text), &document, &problem)) {
        fail_msg("this was accepted: %s", text);
    }
    assert_same_scene(&document.scene, &before.scene);
    assert_string_equal(document.caption.title, before.caption.title);
    document_free(&document);
    document_free(&before);
    return problem;
}

static void scenes_as_people_save_them_read_as_clean_ones(void **state) {
    (void)state;
    static const char *const texts[] = {
        clean,
        "\uFEFF[scene]\r\ntitle = Récif\r\n[flock]\r\ncount = 3000\r\n[cohesion]\r\nweight = "
        "1.25\r\n[obstacles]\r\ncircle = 400 300 60.5\r\n\x1A",
        "[scene]\rtitle=Récif\r[flock]\rcount=3e3\r[cohesion]\rweight=1,25\r[obstacles]\r"
        "circle=400,300,60.5",
        "; caf\xE9\n[scene]\ntitle = R\xE9"
        "cif\n[flock]\ncount = 3,000\n[cohesion]\nweight: 1.25\n[obstacles]\ncircle = 400 300 60,5",
        "  [ SCENE ]  ; the name\n\tTitle = \"Récif\" # quoted\n\n\n[Flock]\n    COUNT\t=\t'3 "
        "000'\n"
        "    count = 3000;again\n [Cohesion]#\n\u00A0weight = “1.25”\n[OBSTACLES]\n"
        "Circle = 400, 300, 60.5 # rock\n",
        "Count of fish, as of 12:30\n\nscene.title = Récif ; short\nflock.count = 3000\n"
        "[obstacles]\ncircle = 400\t300\t60.5\ncohesion.weight = 1.25\n"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) assert_reads_as_clean(texts[i], strlen(texts[i]));
}

static void wide_encodings_are_read_with_or_without_a_mark(void **state) {
    (void)state;
    char marked[sizeof clean + 3];
    snprintf(marked, sizeof marked, "\uFEFF%s", clean);
    char bytes[4 * sizeof marked];
    for (int big_endian = 0; big_endian < 2; big_endian++) {
        assert_reads_as_clean(bytes, widen_text(clean, 2, big_endian, bytes));
        assert_reads_as_clean(bytes, widen_text(marked, 2, big_endian, bytes));
        assert_reads_as_clean(bytes, widen_text(marked, 4, big_endian, bytes));
    }
    Document document = read_bytes(bytes, widen_text("scene.title=鳥 🐦", 2, false, bytes));
    assert_string_equal(document.caption.title, "鳥 🐦");
}

static void only_a_guessed_caption_gets_a_warning(void **state) {
    (void)state;
    const Document document = read_scene("[scene]\ntitle = é\x80\xE9\n");
    assert_string_equal(document.caption.title, "é€é");
    assert_mentions(document.warning.text, "s.ini:2: this line is not UTF-8");
    assert_string_equal(read_scene("; \xE9\n[scene]\ntitle = é").warning.text, "");
}

static void the_tail_of_a_long_comment_is_no_setting(void **state) {
    (void)state;
    char text[1024];
    for (int padding = 150; padding < 450; padding++) {
        snprintf(text, sizeof text, "[flock]\nseed = 2 ; %*s count = 7\n#%*s noise = 9\n", padding,
                 "", padding, "");
        const FlockSettings flock = read_scene(text).scene.settings.flock;
        assert_int_equal(flock.seed, 2);
        assert_int_equal(flock.count, 1500);
        assert_true(flock.noise == 4);
    }
}

static void a_hash_in_colors_or_a_title_is_no_comment(void **state) {
    (void)state;
    const Document document = read_scene("[display]\nspecies_colors = #FFA5CC #80ff25 # two ; so\n"
                                         "[scene]\ntitle = Flock #2; 100%s in C# # really\n");
    const Palette palette = document.scene.settings.display.species_colors;
    assert_int_equal(palette.count, 2);
    assert_int_equal(palette.colors[0], 0xFFA5CC);
    assert_int_equal(palette.colors[1], 0x80FF25);
    assert_string_equal(document.caption.title, "Flock #2; 100%s in C#");
}

static void a_wrong_scene_is_refused_with_place_cause_and_mend(void **state) {
    (void)state;
    static const char *const cases[][3] = {
        {"[cohesion]\n\nwieght = 1", "s.ini:3: unknown setting", "mean \"cohesion.weight\"?"},
        {"[boids]\ncount = 1", "s.ini:2: unknown setting", "\"boids.count\""},
        {"[flok]\r\ncount = 1", "s.ini:2: unknown setting", "mean \"flock.count\"?"},
        {"[flock]\nseed=5\nnoise = 361", "s.ini:3: flock.noise", "0 to 360"},
        {"[flock]\nnoise = NaN", "s.ini:2: flock.noise", "NaN"},
        {"[flock]\nnoise =", "s.ini:2: flock.noise", "0 to 360"},
        {"[flock]\ncount = 1.5", "s.ini:2: flock.count", "whole number"},
        {"[flock]\ncount = 10.000", "s.ini:2: flock.count", "10000 or 10"},
        {"[world]\nmargin = 1,200", "s.ini:2: world.margin", "1200 or 1.2"},
        {"[flock]\ncount = 1\ncount = 2", "s.ini:3: flock.count", "line 2"},
        {"[flock]\ncount 5", "s.ini:2: \"count 5\"", "KEY = VALUE"},
        {"count 5\n[flock]", "s.ini:1: \"count 5\"", "KEY = VALUE"},
        {"count = 5", "s.ini:1: \"count\" has no section", "[flock]"},
        {"[flock\ncount = 5", "s.ini:1: \"[flock\"", "heading"},
        {"[flock] count = 5", "s.ini:1:", "line of its own"},
        {"[display]\nspecies_colors = #FFA5CC #80FF2", "s.ini:2:", "#80FF2"},
        {"[scene]\ntitle = New\nversion = 99\n[x]\ny=1", "s.ini:3:", "newer Boids"},
        {"[scene]\nname = x", "s.ini:2: unknown key", "title"},
        {"[obstacles]\ncircle = 1 2 3\ncircle = 1 2", "s.ini:3: circle", "x y radius"},
        {"[obstacles]\nwall = 1 2 3 4 -5", "s.ini:2: wall: the radius", "from 0 to"},
        {"[obstacles]\nball = 1 2 3", "s.ini:2: ball", "x y z radius"},
        {"[obstacles]\nrod = 1 2 3 4 5 6 -7", "s.ini:2: rod: the radius", "from 0 to"},
        {"[obstacles]\nbox = 1", "s.ini:2: unknown obstacle", "wall ="},
        {"id,x,y\n0,1,2\n", "s.ini:1: this is not a scene", "--import"},
        {" \n\n", "s.ini: this is empty", "[scene]"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const Problem problem = refusal_of(cases[i][0]);
        assert_mentions(problem.text, cases[i][1]);
        assert_mentions(problem.text, cases[i][2]);
    }
}

static char *repeated(const char *start, const char *part, size_t times) {
    char *text = malloc(strlen(start) + times * strlen(part) + 1);
    char *end = stpcpy(text, start);
    for (size_t i = 0; i < times; i++) end = stpcpy(end, part);
    return text;
}

static void assert_limit(const char *start, const char *part, size_t most, const char *mention) {
    char *text = repeated(start, part, most + 1);
    assert_mentions(refusal_of(text).text, mention);
    Document document = read_bytes(text, strlen(text) - strlen(part));
    document_free(&document);
    free(text);
}

static void each_limit_holds_to_the_last_unit(void **state) {
    (void)state;
    assert_limit("[scene]\n", ";", MAX_LINE_LENGTH, "s.ini:2: this line is longer");
    assert_limit("[scene]\ntitle=", "a", TITLE_SIZE - 1, "longer than 255 bytes");
    assert_limit("[scene]\ndescription=", "a", DESCRIPTION_SIZE - 1, "longer than 1023 bytes");
    assert_limit("[obstacles]\n", "circle=1 1 1\n", MAX_OBSTACLES, "s.ini:100002: there are more");
}

static void what_is_no_text_file_is_refused_at_once(void **state) {
    (void)state;
    write_text("huge.ini", "[scene]\n");
    assert_int_equal(truncate("huge.ini", (off_t)MAX_TEXT_SIZE + 1), 0);
    static const char *const cases[][2] = {{"huge.ini", "huge.ini: this is larger than the limit"},
                                           {"/dev/zero", "/dev/zero:1: this is not plain text"},
                                           {".", ".: this is a directory"},
                                           {"none.ini", "none.ini: cannot be read: No such file"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Document document = document_default();
        Problem problem;
        assert_false(document_read_file(cases[i][0], &document, &problem));
        assert_mentions(problem.text, cases[i][1]);
    }
}

static void a_scene_lies_over_what_was_there(void **state) {
    (void)state;
    Document document = read_scene(clean);
    Problem problem;
    static const char seed[] = "[flock]\nseed = 9";
    assert_true(document_read_text("", seed, strlen(seed), &document, &problem));
    assert_int_equal(document.scene.settings.flock.seed, 9);
    assert_int_equal(document.scene.settings.flock.count, 3000);
    assert_int_equal(document.scene.obstacle_count, 1);

    static const char none[] = "[obstacles]";
    assert_true(document_read_text("", none, strlen(none), &document, &problem));
    assert_int_equal(document.scene.obstacle_count, 0);
    document_free(&document);
}

static void the_caption_is_read_without_the_rest(void **state) {
    (void)state;
    write_text("鳥.ini", "[saved]\n[scene]\ntitle = T\ndescription = D\n[flock]\nnot a setting\n");
    Caption caption;
    Problem problem;
    assert_true(document_read_caption("鳥.ini", &caption, &problem));
    assert_string_equal(caption.title, "T");
    assert_string_equal(caption.description, "D");
}

static void a_script_has_captions_only_if_it_says_something(void **state) {
    (void)state;
    Script *changes = NULL, *words = NULL;
    Problem problem;
    assert_true(script_read_line(&changes, span_of("1 set flock.noise=9"), &problem));
    assert_true(script_read_line(&words, span_of("1 say Look"), &problem));
    assert_false(script_has_captions(NULL));
    assert_false(script_has_captions(changes));
    assert_true(script_has_captions(words));
    assert_true(script_read_line(&changes, span_of("2 say Look"), &problem));
    assert_true(script_has_captions(changes));
    script_release(changes);
    script_release(words);
}

static void every_preset_reads_and_describes_itself(void **state) {
    (void)state;
    assert_true(preset_count() >= 10);
    Document document = document_default();
    Problem problem;
    for (size_t i = 0; i < preset_count(); i++) {
        if (!preset_read(preset_name(i), &document, &problem)) fail_msg("%s", problem.text);
        assert_true(document.caption.title[0] && document.caption.description[0]);
        document_free(&document);
    }
    assert_true(preset_read("Classic", &document, &problem));
    assert_int_equal(document.scene.settings.flock.count, 150);
    assert_false(preset_read("clasic", &document, &problem));
    assert_mentions(problem.text, " classic,");
    document_free(&document);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(scenes_as_people_save_them_read_as_clean_ones),
        cmocka_unit_test(wide_encodings_are_read_with_or_without_a_mark),
        cmocka_unit_test(only_a_guessed_caption_gets_a_warning),
        cmocka_unit_test(the_tail_of_a_long_comment_is_no_setting),
        cmocka_unit_test(a_hash_in_colors_or_a_title_is_no_comment),
        cmocka_unit_test(a_wrong_scene_is_refused_with_place_cause_and_mend),
        cmocka_unit_test(each_limit_holds_to_the_last_unit),
        scratch_test(what_is_no_text_file_is_refused_at_once),
        cmocka_unit_test(a_scene_lies_over_what_was_there),
        scratch_test(the_caption_is_read_without_the_rest),
        cmocka_unit_test(a_script_has_captions_only_if_it_says_something),
        cmocka_unit_test(every_preset_reads_and_describes_itself)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
