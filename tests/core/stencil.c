// The stencil calls, and WebGL's rule that front and back agree.

#include "core.h"

static wg_context *open_stencil_scene(uint32_t version, bool depth, bool stencil) {
    wg_options options = test_options(version);
    options.depth = depth;
    options.stencil = stencil;

    wg_context *gl = open_context_with(&options);
    use_color(gl, 1, 0, 1, 0, 1);
    wg_enable(gl, WG_STENCIL_TEST);
    return gl;
}

// Clears, draws a front face that passes the test if it is legal, and checks error and pixel.
#define expect_draw(gl, error)                                                                     \
    do {                                                                                           \
        clear_to(gl, 0, 0, 0, 1);                                                                  \
        draw_triangle(gl);                                                                         \
        expect_error(gl, error);                                                                   \
        expect_pixel(gl, 0, 0, 0, (error) ? 0 : 255, 0, 255);                                      \
    } while (0)

TEST(one_face_can_be_set_alone) {
    wg_context *gl = open_stencil_scene(1, true, true);
    wg_stencilFuncSeparate(gl, WG_FRONT, WG_LESS, 0, 1110011);
    expect_no_error(gl);

    expect_parameter(gl, WG_STENCIL_FUNC, WG_LESS);
    expect_parameter(gl, WG_STENCIL_VALUE_MASK, 1110011);
    expect_parameter(gl, WG_STENCIL_REF, 0);
    expect_parameter(gl, WG_STENCIL_BACK_FUNC, WG_ALWAYS);
    expect_parameter(gl, WG_STENCIL_BITS, 8);
    expect_draw(gl, WG_INVALID_OPERATION);
    expect_message("value masks differ");
}

TEST(masks_keep_all_their_bits_and_references_clamp) {
    wg_context *gl = open_stencil_scene(2, true, true);
    expect_parameter(gl, WG_STENCIL_VALUE_MASK, 4294967295U);
    expect_parameter(gl, WG_STENCIL_WRITEMASK, 4294967295U);
    expect_parameter(gl, WG_STENCIL_BACK_VALUE_MASK, 4294967295U);
    expect_parameter(gl, WG_STENCIL_BACK_WRITEMASK, 4294967295U);

    wg_stencilFunc(gl, WG_EQUAL, 300, 0xff);
    expect_parameter(gl, WG_STENCIL_REF, 255);
    wg_clearStencil(gl, 255);
    wg_clear(gl, WG_STENCIL_BUFFER_BIT);
    expect_draw(gl, WG_NO_ERROR);

    wg_stencilFunc(gl, WG_EQUAL, -1, 0xff);
    expect_parameter(gl, WG_STENCIL_BACK_REF, 0);
    wg_stencilMask(gl, 0x1ff);
    expect_parameter(gl, WG_STENCIL_WRITEMASK, 511);
    expect_parameter(gl, WG_STENCIL_CLEAR_VALUE, 255);
}

TEST(faces_must_agree_only_when_a_stencil_buffer_is_tested) {
    wg_context *without = open_stencil_scene(2, true, false);
    wg_stencilFuncSeparate(without, WG_FRONT, WG_ALWAYS, 1, UINT32_MAX);
    expect_draw(without, WG_NO_ERROR);

    wg_context *gl = open_stencil_scene(2, true, true);
    wg_stencilFuncSeparate(gl, WG_FRONT, WG_ALWAYS, 1, UINT32_MAX);
    wg_disable(gl, WG_STENCIL_TEST);
    expect_draw(gl, WG_NO_ERROR);
    wg_enable(gl, WG_STENCIL_TEST);
    expect_draw(gl, WG_INVALID_OPERATION);
    expect_message("references differ");

    use_targets(gl, (const wg_enum[]){WG_RGBA8}, 1, NULL);
    expect_draw(gl, WG_NO_ERROR);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, WG_NULL(wg_framebuffer));
    expect_draw(gl, WG_INVALID_OPERATION);
}

TEST(faces_are_compared_in_the_buffers_bits) {
    static const struct {
        wg_int front_ref, back_ref;
        wg_uint front_mask, back_mask;
        wg_enum error;
    } rows[] = {
        {0, 0, 0xff, 0xff, WG_NO_ERROR},
        {0, 0, 0x1ff, 0xff, WG_NO_ERROR},
        {255, 300, 0xff, 0xff, WG_NO_ERROR},
        {-1, 0, 0xff, 0xff, WG_NO_ERROR},
        {0, 256, 0xff, 0xff, WG_INVALID_OPERATION},
        {0, 0, 0xff, 0xff, WG_NO_ERROR},
        {0, 0, 0x7f, 0xff, WG_INVALID_OPERATION},
    };

    wg_context *gl = open_stencil_scene(2, true, true);
    for (size_t index = 0; index < COUNT_OF(rows); index++) {
        wg_stencilFuncSeparate(gl, WG_FRONT, WG_ALWAYS, rows[index].front_ref,
                               rows[index].front_mask);
        wg_stencilFuncSeparate(gl, WG_BACK, WG_NEVER, rows[index].back_ref, rows[index].back_mask);
        expect_draw(gl, rows[index].error);
    }
}

