#include "app/headless.h"
#include "app/sdl/window.h"
#include "app/start.h"
#include "io/safe_file.h"
#include "io/scene/presets.h"
#include "platform/console.h"

static bool fill_help(FILE *stream, const void *content, Problem *problem) {
    (void)content;
    (void)problem;
    options_print_help(stream);
    return true;
}

static bool fill_version(FILE *stream, const void *content, Problem *problem) {
    (void)content;
    (void)problem;
    fprintf(stream, "boids %s\n", boids_version());
    return true;
}

static bool fill_presets(FILE *stream, const void *content, Problem *problem) {
    (void)content;
    for (size_t i = 0; i < preset_count(); i++) {
        Document document = document_default();
        if (!preset_read(preset_name(i), &document, problem)) return false;
        fprintf(stream, "%-14s %s\n", preset_name(i), document.caption.description);
        document_free(&document);
    }
    return true;
}

/* These problems start with their place, such as a file and a line, as a compiler's do. */
static ExitStatus report(ExitStatus status, const Problem *problem) {
    if (status != STATUS_DONE) fprintf(stderr, "%s\n", problem->text);
    return status;
}

static ExitStatus print(FileFiller *fill) {
    Problem problem;
    return report(safe_file_write("-", fill, NULL, &problem) ? STATUS_DONE : STATUS_FAILED,
                  &problem);
}

static void remark(const char *kind, const Problem *message) {
    if (message->text[0]) fprintf(stderr, "boids: %s: %s\n", kind, message->text);
}

static ExitStatus print_settings(const Options *options) {
    Document document = document_default();
    Problem problem;
    ExitStatus status = STATUS_BAD_INPUT;
    if (start_read(options, &document, &problem)) {
        remark("note", &options->notice);
        remark("note", &document.notice);
        remark("warning", &document.warning);
        document.scene.has_run = false;
        const bool written = document_write_file("-", &document, DOCUMENT_EXPLAINED, &problem);
        status = written ? STATUS_DONE : STATUS_FAILED;
    }
    document_free(&document);
    return report(status, &problem);
}

static ExitStatus run(const Options *options) {
    Session *session = NULL;
    Problem problem;
    const ExitStatus opened = session_open(options, &session, &problem);
    if (opened != STATUS_DONE) return report(opened, &problem);
    console_catch_interrupts();
    if (options->headless) return headless_run(session);

    const ExitStatus status = (ExitStatus)window_run(session);

    return session_close(session) || status != STATUS_DONE ? status : STATUS_FAILED;
}

static ExitStatus obey(const Options *options) {
    switch (options->mode) {
    case MODE_HELP: return print(fill_help);
    case MODE_VERSION: return print(fill_version);
    case MODE_LIST_PRESETS: return print(fill_presets);
    case MODE_PRINT_SETTINGS: return print_settings(options);
    case MODE_RUN: break;
    }
    return run(options);
}

int main(int argc, char **argv) {
    console_prepare();
    char **arguments = console_arguments(argc, argv);
    if (!arguments) {
        fputs("boids: there is not enough memory to start\n", stderr);
        return STATUS_FAILED;
    }
    Options options;
    Problem problem;
    if (!options_parse(argc, arguments, &options, &problem)) {
        fprintf(stderr, "boids: %s\n", problem.text);
        return STATUS_BAD_INPUT;
    }
    return (int)obey(&options);
}
