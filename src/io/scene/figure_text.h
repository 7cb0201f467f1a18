/* A scene's [figure.NAME] sections. */
#ifndef BOIDS_IO_SCENE_FIGURE_TEXT_H
#define BOIDS_IO_SCENE_FIGURE_TEXT_H

#include "io/text/ini_reader.h"
#include "platform/folders.h"
#include "sim/view.h"

enum { FIGURE_TEXT_SIZE = 256 };

/* Zeroed, it has read nothing. */
typedef struct FigureReader {
    Figures *figures; /* the sections that have ended */
    uint32_t line;    /* of the heading of the one that has not, or 0 */
    Excerpt name;
    FigureSource source;
    char text[PATH_SIZE];
    Vector3 *points;
    size_t count, capacity;
} FigureReader;

bool figure_reader_claims(const IniEntry *entry);
bool figure_reader_read(FigureReader *figures, const IniEntry *entry, TextReader *reader);

/* Ends the last section, and lays all that were read over a held set. */
bool figure_reader_finish(FigureReader *figures, Figures **under, TextReader *reader);
void figure_reader_free(FigureReader *figures);

#endif
