// texStorage, generateMipmap, and the zeroing of images that were never written.

#include "textures.h"

static wg_value parameter(wg_context *gl, wg_enum pname) {
    return wg_getTexParameter(gl, WG_TEXTURE_2D, pname);
}

static void store(wg_context *gl, int levels, wg_enum internalformat, int width, int height) {
    wg_texStorage2D(gl, WG_TEXTURE_2D, levels, internalformat, width, height);
}

TEST(storage_defines_its_levels_once_and_for_all) {
    wg_context *gl = open_context(2);
    use_lookup(gl, "sampler2D", "texture(picture, uv)");
    use_texture(gl, WG_TEXTURE_2D);
    define_rgba(gl, WG_TEXTURE_2D, 2, 1, 1, NO_PIXELS);
    expect_refusal(gl, INVALID_ENUM, store(gl, 1, WG_RGBA, 4, 4));
    expect_refusal(gl, INVALID_VALUE, store(gl, 0, WG_RGBA8, 4, 4));
    expect_refusal(gl, INVALID_VALUE, store(gl, 1, WG_RGBA8, 4, 0));
    expect_refusal(gl, INVALID_OPERATION, store(gl, 4, WG_RGBA8, 7, 4));
    expect_refusal(gl, INVALID_ENUM,
                   wg_texStorage2D(gl, WG_TEXTURE_CUBE_MAP_POSITIVE_X, 1, WG_RGBA8, 1, 1));
    ck_assert(!parameter(gl, WG_TEXTURE_IMMUTABLE_FORMAT).u);

    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_BASE_LEVEL, 9);
    store(gl, 2, WG_RGBA8, 7, 4);
    ck_assert(parameter(gl, WG_TEXTURE_IMMUTABLE_FORMAT).u);
    ck_assert_uint_eq(parameter(gl, WG_TEXTURE_IMMUTABLE_LEVELS).u, 2);
    ck_assert_uint_eq(parameter(gl, WG_TEXTURE_BASE_LEVEL).u, 9);
    expect_refusal(gl, INVALID_OPERATION, store(gl, 2, WG_RGBA8, 7, 4));
    expect_refusal(gl, INVALID_OPERATION, define_rgba(gl, WG_TEXTURE_2D, 0, 7, 4, NO_PIXELS));
    expect_refusal(
        gl, INVALID_OPERATION,
        wg_texSubImage2D(gl, WG_TEXTURE_2D, 2, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, solid(0)));

    // The base level is clamped to the last one.
    wg_texSubImage2D(gl, WG_TEXTURE_2D, 1, 0, 0, 3, 2, WG_RGBA, WG_UNSIGNED_BYTE,
                     solid(0x00ff00ff));
    expect_drawn(gl, 0, 255, 0, 255);
}

TEST(a_base_level_past_every_image_is_harmless) {
    wg_context *gl = open_context(2);
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_BASE_LEVEL, 5000);
    define_rgba(gl, WG_TEXTURE_2D, 0, 4, 4, solid(0x00ff00ff));
    expect_black(gl);
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_BASE_LEVEL, 0);
    expect_drawn(gl, 0, 255, 0, 255);
}

TEST(a_texture_is_usable_after_the_driver_refused_an_image) {
    wg_context *gl = open_context(2);
    const wg_int size = wg_getParameter(gl, WG_MAX_TEXTURE_SIZE).i;
    const wg_int layers = wg_getParameter(gl, WG_MAX_ARRAY_TEXTURE_LAYERS).i;
    const wg_enum array = WG_TEXTURE_2D_ARRAY;
    use_lookup(gl, "sampler2DArray", "texture(picture, vec3(0))");
    use_texture(gl, array);

    // No device has this terabyte or more.
    wg_texImage3D(gl, array, 0, WG_RGBA32F, size, size, layers, 0, WG_RGBA, WG_FLOAT, NO_PIXELS);
    if (!*last_message()) skip_test("The driver allocates an image only when it is first used.");

    expect_error(gl, WG_OUT_OF_MEMORY);
    expect_black(gl);
    wg_texImage3D(gl, array, 0, WG_RGBA8, 1, 1, 1, 0, WG_RGBA, WG_UNSIGNED_BYTE, solid(0x00ff00ff));
    wg_texStorage3D(gl, array, 1, WG_RGBA32F, size, size, layers);
    expect_error(gl, WG_OUT_OF_MEMORY);
    ck_assert(!wg_getTexParameter(gl, array, WG_TEXTURE_IMMUTABLE_FORMAT).u);
    wg_texImage3D(gl, array, 0, WG_RGBA8, 1, 1, 1, 0, WG_RGBA, WG_UNSIGNED_BYTE, solid(0x0000ffff));
    expect_drawn(gl, 0, 0, 255, 255);
}

