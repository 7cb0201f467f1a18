/* The windowed run. */
#ifndef BOIDS_APP_SDL_WINDOW_H
#define BOIDS_APP_SDL_WINDOW_H

struct Session;

/* Shows the session's world in a window until the user quits, a signal comes or the session's
 * steps are done. Returns the exit status, having said on standard error what went wrong. The
 * caller then writes the session's outputs. */
int window_run(struct Session *session);

#endif
