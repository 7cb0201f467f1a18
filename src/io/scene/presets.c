#include "io/scene/presets.h"

#include "base/span.h"

size_t preset_count(void) {
    size_t count = 0;
    while (PRESET_FILES[count].name) count++;
    return count;
}

const char *preset_name(size_t index) {
    return PRESET_FILES[index].name;
}

static const EmbeddedFile *find(const char *name) {
    const EmbeddedFile *file = PRESET_FILES;
    while (file->name && !span_is(span_trimmed(span_of(name)), file->name)) file++;
    return file->name ? file : NULL;
}

bool preset_exists(const char *name) {
    return find(name) != NULL;
}

bool preset_read(const char *name, Document *document, Problem *problem) {
    const EmbeddedFile *found = find(name);
    if (found)
        return document_read_text(found->name, (const char *)found->bytes, found->size, document,
                                  problem);
    problem_set(problem, "unknown preset \"%s\"; choose one of", span_excerpt(span_of(name)).text);
    for (const EmbeddedFile *file = PRESET_FILES; file->name; file++) {
        problem_set(problem, "%s%s %s", problem->text, file == PRESET_FILES ? "" : ",", file->name);
    }
    return false;
}
