#include "platform/clipboard.h"

#include "platform/web/page.h"

#include <stddef.h>

/* A refusal comes later, and the page reports it. */
const char *clipboard_set(const char *text) {
    page_copy(text);
    return NULL;
}

char *clipboard_get(void) {
    return page_pasted();
}
