#include "formats/transfer.h"

// clang-format off
#define UNSIZED(FORMAT, TYPE, RESULT, needs) {GL_##FORMAT, {GL_##FORMAT, GL_##TYPE}, GL_##RESULT, needs}
#define SIZED(NAME, FORMAT, TYPE, needs) {GL_##NAME, {GL_##FORMAT, GL_##TYPE}, GL_##NAME, needs}

// OpenGL ES 3.0.6 tables 3.2 and 3.3, and the rows that extensions add.
static const transfer transfers[] = {
//          format           type                    result                  needs
    UNSIZED(RGBA,            UNSIGNED_BYTE,          RGBA8,                  BOTH),
    UNSIZED(RGBA,            UNSIGNED_SHORT_4_4_4_4, RGBA4,                  BOTH),
    UNSIZED(RGBA,            UNSIGNED_SHORT_5_5_5_1, RGB5_A1,                BOTH),
    UNSIZED(RGB,             UNSIGNED_BYTE,          RGB8,                   BOTH),
    UNSIZED(RGB,             UNSIGNED_SHORT_5_6_5,   RGB565,                 BOTH),
    UNSIZED(LUMINANCE_ALPHA, UNSIGNED_BYTE,          LUMINANCE8_ALPHA8_EXT,  BOTH),
    UNSIZED(LUMINANCE,       UNSIGNED_BYTE,          LUMINANCE8_EXT,         BOTH),
    UNSIZED(ALPHA,           UNSIGNED_BYTE,          ALPHA8_EXT,             BOTH),
    UNSIZED(RGBA,            FLOAT,                  RGBA32F,                WITH(OES_texture_float)),
    UNSIZED(RGB,             FLOAT,                  RGB32F,                 WITH(OES_texture_float)),
    UNSIZED(LUMINANCE_ALPHA, FLOAT,                  LUMINANCE_ALPHA32F_EXT, WITH(OES_texture_float)),
    UNSIZED(LUMINANCE,       FLOAT,                  LUMINANCE32F_EXT,       WITH(OES_texture_float)),
    UNSIZED(ALPHA,           FLOAT,                  ALPHA32F_EXT,           WITH(OES_texture_float)),
    UNSIZED(RGBA,            HALF_FLOAT_OES,         RGBA16F,                WITH(OES_texture_half_float)),
    UNSIZED(RGB,             HALF_FLOAT_OES,         RGB16F,                 WITH(OES_texture_half_float)),
    UNSIZED(LUMINANCE_ALPHA, HALF_FLOAT_OES,         LUMINANCE_ALPHA16F_EXT, WITH(OES_texture_half_float)),
    UNSIZED(LUMINANCE,       HALF_FLOAT_OES,         LUMINANCE16F_EXT,       WITH(OES_texture_half_float)),
    UNSIZED(ALPHA,           HALF_FLOAT_OES,         ALPHA16F_EXT,           WITH(OES_texture_half_float)),
    UNSIZED(SRGB_EXT,        UNSIGNED_BYTE,          SRGB8,                  WITH(EXT_sRGB)),
    UNSIZED(SRGB_ALPHA_EXT,  UNSIGNED_BYTE,          SRGB8_ALPHA8,           WITH(EXT_sRGB)),
    UNSIZED(DEPTH_COMPONENT, UNSIGNED_SHORT,         DEPTH_COMPONENT16,      WITH(WEBGL_depth_texture)),
    UNSIZED(DEPTH_COMPONENT, UNSIGNED_INT,           DEPTH_COMPONENT24,      WITH(WEBGL_depth_texture)),
    UNSIZED(DEPTH_STENCIL,   UNSIGNED_INT_24_8,      DEPTH24_STENCIL8,       WITH(WEBGL_depth_texture)),

//        internal format     format           type                            needs
    SIZED(RGBA8,              RGBA,            UNSIGNED_BYTE,                  WEBGL2),
    SIZED(RGB8,               RGB,             UNSIGNED_BYTE,                  WEBGL2),
    SIZED(RG8,                RG,              UNSIGNED_BYTE,                  WEBGL2),
    SIZED(R8,                 RED,             UNSIGNED_BYTE,                  WEBGL2),
    SIZED(SRGB8_ALPHA8,       RGBA,            UNSIGNED_BYTE,                  WEBGL2),
    SIZED(SRGB8,              RGB,             UNSIGNED_BYTE,                  WEBGL2),
    SIZED(RGB565,             RGB,             UNSIGNED_SHORT_5_6_5,           WEBGL2),
    SIZED(RGB565,             RGB,             UNSIGNED_BYTE,                  WEBGL2),
    SIZED(RGBA4,              RGBA,            UNSIGNED_SHORT_4_4_4_4,         WEBGL2),
    SIZED(RGBA4,              RGBA,            UNSIGNED_BYTE,                  WEBGL2),
    SIZED(RGB5_A1,            RGBA,            UNSIGNED_SHORT_5_5_5_1,         WEBGL2),
    SIZED(RGB5_A1,            RGBA,            UNSIGNED_BYTE,                  WEBGL2),
    SIZED(RGB5_A1,            RGBA,            UNSIGNED_INT_2_10_10_10_REV,    WEBGL2),
    SIZED(RGB10_A2,           RGBA,            UNSIGNED_INT_2_10_10_10_REV,    WEBGL2),
    SIZED(RGBA8_SNORM,        RGBA,            BYTE,                           WEBGL2),
    SIZED(RGB8_SNORM,         RGB,             BYTE,                           WEBGL2),
    SIZED(RG8_SNORM,          RG,              BYTE,                           WEBGL2),
    SIZED(R8_SNORM,           RED,             BYTE,                           WEBGL2),
    SIZED(RGBA16,             RGBA,            UNSIGNED_SHORT,                 WITH(EXT_texture_norm16)),
    SIZED(RGB16,              RGB,             UNSIGNED_SHORT,                 WITH(EXT_texture_norm16)),
    SIZED(RG16,               RG,              UNSIGNED_SHORT,                 WITH(EXT_texture_norm16)),
    SIZED(R16,                RED,             UNSIGNED_SHORT,                 WITH(EXT_texture_norm16)),
    SIZED(RGBA16_SNORM,       RGBA,            SHORT,                          WITH(EXT_texture_norm16)),
    SIZED(RGB16_SNORM,        RGB,             SHORT,                          WITH(EXT_texture_norm16)),
    SIZED(RG16_SNORM,         RG,              SHORT,                          WITH(EXT_texture_norm16)),
    SIZED(R16_SNORM,          RED,             SHORT,                          WITH(EXT_texture_norm16)),
    SIZED(RGBA16F,            RGBA,            HALF_FLOAT,                     WEBGL2),
    SIZED(RGBA16F,            RGBA,            FLOAT,                          WEBGL2),
    SIZED(RGB16F,             RGB,             HALF_FLOAT,                     WEBGL2),
    SIZED(RGB16F,             RGB,             FLOAT,                          WEBGL2),
    SIZED(RG16F,              RG,              HALF_FLOAT,                     WEBGL2),
    SIZED(RG16F,              RG,              FLOAT,                          WEBGL2),
    SIZED(R16F,               RED,             HALF_FLOAT,                     WEBGL2),
    SIZED(R16F,               RED,             FLOAT,                          WEBGL2),
    SIZED(RGBA32F,            RGBA,            FLOAT,                          WEBGL2),
    SIZED(RGB32F,             RGB,             FLOAT,                          WEBGL2),
    SIZED(RG32F,              RG,              FLOAT,                          WEBGL2),
    SIZED(R32F,               RED,             FLOAT,                          WEBGL2),
    SIZED(R11F_G11F_B10F,     RGB,             UNSIGNED_INT_10F_11F_11F_REV,   WEBGL2),
    SIZED(R11F_G11F_B10F,     RGB,             HALF_FLOAT,                     WEBGL2),
    SIZED(R11F_G11F_B10F,     RGB,             FLOAT,                          WEBGL2),
    SIZED(RGB9_E5,            RGB,             UNSIGNED_INT_5_9_9_9_REV,       WEBGL2),
    SIZED(RGB9_E5,            RGB,             HALF_FLOAT,                     WEBGL2),
    SIZED(RGB9_E5,            RGB,             FLOAT,                          WEBGL2),
    SIZED(RGBA8UI,            RGBA_INTEGER,    UNSIGNED_BYTE,                  WEBGL2),
    SIZED(RGB8UI,             RGB_INTEGER,     UNSIGNED_BYTE,                  WEBGL2),
    SIZED(RG8UI,              RG_INTEGER,      UNSIGNED_BYTE,                  WEBGL2),
    SIZED(R8UI,               RED_INTEGER,     UNSIGNED_BYTE,                  WEBGL2),
    SIZED(RGBA16UI,           RGBA_INTEGER,    UNSIGNED_SHORT,                 WEBGL2),
    SIZED(RGB16UI,            RGB_INTEGER,     UNSIGNED_SHORT,                 WEBGL2),
    SIZED(RG16UI,             RG_INTEGER,      UNSIGNED_SHORT,                 WEBGL2),
    SIZED(R16UI,              RED_INTEGER,     UNSIGNED_SHORT,                 WEBGL2),
    SIZED(RGBA32UI,           RGBA_INTEGER,    UNSIGNED_INT,                   WEBGL2),
    SIZED(RGB32UI,            RGB_INTEGER,     UNSIGNED_INT,                   WEBGL2),
    SIZED(RG32UI,             RG_INTEGER,      UNSIGNED_INT,                   WEBGL2),
    SIZED(R32UI,              RED_INTEGER,     UNSIGNED_INT,                   WEBGL2),
    SIZED(RGBA8I,             RGBA_INTEGER,    BYTE,                           WEBGL2),
    SIZED(RGB8I,              RGB_INTEGER,     BYTE,                           WEBGL2),
    SIZED(RG8I,               RG_INTEGER,      BYTE,                           WEBGL2),
    SIZED(R8I,                RED_INTEGER,     BYTE,                           WEBGL2),
    SIZED(RGBA16I,            RGBA_INTEGER,    SHORT,                          WEBGL2),
    SIZED(RGB16I,             RGB_INTEGER,     SHORT,                          WEBGL2),
    SIZED(RG16I,              RG_INTEGER,      SHORT,                          WEBGL2),
    SIZED(R16I,               RED_INTEGER,     SHORT,                          WEBGL2),
    SIZED(RGBA32I,            RGBA_INTEGER,    INT,                            WEBGL2),
    SIZED(RGB32I,             RGB_INTEGER,     INT,                            WEBGL2),
    SIZED(RG32I,              RG_INTEGER,      INT,                            WEBGL2),
    SIZED(R32I,               RED_INTEGER,     INT,                            WEBGL2),
    SIZED(RGB10_A2UI,         RGBA_INTEGER,    UNSIGNED_INT_2_10_10_10_REV,    WEBGL2),
    SIZED(DEPTH_COMPONENT16,  DEPTH_COMPONENT, UNSIGNED_SHORT,                 WEBGL2),
    SIZED(DEPTH_COMPONENT16,  DEPTH_COMPONENT, UNSIGNED_INT,                   WEBGL2),
    SIZED(DEPTH_COMPONENT24,  DEPTH_COMPONENT, UNSIGNED_INT,                   WEBGL2),
    SIZED(DEPTH_COMPONENT32F, DEPTH_COMPONENT, FLOAT,                          WEBGL2),
    SIZED(DEPTH24_STENCIL8,   DEPTH_STENCIL,   UNSIGNED_INT_24_8,              WEBGL2),
    SIZED(DEPTH32F_STENCIL8,  DEPTH_STENCIL,   FLOAT_32_UNSIGNED_INT_24_8_REV, WEBGL2),
};
// clang-format on

