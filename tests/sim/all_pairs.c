#include "sim/all_pairs.h"

#include "sim/worlds.h"

#include <complex.h>
#include <math.h>
#include <stdlib.h>

typedef double complex Point;

typedef struct Subject {
    const Settings *settings;
    double width, height, dt, top_speed;
    Point p, v;
    uint32_t species;
    Point sums[RULE_COUNT];
    double magnitudes[RULE_COUNT]; /* of the terms, added up */
    bool crowded, doubtful;
} Subject;

static Point point(double x, double y) {
    return x + y * (Point)I;
}

static Point unit(Point a) {
    return a == 0 ? 0 : a / cabs(a);
}

static double weight_at(Falloff falloff, double d, double r) {
    const double weights[] = {1, 1 - d / r, pow(1 - d * d / (r * r), 2), 1 / d};
    return weights[falloff];
}

static bool within(Subject *me, Rule rule, double d) {
    const RuleSettings *own = &me->settings->rules[rule];
    me->doubtful |= fabs(d - (double)own->radius) < 3e-4;
    return !own->muted && d < (double)own->radius;
}

static bool sees(Subject *me, Point o) {
    const double half = (double)me->settings->flock.field_of_view / 360 * PI;
    if (me->settings->flock.field_of_view == 360 || me->v == 0) return true;
    const double excess = creal(unit(o) * conj(unit(me->v))) - cos(half);
    me->doubtful |= fabs(excess) < 1e-6 + 6e-5 / cabs(o);
    return excess >= 0;
}

static void add_term(Subject *me, Rule rule, Point term, double d) {
    const RuleSettings *own = &me->settings->rules[rule];
    const bool reynolds = me->settings->flock.model == MODEL_REYNOLDS;
    const double w = reynolds ? weight_at(own->falloff, d, (double)own->radius) : 1;
    me->sums[rule] += term * w;
    /* A fading weight is a difference from 1, so it rounds as 1 does. */
    me->magnitudes[rule] += cabs(term) * (own->falloff == FALLOFF_INVERSE ? w : 1);
}

static void consider(Subject *me, BoidsBoid other) {
    Point o = point((double)other.x, (double)other.y) - me->p;
    if (me->settings->world.edges == EDGES_WRAP) {
        const Point wrapped =
            point(remainder(creal(o), me->width), remainder(cimag(o), me->height));
        me->doubtful |= wrapped != o && cabs(wrapped) < 1;
        me->doubtful |= fabs(fabs(creal(o)) - me->width / 2) < 1e-4;
        me->doubtful |= fabs(fabs(cimag(o)) - me->height / 2) < 1e-4;
        o = wrapped;
    }
    const double d = cabs(o);
    const bool separates = within(me, RULE_SEPARATION, d);
    const bool aligns = within(me, RULE_ALIGNMENT, d);
    const bool coheres = within(me, RULE_COHESION, d);
    if (d == 0) return;
    if (separates) add_term(me, RULE_SEPARATION, -o / d, d);
    me->crowded |= separates;
    if (other.species != me->species || !(aligns || coheres) || !sees(me, o)) return;

    const Point v = point((double)other.vx, (double)other.vy);
    const bool reynolds = me->settings->flock.model == MODEL_REYNOLDS;
    if (aligns) add_term(me, RULE_ALIGNMENT, reynolds ? v : unit(v), d);
    if (coheres && (reynolds || !aligns)) add_term(me, RULE_COHESION, reynolds ? o : o / d, d);
}

static Point direction_of(Subject *me, Point sum, double magnitude) {
    me->doubtful |= cabs(sum) < 4e-3 * magnitude;
    return unit(sum);
}

static Point reynolds_velocity(Subject *me) {
    Point a = 0;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        const RuleSettings *own = &me->settings->rules[rule];
        const Point direction = direction_of(me, me->sums[rule], me->magnitudes[rule]);
        if (direction == 0) continue;
        const Point wanted = (me->top_speed * direction - me->v) / me->dt;
        a += (double)own->weight * unit(wanted) * fmin(cabs(wanted), (double)own->max_force);
    }
    return me->v + a * me->dt;
}

