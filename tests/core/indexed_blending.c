// OES_draw_buffers_indexed, and how the plain calls meet it.

#include "core.h"

#define INDEXED "OES_draw_buffers_indexed"

static void expect_factors(wg_context *gl, wg_uint buf, wg_enum src_rgb, wg_enum dst_rgb,
                           wg_enum src_alpha, wg_enum dst_alpha) {
    expect_indexed(gl, WG_BLEND_SRC_RGB, buf, src_rgb);
    expect_indexed(gl, WG_BLEND_DST_RGB, buf, dst_rgb);
    expect_indexed(gl, WG_BLEND_SRC_ALPHA, buf, src_alpha);
    expect_indexed(gl, WG_BLEND_DST_ALPHA, buf, dst_alpha);
}

// Two RGBA8 targets of 51 102 153 204, blending on, and a colour of 102 51 51 102 to draw.
static void use_blend_scene(wg_context *gl) {
    use_two_targets(gl, WG_RGBA8, WG_RGBA8);
    clear_to(gl, 0.2F, 0.4F, 0.6F, 0.8F);
    use_color(gl, 2, 0.4F, 0.2F, 0.2F, 0.4F);
    wg_enable(gl, WG_BLEND);
}

TEST(each_buffer_has_its_own_factors) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    use_blend_scene(gl);

    wg_blendFuncSeparateiOES(gl, 0, WG_ONE, WG_ONE, WG_ZERO, WG_ZERO);
    wg_blendFuncSeparateiOES(gl, 1, WG_SRC_ALPHA, WG_ONE_MINUS_SRC_ALPHA, WG_ZERO, WG_ZERO);
    expect_factors(gl, 0, WG_ONE, WG_ONE, WG_ZERO, WG_ZERO);
    expect_factors(gl, 1, WG_SRC_ALPHA, WG_ONE_MINUS_SRC_ALPHA, WG_ZERO, WG_ZERO);
    expect_factors(gl, 2, WG_ONE, WG_ZERO, WG_ONE, WG_ZERO);
    expect_parameter(gl, WG_BLEND_DST_RGB, WG_ONE);

    draw_triangle(gl);
    expect_attachment(gl, 0, 153, 153, 204, 0);
    expect_attachment(gl, 1, 71, 82, 112, 0);
}

TEST(every_draw_buffer_blends_by_itself) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    static const wg_enum formats[8] = {WG_RGBA8, WG_RGBA8, WG_RGBA8, WG_RGBA8,
                                       WG_RGBA8, WG_RGBA8, WG_RGBA8, WG_RGBA8};
    const int count = (int)draw_buffer_count(gl);
    use_targets(gl, formats, count, NULL);
    use_color(gl, count, 0.2F, 0.2F, 0.2F, 0.2F);
    wg_blendFunc(gl, WG_ONE, WG_ONE);

    for (int chosen = 0; chosen < count; chosen++) {
        clear_to(gl, 0.4F, 0.4F, 0.4F, 0.4F);
        wg_enableiOES(gl, WG_BLEND, chosen);
        draw_triangle(gl);
        wg_disableiOES(gl, WG_BLEND, chosen);

        for (int buf = 0; buf < count; buf++) {
            const int level = buf == chosen ? 153 : 51;
            expect_attachment(gl, buf, level, level, level, level);
        }
    }
}

TEST(bad_factors_and_indices_change_nothing) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    use_blend_scene(gl);
    wg_blendFunciOES(gl, 1, WG_ONE, WG_ONE);

    wg_blendFuncSeparateiOES(gl, draw_buffer_count(gl), WG_ONE, WG_ONE, WG_ZERO, WG_ZERO);
    expect_error(gl, WG_INVALID_VALUE);
    expect_message("blendFuncSeparateiOES: there is no draw buffer");
    wg_blendFunciOES(gl, UINT32_MAX, WG_ONE, WG_ONE);
    expect_error(gl, WG_INVALID_VALUE);

    for (int place = 0; place < 4; place++) {
        wg_enum factors[4] = {WG_ZERO, WG_ZERO, WG_ZERO, WG_ZERO};
        factors[place] = 7;
        wg_blendFuncSeparateiOES(gl, 1, factors[0], factors[1], factors[2], factors[3]);
        expect_error(gl, WG_INVALID_ENUM);
        expect_message("factor cannot be 7. Use a blend factor");
    }

    wg_blendFuncSeparateiOES(gl, 1, WG_CONSTANT_COLOR, WG_CONSTANT_ALPHA, WG_ZERO, WG_ZERO);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_blendFunciOES(gl, 1, WG_ONE_MINUS_CONSTANT_ALPHA, WG_ONE_MINUS_CONSTANT_COLOR);
    expect_error(gl, WG_INVALID_OPERATION);

    expect_factors(gl, 1, WG_ONE, WG_ONE, WG_ONE, WG_ONE);
    draw_triangle(gl);
    expect_attachment(gl, 1, 153, 153, 204, 255);
}

