#include "canvas/fallbacks.h"

#include "base/utf8.h"
#include "platform/font_files.h"

#include <string.h>

enum { TRIAL_SIZE = 12 };

/* `first` gets the first that it lacks. */
static size_t count_lacking(TTF_Font *face, const char *text, uint32_t *first) {
    size_t count = 0;
    for (size_t left = strlen(text), length; left > 0 && (length = utf8_next(text, left)) > 0;
         text += length, left -= length) {
        const uint32_t character = utf8_decode(text, length);
        if (length > 1 && !TTF_GlyphIsProvided32(face, character) && count++ == 0)
            *first = character;
    }
    return count;
}

static void seek(Fallbacks *fallbacks, uint32_t character) {
    for (size_t i = 0; i < fallbacks->search_count; i++) {
        if (fallbacks->sought[i] == character) return;
        if (i < fallbacks->face_count && TTF_GlyphIsProvided32(fallbacks->faces[i], character))
            return;
    }
    if (fallbacks->search_count == MOST_FONT_SEARCHES) return;
    fallbacks->sought[fallbacks->search_count++] = character;
    FontFile file;
    for (size_t attempt = 0; font_files_find_for(character, attempt, &file); attempt++) {
        TTF_Font *face = TTF_OpenFontIndex(file.path, TRIAL_SIZE, file.face);
        /* A font of colored pictures comes in one large size, whatever is asked for. */
        if (face && TTF_FontHeight(face) < 3 * TRIAL_SIZE &&
            TTF_GlyphIsProvided32(face, character)) {
            TTF_SetFontHinting(face, TTF_HINTING_LIGHT_SUBPIXEL);
            fallbacks->faces[fallbacks->face_count++] = face;
            return;
        }
        if (face) TTF_CloseFont(face);
    }
}

TTF_Font *fallbacks_choose(Fallbacks *fallbacks, TTF_Font *usual, const char *text) {
    uint32_t character = 0;
    TTF_Font *best = usual;
    size_t fewest = count_lacking(usual, text, &character);
    if (fewest > 0) seek(fallbacks, character);
    for (size_t i = 0; fewest > 0 && i < fallbacks->face_count; i++) {
        const size_t lacking = count_lacking(fallbacks->faces[i], text, &character);
        if (lacking >= fewest) continue;
        best = fallbacks->faces[i];
        fewest = lacking;
    }
    return best;
}

void fallbacks_close(Fallbacks *fallbacks) {
    while (fallbacks->face_count > 0) TTF_CloseFont(fallbacks->faces[--fallbacks->face_count]);
}
