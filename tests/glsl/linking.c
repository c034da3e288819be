// The rules that compare a vertex shader with a fragment shader, and packing.

#include <stdio.h>

#include "cases.h"

#define LINKS NULL

static void expect_link(wg_context *gl, const char *vertex, const char *fragment,
                        const char *refusal) {
    expect_shader(gl, VERTEX, vertex, COMPILES);
    expect_shader(gl, FRAGMENT, fragment, COMPILES);

    const wg_program program = wg_createProgram(gl);
    wg_attachShader(gl, program, compile_shader(gl, VERTEX, vertex));
    wg_attachShader(gl, program, compile_shader(gl, FRAGMENT, fragment));
    wg_linkProgram(gl, program);

    const bool linked = wg_getProgramParameter(gl, program, WG_LINK_STATUS).u;
    const char *log = wg_getProgramInfoLog(gl, program);
    ck_assert_msg(refusal ? !linked && strstr(log, refusal) : linked, "%s\n%s\n%s: %s", vertex,
                  fragment, linked ? "linked" : "failed", log);
}

// clang-format off
static const struct {
    const char *vertex, *fragment, *refusal;
} PAIRS[] = {
    {ES3 MAIN, MAIN, "has version 300"},
    {"uniform vec4 u;" MAIN, MEDIUMP "uniform vec3 u;" MAIN, "uniform 'u' has a different type"},
    {"uniform int u[2];" MAIN, "uniform int u[1 + 2];" MAIN, "different type"},
    {"uniform int u[2];" MAIN, "uniform int u[int(2.0)];" MAIN, LINKS},
    {ES3 "uniform mat2 u;" MAIN, ES3 "uniform highp mat2x2 u;" MAIN, LINKS},
    {"struct S { int a; }; uniform S u;" MAIN, "struct S { int b; }; uniform S u;" MAIN, "different type"},
    {"uniform int u;" IN_MAIN("u;"), "uniform int u;" IN_MAIN("u;"), "different precision"},
    {"uniform int u;" IN_MAIN("u;"), "uniform int u;" MAIN, LINKS},
    {"uniform int u;" IN_MAIN("u;"), "precision highp int; uniform int u;" IN_MAIN("u;"), LINKS},
    {"uniform bool u;" IN_MAIN("u;"), "uniform bool u;" IN_MAIN("u;"), LINKS},
    {"uniform struct S { int a; } u;" IN_MAIN("u;"), "uniform struct S { int a; } u;" IN_MAIN("u;"), "different precision"},
    {ES3 "uniform B { vec4 a; };" MAIN, ES3 MEDIUMP "uniform B { vec4 a; };" MAIN, "block 'B' has a different precision"},
    {ES3 "uniform B { vec4 a; } b;" MAIN, ES3 "uniform B { highp vec4 a; } c;" MAIN, LINKS},
    {ES3 MAIN, ES3 "uniform B { highp vec4 a; };" MAIN, LINKS},
    {"varying vec4 v;" MAIN, MEDIUMP "varying vec3 v;" MAIN, "varying 'v' has a different type"},
    {"varying vec4 v;" MAIN, MEDIUMP "varying vec4 v;" IN_MAIN("gl_FragColor = v;"), LINKS},
    {MAIN, MEDIUMP "varying vec4 v;" IN_MAIN("v;"), "not declared in the vertex shader"},
    {MAIN, MEDIUMP "varying vec4 v;" MAIN, LINKS},
    {"#pragma STDGL invariant(all)\nvarying vec4 v;" MAIN, MEDIUMP "invariant varying vec4 v;" IN_MAIN("gl_FragColor = v;"), LINKS},
    {"#pragma STDGL invariant(all)\nvarying vec4 v;" MAIN, MEDIUMP "varying vec4 v;" IN_MAIN("gl_FragColor = v;"), "invariant"},
    {MAIN, "invariant gl_FragCoord;" MAIN, "gl_Position is not"},
    {"invariant gl_Position;" MAIN, "invariant gl_FragCoord;" MAIN, LINKS},
    {"invariant gl_Position;" MAIN, "invariant gl_PointCoord;" MAIN, "gl_PointSize is not"},
    {ES3 "invariant out vec4 v;" MAIN, ES3 "in highp vec4 v;" MAIN, LINKS},
    {ES3 "flat out vec4 v;" MAIN, ES3 "in highp vec4 v;" MAIN, "interpolated differently"},
    {ES3 "smooth centroid out vec4 v;" MAIN, ES3 "in lowp vec4 v; out lowp vec4 c;" IN_MAIN("c = v;"), LINKS},
    {ES3 "out struct { vec4 a; } v;" MAIN, ES3 "in struct { lowp vec4 a; } v; out lowp vec4 c;" IN_MAIN("c = v.a;"), LINKS},
    {"struct S { bool a; }; uniform S u;" MAIN, "struct T { bool a; }; uniform T u;" MAIN, "different type"},
    {"uniform struct { bool a; } t, u;" IN_MAIN("if (u.a && t.a) gl_Position.x = 1.0;"), "uniform struct { bool a; } u;" IN_MAIN("if (u.a) discard;"), LINKS},
    {ES3 "uniform B { mat4 a; };" MAIN, ES3 "layout(row_major) uniform B { highp mat4 a; };" MAIN, "different type"},
    {ES3 "uniform B { bool a; };" MAIN, ES3 "layout(row_major) uniform B { bool a; };" MAIN, "different type"},
    {ES3 "uniform B { bool a; };" MAIN, ES3 "layout(row_major) uniform B { layout(column_major) bool a; };" MAIN, LINKS},
    {ES3 "uniform B { bool a; } b[2];" MAIN, ES3 "uniform B { bool a; } b[3];" MAIN, "different type"},
    {ES3 "uniform B { bool a; } b;" MAIN, ES3 "uniform B { bool a; };" MAIN, "instance name in only one"},
    {ES3 "uniform B { bool a; };" MAIN, ES3 "uniform C { bool a; };" MAIN, "not in the same block"},
    {ES3 "uniform B { bool a; };" MAIN, ES3 "uniform bool a;" MAIN, "not in the same block"},
    {ES3 "uniform B { vec4 a[100000000]; };" MAIN, ES3 MAIN, "block 'B' has more than"},
    {ES3 "uniform B { vec4 a; } b[100000000];" MAIN, ES3 MAIN, "uniform blocks. Use fewer"},
    {"uniform vec4 a[100000000];" IN_MAIN("gl_Position = a[1];"), MAIN, "do not pack"},
    {MAIN, "uniform sampler2D s[100000];" IN_MAIN("gl_FragColor = texture2D(s[0], vec2(0));"), "samplers. Use fewer"},
};
// clang-format on

