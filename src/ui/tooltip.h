/* The explanation that appears when the pointer, or the keyboard's focus, rests on a control. */
#ifndef BOIDS_UI_TOOLTIP_H
#define BOIDS_UI_TOOLTIP_H

#include "ui/ui.h"

/* If the control is the one to explain, returns the tip for its text to be written into. */
Tip *tooltip_for(Ui *ui, const Response *response, const char *title, const char *body);

/* Call it last in a pass. A tip for a control in `aside` goes to the left of that, so as not to
 * hide the control's neighbors. */
void tooltip_run(Ui *ui, Rect aside);

#endif
