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

BoidsStatus boids_set(BoidsWorld *world, const char *name, const char *value) {
    if (!world) return BOIDS_BAD_VALUE;
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;

    /* From a program, "500.000" is 500. From a person it could be half a million, and is refused.
     */
    Span text = span_trimmed(span_of(value ? value : ""));
    char plain[PROBLEM_SIZE];
    double number = 0;
    if (setting->kind == SETTING_INTEGER && span_copy(text, plain, sizeof plain) &&
        number_parse_double(plain, &number)) {
        number_format(number, 17, plain);
        text = span_of(plain);
    }
    /* Until the flight begins, obstacles are for whatever size the world comes to have. */
    Command command = {COMMAND_SETTINGS,
                       .settings = {world->settings, .holds_obstacles = world->run.is_fresh}};
    if (!setting_parse(setting, text, &command.settings.values, &world->problem))
        return BOIDS_BAD_VALUE;
    return library_apply(world, command);
}

BoidsStatus boids_get(BoidsWorld *world, const char *name, char value[BOIDS_VALUE_SIZE]) {
    if (!library_has_argument(world, value, "value")) return BOIDS_BAD_VALUE;
    const Setting *setting = setting_find(name ? name : "", &world->problem);
    if (!setting) return BOIDS_UNKNOWN_SETTING;
    setting_format(setting, &world->settings, value);
    return BOIDS_OK;
}
