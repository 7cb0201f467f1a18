/* Video by the browser's recorder, in place of video.c. That stamps each frame with the time at
 * which it comes, so frames that are ready early are held back. */
#include "io/media/video.h"

#include "io/path.h"
#include "platform/web/page.h"

#include <stdlib.h>

enum { USUAL_FRAME_RATE = 30 };

struct Video {
    int width, height, frame_rate;
    uint32_t *frame;
    double next_frame_at;
    bool ended;
};

/* Encoders want even sides. */
static int even(int side) {
    return side > 1 ? side - side % 2 : 2;
}

const char *video_usual_ending(void) {
    return page_video_format() == PAGE_VIDEO_MP4 ? ".mp4" : ".webm";
}

bool video_check(const char *path, Problem *problem) {
    return page_video_format() != PAGE_VIDEO_NONE ||
           problem_set(problem, "%s: this browser cannot record", path_name(path));
}

Video *video_start(const char *path, const Picture *still, int frame_rate, Problem *problem) {
    if (!video_check(path, problem)) return NULL;
    const int width = even(still->width), height = even(still->height);
    Video *video = malloc(sizeof *video);
    uint32_t *frame = calloc((size_t)width * (size_t)height, sizeof *frame);
    if (!video || !frame) {
        free(video);
        free(frame);
        problem_set(problem, "There is not enough memory to record");
        return NULL;
    }
    *video = (Video){width, height, frame_rate > 0 ? frame_rate : USUAL_FRAME_RATE, .frame = frame};
    page_start_recording(path_name(path), width, height);
    video_add_frame(video, still);
    return video;
}

int video_frame_rate(const Video *video) {
    return video->frame_rate;
}

void video_add_frame(Video *video, const Picture *picture) {
    Picture cropped = *picture;
    if (cropped.width == video->width + 1) cropped.width--;
    if (cropped.height == video->height + 1) cropped.height--;
    picture_fit(&cropped, video->frame, video->width, video->height);
    pixels_to_rgba(video->frame, (size_t)video->width * (size_t)video->height);
    page_record_frame(video->frame);
    /* Up to a frame early is let through, or live flight would wait on every unevenness. */
    const double period = 1.0 / video->frame_rate;
    video->next_frame_at = fmax(video->next_frame_at + period, system_seconds() - period);
}

void video_end(Video *video) {
    if (!video->ended) page_stop_recording();
    video->ended = true;
}

VideoState video_work(Video *video, Deadline deadline, Problem *problem) {
    (void)deadline;
    const PageRecorder state = page_recorder_state();
    if (state == PAGE_RECORDED) return VIDEO_FINISHED;
    if (state == PAGE_RECORDING)
        return video->ended || system_seconds() < video->next_frame_at ? VIDEO_BUSY : VIDEO_READY;
    problem_set(problem, "The browser could not record the video");
    return VIDEO_FAILED;
}

void video_destroy(Video *video) {
    if (!video) return;
    video_end(video);
    free(video->frame);
    free(video);
}
