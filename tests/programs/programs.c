// Program objects: attaching, linking, using, validating and lifetime.

#include "linking.h"

TEST(a_program_holds_one_shader_of_each_type) {
    wg_context *gl = open_context(1);
    const wg_program program = wg_createProgram(gl);
    const wg_shader first = wg_createShader(gl, WG_FRAGMENT_SHADER);
    const wg_shader second = wg_createShader(gl, WG_FRAGMENT_SHADER);

    wg_attachShader(gl, program, first);
    wg_attachShader(gl, program, first);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_attachShader(gl, program, second);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_detachShader(gl, program, second);
    expect_error(gl, WG_INVALID_OPERATION);

    ck_assert_int_eq(wg_getProgramParameter(gl, program, WG_ATTACHED_SHADERS).i, 1);
    const wg_value attached = wg_getAttachedShaders(gl, program);
    ck_assert_uint_eq(attached.count, 1);
    ck_assert_uint_eq(attached.shader_list[0].id, first.id);

    wg_detachShader(gl, program, first);
    ck_assert_uint_eq(wg_getAttachedShaders(gl, program).type, WG_VALUE_SHADER_LIST);
    ck_assert_uint_eq(wg_getAttachedShaders(gl, program).count, 0);
    expect_null(gl, wg_getAttachedShaders(gl, WG_NULL(wg_program)), WG_INVALID_VALUE);
}

TEST(a_failed_link_says_why) {
    wg_context *gl = open_context(2);
    const wg_program empty = wg_createProgram(gl);
    ck_assert_str_eq(wg_getProgramInfoLog(gl, empty), "");

    expect_link_failure(gl, empty, "no vertex shader");
    expect_link_failure(gl, assemble(gl, VERTEX_100, "void main() { x; }"), "fragment shader");
    expect_link_failure(gl, assemble(gl, VERTEX_100, GREEN_300), "version");
    expect_link_failure(
        gl,
        assemble(gl, VERTEX_100,
                 "varying lowp vec4 un__set; void main() { gl_FragColor = un__set; }"),
        "un__set");
}

TEST(a_shader_that_the_gate_refused_fails_the_link_despite_an_older_compile) {
    wg_context *gl = open_context(1);
    const wg_program program = assemble(gl, VERTEX_100, RED_100);
    expect_link(gl, program);

    recompile(gl, fragment_shader_of(gl, program), "lowp float webgl_x;" RED_100);
    expect_link_failure(gl, program, "fragment shader is not compiled");
}

TEST(a_link_uses_the_shaders_as_they_were) {
    wg_context *gl = open_context(2);
    const wg_program program = assemble(gl, VERTEX_300, GREEN_300);
    const wg_shader fragment = fragment_shader_of(gl, program);
    wg_bindAttribLocation(gl, program, 0, "position");
    wg_linkProgram(gl, program);

    // Nothing has asked for the outcome yet.
    recompile(gl, fragment, FRAGMENT_300 "out ivec4 other; void main() { other = ivec4(1); }");
    wg_detachShader(gl, program, fragment);
    wg_deleteShader(gl, fragment);
    wg_bindAttribLocation(gl, program, 3, "position");

    wg_useProgram(gl, program);
    use_triangle(gl);
    expect_drawn(gl, 0, 255, 0, 255);
    ck_assert_int_eq(wg_getFragDataLocation(gl, program, "color"), 0);
}

TEST(relinking_the_current_program_takes_effect_at_once) {
    wg_context *gl = open_context(1);
    const wg_program program = use_program(gl, VERTEX_100, RED_100);
    use_triangle(gl);

    recompile(gl, fragment_shader_of(gl, program), GREEN_100);
    expect_drawn(gl, 255, 0, 0, 255);
    wg_linkProgram(gl, program);
    expect_drawn(gl, 0, 255, 0, 255);
}

// Row 0 fails before the driver's linker, and row 1 in it.
TEST_EACH(a_failed_relink_stops_use_and_drawing_until_a_good_one, 2) {
    wg_context *gl = open_context(1);
    const wg_program program = use_program(gl, VERTEX_100, RED_100);
    const wg_shader fragment = fragment_shader_of(gl, program);
    use_triangle(gl);
    expect_drawn(gl, 255, 0, 0, 255);

    if (row == 0) wg_detachShader(gl, program, fragment);
    recompile(gl, fragment, "varying lowp vec4 unset; void main() { gl_FragColor = unset; }");
    wg_linkProgram(gl, program);
    expect_no_error(gl);

    wg_useProgram(gl, program);
    expect_error(gl, WG_INVALID_OPERATION);
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    ck_assert_uint_eq(wg_getParameter(gl, WG_CURRENT_PROGRAM).id, program.id);
    ck_assert_int_eq(wg_getProgramParameter(gl, program, WG_ACTIVE_ATTRIBUTES).i, 0);
    ck_assert(wg_audit(gl, NULL));

    if (row == 0) wg_attachShader(gl, program, fragment);
    recompile(gl, fragment, GREEN_100);
    wg_linkProgram(gl, program);
    expect_drawn(gl, 0, 255, 0, 255);
}

