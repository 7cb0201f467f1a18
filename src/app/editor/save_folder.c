#include "app/editor/save_folder.h"

#include "base/span.h"
#include "platform/files.h"

#include <errno.h>
#include <string.h>

#define ENDING ".ini"
#define FORBIDDEN "/\\:*?\"<>|"

static Span without_ending(const char *name) {
    Span stem = span_trimmed(span_of(name));
    if (span_length(stem) >= strlen(ENDING) &&
        span_is((Span){stem.end - strlen(ENDING), stem.end}, ENDING))
        stem.end -= strlen(ENDING);
    return stem;
}

SaveName save_name_of(const char *path) {
    SaveName name;
    span_copy(without_ending(path_name(path)), name.text, sizeof name.text);
    return name;
}

bool save_name_is_dated(SaveName name) {
    Span rest = span_of(name.text);
    return span_skip(&rest, "boids-") && span_length(rest) >= strlen("2031-05-17-142530") &&
           strspn(rest.start, "0123456789-") == span_length(rest);
}

/* "Reef 2" leads to "Reef 3", and not to "Reef 2 2". */
static Span without_number(Span stem) {
    const char *digits = stem.end;
    while (digits > stem.start && is_digit(digits[-1])) digits--;
    const bool has_number = digits < stem.end && digits > stem.start + 1 && digits[-1] == ' ';
    return has_number ? (Span){stem.start, digits - 1} : stem;
}

SaveName save_name_for(const char *folder, const char *title) {
    char stem[SAVE_NAME_SIZE - sizeof " 4294967295"], path[PATH_SIZE];
    span_copy(without_ending(title + strspn(title, ". " FORBIDDEN)), stem, sizeof stem);
    for (char *at = strpbrk(stem, FORBIDDEN); at; at = strpbrk(at, FORBIDDEN)) *at = ' ';
    stem[span_trimmed(span_of(stem)).end - stem] = '\0';
    if (!save_path(folder, stem, path, &(Problem){""})) {
        span_copy(span_of("Flock"), stem, sizeof stem);
    } else if (file_kind(path) != FILE_MISSING) {
        /* With no scene called "Year", the number of "Year 7" is part of its name. */
        char first[sizeof stem];
        span_copy(without_number(span_of(stem)), first, sizeof first);
        if (save_path(folder, first, path, &(Problem){""}) && file_kind(path) != FILE_MISSING)
            memcpy(stem, first, sizeof stem);
    }
    return save_name_of(path_unused(folder, stem, ' ', ENDING, path) ? path : stem);
}

/* Windows takes these for devices, whatever follows a dot. */
static bool is_device(Span name) {
    name = span_before(name, ".");
    if (span_length(name) == 4 && is_digit(name.end[-1])) {
        name.end--;
        return span_is(name, "com") || span_is(name, "lpt");
    }
    return span_is(name, "con") || span_is(name, "prn") || span_is(name, "aux") ||
           span_is(name, "nul");
}

bool save_path(const char *folder, const char *typed, char path[PATH_SIZE], Problem *problem) {
    const Span stem = span_trimmed(without_ending(typed));
    const Span allowed = span_before(stem, FORBIDDEN);
    if (span_is_empty(stem)) return problem_set(problem, "It needs a name");
    if (allowed.end != stem.end)
        return problem_set(problem, "A name cannot have %c in it", *allowed.end);
    if (span_first(stem) == '.') return problem_set(problem, "A name cannot begin with a dot");
    if (is_device(stem) || span_is(stem, save_name_of(LAST_RUN_NAME).text))
        return problem_set(problem, "That name is reserved");
    char name[PATH_SIZE];
    snprintf(name, sizeof name, "%.*s" ENDING, (int)span_length(stem), stem.start);
    return path_join(folder, name, path) ||
           problem_set(problem, "%s: the folder's name is too long", folder);
}

bool save_folder_make(const char *folder, Problem *problem) {
    if (folder[0] == '\0')
        return problem_set(problem, "there is no folder to save in; set HOME or XDG_DATA_HOME");
    return folder_make(folder) ||
           problem_set(problem, "%s: cannot make the folder: %s", folder, strerror(errno));
}

bool save_move(const char *from, const char *to, Move *move, Problem *problem) {
    Move made;
    char folder[PATH_SIZE], stem[PATH_SIZE];
    span_copy(span_of(from), made.from, sizeof made.from);
    span_copy((Span){to, path_name(to)}, folder, sizeof folder);
    span_copy(without_ending(path_name(to)), stem, sizeof stem);
    errno = ENAMETOOLONG;
    if (!path_unused(folder, stem, ' ', ENDING, made.to) || !file_replace(from, made.to))
        return problem_set(problem, "%s: cannot move it: %s", from, strerror(errno));
    *move = made;
    return true;
}

bool save_delete(const char *folder, const char *path, Move *move, Problem *problem) {
    char bin[PATH_SIZE], to[PATH_SIZE];
    if (!path_join(folder, DELETED_FOLDER, bin) || !path_join(bin, path_name(path), to))
        return problem_set(problem, "%s: the folder's name is too long", folder);
    return save_folder_make(bin, problem) && save_move(path, to, move, problem);
}
