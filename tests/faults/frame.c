#include "frame.h"

#include "support.h"

static wg_program build_program(wg_context *gl) {
    static const char *const fragment =
        "uniform sampler2D image; uniform lowp float gain; varying lowp vec2 uv;"
        "void main() { gl_FragColor = gain * texture2D(image, uv); }";
    const wg_shader shaders[] = {compile_shader(gl, WG_VERTEX_SHADER, VERTEX_100),
                                 compile_shader(gl, WG_FRAGMENT_SHADER, fragment)};

    const wg_program program = wg_createProgram(gl);
    for (size_t index = 0; index < COUNT_OF(shaders); index++) {
        wg_attachShader(gl, program, shaders[index]);
        wg_deleteShader(gl, shaders[index]);
    }

    wg_bindAttribLocation(gl, program, 0, "position");
    wg_linkProgram(gl, program);
    return program;
}

// The program stays current, although deleted, until the next one replaces it.
void replace_program(wg_context *gl) {
    const wg_program program = build_program(gl);
    wg_useProgram(gl, program);
    wg_uniform1f(gl, wg_getUniformLocation(gl, program, "gain"), 1);
    wg_deleteProgram(gl, program);
}

static void draw_shade(wg_context *gl, uint8_t shade) {
    const uint8_t texel[] = {shade, 0, 0, 255};
    const wg_texture texture = wg_createTexture(gl);
    wg_bindTexture(gl, WG_TEXTURE_2D, texture);
    wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGBA, 1, 1, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                  wg_bytes(texel, sizeof texel));

    const wg_sampler sampler = wg_createSampler(gl);
    const wg_vertex_array array = wg_createVertexArray(gl);
    const wg_transform_feedback feedback = wg_createTransformFeedback(gl);
    wg_bindSampler(gl, 0, sampler);
    wg_bindVertexArray(gl, array);
    wg_bindTransformFeedback(gl, WG_TRANSFORM_FEEDBACK, feedback);

    const wg_buffer corners = use_triangle(gl);
    const wg_buffer indices = wg_createBuffer(gl);
    wg_bindBuffer(gl, WG_ELEMENT_ARRAY_BUFFER, indices);
    wg_bufferData(gl, WG_ELEMENT_ARRAY_BUFFER, wg_bytes("\0\1\2", 3), WG_STREAM_DRAW);

    const wg_query query = wg_createQuery(gl);
    wg_beginQuery(gl, WG_ANY_SAMPLES_PASSED, query);
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_BYTE, 0);
    wg_endQuery(gl, WG_ANY_SAMPLES_PASSED);

    wg_deleteSync(gl, wg_fenceSync(gl, WG_SYNC_GPU_COMMANDS_COMPLETE, 0));
    wg_deleteQuery(gl, query);
    wg_deleteVertexArray(gl, array);
    wg_deleteBuffer(gl, indices);
    wg_deleteBuffer(gl, corners);
    wg_deleteTransformFeedback(gl, feedback);
    wg_deleteSampler(gl, sampler);
    wg_deleteTexture(gl, texture);
}

bool run_frame(wg_context *gl, uint8_t shade) {
    const wg_renderbuffer target = wg_createRenderbuffer(gl);
    const wg_framebuffer framebuffer = wg_createFramebuffer(gl);
    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, target);
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, WG_RGBA8, CANVAS_SIZE, CANVAS_SIZE);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, framebuffer);
    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, WG_COLOR_ATTACHMENT0, WG_RENDERBUFFER, target);
    draw_shade(gl, shade);

    uint8_t pixel[4] = {0};
    wg_readPixels(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, wg_bytes(pixel, sizeof pixel));
    wg_deleteFramebuffer(gl, framebuffer);
    wg_deleteRenderbuffer(gl, target);

    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    wg_present(gl);
    wg_end_task(gl);
    return wg_getError(gl) == WG_NO_ERROR && pixel[0] == shade && pixel[3] == 255;
}
