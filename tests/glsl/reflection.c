// What a program says of its variables comes from the compiler, so it is the same on every driver.

#include <stdio.h>

#include "cases.h"

#define NO_COLOR ES3 MEDIUMP "out vec4 color;" IN_MAIN("color = vec4(1);")

static wg_program link_capturing(wg_context *gl, const char *vertex, const char *const *names,
                                 size_t count) {
    const wg_program program = wg_createProgram(gl);
    wg_attachShader(gl, program, compile_shader(gl, VERTEX, vertex));
    wg_attachShader(gl, program, compile_shader(gl, FRAGMENT, NO_COLOR));
    wg_transformFeedbackVaryings(gl, program, names, count, WG_INTERLEAVED_ATTRIBS);
    wg_linkProgram(gl, program);
    return program;
}

TEST(attributes_take_the_first_free_locations_in_their_order) {
    wg_context *gl = open_context(2);
    const wg_program program = link_capturing(
        gl,
        ES3 "in vec4 a; in mat2 b; layout(location = 2) in vec4 c; in float unread; in vec4 d;"
            "void main() { gl_Position = d + c + vec4(b) + a; }",
        NULL, 0);

    static const char *const NAMES[] = {"a", "b", "c", "d"};
    static const int LOCATIONS[] = {0, 3, 2, 5};
    ck_assert_int_eq(wg_getProgramParameter(gl, program, WG_ACTIVE_ATTRIBUTES).i, COUNT_OF(NAMES));
    for (wg_uint index = 0; index < COUNT_OF(NAMES); index++) {
        ck_assert_str_eq(wg_getActiveAttrib(gl, program, index).name, NAMES[index]);
        ck_assert_int_eq(wg_getAttribLocation(gl, program, NAMES[index]), LOCATIONS[index]);
    }
    ck_assert_int_eq(wg_getAttribLocation(gl, program, "unread"), -1);
}

TEST(uniforms_are_listed_in_their_order_and_field_by_field) {
    wg_context *gl = open_context(2);
    const wg_program program = use_program(
        gl,
        "struct S { vec2 v[2]; float f; }; uniform float z; uniform S s[2]; uniform float unread;"
        "void main() { gl_Position = vec4(s[1].v[1], s[1].f, z); }",
        "uniform highp float a, z;" IN_MAIN("gl_FragColor = vec4(z, a, gl_DepthRange.far, 1);"));

    static const char *const IN_ORDER[] = {"z", "s[1].v[0]", "s[1].f", "a", "gl_DepthRange.far"};
    const wg_value indices = wg_getUniformIndices(gl, program, IN_ORDER, COUNT_OF(IN_ORDER));
    for (size_t index = 0; index < COUNT_OF(IN_ORDER); index++) {
        ck_assert_uint_ne(indices.uint_list[index], WG_INVALID_INDEX);
        if (index) ck_assert_uint_gt(indices.uint_list[index], indices.uint_list[index - 1]);
    }
    ck_assert(!wg_getUniformLocation(gl, program, "unread").id);
}

// clang-format off
static const struct {
    const char *name, *read; // in the API, and in the shader
    int offset, array_stride, matrix_stride, is_row_major;
    int value_at; // the offset of what is read
} MEMBERS[] = {
    {"B.a",         "b.a",            0,   0,  0,  0, 0},
    {"B.v",         "b.v.z",          16,  0,  0,  0, 24},
    {"B.after",     "b.after",        28,  0,  0,  0, 28},
    {"B.list[0]",   "b.list[1]",      32,  16, 0,  0, 48},
    {"B.m",         "b.m[1][2]",      64,  0,  16, 0, 88},
    {"B.r",         "b.r[1][2]",      96,  0,  16, 1, 132},
    {"B.s[1].p",    "b.s[1].p.y",     224, 0,  0,  0, 228},
    {"B.s[1].q[0]", "b.s[1].q[1][1][0]", 240, 32, 16, 1, 276},
    {"B.last",      "b.last",         304, 0,  0,  0, 304},
};
// clang-format on

