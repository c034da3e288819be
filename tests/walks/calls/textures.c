// Textures, samplers and the pixel store.

#include "table.h"

typedef struct pixel_format {
    wg_enum internal, format, type;
} pixel_format;

static const pixel_format unsized_formats[] = {
    {WG_RGBA, WG_RGBA, WG_UNSIGNED_BYTE},
    {WG_RGBA, WG_RGBA, WG_UNSIGNED_SHORT_4_4_4_4},
    {WG_RGBA, WG_RGBA, WG_FLOAT},
    {WG_RGBA, WG_RGBA, WG_HALF_FLOAT_OES},
    {WG_RGB, WG_RGB, WG_UNSIGNED_BYTE},
    {WG_RGB, WG_RGB, WG_UNSIGNED_SHORT_5_6_5},
    {WG_RGB, WG_RGB, WG_FLOAT},
    {WG_ALPHA, WG_ALPHA, WG_UNSIGNED_BYTE},
    {WG_LUMINANCE, WG_LUMINANCE, WG_HALF_FLOAT_OES},
    {WG_LUMINANCE_ALPHA, WG_LUMINANCE_ALPHA, WG_UNSIGNED_BYTE},
    {WG_SRGB_EXT, WG_SRGB_EXT, WG_UNSIGNED_BYTE},
    {WG_SRGB_ALPHA_EXT, WG_SRGB_ALPHA_EXT, WG_UNSIGNED_BYTE},
    {WG_DEPTH_COMPONENT, WG_DEPTH_COMPONENT, WG_UNSIGNED_INT},
    {WG_DEPTH_STENCIL, WG_DEPTH_STENCIL, WG_UNSIGNED_INT_24_8},
};

static const pixel_format sized_formats[] = {
    {WG_RGBA8, WG_RGBA, WG_UNSIGNED_BYTE},
    {WG_RGB8, WG_RGB, WG_UNSIGNED_BYTE},
    {WG_R8, WG_RED, WG_UNSIGNED_BYTE},
    {WG_RG8_SNORM, WG_RG, WG_BYTE},
    {WG_SRGB8, WG_RGB, WG_UNSIGNED_BYTE},
    {WG_SRGB8_ALPHA8, WG_RGBA, WG_UNSIGNED_BYTE},
    {WG_RGB565, WG_RGB, WG_UNSIGNED_SHORT_5_6_5},
    {WG_RGB5_A1, WG_RGBA, WG_UNSIGNED_BYTE},
    {WG_RGB10_A2, WG_RGBA, WG_UNSIGNED_INT_2_10_10_10_REV},
    {WG_RGB9_E5, WG_RGB, WG_FLOAT},
    {WG_R11F_G11F_B10F, WG_RGB, WG_HALF_FLOAT},
    {WG_RGB16F, WG_RGB, WG_HALF_FLOAT},
    {WG_RGBA16F, WG_RGBA, WG_FLOAT},
    {WG_R32F, WG_RED, WG_FLOAT},
    {WG_RGBA32F, WG_RGBA, WG_FLOAT},
    {WG_RGBA16_EXT, WG_RGBA, WG_UNSIGNED_SHORT},
    {WG_RGBA8UI, WG_RGBA_INTEGER, WG_UNSIGNED_BYTE},
    {WG_RGB16I, WG_RGB_INTEGER, WG_SHORT},
    {WG_R32I, WG_RED_INTEGER, WG_INT},
    {WG_DEPTH_COMPONENT16, WG_DEPTH_COMPONENT, WG_UNSIGNED_SHORT},
    {WG_DEPTH24_STENCIL8, WG_DEPTH_STENCIL, WG_UNSIGNED_INT_24_8},
    {WG_DEPTH32F_STENCIL8, WG_DEPTH_STENCIL, WG_FLOAT_32_UNSIGNED_INT_24_8_REV},
};

static const block_format block_formats[] = {
    {WG_COMPRESSED_RGB_S3TC_DXT1_EXT, 8},  {WG_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, 16},
    {WG_COMPRESSED_RGB_ETC1_WEBGL, 8},     {WG_COMPRESSED_RGBA8_ETC2_EAC, 16},
    {WG_COMPRESSED_RED_RGTC1_EXT, 8},      {WG_COMPRESSED_RGBA_BPTC_UNORM_EXT, 16},
    {WG_COMPRESSED_RGBA_ASTC_4x4_KHR, 16},
};

