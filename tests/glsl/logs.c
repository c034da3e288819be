// Logs have the form that libraries parse, speak in the page's names, and are empty for a good
// shader.

#include "cases.h"

static const char *log_of(wg_context *gl, wg_enum stage, const char *source) {
    return wg_getShaderInfoLog(gl, compile_shader(gl, stage, source));
}

// clang-format off
static const struct {
    const char *source, *start, *advice;
} MISTAKES[] = {
    {MEDIUMP "\nvoid main() {\nfloat x = 1;\n}", "ERROR: 0:3: '=' : ", "write 1.0"},
    {"\nvec4 color;" MAIN, "ERROR: 0:2: 'vec4' : ", "precision highp float;"},
    {IN_MAIN("\nint a\nint b;"), "ERROR: 0:3: 'int' : ", "expected ';'"},
    {IN_MAIN("\r\n\r\nsample;"), "ERROR: 0:3: 'sample' : ", "undeclared"},
    {ES3 "\nvarying lowp vec4 v;" MAIN, "ERROR: 0:3: 'varying' : ", "'in'"},
    {"uniform sampler2D s;" IN_MAIN("\ntexture(s, vec2(0));"), "ERROR: 0:2: 'texture' : ", "texture2D"},
    {"void f() {\n" MAIN, "ERROR: 0:2: '{' : ", "Is a '}' missing"},
    {"#line 40\nuniform int n;" IN_MAIN("\nfor (int i = 0; i < n; i++) {}"), "ERROR: 0:41: 'i' : ", "break"},
};
// clang-format on

TEST_EACH(a_refusal_gives_the_line_the_token_and_advice, COUNT_OF(MISTAKES)) {
    const char *log = log_of(open_context(2), FRAGMENT, MISTAKES[row].source);
    ck_assert_msg(strstr(log, MISTAKES[row].start) == log && strstr(log, MISTAKES[row].advice),
                  "%s", log);
    ck_assert_ptr_eq(strchr(log, '\n'), log + strlen(log) - 1);
}

// Mesa would warn of each.
static const char *const GOOD[] = {
    "varying vec4 v;" IN_MAIN("vec4 unset; gl_Position = unset + v;"),
    "float a__b;" IN_MAIN("gl_Position.x = a__b;"),
    ES3 IN_MAIN("gl_Position.x = float(-2147483648 + gl_VertexID);"),
    ES3 "layout(row_major) uniform B { float f; };" IN_MAIN("gl_Position.x = f;"),
    IN_MAIN("float a; a, 1.0, gl_Position.x = a;"),
    "varying vec4 v; vec4 f() { return v; }" IN_MAIN("gl_Position = f();"),
    ES3 "struct S { mat2 m; }; layout(row_major) uniform B { S s; };" MAIN,
    "float;" MAIN,
};

TEST_EACH(a_good_shader_has_an_empty_log, COUNT_OF(GOOD)) {
    ck_assert_str_eq(log_of(open_context(2), VERTEX, GOOD[row]), "");
}

// The compiler knows no limit on the outputs of a vertex shader that nothing reads, or on what is
// captured beside them. Here the driver is the first to notice.
TEST(a_refusal_by_the_driver_says_that_it_is_one) {
    wg_context *gl = open_context(2);
    const wg_program program = wg_createProgram(gl);
    wg_attachShader(
        gl, program,
        compile_shader(gl, VERTEX,
                       ES3 "out vec4 read[gl_MaxFragmentInputVectors], captured[16];" MAIN));
    wg_attachShader(
        gl, program,
        compile_shader(gl, FRAGMENT,
                       ES3 MEDIUMP
                       "in vec4 read[gl_MaxFragmentInputVectors]; out vec4 color;" IN_MAIN(
                           "color = read[int(gl_FragCoord.x)];")));
    wg_transformFeedbackVaryings(gl, program, (const char *[]){"captured"}, 1,
                                 WG_INTERLEAVED_ATTRIBS);
    wg_linkProgram(gl, program);
    if (wg_getProgramParameter(gl, program, WG_LINK_STATUS).u) {
        skip_test("This driver has room for all the varyings.");
    }

    const char *log = wg_getProgramInfoLog(gl, program);
    ck_assert_msg(strstr(log, "limit of the device") || strstr(log, "do not pack"), "%s", log);
}
