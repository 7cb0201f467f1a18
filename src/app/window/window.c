#include "app/window/window.h"

#include <stdio.h>

int window_run(struct Session *session) {
    (void)session;
    fputs("boids: this build has no window; use --headless\n", stderr);
    return 1;
}
