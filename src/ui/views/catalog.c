#include "ui/views/catalog.h"

#include <ctype.h>
#include <string.h>

/* How well a word of the query fits some text. */
typedef enum Fit { FIT_NONE, FIT_MISSPELLED, FIT_START } Fit;

/* What that is worth in each place, and what the whole query is as a title or its start. */
enum { IN_HELP = 1, IN_NAME = 2, IN_TITLE = 4, STARTS_TITLE = 4, IS_TITLE = 8, APPLIES = 3 };

enum { LONGEST_WORD = 64, SHORTEST_MISSPELLING = 5 };

Description catalog_describe(Item item, const UiModel *model) {
    Description description = {.help = ""};
    char *title = description.title.text;
    if (item.kind == ITEM_ACTION) {
        const ActionInfo *info = action_info((Action)item.index);
        span_copy(span_of(info->label), title, sizeof description.title.text);
        if (info->help) description.help = info->help;
        description.lack = action_lack((Action)item.index, model);
    } else if (item.kind == ITEM_SETTING) {
        const Setting *setting = setting_at(item.index);
        description = (Description){capitalized(setting_title(setting)), setting->help,
                                    setting_lack(setting, model)};
    } else {
        span_copy(span_of(model->scenes[item.index].title), title, sizeof description.title.text);
        description.help = model->scenes[item.index].description;
    }
    return description;
}

static bool is_in_word(char character) {
    return (unsigned char)character >= 0x80 || isalnum((unsigned char)character);
}

/* Copies the next run of letters and digits, in lowercase. False when there is none. */
static bool take_word(const char **text, char word[LONGEST_WORD]) {
    while (**text != '\0' && !is_in_word(**text)) ++*text;
    size_t length = 0;
    for (; is_in_word(**text); ++*text) {
        if (length + 1 < LONGEST_WORD) word[length++] = (char)tolower((unsigned char)**text);
    }
    word[length] = '\0';
    return length > 0;
}

/* A slip of one letter also covers a plural, and "colour". */
static int fit_in(const char *text, const char *sought) {
    const size_t length = strlen(sought);
    Fit fit = FIT_NONE;
    for (char word[LONGEST_WORD]; take_word(&text, word);) {
        if (strncmp(word, sought, length) == 0) return FIT_START;
        if (length >= SHORTEST_MISSPELLING && word[0] == sought[0] &&
            words_distance(word, sought) == 1)
            fit = FIT_MISSPELLED;
    }
    return (int)fit;
}

bool catalog_has_words(const char *text, const char *query) {
    for (char word[LONGEST_WORD]; take_word(&query, word);) {
        if (fit_in(text, word) == FIT_NONE) return false;
    }
    return true;
}

static int most(int a, int b) {
    return a > b ? a : b;
}

/* Its other names: a setting's in files, and its choices; a scene's as a preset or a file. */
static int fit_in_names(Item item, const UiModel *model, const char *word) {
    if (item.kind == ITEM_ACTION) return FIT_NONE;
    if (item.kind == ITEM_SCENE) return fit_in(model->scenes[item.index].name, word);
    const Setting *setting = setting_at(item.index);
    int fit = fit_in(setting->name, word);
    for (size_t i = 0; setting->choices && setting->choices[i]; i++)
        fit = most(fit, fit_in(setting->choices[i], word));
    return fit;
}

/* 0 if it does not match. */
static int score_of(Item item, const UiModel *model, const char *query) {
    const Description description = catalog_describe(item, model);
    const Span whole = span_trimmed(span_of(query));
    if (span_is_empty(whole)) return 1;

    int score = description.lack.text[0] == '\0' ? APPLIES : 0;
    for (char word[LONGEST_WORD]; take_word(&query, word);) {
        const int worth = most(most(IN_TITLE * fit_in(description.title.text, word),
                                    IN_NAME * fit_in_names(item, model, word)),
                               IN_HELP * fit_in(description.help, word));
        if (worth == 0) return 0;
        score += worth;
    }
    Words start;
    span_copy(span_of(description.title.text), start.text, sizeof start.text);
    if (span_is(whole, start.text) ||
        (item.kind == ITEM_SETTING && span_is(whole, setting_at(item.index)->name)))
        return score + IS_TITLE + STARTS_TITLE;
    /* The panel's word for a shared setting comes before the species' many rows. */
    if (item.kind == ITEM_SETTING && !setting_at(item.index)->is_indexed &&
        span_is(whole, setting_at(item.index)->label))
        return score + STARTS_TITLE + 1;
    if (span_length(whole) < sizeof start.text) start.text[span_length(whole)] = '\0';
    return span_is(whole, start.text) ? score + STARTS_TITLE : score;
}

/* Those of one score stay in the order of their tables. */
static void insert(Matches *matches, int *scores, Item item, int score) {
    if (score == 0) return;
    size_t place = matches->count++;
    for (; place > 0 && scores[place - 1] < score; place--) {
        matches->items[place] = matches->items[place - 1];
        scores[place] = scores[place - 1];
    }
    matches->items[place] = item;
    scores[place] = score;
}

/* Species have hundreds of rows, which would bury all else. */
static bool is_species_row_listed(const Setting *setting, const UiModel *model, const char *query) {
    if (fit_in(query, "species") == FIT_START) return true;
    return setting_lack(setting, model).text[0] == '\0' &&
           (!setting_is_inherited(setting, &model->settings) ||
            (query[0] != '\0' && !setting->is_regard));
}

static bool is_listed(Item item, const UiModel *model, const char *query) {
    if (item.kind == ITEM_SETTING && setting_at(item.index)->is_indexed)
        return is_species_row_listed(setting_at(item.index), model, query);
    if (item.kind == ITEM_SCENE) return model->scenes[item.index].kind != SCENE_DELETED;
    return item.kind != ITEM_ACTION || (item.index != ACTION_NONE && item.index != ACTION_SEARCH &&
                                        action_is_offered((Action)item.index));
}

void catalog_search(const char *query, const UiModel *model, Matches *matches) {
    const size_t counts[] = {[ITEM_ACTION] = ACTION_COUNT,
                             [ITEM_SETTING] = setting_count(),
                             [ITEM_SCENE] = model->scene_count};
    int scores[sizeof matches->items / sizeof *matches->items];
    matches->count = 0;
    for (ItemKind kind = ITEM_ACTION; kind <= ITEM_SCENE; kind++) {
        for (Item item = {kind, 0}; item.index < counts[kind]; item.index++) {
            if (is_listed(item, model, query))
                insert(matches, scores, item, score_of(item, model, query));
        }
    }
}
