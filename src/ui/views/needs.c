#include "ui/views/needs.h"

#include <stdio.h>

/* In the order in which they are best seen to. */
static const struct {
    uint32_t need;
    Action action;
    const char *setting, *text;
} REMEDIES[] = {
    {NEEDS_MODEL, ACTION_FLY_ON, NULL, "the model, and these are tracks. Press A to let it fly on"},
    {NEEDS_TRACKS, ACTION_OPEN_FILE, NULL, "tracks of real animals to be playing"},
    {NEEDS_SCRIPT, ACTION_TOUR, NULL, "a scene with a script, such as the tour"},
    {NEEDS_STEPS, ACTION_TOUR, NULL, "a lesson with captions, such as the tour"},
    {NEEDS_DRAFT, ACTION_MAKE_LESSON, NULL, "a lesson that you are making"},
    {NEEDS_NO_DRAFT, ACTION_NONE, NULL,
     "you to leave the lesson first, which records only settings and captions"},
    {NEEDS_CAPTION, ACTION_ADD_CAPTION, NULL, "a caption to be showing"},
    {NEEDS_MOVED_SCENE, ACTION_OPEN, NULL, "a scene that was just deleted or renamed"},
    {NEEDS_MAP, ACTION_MAP, NULL, "a phase map"},
    {NEEDS_SPECIES, ACTION_NONE, "flock.species", "several species"},
    {NEEDS_GUIDE, ACTION_GUIDE, NULL, "a guide, and there is none"},
    {NEEDS_HEADING, ACTION_NONE, "guide.kind", "a guide that is a heading"},
    {NEEDS_POINT, ACTION_GUIDE, NULL, "a guide that is a point"},
    {NEEDS_PATH, ACTION_GUIDE, NULL, "a guide that is a path"},
    {NEEDS_FIGURE, ACTION_GUIDE, NULL, "a guide that is a path or a shape"},
    {NEEDS_GOAL, ACTION_GUIDE, NULL, "a guide that is a point, a path or a shape"},
    {NEEDS_DEPTH, ACTION_NONE, "world.depth", "a deep world, and this one is flat"},
    {NEEDS_LIFE, ACTION_NONE, "life.enabled", "life to be on"},
    {NEEDS_OBSTACLES, ACTION_CIRCLE, NULL, "an obstacle, and there are none"},
    {NEEDS_PREDATORS, ACTION_NONE, "predators.count", "predators, and there are none"},
    {NEEDS_STEER_EDGES, ACTION_NONE, "world.edges", "edges that steer"},
    {NEEDS_ROOST, ACTION_NONE, "roost.weight", "a roost with some weight"},
    {NEEDS_WIND, ACTION_NONE, "wind.force", "a wind with some force"},
    {NEEDS_GUSTS, ACTION_NONE, "wind.gusts", "some gusts"},
    {NEEDS_SPECIES_COLORING, ACTION_NONE, "display.color", "boids that are colored by species"},
    {NEEDS_GROUND_VIEW, ACTION_NONE, "camera.mode", "the view from the ground"},
};

static uint32_t met_if(bool holds, uint32_t need) {
    return holds ? need : 0;
}

static uint32_t met_by_guides(uint32_t kinds) {
    return met_if(kinds >> GUIDE_HEADING, NEEDS_GUIDE) |
           met_if(kinds >> GUIDE_HEADING & 1, NEEDS_HEADING) |
           met_if(kinds >> GUIDE_POINT & 1, NEEDS_POINT) |
           met_if(kinds >> GUIDE_PATH & 1, NEEDS_PATH) | met_if(kinds >> GUIDE_PATH, NEEDS_FIGURE) |
           met_if(kinds >> GUIDE_POINT, NEEDS_GOAL);
}

/* A species' own row goes by its own guide. */
static uint32_t met_for(const Setting *setting, const Settings *settings, uint32_t met) {
    if (!setting->is_indexed) return met;
    return (met & ~met_by_guides(UINT32_MAX)) |
           met_by_guides(1U << SPECIES_OWN(settings, setting->index, guide.kind));
}

