#include "bench/baselines.h"

#include "bench/workload.h"
#include "platform/system.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { NOBODY = -1, CHECKS_PER_TICK = 500000 };

typedef struct Sky {
    const Settings *settings;
    Size size;
    const Boid *boids;
    size_t count;
    int columns, rows;
    int32_t *first_in_cell, *next_in_cell;
} Sky;

static float shortest(float offset, float size) {
    return offset > size / 2 ? offset - size : offset < -size / 2 ? offset + size : offset;
}

static bool counts_for(const Sky *sky, Rule rule, float distance2) {
    return distance2 < sky->settings->rules[rule].radius * sky->settings->rules[rule].radius;
}

static void meet(const Sky *sky, const Boid *me, const Boid *other, Vector *sums) {
    const float x = shortest(other->x - me->x, sky->size.width);
    const float y = shortest(other->y - me->y, sky->size.height);
    const float distance2 = x * x + y * y;
    if (distance2 == 0) return;
    if (counts_for(sky, RULE_SEPARATION, distance2)) {
        sums[RULE_SEPARATION].x -= x / distance2;
        sums[RULE_SEPARATION].y -= y / distance2;
    }
    if (counts_for(sky, RULE_ALIGNMENT, distance2)) {
        sums[RULE_ALIGNMENT].x += other->vx;
        sums[RULE_ALIGNMENT].y += other->vy;
    }
    if (counts_for(sky, RULE_COHESION, distance2)) {
        sums[RULE_COHESION].x += x;
        sums[RULE_COHESION].y += y;
    }
}

static float length_of(float x, float y) {
    return sqrtf(x * x + y * y);
}

static Boid moved(const Sky *sky, Boid me, const Vector *sums) {
    const float dt = 1 / sky->settings->world.tick_rate;
    const float top_speed = sky->settings->flock.max_speed;
    const Vector old = {me.vx, me.vy};
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        const RuleSettings *own = &sky->settings->rules[rule];
        const float length = length_of(sums[rule].x, sums[rule].y);
        if (length == 0) continue;
        const float x = sums[rule].x / length * top_speed - old.x;
        const float y = sums[rule].y / length * top_speed - old.y;
        const float share = own->weight * fminf(1, own->max_force * dt / length_of(x, y));
        me.vx += x * share;
        me.vy += y * share;
    }
    const float slowing = fminf(1, top_speed / length_of(me.vx, me.vy));
    me.vx *= slowing;
    me.vy *= slowing;
    me.x = fmodf(me.x + me.vx * dt + sky->size.width, sky->size.width);
    me.y = fmodf(me.y + me.vy * dt + sky->size.height, sky->size.height);
    return me;
}

/* As a first program would keep them, with `copies` times the room. */
static Boid *array_of(const Flock *flock, size_t copies) {
    Boid *boids = needed(calloc(copies * flock->count, sizeof *boids));
    for (uint32_t i = 0; i < flock->count; i++) boids[i] = flock_get(flock, i);
    return boids;
}

double time_all_pairs(const Scene *scene, Size size, uint32_t ticks, Boid *after) {
    const Sky sky = {.settings = &scene->settings, .size = size};
    const size_t count = scene->boids.count;
    const size_t subjects = (size_t)CHECKS_PER_TICK * ticks / count + 1;
    Boid *boids = array_of(&scene->boids, 1);
    volatile float sink = 0; /* so that the work is not optimized away */
    const double began = system_seconds();
    for (size_t i = 0; i < subjects; i++) {
        const Boid *me = &boids[i % count];
        Vector sums[RULE_COUNT] = {{0, 0}};
        for (size_t j = 0; j < count; j++) meet(&sky, me, &boids[j], sums);
        const Boid next = moved(&sky, *me, sums);
        if (i == 0) *after = next;
        sink = next.x;
    }
    const double seconds = system_seconds() - began;
    (void)sink;
    free(boids);
    return seconds / (double)subjects;
}

static int index_along(float position, float size, int count) {
    return (int)(position / size * (float)count) % count;
}

static void link_into_cells(const Sky *sky) {
    for (int cell = 0; cell < sky->columns * sky->rows; cell++) sky->first_in_cell[cell] = NOBODY;
    for (size_t i = 0; i < sky->count; i++) {
        const int cell = index_along(sky->boids[i].y, sky->size.height, sky->rows) * sky->columns +
                         index_along(sky->boids[i].x, sky->size.width, sky->columns);
        sky->next_in_cell[i] = sky->first_in_cell[cell];
        sky->first_in_cell[cell] = (int32_t)i;
    }
}

static Boid moved_by_grid(const Sky *sky, const Boid *me) {
    const int home_row = index_along(me->y, sky->size.height, sky->rows);
    const int home_column = index_along(me->x, sky->size.width, sky->columns);
    Vector sums[RULE_COUNT] = {{0, 0}};
    for (int around = 0; around < 9; around++) {
        const int row = (home_row + around / 3 - 1 + sky->rows) % sky->rows;
        const int column = (home_column + around % 3 - 1 + sky->columns) % sky->columns;
        int32_t other = sky->first_in_cell[row * sky->columns + column];
        for (; other != NOBODY; other = sky->next_in_cell[other]) {
            meet(sky, me, &sky->boids[other], sums);
        }
    }
    return moved(sky, *me, sums);
}

double time_plain_grid(const Scene *scene, Size size, uint32_t ticks, Boid *after) {
    const float reach = settings_reach(&scene->settings);
    Sky sky = {.settings = &scene->settings,
               .size = size,
               .count = scene->boids.count,
               .columns = (int)(size.width / reach),
               .rows = (int)(size.height / reach)};
    sky.first_in_cell = needed(calloc((size_t)sky.columns * (size_t)sky.rows, sizeof(int32_t)));
    sky.next_in_cell = needed(calloc(sky.count, sizeof(int32_t)));
    Boid *both = array_of(&scene->boids, 2);

    const double began = system_seconds();
    for (uint32_t tick = 0; tick < ticks; tick++) {
        sky.boids = both + tick % 2 * sky.count;
        Boid *next = both + (tick + 1) % 2 * sky.count;
        link_into_cells(&sky);
        for (size_t i = 0; i < sky.count; i++) next[i] = moved_by_grid(&sky, &sky.boids[i]);
        if (tick == 0) *after = next[0];
    }
    const double seconds = system_seconds() - began;
    free(sky.first_in_cell);
    free(sky.next_in_cell);
    free(both);
    return seconds / ticks / (double)sky.count;
}
