#include "io/media/picture.h"
#include "io/safe_file.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#define OPAQUE_BLACK 0xFF000000U

/* Places are in 256ths of a pixel. */
enum { PARTS = 256 };

static uint32_t mix(uint32_t a, uint32_t b, uint32_t share_of_b) {
    const uint32_t share_of_a = PARTS - share_of_b;
    const uint32_t red_blue = ((a & 0xFF00FF) * share_of_a + (b & 0xFF00FF) * share_of_b) / PARTS;
    const uint32_t alpha_green =
        (a >> 8 & 0xFF00FF) * share_of_a + (b >> 8 & 0xFF00FF) * share_of_b;
    return (red_blue & 0xFF00FF) | (alpha_green & 0xFF00FF00);
}

typedef struct SourcePlace {
    size_t before, after;
    uint32_t share; /* of `after` */
} SourcePlace;

/* Where the middle of pixel `index` of `count` lies among the source's pixels. */
static SourcePlace sample_at(int index, int count, int source_count) {
    int64_t place = ((int64_t)index * 2 + 1) * source_count * (PARTS / 2) / count - PARTS / 2;
    if (place < 0) place = 0;
    const size_t before = (size_t)(place / PARTS);
    const size_t after = before + 1 < (size_t)source_count ? before + 1 : before;
    return (SourcePlace){before, after, (uint32_t)(place % PARTS)};
}

static void scale_row(const Picture *picture, SourcePlace rows, uint32_t *to, int width) {
    const uint32_t *upper = picture->pixels + rows.before * picture->stride;
    const uint32_t *lower = picture->pixels + rows.after * picture->stride;
    const uint32_t ground = picture->has_alpha ? 0 : OPAQUE_BLACK;
    if (width == picture->width && rows.share == 0) {
        for (int x = 0; x < width; x++) to[x] = ground | upper[x];
        return;
    }
    for (int x = 0; x < width; x++) {
        const SourcePlace at = sample_at(x, width, picture->width);
        to[x] = ground | mix(mix(upper[at.before], upper[at.after], at.share),
                             mix(lower[at.before], lower[at.after], at.share), rows.share);
    }
}

void picture_fit(const Picture *picture, uint32_t *pixels, int width, int height) {
    const int64_t wide = (int64_t)picture->width * height;
    const int64_t tall = (int64_t)picture->height * width;
    const int fitted_width = wide >= tall ? width : (int)(wide / picture->height);
    const int fitted_height = wide >= tall ? (int)(tall / picture->width) : height;
    if (wide != tall) {
        for (size_t i = 0; i < (size_t)width * (size_t)height; i++)
            pixels[i] = picture->has_alpha ? 0 : OPAQUE_BLACK;
    }
    const int left = (width - fitted_width) / 2;
    const int top = (height - fitted_height) / 2;
    for (int y = 0; y < fitted_height; y++) {
        scale_row(picture, sample_at(y, fitted_height, picture->height),
                  pixels + (size_t)(top + y) * (size_t)width + left, fitted_width);
    }
}

void pixels_unmultiply(uint32_t *pixels, size_t count) {
    for (size_t i = 0; i < count; i++) {
        const uint32_t alpha = pixels[i] >> 24;
        if (alpha == 0 || alpha == 0xFF) continue;
        uint32_t pixel = alpha << 24;
        for (int shift = 0; shift < 24; shift += 8) {
            const uint32_t channel = ((pixels[i] >> shift & 0xFF) * 0xFF + alpha / 2) / alpha;
            pixel |= (channel < 0xFF ? channel : 0xFF) << shift;
        }
        pixels[i] = pixel;
    }
}

static bool is_little_endian(void) {
    const uint32_t one = 1;
    return *(const unsigned char *)&one == 1;
}

static void on_error(png_structp png, png_const_charp message) {
    problem_set(png_get_error_ptr(png), "%s", message);
    png_longjmp(png, 1);
}

/* libpng's own fwrite() may belong to another C library than the stream. */
static void on_write(png_structp png, png_bytep bytes, size_t size) {
    if (fwrite(bytes, 1, size, png_get_io_ptr(png)) != size) png_error(png, "a write failed");
}

static void on_flush(png_structp png) {
    (void)png;
}

static bool encode(png_structp png, png_infop info, const Picture *picture, uint32_t *row) {
    if (setjmp(png_jmpbuf(png))) return false;
    png_set_IHDR(png, info, (png_uint_32)picture->width, (png_uint_32)picture->height, 8,
                 picture->has_alpha ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    /* Trying every filter on every row would hold up the window for little gain. */
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_SUB);
    png_set_compression_level(png, 3);
    png_write_info(png, info);

    if (picture->has_alpha && !is_little_endian()) png_set_swap_alpha(png);
    if (!picture->has_alpha)
        png_set_filler(png, 0, is_little_endian() ? PNG_FILLER_AFTER : PNG_FILLER_BEFORE);
    if (is_little_endian()) png_set_bgr(png);
    for (int y = 0; y < picture->height; y++) {
        memcpy(row, picture->pixels + (size_t)y * picture->stride,
               (size_t)picture->width * sizeof *row);
        if (picture->has_alpha) pixels_unmultiply(row, (size_t)picture->width);
        png_write_row(png, (png_const_bytep)row);
    }
    png_write_end(png, NULL);
    return true;
}

static bool fill_png(FILE *stream, const void *picture, Problem *problem) {
    problem_set(problem, "there is not enough memory");
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, problem, on_error, NULL);
    if (!png) return false;
    png_infop info = png_create_info_struct(png);
    png_set_write_fn(png, stream, on_write, on_flush);
    uint32_t *row = calloc((size_t)((const Picture *)picture)->width, sizeof *row);
    const bool done = info && row && encode(png, info, picture, row);
    free(row);
    png_destroy_write_struct(&png, &info);
    return done;
}

bool png_file_write(const char *path, const Picture *picture, Problem *problem) {
    return safe_file_write(path, fill_png, picture, problem);
}
