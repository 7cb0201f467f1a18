#include "render/sprites.h"

#include "render/splats.h"

#include <string.h>

/* A frame's shapes may cost this many pixels, or OVERDRAW times the stage if that is more. A
 * shape costs its effort times the square of its length, plus UPKEEP. */
#define PIXEL_BUDGET 12e6F
#define OVERDRAW 3.0F
#define UPKEEP 100.0F

#define LEAST_PREDATOR 16.0F /* points */

/* Sprites come in rows of cells, so a band can pass over most groups of them whole. */
enum { GROUP_SIZE = 32 };

typedef struct Sprite {
    Pose pose;
    uint16_t shade, species;
} Sprite;

void sprites_free(Sprites *sprites) {
    free(sprites->list.data);
    free(sprites->rows.data);
    free(sprites->tiles.data);
}

/* `cost` is that of the average sprite. */
static uint32_t affordable(float cost, Rect stage) {
    return (uint32_t)(greater(PIXEL_BUDGET, OVERDRAW * stage.width * stage.height) / cost);
}

static float cost_of(const Sprites *sprites, uint32_t species) {
    const float length = sprites->lengths[species];
    return shape_effort(sprites->shapes[species]) * length * length + UPKEEP;
}

static bool reserve(Sprites *sprites, uint32_t capacity) {
    const bool reserved =
        buffer_reserve(&sprites->list, capacity, sizeof(Sprite)) &&
        buffer_reserve(&sprites->rows, capacity / GROUP_SIZE + 1, sizeof(Interval));
    sprites->capacity = reserved ? capacity : 0;
    return reserved;
}

static void add(Sprites *sprites, const Boid *boid, Point at, Vector3 velocity, int32_t shade) {
    if (sprites->count == sprites->capacity) return;
    const Pose pose = {
        at, point_unit((Point){velocity.x, velocity.y}),
        shape_beat(sprites->shapes[boid->species], sprites->seconds, boid_lot(~boid->id))};
    Interval *group = (Interval *)sprites->rows.data + sprites->count / GROUP_SIZE;
    *group = interval_with(sprites->count % GROUP_SIZE ? *group : (Interval){at.y, at.y}, at.y);
    ((Sprite *)sprites->list.data)[sprites->count++] =
        (Sprite){pose, (uint16_t)shade, (uint16_t)boid->species};
}

/* Thinning. When there are more boids in view than can be afforded, the view is cut into tiles
 * and only the most crowded lose any. They are many deep there, so little is missed. */

typedef struct Tile {
    uint32_t count;
    float least_lot; /* that boid is always kept, so no tile goes empty */
} Tile;

typedef struct SpriteListing {
    Sprites *sprites;
    const Frame *frame;
    const History *history;
    const Shading *shading;
    Rect area;   /* in which a boid's middle must be to show */
    Tile *tiles; /* NULL when all are kept */
    size_t tile_count, tile_columns;
    float tiles_per_pixel;
    uint32_t tile_limit;
} SpriteListing;

static Tile *tile_at(const SpriteListing *listing, Point at) {
    const int column = (int)((at.x - listing->area.x) * listing->tiles_per_pixel);
    const int row = (int)((at.y - listing->area.y) * listing->tiles_per_pixel);
    return listing->tiles + (size_t)row * listing->tile_columns + column;
}

static bool has_shape(const SpriteListing *listing, const BoidBatch *batch, uint32_t i) {
    return listing->sprites->opacities[batch->boids.species[i]] > 0;
}

static void count_batch(void *context, const BoidBatch *batch) {
    const SpriteListing *listing = context;
    for (uint32_t i = 0; i < batch->boids.count; i++) {
        const Point at = {batch->pixel_x[i], batch->pixel_y[i]};
        if (!rect_contains(listing->area, at) || !has_shape(listing, batch, i)) continue;
        Tile *tile = tile_at(listing, at);
        const float lot = boid_lot(batch->boids.id[i]);
        if (tile->count++ == 0 || lot < tile->least_lot) tile->least_lot = lot;
    }
}

static uint64_t kept_under(const SpriteListing *listing, uint32_t limit) {
    uint64_t kept = 0;
    for (size_t i = 0; i < listing->tile_count; i++) {
        kept += listing->tiles[i].count < limit ? listing->tiles[i].count : limit;
    }
    return kept;
}

static bool plan_thinning(SpriteListing *listing, const VisibleBoids *visible, Rect stage,
                          uint32_t most) {
    listing->tiles_per_pixel = 1 / greater(listing->sprites->length / 2, 16);
    listing->tile_columns = (size_t)(listing->area.width * listing->tiles_per_pixel) + 2;
    listing->tile_count =
        listing->tile_columns * ((size_t)(listing->area.height * listing->tiles_per_pixel) + 2);
    listing->tiles = buffer_reserve(&listing->sprites->tiles, listing->tile_count, sizeof(Tile));
    if (!listing->tiles) return false;
    memset(listing->tiles, 0, listing->tile_count * sizeof(Tile));
    visible_visit(visible, stage, count_batch, listing);

    listing->tile_limit = most;
    while (listing->tile_limit > 1 && kept_under(listing, listing->tile_limit) > most) {
        listing->tile_limit = listing->tile_limit * 3 / 4;
    }
    return true;
}

static bool is_kept(const SpriteListing *listing, uint32_t id, Point at) {
    if (!rect_contains(listing->area, at)) return false;
    if (!listing->tiles) return true;
    const Tile *tile = tile_at(listing, at);
    const float lot = boid_lot(id);
    return lot * (float)tile->count < (float)listing->tile_limit || lot == tile->least_lot;
}

/* SpriteListing */

