/* One boid's tick, drawn on the world. */
#include "render/overlay.h"

#include "render/marks.h"

#define ARROW_WIDTH 2.5F      /* points */
#define BOLD_ARROW_WIDTH 4.0F /* points, for the one that a step is about */
#define DIMMING 0.62F         /* of the flock, under the marks */

/* Ties and headings of more neighbors than this would only hide each other. */
enum { MOST_TIES = 160 };

/* The marks on one copy of the boid. */
typedef struct Subject {
    const Marks *marks;
    const Inspection *inspection;
    Point at;
} Subject;

/* A direction in the world, as it is seen at the boid. */
static Point point_of(const Subject *subject, Vector3 vector) {
    return camera_direction(&subject->marks->frame->camera, subject->marks->position, vector);
}

static Point velocity_of(const Subject *subject, Boid boid) {
    return point_of(subject, boid_velocity(boid));
}

static const Settings *settings_of(const Subject *subject) {
    return subject->marks->frame->view.settings;
}

/* Neighbors */

static Point candidate_position(const Subject *subject, const Candidate *candidate) {
    const Vector3 drift =
        vector3_between(boid_velocity(subject->inspection->boid), boid_velocity(candidate->boid));
    const Vector3 offset =
        vector3_along(candidate->offset, drift, -frame_lag(subject->marks->frame));
    return point_along(
        subject->at,
        camera_offset(&subject->marks->frame->camera, subject->marks->position, offset), 1);
}

static bool counts(const Candidate *candidate, Rule rule) {
    return (candidate->rules >> rule & 1) != 0;
}

/* A boid that several rules count takes the color of the one that reaches least far. */
static Color candidate_color(const Subject *subject, const Candidate *candidate) {
    Color color = subject->marks->theme->candidate;
    float least = INFINITY;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        if (!counts(candidate, rule) || subject->inspection->radii[rule] >= least) continue;
        least = subject->inspection->radii[rule];
        color = force_color(subject->marks->theme, rule);
    }
    return color;
}

static float dot_radius(const Marks *marks) {
    return clamped(frame_boid_pixels_at(marks->frame, marks->scale) * 0.12F, 2.2F * marks->point,
                   4 * marks->point);
}

/* Solid for a boid that is counted, and hollow for one that is only looked at. */
static void draw_dot(const Marks *marks, Point at, bool counted, Color color) {
    const float radius = dot_radius(marks);
    canvas_disc(&marks->canvas, at, radius + marks->point, color_faded(marks->theme->veil, 0.8F));
    if (counted) {
        canvas_disc(&marks->canvas, at, radius, color);
    } else {
        canvas_ring(&marks->canvas, at, radius - marks->point / 2, marks->point, color);
    }
}

static void draw_candidates(const Subject *subject, bool by_rule) {
    const Inspection *inspection = subject->inspection;
    const Marks *marks = subject->marks;
    /* The few nearest are worth tying to the boid, and in depth nothing else shows which they are.
     */
    const bool are_tied =
        settings_of(subject)->flock.nearest > 0 && inspection->neighbor_count <= MOST_TIES;
    for (uint32_t i = 0; i < inspection->listed_count; i++) {
        const Candidate *candidate = &inspection->listed[i];
        const Color color = by_rule ? candidate_color(subject, candidate) : marks->theme->ink;
        const Point at = candidate_position(subject, candidate);
        const bool counted = by_rule && candidate->rules;
        if (counted && are_tied)
            canvas_line(&marks->canvas, subject->at, at, marks->point, color_faded(color, 0.6F));
        draw_dot(marks, at, counted, color);
    }
}

/* Alignment takes its neighbors' headings, and the other two rules their positions. */
static void draw_rule_neighbors(const Subject *subject, Rule rule) {
    const Marks *marks = subject->marks;
    const Color color = force_color(marks->theme, rule);
    uint32_t ties = 0;
    for (uint32_t i = 0; i < subject->inspection->listed_count; i++) {
        const Candidate *candidate = &subject->inspection->listed[i];
        if (!counts(candidate, rule)) continue;
        const Point at = candidate_position(subject, candidate);
        const bool tied = ties++ < MOST_TIES;
        if (tied && rule == RULE_ALIGNMENT) {
            const Point tip = point_along(at, point_unit(velocity_of(subject, candidate->boid)),
                                          7 * dot_radius(marks));
            canvas_arrow(&marks->canvas, at, tip, 1.5F * marks->point, color);
        } else if (tied) {
            canvas_line(&marks->canvas, subject->at, at, marks->point, color_faded(color, 0.4F));
        }
        draw_dot(marks, at, true, color);
    }
}

/* Arrows */

/* Pixels for the longest arrow: about as far as the boid sees, but always easy to read. */
static float arrow_reach(const Subject *subject) {
    const float widest = inspection_reach(subject->inspection);
    return clamped(widest * subject->marks->scale * 1.1F, 80 * subject->marks->point,
                   190 * subject->marks->point);
}

