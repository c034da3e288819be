#include "check.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>

const check CHECKS[] = {
    {"blend factors", check_blend_factors},
    {"blend equations", check_blend_equations},
    {"indexed blending", check_indexed_blending},
    {"float16 blending", check_float16_blending},
    {"float32 blending", check_float32_blending},
    {"separate stencil functions", check_stencil_functions},
    {"separate stencil operations", check_stencil_operations},
    {NULL, NULL},
};

// Vertices 0 to 2 face the front, and 3 to 5 the back.
static const char VERTEX_SHADER[] =
    "#version 300 es\n"
    "void main() {\n"
    "    vec2 corner = vec2(gl_VertexID % 3 == 1, gl_VertexID % 3 == 2) * 4.0 - 1.0;\n"
    "    gl_Position = vec4(gl_VertexID < 3 ? corner.xy : corner.yx, 0, 1);\n"
    "}\n";

static const char FRAGMENT_SHADER[] =
    "#version 300 es\n"
    "precision highp float;\n"
    "uniform vec4 color;\n"
    "layout(location = 0) out vec4 targets[4];\n"
    "void main() {\n"
    "    targets[0] = targets[1] = targets[2] = targets[3] = color;\n"
    "}\n";

void fail(rig *test, const char *format, ...) {
    if (test->result.outcome == FAILED) return;

    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(test->result.detail, sizeof test->result.detail, format, arguments);
    va_end(arguments);
    test->result.outcome = FAILED;
}

bool need_extension(rig *test, const char *name) {
    if (wg_getExtension(test->gl, name)) return true;
    if (test->result.outcome == FAILED) return false;

    (void)snprintf(test->result.detail, sizeof test->result.detail, "%s",
                   wg_explain_extension(test->gl, name));
    test->result.outcome = SKIPPED;
    return false;
}

static void attach(wg_context *gl, wg_enum attachment, wg_enum format) {
    const wg_renderbuffer storage = wg_createRenderbuffer(gl);
    wg_bindRenderbuffer(gl, WG_RENDERBUFFER, storage);
    wg_renderbufferStorage(gl, WG_RENDERBUFFER, format, 1, 1);
    wg_framebufferRenderbuffer(gl, WG_FRAMEBUFFER, attachment, WG_RENDERBUFFER, storage);
}

void use_targets(rig *test, wg_enum format, int count) {
    wg_enum buffers[TARGETS];
    wg_bindFramebuffer(test->gl, WG_FRAMEBUFFER, wg_createFramebuffer(test->gl));
    attach(test->gl, WG_DEPTH_STENCIL_ATTACHMENT, WG_DEPTH24_STENCIL8);
    for (int target = 0; target < count; target++) {
        buffers[target] = WG_COLOR_ATTACHMENT0 + target;
        attach(test->gl, buffers[target], format);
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

static void on_message(void *user, wg_enum error, const char *message) {
    if (error != WG_NO_ERROR) fail(user, "%s", message);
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

static void prepare(rig *test) {
    const wg_program program = wg_createProgram(test->gl);
    attach_shader(test, program, WG_VERTEX_SHADER, VERTEX_SHADER);
    attach_shader(test, program, WG_FRAGMENT_SHADER, FRAGMENT_SHADER);
    wg_linkProgram(test->gl, program);
    wg_useProgram(test->gl, program);
    test->color = wg_getUniformLocation(test->gl, program, "color");
    wg_disable(test->gl, WG_DITHER);
}

check_result run_check(const check *which, int device) {
    rig test = {0};
    char device_name[16];
    (void)snprintf(device_name, sizeof device_name, "%d", device);

    wg_options options = wg_default_options();
    options.width = options.height = 1;
    options.device = device_name;
    options.on_message = on_message;
    options.user = &test;

    wg_failure why;
    test.gl = wg_create(&options, &why);
    if (!test.gl) {
        fail(&test, "%s", why.message);
        return test.result;
    }

    prepare(&test);
    which->run(&test);
    if (wg_isContextLost(test.gl)) fail(&test, "the context was lost");
    if (!wg_audit(test.gl, &why)) fail(&test, "audit: %s", why.message);
    wg_destroy(test.gl);
    return test.result;
}
