#include "render/history.h"

#include "render/visible_boids.h"

#include <string.h>

/* With nothing remembered, as after a load, a trail starts as a straight line back along the
 * velocity. This is about as long as that stays near the truth. */
#define GUESSED_SECONDS 0.25

enum { MOST_PROBES = 64 };

typedef struct Entry {
    uint32_t id, count;
} Entry;

/* Pages: open addressing, with each slot 0 or an entry's index plus 1 */

static void page_free(Page *page) {
    free(page->slots.data);
    free(page->entries.data);
    free(page->values.data);
}

static bool page_begin(Page *page, uint32_t capacity, uint32_t depth) {
    uint32_t slots = 16;
    while (slots < 2 * capacity) slots *= 2;
    page->count = page->capacity = 0;
    if (!buffer_reserve(&page->slots, slots, sizeof(uint32_t)) ||
        !buffer_reserve(&page->entries, capacity, sizeof(Entry)) ||
        !buffer_reserve(&page->values, (size_t)capacity * depth, sizeof(Vector3))) {
        return false;
    }
    memset(page->slots.data, 0, slots * sizeof(uint32_t));
    page->slot_mask = slots - 1;
    page->capacity = capacity;
    return true;
}

/* The slot that holds the id or is free for it; NULL when ids collide beyond all likelihood. */
static uint32_t *slot_for(const Page *page, uint32_t id) {
    const Entry *entries = page->entries.data;
    const uint32_t first = id * 0x9E3779B1U >> 15;
    for (uint32_t probe = 0; probe < MOST_PROBES; probe++) {
        uint32_t *slot = (uint32_t *)page->slots.data + ((first + probe) & page->slot_mask);
        if (*slot == 0 || entries[*slot - 1].id == id) return slot;
    }
    return NULL;
}

/* Rings */

static Series series_on(const Page *page, uint32_t depth, uint32_t id) {
    const uint32_t *slot = page->count > 0 ? slot_for(page, id) : NULL;
    if (!slot || *slot == 0) return (Series){0};
    const size_t index = *slot - 1;
    return (Series){(const Vector3 *)page->values.data + index * depth,
                    ((const Entry *)page->entries.data)[index].count};
}

static void ring_clear(HistoryRing *ring) {
    ring->sample_count = ring->page.count = 0;
}

/* Starts a sample. The page before it stays readable as the spare. */
static bool ring_turn_page(HistoryRing *ring, uint32_t depth, uint64_t boids, RunState moment) {
    const Page old = ring->page;
    ring->page = ring->spare;
    ring->spare = old;
    ring->depth = depth;
    memmove(ring->moments + 1, ring->moments, (depth - 1) * sizeof *ring->moments);
    ring->moments[0] = moment;
    ring->sample_count += ring->sample_count < depth;
    return page_begin(&ring->page, boids < MOST_REMEMBERED ? (uint32_t)boids : MOST_REMEMBERED,
                      depth);
}

static void ring_write(HistoryRing *ring, uint32_t id, Vector3 value) {
    Page *page = &ring->page;
    uint32_t *slot = page->count < page->capacity ? slot_for(page, id) : NULL;
    if (!slot || *slot != 0) return;
    const Series old = series_on(&ring->spare, ring->depth, id);
    const uint32_t kept = old.count - (old.count == ring->depth);
    Vector3 *values = (Vector3 *)page->values.data + (size_t)page->count * ring->depth;
    values[0] = value;
    for (uint32_t i = 0; i < kept; i++) values[i + 1] = old.values[i];
    ((Entry *)page->entries.data)[page->count] = (Entry){id, kept + 1};
    *slot = ++page->count;
}

/* How many ticks old the newest sample is. One from a future that was undone is dropped. */
static uint64_t ring_age(HistoryRing *ring, RunState now) {
    if (now.tick < ring->moments[0].tick || now.seconds < ring->moments[0].seconds) {
        ring_clear(ring);
    }
    return ring->sample_count > 0 ? now.tick - ring->moments[0].tick : UINT64_MAX;
}

/* Recording */

typedef struct Recording {
    HistoryRing *ring;
    Vector3 extent;
    float share;
    float seconds_ago;
} Recording;

static void write_velocities(void *context, const BoidBatch *batch) {
    for (uint32_t i = 0; i < batch->boids.count; i++) {
        ring_write(context, batch->boids.id[i], boid_velocity(flock_view_get(&batch->boids, i)));
    }
}

static void write_places(void *context, const BoidBatch *batch) {
    const Recording *to = context;
    for (uint32_t i = 0; i < batch->boids.count; i++) {
        if (boid_lot(batch->boids.id[i]) >= to->share) continue;
        const Boid boid = flock_view_get(&batch->boids, i);
        const Vector3 position =
            vector3_along(boid_position(boid), boid_velocity(boid), -to->seconds_ago);
        ring_write(to->ring, boid.id,
                   (Vector3){position.x / to->extent.x, position.y / to->extent.y,
                             position.z / greater(to->extent.z, 1)});
    }
}

