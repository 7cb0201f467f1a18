#include "app/editor/edits.h"

#include "io/table/csv.h"
#include "sim/settings/setting_table.h"

#include <stdlib.h>
#include <string.h>

/* An edit under way, with the step that will undo it unless the gesture has one already. */
typedef struct Edit {
    Step step;
    bool has_step;
} Edit;

static bool begin(Editor *editor, Edit *edit, Scope scope, const char *name) {
    const Undo *undo = &editor->undo;
    const Step *latest = undo->done > 0 ? &undo->steps[undo->done - 1] : NULL;
    const bool joins = editor->gesture_has_step && latest && latest->name == name;
    *edit = (Edit){.step = {.scope = scope, .name = name}, .has_step = !joins};
    if (joins || step_capture(&edit->step, editor->world, session_caption(editor->session)))
        return true;
    /* A flock too large to copy must not trap the user in it, so its settings will have to do. */
    edit->step.scope = SCOPE_SETTINGS;
    if (scope == SCOPE_WORLD) {
        return step_capture(&edit->step, editor->world, session_caption(editor->session));
    }
    return editor_check(editor, BOIDS_NO_MEMORY);
}

static bool finish(Editor *editor, Edit *edit, BoidsStatus status) {
    if (!editor_check(editor, status)) {
        document_free(&edit->step.document);
        return false;
    }
    if (edit->has_step) undo_push(&editor->undo, &edit->step);
    editor->gesture_has_step = true;
    selection_update(editor);
    viewpoint_update(editor, 0);
    return true;
}

/* These would otherwise seem to do nothing. */
static void mention_restart(Editor *editor, const FlockSettings *before) {
    const FlockSettings *after = &world_settings(editor->world)->flock;
    if (boids_tick(editor->world) > 0 &&
        (after->seed != before->seed || after->spawn != before->spawn)) {
        screen_say(&editor->screen, TONE_NEWS, "Press R to start the flock again with this");
    }
}

void edit_settings(Editor *editor, const Settings *settings) {
    const FlockSettings before = world_settings(editor->world)->flock;
    for (size_t i = 0; i < setting_count(); i++) {
        if (setting_equal(setting_at(i), settings, world_settings(editor->world))) continue;
        Edit edit;
        if (begin(editor, &edit, SCOPE_SETTINGS, setting_at(i)->name)) {
            finish(editor, &edit, world_configure(editor->world, settings));
        }
        mention_restart(editor, &before);
        return;
    }
}

/* Puts `added`, unless NULL, in place of the `removed` obstacles from `index` on. */
static void splice_obstacles(Editor *editor, const char *name, size_t index, size_t removed,
                             const BoidsObstacle *added) {
    size_t count = 0;
    const BoidsObstacle *old = world_obstacles(editor->world, &count);
    BoidsObstacle *obstacles = malloc((count + 1) * sizeof *obstacles);
    if (!obstacles) {
        screen_say(&editor->screen, TONE_FAILURE,
                   "There is not enough memory to change the obstacles");
        return;
    }
    size_t kept = 0;
    for (size_t i = 0; i <= count; i++) {
        if (i == index && added) {
            obstacles[kept++] = world_obstacle_to_scene(editor->world, *added);
        }
        if (i < count && (i < index || i >= index + removed)) obstacles[kept++] = old[i];
    }
    Edit edit;
    if (begin(editor, &edit, SCOPE_OBSTACLES, name)) {
        finish(editor, &edit, boids_set_obstacles(editor->world, obstacles, kept));
    }
    free(obstacles);
}

static size_t obstacle_count(const Editor *editor) {
    size_t count = 0;
    world_obstacles(editor->world, &count);
    return count;
}

void edit_add_obstacle(Editor *editor, BoidsObstacle obstacle) {
    splice_obstacles(editor, "adding an obstacle", obstacle_count(editor), 0, &obstacle);
}

void edit_move_obstacle(Editor *editor, size_t index, BoidsObstacle obstacle) {
    splice_obstacles(editor, "moving an obstacle", index, 1, &obstacle);
}

