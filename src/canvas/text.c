#include "canvas/text.h"

#include "base/utf8.h"
#include "canvas/fallbacks.h"
#include "platform/font_files.h"
#include "platform/host.h"

#include <SDL_ttf.h>
#include <stdlib.h>
#include <string.h>

typedef struct StyleMetrics {
    float size, line_height; /* pixels at scale 1 */
    bool bold;
} StyleMetrics;

static const StyleMetrics STYLES[TEXT_STYLE_COUNT] = {
    [TEXT_SMALL] = {11, 15, false},  [TEXT_SMALL_BOLD] = {11, 15, true},
    [TEXT_BODY] = {13, 18, false},   [TEXT_BOLD] = {13, 18, true},
    [TEXT_HEADING] = {16, 22, true}, [TEXT_TITLE] = {22, 30, true},
};

/* A line may be in any of the CACHE_WAYS places of the set that its hash picks. */
enum { CACHE_SETS = 512, CACHE_WAYS = 4 };

typedef struct Line {
    char *text; /* as given, not ended; NULL while the place is free */
    size_t length;
    TextStyle style;
    uint64_t last_use;
    int width, height;
    int ascent;        /* of its face */
    uint8_t *coverage; /* NULL until the line is first drawn */
} Line;

struct Fonts {
    TTF_Font *faces[TEXT_STYLE_COUNT];
    int baselines[TEXT_STYLE_COUNT]; /* from the top of a line */
    Fallbacks fallbacks;
    float scale;
    uint64_t uses;
    Line cache[CACHE_SETS][CACHE_WAYS];
};

/* The cache */

static void forget(Line *line) {
    free(line->text);
    free(line->coverage);
    *line = (Line){0};
}

static void forget_all(Fonts *fonts) {
    for (size_t set = 0; set < CACHE_SETS; set++) {
        for (size_t way = 0; way < CACHE_WAYS; way++) forget(&fonts->cache[set][way]);
    }
}

static Line *cache_set(Fonts *fonts, TextStyle style, const char *text, size_t length) {
    uint32_t hash = style;
    for (size_t i = 0; i < length; i++) hash = (hash + (uint8_t)text[i]) * 0x9E3779B1U;
    return fonts->cache[(hash >> 16) % CACHE_SETS];
}

static float pixel_size(const Fonts *fonts, TextStyle style) {
    return roundf(STYLES[style].size * fonts->scale);
}

static TTF_Font *face_for(Fonts *fonts, TextStyle style, const char *clean) {
    TTF_Font *face = fallbacks_choose(&fonts->fallbacks, fonts->faces[style], clean);
    if (face != fonts->faces[style]) TTF_SetFontSize(face, (int)pixel_size(fonts, style));
    return face;
}

static void measure(Fonts *fonts, Line *line) {
    char clean[UTF8_CLEAN_SIZE(MAX_TEXT_BYTES)];
    utf8_clean(line->text, line->length, clean);
    if (TTF_SizeUTF8(face_for(fonts, line->style, clean), clean, &line->width, NULL) != 0)
        line->width = 0;
}

/* The first `length` bytes of `text`, measured. NULL when they are none or memory runs out. */
static Line *find_line(Fonts *fonts, TextStyle style, const char *text, size_t length) {
    if (length == 0) return NULL;
    Line *set = cache_set(fonts, style, text, length), *oldest = set;
    for (Line *line = set; line < set + CACHE_WAYS; line++) {
        if (line->length == length && line->style == style && !memcmp(line->text, text, length)) {
            line->last_use = ++fonts->uses;
            return line;
        }
        if (line->last_use < oldest->last_use) oldest = line;
    }
    char *copy = malloc(length);
    if (!copy) return NULL;
    memcpy(copy, text, length);
    forget(oldest);
    *oldest = (Line){.text = copy, .length = length, .style = style, .last_use = ++fonts->uses};
    measure(fonts, oldest);
    return oldest;
}

