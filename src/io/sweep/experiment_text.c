/* An experiment as the line that a trials file knows it by. It has no comma, semicolon or quote. */
#include "base/numeral.h"
#include "io/sweep/experiment.h"
#include "platform/files.h"

#include <inttypes.h>
#include <string.h>

char *experiment_to_text(const Experiment *experiment) {
    MemoryFile memory;
    if (!memory_file_open(&memory)) return NULL;
    for (size_t i = 0; i < experiment->axis_count; i++) {
        fprintf(memory.stream, "%s=[", experiment->axes[i].setting->name);
        axis_write(memory.stream, &experiment->axes[i]);
        fputs("] ", memory.stream);
    }
    fprintf(memory.stream,
            "seed=%" PRIu64 " seeds=%" PRIu64 " steps=%" PRIu64 " discard=%" PRIu64
            " every=%" PRIu64 " scene=%" PRIu64 " carry=%d",
            experiment->first_seed, experiment->seeds, experiment->steps, experiment->discard,
            experiment->every, experiment->scene_hash, experiment->carries);
    return memory_file_close(&memory);
}

/* Takes the next NAME=VALUE. A list in brackets may have spaces. */
static Span take_term(Span *text) {
    Span term = span_before(*text, " [");
    if (term.end < text->end && *term.end == '[')
        term.end = span_before((Span){span_before(*text, "]").end, text->end}, " ").end;
    text->start = term.end;
    span_skip(text, " ");
    return term;
}

static bool take_axis(Experiment *experiment, Span term, Problem *problem) {
    const Span name = span_before(term, "=");
    const Setting *setting = setting_find(span_excerpt(name).text, problem);
    term.start = name.end;
    if (!setting) return false;
    if (!span_skip(&term, "=[")) return problem_set(problem, "%s has no values", setting->name);
    return experiment_add_axis(experiment, setting, span_before(term, "]"), "|", problem);
}

static bool take_whole(Span *text, const char *lead, uint64_t least, uint64_t *value,
                       Problem *problem) {
    Span term = take_term(text);
    return (span_skip(&term, lead) &&
            numeral_parse_whole(term, least, UINT64_MAX, value, problem)) ||
           problem_set(problem, "a number after \"%s\" is missing", lead);
}

bool experiment_parse(Experiment *experiment, Span text, Problem *problem) {
    while (span_before(text, "[").end < text.end) {
        if (!take_axis(experiment, take_term(&text), problem)) return false;
    }
    uint64_t carries = 0;
    const bool is_read = take_whole(&text, "seed=", 0, &experiment->first_seed, problem) &&
                         take_whole(&text, "seeds=", 1, &experiment->seeds, problem) &&
                         take_whole(&text, "steps=", 0, &experiment->steps, problem) &&
                         take_whole(&text, "discard=", 0, &experiment->discard, problem) &&
                         take_whole(&text, "every=", 1, &experiment->every, problem) &&
                         take_whole(&text, "scene=", 0, &experiment->scene_hash, problem) &&
                         take_whole(&text, "carry=", 0, &carries, problem);
    experiment->carries = carries != 0;
    return is_read && experiment_check_size(experiment, problem);
}

bool experiment_text_is_whole(Span text) {
    Span last = text;
    while (!span_is_empty(text)) last = take_term(&text);
    return span_skip(&last, "carry=") && !span_is_empty(last);
}

Problem experiment_difference(Span theirs, Span ours) {
    Span their_term, our_term;
    do {
        their_term = take_term(&theirs);
        our_term = take_term(&ours);
    } while (!span_is_empty(ours) && span_length(their_term) == span_length(our_term) &&
             memcmp(their_term.start, our_term.start, span_length(our_term)) == 0);
    Problem difference = {"its scene, or a setting that is not swept, is another"};
    if (!span_skip(&(Span){our_term.start, our_term.end}, "scene="))
        problem_set(&difference, "it has \"%s\" in place of \"%s\"", span_excerpt(their_term).text,
                    span_excerpt(our_term).text);
    return difference;
}
