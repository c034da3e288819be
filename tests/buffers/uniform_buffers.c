// Indexed buffer bindings, and the buffers behind uniform blocks.

#include "helpers.h"

static const struct {
    wg_enum target, binding, start, size, limit;
} targets[] = {
    {WG_UNIFORM_BUFFER, WG_UNIFORM_BUFFER_BINDING, WG_UNIFORM_BUFFER_START, WG_UNIFORM_BUFFER_SIZE,
     WG_MAX_UNIFORM_BUFFER_BINDINGS},
    {WG_TRANSFORM_FEEDBACK_BUFFER, WG_TRANSFORM_FEEDBACK_BUFFER_BINDING,
     WG_TRANSFORM_FEEDBACK_BUFFER_START, WG_TRANSFORM_FEEDBACK_BUFFER_SIZE,
     WG_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS},
};

static wg_intptr alignment(wg_context *gl) {
    return wg_getParameter(gl, WG_UNIFORM_BUFFER_OFFSET_ALIGNMENT).i;
}

static void expect_range(wg_context *gl, int row, wg_uint index, wg_buffer buffer, int64_t start,
                         int64_t size) {
    ck_assert_uint_eq(wg_getIndexedParameter(gl, targets[row].binding, index).id, buffer.id);
    ck_assert_int_eq(wg_getIndexedParameter(gl, targets[row].start, index).i64, start);
    ck_assert_int_eq(wg_getIndexedParameter(gl, targets[row].size, index).i64, size);
}

static void use_block_color(wg_context *gl) {
    use_triangle(gl);
    const wg_program program =
        use_program(gl, VERTEX_300,
                    "#version 300 es\nuniform Paint { highp vec4 color; }; out highp vec4 result;\n"
                    "void main() { result = color; }");
    wg_uniformBlockBinding(gl, program, 0, 3);
}

TEST_EACH(a_range_is_recorded_whatever_the_buffers_size, 2) {
    wg_context *gl = open_context(2);
    const wg_enum target = targets[row].target;
    const wg_buffer buffer = wg_createBuffer(gl);

    wg_bindBufferRange(gl, target, 1, buffer, alignment(gl), 12);
    expect_range(gl, row, 1, buffer, alignment(gl), 12);
    expect_range(gl, row, 0, NO_BUFFER, 0, 0);
    ck_assert(wg_isBuffer(gl, buffer));

    wg_bindBufferBase(gl, target, 1, buffer);
    wg_bufferData_size(gl, target, 64, WG_STATIC_DRAW);
    expect_range(gl, row, 1, buffer, 0, 0);

    wg_bindBufferRange(gl, target, 1, NO_BUFFER, 0, 0);
    expect_range(gl, row, 1, NO_BUFFER, 0, 0);
}

TEST_EACH(a_repeated_indexed_binding_still_moves_the_generic_one, 2) {
    wg_context *gl = open_context(2);
    const wg_buffer buffer = wg_createBuffer(gl);
    wg_bindBufferBase(gl, targets[row].target, 0, buffer);
    wg_bindBuffer(gl, targets[row].target, NO_BUFFER);
    wg_bindBufferBase(gl, targets[row].target, 0, buffer);
    ck_assert_uint_eq(wg_getParameter(gl, targets[row].binding).id, buffer.id);
}

TEST_EACH(deleting_empties_the_indexed_binding_and_keeps_the_generic_one, 2) {
    wg_context *gl = open_context(2);
    const wg_buffer indexed = wg_createBuffer(gl);
    wg_bindBufferRange(gl, targets[row].target, 2, indexed, 0, 16);
    const wg_buffer generic = zeroed_buffer(gl, targets[row].target, 4);

    wg_deleteBuffer(gl, indexed);
    expect_range(gl, row, 2, NO_BUFFER, 0, 0);
    ck_assert_uint_eq(wg_getParameter(gl, targets[row].binding).id, generic.id);
}

