/* What grows on the ground: a stock in each of a grid of patches. Amounts are meals. */
#ifndef BOIDS_SIM_LIFE_FOOD_H
#define BOIDS_SIM_LIFE_FOOD_H

#include "sim/settings/settings.h"

typedef struct Patch {
    float stock;
    float placed; /* by hand. It is eaten first, and does not grow back */
} Patch;

enum { MAX_PATCHES_A_SIDE = 512 };

/* Zeroed, there is none. */
typedef struct Food {
    Patch *patches; /* row by row; to free() */
    uint32_t columns, rows;
} Food;

static inline uint32_t food_patch_count(const Food *food) {
    return food->columns * food->rows;
}

/* What a patch holds when it is full. */
static inline float food_capacity(const Food *food, const LifeSettings *life) {
    return life->food * life->regrow_time / (float)food_patch_count(food);
}

/* The patches for a world of this size, with no memory yet. */
Food food_layout(Size size);

/* Gives `food` its patches: as `from` is at the same shares of the world, or full if there is none.
 */
bool food_fill(Food *food, const Food *from, const LifeSettings *life);

/* Shares meals among the patches that a disc touches. */
void food_place(Food *food, Size size, Disc disc, float meals);

#endif
