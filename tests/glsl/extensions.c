// Shader extensions exist only after getExtension, and work only after #extension.

#include <stdio.h>

#include "cases.h"

// clang-format off
static const struct {
    const char *name, *directive;
    int version;
    wg_enum stage;
    const char *code;
} EXTENSIONS[] = {
    {"OES_standard_derivatives", "GL_OES_standard_derivatives", 100, FRAGMENT, IN_MAIN("fwidth(1.0);")},
    {"EXT_shader_texture_lod", "GL_EXT_shader_texture_lod", 100, FRAGMENT, "uniform sampler2D s;" IN_MAIN("gl_FragColor = texture2DLodEXT(s, vec2(0), 1.0);")},
    {"EXT_frag_depth", "GL_EXT_frag_depth", 100, FRAGMENT, IN_MAIN("gl_FragDepthEXT = 1.0;")},
    {"WEBGL_draw_buffers", "GL_EXT_draw_buffers", 100, FRAGMENT, IN_MAIN("gl_FragData[gl_MaxDrawBuffers - 1] = gl_FragData[1];")},
    {"WEBGL_blend_func_extended", "GL_EXT_blend_func_extended", 100, FRAGMENT, IN_MAIN("gl_SecondaryFragColorEXT = vec4(gl_MaxDualSourceDrawBuffersEXT);")},
    {"WEBGL_blend_func_extended", "GL_EXT_blend_func_extended", 300, FRAGMENT, "layout(location = 0, index = 1) out vec4 a;" MAIN},
    {"WEBGL_multi_draw", "GL_ANGLE_multi_draw", 100, VERTEX, IN_MAIN("gl_Position.x = float(gl_DrawID);")},
    {"WEBGL_multi_draw", "GL_ANGLE_multi_draw", 300, VERTEX, IN_MAIN("gl_Position.x = float(gl_DrawID);")},
    {"OES_sample_variables", "GL_OES_sample_variables", 300, FRAGMENT, IN_MAIN("gl_SampleMask[0] = gl_SampleID + gl_MaxSamples;")},
    {"OES_shader_multisample_interpolation", "GL_OES_shader_multisample_interpolation", 300, FRAGMENT, "sample in float a;" IN_MAIN("interpolateAtCentroid(a);")},
    {"NV_shader_noperspective_interpolation", "GL_NV_shader_noperspective_interpolation", 300, VERTEX, "noperspective out float a;" MAIN},
    {"WEBGL_clip_cull_distance", "GL_ANGLE_clip_cull_distance", 300, VERTEX, IN_MAIN("gl_ClipDistance[0] = float(gl_MaxCullDistances);")},
    {"EXT_conservative_depth", "GL_EXT_conservative_depth", 300, FRAGMENT, "layout(depth_less) out float gl_FragDepth;" MAIN},
    {"OVR_multiview2", "GL_OVR_multiview2", 300, VERTEX, "layout(num_views = 2) in;" IN_MAIN("gl_Position.x = float(gl_ViewID_OVR);")},
};
// clang-format on

// `behavior` may be NULL, for no directive.
static void expect_with(wg_context *gl, int row, const char *behavior, const char *refusal) {
    const char *name = EXTENSIONS[row].directive;
    char source[512];
    snprintf(source, sizeof source,
             "%s#ifndef %s\n#error no macro\n#endif\n%s#extension %s : %s\n" MEDIUMP "%s",
             EXTENSIONS[row].version == 300 ? ES3 : "", name, behavior ? "" : "//", name,
             behavior ? behavior : "", EXTENSIONS[row].code);
    expect_shader(gl, EXTENSIONS[row].stage, source, refusal);
}

