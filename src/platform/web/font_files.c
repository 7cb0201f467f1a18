/* A page cannot read the system's fonts, so it brings its own. */
#include "platform/font_files.h"

#include "platform/web/page.h"

bool font_files_find(FontFile *regular, FontFile *bold) {
    *regular = (FontFile){PAGE_FONTS "/Inter-Regular.otf", 0};
    *bold = (FontFile){PAGE_FONTS "/Inter-SemiBold.otf", 0};
    return true;
}

const char *font_files_advice(void) {
    return "load the page again";
}

bool font_files_find_for(uint32_t character, size_t attempt, FontFile *file) {
    (void)character, (void)attempt, (void)file;
    return false;
}