TEST_EACH(bad_indexed_bindings_are_refused, 2) {
    wg_context *gl = open_context(2);
    const wg_enum target = targets[row].target;
    const wg_uint limit = wg_getParameter(gl, targets[row].limit).u;
    const wg_buffer indices = zeroed_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, 4);
    const wg_buffer buffer = wg_createBuffer(gl);

    expect_refusal(gl, INVALID_ENUM, wg_bindBufferBase(gl, WG_ARRAY_BUFFER, 0, buffer));
    expect_refusal(gl, INVALID_VALUE, wg_bindBufferBase(gl, target, limit, buffer));
    expect_refusal(gl, INVALID_VALUE, wg_getIndexedParameter(gl, targets[row].start, limit));
    expect_refusal(gl, INVALID_ENUM, wg_getIndexedParameter(gl, WG_ARRAY_BUFFER_BINDING, 0));
    expect_refusal(gl, INVALID_OPERATION, wg_bindBufferBase(gl, target, 0, indices));
    expect_refusal(gl, INVALID_VALUE, wg_bindBufferRange(gl, target, 0, buffer, 0, 0));
    expect_refusal(gl, INVALID_VALUE, wg_bindBufferRange(gl, target, 0, buffer, 0, -4));
    expect_refusal(gl, INVALID_VALUE, wg_bindBufferRange(gl, target, 0, buffer, -256, 4));
    expect_refusal(gl, INVALID_VALUE, wg_bindBufferRange(gl, target, 0, buffer, 2, 4));
    expect_refusal(gl, INVALID_OPERATION, wg_bindBufferRange(gl, target, 0, buffer, 1LL << 32, 4));
    expect_range(gl, row, 0, NO_BUFFER, 0, 0);
    ck_assert(!wg_isBuffer(gl, buffer));

    wg_bindBufferRange(gl, target, limit - 1, buffer, 0, 6);
    expect_error(gl, target == WG_UNIFORM_BUFFER ? WG_NO_ERROR : WG_INVALID_VALUE);
}

TEST(a_block_reads_its_range) {
    wg_context *gl = open_context(2);
    use_block_color(gl);
    const float red[] = {1, 0, 0, 1};
    const float blue[] = {0, 0, 1, 1};
    const wg_intptr second = 16 * alignment(gl);
    const wg_buffer buffer = zeroed_buffer(gl, WG_UNIFORM_BUFFER, second + 16);
    wg_bufferSubData(gl, WG_UNIFORM_BUFFER, 0, BYTES_OF(red));
    wg_bufferSubData(gl, WG_UNIFORM_BUFFER, second, BYTES_OF(blue));

    wg_bindBufferRange(gl, WG_UNIFORM_BUFFER, 3, buffer, 0, 16);
    draw_triangle(gl);
    expect_pixel(gl, 8, 8, 255, 0, 0, 255);

    wg_bindBufferRange(gl, WG_UNIFORM_BUFFER, 3, buffer, second, 16);
    draw_triangle(gl);
    expect_pixel(gl, 8, 8, 0, 0, 255, 255);
}

TEST(a_block_needs_enough_bytes_inside_the_buffer) {
    wg_context *gl = open_context(2);
    use_block_color(gl);
    expect_refusal(gl, INVALID_OPERATION, draw_triangle(gl));
    expect_message("Paint has no buffer");

    const wg_buffer buffer = zeroed_buffer(gl, WG_UNIFORM_BUFFER, 16);
    wg_bindBufferRange(gl, WG_UNIFORM_BUFFER, 3, buffer, 0, 12);
    expect_refusal(gl, INVALID_OPERATION, draw_triangle(gl));
    expect_message("needs 16 bytes");

    wg_bindBufferRange(gl, WG_UNIFORM_BUFFER, 3, buffer, 0, 64);
    draw_triangle(gl);
    expect_no_error(gl);

    wg_bindBufferRange(gl, WG_UNIFORM_BUFFER, 3, buffer, alignment(gl), 64);
    expect_refusal(gl, INVALID_OPERATION, draw_triangle(gl));

    wg_bindBufferBase(gl, WG_UNIFORM_BUFFER, 3, buffer);
    draw_triangle(gl);
    expect_no_error(gl);

    wg_bufferData_size(gl, WG_UNIFORM_BUFFER, 15, WG_STATIC_DRAW);
    expect_refusal(gl, INVALID_OPERATION, draw_triangle(gl));

    wg_bufferData_size(gl, WG_UNIFORM_BUFFER, 16, WG_STATIC_DRAW);
    draw_triangle(gl);
    expect_no_error(gl);

    wg_deleteBuffer(gl, buffer);
    expect_refusal(gl, INVALID_OPERATION, draw_triangle(gl));
}
