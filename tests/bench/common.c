#include "bench.h"

#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

const float CORNERS[12] = {5, 5, 6, 5, 5, 6, -1, -1, 3, -1, -1, 3};
const char *const VERTEX_SHADER =
    "attribute vec4 position; void main() { gl_Position = position; }";
const char *const FRAGMENT_SHADER = "void main() { gl_FragColor = vec4(0, 1, 0, 1); }";

volatile uint32_t sink;

uint8_t *test_image(void) {
    static uint8_t *image;
    if (image) return image;

    image = malloc(IMAGE_BYTES);
    insist(image, "there is no memory for the image");
    for (uint32_t index = 0; index < IMAGE_BYTES; index++) {
        image[index] = (uint8_t)((index * 2654435761U) >> 24);
    }
    return image;
}

double now_ns(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return 1e9 * (double)time.tv_sec + (double)time.tv_nsec;
}

void keep_freed_memory(void) {
#ifdef __GLIBC__
    mallopt(M_MMAP_MAX, 0);
    mallopt(M_TRIM_THRESHOLD, -1);
#endif
}
