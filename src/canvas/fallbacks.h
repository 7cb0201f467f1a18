/* Fonts for the characters that the interface's own lacks, found when they are first needed. */
#ifndef BOIDS_CANVAS_FALLBACKS_H
#define BOIDS_CANVAS_FALLBACKS_H

#include <SDL_ttf.h>
#include <stddef.h>

/* A search takes some milliseconds, so only so many are made. */
enum { MOST_FONT_SEARCHES = 16 };

/* Zeroed, it is empty. */
typedef struct Fallbacks {
    TTF_Font *faces[MOST_FONT_SEARCHES];
    uint32_t sought[MOST_FONT_SEARCHES];
    size_t face_count, search_count;
} Fallbacks;

/* The face that has most of a line of valid UTF-8, or `usual` if none has more. Its size is the
 * caller's to set. */
TTF_Font *fallbacks_choose(Fallbacks *fallbacks, TTF_Font *usual, const char *text);

void fallbacks_close(Fallbacks *fallbacks);

#endif