TEST(a_factor_that_shares_low_bits_with_the_stored_one_is_refused) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    use_blend_scene(gl);
    wg_blendFunc(gl, WG_SRC_ALPHA, WG_ZERO);

    static const wg_enum lookalikes[] = {0x8302, 0x10302, 0x80000302, 0x02};
    for (size_t index = 0; index < COUNT_OF(lookalikes); index++) {
        wg_blendFunciOES(gl, 0, lookalikes[index], WG_ZERO);
        expect_error(gl, WG_INVALID_ENUM);
        wg_blendFunc(gl, lookalikes[index], WG_ZERO);
        expect_error(gl, WG_INVALID_ENUM);
    }

    expect_factors(gl, 0, WG_SRC_ALPHA, WG_ZERO, WG_SRC_ALPHA, WG_ZERO);
    draw_triangle(gl);
    expect_attachment(gl, 0, 41, 20, 20, 41);
}

TEST(each_buffer_has_its_own_equations) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    use_blend_scene(gl);
    wg_blendFunc(gl, WG_ONE, WG_ONE);

    wg_blendEquationSeparateiOES(gl, 1, WG_FUNC_ADD, WG_FUNC_SUBTRACT);
    wg_blendEquationSeparateiOES(gl, draw_buffer_count(gl), WG_FUNC_ADD, WG_FUNC_SUBTRACT);
    expect_error(gl, WG_INVALID_VALUE);
    wg_blendEquationiOES(gl, 0, 0x9294); // ES 3.2's MULTIPLY
    expect_error(gl, WG_INVALID_ENUM);
    wg_blendEquation(gl, 0x9294);
    expect_error(gl, WG_INVALID_ENUM);

    for (wg_uint buf = 0; buf < draw_buffer_count(gl); buf++) {
        expect_indexed(gl, WG_BLEND_EQUATION_RGB, buf, WG_FUNC_ADD);
        expect_indexed(gl, WG_BLEND_EQUATION_ALPHA, buf, buf == 1 ? WG_FUNC_SUBTRACT : WG_FUNC_ADD);
    }
    draw_triangle(gl);
    expect_attachment(gl, 0, 153, 153, 204, 255);
    expect_attachment(gl, 1, 153, 153, 204, 0);

    wg_blendEquationiOES(gl, 0, WG_MIN);
    draw_triangle(gl);
    expect_attachment(gl, 0, 102, 51, 51, 102);
}

// A layer that compares the plain call with buffer 0 alone drops the second call here.
TEST_EACH(a_repeated_plain_call_undoes_an_indexed_one, 4) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    use_blend_scene(gl);
    wg_blendFunc(gl, WG_ONE, WG_ZERO);

    if (row == 0) {
        wg_blendFunciOES(gl, 1, WG_ONE, WG_ONE);
        wg_blendFunc(gl, WG_ONE, WG_ZERO);
    } else if (row == 1) {
        wg_blendEquationiOES(gl, 1, WG_MAX);
        wg_blendEquation(gl, WG_FUNC_ADD);
    } else if (row == 2) {
        wg_colorMaskiOES(gl, 1, false, false, false, false);
        wg_colorMask(gl, true, true, true, true);
    } else {
        wg_blendFunc(gl, WG_ZERO, WG_ZERO);
        wg_disable(gl, WG_BLEND);
        wg_enableiOES(gl, WG_BLEND, 1);
        wg_disable(gl, WG_BLEND);
    }

    draw_triangle(gl);
    draw_triangle(gl);
    expect_attachment(gl, 0, 102, 51, 51, 102);
    expect_attachment(gl, 1, 102, 51, 51, 102);
    expect_indexed(gl, WG_BLEND_DST_RGB, 1, WG_ZERO);
    expect_indexed(gl, WG_BLEND_EQUATION_RGB, 1, WG_FUNC_ADD);
}

