// What the suites of the core features share.

#ifndef CORE_H
#define CORE_H

#include "support.h"

#define expect_parameter(gl, pname, expected)                                                      \
    ck_assert_uint_eq(wg_getParameter(gl, pname).u, expected)

#define expect_indexed(gl, pname, index, expected)                                                 \
    ck_assert_uint_eq(wg_getIndexedParameter(gl, pname, index).u, expected)

// A pixel of one colour attachment.
#define expect_attachment(gl, index, ...)                                                          \
    do {                                                                                           \
        wg_readBuffer(gl, WG_COLOR_ATTACHMENT0 + (index));                                         \
        expect_pixel(gl, 3, 3, __VA_ARGS__);                                                       \
    } while (0)

#define expect_float_attachment(gl, index, ...)                                                    \
    do {                                                                                           \
        wg_readBuffer(gl, WG_COLOR_ATTACHMENT0 + (index));                                         \
        expect_float_pixel(gl, 3, 3, __VA_ARGS__);                                                 \
    } while (0)

static inline void clear_to(wg_context *gl, float red, float green, float blue, float alpha) {
    wg_clearColor(gl, red, green, blue, alpha);
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
}

// Uses the triangle and a program that writes one colour to `outputs` draw buffers.
static inline void use_color(wg_context *gl, int outputs, float red, float green, float blue,
                             float alpha) {
    wg_uniform4f(gl, use_flat_color(gl, outputs), red, green, blue, alpha);
}

static inline void use_two_targets(wg_context *gl, wg_enum first, wg_enum second) {
    use_targets(gl, (const wg_enum[]){first, second}, 2, NULL);
}

static inline wg_uint draw_buffer_count(wg_context *gl) {
    return wg_getParameter(gl, WG_MAX_DRAW_BUFFERS).u;
}

#endif
