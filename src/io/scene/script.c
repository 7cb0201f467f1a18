#include "io/scene/script.h"

#include <math.h>
#include <stdlib.h>

Script *script_hold(Script *script) {
    if (script) script->holders++;
    return script;
}

void script_release(Script *script) {
    if (!script || --script->holders > 0) return;
    free(script->cues);
    free(script);
}

static bool make_room(Script **script, Problem *problem) {
    if (!*script) *script = script_hold(calloc(1, sizeof **script));
    if (*script && (*script)->count == MAX_CUES)
        return problem_set(problem, "a script has at most %d lines", MAX_CUES);
    Cue *grown = *script ? realloc((*script)->cues, ((*script)->count + 1) * sizeof *grown) : NULL;
    if (grown) {
        (*script)->cues = grown;
    } else {
        problem_set(problem, "there is not enough memory for the script");
    }
    return grown != NULL;
}

bool script_add(Script **script, const Cue *cue, Problem *problem) {
    if (!make_room(script, problem)) return false;
    Cue *cues = (*script)->cues;
    size_t place = (*script)->count++;
    for (; place > 0 && cues[place - 1].at > cue->at; place--) cues[place] = cues[place - 1];
    cues[place] = *cue;
    if (cue->setting) (*script)->sets[setting_row(cue->setting)] = true;
    return true;
}

void script_copy_settings(const Script *script, const Settings *from, Settings *to) {
    for (size_t row = 0; script && row < setting_count(); row++) {
        if (script->sets[row]) setting_copy(setting_at(row), from, to);
    }
}

static bool has_come(double time, double now) {
    return time <= now + TIME_TOLERANCE;
}

/* How much of a glide is still to go. It starts and ends gently. */
static double rest_of(const Cue *cue, double now) {
    const double share = fmax(0, now - cue->at) / (cue->until - cue->at);
    return (1 - share) * (1 - share) * (1 + 2 * share);
}

/* A glide covers its share of the way from wherever the value is now, so it needs no memory. One
 * from a word such as auto has no way to go by, and jumps. */
static void move_setting(const Cue *cue, double since, double now, Settings *settings) {
    const Setting *setting = cue->setting;
    const double value = setting_number(setting, settings);
    Problem never;
    setting_parse(setting, span_of(cue->text), settings, &never);
    if (has_come(cue->until, now) || value < setting->range.low) return;
    const double goal = setting_number(setting, settings);
    setting_store_number(setting, goal + (value - goal) * rest_of(cue, now) / rest_of(cue, since),
                         settings);
}

BoidsStatus script_act(const Script *script, BoidsWorld *world, double since) {
    if (!script) return BOIDS_OK;
    const double now = world_view(world).run.seconds;
    Settings settings = *world_settings(world);
    for (size_t i = 0; i < script->count && has_come(script->cues[i].at, now); i++) {
        const Cue *cue = &script->cues[i];
        if (cue->setting && !has_come(cue->until, since)) move_setting(cue, since, now, &settings);
    }
    const BoidsStatus status = world_apply(world, command_settings(&settings));
    return status == BOIDS_OK ? BOIDS_OK : BOIDS_SCRIPT_FAILED;
}

bool script_has_captions(const Script *script) {
    for (size_t i = 0; script && i < script->count; i++) {
        if (!script->cues[i].setting) return true;
    }
    return false;
}

const char *script_caption(const Script *script, double seconds) {
    const char *caption = "";
    for (size_t i = 0; script && i < script->count && has_come(script->cues[i].at, seconds); i++) {
        const Cue *cue = &script->cues[i];
        if (!cue->setting)
            caption = cue->until > cue->at && has_come(cue->until, seconds) ? "" : cue->text;
    }
    return caption;
}

Steps script_steps(const Script *script, double seconds) {
    Steps steps = {.previous = -1, .next = -1};
    double latest = -1;
    for (size_t i = 0; script && i < script->count; i++) {
        const Cue *cue = &script->cues[i];
        if (cue->setting || cue->text[0] == '\0' || cue->at == latest) continue;
        steps.count++;
        if (has_come(cue->at, seconds)) {
            steps.begun++;
            steps.previous = latest;
        } else if (steps.next < 0) {
            steps.next = cue->at;
        }
        latest = cue->at;
    }
    return steps;
}
