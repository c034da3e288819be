#include "pictures.h"

#include <check.h>
#include <png.h>
#include <stdbool.h>
#include <stdlib.h>

void load_picture(picture *image, const char *path) {
    png_image png = {.version = PNG_IMAGE_VERSION};
    ck_assert_msg(png_image_begin_read_from_file(&png, path), "%s: %s", path, png.message);
    ck_assert_uint_le((uint64_t)png.width * png.height, MOST_PIXELS);

    png.format = PNG_FORMAT_RGB;
    image->width = (int)png.width;
    image->height = (int)png.height;
    ck_assert_msg(png_image_finish_read(&png, NULL, image->pixels, 0, NULL), "%s", png.message);
}

double difference(const picture *one, const picture *other, int tolerance) {
    if (one->width != other->width || one->height != other->height) return 1;

    const int pixels = one->width * one->height;
    int differing = 0;
    for (int pixel = 0; pixel < pixels; pixel++) {
        for (int channel = 0; channel < 3; channel++) {
            differing +=
                abs(one->pixels[pixel][channel] - other->pixels[pixel][channel]) > tolerance;
        }
    }
    return differing / (3.0 * pixels);
}

int count_colors(const picture *image) {
    bool seen[16][16][16] = {0};
    int count = 0;
    for (int pixel = 0; pixel < image->width * image->height; pixel++) {
        const uint8_t *color = image->pixels[pixel];
        bool *known = &seen[color[0] / 16][color[1] / 16][color[2] / 16];
        count += !*known;
        *known = true;
    }
    return count;
}