static bool record_velocities(HistoryRing *ring, const VisibleBoids *visible, Rect area) {
    const RunState now = visible->frame->view.run;
    if (ring_age(ring, now) == 0) return true;
    const uint64_t count = visible_count(visible, area);
    if (count > MOST_REMEMBERED) return true;
    if (!ring_turn_page(ring, 2, count, now)) return false;
    visible_visit(visible, area, write_velocities, ring);
    return true;
}

static bool record_predators(HistoryRing *ring, const WorldView *view) {
    const FlockView *predators = &view->predators;
    if (ring_age(ring, view->run) == 0) return true;
    if (!ring_turn_page(ring, 2, predators->count, view->run)) return false;
    for (uint32_t i = 0; i < predators->count; i++) {
        ring_write(ring, predators->id[i], boid_velocity(flock_view_get(predators, i)));
    }
    return true;
}

static bool sample_positions(History *history, const VisibleBoids *visible, Rect area,
                             double seconds_ago) {
    const WorldView *view = &visible->frame->view;
    const uint64_t count = visible_count(visible, area);
    RunState moment = view->run;
    moment.seconds -= seconds_ago;
    /* A little under what fits, since lots are not perfectly even. */
    history->trail_share = count <= MOST_REMEMBERED ? 1 : 0.95F * MOST_REMEMBERED / (float)count;
    if (!ring_turn_page(&history->positions, TRAIL_SAMPLES, count, moment)) return false;
    Recording recording = {&history->positions, view_extent(&visible->frame->view),
                           history->trail_share, (float)seconds_ago};
    visible_visit(visible, area, write_places, &recording);
    return true;
}

/* Samples fall on fixed ticks, spaced so that they span the trail with some to spare. */
static uint64_t sample_spacing(const Settings *settings) {
    return (uint64_t)(settings->display.trails * settings->world.tick_rate / (TRAIL_SAMPLES - 3)) +
           1;
}

uint64_t history_span(const Settings *settings) {
    return settings->display.trails > 0 ? (TRAIL_SAMPLES + 1) * sample_spacing(settings) : 1;
}

static bool record_positions(History *history, VisibleBoids *visible, Rect area) {
    const WorldView *view = &visible->frame->view;
    const float ticks = view->settings->display.trails * view->settings->world.tick_rate;
    if (ticks <= 0) {
        ring_clear(&history->positions);
        return true;
    }
    const uint64_t spacing = sample_spacing(view->settings);
    const uint64_t age = ring_age(&history->positions, view->run);
    if (age == 0 || (age < spacing && view->run.tick % spacing != 0)) return true;

    visible_limit(visible, area, area.height, MOST_VISITED);
    if ((float)age > ticks + 1) {
        ring_clear(&history->positions);
        if (!sample_positions(history, visible, area, fmin(GUESSED_SECONDS, view->run.seconds)))
            return false;
    }
    return sample_positions(history, visible, area, 0);
}

bool history_record(History *history, const Frame *frame, bool turns) {
    Frame present = *frame;
    present.fraction = 1;
    if (frame->view.boids.count <= MOST_REMEMBERED || frame->camera.zoom <= 1) {
        /* The whole world, and only one copy of it. */
        present.camera.wraps = false;
        camera_fit(&present.camera);
    }
    /* The margin lets boids fly into view with a past. */
    const Rect area = camera_stage(&present.camera);
    VisibleBoids visible = visible_of(&present, area.height / 4);
    if (turns && !record_velocities(&history->velocities, &visible, area)) return false;
    return record_predators(&history->predator_velocities, &frame->view) &&
           record_positions(history, &visible, area);
}

void history_clear(History *history) {
    ring_clear(&history->velocities);
    ring_clear(&history->predator_velocities);
    ring_clear(&history->positions);
}

void history_free(History *history) {
    HistoryRing *rings[] = {&history->velocities, &history->predator_velocities,
                            &history->positions};
    for (size_t i = 0; i < sizeof rings / sizeof rings[0]; i++) {
        page_free(&rings[i]->page);
        page_free(&rings[i]->spare);
    }
}

/* Reading */

Vector3 history_velocity(const HistoryRing *velocities, const Frame *frame, Boid boid) {
    const uint64_t tick = frame->view.run.tick;
    const Vector3 now = boid_velocity(boid);
    if (frame->fraction >= 1 || velocities->moments[0].tick != tick ||
        velocities->moments[1].tick + 1 != tick) {
        return now;
    }
    const Series series = series_on(&velocities->page, velocities->depth, boid.id);
    /* Another velocity than the one remembered means another boid with the same id. */
    if (series.count < 2 || series.values[0].x != now.x || series.values[0].y != now.y) return now;
    return vector3_along(now, vector3_between(now, series.values[1]),
                         1 - greater(frame->fraction, 0));
}

Series history_positions(const History *history, uint32_t id) {
    return series_on(&history->positions.page, history->positions.depth, id);
}
