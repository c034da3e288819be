// Capabilities, depth and rasterization, and the names that getParameter accepts.

#include "core.h"

#include <math.h>

#define expect_green(gl, x, y) expect_pixel(gl, x, y, 0, 255, 0, 255)
#define expect_empty(gl, x, y) expect_pixel(gl, x, y, 0, 0, 0, 0)

// The triangle lies at a depth of 0.5.
static wg_context *open_green_scene(uint32_t version) {
    wg_context *gl = open_context(version);
    use_color(gl, 1, 0, 1, 0, 1);
    return gl;
}

static void redraw(wg_context *gl) {
    wg_clear(gl, WG_COLOR_BUFFER_BIT | WG_DEPTH_BUFFER_BIT);
    draw_triangle(gl);
}

static void expect_ints(wg_context *gl, wg_enum pname, const int32_t expected[4]) {
    const wg_value value = wg_getParameter(gl, pname);
    ck_assert_uint_eq(value.type, WG_VALUE_INTS);
    for (int index = 0; index < 4; index++) {
        ck_assert_int_eq(value.ints[index], expected[index]);
    }
}

TEST(the_viewport_and_the_scissor_box_bound_a_draw) {
    wg_context *gl = open_green_scene(2);
    expect_ints(gl, WG_VIEWPORT, (const int32_t[]){0, 0, CANVAS_SIZE, CANVAS_SIZE});
    expect_ints(gl, WG_SCISSOR_BOX, (const int32_t[]){0, 0, CANVAS_SIZE, CANVAS_SIZE});

    wg_viewport(gl, 0, 0, 8, 16);
    wg_scissor(gl, -2, 4, 20, 5);
    wg_viewport(gl, 0, 0, -1, 1);
    expect_error(gl, WG_INVALID_VALUE);
    wg_scissor(gl, 0, 0, 1, -1);
    expect_error(gl, WG_INVALID_VALUE);
    expect_ints(gl, WG_SCISSOR_BOX, (const int32_t[]){-2, 4, 20, 5});

    wg_enable(gl, WG_SCISSOR_TEST);
    draw_triangle(gl);
    expect_green(gl, 7, 8);
    expect_empty(gl, 8, 8);
    expect_empty(gl, 7, 9);

    const wg_value most = wg_getParameter(gl, WG_MAX_VIEWPORT_DIMS);
    wg_viewport(gl, INT32_MIN, 0, INT32_MAX, INT32_MAX);
    expect_ints(gl, WG_VIEWPORT, (const int32_t[]){INT32_MIN, 0, most.ints[0], most.ints[1]});
}

TEST(culling_follows_the_winding) {
    wg_context *gl = open_green_scene(1);
    wg_enable(gl, WG_CULL_FACE);
    wg_cullFace(gl, WG_FRONT);
    redraw(gl);
    expect_empty(gl, 0, 0);

    wg_frontFace(gl, WG_CW);
    wg_cullFace(gl, WG_CW);
    expect_error(gl, WG_INVALID_ENUM);
    wg_frontFace(gl, WG_FRONT);
    expect_error(gl, WG_INVALID_ENUM);
    redraw(gl);
    expect_green(gl, 0, 0);
}

