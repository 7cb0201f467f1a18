/* Time, pictures and the display. */
#include "app/editor/drawing.h"
#include "window/rig.h"

#include <stdlib.h>

static void any_frame_rate_gives_the_flight_of_a_run_without_a_window(void **state) {
    (void)state;
    BoidsWorld *headless = world_with("flock.count=200 predators.count=2 display.plots=on");
    assert_int_equal(world_apply(headless, command_view((Size){640, 480})), BOIDS_OK);
    assert_int_equal(boids_restart(headless), BOIDS_OK);
    boids_step(headless, 600);

    const int rates[] = {30, 60, 144};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        rig_open("-n 200 --steps 600 --set predators.count=2 --set display.plots=on");
        rig_key('f', 0);
        while (!session_is_over(rig.session)) rig_pass(1.0 / rates[i]);
        assert_near(rig.now, 10, 0.05);
        assert_int_equal(state_hash(rig.world), state_hash(headless));
    }
    boids_destroy(headless);
}

static void adding_and_removing_leaves_the_others_alone_down_to_none(void **state) {
    (void)state;
    rig_open("-n 150");
    rig_pass(0.05);
    Boid *before = boids_by_id(rig.world);
    rig_type("++-");
    Boid *after = boids_by_id(rig.world);
    assert_int_equal(boids_count(rig.world), 250);
    assert_memory_equal(before, after, 150 * sizeof *before);
    free(before);
    free(after);

    rig_type("----");
    assert_int_equal(boids_count(rig.world), 0);
    rig_key('w', 0);
    assert_mentions(rig_message(), "no boids");
    rig_frame();
    rig_open("-n 20000 --paused");
    rig_type("+");
    assert_int_equal(boids_count(rig.world), 22000);
}

static void a_tick_that_is_still_owed_does_not_reach_a_new_run(void **state) {
    (void)state;
    rig_open("-n 100 --paused");
    rig_type(".");
    rig_key('r', 0);
    rig_pass(0.05);
    assert_int_equal(boids_tick(rig.world), 0);

    write_text("other.ini", "[flock]\ncount = 7\n");
    rig_type(".");
    rig_drop("other.ini");
    rig_pass(0.05);
    assert_int_equal(boids_count(rig.world), 7);
    assert_int_equal(boids_tick(rig.world), 0);
}

static void the_grid_follows_a_radius_in_the_next_frame_while_paused(void **state) {
    (void)state;
    rig_open("-n 100 --paused --set display.grid=on");
    const Rect row = rig_focus("cohesion.radius");
    rig_key(KEY_ESCAPE, 0);
    const uint64_t before = rig_picture_hash();
    const uint32_t columns = world_view(rig.world).columns;
    assert_int_equal(rig_picture_hash(), before);

    const Point end = {rect_right(row) - 30, rect_bottom(row) - 8};
    rig_point(EVENT_PRESS, end);
    const uint64_t with_radius_shown = rig_picture_hash();
    assert_true(world_view(rig.world).columns < columns);
    rig_point(EVENT_RELEASE, end);
    assert_int_not_equal(rig_picture_hash(), with_radius_shown);
    assert_int_not_equal(rig_picture_hash(), before);
    assert_int_equal(boids_tick(rig.world), 0);
}

static void a_paused_window_asks_for_no_frames(void **state) {
    (void)state;
    rig_open("-n 100 --paused --set display.plots=on");
    rig_type(".");
    assert_true(editor_is_busy(rig.editor));
    rig_settle();
    rig_frame();
    rig_frame();
    assert_int_equal(boids_tick(rig.world), 1);
    assert_false(editor_is_busy(rig.editor));
    assert_true(isinf(rig.editor->screen.ui.wake_at));
}

static void an_endless_tick_leaves_the_window_alive_and_says_why(void **state) {
    (void)state;
    rig_open("-n 300000 --set flock.spawn=0 --simd scalar");
    const uint64_t before = state_hash(rig.world);
    while (rig.editor->stats.reading.tick_progress <= 0) {
        rig.now += 0.03;
        editor_update(rig.editor, rig.now, 0.03);
    }
    assert_int_equal(rig.editor->stats.reading.slowness, SLOW_CROWDED);
    assert_int_equal(state_hash(rig.world), before);
    rig_frame();
    rig_focus("flock.count");
    rig_key(KEY_HOME, 0);
    rig_pass(0.02);
    assert_true(boids_tick(rig.world) > 0);
}