TEST(depth_shrinks_down_a_3d_chain_but_not_an_array) {
    wg_context *gl = open_context(2);
    use_texture(gl, WG_TEXTURE_3D);
    use_texture(gl, WG_TEXTURE_2D_ARRAY);
    expect_refusal(gl, INVALID_OPERATION,
                   wg_texStorage3D(gl, WG_TEXTURE_2D_ARRAY, 3, WG_R8, 2, 2, 4));
    wg_texStorage3D(gl, WG_TEXTURE_2D_ARRAY, 2, WG_R8, 2, 2, 4);
    wg_texStorage3D(gl, WG_TEXTURE_3D, 3, WG_R8, 2, 2, 4);
    expect_refusal(gl, NO_ERROR,
                   wg_texSubImage3D(gl, WG_TEXTURE_2D_ARRAY, 1, 0, 0, 3, 1, 1, 1, WG_RED,
                                    WG_UNSIGNED_BYTE, solid(0)));
    expect_refusal(gl, INVALID_VALUE,
                   wg_texSubImage3D(gl, WG_TEXTURE_3D, 1, 0, 0, 2, 1, 1, 1, WG_RED,
                                    WG_UNSIGNED_BYTE, solid(0)));
}

TEST(mipmaps_average_the_base_level) {
    wg_context *gl = open_context(2);
    use_lookup(gl, "sampler2D", "textureLod(picture, uv, 1.0)");
    wg_bindTexture(gl, WG_TEXTURE_2D, wg_createTexture(gl));
    expect_refusal(gl, INVALID_OPERATION, wg_generateMipmap(gl, WG_TEXTURE_2D));

    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_BASE_LEVEL, 1);
    const uint8_t pixels[] = {200, 0, 0, 255, 0, 100, 0, 255, 200, 0, 0, 255, 0, 100, 0, 255};
    define_rgba(gl, WG_TEXTURE_2D, 1, 2, 2, BYTES(pixels));
    expect_black(gl);
    wg_generateMipmap(gl, WG_TEXTURE_2D);
    expect_drawn(gl, 100, 50, 0, 255);
}

TEST(mipmaps_stop_at_one_pixel_whatever_follows) {
    wg_context *gl = open_context(2);
    use_lookup(gl, "sampler2D", "textureLod(picture, uv, 1.0)");
    wg_bindTexture(gl, WG_TEXTURE_2D, wg_createTexture(gl));
    define_rgba(gl, WG_TEXTURE_2D, 2, 0, 4, NO_PIXELS);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_LUMINANCE, 2, 1, 0, WG_LUMINANCE, WG_UNSIGNED_BYTE,
                  BYTES(((uint8_t[]){100, 200})));

    wg_generateMipmap(gl, WG_TEXTURE_2D);
    expect_drawn(gl, 150, 150, 150, 255);
}

TEST(mipmaps_replace_a_stray_level_of_one_pixel) {
    wg_context *gl = open_context(2);
    use_lookup(gl, "sampler2D", "textureLod(picture, uv, 1.0)");
    wg_bindTexture(gl, WG_TEXTURE_2D, wg_createTexture(gl));
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_MIN_FILTER, WG_NEAREST);
    define_rgba(gl, WG_TEXTURE_2D, 0, 4, 4, solid(0x00ff00ff));
    define_rgba(gl, WG_TEXTURE_2D, 1, 1, 1, solid(0xff0000ff));

    wg_generateMipmap(gl, WG_TEXTURE_2D);
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_MIN_FILTER, WG_NEAREST_MIPMAP_NEAREST);
    expect_drawn(gl, 0, 255, 0, 255);
}