static void render_with(TTF_Font *face, const char *clean, Line *line) {
    line->ascent = TTF_FontAscent(face);
    /* Shaded text has a byte a pixel, which runs from the background at 0 to the ink at 255. */
    SDL_Surface *surface = TTF_RenderUTF8_Shaded(face, clean, (SDL_Color){255, 255, 255, 255},
                                                 (SDL_Color){0, 0, 0, 255});
    if (!surface) return;
    const size_t width = (size_t)line->width, rows = (size_t)surface->h;
    const size_t copied = (size_t)SDL_min(line->width, surface->w);
    line->height = surface->h;
    line->coverage = calloc(rows, width);
    for (size_t y = 0; line->coverage && y < rows; y++) {
        const uint8_t *row = (const uint8_t *)surface->pixels + y * (size_t)surface->pitch;
        memcpy(line->coverage + y * width, row, copied);
    }
    SDL_FreeSurface(surface);
}

static void render(Fonts *fonts, Line *line) {
    char clean[UTF8_CLEAN_SIZE(MAX_TEXT_BYTES)];
    utf8_clean(line->text, line->length, clean);
    render_with(face_for(fonts, line->style, clean), clean, line);
}

/* Opening and sizing */

static bool open_faces(Fonts *fonts, const FontFile *regular, const FontFile *bold) {
    for (size_t style = 0; style < TEXT_STYLE_COUNT; style++) {
        const FontFile *file = STYLES[style].bold ? bold : regular;
        TTF_Font *face = TTF_OpenFontIndex(file->path, (int)STYLES[style].size, file->face);
        if (!face) return false;
        fonts->faces[style] = face;
        TTF_SetFontHinting(face, TTF_HINTING_LIGHT_SUBPIXEL);
        const bool lacks_bold = bold->face == regular->face && !strcmp(bold->path, regular->path);
        if (STYLES[style].bold && lacks_bold) TTF_SetFontStyle(face, TTF_STYLE_BOLD);
    }
    return true;
}

static bool open_chosen(Fonts *fonts, const char *path, Problem *problem) {
    FontFile regular = {0}, bold = {0};
    if (path) {
        SDL_strlcpy(regular.path, path, sizeof regular.path);
        bold = regular;
    } else if (!font_files_find(&regular, &bold)) {
        return problem_set(problem,
                           "no font was found for the window's text; %s, or name a .ttf or .otf "
                           "file with --font FILE",
                           font_files_advice());
    }
    if (open_faces(fonts, &regular, &bold)) return true;
    return problem_set(
        problem, "cannot read the font \"%s\" (%s); name a .ttf or .otf file with --font FILE",
        regular.path, TTF_GetError());
}

Fonts *fonts_open(const char *path, Problem *problem) {
    Fonts *fonts = calloc(1, sizeof *fonts);
    if (!fonts || TTF_Init() != 0) {
        problem_set(problem, "cannot set up text: %s", fonts ? TTF_GetError() : "out of memory");
        free(fonts);
        return NULL;
    }
    if (!open_chosen(fonts, path, problem)) {
        fonts_close(fonts);
        return NULL;
    }
    fonts_set_scale(fonts, 1);
    return fonts;
}

void fonts_close(Fonts *fonts) {
    if (!fonts) return;
    forget_all(fonts);
    for (size_t style = 0; style < TEXT_STYLE_COUNT; style++) {
        if (fonts->faces[style]) TTF_CloseFont(fonts->faces[style]);
    }
    fallbacks_close(&fonts->fallbacks);
    free(fonts);
    TTF_Quit();
}

void fonts_set_scale(Fonts *fonts, float scale) {
    scale = clamped(scale, 0.25F, 16);
    if (scale == fonts->scale) return;
    fonts->scale = scale;
    forget_all(fonts);
    for (TextStyle style = 0; style < TEXT_STYLE_COUNT; style++) {
        TTF_Font *face = fonts->faces[style];
        const float size = pixel_size(fonts, style);
        TTF_SetFontSize(face, (int)size);
        /* Interface fonts agree on the height of capitals far better than on their ascent. */
        const float baseline = (text_line_height(fonts, style) + roundf(size * 0.72F)) / 2;
        fonts->baselines[style] = (int)baseline;
    }
}

/* Measuring and drawing */

float text_line_height(const Fonts *fonts, TextStyle style) {
    return roundf(STYLES[style].line_height * fonts->scale);
}

