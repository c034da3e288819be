// Premultiplying RGBA8, which most image uploads ask for.

#ifndef PREMULTIPLY_H
#define PREMULTIPLY_H

#include <stddef.h>
#include <stdint.h>

// The product of two bytes, divided by 255 and rounded. It suits scalars and vectors.
#define SCALE_DOWN(product) (((product) + 128 + (((product) + 128) >> 8)) >> 8)

// Premultiplies as many of `count` pixels as fill whole vectors, and returns how many that was.
// Meanwhile it prefetches the pixels that lie `next_row` bytes on.
size_t premultiply_in_bulk(const uint8_t *from, uint8_t *to, size_t count, int64_t next_row);

#endif
