/* The clipboard's text, in UTF-8. */
#ifndef BOIDS_PLATFORM_CLIPBOARD_H
#define BOIDS_PLATFORM_CLIPBOARD_H

/* Returns why it failed, or NULL. */
const char *clipboard_set(const char *text);

/* To free(), or NULL. A browser gives it only while the user presses the keys for pasting. */
char *clipboard_get(void);

#endif
