/* Prints docs/settings.md from the table of settings. */
#include "sim/settings/setting_table.h"

#include <string.h>

static const char introduction[] =
    "# Settings\n\n"
    "A setting has one name, `section.key`, in scene files, for `--set` and in the library:\n\n"
    "    boids --set cohesion.weight=1.4 --set world.edges=steer\n\n"
    "Lengths are in world units (u), time in seconds and angles in degrees. A slider covers the\n"
    "useful part of a range; a typed value may use all of it. [The model](model.md) has the\n"
    "formulas, and [Files](files.md) the forms that a value may take.\n\n"
    "A [species](directing.md#species) may have its own value of each setting marked \u2020, as "
    "in\n"
    "`species.1.flock.max_speed`. N and J are species, from 0 to 7.\n\n"
    "This page is made from `src/sim/settings/setting_rows.h` by\n"
    "`cmake --build build --target settings_page`.\n";

static void print_models(const Setting *setting) {
    if (setting->needs & NEEDS_DEPTH) fputs(" Only in a deep world.", stdout);
    if (setting->needs & NEEDS_LIFE) fputs(" Only with life.", stdout);
    const char *const *models = setting_find("flock.model", NULL)->choices;
    uint32_t left = 0;
    for (size_t model = 0; models[model]; model++) left += setting_used_by(setting, (Model)model);
    const char *lead = " Used by ";
    for (size_t model = 0; setting->ignored_by != 0 && models[model]; model++) {
        if (!setting_used_by(setting, (Model)model)) continue;
        printf("%s`%s`%s", lead, models[model], --left == 0 ? "." : "");
        lead = left == 1 ? " and " : ", ";
    }
}

static void print_row(const Setting *setting) {
    char allowed[BOIDS_ALLOWED_SIZE];
    setting_describe_allowed(setting, allowed);
    const char *key = strchr(setting->name, '.');
    const char *rest = setting->is_regard ? ".RULE.with.J" : setting_section(setting).end;
    printf("| `%.*s%s%s`%s | %s | %s | %s | %s", (int)(key - setting->name), setting->name,
           setting->is_indexed ? ".N" : "", rest, setting->may_differ ? " \u2020" : "",
           setting->default_text, allowed, setting->unit ? setting->unit : "", setting->help);
    if (!setting->is_regard) print_models(setting);
    puts(" |");
}

int main(void) {
    fputs(introduction, stdout);
    for (size_t i = 0; i < setting_count(); i++) {
        const Setting *setting = setting_at(i);
        if (setting->index > 0 ||
            (setting->bit != 0 && setting != regard_row(0, RULE_SEPARATION, 0)))
            continue;
        const size_t dot = strcspn(setting->name, ".");
        if (i == 0 || strncmp(setting_at(i - 1)->name, setting->name, dot + 1) != 0) {
            printf("\n## %.*s\n\n| setting | default | takes | unit | meaning |\n"
                   "|---|---|---|---|---|\n",
                   (int)dot, setting->name);
        }
        print_row(setting);
    }
    return 0;
}
