// The table of internal formats.

#ifndef FORMAT_H
#define FORMAT_H

#include "context/base.h"

typedef struct format {
    wg_enum name;           // the sized internal format, such as RGBA8
    wg_enum base;           // RGBA, RGB, RG, RED, LUMINANCE, DEPTH_STENCIL and so on
    wg_enum component_type; // UNSIGNED_NORMALIZED, SIGNED_NORMALIZED, FLOAT, INT or UNSIGNED_INT
    uint8_t red_bits, green_bits, blue_bits, alpha_bits, depth_bits, stencil_bits;
    bool srgb;
    feature_set renderable;   // as a texture attachment
    feature_set renderbuffer; // as the argument of renderbufferStorage
    feature_set filterable;
} format;

// The row of a sized or compressed format whatever is enabled, or NULL.
const format *format_find(wg_enum name);

static inline base_type format_base_type(const format *row) {
    if (row->component_type == WG_INT) return BASE_INT;
    return row->component_type == WG_UNSIGNED_INT ? BASE_UINT : BASE_FLOAT;
}

static inline bool format_is_float32(const format *row) {
    return row->component_type == WG_FLOAT && row->red_bits == 32;
}

// One level of one face of a texture, or a renderbuffer's storage.
typedef struct image {
    const format *format;   // NULL until defined
    wg_enum internalformat; // as the page gave it
    int32_t width, height, depth;
    int32_t samples;
    bool needs_zero; // allocated but never written: zero it before anything can read it
} image;

// The list for getParameter(COMPRESSED_TEXTURE_FORMATS).
wg_value compressed_formats_value(wg_context *gl);

#endif
