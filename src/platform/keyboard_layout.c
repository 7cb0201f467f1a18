#include "platform/keyboard_layout.h"

#include <SDL.h>
#include <SDL_syswm.h>

#if defined(HAVE_X11) && defined(SDL_VIDEO_DRIVER_X11)

#include <X11/XKBlib.h>

static int xkb_event_type;

/* SDL does heed a MappingNotify, which X11 sends only when the layouts themselves change. Put at
 * the head of the queue, it comes before the next key. */
static int filter_event(void *display, SDL_Event *event) {
    if (event->type != SDL_SYSWMEVENT) return 1;
    const XkbAnyEvent *xkb = (const XkbAnyEvent *)&event->syswm.msg->msg.x11.event;
    if (xkb->type == xkb_event_type && xkb->xkb_type == XkbStateNotify) {
        XEvent notice = {
            .xmapping = {.type = MappingNotify, .display = display, .request = MappingPointer}};
        XPutBackEvent(display, &notice);
    }
    return 0;
}

void keyboard_layout_follow(SDL_Window *window) {
    SDL_SysWMinfo info;
    SDL_VERSION(&info.version);
    if (!SDL_GetWindowWMInfo(window, &info) || info.subsystem != SDL_SYSWM_X11) return;
    Display *display = info.info.x11.display;
    if (!XkbQueryExtension(display, NULL, &xkb_event_type, NULL, NULL, NULL)) return;
    XkbSelectEventDetails(display, XkbUseCoreKbd, XkbStateNotify, XkbGroupStateMask,
                          XkbGroupStateMask);
    SDL_SetEventFilter(filter_event, display);
    SDL_EventState(SDL_SYSWMEVENT, SDL_ENABLE);
}

#else

void keyboard_layout_follow(SDL_Window *window) {
    (void)window;
}

#endif
