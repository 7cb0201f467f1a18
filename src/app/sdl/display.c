#include "app/sdl/display.h"

#include "platform/desktop.h"
#include "platform/keyboard_layout.h"
#include "render/icon.h"

#include <string.h>
#include <time.h>

enum { ICON_PIXELS = 64, USUAL_REFRESH_RATE = 60, STALLS_TO_BELIEVE = 4 };

static const float USUAL_DPI = 96;

static void set_hints(void) {
    static const char *const HINTS[][2] = {
        {SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1"},
        {SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0"},
        {SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1"},
        {SDL_HINT_RENDER_BATCHING, "1"},
        {SDL_HINT_VIDEO_MINIMIZE_ON_FOCUS_LOSS, "0"},
        /* By name, since SDL 2.0.20 has no macros for these. */
        {"SDL_WINDOWS_DPI_AWARENESS", "permonitorv2"},
        /* Else sdl2-compat gives a scaled Wayland window its size in pixels, and no sign of the
           scale. */
        {"SDL_VIDEO_WAYLAND_SCALE_TO_DISPLAY", "0"},
        {"SDL_IME_SHOW_UI", "1"},
        {"SDL_APP_NAME", "Boids"},
    };
    /* sdl2-compat's own choices beat an ordinary hint. The user's environment still beats ours. */
    for (size_t i = 0; i < SDL_arraysize(HINTS); i++) {
        if (!SDL_getenv(HINTS[i][0]))
            SDL_SetHintWithPriority(HINTS[i][0], HINTS[i][1], SDL_HINT_OVERRIDE);
    }
}

static bool driver_is(const char *name) {
    return strcmp(SDL_GetCurrentVideoDriver(), name) == 0;
}

/* With no display SDL falls back to a driver that shows nothing, which only a test would want. */
static bool start_video(Problem *problem) {
    const char *asked = SDL_getenv("SDL_VIDEODRIVER");
    SDL_SetMainReady();
    const bool started = SDL_Init(SDL_INIT_VIDEO) == 0;
    const bool unseen =
        started && (driver_is("offscreen") || driver_is("dummy") || driver_is("evdev"));
    if (started && (!unseen || (asked && asked[0] != '\0'))) return true;
    return problem_set(
        problem,
        "there is no display to open a window on%s%s%s; run it on a desktop (is DISPLAY or "
        "WAYLAND_DISPLAY set?), or without a window by --headless --steps N",
        started ? "" : " (", started ? "" : SDL_GetError(), started ? "" : ")");
}

/* X11 and Windows leave scaling to the program. Where an X11 desktop does not say how much, there
 * is only the monitor's size, which is rough, so only a clearly dense one counts. */
static float wanted_scale(const Display *display) {
    if (display->asked_scale > 0) return display->asked_scale;
    float dpi = display->x11_dpi;
    const int index = display->window ? SDL_GetWindowDisplayIndex(display->window) : 0;
    if (!driver_is("x11") && !driver_is("windows")) return 1;
    if (dpi <= 0 && SDL_GetDisplayDPI(index, NULL, &dpi, NULL) != 0) return 1;
    if (display->x11_dpi > 0 || driver_is("windows")) return clamped(dpi / USUAL_DPI, 0.5F, 4);
    return dpi < 1.4F * USUAL_DPI ? 1 : lesser(roundf(2 * dpi / USUAL_DPI) / 2, 3);
}

static bool create_window(Display *display, const Options *options) {
    int width = options->window_width, height = options->window_height;
    SDL_Rect desk;
    if (!options->has_window_size && SDL_GetDisplayUsableBounds(0, &desk) == 0) {
        width = SDL_min((int)((float)width * wanted_scale(display)), desk.w);
        height = SDL_min((int)((float)height * wanted_scale(display)), desk.h);
    }
    const Uint32 flags = SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI;
    display->window = SDL_CreateWindow("Boids", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED,
                                       SDL_max(width, LEAST_WINDOW_WIDTH),
                                       SDL_max(height, LEAST_WINDOW_HEIGHT), flags);
    return display->window != NULL;
}

/* The frame's size is known only once the window is shown, and SDL centers in the whole display,
 * taskbar and all. */
static void fit_to_desk(SDL_Window *window, bool may_shrink) {
    SDL_Rect desk;
    int top = 0, left = 0, bottom = 0, right = 0, width = 0, height = 0;
    if (SDL_GetDisplayUsableBounds(SDL_GetWindowDisplayIndex(window), &desk) != 0 ||
        SDL_GetWindowBordersSize(window, &top, &left, &bottom, &right) != 0 || top == 0)
        return;
    desk = (SDL_Rect){desk.x + left, desk.y + top, desk.w - left - right, desk.h - top - bottom};
    SDL_GetWindowSize(window, &width, &height);
    if (may_shrink) SDL_SetWindowSize(window, SDL_min(width, desk.w), SDL_min(height, desk.h));
    SDL_SetWindowPosition(window, desk.x + SDL_max(desk.w - width, 0) / 2,
                          desk.y + SDL_max(desk.h - height, 0) / 2);
}

static bool covers_screen(SDL_Window *window) {
    SDL_Rect screen;
    int width = 0, height = 0;
    SDL_GetWindowSize(window, &width, &height);
    return SDL_GetDisplayBounds(SDL_GetWindowDisplayIndex(window), &screen) == 0 &&
           width == screen.w && height == screen.h;
}

static bool is_emulated(SDL_Renderer *renderer) {
    static const char *const EMULATORS[] = {"llvmpipe", "softpipe", "swrast", "SwiftShader"};
    enum { GL_RENDERER_NAME = 0x1F01 };
    SDL_RendererInfo info;
    if (SDL_GetRendererInfo(renderer, &info) != 0 || info.flags & SDL_RENDERER_SOFTWARE) {
        return true;
    }
    if (strncmp(info.name, "opengl", strlen("opengl")) != 0) return false;

    const char *(*get_string)(unsigned) = NULL;
    void *address = SDL_GL_GetProcAddress("glGetString");
    memcpy(&get_string, &address, sizeof get_string);
    const char *name = get_string != NULL ? get_string(GL_RENDERER_NAME) : NULL;
    for (size_t i = 0; name && i < SDL_arraysize(EMULATORS); i++) {
        if (strstr(name, EMULATORS[i]) != NULL) return true;
    }
    return false;
}

static void destroy_renderer(Display *display) {
    if (display->renderer) SDL_DestroyRenderer(display->renderer); /* and its textures */
    display->renderer = NULL;
    display->texture = NULL;
}

static void create_renderer(Display *display) {
    display->renderer = SDL_CreateRenderer(display->window, -1, SDL_RENDERER_PRESENTVSYNC);
    SDL_RendererInfo info = {0};
    if (display->renderer) SDL_GetRendererInfo(display->renderer, &info);
    const int limit = SDL_min(info.max_texture_width, info.max_texture_height);
    display->largest_texture = limit > 0 ? limit : MAX_CANVAS_SIDE;
}

/* Only X11 is both often without a GPU and quick without one. There SDL_RENDER_DRIVER=software
 * asks for the surface, and any other name for that renderer, emulated or not. */
static bool choose_presenter(Display *display, const Options *options) {
    const char *asked = SDL_GetHint(SDL_HINT_RENDER_DRIVER);
    const bool x11 = driver_is("x11");
    if (!x11 || !asked || SDL_strcasecmp(asked, "software") != 0) create_renderer(display);
    if (display->renderer && (!x11 || asked || !is_emulated(display->renderer))) {
        return true;
    }
    /* A window that has been set up for OpenGL is no use for this. */
    destroy_renderer(display);
    SDL_DestroyWindow(display->window);
    display->window = NULL;
    SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    return create_window(display, options);
}

static void set_icon(SDL_Window *window) {
    SDL_Surface *icon =
        SDL_CreateRGBSurfaceWithFormat(0, ICON_PIXELS, ICON_PIXELS, 32, SDL_PIXELFORMAT_ARGB8888);
    if (!icon) return;
    const Canvas canvas = canvas_over(icon->pixels, icon->w, icon->h, icon->pitch / 4);
    icon_draw(&canvas);
    SDL_SetWindowIcon(window, icon);
    SDL_FreeSurface(icon);
}

bool display_open(Display *display, const Options *options, Problem *problem) {
    *display = (Display){.asked_scale = options->ui_scale};
    set_hints();
    if (!start_video(problem)) {
        display_close(display);
        return false;
    }
    if (driver_is("x11")) display->x11_dpi = desktop_x11_dpi();
    if (!create_window(display, options) || !choose_presenter(display, options)) {
        problem_set(problem, "cannot open a window: %s", SDL_GetError());
        display_close(display);
        return false;
    }
    keyboard_layout_follow(display->window);
    set_icon(display->window);
    SDL_SetWindowMinimumSize(display->window, LEAST_WINDOW_WIDTH, LEAST_WINDOW_HEIGHT);
    SDL_ShowWindow(display->window);
    SDL_PumpEvents();
    fit_to_desk(display->window, !options->has_window_size);
    display->covers_screen = covers_screen(display->window);
    display_set_fullscreen(display, options->fullscreen);
    desktop_drop_own_console();
    SDL_PumpEvents(); /* for the size that the window manager has settled on */
    return true;
}

void display_close(Display *display) {
    destroy_renderer(display);
    canvas_free(&display->own);
    if (display->window) SDL_DestroyWindow(display->window);
    *display = (Display){0};
    SDL_Quit();
}

static void size_in_pixels(const Display *display, int *width, int *height) {
    if (!display->renderer || SDL_GetRendererOutputSize(display->renderer, width, height) != 0) {
        SDL_GetWindowSize(display->window, width, height);
    }
}

float display_density(const Display *display) {
    int pixels = 0, units = 0, height = 0;
    size_in_pixels(display, &pixels, &height);
    SDL_GetWindowSize(display->window, &units, &height);
    return pixels > 0 && units > 0 ? (float)pixels / (float)units : 1;
}

Dimensions display_dimensions(const Display *display) {
    int width = 0, height = 0;
    size_in_pixels(display, &width, &height);
    /* A tiling window manager may ignore the least size. */
    width = SDL_clamp(width, 1, MAX_CANVAS_SIDE);
    height = SDL_clamp(height, 1, MAX_CANVAS_SIDE);
    const float most =
        lesser((float)width / LEAST_WINDOW_WIDTH, (float)height / LEAST_WINDOW_HEIGHT);
    const float scale = lesser(wanted_scale(display) * display_density(display), most);
    return (Dimensions){width, height, greater(scale, 0.25F)};
}

double display_period(const Display *display) {
    SDL_DisplayMode mode = {0};
    SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(display->window), &mode);
    return 1.0 / (mode.refresh_rate > 0 ? mode.refresh_rate : USUAL_REFRESH_RATE);
}

static void note_fullscreen(Display *display, bool fullscreen) {
    display->fullscreen = fullscreen;
    (fullscreen ? SDL_DisableScreenSaver : SDL_EnableScreenSaver)();
}

void display_set_fullscreen(Display *display, bool fullscreen) {
    if (fullscreen == display->fullscreen) return;
    note_fullscreen(display, fullscreen);
    /* SDL2 misses what a window manager does, and ignores a request that it thinks is met. */
    if (fullscreen == ((SDL_GetWindowFlags(display->window) & SDL_WINDOW_FULLSCREEN) != 0))
        SDL_SetWindowFullscreen(display->window, fullscreen ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
    SDL_SetWindowFullscreen(display->window, fullscreen ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
    display->covers_screen = covers_screen(display->window);
}

bool display_follow_fullscreen(Display *display) {
    const bool covers = covers_screen(display->window),
               has_changed = covers != display->covers_screen;
    display->covers_screen = covers;
    if (has_changed) note_fullscreen(display, covers);
    return has_changed;
}

bool display_is_unseen(const Display *display) {
    return SDL_GetWindowFlags(display->window) & (SDL_WINDOW_MINIMIZED | SDL_WINDOW_HIDDEN);
}

bool display_may_stall(const Display *display) {
    return driver_is("wayland") && !(SDL_GetWindowFlags(display->window) & SDL_WINDOW_INPUT_FOCUS);
}

bool display_is_stalled(const Display *display) {
    return display->stalled_frames >= STALLS_TO_BELIEVE;
}

static bool can_draw_on(const SDL_Surface *surface, Dimensions dimensions) {
    const Uint32 format = surface->format->format;
    return (format == SDL_PIXELFORMAT_RGB888 || format == SDL_PIXELFORMAT_ARGB8888) &&
           surface->w == dimensions.width && surface->h == dimensions.height;
}

bool display_begin(Display *display, Dimensions dimensions, Canvas *canvas) {
    if (!display->renderer) {
        const SDL_Surface *surface = SDL_GetWindowSurface(display->window);
        if (!surface) return false;
        if (can_draw_on(surface, dimensions)) {
            *canvas = canvas_over(surface->pixels, surface->w, surface->h, surface->pitch / 4);
            return true;
        }
    }
    Canvas *own = &display->own;
    if (own->width != dimensions.width || own->height != dimensions.height) {
        canvas_free(own);
        if (display->texture) SDL_DestroyTexture(display->texture);
        display->texture = NULL;
        if (!canvas_create(own, dimensions.width, dimensions.height)) return SDL_OutOfMemory() == 0;
    }
    *canvas = *own;
    return true;
}

/* Metal and Direct3D 9 lack the format without alpha, and SDL would convert every frame. */
static Uint32 texture_format(SDL_Renderer *renderer) {
    SDL_RendererInfo info = {0};
    SDL_GetRendererInfo(renderer, &info);
    for (Uint32 i = 0; i < info.num_texture_formats; i++) {
        if (info.texture_formats[i] == SDL_PIXELFORMAT_RGB888) return SDL_PIXELFORMAT_RGB888;
    }
    return SDL_PIXELFORMAT_ARGB8888;
}

/* Wayland never says that a window is minimized. It just stops asking for frames, and SDL then
 * waits idly for several refreshes. */
static void present_and_watch(Display *display) {
    const double began = system_seconds();
    const clock_t used = clock();
    SDL_RenderPresent(display->renderer);
    const double idle = system_seconds() - began - (double)(clock() - used) / CLOCKS_PER_SEC / 2;
    const bool has_stalled = display_may_stall(display) && idle > 2.5 * display_period(display);
    display->stalled_frames =
        has_stalled ? SDL_min(display->stalled_frames + 1, STALLS_TO_BELIEVE) : 0;
}

static bool create_texture(Display *display) {
    const int most = display->largest_texture;
    display->texture = SDL_CreateTexture(
        display->renderer, texture_format(display->renderer), SDL_TEXTUREACCESS_STREAMING,
        SDL_min(display->own.width, most), SDL_min(display->own.height, most));
    return display->texture && SDL_SetTextureBlendMode(display->texture, SDL_BLENDMODE_NONE) == 0;
}

/* The output is larger than the canvas only where that is at its limit, and it is then stretched.
 */
static bool copy_tile(const Display *display, SDL_Rect tile) {
    const Canvas *own = &display->own;
    int width = 0, height = 0;
    size_in_pixels(display, &width, &height);
    const SDL_Point from = {tile.x * width / own->width, tile.y * height / own->height};
    const SDL_Rect used = {0, 0, tile.w, tile.h};
    const SDL_Rect place = {from.x, from.y, (tile.x + tile.w) * width / own->width - from.x,
                            (tile.y + tile.h) * height / own->height - from.y};
    return SDL_UpdateTexture(display->texture, &used, canvas_row(own, tile.y) + tile.x,
                             own->stride * 4) == 0 &&
           SDL_RenderCopy(display->renderer, display->texture, &used, &place) == 0;
}

/* A window that is larger than any texture goes through the one texture a tile at a time. */
static bool present_texture(Display *display) {
    if (!display->texture && !create_texture(display)) return false;
    const int width = display->own.width, height = display->own.height,
              side = display->largest_texture;
    for (int y = 0; y < height; y += side) {
        for (int x = 0; x < width; x += side) {
            const SDL_Rect tile = {x, y, SDL_min(side, width - x), SDL_min(side, height - y)};
            if (!copy_tile(display, tile)) return false;
        }
    }
    present_and_watch(display);
    return true;
}

bool display_present(Display *display, const Canvas *canvas) {
    if (display->renderer) return present_texture(display);
    SDL_Surface *surface = SDL_GetWindowSurface(display->window);
    if (!surface) return false;
    if (canvas->pixels != surface->pixels) {
        SDL_ConvertPixels(SDL_min(canvas->width, surface->w), SDL_min(canvas->height, surface->h),
                          SDL_PIXELFORMAT_RGB888, canvas->pixels, canvas->stride * 4,
                          surface->format->format, surface->pixels, surface->pitch);
    }
    return SDL_UpdateWindowSurfaceRects(
               display->window, &(SDL_Rect){0, 0, SDL_min(canvas->width, surface->w), surface->h},
               1) == 0;
}

/* If no renderer is to be had any more, the window's surface takes over. */
void display_recover(Display *display) {
    if (!display->renderer) return;
    destroy_renderer(display);
    create_renderer(display);
}