TEST(depth_state_decides_what_shows) {
    wg_context *gl = open_green_scene(1);
    wg_enable(gl, WG_DEPTH_TEST);
    wg_clearDepth(gl, 0.25F);
    redraw(gl);
    expect_empty(gl, 0, 0);

    wg_depthRange(gl, -1, 0.25F);
    wg_depthRange(gl, 1, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    ck_assert_float_eq(wg_getParameter(gl, WG_DEPTH_RANGE).floats[0], 0);
    redraw(gl);
    expect_green(gl, 0, 0);

    wg_depthFunc(gl, WG_GREATER);
    wg_depthFunc(gl, WG_KEEP);
    expect_error(gl, WG_INVALID_ENUM);
    redraw(gl);
    expect_empty(gl, 0, 0);

    // The mask keeps the clear from raising the depth above the triangle's.
    wg_clearDepth(gl, 0);
    wg_clear(gl, WG_DEPTH_BUFFER_BIT);
    wg_depthMask(gl, false);
    wg_clearDepth(gl, 7);
    ck_assert_float_eq(wg_getParameter(gl, WG_DEPTH_CLEAR_VALUE).f, 1);
    redraw(gl);
    expect_green(gl, 0, 0);
}

TEST(polygon_offset_moves_depth_up_to_its_clamp) {
    wg_context *gl = open_green_scene(2);
    wg_enable(gl, WG_DEPTH_TEST);
    wg_enable(gl, WG_POLYGON_OFFSET_FILL);
    wg_clearDepth(gl, 0.49F);
    wg_polygonOffset(gl, 0, -1e6F);
    redraw(gl);
    expect_green(gl, 0, 0);

    wg_polygonOffsetClampEXT(gl, 0, -1e6F, -0.001F);
    expect_error(gl, WG_INVALID_OPERATION);
    need_extension(gl, "EXT_polygon_offset_clamp");
    wg_polygonOffsetClampEXT(gl, 0, -1e6F, -0.001F);
    redraw(gl);
    expect_empty(gl, 0, 0);

    wg_polygonOffset(gl, 0, -1e6F);
    ck_assert_float_eq(wg_getParameter(gl, WG_POLYGON_OFFSET_CLAMP_EXT).f, 0);
}

TEST(clip_control_changes_the_depth_of_z_0) {
    wg_context *gl = open_green_scene(1);
    wg_clipControlEXT(gl, WG_LOWER_LEFT_EXT, WG_NEGATIVE_ONE_TO_ONE_EXT);
    expect_error(gl, WG_INVALID_OPERATION);
    need_extension(gl, "EXT_clip_control");

    wg_clipControlEXT(gl, WG_UPPER_LEFT_EXT, WG_ZERO_TO_ONE_EXT);
    wg_clipControlEXT(gl, WG_FRONT, WG_ZERO_TO_ONE_EXT);
    expect_error(gl, WG_INVALID_ENUM);
    wg_clipControlEXT(gl, WG_LOWER_LEFT_EXT, WG_ONE);
    expect_error(gl, WG_INVALID_ENUM);
    expect_parameter(gl, WG_CLIP_ORIGIN_EXT, WG_UPPER_LEFT_EXT);

    wg_enable(gl, WG_DEPTH_TEST);
    wg_clearDepth(gl, 0.25F);
    redraw(gl);
    expect_green(gl, 0, 0);
}

TEST(depth_clamp_keeps_what_the_far_plane_would_cut) {
    wg_context *gl = open_green_scene(2);
    use_program(gl, "attribute vec2 position; void main() { gl_Position = vec4(position, 2, 1); }",
                "void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
    wg_enable(gl, WG_DEPTH_CLAMP_EXT);
    expect_error(gl, WG_INVALID_ENUM);
    redraw(gl);
    expect_empty(gl, 0, 0);

    need_extension(gl, "EXT_depth_clamp");
    wg_enable(gl, WG_DEPTH_CLAMP_EXT);
    redraw(gl);
    expect_green(gl, 0, 0);
}

TEST(small_settings_are_checked_and_kept) {
    wg_context *gl = open_context(1);
    wg_lineWidth(gl, 3);
    wg_lineWidth(gl, 0);
    expect_error(gl, WG_INVALID_VALUE);
    wg_lineWidth(gl, NAN);
    expect_error(gl, WG_INVALID_VALUE);
    ck_assert_float_eq(wg_getParameter(gl, WG_LINE_WIDTH).f, 3);

    wg_sampleCoverage(gl, -2, true);
    ck_assert_float_eq(wg_getParameter(gl, WG_SAMPLE_COVERAGE_VALUE).f, 0);
    expect_parameter(gl, WG_SAMPLE_COVERAGE_INVERT, true);

    wg_hint(gl, WG_GENERATE_MIPMAP_HINT, WG_FASTEST);
    wg_hint(gl, WG_GENERATE_MIPMAP_HINT, WG_ONE);
    expect_error(gl, WG_INVALID_ENUM);
    expect_parameter(gl, WG_GENERATE_MIPMAP_HINT, WG_FASTEST);
    wg_hint(gl, WG_FRAGMENT_SHADER_DERIVATIVE_HINT_OES, WG_NICEST);
    expect_error(gl, WG_INVALID_ENUM);

    need_extension(gl, "OES_standard_derivatives");
    wg_hint(gl, WG_FRAGMENT_SHADER_DERIVATIVE_HINT_OES, WG_NICEST);
    expect_parameter(gl, WG_FRAGMENT_SHADER_DERIVATIVE_HINT_OES, WG_NICEST);
}

TEST_EACH(only_webgls_capabilities_can_be_switched, 2) {
    wg_context *gl = open_context(row + 1);
    int accepted = 0;
    for (wg_enum cap = 0; cap <= 0xffff; cap++) {
        wg_enable(gl, cap);
        const bool is_known = wg_getError(gl) == WG_NO_ERROR;
        accepted += is_known;
        if (is_known) ck_assert(wg_isEnabled(gl, cap) && wg_getParameter(gl, cap).u);
    }

    // WebGL 2 adds RASTERIZER_DISCARD.
    ck_assert_int_eq(accepted, row ? 10 : 9);
    ck_assert(!wg_isEnabled(gl, 0x8D69)); // PRIMITIVE_RESTART_FIXED_INDEX
    expect_error(gl, WG_INVALID_ENUM);
}

// The counts are those of the tables in the two specifications, and one for each DRAW_BUFFERi.
TEST_EACH(only_webgls_parameters_are_answered, 2) {
    wg_context *gl = open_context(row + 1);
    int accepted = 0;
    for (wg_enum pname = 0; pname <= 0xffff; pname++) {
        wg_getParameter(gl, pname);
        accepted += wg_getError(gl) == WG_NO_ERROR;
    }

    ck_assert_int_eq(accepted, row ? 89 + 54 + (int)draw_buffer_count(gl) : 89);
}

TEST(errors_come_back_once_each_and_oldest_first) {
    wg_context *gl = open_context(2);
    wg_lineWidth(gl, 0);
    wg_enable(gl, 0);
    wg_lineWidth(gl, 0);
    wg_depthRange(gl, 1, 0);

    ck_assert_uint_eq(wg_getError(gl), WG_INVALID_VALUE);
    ck_assert_uint_eq(wg_getError(gl), WG_INVALID_ENUM);
    ck_assert_uint_eq(wg_getError(gl), WG_INVALID_OPERATION);
    ck_assert_uint_eq(wg_getError(gl), WG_NO_ERROR);
}
