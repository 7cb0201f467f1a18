/* SDL2 misses a switch between the layouts of an X11 keyboard, and keeps the old one's letters. */
#ifndef BOIDS_PLATFORM_KEYBOARD_LAYOUT_H
#define BOIDS_PLATFORM_KEYBOARD_LAYOUT_H

struct SDL_Window;

/* From now on, SDL reads the keys anew at each switch and sends SDL_KEYMAPCHANGED. It takes SDL's
 * event filter, which empties the queue. It does nothing on another window system. */
void keyboard_layout_follow(struct SDL_Window *window);

#endif
