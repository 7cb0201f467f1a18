/* Feeds the whole program seeded random events by way of SDL.
 *
 *     test_window_monkey [EVENTS [SEED]]
 *
 * Under ASan, ASAN_OPTIONS=allocator_may_return_null=1:max_allocation_size_mb=6 refuses the huge
 * flocks, which makes a long run quicker and tests running out of memory as well. */
#include "app/editor/storage.h"
#include "sim/settings/setting_table.h"
#include "window/rig.h"

#include <stdlib.h>
#include <string.h>

enum { EVENTS_A_PICTURE = 200, EVENTS_A_FOLDER = 2000, EVENTS_A_SESSION = 6000 };
enum { MOST_BOIDS = 3000, MOST_OBSTACLES = 60 };

static unsigned long event_goal = 12000, seed = 1, event_count;
static Dice dice;

static void push(SDL_Event event) {
    assert_int_equal(SDL_PushEvent(&event), 1);
    event_count++;
}

static void push_key(SDL_Keycode code, Uint16 held) {
    push((SDL_Event){.key = {.type = SDL_KEYDOWN,
                             .repeat = roll_below(&dice, 10) == 0,
                             .keysym = {.sym = code, .mod = held}}});
}

static void push_text(const char *text) {
    SDL_Event event = {.text = {.type = SDL_TEXTINPUT}};
    SDL_strlcpy(event.text.text, text, sizeof event.text.text);
    push(event);
}

static void press_any_key(void) {
    static const SDL_Keycode NAMED[] = {SDLK_TAB,    SDLK_TAB,      SDLK_DOWN,   SDLK_DOWN,
                                        SDLK_UP,     SDLK_LEFT,     SDLK_RIGHT,  SDLK_RIGHT,
                                        SDLK_RETURN, SDLK_RETURN,   SDLK_ESCAPE, SDLK_ESCAPE,
                                        SDLK_HOME,   SDLK_END,      SDLK_DELETE, SDLK_BACKSPACE,
                                        SDLK_PAGEUP, SDLK_PAGEDOWN, SDLK_SPACE,  SDLK_F2,
                                        'k',         'w',           'w',         'w'};
    static const Uint16 HELD[] = {0, 0, 0, KMOD_LSHIFT, KMOD_LCTRL, KMOD_LCTRL | KMOD_LSHIFT};
    const bool named = roll_below(&dice, 3) > 0;
    const SDL_Keycode code =
        named ? NAMED[roll_below(&dice, COUNT_OF(NAMED))] : 'a' + (int)roll_below(&dice, 26);
    const Uint16 held = HELD[roll_below(&dice, COUNT_OF(HELD))];
    /* Starting ffmpeg is slow, so it is seldom done. */
    if (code != 'v' || held & KMOD_CTRL || roll_below(&dice, 100) == 0) push_key(code, held);
}

static void type_a_value(void) {
    static const char *const VALUES[] = {
        "0",    "1",         "1e-30",  "0.001",    "8",        "100",
        "360",  "1000",      "100000", "1000000",  "-1",       "nan",
        "auto", "all",       "1x1",    "100000x1", "3x100000", "#123456 #FFFFFF",
        "%n",   "\u00E9\xFF"};
    push_key(SDLK_RETURN, 0);
    push_text(VALUES[roll_below(&dice, COUNT_OF(VALUES))]);
    push_key(SDLK_RETURN, 0);
}

/* Half of the time in the panel, and now and then outside the window. */
static SDL_Point any_position(void) {
    const Dimensions size = rig.loop.dimensions;
    const double left = roll_below(&dice, 2) ? -20 : size.width - PANEL_WIDTH * (double)size.scale;
    if (roll_below(&dice, 12) == 0) /* the timeline */
        return (SDL_Point){(int)roll(&dice, 0, size.width),
                           size.height - (int)((STATUS_HEIGHT + 6) * size.scale)};
    return (SDL_Point){(int)roll(&dice, left, size.width + 20),
                       (int)roll(&dice, -20, size.height + 20)};
}

