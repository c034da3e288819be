// Screenshots.

#ifndef PICTURE_H
#define PICTURE_H

#include <stddef.h>
#include <stdint.h>

#include "settings.h"

// RGBA8, without padding.
typedef struct picture {
    uint8_t *pixels;
    size_t bytes;
    int width;
    int height;
    bool bottom_row_first;
} picture;

picture create_picture(int width, int height);

// Writes the PNG that --screenshot names, or NAME.png. Prints its path and frees the pixels.
void save_picture(picture *image, const about *demo, const settings *now);

#endif