TEST_EACH(an_extension_needs_both_steps, COUNT_OF(EXTENSIONS)) {
    wg_context *gl = open_context(EXTENSIONS[row].version == 300 ? 2 : 1);
    expect_with(gl, row, "require", "no macro");

    need_extension(gl, EXTENSIONS[row].name);
    expect_with(gl, row, NULL, "ERROR: 0:");
    expect_with(gl, row, "disable", "ERROR: 0:");
    expect_with(gl, row, "require", COMPILES);
    expect_with(gl, row, "enable", COMPILES);
    expect_with(gl, row, "warn", COMPILES);
}

#define DISTANCES                                                                                  \
    "WEBGL_clip_cull_distance", ES3 "#extension GL_ANGLE_clip_cull_distance : require\n"
#define DEPTH                                                                                      \
    "EXT_conservative_depth", ES3 "#extension GL_EXT_conservative_depth : require\n" MEDIUMP
#define VIEWS "OVR_multiview2", ES3 "#extension GL_OVR_multiview2 : require\n"

// clang-format off
static const struct {
    wg_enum stage;
    const char *name, *source, *refusal;
} REDECLARATIONS[] = {
    {VERTEX, DISTANCES "uniform int i;" IN_MAIN("gl_ClipDistance[i] = 1.0;"), "only constant indices"},
    {VERTEX, DISTANCES IN_MAIN("float all[8] = gl_ClipDistance;"), "only constant indices"},
    {VERTEX, DISTANCES IN_MAIN("gl_CullDistance.length();"), "no length"},
    {VERTEX, DISTANCES IN_MAIN("gl_ClipDistance[8] = 1.0;"), "out of range"},
    {VERTEX, DISTANCES IN_MAIN("gl_ClipDistance[4] = gl_CullDistance[3];"), "at most 8"},
    {VERTEX, DISTANCES IN_MAIN("gl_ClipDistance[3] = gl_CullDistance[3];"), COMPILES},
    {VERTEX, DISTANCES "out float gl_ClipDistance[9];" MAIN, "at most 8"},
    {VERTEX, DISTANCES "out float gl_ClipDistance[];" MAIN, "ERROR: 0:3"},
    {VERTEX, DISTANCES "out vec2 gl_ClipDistance[2];" MAIN, "array of float"},
    {VERTEX, DISTANCES "in float gl_ClipDistance[2];" MAIN, "as 'out'"},
    {VERTEX, DISTANCES IN_MAIN("float gl_ClipDistance[2];"), "as 'out'"},
    {VERTEX, DISTANCES IN_MAIN("gl_ClipDistance[0] = 1.0;") "out float gl_ClipDistance[2];", "before it is used"},
    {FRAGMENT, DISTANCES IN_MAIN("gl_ClipDistance[0] = 1.0;"), "ERROR: 0:3"},
    {FRAGMENT, DEPTH "layout(depth_unchanged) out float gl_FragDepth;" MAIN, "no layout qualifier"},
    {FRAGMENT, DEPTH "layout(depth_any) out float other;" MAIN, "only gl_FragDepth"},
    {FRAGMENT, DEPTH "layout(depth_any) out vec2 gl_FragDepth;" MAIN, "is a float"},
    {FRAGMENT, DEPTH "out float gl_FragDepth; out float gl_FragDepth;" MAIN, "once"},
    {VERTEX, VIEWS "layout(num_views = 0) in;" MAIN, "from 1 to"},
    {VERTEX, VIEWS "layout(num_views = 2) in; layout(num_views = 1) in;" MAIN, "declared as 2"},
    {VERTEX, VIEWS "layout(num_views = 2) uniform;" MAIN, "layout(num_views = n) in;"},
    {VERTEX, VIEWS "layout(num_views = 2) in vec4 a;" MAIN, "stands alone"},
    {FRAGMENT, VIEWS "layout(num_views = 2) in;" MAIN, "no layout qualifier"},
};
// clang-format on

TEST_EACH(what_a_shader_says_of_built_ins_is_checked, COUNT_OF(REDECLARATIONS)) {
    wg_context *gl = open_context(2);
    need_extension(gl, REDECLARATIONS[row].name);
    expect_shader(gl, REDECLARATIONS[row].stage, REDECLARATIONS[row].source,
                  REDECLARATIONS[row].refusal);
}