/* Life that a scene has switched on in vain can still be switched off. */
uint32_t needs_met(const UiModel *model) {
    const Settings *settings = &model->settings;
    return met_by_guides(settings_guide_kinds(settings)) |
           met_if(settings->world.depth > 0, NEEDS_DEPTH) |
           met_if(settings->flock.species > 1 || settings->species[0].overridden != 0,
                  NEEDS_SPECIES) |
           met_if(settings_have_life(settings), NEEDS_LIFE) |
           met_if(settings->life.enabled || !settings_bar_to_life(settings), NEEDS_ROOM_FOR_LIFE) |
           met_if(model->obstacle_count > 0, NEEDS_OBSTACLES) |
           met_if(settings->predators.count > 0, NEEDS_PREDATORS) |
           met_if(settings->world.edges == EDGES_STEER, NEEDS_STEER_EDGES) |
           met_if(settings_have_roost(settings), NEEDS_ROOST) |
           met_if(settings->wind.force > 0, NEEDS_WIND) |
           met_if(settings->wind.gusts > 0, NEEDS_GUSTS) |
           met_if(settings->display.color == COLORING_SPECIES, NEEDS_SPECIES_COLORING) |
           met_if(settings->camera.mode == CAMERA_GROUND, NEEDS_GROUND_VIEW) |
           met_if(model->lesson.has_script || model->lesson.is_draft, NEEDS_SCRIPT) |
           (model->lesson.is_draft ? NEEDS_DRAFT : NEEDS_NO_DRAFT) |
           met_if(model->caption && model->caption[0] != '\0', NEEDS_CAPTION) |
           met_if(model->lesson.step_count > 0, NEEDS_STEPS) |
           met_if(model->map.is_shown && model->map.chart, NEEDS_MAP) |
           met_if(model->can_put_back, NEEDS_MOVED_SCENE) |
           (model_is_playing(model) ? NEEDS_TRACKS : NEEDS_MODEL);
}

/* Tracks have a look, and radii that say who is a neighbor. */
static uint32_t needs_of(const Setting *setting) {
    const size_t field = (setting->offset - offsetof(Settings, rules)) % sizeof(RuleSettings);
    const bool picks_neighbors =
        setting_rule(setting) < RULE_COUNT && !setting->is_indexed &&
        (field == offsetof(RuleSettings, radius) || field == offsetof(RuleSettings, muted));
    return setting->needs | met_if(setting->is_indexed, NEEDS_SPECIES) |
           (setting->effects & EFFECT_DISPLAY || picks_neighbors ? 0U : NEEDS_MODEL);
}

static uint32_t species_needed(const Setting *setting) {
    return 1U + (setting->other > setting->index ? setting->other : setting->index);
}

static bool lacks_species(const Setting *setting, const Settings *settings) {
    return species_needed(setting) > settings->flock.species;
}

bool setting_applies(const Setting *setting, const Settings *settings, uint32_t met) {
    return !lacks_species(setting, settings) &&
           (needs_of(setting) & ~met_for(setting, settings, met)) == 0 &&
           setting_used_by(setting, settings->flock.model);
}

static Lack lack_of(const char *text, Action action, const char *setting) {
    Lack lack = {.remedy = {action, setting ? setting_find(setting, NULL) : NULL}};
    snprintf(lack.text, sizeof lack.text, "%s", text);
    return lack;
}

static Lack first_lack(uint32_t needs, uint32_t met, const UiModel *model) {
    const Settings *settings = &model->settings;
    const uint32_t missing = (needs | met_if(needs & NEEDS_LIFE, NEEDS_ROOM_FOR_LIFE)) & ~met;
    if (missing & NEEDS_ROOM_FOR_LIFE && !(missing & NEEDS_MODEL))
        return lack_of(settings_bar_to_life(settings), ACTION_NONE,
                       settings->flock.model == MODEL_REYNOLDS ? "world.depth" : "flock.model");
    for (size_t i = 0; i < sizeof REMEDIES / sizeof *REMEDIES; i++) {
        if (missing & REMEDIES[i].need)
            return lack_of(REMEDIES[i].text, REMEDIES[i].action, REMEDIES[i].setting);
    }
    return (Lack){.text = ""};
}

Lack action_lack(Action action, const UiModel *model) {
    return first_lack(action_info(action)->needs, needs_met(model), model);
}

static Lack lack_of_model(const Setting *setting) {
    Lack lack = lack_of("", ACTION_NONE, "flock.model");
    const char *users[MODEL_STARLING + 2] = {NULL};
    size_t count = 0;
    for (Model model = MODEL_REYNOLDS; model <= MODEL_STARLING; model++) {
        if (setting_used_by(setting, model)) users[count++] = lack.remedy.setting->choices[model];
    }
    char list[BOIDS_VALUE_SIZE];
    words_list(users, list, sizeof list);
    snprintf(lack.text, sizeof lack.text, "the %s model", list);
    return lack;
}

Lack setting_lack(const Setting *setting, const UiModel *model) {
    const Settings *settings = &model->settings;
    Lack lack = first_lack(needs_of(setting), met_for(setting, settings, needs_met(model)), model);
    if (lack.remedy.action != ACTION_FLY_ON && !setting_used_by(setting, settings->flock.model))
        return lack_of_model(setting);
    if (lack.remedy.action != ACTION_FLY_ON && lacks_species(setting, settings)) {
        lack = lack_of("", ACTION_NONE, "flock.species");
        snprintf(lack.text, sizeof lack.text, "at least %u species", species_needed(setting));
    }
    return lack;
}
