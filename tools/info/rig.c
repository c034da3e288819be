// What the checks draw and compare with.

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "check.h"

void fail(rig *test, const char *format, ...) {
    if (test->result.outcome == FAILED) return;

    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(test->result.detail, sizeof test->result.detail, format, arguments);
    va_end(arguments);
    test->result.outcome = FAILED;
}

void skip(rig *test, const char *reason) {
    if (test->result.outcome == FAILED) return;

    (void)snprintf(test->result.detail, sizeof test->result.detail, "%s", reason);
    test->result.outcome = SKIPPED;
}

bool need_extension(rig *test, const char *name) {
    if (wg_getExtension(test->gl, name)) return true;

    skip(test, wg_explain_extension(test->gl, name));
    return false;
}

void attach_renderbuffer(rig *test, wg_enum point, wg_enum format, int samples, int side) {
    const wg_renderbuffer storage = wg_createRenderbuffer(test->gl);
    wg_bindRenderbuffer(test->gl, WG_RENDERBUFFER, storage);
    wg_renderbufferStorageMultisample(test->gl, WG_RENDERBUFFER, samples, format, side, side);
    wg_framebufferRenderbuffer(test->gl, WG_FRAMEBUFFER, point, WG_RENDERBUFFER, storage);
}

void use_targets(rig *test, wg_enum format, int count) {
    wg_enum buffers[TARGETS];
    wg_bindFramebuffer(test->gl, WG_FRAMEBUFFER, wg_createFramebuffer(test->gl));
    attach_renderbuffer(test, WG_DEPTH_STENCIL_ATTACHMENT, WG_DEPTH24_STENCIL8, 0, 1);
    for (int target = 0; target < count; target++) {
        buffers[target] = WG_COLOR_ATTACHMENT0 + target;
        attach_renderbuffer(test, buffers[target], format, 0, 1);
    }
    wg_drawBuffers(test->gl, buffers, count);
}

void draw(rig *test, wg_enum face, const float color[4]) {
    wg_uniform4fv(test->gl, test->color, color, 4);
    wg_drawArrays(test->gl, WG_TRIANGLES, face == WG_FRONT ? 0 : 3, 3);
}

void expect_color(rig *test, int target, wg_enum type, const float expected[4], float tolerance,
                  const char *what) {
    float seen[4] = {NAN, NAN, NAN, NAN};
    wg_readBuffer(test->gl, WG_COLOR_ATTACHMENT0 + target);
    if (type == WG_FLOAT) {
        wg_readPixels(test->gl, 0, 0, 1, 1, WG_RGBA, type, wg_bytes(seen, sizeof seen));
    } else {
        uint8_t bytes[4] = {0};
        wg_readPixels(test->gl, 0, 0, 1, 1, WG_RGBA, type, wg_bytes(bytes, sizeof bytes));
        for (int channel = 0; channel < 4; channel++) {
            seen[channel] = (float)bytes[channel] / 255;
        }
    }

    for (int channel = 0; channel < 4; channel++) {
        if (fabsf(seen[channel] - expected[channel]) <= tolerance) continue;

        fail(test, "%s: the pixel of buffer %d is %g %g %g %g, not %g %g %g %g", what, target,
             seen[0], seen[1], seen[2], seen[3], expected[0], expected[1], expected[2],
             expected[3]);
    }
}

static void attach_shader(rig *test, wg_program program, wg_enum type, const char *source) {
    const wg_shader shader = wg_createShader(test->gl, type);
    wg_shaderSource(test->gl, shader, source);
    wg_compileShader(test->gl, shader);
    wg_attachShader(test->gl, program, shader);
    if (wg_getShaderParameter(test->gl, shader, WG_COMPILE_STATUS).u) return;

    const char *log = wg_getShaderInfoLog(test->gl, shader);
    fail(test, "a shader did not compile: %s", log ? log : "the context was lost");
}