TEST(mipmaps_start_from_a_thin_base_level_above_zero) {
    wg_context *gl = open_context(2);
    use_lookup(gl, "sampler2D", "textureLod(picture, uv, 1.0)");
    wg_bindTexture(gl, WG_TEXTURE_2D, wg_createTexture(gl));
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_BASE_LEVEL, 2);
    define_rgba(gl, WG_TEXTURE_2D, 2, 4, 1, solid(0x00ff00ff));
    wg_generateMipmap(gl, WG_TEXTURE_2D);
    expect_drawn(gl, 0, 255, 0, 255);

    use_lookup(gl, "sampler3D", "textureLod(picture, vec3(0), 1.0)");
    wg_bindTexture(gl, WG_TEXTURE_3D, wg_createTexture(gl));
    wg_texParameteri(gl, WG_TEXTURE_3D, WG_TEXTURE_BASE_LEVEL, 1);
    wg_texImage3D(gl, WG_TEXTURE_3D, 1, WG_RGBA8, 2, 2, 1, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                  solid(0x0000ffff));
    wg_generateMipmap(gl, WG_TEXTURE_3D);
    expect_drawn(gl, 0, 0, 255, 255);
}

TEST(mipmaps_need_a_format_that_is_drawn_to_and_filtered) {
    static const wg_enum refused[] = {WG_RGBA8UI, WG_SRGB8, WG_R8_SNORM, WG_RGBA16F,
                                      WG_DEPTH_COMPONENT16};
    wg_context *gl = open_context(2);
    for (size_t index = 0; index < COUNT_OF(refused); index++) {
        use_texture(gl, WG_TEXTURE_2D);
        store(gl, 2, refused[index], 2, 2);
        expect_refusal(gl, INVALID_OPERATION, wg_generateMipmap(gl, WG_TEXTURE_2D));
    }

    need_extension(gl, "EXT_color_buffer_float");
    use_texture(gl, WG_TEXTURE_2D);
    store(gl, 2, WG_RGBA16F, 2, 2);
    expect_refusal(gl, NO_ERROR, wg_generateMipmap(gl, WG_TEXTURE_2D));
}

TEST(webgl1_mipmaps_need_powers_of_two_and_no_srgb) {
    wg_context *gl = open_context(1);
    need_extension(gl, "EXT_sRGB");
    need_extension(gl, "OES_texture_half_float");
    use_texture(gl, WG_TEXTURE_2D);
    define_rgba(gl, WG_TEXTURE_2D, 0, 3, 4, NO_PIXELS);
    expect_refusal(gl, INVALID_OPERATION, wg_generateMipmap(gl, WG_TEXTURE_2D));
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_SRGB_ALPHA_EXT, 2, 2, 0, WG_SRGB_ALPHA_EXT,
                  WG_UNSIGNED_BYTE, NO_PIXELS);
    expect_refusal(gl, INVALID_OPERATION, wg_generateMipmap(gl, WG_TEXTURE_2D));

    need_extension(gl, "EXT_color_buffer_half_float");
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_LUMINANCE, 2, 2, 0, WG_LUMINANCE, WG_HALF_FLOAT_OES,
                  NO_PIXELS);
    expect_refusal(gl, NO_ERROR, wg_generateMipmap(gl, WG_TEXTURE_2D));
}

// Drivers keep the old storage for a new image of the same size, so the old pixels show unless
// they are zeroed.
static void define_over_white(wg_context *gl, wg_enum target, wg_enum format) {
    wg_texImage2D(gl, target, 0, format, 2, 2, 0, format, WG_UNSIGNED_BYTE, solid(0xffffffff));
    wg_texImage2D(gl, target, 0, format, 2, 2, 0, format, WG_UNSIGNED_BYTE, NO_PIXELS);
}

// RGBA is zeroed by a clear, and LUMINANCE_ALPHA by an upload.
TEST_EACH(a_blank_image_reads_as_zero_by_every_route, 2) {
    const wg_enum format = row ? WG_LUMINANCE_ALPHA : WG_RGBA;
    wg_context *gl = open_context(2);
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    define_over_white(gl, WG_TEXTURE_2D, format);
    expect_drawn(gl, 0, 0, 0, 0);

    define_over_white(gl, WG_TEXTURE_2D, format);
    wg_texSubImage2D(gl, WG_TEXTURE_2D, 0, 1, 1, 1, 1, format, WG_UNSIGNED_BYTE, solid(0x80808080));
    expect_drawn(gl, 0, 0, 0, 0);
    expect_pixel(gl, 15, 15, 128, 128, 128, 128);

    define_over_white(gl, WG_TEXTURE_2D, format);
    wg_copyTexSubImage2D(gl, WG_TEXTURE_2D, 0, 1, 1, 15, 15, 1, 1);
    expect_drawn(gl, 0, 0, 0, 0);
    expect_pixel(gl, 15, 15, 128, 128, 128, 128);

    define_over_white(gl, WG_TEXTURE_2D, format);
    wg_generateMipmap(gl, WG_TEXTURE_2D);
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_BASE_LEVEL, 1);
    expect_drawn(gl, 0, 0, 0, 0);
}

