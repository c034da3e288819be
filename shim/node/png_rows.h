// The rows of a PNG, before they are deflated.

#ifndef PNG_ROWS_H
#define PNG_ROWS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// Gives RGBA8 pixels straight alpha and Paeth's filter. Each of `rows` has one byte more than a row
// of `pixels`. False without memory.
bool filter_png_rows(const uint8_t *pixels, size_t width, size_t height, bool is_premultiplied,
                     uint8_t *rows);

#endif
