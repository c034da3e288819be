// Transform feedback: what it captures, its states, and the rules for its buffers.

#include "helpers.h"

#define OUTPUT WG_TRANSFORM_FEEDBACK_BUFFER
#define NO_FEEDBACK WG_NULL(wg_transform_feedback)

// Uses a program that captures twice and ten times the inputs 1, 2 and 3, and binds a buffer of
// `floats` floats at index 0.
static wg_buffer use_capture(wg_context *gl, wg_enum mode, size_t varyings, int floats) {
    static const char *const names[] = {"twice", "tenfold"};
    static const float inputs[] = {1, 2, 3};

    const wg_program program = use_program(
        gl,
        "#version 300 es\nin float position; out float twice, tenfold;\n"
        "void main() { twice = 2.0 * position; tenfold = 10.0 * position; gl_PointSize = 1.0; }",
        "#version 300 es\nout highp vec4 result; void main() { result = vec4(1); }");
    wg_transformFeedbackVaryings(gl, program, names, varyings, mode);
    wg_linkProgram(gl, program);

    filled_buffer(gl, WG_ARRAY_BUFFER, BYTES_OF(inputs));
    wg_vertexAttribPointer(gl, 0, 1, WG_FLOAT, false, 0, 0);
    wg_enableVertexAttribArray(gl, 0);

    const wg_buffer output = zeroed_buffer(gl, OUTPUT, floats * (wg_sizeiptr)sizeof(float));
    wg_bindBufferBase(gl, OUTPUT, 0, output);
    return output;
}

static wg_buffer use_twice(wg_context *gl, int floats) {
    return use_capture(gl, WG_INTERLEAVED_ATTRIBS, 1, floats);
}

static wg_transform_feedback bind_new_feedback(wg_context *gl) {
    const wg_transform_feedback feedback = wg_createTransformFeedback(gl);
    wg_bindTransformFeedback(gl, WG_TRANSFORM_FEEDBACK, feedback);
    return feedback;
}

static void draw_points(wg_context *gl, wg_int first, wg_sizei count) {
    wg_drawArrays(gl, WG_POINTS, first, count);
}

static uint64_t first_output(wg_context *gl) {
    return wg_getIndexedParameter(gl, WG_TRANSFORM_FEEDBACK_BUFFER_BINDING, 0).id;
}

TEST(interleaved_varyings_share_a_buffer) {
    wg_context *gl = open_context(2);
    use_capture(gl, WG_INTERLEAVED_ATTRIBS, 2, 6);
    wg_beginTransformFeedback(gl, WG_TRIANGLES);
    draw_triangle(gl);
    wg_endTransformFeedback(gl);
    expect_floats(gl, OUTPUT, 2, 10, 4, 20, 6, 30);
}

TEST(separate_varyings_each_need_a_buffer_of_their_own) {
    wg_context *gl = open_context(2);
    const wg_buffer first = use_capture(gl, WG_SEPARATE_ATTRIBS, 2, 3);
    expect_refusal(gl, INVALID_OPERATION, wg_beginTransformFeedback(gl, WG_POINTS));
    expect_message("index 1");
    wg_bindBufferBase(gl, OUTPUT, 1, first);
    expect_refusal(gl, INVALID_OPERATION, wg_beginTransformFeedback(gl, WG_POINTS));
    expect_message("same buffer");

    wg_bindBufferRange(gl, OUTPUT, 1, zeroed_buffer(gl, OUTPUT, 16), 4, 8);
    wg_beginTransformFeedback(gl, WG_POINTS);
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 0, 3));
    draw_points(gl, 0, 2);
    wg_endTransformFeedback(gl);
    expect_floats(gl, OUTPUT, 0, 10, 20, 0);
    wg_bindBuffer(gl, OUTPUT, first);
    expect_floats(gl, OUTPUT, 2, 4, 0);
}

