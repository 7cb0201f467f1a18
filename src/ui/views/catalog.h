/* All that the search can find: the actions, the settings and the scenes, from their tables. */
#ifndef BOIDS_UI_VIEWS_CATALOG_H
#define BOIDS_UI_VIEWS_CATALOG_H

#include "ui/views/needs.h"
#include "ui/views/setting_words.h"

typedef enum ItemKind { ITEM_ACTION, ITEM_SETTING, ITEM_SCENE } ItemKind;

typedef struct Item {
    ItemKind kind;
    uint32_t index; /* the Action, the row of the setting table, or the place among the scenes */
} Item;

typedef struct Description {
    Words title;
    const char *help;
    Lack lack;
} Description;

Description catalog_describe(Item item, const UiModel *model);

typedef struct Matches {
    Item items[ACTION_COUNT + MAX_SETTINGS + MAX_LISTED_SCENES]; /* the best first */
    size_t count;
} Matches;

/* Finds the items that have every word of the query, or nearly, in their title, name, choices or
 * help. No words find all. */
void catalog_search(const char *query, const UiModel *model, Matches *matches);

/* Whether any text has every word of the query, in the same way. */
bool catalog_has_words(const char *text, const char *query);

#endif
