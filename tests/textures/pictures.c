// The uploads that take a wg_image.

#include "textures.h"

static wg_image picture_of(const uint8_t *pixels, int width, int height) {
    return (wg_image){pixels, (size_t)4 * width * height, width, height, 0, 0};
}

// Two columns and four rows, with 10 times its index as each pixel's red.
static const uint8_t numbered[] = {
    0,  0, 0, 255, 10, 0, 0, 255, 20, 0, 0, 255, 30, 0, 0, 255,
    40, 0, 0, 255, 50, 0, 0, 255, 60, 0, 0, 255, 70, 0, 0, 255,
};

static const struct {
    size_t version;
    const char *extension;
    wg_enum internalformat, format, type;
    int color[4];
} conversions[] = {
    {1, NULL, WG_RGBA, WG_RGBA, WG_UNSIGNED_BYTE, {255, 85, 0, 170}},
    {1, NULL, WG_RGB, WG_RGB, WG_UNSIGNED_BYTE, {255, 85, 0, 255}},
    {1, NULL, WG_LUMINANCE_ALPHA, WG_LUMINANCE_ALPHA, WG_UNSIGNED_BYTE, {255, 255, 255, 170}},
    {1, NULL, WG_ALPHA, WG_ALPHA, WG_UNSIGNED_BYTE, {0, 0, 0, 170}},
    {1, NULL, WG_RGBA, WG_RGBA, WG_UNSIGNED_SHORT_4_4_4_4, {255, 85, 0, 170}},
    {1, NULL, WG_RGBA, WG_RGBA, WG_UNSIGNED_SHORT_5_5_5_1, {255, 82, 0, 255}},
    {1, NULL, WG_RGB, WG_RGB, WG_UNSIGNED_SHORT_5_6_5, {255, 85, 0, 255}},
    {1, "OES_texture_float", WG_RGB, WG_RGB, WG_FLOAT, {255, 85, 0, 255}},
    {1, "OES_texture_half_float", WG_ALPHA, WG_ALPHA, WG_HALF_FLOAT_OES, {0, 0, 0, 170}},
    {1, "EXT_sRGB", WG_SRGB_EXT, WG_SRGB_EXT, WG_UNSIGNED_BYTE, {255, 23, 0, 255}},
    {2, NULL, WG_RG8, WG_RG, WG_UNSIGNED_BYTE, {255, 85, 0, 255}},
    {2, NULL, WG_RGBA16F, WG_RGBA, WG_HALF_FLOAT, {255, 85, 0, 170}},
    {2, NULL, WG_RGB9_E5, WG_RGB, WG_FLOAT, {255, 85, 0, 255}},
    {2, NULL, WG_RGB10_A2, WG_RGBA, WG_UNSIGNED_INT_2_10_10_10_REV, {255, 85, 0, 170}},
    {2, NULL, WG_R11F_G11F_B10F, WG_RGB, WG_UNSIGNED_INT_10F_11F_11F_REV, {255, 85, 0, 255}},
};

TEST_EACH(a_picture_converts_to_the_format_and_type, COUNT_OF(conversions)) {
    wg_context *gl = open_context(conversions[row].version);
    if (conversions[row].extension) need_extension(gl, conversions[row].extension);
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);

    wg_texImage2D_image(gl, WG_TEXTURE_2D, 0, conversions[row].internalformat,
                        conversions[row].format, conversions[row].type,
                        picture_of((uint8_t[]){255, 85, 0, 170}, 1, 1));
    const int *color = conversions[row].color;
    expect_drawn(gl, color[0], color[1], color[2], color[3]);
}

TEST_EACH(alpha_ends_as_the_setting_asks_whatever_the_picture_has, 4) {
    const bool comes_premultiplied = row & 1;
    const bool wanted_premultiplied = row & 2;
    const uint8_t pixel[] = {comes_premultiplied ? 40 : 200, 0, 0, 51};
    wg_image picture = picture_of(pixel, 1, 1);
    picture.flags = comes_premultiplied ? WG_IMAGE_PREMULTIPLIED : 0;

    wg_context *gl = open_context(2);
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    wg_pixelStorei(gl, WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL, wanted_premultiplied);
    wg_texImage2D_image(gl, WG_TEXTURE_2D, 0, WG_RGBA, WG_RGBA, WG_UNSIGNED_BYTE, picture);
    expect_drawn(gl, wanted_premultiplied ? 40 : 200, 0, 0, 51);
    wg_texImage2D_image(gl, WG_TEXTURE_2D, 0, WG_R32F, WG_RED, WG_FLOAT, picture);
    expect_drawn(gl, wanted_premultiplied ? 40 : 200, 0, 0, 255);
}

