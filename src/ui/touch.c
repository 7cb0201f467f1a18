#include "ui/touch.h"

#include <math.h>

/* A tap may slip this far, in points. */
static const float SLOP = 8;

static const double REST_SECONDS = 0.25;

static Event *add(TouchEvents *events, EventKind kind, Point at, Button button) {
    Event *event = &events->list[events->count++];
    *event = (Event){.kind = kind, .x = at.x, .y = at.y, .button = button, .is_touch = true};
    return event;
}

static Point middle(const Touch *touch) {
    const Point first = touch->fingers[0].at;
    return point_along(first, point_between(first, touch->fingers[1].at), 0.5F);
}

static float spread(const Touch *touch) {
    return greater(point_length(point_between(touch->fingers[0].at, touch->fingers[1].at)), SLOP);
}

static Event *begin_drag(Touch *touch, TouchEvents *events) {
    touch->gesture = GESTURE_DRAG;
    return add(events, EVENT_PRESS, touch->fingers[0].at, BUTTON_LEFT);
}

static void put_down(Touch *touch, Finger finger, double now, TouchEvents *events) {
    if (touch->gesture == GESTURE_NONE) {
        *touch = (Touch){GESTURE_UNDECIDED, {finger}, now};
    } else if (touch->gesture != GESTURE_PINCH) {
        if (touch->gesture == GESTURE_DRAG)
            add(events, EVENT_RELEASE, touch->fingers[0].at, BUTTON_LEFT);
        touch->gesture = GESTURE_PINCH;
        touch->fingers[1] = finger;
        add(events, EVENT_PRESS, middle(touch), BUTTON_MIDDLE);
    }
}

static void move(Touch *touch, Finger *finger, Point to, TouchEvents *events) {
    if (touch->gesture == GESTURE_PINCH) {
        const float before = spread(touch);
        finger->at = to;
        add(events, EVENT_MOVE, middle(touch), BUTTON_MIDDLE);
        add(events, EVENT_WHEEL, middle(touch), BUTTON_MIDDLE)->notches =
            logf(spread(touch) / before) / logf(ZOOM_A_NOTCH);
        return;
    }
    if (touch->gesture == GESTURE_UNDECIDED) {
        const Point way = point_between(finger->at, to);
        if (point_length(way) < SLOP) return;
        begin_drag(touch, events)->is_swipe = fabsf(way.y) > fabsf(way.x);
    }
    finger->at = to;
    add(events, EVENT_MOVE, to, BUTTON_LEFT);
}

/* A finger that stays behind after a pinch is ignored. */
static void lift(Touch *touch, bool is_meant, TouchEvents *events) {
    if (touch->gesture == GESTURE_UNDECIDED && is_meant) begin_drag(touch, events);
    if (touch->gesture == GESTURE_DRAG)
        add(events, EVENT_RELEASE, touch->fingers[0].at, BUTTON_LEFT);
    if (touch->gesture == GESTURE_PINCH) add(events, EVENT_RELEASE, middle(touch), BUTTON_MIDDLE);
    add(events, EVENT_LEAVE, touch->fingers[0].at, BUTTON_LEFT);
    touch->gesture = GESTURE_NONE;
}

static Finger *find(Touch *touch, int32_t id) {
    if (touch->gesture != GESTURE_NONE && touch->fingers[0].id == id) return &touch->fingers[0];
    return touch->gesture == GESTURE_PINCH && touch->fingers[1].id == id ? &touch->fingers[1]
                                                                         : NULL;
}

TouchEvents touch_translate(Touch *touch, FingerPhase phase, Finger finger, double now) {
    TouchEvents events = {.count = 0};
    Finger *known = find(touch, finger.id);
    if (phase == FINGER_DOWN && !known) put_down(touch, finger, now, &events);
    if (phase == FINGER_MOVE && known) move(touch, known, finger.at, &events);
    if (phase >= FINGER_UP && known) lift(touch, phase == FINGER_UP, &events);
    return events;
}

double touch_wake_at(const Touch *touch) {
    return touch->gesture == GESTURE_UNDECIDED ? touch->since + REST_SECONDS : HUGE_VAL;
}

TouchEvents touch_wait(Touch *touch, double now) {
    TouchEvents events = {.count = 0};
    if (now >= touch_wake_at(touch)) begin_drag(touch, &events);
    return events;
}
