// Vertex array objects. Row 0 of a test uses OES_vertex_array_object, and row 1 WebGL 2.

#include "helpers.h"

#define NO_ARRAY WG_NULL(wg_vertex_array)

static const struct {
    wg_vertex_array (*create)(wg_context *gl);
    void (*delete)(wg_context *gl, wg_vertex_array array);
    bool (*is)(wg_context *gl, wg_vertex_array array);
    void (*bind)(wg_context *gl, wg_vertex_array array);
} forms[] = {
    {wg_createVertexArrayOES, wg_deleteVertexArrayOES, wg_isVertexArrayOES, wg_bindVertexArrayOES},
    {wg_createVertexArray, wg_deleteVertexArray, wg_isVertexArray, wg_bindVertexArray},
};

static const uint8_t triangle_indices[] = {0, 1, 2};

static wg_context *open_with_arrays(int row) {
    wg_context *gl = open_context(row + 1);
    ck_assert(row == 1 || wg_getExtension(gl, "OES_vertex_array_object"));
    return gl;
}

static wg_vertex_array bind_new_array(wg_context *gl, int row) {
    const wg_vertex_array array = forms[row].create(gl);
    forms[row].bind(gl, array);
    return array;
}

static wg_buffer attribute_buffer(wg_context *gl) {
    return wg_getVertexAttrib(gl, 0, WG_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING).buffer;
}

TEST_EACH(webgl_1_has_no_vertex_arrays_unasked, 2) {
    wg_context *gl = open_context(1);
    ck_assert_uint_eq(forms[row].create(gl).id, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_refusal(gl, INVALID_OPERATION, forms[row].bind(gl, NO_ARRAY));
    expect_refusal(gl, INVALID_OPERATION, forms[row].is(gl, NO_ARRAY));
    expect_refusal(gl, INVALID_OPERATION, forms[row].delete(gl, NO_ARRAY));
}

TEST_EACH(deleting_the_bound_array_brings_back_the_default_one, 2) {
    wg_context *gl = open_with_arrays(row);
    use_green_triangle(gl);
    const wg_vertex_array array = forms[row].create(gl);
    ck_assert(!forms[row].is(gl, array));

    forms[row].bind(gl, array);
    ck_assert(forms[row].is(gl, array));
    ck_assert_uint_eq(wg_getParameter(gl, WG_VERTEX_ARRAY_BINDING).id, array.id);
    ck_assert_uint_eq(attribute_buffer(gl).id, 0);

    forms[row].delete(gl, array);
    ck_assert(!forms[row].is(gl, array));
    ck_assert_uint_eq(wg_getParameter(gl, WG_VERTEX_ARRAY_BINDING).type, WG_VALUE_NULL);
    expect_refusal(gl, INVALID_OPERATION, forms[row].bind(gl, array));
    draw_triangle(gl);
    expect_pixel(gl, 8, 8, 0, 255, 0, 255);
}

TEST_EACH(an_array_keeps_its_index_buffer_while_unbound, 2) {
    wg_context *gl = open_with_arrays(row);
    const wg_vertex_array array = bind_new_array(gl, row);
    use_green_triangle(gl);
    filled_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, BYTES_OF(triangle_indices));

    forms[row].bind(gl, NO_ARRAY);
    wg_bindBuffer(gl, WG_ELEMENT_ARRAY_BUFFER, NO_BUFFER);
    forms[row].bind(gl, array);
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_BYTE, 0);
    expect_pixel(gl, 8, 8, 0, 255, 0, 255);
}

TEST_EACH(a_like_array_without_an_index_buffer_is_noticed, 2) {
    wg_context *gl = open_with_arrays(row);
    const wg_vertex_array without = bind_new_array(gl, row);
    use_green_triangle(gl);
    bind_new_array(gl, row);
    use_triangle(gl);
    filled_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, BYTES_OF(triangle_indices));
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_BYTE, 0);
    expect_no_error(gl);

    forms[row].bind(gl, without);
    expect_refusal(gl, INVALID_OPERATION,
                   wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_BYTE, 0));
}

TEST_EACH(constants_and_the_array_buffer_belong_to_the_context, 2) {
    wg_context *gl = open_with_arrays(row);
    const wg_buffer buffer = use_triangle(gl);
    wg_vertexAttrib1f(gl, 0, 5);

    bind_new_array(gl, row);
    ck_assert_uint_eq(wg_getParameter(gl, WG_ARRAY_BUFFER_BINDING).id, buffer.id);
    ck_assert_float_eq(wg_getVertexAttrib(gl, 0, WG_CURRENT_VERTEX_ATTRIB).floats[0], 5);
    ck_assert(!wg_getVertexAttrib(gl, 0, WG_VERTEX_ATTRIB_ARRAY_ENABLED).u);
}

TEST_EACH(only_the_bound_array_loses_a_deleted_buffer, 2) {
    wg_context *gl = open_with_arrays(row);
    const wg_vertex_array keeper = bind_new_array(gl, row);
    use_green_triangle(gl);
    const wg_buffer vertices = attribute_buffer(gl);
    const wg_buffer indices =
        filled_buffer(gl, WG_ELEMENT_ARRAY_BUFFER, BYTES_OF(triangle_indices));

    bind_new_array(gl, row);
    wg_bindBuffer(gl, WG_ELEMENT_ARRAY_BUFFER, indices);
    wg_vertexAttribPointer(gl, 0, 2, WG_FLOAT, false, 0, 8);
    wg_enableVertexAttribArray(gl, 0);
    wg_deleteBuffer(gl, vertices);
    wg_deleteBuffer(gl, indices);
    ck_assert_uint_eq(attribute_buffer(gl).id, 0);
    ck_assert_int_eq(wg_getVertexAttribOffset(gl, 0, WG_VERTEX_ATTRIB_ARRAY_POINTER), 8);
    ck_assert_uint_eq(wg_getParameter(gl, WG_ELEMENT_ARRAY_BUFFER_BINDING).id, 0);
    ck_assert(wg_audit(gl, NULL));
    expect_refusal(gl, INVALID_OPERATION, draw_triangle(gl));

    forms[row].bind(gl, keeper);
    ck_assert_uint_eq(attribute_buffer(gl).id, vertices.id);
    expect_refusal(gl, INVALID_OPERATION, wg_bindBuffer(gl, WG_ELEMENT_ARRAY_BUFFER, indices));
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_BYTE, 0);
    expect_pixel(gl, 8, 8, 0, 255, 0, 255);

    ck_assert(wg_is_in_use(gl, vertices.id));
    forms[row].delete(gl, keeper);
    ck_assert(!wg_is_in_use(gl, vertices.id) && !wg_is_in_use(gl, indices.id));
}