TEST(shaders_must_agree) {
    wg_context *gl = open_context(2);
    for (size_t index = 0; index < COUNT_OF(PAIRS); index++) {
        expect_link(gl, PAIRS[index].vertex, PAIRS[index].fragment, PAIRS[index].refusal);
    }
}

// In each, N is the number of rows.
static const struct {
    const char *declarations;
    bool fits;
} PACKINGS[] = {
    {"vec4 a[N - 2]; Q float b, c;", true},
    {"vec4 a[N]; Q float b, c;", false},
    {"float a[N + 1], b, c;", false},
    {"vec3 a[N / 2]; Q float b[N / 2], c;", true},
    {"vec3 a[N - 1], b; Q vec2 c;", false},
    {"vec2 a[N / 2 + 1], b[N / 2 + 1], c[N / 2 + 1];", false},
    {"mat2 a[N / 2 + 1]; Q float b, c;", false},
};

static void write_packing(char source[256], const char *qualifier, wg_value rows, int row) {
    snprintf(source, 256, "#define Q %s\n#define N %u\n" MEDIUMP "Q %s" IN_MAIN("a[0]; b; c;"),
             qualifier, rows.u, PACKINGS[row].declarations);
}

TEST_EACH(uniforms_and_varyings_must_pack, COUNT_OF(PACKINGS)) {
    wg_context *gl = open_context(1);
    const char *refusal = PACKINGS[row].fits ? NULL : "do not pack";

    char source[256];
    write_packing(source, "uniform", wg_getParameter(gl, WG_MAX_VERTEX_UNIFORM_VECTORS), row);
    expect_link(gl, source, MAIN, refusal);
    write_packing(source, "varying", wg_getParameter(gl, WG_MAX_VARYING_VECTORS), row);
    expect_link(gl, source, source, refusal);
}

TEST(only_used_uniforms_take_room) {
    wg_context *gl = open_context(1);
#define LARGE "struct S { vec4 a[2]; }; uniform S s[gl_MaxVertexUniformVectors / 2 + 1];"
    expect_link(gl, LARGE MAIN, MAIN, LINKS);
    expect_link(gl, LARGE IN_MAIN("s[0];"), MAIN, "do not pack");
}