// The first row that agrees with each member of `wanted` that is not 0.
static const transfer *first_match(transfer wanted) {
    for (size_t index = 0; index < COUNT_OF(transfers); index++) {
        const transfer *row = &transfers[index];
        if ((!wanted.internalformat || wanted.internalformat == row->internalformat) &&
            (!wanted.form.format || wanted.form.format == row->form.format) &&
            (!wanted.form.type || wanted.form.type == row->form.type) &&
            (!wanted.result || wanted.result == row->result) && (wanted.needs & row->needs)) {
            return row;
        }
    }
    return NULL;
}

const transfer *transfer_find(feature_set enabled, wg_enum internalformat, pixel_form form) {
    if (!internalformat || !form.format || !form.type) return NULL;
    return first_match((transfer){internalformat, form, .needs = enabled});
}

const transfer *transfer_example(feature_set enabled, wg_enum internalformat) {
    return internalformat ? first_match((transfer){internalformat, .needs = enabled}) : NULL;
}

bool is_transfer_format(feature_set enabled, wg_enum pixel_format) {
    return pixel_format && first_match((transfer){.form.format = pixel_format, .needs = enabled});
}

bool is_transfer_type(feature_set enabled, wg_enum type) {
    return type && first_match((transfer){.form.type = type, .needs = enabled});
}

