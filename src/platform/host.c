/* For every desktop. */
#include "platform/host.h"

#include <stdlib.h>

bool host_has(uint32_t features) {
    (void)features;
    return true;
}

const char *host_downloads(void) {
    return NULL;
}

const char *host_site(void) {
    const char *site = getenv("BOIDS_SITE");
    return site && site[0] != '\0' ? site : USUAL_SITE;
}
