#include "io/table/names.h"

#include "io/text/fold.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

static bool keep(Names *names, Span name) {
    const size_t length = names->length + span_length(name) + 1;
    if (length > names->capacity) {
        char *grown = realloc(names->text, 2 * length);
        if (!grown) return false;
        names->text = grown;
        names->capacity = 2 * length;
    }
    span_copy(name, names->text + names->length, span_length(name) + 1);
    names->length = length;
    names->count++;
    return true;
}

/* By FNV-1a. Among a million words, two share a hash once in 30 million tables. */
bool names_number(Names *names, Span name, uint32_t *number) {
    uint64_t hash = 0xCBF29CE484222325U;
    for (const char *at = name.start; at < name.end; at++)
        hash = (hash ^ (uint8_t)*at) * 0x100000001B3U;
    return key_map_number(&names->numbers, hash, number) &&
           (*number < names->count || keep(names, name));
}

Excerpt names_excerpt(const Names *names, uint32_t number) {
    const char *name = names->text;
    for (; number > 0; number--) name += strlen(name) + 1;
    return span_excerpt(span_of(name));
}

/* The map is used again, so that this takes no more memory. */
bool names_warn_of_lookalikes(Names *names, Problem *warning) {
    KeyMap *folded = &names->numbers;
    if (names->count < 2) return true;
    memset(folded->slots, 0, folded->capacity * sizeof *folded->slots);
    folded->count = 0;
    const char *name = names->text;
    uint32_t alike = 0;
    for (uint32_t i = 0, first = 0; i < names->count; i++, name += strlen(name) + 1) {
        const uint32_t known = folded->count;
        if (!key_map_number(folded, fold_hash(span_of(name)), &first)) return false;
        /* Until two are alike, each has the number that it had. */
        if (first == known || alike++ > 0) continue;
        problem_add(warning, "; ",
                    "the ids \"%s\" and \"%s\" differ only in letter case or Unicode form, and are "
                    "taken as two animals",
                    names_excerpt(names, first).text, span_excerpt(span_of(name)).text);
    }
    if (alike > 1) problem_add(warning, ", ", "like %" PRIu32 " more", alike - 1);
    free(folded->slots);
    *folded = (KeyMap){0};
    return true;
}

void names_free(Names *names) {
    free(names->numbers.slots);
    free(names->text);
    *names = (Names){0};
}
