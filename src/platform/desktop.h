/* What SDL2 leaves out of a desktop. Each does nothing on a system that has no need of it. */
#ifndef BOIDS_PLATFORM_DESKTOP_H
#define BOIDS_PLATFORM_DESKTOP_H

/* The dots an inch that an X11 desktop asks programs to assume, or 0 if it does not say. */
float desktop_x11_dpi(void);

/* The clipboard of X11, even if it comes in pieces, as a long text does. To free(), or NULL. It
 * calls `serve` while it waits, since the text may be the program's own to give. */
char *desktop_x11_clipboard(void (*serve)(void));

/* Closes the console that Windows opens for a program that was not started from one. */
void desktop_drop_own_console(void);

/* While Windows moves a window, it keeps the thread in a loop of its own. This has `call` made
 * from any such loop, about once a frame. NULL ends that. */
void desktop_set_heartbeat(void (*call)(void *context), void *context);

#endif