// The last choices. A call that updates an image repeats those of the call that defined one.
static struct {
    unsigned target; // in texture_targets
    const pixel_format *pixels;
    const block_format *blocks;
    int32_t side, depth;
    wg_enum pname;
} last = {.pixels = unsized_formats, .blocks = block_formats};

static wg_enum target_from(unsigned first, unsigned count) {
    last.target = first + below(count);
    return an_enum(texture_targets[last.target]);
}

#define TARGET target_from(0, is_webgl2() ? 4 : 2)
#define TARGET_3D target_from(2, 2)
#define TEXTURE_FOR_TARGET                                                                         \
    NULLABLE_FROM(texture, last.target *TEXTURES_FOR_EACH_TARGET, TEXTURES_FOR_EACH_TARGET)

static wg_enum image_target(void) {
    return an_enum(one_in(4) ? WG_TEXTURE_CUBE_MAP_POSITIVE_X + below(6) : WG_TEXTURE_2D);
}

static wg_enum internal_format(void) {
    last.pixels = is_webgl2() && !one_in(4) ? &ANY_IN(sized_formats) : &ANY_IN(unsized_formats);
    if (one_in(4)) last.pixels = unsized_formats;
    return an_enum(last.pixels->internal);
}

const block_format *choose_block_format(void) {
    return last.blocks = &ANY_IN(block_formats);
}

static wg_enum compressed_format(void) {
    return an_enum(choose_block_format()->name);
}

static wg_enum storage_format(void) {
    return one_in(3) ? compressed_format()
                     : an_enum((last.pixels = &ANY_IN(sized_formats))->internal);
}

// Most textures are the scenes' RGBA ones.
static wg_enum update_format(void) {
    if (one_in(2)) last.pixels = unsized_formats;
    return an_enum(last.pixels->format);
}

static int32_t new_side(int64_t chosen) {
    last.side = (int32_t)chosen;
    last.depth = 1;
    return a_size(chosen);
}

static int32_t new_depth(void) {
    return a_size(last.depth = ANY(1, 2, 4));
}

static wg_data pixels(void) {
    return some_data(ANY(1, 2) * 16 * last.side * last.side * last.depth, WG_ELEMENT_UNTYPED);
}

static wg_data pixels_or_null(void) {
    return one_in(3) ? (note_argument("null"), WG_NULL(wg_data)) : pixels();
}

static int32_t compressed_bytes(void) {
    return last.side / 4 * (last.side / 4) * last.depth * last.blocks->block_bytes;
}

static wg_enum parameter(void) {
    if (!is_webgl2() || one_in(2)) {
        return last.pname = ENUM(WG_TEXTURE_MIN_FILTER, WG_TEXTURE_MAG_FILTER, WG_TEXTURE_WRAP_S,
                                 WG_TEXTURE_WRAP_T, WG_TEXTURE_MAX_ANISOTROPY_EXT);
    }
    return last.pname = ENUM(WG_TEXTURE_BASE_LEVEL, WG_TEXTURE_MAX_LEVEL, WG_TEXTURE_MIN_LOD,
                             WG_TEXTURE_MAX_LOD, WG_TEXTURE_WRAP_R, WG_TEXTURE_COMPARE_MODE,
                             WG_TEXTURE_COMPARE_FUNC, WG_DEPTH_STENCIL_TEXTURE_MODE_WEBGL);
}

static int32_t parameter_value(void) {
    switch (last.pname) {
    case WG_TEXTURE_MIN_FILTER: return ENUM(WG_NEAREST, WG_LINEAR, WG_LINEAR_MIPMAP_NEAREST);
    case WG_TEXTURE_MAG_FILTER: return ENUM(WG_NEAREST, WG_LINEAR);
    case WG_TEXTURE_WRAP_S:
    case WG_TEXTURE_WRAP_T:
    case WG_TEXTURE_WRAP_R: return ENUM(WG_REPEAT, WG_CLAMP_TO_EDGE, WG_MIRRORED_REPEAT);
    case WG_TEXTURE_COMPARE_MODE: return ENUM(WG_NONE, WG_COMPARE_REF_TO_TEXTURE);
    case WG_TEXTURE_COMPARE_FUNC: return ENUM(WG_LESS, WG_ALWAYS);
    case WG_DEPTH_STENCIL_TEXTURE_MODE_WEBGL:
        return ENUM(WG_DEPTH_COMPONENT, WG_STENCIL_INDEX_WEBGL);
    default: return INT(0, 1, 2, 1000);
    }
}

