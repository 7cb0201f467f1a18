#include "app/editor/frame_stats.h"

#include "sim/world.h"

static const double READING_SECONDS = 0.5;
static const double LONG_TICK_SECONDS = 0.5;

/* A brief slowdown is not worth a warning: the ticks must stay below this pace for this long. */
static const double SLOW_PACE = 0.93, SLOW_SECONDS = 0.75;

/* Either is many times what a boid of an evenly spread flock needs. */
static const double CROWDED_CHECKS_A_BOID = 600, CROWDED_SECONDS_A_BOID = 5e-7;

static const double USUAL_TICKS_A_SECOND = 60;

void frame_stats_add_work(FrameStats *stats, const BoidsWorld *world, double seconds,
                          bool finished) {
    stats->unfinished_seconds = finished ? 0 : stats->unfinished_seconds + seconds;
    if (!finished) return;
    const TickCost cost = world_tick_cost(world);
    stats->tick_seconds += cost.steer_seconds + cost.sort_seconds;
    stats->ticks++;
}

static Slowness find_cause(const FrameStats *stats, const BoidsWorld *world, double speed,
                           bool recording) {
    const Settings *settings = world_settings(world);
    const Performance *reading = &stats->reading;
    const double count = (double)boids_count(world);
    if (reading->tick_progress >= 0) {
        const double affordable = CROWDED_SECONDS_A_BOID * count * reading->tick_progress;
        return stats->unfinished_seconds > affordable ? SLOW_CROWDED : SLOW_MANY_BOIDS;
    }
    const double ticks_a_second = speed * (double)settings->world.tick_rate;
    if (recording && reading->tick_seconds * ticks_a_second < 0.5) return SLOW_RECORDING;
    if (ticks_a_second > USUAL_TICKS_A_SECOND &&
        reading->tick_seconds * USUAL_TICKS_A_SECOND < 0.5) {
        return SLOW_MANY_TICKS;
    }
    const bool crowded = (double)reading->distance_checks > CROWDED_CHECKS_A_BOID * count;
    return crowded ? SLOW_CROWDED : SLOW_MANY_BOIDS;
}

static void take_reading(FrameStats *stats, const Clock *clock) {
    Performance *reading = &stats->reading;
    reading->frames_a_second = clock->paused ? 0 : stats->frames / stats->seconds;
    if (stats->ticks > 0) reading->tick_seconds = stats->tick_seconds / stats->ticks;
    reading->pace = clock_pace(clock);
    stats->seconds = stats->tick_seconds = 0;
    stats->frames = stats->ticks = 0;
}

void frame_stats_end_frame(FrameStats *stats, const BoidsWorld *world, const Clock *clock,
                           double seconds, bool recording) {
    Performance *reading = &stats->reading;
    stats->seconds += seconds;
    stats->frames++;
    if (stats->seconds >= READING_SECONDS || clock->paused) take_reading(stats, clock);
    reading->distance_checks = world_tick_cost(world).distance_checks;

    const double progress = boids_tick_progress(world);
    if (progress == 0) stats->unfinished_seconds = 0; /* it was abandoned, or never begun */
    const bool long_tick = clock_tick_due(clock) && stats->unfinished_seconds > LONG_TICK_SECONDS;
    reading->tick_progress = long_tick ? progress : -1;

    stats->behind_seconds = clock_pace(clock) < SLOW_PACE ? stats->behind_seconds + seconds : 0;
    const bool slow = long_tick || stats->behind_seconds > SLOW_SECONDS;
    reading->slowness = slow ? find_cause(stats, world, clock->speed, recording) : SLOW_NOT;
}
