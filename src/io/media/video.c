#include "io/media/video.h"

#include "base/span.h"
#include "io/path.h"
#include "io/safe_file.h"
#include "platform/files.h"
#include "platform/process.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_FORMAT_ARGUMENTS = 24, MAX_ARGUMENTS = 48, FFMPEG_SIGNALED = 255 };

typedef struct Format {
    const char *ending;
    int frame_rate;
    bool has_alpha;
    const char *arguments[MAX_FORMAT_ARGUMENTS]; /* none for numbered files */
} Format;

/* Players want 4:2:0, which needs even sides, and guess the colors wrongly unless told. Since
 * ffmpeg 7.1 the frames' own tags overrule the options. */
#define FILTERS(bars, pixels)                                                                      \
    "pad=ceil(iw/2)*2:ceil(ih/2)*2:color=" bars ",scale=out_color_matrix=bt709,format=" pixels     \
    ",setparams=colorspace=bt709:color_primaries=bt709:color_trc=iec61966-2-1"
static const char OPAQUE_FILTERS[] = FILTERS("black", "yuv420p"),
                  ALPHA_FILTERS[] = FILTERS("black@0", "yuva420p");
#define FOR_PLAYERS(filters)                                                                       \
    "-vf", filters, "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc",             \
        "iec61966-2-1"
#define WEBM "-crf", "30", "-b:v", "0", "-deadline", "realtime", "-cpu-used", "7", "-f", "webm"

/* One palette for a whole GIF would have ffmpeg hold every frame in memory until the end. */
#define PALETTE_EACH_FRAME                                                                         \
    "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=none"

/* No encoder is named, so that ffmpeg takes the best that it has; -q:v is for one without x264. A
 * GIF counts in hundredths of a second, which rules out 30 and 60 frames a second. */
static const Format FORMATS[] = {
    {".mp4",
     60,
     false,
     {FOR_PLAYERS(OPAQUE_FILTERS), "-crf", "20", "-q:v", "3", "-preset", "veryfast", "-movflags",
      "+faststart", "-f", "mp4"}},
    {".webm", 60, true, {FOR_PLAYERS(ALPHA_FILTERS), "-auto-alt-ref", "0", WEBM}},
    {".webm", 60, false, {FOR_PLAYERS(OPAQUE_FILTERS), WEBM}},
    {".gif", 25, false, {"-vf", PALETTE_EACH_FRAME, "-f", "gif"}},
    {".png", 60, true, {NULL}},
    {".png", 60, false, {NULL}},
};

/* Players take a delay of one hundredth for ten. */
enum { MOST_GIF_RATE = 50 };

struct Video {
    const Format *format;
    SafeFile file;
    Process *ffmpeg;
    char path[PATH_SIZE];
    uint64_t files_written;
    int width, height, frame_rate;
    uint32_t *frame;
    size_t unsent; /* bytes at the end of the frame */
    bool has_frames, ended;
    bool refused; /* ffmpeg stopped reading */
};

static const Format *find_format(const char *path, bool has_alpha, Problem *problem) {
    for (size_t i = 0; i < sizeof FORMATS / sizeof *FORMATS; i++) {
        if (path_has_ending(path, FORMATS[i].ending) && (has_alpha || !FORMATS[i].has_alpha))
            return &FORMATS[i];
    }
    problem_set(problem,
                "%s: the ending picks the video's format; use .mp4, .webm or .gif, or .png for "
                "numbered frames",
                path);
    return NULL;
}

const char *video_usual_ending(void) {
    return FORMATS[0].ending;
}

static bool is_numbered(const Format *format) {
    return !format->arguments[0];
}

/* The first frame of film.png is film-00001.png. */
static bool number_path(const char *path, uint64_t number, char numbered[PATH_SIZE],
                        Problem *problem) {
    const char *ending = strrchr(path, '.');
    return snprintf(numbered, PATH_SIZE, "%.*s-%05" PRIu64 "%s", (int)(ending - path), path, number,
                    ending) < PATH_SIZE ||
           problem_set(problem, "%s: the name is too long", path);
}

bool video_check(const char *path, Problem *problem) {
    const Format *format = find_format(path, false, problem);
    if (!format || !is_numbered(format)) return format && safe_file_check(path, problem);
    char first[PATH_SIZE];
    return number_path(path, 1, first, problem) && safe_file_check(first, problem);
}

static size_t frame_size(const Video *video) {
    return (size_t)video->width * (size_t)video->height * sizeof *video->frame;
}

static Process *start_ffmpeg(const Video *video) {
    char size[32];
    char rate[16];
    char output[PATH_SIZE + sizeof "file:"];
    snprintf(size, sizeof size, "%dx%d", video->width, video->height);
    snprintf(rate, sizeof rate, "%d", video->frame_rate);
    /* The prefix keeps a name from being taken for an option or a protocol. */
    snprintf(output, sizeof output, "file:%s",
             video->file.draft[0] ? video->file.draft : video->file.target);

    const char *arguments[MAX_ARGUMENTS] = {"ffmpeg",        "-loglevel", "error",       "-nostats",
                                            "-xerror",       "-y",        "-f",          "rawvideo",
                                            "-pixel_format", "rgb32",     "-video_size", size,
                                            "-framerate",    rate,        "-i",          "pipe:0"};
    size_t count = 0;
    while (arguments[count]) count++;
    for (const char *const *more = video->format->arguments; *more; more++) {
        arguments[count++] = *more;
    }
    arguments[count] = output;
    return process_start(arguments, ERRORS_IN_OUTPUT);
}

