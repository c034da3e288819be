// Shaders that between them have every type of uniform, sampler, attribute and output.

#include "table.h"

const char *const attribute_names[] = {"position", "shade", "whole"};
const char *const sampler_names[] = {"flat_map", "cube_map", "volume",
                                     "layers",   "shadow",   "counts"};
const char *const varying_names[] = {"tint", "gl_Position"};

#define UNIFORMS_100                                                                               \
    "uniform float f1; uniform vec2 f2; uniform vec3 f3; uniform vec4 f4[2];\n"                    \
    "uniform int i1; uniform ivec2 i2; uniform bvec3 i3; uniform ivec4 i4;\n"                      \
    "uniform mat2 m2; uniform mat3 m3; uniform mat4 m4;\n"                                         \
    "float sum() {\n"                                                                              \
    "    return f1 + f2.y + f3.z + f4[1].w + float(i1 + i2.y + int(i3.z) + i4.w) + m2[1].y +\n"    \
    "           m3[2].z + m4[3].w;\n"                                                              \
    "}\n"

static const char plain_100[] =
    "// plain\n"
    "attribute vec4 position; varying vec4 tint;\n"
    "void main() { gl_Position = tint = position; gl_PointSize = 2.0; }";

static const char uniforms_100[] =
    "// uniforms\n" UNIFORMS_100 "attribute vec4 position, shade; varying vec4 tint;\n"
    "void main() { gl_Position = position; tint = shade * sum(); gl_PointSize = 2.0; }";

static const char tinted_100[] = "// tinted\n"
                                 "varying mediump vec4 tint; void main() { gl_FragColor = tint; }";

static const char sampling_100[] =
    "// sampling\n"
    "varying mediump vec4 tint; uniform sampler2D flat_map; uniform samplerCube cube_map;\n"
    "void main() {\n"
    "    gl_FragColor = texture2D(flat_map, tint.xy) + textureCube(cube_map, tint.xyz);\n"
    "}";

static const char plain_300[] =
    "#version 300 es // plain\n"
    "in vec4 position; out vec4 tint;\n"
    "void main() { gl_Position = tint = position; gl_PointSize = 2.0; }";

static const char uniforms_300[] =
    "#version 300 es // uniforms\n" UNIFORMS_100
    "uniform uint u1; uniform uvec2 u2; uniform uvec3 u3; uniform uvec4 u4;\n"
    "uniform mat2x3 m2x3; uniform mat2x4 m2x4; uniform mat3x2 m3x2;\n"
    "uniform mat3x4 m3x4; uniform mat4x2 m4x2; uniform mat4x3 m4x3;\n"
    "uniform Block { vec4 member; };\n"
    "in vec4 position, shade; in ivec4 whole; out vec4 tint;\n"
    "void main() {\n"
    "    float more = float(u1 + u2.y + u3.z + u4.w) + m2x3[1].x + m2x4[1].x + m3x2[1].x +\n"
    "                 m3x4[1].x + m4x2[1].x + m4x3[1].x;\n"
    "    tint = shade * (sum() + more) + member + vec4(whole);\n"
    "    gl_Position = position;\n"
    "    gl_PointSize = 2.0;\n"
    "}";

static const char two_outputs_300[] = "#version 300 es // two outputs\n"
                                      "in mediump vec4 tint; out mediump vec4 result[2];\n"
                                      "void main() { result[0] = result[1] = tint; }";

static const char unsigned_300[] = "#version 300 es // unsigned\n"
                                   "in mediump vec4 tint; out mediump uvec4 result;\n"
                                   "void main() { result = uvec4(tint); }";

static const char sampling_300[] =
    "#version 300 es // sampling\n"
    "precision mediump float; in vec4 tint; out vec4 result;\n"
    "uniform lowp sampler3D volume; uniform lowp sampler2DArray layers;\n"
    "uniform lowp sampler2DShadow shadow; uniform lowp usampler2D counts;\n"
    "void main() {\n"
    "    result = texture(volume, tint.xyz) + texture(layers, tint.xyz) +\n"
    "             texture(shadow, tint.xyz) + vec4(texture(counts, tint.xy));\n"
    "}";

static const shader_pair pairs[] = {
    {plain_100, tinted_100},   {uniforms_100, tinted_100},      {uniforms_100, sampling_100},
    {plain_300, unsigned_300}, {uniforms_300, two_outputs_300}, {uniforms_300, two_outputs_300},
    {plain_300, sampling_300}, {uniforms_300, sampling_300},
};

const shader_pair *any_shader_pair(void) {
    return &pairs[below(is_webgl2() ? COUNT_OF(pairs) : 3)];
}
