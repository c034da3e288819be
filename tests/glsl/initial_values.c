// Variables start at zero, and globals of version 100 may start from uniforms.

#include <stdio.h>

#include "cases.h"

// Each shader shows green if `sum` is zero. The loop would keep the 1 of its first round in any
// variable that is not zeroed each time that it is declared.
static const struct {
    const char *globals, *body;
} ZEROED[] = {
    {"", "float a; sum += a; a = 1.0;"},
    {"", "mat2 a, b = a; sum += b[1][1]; a[1][1] = 1.0;"},
    {"", "bool a[3]; sum += float(a[2]); a[2] = true;"},
    {"", "int a[40]; sum += float(a[39]); a[39] = 1;"},
    {"const int N = 2;", "vec2 a[N + 1], b = a[N]; sum += b.y; a[N].y = 1.0;"},
    {"struct S { int i[2]; }; struct T { S s[2]; };",
     "T a; sum += float(a.s[1].i[1]); a.s[1].i[1] = 1;"},
    {"", "struct { float f; } a; sum += a.f; a.f = 1.0;"},
    {"float a; struct S { vec2 v[2]; } b[2];", "sum += a + b[1].v[1].y;"},
};

TEST_EACH(variables_start_at_zero, 2 * COUNT_OF(ZEROED)) {
    const bool is_300 = row % 2;
    char fragment[512];
    snprintf(fragment, sizeof fragment,
             "%s %s uniform bool never; void main() { float sum = 0.0;"
             "for (int round = 0; round < 64; round++) { %s if (never) break; }"
             "color = vec4(sum, 1, 0, 1); }",
             is_300 ? ES3 MEDIUMP "out vec4 color;" : "#define color gl_FragColor\n" MEDIUMP,
             ZEROED[row / 2].globals, ZEROED[row / 2].body);

    wg_context *gl = open_context(2);
    use_triangle(gl);
    use_program(gl, is_300 ? VERTEX_300 : VERTEX_100, fragment);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

TEST(a_loops_header_starts_at_zero_too) {
    wg_context *gl = open_context(2);
    use_triangle(gl);
    use_program(gl, VERTEX_300,
                ES3 MEDIUMP
                "out vec4 color; uniform int none; void main() { color = vec4(0);"
                "for (int round = none; round < 64; round++)"
                "for (struct { int i; } s; s.i < 1; s.i++)"
                "for (int a[2], b = a[1]; b == 0; a[1] = ++b) color.g += 1.0 / 255.0; }");
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 64, 0, 0);
}

TEST(outputs_start_at_zero) {
    wg_context *gl = open_context(1);
    use_triangle(gl);
    use_program(gl,
                "attribute vec4 position; varying vec2 v; uniform bool never; void main() {"
                "gl_Position += position; if (never) v = vec2(1); }",
                MEDIUMP "varying vec2 v; uniform bool never; void main() {"
                        "if (never) gl_FragColor = vec4(1); gl_FragColor.ga = 1.0 - v; }");
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 0, 255, 0, 255);
}

TEST(globals_are_set_in_order_before_main) {
    wg_context *gl = open_context(1);
    use_triangle(gl);
    const wg_program program =
        use_program(gl, VERTEX_100,
                    MEDIUMP "uniform float u; float a = u * 2.0, b = a + 0.25;"
                            "void main() { float u = 0.0; gl_FragColor = vec4(a, b, u, 1); }");
    wg_uniform1f(gl, wg_getUniformLocation(gl, program, "u"), 0.25F);
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 128, 191, 0, 255);
}
