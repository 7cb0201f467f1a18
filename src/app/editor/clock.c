#include "app/editor/clock.h"

#include <math.h>

enum { MAX_SINGLE_TICKS = 64 };
static const double LEAST_SPEED = 1.0 / 16, MOST_SPEED = 256;

static const double LONGEST_DEBT_SECONDS = 0.1;
static const double PACE_MEMORY_SECONDS = 0.5;

/* Longer frames are the system's doing, as while a window is dragged, and not the flock's. */
static const double LONGEST_FRAME_SECONDS = 0.25;

/* One tick is owed at once, since the picture starts at the world's state and must move on. */
Clock clock_start(bool paused) {
    return (Clock){.paused = paused, .speed = 1, .owed = 1, .shown = 1};
}

void clock_reset(Clock *clock) {
    const double speed = clock->speed;
    *clock = clock_start(clock->paused);
    clock->speed = speed;
}

void clock_set_paused(Clock *clock, bool paused) {
    if (paused == clock->paused) return;
    clock->paused = paused;
    clock_reset(clock);
}

void clock_single_tick(Clock *clock) {
    clock_set_paused(clock, true);
    if (clock->single_ticks < MAX_SINGLE_TICKS) clock->single_ticks++;
}

/* A scene may have set a speed between two powers of two. */
void clock_change_speed(Clock *clock, int steps) {
    const double power = (steps > 0 ? floor : ceil)(log2(clock->speed)) + steps;
    clock->speed = fmin(fmax(exp2(power), LEAST_SPEED), MOST_SPEED);
}

void clock_pass(Clock *clock, double seconds, double tick_rate) {
    if (clock->paused) return;
    const double elapsed = fmin(fmax(seconds, 0), LONGEST_FRAME_SECONDS);
    const double ticks_a_second = tick_rate * clock->speed;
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
