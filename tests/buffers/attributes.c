// Vertex attributes: their arrays, their constant values and their types.

#include "helpers.h"

static void expect_constant(wg_context *gl, wg_value_type type, const void *expected) {
    const wg_value value = wg_getVertexAttrib(gl, 1, WG_CURRENT_VERTEX_ATTRIB);
    ck_assert_uint_eq(value.type, type);
    ck_assert_uint_eq(value.count, 4);
    ck_assert_mem_eq(value.uints, expected, sizeof value.uints);
}

#define expect_float_constant(gl, ...)                                                             \
    expect_constant(gl, WG_VALUE_FLOATS, (const float[]){__VA_ARGS__})

TEST(an_attribute_starts_as_four_disabled_floats) {
    wg_context *gl = open_context(2);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 1, WG_VERTEX_ATTRIB_ARRAY_SIZE).u, 4);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 1, WG_VERTEX_ATTRIB_ARRAY_TYPE).u, WG_FLOAT);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 1, WG_VERTEX_ATTRIB_ARRAY_ENABLED).u, false);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 1, WG_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING).type,
                      WG_VALUE_NULL);
    expect_float_constant(gl, 0, 0, 0, 1);
}

TEST(a_pointer_is_reported_as_given) {
    wg_context *gl = open_context(2);
    const wg_buffer buffer = zeroed_buffer(gl, WG_ARRAY_BUFFER, 4);
    wg_vertexAttribPointer(gl, 2, 3, WG_SHORT, true, 254, 1000);
    wg_enableVertexAttribArray(gl, 2);
    wg_vertexAttribDivisor(gl, 2, UINT32_MAX);

    ck_assert_uint_eq(wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING).id,
                      buffer.id);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_SIZE).u, 3);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_TYPE).u, WG_SHORT);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_STRIDE).u, 254);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_DIVISOR).u, UINT32_MAX);
    ck_assert(wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_NORMALIZED).u);
    ck_assert(wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_ENABLED).u);
    ck_assert(!wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_INTEGER).u);
    ck_assert_int_eq(wg_getVertexAttribOffset(gl, 2, WG_VERTEX_ATTRIB_ARRAY_POINTER), 1000);

    wg_vertexAttribIPointer(gl, 2, 3, WG_SHORT, 254, 1000);
    ck_assert(wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_INTEGER).u);
    ck_assert(!wg_getVertexAttrib(gl, 2, WG_VERTEX_ATTRIB_ARRAY_NORMALIZED).u);
}

static const struct {
    uint32_t version;
    wg_int size;
    wg_enum type;
    wg_sizei stride;
    wg_intptr offset;
    wg_enum error;
} bad_pointers[] = {
    {2, 0, WG_FLOAT, 0, 0, WG_INVALID_VALUE},
    {2, 5, WG_FLOAT, 0, 0, WG_INVALID_VALUE},
    {2, 1, WG_BYTE, 256, 0, WG_INVALID_VALUE},
    {2, 1, WG_BYTE, -1, 0, WG_INVALID_VALUE},
    {2, 1, WG_BYTE, 0, -1, WG_INVALID_VALUE},
    {2, 1, WG_BYTE, 0, 1LL << 32, WG_INVALID_OPERATION},
    {2, 1, WG_SHORT, 3, 0, WG_INVALID_OPERATION},
    {2, 1, WG_FLOAT, 0, 2, WG_INVALID_OPERATION},
    {2, 3, WG_INT_2_10_10_10_REV, 0, 0, WG_INVALID_OPERATION},
    {2, 1, 0x140c /* FIXED */, 0, 0, WG_INVALID_ENUM},
    {2, 1, WG_FLOAT + 0x10000, 0, 0, WG_INVALID_ENUM},
    {1, 1, WG_INT, 0, 0, WG_INVALID_ENUM},
    {1, 1, WG_HALF_FLOAT, 0, 0, WG_INVALID_ENUM},
    {1, 4, WG_UNSIGNED_INT_2_10_10_10_REV, 0, 0, WG_INVALID_ENUM},
};

TEST_EACH(a_bad_pointer_leaves_the_old_one, COUNT_OF(bad_pointers)) {
    wg_context *gl = open_context(bad_pointers[row].version);
    use_triangle(gl);
    wg_vertexAttribPointer(gl, 0, bad_pointers[row].size, bad_pointers[row].type, false,
                           bad_pointers[row].stride, bad_pointers[row].offset);
    expect_error(gl, bad_pointers[row].error);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 0, WG_VERTEX_ATTRIB_ARRAY_SIZE).u, 2);
}

