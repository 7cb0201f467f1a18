/* The timeline as the one that moves a session's world on, as it is in the window. */
#ifndef BOIDS_APP_TIMELINE_STEPPER_H
#define BOIDS_APP_TIMELINE_STEPPER_H

#include "app/session.h"
#include "app/timeline/timeline.h"

typedef struct TimelineStepper {
    Timeline timeline;
    Session *session;
    Moment furthest; /* the latest that the session's outputs have had */
} TimelineStepper;

/* Begins a timeline at the present of a session that has started. From then on, edit the world
 * through that. False, with the timeline's problem, when memory runs out; detach it either way. */
bool stepper_attach(TimelineStepper *stepper, Session *session);
void stepper_detach(TimelineStepper *stepper);

/* Gives the session a notice if the timeline has failed in a tick since the last call. */
void stepper_report_failure(TimelineStepper *stepper);

#endif
