#include "app/editor/clock.h"

#include <math.h>

enum { LEAST_SPEED_STEP = -4, MAX_SPEED_STEP = 8, MAX_SINGLE_TICKS = 64 };

static const double LONGEST_DEBT_SECONDS = 0.1;
static const double PACE_MEMORY_SECONDS = 0.5;

/* Longer frames are the system's doing, as while a window is dragged, and not the flock's. */
static const double LONGEST_FRAME_SECONDS = 0.25;

/* One tick is owed at once, since the picture starts at the world's state and must move on. */
Clock clock_start(bool paused) {
    return (Clock){.paused = paused, .owed = 1, .shown = 1};
}

void clock_set_paused(Clock *clock, bool paused) {
    if (paused == clock->paused) return;
    const int speed_step = clock->speed_step;
    *clock = clock_start(paused);
    clock->speed_step = speed_step;
}

void clock_single_tick(Clock *clock) {
    clock_set_paused(clock, true);
    if (clock->single_ticks < MAX_SINGLE_TICKS) clock->single_ticks++;
}

void clock_change_speed(Clock *clock, int steps) {
    const int step = clock->speed_step + steps;
    if (step >= LEAST_SPEED_STEP && step <= MAX_SPEED_STEP) clock->speed_step = step;
}

void clock_set_speed(Clock *clock, double speed) {
    clock_change_speed(clock, (int)lround(log2(speed)) - clock->speed_step);
}

double clock_speed(const Clock *clock) {
    return ldexp(1, clock->speed_step);
}

void clock_pass(Clock *clock, double seconds, double tick_rate) {
    if (clock->paused) return;
    const double elapsed = fmin(fmax(seconds, 0), LONGEST_FRAME_SECONDS);
    const double ticks_a_second = tick_rate * clock_speed(clock);
    const double owed = clock->owed + elapsed * ticks_a_second;
    clock->owed = fmin(owed, 1 + fmax(1, LONGEST_DEBT_SECONDS * ticks_a_second));

    const double fade = exp(-elapsed / PACE_MEMORY_SECONDS);
    clock->earned = clock->earned * fade + elapsed * ticks_a_second;
    clock->dropped = clock->dropped * fade + (owed - clock->owed);
}

bool clock_tick_due(const Clock *clock) {
    return clock->paused ? clock->single_ticks > 0 : clock->owed >= 1;
}

void clock_tick_done(Clock *clock) {
    if (clock->paused) {
        clock->single_ticks--;
    } else {
        clock->owed -= 1;
        clock->shown = 0;
    }
}

void clock_end_frame(Clock *clock, double progress) {
    if (clock->paused) return;
    clock->shown = fmax(clock->shown, clock->owed >= 1 ? progress : clock->owed);
}

double clock_pace(const Clock *clock) {
    return clock->earned > 0 ? fmax(0, 1 - clock->dropped / clock->earned) : 1;
}
