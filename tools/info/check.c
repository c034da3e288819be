#include "check.h"

#include <stdio.h>

const check CHECKS[] = {
    {"blend factors", 2, check_blend_factors},
    {"blend equations", 2, check_blend_equations},
    {"indexed blending", 2, check_indexed_blending},
    {"float16 blending", 2, check_float16_blending},
    {"float32 blending", 2, check_float32_blending},
    {"separate stencil functions", 2, check_stencil_functions},
    {"separate stencil operations", 2, check_stencil_operations},
    {"texture formats", 2, check_texture_formats},
    {"compressed formats", 2, check_compressed_formats},
    {"pixel buffers", 2, check_pixel_buffers},
    {"mipmaps", 2, check_mipmaps},
    {"depth sampling", 2, check_depth_sampling},
    {"filtered depth in WebGL 1", 1, check_filtered_depth},
    {"copies", 2, check_copies},
    {"float copies in WebGL 1", 1, check_float_copies},
    {"multisampling", 2, check_multisampling},
    {"redefined attachments", 2, check_redefined_attachments},
    {"zeroed resources", 2, check_zeroed_resources},
    {"out-of-range fetches", 2, check_fetches},
    {"shader passes", 2, check_shaders},
    {"presenting", 2, check_presenting},
    {NULL, 0, NULL},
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

static void on_message(void *user, wg_enum error, const char *message) {
    rig *test = user;
    if (error != WG_NO_ERROR && !test->allows_refusals) fail(test, "%s", message);
}

wg_context *open_on_device(wg_options options, int device, wg_failure *why) {
    char name[16];
    (void)snprintf(name, sizeof name, "%d", device);
    options.width = options.height = 1;
    options.device = name;
    return wg_create(&options, why);
}

check_result run_check(const check *which, int device) {
    rig test = {.version = which->version};
    wg_options options = wg_default_options();
    options.version = which->version;
    options.antialias = false;
    options.on_message = on_message;
    options.user = &test;

    wg_failure why;
    test.gl = open_on_device(options, device, &why);
    if (!test.gl) {
        fail(&test, "%s", why.message);
        return test.result;
    }

    if (which->version == 2) {
        const wg_program program = use_shaders(&test, VERTEX_SHADER, FRAGMENT_SHADER);
        test.color = wg_getUniformLocation(test.gl, program, "color");
    }
    wg_disable(test.gl, WG_DITHER);

    which->run(&test);
    if (wg_isContextLost(test.gl)) fail(&test, "the context was lost");
    if (!wg_audit(test.gl, &why)) fail(&test, "audit: %s", why.message);
    wg_destroy(test.gl);
    return test.result;
}
