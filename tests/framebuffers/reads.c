// readPixels: formats, pack settings, clipping and the pack buffer.

#include "replacing.h"
#include "targets.h"

enum {
    UNTOUCHED = 0xaa,
    ROOM = 1024
};

static void bind_pack_buffer(wg_context *gl, const uint8_t *contents, size_t bytes) {
    wg_bindBuffer(gl, WG_PIXEL_PACK_BUFFER, wg_createBuffer(gl));
    wg_bufferData(gl, WG_PIXEL_PACK_BUFFER, wg_bytes(contents, bytes), WG_STREAM_READ);
}

// Reads into ROOM untouched bytes: directly, or by way of a pack buffer.
static void read_into(wg_context *gl, bool through_buffer, const int box[4], wg_enum format,
                      wg_enum type, uint8_t *bytes) {
    memset(bytes, UNTOUCHED, ROOM);
    if (through_buffer) {
        bind_pack_buffer(gl, bytes, ROOM);
        wg_readPixels_offset(gl, box[0], box[1], box[2], box[3], format, type, 0);
        wg_getBufferSubData(gl, WG_PIXEL_PACK_BUFFER, 0, wg_bytes(bytes, ROOM));
        wg_bindBuffer(gl, WG_PIXEL_PACK_BUFFER, WG_NULL(wg_buffer));
    } else {
        wg_readPixels(gl, box[0], box[1], box[2], box[3], format, type, wg_bytes(bytes, ROOM));
    }
    expect_no_error(gl);
}

// --- Layout and clipping -------------------------------------------------------------------------

static const struct {
    int box[4];
    int alignment, row_length, skip_pixels, skip_rows;
} layouts[] = {
    {{2, 3, 3, 2}, 4, 0, 0, 0},
    {{2, 3, 3, 2}, 8, 0, 0, 0},
    {{2, 3, 3, 2}, 8, 7, 2, 1},
    {{-2, -1, 5, 4}, 4, 0, 0, 0},
    {{14, 13, 5, 6}, 8, 0, 0, 2},
    {{-1, 14, 18, 4}, 8, 21, 3, 1},
    {{0, -3, 16, 5}, 1, 0, 0, 0},
    {{16, 0, 2, 2}, 4, 0, 0, 0},
    {{INT32_MAX, INT32_MAX, 2, 2}, 4, 0, 0, 0},
    {{INT32_MIN, 0, 2, 2}, 4, 0, 0, 0},
    {{1, 1, 2, 1}, 4, INT32_MAX, 1, 0},
};

TEST_EACH(only_pixels_inside_the_framebuffer_are_written, 2 * COUNT_OF(layouts)) {
    wg_context *gl = open_context(2);
    use_gradient(gl);

    const int which = row / 2;
    const int *box = layouts[which].box;
    wg_pixelStorei(gl, WG_PACK_ALIGNMENT, layouts[which].alignment);
    wg_pixelStorei(gl, WG_PACK_ROW_LENGTH, layouts[which].row_length);
    wg_pixelStorei(gl, WG_PACK_SKIP_PIXELS, layouts[which].skip_pixels);
    wg_pixelStorei(gl, WG_PACK_SKIP_ROWS, layouts[which].skip_rows);

    const int64_t alignment = layouts[which].alignment;
    const int64_t length = layouts[which].row_length ? layouts[which].row_length : box[2];
    const int64_t stride = (4 * length + alignment - 1) / alignment * alignment;

    uint8_t expected[ROOM];
    memset(expected, UNTOUCHED, ROOM);
    for (int64_t line = 0; line < box[3]; line++) {
        for (int64_t column = 0; column < box[2]; column++) {
            const int64_t x = box[0] + column;
            const int64_t y = box[1] + line;
            if (x < 0 || y < 0 || x >= CANVAS_SIZE || y >= CANVAS_SIZE) continue;

            const int64_t at = (layouts[which].skip_rows + line) * stride +
                               (layouts[which].skip_pixels + column) * 4;
            memcpy(expected + at, (const uint8_t[]){10 * x, 10 * y, 0, 255}, 4);
        }
    }

    uint8_t actual[ROOM];
    read_into(gl, row % 2, box, WG_RGBA, WG_UNSIGNED_BYTE, actual);
    ck_assert(memcmp(actual, expected, ROOM) == 0);
}

// --- Formats -------------------------------------------------------------------------------------

typedef union two_pixels {
    uint8_t bytes[32];
    uint16_t shorts[16];
    uint32_t words[8];
    float floats[8];
} two_pixels;