TEST(a_refused_use_keeps_the_current_program) {
    wg_context *gl = open_context(1);
    use_program(gl, VERTEX_100, GREEN_100);
    use_triangle(gl);

    wg_useProgram(gl, assemble(gl, VERTEX_100, RED_100));
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("linkProgram");
    expect_drawn(gl, 0, 255, 0, 255);

    wg_useProgram(gl, WG_NULL(wg_program));
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);
}

TEST(a_deleted_program_lives_while_it_is_current) {
    wg_context *gl = open_context(1);
    const wg_program program = use_program(gl, VERTEX_100, GREEN_100);
    const wg_shader shader = fragment_shader_of(gl, program);
    use_triangle(gl);

    wg_deleteShader(gl, shader);
    wg_deleteProgram(gl, program);
    ck_assert(wg_isProgram(gl, program));
    ck_assert(wg_getProgramParameter(gl, program, WG_DELETE_STATUS).u);
    expect_link(gl, program);
    expect_drawn(gl, 0, 255, 0, 255);

    wg_useProgram(gl, WG_NULL(wg_program));
    ck_assert(!wg_isProgram(gl, program));
    ck_assert(!wg_isShader(gl, shader));
    wg_linkProgram(gl, program);
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(program_parameters_depend_on_the_version) {
    static const wg_enum webgl2_names[] = {WG_ACTIVE_UNIFORM_BLOCKS, WG_TRANSFORM_FEEDBACK_VARYINGS,
                                           WG_TRANSFORM_FEEDBACK_BUFFER_MODE};
    wg_context *first = open_context(1);
    wg_context *second = open_context(2);
    const wg_program old = wg_createProgram(first);
    const wg_program new = wg_createProgram(second);

    for (size_t index = 0; index < COUNT_OF(webgl2_names); index++) {
        expect_null(first, wg_getProgramParameter(first, old, webgl2_names[index]),
                    WG_INVALID_ENUM);
        ck_assert_uint_ne(wg_getProgramParameter(second, new, webgl2_names[index]).type,
                          WG_VALUE_NULL);
    }
    expect_null(second, wg_getProgramParameter(second, new, WG_COMPLETION_STATUS_KHR),
                WG_INVALID_ENUM);
    expect_null(second, wg_getProgramParameter(second, old, WG_LINK_STATUS), WG_INVALID_OPERATION);
}

static bool validates(wg_context *gl, wg_program program) {
    wg_validateProgram(gl, program);
    return wg_getProgramParameter(gl, program, WG_VALIDATE_STATUS).u;
}

TEST(validation_finds_two_sampler_types_on_one_unit) {
    wg_context *gl = open_context(1);
    ck_assert(!validates(gl, wg_createProgram(gl)));
    ck_assert(!validates(gl, WG_NULL(wg_program)));
    expect_error(gl, WG_INVALID_VALUE);

    const wg_program program =
        use_program(gl, VERTEX_100,
                    "uniform sampler2D image; uniform samplerCube sky; void main() {"
                    "gl_FragColor = texture2D(image, vec2(0)) + textureCube(sky, vec3(1)); }");
    use_triangle(gl);
    ck_assert(!validates(gl, program));
    expect_part(wg_getProgramInfoLog(gl, program), "sky");
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);

    wg_uniform1i(gl, wg_getUniformLocation(gl, program, "sky"), 1);
    ck_assert(validates(gl, program));
    ck_assert_str_eq(wg_getProgramInfoLog(gl, program), "");
    expect_drawn(gl, 0, 0, 0, 255);

    wg_linkProgram(gl, program);
    ck_assert(!wg_getProgramParameter(gl, program, WG_VALIDATE_STATUS).u);
}

// --- Transform feedback --------------------------------------------------------------------------

static const char *const captured[] = {"pair", "the__matrix"};

static wg_program assemble_capturing(wg_context *gl, const char *const *names, size_t count,
                                     wg_enum mode) {
    const wg_program program =
        assemble(gl,
                 "#version 300 es\nout vec2 pair; out mat2 the__matrix; void main() {"
                 "pair = vec2(1, 2); the__matrix = mat2(3, 4, 5, 6); gl_Position = vec4(0); }",
                 GREEN_300);
    wg_transformFeedbackVaryings(gl, program, names, count, mode);
    return program;
}

