#include "base/key_map.h"

#include "base/random.h"

#include <stdlib.h>

static KeySlot *slot_for(const KeyMap *map, uint64_t key) {
    uint32_t at = (uint32_t)random_mix(key) & (map->capacity - 1);
    while (map->slots[at].number != 0 && map->slots[at].key != key)
        at = (at + 1) & (map->capacity - 1);
    return &map->slots[at];
}

static bool grow(KeyMap *map) {
    const uint32_t capacity = map->capacity > 0 ? 2 * map->capacity : 16;
    const KeyMap grown = {calloc(capacity, sizeof(KeySlot)), map->count, capacity};
    if (!grown.slots) return false;
    for (uint32_t i = 0; i < map->capacity; i++) {
        if (map->slots[i].number != 0) *slot_for(&grown, map->slots[i].key) = map->slots[i];
    }
    free(map->slots);
    *map = grown;
    return true;
}

bool key_map_number(KeyMap *map, uint64_t key, uint32_t *number) {
    if (map->count >= map->capacity / 4 * 3 && !grow(map)) return false;
    KeySlot *slot = slot_for(map, key);
    if (slot->number == 0) *slot = (KeySlot){key, ++map->count};
    *number = slot->number - 1;
    return true;
}