static void plots_sample_simulated_time_and_hold_nothing_when_off(void **state) {
    (void)state;
    rig_open("-n 100");
    rig_pass(0.1);
    assert_null(rig.editor->plot_sampler.kept);
    rig_key('m', 0);
    const PlotSeries *series = &rig.editor->plot_sampler.series;
    while (series->count < 5) rig_pass(1.0 / 60);
    assert_true(series->samples[4].seconds - series->samples[0].seconds > 0.3);

    rig_key(' ', 0);
    rig_settle();
    BoidsMeasures measures;
    assert_int_equal(boids_measure(rig.world, &measures), BOIDS_OK);
    assert_near(series->samples[series->count - 1].measures.values[MEASURE_POLARIZATION],
                measures.polarization, 1e-9);
    rig_key('m', 0);
    rig_pass(0.1);
    assert_null(rig.editor->plot_sampler.kept);
}

static void a_lost_render_device_is_replaced(void **state) {
    (void)state;
    rig_open("-n 100 --paused");
    const uint64_t before = rig_picture_hash();
    /* From here on the old texture is refused, as it is after a real loss. */
    SDL_DestroyTexture(rig.loop.display.texture);
    rig.loop.display.texture = SDL_CreateTexture(rig.loop.display.renderer, SDL_PIXELFORMAT_RGB888,
                                                 SDL_TEXTUREACCESS_STREAMING, 1, 1);
    assert_int_equal(SDL_PushEvent(&(SDL_Event){.type = SDL_RENDER_DEVICE_RESET}), 1);
    assert_int_equal(rig_picture_hash(), before);

    const Canvas *drawn = &rig.loop.display.own;
    const SDL_Surface *shown = SDL_GetWindowSurface(rig.loop.display.window);
    const Canvas window = canvas_over(shown->pixels, shown->w, shown->h, shown->pitch / 4);
    for (int x = 0; x < window.width; x++) {
        assert_int_equal(canvas_row(&window, 129)[x] | COLOR_OPAQUE,
                         canvas_row(drawn, 129)[x] | COLOR_OPAQUE);
    }
}

static void the_world_follows_the_stage_and_the_scale_gives_way_to_a_small_window(void **state) {
    (void)state;
    rig_open("-n 10 --window 1840x1016 --ui-scale 2");
    assert_near(world_view(rig.world).size.width, 640, 0);
    rig_key(KEY_F2, 0);
    assert_near(world_view(rig.world).size.width, 920, 0);
    rig_resize(960, 700);
    assert_near(rig.loop.dimensions.scale, 1.5, 0);
    assert_near(world_view(rig.world).size.width, LEAST_WINDOW_WIDTH, 0);
    rig_frame();
}

/* A pixel that no view paints would show an old frame. */
static void every_pixel_is_painted_at_any_scale(void **state) {
    (void)state;
    const Color unpainted = 0xFFFF00FF;
    const char *scales[] = {"0.77", "1", "1.25", "1.33"};
    for (size_t i = 0; i < COUNT_OF(scales); i++) {
        rig_open("-n 10 --window 931x577 --ui-scale %s", scales[i]);
        rig_frame();
        const Canvas *canvas = &rig.loop.display.own;
        canvas_clear(canvas, unpainted);
        rig.loop.stale = true;
        rig_frame();
        for (int y = 0; y < canvas->height; y++) {
            for (int x = 0; x < canvas->width; x++) {
                if (canvas_row(canvas, y)[x] == unpainted) {
                    fail_msg("%d, %d at %s", x, y, scales[i]);
                }
            }
        }
    }
}

static void a_panel_that_is_kept_looks_as_one_drawn_anew(void **state) {
    (void)state;
    write_text("glide.ini", "[flock]\ncount = 50\n[script]\nat = 0.3 to 0.4 set "
                            "cohesion.weight=3\nat = 0.7 set flock.count=9\n");
    rig_open("glide.ini --window 1001x501");
    int kept = 0;
    for (int i = 0; i < 60; i++) {
        rig.now += 1.0 / 60;
        const UiModel model = editor_model(rig.editor);
        kept += screen_panel_is_unchanged(&rig.editor->screen, &model);
        rig_frame();
        const Canvas *shown = &rig.loop.display.own;
        Canvas anew;
        assert_true(canvas_create(&anew, shown->width, shown->height));
        drawing_paint_window(rig.editor, &anew);
        assert_memory_equal(anew.pixels, shown->pixels,
                            (size_t)anew.stride * (size_t)anew.height * sizeof(Color));
        canvas_free(&anew);
    }
    assert_true(kept > 10);
}

