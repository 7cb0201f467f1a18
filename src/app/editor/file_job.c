#include "app/editor/file_job.h"

#include "io/media/picture.h"
#include "io/path.h"
#include "io/table/csv.h"

#include <SDL.h>

static void note_share(void *job, double share) {
    atomic_store(&((FileJob *)job)->percent, (int)(100 * share));
}

/* Many frames are for playing, and one is for flying on from. */
static bool read_table(FileJob *job) {
    Document *document = &job->document;
    TableRequest request =
        tracks_request_for(&document->scene, (TableRequest){.report = note_share, .context = job});
    request.scene = NULL; /* Whatever happens to be flying says nothing of dropped tracks. */
    Tracks *tracks = tracks_read_file(job->path, &request, &job->problem);
    if (!tracks) return false;
    const bool plays = tracks->frame_count > 1;
    if (plays) document->scene.settings = settings_default();
    const bool done =
        plays ? document_play(document, tracks, 0, (Staging){.keeps_rules = tracks_are_own(tracks)},
                              &job->problem)
              : document_import(document, tracks, 0, &job->problem);
    job->is_import = !plays;
    tracks_release(tracks);
    return done;
}

/* A name such as birds.txt may be either. */
static bool read_scene_or_table(FileJob *job) {
    Document scene = document_default();
    Problem as_scene;
    if (document_read_file(job->path, &scene, &as_scene)) {
        job->document = scene;
        return true;
    }
    if (!path_has_ending(job->path, ".ini") && read_table(job)) return true;
    job->problem = as_scene;
    return false;
}

static bool work(FileJob *job) {
    const char *path = job->path;
    Problem *problem = &job->problem;
    const Picture picture = picture_of(&job->canvas, job->has_alpha);
    const FlockView boids = flock_view(&job->document.scene.boids);
    switch (job->kind) {
    case FILE_JOB_WRITE_TABLE: return csv_write_file(path, &boids, problem);
    case FILE_JOB_READ_SCENE: return read_scene_or_table(job);
    case FILE_JOB_READ_TABLE: return read_table(job);
    case FILE_JOB_WRITE_SCENE:
        return document_write_file(path, &job->document, DOCUMENT_PLAIN, problem);
    default: return png_file_write(path, &picture, problem);
    }
}

static void *run_thread(void *context) {
    FileJob *job = context;
    job->succeeded = work(job);
    atomic_store(&job->done, true);
    return NULL;
}

void file_job_start(FileJob *job) {
    job->has_thread = system_start_thread(&job->thread, run_thread, job);
    if (!job->has_thread) run_thread(job);
}

bool file_job_wait(FileJob *job, Deadline deadline) {
    while (!atomic_load(&job->done)) {
        if (deadline_has_passed(deadline)) return false;
        SDL_Delay(1);
    }
    if (job->has_thread) pthread_join(job->thread, NULL);
    job->has_thread = false;
    return true;
}

void file_job_clear(FileJob *job) {
    canvas_free(&job->canvas);
    document_free(&job->document);
    *job = (FileJob){.kind = FILE_JOB_NONE};
}
