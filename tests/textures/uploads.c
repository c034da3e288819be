// texImage and texSubImage from arrays and buffers, and the unpack settings.

#include "textures.h"

static void write_rgba(wg_context *gl, int x, int y, int width, int height, wg_data pixels) {
    wg_texSubImage2D(gl, WG_TEXTURE_2D, 0, x, y, width, height, WG_RGBA, WG_UNSIGNED_BYTE, pixels);
}

// Opaque RGBA8 pixels whose red is their index.
static wg_data numbered(size_t count) {
    static uint8_t pixels[256][4];
    for (size_t index = 0; index < count; index++) {
        memcpy(pixels[index], (uint8_t[]){5 * index, 0, 0, 255}, 4);
    }
    return wg_typed(pixels, 4 * count, WG_ELEMENT_UINT8);
}

#define expect_number(gl, x, y, index) expect_pixel(gl, x, y, 5 * (index), 0, 0, 255)

// Binds a new 2D texture, and a framebuffer that reads it.
static void use_readable_texture(wg_context *gl) {
    attach_color(gl, WG_TEXTURE_2D, use_texture(gl, WG_TEXTURE_2D), 0);
}

TEST_EACH(a_sub_image_replaces_only_its_area, 2) {
    wg_context *gl = open_context(row + 1);
    use_readable_texture(gl);
    define_rgba(gl, WG_TEXTURE_2D, 0, 3, 2, numbered(6));
    write_rgba(gl, 1, 1, 1, 1, solid(0x00ff00ff));

    expect_number(gl, 1, 0, 1);
    expect_pixel(gl, 1, 1, 0, 255, 0, 255);
    expect_number(gl, 2, 1, 5);
}

TEST_EACH(flip_and_premultiply_leave_the_array_alone, 2) {
    const uint8_t original[] = {255, 0, 0, 128, 0, 255, 0, 255};
    uint8_t pixels[sizeof original];
    memcpy(pixels, original, sizeof pixels);

    wg_context *gl = open_context(row + 1);
    use_readable_texture(gl);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, true);
    wg_pixelStorei(gl, WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    define_rgba(gl, WG_TEXTURE_2D, 0, 1, 2, BYTES(pixels));

    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
    expect_pixel(gl, 0, 1, 128, 0, 0, 128);
    ck_assert_mem_eq(pixels, original, sizeof pixels);
}

// A row has pixels for each width of vector and some left over, and the image takes several strips.
TEST(every_colour_and_alpha_premultiplies_to_the_nearest_byte) {
    enum {
        WIDTH = 263,
        HEIGHT = 600
    };
    static uint8_t sent[HEIGHT][WIDTH][4];
    static uint8_t wanted[HEIGHT][WIDTH][4];
    static uint8_t received[HEIGHT][WIDTH][4];
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const uint8_t pixel[] = {x, 255 - x, x + y / 256, y};
            uint8_t *result = wanted[HEIGHT - 1 - y][x];
            memcpy(sent[y][x], pixel, 4);
            for (int channel = 0; channel < 3; channel++) {
                result[channel] = (2 * pixel[channel] * pixel[3] + 255) / 510;
            }
            result[3] = pixel[3];
        }
    }

    wg_context *gl = open_context(2);
    use_readable_texture(gl);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, true);
    wg_pixelStorei(gl, WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    define_rgba(gl, WG_TEXTURE_2D, 0, WIDTH, HEIGHT, BYTES(sent));
    wg_readPixels(gl, 0, 0, WIDTH, HEIGHT, WG_RGBA, WG_UNSIGNED_BYTE, BYTES(received));
    ck_assert(memcmp(received, wanted, sizeof wanted) == 0);
}

