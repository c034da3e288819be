// Tables of fragment shaders that must compile with an empty log, and show a certain value.

#ifndef VALUES_H
#define VALUES_H

#include <stdio.h>
#include <stdlib.h>

#include "cases.h"

enum {
    IN_BOTH = 0 // as a version
};

// `body` sets the float `shown`. It has the uniforms k, which is 0.4, and `one`, which is 1.
// NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): a row reads best in this order.
typedef struct value_case {
    int version;
    const char *globals, *body;
    int red;
} value_case;

static inline wg_program use_showing(wg_context *gl, int version, const char *globals,
                                     const char *body) {
    char *source;
    size_t length;
    FILE *out = open_memstream(&source, &length);
    ck_assert_ptr_nonnull(out);
    (void)fprintf(
        out,
        "%sprecision highp float; precision highp int; uniform float k; uniform int one;\n"
        "%s\n%s\nvoid main() { float shown = 0.0;\n%s\ncolor = vec4(shown, 1, 0, 1); }",
        version == 300 ? ES3 : "",
        version == 300 ? "out vec4 color;" : "#define color gl_FragColor", globals, body);
    (void)fclose(out);

    ck_assert_str_eq(wg_getShaderInfoLog(gl, compile_shader(gl, FRAGMENT, source)), "");
    const wg_program program = use_program(gl, version == 300 ? VERTEX_300 : VERTEX_100, source);
    free(source);

    wg_uniform1f(gl, wg_getUniformLocation(gl, program, "k"), 0.4F);
    wg_uniform1i(gl, wg_getUniformLocation(gl, program, "one"), 1);
    return program;
}

// Green shows that the draw happened.
static inline void expect_shown(wg_context *gl, int red) {
    wg_clear(gl, WG_COLOR_BUFFER_BIT);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, red, 255, 0, 255);
}

static inline void run_value_case(const value_case *tried) {
    wg_context *gl = open_context(2);
    use_triangle(gl);
    for (int version = 100; version <= 300; version += 200) {
        if (tried->version != IN_BOTH && tried->version != version) continue;

        use_showing(gl, version, tried->globals, tried->body);
        expect_shown(gl, tried->red);
    }
}

// TEST_VALUES(name, {...}, {...}) is a test for each of those rows.
#define TEST_VALUES(name, ...)                                                                     \
    static const value_case name##_rows[] = {__VA_ARGS__};                                         \
    TEST_EACH(name, COUNT_OF(name##_rows)) {                                                       \
        run_value_case(&name##_rows[row]);                                                         \
    }

#endif
