#include "io/file_testing.h"
#include "io/link/address.h"
#include "io/link/link.h"
#include "io/link/packing.h"
#include "io/scene/presets.h"

#include <stdlib.h>
#include <string.h>

#define SITE "https://example.org/boids/"

static Problem problem;

static char *link_to(const char *text) {
    char *packed = text_pack(span_of(text)), *link = malloc(strlen(packed) + 64);
    sprintf(link, SITE "#scene=%s", packed);
    free(packed);
    return link;
}

/* The flock's count, or -1 with the reason in `problem`. */
static long count_in(const char *link) {
    Document document = document_default();
    const bool is_read = link_read(link, &document, &problem);
    const long count = document.scene.settings.flock.count;
    if (!is_read) assert_int_equal(count, settings_default().flock.count);
    document_free(&document);
    return is_read ? count : -1;
}

static void assert_refused(const char *text, const char *reason) {
    char *link = link_to(text);
    assert_int_equal(count_in(link), -1);
    assert_mentions(problem.text, reason);
    free(link);
}

static char *repeated(const char *start, const char *line, size_t times) {
    char *text = malloc(strlen(start) + times * strlen(line) + 1), *end = text;
    end += sprintf(end, "%s", start);
    for (size_t i = 0; i < times; i++) end += sprintf(end, "%s", line);
    return text;
}

static void assert_survives_a_link(const Document *document) {
    char *link = link_write(SITE "#preset=old", document, (Size){390, 770}, &problem);
    assert_non_null(link);
    assert_memory_equal(link, SITE "#view=390x770&scene=", strlen(SITE "#view=390x770&scene="));
    assert_true(size_equal(address_view(link, (Size){1, 1}), (Size){390, 770}));
    Document again = document_default();
    assert_true(link_read(link, &again, &problem));
    char *before = document_to_text(document, DOCUMENT_PLAIN),
         *after = document_to_text(&again, DOCUMENT_PLAIN);
    assert_string_equal(before, after);
    free(before);
    free(after);
    free(link);
    document_free(&again);
}

static void every_preset_within_the_limits_comes_back_whole(void **state) {
    (void)state;
    size_t shared = 0;
    for (size_t i = 0; i < preset_count(); i++) {
        Document document = document_default();
        assert_true(preset_read(preset_name(i), &document, &problem));
        if (document.scene.settings.flock.count <= MAX_LINK_BOIDS) {
            assert_survives_a_link(&document);
            shared++;
        } else {
            assert_null(link_write(SITE, &document, (Size){1, 1}, &problem));
            assert_mentions(problem.text, "a link may have 200000");
        }
        document_free(&document);
    }
    assert_int_equal(shared, preset_count() - 2);
}

static void words_stay_words_and_a_species_keeps_a_value_that_is_the_default(void **state) {
    (void)state;
    const char *text = "[scene]\ntitle = %s%n <script>$(rm) \u00E9\n[flock]\nspecies = 2\n"
                       "max_speed = 90\n[species.1]\nflock.max_speed = 160\n"
                       "[figure.a]\npoint = 1.1 2.2\n[script]\nat = 1 say \"; &scene=#\"\n";
    Document document = document_default();
    assert_true(document_read_text("", text, strlen(text), &document, &problem));
    assert_survives_a_link(&document);
    document_free(&document);
}

/* Links that people have kept must open in every later release. */
static void a_link_that_python_packed_opens(void **state) {
    (void)state;
    assert_int_equal(count_in(SITE "#view=800x600&scene=eJyLTsvJT86O5UrOL80rUbBVMDYy5AIASfsGGA"),
                     321);
}

