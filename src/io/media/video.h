/* MP4, WebM or GIF through the user's ffmpeg, or numbered PNG files without it; in a browser,
 * through its own recorder (browser_video.c). No call waits for ffmpeg for longer than it is told
 * to. */
#ifndef BOIDS_IO_MEDIA_VIDEO_H
#define BOIDS_IO_MEDIA_VIDEO_H

#include "base/problem.h"
#include "io/media/picture.h"
#include "platform/system.h"

#include <stdbool.h>

typedef struct Video Video;

typedef enum VideoState {
    VIDEO_READY,    /* for the next frame */
    VIDEO_BUSY,     /* ffmpeg has yet to take a frame, or to finish the file */
    VIDEO_FINISHED, /* the file is in its place */
    VIDEO_FAILED
} VideoState;

/* Of the format that the window records in. */
const char *video_usual_ending(void);

/* Whether the ending names a format and the path could be written now. */
bool video_check(const char *path, Problem *problem);

/* Starts ffmpeg; NULL on failure. `still` gives the size, padded to even where the format needs
 * that, and is the one frame of a video that ends with none added. It has alpha if `still`
 * has and the format can. A `frame_rate` of 0 is the format's usual one. */
Video *video_start(const char *path, const Picture *still, int frame_rate, Problem *problem);

/* Frames a second. */
int video_frame_rate(const Video *video);

/* Copies the next frame, when VIDEO_READY. A picture of another size is scaled to fit. */
void video_add_frame(Video *video, const Picture *picture);

/* Says that no more frames will come. */
void video_end(Video *video);

/* Feeds and waits for ffmpeg until the deadline at most. `problem` is filled with VIDEO_FAILED. */
VideoState video_work(Video *video, Deadline deadline, Problem *problem);

/* An unfinished video is dropped, leaving any older file as it was. NULL is allowed. */
void video_destroy(Video *video);

#endif
