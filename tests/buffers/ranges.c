// Draws that reach past their vertex buffers. With robust access the driver takes them; without it
// they are refused, so these tests prove the most on a driver such as softpipe.

#include "helpers.h"

#include <stdlib.h>

static wg_enum error_out_of_range(wg_context *gl) {
    wg_device device;
    wg_get_device(gl, &device);
    return device.robust_access ? WG_NO_ERROR : WG_INVALID_OPERATION;
}

static wg_enum error_of_unusual_layout(wg_context *gl) {
    return obeys_quirk(gl, "bound_unusual_arrays") ? WG_INVALID_OPERATION : error_out_of_range(gl);
}

#define expect_out_of_range(gl, call) ((call), expect_error(gl, error_out_of_range(gl)))
#define expect_in_range(gl, call) ((call), expect_no_error(gl))

// Six vertices.
static wg_context *open_scene(uint32_t version) {
    wg_context *gl = open_context(version);
    use_green_triangle(gl);
    return gl;
}

static void draw_points(wg_context *gl, wg_sizei count) {
    wg_drawArrays(gl, WG_POINTS, 0, count);
}

static void draw_shorts(wg_context *gl, wg_intptr first, wg_sizei count) {
    wg_drawElements(gl, WG_POINTS, count, WG_UNSIGNED_SHORT, 2 * first);
}

TEST(the_last_vertex_needs_its_value_but_no_whole_stride) {
    wg_context *gl = open_scene(1);
    expect_in_range(gl, draw_points(gl, 6));
    expect_out_of_range(gl, draw_points(gl, 7));
    expect_out_of_range(gl, wg_drawArrays(gl, WG_POINTS, 6, 1));

    wg_vertexAttribPointer(gl, 0, 2, WG_FLOAT, false, 20, 0);
    expect_in_range(gl, draw_points(gl, 3));
    wg_vertexAttribPointer(gl, 0, 2, WG_FLOAT, false, 20, 4);
    expect_out_of_range(gl, draw_points(gl, 3));
    wg_vertexAttribPointer(gl, 0, 2, WG_FLOAT, false, 0, 44);
    expect_out_of_range(gl, draw_points(gl, 1));
    expect_in_range(gl, draw_points(gl, 0));
}

TEST(the_bound_follows_the_buffers_size_and_the_vertex_array) {
    wg_context *gl = open_scene(2);
    wg_bindVertexArray(gl, wg_createVertexArray(gl));
    use_triangle(gl);
    expect_in_range(gl, draw_points(gl, 6));

    wg_bufferData_size(gl, WG_ARRAY_BUFFER, 47, WG_STATIC_DRAW);
    expect_out_of_range(gl, draw_points(gl, 6));

    wg_bindVertexArray(gl, WG_NULL(wg_vertex_array));
    expect_in_range(gl, draw_points(gl, 6));
}

TEST(an_attribute_with_a_divisor_bounds_the_instances) {
    wg_context *gl = open_context(2);
    use_painted_attribute(gl, "vec4");
    zeroed_buffer(gl, WG_ARRAY_BUFFER, 8);
    wg_vertexAttribPointer(gl, 1, 4, WG_INT_2_10_10_10_REV, true, 0, 0);
    wg_enableVertexAttribArray(gl, 1);
    wg_vertexAttribDivisor(gl, 1, 3);

    expect_in_range(gl, wg_drawArraysInstanced(gl, WG_POINTS, 0, 6, 6));
    wg_drawArraysInstanced(gl, WG_POINTS, 0, 6, 7);
    expect_error(gl, error_of_unusual_layout(gl));

    wg_bufferData_size(gl, WG_ARRAY_BUFFER, 3, WG_STATIC_DRAW);
    draw_points(gl, 1);
    expect_error(gl, error_of_unusual_layout(gl));
}

TEST(webgl_1_bounds_the_instances_on_every_driver) {
    wg_context *gl = open_context(1);
    need_extension(gl, "ANGLE_instanced_arrays");
    use_triangle(gl);
    const wg_program program = use_program(
        gl, "attribute vec4 position, shift; void main() { gl_Position = position + shift; }",
        "void main() { gl_FragColor = vec4(1); }");
    const wg_uint shift = wg_getAttribLocation(gl, program, "shift");
    zeroed_buffer(gl, WG_ARRAY_BUFFER, 8);
    wg_vertexAttribPointer(gl, shift, 1, WG_FLOAT, false, 0, 0);
    wg_enableVertexAttribArray(gl, shift);
    wg_vertexAttribDivisorANGLE(gl, shift, 1);

    expect_in_range(gl, wg_drawArraysInstancedANGLE(gl, WG_TRIANGLES, 0, 3, 2));
    expect_refusal(gl, INVALID_OPERATION, wg_drawArraysInstancedANGLE(gl, WG_TRIANGLES, 0, 3, 3));
    expect_message("needs 3 instances");

    expect_in_range(gl, wg_drawArraysInstancedANGLE(gl, WG_TRIANGLES, 0, 3, 2));
    wg_vertexAttribPointer(gl, shift, 1, WG_FLOAT, false, 0, 4);
    expect_refusal(gl, INVALID_OPERATION, wg_drawArraysInstancedANGLE(gl, WG_TRIANGLES, 0, 3, 2));
}

