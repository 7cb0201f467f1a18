#include "app/timeline/stepper.h"

#include "library/document.h"
#include "platform/host.h"

static bool next_tick_is_new(const TimelineStepper *stepper) {
    const Moment now = stepper->timeline.now.moment;
    if (!timeline_is_recorded(&stepper->timeline)) return timeline_is_at_end(&stepper->timeline);
    return now.run != stepper->furthest.run || now.tick >= stepper->furthest.tick;
}

void stepper_report_failure(TimelineStepper *stepper) {
    if (!stepper->timeline.has_failed) return;
    stepper->timeline.has_failed = false;
    session_give_notice(stepper->session, NOTICE_WARNING, stepper->timeline.problem.text);
}

static TickKind step(void *context, Deadline deadline) {
    TimelineStepper *stepper = context;
    Timeline *timeline = &stepper->timeline;
    const TickKind kind = timeline->is_seeking        ? TICK_SOUGHT
                          : next_tick_is_new(stepper) ? TICK_NEW
                                                      : TICK_REPLAYED;
    if (!timeline_advance(timeline, deadline)) return TICK_NONE;
    stepper_report_failure(stepper);
    if (kind == TICK_NEW) stepper->furthest = timeline->now.moment;
    return kind;
}

static uint64_t count_ticks(const void *context) {
    const int64_t flown = ((const TimelineStepper *)context)->timeline.flown;
    return flown > 0 ? (uint64_t)flown : 0;
}

bool stepper_attach(TimelineStepper *stepper, Session *session) {
    BoidsWorld *world = session_world(session);
    /* A phone closes a tab that takes much more. */
    const size_t budget = host_has(HOST_DESKTOP) ? TIMELINE_BYTES : TIMELINE_BYTES / 4;
    *stepper = (TimelineStepper){timeline_start(world, library_document(world), budget),
                                 .session = session};
    if (!timeline_begin(&stepper->timeline)) return false;
    stepper->furthest = stepper->timeline.now.moment;
    session_set_stepper(session, &(Stepper){step, count_ticks, stepper});
    return true;
}

void stepper_detach(TimelineStepper *stepper) {
    session_set_stepper(stepper->session, NULL);
    timeline_free(&stepper->timeline);
}
