#include "sim/all_pairs.h"

#include "base/random.h"
#include "sim/wide/wide_vec.h"
#include "sim/worlds.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The fourth number is always 0, and so is the third in a flat world. */
typedef double Triple __attribute__((vector_size(4 * sizeof(double))));

typedef double Regards[RULE_COUNT][MAX_SPECIES];

typedef struct Subject {
    Triple size, p, v, sums[RULE_COUNT];
    Triple guided;            /* the velocity that the guide wants */
    const Settings *settings; /* as its species has them */
    const Regards *regards;
    const WorldView *view;
    double dt, top_speed, seconds, nearest_distance;
    double magnitudes[RULE_COUNT]; /* of the terms, added up */
    double counts[RULE_COUNT];     /* the sizes of the multipliers, added up */
    uint32_t species;
    bool doubtful;
} Subject;

/* Macros, since how a function takes so wide a vector depends on the instruction set. */
#define DOT(a, b) ((a)[0] * (b)[0] + (a)[1] * (b)[1] + (a)[2] * (b)[2])
#define LENGTH(a) sqrt(DOT(a, a))
#define UNIT(a) ((a) / fmax(LENGTH(a), 1e-300))
#define PLACE(boid) ((Triple){(double)(boid).x, (double)(boid).y, (double)(boid).z})
#define VELOCITY(boid) ((Triple){(double)(boid).vx, (double)(boid).vy, (double)(boid).vz})

static double weight_at(Falloff falloff, double d, double r) {
    const double weights[] = {1, 1 - d / r, pow(1 - d * d / (r * r), 2), 1 / d};
    return weights[falloff];
}

static bool within(Subject *me, Rule rule, double d) {
    const RuleSettings *own = &me->settings->rules[rule];
    me->doubtful |= fabs(d - (double)own->radius) < 3e-4;
    return !own->muted && d < (double)own->radius && d <= me->nearest_distance;
}

static bool sees(Subject *me, const Triple *o) {
    const double half = (double)me->settings->flock.field_of_view / 360 * PI;
    if (me->settings->flock.field_of_view == 360 || LENGTH(me->v) == 0) return true;
    const double excess = DOT(*o, me->v) / LENGTH(*o) / LENGTH(me->v) - cos(half);
    me->doubtful |= fabs(excess) < 1e-6 + 6e-5 / LENGTH(*o);
    return excess >= 0;
}

static void add_term(Subject *me, Rule rule, const Triple *term, double d, double m) {
    const RuleSettings *own = &me->settings->rules[rule];
    const Model model = me->settings->flock.model;
    double w = model == MODEL_REYNOLDS ? weight_at(own->falloff, d, (double)own->radius) : 1;
    if (model == MODEL_STARLING && rule == RULE_SEPARATION) w = 1 - d / (double)own->radius;
    me->sums[rule] += *term * w * m;
    me->counts[rule] += fabs(m);
    /* A fading weight is a difference from 1, so it rounds as 1 does. */
    me->magnitudes[rule] += fabs(m) * LENGTH(*term) * (own->falloff == FALLOFF_INVERSE ? w : 1);
}

/* Returns the distance. */
static double offset_to(Subject *me, Boid other, Triple *o) {
    *o = PLACE(other) - me->p;
    const double direct = LENGTH(*o);
    for (int axis = 0; axis < 3 && me->settings->world.edges == EDGES_WRAP; axis++) {
        if (me->size[axis] == 0) continue;
        me->doubtful |= fabs(fabs((*o)[axis]) - me->size[axis] / 2) < 1e-4;
        (*o)[axis] = remainder((*o)[axis], me->size[axis]);
    }
    me->doubtful |= LENGTH(*o) != direct && LENGTH(*o) < 1;
    return LENGTH(*o);
}

