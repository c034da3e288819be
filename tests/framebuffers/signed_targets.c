// EXT_render_snorm.

#include "support.h"

static const struct {
    wg_enum name;
    int channels;
    bool is_wide;
} formats[] = {
    {WG_R8_SNORM, 1, false},     {WG_RG8_SNORM, 2, false},     {WG_RGBA8_SNORM, 4, false},
    {WG_R16_SNORM_EXT, 1, true}, {WG_RG16_SNORM_EXT, 2, true}, {WG_RGBA16_SNORM_EXT, 4, true},
};

static void expect_storage(wg_context *gl, int row, wg_enum error) {
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, formats[row].name, CANVAS_SIZE, CANVAS_SIZE);
    expect_error(gl, error);
}

TEST_EACH(a_renderbuffer_needs_each_extension_of_its_format, COUNT_OF(formats)) {
    wg_context *gl = open_context(2);
    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, wg_createRenderbuffer(gl));
    expect_storage(gl, row, WG_INVALID_ENUM);

    need_extension(gl, "EXT_render_snorm");
    expect_storage(gl, row, formats[row].is_wide ? WG_INVALID_ENUM : WG_NO_ERROR);
    need_extension(gl, "EXT_texture_norm16");
    expect_storage(gl, row, WG_NO_ERROR);
}

TEST_EACH(negative_colors_are_drawn_and_read_as_signed, COUNT_OF(formats)) {
    wg_context *gl = open_context(2);
    const bool is_wide = formats[row].is_wide;
    need_extension(gl, "EXT_render_snorm");
    if (is_wide) need_extension(gl, "EXT_texture_norm16");

    use_targets(gl, &formats[row].name, 1, NULL);
    wg_uniform4f(gl, use_flat_color(gl, 1), -0.25F, -0.25F, -0.25F, -0.25F);
    draw_triangle(gl);

    union {
        int8_t narrow[4];
        int16_t wide[4];
    } pixel = {0};
    const wg_data room = wg_bytes(&pixel, sizeof pixel);
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, room);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, is_wide ? WG_SHORT : WG_BYTE, room);
    if (!can_compare_pixels()) return;

    for (int channel = 0; channel < 4; channel++) {
        const float value = is_wide ? pixel.wide[channel] / 32767.F : pixel.narrow[channel] / 127.F;
        const float absent = channel == 3 ? 1 : 0;
        ck_assert_float_eq_tol(value, channel < formats[row].channels ? -0.25F : absent, 0.01F);
    }
}
