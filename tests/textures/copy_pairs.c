// Copies between every two formats. Mesa converts between any, and other drivers do not.

#include "textures.h"

typedef struct combination {
    wg_enum internalformat, format, type;
} combination;

#define UNSIZED(format, type)                                                                      \
    { WG_##format, WG_##format, WG_##type }
#define SIZED(name, format, type)                                                                  \
    { WG_##name, WG_##format, WG_##type }

// clang-format off
static const combination webgl1[] = {
    UNSIZED(RGBA, UNSIGNED_BYTE), UNSIZED(RGBA, UNSIGNED_SHORT_4_4_4_4), UNSIZED(RGBA, UNSIGNED_SHORT_5_5_5_1),
    UNSIZED(RGB, UNSIGNED_BYTE), UNSIZED(RGB, UNSIGNED_SHORT_5_6_5), UNSIZED(SRGB_ALPHA_EXT, UNSIGNED_BYTE),
    UNSIZED(RGBA, FLOAT), UNSIZED(RGBA, HALF_FLOAT_OES),

    // These cannot be drawn to.
    UNSIZED(SRGB_EXT, UNSIGNED_BYTE), UNSIZED(RGB, FLOAT), UNSIZED(RGB, HALF_FLOAT_OES),
    UNSIZED(LUMINANCE, UNSIGNED_BYTE), UNSIZED(LUMINANCE, FLOAT), UNSIZED(LUMINANCE, HALF_FLOAT_OES),
    UNSIZED(ALPHA, UNSIGNED_BYTE), UNSIZED(ALPHA, FLOAT), UNSIZED(ALPHA, HALF_FLOAT_OES),
    UNSIZED(LUMINANCE_ALPHA, UNSIGNED_BYTE), UNSIZED(LUMINANCE_ALPHA, FLOAT), UNSIZED(LUMINANCE_ALPHA, HALF_FLOAT_OES),
};

static const combination webgl2[] = {
    UNSIZED(RGBA, UNSIGNED_BYTE), UNSIZED(RGBA, UNSIGNED_SHORT_4_4_4_4), UNSIZED(RGBA, UNSIGNED_SHORT_5_5_5_1),
    UNSIZED(RGB, UNSIGNED_BYTE), UNSIZED(RGB, UNSIGNED_SHORT_5_6_5),
    SIZED(RGBA8, RGBA, UNSIGNED_BYTE), SIZED(RGB8, RGB, UNSIGNED_BYTE), SIZED(RG8, RG, UNSIGNED_BYTE),
    SIZED(R8, RED, UNSIGNED_BYTE), SIZED(RGBA4, RGBA, UNSIGNED_BYTE), SIZED(RGB5_A1, RGBA, UNSIGNED_BYTE),
    SIZED(RGB565, RGB, UNSIGNED_BYTE), SIZED(RGB10_A2, RGBA, UNSIGNED_INT_2_10_10_10_REV),
    SIZED(SRGB8_ALPHA8, RGBA, UNSIGNED_BYTE), SIZED(R11F_G11F_B10F, RGB, FLOAT),
    SIZED(RGBA16F, RGBA, FLOAT), SIZED(RG16F, RG, FLOAT), SIZED(R16F, RED, FLOAT),
    SIZED(RGBA32F, RGBA, FLOAT), SIZED(RG32F, RG, FLOAT), SIZED(R32F, RED, FLOAT),

    // These cannot be drawn to.
    SIZED(SRGB8, RGB, UNSIGNED_BYTE), SIZED(RGB16F, RGB, FLOAT), SIZED(RGB32F, RGB, FLOAT),
    SIZED(RGB9_E5, RGB, FLOAT), SIZED(RGBA8_SNORM, RGBA, BYTE),
    UNSIZED(LUMINANCE, UNSIGNED_BYTE), UNSIZED(ALPHA, UNSIGNED_BYTE), UNSIZED(LUMINANCE_ALPHA, UNSIGNED_BYTE),
};
// clang-format on

enum {
    WEBGL1_SOURCES = 8,
    WEBGL2_SOURCES = 21
};

static wg_texture define(wg_context *gl, combination as) {
    const wg_texture texture = use_texture(gl, WG_TEXTURE_2D);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, (wg_int)as.internalformat, 4, 4, 0, as.format, as.type,
                  NO_PIXELS);
    expect_no_error(gl);
    return texture;
}

// What a copy of magenta with an alpha of 1 samples as.
static void expect_copy(wg_context *gl, combination from, combination to, bool was_copied) {
    const bool is_gray = to.format == WG_LUMINANCE || to.format == WG_LUMINANCE_ALPHA;
    const bool has_alpha = to.format == WG_RGBA || to.format == WG_SRGB_ALPHA_EXT ||
                           to.format == WG_ALPHA || to.format == WG_LUMINANCE_ALPHA;
    const int red = was_copied && to.format != WG_ALPHA ? 255 : 0;
    const uint8_t expected[] = {red, is_gray ? red : 0,
                                to.format == WG_RED || to.format == WG_RG ? 0 : red,
                                was_copied || !has_alpha ? 255 : 0};

    uint8_t seen[4];
    use_canvas(gl);
    draw_triangle(gl);
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, BYTES(seen));
    ck_assert_msg(memcmp(seen, expected, 4) == 0, "%#x of %#x to %#x of %#x gives %d %d %d %d",
                  from.internalformat, from.type, to.internalformat, to.type, seen[0], seen[1],
                  seen[2], seen[3]);
}