TEST(a_draw_that_would_overflow_captures_nothing) {
    wg_context *gl = open_context(2);
    use_twice(gl, 4);
    wg_beginTransformFeedback(gl, WG_POINTS);
    draw_points(gl, 0, 3);
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 0, 2));
    expect_refusal(gl, INVALID_OPERATION, wg_drawArraysInstanced(gl, WG_POINTS, 0, 1, 2));
    draw_points(gl, 1, 1);
    wg_endTransformFeedback(gl);
    expect_floats(gl, OUTPUT, 2, 4, 6, 4);

    wg_beginTransformFeedback(gl, WG_LINES);
    wg_drawArraysInstanced(gl, WG_LINES, 0, 3, 2); // the third vertex makes no line
    wg_endTransformFeedback(gl);
    expect_floats(gl, OUTPUT, 2, 4, 2, 4);
}

TEST(running_feedback_takes_array_draws_of_its_mode_alone) {
    wg_context *gl = open_context(2);
    use_twice(gl, 3);
    zeroed_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, 3);
    wg_beginTransformFeedback(gl, WG_TRIANGLES);
    expect_refusal(gl, INVALID_OPERATION, wg_drawArrays(gl, WG_TRIANGLE_STRIP, 0, 3));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_BYTE, 0));

    wg_pauseTransformFeedback(gl);
    wg_drawArrays(gl, WG_TRIANGLE_STRIP, 0, 3);
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_BYTE, 0);
    wg_endTransformFeedback(gl);
    expect_floats(gl, OUTPUT, 0, 0, 0);
}

TEST(resuming_continues_where_the_pause_left_off) {
    wg_context *gl = open_context(2);
    use_twice(gl, 2);
    const wg_program program = wg_getParameter(gl, WG_CURRENT_PROGRAM).program;
    wg_beginTransformFeedback(gl, WG_POINTS);
    draw_points(gl, 0, 1);
    wg_pauseTransformFeedback(gl);
    ck_assert(wg_getParameter(gl, WG_TRANSFORM_FEEDBACK_ACTIVE).u);
    ck_assert(wg_getParameter(gl, WG_TRANSFORM_FEEDBACK_PAUSED).u);
    draw_points(gl, 1, 1);

    wg_useProgram(gl, WG_NULL(wg_program));
    expect_refusal(gl, INVALID_OPERATION, wg_resumeTransformFeedback(gl));
    wg_useProgram(gl, program);
    wg_resumeTransformFeedback(gl);
    draw_points(gl, 2, 1);
    wg_endTransformFeedback(gl);
    expect_floats(gl, OUTPUT, 2, 6);
}

TEST(calls_out_of_turn_are_refused) {
    wg_context *gl = open_context(2);
    expect_refusal(gl, INVALID_OPERATION, wg_beginTransformFeedback(gl, WG_POINTS));
    use_green_triangle(gl);
    expect_refusal(gl, INVALID_OPERATION, wg_beginTransformFeedback(gl, WG_POINTS));
    expect_message("no varyings");

    const wg_transform_feedback feedback = bind_new_feedback(gl);
    const wg_buffer output = use_twice(gl, 3);
    expect_refusal(gl, INVALID_OPERATION, wg_endTransformFeedback(gl));
    expect_refusal(gl, INVALID_OPERATION, wg_pauseTransformFeedback(gl));
    expect_refusal(gl, INVALID_OPERATION, wg_resumeTransformFeedback(gl));
    expect_refusal(gl, INVALID_ENUM, wg_beginTransformFeedback(gl, WG_LINE_STRIP));
    expect_refusal(gl, INVALID_ENUM, wg_bindTransformFeedback(gl, OUTPUT, feedback));

    float found[1];
    wg_beginTransformFeedback(gl, WG_POINTS);
    expect_refusal(gl, INVALID_OPERATION, wg_beginTransformFeedback(gl, WG_POINTS));
    expect_refusal(gl, INVALID_OPERATION, wg_resumeTransformFeedback(gl));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_bindTransformFeedback(gl, WG_TRANSFORM_FEEDBACK, feedback));
    expect_refusal(gl, INVALID_OPERATION, wg_getBufferSubData(gl, OUTPUT, 0, BYTES_OF(found)));

    wg_pauseTransformFeedback(gl);
    expect_refusal(gl, INVALID_OPERATION, wg_pauseTransformFeedback(gl));
    expect_refusal(gl, INVALID_OPERATION, wg_bindBufferBase(gl, OUTPUT, 0, output));
    expect_refusal(gl, INVALID_OPERATION, wg_deleteTransformFeedback(gl, feedback));
    ck_assert(wg_isTransformFeedback(gl, feedback));
}