static int property_of(wg_context *gl, wg_program program, const char *name, wg_enum pname) {
    const wg_uint index = wg_getUniformIndices(gl, program, &name, 1).uint_list[0];
    return (int)wg_getActiveUniforms(gl, program, &index, 1, pname).uint_list[0];
}

TEST_EACH(a_block_has_the_layout_that_the_driver_reads, COUNT_OF(MEMBERS)) {
    char fragment[512];
    (void)snprintf(fragment, sizeof fragment,
                   ES3 MEDIUMP
                   "struct S { vec2 p; mat2 q[2]; }; out vec4 color;"
                   "uniform B { float a; vec3 v; float after, list[2]; mat2x3 m;"
                   "layout(row_major) mat2x3 r; layout(row_major) S s[2]; float last; } b;" IN_MAIN(
                       "color = vec4(%s);"),
                   MEMBERS[row].read);

    wg_context *gl = open_context(2);
    use_triangle(gl);
    const wg_program program = use_program(gl, VERTEX_300, fragment);
    const char *name = MEMBERS[row].name;
    ck_assert_int_eq(property_of(gl, program, name, WG_UNIFORM_OFFSET), MEMBERS[row].offset);
    ck_assert_int_eq(property_of(gl, program, name, WG_UNIFORM_ARRAY_STRIDE),
                     MEMBERS[row].array_stride);
    ck_assert_int_eq(property_of(gl, program, name, WG_UNIFORM_MATRIX_STRIDE),
                     MEMBERS[row].matrix_stride);
    ck_assert_int_eq(property_of(gl, program, name, WG_UNIFORM_IS_ROW_MAJOR),
                     MEMBERS[row].is_row_major);

    float data[80] = {0};
    data[MEMBERS[row].value_at / sizeof(float)] = 1;
    ck_assert_uint_eq(
        wg_getActiveUniformBlockParameter(gl, program, 0, WG_UNIFORM_BLOCK_DATA_SIZE).u,
        sizeof data);
    wg_bindBufferBase(gl, WG_UNIFORM_BUFFER, 0, wg_createBuffer(gl));
    wg_bufferData(gl, WG_UNIFORM_BUFFER, wg_bytes(data, sizeof data), WG_STATIC_DRAW);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 255, 255, 255, 255);
}

static const struct {
    const char *names[2], *refusal;
} CAPTURES[] = {
    {{"v", "gl_Position"}, NULL},
    {{"a[1]", "a[0]"}, NULL},
    {{"v", "v"}, "twice"},
    {{"a", "a[1]"}, "twice"},
    {{"v", "a[2]"}, "no such"},
    {{"v", "v[0]"}, "no such"},
    {{"v", "gl_NextBuffer"}, "no such"},
    {{"v", "large"}, "components"},
};

TEST_EACH(only_the_vertex_shaders_outputs_are_captured_and_each_once, COUNT_OF(CAPTURES)) {
    wg_context *gl = open_context(2);
    const wg_program program = link_capturing(gl, ES3 "out vec2 v, a[2]; out mat4 large[16];" MAIN,
                                              CAPTURES[row].names, 2);

    const char *log = wg_getProgramInfoLog(gl, program);
    ck_assert_msg(wg_getProgramParameter(gl, program, WG_LINK_STATUS).u == !CAPTURES[row].refusal,
                  "%s", log);
    if (CAPTURES[row].refusal) {
        ck_assert_msg(strstr(log, CAPTURES[row].refusal), "%s", log);
    } else {
        ck_assert_str_eq(wg_getTransformFeedbackVarying(gl, program, 0).name,
                         CAPTURES[row].names[0]);
    }
}

TEST(the_longest_names_come_back_whole) {
    char name[1025], vertex[2200];
    (void)snprintf(name, sizeof name, "a%01023d", 0);
    (void)snprintf(vertex, sizeof vertex, ES3 "uniform vec4 %s;" IN_MAIN("gl_Position = %s;"), name,
                   name);

    wg_context *gl = open_context(2);
    const wg_program program = use_program(gl, vertex, NO_COLOR);
    ck_assert_str_eq(wg_getActiveUniform(gl, program, 0).name, name);
    ck_assert(wg_getUniformLocation(gl, program, name).id);
}
