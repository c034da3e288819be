#include "formats/layout.h"

// clang-format off
static const pixel_channels channel_rows[] = {
    {WG_RGBA,            4, {0, 1, 2, 3}},
    {GL_BGRA,            4, {2, 1, 0, 3}}, // of a host's picture alone
    {WG_RGB,             3, {0, 1, 2}},
    {WG_RG,              2, {0, 1}},
    {WG_RED,             1, {0}},
    {WG_RGBA_INTEGER,    4, {0, 1, 2, 3}},
    {WG_RGB_INTEGER,     3, {0, 1, 2}},
    {WG_RG_INTEGER,      2, {0, 1}},
    {WG_RED_INTEGER,     1, {0}},
    {WG_LUMINANCE_ALPHA, 2, {0, 3}},
    {WG_LUMINANCE,       1, {0}},
    {WG_ALPHA,           1, {3}},
    {WG_SRGB_ALPHA_EXT,  4, {0, 1, 2, 3}},
    {WG_SRGB_EXT,        3, {0, 1, 2}},
    {WG_DEPTH_COMPONENT, 1, {0}},
    {WG_DEPTH_STENCIL,   2, {0, 1}},
};

#define TYPE(NAME, ELEMENT, KIND, size) \
    .name = WG_##NAME, .element = WG_ELEMENT_##ELEMENT, .kind = NUMBER_##KIND, .bytes = size

static const pixel_type type_rows[] = {
    {TYPE(UNSIGNED_BYTE,                  UINT8,   UNSIGNED, 1)},
    {TYPE(BYTE,                           INT8,    SIGNED,   1)},
    {TYPE(UNSIGNED_SHORT,                 UINT16,  UNSIGNED, 2)},
    {TYPE(SHORT,                          INT16,   SIGNED,   2)},
    {TYPE(UNSIGNED_INT,                   UINT32,  UNSIGNED, 4)},
    {TYPE(INT,                            INT32,   SIGNED,   4)},
    {TYPE(FLOAT,                          FLOAT32, FLOAT,    4)},
    {TYPE(HALF_FLOAT,                     UINT16,  FLOAT,    2)},
    {TYPE(HALF_FLOAT_OES,                 UINT16,  FLOAT,    2)},
//                                                               packed bits             shifts
    {TYPE(UNSIGNED_SHORT_5_6_5,           UINT16,  UNSIGNED, 2), true,  {5, 6, 5},       {11, 5, 0}},
    {TYPE(UNSIGNED_SHORT_4_4_4_4,         UINT16,  UNSIGNED, 2), true,  {4, 4, 4, 4},    {12, 8, 4, 0}},
    {TYPE(UNSIGNED_SHORT_5_5_5_1,         UINT16,  UNSIGNED, 2), true,  {5, 5, 5, 1},    {11, 6, 1, 0}},
    {TYPE(UNSIGNED_INT_2_10_10_10_REV,    UINT32,  UNSIGNED, 4), true,  {10, 10, 10, 2}, {0, 10, 20, 30}},
    {TYPE(UNSIGNED_INT_10F_11F_11F_REV,   UINT32,  FLOAT,    4), true,  {11, 11, 10},    {0, 11, 22}},
    {TYPE(UNSIGNED_INT_5_9_9_9_REV,       UINT32,  FLOAT,    4), .packed = true},
    {TYPE(UNSIGNED_INT_24_8,              UINT32,  UNSIGNED, 4), .packed = true},
    {TYPE(FLOAT_32_UNSIGNED_INT_24_8_REV, UNTYPED, FLOAT,    8), .packed = true},
};
// clang-format on

const pixel_channels *pixel_channels_find(wg_enum pixel_format) {
    for (size_t index = 0; index < COUNT_OF(channel_rows); index++) {
        if (channel_rows[index].name == pixel_format) return &channel_rows[index];
    }
    return NULL;
}

const pixel_type *pixel_type_find(wg_enum type) {
    for (size_t index = 0; index < COUNT_OF(type_rows); index++) {
        if (type_rows[index].name == type) return &type_rows[index];
    }
    return NULL;
}

unsigned pixel_type_bytes(wg_enum type) {
    const pixel_type *row = pixel_type_find(type);
    return row ? row->bytes : 0;
}

bool element_suits_type(wg_element element, wg_enum type) {
    const pixel_type *row = pixel_type_find(type);
    if (!row) return false;

    if (element == WG_ELEMENT_UINT8_CLAMPED) return type == WG_UNSIGNED_BYTE;
    if (element == WG_ELEMENT_FLOAT16) return row->kind == NUMBER_FLOAT && row->bytes == 2;
    return element == WG_ELEMENT_UNTYPED || element == row->element;
}

// Moves `offset` on by `count` strides. False on overflow.
static bool advance(uint64_t *offset, int32_t count, uint64_t stride) {
    uint64_t distance;
    return !__builtin_mul_overflow((uint64_t)count, stride, &distance) &&
           !__builtin_add_overflow(*offset, distance, offset);
}

bool layout_pixels(const pixel_store *store, wg_enum pixel_format, wg_enum type, int32_t width,
                   int32_t height, int32_t depth, bool is_3d, pixel_layout *layout) {
    const uint64_t pixel =
        bytes_per_pixel(pixel_channels_find(pixel_format), pixel_type_find(type));
    const uint64_t alignment = store->alignment;
    const uint64_t columns = store->row_length ? store->row_length : width;
    const int32_t rows = is_3d && store->image_height ? store->image_height : height;

    *layout = (pixel_layout){
        .pixel_bytes = pixel,
        .row_stride = (columns * pixel + alignment - 1) / alignment * alignment,
    };
    if (width == 0 || height == 0 || depth == 0) return true;

    if (!advance(&layout->image_stride, rows, layout->row_stride) ||
        !advance(&layout->first, is_3d ? store->skip_images : 0, layout->image_stride) ||
        !advance(&layout->first, store->skip_rows, layout->row_stride) ||
        !advance(&layout->first, store->skip_pixels, pixel)) {
        return false;
    }

    // The last row has no padding.
    layout->end = layout->first;
    return advance(&layout->end, depth - 1, layout->image_stride) &&
           advance(&layout->end, height - 1, layout->row_stride) &&
           advance(&layout->end, width, pixel);
}
