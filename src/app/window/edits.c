#include "app/window/edits.h"

#include "io/csv.h"
#include "sim/setting_table.h"

#include <stdlib.h>
#include <string.h>

/* An edit under way, with the step that will undo it unless the gesture has one already. */
typedef struct Edit {
    Step step;
    bool has_step;
} Edit;

static bool begin(App *app, Edit *edit, Scope scope, const char *name) {
    const Undo *undo = &app->undo;
    const Step *latest = undo->done > 0 ? &undo->steps[undo->done - 1] : NULL;
    const bool joins = app->gesture_has_step && latest != NULL && latest->name == name;
    *edit = (Edit){.step = {.scope = scope, .name = name}, .has_step = !joins};
    if (joins || step_capture(&edit->step, app->world, session_caption(app->session))) return true;
    /* A flock too large to copy must not trap the user in it, so its settings will have to do. */
    edit->step.scope = SCOPE_SETTINGS;
    if (scope == SCOPE_WORLD) {
        return step_capture(&edit->step, app->world, session_caption(app->session));
    }
    return app_check(app, BOIDS_NO_MEMORY);
}

static bool finish(App *app, Edit *edit, BoidsStatus status) {
    if (!app_check(app, status)) {
        document_free(&edit->step.document);
        return false;
    }
    if (edit->has_step) undo_push(&app->undo, &edit->step);
    app->gesture_has_step = true;
    selection_update(app);
    viewpoint_update(app, 0);
    return true;
}

/* These would otherwise seem to do nothing. */
static void mention_restart(App *app, const FlockSettings *before) {
    const FlockSettings *after = &world_settings(app->world)->flock;
    if (boids_tick(app->world) > 0 &&
        (after->seed != before->seed || after->spawn != before->spawn)) {
        screen_say(&app->screen, TONE_NEWS, "Press R to start the flock again with this");
    }
}

void edit_settings(App *app, const Settings *settings) {
    const FlockSettings before = world_settings(app->world)->flock;
    for (size_t i = 0; i < setting_count(); i++) {
        if (setting_equal(setting_at(i), settings, world_settings(app->world))) continue;
        Edit edit;
        if (begin(app, &edit, SCOPE_SETTINGS, setting_at(i)->name)) {
            finish(app, &edit, world_configure(app->world, settings));
        }
        mention_restart(app, &before);
        return;
    }
}

/* Puts `added`, unless NULL, in place of the `removed` obstacles from `index` on. */
static void splice_obstacles(App *app, const char *name, size_t index, size_t removed,
                             const BoidsObstacle *added) {
    size_t count = 0;
    const BoidsObstacle *old = world_obstacles(app->world, &count);
    BoidsObstacle *obstacles = malloc((count + 1) * sizeof *obstacles);
    if (obstacles == NULL) {
        screen_say(&app->screen, TONE_FAILURE,
                   "There is not enough memory to change the obstacles");
        return;
    }
    size_t kept = 0;
    for (size_t i = 0; i <= count; i++) {
        if (i == index && added != NULL) {
            obstacles[kept++] = world_obstacle_to_scene(app->world, *added);
        }
        if (i < count && (i < index || i >= index + removed)) obstacles[kept++] = old[i];
    }
    Edit edit;
    if (begin(app, &edit, SCOPE_OBSTACLES, name)) {
        finish(app, &edit, boids_set_obstacles(app->world, obstacles, kept));
    }
    free(obstacles);
}

static size_t obstacle_count(const App *app) {
    size_t count = 0;
    world_obstacles(app->world, &count);
    return count;
}

void edit_add_obstacle(App *app, BoidsObstacle obstacle) {
    splice_obstacles(app, "adding an obstacle", obstacle_count(app), 0, &obstacle);
}

void edit_move_obstacle(App *app, size_t index, BoidsObstacle obstacle) {
    splice_obstacles(app, "moving an obstacle", index, 1, &obstacle);
}

void edit_remove_obstacle(App *app, size_t index) {
    splice_obstacles(app, "erasing an obstacle", index, 1, NULL);
}

void edit_clear_obstacles(App *app) {
    tools_let_go(app);
    const size_t count = obstacle_count(app);
    screen_say(&app->screen, TONE_NEWS, "%s",
               count > 0 ? "Removed the obstacles. Ctrl+Z brings them back"
                         : "There are no obstacles to remove");
    if (count > 0) splice_obstacles(app, "removing all obstacles", 0, count, NULL);
}

/* Painted boids have the highest ids, so putting the count back removes just them. */
void edit_paint_boids(App *app, Disc disc, uint32_t count, uint32_t species) {
    Edit edit;
    if (begin(app, &edit, SCOPE_SETTINGS, "painting boids")) {
        finish(app, &edit, world_paint_boids(app->world, disc, count, species));
    }
}

void edit_erase_boids(App *app, Disc disc) {
    BoidsBoid boid;
    Edit edit;
    if (world_pick_boid(app->world, disc, &boid) &&
        begin(app, &edit, SCOPE_WORLD, "erasing boids")) {
        finish(app, &edit, world_erase_boids(app->world, disc));
    }
}

/* Only a saved run carries a view, so another scene is given the window's by way of the world. */
static BoidsStatus load_scene(App *app, const Scene *scene, size_t *outside) {
    const Size view = world_run_state(app->world).view;
    BoidsStatus status =
        scene->has_run ? BOIDS_OK : world_set_view(app->world, app_stage_size(app));
    if (status != BOIDS_OK) return status;
    status = world_load(app->world, scene, outside);
    if (status != BOIDS_OK) world_set_view(app->world, view);
    return status;
}

static void forget_old_world(App *app) {
    selection_clear(app);
    sampler_stop(&app->sampler);
    viewpoint_reset(app);
}

void edit_load(App *app, const Document *document) {
    tools_let_go(app);
    app->gesture_has_step = false;
    size_t outside = 0;
    Edit edit;
    if (!begin(app, &edit, SCOPE_WORLD, "opening a scene") ||
        !finish(app, &edit, load_scene(app, &document->scene, &outside))) {
        return;
    }
    app->gesture_has_step = false;
    *session_caption(app->session) = document->caption;
    forget_old_world(app);
    if (outside > 0) {
        Problem warning;
        csv_describe_outside(app->world, outside, &warning);
        screen_say(&app->screen, TONE_WARNING, "%s", warning.text);
    } else if (document->warning.text[0] != '\0') {
        screen_say(&app->screen, TONE_WARNING, "%s", document->warning.text);
    } else {
        screen_say(&app->screen, TONE_NEWS, "Opened %s", app_title(app));
    }
}

static void travel(App *app, bool back) {
    Undo *undo = &app->undo;
    Caption *caption = session_caption(app->session);
    const char *verb = back ? "undo" : "redo";
    if (back ? undo->done == 0 : undo->done == undo->count) {
        screen_say(&app->screen, TONE_NEWS, "Nothing to %s", verb);
        return;
    }
    tools_let_go(app);
    app->gesture_has_step = false;
    const Step *step = (back ? undo_back : undo_forward)(undo, app->world, caption);
    if (step == NULL) {
        screen_say(&app->screen, TONE_FAILURE, "Could not %s: %s", verb, boids_error(app->world));
        return;
    }
    screen_say(&app->screen, TONE_NEWS, "%s %s%s", back ? "Undid" : "Redid",
               strchr(step->name, '.') != NULL ? "the change to " : "", step->name);
    selection_update(app);
    viewpoint_update(app, 0);
}

void edit_undo(App *app) {
    travel(app, true);
}

void edit_redo(App *app) {
    travel(app, false);
}
