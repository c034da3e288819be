// Rectangles on a framebuffer.

#ifndef RECTANGLES_H
#define RECTANGLES_H

#include "shadow/context.h"

static inline bool check_size_not_negative(wg_context *gl, const char *call, int32_t width,
                                           int32_t height) {
    if (width >= 0 && height >= 0) return true;
    return refuse(gl, WG_INVALID_VALUE, call,
                  "the size cannot be %d by %d. Use a width and a height of 0 or more.", width,
                  height);
}

// Whether a box of x, y, width and height holds every pixel of a framebuffer.
static inline bool box_spans(const int32_t box[4], const framebuffer_facts *facts) {
    return box[0] <= 0 && box[1] <= 0 && (int64_t)box[0] + box[2] >= facts->width &&
           (int64_t)box[1] + box[3] >= facts->height;
}

static inline bool scissor_spans(const wg_context *gl, const framebuffer_facts *facts) {
    return !gl->enabled.scissor_test || box_spans(gl->raster.scissor, facts);
}

#endif
