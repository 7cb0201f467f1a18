/* From fingers to the events of a mouse.
 *
 * One finger is the left button. It presses only once it has moved, lifted or rested, so that the
 * first finger of a pinch draws nothing, and a swipe across a slider scrolls past it. Two fingers
 * are the middle button, which pans, and the wheel. */
#ifndef BOIDS_UI_TOUCH_H
#define BOIDS_UI_TOUCH_H

#include "canvas/rect.h"
#include "ui/event.h"

#include <stddef.h>

typedef enum FingerPhase { FINGER_DOWN, FINGER_MOVE, FINGER_UP, FINGER_CANCEL } FingerPhase;

typedef struct Finger {
    int32_t id;
    Point at;
} Finger;

typedef enum Gesture { GESTURE_NONE, GESTURE_UNDECIDED, GESTURE_DRAG, GESTURE_PINCH } Gesture;

/* Zeroed, nothing touches. */
typedef struct Touch {
    Gesture gesture;
    Finger fingers[2];
    double since; /* the first came down */
} Touch;

typedef struct TouchEvents {
    Event list[3];
    size_t count;
} TouchEvents;

TouchEvents touch_translate(Touch *touch, FingerPhase phase, Finger finger, double now);

/* When a finger that rests will press; HUGE_VAL if there is none. */
double touch_wake_at(const Touch *touch);

/* That press, if its time has come. */
TouchEvents touch_wait(Touch *touch, double now);

#endif
