// The cached verdict: a draw succeeds, one call makes it illegal, and the next draw must notice.

#include "core.h"

static void expect_legal_draw(wg_context *gl) {
    draw_triangle(gl);
    expect_no_error(gl);
}

static void expect_refused_draw(wg_context *gl, const char *reason) {
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message(reason);
}

TEST(one_buffers_factors_can_mix_the_two_constants) {
    wg_context *gl = open_context(2);
    need_extension(gl, "OES_draw_buffers_indexed");
    use_two_targets(gl, WG_RGBA8, WG_RGBA8);
    use_color(gl, 2, 1, 1, 1, 1);
    wg_enable(gl, WG_BLEND);
    wg_blendFunc(gl, WG_CONSTANT_COLOR, WG_ZERO);
    expect_legal_draw(gl);

    wg_blendFunciOES(gl, 1, WG_CONSTANT_ALPHA, WG_ZERO);
    expect_refused_draw(gl, "constant alpha");
}

TEST(another_program_can_lack_the_second_output) {
    wg_context *gl = open_context(1);
    need_extension(gl, "WEBGL_blend_func_extended");
    use_triangle(gl);
    const wg_program single =
        use_program(gl, VERTEX_100, "void main() { gl_FragColor = vec4(1); }");
    use_program(gl, VERTEX_100,
                "#extension GL_EXT_blend_func_extended : require\n"
                "void main() { gl_FragColor = vec4(1); gl_SecondaryFragColorEXT = vec4(1); }");
    wg_enable(gl, WG_BLEND);
    wg_blendFunc(gl, WG_SRC1_COLOR_WEBGL, WG_ZERO);
    expect_legal_draw(gl);

    wg_useProgram(gl, single);
    expect_refused_draw(gl, "no second output");
}

TEST(opening_a_colour_mask_can_call_for_the_second_output) {
    wg_context *gl = open_context(1);
    need_extension(gl, "WEBGL_blend_func_extended");
    use_color(gl, 1, 1, 1, 1, 1);
    wg_enable(gl, WG_BLEND);
    wg_blendFunc(gl, WG_SRC1_COLOR_WEBGL, WG_ZERO);
    wg_colorMask(gl, false, false, false, false);
    expect_legal_draw(gl);

    wg_colorMask(gl, false, false, false, true);
    expect_refused_draw(gl, "no second output");
}

TEST(another_framebuffer_can_close_a_feedback_loop) {
    wg_context *gl = open_context(2);
    wg_texture texture;
    const wg_framebuffer looped = use_targets(gl, (const wg_enum[]){WG_RGBA8}, 1, &texture);
    wg_bindTexture(gl, WG_TEXTURE_2D, texture);
    wg_texParameteri(gl, WG_TEXTURE_2D, WG_TEXTURE_MIN_FILTER, WG_NEAREST);
    use_triangle(gl);
    use_program(gl, VERTEX_100,
                "uniform sampler2D picture;\n"
                "void main() { gl_FragColor = texture2D(picture, vec2(0)); }");
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, WG_NULL(wg_framebuffer));
    expect_legal_draw(gl);

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, looped);
    expect_refused_draw(gl, "feedback loop");
}

TEST(an_attribute_can_start_to_read_a_transform_feedback_buffer) {
    wg_context *gl = open_context(2);
    wg_bindBufferBase(gl, WG_TRANSFORM_FEEDBACK_BUFFER, 0, use_triangle(gl));
    use_program(gl, VERTEX_100, "void main() { gl_FragColor = vec4(1); }");
    wg_disableVertexAttribArray(gl, 0);
    expect_legal_draw(gl);

    wg_enableVertexAttribArray(gl, 0);
    expect_refused_draw(gl, "also bound for transform feedback");
}

TEST(another_program_can_need_a_uniform_buffer) {
    wg_context *gl = open_context(2);
    const wg_program with_block =
        use_program(gl, VERTEX_300,
                    "#version 300 es\nprecision highp float; uniform paint { vec4 color; };\n"
                    "out vec4 result; void main() { result = color; }");
    use_color(gl, 1, 1, 1, 1, 1);
    expect_legal_draw(gl);

    wg_useProgram(gl, with_block);
    expect_refused_draw(gl, "has no buffer");
}