static void find_nearest_distance(Subject *me, const Boid *boids, size_t count) {
    const uint32_t k = me->settings->flock.nearest;
    double least[MAX_NEAREST + 1];
    for (size_t i = 0; i <= k; i++) least[i] = HUGE_VAL;
    for (size_t j = 0; k > 0 && j < count; j++) {
        Triple o;
        double d = offset_to(me, boids[j], &o);
        for (size_t i = 0; d > 0 && i <= k; i++) {
            const double larger = fmax(least[i], d);
            least[i] = fmin(least[i], d);
            d = larger;
        }
    }
    me->nearest_distance = k > 0 ? least[k - 1] : HUGE_VAL;
    me->doubtful |= least[k] > me->nearest_distance && least[k] - me->nearest_distance < 3e-4;
}

static void consider(Subject *me, Boid other) {
    Triple o;
    const double d = offset_to(me, other, &o);
    double m[RULE_COUNT];
    for (Rule rule = 0; rule < RULE_COUNT; rule++)
        m[rule] = within(me, rule, d) ? (*me->regards)[rule][other.species] : 0;
    const bool aligns = m[RULE_ALIGNMENT] != 0, coheres = m[RULE_COHESION] != 0;
    if (d == 0) return;

    const Triple toward = o / d, away = -toward, v = VELOCITY(other), heading = UNIT(v);
    if (m[RULE_SEPARATION] != 0) add_term(me, RULE_SEPARATION, &away, d, m[RULE_SEPARATION]);
    if (!(aligns || coheres) || !sees(me, &o)) return;
    const Model model = me->settings->flock.model;
    const bool steers = model == MODEL_REYNOLDS || model == MODEL_STARLING;
    if (aligns) add_term(me, RULE_ALIGNMENT, steers ? &v : &heading, d, m[RULE_ALIGNMENT]);
    if (coheres && (steers || !aligns || me->settings->flock.zones == ZONES_OVERLAPPING))
        add_term(me, RULE_COHESION, model == MODEL_REYNOLDS ? &o : &toward, d, m[RULE_COHESION]);
}

/* A sum that nearly cancels has a direction that rounding decides. */
static void make_unit(Subject *me, Triple *sum, double magnitude) {
    me->doubtful |= LENGTH(*sum) < 4e-3 * magnitude;
    *sum = UNIT(*sum);
}

static double cruising_speed(const Subject *me) {
    return (fmin((double)me->settings->flock.min_speed, me->top_speed) + me->top_speed) / 2;
}

static void add_roost(const Subject *me, Triple *a) {
    const RoostSettings *roost = &me->settings->roost;
    const double angle = 2 * PI * me->seconds, radius = (double)roost->radius;
    const bool deep = me->size[2] > 0;
    const Triple wander = {sin(angle / 37), deep ? 0.3 * sin(angle / 23) : sin(angle / 59),
                           deep ? sin(angle / 59) : 0};
    Triple r = me->p - (me->size * (Triple){(double)roost->x, (double)roost->y, (double)roost->z} +
                        wander * (double)roost->wander);
    for (int axis = 0; axis < 2 + deep && me->settings->world.edges == EDGES_WRAP; axis++)
        r[axis] = remainder(r[axis], me->size[axis]);
    if (deep && roost->level > 0) (*a)[1] -= (double)roost->level * r[1] + 0.2 * me->v[1];
    if (deep) r[1] = 0;
    const Triple out = UNIT(r), heading = UNIT(me->v);
    const double beyond = fmin(1, fmax(0, LENGTH(r) - radius) / (radius / 2));
    *a -= out * ((double)roost->weight * cruising_speed(me) * beyond * (1 + DOT(out, heading)) / 2);
}

/* Guides. A boid's lots come from the kernel's generator, and all else from the formulas. */

static double guide_lot(const Settings *settings, uint32_t id, uint64_t n) {
    uint64_t key = random_key(settings->flock.seed, 0, PURPOSE_FORCE);
    for (const char *name = "guide"; *name; name++) key = random_mix(key + (uint64_t)*name);
    return (double)wide_random(id, key * (2 * n + 1)) + 0.5;
}

static void place_point(const Subject *me, Vector3 point, Triple *at) {
    const Size from = settings_scene_size(me->settings);
    *at = (Triple){(double)point.x * me->size[0] / (double)from.width,
                   (double)point.y * me->size[1] / (double)from.height,
                   me->size[2] > 0 && !isnan(point.z) ? (double)point.z : me->size[2] / 2};
}

