#include "app/window/drawing.h"

#include "render/legend.h"

static bool paint_stage(App *app, const Canvas *canvas, const Frame *frame) {
    const bool whole = renderer_draw(app->renderer, canvas, frame, world_workers(app->world));
    const Selection *selection = &app->selection;
    if (selection->exists) {
        overlay_inspection(canvas, frame, &selection->inspection, selection->stage);
    }
    return whole;
}

/* Shows what a click would do. */
static void paint_pointer(const App *app, const Canvas *canvas, const Frame *frame) {
    const Tools *tools = &app->tools;
    const Settings *settings = frame->view.settings;
    const Theme *theme = theme_of(settings->display.background);
    const Disc reach = tools_reach(app);
    if (settings->display.grid) overlay_grid_block(canvas, frame, (Vector){reach.x, reach.y});

    size_t index = 0;
    BoidsObstacle obstacle;
    BoidsBoid boid;
    const bool grabs = tools->tool == TOOL_INSPECT || tools->tool == TOOL_ERASE;
    if (grabs && tools->drag != DRAG_ERASE_BOIDS &&
        tools_obstacle_at_pointer(app, &index, &obstacle)) {
        overlay_obstacle(canvas, frame, obstacle,
                         tools->tool == TOOL_ERASE ? theme->danger : theme->accent);
        return;
    }
    switch (tools->tool) {
    case TOOL_INSPECT:
        if (tools_boid_at_pointer(app, &boid)) {
            overlay_boid_mark(canvas, frame, boid, theme->accent);
        }
        break;
    case TOOL_CIRCLE:
    case TOOL_WALL: overlay_obstacle(canvas, frame, tools_shape(app), theme->accent); break;
    case TOOL_PAINT:
        overlay_reach(canvas, frame, reach, legend_species_color(settings, tools->species));
        break;
    case TOOL_ERASE: overlay_reach(canvas, frame, reach, theme->danger); break;
    default:
        overlay_reach(canvas, frame, reach,
                      tools->drag == DRAG_FORCE ? theme->forces[FORCE_POINTER] : theme->text_dim);
        break;
    }
}

void drawing_paint_window(App *app, const Canvas *canvas) {
    const Facts facts = app_facts(app);
    screen_lay_out(&app->screen, &facts);
    const Frame frame = app_frame(app);
    if (!paint_stage(app, canvas, &frame)) {
        screen_say(&app->screen, TONE_FAILURE,
                   "There is not enough memory to draw all of the flock");
    }
    const Drag drag = app->tools.drag;
    const bool hovers = screen_pointer_on_stage(&app->screen) && facts.stage == STAGE_WHOLE;
    if (drag == DRAG_NONE ? hovers : drag != DRAG_PAN) {
        paint_pointer(app, canvas, &frame);
    }
    BoidsBoid boid;
    if (app->screen.shown_rule == RULE_COUNT) {
        app->selection.has_example = false;
    } else if (selection_example(app, &boid)) {
        overlay_rule_radius(canvas, &frame, boid, app->screen.shown_rule);
    }

    screen_draw(&app->screen, &facts, canvas);
}

bool drawing_snapshot(App *app, float fraction, Canvas *canvas) {
    /* A video's frames fall between the window's, and each needs its own marks and camera. */
    const Clock clock = app->clock;
    app->clock.shown = (double)fraction;
    selection_update(app);
    viewpoint_update(app, 0);
    const Frame frame = app_frame(app);
    app->clock = clock;

    const int width = (int)frame.camera.viewport.width, height = (int)frame.camera.viewport.height;
    if (canvas->width != width || canvas->height != height) {
        canvas_free(canvas);
        if (!canvas_create(canvas, width, height)) return false;
    }
    return paint_stage(app, canvas, &frame);
}

bool drawing_paint_for_session(void *context, float blend, Picture *picture) {
    App *app = context;
    if (!drawing_snapshot(app, blend, &app->snapshot)) return false;
    *picture = picture_of(&app->snapshot);
    return true;
}