TEST(without_a_buffer_a_pointer_can_only_be_cleared) {
    wg_context *gl = open_context(1);
    use_green_triangle(gl);
    draw_triangle(gl);
    wg_bindBuffer(gl, WG_ARRAY_BUFFER, NO_BUFFER);
    expect_refusal(gl, INVALID_OPERATION, wg_vertexAttribPointer(gl, 0, 2, WG_FLOAT, false, 0, 4));

    wg_vertexAttribPointer(gl, 0, 2, WG_FLOAT, false, 0, 0);
    expect_no_error(gl);
    expect_refusal(gl, INVALID_OPERATION, draw_triangle(gl));
    expect_message("attribute 0 is enabled but has no buffer");
}

TEST(an_enabled_attribute_needs_a_buffer_even_if_unused) {
    wg_context *gl = open_context(1);
    use_green_triangle(gl);
    wg_enableVertexAttribArray(gl, 5);
    expect_refusal(gl, INVALID_OPERATION, draw_triangle(gl));

    zeroed_buffer(gl, WG_ARRAY_BUFFER, 0);
    wg_vertexAttribPointer(gl, 5, 4, WG_FLOAT, false, 0, 0);
    draw_triangle(gl);
    expect_pixel(gl, 8, 8, 0, 255, 0, 255);
}

TEST(every_call_checks_the_index) {
    wg_context *gl = open_context(2);
    const wg_uint limit = wg_getParameter(gl, WG_MAX_VERTEX_ATTRIBS).u;
    wg_enableVertexAttribArray(gl, limit - 1);
    expect_no_error(gl);

    expect_refusal(gl, INVALID_VALUE, wg_enableVertexAttribArray(gl, limit));
    expect_refusal(gl, INVALID_VALUE, wg_disableVertexAttribArray(gl, UINT32_MAX));
    expect_message("getAttribLocation");
    expect_refusal(gl, INVALID_VALUE, wg_vertexAttribPointer(gl, limit, 1, WG_BYTE, false, 0, 0));
    expect_refusal(gl, INVALID_VALUE, wg_vertexAttribIPointer(gl, limit, 1, WG_BYTE, 0, 0));
    expect_refusal(gl, INVALID_VALUE, wg_vertexAttribDivisor(gl, limit, 1));
    expect_refusal(gl, INVALID_VALUE, wg_vertexAttrib1f(gl, limit, 1));
    expect_refusal(gl, INVALID_VALUE, wg_vertexAttribI4i(gl, limit, 1, 2, 3, 4));
    expect_refusal(gl, INVALID_VALUE, wg_getVertexAttrib(gl, limit, WG_CURRENT_VERTEX_ATTRIB));
    expect_refusal(gl, INVALID_VALUE,
                   wg_getVertexAttribOffset(gl, limit, WG_VERTEX_ATTRIB_ARRAY_POINTER));
}

TEST(webgl_1_has_no_integer_attributes_and_gets_divisors_by_extension) {
    wg_context *gl = open_context(1);
    expect_refusal(gl, INVALID_OPERATION, wg_vertexAttribIPointer(gl, 0, 1, WG_BYTE, 0, 0));
    expect_refusal(gl, INVALID_OPERATION, wg_vertexAttribI4ui(gl, 0, 1, 2, 3, 4));
    expect_refusal(gl, INVALID_OPERATION, wg_vertexAttribDivisor(gl, 0, 0));
    expect_refusal(gl, INVALID_OPERATION, wg_vertexAttribDivisorANGLE(gl, 0, 0));
    expect_refusal(gl, INVALID_ENUM, wg_getVertexAttrib(gl, 0, WG_VERTEX_ATTRIB_ARRAY_INTEGER));
    expect_refusal(gl, INVALID_ENUM, wg_getVertexAttrib(gl, 0, WG_VERTEX_ATTRIB_ARRAY_DIVISOR));
    expect_refusal(gl, INVALID_ENUM, wg_getVertexAttribOffset(gl, 0, WG_VERTEX_ATTRIB_ARRAY_SIZE));

    need_extension(gl, "ANGLE_instanced_arrays");
    wg_vertexAttribDivisorANGLE(gl, 0, 7);
    ck_assert_uint_eq(wg_getVertexAttrib(gl, 0, WG_VERTEX_ATTRIB_ARRAY_DIVISOR_ANGLE).u, 7);
}