static void a_coarse_picture_is_the_fine_one_in_larger_pixels(void **state) {
    (void)state;
    rig_open("-n 200 --paused --window 1001x501");
    Canvas pictures[2];
    for (int i = 0; i < 2; i++) {
        assert_true(canvas_create(&pictures[i], 1001, 501));
        rig.editor->is_coarse = i == 1;
        drawing_paint_window(rig.editor, &pictures[i]);
    }
    long fine = 0, coarse = 0, apart = 0;
    for (int y = 60; y < 420; y++) {
        for (int x = 0; x < 721; x++) {
            const Color a = canvas_row(&pictures[0], y)[x], b = canvas_row(&pictures[1], y)[x];
            assert_int_equal(b, canvas_row(&pictures[1], y & ~1)[x & ~1]);
            fine += a >> 8 & 0xFF;
            coarse += b >> 8 & 0xFF;
            apart += labs((long)(a >> 8 & 0xFF) - (long)(b >> 8 & 0xFF));
        }
    }
    assert_true(labs(fine - coarse) < fine / 50 && apart < fine / 12);
    canvas_free(&pictures[0]);
    canvas_free(&pictures[1]);
}

static void sdl2_compat_cannot_hide_the_scale_of_a_wayland_screen(void **state) {
    (void)state;
    rig_open("-n 1");
    SDL_SetHint("SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY", "1"); /* as it does */
    assert_string_equal(SDL_GetHint("SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY"), "0");
}

static void the_screen_saver_waits_only_in_fullscreen(void **state) {
    (void)state;
    rig_open("-n 1");
    assert_true(SDL_IsScreenSaverEnabled());
    rig_key(KEY_F11, 0);
    rig_frame();
    assert_false(SDL_IsScreenSaverEnabled());
    rig_key(KEY_ESCAPE, 0);
    rig_frame();
    assert_true(SDL_IsScreenSaverEnabled());
}

static void the_toolbar_and_the_legend_follow_what_changes_without_an_event(void **state) {
    (void)state;
    write_text("colors.ini", "[flock]\ncount = 300\n[script]\nat = 0.05 set display.color=speed\n"
                             "at = 0.1 set display.background=light\nat = 0.15 set "
                             "display.grid=on\nat = 0.2 set flock.max_speed=99\n");
    rig_open("colors.ini --window 1001x601 --ui-scale 1.25");
    Canvas anew;
    assert_true(canvas_create(&anew, 1001, 601));
    int kept = 0;
    for (int i = 0; i < 20; i++) {
        const uint64_t look = rig.editor->screen.look;
        rig_frame();
        kept += rig.editor->screen.look == look;
        rig.editor->screen.look++;
        drawing_paint_window(rig.editor, &anew);
        assert_memory_equal(anew.pixels, rig.loop.display.own.pixels, sizeof(Color) * 1001 * 601);
    }
    assert_in_range(kept, 10, 16);
    canvas_free(&anew);
}

static void a_window_larger_than_any_texture_is_shown_in_tiles(void **state) {
    (void)state;
    rig_open("--paused");
    Display *display = &rig.loop.display;
    display->largest_texture = 200;
    rig_frame();
    int width = 0, height = 0;
    assert_int_equal(SDL_QueryTexture(display->texture, NULL, NULL, &width, &height), 0);
    assert_true(width == 200 && height == 200);

    const SDL_Surface *surface = SDL_GetWindowSurface(display->window);
    const Canvas shown = canvas_over(surface->pixels, surface->w, surface->h, surface->pitch / 4);
    for (int y = 0; y < display->own.height; y++) {
        for (int x = 0; x < display->own.width; x++)
            assert_int_equal(canvas_row(&shown, y)[x] | COLOR_OPAQUE,
                             canvas_row(&display->own, y)[x] | COLOR_OPAQUE);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        rig_test(a_window_larger_than_any_texture_is_shown_in_tiles),
        rig_test(any_frame_rate_gives_the_flight_of_a_run_without_a_window),
        rig_test(adding_and_removing_leaves_the_others_alone_down_to_none),
        rig_test(a_tick_that_is_still_owed_does_not_reach_a_new_run),
        rig_test(the_grid_follows_a_radius_in_the_next_frame_while_paused),
        rig_test(a_paused_window_asks_for_no_frames),
        rig_test(an_endless_tick_leaves_the_window_alive_and_says_why),
        rig_test(plots_sample_simulated_time_and_hold_nothing_when_off),
        rig_test(a_lost_render_device_is_replaced),
        rig_test(the_world_follows_the_stage_and_the_scale_gives_way_to_a_small_window),
        rig_test(every_pixel_is_painted_at_any_scale),
        rig_test(a_panel_that_is_kept_looks_as_one_drawn_anew),
        rig_test(a_coarse_picture_is_the_fine_one_in_larger_pixels),
        rig_test(sdl2_compat_cannot_hide_the_scale_of_a_wayland_screen),
        rig_test(the_screen_saver_waits_only_in_fullscreen),
        rig_test(the_toolbar_and_the_legend_follow_what_changes_without_an_event),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
