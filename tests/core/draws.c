// The draw calls: what each draws, and the rules that they check beyond OpenGL ES.

#include "core.h"

static void use_indices(wg_context *gl, const void *indices, size_t bytes) {
    wg_bindBuffer(gl, WG_ELEMENT_ARRAY_BUFFER, wg_createBuffer(gl));
    wg_bufferData(gl, WG_ELEMENT_ARRAY_BUFFER, wg_bytes(indices, bytes), WG_STATIC_DRAW);
}

// Each triangle that is drawn adds 17 to every channel.
static wg_context *open_counting_scene(uint32_t version) {
    static const uint16_t indices[] = {0, 1, 2, 3, 4, 5};

    wg_context *gl = open_context(version);
    use_color(gl, 1, 17 / 255.0F, 17 / 255.0F, 17 / 255.0F, 17 / 255.0F);
    use_indices(gl, indices, sizeof indices);
    wg_enable(gl, WG_BLEND);
    wg_blendFunc(gl, WG_ONE, WG_ONE);
    return gl;
}

#define expect_triangles(gl, count)                                                                \
    do {                                                                                           \
        expect_pixel(gl, 2, 2, 17 * (count), 17 * (count), 17 * (count), 17 * (count));            \
        wg_clear(gl, WG_COLOR_BUFFER_BIT);                                                         \
    } while (0)

TEST(each_webgl_2_draw_call_draws_what_it_is_asked) {
    wg_context *gl = open_counting_scene(2);
    wg_drawArrays(gl, WG_TRIANGLES, 0, 6);
    expect_triangles(gl, 2);
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_SHORT, 6);
    expect_triangles(gl, 1);
    wg_drawArraysInstanced(gl, WG_TRIANGLES, 3, 3, 5);
    expect_triangles(gl, 5);
    wg_drawElementsInstanced(gl, WG_TRIANGLES, 6, WG_UNSIGNED_SHORT, 0, 3);
    expect_triangles(gl, 6);
    wg_drawRangeElements(gl, WG_TRIANGLES, 0, 5, 6, WG_UNSIGNED_SHORT, 0);
    expect_triangles(gl, 2);

    wg_drawArrays(gl, WG_TRIANGLES, 0, 0);
    wg_drawArraysInstanced(gl, WG_TRIANGLES, 0, 3, 0);
    wg_drawElements(gl, WG_TRIANGLES, 0, WG_UNSIGNED_SHORT, 1000);
    expect_triangles(gl, 0);
}