const transfer *transfer_of_image(const image *defined) {
    return first_match(
        (transfer){defined->internalformat, .result = defined->format->name, .needs = UINT64_MAX});
}

bool transfer_takes_pictures(const transfer *row) {
    if (row->form.format == WG_DEPTH_COMPONENT || row->form.format == WG_DEPTH_STENCIL)
        return false;
    if (row->form.type == WG_UNSIGNED_INT_2_10_10_10_REV) return row->result == WG_RGB10_A2;
    if (row->form.type == WG_UNSIGNED_INT_5_9_9_9_REV) return false;

    const pixel_type *type = pixel_type_find(row->form.type);
    return type->name == WG_UNSIGNED_BYTE || type->packed || type->kind == NUMBER_FLOAT;
}

bool internalformat_takes_pictures(wg_enum internalformat) {
    for (const transfer *row = transfers; row < transfers + COUNT_OF(transfers); row++) {
        if (row->internalformat == internalformat && transfer_takes_pictures(row)) return true;
    }
    return false;
}

wg_enum native_internalformat(const image *defined) {
    // An unsized image takes sub-images of all its types, and a sized one would not.
    const bool is_unsized = defined->internalformat == WG_RGB || defined->internalformat == WG_RGBA;
    if (is_unsized && defined->format->component_type != WG_FLOAT) return defined->internalformat;

    return format_native(defined->format);
}

pixel_form native_form(const format *stored, pixel_form form) {
    if (form.type == WG_HALF_FLOAT_OES) form.type = WG_HALF_FLOAT;

    if (stored->srgb) form.format = stored->base;
    if (format_is_swizzled(stored)) form.format = format_find(stored->stored_as)->base;
    return form;
}
