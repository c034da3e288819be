#include "picture.h"

#include <limits.h>
#include <png.h>
#include <stdlib.h>
#include <unistd.h>

picture create_picture(int width, int height) {
    picture image = {.bytes = (size_t)width * height * 4, .width = width, .height = height};
    image.pixels = malloc(image.bytes);
    if (!image.pixels) die("There is no memory for a picture of %d by %d.", width, height);
    return image;
}

// Packs RGBA into RGB, in place.
static void drop_alpha(picture *image) {
    for (size_t from = 0, to = 0; from < image->bytes; from++) {
        if (from % 4 != 3) image->pixels[to++] = image->pixels[from];
    }
}

void save_picture(picture *image, const about *demo, const settings *now) {
    char folder[PATH_MAX], default_path[2 * PATH_MAX];
    (void)snprintf(default_path, sizeof default_path, "%s/%s.png",
                   getcwd(folder, sizeof folder) ? folder : ".", demo->name);
    const char *path = now->screenshot ? now->screenshot : default_path;

    drop_alpha(image);
    png_image png = {
        .version = PNG_IMAGE_VERSION,
        .width = image->width,
        .height = image->height,
        .format = PNG_FORMAT_RGB,
    };
    const int stride = (image->bottom_row_first ? -3 : 3) * image->width;
    if (!png_image_write_to_file(&png, path, 0, image->pixels, stride, NULL)) {
        die("Cannot write %s: %s", path, png.message);
    }

    puts(path);
    free(image->pixels);
    image->pixels = NULL;
}