TEST_EACH(the_top_row_comes_first_whatever_the_row_settings, 2) {
    wg_context *gl = open_context(2);
    attach_color(gl, WG_TEXTURE_2D, use_texture(gl, WG_TEXTURE_2D), 0);
    wg_pixelStorei(gl, WG_UNPACK_ALIGNMENT, 8);
    wg_pixelStorei(gl, WG_UNPACK_ROW_LENGTH, 100);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, row);

    wg_texImage2D_image(gl, WG_TEXTURE_2D, 0, WG_RGBA, WG_RGBA, WG_UNSIGNED_BYTE,
                        picture_of(numbered, 2, 4));
    expect_pixel(gl, 1, 0, row ? 70 : 10, 0, 0, 255);
    wg_texSubImage2D_image(gl, WG_TEXTURE_2D, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE,
                           picture_of(numbered, 1, 3));
    expect_pixel(gl, 1, 3, row ? 0 : 20, 0, 0, 255);
}

TEST_EACH(a_region_is_cut_after_the_flip, 2) {
    const wg_image picture = picture_of(numbered, 2, 4);
    wg_context *gl = open_context(2);
    attach_color(gl, WG_TEXTURE_2D, use_texture(gl, WG_TEXTURE_2D), 0);
    wg_pixelStorei(gl, WG_UNPACK_SKIP_PIXELS, 1);
    wg_pixelStorei(gl, WG_UNPACK_SKIP_ROWS, 2);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, row);

    wg_texImage2D_image_region(gl, WG_TEXTURE_2D, 0, WG_RGBA8, 1, 2, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                               picture);
    expect_pixel(gl, 0, 1, row ? 10 : 70, 0, 0, 255);
    wg_texSubImage2D_image_region(gl, WG_TEXTURE_2D, 0, 0, 1, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE,
                                  picture);
    expect_pixel(gl, 0, 1, row ? 30 : 50, 0, 0, 255);
    wg_texImage2D_image_region(gl, WG_TEXTURE_2D, 0, WG_RGBA8, 1, 3, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                               picture);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(layers_are_stacked_in_the_picture) {
    const wg_image picture = picture_of(numbered, 2, 4);
    wg_context *gl = open_context(2);
    use_lookup(gl, "sampler3D", "texelFetch(picture, ivec3(1, 0, 1), 0)");
    use_texture(gl, WG_TEXTURE_3D);
    wg_texImage3D_image(gl, WG_TEXTURE_3D, 0, WG_RGBA8, 2, 2, 2, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                        picture);
    expect_drawn(gl, 50, 0, 0, 255);

    wg_pixelStorei(gl, WG_UNPACK_IMAGE_HEIGHT, 3);
    wg_texSubImage3D_image(gl, WG_TEXTURE_3D, 0, 0, 0, 0, 2, 1, 2, WG_RGBA, WG_UNSIGNED_BYTE,
                           picture);
    expect_drawn(gl, 70, 0, 0, 255);
    wg_texSubImage3D_image(gl, WG_TEXTURE_3D, 0, 0, 0, 0, 2, 2, 2, WG_RGBA, WG_UNSIGNED_BYTE,
                           picture);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(bad_pictures_are_refused) {
    const wg_image broken[] = {
        {NULL, 4, 1, 1, 0, 0},
        {numbered, 7, 2, 1, 0, 0},
        {numbered, 32, 1, 1, WG_IMAGE_16_BITS << 1, 0},
        {numbered, 7, 1, 1, WG_IMAGE_16_BITS, 0},
        {numbered, 32, -1, -1, 0, 0},
    };
    wg_context *gl = open_context(2);
    use_texture(gl, WG_TEXTURE_2D);
    for (size_t index = 0; index < COUNT_OF(broken); index++) {
        wg_texImage2D_image_region(gl, WG_TEXTURE_2D, 0, WG_RGB, 1, 1, 0, WG_RGB, WG_UNSIGNED_BYTE,
                                   broken[index]);
        expect_error(gl, WG_INVALID_VALUE);
    }

    wg_texImage2D_image(gl, WG_TEXTURE_2D, 0, WG_R16UI, WG_RED_INTEGER, WG_UNSIGNED_SHORT,
                        picture_of(numbered, 1, 1));
    expect_error(gl, WG_INVALID_VALUE);
    wg_texImage2D_image(gl, WG_TEXTURE_2D, 0, WG_RGB9_E5, WG_RGB, WG_UNSIGNED_INT_5_9_9_9_REV,
                        picture_of(numbered, 1, 1));
    expect_error(gl, WG_INVALID_OPERATION);
}
