#include "app/window/errand.h"

#include "io/csv.h"
#include "io/png_file.h"

static bool work(Errand *errand) {
    const char *path = errand->path;
    Problem *problem = &errand->problem;
    const Picture picture = picture_of(&errand->canvas);
    switch (errand->kind) {
    case ERRAND_READ_SCENE: return document_read_file(path, &errand->document, problem);
    case ERRAND_READ_TABLE: return csv_read_file(path, &errand->document.scene, problem);
    case ERRAND_WRITE_SCENE:
        return document_write_file(path, &errand->document, DOCUMENT_PLAIN, problem);
    default: return png_file_write(path, &picture, problem);
    }
}

static int run_thread(void *context) {
    Errand *errand = context;
    errand->succeeded = work(errand);
    return SDL_SemPost(errand->done);
}

void errand_start(Errand *errand) {
    errand->done = SDL_CreateSemaphore(0);
    if (errand->done != NULL) errand->thread = SDL_CreateThread(run_thread, "errand", errand);
    if (errand->thread == NULL) errand->succeeded = work(errand);
}

bool errand_wait(Errand *errand, uint32_t milliseconds) {
    if (errand->thread == NULL) return true;
    if (SDL_SemWaitTimeout(errand->done, milliseconds) != 0) return false;
    SDL_WaitThread(errand->thread, NULL);
    errand->thread = NULL;
    return true;
}

void errand_clear(Errand *errand) {
    if (errand->done != NULL) SDL_DestroySemaphore(errand->done);
    canvas_free(&errand->canvas);
    document_free(&errand->document);
    *errand = (Errand){.kind = ERRAND_NONE};
}
