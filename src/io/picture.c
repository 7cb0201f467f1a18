#include "io/picture.h"

#define OPAQUE_BLACK 0xFF000000U

/* Places are in 256ths of a pixel. */
enum { PARTS = 256 };

static uint32_t mix(uint32_t a, uint32_t b, uint32_t share_of_b) {
    const uint32_t share_of_a = PARTS - share_of_b;
    const uint32_t red_blue = ((a & 0xFF00FF) * share_of_a + (b & 0xFF00FF) * share_of_b) / PARTS;
    const uint32_t green = ((a & 0x00FF00) * share_of_a + (b & 0x00FF00) * share_of_b) / PARTS;
    return (red_blue & 0xFF00FF) | (green & 0x00FF00);
}

typedef struct Sample {
    size_t before, after;
    uint32_t share; /* of `after` */
} Sample;

/* Where the middle of pixel `index` of `count` lies among the source's pixels. */
static Sample sample_at(int index, int count, int source_count) {
    int64_t place = ((int64_t)index * 2 + 1) * source_count * (PARTS / 2) / count - PARTS / 2;
    if (place < 0) place = 0;
    const size_t before = (size_t)(place / PARTS);
    const size_t after = before + 1 < (size_t)source_count ? before + 1 : before;
    return (Sample){before, after, (uint32_t)(place % PARTS)};
}

static void scale_row(const Picture *picture, Sample rows, uint32_t *to, int width) {
    const uint32_t *upper = picture->pixels + rows.before * picture->stride;
    const uint32_t *lower = picture->pixels + rows.after * picture->stride;
    if (width == picture->width && rows.share == 0) {
        for (int x = 0; x < width; x++) to[x] = OPAQUE_BLACK | upper[x];
        return;
    }
    for (int x = 0; x < width; x++) {
        const Sample at = sample_at(x, width, picture->width);
        to[x] = OPAQUE_BLACK | mix(mix(upper[at.before], upper[at.after], at.share),
                                   mix(lower[at.before], lower[at.after], at.share), rows.share);
    }
}

void picture_fit(const Picture *picture, uint32_t *pixels, int width, int height) {
    const int64_t wide = (int64_t)picture->width * height;
    const int64_t tall = (int64_t)picture->height * width;
    const int fitted_width = wide >= tall ? width : (int)(wide / picture->height);
    const int fitted_height = wide >= tall ? (int)(tall / picture->width) : height;
    if (wide != tall) {
        for (size_t i = 0; i < (size_t)width * (size_t)height; i++) pixels[i] = OPAQUE_BLACK;
    }
    const int left = (width - fitted_width) / 2;
    const int top = (height - fitted_height) / 2;
    for (int y = 0; y < fitted_height; y++) {
        scale_row(picture, sample_at(y, fitted_height, picture->height),
                  pixels + (size_t)(top + y) * (size_t)width + left, fitted_width);
    }
}