static void push_button(Uint32 type, Uint8 button, SDL_Point at) {
    push((SDL_Event){.button = {.type = type, .button = button, .x = at.x, .y = at.y}});
}

static SDL_Point move_anywhere(void) {
    const SDL_Point at = any_position();
    push((SDL_Event){.motion = {.type = SDL_MOUSEMOTION, .x = at.x, .y = at.y}});
    return at;
}

/* A click or a drag, whose button is sometimes left down. */
static void use_a_button(void) {
    const Uint8 button = roll_below(&dice, 5) ? SDL_BUTTON_LEFT : (Uint8)roll_below(&dice, 6);
    SDL_Point at = move_anywhere();
    push_button(SDL_MOUSEBUTTONDOWN, button, at);
    if (roll_below(&dice, 2)) at = move_anywhere();
    if (roll_below(&dice, 6)) push_button(SDL_MOUSEBUTTONUP, button, at);
}

static void do_something_rare(void) {
    static const char *const FILES[] = {"scene.ini", "tiny.ini", "table.csv", "tracks.txt",
                                        "deep.csv",  "bad.ini",  "gone",      "."};
    static const Uint8 HAPPENINGS[] = {SDL_WINDOWEVENT_LEAVE, SDL_WINDOWEVENT_FOCUS_LOST,
                                       SDL_WINDOWEVENT_EXPOSED};
    switch (roll_below(&dice, 12)) {
    case 0:
        SDL_SetWindowSize(rig.loop.display.window, (int)roll(&dice, 500, 1100),
                          (int)roll(&dice, 300, 640));
        break;
    case 1: push((SDL_Event){.type = SDL_RENDER_DEVICE_RESET}); break;
    case 2: push_key(roll_below(&dice, 4) ? SDLK_F11 : SDLK_F12, 0); break;
    case 3: rig.editor->screen.open_groups = roll_below(&dice, 1024); break;
    case 4:
    case 5:
        push((SDL_Event){.window = {.type = SDL_WINDOWEVENT,
                                    .event = HAPPENINGS[roll_below(&dice, COUNT_OF(HAPPENINGS))]}});
        break;
    default: rig_drop(FILES[roll_below(&dice, COUNT_OF(FILES))]); break;
    }
}

static void do_something(void) {
    static const char SYMBOLS[] = "+-=..,,[]?01112345566789";
    const uint32_t choice = roll_below(&dice, 100);
    if (choice < 35) {
        press_any_key();
    } else if (choice < 50) {
        push_text((const char[]){SYMBOLS[roll_below(&dice, sizeof SYMBOLS - 1)], '\0'});
    } else if (choice < 80) {
        use_a_button();
    } else if (choice < 93) {
        push((SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL, .preciseY = (float)roll(&dice, -8, 8)}});
    } else if (choice < 98) {
        type_a_value();
    } else {
        do_something_rare();
    }
}

/* The extremes are reached and checked, but staying there would make every event slow. */
static void shrink(const char *name, const char *value) {
    Command command = command_settings(rig_settings());
    Problem problem;
    assert_true(setting_parse(setting_find(name, NULL), span_of(value), &command.settings.values,
                              &problem));
    command.settings.sets_count = strcmp(name, "flock.count") == 0;
    timeline_apply(rig.editor->timeline, command);
}

static void keep_it_small(void) {
    if (boids_count(rig.world) > MOST_BOIDS) shrink("flock.count", "150");
    if (rig_settings()->life.max_count > MOST_BOIDS) shrink("life.max_count", "300");
    if (rig_settings()->predators.count > 50) shrink("predators.count", "3");
    if (editor_model(rig.editor).obstacle_count > MOST_OBSTACLES) rig_key('x', 0);
    if (editor_model(rig.editor).recorded_seconds > 0.1) session_stop_recording(rig.session);
    snprintf(rig.editor->folder, sizeof rig.editor->folder, "saves-%lu",
             event_count / EVENTS_A_FOLDER);
}