TEST(webgl_1_draws_instances_only_through_the_extension) {
    wg_context *gl = open_counting_scene(1);
    wg_drawArraysInstancedANGLE(gl, WG_TRIANGLES, 0, 3, 2);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("ANGLE_instanced_arrays is not enabled");
    wg_drawElementsInstancedANGLE(gl, WG_TRIANGLES, 3, WG_UNSIGNED_SHORT, 0, 2);
    expect_error(gl, WG_INVALID_OPERATION);

    need_extension(gl, "ANGLE_instanced_arrays");
    wg_drawArraysInstanced(gl, WG_TRIANGLES, 0, 3, 2);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_drawElementsInstanced(gl, WG_TRIANGLES, 3, WG_UNSIGNED_SHORT, 0, 2);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_drawRangeElements(gl, WG_TRIANGLES, 0, 2, 3, WG_UNSIGNED_SHORT, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_triangles(gl, 0);

    wg_drawArraysInstancedANGLE(gl, WG_TRIANGLES, 0, 3, 2);
    wg_drawElementsInstancedANGLE(gl, WG_TRIANGLES, 3, WG_UNSIGNED_SHORT, 0, 3);
    expect_triangles(gl, 5);
}

// The second row has a cached verdict, and so takes the quick path first.
TEST_EACH(bad_arguments_draw_nothing, 2) {
    wg_context *gl = open_counting_scene(2);
    if (row) wg_drawArrays(gl, WG_TRIANGLES, 0, 0);

    static const struct {
        wg_enum mode;
        wg_int first, count;
        wg_enum error;
    } arrays[] = {
        {7, 0, 3, WG_INVALID_ENUM},
        {0xA, 0, 4, WG_INVALID_ENUM}, // ES 3.2's LINES_ADJACENCY
        {0xE, 0, 3, WG_INVALID_ENUM}, // and PATCHES
        {WG_TRIANGLES, -1, 3, WG_INVALID_VALUE},
        {WG_TRIANGLES, 3, -3, WG_INVALID_VALUE},
        {WG_TRIANGLES, INT32_MAX, INT32_MAX, WG_INVALID_OPERATION},
    };
    for (size_t index = 0; index < COUNT_OF(arrays); index++) {
        wg_drawArrays(gl, arrays[index].mode, arrays[index].first, arrays[index].count);
        expect_error(gl, arrays[index].error);
    }

    static const struct {
        wg_intptr offset;
        wg_int count;
        wg_enum type, error;
    } elements[] = {
        {0, 3, 0, WG_INVALID_ENUM},
        {0, 3, WG_SHORT, WG_INVALID_ENUM},
        {0, -1, WG_UNSIGNED_SHORT, WG_INVALID_VALUE},
        {-2, 3, WG_UNSIGNED_SHORT, WG_INVALID_VALUE},
        {1, 3, WG_UNSIGNED_SHORT, WG_INVALID_OPERATION},
        {8, 3, WG_UNSIGNED_SHORT, WG_INVALID_OPERATION},
        {0, INT32_MAX, WG_UNSIGNED_INT, WG_INVALID_OPERATION},
        {INT64_MAX - 1, 3, WG_UNSIGNED_SHORT, WG_INVALID_OPERATION},
    };
    for (size_t index = 0; index < COUNT_OF(elements); index++) {
        wg_drawElements(gl, WG_TRIANGLES, elements[index].count, elements[index].type,
                        elements[index].offset);
        expect_error(gl, elements[index].error);
    }

    wg_drawArraysInstanced(gl, WG_TRIANGLES, 0, 3, -1);
    expect_error(gl, WG_INVALID_VALUE);
    wg_drawRangeElements(gl, WG_TRIANGLES, 2, 1, 3, WG_UNSIGNED_SHORT, 0);
    expect_error(gl, WG_INVALID_VALUE);
    wg_bindBuffer(gl, WG_ELEMENT_ARRAY_BUFFER, WG_NULL(wg_buffer));
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_SHORT, 0);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_triangles(gl, 0);
}

TEST(webgl_1_has_32_bit_indices_only_with_their_extension) {
    wg_context *gl = open_counting_scene(1);
    use_indices(gl, (const uint32_t[]){0, 1, 2}, 12);
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_INT, 0);
    expect_error(gl, WG_INVALID_ENUM);

    need_extension(gl, "OES_element_index_uint");
    wg_drawElements(gl, WG_TRIANGLES, 3, WG_UNSIGNED_INT, 0);
    expect_triangles(gl, 1);
}

TEST_EACH(the_largest_index_restarts_a_strip_only_in_webgl_2, 2) {
    wg_context *gl = open_counting_scene(row + 1);
    float corners[256][2] = {{-1, -1}, {3, -1}};
    corners[255][0] = -1;
    corners[255][1] = 3;
    wg_bufferData(gl, WG_ARRAY_BUFFER, wg_bytes(corners, sizeof corners), WG_STATIC_DRAW);
    use_indices(gl, (const uint8_t[]){0, 1, 255}, 3);

    wg_drawElements(gl, WG_TRIANGLE_STRIP, 3, WG_UNSIGNED_BYTE, 0);
    expect_triangles(gl, row ? 0 : 1);
}

TEST(an_output_must_have_its_buffers_type) {
    wg_context *gl = open_context(2);
    use_color(gl, 2, 1, 1, 1, 1);
    use_two_targets(gl, WG_RGBA8, WG_RGBA8UI);

    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_message("draw buffer 1 holds unsigned integers");
    expect_attachment(gl, 0, 0, 0, 0, 0);

    wg_enable(gl, WG_RASTERIZER_DISCARD);
    draw_triangle(gl);
    expect_no_error(gl);
    wg_disable(gl, WG_RASTERIZER_DISCARD);
    draw_triangle(gl);
    expect_error(gl, WG_INVALID_OPERATION);

    wg_drawBuffers(gl, (const wg_enum[]){WG_COLOR_ATTACHMENT0}, 1);
    draw_triangle(gl);
    expect_attachment(gl, 0, 255, 255, 255, 255);
}

