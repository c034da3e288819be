// What the suites of this folder share.

#ifndef BUFFER_HELPERS_H
#define BUFFER_HELPERS_H

#include "support.h"

#include <stdio.h>

#define BYTES_OF(array) wg_bytes(array, sizeof(array))
#define NO_BUFFER WG_NULL(wg_buffer)

// Makes a call, and expects it to be refused with WG_<error>.
#define expect_refusal(gl, error, call)                                                            \
    do {                                                                                           \
        (void)(call);                                                                              \
        expect_error(gl, WG_##error);                                                              \
    } while (0)

// The buffer at `target` starts with these floats. WebGL 2.
#define expect_floats(gl, target, ...)                                                             \
    do {                                                                                           \
        const float expected[] = {__VA_ARGS__};                                                    \
        float found[COUNT_OF(expected)] = {0};                                                     \
        wg_getBufferSubData(gl, target, 0, BYTES_OF(found));                                       \
        expect_no_error(gl);                                                                       \
        for (size_t at = 0; at < COUNT_OF(expected); at++) {                                       \
            ck_assert_float_eq(found[at], expected[at]);                                           \
        }                                                                                          \
    } while (0)

// Both leave the new buffer bound to `target`.
static inline wg_buffer filled_buffer(wg_context *gl, wg_enum target, wg_data data) {
    const wg_buffer buffer = wg_createBuffer(gl);
    wg_bindBuffer(gl, target, buffer);
    wg_bufferData(gl, target, data, WG_STATIC_DRAW);
    return buffer;
}

static inline wg_buffer zeroed_buffer(wg_context *gl, wg_enum target, wg_sizeiptr size) {
    const wg_buffer buffer = wg_createBuffer(gl);
    wg_bindBuffer(gl, target, buffer);
    wg_bufferData_size(gl, target, size, WG_STATIC_DRAW);
    return buffer;
}

static inline void use_green_triangle(wg_context *gl) {
    wg_uniform4f(gl, use_flat_color(gl, 1), 0, 1, 0, 1);
}

// Uses the triangle, and a program that paints the value of attribute 1, of this GLSL type.
static inline void use_painted_attribute(wg_context *gl, const char *type) {
    char vertex[256];
    (void)snprintf(vertex, sizeof vertex,
                   "#version 300 es\nin vec4 position; layout(location = 1) in %s paint;\n"
                   "out vec4 color; void main() { gl_Position = position; color = vec4(paint); }",
                   type);
    use_triangle(gl);
    use_program(gl, vertex,
                "#version 300 es\nin highp vec4 color; out highp vec4 result;\n"
                "void main() { result = color; }");
}

#endif