static void walk_path(Subject *me, const Figure *figure, double lead, double lot, Triple *goal) {
    const GuideSettings *guide = &me->settings->guide;
    if (figure->count == 0) abort();
    Triple from, to;
    double length = 0;
    for (uint32_t i = 0; i < figure->count; i++) {
        place_point(me, figure->points[i], &from);
        place_point(me, figure->points[(i + 1) % figure->count], &to);
        length += LENGTH(to - from);
    }
    double left = fmod(lead - (double)guide->trail * length * lot + length, length);
    for (uint32_t i = 0; left >= 0; i++) {
        place_point(me, figure->points[i % figure->count], &from);
        place_point(me, figure->points[(i + 1) % figure->count], &to);
        me->doubtful |= left < 1e-3 || fabs(left - LENGTH(to - from)) < 1e-3;
        *goal = from + UNIT(to - from) * left;
        me->guided = UNIT(to - from) * (double)guide->speed;
        left -= LENGTH(to - from);
    }
}

static void add_spread(const Subject *me, uint32_t id, Triple *goal) {
    double lots[6];
    for (uint64_t n = 0; n < 6; n++) lots[n] = guide_lot(me->settings, id, n);
    const bool deep = me->size[2] > 0;
    const double angle = 2 * PI * (lots[2] - 0.5), z = deep ? 2 * lots[3] - 1 : 0;
    const double distance = deep ? fmax(lots[1], fmax(lots[4], lots[5])) : sqrt(lots[1]);
    *goal += (Triple){cos(angle) * sqrt(1 - z * z), sin(angle) * sqrt(1 - z * z), z} * distance *
             (double)me->settings->guide.spread;
}

static void consult_guide(Subject *me, const WorldView *view, uint32_t id) {
    const GuideSettings *guide = &me->settings->guide;
    const double angle = (double)guide->heading * PI / 180;
    if (guide->kind == GUIDE_HEADING) me->guided = (Triple){cos(angle), sin(angle)} * me->top_speed;
    if (guide->kind <= GUIDE_HEADING) return;
    Triple goal = me->size * (Triple){(double)guide->x, (double)guide->y, (double)guide->z};
    const Figure *figure = view->figures->list[figures_find(view->figures, guide->figure.text)];
    if (guide->kind == GUIDE_SHAPE) place_point(me, figure->points[id % figure->count], &goal);
    if (guide->kind == GUIDE_PATH)
        walk_path(me, figure, view->run.leads[me->species], guide_lot(me->settings, id, 0), &goal);
    add_spread(me, id, &goal);
    Triple o = goal - me->p;
    for (int axis = 0; axis < 3 && me->settings->world.edges == EDGES_WRAP; axis++) {
        if (me->size[axis] == 0) continue;
        me->doubtful |=
            fabs(fabs(o[axis]) - me->size[axis] / 2) < 1e-3 || fabs(o[axis]) > 1.5 * me->size[axis];
        o[axis] = remainder(o[axis], me->size[axis]);
    }
    me->guided += o * (me->top_speed / (double)guide->radius);
    me->doubtful |= LENGTH(me->guided) < me->top_speed / 10;
    me->guided = UNIT(me->guided) * fmin(LENGTH(me->guided), me->top_speed);
}

static void add_guide_force(const Subject *me, Triple *v) {
    const GuideSettings *guide = &me->settings->guide;
    if (guide->kind == GUIDE_NONE) return;
    const Triple a = (me->guided - me->v) / me->dt;
    *v += UNIT(a) * ((double)guide->weight * fmin(LENGTH(a), (double)guide->max_force) * me->dt);
}

static void draw_heading(Subject *me, Triple *heading) {
    if (me->settings->guide.kind == GUIDE_NONE) return;
    *heading += UNIT(me->guided) * (double)me->settings->guide.weight;
    me->doubtful |= LENGTH(*heading) < 0.2;
    *heading = UNIT(*heading);
}

static double weight_of(const Subject *me, Rule rule) {
    return (double)me->settings->rules[rule].weight;
}