TEST(an_incomplete_framebuffer_refuses_even_an_empty_draw) {
    wg_context *gl = open_counting_scene(2);
    draw_triangle(gl);
    wg_bindFramebuffer(gl, WG_FRAMEBUFFER, wg_createFramebuffer(gl));

    wg_drawArrays(gl, WG_TRIANGLES, 0, 0);
    expect_error(gl, WG_INVALID_FRAMEBUFFER_OPERATION);
}

static const wg_int firsts[] = {0, 3};
static const wg_sizei offsets[] = {0, 6};
static const wg_sizei counts[] = {6, 3};
static const wg_sizei instances[] = {2, 3};

TEST_EACH(each_multiple_draw_draws_its_lists, 2) {
    wg_context *gl = open_counting_scene(row + 1);
    wg_multiDrawArraysWEBGL(gl, WG_TRIANGLES, firsts, 2, counts, 2, 2);
    expect_error(gl, WG_INVALID_OPERATION);
    need_extension(gl, "WEBGL_multi_draw");

    wg_multiDrawArraysWEBGL(gl, WG_TRIANGLES, firsts, 2, counts, 2, 2);
    expect_triangles(gl, 3);
    wg_multiDrawElementsWEBGL(gl, WG_TRIANGLES, counts, 2, WG_UNSIGNED_SHORT, offsets, 2, 1);
    expect_triangles(gl, 2);
    wg_multiDrawArraysInstancedWEBGL(gl, WG_TRIANGLES, firsts, 2, counts, 2, instances, 2, 2);
    expect_triangles(gl, 7);
    wg_multiDrawElementsInstancedWEBGL(gl, WG_TRIANGLES, counts, 2, WG_UNSIGNED_SHORT, offsets, 2,
                                       instances, 2, 2);
    expect_triangles(gl, 7);
}

TEST(one_bad_draw_in_a_list_refuses_them_all) {
    wg_context *gl = open_counting_scene(2);
    need_extension(gl, "WEBGL_multi_draw");

    wg_multiDrawArraysWEBGL(gl, WG_TRIANGLES, firsts, 2, (const wg_sizei[]){3, -3}, 2, 2);
    expect_error(gl, WG_INVALID_VALUE);
    wg_multiDrawArraysWEBGL(gl, WG_TRIANGLES, firsts, 2, counts, 2, -1);
    expect_error(gl, WG_INVALID_VALUE);
    wg_multiDrawArraysWEBGL(gl, WG_TRIANGLES, firsts, 1, counts, 2, 2);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_multiDrawArraysInstancedWEBGL(gl, WG_TRIANGLES, firsts, 2, counts, 2, NULL, 2, 2);
    expect_error(gl, WG_INVALID_OPERATION);
    wg_multiDrawElementsWEBGL(gl, WG_TRIANGLES, counts, 2, WG_FLOAT, offsets, 2, 2);
    expect_error(gl, WG_INVALID_ENUM);
    wg_multiDrawElementsInstancedWEBGL(gl, WG_TRIANGLES, counts, 2, WG_UNSIGNED_SHORT,
                                       (const wg_sizei[]){0, 8}, 2, instances, 2, 2);
    expect_error(gl, WG_INVALID_OPERATION);
    expect_triangles(gl, 0);
}

TEST(the_draw_id_counts_a_list_and_is_0_otherwise) {
    wg_context *gl = open_counting_scene(1);
    need_extension(gl, "WEBGL_multi_draw");
    use_program(gl,
                "#extension GL_ANGLE_multi_draw : require\n"
                "attribute vec4 position; varying float id;\n"
                "void main() { id = float(gl_DrawID); gl_Position = position; }",
                "varying highp float id; void main() { gl_FragColor = vec4(id * 17.0 / 255.0); }");

    const wg_int starts[] = {0, 0, 0};
    const wg_sizei threes[] = {3, 3, 3};
    wg_multiDrawArraysWEBGL(gl, WG_TRIANGLES, starts, 3, threes, 3, 3);
    expect_triangles(gl, 0 + 1 + 2);
    draw_triangle(gl);
    expect_triangles(gl, 0);
}
