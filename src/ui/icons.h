/* The pictures on buttons. */
#ifndef BOIDS_UI_ICONS_H
#define BOIDS_UI_ICONS_H

#include "ui/ui.h"

typedef enum Icon {
    ICON_NONE,
    ICON_PLAY,
    ICON_PAUSE,
    ICON_STEP,
    ICON_RESTART,
    ICON_RESET,
    ICON_UNDO,
    ICON_REDO,
    ICON_SAVE,
    ICON_CAMERA,
    ICON_RECORD,
    ICON_PANEL,
    ICON_HELP,
    ICON_INSPECT,
    ICON_ATTRACT,
    ICON_REPEL,
    ICON_PAINT,
    ICON_CIRCLE,
    ICON_WALL,
    ICON_ERASE,
    ICON_GUIDE,
    ICON_FEED,
    ICON_GRID,
    ICON_PLOTS,
    ICON_FIT,
    ICON_FOLLOW,
    ICON_VIEW,
    ICON_LEFT,
    ICON_RIGHT,
    ICON_DOWN,
    ICON_CLOSE,
    ICON_PLUS,
    ICON_MINUS,
    ICON_SEARCH,
    ICON_FULLSCREEN,
    ICON_REWIND,
    ICON_STEP_BACK,
    ICON_LATEST,
    ICON_MARK,
    ICON_RENAME,
    ICON_DELETE,
    ICON_FOLDER,
    ICON_FILE,
    ICON_SLIDERS,
    ICON_COUNT
} Icon;

/* 16 points square, in the middle of `rect`. */
void paint_icon(const Ui *ui, Rect rect, Icon icon, Color color);

#endif