TEST(isEnabled_tells_of_buffer_0) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    use_blend_scene(gl);
    wg_blendFunc(gl, WG_ZERO, WG_ONE);
    wg_disable(gl, WG_BLEND);

    wg_enableiOES(gl, WG_BLEND, 1);
    ck_assert(!wg_isEnabled(gl, WG_BLEND));
    draw_triangle(gl);
    expect_attachment(gl, 0, 102, 51, 51, 102);
    expect_attachment(gl, 1, 51, 102, 153, 204);

    wg_enableiOES(gl, WG_BLEND, 0);
    ck_assert(wg_isEnabled(gl, WG_BLEND));
    expect_parameter(gl, WG_BLEND, true);
}

TEST(only_blending_has_indexed_enables) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);

    wg_enableiOES(gl, WG_DEPTH_TEST, 0);
    expect_error(gl, WG_INVALID_ENUM);
    wg_disableiOES(gl, WG_DITHER, 0);
    expect_error(gl, WG_INVALID_ENUM);
    wg_enableiOES(gl, WG_BLEND, draw_buffer_count(gl));
    expect_error(gl, WG_INVALID_VALUE);

    ck_assert(!wg_isEnabled(gl, WG_DEPTH_TEST) && !wg_isEnabled(gl, WG_BLEND));
    ck_assert(wg_isEnabled(gl, WG_DITHER));
}

TEST(indexed_queries_need_the_extension_and_a_buffer) {
    wg_context *gl = open_context(2);
    ck_assert_uint_eq(wg_getIndexedParameter(gl, WG_COLOR_WRITEMASK, 0).type, WG_VALUE_NULL);
    expect_error(gl, WG_INVALID_ENUM);
    need_extension(gl, INDEXED);

    const wg_uint count = draw_buffer_count(gl);
    ck_assert_uint_eq(wg_getIndexedParameter(gl, WG_COLOR_WRITEMASK, count).type, WG_VALUE_NULL);
    expect_error(gl, WG_INVALID_VALUE);
    ck_assert_uint_eq(wg_getIndexedParameter(gl, WG_COLOR_WRITEMASK, -1).type, WG_VALUE_NULL);
    expect_error(gl, WG_INVALID_VALUE);
    ck_assert_uint_eq(wg_getIndexedParameter(gl, WG_BLEND, 0).type, WG_VALUE_NULL);
    expect_error(gl, WG_INVALID_ENUM);

    const wg_value mask = wg_getIndexedParameter(gl, WG_COLOR_WRITEMASK, count - 1);
    ck_assert_uint_eq(mask.type, WG_VALUE_BOOLS);
    ck_assert_uint_eq(mask.count, 4);
    ck_assert(memcmp(mask.uints, (const uint32_t[]){1, 1, 1, 1}, sizeof mask.uints) == 0);
}

