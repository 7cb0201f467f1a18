#include "io/png_file.h"

#include "io/safe_file.h"

#include <png.h>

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

static bool encode(png_structp png, png_infop info, const Picture *picture) {
    if (setjmp(png_jmpbuf(png))) return false;
    png_set_IHDR(png, info, (png_uint_32)picture->width, (png_uint_32)picture->height, 8,
                 PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    /* Trying every filter on every row would hold up the window for little gain. */
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_SUB);
    png_set_compression_level(png, 3);
    png_write_info(png, info);

    png_set_filler(png, 0, is_little_endian() ? PNG_FILLER_AFTER : PNG_FILLER_BEFORE);
    if (is_little_endian()) png_set_bgr(png);
    for (int y = 0; y < picture->height; y++) {
        png_write_row(png, (png_const_bytep)(picture->pixels + (size_t)y * picture->stride));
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
    const bool done = info && encode(png, info, picture);
    png_destroy_write_struct(&png, &info);
    return done;
}

bool png_file_write(const char *path, const Picture *picture, Problem *problem) {
    return safe_file_write(path, fill_png, picture, problem);
}
