#include "files.h"

#include <errno.h>
#include <png.h>
#include <stdlib.h>

#include "settings.h"

enum {
    MOST_PIXELS = 16384 * 16384
};

char *read_file(const char *path, size_t *length) {
    FILE *file = fopen(path, "rb");
    char *bytes = NULL;
    FILE *copy = file ? open_memstream(&bytes, length) : NULL;
    if (!copy) {
        if (file) (void)fclose(file);
        return NULL;
    }

    char piece[1 << 14];
    bool is_whole = true;
    for (size_t count; is_whole && (count = fread(piece, 1, sizeof piece, file)) > 0;)
        is_whole = fwrite(piece, 1, count, copy) == count;

    const int problem = errno;
    is_whole &= !ferror(file);
    (void)fclose(file);
    if (fclose(copy) == 0 && is_whole) return bytes;

    free(bytes);
    errno = problem;
    return NULL;
}

picture decode_png(const uint8_t *bytes, size_t length) {
    png_image png = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_memory(&png, bytes, length)) return (picture){0};

    // Otherwise libpng takes 16 bits for linear light.
    png.format = PNG_FORMAT_RGBA;
    png.flags |= PNG_IMAGE_FLAG_16BIT_sRGB;
    const uint64_t count = (uint64_t)png.width * png.height;
    picture image = {count <= MOST_PIXELS ? calloc(count, 4) : NULL, (int)png.width,
                     (int)png.height};
    if (image.pixels && png_image_finish_read(&png, NULL, image.pixels, 0, NULL)) return image;

    png_image_free(&png);
    free(image.pixels);
    return (picture){0};
}

static void divide_by_alpha(uint8_t *pixels, size_t bytes) {
    for (uint8_t *pixel = pixels; pixel < pixels + bytes; pixel += 4) {
        const unsigned alpha = pixel[3];
        for (int channel = 0; alpha && alpha < 255 && channel < 3; channel++) {
            const unsigned straight = (pixel[channel] * 255 + alpha / 2) / alpha;
            pixel[channel] = straight < 255 ? straight : 255;
        }
    }
}

void copy_canvas(wg_context *gl, picture *copy) {
    wg_options options = wg_default_options();
    if (!wg_getContextAttributes(gl, &options)) return;

    const size_t bytes = (size_t)4 * options.width * options.height;
    uint8_t *pixels = malloc(bytes);
    if (!pixels)
        die("There is no memory for a picture of %d by %d.", options.width, options.height);
    if (!wg_read_canvas(gl, wg_bytes(pixels, bytes))) {
        free(pixels);
        return;
    }

    if (options.premultipliedAlpha) divide_by_alpha(pixels, bytes);
    free(copy->pixels);
    *copy = (picture){pixels, options.width, options.height};
}

void write_png(const picture *image, const char *path) {
    png_image png = {
        .version = PNG_IMAGE_VERSION,
        .width = image->width,
        .height = image->height,
        .format = PNG_FORMAT_RGBA,
    };
    if (!png_image_write_to_file(&png, path, 0, image->pixels, 0, NULL)) {
        die("Cannot write %s: %s", path, png.message);
    }
}