wg_program use_shaders(rig *test, const char *vertex, const char *fragment) {
    const wg_program program = wg_createProgram(test->gl);
    attach_shader(test, program, WG_VERTEX_SHADER, vertex);
    attach_shader(test, program, WG_FRAGMENT_SHADER, fragment);
    wg_bindAttribLocation(test->gl, program, 0, "position");
    wg_linkProgram(test->gl, program);
    if (!wg_getProgramParameter(test->gl, program, WG_LINK_STATUS).u) {
        const char *log = wg_getProgramInfoLog(test->gl, program);
        fail(test, "a program did not link: %s", log ? log : "the context was lost");
    }

    wg_useProgram(test->gl, program);
    return program;
}

void use_triangle(rig *test) {
    static const float corners[] = {-1, -1, 3, -1, -1, 3};
    wg_bindBuffer(test->gl, WG_ARRAY_BUFFER, wg_createBuffer(test->gl));
    wg_bufferData(test->gl, WG_ARRAY_BUFFER, BYTES(corners), WG_STATIC_DRAW);
    wg_vertexAttribPointer(test->gl, 0, 2, WG_FLOAT, false, 0, 0);
    wg_enableVertexAttribArray(test->gl, 0);
}

void use_viewer(rig *test, const char *sampler, const char *expression) {
    const bool is_old = test->version == 1;
    const char *version = is_old ? "" : "#version 300 es\n";
    char vertex[128];
    char fragment[384];
    (void)snprintf(vertex, sizeof vertex,
                   "%s%s vec4 position; void main() { gl_Position = position; }", version,
                   is_old ? "attribute" : "in");
    (void)snprintf(fragment, sizeof fragment,
                   "%sprecision highp float; uniform highp %s picture; %s\n"
                   "void main() { %s = vec4(%s); }",
                   version, sampler, is_old ? "" : "out vec4 color;",
                   is_old ? "gl_FragColor" : "color", expression);
    use_triangle(test);
    use_shaders(test, vertex, fragment);
}

void expect_bytes(rig *test, int x, int y, const int expected[4], int tolerance, const char *what) {
    uint8_t seen[4] = {0xaa, 0xaa, 0xaa, 0xaa};
    wg_readPixels(test->gl, x, y, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, BYTES(seen));
    compare_bytes(test, seen, expected, tolerance, what);
}

void compare_bytes(rig *test, const uint8_t seen[4], const int expected[4], int tolerance,
                   const char *what) {
    for (int channel = 0; channel < 4; channel++) {
        if (abs(seen[channel] - expected[channel]) <= tolerance) continue;

        fail(test, "%s: the pixel is %d %d %d %d, not %d %d %d %d", what, seen[0], seen[1], seen[2],
             seen[3], expected[0], expected[1], expected[2], expected[3]);
    }
}

void expect_shown(rig *test, const int expected[4], int tolerance, const char *what) {
    wg_bindFramebuffer(test->gl, WG_FRAMEBUFFER, WG_NULL(wg_framebuffer));
    fill(test, (const int[]){170, 85, 170, 85}); // so that a draw that is dropped shows
    wg_drawArrays(test->gl, WG_TRIANGLES, 0, 3);
    expect_bytes(test, 0, 0, expected, tolerance, what);
}

wg_texture use_texture(rig *test, wg_enum target) {
    const wg_texture texture = wg_createTexture(test->gl);
    wg_bindTexture(test->gl, target, texture);
    wg_texParameteri(test->gl, target, WG_TEXTURE_MIN_FILTER, WG_NEAREST);
    wg_texParameteri(test->gl, target, WG_TEXTURE_MAG_FILTER, WG_NEAREST);
    return texture;
}

wg_framebuffer attach_texture(rig *test, wg_enum point, wg_texture texture, int level) {
    const wg_framebuffer framebuffer = wg_createFramebuffer(test->gl);
    wg_bindFramebuffer(test->gl, WG_FRAMEBUFFER, framebuffer);
    wg_framebufferTexture2D(test->gl, WG_FRAMEBUFFER, point, WG_TEXTURE_2D, texture, level);
    return framebuffer;
}

void fill(rig *test, const int color[4]) {
    wg_clearColor(test->gl, (float)color[0] / 255, (float)color[1] / 255, (float)color[2] / 255,
                  (float)color[3] / 255);
    wg_clear(test->gl, WG_COLOR_BUFFER_BIT);
}