// llvmpipe's robust access reads a null pointer for such a value.
TEST(a_single_byte_is_never_fetched_from_an_empty_buffer) {
    setenv("WEBGLES_QUIRKS", "refuse_empty_byte_arrays", 0);
    wg_context *gl = open_context(2);
    skip_under_quirk(gl, "refuse_empty_arrays");
    use_painted_attribute(gl, "vec4");
    const wg_buffer filled = zeroed_buffer(gl, WG_ARRAY_BUFFER, 6);
    wg_vertexAttribPointer(gl, 1, 1, WG_BYTE, false, 0, 0);
    wg_enableVertexAttribArray(gl, 1);
    expect_in_range(gl, draw_points(gl, 6));

    wg_bindBuffer(gl, WG_ARRAY_BUFFER, wg_createBuffer(gl));
    wg_vertexAttribPointer(gl, 1, 1, WG_BYTE, false, 0, 0);
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 6));
    expect_message("attribute 1 has values for 0");

    wg_vertexAttribPointer(gl, 1, 2, WG_BYTE, false, 0, 0);
    draw_points(gl, 6);
    expect_error(gl, error_of_unusual_layout(gl));
    wg_vertexAttribPointer(gl, 1, 4, WG_BYTE, true, 0, 0);
    expect_out_of_range(gl, draw_points(gl, 6));
    wg_vertexAttribPointer(gl, 1, 1, WG_UNSIGNED_BYTE, true, 0, 0);
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 6));

    wg_bindBuffer(gl, WG_ARRAY_BUFFER, filled);
    wg_vertexAttribPointer(gl, 1, 1, WG_BYTE, false, 0, 0);
    expect_in_range(gl, draw_points(gl, 6));

    wg_bufferData_size(gl, WG_ARRAY_BUFFER, 0, WG_STATIC_DRAW);
    zeroed_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, 6);
    expect_refusal(gl, INVALID_OPERATION, draw_shorts(gl, 0, 3));
    wg_vertexAttribDivisor(gl, 1, 1);
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 6));
}

// Each takes 8 bytes a vertex.
static const struct {
    wg_int size;
    wg_enum type;
    bool normalized;
    uint8_t offset;
    bool is_usual;
} layouts[] = {
    {2, WG_FLOAT, false, 0, true},         {4, WG_HALF_FLOAT, false, 0, true},
    {4, WG_UNSIGNED_BYTE, true, 4, true},  {2, WG_SHORT, true, 0, true},
    {4, WG_UNSIGNED_BYTE, true, 1, false}, {3, WG_UNSIGNED_BYTE, true, 0, false},
    {2, WG_SHORT, false, 0, false},        {1, WG_UNSIGNED_INT, true, 4, false},
    {2, WG_INT, false, 0, false},          {4, WG_INT_2_10_10_10_REV, true, 4, false},
};

// zink reads past the buffer when it converts 32-bit fractions, and crashes.
TEST_EACH(a_draw_with_an_unusual_layout_is_bounded, COUNT_OF(layouts)) {
    setenv("WEBGLES_QUIRKS", "bound_unusual_arrays", 0);
    wg_context *gl = open_context(2);
    use_painted_attribute(gl, "vec4");
    zeroed_buffer(gl, WG_ARRAY_BUFFER, 40);
    wg_vertexAttribPointer(gl, 1, layouts[row].size, layouts[row].type, layouts[row].normalized, 8,
                           layouts[row].offset);
    wg_enableVertexAttribArray(gl, 1);
    expect_in_range(gl, draw_points(gl, 5));

    if (layouts[row].is_usual) {
        expect_out_of_range(gl, wg_drawArrays(gl, WG_POINTS, 256, 3));
        return;
    }
    expect_refusal(gl, INVALID_OPERATION, wg_drawArrays(gl, WG_POINTS, 256, 3));
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 6));

    // The positions, which are floats, are bounded with it.
    wg_bufferData_size(gl, WG_ARRAY_BUFFER, 56, WG_STATIC_DRAW);
    expect_in_range(gl, draw_points(gl, 6));
    expect_refusal(gl, INVALID_OPERATION, draw_points(gl, 7));

    wg_disableVertexAttribArray(gl, 1);
    expect_out_of_range(gl, draw_points(gl, 7));
}

