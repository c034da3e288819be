// Converting pixels from one form to another. It needs no context and no driver.

#ifndef CONVERT_H
#define CONVERT_H

#include "formats/layout.h"

typedef enum alpha_step {
    ALPHA_KEEP,
    ALPHA_MULTIPLY,
    ALPHA_DIVIDE
} alpha_step;

typedef struct pixel_codec {
    const pixel_channels *channels;
    const pixel_type *type;
    unsigned bytes; // of one pixel
} pixel_codec;

typedef struct conversion {
    pixel_codec from, to;
    alpha_step alpha;
    int64_t next_row; // a hint: how many bytes further on the next call will read, or 0
} conversion;

// Both forms are legal ones. Depth, stencil and shared-exponent pixels convert only to themselves.
conversion conversion_between(pixel_form from, pixel_form to, alpha_step alpha);

// Whether the conversion leaves every byte as it is.
bool conversion_is_copy(const conversion *how);

// Converts `count` adjacent pixels. The two ranges do not overlap, and need no alignment. Integers
// count as fractions of their largest value, and a missing channel is 0, or 1 for alpha.
void convert_pixels(const conversion *how, const uint8_t *from, uint8_t *to, size_t count);

#endif