static float parameter_float(void) {
    return goes_wild() ? real() : (float)parameter_value();
}

static wg_enum store_setting(void) {
    if (!is_webgl2() || one_in(2)) {
        return last.pname =
                   ENUM(WG_PACK_ALIGNMENT, WG_UNPACK_ALIGNMENT, WG_UNPACK_FLIP_Y_WEBGL,
                        WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL, WG_UNPACK_COLORSPACE_CONVERSION_WEBGL);
    }
    return last.pname = ENUM(WG_UNPACK_ROW_LENGTH, WG_UNPACK_IMAGE_HEIGHT, WG_UNPACK_SKIP_PIXELS,
                             WG_UNPACK_SKIP_ROWS, WG_UNPACK_SKIP_IMAGES, WG_PACK_ROW_LENGTH,
                             WG_PACK_SKIP_PIXELS, WG_PACK_SKIP_ROWS);
}

static int32_t store_value(void) {
    return last.pname == WG_UNPACK_COLORSPACE_CONVERSION_WEBGL
               ? (int32_t)ENUM(WG_NONE, WG_BROWSER_DEFAULT_WEBGL)
               : INT(0, 1, 1, 2, 8);
}

#define LEVEL an_int(one_in(5) ? ANY(1, 2) : 0)
#define BORDER INT(0)
#define SQUARE(...) new_side(ANY(__VA_ARGS__)), a_size(one_in(8) ? last.side / 2 : last.side)
#define WHOLE SQUARE(8, 8, 8, 4, 3, 1, 0)
#define PART SQUARE(1, 2, 4, 8, 0)
#define BLOCKS new_side(ANY(4, 8)), a_size(last.side)
#define AT an_int(one_in(6) ? 4 : 0), an_int(one_in(6) ? 4 : 0)
#define FROM INT(0, 0, -2, 6), INT(0, 0, -2, 6)
#define LAYOUT an_enum(last.pixels->format), an_enum(last.pixels->type)
#define UPDATE_LAYOUT update_format(), an_enum(last.pixels->type)
#define IMAGE an_image(8, ANY(8, 8, 32))
#define SOURCE a_source(8, ANY(8, 8, 32))
#define BLOCK_DATA some_data(compressed_bytes(), WG_ELEMENT_UINT8)
#define BLOCK_RANGE a_size(compressed_bytes()), OFFSET(0, 16)
#define BLOCK_FORMAT an_enum(last.blocks->name)

// clang-format off
CREATE(12, BOTH, texture, createTexture)
CALL( 5, BOTH, deleteTexture, DOOMED(texture))
CALL( 3, BOTH, isTexture, HANDLE(texture))
CALL( 8, BOTH, activeTexture, an_enum(WG_TEXTURE0 + ANY(0, 0, 0, 1, 2, 3, 4, 5)))
CALL(40, BOTH, bindTexture, TARGET, TEXTURE_FOR_TARGET)
CALL(20, BOTH, texParameteri, TARGET, parameter(), parameter_value())
CALL( 8, BOTH, texParameterf, TARGET, parameter(), parameter_float())
CALL( 3, BOTH, getTexParameter, TARGET, parameter())
CALL(14, BOTH, generateMipmap, TARGET)
CALL(14, BOTH, pixelStorei, store_setting(), store_value())

CALL(30, BOTH, texImage2D, image_target(), LEVEL, internal_format(), WHOLE, BORDER, LAYOUT, pixels_or_null())
CALL( 8, V2,   texImage2D_offset, image_target(), LEVEL, internal_format(), WHOLE, BORDER, LAYOUT, OFFSET(0, 16))
CALL( 8, BOTH, texImage2D_image, image_target(), LEVEL, internal_format(), LAYOUT, IMAGE)
CALL( 8, V2,   texImage2D_image_region, image_target(), LEVEL, internal_format(), WHOLE, BORDER, LAYOUT, IMAGE)
CALL(20, BOTH, texSubImage2D, image_target(), LEVEL, AT, PART, UPDATE_LAYOUT, pixels())
CALL( 8, V2,   texSubImage2D_offset, image_target(), LEVEL, AT, PART, UPDATE_LAYOUT, OFFSET(0, 16))
CALL( 8, BOTH, texSubImage2D_image, image_target(), LEVEL, AT, UPDATE_LAYOUT, IMAGE)
CALL( 8, V2,   texSubImage2D_image_region, image_target(), LEVEL, AT, PART, UPDATE_LAYOUT, IMAGE)
CALL( 8, BOTH, texImage2D_source, image_target(), LEVEL, internal_format(), WHOLE, BORDER, LAYOUT, SOURCE)
CALL( 8, BOTH, texSubImage2D_source, image_target(), LEVEL, AT, PART, UPDATE_LAYOUT, SOURCE)
CALL( 8, V2,   texStorage2D, target_from(0, 2), INT(1, 2, 4), storage_format(), WHOLE)

