/* A video whose frames follow simulated time, however long the ticks take. */
#ifndef BOIDS_APP_RECORDER_H
#define BOIDS_APP_RECORDER_H

#include "app/frame_source.h"
#include "app/progress.h"
#include "io/media/video.h"
#include "platform/folders.h"
#include "platform/system.h"

typedef struct FrameSource {
    FramePainter *paint;
    void *context;
} FrameSource;

/* Zeroed, it is off. */
typedef struct Recorder {
    Video *video;         /* NULL when off */
    char path[PATH_SIZE]; /* of the latest, even then */
    double seconds;       /* of video, since the start */
    double tick_seconds;  /* of the latest tick */
    uint64_t frames;
    bool stopping; /* set it to end the video after the frames that are owed */
} Recorder;

bool recorder_start(Recorder *recorder, const char *path, int frame_rate, FrameSource source,
                    Problem *problem);

/* The frames that fall within this tick are now owed, and must be drawn before the next. */
void recorder_note_tick(Recorder *recorder, double tick_seconds);

/* Works until about the deadline. Once it has finished or failed,
 * the recorder is off, and `message` says how it went. */
Progress recorder_work(Recorder *recorder, FrameSource source, Deadline deadline, Problem *message);

bool recorder_owes_frames(const Recorder *recorder);

#endif
