/* Reading a PNG for its silhouette. */
#include "io/media/picture.h"
#include "platform/files.h"

#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_PIXELS = 50000000, MOST_BYTES = 256 << 20, HALF = 128 };

/* libpng's own fread() may belong to another C library than the stream. */
static uint8_t *read_bytes(const char *path, size_t *size, Problem *problem) {
    const FileKind kind = file_kind(path);
    const bool is_file = kind != FILE_STREAM && kind != FILE_FOLDER;
    FILE *stream = is_file ? file_open_to_read(path) : NULL;
    if (!stream) {
        problem_set(problem, "%s", is_file ? strerror(errno) : "it is not a file");
        return NULL;
    }
    const bool is_huge = file_size(stream) > MOST_BYTES;
    *size = is_huge ? 0 : (size_t)file_size(stream);
    uint8_t *bytes = is_huge ? NULL : malloc(*size + 1);
    if (bytes) *size = fread(bytes, 1, *size, stream);
    fclose(stream);
    if (!bytes)
        problem_set(problem, "%s",
                    is_huge ? "it is larger than 256 MB" : "there is not enough memory");
    return bytes;
}

/* From pairs of gray and alpha, in place. */
static void find_coverage(uint8_t *pixels, size_t count) {
    bool has_clear_part = false;
    for (size_t i = 0; i < count; i++) has_clear_part |= pixels[2 * i + 1] < HALF;
    for (size_t i = 0; i < count; i++)
        pixels[i] = has_clear_part ? pixels[2 * i + 1] : (uint8_t)(255 - pixels[2 * i]);
}

static uint8_t *decode(png_image *image, const uint8_t *bytes, size_t size, Problem *problem) {
    if (!png_image_begin_read_from_memory(image, bytes, size)) {
        problem_set(problem, "it is not a PNG picture, or is damaged");
        return NULL;
    }
    if ((uint64_t)image->width * image->height > MOST_PIXELS) {
        problem_set(problem, "it has %ux%u pixels, and the limit is %d million; make it smaller",
                    (unsigned)image->width, (unsigned)image->height, MOST_PIXELS / 1000000);
        return NULL;
    }
    const size_t count = (size_t)image->width * image->height;
    image->format = PNG_FORMAT_GA;
    image->flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    uint8_t *pixels = calloc(count, 2);
    if (pixels && png_image_finish_read(image, NULL, pixels, 0, NULL)) {
        find_coverage(pixels, count);
        return pixels;
    }
    problem_set(problem, "%s",
                pixels ? "it is damaged, or was cut short" : "there is not enough memory");
    free(pixels);
    return NULL;
}

uint8_t *png_file_silhouette(const char *path, int *width, int *height, Problem *problem) {
    size_t size = 0;
    png_image image = {.version = PNG_IMAGE_VERSION};
    uint8_t *bytes = read_bytes(path, &size, problem);
    uint8_t *coverage = bytes ? decode(&image, bytes, size, problem) : NULL;
    png_image_free(&image);
    free(bytes);
    *width = (int)image.width;
    *height = (int)image.height;
    if (!coverage) problem_set(problem, "%s: cannot be read: %s", path, problem->text);
    return coverage;
}
