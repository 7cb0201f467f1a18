#include "platform/font_files.h"

#include <stdio.h>

static bool name_file(FontFile *file, const char *folder, const char *name, long face) {
    file->face = face;
    const int length = snprintf(file->path, sizeof file->path, "%s%s", folder, name);
    return length > 0 && length < FONT_PATH_SIZE;
}

#if defined(_WIN32) || defined(__APPLE__)

#include <stdlib.h>

typedef struct KnownFont {
    const char *regular, *bold;
    long bold_face;
} KnownFont;

#ifdef _WIN32
#include <windows.h>

static const KnownFont KNOWN_FONTS[] = {
    {"\\Fonts\\segoeui.ttf", "\\Fonts\\seguisb.ttf", 0},
    {"\\Fonts\\tahoma.ttf", "\\Fonts\\tahomabd.ttf", 0},
    {"\\Fonts\\arial.ttf", "\\Fonts\\arialbd.ttf", 0},
};

static const char *system_folder(void) {
    const char *folder = getenv("SystemRoot");
    return folder ? folder : "C:\\Windows";
}

static const char *const FALLBACKS[] = {"\\Fonts\\YuGothM.ttc",  "\\Fonts\\msyh.ttc",
                                        "\\Fonts\\malgun.ttf",   "\\Fonts\\Nirmala.ttf",
                                        "\\Fonts\\LeelawUI.ttf", "\\Fonts\\seguisym.ttf"};

/* Wine keeps its fonts elsewhere, and says where in the registry. */
static bool find_registered(FontFile *file) {
    static const char *const NAMES[] = {"Tahoma (TrueType)", "DejaVu Sans (TrueType)"};
    for (size_t i = 0; i < sizeof NAMES / sizeof *NAMES; i++) {
        DWORD size = sizeof file->path;
        if (RegGetValueA(HKEY_LOCAL_MACHINE,
                         "Software\\Microsoft\\Windows NT\\CurrentVersion\\Fonts", NAMES[i],
                         RRF_RT_REG_SZ, NULL, file->path, &size) == ERROR_SUCCESS)
            return true;
    }
    return false;
}
#else
static const KnownFont KNOWN_FONTS[] = {
    {"HelveticaNeue.ttc", "HelveticaNeue.ttc", 1},
    {"Helvetica.ttc", "Helvetica.ttc", 1},
    {"Supplemental/Arial.ttf", "Supplemental/Arial Bold.ttf", 0},
};

static const char *system_folder(void) {
    return "/System/Library/Fonts/";
}

static const char *const FALLBACKS[] = {"Hiragino Sans GB.ttc", "AppleSDGothicNeo.ttc",
                                        "Supplemental/Arial Unicode.ttf"};

static bool find_registered(FontFile *file) {
    (void)file;
    return false;
}
#endif

static bool find_known(FontFile *file, const char *name, long face) {
    FILE *stream = name_file(file, system_folder(), name, face) ? fopen(file->path, "rb") : NULL;
    return stream && fclose(stream) == 0;
}

bool font_files_find(FontFile *regular, FontFile *bold) {
    for (size_t i = 0; i < sizeof KNOWN_FONTS / sizeof *KNOWN_FONTS; i++) {
        const KnownFont *font = &KNOWN_FONTS[i];
        if (!find_known(regular, font->regular, 0)) continue;
        if (!find_known(bold, font->bold, font->bold_face)) *bold = *regular;
        return true;
    }
    const bool found = find_registered(regular);
    *bold = *regular;
    return found;
}

bool font_files_find_for(uint32_t character, size_t attempt, FontFile *file) {
    (void)character;
    return attempt < sizeof FALLBACKS / sizeof *FALLBACKS &&
           name_file(file, system_folder(), FALLBACKS[attempt], 0);
}

const char *font_files_advice(void) {
    return "restore the system's Arial font";
}

#else

#include <fontconfig/fontconfig.h>

/* Best first; the last is whatever the system prefers. */
static const char *const FAMILIES[] = {"Inter",  "Adwaita Sans", "Noto Sans",   "Cantarell",
                                       "Roboto", "Open Sans",    "DejaVu Sans", "sans-serif"};

static FcPattern *describe(FcConfig *config, int weight) {
    FcPattern *pattern = FcPatternCreate();
    if (!pattern) return NULL;
    for (size_t i = 0; i < sizeof FAMILIES / sizeof *FAMILIES; i++) {
        FcPatternAddString(pattern, FC_FAMILY, (const FcChar8 *)FAMILIES[i]);
    }
    FcPatternAddInteger(pattern, FC_WEIGHT, weight);
    FcPatternAddBool(pattern, FC_SCALABLE, FcTrue);
    FcConfigSubstitute(config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    return pattern;
}

static bool find_match(FcConfig *config, int weight, uint32_t character, FontFile *file) {
    FcPattern *wanted = describe(config, weight);
    if (!wanted) return false;
    FcCharSet *needed = FcCharSetCreate();
    if (needed && FcCharSetAddChar(needed, character))
        FcPatternAddCharSet(wanted, FC_CHARSET, needed);
    if (needed) FcCharSetDestroy(needed);
    FcResult result = FcResultNoMatch;
    FcPattern *match = FcFontMatch(config, wanted, &result);
    FcPatternDestroy(wanted);
    if (!match) return false;

    FcChar8 *path = NULL;
    int face = 0;
    FcPatternGetInteger(match, FC_INDEX, 0, &face);
    const bool found = FcPatternGetString(match, FC_FILE, 0, &path) == FcResultMatch &&
                       name_file(file, "", (const char *)path, face);
    FcPatternDestroy(match);
    return found;
}

bool font_files_find(FontFile *regular, FontFile *bold) {
    FcConfig *config = FcInitLoadConfigAndFonts();
    if (!config) return false;
    const bool found = find_match(config, FC_WEIGHT_REGULAR, 'a', regular);
    if (found && !find_match(config, FC_WEIGHT_DEMIBOLD, 'a', bold)) *bold = *regular;
    FcConfigDestroy(config);
    return found;
}

bool font_files_find_for(uint32_t character, size_t attempt, FontFile *file) {
    FcConfig *config = attempt == 0 ? FcInitLoadConfigAndFonts() : NULL;
    if (!config) return false;
    const bool found = find_match(config, FC_WEIGHT_REGULAR, character, file);
    FcConfigDestroy(config);
    return found;
}

const char *font_files_advice(void) {
    return "install one (on Debian or Ubuntu: sudo apt install fonts-inter)";
}

#endif
