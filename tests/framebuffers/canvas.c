// The drawing buffer: its attributes, size and format, and the end of a frame.

#include "replacing.h"
#include "targets.h"

static void expect_size(wg_context *gl, int width, int height) {
    ck_assert_int_eq(wg_drawingBufferWidth(gl), width);
    ck_assert_int_eq(wg_drawingBufferHeight(gl), height);
}

TEST_EACH(only_the_buffers_asked_for_exist, 16) {
    wg_options options = test_options(2);
    options.alpha = row & 1;
    options.depth = row & 2;
    options.stencil = row & 4;
    options.antialias = row & 8;
    wg_context *gl = open_context_with(&options);

    const int no_alpha = options.alpha ? 0 : 255;
    ck_assert_uint_eq(wg_drawingBufferFormat(gl), options.alpha ? WG_RGBA8 : WG_RGB8);
    expect_parameter(gl, WG_ALPHA_BITS, options.alpha ? 8 : 0);
    expect_parameter(gl, WG_DEPTH_BITS, options.depth ? 24 : 0);
    expect_parameter(gl, WG_STENCIL_BITS, options.stencil ? 8 : 0);
    expect_parameter(gl, WG_SAMPLE_BUFFERS, options.antialias && most_samples(gl, WG_RGBA8) > 1);

    // A test that always fails has no effect without its buffer.
    wg_depthFunc(gl, WG_NEVER);
    wg_stencilFunc(gl, WG_NEVER, 5, 0xff);
    const wg_enum tests[] = {WG_DEPTH_TEST, WG_STENCIL_TEST};
    const bool exists[] = {options.depth, options.stencil};
    for (size_t index = 0; index < COUNT_OF(tests); index++) {
        fill(gl, 0, 0, 0, 0);
        wg_enable(gl, tests[index]);
        draw_green(gl);
        wg_disable(gl, tests[index]);
        expect_pixel(gl, 3, 3, 0, exists[index] ? 0 : 255, 0, exists[index] ? no_alpha : 255);
    }
}

TEST_EACH(antialiasing_softens_an_edge, 2) {
    wg_context *gl = open_antialiased(1, row);
    const float corners[] = {-1, -1, 1, -1, -1, 1};
    wg_uniform4f(gl, use_flat_color(gl, 1), 1, 1, 1, 1);
    wg_bufferSubData(gl, WG_ARRAY_BUFFER, 0, wg_bytes(corners, sizeof corners));
    draw_triangle(gl);

    uint8_t pixel[4] = {0};
    wg_options achieved = wg_default_options();
    wg_getContextAttributes(gl, &achieved);
    wg_readPixels(gl, 7, 8, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_bytes(pixel, sizeof pixel));
    ck_assert_int_eq(pixel[0] > 0 && pixel[0] < 255, achieved.antialias);
}

TEST(a_read_sees_each_draw_since_the_last_resolve) {
    wg_context *gl = open_antialiased(2, true);
    const wg_uniform_location color = use_flat_color(gl, 1);
    for (int red = 0; red < 2; red++) {
        wg_uniform4f(gl, color, red, 0, 1, 1);
        draw_triangle(gl);
        expect_pixel(gl, 3, 3, 255 * red, 0, 255, 255);
    }

    fill(gl, 0, 1, 0, 1);
    obstruct_writes(gl);
    expect_pixel(gl, 3, 3, 0, 255, 0, 255);
}

// --- The end of a frame --------------------------------------------------------------------------

TEST_EACH(present_clears_unless_the_buffer_is_preserved, 4) {
    wg_options options = test_options(2);
    options.antialias = row & 1;
    options.preserveDrawingBuffer = row & 2;
    wg_context *gl = open_context_with(&options);
    fill(gl, 1, 0, 0, 1);
    expect_pixel(gl, 9, 9, 255, 0, 0, 255);

    obstruct_writes(gl);
    wg_drawBuffers(gl, LIST(WG_NONE));
    wg_present(gl);
    const int kept = options.preserveDrawingBuffer ? 255 : 0;
    expect_pixel(gl, 9, 9, kept, 0, 0, kept);
}

