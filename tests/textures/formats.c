// Which formats each version and extension has, and what they sample as.

#include "textures.h"

static const wg_enum pixel_formats[] = {WG_RGBA,
                                        WG_RGB,
                                        WG_RG,
                                        WG_RED,
                                        WG_RGBA_INTEGER,
                                        WG_RGB_INTEGER,
                                        WG_RG_INTEGER,
                                        WG_RED_INTEGER,
                                        WG_LUMINANCE_ALPHA,
                                        WG_LUMINANCE,
                                        WG_ALPHA,
                                        WG_SRGB_EXT,
                                        WG_SRGB_ALPHA_EXT,
                                        WG_DEPTH_COMPONENT,
                                        WG_DEPTH_STENCIL};

static const wg_enum types[] = {WG_UNSIGNED_BYTE,
                                WG_BYTE,
                                WG_UNSIGNED_SHORT,
                                WG_SHORT,
                                WG_UNSIGNED_INT,
                                WG_INT,
                                WG_FLOAT,
                                WG_HALF_FLOAT,
                                WG_HALF_FLOAT_OES,
                                WG_UNSIGNED_SHORT_5_6_5,
                                WG_UNSIGNED_SHORT_4_4_4_4,
                                WG_UNSIGNED_SHORT_5_5_5_1,
                                WG_UNSIGNED_INT_2_10_10_10_REV,
                                WG_UNSIGNED_INT_10F_11F_11F_REV,
                                WG_UNSIGNED_INT_5_9_9_9_REV,
                                WG_UNSIGNED_INT_24_8,
                                WG_FLOAT_32_UNSIGNED_INT_24_8_REV};

// The counts are those of the specifications' tables.
static const struct {
    uint32_t version;
    int combinations;
    const char *extension;
} tables[] = {
    {1, 8, NULL},
    {1, 8 + 5, "OES_texture_float"},
    {1, 8 + 5, "OES_texture_half_float"},
    {1, 8 + 2, "EXT_sRGB"},
    {1, 8 + 3, "WEBGL_depth_texture"},
    {2, 8 + 67, NULL},
    {2, 8 + 67 + 8, "EXT_texture_norm16"},
};

// Tries every format and type, and has the driver zero and write each image that results.
static int count_combinations(wg_context *gl, wg_enum internalformat) {
    int count = 0;
    for (size_t index = 0; index < COUNT_OF(pixel_formats) * COUNT_OF(types); index++) {
        const wg_enum format = pixel_formats[index / COUNT_OF(types)];
        const wg_enum type = types[index % COUNT_OF(types)];
        wg_texImage2D(gl, WG_TEXTURE_2D, 0, internalformat, 2, 2, 0, format, type, NO_PIXELS);
        const wg_enum error = wg_getError(gl);
        if (error == WG_INVALID_VALUE) return 0;
        if (error) continue;

        count++;
        wg_texSubImage2D(gl, WG_TEXTURE_2D, 0, 0, 0, 1, 1, format, type, solid(0));
        const wg_enum write_error = wg_getError(gl);
        ck_assert(!write_error || format == WG_DEPTH_COMPONENT || format == WG_DEPTH_STENCIL);
    }
    return count;
}

// The audit at the end shows that the driver took all that webgles did.
TEST_EACH(exactly_the_listed_combinations_are_legal, COUNT_OF(tables)) {
    wg_context *gl = open_context(tables[row].version);
    if (tables[row].extension) need_extension(gl, tables[row].extension);
    use_texture(gl, WG_TEXTURE_2D);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, true);
    wg_pixelStorei(gl, WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);

    int count = 0;
    for (wg_enum internalformat = 0; internalformat < 0x9400; internalformat++) {
        count += count_combinations(gl, internalformat);
    }
    ck_assert_int_eq(count, tables[row].combinations);
}

static void define_blank(wg_context *gl, wg_enum internalformat, wg_enum format, wg_enum type) {
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, internalformat, 1, 1, 0, format, type, NO_PIXELS);
}

TEST(each_part_of_a_combination_has_its_own_error) {
    wg_context *gl = open_context(1);
    use_texture(gl, WG_TEXTURE_2D);
    expect_refusal(gl, INVALID_VALUE, define_blank(gl, WG_RGBA8, WG_RGBA, WG_UNSIGNED_BYTE));
    expect_refusal(gl, INVALID_ENUM, define_blank(gl, WG_RGBA, WG_RED, WG_UNSIGNED_BYTE));
    expect_refusal(gl, INVALID_ENUM, define_blank(gl, WG_RGBA, WG_RGBA, WG_FLOAT));
    expect_refusal(gl, INVALID_ENUM, define_blank(gl, WG_RGBA, WG_RGBA, 0));
    expect_refusal(gl, INVALID_OPERATION, define_blank(gl, WG_RGBA, WG_RGB, WG_UNSIGNED_BYTE));
    expect_message("RGBA and UNSIGNED_BYTE");
}

static const struct {
    wg_enum format;
    int color[4];
} unsized[] = {
    {WG_RGBA, {64, 128, 191, 32}},
    {WG_RGB, {64, 128, 191, 255}},
    {WG_LUMINANCE_ALPHA, {64, 64, 64, 128}},
    {WG_LUMINANCE, {64, 64, 64, 255}},
    {WG_ALPHA, {0, 0, 0, 64}},
};

