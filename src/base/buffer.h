/* Working memory that is kept from frame to frame. */
#ifndef BOIDS_BASE_BUFFER_H
#define BOIDS_BASE_BUFFER_H

#include <stdbool.h>
#include <stdlib.h>

typedef struct Buffer {
    void *data;
    size_t bytes;
} Buffer;

/* Room for `count` elements, or NULL. When it has to grow, all of it becomes zero. */
static inline void *buffer_reserve(Buffer *buffer, size_t count, size_t element_size) {
    const size_t bytes = (count + 1) * element_size;
    if (bytes > buffer->bytes) {
        free(buffer->data);
        buffer->data = calloc(bytes + bytes / 4, 1);
        buffer->bytes = buffer->data ? bytes + bytes / 4 : 0;
    }
    return buffer->data;
}

#endif
