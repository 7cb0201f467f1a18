/* Settings by name. */
#include "base/number.h"
#include "library/library.h"

const char *boids_setting_name(size_t index) {
    return index < setting_count() ? setting_at(index)->name : NULL;
}

BoidsStatus boids_describe(BoidsWorld *world, const char *name, BoidsSettingInfo *info) {
    if (!library_has_argument(world, info, "info")) return BOIDS_BAD_VALUE;
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;
    *info = (BoidsSettingInfo){setting->help, setting->unit ? setting->unit : "",
                               setting->default_text, ""};
    setting_describe_allowed(setting, info->allowed);
    return BOIDS_OK;
}

BoidsStatus library_parse_setting(BoidsAssignment assignment, Settings *settings,
                                  const Setting **setting, Problem *problem) {
    *setting = setting_find(assignment.name ? assignment.name : "", problem);
    if (!*setting) return BOIDS_UNKNOWN_SETTING;

    /* From a program, "500.000" is 500. From a person it could be half a million, and is refused.
     */
    Span text = span_trimmed(span_of(assignment.value ? assignment.value : ""));
    char plain[PROBLEM_SIZE];
    double number = 0;
    if ((*setting)->kind == SETTING_INTEGER && span_copy(text, plain, sizeof plain) &&
        number_parse_double(plain, &number)) {
        number_format(number, 17, plain);
        text = span_of(plain);
    }
    return setting_parse(*setting, text, settings, problem) ? BOIDS_OK : BOIDS_BAD_VALUE;
}

/* Before the first tick a change is as if the scene had had it: it is what a restart goes back to,
 * and the script's first lines come after it. */
static BoidsStatus change_opening(BoidsWorld *world, const Settings *before) {
    Document *document = library_document(world);
    for (size_t row = 0; row < setting_count(); row++) {
        if (!setting_equal(setting_at(row), before, &world->settings))
            setting_copy(setting_at(row), &world->settings, &document->opening);
    }
    return script_act(document->script, world, -1);
}

/* Until the flight begins, the caller's own obstacles are for whatever size the world comes to
 * have. */
static BoidsStatus change_settings(BoidsWorld *world, const Settings *settings) {
    const Settings before = world->settings;
    const bool holds = world->run.is_fresh && !world->loaded->has_scene_obstacles;
    const BoidsStatus status = library_apply(
        world, (Command){COMMAND_SETTINGS, .settings = {*settings, .holds_obstacles = holds}});
    const bool is_opening = world->run.tick == 0 && library_document(world)->script;
    return status == BOIDS_OK && is_opening ? change_opening(world, &before) : status;
}

BoidsStatus boids_set_many(BoidsWorld *world, const BoidsAssignment *settings, size_t count) {
    if (!world || (count > 0 && !library_has_argument(world, settings, "settings")))
        return BOIDS_BAD_VALUE;
    Settings values = world->settings;
    for (size_t i = 0; i < count; i++) {
        const Setting *setting = NULL;
        const BoidsStatus status =
            library_parse_setting(settings[i], &values, &setting, &world->problem);
        if (status != BOIDS_OK) return status;
    }
    return count == 0 ? BOIDS_OK : change_settings(world, &values);
}

BoidsStatus boids_set(BoidsWorld *world, const char *name, const char *value) {
    return boids_set_many(world, &(BoidsAssignment){name, value}, 1);
}

BoidsStatus boids_get(BoidsWorld *world, const char *name, char value[BOIDS_VALUE_SIZE]) {
    if (!library_has_argument(world, value, "value")) return BOIDS_BAD_VALUE;
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;
    setting_format(setting, &world->settings, value);
    return BOIDS_OK;
}

/* As numbers */

BoidsStatus boids_describe_type(BoidsWorld *world, const char *name, BoidsSettingType *type) {
    static const BoidsType TYPES[] = {
        [SETTING_NUMBER] = BOIDS_NUMBER, [SETTING_INTEGER] = BOIDS_WHOLE_NUMBER,
        [SETTING_CHOICE] = BOIDS_CHOICE, [SETTING_SWITCH] = BOIDS_SWITCH,
        [SETTING_SIZE] = BOIDS_SIZE,     [SETTING_PALETTE] = BOIDS_COLORS,
        [SETTING_NAME] = BOIDS_NAME};
    if (!library_has_argument(world, type, "type")) return BOIDS_BAD_VALUE;
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;
    *type = (BoidsSettingType){TYPES[setting->kind], setting->range.low, setting->range.high,
                               setting->bit != 0 ? SAME : setting->word, setting->choices};
    return BOIDS_OK;
}

static BoidsStatus find_number(BoidsWorld *world, const char *name, const Setting **setting) {
    *setting = setting_find(name ? name : "", &world->problem);
    if (!*setting) return BOIDS_UNKNOWN_SETTING;
    if (setting_is_numeric(*setting)) return BOIDS_OK;
    problem_set(&world->problem, "%s is not one number; use boids_set() and boids_get()",
                (*setting)->name);
    return BOIDS_BAD_VALUE;
}

BoidsStatus boids_set_number(BoidsWorld *world, const char *name, double value) {
    const Setting *setting = NULL;
    const BoidsStatus status = world ? find_number(world, name, &setting) : BOIDS_BAD_VALUE;
    if (status != BOIDS_OK) return status;
    Settings settings = world->settings;
    if (!setting_take_number(setting, value, &settings, &world->problem)) return BOIDS_BAD_VALUE;
    return change_settings(world, &settings);
}

BoidsStatus boids_get_number(BoidsWorld *world, const char *name, double *value) {
    if (!library_has_argument(world, value, "value")) return BOIDS_BAD_VALUE;
    const Setting *setting = NULL;
    const BoidsStatus status = find_number(world, name, &setting);
    if (status != BOIDS_OK) return status;
    *value = setting_holds_word(setting, &world->settings)
                 ? (double)NAN
                 : setting_number(setting, &world->settings);
    return BOIDS_OK;
}

BoidsStatus boids_set_size(BoidsWorld *world, float width, float height) {
    if (!world) return BOIDS_BAD_VALUE;
    Settings settings = world->settings;
    /* 0 x 0 would be taken for auto. */
    settings.world.size = (Size){width == 0 ? -1 : width, height};
    return settings_check(&settings, &world->problem) ? change_settings(world, &settings)
                                                      : BOIDS_BAD_VALUE;
}
