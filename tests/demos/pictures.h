// Loading and comparing pictures.

#ifndef PICTURES_H
#define PICTURES_H

#include <stdint.h>

enum {
    MOST_PIXELS = 1280 * 640
};

// Top row first. It is large: keep it in static storage.
typedef struct picture {
    int width;
    int height;
    uint8_t pixels[MOST_PIXELS][3];
} picture;

void load_picture(picture *image, const char *path);

// The share of channels that differ by more than `tolerance`; 1 if the sizes differ.
double difference(const picture *one, const picture *other, int tolerance);

// How many colours there are, at four bits for each channel.
int count_colors(const picture *image);

#endif