static size_t usable_length(const char *text) {
    size_t length = 0;
    while (length < MAX_TEXT_BYTES && text[length]) length++;
    return utf8_boundary(text, length);
}

static float width_of(Fonts *fonts, TextStyle style, const char *text, size_t length) {
    const Line *line = find_line(fonts, style, text, length);
    return line ? (float)line->width : 0;
}

float text_width(Fonts *fonts, TextStyle style, const char *text) {
    return width_of(fonts, style, text, usable_length(text));
}

size_t text_fit(Fonts *fonts, TextStyle style, const char *text, float width) {
    size_t fits = 0, too_long = usable_length(text);
    if (width_of(fonts, style, text, too_long) <= width) return too_long;
    while (fits + 1 < too_long) {
        const size_t middle = (fits + too_long) / 2;
        if (width_of(fonts, style, text, utf8_boundary(text, middle)) <= width) {
            fits = middle;
        } else {
            too_long = middle;
        }
    }
    return utf8_boundary(text, fits);
}

float text_draw(const Canvas *canvas, Fonts *fonts, TextStyle style, Point at, const char *text,
                Color color) {
    Line *line = find_line(fonts, style, text, usable_length(text));
    if (!line || line->width <= 0) return 0;
    const float height = text_line_height(fonts, style);
    const Rect around = rect_inset((Rect){at.x, at.y, (float)line->width, height}, -height);
    if (box_is_empty(box_touched(canvas->clip, around))) return (float)line->width;

    if (!line->coverage) render(fonts, line);
    if (line->coverage) {
        const int left = (int)lrintf(at.x),
                  top = (int)lrintf(at.y) + fonts->baselines[style] - line->ascent;
        const Box place = {left, top, left + line->width, top + line->height};
        canvas_mask(canvas, place, line->coverage, color);
    }
    return (float)line->width;
}

void text_draw_upward(const Canvas *canvas, Fonts *fonts, TextStyle style, Point at,
                      const char *text, Color color) {
    Line *line = find_line(fonts, style, text, usable_length(text));
    if (!line || line->width <= 0) return;
    if (!line->coverage) render(fonts, line);
    uint8_t *turned = line->coverage ? malloc((size_t)line->width * (size_t)line->height) : NULL;
    if (!turned) return;
    for (int y = 0; y < line->height; y++) {
        for (int x = 0; x < line->width; x++)
            turned[(line->width - 1 - x) * line->height + y] = line->coverage[y * line->width + x];
    }
    const int left = (int)lrintf(at.x) + fonts->baselines[style] - line->ascent,
              bottom = (int)lrintf(at.y);
    canvas_mask(canvas, (Box){left, bottom - line->width, left + line->height, bottom}, turned,
                color);
    free(turned);
}

static bool has_all_letters(TTF_Font *face, const char *clean, Problem *problem) {
    for (size_t length = 0; *clean != '\0'; clean += length) {
        length = utf8_next(clean, strlen(clean));
        if (!TTF_GlyphIsProvided32(face, utf8_decode(clean, length)))
            return problem_set(problem, "no font here has all of its letters, such as \"%.*s\"%s",
                               (int)length, clean,
                               host_has(HOST_DESKTOP) ? "; give one that does with --font" : "");
    }
    return true;
}

uint8_t *text_silhouette(Fonts *fonts, const char *text, int *width, int *height,
                         Problem *problem) {
    enum { PIXELS = 200 };
    char clean[UTF8_CLEAN_SIZE(MAX_TEXT_BYTES)];
    utf8_clean(text, usable_length(text), clean);
    TTF_Font *face = face_for(fonts, TEXT_TITLE, clean);
    if (!has_all_letters(face, clean, problem)) return NULL;
    Line line = {0};
    if (TTF_SetFontSize(face, PIXELS) == 0 && TTF_SizeUTF8(face, clean, &line.width, NULL) == 0 &&
        line.width > 0)
        render_with(face, clean, &line);
    TTF_SetFontSize(face, (int)pixel_size(fonts, TEXT_TITLE));
    if (!line.coverage) problem_set(problem, "its letters cannot be drawn");
    *width = line.width;
    *height = line.height;
    return line.coverage;
}
