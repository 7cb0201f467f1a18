#include "platform/desktop.h"

#include "platform/system.h"

#include <stdlib.h>
#include <string.h>

#ifdef HAVE_X11

#include <X11/Xlib.h>
#include <poll.h>

enum { MOST_CLIPBOARD_BYTES = 1 << 30 };
static const double PATIENCE_SECONDS = 1;

float desktop_x11_dpi(void) {
    Display *display = XOpenDisplay(NULL);
    if (!display) return 0;
    const char *resources = XResourceManagerString(display);
    const char *line = resources ? strstr(resources, "Xft.dpi:") : NULL;
    const long dpi = line ? strtol(line + strlen("Xft.dpi:"), NULL, 10) : 0;
    XCloseDisplay(display);
    return (float)dpi;
}

typedef struct Transfer {
    Display *display;
    Window window;
    Atom property;
    void (*serve)(void);
    char *text;
    size_t length;
} Transfer;

static bool await_event(const Transfer *transfer, int type, XEvent *event) {
    const Deadline deadline = deadline_in(PATIENCE_SECONDS);
    struct pollfd connection = {ConnectionNumber(transfer->display), POLLIN, 0};
    while (!deadline_has_passed(deadline)) {
        if (!XPending(transfer->display)) {
            transfer->serve();
            poll(&connection, 1, 5);
            continue;
        }
        XNextEvent(transfer->display, event);
        if (event->type == type &&
            (type != PropertyNotify || event->xproperty.state == PropertyNewValue))
            return true;
    }
    return false;
}

/* Adds the property's text and deletes it, which asks for more. Returns its type, or None. */
static Atom take_piece(Transfer *transfer, unsigned long *length) {
    Atom type = None;
    int format = 0;
    unsigned long left = 0;
    unsigned char *piece = NULL;
    if (XGetWindowProperty(transfer->display, transfer->window, transfer->property, 0,
                           MOST_CLIPBOARD_BYTES / 4, True, AnyPropertyType, &type, &format, length,
                           &left, &piece) != Success)
        return None;
    if (format != 8) *length = 0;
    const size_t total = transfer->length + *length;
    char *text = total < MOST_CLIPBOARD_BYTES ? realloc(transfer->text, total + 1) : NULL;
    if (text) {
        if (piece) memcpy(text + transfer->length, piece, *length);
        text[total] = '\0';
        transfer->text = text;
        transfer->length = total;
    }
    XFree(piece);
    return text ? type : None;
}

static bool receive(Transfer *transfer) {
    Display *display = transfer->display;
    XSelectInput(display, transfer->window, PropertyChangeMask);
    XConvertSelection(display, XInternAtom(display, "CLIPBOARD", False),
                      XInternAtom(display, "UTF8_STRING", False), transfer->property,
                      transfer->window, CurrentTime);
    XEvent event;
    unsigned long length = 0;
    if (!await_event(transfer, SelectionNotify, &event) || event.xselection.property == None)
        return false;
    const Atom type = take_piece(transfer, &length);
    if (type != XInternAtom(display, "INCR", False)) return type != None;
    do {
        if (!await_event(transfer, PropertyNotify, &event) || take_piece(transfer, &length) == None)
            return false;
    } while (length > 0);
    return true;
}

char *desktop_x11_clipboard(void (*serve)(void)) {
    Display *display = XOpenDisplay(NULL);
    if (!display) return NULL;
    Transfer transfer = {
        display, XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0),
        .property = XInternAtom(display, "BOIDS_PASTE", False), .serve = serve};
    const bool is_whole = receive(&transfer);
    XCloseDisplay(display);
    if (is_whole) return transfer.text;
    free(transfer.text);
    return NULL;
}

#else

float desktop_x11_dpi(void) {
    return 0;
}

char *desktop_x11_clipboard(void (*serve)(void)) {
    (void)serve;
    return NULL;
}

#endif

#ifdef _WIN32

#include <windows.h>

void desktop_drop_own_console(void) {
    DWORD processes[2];
    if (GetConsoleProcessList(processes, 2) == 1) FreeConsole();
}

static struct {
    void (*call)(void *context);
    void *context;
    UINT_PTR timer;
} heartbeat;

static void CALLBACK beat(HWND window, UINT message, UINT_PTR timer, DWORD time) {
    (void)window, (void)message, (void)timer, (void)time;
    if (heartbeat.call) heartbeat.call(heartbeat.context);
}

void desktop_set_heartbeat(void (*call)(void *context), void *context) {
    enum { MILLISECONDS = 15 };
    if (heartbeat.timer) KillTimer(NULL, heartbeat.timer);
    heartbeat.call = call;
    heartbeat.context = context;
    heartbeat.timer = call ? SetTimer(NULL, 0, MILLISECONDS, beat) : 0;
}

#else

void desktop_drop_own_console(void) {
}

void desktop_set_heartbeat(void (*call)(void *context), void *context) {
    (void)call, (void)context;
}

#endif
