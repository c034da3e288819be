#include "png_rows.h"

#include <stdlib.h>
#include <string.h>

enum {
    PIXEL_BYTES = 4,
    FILTER_PAETH = 4
};

static bool is_opaque(const uint8_t *row, size_t bytes) {
    uint8_t common[PIXEL_BYTES];
    uint32_t all = UINT32_MAX;
    for (size_t at = 0; at < bytes; at += PIXEL_BYTES) {
        uint32_t pixel;
        memcpy(&pixel, row + at, sizeof pixel);
        all &= pixel;
    }

    memcpy(common, &all, sizeof common);
    return common[3] == UINT8_MAX;
}

static void divide_by_alpha(uint8_t *row, size_t bytes) {
    for (uint8_t *pixel = row; pixel < row + bytes; pixel += PIXEL_BYTES) {
        const unsigned alpha = pixel[3];
        if (alpha == UINT8_MAX) continue;

        for (int channel = 0; channel < 3; channel++) {
            const unsigned straight = alpha ? (UINT8_MAX * pixel[channel] + alpha / 2) / alpha : 0;
            pixel[channel] = straight < UINT8_MAX ? straight : UINT8_MAX;
        }
    }
}

static inline int16_t magnitude(int16_t value) {
    const int16_t negated = (int16_t)-value;
    return (int16_t)(value > negated ? value : negated);
}

// Both rows have a pixel of zeros before them. In 16 bits and without branches, this vectorises.
static void filter_row(const uint8_t *restrict row, const uint8_t *restrict above, size_t bytes,
                       uint8_t *restrict filtered) {
    for (size_t at = 0; at < bytes; at++) {
        const int16_t left = (row - PIXEL_BYTES)[at];
        const int16_t up = above[at];
        const int16_t corner = (above - PIXEL_BYTES)[at];

        const int16_t from_left = magnitude((int16_t)(up - corner));
        const int16_t from_up = magnitude((int16_t)(left - corner));
        const int16_t from_corner = magnitude((int16_t)(left + up - 2 * corner));

        const int16_t other = (int16_t)(from_up <= from_corner ? up : corner);
        const int16_t from_other = (int16_t)(from_up <= from_corner ? from_up : from_corner);
        filtered[at] = (uint8_t)(row[at] - (from_left <= from_other ? left : other));
    }
}

bool filter_png_rows(const uint8_t *pixels, size_t width, size_t height, bool is_premultiplied,
                     uint8_t *rows) {
    const size_t bytes = PIXEL_BYTES * width;
    const size_t padded = PIXEL_BYTES + bytes;
    uint8_t *last_two = calloc(2, padded);
    if (!last_two) return false;

    for (size_t y = 0; y < height; y++, rows += 1 + bytes) {
        uint8_t *row = last_two + y % 2 * padded + PIXEL_BYTES;
        const uint8_t *above = last_two + (y + 1) % 2 * padded + PIXEL_BYTES;
        memcpy(row, pixels + y * bytes, bytes);
        if (is_premultiplied && !is_opaque(row, bytes)) divide_by_alpha(row, bytes);

        rows[0] = FILTER_PAETH;
        filter_row(row, above, bytes, rows + 1);
    }

    free(last_two);
    return true;
}
