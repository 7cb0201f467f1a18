#include "app/editor/draft.h"

#include <stdlib.h>
#include <string.h>

/* Changes of the look that come this close together are one drag, and become one glide. Those of
 * the flight stay as they were made, since any other value would give another flight. */
static const double DRAG_GAP_SECONDS = 0.3;

/* A time is rounded down to this, which is well within the shortest tick. */
static const double TIMES_A_SECOND = 10000;

void draft_free(Draft *draft) {
    scene_free(&draft->start);
    free(draft->cues);
    free(draft->rewordings);
    *draft = (Draft){0};
}

BoidsStatus draft_begin(Draft *draft, const Timeline *timeline) {
    Draft begun = {.run = timeline->now.moment.run};
    const BoidsStatus status = world_capture(timeline->now.world, false, &begun.start);
    if (status != BOIDS_OK) return status;
    begun.seen = begun.start.settings;
    draft_free(draft);
    *draft = begun;
    return BOIDS_OK;
}

static bool comes_after(Moment a, Moment b) {
    return a.tick != b.tick ? a.tick > b.tick : a.index > b.index;
}

/* Before the edits of its tick, so that undoing those does not take a caption along. */
static Moment start_of_tick(const Timeline *timeline) {
    const Log *log = &timeline->log;
    const Moment now = timeline->now.moment;
    size_t index = (size_t)(now.index - log->entries[0]->moment.index);
    while (index > 0 && log->entries[index]->moment.tick == now.tick) index--;
    Moment moment = log->entries[index]->moment;
    moment.tick = now.tick;
    return moment;
}

static bool add(Draft *draft, const Timeline *timeline, const Setting *setting, const char *text) {
    if (draft->count == draft->capacity) {
        const size_t capacity = 2 * draft->capacity + 64;
        TimedCue *grown = realloc(draft->cues, capacity * sizeof *grown);
        if (!grown) return false;
        draft->cues = grown;
        draft->capacity = capacity;
    }
    const double seconds = world_view(timeline->now.world).run.seconds + TIME_TOLERANCE / 2;
    const double at = floor(seconds * TIMES_A_SECOND) / TIMES_A_SECOND;
    TimedCue timed = {setting ? timeline->now.moment : start_of_tick(timeline),
                      {.at = at, .until = at, .setting = setting},
                      draft->count};
    span_copy(span_of(text), timed.cue.text, sizeof timed.cue.text);
    size_t place = draft->count++;
    for (; place > 0 && comes_after(draft->cues[place - 1].moment, timed.moment); place--)
        draft->cues[place] = draft->cues[place - 1];
    draft->cues[place] = timed;
    draft->is_unsaved = true;
    return true;
}

/* A seek changes settings too. A cue for that is true of its moment, and is dropped in the end as
 * changing nothing. The look does not go back with time, so a future that is cut off may take the
 * cues for it along. */
bool draft_observe(Draft *draft, const Timeline *timeline, const Settings *settings) {
    const bool was_cut = timeline->log.end < draft->seen_end;
    draft->seen_end = timeline->log.end;
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        if (setting_equal(setting, settings, &draft->seen) &&
            !(was_cut && setting->effects & EFFECT_DISPLAY))
            continue;
        char value[BOIDS_VALUE_SIZE];
        setting_format(setting, settings, value);
        if (!add(draft, timeline, setting, value)) return false;
        setting_copy(setting, settings, &draft->seen);
    }
    return true;
}

void draft_swap_caption(Draft *draft, bool back) {
    Rewording *rewording =
        &draft->rewordings[back ? --draft->rewordings_done : draft->rewordings_done++];
    TimedCue *timed = draft->cues;
    while (timed->serial != rewording->serial) timed++;
    const Cue before = timed->cue;
    memcpy(timed->cue.text, rewording->text, sizeof before.text);
    memcpy(rewording->text, before.text, sizeof before.text);
    draft->is_unsaved = true;
}

bool draft_caption_is_next(const Draft *draft, bool back, size_t steps_done) {
    const size_t done = draft->rewordings_done;
    return back ? done > 0 && draft->rewordings[done - 1].steps_done >= steps_done
                : done < draft->rewording_count && draft->rewordings[done].steps_done <= steps_done;
}