// Each holds opaque magenta for one vertex.
static const struct {
    wg_enum type;
    union {
        int8_t bytes[4];
        int16_t shorts[4];
        int32_t ints[4];
        float floats[4];
    } value;
} magentas[] = {
    {WG_BYTE, {.bytes = {127, 0, 127, 127}}},
    {WG_UNSIGNED_BYTE, {.bytes = {-1, 0, -1, -1}}},
    {WG_SHORT, {.shorts = {32767, 0, 32767, 32767}}},
    {WG_UNSIGNED_SHORT, {.shorts = {-1, 0, -1, -1}}},
    {WG_INT, {.ints = {INT32_MAX, 0, INT32_MAX, INT32_MAX}}},
    {WG_UNSIGNED_INT, {.ints = {-1, 0, -1, -1}}},
    {WG_HALF_FLOAT, {.shorts = {0x3c00, 0, 0x3c00, 0x3c00}}},
    {WG_FLOAT, {.floats = {1, 0, 1, 1}}},
    {WG_INT_2_10_10_10_REV, {.ints = {0x5ff001ff}}},
    {WG_UNSIGNED_INT_2_10_10_10_REV, {.ints = {(int32_t)0xfff003ff}}},
};

TEST_EACH(each_type_reaches_the_shader, COUNT_OF(magentas)) {
    wg_context *gl = open_context(2);
    use_painted_attribute(gl, "vec4");
    filled_buffer(gl, WG_ARRAY_BUFFER, BYTES_OF(magentas[row].value.ints));
    wg_vertexAttribPointer(gl, 1, 4, magentas[row].type, true, 0, 0);
    wg_vertexAttribDivisor(gl, 1, 1);
    wg_enableVertexAttribArray(gl, 1);
    draw_triangle(gl);
    expect_pixel(gl, 8, 8, 255, 0, 255, 255);
}

TEST(missing_components_of_a_constant_are_0_0_1) {
    wg_context *gl = open_context(1);
    const float list[] = {5, 6, 7, 8, 9};
    wg_vertexAttrib4f(gl, 1, 1, 2, 3, 4);
    expect_float_constant(gl, 1, 2, 3, 4);
    wg_vertexAttrib3f(gl, 1, 1, 2, 3);
    expect_float_constant(gl, 1, 2, 3, 1);
    wg_vertexAttrib2f(gl, 1, 1, 2);
    expect_float_constant(gl, 1, 2, 0, 1);
    wg_vertexAttrib1f(gl, 1, 1);
    expect_float_constant(gl, 1, 0, 0, 1);

    wg_vertexAttrib4fv(gl, 1, list, 5);
    expect_float_constant(gl, 5, 6, 7, 8);
    wg_vertexAttrib3fv(gl, 1, list, 5);
    expect_float_constant(gl, 5, 6, 7, 1);
    wg_vertexAttrib2fv(gl, 1, list, 5);
    expect_float_constant(gl, 5, 6, 0, 1);
    wg_vertexAttrib1fv(gl, 1, list, 5);
    expect_float_constant(gl, 5, 0, 0, 1);

    expect_refusal(gl, INVALID_VALUE, wg_vertexAttrib4fv(gl, 1, list, 3));
    expect_refusal(gl, INVALID_VALUE, wg_vertexAttrib1fv(gl, 1, NULL, 1));
    expect_float_constant(gl, 5, 0, 0, 1);
}

TEST(integer_constants_keep_their_type_and_every_bit) {
    wg_context *gl = open_context(2);
    const wg_int ints[] = {INT32_MIN, -1, 0, INT32_MAX};
    const wg_uint uints[] = {0x80000000, UINT32_MAX, 0, INT32_MAX};
    wg_vertexAttribI4iv(gl, 1, ints, 4);
    expect_constant(gl, WG_VALUE_INTS, ints);
    wg_vertexAttribI4uiv(gl, 1, uints, 4);
    expect_constant(gl, WG_VALUE_UINTS, uints);

    expect_refusal(gl, INVALID_VALUE, wg_vertexAttribI4iv(gl, 1, ints, 3));
    expect_constant(gl, WG_VALUE_UINTS, uints);
}

