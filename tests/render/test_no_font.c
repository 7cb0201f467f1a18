/* Range with a fontconfig that knows of no fonts. */
#include "canvas/text.h"
#include "support/testing.h"

#include <string.h>

static void the_message_says_what_to_do(void **state) {
    (void)state;
    Problem problem;
    assert_null(fonts_open(NULL, &problem));
    assert_non_null(strstr(problem.text, "apt install"));
    assert_non_null(strstr(problem.text, "--font"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_message_says_what_to_do),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
