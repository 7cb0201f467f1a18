/* Numbers distinct keys 0, 1, 2 and so on, in the order that they are first met. */
#ifndef BOIDS_BASE_KEY_MAP_H
#define BOIDS_BASE_KEY_MAP_H

#include <stdbool.h>
#include <stdint.h>

typedef struct KeySlot {
    uint64_t key;
    uint32_t number; /* plus 1, so that 0 is free */
} KeySlot;

/* Zeroed, it is empty. */
typedef struct KeyMap {
    KeySlot *slots; /* to free() */
    uint32_t count, capacity;
} KeyMap;

/* False when memory runs out. */
bool key_map_number(KeyMap *map, uint64_t key, uint32_t *number);

#endif