TEST(a_repeated_draw_finds_the_next_frame_clear) {
    wg_context *gl = open_context(2);
    wg_enable(gl, WG_DEPTH_TEST);
    wg_enable(gl, WG_BLEND);
    wg_blendFunc(gl, WG_ONE, WG_ONE);
    wg_uniform4f(gl, use_flat_color(gl, 1), 0.25F, 0, 0, 0);
    draw_triangle(gl);

    wg_present(gl);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 64, 0, 0, 0);
}

TEST_EACH(read_canvas_gives_the_top_row_first_whatever_is_set, 2) {
    wg_options options = test_options(2);
    options.antialias = row;
    options.alpha = false;
    options.width = 301;
    options.height = 3;
    wg_context *gl = open_context_with(&options);
    wg_enable(gl, WG_SCISSOR_TEST);
    wg_scissor(gl, 300, 0, 1, 1);
    fill(gl, 1, 0, 0, 0);

    obstruct_writes(gl);
    wg_readBuffer(gl, WG_NONE);
    bind_new_framebuffer(gl);
    wg_bindBuffer(gl, WG_PIXEL_PACK_BUFFER, wg_createBuffer(gl));
    wg_pixelStorei(gl, WG_PACK_ALIGNMENT, 8);
    wg_pixelStorei(gl, WG_PACK_SKIP_ROWS, 5);

    uint8_t pixels[3][301][4] = {0};
    ck_assert(wg_read_canvas(gl, wg_bytes(pixels, sizeof pixels)));
    ck_assert_mem_eq(pixels[2][300], ((const uint8_t[]){255, 0, 0, 255}), 4);
    ck_assert_mem_eq(pixels[0][300], ((const uint8_t[]){0, 0, 0, 255}), 4);

    ck_assert(!wg_read_canvas(gl, wg_bytes(pixels, sizeof pixels - 1)));
    expect_error(gl, WG_INVALID_OPERATION);
}

// --- Size and format -----------------------------------------------------------------------------

TEST(resizing_keeps_the_bindings_and_the_viewport) {
    wg_context *gl = open_antialiased(2, true);
    const wg_framebuffer framebuffer = use_target(gl, WG_RGBA8);
    const wg_texture texture = bind_new_texture(gl, WG_TEXTURE_2D);
    wg_bindBuffer(gl, WG_PIXEL_UNPACK_BUFFER, wg_createBuffer(gl));

    ck_assert(wg_resize(gl, 40, 30));
    expect_size(gl, 40, 30);
    ck_assert(wg_getParameter(gl, WG_FRAMEBUFFER_BINDING).id == framebuffer.id);
    ck_assert(wg_getParameter(gl, WG_TEXTURE_BINDING_2D).id == texture.id);
    ck_assert_int_eq(wg_getParameter(gl, WG_VIEWPORT).ints[2], CANVAS_SIZE);

    draw_green(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
    use_canvas(gl);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);
    expect_pixel(gl, 39, 29, 0, 0, 0, 0);
}

TEST(resizing_clears_and_keeps_the_draw_buffer) {
    wg_context *gl = open_context(2);
    fill(gl, 1, 0, 0, 1);
    ck_assert(wg_resize(gl, CANVAS_SIZE, CANVAS_SIZE));
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);

    wg_drawBuffers(gl, LIST(WG_NONE));
    ck_assert(wg_resize(gl, 8, 8));
    draw_green(gl);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);
}

TEST(sizes_are_brought_within_the_limits) {
    wg_context *gl = open_context(2);
    ck_assert(!wg_resize(gl, -1, 4));
    expect_error(gl, WG_INVALID_VALUE);
    expect_size(gl, CANVAS_SIZE, CANVAS_SIZE);

    ck_assert(wg_resize(gl, 0, 0));
    expect_size(gl, 1, 1);

    ck_assert(wg_resize(gl, INT32_MAX, 1));
    expect_message("past the limit");
    ck_assert_int_le(wg_drawingBufferWidth(gl), wg_getParameter(gl, WG_MAX_VIEWPORT_DIMS).ints[0]);
    expect_pixel(gl, wg_drawingBufferWidth(gl) - 1, 0, 0, 0, 0, 0);
}

static GLint widest_asked;

static void fail_renderbuffer(GLenum target, GLsizei samples, GLenum format, GLsizei width,
                              GLsizei height) {
    (void)target, (void)samples, (void)format, (void)width, (void)height;
}

