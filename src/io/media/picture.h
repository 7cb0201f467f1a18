/* Pixels that belong to someone else. */
#ifndef BOIDS_IO_MEDIA_PICTURE_H
#define BOIDS_IO_MEDIA_PICTURE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/problem.h"

typedef struct Picture {
    const uint32_t *pixels; /* 0xAARRGGBB, top row first; alpha is ignored */
    int width, height;
    size_t stride; /* pixels, not bytes, from one row to the next */
} Picture;

/* Copies a picture into width x height opaque pixels with no padding. One of another size is
 * scaled to fit, with black bars. */
void picture_fit(const Picture *picture, uint32_t *pixels, int width, int height);

/* Writes an opaque PNG, safely (see safe_file.h). */
bool png_file_write(const char *path, const Picture *picture, Problem *problem);

/* The parts of a PNG that are opaque, or dark if none is clear, as a byte of coverage for each
 * pixel, to free(). NULL on failure. */
uint8_t *png_file_silhouette(const char *path, int *width, int *height, Problem *problem);

#endif
