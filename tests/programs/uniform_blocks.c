// Uniform blocks, and the layout of their members.

#include "linking.h"

static const char *const BLOCKS =
    FRAGMENT_300 "uniform Paint { float gain; vec4 tints[2]; layout(row_major) mat2x3 turn; };"
                 "uniform Two__Lamps { vec4 glow; } lamps[2];"
                 "uniform float plain; out vec4 color;"
                 "void main() { color = gain * tints[1] + float(turn) + plain + lamps[0].glow * "
                 "lamps[1].glow; }";

static void bind_floats(wg_context *gl, wg_uint binding, const float *values, size_t bytes) {
    wg_bindBufferBase(gl, WG_UNIFORM_BUFFER, binding, wg_createBuffer(gl));
    wg_bufferData(gl, WG_UNIFORM_BUFFER, wg_bytes(values, bytes), WG_STATIC_DRAW);
}

static wg_uint uniform_index(wg_context *gl, wg_program program, const char *name) {
    return wg_getUniformIndices(gl, program, &name, 1).uint_list[0];
}

TEST(blocks_are_found_by_name_and_described) {
    wg_context *gl = open_context(2);
    const wg_program program = use_program(gl, VERTEX_300, BLOCKS);
    const wg_uint paint = wg_getUniformBlockIndex(gl, program, "Paint");
    const wg_uint lamp = wg_getUniformBlockIndex(gl, program, "Two__Lamps[1]");

    ck_assert_int_eq(wg_getProgramParameter(gl, program, WG_ACTIVE_UNIFORM_BLOCKS).i, 3);
    ck_assert_str_eq(wg_getActiveUniformBlockName(gl, program, lamp), "Two__Lamps[1]");
    ck_assert_uint_eq(wg_getUniformBlockIndex(gl, program, "lamps"), WG_INVALID_INDEX);
    ck_assert_uint_eq(wg_getUniformLocation(gl, program, "gain").id, 0);

    static const wg_uint rows[][2] = {
        {WG_UNIFORM_BLOCK_BINDING, 0},
        {WG_UNIFORM_BLOCK_DATA_SIZE, 96},
        {WG_UNIFORM_BLOCK_ACTIVE_UNIFORMS, 3},
        {WG_UNIFORM_BLOCK_REFERENCED_BY_VERTEX_SHADER, false},
        {WG_UNIFORM_BLOCK_REFERENCED_BY_FRAGMENT_SHADER, true},
    };
    for (size_t index = 0; index < COUNT_OF(rows); index++) {
        ck_assert_uint_eq(wg_getActiveUniformBlockParameter(gl, program, paint, rows[index][0]).u,
                          rows[index][1]);
    }

    const wg_uint glow = uniform_index(gl, program, "Two__Lamps.glow");
    const wg_value members = wg_getActiveUniformBlockParameter(
        gl, program, lamp, WG_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES);
    ck_assert_uint_eq(members.count, 1);
    ck_assert_uint_eq(members.uint_list[0], glow);
}

TEST(members_have_the_std140_layout) {
    static const char *const names[] = {"gain", "tints", "turn", "plain"};
    static const struct {
        wg_enum pname;
        wg_value_type type;
        wg_int values[4];
    } rows[] = {
        {WG_UNIFORM_TYPE, WG_VALUE_UINT_LIST, {WG_FLOAT, WG_FLOAT_VEC4, WG_FLOAT_MAT2x3, WG_FLOAT}},
        {WG_UNIFORM_SIZE, WG_VALUE_UINT_LIST, {1, 2, 1, 1}},
        {WG_UNIFORM_OFFSET, WG_VALUE_INT_LIST, {0, 16, 48, -1}},
        {WG_UNIFORM_ARRAY_STRIDE, WG_VALUE_INT_LIST, {0, 16, 0, -1}},
        {WG_UNIFORM_MATRIX_STRIDE, WG_VALUE_INT_LIST, {0, 0, 16, -1}},
        {WG_UNIFORM_IS_ROW_MAJOR, WG_VALUE_BOOL_LIST, {0, 0, 1, 0}},
    };
    wg_context *gl = open_context(2);
    const wg_program program = use_program(gl, VERTEX_300, BLOCKS);

    for (size_t index = 0; index < COUNT_OF(rows); index++) {
        // The borrowed indices go straight into the next call.
        const wg_value indices = wg_getUniformIndices(gl, program, names, 4);
        const wg_value answer =
            wg_getActiveUniforms(gl, program, indices.uint_list, 4, rows[index].pname);
        ck_assert_uint_eq(answer.type, rows[index].type);
        ck_assert_uint_eq(answer.count, 4);
        ck_assert_mem_eq(answer.int_list, rows[index].values, sizeof rows[index].values);
    }

    ck_assert_uint_eq(uniform_index(gl, program, "tints[0]"), uniform_index(gl, program, "tints"));
    ck_assert_uint_eq(uniform_index(gl, program, "tints[1]"), WG_INVALID_INDEX);
    ck_assert_uint_eq(uniform_index(gl, program, "plain[0]"), WG_INVALID_INDEX);
    ck_assert_uint_eq(wg_getUniformIndices(gl, program, NULL, 0).type, WG_VALUE_UINT_LIST);
}

