/* What the page calls (web/program.js). There is no loop here: the page calls web_frame() when the
 * browser wants a picture, and the rest when something happens. Places are in points. */
#ifndef BOIDS_APP_WEB_EXPORTS_H
#define BOIDS_APP_WEB_EXPORTS_H

#include "ui/touch.h"

/* Emscripten exports what is marked as used. */
#define EXPORTED __attribute__((used))

/* The size is in pixels, and `scale` is pixels a point. `link` is empty for none. Returns why it
 * failed, or NULL; in that case call nothing else. */
EXPORTED const char *web_start(int width, int height, float scale, const char *link,
                               bool reduces_motion, bool is_reloaded);

/* `now` is in seconds. Returns how many more may pass before the next call: 0, or up to HUGE_VAL.
 */
EXPORTED double web_frame(double now);

EXPORTED void web_resize(int width, int height, float scale);
EXPORTED void web_follow_fullscreen(bool fullscreen);
EXPORTED void web_lose_focus(void);

/* Writes the last run into PAGE_NEXT_VISIT. */
EXPORTED void web_keep_last_run(void);

EXPORTED void web_point(EventKind kind, float x, float y, Button button, uint8_t modifiers);
EXPORTED void web_turn_wheel(float notches, uint8_t modifiers);
EXPORTED void web_touch(FingerPhase phase, int32_t id, float x, float y);

/* With a KeyboardEvent's key and code. Returns whether the browser should do nothing with it. */
EXPORTED bool web_press_key(const char *key, const char *code, uint8_t modifiers, bool repeated);
EXPORTED void web_type(const char *text);

EXPORTED void web_open_file(const char *path);
EXPORTED void web_open_text(const char *text);
EXPORTED void web_report_failure(const char *text);

#endif
