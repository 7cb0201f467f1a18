#include "app/editor/losses.h"

#include <string.h>

static bool has_evolved(const FlockView *boids) {
    for (uint32_t i = 0; boids->generation && i < boids->count; i++) {
        if (boids->generation[i] > 0) return true;
    }
    return false;
}

/* As opposed to those that were dealt by id, which any change of their number deals again. */
static bool has_chosen_species(const WorldView *view) {
    const FlockView *boids = &view->boids;
    const Shares shares = species_shares(view->settings);
    for (uint32_t i = 0; i < boids->count; i++) {
        if (boids->species[i] != shares_deal(&shares, boids->id[i])) return true;
    }
    return false;
}

static bool was_painted(const Log *log) {
    for (size_t i = 1; i < log->count; i++) {
        const CommandKind kind = log->entries[i]->command.kind;
        if (kind == COMMAND_PAINT || kind == COMMAND_ERASE) return true;
    }
    return false;
}

static size_t count_own_guides(const Settings *settings) {
    size_t count = 0;
    for (size_t row = shared_setting_count(); row < setting_count(); row++)
        count += setting_is_of_guide(setting_at(row)) &&
                 !setting_is_inherited(setting_at(row), settings);
    return count;
}

static bool has_other_guide(const Settings *a, const Settings *b) {
    for (int species = ALL_SPECIES; species < MAX_SPECIES; species++) {
        const GuideSettings one = species_guide(a, species), other = species_guide(b, species);
        if (one.kind != other.kind || strcmp(one.figure.text, other.figure.text) != 0) return true;
    }
    return false;
}

static bool will_guide(const Script *script, double seconds) {
    for (size_t i = 0; script && i < script->count; i++) {
        const Cue *cue = &script->cues[i];
        if (cue->until > seconds && cue->setting && setting_is_of_guide(cue->setting)) return true;
    }
    return false;
}

static const char *loss_by_guide(const Script *script, const WorldView *view,
                                 const Settings *settings) {
    if (!has_other_guide(view->settings, settings)) return NULL;
    if (settings->guide.kind != GUIDE_NONE &&
        count_own_guides(settings) < count_own_guides(view->settings))
        return "That took the place of the species' own guides";
    return will_guide(script, view->run.seconds)
               ? "This scene's script will change the guide "
                 "again. To keep yours, search for Leave the lesson"
               : NULL;
}

static const char *loss_by_settings(const WorldView *view, const Settings *settings) {
    const Settings *old = view->settings;
    if (settings_differ_in_genes(old, settings) && has_evolved(&view->boids))
        return settings_have_life(settings) ? "This gene has replaced the one that had evolved"
                                            : "The genes that had evolved are gone";
    if (species_shares_differ(old, settings) && has_chosen_species(view))
        return "The species were dealt out anew, over those that the boids had";
    return NULL;
}

const char *loss_by(const Timeline *timeline, const Command *command) {
    if (timeline_is_recorded(timeline)) return NULL;
    const WorldView view = world_view(timeline->now.world);
    if (command->kind == COMMAND_SETTINGS) {
        const char *loss = loss_by_settings(&view, &command->settings.values);
        return loss ? loss
                    : loss_by_guide(timeline->document->script, &view, &command->settings.values);
    }
    if (command->kind != COMMAND_RESTART) return NULL;
    if (has_evolved(&view.boids)) return "Restarted, without the genes that had evolved";
    return was_painted(&timeline->log) ? "Restarted, without what was painted or rubbed out" : NULL;
}

bool run_has_work(const Timeline *timeline) {
    const WorldView view = world_view(timeline->now.world);
    return log_has_edit(&timeline->log, 0, UINT64_MAX) || has_evolved(&view.boids);
}