TEST(a_binding_chooses_the_buffer_until_the_next_link) {
    static const float zeros[24];
    static const float teal[24] = {[0] = 1, [9] = 1, [10] = 1, [11] = 1};
    wg_context *gl = open_context(2);
    const wg_program program = use_program(gl, VERTEX_300, BLOCKS);
    const wg_uint paint = wg_getUniformBlockIndex(gl, program, "Paint");
    use_triangle(gl);
    bind_floats(gl, 0, zeros, sizeof zeros);
    bind_floats(gl, 5, teal, sizeof teal);
    expect_drawn(gl, 0, 0, 0, 0);

    wg_uniformBlockBinding(gl, program, paint, 4);
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);

    wg_uniformBlockBinding(gl, program, paint, 5);
    expect_drawn(gl, 0, 255, 255, 255);
    ck_assert_uint_eq(
        wg_getActiveUniformBlockParameter(gl, program, paint, WG_UNIFORM_BLOCK_BINDING).u, 5);
    ck_assert(wg_audit(gl, NULL));

    wg_linkProgram(gl, program);
    expect_drawn(gl, 0, 0, 0, 0);
}

TEST(bad_block_arguments_are_refused) {
    const wg_enum name_length = 0x8a39;
    const wg_uint indices[] = {0, 100};
    wg_context *gl = open_context(2);
    const wg_program program = use_program(gl, VERTEX_300, BLOCKS);

    wg_uniformBlockBinding(gl, program, 3, 0);
    expect_error(gl, WG_INVALID_VALUE);
    wg_uniformBlockBinding(gl, program, 0, wg_getParameter(gl, WG_MAX_UNIFORM_BUFFER_BINDINGS).u);
    expect_error(gl, WG_INVALID_VALUE);
    ck_assert_ptr_null(wg_getActiveUniformBlockName(gl, program, 3));
    expect_error(gl, WG_INVALID_VALUE);
    ck_assert_ptr_null(wg_getActiveUniformBlockName(gl, wg_createProgram(gl), 0));
    expect_error(gl, WG_INVALID_OPERATION);
    ck_assert_uint_eq(wg_getUniformBlockIndex(gl, program, "$"), WG_INVALID_INDEX);
    expect_error(gl, WG_INVALID_VALUE);

    expect_null(gl, wg_getActiveUniformBlockParameter(gl, program, 0, 0), WG_INVALID_ENUM);
    expect_null(gl, wg_getActiveUniforms(gl, program, indices, 1, name_length), WG_INVALID_ENUM);
    expect_null(gl, wg_getActiveUniforms(gl, program, indices, 2, WG_UNIFORM_SIZE),
                WG_INVALID_VALUE);
    expect_null(gl, wg_getUniformIndices(gl, program, NULL, 1), WG_INVALID_VALUE);
}

TEST(webgl_1_has_none_of_these_calls) {
    wg_context *gl = open_context(1);
    const wg_program program = use_program(gl, VERTEX_100, GREEN_100);

    expect_null(gl, wg_getUniformIndices(gl, program, NULL, 0), WG_INVALID_OPERATION);
    expect_null(gl, wg_getActiveUniforms(gl, program, NULL, 0, WG_UNIFORM_SIZE),
                WG_INVALID_OPERATION);
    wg_uniformBlockBinding(gl, program, 0, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_transformFeedbackVaryings(gl, program, NULL, 0, WG_SEPARATE_ATTRIBS);
    expect_error(gl, WG_INVALID_OPERATION);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "color"), -1);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(the_uniform_behind_the_draw_id_is_hidden) {
    wg_context *gl = open_context(2);
    need_extension(gl, "WEBGL_multi_draw");
    const wg_program program = use_program(
        gl,
        "#version 300 es\n#extension GL_ANGLE_multi_draw : require\n"
        "void main() { gl_Position = vec4(gl_DrawID); }",
        FRAGMENT_300 "uniform Paint { vec4 tint; }; out vec4 color; void main() { color = tint; }");

    ck_assert_int_eq(wg_getProgramParameter(gl, program, WG_ACTIVE_UNIFORMS).i, 1);
    ck_assert_str_eq(wg_getActiveUniform(gl, program, 0).name, "tint");
    ck_assert_uint_eq(wg_getUniformLocation(gl, program, "webgl_DrawID").id, 0);
    ck_assert_uint_eq(wg_getUniformLocation(gl, program, "gl_DrawID").id, 0);

    const wg_value members =
        wg_getActiveUniformBlockParameter(gl, program, 0, WG_UNIFORM_BLOCK_ACTIVE_UNIFORM_INDICES);
    ck_assert_uint_eq(members.uint_list[0], 0);
}