TEST_EACH(zeroing_ignores_and_keeps_the_pages_state, 2) {
    wg_context *gl = open_context(2);
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    define_over_white(gl, WG_TEXTURE_2D, row ? WG_LUMINANCE_ALPHA : WG_RGBA);

    wg_activeTexture(gl, WG_TEXTURE1);
    use_texture(gl, WG_TEXTURE_2D);
    use_unpack_buffer(gl, solid(0xffffffff));
    wg_pixelStorei(gl, WG_UNPACK_SKIP_ROWS, 100000);
    wg_enable(gl, WG_SCISSOR_TEST);
    wg_scissor(gl, 15, 15, 1, 1);
    wg_colorMask(gl, false, false, false, false);
    draw_triangle(gl);

    wg_disable(gl, WG_SCISSOR_TEST);
    wg_colorMask(gl, true, true, true, true);
    expect_drawn(gl, 0, 0, 0, 0);
}

TEST(a_large_image_is_zeroed_in_every_chunk_and_layer) {
    enum {
        SIZE = 800
    };
    static uint8_t white[2][SIZE][SIZE][4];
    memset(white, 0x7f, sizeof white);

    wg_context *gl = open_context(2);
    use_lookup(gl, "sampler2DArray", "texture(picture, vec3(uv.x, uv.y * 1.1, 1))");
    use_texture(gl, WG_TEXTURE_2D_ARRAY);
    wg_texImage3D(gl, WG_TEXTURE_2D_ARRAY, 0, WG_RGBA8_SNORM, SIZE, SIZE, 2, 0, WG_RGBA, WG_BYTE,
                  BYTES(white));
    wg_texImage3D(gl, WG_TEXTURE_2D_ARRAY, 0, WG_RGBA8_SNORM, SIZE, SIZE, 2, 0, WG_RGBA, WG_BYTE,
                  NO_PIXELS);
    draw_triangle(gl);
    for (int y = 0; y < CANVAS_SIZE; y++) {
        expect_pixel(gl, y, y, 0, 0, 0, 0);
    }
}

static const struct {
    wg_enum internalformat, format, type;
} depths[] = {
    {WG_DEPTH_COMPONENT16, WG_DEPTH_COMPONENT, WG_UNSIGNED_SHORT},
    {WG_DEPTH_COMPONENT24, WG_DEPTH_COMPONENT, WG_UNSIGNED_INT},
    {WG_DEPTH_COMPONENT32F, WG_DEPTH_COMPONENT, WG_FLOAT},
    {WG_DEPTH24_STENCIL8, WG_DEPTH_STENCIL, WG_UNSIGNED_INT_24_8},
    {WG_DEPTH32F_STENCIL8, WG_DEPTH_STENCIL, WG_FLOAT_32_UNSIGNED_INT_24_8_REV},
};

// Level 1 of an unfinished chain cannot be attached, so no clear can fill it.
TEST_EACH(blank_depth_is_one, COUNT_OF(depths)) {
    wg_context *gl = open_context(2);
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    for (int level = 0; level < 2; level++) {
        wg_texImage2D(gl, WG_TEXTURE_2D, level, depths[row].internalformat, 4 >> level, 4 >> level,
                      0, depths[row].format, depths[row].type, NO_PIXELS);
    }

    expect_drawn(gl, 255, 0, 0, 255);
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_BASE_LEVEL, 1);
    expect_drawn(gl, 255, 0, 0, 255);
    expect_pixel(gl, 15, 15, 255, 0, 0, 255);
}

TEST(blank_compressed_storage_holds_zeroed_blocks) {
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_compressed_texture_etc");
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    store(gl, 3, WG_COMPRESSED_RGB8_ETC2, 6, 5);

    // A zeroed ETC2 block is not quite black.
    expect_drawn(gl, 2, 2, 2, 255);
    expect_pixel(gl, 15, 15, 2, 2, 2, 255);
}