static PFNGLTEXSTORAGE2DPROC real_texture_storage;

static void note_texture_size(GLenum target, GLsizei levels, GLenum format, GLsizei width,
                              GLsizei height) {
    (void)height;
    widest_asked = width;
    real_texture_storage(target, levels, format, 1, 1);
}

TEST_EACH(a_failed_resize_keeps_the_old_picture, 2) {
    wg_context *gl = open_antialiased(2, row);
    fill(gl, 1, 0, 0, 1);

    real_texture_storage = driver_of(gl)->TexStorage2D;
    driver_of(gl)->TexStorage2D = note_texture_size;
    driver_of(gl)->RenderbufferStorageMultisample = fail_renderbuffer;
    ck_assert(!wg_resize(gl, INT32_MAX, INT32_MAX));
    expect_error(gl, WG_OUT_OF_MEMORY);
    ck_assert_int_le(widest_asked, 8192);

    expect_size(gl, CANVAS_SIZE, CANVAS_SIZE);
    expect_pixel(gl, 15, 15, 255, 0, 0, 255);
}

TEST(a_lost_canvas_comes_back_at_its_latest_size) {
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_lose_context");
    wg_loseContext(gl);
    ck_assert_uint_eq(wg_getError(gl), WG_CONTEXT_LOST_WEBGL);
    ck_assert(wg_resize(gl, 5, 6));
    expect_size(gl, 0, 0);
    ck_assert_uint_eq(wg_checkFramebufferStatus(gl, WG_FRAMEBUFFER), WG_FRAMEBUFFER_UNSUPPORTED);

    ck_assert(wg_restore(gl, NULL));
    expect_size(gl, 5, 6);
}

TEST_EACH(drawingBufferStorage_changes_the_format, 2) {
    wg_context *gl = open_antialiased(2, row);
    uint8_t pixels[2][3][4] = {0};

    wg_drawingBufferStorage(gl, WG_SRGB8_ALPHA8, 3, 2);
    expect_size(gl, 3, 2);
    fill(gl, 0.5F, 0, 0, 1);
    expect_pixel(gl, 0, 0, 188, 0, 0, 255);

    need_extension(gl, "EXT_color_buffer_float");
    wg_drawingBufferStorage(gl, WG_RGBA16F, 1, 1);
    ck_assert(wg_resize(gl, 3, 2));
    ck_assert_uint_eq(wg_drawingBufferFormat(gl), WG_RGBA16F);
    fill(gl, 2, 0.25F, -1, 1);
    expect_float_pixel(gl, 2, 1, 2, 0.25F, -1, 1);

    ck_assert(wg_read_canvas(gl, wg_bytes(pixels, sizeof pixels)));
    ck_assert_mem_eq(pixels[1][2], ((const uint8_t[]){255, 64, 0, 255}), 4);
}

TEST(drawingBufferStorage_checks_its_arguments) {
    wg_context *gl = open_context(1);
    const int most = wg_getParameter(gl, WG_MAX_RENDERBUFFER_SIZE).i;
    wg_drawingBufferStorage(gl, WG_SRGB8_ALPHA8, 1, 1);
    expect_error(gl, WG_INVALID_ENUM);
    wg_drawingBufferStorage(gl, WG_RGBA4, 1, 1);
    expect_error(gl, WG_INVALID_ENUM);
    wg_drawingBufferStorage(gl, WG_RGBA8, most + 1, 1);
    expect_error(gl, WG_INVALID_VALUE);
    expect_size(gl, CANVAS_SIZE, CANVAS_SIZE);

    wg_options options = test_options(2);
    options.alpha = false;
    gl = open_context_with(&options);
    wg_drawingBufferStorage(gl, WG_RGBA8, 1, 1);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(storage_past_the_limit_of_pixels_is_smaller) {
    wg_context *gl = open_context(2);
    const int32_t most = wg_getParameter(gl, WG_MAX_RENDERBUFFER_SIZE).i;
    if (most <= 8192) skip_test("No size that this device takes is past the limit.");

    wg_drawingBufferStorage(gl, WG_RGBA8, 8194, 8192);
    expect_no_error(gl);
    expect_size(gl, 4097, 4096);
    expect_message("past the limit");
}
