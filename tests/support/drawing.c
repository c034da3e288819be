// Programs, geometry and targets for tests that check pixels.

#include "support.h"

#include <stdio.h>

const char *const VERTEX_100 = "attribute vec4 position;\n"
                               "varying vec2 uv;\n"
                               "void main() {\n"
                               "    uv = position.xy * 0.5 + 0.5;\n"
                               "    gl_Position = position;\n"
                               "}\n";

const char *const VERTEX_300 = "#version 300 es\n"
                               "in vec4 position;\n"
                               "out vec2 uv;\n"
                               "void main() {\n"
                               "    uv = position.xy * 0.5 + 0.5;\n"
                               "    gl_Position = position;\n"
                               "}\n";

wg_shader compile_shader(wg_context *gl, wg_enum type, const char *source) {
    const wg_shader shader = wg_createShader(gl, type);
    wg_shaderSource(gl, shader, source);
    wg_compileShader(gl, shader);
    return shader;
}

static void attach_compiled(wg_context *gl, wg_program program, wg_enum type, const char *source) {
    const wg_shader shader = compile_shader(gl, type, source);
    ck_assert_msg(wg_getShaderParameter(gl, shader, WG_COMPILE_STATUS).u, "%s",
                  wg_getShaderInfoLog(gl, shader));
    wg_attachShader(gl, program, shader);
}

wg_program use_program(wg_context *gl, const char *vertex_source, const char *fragment_source) {
    const wg_program program = wg_createProgram(gl);
    attach_compiled(gl, program, WG_VERTEX_SHADER, vertex_source);
    attach_compiled(gl, program, WG_FRAGMENT_SHADER, fragment_source);
    wg_bindAttribLocation(gl, program, 0, "position");
    wg_linkProgram(gl, program);
    ck_assert_msg(wg_getProgramParameter(gl, program, WG_LINK_STATUS).u, "%s",
                  wg_getProgramInfoLog(gl, program));

    wg_useProgram(gl, program);
    return program;
}

wg_buffer use_triangle(wg_context *gl) {
    static const float corners[] = {-1, -1, 3, -1, -1, 3, -1, -1, -1, 3, 3, -1};

    const wg_buffer buffer = wg_createBuffer(gl);
    wg_bindBuffer(gl, WG_ARRAY_BUFFER, buffer);
    wg_bufferData(gl, WG_ARRAY_BUFFER, wg_bytes(corners, sizeof corners), WG_STATIC_DRAW);
    wg_vertexAttribPointer(gl, 0, 2, WG_FLOAT, false, 0, 0);
    wg_enableVertexAttribArray(gl, 0);
    return buffer;
}

wg_uniform_location use_flat_color(wg_context *gl, int outputs) {
    use_triangle(gl);
    if (outputs == 1) {
        const char *fragment = "uniform highp vec4 color; void main() { gl_FragColor = color; }";
        return wg_getUniformLocation(gl, use_program(gl, VERTEX_100, fragment), "color");
    }

    char fragment[512];
    int length = snprintf(fragment, sizeof fragment,
                          "#version 300 es\nuniform highp vec4 color;\n"
                          "out highp vec4 results[%d];\nvoid main() {\n",
                          outputs);
    for (int index = 0; index < outputs; index++) {
        length +=
            snprintf(fragment + length, sizeof fragment - length, "results[%d] = color;\n", index);
    }
    (void)snprintf(fragment + length, sizeof fragment - length, "}\n");
    return wg_getUniformLocation(gl, use_program(gl, VERTEX_300, fragment), "color");
}

void draw_triangle(wg_context *gl) {
    wg_drawArrays(gl, WG_TRIANGLES, 0, 3);
}

void draw_back_triangle(wg_context *gl) {
    wg_drawArrays(gl, WG_TRIANGLES, 3, 3);
}

wg_framebuffer use_targets(wg_context *gl, const wg_enum *formats, int count,
                           wg_texture *textures) {
    const wg_framebuffer framebuffer = wg_createFramebuffer(gl);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, framebuffer);

    wg_enum buffers[8];
    for (int index = 0; index < count; index++) {
        const wg_texture texture = wg_createTexture(gl);
        wg_bindTexture(gl, WG_TEXTURE_2D, texture);
        wg_texStorage2D(gl, WG_TEXTURE_2D, 1, formats[index], CANVAS_SIZE, CANVAS_SIZE);

        buffers[index] = WG_COLOR_ATTACHMENT0 + index;
        wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, buffers[index], WG_TEXTURE_2D, texture, 0);
        if (textures) textures[index] = texture;
    }

    wg_bindTexture(gl, WG_TEXTURE_2D, WG_NULL(wg_texture));
    wg_drawBuffers(gl, buffers, count);
    ck_assert_uint_eq(wg_checkFramebufferStatus(gl, WG_FRAMEBUFFER), WG_FRAMEBUFFER_COMPLETE);
    return framebuffer;
}