// Each of these repeats the initial state, which must not hide the missing extension.
TEST_EACH(indexed_calls_are_refused_before_getExtension, 2) {
    wg_context *gl = open_context(row + 1);

    wg_blendFuncSeparateiOES(gl, 0, WG_ONE, WG_ZERO, WG_ONE, WG_ZERO);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message(INDEXED);
    wg_blendFunciOES(gl, 0, WG_ONE, WG_ZERO);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_blendEquationSeparateiOES(gl, 0, WG_FUNC_ADD, WG_FUNC_ADD);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_blendEquationiOES(gl, 0, WG_FUNC_ADD);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_colorMaskiOES(gl, 0, true, true, true, true);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_disableiOES(gl, WG_BLEND, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_enableiOES(gl, WG_BLEND, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    ck_assert(!wg_isEnabled(gl, WG_BLEND));
}

TEST(each_buffer_has_its_own_colour_mask) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    use_blend_scene(gl);

    wg_colorMaskiOES(gl, 0, true, false, false, true);
    wg_colorMaskiOES(gl, 1, false, true, true, false);
    wg_colorMaskiOES(gl, draw_buffer_count(gl), false, false, false, false);
    expect_error(gl, WG_INVALID_VALUE);

    const wg_value mask = wg_getIndexedParameter(gl, WG_COLOR_WRITEMASK, 1);
    ck_assert(memcmp(mask.uints, (const uint32_t[]){0, 1, 1, 0}, sizeof mask.uints) == 0);
    draw_triangle(gl);
    expect_attachment(gl, 0, 102, 102, 153, 102);
    expect_attachment(gl, 1, 51, 51, 51, 204);

    clear_to(gl, 1, 1, 1, 1);
    expect_attachment(gl, 0, 255, 102, 153, 255);
    expect_attachment(gl, 1, 51, 255, 255, 204);
}

TEST(a_buffer_without_an_output_must_be_masked) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    use_blend_scene(gl);
    use_color(gl, 1, 1, 0, 0, 1);

    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("no output for draw buffer 1");
    expect_attachment(gl, 0, 51, 102, 153, 204);

    wg_colorMaskiOES(gl, 1, false, false, false, false);
    draw_triangle(gl);
    expect_attachment(gl, 0, 255, 0, 0, 255);
    expect_attachment(gl, 1, 51, 102, 153, 204);

    wg_colorMaskiOES(gl, 1, false, false, false, true);
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(constant_colour_and_constant_alpha_cannot_share_a_draw) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    use_blend_scene(gl);
    wg_blendColor(gl, 0.5F, 1, 0, 0.25F);

    wg_blendFunciOES(gl, 0, WG_CONSTANT_COLOR, WG_ZERO);
    wg_blendFunciOES(gl, 1, WG_CONSTANT_ALPHA, WG_ZERO);
    expect_no_error(gl);
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_attachment(gl, 0, 51, 102, 153, 204);

    wg_disableiOES(gl, WG_BLEND, 1);
    draw_triangle(gl);
    expect_attachment(gl, 0, 51, 51, 0, 26);
    expect_attachment(gl, 1, 102, 51, 51, 102);

    // The extension's rule is about active draw buffers.
    wg_enableiOES(gl, WG_BLEND, 1);
    wg_drawBuffers(gl, (const wg_enum[]){WG_NONE, WG_COLOR_ATTACHMENT1}, 2);
    draw_triangle(gl);
    expect_attachment(gl, 1, 26, 13, 13, 26);
}

TEST(the_extension_is_found_in_any_case_and_only_in_webgl_2) {
    ck_assert(!wg_getExtension(open_context(1), INDEXED));
    need_extension(open_context(2), INDEXED);

    wg_context *gl = open_context(2);
    ck_assert(wg_getExtension(gl, "oes_DRAW_buffers_indexed"));
    wg_blendFunciOES(gl, 1, WG_ONE, WG_ONE);
    expect_indexed(gl, WG_BLEND_DST_RGB, 1, WG_ONE);
}

TEST(plain_state_from_before_getExtension_is_in_every_buffer) {
    wg_context *gl = open_context(2);
    wg_blendFunc(gl, WG_DST_COLOR, WG_SRC_COLOR);
    wg_blendEquation(gl, WG_MAX);
    need_extension(gl, INDEXED);

    const wg_uint last = draw_buffer_count(gl) - 1;
    expect_factors(gl, last, WG_DST_COLOR, WG_SRC_COLOR, WG_DST_COLOR, WG_SRC_COLOR);
    expect_indexed(gl, WG_BLEND_EQUATION_ALPHA, last, WG_MAX);
}

TEST(zeroing_a_new_target_ignores_and_keeps_indexed_masks) {
    wg_context *gl = open_context(2);
    need_extension(gl, INDEXED);
    wg_colorMaskiOES(gl, 0, false, true, true, true);
    wg_colorMaskiOES(gl, 1, true, false, true, true);

    use_two_targets(gl, WG_RGBA8, WG_RGBA8);
    use_color(gl, 2, 1, 1, 1, 1);
    draw_triangle(gl);
    expect_attachment(gl, 0, 0, 255, 255, 255);
    expect_attachment(gl, 1, 255, 0, 255, 255);
}
