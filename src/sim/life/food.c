#include "sim/life/food.h"

#include <stdlib.h>

#define PATCH_SIDE 80.0F /* units */

static uint32_t patches_along(float length) {
    return (uint32_t)clamped(length / PATCH_SIDE + 0.5F, 1, MAX_PATCHES_A_SIDE);
}

Food food_layout(Size size) {
    return (Food){NULL, patches_along(size.width), patches_along(size.height)};
}

bool food_fill(Food *food, const Food *from, const LifeSettings *life) {
    food->patches = calloc(food_patch_count(food), sizeof *food->patches);
    for (uint32_t i = 0; food->patches && i < food_patch_count(food); i++) {
        if (!from || !from->patches) {
            food->patches[i].stock = food_capacity(food, life);
            continue;
        }
        const uint32_t column = (2 * (i % food->columns) + 1) * from->columns / (2 * food->columns);
        const uint32_t row = (2 * (i / food->columns) + 1) * from->rows / (2 * food->rows);
        const Patch old = from->patches[row * from->columns + column];
        const float share = (float)food_patch_count(from) / (float)food_patch_count(food);
        food->patches[i] = (Patch){old.stock * share, old.placed * share};
    }
    return food->patches != NULL;
}

/* More the deeper the disc reaches into the patch. */
static float share_of(const Food *food, Size size, Disc disc, uint32_t patch) {
    const uint32_t column = patch % food->columns, row = patch / food->columns;
    const float width = size.width / (float)food->columns, height = size.height / (float)food->rows;
    const float across =
        disc.x - clamped(disc.x, (float)column * width, (float)(column + 1) * width);
    const float down = disc.y - clamped(disc.y, (float)row * height, (float)(row + 1) * height);
    return greater(disc.radius + 1e-3F - sqrtf(across * across + down * down), 0);
}

void food_place(Food *food, Size size, Disc disc, float meals) {
    float total = 0;
    for (uint32_t i = 0; i < food_patch_count(food); i++) total += share_of(food, size, disc, i);
    for (uint32_t i = 0; total > 0 && i < food_patch_count(food); i++) {
        Patch *patch = &food->patches[i];
        patch->placed =
            lesser(patch->placed + meals * (share_of(food, size, disc, i) / total), MAX_BOID_VALUE);
    }
}
