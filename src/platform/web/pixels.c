#include "platform/web/page.h"

#include <string.h>

typedef uint8_t Bytes __attribute__((vector_size(16)));

/* WebAssembly is little-endian, so 0xAARRGGBB lies as blue, green, red and alpha. */
static inline void convert(uint32_t *pixels, size_t count) {
    const Bytes opaque = {0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255, 0, 0, 0, 255};
    Bytes four = {0};
    memcpy(&four, pixels, count * sizeof *pixels);
    four = opaque | __builtin_shufflevector(four, four, 2, 1, 0, 3, 6, 5, 4, 7, 10, 9, 8, 11, 14,
                                            13, 12, 15);
    memcpy(pixels, &four, count * sizeof *pixels);
}

void pixels_to_rgba(uint32_t *pixels, size_t count) {
    size_t done = 0;
    for (; done + 4 <= count; done += 4) convert(pixels + done, 4);
    if (done < count) convert(pixels + done, count - done);
}
