#include "app/editor/overload.h"

#include "app/editor/edits.h"
#include "ui/digits.h"

/* Below this share of real time, a flock looks wrong and not just calm. */
static const double CRAWLING_PACE = 0.75;

/* Of each second. The rest is for presenting, and for the flock to grow denser. */
static const double AFFORDABLE_SHARE = 0.5;

enum { FRAMES_A_SECOND = 60, FEWEST_BOIDS = 100 };

/* The share of each second that ticks at full speed would take. */
static double tick_load(const Editor *editor) {
    const double ticks =
        (double)world_settings(editor->world)->world.tick_rate * editor->clock.speed;
    return ticks * fmax(editor->stats.reading.tick_seconds, editor->stats.unfinished_seconds);
}

/* A slow start, or a computer that is busy with something else, is not the flock's doing. */
void overload_watch(Editor *editor) {
    const Performance *reading = &editor->stats.reading;
    const bool has_too_many =
        reading->slowness == SLOW_MANY_BOIDS || reading->slowness == SLOW_CROWDED;
    if (host_has(HOST_DESKTOP) || editor->has_said_overload || editor_is_playing(editor) ||
        !has_too_many || reading->pace > CRAWLING_PACE ||
        tick_load(editor) < AFFORDABLE_SHARE / 2 || editor->screen.dialog != DIALOG_NONE)
        return;
    editor->has_said_overload = true;
    screen_say(&editor->screen, TONE_WARNING, "%s boids are too many to fly at full speed here",
               digits_whole((double)boids_count(editor->world)).text);
    screen_offer(&editor->screen, ACTION_SMALLER_FLOCK);
    enum { SECONDS = 30 };
    editor->screen.message.seconds = SECONDS;
}

/* It takes ticks and pictures to cost the same for each boid. */
static uint32_t affordable_count(const Editor *editor) {
    const double load = tick_load(editor) + editor->stage_seconds * FRAMES_A_SECOND;
    const double count = (double)boids_count(editor->world);
    const double wanted = fmax(count * fmin(AFFORDABLE_SHARE / load, 0.5), FEWEST_BOIDS);
    const double round_unit = pow(10, floor(log10(wanted)));
    return (uint32_t)fmin(floor(wanted / round_unit) * round_unit, count);
}

void overload_relieve(Editor *editor) {
    Settings settings = *world_settings(editor->world);
    settings.flock.count = affordable_count(editor);
    if (settings.life.enabled) {
        settings.life.max_count = settings.flock.count;
        if (settings.life.min_count > settings.flock.count)
            settings.life.min_count = settings.flock.count;
    }
    if (!editor_apply(editor, command_settings(&settings), "making the flock smaller")) return;
    /* What has been measured was of the larger flock. */
    editor->stats = (FrameStats){0};
    clock_reset(&editor->clock);
    editor->has_said_overload = false;
    Problem news;
    problem_set(&news, "The flock has %s boids now", digits_whole(settings.flock.count).text);
    editor_offer_undo(editor, news.text);
}
