// clear, the clearBuffer calls and invalidation.

#include "replacing.h"
#include "targets.h"

TEST(clear_obeys_the_mask_and_the_scissor) {
    wg_context *gl = open_context(1);
    wg_colorMask(gl, true, false, true, true);
    wg_enable(gl, WG_SCISSOR_TEST);
    wg_scissor(gl, 0, 0, 4, 4);
    fill(gl, 1, 1, 0.5F, 1);
    expect_pixel(gl, 3, 3, 255, 0, 128, 255);
    expect_pixel(gl, 4, 3, 0, 0, 0, 0);

    wg_clear(gl, WG_COLOR_BUFFER_BIT | 1);
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(each_buffer_is_cleared_with_its_own_type) {
    wg_context *gl = open_context(2);
    use_targets(gl, (const wg_enum[]){WG_RGBA8, WG_RGBA32I, WG_RGBA32UI}, 3, NULL);
    const float floats[4] = {1, 0, 1, 0};
    const int32_t ints[4] = {-1, 2, -3, 4};
    const uint32_t uints[4] = {UINT32_MAX, 6, 7, 8};

    wg_clearBufferfv(gl, WG_COLOR, 0, floats, 4);
    wg_clearBufferiv(gl, WG_COLOR, 1, ints, 4);
    wg_clearBufferuiv(gl, WG_COLOR, 2, uints, 4);
    wg_clearBufferiv(gl, WG_COLOR, 3, ints, 4); // no image, so no type
    expect_no_error(gl);

    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("clearBufferiv");
    wg_clearBufferuiv(gl, WG_COLOR, 1, uints, 4);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_clearBufferiv(gl, WG_COLOR, 0, ints, 4);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_clearBufferfv(gl, WG_COLOR, 2, floats, 4);
    expect_error(gl, WG_INVALID_OPERATION);

    uint32_t pixel[4] = {0};
    expect_pixel(gl, 0, 0, 255, 0, 255, 0);
    wg_readBuffer(gl, WG_COLOR_ATTACHMENT1);
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA_INTEGER, WG_INT, wg_bytes(pixel, sizeof pixel));
    ck_assert_mem_eq(pixel, ints, sizeof pixel);
    wg_readBuffer(gl, WG_COLOR_ATTACHMENT2);
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA_INTEGER, WG_UNSIGNED_INT, wg_bytes(pixel, sizeof pixel));
    ck_assert_mem_eq(pixel, uints, sizeof pixel);
}

TEST(clearBuffer_sets_depth_and_stencil) {
    wg_context *gl = open_context(2);
    test_depth_and_stencil(gl, 5);

    wg_clearBufferfi(gl, WG_DEPTH_STENCIL, 0, 0.25F, 4);
    wg_clearBufferiv(gl, WG_STENCIL, 0, (const int32_t[]){5}, 1);
    draw_green(gl);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);

    wg_clearBufferfv(gl, WG_DEPTH, 0, (const float[]){0.75F}, 1);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

TEST(clearBuffer_checks_its_arguments) {
    wg_context *gl = open_context(2);
    const float ones[4] = {1, 1, 1, 1};

    wg_clearBufferfv(gl, WG_STENCIL, 0, ones, 4);
    expect_error(gl, WG_INVALID_ENUM);
    wg_clearBufferuiv(gl, WG_NONE, 0, (const uint32_t[4]){0}, 4);
    expect_error(gl, WG_INVALID_ENUM);
    wg_clearBufferfi(gl, WG_COLOR, 0, 1, 1);
    expect_error(gl, WG_INVALID_ENUM);
    wg_clearBufferfv(gl, WG_COLOR, 0, ones, 3);
    expect_error(gl, WG_INVALID_VALUE);
    wg_clearBufferfv(gl, WG_COLOR, 0, NULL, 4);
    expect_error(gl, WG_INVALID_VALUE);
    wg_clearBufferfv(gl, WG_COLOR, 8, ones, 4);
    expect_error(gl, WG_INVALID_VALUE);
    wg_clearBufferfv(gl, WG_DEPTH, 1, ones, 4);
    expect_error(gl, WG_INVALID_VALUE);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);

    gl = open_context(1);
    wg_clearBufferfv(gl, WG_COLOR, 0, ones, 4);
    expect_error(gl, WG_INVALID_OPERATION);
}

// --- Clears that stand in for zeroing ------------------------------------------------------------

TEST_EACH(a_partial_clear_never_shows_the_last_frame, 3) {
    wg_context *gl = open_context(2);
    fill(gl, 1, 1, 1, 1);
    wg_present(gl);

    if (row == 0) wg_colorMask(gl, false, true, true, true);
    if (row == 1) wg_enable(gl, WG_RASTERIZER_DISCARD);
    if (row == 2) wg_enable(gl, WG_SCISSOR_TEST);
    wg_scissor(gl, 0, 0, CANVAS_SIZE, CANVAS_SIZE - 1);
    fill(gl, 0, 0, 0, 0);
    expect_pixel(gl, 0, CANVAS_SIZE - 1, 0, 0, 0, 0);
}