/* The dialog for files could lead anywhere, and save there. */
static void keep_it_at_home(void) {
    const char *home = rig.editor->home, *folder = rig.editor->browsing.listing.folder;
    if (folder[0] == '\0' || strncmp(folder, home, strlen(home)) == 0) return;
    rig.editor->browsing.listing.folder[0] = '\0';
    screen_show_dialog(&rig.editor->screen, DIALOG_NONE);
}

static void check_state(void) {
    const Editor *editor = rig.editor;
    const Camera *camera = &editor->viewpoint.camera;
    Problem problem;
    assert_all_finite_and_inside(rig.world);
    assert_true(settings_check(rig_settings(), &problem));
    assert_true(isfinite(camera->center.x) && isfinite(camera->center.y) && camera->zoom >= 1);
    assert_true(isfinite(camera_scale(camera)) && isfinite(editor->screen.panel_scroll.offset));
    assert_true(editor->selection.exists || editor->selection.step == WALK_WHOLE);
}

static void play(unsigned long events) {
    unsigned long next_picture = event_count;
    for (const unsigned long end = event_count + events; event_count < end;) {
        do_something();
        while (SDL_HasEvents(SDL_QUIT, SDL_LASTEVENT - 1)) {
            loop_take_events(&rig.loop, rig.now);
            rig.editor->wants_quit = false;
        }
        storage_finish(rig.editor);
        if (roll_below(&dice, 8) == 0) {
            rig.now += roll(&dice, 0, 0.03);
            editor_update(rig.editor, rig.now, 0.0005);
        }
        if (event_count >= next_picture) {
            next_picture += EVENTS_A_PICTURE;
            rig.now += roll(&dice, 0, 0.7);
            rig_frame();
        }
        check_state();
        keep_it_small();
        keep_it_at_home();
    }
}

static void random_events_break_nothing(void **state) {
    (void)state;
    write_text("scene.ini",
               "[flock]\ncount = 120\nspecies = 3\n[predators]\ncount = 2\n[obstacles]\n"
               "circle = 400 300 60\nwall = -50 100 700 500 4\n"
               "[script]\nat = 0 say %s\nat = 0.1 to 1 set flock.count=60\n");
    write_text("tiny.ini",
               "[world]\nsize = 10x10\nedges = bounce\n[flock]\ncount = 40\nmodel = couzin\n");
    write_text("table.csv", "id,x,y\n4294967295,5,5\n0,5,5\n7,-1e9,1e9\n");
    write_text("tracks.txt",
               "t x1 y1 x2 y2\n0 1 1 2 2\n.1 2 1 NA NA\n.2 NA NA NA NA\n.3 3 1 4 2\n.4 4 1 5 2\n");
    write_text("deep.csv", "frame,id,x,y,z\n0,a,0,0,0\n0,b,.1,0,.1\n1,a,0,.1,0\n2,b,0,0,.2\n");
    write_text("bad.ini", "[flock]\ncount = many\n");
    dice = (Dice){seed << 32};
    for (bool is_deep = seed % 2; event_count < event_goal;) {
        rig_open("scene.ini --ui-scale %s --set world.depth=%d",
                 roll_below(&dice, 2) ? "1" : "1.25", is_deep ? 400 : 0);
        is_deep = !is_deep;
        play(SDL_min(event_goal - event_count, (unsigned long)EVENTS_A_SESSION));
        print_message("%lu events\n", event_count);
    }
}

int main(int argc, char **argv) {
    if (argc > 1) event_goal = strtoul(argv[1], NULL, 10);
    if (argc > 2) seed = strtoul(argv[2], NULL, 10);
    const struct CMUnitTest tests[] = {rig_test(random_events_break_nothing)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
