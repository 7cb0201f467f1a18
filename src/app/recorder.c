#include "app/recorder.h"

#include "io/path.h"
#include "platform/system.h"
#include "sim/view.h"

#include <math.h>
#include <string.h>

static bool paint(FrameSource source, float blend, Picture *picture, const char *path,
                  Problem *problem) {
    if (source.paint(source.context, blend, picture)) return true;
    return problem_set(problem, "%s: not recorded, as there is not enough memory to draw", path);
}

bool recorder_start(Recorder *recorder, const char *path, int frame_rate, FrameSource source,
                    Problem *problem) {
    if (recorder->video) {
        return problem_set(problem, "%s is still being recorded", recorder->path);
    }
    Picture still;
    if (!paint(source, 1, &still, path, problem)) return false;
    *recorder = (Recorder){.video = video_start(path, &still, frame_rate, problem)};
    snprintf(recorder->path, sizeof recorder->path, "%s", path);
    return recorder->video != NULL;
}

void recorder_note_tick(Recorder *recorder, double tick_seconds) {
    if (!recorder->video || recorder->stopping) return;
    recorder->seconds += tick_seconds;
    recorder->tick_seconds = tick_seconds;
}

/* How long before the latest tick's end the next frame falls. Each shows the end of its own span
 * of time, so that the video is as long as the run and its last frame is the last state. */
static double next_frame_lag(const Recorder *recorder) {
    return recorder->seconds - (double)(recorder->frames + 1) / video_frame_rate(recorder->video);
}

bool recorder_owes_frames(const Recorder *recorder) {
    return recorder->video && next_frame_lag(recorder) >= -TIME_TOLERANCE;
}

static bool add_frame(Recorder *recorder, FrameSource source, Problem *problem) {
    const double lag = next_frame_lag(recorder);
    const double blend = lag < TIME_TOLERANCE ? 1 : fmax(0, 1 - lag / recorder->tick_seconds);
    Picture picture;
    if (!paint(source, (float)blend, &picture, recorder->path, problem)) return false;
    video_add_frame(recorder->video, &picture);
    recorder->frames++;
    return true;
}

static Progress work_once(Recorder *recorder, FrameSource source, Deadline deadline,
                          Problem *message) {
    switch (video_work(recorder->video, deadline, message)) {
    case VIDEO_BUSY: return PROGRESS_BUSY;
    case VIDEO_FAILED: return PROGRESS_FAILED;
    case VIDEO_FINISHED:
        problem_set(message, "Recorded %s", path_for_user(recorder->path));
        return PROGRESS_FINISHED;
    case VIDEO_READY: break;
    }
    if (recorder_owes_frames(recorder)) {
        return add_frame(recorder, source, message) ? PROGRESS_BUSY : PROGRESS_FAILED;
    }
    if (!recorder->stopping) return PROGRESS_IDLE;
    video_end(recorder->video);
    return PROGRESS_BUSY;
}

Progress recorder_work(Recorder *recorder, FrameSource source, Deadline deadline,
                       Problem *message) {
    if (!recorder->video) return PROGRESS_IDLE;
    Progress progress = PROGRESS_BUSY;
    do {
        progress = work_once(recorder, source, deadline, message);
    } while (progress == PROGRESS_BUSY && !deadline_has_passed(deadline));

    if (progress == PROGRESS_FINISHED || progress == PROGRESS_FAILED) {
        video_destroy(recorder->video);
        Recorder off = {0};
        memcpy(off.path, recorder->path, sizeof off.path);
        *recorder = off;
    }
    return progress;
}