static void a_link_opens_as_mail_and_chat_leave_it(void **state) {
    (void)state;
    const char *links[] = {
        " <" SITE "#scene=eJyLTsvJT86O5UrOL80rUbBVMDYy5AIASfsGGA>\r\n",
        SITE "?from=x#scene=eJyLTsvJT86O5UrOL80rUbBVMDYy5AIASfsGGA.",
        SITE "#view%3D800x600%26scene%3DeJyLTsvJT86O5UrOL80rUbBVMDYy5AIASfsGGA&utm_source=chat",
        "#scene=eJyLTsvJT86O\r\n  5UrOL80rUbBVMDYy5AIASfsGGA"};
    for (size_t i = 0; i < COUNT_OF(links); i++) {
        assert_true(address_is_link(links[i]));
        assert_int_equal(count_in(links[i]), 321);
    }
    assert_int_equal(count_in(SITE "#preset=Million)."), 1000000);
    assert_false(address_is_link("# scene=mine\n[flock]\n"));
    assert_false(address_is_link("#1.ini"));
    assert_int_equal(count_in(address_find_link("Task #2: open " SITE "#preset=classic and watch")),
                     150);
    assert_null(address_find_link("See " SITE "#top"));
}

static void a_link_that_is_cut_or_changed_anywhere_is_refused(void **state) {
    (void)state;
    char *link = link_to("[flock]\ncount = 321\nseed = 12345\n[obstacles]\ncircle = 1 2 3\n");
    const size_t start = strlen(SITE "#scene="), length = strlen(link);
    for (size_t at = start; at < length; at++) {
        const char letter = link[at];
        link[at] = '\0';
        assert_int_equal(count_in(link), -1);
        assert_mentions(problem.text, "its end is missing");
        /* The last letter has bits to spare. */
        link[at] = letter == 'A' ? '_' : 'A';
        if (at + 1 < length) assert_int_equal(count_in(link), -1);
        link[at] = letter;
    }
    free(link);
    const char *others[][2] = {{SITE, "neither scene= nor preset="},
                               {SITE "#preset=%25s%1B", "unknown preset \"%s\""},
                               {SITE "#view=0x5&preset=hunt", "is not a size"},
                               {SITE "#view=999999x5&preset=hunt", "100000"}};
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        assert_int_equal(count_in(others[i][0]), -1);
        assert_mentions(problem.text, others[i][1]);
    }
}

static void a_link_can_neither_name_a_file_nor_ask_for_too_much(void **state) {
    (void)state;
    assert_refused("[figure.a]\nimage = /home/me/a.png\n", "has no points");
    assert_refused("[flock]\ncount = 200001\n", "200001 boids");
    assert_refused("[script]\nat = 9 set flock.count=200001\n", "200001 boids");
    assert_refused("[life]\nmax_count = 200001\n[script]\nat = 9 set life.enabled=on\n",
                   "200001 boids");
    assert_refused("[flock]\ncount = 200000\n[predators]\ncount = 26\n", "may have 25");

    char *text = repeated("[obstacles]\n", "circle = 1 2 3\n", MAX_LINK_PARTS + 1);
    assert_refused(text, "2001 obstacles");
    free(text);
    text = repeated("\n[flock]", "\n", MAX_LINK_TEXT - strlen("[flock]"));
    assert_refused(text, "longer than the 1000000 bytes");
    char *link = link_to(text + 1);
    assert_int_equal(count_in(link), 1500);
    free(link);
    free(text);
    link = repeated("#scene=", "A", MAX_LINK_LENGTH);
    assert_int_equal(count_in(link), -1);
    assert_mentions(problem.text, "a link may have 64000");
    free(link);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_preset_within_the_limits_comes_back_whole),
        cmocka_unit_test(words_stay_words_and_a_species_keeps_a_value_that_is_the_default),
        cmocka_unit_test(a_link_that_python_packed_opens),
        cmocka_unit_test(a_link_opens_as_mail_and_chat_leave_it),
        cmocka_unit_test(a_link_that_is_cut_or_changed_anywhere_is_refused),
        cmocka_unit_test(a_link_can_neither_name_a_file_nor_ask_for_too_much)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