TEST_EACH(a_masked_clear_never_keeps_the_last_depth_or_stencil, 2) {
    wg_context *gl = open_context(2);
    wg_clearBufferfi(gl, WG_DEPTH_STENCIL, 0, 0, 0xff);
    wg_present(gl);

    if (row == 0) wg_depthMask(gl, false);
    if (row == 1) wg_stencilMask(gl, 0x7f);
    wg_clear(gl, EVERY_BUFFER);
    test_depth_and_stencil(gl, 0);
    draw_green(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

static int own_clears;

static void count_color_clear(GLenum buffer, GLint index, const GLfloat *values) {
    (void)buffer, (void)index, (void)values;
    own_clears++;
}

static void count_depth_clear(GLenum buffer, GLint index, GLfloat depth, GLint stencil) {
    (void)buffer, (void)index, (void)depth, (void)stencil;
    own_clears++;
}

TEST(a_frame_that_starts_with_full_clears_is_cleared_once) {
    wg_options options = test_options(2);
    options.stencil = false;
    wg_context *gl = open_context_with(&options);
    driver_of(gl)->ClearBufferfv = count_color_clear;
    driver_of(gl)->ClearBufferfi = count_depth_clear;

    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    wg_clear(gl, WG_DEPTH_BUFFER_BIT);
    draw_green(gl);
    ck_assert_int_eq(own_clears, 0);

    wg_present(gl);
    draw_triangle(gl);
    ck_assert_int_eq(own_clears, 2);
}

TEST(a_scissor_box_may_end_past_the_largest_integer) {
    wg_context *gl = open_context(2);
    wg_enable(gl, WG_SCISSOR_TEST);
    wg_scissor(gl, 2, 2, INT32_MAX, INT32_MAX);
    fill(gl, 1, 0, 0, 1);
    expect_pixel(gl, 1, 1, 0, 0, 0, 0);
    expect_pixel(gl, 9, 9, 255, 0, 0, 255);

    draw_green(gl);
    expect_pixel(gl, 1, 1, 0, 0, 0, 0);
    expect_pixel(gl, 9, 9, 0, 255, 0, 255);
}

// --- Invalidation --------------------------------------------------------------------------------

TEST(an_invalidated_renderbuffer_is_as_new) {
    wg_context *gl = open_context(2);
    skip_under_quirk(gl, "no_invalidation");
    use_target(gl, WG_RGBA8);
    fill(gl, 1, 0, 0, 1);
    wg_invalidateSubFramebuffer(gl, WG_FRAMEBUFFER, LIST(WG_COLOR_ATTACHMENT0), 1, 0, 99, 99);
    expect_pixel(gl, 0, 0, 255, 0, 0, 255);
    wg_invalidateSubFramebuffer(gl, WG_FRAMEBUFFER, LIST(WG_COLOR_ATTACHMENT0), -1, 0, 99, 99);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);

    use_canvas(gl);
    wg_clearBufferfi(gl, WG_DEPTH_STENCIL, 0, 0, 0);
    test_depth_and_stencil(gl, 0);
    draw_green(gl);
    wg_invalidateFramebuffer(gl, WG_READ_FRAMEBUFFER, LIST(WG_DEPTH, WG_STENCIL));
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

TEST(invalidating_one_aspect_keeps_the_other) {
    wg_context *gl = open_context(2);
    wg_clearBufferfi(gl, WG_DEPTH_STENCIL, 0, 1, 9);
    wg_invalidateFramebuffer(gl, WG_FRAMEBUFFER, LIST(WG_DEPTH));
    test_depth_and_stencil(gl, 9);
    draw_green(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

TEST(invalidation_checks_its_arguments) {
    wg_context *gl = open_context(2);
    fill(gl, 1, 0, 0, 1);
    wg_invalidateFramebuffer(gl, WG_FRAMEBUFFER, LIST(WG_COLOR, WG_COLOR_ATTACHMENT0));
    expect_error(gl, WG_INVALID_ENUM);
    wg_invalidateSubFramebuffer(gl, WG_FRAMEBUFFER, LIST(WG_COLOR), 0, 0, -1, 1);
    expect_error(gl, WG_INVALID_VALUE);
    expect_pixel(gl, 0, 0, 255, 0, 0, 255);

    bind_new_framebuffer(gl);
    wg_invalidateFramebuffer(gl, WG_FRAMEBUFFER, LIST(WG_DEPTH_STENCIL_ATTACHMENT));
    expect_no_error(gl);
    wg_invalidateFramebuffer(gl, WG_FRAMEBUFFER, LIST(WG_COLOR));
    expect_error(gl, WG_INVALID_ENUM);
    wg_invalidateFramebuffer(gl, WG_FRAMEBUFFER, LIST(WG_COLOR_ATTACHMENT8));
    expect_error(gl, WG_INVALID_OPERATION);
}
