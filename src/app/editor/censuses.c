#include "app/editor/censuses.h"

enum { FEWEST_TICKS_APART = 16 };

static void take(Censuses *censuses, const Timeline *timeline, const WorldView *view) {
    if (censuses->count == MOST_CENSUSES) {
        censuses->count = 1;
        for (size_t i = 1; i < MOST_CENSUSES; i++) {
            const bool begins_run =
                censuses->list[i].moment.run != censuses->list[censuses->count - 1].moment.run;
            if (i % 2 == 0 || (begins_run && censuses->count < MOST_CENSUSES / 2))
                censuses->list[censuses->count++] = censuses->list[i];
        }
    }
    censuses->list[censuses->count].moment = timeline->now.moment;
    censuses->list[censuses->count++].census = census_of(view);
}

void censuses_observe(Censuses *censuses, const Timeline *timeline) {
    const WorldView view = world_view(timeline->now.world);
    if (!view.food || timeline_is_in_past(timeline)) return;
    uint64_t apart = FEWEST_TICKS_APART;
    while (censuses->first_tick + apart * 2 * LINEAGE_CAPACITY < view.run.tick) apart *= 2;
    if (view.run.tick % apart == 0) take(censuses, timeline, &view);
}

static void gather(Censuses *censuses, const Timeline *timeline, Lineage *lineage) {
    lineage->count = 0;
    for (size_t i = 0; i < censuses->count; i++) {
        const Moment moment = censuses->list[i].moment;
        if (moment.tick > timeline->now.moment.tick || !log_has_passed(&timeline->log, moment))
            continue;
        if (lineage->count == 0) censuses->first_tick = moment.tick;
        lineage_add(lineage, censuses->list[i].census);
    }
}

void censuses_sample(Censuses *censuses, const Timeline *timeline, Lineage *lineage) {
    const WorldView view = world_view(timeline->now.world);
    if (!view.food) return;
    lineage_sample_genes(lineage, &view);
    gather(censuses, timeline, lineage);
    if (lineage->count > 0 || timeline_is_in_past(timeline)) return;
    take(censuses, timeline, &view);
    gather(censuses, timeline, lineage);
}