static void steer_as_reynolds(Subject *me, Triple *v) {
    Triple a = {0};
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        const RuleSettings *own = &me->settings->rules[rule];
        make_unit(me, &me->sums[rule], me->magnitudes[rule]);
        if (LENGTH(me->sums[rule]) == 0) continue;
        const Triple wanted = (me->top_speed * me->sums[rule] - me->v) / me->dt;
        a += weight_of(me, rule) * UNIT(wanted) * fmin(LENGTH(wanted), (double)own->max_force);
    }
    add_roost(me, &a);
    *v = me->v + a * me->dt;
    add_guide_force(me, v);
}

static void steer_as_starling(const Subject *me, Triple *v) {
    const double c = cruising_speed(me);
    const Triple m = me->sums[RULE_COHESION] / fmax(1e-300, me->counts[RULE_COHESION]);
    Triple a = me->sums[RULE_SEPARATION] * (weight_of(me, RULE_SEPARATION) * c / 6);
    if (me->counts[RULE_ALIGNMENT] > 0) {
        a += (me->sums[RULE_ALIGNMENT] / me->counts[RULE_ALIGNMENT] - me->v) *
             fmin(20 * weight_of(me, RULE_ALIGNMENT), 1 / me->dt);
    }
    a += m * (weight_of(me, RULE_COHESION) * 2 * c / 3 * LENGTH(m));
    a += UNIT(me->v) * (fmin(3, 1 / me->dt) * (c - LENGTH(me->v)));
    add_roost(me, &a);
    *v = me->v + UNIT(a) * (fmin(LENGTH(a), 2 * c) * me->dt);
    add_guide_force(me, v);
}

static void steer_as_vicsek(Subject *me, Triple *v) {
    *v = UNIT(me->v) + me->sums[RULE_ALIGNMENT];
    make_unit(me, v, 1 + me->magnitudes[RULE_ALIGNMENT]);
    draw_heading(me, v);
    *v *= me->top_speed;
}

static void steer_as_couzin(Subject *me, Triple *v) {
    const Triple heading = UNIT(me->v);
    Triple wanted = heading + me->sums[RULE_ALIGNMENT];
    if (me->counts[RULE_SEPARATION] > 0) {
        wanted = me->sums[RULE_SEPARATION];
        make_unit(me, &wanted, me->magnitudes[RULE_SEPARATION]);
    } else if (me->settings->flock.zone_sums == ZONE_SUMS_UNIT) {
        make_unit(me, &wanted, 1 + me->magnitudes[RULE_ALIGNMENT]);
        make_unit(me, &me->sums[RULE_COHESION], me->magnitudes[RULE_COHESION]);
        wanted += me->sums[RULE_COHESION];
        make_unit(me, &wanted, 2);
    } else {
        wanted += me->sums[RULE_COHESION];
        make_unit(me, &wanted, 1 + me->magnitudes[RULE_ALIGNMENT] + me->magnitudes[RULE_COHESION]);
    }
    draw_heading(me, &wanted);
    const Triple aside = wanted - heading * DOT(wanted, heading);
    const double angle = atan2(LENGTH(aside), DOT(wanted, heading));
    const double turn = fmin(angle, (double)me->settings->flock.turn_rate * me->dt * PI / 180);
    me->doubtful |= angle > PI - (me->size[2] > 0 ? 0.05 : 1e-3);
    *v = (heading * cos(turn) + UNIT(aside) * sin(turn)) * me->top_speed;
}

static double margin_push(const Subject *me, double position, double size) {
    const WorldSettings *world = &me->settings->world;
    const double margin = (double)world->margin;
    if (world->edges != EDGES_STEER || size == 0) return 0;
    double push = 0;
    if (position < margin) push += 1 - position / margin;
    if (size - position < margin) push -= 1 - (size - position) / margin;
    return push * (double)world->margin_force;
}

typedef struct Threats {
    Triple normal, high, low;
    double urgency, runner_up;
} Threats;

static double within_one(double value) {
    return fmin(fmax(value, 0), 1);
}

static void find_away(const Obstacle *o, const Triple *point, Triple *away) {
    const Triple span = PLACE(o->to) - PLACE(o->from);
    *away = *point - PLACE(o->from);
    if (o->kind == OBSTACLE_PRISM) (*away)[2] = 0;
    *away -= span * within_one(DOT(*away, span) / fmax(DOT(span, span), 1e-300));
}