static const struct {
    wg_enum internalformat, format, type;
    size_t bytes;
    two_pixels pixels;
    const char *extension;
} pairs[] = {
    {WG_R8, WG_RED, WG_UNSIGNED_BYTE, 2, {.bytes = {1, 200}}, NULL},
    {WG_RG8, WG_RG, WG_UNSIGNED_BYTE, 4, {.bytes = {1, 2, 3, 200}}, NULL},
    {WG_RGB10_A2, WG_RGBA, WG_UNSIGNED_INT_2_10_10_10_REV, 8, {.words = {0x12345678, ~0U}}, NULL},
    {WG_R8I, WG_RED_INTEGER, WG_BYTE, 2, {.bytes = {0x80, 0x7f}}, NULL},
    {WG_RG16I, WG_RG_INTEGER, WG_SHORT, 8, {.shorts = {0x8000, 1, 0xffff, 0x7fff}}, NULL},
    {WG_RGBA8UI, WG_RGBA_INTEGER, WG_UNSIGNED_BYTE, 8, {.bytes = {1, 2, 3, 4, 5, 6, 7, 255}}, NULL},
    {WG_R32UI, WG_RED_INTEGER, WG_UNSIGNED_INT, 8, {.words = {7, ~0U}}, NULL},
    {WG_RG32F, WG_RG, WG_FLOAT, 16, {.floats = {1, -2, 1e9F, 0.1F}}, "EXT_color_buffer_float"},
    {WG_RGBA16F,
     WG_RGBA,
     WG_HALF_FLOAT,
     16,
     {.shorts = {0, 0x0001, 0x83ff, 0x0400, 0x3c01, 0xc000, 0x7bff, 0x7c00}},
     "EXT_color_buffer_half_float"},
    {WG_R16_EXT, WG_RED, WG_UNSIGNED_SHORT, 4, {.shorts = {0x1234, 0xfffe}}, "EXT_texture_norm16"},
};

static PFNGLGETINTEGERVPROC real_get_integer;

static void offer_no_second_pair(GLenum pname, GLint *value) {
    real_get_integer(pname, value);
    if (pname == GL_IMPLEMENTATION_COLOR_READ_FORMAT) *value = GL_BGRA_EXT;
}

// Each pair runs into memory and into a buffer, with and without the driver's help.
TEST_EACH(the_implementation_pair_is_the_formats_own, 4 * COUNT_OF(pairs)) {
    wg_context *gl = open_context(2);
    const int which = row / 4;
    if (pairs[which].extension) need_extension(gl, pairs[which].extension);

    wg_texture texture;
    use_targets(gl, &pairs[which].internalformat, 1, &texture);
    wg_bindTexture(gl, WG_TEXTURE_2D, texture);
    wg_texSubImage2D(gl, WG_TEXTURE_2D, 0, 0, 0, 2, 1, pairs[which].format, pairs[which].type,
                     wg_bytes(&pairs[which].pixels, pairs[which].bytes));
    expect_parameter(gl, WG_IMPLEMENTATION_COLOR_READ_FORMAT, pairs[which].format);
    expect_parameter(gl, WG_IMPLEMENTATION_COLOR_READ_TYPE, pairs[which].type);

    real_get_integer = driver_of(gl)->GetIntegerv;
    if (row & 2) driver_of(gl)->GetIntegerv = offer_no_second_pair;

    // The first row of the read lies below the framebuffer, and the third is all zero.
    uint8_t actual[ROOM];
    wg_pixelStorei(gl, WG_PACK_ALIGNMENT, 8);
    read_into(gl, row & 1, (const int[]){0, -1, 2, 3}, pairs[which].format, pairs[which].type,
              actual);
    driver_of(gl)->GetIntegerv = real_get_integer;

    const size_t stride = (pairs[which].bytes + 7) / 8 * 8;
    uint8_t expected[64];
    memset(expected, UNTOUCHED, sizeof expected);
    memcpy(expected + stride, &pairs[which].pixels, pairs[which].bytes);
    memset(expected + 2 * stride, 0, pairs[which].bytes);
    ck_assert_mem_eq(actual, expected, sizeof expected);
}

TEST(webgl1_reads_half_floats_with_its_own_enum) {
    wg_context *gl = open_context(1);
    uint16_t halves[4] = {0};
    const wg_data data = wg_typed(halves, sizeof halves, WG_ELEMENT_UINT16);
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_HALF_FLOAT_OES, data);
    expect_error(gl, WG_INVALID_ENUM);

    need_extension(gl, "OES_texture_half_float");
    need_extension(gl, "EXT_color_buffer_half_float");
    use_target(gl, WG_RGBA16F);
    fill(gl, 2, 0.5F, 0, 1);
    expect_float_pixel(gl, 0, 0, 2, 0.5F, 0, 1);

    expect_parameter(gl, WG_IMPLEMENTATION_COLOR_READ_TYPE, WG_HALF_FLOAT_OES);
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_HALF_FLOAT_OES, data);
    ck_assert(memcmp(halves, (const uint16_t[]){0x4000, 0x3800, 0, 0x3c00}, sizeof halves) == 0);

    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_bytes(halves, sizeof halves));
    expect_error(gl, WG_INVALID_OPERATION);
}