TEST(a_draw_of_no_instances_fetches_no_indices) {
    wg_context *gl = open_scene(2);
    zeroed_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, 3);
    expect_in_range(gl, wg_drawElementsInstanced(gl, WG_POINTS, 4, WG_UNSIGNED_BYTE, 0, 0));
    expect_refusal(gl, INVALID_OPERATION,
                   wg_drawElementsInstanced(gl, WG_POINTS, 4, WG_UNSIGNED_BYTE, 0, 1));
}

TEST(only_the_drawn_indices_count) {
    wg_context *gl = open_scene(2);
    const uint16_t indices[] = {0, 5, 6, 2};
    filled_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, BYTES_OF(indices));

    for (int repeat = 0; repeat < 2; repeat++) {
        expect_in_range(gl, draw_shorts(gl, 0, 2));
        expect_out_of_range(gl, draw_shorts(gl, 0, 3));
        expect_in_range(gl, draw_shorts(gl, 3, 1));
        expect_out_of_range(gl, draw_shorts(gl, 2, 1));
        expect_in_range(gl, wg_drawElements(gl, WG_POINTS, 3, WG_UNSIGNED_BYTE, 0));
        expect_out_of_range(gl, wg_drawElements(gl, WG_POINTS, 1, WG_UNSIGNED_INT, 0));
    }
    expect_refusal(gl, INVALID_OPERATION, draw_shorts(gl, 3, 2));
}

TEST(every_way_of_writing_indices_is_noticed) {
    wg_context *gl = open_scene(2);
    const wg_enum target = WG_ELEMENT_ARRAY_BUFFER;
    const uint16_t good_then_bad[] = {1, 100};
    const wg_buffer buffer = filled_buffer(gl, target, BYTES_OF(good_then_bad));
    expect_in_range(gl, draw_shorts(gl, 0, 1));

    wg_copyBufferSubData(gl, target, target, 2, 0, 2);
    expect_out_of_range(gl, draw_shorts(gl, 0, 1));

    wg_bufferData_size(gl, target, 4, WG_STATIC_DRAW);
    expect_in_range(gl, draw_shorts(gl, 0, 1));

    wg_bindBuffer(gl, WG_COPY_WRITE_BUFFER, buffer);
    wg_bufferSubData(gl, WG_COPY_WRITE_BUFFER, 0, wg_bytes(&good_then_bad[1], 2));
    expect_out_of_range(gl, draw_shorts(gl, 0, 1));
}

TEST(the_all_ones_index_is_a_vertex_only_in_webgl_1) {
    const uint32_t ones[] = {UINT32_MAX};
    wg_context *gl = open_scene(2);
    filled_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, BYTES_OF(ones));
    expect_in_range(gl, wg_drawElements(gl, WG_POINTS, 4, WG_UNSIGNED_BYTE, 0));
    expect_in_range(gl, wg_drawElements(gl, WG_POINTS, 2, WG_UNSIGNED_SHORT, 0));
    expect_in_range(gl, wg_drawElements(gl, WG_POINTS, 1, WG_UNSIGNED_INT, 0));

    gl = open_scene(1);
    filled_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, BYTES_OF(ones));
    expect_out_of_range(gl, wg_drawElements(gl, WG_POINTS, 4, WG_UNSIGNED_BYTE, 0));
    expect_out_of_range(gl, wg_drawElements(gl, WG_POINTS, 2, WG_UNSIGNED_SHORT, 0));
}

TEST(many_ranges_of_one_buffer_each_keep_their_own_answer) {
    wg_context *gl = open_scene(1);
    uint16_t indices[1000];
    for (size_t at = 0; at < COUNT_OF(indices); at++) {
        indices[at] = at % 7;
    }
    filled_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, BYTES_OF(indices));

    for (size_t draw = 0; draw < 2 * COUNT_OF(indices); draw++) {
        const size_t at = draw % COUNT_OF(indices);
        if (indices[at] < 6) {
            expect_in_range(gl, draw_shorts(gl, (wg_intptr)at, 1));
        } else {
            expect_out_of_range(gl, draw_shorts(gl, (wg_intptr)at, 1));
        }
    }
}
