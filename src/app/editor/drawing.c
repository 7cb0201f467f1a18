#include "app/editor/drawing.h"

#include "ui/views/caption.h"

static bool paint_stage(const Editor *editor, const Canvas *canvas, const Frame *frame,
                        const Selection *selection, bool is_coarse) {
    const bool whole = (is_coarse ? renderer_draw_coarsely : renderer_draw)(
        editor->renderer, canvas, frame, world_workers(editor->world));
    if (selection->exists)
        overlay_inspection(canvas, frame, &selection->inspection, selection->step);
    return whole;
}

static void paint_window(Editor *editor, const UiModel *model, const Canvas *canvas) {
    const Cursor cursor = editor_cursor(editor);
    const Selection *selection = &editor->selection;
    const double began = system_seconds();
    const bool whole = paint_stage(editor, canvas, &cursor.frame, selection, editor->is_coarse);
    editor->stage_seconds = system_seconds() - began;
    if (!whole) {
        screen_say(&editor->screen, TONE_FAILURE,
                   "There is not enough memory to draw all of the flock");
    }
    tools_show(canvas, &editor->tools, &cursor);
    const Drag drag = editor->tools.drag;
    const bool hovers = screen_pointer_on_stage(&editor->screen) && model->step == WALK_WHOLE;
    if (drag == DRAG_NONE ? hovers : drag != DRAG_PAN) {
        tools_preview(canvas, &editor->tools, &cursor);
    }
    if (selection->has_example && editor->screen.shown_rule != RULE_COUNT) {
        overlay_rule_radius(canvas, &cursor.frame, selection->example, editor->screen.shown_rule);
    }
    screen_draw(&editor->screen, model, canvas);
}

void drawing_paint_window(Editor *editor, const Canvas *canvas) {
    const UiModel model = editor_model(editor);
    paint_window(editor, &model, canvas);
}

void drawing_repaint_window(Editor *editor, Canvas *canvas) {
    const UiModel model = editor_model(editor);
    const int stage = (int)editor->viewpoint.camera.viewport.width;
    if (stage < canvas->width && screen_panel_is_unchanged(&editor->screen, &model))
        canvas->width = canvas->clip.right = stage;
    paint_window(editor, &model, canvas);
}

bool drawing_snapshot(const Editor *editor, float fraction, Canvas *canvas) {
    /* A video's frames fall between the window's, and each needs its own marks and camera. */
    Frame frame = editor_frame(editor);
    if (!editor_is_playing(editor)) frame.fraction = fraction;
    Selection selection = editor->selection;
    Viewpoint viewpoint = editor->viewpoint;
    selection_update(&selection, &frame.view);
    viewpoint_glide(&viewpoint, &frame, &selection, 0);
    frame.camera = viewpoint.camera;

    const int width = (int)frame.camera.viewport.width, height = (int)frame.camera.viewport.height;
    if (canvas->width != width || canvas->height != height) {
        canvas_free(canvas);
        if (!canvas_create(canvas, width, height)) return false;
    }
    const bool whole = paint_stage(editor, canvas, &frame, &selection, false);
    const Ui *ui = &editor->screen.ui;
    caption_draw(canvas, ui->fonts, ui->scale, frame.view.settings, editor_caption(editor));
    return whole;
}

bool drawing_paint_for_session(void *context, float blend, Picture *picture) {
    Editor *editor = context;
    if (!drawing_snapshot(editor, blend, &editor->snapshot)) return false;
    const Frame frame = editor_frame(editor);
    *picture = picture_of(&editor->snapshot, frame_is_transparent(&frame));
    return true;
}
