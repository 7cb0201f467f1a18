#include "io/scene/source.h"

/* The simulation */

/* A restart first takes back what the script has changed. */
static BoidsStatus start_flying(Document *document, BoidsWorld *world, Command command) {
    BoidsStatus status = world_apply(world, command);
    if (status != BOIDS_OK) return status;

    Settings settings = *world_settings(world);
    if (command.kind == COMMAND_LOAD) document->opening = settings;
    if (!document->script || (command.kind == COMMAND_LOAD && command.load.scene->has_run))
        return BOIDS_OK;
    script_copy_settings(document->script, &document->opening, &settings);
    status = world_apply(world, command_settings(&settings));
    return status == BOIDS_OK ? script_act(document->script, world, -1) : BOIDS_SCRIPT_FAILED;
}

static bool fly(const Document *document, BoidsWorld *model, BoidsWorld *world, Deadline deadline,
                BoidsStatus *status) {
    (void)model;
    const double since = document->script ? world_view(world).run.seconds : 0;
    const bool is_done = world_advance(world, deadline);
    *status = is_done ? script_act(document->script, world, since) : BOIDS_OK;
    return is_done;
}

static uint64_t never_ends(const Document *document) {
    (void)document;
    return UINT64_MAX;
}

static bool permits_all(const Settings *settings, const Command *command) {
    (void)settings, (void)command;
    return true;
}

static const Source SIMULATION = {start_flying, fly, NULL, never_ends, permits_all};

/* Tracks */

static BoidsStatus show_frame(const Document *document, uint64_t tick, BoidsWorld *model,
                              BoidsWorld *world) {
    return tracks_show(document->tracks, (uint32_t)tick, model, world);
}

static BoidsStatus start_playing(Document *document, BoidsWorld *world, Command command) {
    if (command.kind == COMMAND_RESTART) return show_frame(document, 0, world, world);
    Scene scene = *command.load.scene;
    document->opening = scene.settings;
    scene.run.view = command.load.view.width > 0 ? command.load.view : world_view(world).run.view;
    return tracks_show_in(document->tracks, document->tracks->first_shown, &scene, world);
}

static uint64_t last_frame(const Document *document) {
    return document->tracks->frame_count - 1;
}

static bool play(const Document *document, BoidsWorld *model, BoidsWorld *world, Deadline deadline,
                 BoidsStatus *status) {
    (void)deadline;
    const uint64_t tick = world_view(world).run.tick;
    const bool has_next = tick < last_frame(document);
    *status = has_next ? show_frame(document, tick + 1, model, world) : BOIDS_OK;
    return has_next;
}

static bool permits_free_settings(const Settings *settings, const Command *command) {
    if (command->kind != COMMAND_SETTINGS || command->settings.sets_count ||
        command->settings.sets_figures)
        return false;
    Settings allowed = *settings;
    tracks_copy_free_settings(&command->settings.values, &allowed);
    return settings_difference(&allowed, &command->settings.values) == 0;
}

static const Source PLAYBACK = {start_playing, play, show_frame, last_frame, permits_free_settings};

/* Readings */

const Source *source_of(const Document *document) {
    return document->tracks ? &PLAYBACK : &SIMULATION;
}

WorldView source_view(const Document *document, const BoidsWorld *world) {
    const Tracks *tracks = document->tracks;
    WorldView view = world_view(world);
    if (tracks && tracks->lone_starts && view.run.tick < tracks->frame_count) {
        const uint32_t *start = &tracks->lone_starts[view.run.tick];
        view.unknown_velocities = (SortedIds){tracks->lone_ids + start[0], start[1] - start[0]};
    }
    return view;
}

SourceUnits source_units(const Document *document) {
    const Tracks *tracks = document->tracks;
    return tracks ? (SourceUnits){tracks->scale, tracks->scale * tracks->pace}
                  : (SourceUnits){1, 1};
}

double source_unit_of(SourceUnits units, Measure measure) {
    const Quantity quantity =
        measure == MEASURE_COUNT ? QUANTITY_NUMBER : measure_info(measure)->quantity;
    return quantity == QUANTITY_LENGTH  ? units.length
           : quantity == QUANTITY_SPEED ? units.speed
                                        : 1;
}

void source_convert_measures(SourceUnits units, Measures *measures) {
    for (Measure measure = 0; measure < measure_count(); measure++)
        measures->values[measure] /= source_unit_of(units, measure);
}

double source_seconds(const Document *document, const BoidsWorld *world) {
    const RunState run = world_view(world).run;
    return document->tracks ? document->tracks->times[run.tick] : run.seconds;
}
