// Where pixels lie in the page's memory.

#ifndef LAYOUT_H
#define LAYOUT_H

#include "base/base.h"

// The PACK_* or the UNPACK_* settings.
typedef struct pixel_store {
    int32_t alignment, row_length, image_height, skip_pixels, skip_rows, skip_images;
} pixel_store;

typedef struct pixel_layout {
    uint64_t pixel_bytes;
    uint64_t row_stride;
    uint64_t image_stride;
    uint64_t first; // the offset of the first pixel
    uint64_t end;   // the offset after the last pixel; 0 for no pixels
} pixel_layout;

// The `format` and `type` arguments of a call.
typedef struct pixel_form {
    wg_enum format;
    wg_enum type;
} pixel_form;

// A pixel format, such as RGBA or LUMINANCE.
typedef struct pixel_channels {
    wg_enum name;
    uint8_t count;
    uint8_t places[4]; // of each value: 0 to 3 for red to alpha. Luminance is red.
} pixel_channels;

typedef enum number_kind {
    NUMBER_UNSIGNED,
    NUMBER_SIGNED,
    NUMBER_FLOAT
} number_kind;

// A pixel type, such as UNSIGNED_BYTE or UNSIGNED_SHORT_5_6_5.
typedef struct pixel_type {
    wg_enum name;
    wg_element element; // the typed array that holds it
    number_kind kind;
    uint8_t bytes; // of one value, or of the whole pixel if it is packed
    bool packed;
    uint8_t bits[4], shifts[4]; // of each packed colour channel
} pixel_type;

// The rows, whatever is enabled, or NULL.
const pixel_channels *pixel_channels_find(wg_enum pixel_format);
const pixel_type *pixel_type_find(wg_enum type);

static inline unsigned bytes_per_pixel(const pixel_channels *channels, const pixel_type *type) {
    return type->packed ? type->bytes : type->bytes * channels->count;
}

// The bytes of one pixel in a legal form.
static inline unsigned form_bytes(pixel_form form) {
    return bytes_per_pixel(pixel_channels_find(form.format), pixel_type_find(form.type));
}

// Pixels that webgles converts move in strips, which are still in the cache when they are copied.
static inline int32_t rows_in_strip(size_t row_bytes, int32_t height) {
    const size_t strip_bytes = 1 << 18;
    return MIN_OF(MAX_OF((int32_t)(strip_bytes / row_bytes), 1), height);
}

// For a legal format and type, and sizes that are not negative. False if a size overflows.
// `is_3d` says whether the image height and the skipped images count.
bool layout_pixels(const pixel_store *store, wg_enum pixel_format, wg_enum type, int32_t width,
                   int32_t height, int32_t depth, bool is_3d, pixel_layout *layout);

// Whether one native call can take these pixels. Drivers work out addresses in signed 32 bits, with
// the last image's padding, and Mali counts a row in bits.
static inline bool layout_suits_drivers(const pixel_layout *layout) {
    return layout->row_stride <= INT32_MAX / 8 && layout->end <= INT32_MAX &&
           layout->image_stride <= INT32_MAX - layout->end;
}

// The bytes of one value of a pixel type: a whole pixel for a packed type. 0 for an unknown type.
unsigned pixel_type_bytes(wg_enum type);

// Whether data of this element kind may hold pixels of this type.
bool element_suits_type(wg_element element, wg_enum type);

#endif
