// Renderbuffer storage, which the drawing buffer shares.

#ifndef RENDERBUFFER_H
#define RENDERBUFFER_H

#include "shadow/context.h"

// Asks the driver once for each renderable format. NULL after OUT_OF_MEMORY.
const sample_counts *sample_counts_of(wg_context *gl, const char *call, const format *row);

// Refuses a size that is negative or past MAX_RENDERBUFFER_SIZE.
bool check_renderbuffer_size(wg_context *gl, const char *call, int32_t width, int32_t height);

// Gives the native renderbuffer that is bound the storage that `wanted` describes, and writes the
// sample count that the driver chose there. False after OUT_OF_MEMORY.
bool allocate_renderbuffer(wg_context *gl, const char *call, image *wanted);

typedef enum channel {
    CHANNEL_RED,
    CHANNEL_GREEN,
    CHANNEL_BLUE,
    CHANNEL_ALPHA,
    CHANNEL_DEPTH,
    CHANNEL_STENCIL,
} channel;

// 0 for a NULL format. Each run of *_BITS and *_SIZE enums is in the order of `channel`.
int32_t channel_bits(const format *row, channel which);

#endif