static Point vicsek_velocity(Subject *me) {
    const Point sum = unit(me->v) + me->sums[RULE_ALIGNMENT];
    return me->top_speed * direction_of(me, sum, 1 + me->magnitudes[RULE_ALIGNMENT]);
}

static Point couzin_velocity(Subject *me) {
    const Point social = unit(me->v) + me->sums[RULE_ALIGNMENT] + me->sums[RULE_COHESION];
    const double social_size = 1 + me->magnitudes[RULE_ALIGNMENT] + me->magnitudes[RULE_COHESION];
    const Point wanted =
        me->crowded ? direction_of(me, me->sums[RULE_SEPARATION], me->magnitudes[RULE_SEPARATION])
                    : direction_of(me, social, social_size);
    const double angle = carg(wanted * conj(me->v));
    const double most = (double)me->settings->flock.turn_rate * me->dt * PI / 180;
    me->doubtful |= fabs(angle) > PI - 1e-3;
    return me->top_speed * unit(me->v) * cexp(point(0, fmax(-most, fmin(most, angle))));
}

static double margin_push(const Subject *me, double place, double size) {
    const WorldSettings *world = &me->settings->world;
    const double margin = (double)world->margin;
    double push = 0;
    if (world->edges == EDGES_STEER && place < margin) push += 1 - place / margin;
    if (world->edges == EDGES_STEER && size - place < margin) push -= 1 - (size - place) / margin;
    return push * (double)world->margin_force;
}

static Point next_velocity(Subject *me) {
    const Model model = me->settings->flock.model;
    Point v = model == MODEL_REYNOLDS ? reynolds_velocity(me)
              : model == MODEL_VICSEK ? vicsek_velocity(me)
                                      : couzin_velocity(me);
    v += me->dt *
         point(margin_push(me, creal(me->p), me->width), margin_push(me, cimag(me->p), me->height));
    const double least =
        model == MODEL_REYNOLDS ? (double)me->settings->flock.min_speed : me->top_speed;
    me->doubtful |= cabs(v) < me->top_speed / 20;
    return unit(v) * fmin(fmax(cabs(v), least), me->top_speed);
}

static void assert_axis(Subject *me, double place, double velocity, double size, float actual_place,
                        float actual_velocity) {
    place += velocity * me->dt;
    if (fabs(remainder(place, size)) < 0.01) return;
    if (me->settings->world.edges == EDGES_WRAP) {
        place -= size * floor(place / size);
    } else if (place < 0 || place > size) {
        place = place < 0 ? -place : 2 * size - place;
        velocity = -velocity;
    }
    /* Far less than one neighbor more or fewer would make it. */
    assert_near(actual_velocity, velocity, 3e-4 * me->top_speed);
    assert_near(actual_place, place, 0.01);
}

void assert_tick_matches_all_pairs(BoidsWorld *world, Agreement *agreement) {
    const Settings *settings = world_settings(world);
    float width = 0;
    float height = 0;
    boids_size(world, &width, &height);
    BoidsBoid *before = boids_by_id(world);
    boids_step(world, 1);
    BoidsBoid *after = boids_by_id(world);
    for (size_t i = 0; i < boids_count(world); i++) {
        Subject me = {.settings = settings,
                      .width = (double)width,
                      .height = (double)height,
                      .dt = 1 / (double)settings->world.tick_rate,
                      .top_speed = (double)settings->flock.max_speed,
                      .p = point((double)before[i].x, (double)before[i].y),
                      .v = point((double)before[i].vx, (double)before[i].vy),
                      .species = before[i].species};
        for (size_t j = 0; j < boids_count(world); j++) consider(&me, before[j]);
        const Point v = next_velocity(&me);
        assert_int_equal(after[i].id, before[i].id);
        assert_int_equal(after[i].species, before[i].species);
        agreement->too_close_to_call += me.doubtful;
        if (me.doubtful) continue;
        assert_axis(&me, creal(me.p), creal(v), me.width, after[i].x, after[i].vx);
        assert_axis(&me, cimag(me.p), cimag(v), me.height, after[i].y, after[i].vy);
        agreement->compared++;
    }
    free(before);
    free(after);
}
