// Reading pixels for webgles's own use.

#ifndef READ_H
#define READ_H

#include "draw/read_format.h"

typedef struct pixel_box {
    int32_t x, y, width, height;
} pixel_box;

// Reads a box inside the native read framebuffer into memory with no padding, whatever pack buffer
// and settings the page has.
void read_tightly(wg_context *gl, pixel_box box, pixel_form pair, void *pixels);

#endif