void edit_remove_obstacle(Editor *editor, size_t index) {
    splice_obstacles(editor, "erasing an obstacle", index, 1, NULL);
}

void edit_clear_obstacles(Editor *editor) {
    tools_let_go(editor);
    const size_t count = obstacle_count(editor);
    screen_say(&editor->screen, TONE_NEWS, "%s",
               count > 0 ? "Removed the obstacles. Ctrl+Z brings them back"
                         : "There are no obstacles to remove");
    if (count > 0) splice_obstacles(editor, "removing all obstacles", 0, count, NULL);
}

/* Painted boids have the highest ids, so putting the count back removes just them. */
void edit_paint_boids(Editor *editor, Disc disc, uint32_t count, uint32_t species) {
    Edit edit;
    if (begin(editor, &edit, SCOPE_SETTINGS, "painting boids")) {
        finish(editor, &edit, world_paint_boids(editor->world, disc, count, species));
    }
}

void edit_erase_boids(Editor *editor, Disc disc) {
    BoidsBoid boid;
    Edit edit;
    if (world_pick_boid(editor->world, disc, &boid) &&
        begin(editor, &edit, SCOPE_WORLD, "erasing boids")) {
        finish(editor, &edit, world_erase_boids(editor->world, disc));
    }
}

/* Only a saved run carries a view, so another scene is given the window's by way of the world. */
static BoidsStatus load_scene(Editor *editor, const Scene *scene, size_t *outside) {
    const Size view = world_run_state(editor->world).view;
    BoidsStatus status =
        scene->has_run ? BOIDS_OK : world_set_view(editor->world, editor_stage_size(editor));
    if (status != BOIDS_OK) return status;
    status = world_load(editor->world, scene, outside);
    if (status != BOIDS_OK) world_set_view(editor->world, view);
    return status;
}

static void forget_old_world(Editor *editor) {
    selection_clear(editor);
    plot_sampler_stop(&editor->plot_sampler);
    viewpoint_reset(editor);
}

void edit_load(Editor *editor, const Document *document) {
    tools_let_go(editor);
    editor->gesture_has_step = false;
    size_t outside = 0;
    Edit edit;
    if (!begin(editor, &edit, SCOPE_WORLD, "opening a scene") ||
        !finish(editor, &edit, load_scene(editor, &document->scene, &outside))) {
        return;
    }
    editor->gesture_has_step = false;
    *session_caption(editor->session) = document->caption;
    forget_old_world(editor);
    if (outside > 0) {
        Problem warning;
        csv_describe_outside(editor->world, outside, &warning);
        screen_say(&editor->screen, TONE_WARNING, "%s", warning.text);
    } else if (document->warning.text[0] != '\0') {
        screen_say(&editor->screen, TONE_WARNING, "%s", document->warning.text);
    } else {
        screen_say(&editor->screen, TONE_NEWS, "Opened %s", editor_title(editor));
    }
}

static void travel(Editor *editor, bool back) {
    Undo *undo = &editor->undo;
    Caption *caption = session_caption(editor->session);
    const char *verb = back ? "undo" : "redo";
    if (back ? undo->done == 0 : undo->done == undo->count) {
        screen_say(&editor->screen, TONE_NEWS, "Nothing to %s", verb);
        return;
    }
    tools_let_go(editor);
    editor->gesture_has_step = false;
    const Step *step = (back ? undo_back : undo_forward)(undo, editor->world, caption);
    if (!step) {
        screen_say(&editor->screen, TONE_FAILURE, "Could not %s: %s", verb,
                   boids_error(editor->world));
        return;
    }
    screen_say(&editor->screen, TONE_NEWS, "%s %s%s", back ? "Undid" : "Redid",
               strchr(step->name, '.') != NULL ? "the change to " : "", step->name);
    selection_update(editor);
    viewpoint_update(editor, 0);
}

void edit_undo(Editor *editor) {
    travel(editor, true);
}

void edit_redo(Editor *editor) {
    travel(editor, false);
}