CALL(16, V2,   texImage3D, TARGET_3D, LEVEL, internal_format(), WHOLE, new_depth(), BORDER, LAYOUT, pixels_or_null())
CALL( 8, V2,   texImage3D_offset, TARGET_3D, LEVEL, internal_format(), WHOLE, new_depth(), BORDER, LAYOUT, OFFSET(0, 16))
CALL( 8, V2,   texImage3D_image, TARGET_3D, LEVEL, internal_format(), WHOLE, new_depth(), BORDER, LAYOUT, IMAGE)
CALL(12, V2,   texSubImage3D, TARGET_3D, LEVEL, AT, up_to(1), PART, new_depth(), UPDATE_LAYOUT, pixels())
CALL( 8, V2,   texSubImage3D_offset, TARGET_3D, LEVEL, AT, up_to(1), PART, new_depth(), UPDATE_LAYOUT, OFFSET(0, 16))
CALL( 8, V2,   texSubImage3D_image, TARGET_3D, LEVEL, AT, up_to(1), PART, new_depth(), UPDATE_LAYOUT, IMAGE)
CALL( 6, V2,   texImage3D_source, TARGET_3D, LEVEL, internal_format(), WHOLE, new_depth(), BORDER, LAYOUT, SOURCE)
CALL( 6, V2,   texSubImage3D_source, TARGET_3D, LEVEL, AT, up_to(1), PART, new_depth(), UPDATE_LAYOUT, SOURCE)
CALL( 8, V2,   texStorage3D, TARGET_3D, INT(1, 2, 4), storage_format(), WHOLE, new_depth())

CALL(20, BOTH, copyTexImage2D, image_target(), LEVEL, internal_format(), FROM, WHOLE, BORDER)
CALL(20, BOTH, copyTexSubImage2D, image_target(), LEVEL, AT, FROM, PART)
CALL(12, V2,   copyTexSubImage3D, TARGET_3D, LEVEL, AT, up_to(1), FROM, PART)

CALL(14, BOTH, compressedTexImage2D, image_target(), LEVEL, compressed_format(), BLOCKS, BORDER, BLOCK_DATA)
CALL( 8, V2,   compressedTexImage2D_offset, image_target(), LEVEL, compressed_format(), BLOCKS, BORDER, BLOCK_RANGE)
CALL(14, BOTH, compressedTexSubImage2D, image_target(), LEVEL, AT, BLOCKS, BLOCK_FORMAT, BLOCK_DATA)
CALL( 8, V2,   compressedTexSubImage2D_offset, image_target(), LEVEL, AT, BLOCKS, BLOCK_FORMAT, BLOCK_RANGE)
CALL(12, V2,   compressedTexImage3D, TARGET_3D, LEVEL, compressed_format(), BLOCKS, new_depth(), BORDER, BLOCK_DATA)
CALL( 8, V2,   compressedTexImage3D_offset, TARGET_3D, LEVEL, compressed_format(), BLOCKS, new_depth(), BORDER, BLOCK_RANGE)
CALL(12, V2,   compressedTexSubImage3D, TARGET_3D, LEVEL, AT, INT(0), BLOCKS, new_depth(), BLOCK_FORMAT, BLOCK_DATA)
CALL( 8, V2,   compressedTexSubImage3D_offset, TARGET_3D, LEVEL, AT, INT(0), BLOCKS, new_depth(), BLOCK_FORMAT, BLOCK_RANGE)
CALL( 2, BOTH, getSupportedProfiles)

CREATE(6, V2, sampler, createSampler)
CALL( 3, V2,   deleteSampler, DOOMED(sampler))
CALL( 3, V2,   isSampler, HANDLE(sampler))
CALL(10, V2,   bindSampler, up_to(5), NULLABLE(sampler))
CALL(10, V2,   samplerParameteri, HANDLE(sampler), parameter(), parameter_value())
CALL( 6, V2,   samplerParameterf, HANDLE(sampler), parameter(), parameter_float())
CALL( 3, V2,   getSamplerParameter, HANDLE(sampler), parameter())
// clang-format on