static const char *const shader_types[] = {"vec4", "ivec4", "uvec4"};

static void expect_cyan_only_if(wg_context *gl, bool types_match) {
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    draw_triangle(gl);
    expect_error(gl, types_match ? WG_NO_ERROR : WG_INVALID_OPERATION);

    const int full = types_match ? 255 : 0;
    expect_pixel(gl, 8, 8, 0, full, full, full);
}

TEST_EACH(a_constant_must_have_the_shaders_type, COUNT_OF(shader_types)) {
    wg_context *gl = open_context(2);
    use_painted_attribute(gl, shader_types[row]);

    wg_vertexAttrib4f(gl, 1, 0, 1, 1, 1);
    expect_cyan_only_if(gl, row == 0);
    wg_vertexAttribI4i(gl, 1, 0, 1, 1, 1);
    expect_cyan_only_if(gl, row == 1);
    wg_vertexAttribI4ui(gl, 1, 0, 1, 1, 1);
    expect_cyan_only_if(gl, row == 2);
}

TEST_EACH(an_array_must_have_the_shaders_type, COUNT_OF(shader_types)) {
    wg_context *gl = open_context(2);
    use_painted_attribute(gl, shader_types[row]);
    const uint8_t cyan[] = {0, 1, 1, 1, 0, 1, 1, 1, 0, 1, 1, 1};
    filled_buffer(gl, WG_ARRAY_BUFFER, BYTES_OF(cyan));
    wg_enableVertexAttribArray(gl, 1);

    wg_vertexAttribPointer(gl, 1, 4, WG_BYTE, false, 0, 0);
    expect_cyan_only_if(gl, row == 0);
    wg_vertexAttribIPointer(gl, 1, 4, WG_BYTE, 0, 0);
    expect_cyan_only_if(gl, row == 1);
    wg_vertexAttribIPointer(gl, 1, 4, WG_UNSIGNED_BYTE, 0, 0);
    expect_cyan_only_if(gl, row == 2);
    expect_refusal(gl, INVALID_ENUM, wg_vertexAttribIPointer(gl, 1, 4, WG_FLOAT, 0, 0));

    wg_vertexAttrib4f(gl, 1, 0, 1, 1, 1);
    wg_disableVertexAttribArray(gl, 1);
    expect_cyan_only_if(gl, row == 0);
}

TEST(a_divisor_advances_an_attribute_every_few_instances) {
    wg_context *gl = open_context(2);
    use_painted_attribute(gl, "vec4");
    const float colors[] = {1, 0, 0, 1, 0, 0, 1, 1};
    filled_buffer(gl, WG_ARRAY_BUFFER, BYTES_OF(colors));
    wg_vertexAttribPointer(gl, 1, 4, WG_FLOAT, false, 0, 0);
    wg_enableVertexAttribArray(gl, 1);
    wg_vertexAttribDivisor(gl, 1, 3);

    wg_drawArraysInstanced(gl, WG_TRIANGLES, 0, 3, 3);
    expect_pixel(gl, 8, 8, 255, 0, 0, 255);
    wg_drawArraysInstanced(gl, WG_TRIANGLES, 0, 3, 4);
    expect_pixel(gl, 8, 8, 0, 0, 255, 255);
}

TEST(only_webgl_1_needs_an_attribute_without_a_divisor) {
    wg_context *gl = open_context(2);
    use_green_triangle(gl);
    wg_vertexAttribDivisor(gl, 0, 1);
    wg_drawArraysInstanced(gl, WG_TRIANGLES, 0, 3, 2);
    expect_no_error(gl);

    gl = open_context(1);
    need_extension(gl, "ANGLE_instanced_arrays");
    use_green_triangle(gl);
    wg_vertexAttribDivisorANGLE(gl, 0, 1);
    expect_refusal(gl, INVALID_OPERATION, wg_drawArraysInstancedANGLE(gl, WG_TRIANGLES, 0, 3, 2));

    wg_vertexAttribDivisorANGLE(gl, 0, 0);
    wg_drawArraysInstancedANGLE(gl, WG_TRIANGLES, 0, 3, 2);
    expect_pixel(gl, 8, 8, 0, 255, 0, 255);
}