static void size_up(Subject *me, const Obstacle *o, Threats *threats) {
    const double reach = (double)me->settings->avoidance.radius, r = (double)o->radius;
    Triple away, miss;
    find_away(o, &me->p, &away);
    const double gap = LENGTH(away) - r, clear = r + 0.3 * reach;
    me->doubtful |= gap < 1.01 * me->top_speed * me->dt + 0.1; /* it may touch */
    const Triple normal = UNIT(away), heading = UNIT(me->v), ahead = me->p + heading * LENGTH(away);
    find_away(o, &ahead, &miss);
    const double nearness = within_one(1 - gap / reach);
    const double urgency = nearness * within_one(1 - 4 * DOT(heading, normal)) *
                           within_one((clear * clear - DOT(miss, miss)) / (clear * clear - r * r));
    for (int axis = 0; axis < 3; axis++) {
        threats->high[axis] = fmax(threats->high[axis], normal[axis] * nearness);
        threats->low[axis] = fmin(threats->low[axis], normal[axis] * nearness);
    }
    threats->runner_up = fmax(threats->runner_up, fmin(urgency, threats->urgency));
    if (urgency <= threats->urgency) return;
    threats->urgency = urgency;
    threats->normal = normal;
}

/* Obstacles must be small beside the world, as only the next copies are looked at. */
static void find_threats(Subject *me, Threats *threats) {
    const WorldView *view = me->view;
    const int copies = me->settings->world.edges != EDGES_WRAP ? 1 : view->depth > 0 ? 27 : 9;
    const float laps[] = {0, -1, 1};
    for (size_t i = 0; i < view->obstacle_count; i++) {
        Obstacle o = view_obstacle_to_world(view, view->obstacles[i]);
        if (view->depth == 0) o = prism_of(obstacle_outline(o));
        for (int copy = 0; copy < (o.kind == OBSTACLE_PRISM && copies > 9 ? 9 : copies); copy++) {
            const Vector3 by = {laps[copy % 3], laps[copy / 3 % 3], laps[copy / 9]};
            const Obstacle moved = obstacle_moved(o, vector3_scaled(by, view_extent(view)));
            size_up(me, &moved, threats);
        }
    }
}

static void add_avoidance(Subject *me, Triple *v) {
    const AvoidanceSettings *avoidance = &me->settings->avoidance;
    Threats threats = {.urgency = 0};
    find_threats(me, &threats);
    const Model model = me->settings->flock.model;
    if (threats.urgency == 0 || model == MODEL_VICSEK || model == MODEL_COUZIN) return;

    const Triple n = threats.normal;
    Triple favored = UNIT(me->v);
    if (avoidance->heeds == HEEDING_ALL) favored += 3 * (threats.high + threats.low);
    if (n[2] == 0) favored[2] = 0;
    Triple along = favored - n * DOT(favored, n);
    me->doubtful |= LENGTH(along) < 0.02 || threats.runner_up > threats.urgency - 1e-4;
    along = UNIT(along) + n * threats.urgency;
    if (n[2] == 0) along[2] = me->v[2] / hypot(me->v[0], me->v[1]);
    const Triple a = (UNIT(along) * me->top_speed - me->v) / me->dt;
    *v += UNIT(a) * (fmin(LENGTH(a), (double)avoidance->max_force) * (double)avoidance->weight *
                     fmin(3 * threats.urgency, 1) * me->dt);
}

static void find_velocity(Subject *me, Triple *v) {
    double least = (double)me->settings->flock.min_speed;
    switch (me->settings->flock.model) {
    case MODEL_REYNOLDS: steer_as_reynolds(me, v); break;
    case MODEL_STARLING: steer_as_starling(me, v); break;
    case MODEL_VICSEK:
        steer_as_vicsek(me, v);
        least = me->top_speed;
        break;
    case MODEL_COUZIN:
        steer_as_couzin(me, v);
        least = me->top_speed;
        break;
    }
    for (int axis = 0; axis < 3; axis++)
        (*v)[axis] += me->dt * margin_push(me, me->p[axis], me->size[axis]);
    add_avoidance(me, v);
    me->doubtful |= LENGTH(*v) < me->top_speed / 20;
    *v = UNIT(*v) * fmin(fmax(LENGTH(*v), least), me->top_speed);
}

