#include "framebuffers/read_format.h"

#include "formats/convert.h"
#include "shadow/context.h"

typedef struct gated_enum {
    wg_enum name;
    feature_set needs;
} gated_enum;

#define FLOAT_READS                                                                                \
    (WEBGL2 | WITH(OES_texture_float) | WITH(OES_texture_half_float) |                             \
     WITH(WEBGL_color_buffer_float) | WITH(EXT_color_buffer_half_float))

static const gated_enum read_formats[] = {
    {WG_RGBA, BOTH},         {WG_RGB, BOTH},           {WG_ALPHA, BOTH},
    {WG_RED, WEBGL2},        {WG_RG, WEBGL2},          {WG_RED_INTEGER, WEBGL2},
    {WG_RG_INTEGER, WEBGL2}, {WG_RGB_INTEGER, WEBGL2}, {WG_RGBA_INTEGER, WEBGL2},
};

static const gated_enum read_types[] = {
    {WG_UNSIGNED_BYTE, BOTH},
    {WG_UNSIGNED_SHORT_5_6_5, BOTH},
    {WG_UNSIGNED_SHORT_4_4_4_4, BOTH},
    {WG_UNSIGNED_SHORT_5_5_5_1, BOTH},
    {WG_FLOAT, FLOAT_READS},
    {WG_HALF_FLOAT_OES, WITH(OES_texture_half_float)},
    {WG_HALF_FLOAT, WEBGL2},
    {WG_BYTE, WEBGL2},
    {WG_SHORT, WEBGL2},
    {WG_UNSIGNED_SHORT, WEBGL2},
    {WG_INT, WEBGL2},
    {WG_UNSIGNED_INT, WEBGL2},
    {WG_UNSIGNED_INT_2_10_10_10_REV, WEBGL2},
    {WG_UNSIGNED_INT_10F_11F_11F_REV, WEBGL2},
    {WG_UNSIGNED_INT_5_9_9_9_REV, WEBGL2},
};

static bool is_offered(const wg_context *gl, const gated_enum *rows, size_t count, wg_enum name) {
    for (size_t index = 0; index < count; index++) {
        if (rows[index].name == name) return has(gl, rows[index].needs);
    }
    return false;
}

bool check_read_enums(wg_context *gl, const char *call, pixel_form pair) {
    if (!is_offered(gl, read_formats, COUNT_OF(read_formats), pair.format)) {
        return refuse_enum(gl, call, "format", pair.format,
                           "RGBA, or IMPLEMENTATION_COLOR_READ_FORMAT's value");
    }
    return is_offered(gl, read_types, COUNT_OF(read_types), pair.type) ||
           refuse_enum(gl, call, "type", pair.type,
                       "UNSIGNED_BYTE, or IMPLEMENTATION_COLOR_READ_TYPE's value");
}

// --- The pairs of a format -----------------------------------------------------------------------

pixel_form wide_read_pair(const format *row) {
    if (format_base_type(row) != BASE_FLOAT) {
        return (pixel_form){WG_RGBA_INTEGER, row->component_type};
    }
    if (row->component_type == WG_FLOAT) return (pixel_form){WG_RGBA, WG_FLOAT};
    if (row->component_type == WG_SIGNED_NORMALIZED) {
        return (pixel_form){WG_RGBA, row->red_bits == 16 ? WG_SHORT : WG_BYTE};
    }
    if (row->red_bits == 16) return (pixel_form){WG_RGBA, WG_UNSIGNED_SHORT};
    if (row->red_bits == 10) return (pixel_form){WG_RGBA, WG_UNSIGNED_INT_2_10_10_10_REV};
    return (pixel_form){WG_RGBA, WG_UNSIGNED_BYTE};
}

static wg_enum compact_type(const wg_context *gl, const format *row, wg_enum wide) {
    const unsigned bits = row->red_bits;
    if (wide == WG_INT && bits == 8) return WG_BYTE;
    if (wide == WG_INT && bits == 16) return WG_SHORT;
    if (wide == WG_UNSIGNED_INT && bits == 8) return WG_UNSIGNED_BYTE;
    if (wide == WG_UNSIGNED_INT && bits == 16) return WG_UNSIGNED_SHORT;
    if (wide == WG_FLOAT && bits == 16 && has(gl, WEBGL2)) return WG_HALF_FLOAT;
    if (wide == WG_FLOAT && bits == 16 && has(gl, WITH(OES_texture_half_float))) {
        return WG_HALF_FLOAT_OES;
    }
    return wide;
}

pixel_form compact_read_pair(const wg_context *gl, const format *row) {
    pixel_form pair = wide_read_pair(row);
    const bool is_integer = pair.format == WG_RGBA_INTEGER;

    if (row->base == WG_RED) pair.format = is_integer ? WG_RED_INTEGER : WG_RED;
    if (row->base == WG_RG) pair.format = is_integer ? WG_RG_INTEGER : WG_RG;
    pair.type = compact_type(gl, row, pair.type);
    return pair;
}

bool check_read_pair(wg_context *gl, const char *call, const format *row, pixel_form pair) {
    const bool as_bytes = row->component_type == WG_UNSIGNED_NORMALIZED &&
                          same_pair(pair, (pixel_form){WG_RGBA, WG_UNSIGNED_BYTE});
    const pixel_form wide = wide_read_pair(row);
    if (as_bytes || same_pair(pair, wide) || same_pair(pair, compact_read_pair(gl, row))) {
        return true;
    }

    return refuse(gl, WG_INVALID_OPERATION, call,
                  "the read buffer is %s, which cannot be read as %s and %s. Use %s and %s.",
                  NAME(row->name), NAME(pair.format), NAME(pair.type), NAME(wide.format),
                  NAME(wide.type));
}

// --- Converting ----------------------------------------------------------------------------------

static void store_integer(uint8_t *to, uint32_t value, unsigned bytes) {
    if (bytes == 1) *to = (uint8_t)value;
    if (bytes == 2) memcpy(to, &(uint16_t){(uint16_t)value}, bytes);
    if (bytes == 4) memcpy(to, &value, bytes);
}

void convert_read_pixels(pixel_form native, pixel_form wanted, const uint8_t *from, uint8_t *to,
                         size_t count) {
    const conversion how = conversion_between(native, wanted, ALPHA_KEEP);
    if (native.format != WG_RGBA_INTEGER) {
        convert_pixels(&how, from, to, count);
        return;
    }

    // Integers keep their values, where convert_pixels would scale them.
    for (size_t pixel = 0; pixel < count; pixel++, from += how.from.bytes) {
        uint32_t values[4];
        memcpy(values, from, sizeof values);
        for (unsigned index = 0; index < how.to.channels->count; index++) {
            store_integer(to, values[index], how.to.type->bytes);
            to += how.to.type->bytes;
        }
    }
}