// Whether the last copy was legal.
static bool was_accepted(wg_context *gl) {
    const wg_enum error = wg_getError(gl);
    ck_assert_msg(error != WG_OUT_OF_MEMORY, "%s", last_message());
    return error == WG_NO_ERROR;
}

TEST_EACH(a_copy_is_either_refused_or_made, WEBGL1_SOURCES + WEBGL2_SOURCES) {
    const bool is_webgl1 = row < WEBGL1_SOURCES;
    const combination *table = is_webgl1 ? webgl1 : webgl2;
    const combination from = table[is_webgl1 ? row : row - WEBGL1_SOURCES];

    wg_context *gl = open_context(is_webgl1 ? 1 : 2);
    if (is_webgl1) need_extension(gl, "EXT_sRGB");
    if (is_webgl1) need_extension(gl, "OES_texture_float");
    if (is_webgl1) need_extension(gl, "OES_texture_half_float");
    need_extension(gl, is_webgl1 ? "WEBGL_color_buffer_float" : "EXT_color_buffer_float");
    use_viewer(gl);
    const wg_framebuffer source = attach_color(gl, WG_TEXTURE_2D, define(gl, from), 0);
    wg_clearColor(gl, 1, 0, 1, 1);
    wg_clear(gl, WG_COLOR_BUFFER_BIT);

    int made = 0;
    for (size_t index = 0; index < (is_webgl1 ? COUNT_OF(webgl1) : COUNT_OF(webgl2)); index++) {
        const combination to = table[index];
        define(gl, to);
        wg_bindFramebuffer(gl, WG_FRAMEBUFFER, source);
        wg_copyTexSubImage2D(gl, WG_TEXTURE_2D, 0, 0, 0, 0, 0, 2, 2);
        const bool is_legal = was_accepted(gl);
        expect_copy(gl, from, to, is_legal);
        made += is_legal;

        define(gl, to);
        wg_bindFramebuffer(gl, WG_FRAMEBUFFER, source);
        wg_copyTexImage2D(gl, WG_TEXTURE_2D, 0, to.internalformat, 0, 0, 2, 2, 0);
        expect_copy(gl, from, to, was_accepted(gl));
    }
    ck_assert_int_gt(made, 0);
}

// 300 by 300 floats take more than one strip.
TEST_EACH(a_copy_to_another_precision_keeps_each_pixel_in_its_place, 2) {
    enum {
        SIDE = 300
    };
    wg_context *gl = open_context(1);
    need_extension(gl, "OES_texture_float");
    need_extension(gl, "OES_texture_half_float");
    need_extension(gl, "WEBGL_color_buffer_float");
    const wg_enum types[] = {WG_FLOAT, WG_HALF_FLOAT_OES};

    attach_color(gl, WG_TEXTURE_2D, use_texture(gl, WG_TEXTURE_2D), 0);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGBA, SIDE, SIDE, 0, WG_RGBA, types[row], NO_PIXELS);
    wg_viewport(gl, 0, 0, SIDE, SIDE);
    use_triangle(gl);
    use_program(gl, VERTEX_100,
                "precision highp float;\n"
                "void main() { gl_FragColor = vec4(floor(gl_FragCoord.xy), -2.5, 1); }");
    draw_triangle(gl);

    const wg_texture copy = use_texture(gl, WG_TEXTURE_2D);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGBA, SIDE, SIDE, 0, WG_RGBA, types[!row], NO_PIXELS);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, true);
    wg_copyTexSubImage2D(gl, WG_TEXTURE_2D, 0, 1, 2, -3, 4, SIDE - 1, SIDE - 2);

    attach_color(gl, WG_TEXTURE_2D, copy, 0);
    expect_float_pixel(gl, 3, 2, 0, 0, 0, 0);
    expect_float_pixel(gl, 4, 2, 0, 4, -2.5F, 1);
    expect_float_pixel(gl, SIDE - 1, SIDE - 3, SIDE - 5, SIDE - 1, -2.5F, 1);
    expect_float_pixel(gl, SIDE - 1, SIDE - 2, 0, 0, 0, 0);
}
