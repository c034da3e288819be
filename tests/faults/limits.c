// The limits on objects and on the canvas. A refusal is quick when it asks nobody for memory.

#include "inject.h"
#include "support.h"

enum {
    OBJECT_LIMIT = 4194304,
    CANVAS_SIDE_LIMIT = 8192, // of a square
};

// Runs a statement that must not ask the chosen fault_source for memory.
#define WITHOUT_ALLOCATING(...)                                                                    \
    do {                                                                                           \
        begin_call();                                                                              \
        begin_attempt();                                                                           \
        __VA_ARGS__;                                                                               \
        ck_assert(!end_attempt());                                                                 \
    } while (0)

// An empty shader is the smallest object, and has no native one.
TEST(objects_past_the_limit_are_refused_until_one_is_deleted) {
    inject_faults_into(FAULT_LIBRARY);
    wg_context *gl = open_context(2);

    wg_shader last = {0};
    for (int count = 0; count < OBJECT_LIMIT; count++) {
        last = wg_createShader(gl, WG_VERTEX_SHADER);
    }
    expect_no_error(gl);

    wg_texture refused;
    WITHOUT_ALLOCATING(refused = wg_createTexture(gl));
    ck_assert_uint_eq(refused.id, 0);
    expect_error(gl, WG_OUT_OF_MEMORY);
    expect_message("limit of 4194304 objects");

    wg_deleteShader(gl, last);
    ck_assert_uint_ne(wg_createTexture(gl).id, 0);
    ck_assert(!wg_isShader(gl, last));
}

// Row 0 creates the canvas, and row 1 resizes it.
TEST_EACH(a_canvas_past_the_limit_shrinks_and_says_so, 2) {
    wg_options options = test_options(2);
    options.depth = options.stencil = false;
    if (row == 0) options.width = options.height = INT32_MAX;

    wg_context *gl = open_context_with(&options);
    if (row == 1) ck_assert(wg_resize(gl, INT32_MAX, INT32_MAX));
    expect_message("2147483647 by 2147483647 is past the limit");

    const wg_sizei width = wg_drawingBufferWidth(gl);
    ck_assert_int_le(width, CANVAS_SIDE_LIMIT);
    ck_assert_int_ge(width, 2048);
    ck_assert_int_eq(wg_drawingBufferHeight(gl), width);
    expect_pixel(gl, width - 1, width - 1, 0, 0, 0, 0);
}

TEST_EACH(an_impossible_drawing_buffer_is_refused_before_any_allocation, FAULT_SOURCE_COUNT) {
    inject_faults_into((fault_source)row);
    wg_context *gl = open_context(2);
    const wg_sizei side = wg_getParameter(gl, WG_MAX_RENDERBUFFER_SIZE).i;

    WITHOUT_ALLOCATING(wg_resize(gl, -1, 1));
    expect_error(gl, WG_INVALID_VALUE);
    WITHOUT_ALLOCATING(wg_drawingBufferStorage(gl, WG_RGBA8, side + 1, 1));
    expect_error(gl, WG_INVALID_VALUE);
    expect_message("MAX_RENDERBUFFER_SIZE");
    ck_assert_int_eq(wg_drawingBufferWidth(gl), CANVAS_SIZE);

    wg_failure why;
    wg_options options = test_options(2);
    options.height = -1;
    WITHOUT_ALLOCATING(wg_create(&options, &why));
    ck_assert_uint_eq(why.code, WG_FAILURE_OPTIONS);
}
