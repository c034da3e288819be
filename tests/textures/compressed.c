// The compressed-texture extensions.

#include "textures.h"

#define DXT1 WG_COMPRESSED_RGB_S3TC_DXT1_EXT
#define ETC2 WG_COMPRESSED_RGB8_ETC2

// ETC1 and ETC2 blocks of one colour: a 4-bit base for each channel, and a modifier of 2.
static const uint8_t red_then_green[] = {0xff, 0, 0, 0, 0, 0, 0, 0, 0, 0xff, 0, 0, 0, 0, 0, 0};
static const uint8_t zeros[4096];

static void define_zeros(wg_context *gl, int level, wg_enum format, int width, int height,
                         size_t bytes) {
    wg_compressedTexImage2D(gl, WG_TEXTURE_2D, level, format, width, height, 0,
                            wg_bytes(zeros, bytes));
}

static void write_zeros(wg_context *gl, int x, int width, wg_enum format, size_t bytes) {
    wg_compressedTexSubImage2D(gl, WG_TEXTURE_2D, 0, x, 0, width, 4, format,
                               wg_bytes(zeros, bytes));
}

// The bytes of a 12 by 12 image in each of the extension's formats, in the order of their names.
static const struct {
    const char *name;
    wg_enum first;
    uint32_t count;
    uint16_t bytes[28];
} extensions[] = {
    {"WEBGL_compressed_texture_s3tc", DXT1, 4, {72, 72, 144, 144}},
    {"WEBGL_compressed_texture_s3tc_srgb", WG_COMPRESSED_SRGB_S3TC_DXT1_EXT, 4, {72, 72, 144, 144}},
    {"EXT_texture_compression_rgtc", WG_COMPRESSED_RED_RGTC1_EXT, 4, {72, 72, 144, 144}},
    {"EXT_texture_compression_bptc", WG_COMPRESSED_RGBA_BPTC_UNORM_EXT, 4, {144, 144, 144, 144}},
    {"WEBGL_compressed_texture_etc1", WG_COMPRESSED_RGB_ETC1_WEBGL, 1, {72}},
    {"WEBGL_compressed_texture_etc",
     WG_COMPRESSED_R11_EAC,
     10,
     {72, 72, 144, 144, 72, 72, 72, 72, 144, 144}},
    {"WEBGL_compressed_texture_astc",
     WG_COMPRESSED_RGBA_ASTC_4x4_KHR,
     28,
     {144, 144, 144, 96, 64, 96, 64, 64, 96, 64, 64, 64, 32, 16}},
};

TEST_EACH(an_extension_brings_its_formats, 2 * COUNT_OF(extensions)) {
    const wg_enum first = extensions[row / 2].first;
    const uint16_t *bytes = extensions[row / 2].bytes;
    wg_context *gl = open_context(1 + row % 2);
    use_texture(gl, WG_TEXTURE_2D);
    ck_assert_uint_eq(wg_getParameter(gl, WG_COMPRESSED_TEXTURE_FORMATS).count, 0);
    expect_refusal(gl, INVALID_ENUM, define_zeros(gl, 0, first, 12, 12, bytes[0]));

    need_extension(gl, extensions[row / 2].name);
    ck_assert_uint_eq(wg_getParameter(gl, WG_COMPRESSED_TEXTURE_FORMATS).count,
                      extensions[row / 2].count);
    for (uint32_t index = 0; index < extensions[row / 2].count; index++) {
        // ASTC's sRGB formats are 32 above their linear twins.
        const wg_enum format = wg_getParameter(gl, WG_COMPRESSED_TEXTURE_FORMATS).uint_list[index];
        const size_t size = bytes[(format - first) % 32];
        expect_refusal(gl, NO_ERROR, define_zeros(gl, 0, format, 12, 12, size));
        expect_refusal(gl, INVALID_VALUE, define_zeros(gl, 0, format, 12, 12, size + 1));
    }
}

