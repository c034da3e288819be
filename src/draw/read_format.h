// The format and type pairs that readPixels takes.

#ifndef READ_FORMAT_H
#define READ_FORMAT_H

#include "formats/format.h"

typedef struct read_pair {
    wg_enum format;
    wg_enum type;
} read_pair;

static inline bool same_pair(read_pair a, read_pair b) {
    return a.format == b.format && a.type == b.type;
}

// The four-channel pair that every driver reads a colour format as, with no loss.
read_pair wide_read_pair(const format *row);

// IMPLEMENTATION_COLOR_READ_FORMAT and _TYPE: the format's own channels and size. It does not
// depend on the driver, because narrow_pixels can make it from the wide pair.
read_pair compact_read_pair(const wg_context *gl, const format *row);

// Refuses an enum that this context never reads with.
bool check_read_enums(wg_context *gl, const char *call, read_pair pair);

// Refuses a pair that does not suit the read buffer.
bool check_read_pair(wg_context *gl, const char *call, const format *row, read_pair pair);

// Converts pixels of a format's wide pair to its compact one, in place.
void narrow_pixels(uint8_t *pixels, size_t count, read_pair wide, read_pair compact);

#endif