/* The most that one rule gives; for the models that set a heading, a sharp turn. */
static float usual_force(const Settings *settings, uint32_t species) {
    const Model model = settings->flock.model;
    const float speed = SPECIES_OWN(settings, species, flock.max_speed);
    const float radian_a_tick = speed * settings->world.tick_rate;
    if (model == MODEL_VICSEK) return radian_a_tick / 2;
    if (model == MODEL_COUZIN)
        return lesser(2 * speed * SPECIES_OWN(settings, species, flock.turn_rate) / 360 * TURN,
                      radian_a_tick);
    if (model == MODEL_STARLING)
        return (SPECIES_OWN(settings, species, flock.min_speed) + speed) / 4;
    float most = 0;
    for (Rule rule = 0; rule < RULE_COUNT; rule++) {
        if (settings_radius_in_use(settings, species, rule) <= 0) continue;
        most = greater(most, settings_weight(settings, species, rule) *
                                 SPECIES_OWN(settings, species, rules[rule].max_force));
    }
    return most;
}

/* Pixels per unit of force. It follows the settings, so that an arrow that grows means a force
 * that grows, and gives way only when an arrow would be too long. */
static float force_scale(const Subject *subject) {
    const Inspection *inspection = subject->inspection;
    float strongest = vector3_length(inspection->total) / 1.3F;
    for (Force force = 0; force < force_count(); force++) {
        strongest = greater(strongest, vector3_length(inspection->forces[force]) / 1.3F);
    }
    strongest =
        greater(strongest, usual_force(settings_of(subject), subject->inspection->boid.species));
    return strongest > 1e-6F ? arrow_reach(subject) / strongest : 0;
}

/* With a casing in the ground's color, to stand clear of the flock. */
static void draw_arrow(const Marks *marks, Point from, Point to, float width, Color color) {
    if (point_length(point_between(from, to)) < 2 * marks->point) return;
    const Point beyond = point_along(to, point_unit(point_between(from, to)), 4 * marks->point);
    canvas_arrow(&marks->canvas, from, beyond, (width + 2) * marks->point,
                 color_faded(marks->theme->veil, 0.8F));
    canvas_arrow(&marks->canvas, from, to, width * marks->point, color);
}

static void draw_force(const Subject *subject, Vector3 force, float width, Color color) {
    const Point tip = point_along(subject->at, point_of(subject, force), force_scale(subject));
    draw_arrow(subject->marks, subject->at, tip, width, color);
}

/* Vicsek and Couzin have no forces, so their rules show the way that they point. Couzin's
 * separation overrules the other two, which are then faint. */
static void draw_rule_arrow(const Subject *subject, Rule rule, float width) {
    const Color color = force_color(subject->marks->theme, rule);
    const Point sum = point_of(subject, subject->inspection->sums[rule]);
    if (model_steers(settings_of(subject)->flock.model)) {
        draw_force(subject, subject->inspection->forces[rule], width, color);
    } else if (point_length(sum) > 0) {
        const Point tip = point_along(subject->at, point_unit(sum), 0.7F * arrow_reach(subject));
        const bool overruled =
            rule != RULE_SEPARATION && subject->inspection->neighbor_counts[RULE_SEPARATION] > 0;
        draw_arrow(subject->marks, subject->at, tip, width,
                   color_faded(color, overruled ? 0.3F : 1));
    }
}

static void draw_total(const Subject *subject) {
    draw_force(subject, subject->inspection->total, BOLD_ARROW_WIDTH, subject->marks->theme->ink);
}

static void draw_all_arrows(const Subject *subject) {
    draw_total(subject);
    for (Force force = RULE_COUNT; force < force_count(); force++) {
        draw_force(subject, subject->inspection->forces[force], ARROW_WIDTH,
                   force_color(subject->marks->theme, force));
    }
    for (Rule rule = 0; rule < RULE_COUNT; rule++) draw_rule_arrow(subject, rule, ARROW_WIDTH);
}

/* The forces head to tail, which end where their sum does. */
static void draw_sum(const Subject *subject) {
    if (!model_steers(settings_of(subject)->flock.model)) {
        draw_all_arrows(subject);
        return;
    }
    draw_total(subject);
    Point from = subject->at;
    for (Force force = 0; force < force_count(); force++) {
        const Point to = point_along(from, point_of(subject, subject->inspection->forces[force]),
                                     force_scale(subject));
        draw_arrow(subject->marks, from, to, ARROW_WIDTH,
                   force_color(subject->marks->theme, force));
        from = to;
    }
}

