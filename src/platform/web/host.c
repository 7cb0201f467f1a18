#include "platform/host.h"

#include "platform/web/page.h"

bool host_has(uint32_t features) {
    if (features & HOST_DESKTOP) return false;
    return (!(features & HOST_VIDEO) || page_video_format() != PAGE_VIDEO_NONE) &&
           (!(features & HOST_FULLSCREEN) || page_has_fullscreen());
}

const char *host_downloads(void) {
    return PAGE_DOWNLOADS;
}

const char *host_site(void) {
    static const char *address;
    if (!address) address = page_address();
    return address ? address : "";
}