TEST_EACH(the_unpack_skips_do_not_apply_to_blocks, 4) {
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_compressed_texture_etc");
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    define_zeros(gl, 0, ETC2, 4, 4, 8);
    wg_pixelStorei(gl, WG_UNPACK_ROW_LENGTH, 8);
    wg_pixelStorei(gl, WG_UNPACK_SKIP_PIXELS, 4);
    wg_pixelStorei(gl, WG_UNPACK_SKIP_ROWS, 4);

    const wg_enum target = WG_TEXTURE_2D;
    const wg_data red = wg_bytes(red_then_green, 8);
    if (row >= 2) use_unpack_buffer(gl, red);
    switch (row) {
    case 0: wg_compressedTexImage2D(gl, target, 0, ETC2, 4, 4, 0, red); break;
    case 1: wg_compressedTexSubImage2D(gl, target, 0, 0, 0, 4, 4, ETC2, red); break;
    case 2: wg_compressedTexImage2D_offset(gl, target, 0, ETC2, 4, 4, 0, 8, 0); break;
    default: wg_compressedTexSubImage2D_offset(gl, target, 0, 0, 0, 4, 4, ETC2, 8, 0); break;
    }
    expect_drawn(gl, 255, 2, 2, 255);
}

TEST(etc1_samples_but_comes_only_whole) {
    const wg_enum etc1 = WG_COMPRESSED_RGB_ETC1_WEBGL;
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_compressed_texture_etc1");
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D_ARRAY);
    use_texture(gl, WG_TEXTURE_2D);
    wg_compressedTexImage2D(gl, WG_TEXTURE_2D, 0, etc1, 8, 4, 0, BYTES(red_then_green));

    expect_refusal(gl, INVALID_OPERATION, write_zeros(gl, 0, 4, etc1, 8));
    expect_refusal(gl, INVALID_ENUM, wg_texStorage2D(gl, WG_TEXTURE_2D, 1, etc1, 4, 4));
    expect_refusal(
        gl, INVALID_OPERATION,
        wg_compressedTexImage3D(gl, WG_TEXTURE_2D_ARRAY, 0, etc1, 4, 4, 1, 0, wg_bytes(zeros, 8)));
    expect_drawn(gl, 255, 2, 2, 255);
    expect_pixel(gl, 15, 0, 2, 255, 2, 255);
}

TEST(a_sub_image_covers_whole_blocks_of_the_same_format) {
    wg_context *gl = open_context(1);
    need_extension(gl, "WEBGL_compressed_texture_etc");
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    wg_compressedTexImage2D(gl, WG_TEXTURE_2D, 0, ETC2, 6, 4, 0, BYTES(red_then_green));

    expect_refusal(gl, INVALID_OPERATION, write_zeros(gl, 1, 4, ETC2, 8));
    expect_refusal(gl, INVALID_OPERATION, write_zeros(gl, 0, 2, ETC2, 8));
    expect_refusal(gl, INVALID_OPERATION, write_zeros(gl, 0, 4, WG_COMPRESSED_SRGB8_ETC2, 8));
    expect_refusal(gl, INVALID_VALUE, write_zeros(gl, 4, 4, ETC2, 8));
    expect_refusal(gl, INVALID_VALUE, write_zeros(gl, 0, 4, ETC2, 16));
    expect_refusal(
        gl, INVALID_OPERATION,
        wg_texSubImage2D(gl, WG_TEXTURE_2D, 0, 0, 0, 4, 4, WG_RGB, WG_UNSIGNED_BYTE, solid(0)));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_copyTexSubImage2D(gl, WG_TEXTURE_2D, 0, 0, 0, 0, 0, 4, 4));
    expect_refusal(gl, INVALID_OPERATION, wg_generateMipmap(gl, WG_TEXTURE_2D));

    write_zeros(gl, 4, 2, ETC2, 8);
    expect_drawn(gl, 255, 2, 2, 255);
    expect_pixel(gl, 15, 0, 2, 2, 2, 255);
}