/* The velocity before and after, and the position that the boid goes to. */
static void draw_move(const Subject *subject) {
    const Marks *marks = subject->marks;
    const Point before = velocity_of(subject, subject->inspection->boid),
                after = velocity_of(subject, subject->inspection->next);
    const float fastest = greater(greater(point_length(before), point_length(after)),
                                  settings_top_speed(settings_of(subject)));
    const float scale = fastest > 1e-6F ? 1.3F * arrow_reach(subject) / fastest : 0;
    draw_arrow(marks, subject->at, point_along(subject->at, before, scale), 3 * ARROW_WIDTH,
               marks->theme->candidate);
    draw_arrow(marks, subject->at, point_along(subject->at, after, scale), ARROW_WIDTH,
               marks->theme->ink);
    const Point next =
        point_along(subject->at, after, marks->scale / settings_of(subject)->world.tick_rate);
    canvas_ring(&marks->canvas, next, marks_boid_radius(marks), 1.5F * marks->point,
                marks->theme->accent);
}

/* The boid itself, over everything. */
static void draw_boid(const Subject *subject) {
    const Marks *marks = subject->marks;
    const float half =
        greater(frame_boid_pixels_at(marks->frame, marks->scale), 11 * marks->point) / 2;
    const Point ahead = point_unit(velocity_of(subject, subject->inspection->boid)),
                aside = {-ahead.y, ahead.x};
    const Point tail = point_along(subject->at, ahead, -half);
    const Point corners[] = {
        point_along(subject->at, ahead, half), point_along(tail, aside, half / 2),
        point_along(tail, aside, -half / 2), point_along(subject->at, ahead, half)};
    canvas_polyline(&marks->canvas, corners, 4, 3 * marks->point, marks->theme->veil);
    canvas_polygon(&marks->canvas, corners, 3, marks->theme->ink);
}

/* Steps */

static bool is_rule_step(WalkStep step) {
    return step >= WALK_SEPARATION && step <= WALK_COHESION;
}

static void draw_zones(const Marks *marks, const Inspection *inspection, WalkStep step) {
    if (step == WALK_CELLS || step == WALK_NEIGHBORS || step == WALK_WHOLE) {
        marks_cell_block(marks, inspection->cell, step == WALK_CELLS ? 1 : 0.4F);
    }
    if (step == WALK_CELLS || step == WALK_MOVE) return;
    for (int rule = RULE_COUNT - 1; rule >= 0; rule--) {
        if (is_rule_step(step) && (int)step != WALK_SEPARATION + rule) continue;
        /* Zones that the nearest cut to the same size are drawn once. */
        if (rule > 0 && inspection->radii[rule - 1] == inspection->nearest_distance &&
            inspection->radii[rule] == inspection->nearest_distance && !is_rule_step(step))
            continue;
        marks_rule_zone(marks, inspection->boid, (Rule)rule, inspection->radii[rule],
                        step == WALK_SUM ? 0.25F : 1);
    }
}

static void draw_step(const Subject *subject, WalkStep step) {
    switch (step) {
    case WALK_CELLS:
    case WALK_NEIGHBORS: draw_candidates(subject, step == WALK_NEIGHBORS); break;
    case WALK_SEPARATION:
    case WALK_ALIGNMENT:
    case WALK_COHESION:
        draw_rule_neighbors(subject, (Rule)(step - WALK_SEPARATION));
        draw_rule_arrow(subject, (Rule)(step - WALK_SEPARATION), BOLD_ARROW_WIDTH);
        break;
    case WALK_SUM: draw_sum(subject); break;
    case WALK_MOVE: draw_move(subject); break;
    case WALK_WHOLE:
        draw_candidates(subject, true);
        draw_all_arrows(subject);
        break;
    }
    draw_boid(subject);
}

/* The flock's own colors would drown those of the rules, so it is veiled: everywhere in a single
 * step, and otherwise in the cells that were searched. */
static void draw_veil(const Marks *marks, const Inspection *inspection, WalkStep step) {
    const Color veil = color_faded(marks->theme->veil, DIMMING);
    if (step == WALK_WHOLE) {
        marks_fill_block(marks, inspection->cell, veil);
    } else {
        canvas_rect(&marks->canvas, marks->frame->camera.viewport, veil);
    }
}

void overlay_inspection(const Canvas *canvas, const Frame *frame, const Inspection *inspection,
                        WalkStep step) {
    const Marks marks = marks_around(canvas, frame, frame_position(frame, inspection->boid));
    draw_veil(&marks, inspection, step);
    draw_zones(&marks, inspection, step);
    if (inspection->has_goal && step >= WALK_SUM)
        overlay_line(canvas, frame, marks.position,
                     vector3_along(boid_position(inspection->boid), inspection->to_goal, 1),
                     color_faded(marks.theme->ink, 0.4F));
    for (size_t i = 0; i < marks.copy_count; i++) {
        draw_step(&(Subject){&marks, inspection, marks.copies[i]}, step);
    }
}