static void list_batch(void *context, const BoidBatch *batch) {
    const SpriteListing *listing = context;
    for (uint32_t i = 0; i < batch->boids.count; i++) {
        const Point at = {batch->pixel_x[i], batch->pixel_y[i]};
        if (!has_shape(listing, batch, i) || !is_kept(listing, batch->boids.id[i], at)) continue;
        const Boid boid = flock_view_get(&batch->boids, i);
        const Vector3 velocity =
            history_velocity(&listing->history->velocities, listing->frame, boid);
        add(listing->sprites, &boid, at, velocity, shade_boid(listing->shading, &batch->boids, i));
    }
}

static void begin(Sprites *sprites, const Frame *frame, Shape shape, float length) {
    sprites->count = 0;
    memset(sprites->lengths, 0, sizeof sprites->lengths);
    sprites->shapes[0] = shape;
    sprites->length = sprites->lengths[0] = length;
    sprites->opacities[0] = 1;
    sprites->seconds = frame->view.run.seconds - (double)frame_lag(frame);
}

/* Returns what the average boid costs. */
static float begin_boids(Sprites *sprites, const Frame *frame) {
    const Looks looks = frame_looks(frame);
    const Shares shares = species_shares(frame->view.settings);
    begin(sprites, frame, looks.shapes[0], 0);
    float cost = 0;
    for (uint32_t species = 0; species < shares.count; species++) {
        const float length = frame_species_pixels(frame, &looks, species);
        sprites->shapes[species] = looks.shapes[species];
        sprites->lengths[species] = length;
        sprites->opacities[species] = splat_shapeliness(length);
        sprites->length = greater(sprites->length, length);
        cost += cost_of(sprites, species) * (float)shares.of[species] / (float)shares.sum;
    }
    return cost;
}

bool sprites_list_boids(Sprites *sprites, const Frame *frame, const History *history,
                        const Shading *shading) {
    const float cost = begin_boids(sprites, frame);
    const Rect stage = camera_stage(&frame->camera);
    const float reach = sprites->length * SHAPE_REACH + 1;
    VisibleBoids visible = visible_of(frame, reach);
    visible_limit(&visible, stage, stage.height, MOST_VISITED);

    SpriteListing listing = {sprites, frame, history, shading, .area = rect_inset(stage, -reach)};
    const uint32_t most = affordable(cost, stage);
    uint64_t room = visible_count(&visible, stage);
    if (room > most) {
        if (!plan_thinning(&listing, &visible, stage, most)) return false;
        /* Lots give each tile its limit only on average. */
        room = 2 * kept_under(&listing, listing.tile_limit) + GROUP_SIZE;
    }
    if (!reserve(sprites, (uint32_t)room)) return false;
    visible_visit(&visible, stage, list_batch, &listing);
    return true;
}

bool sprites_list_predators(Sprites *sprites, const Frame *frame, const History *history) {
    const Camera *camera = &frame->camera;
    const FlockView *predators = &frame->view.predators;
    const float length =
        clamped(frame_boid_pixels(frame) * PREDATOR_LENGTHS, LEAST_PREDATOR * camera->ui_scale,
                lesser(camera->viewport.width, camera->viewport.height));
    begin(sprites, frame, shape_of_predators(frame->view.settings->display.shape), length);
    const Rect stage = camera_stage(camera);
    /* Half, as each is drawn twice. */
    if (!reserve(sprites, predators->count ? affordable(cost_of(sprites, 0), stage) / 2 + 1 : 0))
        return false;

    const Interpolation interpolation =
        interpolation_for(frame, frame->view.settings->predators.speed);
    const float scale = camera_scale(camera), reach = sprites->length + interpolation.reach * scale;
    Point origins[MAX_ORIGINS];
    const size_t copies = camera_origins(camera, reach, origins);
    for (uint32_t i = 0; i < predators->count; i++) {
        const Boid predator = flock_view_get(predators, i);
        const Point position = {
            interpolated(interpolation, predator.x, predator.vx, frame->view.size.width),
            interpolated(interpolation, predator.y, predator.vy, frame->view.size.height)};
        const Vector3 velocity = history_velocity(&history->predator_velocities, frame, predator);
        for (size_t copy = 0; copy < copies; copy++) {
            const Point at = point_along(origins[copy], position, scale);
            if (!rect_contains(rect_inset(stage, -sprites->length), at)) continue;
            add(sprites, &predator, at, velocity, 0);
        }
    }
    return true;
}

/* Drawing */

void sprites_draw(const Sprites *sprites, Accumulator *accumulator, const Ink *inks, float inset) {
    float reach = 1;
    for (uint32_t species = 0; species < MAX_SPECIES; species++)
        reach =
            greater(reach, sprites->lengths[species] * shape_reach(sprites->shapes[species]) + 1);
    const float top = (float)accumulator->box.top - reach,
                bottom = (float)accumulator->box.bottom + reach;
    const Interval *rows = sprites->rows.data;
    const Sprite *list = sprites->list.data;
    for (uint32_t first = 0; first < sprites->count; first += GROUP_SIZE) {
        if (!interval_meets(rows[first / GROUP_SIZE], top, bottom)) continue;
        uint32_t picked = 0; /* by bits, since the test is too close for a branch to be guessed */
        for (uint32_t i = first; i < first + GROUP_SIZE && i < sprites->count; i++)
            picked |= (uint32_t)((list[i].pose.at.y >= top) & (list[i].pose.at.y <= bottom))
                      << (i - first);
        for (; picked != 0; picked &= picked - 1) {
            const Sprite *sprite = &list[first + (uint32_t)__builtin_ctz(picked)];
            shape_draw(accumulator, sprites->shapes[sprite->species], sprite->pose,
                       (Fit){sprites->lengths[sprite->species], inset},
                       inks[sprite->shade] * sprites->opacities[sprite->species]);
        }
    }
}