static bool begin(Video *video, const char *path, Problem *problem) {
    span_copy(span_of(path), video->path, sizeof video->path);
    if (is_numbered(video->format)) return video_check(path, problem);
    if (!safe_file_open(&video->file, path, problem)) return false;
    video->ffmpeg = start_ffmpeg(video);
    if (video->ffmpeg) return true;
    if (errno == ENOENT) {
        problem_set(problem, "recording needs ffmpeg, which is not on the PATH; install it from "
                             "your system's packages or from ffmpeg.org");
    } else {
        problem_set(problem, "ffmpeg cannot be started: %s", strerror(errno));
    }
    return false;
}

static void take_picture(Video *video, Picture picture) {
    picture.has_alpha &= video->format->has_alpha;
    picture_fit(&picture, video->frame, video->width, video->height);
    if (picture.has_alpha && !is_numbered(video->format))
        pixels_unmultiply(video->frame, (size_t)video->width * (size_t)video->height);
}

Video *video_start(const char *path, const Picture *still, int frame_rate, Problem *problem) {
    const Format *format = find_format(path, still->has_alpha, problem);
    if (!format) return NULL;
    if (path_has_ending(path, ".gif") && frame_rate > MOST_GIF_RATE) {
        problem_set(problem, "%s: a GIF plays at most %d frames a second; lower --fps", path,
                    MOST_GIF_RATE);
        return NULL;
    }
    Video *video = calloc(1, sizeof *video);
    if (video) {
        *video = (Video){.format = format,
                         .width = still->width,
                         .height = still->height,
                         .frame_rate = frame_rate > 0 ? frame_rate : format->frame_rate};
        video->frame = malloc(frame_size(video));
    }
    if (!video || !video->frame) {
        problem_set(problem, "%s: there is not enough memory to record", path);
    } else if (begin(video, path, problem)) {
        take_picture(video, *still);
        return video;
    }
    video_destroy(video);
    return NULL;
}

int video_frame_rate(const Video *video) {
    return video->frame_rate;
}

void video_add_frame(Video *video, const Picture *picture) {
    take_picture(video, *picture);
    video->unsent = frame_size(video);
    video->has_frames = true;
}

void video_end(Video *video) {
    if (!video->has_frames) video->unsent = frame_size(video);
    video->has_frames = video->ended = true;
}

static void describe_ending(const Video *video, int status, const char *said, Problem *problem) {
    if (status < 0) {
        problem_set(problem, "was killed by signal %d", -status);
    } else if (status > 0) {
        problem_set(problem, "failed with status %d", status);
    } else {
        problem_set(problem, "stopped before the video was complete");
    }
    problem_set(problem, "%s: not recorded, as ffmpeg %s%s%s", video->file.name, problem->text,
                *said ? ": " : "", said);
}

static VideoState conclude(Video *video, int status, Problem *problem) {
    char output[PROBLEM_SIZE / 2];
    char said[PROBLEM_SIZE / 4];
    process_read_output(video->ffmpeg, output, sizeof output);
    span_copy(span_trimmed(span_before(span_trimmed(span_of(output)), "\n")), said, sizeof said);
    text_blank_controls(said);
    /* Asked to end by a signal, ffmpeg finishes the file with what it has. */
    const bool ended_in_order = status == FFMPEG_SIGNALED && file_size(video->file.stream) > 0 &&
                                !strstr(output, "trailer");
    if (!ended_in_order && (status != 0 || video->refused)) {
        describe_ending(video, status, said, problem);
        return VIDEO_FAILED;
    }
    return safe_file_commit(&video->file, problem) ? VIDEO_FINISHED : VIDEO_FAILED;
}

static VideoState write_numbered(Video *video, Problem *problem) {
    char path[PATH_SIZE];
    const Picture picture = {video->frame, video->width, video->height, (size_t)video->width,
                             video->format->has_alpha};
    if (video->unsent > 0 && !(number_path(video->path, ++video->files_written, path, problem) &&
                               png_file_write(path, &picture, problem)))
        return VIDEO_FAILED;
    video->unsent = 0;
    return video->ended ? VIDEO_FINISHED : VIDEO_READY;
}

VideoState video_work(Video *video, Deadline deadline, Problem *problem) {
    if (is_numbered(video->format)) return write_numbered(video, problem);
    if (video->unsent > 0 && !video->refused) {
        const char *rest = (const char *)video->frame + frame_size(video) - video->unsent;
        size_t taken = 0;
        video->refused = !process_feed(video->ffmpeg, rest, video->unsent, deadline, &taken);
        video->unsent -= taken;
        return video->unsent > 0 || video->ended ? VIDEO_BUSY : VIDEO_READY;
    }
    int status = 0;
    if (video->ended || video->refused) {
        process_close_input(video->ffmpeg);
        if (!process_wait(video->ffmpeg, deadline, &status)) return VIDEO_BUSY;
    } else {
        if (!process_wait(video->ffmpeg, deadline_in(0), &status)) return VIDEO_READY;
        video->refused = true;
    }
    return conclude(video, status, problem);
}

void video_destroy(Video *video) {
    if (!video) return;
    process_destroy(video->ffmpeg);
    if (video->file.stream) safe_file_abandon(&video->file);
    free(video->frame);
    free(video);
}