TEST(s3tc_needs_whole_blocks_at_level_0) {
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_compressed_texture_s3tc");
    use_texture(gl, WG_TEXTURE_2D);
    expect_refusal(gl, INVALID_OPERATION, define_zeros(gl, 0, DXT1, 4, 2, 8));
    expect_refusal(gl, INVALID_OPERATION, define_zeros(gl, 1, DXT1, 1, 2, 8));
    expect_refusal(gl, NO_ERROR, define_zeros(gl, 1, DXT1, 2, 2, 8));
    expect_refusal(gl, NO_ERROR, define_zeros(gl, 2, DXT1, 1, 3, 8));
    expect_refusal(gl, INVALID_OPERATION, wg_texStorage2D(gl, WG_TEXTURE_2D, 1, DXT1, 6, 4));
}

TEST(blocks_come_from_a_buffer) {
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_compressed_texture_etc");
    use_viewer(gl);
    use_texture(gl, WG_TEXTURE_2D);
    expect_refusal(gl, INVALID_VALUE,
                   wg_compressedTexImage2D(gl, WG_TEXTURE_2D, 0, ETC2, 0, 0, 0, NO_PIXELS));
    use_unpack_buffer(gl, BYTES(red_then_green));

    wg_compressedTexImage2D_offset(gl, WG_TEXTURE_2D, 0, ETC2, 4, 4, 0, 8, 8);
    expect_drawn(gl, 2, 255, 2, 255);
    wg_compressedTexSubImage2D_offset(gl, WG_TEXTURE_2D, 0, 0, 0, 4, 4, ETC2, 8, 0);
    expect_drawn(gl, 255, 2, 2, 255);

    expect_refusal(gl, INVALID_OPERATION, define_zeros(gl, 0, ETC2, 4, 4, 8));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_compressedTexImage2D_offset(gl, WG_TEXTURE_2D, 0, ETC2, 4, 4, 0, 8, 9));
    expect_refusal(gl, INVALID_VALUE,
                   wg_compressedTexImage2D_offset(gl, WG_TEXTURE_2D, 0, ETC2, 4, 4, 0, -8, 0));
}

TEST(arrays_hold_blocks_and_3d_textures_do_not) {
    const wg_enum array = WG_TEXTURE_2D_ARRAY;
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_compressed_texture_etc");
    use_lookup(gl, "sampler2DArray", "texture(picture, vec3(uv, 1))");
    use_texture(gl, WG_TEXTURE_3D);
    use_texture(gl, array);
    expect_refusal(
        gl, INVALID_OPERATION,
        wg_compressedTexImage3D(gl, WG_TEXTURE_3D, 0, ETC2, 4, 4, 2, 0, BYTES(red_then_green)));

    wg_compressedTexImage3D(gl, array, 0, ETC2, 4, 4, 2, 0, BYTES(red_then_green));
    expect_drawn(gl, 2, 255, 2, 255);
    wg_compressedTexSubImage3D(gl, array, 0, 0, 0, 1, 4, 4, 1, ETC2, wg_bytes(zeros, 8));
    expect_drawn(gl, 2, 2, 2, 255);

    use_unpack_buffer(gl, BYTES(red_then_green));
    wg_compressedTexImage3D_offset(gl, array, 0, ETC2, 4, 4, 2, 0, 16, 0);
    expect_drawn(gl, 2, 255, 2, 255);
    wg_compressedTexSubImage3D_offset(gl, array, 0, 0, 0, 1, 4, 4, 1, ETC2, 8, 0);
    expect_drawn(gl, 255, 2, 2, 255);
}

TEST(bptc_fits_a_3d_texture) {
    wg_context *gl = open_context(2);
    need_extension(gl, "EXT_texture_compression_bptc");
    use_lookup(gl, "sampler3D", "texture(picture, vec3(uv, 1))");
    use_texture(gl, WG_TEXTURE_3D);
    wg_texStorage3D(gl, WG_TEXTURE_3D, 1, WG_COMPRESSED_RGBA_BPTC_UNORM_EXT, 4, 4, 2);
    expect_drawn(gl, 0, 0, 0, 0);
}

TEST(astc_lists_its_profiles) {
    wg_context *gl = open_context(1);
    expect_refusal(gl, INVALID_OPERATION, ck_assert(!wg_getSupportedProfiles(gl)));
    need_extension(gl, "WEBGL_compressed_texture_astc");
    ck_assert_str_eq(wg_getSupportedProfiles(gl)[0], "ldr");
}
