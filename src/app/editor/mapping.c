#include "app/editor/mapping.h"

#include "app/editor/edits.h"
#include "app/editor/sharing.h"
#include "app/editor/storage.h"
#include "app/sweep_plot.h"
#include "library/document.h"

#include <string.h>

void mapping_grant(Editor *editor, const MapRequests *requests) {
    if (requests->has_plan)
        phase_map_replan(&editor->map, &requests->plan, world_settings(editor->world));
    if (!requests->has_cell) return;
    if (editor_is_playing(editor)) editor_fly_on(editor);
    Settings settings = *world_settings(editor->world);
    phase_map_read_cell(&editor->map, requests->cell, &settings);
    if (!editor_is_playing(editor) &&
        settings_difference(&settings, world_settings(editor->world)) != 0)
        editor_apply(editor, command_settings(&settings), "the move on the map");
}

void mapping_toggle(Editor *editor) {
    editor->screen.shows_map = !editor->screen.shows_map;
    editor->screen.map_scroll.offset = 0;
    editor_refresh(editor, 0);
}

/* The three files share their name but for its ending. */
static void change_ending(char path[PATH_SIZE], const char *ending) {
    memcpy(strrchr(path, '.'), ending, sizeof ".csv");
}

static bool write_scene(PhaseMap *map, char path[PATH_SIZE], Problem *problem) {
    const Document *document = library_scene_document(map->scene);
    change_ending(path, ".ini");
    if (!document_write_file(path, document, DOCUMENT_PLAIN, problem)) return false;
    map->command = map_plan_command(&map->plan, document, path);
    map->has_saved_scene = true;
    return true;
}

static bool write_files(Editor *editor, char path[PATH_SIZE], Problem *problem) {
    PhaseMap *map = &editor->map;
    const Ui *ui = &editor->screen.ui;
    if (boids_sweep_write_summary(map->sweep, path) != BOIDS_OK)
        return problem_set(problem, "%s", boids_sweep_error(map->sweep));
    if (map->command.needs_file && !write_scene(map, path, problem)) return false;
    change_ending(path, ".png");
    const bool is_done = sweep_plot_write(
        path, map->sweep, &(PlotRequest){NULL, map->chart.chart.reference, 1280, 800, ui->fonts},
        problem);
    fonts_set_scale(ui->fonts, ui->scale);
    return is_done;
}

void mapping_save(Editor *editor) {
    char path[PATH_SIZE];
    Problem problem;
    if (!storage_choose_new_path(editor, "-map.csv", path)) return;
    if (!write_files(editor, path, &problem)) {
        screen_say(&editor->screen, TONE_FAILURE, "%s", problem.text);
        return;
    }
    const BoidsSweepProgress progress = boids_sweep_progress(editor->map.sweep);
    screen_say(&editor->screen, TONE_NEWS, "Saved %s%s, and beside it the numbers as .csv%s",
               progress.done < progress.trials ? "the trials so far in " : "", path_for_user(path),
               editor->map.command.needs_file ? " and the scene as .ini" : "");
    storage_offer_folder(editor, path);
}

void mapping_copy_command(Editor *editor) {
    PhaseMap *map = &editor->map;
    char path[PATH_SIZE] = "";
    Problem problem;
    if (map->command.needs_file && !map->has_saved_scene) {
        if (!storage_choose_new_path(editor, "-map.ini", path)) return;
        if (!write_scene(map, path, &problem)) {
            screen_say(&editor->screen, TONE_FAILURE, "%s", problem.text);
            return;
        }
    }
    if (sharing_copy_text(editor, map->command.text, "the command"))
        screen_say(&editor->screen, TONE_NEWS, "Copied the command%s%s",
                   path[0] ? ", and saved its scene as " : "", path);
}
