#include "app/headless.h"
#include "app/laboratory.h"
#include "app/sdl/window.h"
#include "app/start.h"
#include "io/safe_file.h"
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
    bool is_read = true;
    for (size_t i = 0; is_read && boids_preset_name(i); i++) {
        BoidsScene *scene = NULL;
        is_read = boids_scene_create(&scene) == BOIDS_OK &&
                  boids_scene_read_preset(scene, boids_preset_name(i)) == BOIDS_OK;
        if (is_read) {
            fprintf(stream, "%-14s %s\n", boids_preset_name(i), boids_scene_description(scene));
        } else {
            problem_set(problem, "%s", boids_scene_error(scene));
        }
        boids_scene_destroy(scene);
    }
    return is_read;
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

static ExitStatus print_settings(const Options *options) {
    BoidsScene *scene = NULL;
    Problem problem = {"boids: there is not enough memory to start"};
    if (boids_scene_create(&scene) != BOIDS_OK) return report(STATUS_FAILED, &problem);
    ExitStatus status = STATUS_BAD_INPUT;
    if (start_read(options, scene, &problem)) {
        start_remark("note", options->notice.text);
        start_remark("note", boids_scene_note(scene));
        start_remark("warning", boids_scene_warning(scene));
        status = boids_scene_write(scene, "-") == BOIDS_OK ? STATUS_DONE : STATUS_FAILED;
        problem_set(&problem, "%s", boids_scene_error(scene));
    }
    boids_scene_destroy(scene);
    return report(status, &problem);
}

/* Someone who only wants to watch gets the default flock in place of a damaged link. */
static bool drop_damaged_link(Options *options, Problem *damage) {
    const bool only_watches =
        !options->headless && !options->has_steps && !options->save_path && !options->export_path;
    if (!options->link || !only_watches || start_check_link(options->link, damage)) return false;
    options->link = NULL;
    return true;
}

static ExitStatus run(Options *options) {
    Session *session = NULL;
    Problem problem, damage;
    const bool is_damaged = drop_damaged_link(options, &damage);
    const ExitStatus opened = session_open(options, &session, &problem);
    if (opened != STATUS_DONE) return report(opened, &problem);
    if (is_damaged) session_give_notice(session, NOTICE_WARNING, damage.text);
    console_catch_interrupts();
    if (options->headless) return headless_run(session);

    const ExitStatus status = (ExitStatus)window_run(session);

    return session_close(session) || status != STATUS_DONE ? status : STATUS_FAILED;
}

static ExitStatus obey(Options *options) {
    switch (options->mode) {
    case MODE_HELP: return print(fill_help);
    case MODE_VERSION: return print(fill_version);
    case MODE_LIST_PRESETS: return print(fill_presets);
    case MODE_PRINT_SETTINGS: return print_settings(options);
    case MODE_SWEEP:
    case MODE_SUMMARIZE: return laboratory_run(options);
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
