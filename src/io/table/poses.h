/* An animal's position from its body parts. The mean of the parts jumps when one is lost or found,
 * though the animal has not moved. Those jumps add up to its drift, which steps leave out. */
#ifndef BOIDS_IO_TABLE_POSES_H
#define BOIDS_IO_TABLE_POSES_H

#include "base/key_map.h"
#include "io/table/table.h"

/* NaN for a part that was not seen, and z is 0 if there is none. */
typedef struct Part {
    double axes[3];
} Part;

/* Give it `most_parts`, and leave the rest zero. */
typedef struct Poses {
    uint32_t most_parts; /* of one animal */
    KeyMap animals;
    Part *latest; /* for each animal its drift, and then its parts in its latest row */
    size_t capacity;
    uint32_t first_row; /* of the latest frame */
} Poses;

/* Stores the drift of the animal in the table's latest row. False when memory
 * runs out. */
bool poses_store_drift(Poses *poses, const Part *parts, uint32_t count, Table *table);

void poses_free(Poses *poses);

#endif