TEST(webgl_1_has_no_transform_feedback) {
    wg_context *gl = open_context(1);
    expect_refusal(gl, INVALID_OPERATION, wg_createTransformFeedback(gl));
    expect_refusal(gl, INVALID_OPERATION, wg_beginTransformFeedback(gl, WG_POINTS));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_bindTransformFeedback(gl, WG_TRANSFORM_FEEDBACK, NO_FEEDBACK));
}

TEST(an_object_keeps_its_indexed_buffers_but_not_the_generic_one) {
    wg_context *gl = open_context(2);
    ck_assert(!wg_isTransformFeedback(gl, wg_createTransformFeedback(gl)));
    const wg_transform_feedback feedback = bind_new_feedback(gl);
    const wg_buffer output = use_twice(gl, 3);

    wg_bindTransformFeedback(gl, WG_TRANSFORM_FEEDBACK, NO_FEEDBACK);
    ck_assert_uint_eq(first_output(gl), 0);
    ck_assert_uint_eq(wg_getParameter(gl, WG_TRANSFORM_FEEDBACK_BUFFER_BINDING).id, output.id);

    wg_deleteBuffer(gl, output);
    wg_bindTransformFeedback(gl, WG_TRANSFORM_FEEDBACK, feedback);
    ck_assert_uint_eq(first_output(gl), output.id);

    wg_deleteTransformFeedback(gl, feedback);
    ck_assert_uint_eq(wg_getParameter(gl, WG_TRANSFORM_FEEDBACK_BINDING).type, WG_VALUE_NULL);
    ck_assert(!wg_is_in_use(gl, output.id));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_bindTransformFeedback(gl, WG_TRANSFORM_FEEDBACK, feedback));
}

TEST(a_paused_object_holds_its_program_and_buffer_while_unbound) {
    wg_context *gl = open_context(2);
    const wg_transform_feedback feedback = bind_new_feedback(gl);
    use_twice(gl, 3);
    const wg_program program = wg_getParameter(gl, WG_CURRENT_PROGRAM).program;
    wg_beginTransformFeedback(gl, WG_POINTS);
    wg_pauseTransformFeedback(gl);

    wg_bindTransformFeedback(gl, WG_TRANSFORM_FEEDBACK, NO_FEEDBACK);
    ck_assert(wg_is_in_use(gl, feedback.id));
    expect_refusal(gl, INVALID_OPERATION, wg_bufferData_size(gl, OUTPUT, 4, WG_STATIC_DRAW));
    expect_refusal(gl, INVALID_OPERATION, wg_linkProgram(gl, program));

    wg_bindTransformFeedback(gl, WG_TRANSFORM_FEEDBACK, feedback);
    wg_endTransformFeedback(gl);
    wg_bufferData_size(gl, OUTPUT, 4, WG_STATIC_DRAW);
    wg_linkProgram(gl, program);
    expect_no_error(gl);
}

TEST(a_paused_object_that_is_unbound_lets_only_other_buffers_be_read) {
    wg_context *gl = open_context(2);
    bind_new_feedback(gl);
    const wg_buffer held = use_twice(gl, 3);
    wg_beginTransformFeedback(gl, WG_POINTS);
    wg_pauseTransformFeedback(gl);

    float values[3];
    const wg_buffer other = zeroed_buffer(gl, OUTPUT, sizeof values);
    expect_refusal(gl, INVALID_OPERATION, wg_getBufferSubData(gl, OUTPUT, 0, BYTES_OF(values)));

    bind_new_feedback(gl);
    wg_bindBufferBase(gl, OUTPUT, 0, other);
    wg_beginTransformFeedback(gl, WG_POINTS);
    draw_points(gl, 0, 3);
    wg_endTransformFeedback(gl);
    expect_floats(gl, OUTPUT, 2, 4, 6);

    wg_bindBuffer(gl, OUTPUT, held);
    expect_refusal(gl, INVALID_OPERATION, wg_getBufferSubData(gl, OUTPUT, 0, BYTES_OF(values)));
}

