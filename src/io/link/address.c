#include "io/link/address.h"

#include "base/numeral.h"
#include "sim/view.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

bool address_is_link(const char *text) {
    static const char *const STARTS[] = {"https://", "http://", "file://",
                                         "#view=",   "#scene=", "#preset="};
    Span rest = span_of(text + strspn(text, " \t\r\n<\""));
    for (size_t i = 0; i < sizeof STARTS / sizeof *STARTS; i++) {
        if (span_skip(&rest, STARTS[i])) return true;
    }
    return false;
}

const char *address_find_link(const char *text) {
    const char *mark = strstr(text, "://");
    while (mark && (mark = strchr(mark + 1, '#')) && !address_is_link(mark)) {
    }
    return mark;
}

/* Mail breaks a long link into lines, and some programs escape its = and &. A space within a line
 * ends it. To free(), or NULL. */
static char *mend_fragment(const char *fragment) {
    char *mended = calloc(strlen(fragment) + 1, 1), *end = mended;
    for (const char *at = fragment; mended && *at != '\0'; at++) {
        const bool ends_word = *at == ' ' && at > fragment && at[-1] > ' ';
        if (ends_word && strcspn(at, "\r\n") > strspn(at, " ")) break;
        char character = *at;
        if (character == '%' && isxdigit((unsigned char)at[1]) && isxdigit((unsigned char)at[2])) {
            character = (char)strtoul((char[]){at[1], at[2], '\0'}, NULL, 16);
            at += 2;
        }
        if (character > ' ' && character <= '~') *end++ = character;
    }
    return mended;
}

/* Its start is NULL if there is none. Other parameters, such as a tracker's, are passed over. */
static Span parameter(const char *fragment, const char *name) {
    for (Span rest = span_of(fragment); !span_is_empty(rest); span_skip(&rest, "&")) {
        Span value = span_before(rest, "&");
        rest.start = value.end;
        if (span_skip(&value, name) && span_skip(&value, "=")) return value;
    }
    return (Span){NULL, NULL};
}

static bool read_view(Span text, Size *view, Problem *problem) {
    Span first, second;
    uint64_t width = 0, height = 0;
    if (!size_text_split(text, &first, &second) ||
        !numeral_parse_whole(first, 1, UINT32_MAX, &width, problem) ||
        !numeral_parse_whole(second, 1, UINT32_MAX, &height, problem))
        return problem_set(problem, "its view, \"%s\", is not a size such as 1280x800",
                           span_excerpt(text).text);
    *view = (Size){(float)width, (float)height};
    return view_size_check(*view, problem);
}

bool address_read_fragment(const char *link, Fragment *fragment, Problem *problem) {
    const char *mark = strchr(link, '#');
    *fragment = (Fragment){.text = mend_fragment(mark ? mark + 1 : "")};
    if (!fragment->text) return problem_set(problem, "there is not enough memory");
    fragment->scene = parameter(fragment->text, "scene");
    fragment->preset = parameter(fragment->text, "preset");
    const Span view = parameter(fragment->text, "view");
    return !view.start || read_view(view, &fragment->view, problem);
}

Size address_view(const char *link, Size otherwise) {
    Fragment fragment = {.text = NULL};
    const bool has_view =
        link && address_read_fragment(link, &fragment, &(Problem){""}) && fragment.view.width > 0;
    free(fragment.text);
    return has_view ? fragment.view : otherwise;
}
