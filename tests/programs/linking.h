// What the program suites share.

#ifndef LINKING_H
#define LINKING_H

#include "support.h"

#define RED_100 "void main() { gl_FragColor = vec4(1, 0, 0, 1); }"
#define GREEN_100 "void main() { gl_FragColor = vec4(0, 1, 0, 1); }"
#define FRAGMENT_300 "#version 300 es\nprecision highp float;\nprecision highp int;\n"
#define GREEN_300 FRAGMENT_300 "out vec4 color; void main() { color = vec4(0, 1, 0, 1); }"

// A program with both shaders attached, not yet linked.
static inline wg_program assemble(wg_context *gl, const char *vertex, const char *fragment) {
    const wg_program program = wg_createProgram(gl);
    wg_attachShader(gl, program, compile_shader(gl, WG_VERTEX_SHADER, vertex));
    wg_attachShader(gl, program, compile_shader(gl, WG_FRAGMENT_SHADER, fragment));
    return program;
}

static inline bool links(wg_context *gl, wg_program program) {
    wg_linkProgram(gl, program);
    return wg_getProgramParameter(gl, program, WG_LINK_STATUS).u;
}

static inline wg_shader fragment_shader_of(wg_context *gl, wg_program program) {
    return wg_getAttachedShaders(gl, program).shader_list[1];
}

static inline void recompile(wg_context *gl, wg_shader shader, const char *source) {
    wg_shaderSource(gl, shader, source);
    wg_compileShader(gl, shader);
}

#define expect_link(gl, program)                                                                   \
    ck_assert_msg(links(gl, program), "%s", wg_getProgramInfoLog(gl, program))

#define expect_part(text, part) ck_assert_msg(strstr(text, part), "\"%s\" lacks \"%s\"", text, part)

#define expect_link_failure(gl, program, part)                                                     \
    do {                                                                                           \
        const wg_program failing = program;                                                        \
        ck_assert(!links(gl, failing));                                                            \
        expect_part(wg_getProgramInfoLog(gl, failing), part);                                      \
    } while (0)

// A query that answers null and sets an error.
#define expect_null(gl, query, error)                                                              \
    do {                                                                                           \
        ck_assert_uint_eq((query).type, WG_VALUE_NULL);                                            \
        expect_error(gl, error);                                                                   \
    } while (0)

#define expect_drawn(gl, red, green, blue, alpha)                                                  \
    do {                                                                                           \
        draw_triangle(gl);                                                                         \
        expect_pixel(gl, 8, 8, red, green, blue, alpha);                                           \
    } while (0)

#endif