static void assert_axis(const Subject *me, int axis, double velocity, Boid actual) {
    const double size = me->size[axis];
    double position = me->p[axis] + velocity * me->dt;
    if (size > 0 &&
        (fabs(remainder(position, size)) < 0.01 || fabs(position - size / 2) > 1.5 * size))
        return;
    if (size > 0 && me->settings->world.edges == EDGES_WRAP) {
        position -= size * floor(position / size);
    } else if (position < 0 || position > size) {
        position = position < 0 ? -position : 2 * size - position;
        velocity = -velocity;
    }
    /* Far less than one neighbor more or fewer would make it. */
    assert_near(VELOCITY(actual)[axis], velocity, 3e-4 * me->top_speed);
    assert_near(PLACE(actual)[axis], position, 0.01);
}

/* By name and by text, which is not how the library finds an override. */
static bool read_own(const Settings *settings, uint32_t species, const char *key,
                     char text[BOIDS_VALUE_SIZE]) {
    char name[64];
    snprintf(name, sizeof name, "species.%u.%s", species, key);
    const Setting *own = setting_find(name, NULL);
    if (own) setting_format(own, settings, text);
    return own && strcmp(text, "same") != 0;
}

static void resolve_species(const Settings *all, uint32_t species, Settings *own, Regards regards) {
    static const char *const RULES[] = {"separation", "alignment", "cohesion"};
    char text[BOIDS_VALUE_SIZE], key[32];
    *own = *all;
    for (size_t i = 0; all->species[species].overridden != 0 && i < shared_setting_count(); i++) {
        if (setting_at(i)->may_differ && read_own(all, species, setting_at(i)->name, text))
            assert_true(setting_parse(setting_at(i), span_of(text), own, &(Problem){""}));
    }
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        for (uint32_t other = 0; other < all->flock.species; other++) {
            snprintf(key, sizeof key, "%s.with.%u", RULES[rule], other);
            regards[rule][other] = other == species ? 1 : (double)own->rules[rule].others;
            if (all->species[species].overridden != 0 && read_own(all, species, key, text))
                regards[rule][other] = strtod(text, NULL);
        }
    }
}

void assert_tick_matches_all_pairs(BoidsWorld *world, Agreement *agreement) {
    const WorldView view = world_view(world);
    const size_t count = boids_count(world);
    Boid *before = boids_by_id(world);
    boids_step(world, 1);
    Boid *after = boids_by_id(world);

    static Settings own[MAX_SPECIES];
    Regards regards[MAX_SPECIES];
    for (uint32_t species = 0; species < view.settings->flock.species; species++)
        resolve_species(view.settings, species, &own[species], regards[species]);

    for (size_t i = 0; i < count; i++) {
        Subject me = {
            .settings = &own[before[i].species],
            .view = &view,
            .regards = (const Regards *)&regards[before[i].species],
            .size = {(double)view.size.width, (double)view.size.height, (double)view.depth},
            .dt = 1 / (double)view.settings->world.tick_rate,
            .top_speed = (double)own[before[i].species].flock.max_speed,
            .seconds = view.run.seconds,
            .p = PLACE(before[i]),
            .v = VELOCITY(before[i]),
            .species = before[i].species};
        find_nearest_distance(&me, before, count);
        for (size_t j = 0; j < count; j++) consider(&me, before[j]);
        consult_guide(&me, &view, before[i].id);
        Triple v = {0};
        find_velocity(&me, &v);

        assert_int_equal(after[i].id, before[i].id);
        assert_int_equal(after[i].species, before[i].species);
        agreement->too_close_to_call += me.doubtful;
        if (me.doubtful) continue;
        for (int axis = 0; axis < 3; axis++) assert_axis(&me, axis, v[axis], after[i]);
        agreement->compared++;
    }
    free(before);
    free(after);
}