TEST_EACH(unsized_formats_sample_alike_in_every_type, COUNT_OF(unsized)) {
    const wg_enum format = unsized[row].format;
    const int *color = unsized[row].color;
    const struct {
        wg_enum type;
        wg_data pixel;
    } uploads[] = {
        {WG_FLOAT, BYTES(((float[]){0.25F, 0.5F, 0.75F, 0.125F}))},
        {WG_UNSIGNED_BYTE, BYTES(((uint8_t[]){64, 128, 191, 32}))},
        {WG_HALF_FLOAT_OES, BYTES(((uint16_t[]){0x3400, 0x3800, 0x3a00, 0x3000}))},
    };

    wg_context *gl = open_context(1);
    need_extension(gl, "OES_texture_float");
    need_extension(gl, "OES_texture_half_float");
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    for (size_t index = 0; index < COUNT_OF(uploads); index++) {
        wg_texImage2D(gl, WG_TEXTURE_2D, 0, format, 1, 1, 0, format, uploads[index].type,
                      uploads[index].pixel);
        expect_drawn(gl, color[0], color[1], color[2], color[3]);
    }

    // No swizzle stays behind.
    define_rgba(gl, WG_TEXTURE_2D, 0, 1, 1, solid(0x10203040));
    expect_drawn(gl, 16, 32, 48, 64);
}

TEST(an_unsized_float_texture_can_be_drawn_to) {
    wg_context *gl = open_context(1);
    need_extension(gl, "OES_texture_float");
    need_extension(gl, "WEBGL_color_buffer_float");
    attach_color(gl, WG_TEXTURE_2D, use_texture(gl, WG_TEXTURE_2D), 0);
    define_blank(gl, WG_RGBA, WG_RGBA, WG_FLOAT);

    wg_uniform4f(gl, use_flat_color(gl, 1), 1000, -2, 0.5F, 1);
    draw_triangle(gl);
    expect_float_pixel(gl, 0, 0, 1000, -2, 0.5F, 1);
}

TEST(sixteen_bit_channels_keep_their_precision) {
    wg_context *gl = open_context(2);
    need_extension(gl, "EXT_texture_norm16");
    use_lookup(gl, "sampler2D", "texture(picture, uv).rg * 257.0, 0, 1");
    use_texture(gl, WG_TEXTURE_2D);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RG16_EXT, 1, 1, 0, WG_RG, WG_UNSIGNED_SHORT,
                  BYTES(((uint16_t[]){30, 200})));
    expect_drawn(gl, 30, 200, 0, 255);
}

TEST(a_webgl1_depth_texture_is_only_for_drawing_to) {
    const wg_enum depth = WG_DEPTH_COMPONENT;
    wg_context *gl = open_context(1);
    need_extension(gl, "WEBGL_depth_texture");
    use_texture(gl, WG_TEXTURE_CUBE_MAP);
    const wg_texture texture = use_texture(gl, WG_TEXTURE_2D);
    define_blank(gl, depth, depth, WG_UNSIGNED_SHORT);

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));
    wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, WG_DEPTH_ATTACHMENT, WG_TEXTURE_2D, texture, 0);
    wg_clearDepth(gl, 0.25F);
    wg_clear(gl, WG_DEPTH_BUFFER_BIT);
    use_canvas(gl);
    use_viewer(gl);
    expect_drawn(gl, 64, 0, 0, 255);
    set_filters(gl, WG_TEXTURE_2D, WG_LINEAR, WG_LINEAR);
    expect_drawn(gl, 64, 0, 0, 255);

    expect_refusal(
        gl, INVALID_OPERATION,
        wg_texImage2D(gl, WG_TEXTURE_2D, 0, depth, 1, 1, 0, depth, WG_UNSIGNED_INT, solid(0)));
    expect_refusal(
        gl, INVALID_OPERATION,
        wg_texImage2D(gl, WG_TEXTURE_2D, 1, depth, 1, 1, 0, depth, WG_UNSIGNED_INT, NO_PIXELS));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_texImage2D(gl, WG_TEXTURE_CUBE_MAP_POSITIVE_X, 0, depth, 1, 1, 0, depth,
                                 WG_UNSIGNED_INT, NO_PIXELS));
    expect_refusal(
        gl, INVALID_OPERATION,
        wg_texSubImage2D(gl, WG_TEXTURE_2D, 0, 0, 0, 1, 1, depth, WG_UNSIGNED_SHORT, solid(0)));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_copyTexImage2D(gl, WG_TEXTURE_2D, 0, depth, 0, 0, 1, 1, 0));
    expect_refusal(gl, INVALID_OPERATION, wg_generateMipmap(gl, WG_TEXTURE_2D));
}

TEST(webgl2_depth_has_no_3d_textures_and_no_array_for_its_widest_type) {
    const wg_enum widest = WG_FLOAT_32_UNSIGNED_INT_24_8_REV;
    wg_context *gl = open_context(2);
    use_texture(gl, WG_TEXTURE_3D);
    use_texture(gl, WG_TEXTURE_2D);
    define_blank(gl, WG_DEPTH32F_STENCIL8, WG_DEPTH_STENCIL, widest);

    expect_refusal(gl, INVALID_OPERATION,
                   wg_texStorage3D(gl, WG_TEXTURE_3D, 1, WG_DEPTH_COMPONENT16, 1, 1, 1));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_DEPTH32F_STENCIL8, 1, 1, 0,
                                 WG_DEPTH_STENCIL, widest, solid(0)));
    expect_refusal(
        gl, INVALID_ENUM,
        wg_texSubImage2D(gl, WG_TEXTURE_2D, 0, 0, 0, 1, 1, WG_DEPTH_STENCIL, widest, solid(0)));
}
