// Local files, and pictures as PNG.

#ifndef FILES_H
#define FILES_H

#include <webgles/webgles.h>

// All of a file, with a NUL after it, to free. NULL with errno set.
char *read_file(const char *path, size_t *length);

// RGBA8, top row first, with straight alpha.
typedef struct picture {
    uint8_t *pixels; // to free; NULL for no picture
    int width, height;
} picture;

// Without pixels if the bytes are no PNG, or too large a one.
picture decode_png(const uint8_t *bytes, size_t length);

// Replaces the picture with a canvas's. It stays if the context is lost.
void copy_canvas(wg_context *gl, picture *copy);

void write_png(const picture *image, const char *path);

#endif
