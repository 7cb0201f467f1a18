#include "app/editor/rewind.h"

#include "app/editor/storage.h"

static bool end_recording(Editor *editor) {
    if (editor->clip.state < CLIP_CUEING) return false;
    if (editor->clip.state == CLIP_RECORDING && session_recording(editor->session) == RECORDING_ON)
        storage_toggle_recording(editor);
    editor->clip.state = CLIP_MARKED;
    return true;
}

void rewind_to(Editor *editor, uint64_t tick) {
    end_recording(editor);
    if (tick != editor_tick(editor)) editor_seek(editor, tick);
}

void rewind_by(Editor *editor, uint64_t ticks) {
    const uint64_t first = timeline_first_tick(editor->timeline), now = editor_tick(editor);
    rewind_to(editor, now > first + ticks ? now - ticks : first);
}

static void open_clip(Editor *editor, uint64_t tick, bool ends_with_drag) {
    end_recording(editor);
    editor->clip = (Clip){CLIP_OPEN, ends_with_drag, editor->timeline->now.moment.run, tick, tick};
}

static void close_clip(Editor *editor) {
    Clip *clip = &editor->clip;
    const uint64_t from = clip->first, to = editor_tick(editor);
    clip->first = from < to ? from : to;
    clip->last = from < to ? to : from;
    clip->state = from == to ? CLIP_NONE : CLIP_MARKED;
}

void rewind_mark(Editor *editor) {
    if (editor->clip.state == CLIP_NONE) {
        open_clip(editor, editor_tick(editor), false);
        screen_say(&editor->screen, TONE_NEWS,
                   "Go to the other end of the stretch, and press K again");
    } else if (editor->clip.state == CLIP_OPEN) {
        close_clip(editor);
        screen_dismiss_message(&editor->screen);
    } else {
        end_recording(editor);
        editor->clip.state = CLIP_NONE;
    }
}

void rewind_mark_by_drag(Editor *editor, uint64_t tick) {
    open_clip(editor, tick, true);
}

bool rewind_record_clip(Editor *editor) {
    if (end_recording(editor)) return true;
    if (editor->clip.state == CLIP_OPEN) close_clip(editor);
    if (editor->clip.state == CLIP_NONE || session_recording(editor->session) != RECORDING_OFF)
        return false;
    clock_set_paused(&editor->clock, true);
    editor_seek(editor, editor->clip.first);
    editor->clip.state = CLIP_CUEING;
    return true;
}

bool rewind_drop(Editor *editor) {
    const bool was_seeking = editor->timeline->is_seeking || editor_is_skipping(editor);
    editor->skip = (Skip){0};
    editor->timeline->is_seeking = false;
    if (end_recording(editor) || was_seeking) return true;
    const bool had_clip = editor->clip.state != CLIP_NONE;
    editor->clip.state = CLIP_NONE;
    return had_clip;
}

bool rewind_wants_tick(const Editor *editor) {
    return editor->clip.state == CLIP_RECORDING &&
           editor->timeline->now.moment.tick < editor->clip.last &&
           !timeline_is_at_end(editor->timeline) &&
           session_recording(editor->session) == RECORDING_ON;
}

/* The flight may have lost either end since the stretch was marked. */
static void fit_clip(Editor *editor) {
    Clip *clip = &editor->clip;
    const uint64_t first = timeline_first_tick(editor->timeline), end = editor->timeline->log.end;
    if (clip->state == CLIP_OPEN) clip->last = editor_tick(editor);
    clip->first = clip->first < first ? first : clip->first > end ? end : clip->first;
    if (clip->last > end) clip->last = end;
    if (clip->run != editor->timeline->now.moment.run ||
        (clip->state == CLIP_MARKED && clip->first >= clip->last)) {
        end_recording(editor);
        clip->state = CLIP_NONE;
    }
}

static void update_clip(Editor *editor) {
    Clip *clip = &editor->clip;
    fit_clip(editor);
    if (clip->state == CLIP_OPEN && clip->ends_with_drag && !editor->screen.is_scrubbing)
        close_clip(editor);
    if (clip->state == CLIP_CUEING && !editor->timeline->is_seeking) {
        clip->state = CLIP_RECORDING;
        storage_toggle_recording(editor);
        if (session_recording(editor->session) == RECORDING_ON)
            screen_say(&editor->screen, TONE_NEWS, "Recording the marked stretch. Press V to stop");
    }
    if (clip->state == CLIP_RECORDING && !rewind_wants_tick(editor)) end_recording(editor);
}

static void find_edit_marks(Editor *editor) {
    const Log *log = &editor->timeline->log;
    const uint64_t first = timeline_first_tick(editor->timeline), span = log->end - first;
    /* A mark stands for the ticks that round down to it. */
    for (uint64_t i = 0, from = first; i < TIMELINE_MARKS; i++) {
        const uint64_t to = first + ((i + 1) * span + TIMELINE_MARKS - 2) / (TIMELINE_MARKS - 1) +
                            (i == TIMELINE_MARKS - 1);
        editor->edit_marks[i] = from < to && log_has_edit(log, from, to);
        from = to;
    }
}

void rewind_update(Editor *editor) {
    if (editor->clip.state != CLIP_NONE) update_clip(editor);
    find_edit_marks(editor);
}