TEST(version_100_may_enable_late_but_not_disable) {
    wg_context *gl = open_context(1);
    need_extension(gl, "OES_standard_derivatives");

#define DERIVATIVES(behavior) "\n#extension GL_OES_standard_derivatives : " behavior "\n"
    expect_shader(gl, FRAGMENT, IN_MAIN("dFdx(1.0);") DERIVATIVES("enable"), COMPILES);
    expect_shader(gl, FRAGMENT, MAIN DERIVATIVES("disable"), "before the code");
    expect_shader(gl, FRAGMENT, DERIVATIVES("on") MAIN, "require, enable, warn or disable");
    expect_shader(gl, FRAGMENT, "#extension all : enable\n" MAIN, "only the last two");
    expect_shader(gl, FRAGMENT,
                  DERIVATIVES("enable") "#extension all : disable\n" IN_MAIN("dFdx(1.0);"),
                  "'dFdx' : extension is disabled. This needs getExtension");
    expect_shader(open_context(2), FRAGMENT, ES3 MAIN DERIVATIVES("enable"), "before the code");
}

TEST(an_unknown_extension_is_a_warning_unless_required) {
    wg_context *gl = open_context(1);
    const wg_shader shader = compile_shader(gl, VERTEX, "\n#extension GL_NONE : enable\n" MAIN);
    ck_assert(wg_getShaderParameter(gl, shader, WG_COMPILE_STATUS).u);
    ck_assert_ptr_nonnull(strstr(wg_getShaderInfoLog(gl, shader), "WARNING: 0:2: 'GL_NONE'"));
}

// Draws into two buffers, and leaves the second one to be read.
static void draw_into_two_buffers(wg_context *gl, const char *fragment, wg_enum error) {
    const wg_enum buffers[] = {WG_COLOR_ATTACHMENT0, WG_COLOR_ATTACHMENT1};
    wg_texture texture = {0};
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));
    for (size_t index = 0; index < COUNT_OF(buffers); index++) {
        static const uint8_t white[] = {255, 255, 255, 255};
        texture = wg_createTexture(gl);
        wg_bindTexture(gl, WG_TEXTURE_2D, texture);
        wg_texImage2D(gl, WG_TEXTURE_2D, 0, WG_RGBA, 1, 1, 0, WG_RGBA, WG_UNSIGNED_BYTE,
                      wg_bytes(white, sizeof white));
        wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, buffers[index], WG_TEXTURE_2D, texture, 0);
    }
    wg_drawBuffersWEBGL(gl, buffers, COUNT_OF(buffers));

    use_program(gl, VERTEX_100, fragment);
    draw_triangle(gl);
    expect_error(gl, error);

    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));
    wg_framebufferTexture2D(gl, WG_FRAMEBUFFER, buffers[0], WG_TEXTURE_2D, texture, 0);
}

TEST(only_the_directive_makes_a_shader_write_every_draw_buffer) {
    wg_context *gl = open_context(1);
    need_extension(gl, "WEBGL_draw_buffers");
    use_triangle(gl);

#define DRAW_BUFFERS "#extension GL_EXT_draw_buffers : require\n"
    draw_into_two_buffers(gl, IN_MAIN("gl_FragColor = vec4(0, 1, 0, 1);"), WG_INVALID_OPERATION);
    expect_pixel(gl, 0, 0, 255, 255, 255, 255);
    draw_into_two_buffers(gl, DRAW_BUFFERS IN_MAIN("gl_FragColor = vec4(0, 1, 0, 1);"),
                          WG_NO_ERROR);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
    draw_into_two_buffers(gl, DRAW_BUFFERS IN_MAIN("gl_FragData[0] = vec4(1);"), WG_NO_ERROR);
    expect_pixel(gl, 0, 0, 0, 0, 0, 0);
}
