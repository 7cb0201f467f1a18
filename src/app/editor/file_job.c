#include "app/editor/file_job.h"

#include "io/media/picture.h"
#include "io/table/csv.h"

#include <SDL.h>

static bool work(FileJob *job) {
    const char *path = job->path;
    Problem *problem = &job->problem;
    const Picture picture = picture_of(&job->canvas);
    switch (job->kind) {
    case FILE_JOB_READ_SCENE: return document_read_file(path, &job->document, problem);
    case FILE_JOB_READ_TABLE: return csv_read_file(path, &job->document.scene, problem);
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