TEST(write_masks_must_agree_too) {
    wg_context *gl = open_stencil_scene(2, true, true);
    expect_draw(gl, WG_NO_ERROR);

    wg_stencilMaskSeparate(gl, WG_BACK, 0x0f);
    expect_draw(gl, WG_INVALID_OPERATION);
    expect_message("write masks differ");
    wg_stencilMaskSeparate(gl, WG_BACK, 0x1ff);
    expect_draw(gl, WG_NO_ERROR);
}

TEST_EACH(without_a_depth_buffer_the_depth_test_passes, 2) {
    wg_context *gl = open_stencil_scene(row + 1, false, true);
    wg_enable(gl, WG_DEPTH_TEST);
    wg_depthFunc(gl, WG_NEVER);

    expect_draw(gl, WG_NO_ERROR);
    expect_parameter(gl, WG_DEPTH_BITS, 0);
}

TEST_EACH(without_a_stencil_buffer_the_stencil_test_passes, 2) {
    wg_context *gl = open_stencil_scene(row + 1, true, false);
    wg_stencilFunc(gl, WG_NEVER, 5, 255);

    expect_draw(gl, WG_NO_ERROR);
    expect_parameter(gl, WG_STENCIL_BITS, 0);
    expect_parameter(gl, WG_STENCIL_REF, 5);
}

TEST(bad_enums_change_nothing) {
    wg_context *gl = open_stencil_scene(2, true, true);

    wg_stencilFuncSeparate(gl, 0, WG_ALWAYS, 0, UINT32_MAX); // a repeat, but for its face
    expect_error(gl, WG_INVALID_ENUM);
    expect_message("stencilFuncSeparate: face cannot be 0. Use FRONT, BACK or FRONT_AND_BACK.");
    wg_stencilFuncSeparate(gl, WG_FRONT, 0, 1, 1);
    expect_error(gl, WG_INVALID_ENUM);
    wg_stencilFunc(gl, WG_ALWAYS + 1, 1, 1);
    expect_error(gl, WG_INVALID_ENUM);
    wg_stencilMaskSeparate(gl, WG_CW, UINT32_MAX);
    expect_error(gl, WG_INVALID_ENUM);
    wg_stencilOpSeparate(gl, 0, WG_KEEP, WG_KEEP, WG_KEEP);
    expect_error(gl, WG_INVALID_ENUM);
    wg_stencilOp(gl, WG_ONE, WG_ZERO, WG_ZERO);
    expect_error(gl, WG_INVALID_ENUM);
    wg_stencilOp(gl, WG_ZERO, WG_DECR + 1, WG_ZERO);
    expect_error(gl, WG_INVALID_ENUM);
    wg_stencilOp(gl, WG_ZERO, WG_ZERO, WG_LESS);
    expect_error(gl, WG_INVALID_ENUM);
    expect_message("zpass cannot be LESS");

    expect_parameter(gl, WG_STENCIL_FUNC, WG_ALWAYS);
    expect_parameter(gl, WG_STENCIL_REF, 0);
    expect_parameter(gl, WG_STENCIL_FAIL, WG_KEEP);
    expect_draw(gl, WG_NO_ERROR);
}

TEST(a_plain_call_sets_the_face_that_a_separate_one_left) {
    wg_context *gl = open_stencil_scene(2, true, true);
    wg_stencilFuncSeparate(gl, WG_BACK, WG_NEVER, 0, UINT32_MAX);
    wg_stencilOpSeparate(gl, WG_BACK, WG_ZERO, WG_INCR, WG_DECR);
    expect_parameter(gl, WG_STENCIL_BACK_PASS_DEPTH_FAIL, WG_INCR);
    expect_parameter(gl, WG_STENCIL_PASS_DEPTH_FAIL, WG_KEEP);
    draw_back_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);

    wg_stencilFunc(gl, WG_ALWAYS, 0, UINT32_MAX);
    wg_stencilOp(gl, WG_KEEP, WG_KEEP, WG_KEEP);
    expect_parameter(gl, WG_STENCIL_BACK_PASS_DEPTH_PASS, WG_KEEP);
    draw_back_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}