TEST(deleting_the_buffer_of_running_feedback_stops_its_draws) {
    wg_context *gl = open_context(2);
    const wg_buffer output = use_twice(gl, 3);
    wg_beginTransformFeedback(gl, WG_POINTS);
    draw_points(gl, 0, 1);

    wg_deleteBuffer(gl, output);
    ck_assert_uint_eq(first_output(gl), 0);
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 0, 1));

    wg_endTransformFeedback(gl);
    ck_assert(!wg_is_in_use(gl, output.id));
    draw_points(gl, 0, 1);
    expect_no_error(gl);
}

TEST(a_feedback_buffer_cannot_feed_an_attribute_even_while_inactive) {
    wg_context *gl = open_context(2);
    const wg_buffer output = use_twice(gl, 3);
    draw_points(gl, 0, 1);
    wg_bindBuffer(gl, WG_ARRAY_BUFFER, output);
    wg_vertexAttribPointer(gl, 1, 1, WG_FLOAT, false, 0, 0);
    draw_points(gl, 0, 1);
    expect_no_error(gl);

    wg_vertexAttribPointer(gl, 0, 1, WG_FLOAT, false, 0, 0);
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 0, 1));
    expect_message("attribute 0");

    bind_new_feedback(gl);
    draw_points(gl, 0, 1);
    expect_no_error(gl);
}

TEST(running_feedback_minds_any_other_binding_of_its_buffer) {
    wg_context *gl = open_context(2);
    const wg_buffer output = use_twice(gl, 3);
    wg_beginTransformFeedback(gl, WG_POINTS);
    draw_points(gl, 0, 1);

    wg_bindBuffer(gl, WG_COPY_READ_BUFFER, output);
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 1, 1));
    wg_bindBuffer(gl, WG_COPY_READ_BUFFER, NO_BUFFER);

    wg_bindBufferBase(gl, WG_UNIFORM_BUFFER, 5, output);
    wg_bindBuffer(gl, WG_UNIFORM_BUFFER, NO_BUFFER);
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 1, 1));
    wg_bindBufferBase(gl, WG_UNIFORM_BUFFER, 5, NO_BUFFER);

    draw_points(gl, 2, 1);
    wg_endTransformFeedback(gl);
    expect_floats(gl, OUTPUT, 2, 6, 0);
}

TEST(a_buffer_that_is_bound_twice_cannot_be_read_or_written) {
    wg_context *gl = open_context(2);
    const wg_enum second = WG_PIXEL_PACK_BUFFER;
    wg_bindBuffer(gl, second, use_twice(gl, 3));

    float value[] = {5};
    expect_refusal(gl, INVALID_OPERATION, wg_bufferData_size(gl, OUTPUT, 4, WG_STATIC_DRAW));
    expect_refusal(gl, INVALID_OPERATION, wg_bufferSubData(gl, second, 0, BYTES_OF(value)));
    expect_refusal(gl, INVALID_OPERATION, wg_getBufferSubData(gl, second, 0, BYTES_OF(value)));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_copyBufferSubData(gl, WG_ARRAY_BUFFER, second, 0, 0, 4));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_copyBufferSubData(gl, second, WG_ARRAY_BUFFER, 0, 0, 4));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_readPixels_offset(gl, 0, 0, 1, 1, WG_RGBA, WG_UNSIGNED_BYTE, 0));

    wg_bindBuffer(gl, second, NO_BUFFER);
    wg_bufferSubData(gl, OUTPUT, 0, BYTES_OF(value));
    expect_floats(gl, OUTPUT, 5, 0, 0);
}

TEST(a_query_counts_the_captured_primitives) {
    wg_context *gl = open_context(2);
    use_twice(gl, 8);
    const wg_query query = wg_createQuery(gl);
    wg_beginQuery(gl, WG_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, query);
    wg_beginTransformFeedback(gl, WG_POINTS);
    draw_points(gl, 0, 3);
    draw_points(gl, 0, 2);
    wg_endTransformFeedback(gl);
    wg_endQuery(gl, WG_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    ck_assert_uint_eq(wg_getQueryParameter(gl, query, WG_QUERY_RESULT).u, 5);
}
