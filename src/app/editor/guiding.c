#include "app/editor/guiding.h"

#include "app/editor/edits.h"
#include "app/silhouettes.h"
#include "io/scene/silhouette.h"
#include "platform/files.h"
#include "ui/views/setting_row.h"

#include <stdio.h>
#include <stdlib.h>

/* The usual max_force for each unit a second of top speed. */
static const float AGILITY = 250.0F / 160;

/* How far apart boids settle, as a share of their separation radius. */
static const float SPACING = 0.9F;

/* The weights that hold a flock against the usual rules, by kind. */
static const float WEIGHTS[] = {[GUIDE_POINT] = 2, [GUIDE_PATH] = 4, [GUIDE_SHAPE] = 12};

/* The boids that a guide is for. */
typedef struct Followers {
    float count;
    float spacing; /* units */
    float min_speed, max_speed;
} Followers;

static Followers followers_of(const Editor *editor) {
    const WorldView view = world_view(editor->world);
    const Settings *settings = view.settings;
    const int tab = editor->screen.tab, species = tab == ALL_SPECIES ? 0 : tab;
    Followers followers = {0,
                           SPACING * SPECIES_OWN(settings, species, rules[RULE_SEPARATION].radius),
                           SPECIES_OWN(settings, species, flock.min_speed),
                           SPECIES_OWN(settings, species, flock.max_speed)};
    uint32_t count = 0;
    for (uint32_t i = 0; i < view.boids.count; i++)
        count += tab == ALL_SPECIES || view.boids.species[i] == tab;
    followers.count = (float)count;
    if (!model_steers(settings->flock.model) || followers.min_speed > followers.max_speed)
        followers.min_speed = followers.max_speed;
    return followers;
}

static const Setting *row_for(const Editor *editor, const char *name) {
    return setting_in_tab(&editor->screen, setting_find(name, NULL));
}

static void set(const Editor *editor, const char *name, float value, Settings *settings) {
    setting_store_number(row_for(editor, name), (double)value, settings);
}

/* For all species, it takes the place of any guide that one has. */
static void begin_guide(const Editor *editor, GuideKind kind, Settings *settings) {
    for (size_t row = shared_setting_count();
         editor->screen.tab == ALL_SPECIES && row < setting_count(); row++) {
        if (setting_is_of_guide(setting_at(row))) setting_inherit(setting_at(row), settings);
    }
    set(editor, "guide.kind", (float)kind, settings);
}

static Settings fitted(const Editor *editor, Followers followers, GuideKind kind, float spread) {
    Settings settings = *world_settings(editor->world);
    const Size size = world_view(editor->world).size;
    const float side = lesser(size.width, size.height);
    begin_guide(editor, kind, &settings);
    set(editor, "guide.weight", WEIGHTS[kind] / (model_steers(settings.flock.model) ? 1.0F : 4.0F),
        &settings);
    set(editor, "guide.max_force", AGILITY * followers.max_speed, &settings);
    set(editor, "guide.radius", side / (kind == GUIDE_SHAPE ? 40.0F : 12.0F), &settings);
    set(editor, "guide.spread", lesser(spread, side / (kind == GUIDE_POINT ? 5.0F : 16.0F)),
        &settings);
    return settings;
}

static Vector3 shares_of(const Editor *editor, Vector3 position) {
    const WorldView view = world_view(editor->world);
    return (Vector3){clamped(position.x / view.size.width, 0, 1),
                     clamped(position.y / view.size.height, 0, 1),
                     view.depth > 0 ? clamped(position.z / view.depth, 0, 1) : 0.5F};
}

/* A goal that is only moved keeps the settings that it has been given since. */
void guide_to_point(Editor *editor, Vector3 position) {
    Settings settings = *world_settings(editor->world);
    if (species_guide(&settings, editor->screen.tab).kind != GUIDE_POINT) {
        const Followers followers = followers_of(editor);
        const float across =
            settings.world.depth > 0 ? cbrtf(followers.count) : sqrtf(followers.count);
        settings = fitted(editor, followers, GUIDE_POINT, 0.6F * across * followers.spacing);
    }
    const Vector3 shares = shares_of(editor, position);
    set(editor, "guide.x", shares.x, &settings);
    set(editor, "guide.y", shares.y, &settings);
    set(editor, "guide.z", shares.z, &settings);
    editor_apply(editor, command_settings(&settings), "placing the goal");
}

