// OVR_multiview2.

#include "support.h"

#define MULTIVIEW "#version 300 es\n#extension GL_OVR_multiview2 : require\n"
#define BY_VIEW(layout)                                                                            \
    MULTIVIEW layout "in vec2 position; out float view; void main() {"                             \
                     "gl_Position = vec4(position, 0, 1); view = float(gl_ViewID_OVR & 1u); }"

static const char *const SHOWS_VIEW =
    "#version 300 es\nprecision highp float; in float view;"
    "out vec4 color; void main() { color = vec4(view, 1, 0, 1); }";

static wg_texture new_layers(wg_context *gl, wg_enum format) {
    const wg_texture layers = wg_createTexture(gl);
    wg_bindTexture(gl, WG_TEXTURE_2D_ARRAY, layers);
    wg_texStorage3D(gl, WG_TEXTURE_2D_ARRAY, 1, format, CANVAS_SIZE, CANVAS_SIZE, 4);
    return layers;
}

static void attach(wg_context *gl, wg_enum point, wg_texture layers, int first, int count) {
    wg_framebufferTextureMultiviewOVR(gl, WG_FRAMEBUFFER, point, layers, 0, first, count);
}

// Layers 1 and 2 of four.
static wg_context *open_two_views(wg_texture *layers) {
    wg_context *gl = open_context(2);
    need_extension(gl, "OVR_multiview2");
    use_triangle(gl);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));
    attach(gl, WG_COLOR_ATTACHMENT0, *layers = new_layers(gl, WG_RGBA8), 1, 2);
    return gl;
}

static int attachment_number(wg_context *gl, wg_enum pname) {
    return wg_getFramebufferAttachmentParameter(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, pname).i;
}

TEST(the_call_needs_its_extension) {
    wg_context *gl = open_context(2);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));
    attach(gl, WG_COLOR_ATTACHMENT0, new_layers(gl, WG_RGBA8), 0, 2);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(one_draw_fills_each_view_and_no_other_layer) {
    wg_texture layers;
    wg_context *gl = open_two_views(&layers);
    use_program(gl, BY_VIEW("layout(num_views = 2) in;"), SHOWS_VIEW);
    draw_triangle(gl);

    for (int layer = 0; layer < 4; layer++) {
        const int drawn = layer == 1 || layer == 2 ? 255 : 0;
        wg_framebufferTextureLayer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, layers, 0, layer);
        expect_pixel(gl, 8, 8, layer == 2 ? 255 : 0, drawn, 0, drawn);
    }
}

TEST_EACH(one_view_suits_a_program_with_or_without_the_layout, 2) {
    wg_texture layers;
    wg_context *gl = open_two_views(&layers);
    use_program(gl, row ? BY_VIEW("layout(num_views = 1) in;") : BY_VIEW(""), SHOWS_VIEW);
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("num_views = 2");

    attach(gl, WG_COLOR_ATTACHMENT0, layers, 3, 1);
    draw_triangle(gl);
    expect_pixel(gl, 8, 8, 0, 255, 0, 255);
}

TEST(wrong_views_change_nothing) {
    wg_texture layers;
    wg_context *gl = open_two_views(&layers);
    const int most = wg_getParameter(gl, WG_MAX_VIEWS_OVR).i;
    const int wrong[][2] = {{0, 0}, {0, most + 1}, {-1, 2}, {INT32_MAX, 2}};
    for (size_t index = 0; index < COUNT_OF(wrong); index++) {
        attach(gl, WG_COLOR_ATTACHMENT0, layers, wrong[index][0], wrong[index][1]);
        expect_error(gl, WG_INVALID_VALUE);
    }

    const wg_texture solid = wg_createTexture(gl);
    wg_bindTexture(gl, WG_TEXTURE_3D, solid);
    attach(gl, WG_COLOR_ATTACHMENT0, solid, 0, 2);
    expect_error(gl, WG_INVALID_OPERATION);

    ck_assert_int_eq(attachment_number(gl, WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_NUM_VIEWS_OVR), 2);
    ck_assert_int_eq(attachment_number(gl, WG_FRAMEBUFFER_ATTACHMENT_TEXTURE_BASE_VIEW_INDEX_OVR),
                     1);
}

TEST(all_attachments_have_the_same_views) {
    wg_texture layers;
    wg_context *gl = open_two_views(&layers);
    const wg_texture depths = new_layers(gl, WG_DEPTH_COMPONENT16);
    const struct {
        int first, count;
        wg_enum status;
    } cases[] = {
        {0, 2, WG_FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR},
        {1, 1, WG_FRAMEBUFFER_INCOMPLETE_VIEW_TARGETS_OVR},
        {3, 2, WG_FRAMEBUFFER_INCOMPLETE_ATTACHMENT},
        {1, 2, WG_FRAMEBUFFER_COMPLETE},
    };

    for (size_t index = 0; index < COUNT_OF(cases); index++) {
        attach(gl, WG_DEPTH_ATTACHMENT, depths, cases[index].first, cases[index].count);
        ck_assert_uint_eq(wg_checkFramebufferStatus(gl, WG_FRAMEBUFFER), cases[index].status);
    }
}

TEST(several_views_are_neither_read_nor_blitted) {
    wg_texture layers;
    wg_context *gl = open_two_views(&layers);
    uint8_t pixel[4];
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_bytes(pixel, sizeof pixel));
    expect_error(gl, WG_INVALID_FRAMEBUFFER_OPERATION);

    // Not even one view takes a blit.
    attach(gl, WG_COLOR_ATTACHMENT0, layers, 0, 1);
    wg_bindFramebuffer(gl, WG_READ_FRAMEBUFFER, WG_NULL(wg_framebuffer));
    wg_blitFramebuffer(gl, 0, 0, 1, 1, 0, 0, 1, 1, WG_COLOR_BUFFER_BIT, WG_NEAREST);
    expect_error(gl, WG_INVALID_FRAMEBUFFER_OPERATION);
}

TEST(no_timer_measures_several_views) {
    wg_texture layers;
    wg_context *gl = open_two_views(&layers);
    need_extension(gl, "EXT_disjoint_timer_query_webgl2");
    use_program(gl, BY_VIEW("layout(num_views = 2) in;"), SHOWS_VIEW);
    draw_triangle(gl);

    wg_beginQuery(gl, WG_TIME_ELAPSED_EXT, wg_createQuery(gl));
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    expect_error(gl, WG_INVALID_OPERATION);

    wg_endQuery(gl, WG_TIME_ELAPSED_EXT);
    draw_triangle(gl);
}
