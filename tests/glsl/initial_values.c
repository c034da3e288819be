// Every value starts at zero, and globals of version 100 may start from uniforms.

#include "values.h"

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

// clang-format off
TEST_VALUES(no_form_of_declaration_escapes,
    {IN_BOTH, "", "float t[int(2.0)]; if (k > 1.0) t[1] = k; shown = t[1];", 0},
    {IN_BOTH, "", "float t[int(ceil(2.5))]; if (k > 1.0) t[2] = k; shown = t[2];", 0},
    {IN_BOTH, "", "struct { float f; } a, b; if (k > 1.0) a.f = b.f = k; shown = a.f + b.f;", 0},
    {IN_BOTH, "struct S { float f; vec4 v[40]; }; S g[2];", "if (k > 1.0) g[1].v[39].w = k; shown = g[1].v[39].w;", 0},
    {300, "", "float a[100]; a[one] = k; shown = a[one + 1] + a[one];", 102},
    {300, "", "switch (one) { case 0: float a = k; case 1: shown = a + 0.2; }", 51},
    {300, "", "switch (one) { case 1: float a = k; const float B = 0.2; case 2: shown = a + B; }", 153})

TEST_VALUES(out_parameters_start_at_zero,
    {IN_BOTH, "void f(out float c) { c += 0.6; }", "shown = k; f(shown);", 153},
    {IN_BOTH, "void f(out float c) { if (k > 1.0) c = k; }", "shown = k; f(shown);", 0},
    {IN_BOTH, "void f(out float c[2]) {}", "float a[2]; a[1] = k; f(a); shown = a[1];", 0},
    {IN_BOTH, "void f(out float) {}", "shown = k; f(shown);", 0},
    {IN_BOTH, "struct S { vec4 v[20]; }; void f(out S s) { s.v[19].x += 0.2; }", "S s; s.v[19].x = k; f(s); shown = s.v[19].x;", 51},
    {IN_BOTH, "void f(inout float c) { c += 0.2; }", "shown = k; f(shown);", 153},
    {300, "void f(out vec4 c) { c += 0.6; }", "f(color); shown = color.r;", 153})

TEST_VALUES(a_missing_return_gives_zero,
    {IN_BOTH, "float f() { if (k > 1.0) return 0.6; }", "shown = f();", 0},
    {IN_BOTH, "float f() { if (k < 1.0) return 0.6; }", "shown = f();", 153},
    {IN_BOTH, "mat2 f() { for (int i = 0; i < 2; i++) if (k > 1.0) return mat2(k); }", "shown = f()[1][1];", 0},
    {IN_BOTH, "struct S { bool b; float f; }; S f() { if (false) return S(true, k); }", "shown = f().f + float(f().b);", 0},
    {300, "float[99] f() { float a[99]; a[98] = k; if (k > 1.0) return a; }", "shown = f()[98];", 0},
    {300, "int f() { switch (one) { case 0: return 1; } }", "shown = float(f());", 0})
// clang-format on

TEST_EACH(a_varying_that_nothing_writes_is_zero_and_draws_no_warning, 2) {
    static const char *const VERTICES[] = {
        "attribute vec4 position; varying vec4 v, a[2];" IN_MAIN("gl_Position = position;"),
        ES3 "in vec4 position; out vec4 v, a[2];" IN_MAIN("gl_Position = position;"),
    };
    static const char *const FRAGMENTS[] = {
        MEDIUMP "varying vec4 v, a[2];" IN_MAIN("gl_FragColor = v + a[1] + 0.4;"),
        ES3 MEDIUMP "in vec4 v, a[2]; out vec4 color;" IN_MAIN("color = v + a[1] + 0.4;"),
    };

    wg_context *gl = open_context(2);
    use_triangle(gl);
    ck_assert_str_eq(wg_getShaderInfoLog(gl, compile_shader(gl, VERTEX, VERTICES[row])), "");
    ck_assert_str_eq(wg_getProgramInfoLog(gl, use_program(gl, VERTICES[row], FRAGMENTS[row])), "");
    draw_triangle(gl);
    expect_pixel(gl, 0, 0, 102, 102, 102, 102);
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