bool draft_say(Draft *draft, const Timeline *timeline, TimedCue *caption, const char *text,
               size_t steps_done) {
    Rewording rewording = {caption ? caption->serial : draft->count, steps_done, ""};
    span_copy(span_of(text), rewording.text, sizeof rewording.text);
    Rewording *grown = realloc(draft->rewordings, (draft->rewording_count + 1) * sizeof *grown);
    if (grown) draft->rewordings = grown;
    if (!grown || (!caption && !add(draft, timeline, NULL, ""))) return false;
    grown[draft->rewordings_done] = rewording;
    draft->rewording_count = draft->rewordings_done + 1;
    draft_swap_caption(draft, false);
    return true;
}

static bool counts(const TimedCue *timed, const Timeline *timeline) {
    return log_has_passed(&timeline->log, timed->moment) &&
           (timed->cue.setting || timed->cue.text[0] != '\0');
}

TimedCue *draft_caption(const Draft *draft, const Timeline *timeline) {
    for (size_t i = draft->count; i-- > 0;) {
        TimedCue *timed = &draft->cues[i];
        if (!timed->cue.setting && timed->moment.tick <= timeline->now.moment.tick &&
            counts(timed, timeline))
            return timed;
    }
    return NULL;
}

/* The script so far */
typedef struct Writer {
    Script *script;
    Settings written;            /* as it leaves them */
    size_t latest[MAX_SETTINGS]; /* each one's last line, counted from 1 */
} Writer;

/* A jump over half of the range is an angle that has come full circle. */
static bool continues_drag(const Cue *line, const Writer *writer, const Settings *settings,
                           double at) {
    const Setting *setting = line->setting;
    const double from = setting_number(setting, &writer->written),
                 to = setting_number(setting, settings);
    return setting->effects & EFFECT_DISPLAY && setting->kind == SETTING_NUMBER &&
           !setting_is_inherited(setting, settings) && at - line->until < DRAG_GAP_SECONDS &&
           fmin(from, to) >= setting->range.low &&
           fabs(to - from) < (setting->range.high - setting->range.low) / 2;
}

static bool write_changes(Writer *writer, const Settings *settings, double at, Problem *problem) {
    for (size_t row = 0; row < setting_count(); row++) {
        Cue cue = {.at = at, .until = at, .setting = setting_at(row)};
        if (setting_equal(cue.setting, settings, &writer->written)) continue;
        setting_format(cue.setting, settings, cue.text);
        Cue *line = writer->latest[row] > 0 ? &writer->script->cues[writer->latest[row] - 1] : NULL;
        if (line && continues_drag(line, writer, settings, at)) {
            cue.at = line->at;
            *line = cue;
        } else if (script_add(&writer->script, &cue, problem)) {
            writer->latest[row] = writer->script->count;
        } else {
            return false;
        }
    }
    writer->written = *settings;
    return true;
}

/* Of several changes of a setting in one tick, the last is written. */
static bool write_script(Writer *writer, const Draft *draft, const Timeline *timeline,
                         Problem *problem) {
    Settings settings = writer->written;
    double at = 0;
    for (size_t i = 0; i < draft->count; i++) {
        const Cue *cue = &draft->cues[i].cue;
        if (!counts(&draft->cues[i], timeline)) continue;
        if (cue->at > at && !write_changes(writer, &settings, at, problem)) return false;
        at = cue->at;
        if (cue->setting ? !setting_parse(cue->setting, span_of(cue->text), &settings, problem)
                         : !script_add(&writer->script, cue, problem))
            return false;
    }
    return write_changes(writer, &settings, at, problem);
}

static bool copy_start(const Scene *start, Scene *scene, Problem *problem) {
    scene->settings = start->settings;
    scene->figures = figures_hold(start->figures);
    if (start->obstacle_count == 0) return true;
    const size_t bytes = start->obstacle_count * sizeof *start->obstacles;
    scene->obstacles = malloc(bytes);
    if (!scene->obstacles) return problem_set(problem, "there is not enough memory for it");
    memcpy(scene->obstacles, start->obstacles, bytes);
    scene->obstacle_count = start->obstacle_count;
    return true;
}

bool draft_finish(const Draft *draft, const Timeline *timeline, Document *document,
                  Problem *problem) {
    Writer writer = {.written = draft->start.settings};
    const bool is_done = write_script(&writer, draft, timeline, problem) &&
                         copy_start(&draft->start, &document->scene, problem);
    document->script = writer.script;
    if (is_done) return true;
    document_free(document);
    return problem_set(problem,
                       "The lesson was not saved, as %s. Go back on the timeline and move a "
                       "slider to cut it short",
                       problem->text);
}
