#include "support/testing.h"
#include "ui/touch.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static Touch touch;
static char seen[256];

/* Such as "press 0 at 10 20; ", with the button or the zoom's factor. */
static void note(TouchEvents events) {
    static const char *const NAMES[] = {[EVENT_MOVE] = "move",
                                        [EVENT_LEAVE] = "leave",
                                        [EVENT_PRESS] = "press",
                                        [EVENT_RELEASE] = "release",
                                        [EVENT_WHEEL] = "zoom"};
    for (const Event *event = events.list; event < events.list + events.count; event++) {
        const float first =
            event->kind == EVENT_WHEEL ? powf(ZOOM_A_NOTCH, event->notches) : (float)event->button;
        snprintf(seen + strlen(seen), sizeof seen - strlen(seen), "%s %.3g at %g %g; ",
                 event->is_swipe ? "swipe" : NAMES[event->kind], (double)first, (double)event->x,
                 (double)event->y);
    }
}

static void finger(FingerPhase phase, int32_t id, float x, float y) {
    note(touch_translate(&touch, phase, (Finger){id, {x, y}}, 1));
}

static void assert_seen(const char *events) {
    assert_string_equal(seen, events);
    seen[0] = '\0';
}

static void a_tap_clicks_where_it_began_and_a_cancelled_one_does_not(void **state) {
    (void)state;
    finger(FINGER_DOWN, 7, 10, 20);
    finger(FINGER_MOVE, 7, 14, 24);
    assert_seen("");
    finger(FINGER_UP, 7, 14, 24);
    assert_seen("press 0 at 10 20; release 0 at 10 20; leave 0 at 10 20; ");
    finger(FINGER_DOWN, 8, 10, 20);
    finger(FINGER_CANCEL, 8, 0, 0);
    assert_seen("leave 0 at 10 20; ");
}

static void only_a_finger_that_sets_off_up_or_down_swipes(void **state) {
    (void)state;
    finger(FINGER_DOWN, 1, 10, 20);
    finger(FINGER_MOVE, 1, 12, 40);
    finger(FINGER_UP, 1, 12, 40);
    assert_seen("swipe 0 at 10 20; move 0 at 12 40; release 0 at 12 40; leave 0 at 12 40; ");
    finger(FINGER_DOWN, 1, 10, 20);
    note(touch_wait(&touch, 1.2));
    assert_seen("");
    note(touch_wait(&touch, touch_wake_at(&touch)));
    finger(FINGER_MOVE, 1, 12, 40);
    finger(FINGER_UP, 1, 12, 40);
    assert_seen("press 0 at 10 20; move 0 at 12 40; release 0 at 12 40; leave 0 at 12 40; ");
}

static void two_fingers_pan_and_zoom_and_others_are_ignored(void **state) {
    (void)state;
    finger(FINGER_DOWN, 1, 100, 50);
    finger(FINGER_DOWN, 2, 200, 50);
    finger(FINGER_DOWN, 3, 0, 0);
    finger(FINGER_MOVE, 2, 300, 50);
    finger(FINGER_UP, 3, 0, 0);
    assert_seen("press 1 at 150 50; move 1 at 200 50; zoom 2 at 200 50; ");
    finger(FINGER_UP, 1, 100, 50);
    finger(FINGER_MOVE, 2, 400, 50);
    finger(FINGER_UP, 2, 400, 50);
    assert_seen("release 1 at 200 50; leave 0 at 100 50; ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tap_clicks_where_it_began_and_a_cancelled_one_does_not),
        cmocka_unit_test(only_a_finger_that_sets_off_up_or_down_swipes),
        cmocka_unit_test(two_fingers_pan_and_zoom_and_others_are_ignored)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
