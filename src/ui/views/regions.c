/* Where the stage, the panel, the map and the status line lie. */
#include "ui/views/screen.h"

enum { NARROWEST_MAP = 350, WIDEST_MAP = 520 };

/* Of a narrow window's height. */
static const float PANEL_SHEET_SHARE = 0.47F, MAP_SHEET_SHARE = 0.56F;

/* A desktop's window is never so narrow. */
bool screen_is_narrow(const Screen *screen) {
    const float width = screen->ui.window.width;
    return width > 0 && width < LEAST_WINDOW_WIDTH - 40;
}

static float map_width(const Rect window) {
    return roundf(clamped(0.32F * window.width, NARROWEST_MAP, WIDEST_MAP));
}

bool screen_shows_panel(const Screen *screen) {
    const Rect window = screen->ui.window;
    return !screen->panel_hidden &&
           (!screen->shows_map || window.width - map_width(window) >= LEAST_WINDOW_WIDTH);
}

Regions screen_regions(const Screen *screen) {
    Rect rest = screen->ui.window;
    const bool is_narrow = screen_is_narrow(screen), has_panel = screen_shows_panel(screen);
    Regions regions = {.status =
                           cut_bottom(&rest, is_narrow ? NARROW_STATUS_HEIGHT : STATUS_HEIGHT)};
    const Rect whole = rest;
    if (is_narrow) {
        if (has_panel) regions.panel = cut_bottom(&rest, roundf(PANEL_SHEET_SHARE * whole.height));
        if (screen->shows_map)
            regions.map = cut_bottom(&rest, roundf(MAP_SHEET_SHARE * whole.height));
    } else {
        if (has_panel) regions.panel = cut_right(&rest, PANEL_WIDTH);
        if (screen->shows_map) regions.map = cut_right(&rest, map_width(whole));
    }
    regions.stage = rest;
    /* A world that leaves room moves up, and a tall one keeps its size behind the sheet. */
    if (is_narrow)
        regions.stage.height =
            lesser(whole.height,
                   greater(rest.height + SHEET_CORNER, roundf(screen->world_aspect * whole.width)));
    regions.open_stage = rest;
    return regions;
}

Rect screen_stage(const Screen *screen) {
    return screen_regions(screen).stage;
}

Rect screen_stage_with_map(const Screen *screen) {
    Rect stage = screen->ui.window;
    cut_bottom(&stage, screen_regions(screen).status.height);
    if (!screen_is_narrow(screen) && !screen->panel_hidden) cut_right(&stage, PANEL_WIDTH);
    return stage;
}
