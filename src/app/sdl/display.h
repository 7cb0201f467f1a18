/* The SDL window, and the quickest way to get a canvas onto it.
 *
 * With a GPU that is a streaming texture, shown in step with the display. Without one, OpenGL is
 * emulated and costs several times as much as drawing straight into the window's own surface. */
#ifndef BOIDS_APP_SDL_DISPLAY_H
#define BOIDS_APP_SDL_DISPLAY_H

#include "app/editor/editor.h"

#include <SDL.h>

typedef struct Display {
    SDL_Window *window;
    SDL_Renderer *renderer; /* NULL when the window's surface is used */
    SDL_Texture *texture;
    int largest_texture; /* pixels a side */
    Canvas own;          /* what is drawn on, unless the surface itself can be */
    float asked_scale;   /* --ui-scale, or 0 */
    float x11_dpi;       /* or 0 */
    bool fullscreen, covers_screen;
    int stalled_frames; /* in a row */
} Display;

/* Starts SDL and shows the window. On failure `problem` says what to do. */
bool display_open(Display *display, const Options *options, Problem *problem);

/* Closes the window and stops SDL. */
void display_close(Display *display);

/* The scale is less than asked for when the interface would not fit otherwise. */
Dimensions display_dimensions(const Display *display);

/* Pixels per unit of the mouse's coordinates. */
float display_density(const Display *display);

/* Seconds from one refresh to the next. */
double display_period(const Display *display);

void display_set_fullscreen(Display *display, bool fullscreen);

/* Call it when the size has changed. True if `fullscreen` was set from that. */
bool display_follow_fullscreen(Display *display);

bool display_is_unseen(const Display *display);

/* Whether nobody seems to take its pictures. Only presenting another can tell when that ends. */
bool display_is_stalled(const Display *display);

/* If so, presenting looks for a stall by the CPU time that passes, so no thread may work meanwhile.
 */
bool display_may_stall(const Display *display);

/* Gives a canvas of this size, with the latest picture on it if the size is the same, to be drawn
 * on and then presented. It may be narrowed meanwhile, if the rest stays as it was. Either may fail
 * for a frame, as while the window is resized or the GPU is lost; SDL_GetError() then says why. */
bool display_begin(Display *display, Dimensions dimensions, Canvas *canvas);
bool display_present(Display *display, const Canvas *canvas);

/* Lets go of all that lived on the GPU, and makes it anew. */
void display_recover(Display *display);

#endif
