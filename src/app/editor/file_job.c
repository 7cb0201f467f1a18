#include "app/editor/file_job.h"

#include "io/media/picture.h"
#include "io/table/csv.h"

static bool work(FileJob *file_job) {
    const char *path = file_job->path;
    Problem *problem = &file_job->problem;
    const Picture picture = picture_of(&file_job->canvas);
    switch (file_job->kind) {
    case FILE_JOB_READ_SCENE: return document_read_file(path, &file_job->document, problem);
    case FILE_JOB_READ_TABLE: return csv_read_file(path, &file_job->document.scene, problem);
    case FILE_JOB_WRITE_SCENE:
        return document_write_file(path, &file_job->document, DOCUMENT_PLAIN, problem);
    default: return png_file_write(path, &picture, problem);
    }
}

static int run_thread(void *context) {
    FileJob *file_job = context;
    file_job->succeeded = work(file_job);
    return SDL_SemPost(file_job->done);
}

void file_job_start(FileJob *file_job) {
    file_job->done = SDL_CreateSemaphore(0);
    if (file_job->done) file_job->thread = SDL_CreateThread(run_thread, "file_job", file_job);
    if (!file_job->thread) file_job->succeeded = work(file_job);
}

bool file_job_wait(FileJob *file_job, uint32_t milliseconds) {
    if (!file_job->thread) return true;
    if (SDL_SemWaitTimeout(file_job->done, milliseconds) != 0) return false;
    SDL_WaitThread(file_job->thread, NULL);
    file_job->thread = NULL;
    return true;
}

void file_job_clear(FileJob *file_job) {
    if (file_job->done) SDL_DestroySemaphore(file_job->done);
    canvas_free(&file_job->canvas);
    document_free(&file_job->document);
    *file_job = (FileJob){.kind = FILE_JOB_NONE};
}