static const struct {
    wg_enum internalformat, format, type;
    uint16_t pixel[8];
    int color[4];
} translucent[] = {
    {WG_RGBA, WG_RGBA, WG_UNSIGNED_SHORT_4_4_4_4, {0xf905}, {85, 51, 0, 85}},
    {WG_RGBA, WG_RGBA, WG_UNSIGNED_SHORT_5_5_5_1, {0xfffe}, {0, 0, 0, 0}},
    {WG_RGB, WG_RGB, WG_UNSIGNED_SHORT_5_6_5, {0xf800}, {255, 0, 0, 255}},
    {WG_LUMINANCE_ALPHA, WG_LUMINANCE_ALPHA, WG_UNSIGNED_BYTE, {0x8080}, {64, 64, 64, 128}},
    {WG_ALPHA, WG_ALPHA, WG_UNSIGNED_BYTE, {0x8080}, {0, 0, 0, 128}},
    {WG_RGBA16F, WG_RGBA, WG_HALF_FLOAT, {0x3c00, 0x4000, 0xbc00, 0x3400}, {64, 128, 0, 64}},
};

TEST_EACH(other_types_premultiply_too, COUNT_OF(translucent)) {
    wg_context *gl = open_context(2);
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    wg_pixelStorei(gl, WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, translucent[row].internalformat, 1, 1, 0,
                  translucent[row].format, translucent[row].type, BYTES(translucent[row].pixel));

    const int *color = translucent[row].color;
    expect_drawn(gl, color[0], color[1], color[2], color[3]);
}

TEST_EACH(rows_are_padded_except_the_last, 2) {
    const uint8_t pixels[] = {10, 20, 30, 0, 0, 0, 0, 0, 40, 50, 60};
    wg_context *gl = open_context(1);
    use_readable_texture(gl);
    wg_pixelStorei(gl, WG_UNPACK_ALIGNMENT, 8);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, row);

    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGB, 1, 2, 0, WG_RGB, WG_UNSIGNED_BYTE, BYTES(pixels));
    expect_pixel(gl, 0, 1 - row, 40, 50, 60, 255);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGB, 1, 2, 0, WG_RGB, WG_UNSIGNED_BYTE,
                  wg_bytes(pixels, 10));
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("needs 11");
}

TEST_EACH(skips_choose_the_area_before_a_flip, 2) {
    wg_context *gl = open_context(2);
    use_readable_texture(gl);
    wg_pixelStorei(gl, WG_UNPACK_ROW_LENGTH, 4);
    wg_pixelStorei(gl, WG_UNPACK_SKIP_PIXELS, 1);
    wg_pixelStorei(gl, WG_UNPACK_SKIP_ROWS, 1);
    wg_pixelStorei(gl, WG_UNPACK_SKIP_IMAGES, 7);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, row);

    define_rgba(gl, WG_TEXTURE_2D, 0, 2, 2, numbered(11));
    expect_number(gl, 0, row, 5);
    expect_number(gl, 1, 1 - row, 10);
    expect_refusal(gl, INVALID_OPERATION, define_rgba(gl, WG_TEXTURE_2D, 0, 2, 2, numbered(10)));
    expect_refusal(gl, INVALID_OPERATION, define_rgba(gl, WG_TEXTURE_2D, 0, 4, 1, numbered(64)));
    expect_refusal(gl, NO_ERROR, define_rgba(gl, WG_TEXTURE_2D, 0, 4, 1, NO_PIXELS));
}