/* Each species has one figure that was drawn, which the next replaces. */
static Name drawn_name(const Editor *editor) {
    Name name = {"drawn"};
    if (editor->screen.tab != ALL_SPECIES)
        snprintf(name.text, sizeof name.text, "drawn-%d", editor->screen.tab);
    return name;
}

static void follow_figure(Editor *editor, Settings *settings, Figures *figures, const char *edit) {
    const Name name = drawn_name(editor);
    setting_store(row_for(editor, "guide.figure"), &name, settings);
    editor_apply(editor, command_figures(settings, figures), edit);
}

void guide_along(Editor *editor, const Vector3 *stroke, size_t count) {
    const WorldView view = world_view(editor->world);
    Vector3 points[MOST_STROKE_POINTS];
    float length = 0;
    for (size_t i = 0; i < count; i++) {
        length += vector3_length(vector3_between(stroke[i], stroke[(i + 1) % count]));
        points[i] =
            point_rescale(stroke[i], view_extent(&view), settings_scene_extent(view.settings));
        if (view.depth == 0) points[i].z = MID_DEPTH;
    }
    const Followers followers = followers_of(editor);
    const float abreast = followers.count * followers.spacing / length;
    const float across = view.depth > 0 ? sqrtf(abreast) : abreast;
    Settings settings = fitted(editor, followers, GUIDE_PATH, (1 + across / 2) * followers.spacing);
    set(editor, "guide.speed", 0.45F * (followers.min_speed + followers.max_speed), &settings);
    set(editor, "guide.trail", 1, &settings);

    Figures *figures = figures_hold(view.figures);
    Problem problem;
    const Name name = drawn_name(editor);
    if (figures_put(&figures, (FigureData){name.text, points, .count = count}, &problem) ==
        BOIDS_OK) {
        follow_figure(editor, &settings, figures, "drawing a path");
    } else {
        screen_say(&editor->screen, TONE_FAILURE, "%s", problem.text);
    }
    figures_release(figures);
}

static bool fill(Editor *editor, BoidsFigureSource source, const Settings *settings, Size size,
                 Figures **figures) {
    Problem problem;
    BoidsSilhouette silhouette;
    uint8_t *coverage = silhouette_draw(source, editor->screen.ui.fonts, &silhouette, &problem);
    const bool is_done = coverage && silhouette_to_figure(&silhouette, source.name, settings, size,
                                                          figures, &problem) == BOIDS_OK;
    free(coverage);
    const bool is_unsent =
        source.image && !host_has(HOST_DESKTOP) && file_kind(source.image) == FILE_MISSING;
    if (!is_done)
        screen_say(&editor->screen, TONE_FAILURE, "The flock cannot take that shape: %s%s",
                   problem.text, is_unsent ? ". Open the scene and its picture together" : "");
    return is_done;
}

void guide_into_shape(Editor *editor, BoidsFigureSource source) {
    const WorldView view = world_view(editor->world);
    const Name name = drawn_name(editor);
    Settings settings = fitted(editor, followers_of(editor), GUIDE_SHAPE, 0);
    Figures *figures = figures_hold(view.figures);
    source.name = name.text;
    if (fill(editor, source, &settings, view.size, &figures))
        follow_figure(editor, &settings, figures,
                      source.text ? "spelling a word" : "taking a picture's shape");
    figures_release(figures);
}

bool guide_fill_figures(Editor *editor, Scene *scene) {
    for (const Figure *figure; (figure = figures_unfinished(scene->figures));) {
        if (!fill(editor, figure_source(figure), &scene->settings,
                  settings_scene_size(&scene->settings), &scene->figures))
            return false;
    }
    return true;
}

void guide_let_go(Editor *editor) {
    Settings settings = *world_settings(editor->world);
    if (species_guide(&settings, editor->screen.tab).kind == GUIDE_NONE)
        editor->screen.tab = ALL_SPECIES;
    begin_guide(editor, GUIDE_NONE, &settings);
    editor_apply(editor, command_settings(&settings), "letting go");
}

void guide_roost_to(Editor *editor, Vector3 position) {
    Settings settings = *world_settings(editor->world);
    const Vector3 shares = shares_of(editor, position);
    settings.roost.x = shares.x;
    settings.roost.y = shares.y;
    settings.roost.z = shares.z;
    if (settings.roost.weight == 0) settings.roost.weight = 3;
    editor_apply(editor, command_settings(&settings), "placing the roost");
}