// --- Errors --------------------------------------------------------------------------------------

TEST(a_refused_read_writes_nothing) {
    wg_context *gl = open_context(2);
    uint8_t bytes[16];
    memset(bytes, UNTOUCHED, sizeof bytes);
    const wg_data data = wg_bytes(bytes, sizeof bytes);

    const struct {
        int width, height;
        wg_enum format, type;
        wg_data data;
        wg_enum error;
    } calls[] = {
        {-1, 1, WG_RGBA, WG_UNSIGNED_BYTE, data, WG_INVALID_VALUE},
        {1, 1, WG_RGBA, WG_UNSIGNED_BYTE, WG_NULL(wg_data), WG_INVALID_VALUE},
        {0, 0, WG_RGBA, WG_UNSIGNED_BYTE, wg_slice(data, 17, 0), WG_INVALID_VALUE},
        {1, 1, WG_LUMINANCE, WG_UNSIGNED_BYTE, data, WG_INVALID_ENUM},
        {1, 1, WG_RGBA, WG_UNSIGNED_INT_24_8, data, WG_INVALID_ENUM},
        {1, 1, WG_RGBA, WG_FLOAT, data, WG_INVALID_OPERATION},
        {1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_typed(bytes, 4, WG_ELEMENT_INT8),
         WG_INVALID_OPERATION},
        {5, 1, WG_RGBA, WG_UNSIGNED_BYTE, data, WG_INVALID_OPERATION},
        {INT32_MAX, INT32_MAX, WG_RGBA, WG_UNSIGNED_BYTE, data, WG_INVALID_OPERATION},
    };
    for (size_t index = 0; index < COUNT_OF(calls); index++) {
        wg_readPixels(gl, 0, 0, calls[index].width, calls[index].height, calls[index].format,
                      calls[index].type, calls[index].data);
        expect_error(gl, calls[index].error);
    }

    wg_pixelStorei(gl, WG_PACK_SKIP_PIXELS, 1);
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, data);
    expect_error(gl, WG_INVALID_OPERATION);
    for (size_t index = 0; index < sizeof bytes; index++) {
        ck_assert_uint_eq(bytes[index], UNTOUCHED);
    }
}

static void read_one(wg_context *gl) {
    uint8_t pixel[4] = {0};
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_bytes(pixel, sizeof pixel));
}

TEST(a_read_needs_a_single_sampled_image) {
    wg_context *gl = open_context(2);
    wg_readBuffer(gl, WG_NONE);
    read_one(gl);
    expect_error(gl, WG_INVALID_OPERATION);

    bind_new_framebuffer(gl);
    read_one(gl);
    expect_error(gl, WG_INVALID_FRAMEBUFFER_OPERATION);
    ck_assert_uint_eq(wg_getParameter(gl, WG_IMPLEMENTATION_COLOR_READ_TYPE).type, WG_VALUE_NULL);
    expect_error(gl, WG_INVALID_OPERATION);

    attach_new(gl, WG_DEPTH_ATTACHMENT, WG_DEPTH_COMPONENT16);
    read_one(gl);
    expect_error(gl, WG_INVALID_OPERATION);

    bind_new_framebuffer(gl);
    attach_multisampled(gl, WG_COLOR_ATTACHMENT0, WG_RGBA8, 1);
    read_one(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("blitFramebuffer");
}

TEST(an_offset_needs_a_pack_buffer_and_memory_needs_none) {
    wg_context *gl = open_context(2);
    fill(gl, 1, 0, 1, 1);
    wg_readPixels_offset(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, 0);
    expect_error(gl, WG_INVALID_OPERATION);

    uint8_t bytes[8] = {0};
    bind_pack_buffer(gl, bytes, sizeof bytes);
    read_one(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_readPixels_offset(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, -1);
    expect_error(gl, WG_INVALID_VALUE);
    wg_readPixels_offset(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, 5);
    expect_error(gl, WG_INVALID_OPERATION);

    wg_readPixels_offset(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, 3);
    wg_getBufferSubData(gl, WG_PIXEL_PACK_BUFFER, 0, wg_bytes(bytes, sizeof bytes));
    ck_assert_mem_eq(bytes, ((const uint8_t[]){0, 0, 0, 255, 0, 255, 255, 0}), sizeof bytes);

    use_target(gl, WG_R32UI);
    wg_readPixels_offset(gl, 0, 0, 1, 1, WG_RED_INTEGER, WG_UNSIGNED_INT, 2);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("multiple of 4");
}
