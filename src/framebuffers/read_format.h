// The format and type pairs that readPixels takes.

#ifndef READ_FORMAT_H
#define READ_FORMAT_H

#include "formats/format.h"
#include "formats/layout.h"

static inline bool same_pair(pixel_form a, pixel_form b) {
    return a.format == b.format && a.type == b.type;
}

// The four-channel pair that every driver reads a colour format as, with no loss.
pixel_form wide_read_pair(const format *row);

// IMPLEMENTATION_COLOR_READ_FORMAT and _TYPE: the format's own channels and size. It does not
// depend on the driver, because webgles can make it from the wide pair.
pixel_form compact_read_pair(const wg_context *gl, const format *row);

// Refuses an enum that this context never reads with.
bool check_read_enums(wg_context *gl, const char *call, pixel_form pair);

// Refuses a pair that does not suit the read buffer.
bool check_read_pair(wg_context *gl, const char *call, const format *row, pixel_form pair);

// Converts pixels from the pair that the driver read to the one that the page wants. Integers come
// in the wide pair.
void convert_read_pixels(pixel_form native, pixel_form wanted, const uint8_t *from, uint8_t *to,
                         size_t count);

#endif