static void begin_capture(wg_context *gl, wg_program program, wg_sizeiptr bytes) {
    expect_link(gl, program);
    wg_useProgram(gl, program);
    wg_bindBufferBase(gl, WG_TRANSFORM_FEEDBACK_BUFFER, 0, wg_createBuffer(gl));
    wg_bufferData_size(gl, WG_TRANSFORM_FEEDBACK_BUFFER, bytes, WG_STREAM_READ);
    wg_beginTransformFeedback(gl, WG_POINTS);
}

static void expect_one_captured_vertex(wg_context *gl) {
    static const float expected[] = {1, 2, 3, 4, 5, 6};
    wg_drawArrays(gl, WG_POINTS, 0, 1);
    expect_no_error(gl);
    wg_drawArrays(gl, WG_POINTS, 0, 1);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_endTransformFeedback(gl);

    float values[6] = {0};
    wg_getBufferSubData(gl, WG_TRANSFORM_FEEDBACK_BUFFER, 0, wg_bytes(values, sizeof values));
    if (can_compare_pixels()) ck_assert_mem_eq(values, expected, sizeof expected);
}

TEST(varyings_are_captured_and_described_as_they_were_linked) {
    wg_context *gl = open_context(2);
    const wg_program program = assemble_capturing(gl, captured, 2, WG_INTERLEAVED_ATTRIBS);
    ck_assert_int_eq(wg_getProgramParameter(gl, program, WG_TRANSFORM_FEEDBACK_VARYINGS).i, 0);

    begin_capture(gl, program, 11 * sizeof(float));
    wg_transformFeedbackVaryings(gl, program, captured, 1, WG_SEPARATE_ATTRIBS);
    expect_one_captured_vertex(gl);

    const wg_active_info info = wg_getTransformFeedbackVarying(gl, program, 1);
    ck_assert_str_eq(info.name, "the__matrix");
    ck_assert_uint_eq(info.type, WG_FLOAT_MAT2);
    ck_assert_int_eq(info.size, 1);
    ck_assert_uint_eq(wg_getProgramParameter(gl, program, WG_TRANSFORM_FEEDBACK_BUFFER_MODE).u,
                      WG_INTERLEAVED_ATTRIBS);

    expect_link(gl, program);
    ck_assert_uint_eq(wg_getProgramParameter(gl, program, WG_TRANSFORM_FEEDBACK_BUFFER_MODE).u,
                      WG_SEPARATE_ATTRIBS);
    ck_assert_ptr_null(wg_getTransformFeedbackVarying(gl, program, 1).name);
    expect_error(gl, WG_INVALID_VALUE);
}

TEST(bad_varyings_are_refused_or_fail_the_link) {
    static const char *const names[] = {"gl_NextBuffer", "absent", "pair", "pair", "%s%n"};
    wg_context *gl = open_context(2);

    const wg_program program = assemble_capturing(gl, names, 1, WG_POINTS);
    expect_error(gl, WG_INVALID_ENUM);
    wg_transformFeedbackVaryings(gl, program, names, 5, WG_SEPARATE_ATTRIBS);
    expect_error(gl, WG_INVALID_VALUE);
    wg_transformFeedbackVaryings(gl, program, NULL, 1, WG_SEPARATE_ATTRIBS);
    expect_error(gl, WG_INVALID_VALUE);
    expect_link(gl, program);

    expect_link_failure(gl, assemble_capturing(gl, names, 1, WG_SEPARATE_ATTRIBS), names[0]);
    expect_link_failure(gl, assemble_capturing(gl, names + 1, 1, WG_SEPARATE_ATTRIBS), names[1]);
    expect_link_failure(gl, assemble_capturing(gl, names + 2, 2, WG_SEPARATE_ATTRIBS), names[2]);
    expect_link_failure(gl, assemble_capturing(gl, names + 4, 1, WG_SEPARATE_ATTRIBS), names[4]);
}

TEST(running_feedback_pins_its_program_and_no_other) {
    wg_context *gl = open_context(2);
    const wg_program program = assemble_capturing(gl, captured, 2, WG_INTERLEAVED_ATTRIBS);
    const wg_program other = assemble_capturing(gl, captured, 1, WG_INTERLEAVED_ATTRIBS);
    begin_capture(gl, program, 6 * sizeof(float));

    wg_linkProgram(gl, program);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_useProgram(gl, program);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_link(gl, other);
    ck_assert_int_eq(wg_getProgramParameter(gl, other, WG_TRANSFORM_FEEDBACK_VARYINGS).i, 1);

    wg_pauseTransformFeedback(gl);
    wg_useProgram(gl, other);
    expect_link(gl, other);
    wg_useProgram(gl, program);
    wg_resumeTransformFeedback(gl);
    expect_one_captured_vertex(gl);
}
