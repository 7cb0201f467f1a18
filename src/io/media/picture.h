/* Pixels that belong to someone else. */
#ifndef BOIDS_IO_MEDIA_PICTURE_H
#define BOIDS_IO_MEDIA_PICTURE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "base/problem.h"

typedef struct Picture {
    const uint32_t *pixels; /* 0xAARRGGBB, top row first */
    int width, height;
    size_t stride;  /* pixels, not bytes, from one row to the next */
    bool has_alpha; /* by which its colors are multiplied; otherwise alpha is ignored */
} Picture;

/* Copies a picture into width x height pixels with no padding. One of another size is scaled to
 * fit, with bars that are black, or clear if it has alpha. */
void picture_fit(const Picture *picture, uint32_t *pixels, int width, int height);

/* Divides colors by their alpha, as files have them. */
void pixels_unmultiply(uint32_t *pixels, size_t count);

/* Writes a PNG, safely (see safe_file.h). */
bool png_file_write(const char *path, const Picture *picture, Problem *problem);

/* The parts of a PNG that are opaque, or dark if none is clear, as a byte of coverage for each
 * pixel, to free(). NULL on failure. */
uint8_t *png_file_silhouette(const char *path, int *width, int *height, Problem *problem);

#endif
