/* What the program runs in: a desktop, or a page in a browser, which can do less. */
#ifndef BOIDS_PLATFORM_HOST_H
#define BOIDS_PLATFORM_HOST_H

#include <stdbool.h>
#include <stdint.h>

typedef enum HostFeature {
    HOST_DESKTOP = 1, /* folders to look into, a terminal, every key, and a window to close */
    HOST_VIDEO = 2,
    HOST_FULLSCREEN = 4
} HostFeature;

/* Whether it has all of a set. */
bool host_has(uint32_t features);

/* A folder whose files the browser hands to the user as downloads; NULL on a desktop. */
const char *host_downloads(void);

/* The address of the page that shared links lead to. */
const char *host_site(void);

#endif