TEST_EACH(layers_come_from_arrays_and_buffers, 2) {
    const wg_enum target = row ? WG_TEXTURE_2D_ARRAY : WG_TEXTURE_3D;
    wg_context *gl = open_context(2);
    use_lookup(gl, row ? "sampler2DArray" : "sampler3D", "texelFetch(picture, ivec3(0, 0, 1), 0)");
    use_texture(gl, target);
    wg_pixelStorei(gl, WG_UNPACK_IMAGE_HEIGHT, 3);
    wg_pixelStorei(gl, WG_UNPACK_SKIP_IMAGES, 1);

    wg_texImage3D(gl, target, 0, WG_RGBA8, 1, 1, 2, 0, WG_RGBA, WG_UNSIGNED_BYTE, numbered(7));
    expect_drawn(gl, 30, 0, 0, 255);
    wg_texSubImage3D(gl, target, 0, 0, 0, 1, 1, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, numbered(4));
    expect_drawn(gl, 15, 0, 0, 255);
    wg_texImage3D(gl, target, 0, WG_RGBA8, 1, 4, 1, 0, WG_RGBA, WG_UNSIGNED_BYTE, numbered(64));
    expect_error(gl, WG_INVALID_OPERATION);

    use_unpack_buffer(gl, numbered(9));
    wg_texImage3D_offset(gl, target, 0, WG_RGBA8, 1, 1, 2, 0, WG_RGBA, WG_UNSIGNED_BYTE, 8);
    expect_drawn(gl, 40, 0, 0, 255);
    wg_texSubImage3D_offset(gl, target, 0, 0, 0, 1, 1, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, 4);
    expect_drawn(gl, 20, 0, 0, 255);
    wg_texSubImage3D_offset(gl, target, 0, 0, 0, 2, 1, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, 0);
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(an_array_of_layers_cannot_be_flipped) {
    wg_context *gl = open_context(2);
    use_texture(gl, WG_TEXTURE_3D);
    wg_pixelStorei(gl, WG_UNPACK_FLIP_Y_WEBGL, true);
    wg_texImage3D(gl, WG_TEXTURE_3D, 0, WG_R8, 1, 1, 1, 0, WG_RED, WG_UNSIGNED_BYTE, NO_PIXELS);
    expect_no_error(gl);
    wg_texImage3D(gl, WG_TEXTURE_3D, 0, WG_R8, 1, 1, 1, 0, WG_RED, WG_UNSIGNED_BYTE, solid(0));
    expect_error(gl, WG_INVALID_OPERATION);
}

static void define_from_buffer(wg_context *gl, wg_enum type, wg_intptr offset) {
    wg_texImage2D_offset(gl, WG_TEXTURE_2D, 0, WG_RGBA, 2, 1, 0, WG_RGBA, type, offset);
}

TEST(a_buffer_is_the_source_exactly_while_it_is_bound) {
    wg_context *gl = open_context(2);
    use_readable_texture(gl);
    expect_refusal(gl, INVALID_OPERATION, define_from_buffer(gl, WG_UNSIGNED_BYTE, 0));

    use_unpack_buffer(gl, numbered(4));
    define_from_buffer(gl, WG_UNSIGNED_BYTE, 8);
    wg_texSubImage2D_offset(gl, WG_TEXTURE_2D, 0, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, 4);
    expect_no_error(gl);

    expect_refusal(gl, INVALID_OPERATION, define_rgba(gl, WG_TEXTURE_2D, 0, 1, 1, NO_PIXELS));
    expect_refusal(gl, INVALID_OPERATION, define_from_buffer(gl, WG_UNSIGNED_BYTE, 9));
    expect_refusal(gl, INVALID_OPERATION, define_from_buffer(gl, WG_UNSIGNED_BYTE, INT64_MAX));
    expect_refusal(gl, INVALID_OPERATION, define_from_buffer(gl, WG_UNSIGNED_SHORT_4_4_4_4, 1));
    expect_refusal(gl, INVALID_VALUE, define_from_buffer(gl, WG_UNSIGNED_BYTE, -4));
    wg_pixelStorei(gl, WG_UNPACK_PREMULTIPLY_ALPHA_WEBGL, true);
    expect_refusal(gl, INVALID_OPERATION, define_from_buffer(gl, WG_UNSIGNED_BYTE, 0));

    expect_number(gl, 0, 0, 1);
    expect_number(gl, 1, 0, 3);
}

TEST(settings_that_overflow_are_refused) {
    wg_context *gl = open_context(2);
    use_texture(gl, WG_TEXTURE_3D);
    wg_pixelStorei(gl, WG_UNPACK_ROW_LENGTH, 1 << 30);
    wg_pixelStorei(gl, WG_UNPACK_IMAGE_HEIGHT, 1 << 30);
    wg_pixelStorei(gl, WG_UNPACK_SKIP_IMAGES, 4);
    wg_texImage3D(gl, WG_TEXTURE_3D, 0, WG_RGBA8, 1, 1, 1, 0, WG_RGBA, WG_UNSIGNED_BYTE, solid(0));
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST_EACH(bad_uploads_change_nothing, 2) {
    const wg_enum face = WG_TEXTURE_CUBE_MAP_NEGATIVE_Z;
    wg_context *gl = open_context(row + 1);
    const wg_int largest = wg_getParameter(gl, WG_MAX_TEXTURE_SIZE).i;
    expect_refusal(gl, INVALID_OPERATION, define_rgba(gl, face, 0, 1, 1, NO_PIXELS));
    use_texture(gl, WG_TEXTURE_CUBE_MAP);
    use_readable_texture(gl);
    expect_refusal(gl, INVALID_OPERATION, write_rgba(gl, 0, 0, 0, 0, solid(0)));
    define_rgba(gl, WG_TEXTURE_2D, 0, 2, 2, numbered(4));

    expect_refusal(gl, INVALID_ENUM, define_rgba(gl, WG_TEXTURE_CUBE_MAP, 0, 1, 1, NO_PIXELS));
    expect_refusal(gl, INVALID_VALUE, define_rgba(gl, face, 0, 1, 2, NO_PIXELS));
    expect_refusal(gl, INVALID_VALUE, define_rgba(gl, WG_TEXTURE_2D, -1, 1, 1, NO_PIXELS));
    expect_refusal(gl, INVALID_VALUE, define_rgba(gl, WG_TEXTURE_2D, 32, 1, 1, NO_PIXELS));
    expect_refusal(gl, INVALID_VALUE, define_rgba(gl, WG_TEXTURE_2D, 0, -1, 1, NO_PIXELS));
    expect_refusal(gl, INVALID_VALUE, define_rgba(gl, WG_TEXTURE_2D, 1, largest, 1, NO_PIXELS));
    expect_refusal(
        gl, INVALID_VALUE,
        wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGB, 1, 1, 1, WG_RGB, WG_UNSIGNED_BYTE, NO_PIXELS));

    expect_refusal(gl, INVALID_VALUE, write_rgba(gl, 1, 0, 2, 1, solid(0)));
    expect_refusal(gl, INVALID_VALUE, write_rgba(gl, 0, -1, 1, 1, solid(0)));
    expect_refusal(gl, INVALID_VALUE, write_rgba(gl, INT32_MAX, 0, 1, 1, solid(0)));
    expect_refusal(gl, INVALID_VALUE, write_rgba(gl, 0, 0, 1, 1, NO_PIXELS));
    expect_refusal(gl, INVALID_OPERATION, write_rgba(gl, 0, 0, 2, 2, numbered(3)));
    expect_refusal(gl, INVALID_OPERATION, write_rgba(gl, 0, 0, 0, 0, wg_slice(numbered(1), 5, 0)));
    expect_refusal(gl, INVALID_OPERATION,
                   write_rgba(gl, 0, 0, 1, 1, wg_typed("abcd", 4, WG_ELEMENT_INT8)));
    expect_number(gl, 0, 0, 0);
    expect_number(gl, 1, 1, 3);

    define_rgba(gl, WG_TEXTURE_2D, 1, 3, 3, NO_PIXELS);
    expect_error(gl, row ? WG_NO_ERROR : WG_INVALID_VALUE);
}

TEST_EACH(only_webgl2_takes_another_type_for_a_sub_image, 2) {
    const uint16_t green = 0x0f0f;
    wg_context *gl = open_context(row + 1);
    use_readable_texture(gl);
    define_rgba(gl, WG_TEXTURE_2D, 0, 1, 1, solid(0x000000ff));

    wg_texSubImage2D(gl, WG_TEXTURE_2D, 0, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_SHORT_4_4_4_4,
                     wg_bytes(&green, 2));
    expect_error(gl, row ? WG_NO_ERROR : WG_INVALID_OPERATION);
    expect_pixel(gl, 0, 0, 0, 255 * row, 0, 255);
    wg_texSubImage2D(gl, WG_TEXTURE_2D, 0, 0, 0, 1, 1, WG_RGB, WG_UNSIGNED_BYTE, solid(0));
    expect_error(gl, WG_INVALID_OPERATION);
}
